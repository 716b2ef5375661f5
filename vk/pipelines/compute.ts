/** Compute pipelines. */

import { UsageError } from "../../ffi/errors.ts";
import { describe } from "../checks.ts";
import type { Descriptors } from "../descriptors/resolve.ts";
import { DescriptorSet } from "../descriptors/set.ts";
import type { Device } from "../device.ts";
import { boolean, checked, fieldsOf, instanceOf, later, listOf, type Rule, rule } from "../options.ts";
import { PipelineBindPoint } from "../generated/constants.ts";
import type { ComputePipelineCreateInfo } from "../generated/types.ts";
import type { Given } from "../shader_data/given.ts";
import type { ShaderTypes } from "../shader_data/shader.ts";
import type { Token } from "../timeline.ts";
import {
  build,
  type Builder,
  partsOf,
  Pipeline,
  PIPELINE_RULES,
  type PipelineOptions,
  type Shaders,
} from "./pipeline.ts";
import { checkOneEach } from "./program.ts";
import { checkedWorkgroup, subgroupInfo, type SubgroupOptions } from "./workgroups.ts";

/** How to create a {@linkcode ComputePipeline}. */
export interface ComputePipelineOptions<S extends Shaders = Shaders> extends PipelineOptions<S>, SubgroupOptions {
  /** Structs to extend the `VkComputePipelineCreateInfo` with. */
  next?: ComputePipelineCreateInfo["next"];
}

export const COMPUTE_PIPELINE_OPTIONS: Rule = fieldsOf<ComputePipelineOptions>({
  ...PIPELINE_RULES,
  subgroupSize: later,
  fullSubgroups: boolean,
  next: later,
});

/** How much `pipeline.run()` runs. */
export interface ComputeRunOptions {
  /** The number of threads, or their numbers in x, y and z. Each is rounded up to whole workgroups. */
  threads: number | readonly number[];
  /** Sets that last, such as a bindless table. Each is bound at the first free number that has its layout. */
  sets?: readonly DescriptorSet[];
  /** What must be done on other queues before it starts. */
  wait?: Token<unknown> | readonly Token<unknown>[];
}

const RUN_OPTIONS = fieldsOf<ComputeRunOptions>({
  threads: rule("a number, or a list of one to three", (value) => {
    return typeof value === "number" || (Array.isArray(value) && value.length >= 1 && value.length <= 3);
  }),
  sets: listOf(instanceOf(DescriptorSet)),
  wait: later,
}, ["threads"]);

/** @ignore The names of a shader's bindings. A module of format 1 does not list them. */
export type BindingNames<Types extends ShaderTypes> = Types extends { descriptors: infer Kinds } ? keyof Kinds
  : ShaderTypes extends Types ? string
  : keyof Types["blocks"];

/** All that a compute shader takes, by name: its push constants, and a descriptor or contents for each binding. */
export type ComputeValues<Types extends ShaderTypes = ShaderTypes> = ShaderTypes extends Types
  ? Readonly<Record<string, unknown>>
  :
    & Partial<Given<Types["pushConstants"]>>
    & {
      readonly [Name in BindingNames<Types>]?:
        | Descriptors[string]
        | (Name extends keyof Types["blocks"] ? Given<Types["blocks"][Name]> : never);
    };

type Runner = (pipeline: ComputePipeline, values: object, options: ComputeRunOptions) => Token;
const runners = new WeakMap<Device, Runner>();

/** Tells pipelines how to reach a queue of their device, which they cannot import. */
export function setRunner(device: Device, runner: Runner): void {
  runners.set(device, runner);
}

/** A pipeline to `run()`, or for `cmd.dispatch()`. */
export class ComputePipeline<Types extends ShaderTypes = ShaderTypes> extends Pipeline<Types> {
  /** The invocations in each workgroup. */
  readonly workgroupSize: readonly [number, number, number];

  /** @ignore @internal */
  constructor(device: Device, options: ComputePipelineOptions, builder?: Builder) {
    super(device, PipelineBindPoint.COMPUTE, ["compute"], options);
    const { stages } = partsOf(this), { label } = this;
    if (stages.length === 0) throw new UsageError(`${label} has no compute entry point.`);
    checkOneEach(label, stages);
    this.workgroupSize = checkedWorkgroup(device, label, stages[0], options.constants);
    const subgroups = subgroupInfo(device, label, this.workgroupSize, options);
    build(this, options, builder, ({ stages: [stage], ...common }) => (
      { kind: "Compute", info: { ...common, stage: { ...stage, ...subgroups }, next: options.next } }
    ));
  }

  /** Submits one run of the shader. Runs happen in the order of their calls, with no need to await one for the next. */
  run<Own extends ShaderTypes>(
    this: ComputePipeline<Own>,
    values: NoInfer<ComputeValues<Own>>,
    options: ComputeRunOptions,
  ): Token {
    this.handleOn(this.device);
    if (typeof options !== "object") {
      throw new UsageError(`run() needs { threads } after the values, but got ${describe(options)}.`);
    }
    return runners.get(this.device)!(this, values, checked("run", RUN_OPTIONS, options));
  }
}
