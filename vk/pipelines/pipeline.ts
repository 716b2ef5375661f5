/** What all pipelines share. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { DescriptorSetLayout } from "../descriptors/set_layout.ts";
import type { Device } from "../device.ts";
import { DeviceObject, labelOf, type NameOption } from "../device_object.ts";
import {
  type DynamicState,
  ObjectType,
  type PipelineBindPoint,
  PipelineCreate,
  type PrimitiveTopology,
  ShaderStage,
} from "../generated/constants.ts";
import type { PipelineShaderStageCreateInfo } from "../generated/types.ts";
import { boolean, fieldsOf, flagsOf, later, listOf, number, object, type Rules, text } from "../options.ts";
import type { Shader, ShaderTypes, StageName } from "../shader_data/shader.ts";
import { type Footprint, footprintOf } from "../tracking/footprint.ts";
import { habitsOf } from "../tracking/habits.ts";
import { Compilation, compile, type Order } from "./compilation.ts";
import { heapSetOf } from "./heap.ts";
import { PipelineLayout, type PipelineLayoutOptions, setLayoutsOf } from "./layout.ts";
import { checkConstants, ENTRY_POINTS, type EntryPointChoice, selectStages, stageInfos } from "./program.ts";
import { PushConstants } from "./push_constants.ts";
import type { Stage } from "./stage.ts";
import type { VertexBinding } from "./vertex_layout.ts";

/** A shader, or several that hold a pipeline's stages between them. */
export type Shaders = Shader | readonly Shader[];

/** The host's types for the data of one or several shaders. */
export type TypesOf<S> = S extends readonly [infer First, ...infer Rest] ? TypesOf<First> & TypesOf<Rest>
  : S extends Shader<infer Types> ? Types
  : ShaderTypes;

/** @ignore Values by names such as `"vertex.scale"`, which reach one stage alone. */
export type Qualified = { readonly [name: `${string}.${string}`]: unknown };

/** What the options of all pipelines share. */
export interface PipelineOptions<S extends Shaders = Shaders> extends NameOption, PipelineLayoutOptions {
  /** The compiled shader, or a list of them. */
  shader: S;
  /** The entry point of every stage that it has, or a list that picks among rivals. Default: all that are there. */
  entryPoints?: EntryPointChoice;
  /** Specialization constants, by name. A name such as `"fragment.count"` reaches one stage alone. */
  constants?: NoInfer<Partial<TypesOf<S>["constants"]> | (Partial<TypesOf<S>["constants"]> & Qualified)>;
  /**
   * Whether to pass over constants, push constants, descriptors and sets that the shaders lack, which is otherwise an
   * error. For shaders that are edited live: compilers drop what has become unused. It makes pushing slower.
   */
  ignoreUnused?: boolean;
  /** The flags of the create info. */
  flags?: PipelineCreate;
}

export const PIPELINE_RULES: Rules<PipelineOptions> = {
  name: text,
  shader: later,
  entryPoints: ENTRY_POINTS,
  constants: object,
  ignoreUnused: boolean,
  flags: flagsOf("PipelineCreate", PipelineCreate),
  pushSet: later,
  setLayouts: listOf(later),
  pushConstantRanges: listOf(
    fieldsOf({ stageFlags: flagsOf("ShaderStage", ShaderStage), offset: number, size: number }),
  ),
  descriptorCounts: object,
};

/** What the create infos of all pipelines share. @internal */
export interface CommonInfo {
  flags: PipelineCreate | undefined;
  layout: Handle<"PipelineLayout">;
  stages: PipelineShaderStageCreateInfo[];
}

/** What commands need of a pipeline, and programs do not. */
export interface PipelineParts {
  readonly ignoresUnused: boolean;
  /** The numbers of the sets that its shaders use. */
  readonly usedSets: readonly number[];
  /** The set that descriptors are pushed to unless another is named. */
  readonly pushSet: number;
  readonly pushConstants: PushConstants;
  readonly footprint: Footprint;
  readonly stages: readonly Stage[];
  /** Only a graphics pipeline has this. */
  drawing?: Drawing;
}

