/** Compute pipelines. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Device } from "../device.ts";
import { specialized } from "../formula.ts";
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
  /** The invocations in each workgroup. */
  readonly workgroupSize: readonly [number, number, number];

  /** @ignore @internal */
  constructor(device: Device, options: ComputePipelineOptions) {
    super(device, PipelineBindPoint.COMPUTE, ["compute"], options);
    if (this.stages.length === 0) throw new UsageError(`${this.label} has no compute entry point.`);
    checkOneEach(this.label, this.stages);
    const [{ shader, entry }] = this.stages;
    const sides = entry.workgroupFormulas ?? entry.workgroupSize ?? [1, 1, 1];
    const [x, y, z] = sides.map((side) => specialized(side, shader, options.constants));
    this.workgroupSize = [x, y, z];
    this.#checkWorkgroup();
    this.build(
      options,
      ({ stages: [stage], ...common }) =>
        device.vk.createComputePipelines(device.handle, device.pipelineCacheHandle, [{
          ...common,
          stage,
          next: options.next,
        }]),
    );
  }

  #checkWorkgroup(): void {
    const { name, limits: { maxComputeWorkGroupSize: sides, maxComputeWorkGroupInvocations: most } } = this.device;
    const [x, y, z] = this.workgroupSize;
    if (x * y * z === 0) throw new UsageError(`${this.label} has empty workgroups of ${x}x${y}x${z}.`);
    if (x <= sides[0] && y <= sides[1] && z <= sides[2] && x * y * z <= most) return;
    throw new UnsupportedError(
      `${this.label} has workgroups of ${x}x${y}x${z}, but "${name}" allows ${
        sides.join("x")
      }, and ${most} invocations ` +
        "in all. Make them smaller.",
    );
  }
}
