/** Compute pipelines. */

import { UsageError } from "../../ffi/errors.ts";
import type { Device } from "../device.ts";
import { PipelineBindPoint } from "../generated/constants.ts";
import type { ComputePipelineCreateInfo } from "../generated/types.ts";
import type { ShaderTypes } from "../shader.ts";
import { Pipeline, type PipelineOptions, type Shaders } from "./pipeline.ts";
import { checkOneEach } from "./program.ts";

/** How to create a {@linkcode ComputePipeline}. */
export interface ComputePipelineOptions<S extends Shaders = Shaders> extends PipelineOptions<S> {
  /** Structs to extend the `VkComputePipelineCreateInfo` with. */
  next?: ComputePipelineCreateInfo["next"];
}

/** A pipeline for `cmd.dispatch()`. */
export class ComputePipeline<Types extends ShaderTypes = ShaderTypes> extends Pipeline<Types> {
  /** The invocations in each workgroup, with specialization constants at their defaults. */
  readonly workgroupSize: readonly [number, number, number];

  /** @internal */
  constructor(device: Device, options: ComputePipelineOptions) {
    super(device, PipelineBindPoint.COMPUTE, ["compute"], options);
    if (this.stages.length === 0) throw new UsageError(`${this.label} has no compute entry point.`);
    checkOneEach(this.label, this.stages);
    this.workgroupSize = this.stages[0].entry.workgroupSize ?? [1, 1, 1];
    this.build(
      options,
      ({ stages: [stage], ...common }) =>
        device.vk.createComputePipelines(device.handle, device.pipelineCache, [{
          ...common,
          stage,
          next: options.next,
        }]),
    );
  }
}