/** What a draw checks of its pipeline. */
export interface Drawing {
  /** Whether a mesh shader makes its vertices, and whether a task shader comes before that. */
  readonly isMesh: boolean;
  readonly hasTask: boolean;
  /** Whether it writes depth or stencil, as far as its fixed state tells. */
  readonly writesDepth: boolean;
  readonly vertexBindings: readonly VertexBinding[];
  /** The dynamic state that must have been set for it. */
  readonly dynamicStates: readonly DynamicState[];
  readonly viewMask: number;
  readonly topology: PrimitiveTopology;
  readonly primitiveRestart: boolean;
}

/** The key under which a pipeline has what commands have worked out about it. */
export const PROGRAM: unique symbol = Symbol("program");

export let partsOf: (pipeline: Pipeline) => PipelineParts;
let adopt: (pipeline: Pipeline, handle: Handle<"Pipeline">) => void;

/** Gives a pipeline that has passed its checks to the driver. It may take over the stack, which holds the shader modules. */
export type Builder = (pipeline: Pipeline, order: Order, modules: DisposableStack) => void;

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
  [PROGRAM]: object | undefined = undefined;

  readonly #parts: PipelineParts;

  static {
    partsOf = (pipeline) => pipeline.#parts;
    adopt = (pipeline, handle) => pipeline.adopt(ObjectType.PIPELINE, handle);
  }

  /** @ignore @internal */
  constructor(device: Device, bindPoint: PipelineBindPoint, kinds: readonly StageName[], options: PipelineOptions) {
    super(device, "Pipeline", options.name ?? [options.shader].flat()[0]?.name);
    const label = labelOf("Pipeline", this.name);
    this.bindPoint = bindPoint;
    const ignoresUnused = options.ignoreUnused ?? false;
    const stages = selectStages(device, label, options.shader, kinds, options.entryPoints, options);
    checkConstants(label, stages, options.constants ?? {}, ignoresUnused);
    const { pushConstantRanges: ranges, constants } = options;
    const pushConstants = new PushConstants(device, label, stages, ranges, !ignoresUnused, constants);
    const { setLayouts, usedSets } = setLayoutsOf(device, label, stages, options);
    this.setLayouts = setLayouts;
    this.layout = PipelineLayout.get(device, setLayouts, pushConstants.ranges).handle;
    const footprint = footprintOf(stages);
    const pushSet = Math.max(0, setLayouts.findIndex(({ push }) => push));
    this.#parts = { ignoresUnused, usedSets, pushSet, pushConstants, footprint, stages };
    habitsOf(device).add(footprint);
  }

  /** The number of the set that Slang's descriptor handles are indices into. Throws if its shaders have none. */
  get heapSet(): number {
    const number = heapSetOf(this.#parts.stages);
    if (number !== undefined) return number;
    throw new UsageError(`${this.label} has no heapSet, as its shaders use no DescriptorHandle or .Handle.`);
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Pipeline">, device: Handle<"Device">): void {
    this.device.vk.destroyPipeline(device, handle);
  }
}

const buildNow: Builder = (pipeline, order) => adopt(pipeline, compile(pipeline.device, order));

/** The last step of a pipeline's constructor: `orderOf` completes the create info while the shader modules exist. */
export function build(
  pipeline: Pipeline,
  { constants = {}, flags }: PipelineOptions,
  builder: Builder = buildNow,
  orderOf: (common: CommonInfo) => Order,
): void {
  using modules = new DisposableStack();
  const stages = stageInfos(pipeline.device, partsOf(pipeline).stages, constants, modules);
  builder(pipeline, orderOf({ flags, layout: pipeline.layout, stages }), modules);
}

/** Runs a pipeline's constructor now, and the driver's compiler on another thread. */
export function inBackground<Made extends Pipeline>(construct: (builder: Builder) => Made): Promise<Made> {
  const { promise, resolve, reject } = Promise.withResolvers<Made>();
  const builder: Builder = (pipeline, order, modules) =>
    void new Compilation(pipeline.device, order, modules, {
      label: pipeline.label,
      onDone(handle) {
        adopt(pipeline, handle);
        resolve(pipeline as Made);
      },
      onError(error, isAbandoned) {
        // A program that is shutting down need not wait for what it no longer wants.
        if (isAbandoned) promise.catch(() => {});
        reject(error);
      },
    });
  try {
    construct(builder);
  } catch (error) {
    reject(error);
  }
  return promise;
}
