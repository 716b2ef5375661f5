/** What all pipelines share. */

import type { Handle } from "../../ffi/layout.ts";
import type { DescriptorSetLayout } from "../descriptors/set_layout.ts";
import type { Device } from "../device.ts";
import { DeviceObject, labelOf, type NameOption } from "../device_object.ts";
import { ObjectType, type PipelineBindPoint, type PipelineCreate } from "../generated/constants.ts";
import type { PipelineShaderStageCreateInfo } from "../generated/types.ts";
import type { Shader, ShaderTypes, StageName } from "../shader.ts";
import { PipelineLayout, type PipelineLayoutOptions, setLayoutsOf } from "./layout.ts";
import { checkConstants, selectStages, type Stage, stageInfos } from "./program.ts";
import { PushConstants } from "./push_constants.ts";

/** A shader, or several that hold a pipeline's stages between them. */
export type Shaders = Shader | readonly Shader[];

/** The host's types for the data of one or several shaders. */
export type TypesOf<S> = S extends readonly [infer First, ...infer Rest] ? TypesOf<First> & TypesOf<Rest>
  : S extends Shader<infer Types> ? Types
  : ShaderTypes;

/** What the options of all pipelines share. */
export interface PipelineOptions<S extends Shaders = Shaders> extends NameOption, PipelineLayoutOptions {
  /** The compiled shader, or a list of them. */
  shader: S;
  /** The names of the entry points to use, where there are several for a stage. */
  entryPoints?: readonly string[];
  /** Specialization constants, by name. */
  constants?: NoInfer<Partial<TypesOf<S>["constants"]>>;
  /**
   * Whether to pass over constants, push constants, descriptors and sets that the shaders lack, which is otherwise an
   * error. For shaders that are edited live: compilers drop what has become unused. It makes pushing slower.
   */
  ignoreUnused?: boolean;
  /** The flags of the create info. */
  flags?: PipelineCreate;
}

/** What the create infos of all pipelines share. @internal */
export interface CommonInfo {
  flags: PipelineCreate | undefined;
  layout: Handle<"PipelineLayout">;
  stages: PipelineShaderStageCreateInfo[];
}

/** Compiled shaders and fixed state. Its layout comes from the shaders. */
export abstract class Pipeline<Types extends ShaderTypes = ShaderTypes> extends DeviceObject<"Pipeline"> {
  /** Whether it draws, computes or traces rays. */
  readonly bindPoint: PipelineBindPoint;
  /** Its `VkPipelineLayout`. */
  readonly layout: Handle<"PipelineLayout">;
  /** The layout of each descriptor set, by number. */
  readonly setLayouts: readonly DescriptorSetLayout[];
  /** Carries the types; absent at run time. */
  declare readonly types?: Types;

  /** @ignore @internal */
  readonly ignoresUnused: boolean;
  /** @ignore @internal The numbers of the sets that its shaders use. */
  readonly usedSets: readonly number[];
  /** @ignore @internal The set that descriptors are pushed to unless another is named. */
  readonly pushSet: number;
  /** @ignore @internal */
  readonly pushConstants: PushConstants;
  /** @ignore @internal */
  protected readonly stages: readonly Stage[];

  /** @ignore @internal */
  constructor(device: Device, bindPoint: PipelineBindPoint, kinds: readonly StageName[], options: PipelineOptions) {
    super(device, "Pipeline", options.name ?? [options.shader].flat()[0]?.name);
    const label = labelOf("Pipeline", this.name);
    this.bindPoint = bindPoint;
    this.ignoresUnused = options.ignoreUnused ?? false;
    this.stages = selectStages(device, label, options.shader, kinds, options.entryPoints);
    checkConstants(label, this.stages, options.constants ?? {}, this.ignoresUnused);
    this.pushConstants = new PushConstants(device, label, this.stages, options.pushConstantRanges, !this.ignoresUnused);
    const { setLayouts, usedSets } = setLayoutsOf(device, label, this.stages, options);
    this.setLayouts = setLayouts;
    this.usedSets = usedSets;
    this.pushSet = Math.max(0, setLayouts.findIndex(({ push }) => push));
    this.layout = PipelineLayout.get(device, setLayouts, this.pushConstants.ranges).handle;
  }

  /** @ignore @internal Has `create` make the pipeline while the shader modules exist. */
  protected build(
    { constants = {}, flags }: PipelineOptions,
    create: (common: CommonInfo) => Handle<"Pipeline">[],
  ): void {
    using cleanup = new DisposableStack();
    const stages = stageInfos(this.device, this.stages, constants, cleanup);
    this.adopt(ObjectType.PIPELINE, create({ flags, layout: this.layout, stages })[0]);
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Pipeline">, device: Handle<"Device">): void {
    this.device.vk.destroyPipeline(device, handle);
  }
}
