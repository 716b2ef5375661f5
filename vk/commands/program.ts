/** A pipeline as commands know it: all that can be worked out once, so that no draw has to. */

import { shapeOf } from "../descriptors/set_layout.ts";
import { Kind, numberFor, type SetShape, type Slot } from "../descriptors/shape.ts";
import {
  DescriptorType,
  DynamicState,
  Format,
  ImageLayout,
  PipelineBindPoint,
  QueueFlags,
} from "../generated/constants.ts";
import type { GraphicsPipeline } from "../pipelines/graphics.ts";
import { partsOf, type Pipeline, type PipelineParts, PROGRAM } from "../pipelines/pipeline.ts";
import type { Block } from "../pipelines/push_constants.ts";
import type { VertexBinding } from "../pipelines/vertex_layout.ts";
import { nameOf } from "../raw/registry.ts";
import { partsOfPass } from "../render_passes/render_pass.ts";
import { Access, accessesOf, stagesOf } from "../tracking/access.ts";
import { placeOf, type Reach } from "../tracking/footprint.ts";

/** What has come of filling a set's writes in. */
export const enum Filled {
  /** The general way must do, as there are other names than the set's, or lists. */
  No,
  Yes,
  /** All of its descriptors have the recording's stamp. */
  Stamped,
}

/** Pushes one set. pusher.ts makes it. */
export interface Pusher {
  /** Fills the writes in. Their records go to the recording's spare items, or if stamped, straight to the set's. */
  fill(recording: object, given: object, number: number, stamp: number): Filled;
  /** How many writes there are, and where. */
  readonly count: number;
  readonly address: bigint;
}

/** The kinds of pipeline, each of which has its own bindings. */
export const enum Point {
  Graphics,
  Compute,
  RayTracing,
}

/** What a pipeline needs at one set number. */
export interface SetNeeds {
  readonly number: number;
  readonly shape: SetShape;
  /** Equal for pipelines that keep each other's set at this number. */
  readonly compatibility: number;
  readonly isUsed: boolean;
  /** What its shaders do with each slot, and the slots with which they do anything. */
  readonly accesses: readonly (Access | undefined)[];
  readonly touched: readonly Slot[];
  /** How its descriptors are pushed, once any have been; `null` if only the general way will do. */
  pusher: Pusher | null | undefined;
}

/** The dynamic states of Vulkan 1.3. Each has the bit of its place here. */
// deno-fmt-ignore
export const DYNAMIC_STATES = [
  "LINE_WIDTH", "DEPTH_BIAS", "BLEND_CONSTANTS", "DEPTH_BOUNDS", "STENCIL_COMPARE_MASK", "STENCIL_WRITE_MASK",
  "STENCIL_REFERENCE", "CULL_MODE", "FRONT_FACE", "PRIMITIVE_TOPOLOGY", "VERTEX_INPUT_BINDING_STRIDE",
  "DEPTH_TEST_ENABLE", "DEPTH_WRITE_ENABLE", "DEPTH_COMPARE_OP", "DEPTH_BOUNDS_TEST_ENABLE", "STENCIL_TEST_ENABLE",
  "STENCIL_OP", "RASTERIZER_DISCARD_ENABLE", "DEPTH_BIAS_ENABLE", "PRIMITIVE_RESTART_ENABLE",
] as const;

export function bitOf(state: typeof DYNAMIC_STATES[number]): number {
  return 1 << DYNAMIC_STATES.indexOf(state);
}

export class Program {
  /** The number of its device. */
  readonly home: number;
  /** The device's count of disposals when the pipeline was last seen to be alive. */
  checkedAt = -1;
  /** Equal for pipelines that all checks and barriers take alike, so that one in place of another changes nothing. */
  readonly kin: number;
  readonly handle: bigint;
  readonly bindPoint: PipelineBindPoint;
  readonly layout: bigint;
  /** Equal for pipelines that keep each other's push constants; 0 if it has none. */
  readonly pushId: number;
  /** Its one block of push constants, with its stages and its size; that is -1 if it has no such block. */
  readonly whole: Block | undefined;
  readonly wholeStages: number;
  readonly wholeSize: number;
  readonly pointerStages: number;
  readonly pointerWriters: number;
  readonly touchesImages: boolean;
  readonly onlyReads: boolean;
  readonly point: Point;
  readonly queueFlag: QueueFlags;

  /** By number, and those that its shaders use. */
  readonly sets: readonly SetNeeds[];
  readonly usedSets: readonly SetNeeds[];
  readonly pushSet: number;
  /** Equal for pipelines that keep all of each other's sets. */
  readonly layoutId: number;
  readonly ignoresUnused: boolean;
  readonly pipeline: Pipeline;
  readonly parts: PipelineParts;
  /** The serial of the latest recording that keeps it in order to be submitted again. */
  keptBy = 0;

  /** The rest is for draws. */
  readonly graphics: GraphicsPipeline | undefined;
  readonly isMesh: boolean;
  /** The stamp of the latest attachments that it has been seen to fit. */
  fitted = 0;
  readonly vertexBindings: readonly (Omit<VertexBinding, "attributes"> & { readonly alignment: number })[];
  readonly dynamicStates: number;
  readonly hasCountedViewport: boolean;
  readonly hasCountedScissor: boolean;

  constructor(pipeline: Pipeline) {
    const parts = partsOf(pipeline), { pushConstants, footprint, drawing } = parts, { bindPoint } = pipeline;
    this.pipeline = pipeline;
    this.parts = parts;
    this.home = pipeline.device.lifetimes.number;
    this.handle = pipeline.handleOn(pipeline.device);
    this.point = Math.min(bindPoint, Point.RayTracing);
    this.bindPoint = bindPoint;
    this.queueFlag = bindPoint === PipelineBindPoint.GRAPHICS ? QueueFlags.GRAPHICS : QueueFlags.COMPUTE;
    this.layout = pipeline.layout;
    this.ignoresUnused = parts.ignoresUnused;
    let compatibility = numberFor(pushConstants.key);
    this.pushId = pushConstants.ranges.length > 0 ? compatibility : 0;
    this.sets = pipeline.setLayouts.map((layout, number) => {
      const shape = shapeOf(layout), { slots } = shape;
      const accesses = slots.map((slot) => accessOf(slot, footprint.bindings.get(placeOf(number, slot.binding))));
      compatibility = numberFor(`${compatibility} ${shape.id}`);
      const touched = slots.filter(({ index }) => accesses[index]);
      return {
        number,
        shape,
        compatibility,
        isUsed: parts.usedSets.includes(number),
        accesses,
        touched,
        pusher: undefined,
      };
    });
    this.usedSets = this.sets.filter(({ isUsed }) => isUsed);
    this.touchesImages = this.usedSets.some(({ touched }) => touched.some(({ kind }) => kind === Kind.Image));
    this.pushSet = parts.pushSet;
    this.layoutId = compatibility;
    this.whole = pushConstants.whole;
    this.wholeStages = this.whole?.stages ?? 0;
    this.wholeSize = this.whole?.end ?? -1;
    this.pointerStages = footprint.pointers.stages;
    this.pointerWriters = footprint.pointers.writers;
    this.onlyReads = this.pointerWriters === 0 &&
      !this.sets.some(({ accesses }) => accesses.some((one) => one?.writes));

    const states = drawing?.dynamicStates ?? [];
    this.graphics = drawing && pipeline as GraphicsPipeline;
    this.isMesh = drawing?.isMesh ?? false;
    this.vertexBindings = (drawing?.vertexBindings ?? []).map(({ stride, extent, inputRate, attributes }) => {
      const alignment = states.includes(DynamicState.VERTEX_INPUT_BINDING_STRIDE)
        ? Math.max(1, ...attributes.map(alignmentOf))
        : 1;
      return { stride, extent, inputRate, alignment };
    });
    this.dynamicStates = DYNAMIC_STATES.reduce(
      (all, name) => states.includes(DynamicState[name]) ? all | bitOf(name) : all,
      0,
    );
    this.hasCountedViewport = states.includes(DynamicState.VIEWPORT_WITH_COUNT);
    this.hasCountedScissor = states.includes(DynamicState.SCISSOR_WITH_COUNT);
    this.kin = numberFor(kinshipOf(this));
  }
}

/** All that commands ask of a pipeline, but for its names. */
function kinshipOf({ point, layoutId, sets, ignoresUnused, parts, graphics }: Program): string {
  const { colorFormats, depthFormat, samples, renderPass, subpass } = graphics ?? {};
  return JSON.stringify([
    [point, layoutId, ignoresUnused, parts.footprint.pointers, parts.pushConstants.blocks.length > 0, parts.drawing],
    sets.map((
      { isUsed, shape, accesses },
    ) => [isUsed, shape.required, accesses.map((one) => [one?.stages, one?.accesses])]),
    [colorFormats, depthFormat, samples, renderPass && partsOfPass(renderPass).shape, subpass],
  ]);
}

/** The size of an attribute's components, or of the word that they are packed into. */
function alignmentOf({ format = 0 }: { format?: Format }): number {
  const name = nameOf(Format, format);
  return Number((/PACK(\d+)/.exec(name) ?? /(\d+)/.exec(name))![1]) / 8;
}

export function programOf(pipeline: Pipeline): Program {
  return (pipeline[PROGRAM] ??= new Program(pipeline)) as Program;
}

const PREFIXES = new Map([
  ...(["VERTEX", "TESSELLATION_CONTROL", "TESSELLATION_EVALUATION", "GEOMETRY", "FRAGMENT", "COMPUTE"] as const)
    .map((name) => [stagesOf(`${name}_SHADER`), name] as const),
  [stagesOf("TASK_SHADER_EXT"), "TASK"],
  [stagesOf("MESH_SHADER_EXT"), "MESH"],
  [stagesOf("RAY_TRACING_SHADER_KHR"), "RAY_TRACING"],
]);

/** A pass sees to its input attachments, and a build to its structure. */
function accessOf({ kind, type }: Slot, reach: Reach | undefined): Access | undefined {
  if (!reach || kind > Kind.Image || type === DescriptorType.INPUT_ATTACHMENT) return undefined;
  const isSampled = kind === Kind.Image
    ? type !== DescriptorType.STORAGE_IMAGE
    : type === DescriptorType.UNIFORM_TEXEL_BUFFER;
  const isUniform = type === DescriptorType.UNIFORM_BUFFER || type === DescriptorType.UNIFORM_BUFFER_DYNAMIC;
  const writes = reach.writers !== 0 && !isSampled && !isUniform;
  const read = accessesOf(isSampled ? "SHADER_SAMPLED_READ" : isUniform ? "UNIFORM_READ" : "SHADER_STORAGE_READ");
  const name = `${PREFIXES.get(reach.stages) ?? "ANY"}_${writes ? "WRITE" : isSampled ? "SAMPLED" : "READ"}`;
  return new Access(
    name,
    reach.stages,
    read | (writes ? accessesOf("SHADER_STORAGE_WRITE") : 0),
    ImageLayout.UNDEFINED,
  );
}
