/** The table of uses: for each way to use a resource, the stages, accesses and image layout that a barrier needs. */

import { UsageError } from "../../ffi/errors.ts";
import { describe } from "../checks.ts";
import {
  Access2 as Access,
  ImageLayout as Layout,
  ImageUsage,
  PipelineStage2 as Stage,
} from "../generated/constants.ts";
import { bigint, checkArgument } from "../options.ts";
import { Access as Packed, WRITE_ACCESSES } from "./access.ts";

/** One way to use a buffer or an image. Take one from the table `Use`, or make one with {@linkcode defineUse}. */
export interface Use {
  /** The name in the table. */
  readonly name: string;
  /** The stages that use the resource. */
  readonly stage: Stage;
  /** How they access it. */
  readonly access: Access;
  /** The layout that an image must have; `UNDEFINED` for a use that only buffers have. */
  readonly layout: Layout;
  /** The writes among the accesses, which are all that a later barrier must make available. */
  readonly writes: Access;
}

/** Where a use keeps its packed form. It is not enumerable, so a copy that changes a field does not carry it along. */
const PACKED = Symbol("packed");

/** Makes a use that the table lacks, such as one of an extension. */
export function defineUse(name: string, stage: Stage, access: Access, layout: Layout = Layout.UNDEFINED): Use {
  checkArgument("The stage of a use", bigint, stage);
  checkArgument("The access of a use", bigint, access);
  const use = { name, stage, access, layout, writes: access & WRITE_ACCESSES };
  return Object.defineProperty(use, PACKED, { value: undefined, writable: true });
}

/** A use as tracking works with it. Throws for anything that is no use. */
export function accessOf(use: Use): Packed {
  return (use as { [PACKED]?: Packed } | undefined)?.[PACKED] ?? pack(use);
}

function pack(use: Use): Packed {
  const packed = Packed.of(checkUse(use).name, use.stage, use.access, use.layout);
  if (PACKED in use) Reflect.set(use, PACKED, packed);
  return packed;
}

/** Several uses at once, such as reading in two stages. Where their layouts differ, an image is in `GENERAL`. */
export function combineUses(first: Use, ...others: Use[]): Use {
  [first, ...others].forEach(checkUse);
  return others.reduce((all, use) =>
    defineUse(
      `${all.name} and ${use.name}`,
      all.stage | use.stage,
      all.access | use.access,
      all.layout === use.layout ? use.layout : Layout.GENERAL,
    ), first);
}

/** The same use in another layout. */
export function inLayout({ name, stage, access }: Use, layout: Layout): Use {
  return defineUse(name, stage, access, layout);
}

/** Gives a use back, and throws for anything else. */
export function checkUse(use: Use): Use {
  if (typeof use?.writes === "bigint") return use;
  throw new UsageError(`A barrier needs a use, such as Use.COMPUTE_WRITE, but got ${describe(use)}.`);
}

const SHADER_STAGES = {
  VERTEX: Stage.VERTEX_SHADER,
  TESSELLATION_CONTROL: Stage.TESSELLATION_CONTROL_SHADER,
  TESSELLATION_EVALUATION: Stage.TESSELLATION_EVALUATION_SHADER,
  GEOMETRY: Stage.GEOMETRY_SHADER,
  TASK: Stage.TASK_SHADER_EXT,
  MESH: Stage.MESH_SHADER_EXT,
  FRAGMENT: Stage.FRAGMENT_SHADER,
  COMPUTE: Stage.COMPUTE_SHADER,
  RAY_TRACING: Stage.RAY_TRACING_SHADER_KHR,
  ANY: Stage.ALL_COMMANDS,
};

const READS = Access.UNIFORM_READ | Access.SHADER_SAMPLED_READ | Access.SHADER_STORAGE_READ;

/** What every shader stage can do. */
const SHADER_ACCESSES: Record<ShaderAccessName, [Access, Layout]> = {
  READ: [READS, Layout.GENERAL],
  WRITE: [READS | Access.SHADER_STORAGE_WRITE, Layout.GENERAL],
  SAMPLED: [Access.SHADER_SAMPLED_READ, Layout.SHADER_READ_ONLY_OPTIMAL],
  TRACE: [Access.ACCELERATION_STRUCTURE_READ_KHR, Layout.UNDEFINED],
};

const DEPTH_TESTS = Stage.EARLY_FRAGMENT_TESTS | Stage.LATE_FRAGMENT_TESTS;

// deno-fmt-ignore
const FIXED_FUNCTION: Record<FixedUseName, [Stage, Access, Layout?]> = {
  NONE: [Stage.NONE, Access.NONE],
  GENERAL: [Stage.ALL_COMMANDS, Access.MEMORY_READ | Access.MEMORY_WRITE, Layout.GENERAL],
  HOST_READ: [Stage.HOST, Access.HOST_READ, Layout.GENERAL],
  HOST_WRITE: [Stage.HOST, Access.HOST_WRITE, Layout.GENERAL],
  TRANSFER_SRC: [Stage.ALL_TRANSFER, Access.TRANSFER_READ, Layout.TRANSFER_SRC_OPTIMAL],
  TRANSFER_DST: [Stage.ALL_TRANSFER, Access.TRANSFER_WRITE, Layout.TRANSFER_DST_OPTIMAL],
  INDIRECT_BUFFER: [Stage.DRAW_INDIRECT, Access.INDIRECT_COMMAND_READ],
  INDEX_BUFFER: [Stage.INDEX_INPUT, Access.INDEX_READ],
  VERTEX_BUFFER: [Stage.VERTEX_ATTRIBUTE_INPUT, Access.VERTEX_ATTRIBUTE_READ],
  INPUT_ATTACHMENT: [Stage.FRAGMENT_SHADER, Access.INPUT_ATTACHMENT_READ, Layout.SHADER_READ_ONLY_OPTIMAL],
  COLOR_ATTACHMENT: [Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_READ | Access.COLOR_ATTACHMENT_WRITE, Layout.COLOR_ATTACHMENT_OPTIMAL],
  DEPTH_STENCIL_ATTACHMENT: [DEPTH_TESTS, Access.DEPTH_STENCIL_ATTACHMENT_READ | Access.DEPTH_STENCIL_ATTACHMENT_WRITE, Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL],
  DEPTH_STENCIL_READ: [DEPTH_TESTS, Access.DEPTH_STENCIL_ATTACHMENT_READ, Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL],
  ACCELERATION_STRUCTURE_INPUT: [Stage.ACCELERATION_STRUCTURE_BUILD_KHR, Access.SHADER_READ],
  ACCELERATION_STRUCTURE_BUILD: [Stage.ACCELERATION_STRUCTURE_BUILD_KHR, Access.ACCELERATION_STRUCTURE_READ_KHR | Access.ACCELERATION_STRUCTURE_WRITE_KHR],
  ACCELERATION_STRUCTURE_COPY: [Stage.ACCELERATION_STRUCTURE_COPY_KHR, Access.ACCELERATION_STRUCTURE_READ_KHR | Access.ACCELERATION_STRUCTURE_WRITE_KHR],
  ACCELERATION_STRUCTURE_MICROMAP: [Stage.ACCELERATION_STRUCTURE_BUILD_KHR, Access.MICROMAP_READ_EXT],
  // The table's own access needs a further extension, and is part of this one.
  SHADER_BINDING_TABLE: [Stage.RAY_TRACING_SHADER_KHR, Access.SHADER_READ],
  DESCRIPTOR_BUFFER: [Stage.ALL_COMMANDS, Access.DESCRIPTOR_BUFFER_READ_EXT],
  CONDITIONAL_RENDERING: [Stage.CONDITIONAL_RENDERING_EXT, Access.CONDITIONAL_RENDERING_READ_EXT],
  TRANSFORM_FEEDBACK: [Stage.TRANSFORM_FEEDBACK_EXT, Access.TRANSFORM_FEEDBACK_WRITE_EXT],
  TRANSFORM_FEEDBACK_COUNTER: [Stage.DRAW_INDIRECT | Stage.TRANSFORM_FEEDBACK_EXT, Access.TRANSFORM_FEEDBACK_COUNTER_READ_EXT | Access.TRANSFORM_FEEDBACK_COUNTER_WRITE_EXT],
  ADVANCED_BLEND_ATTACHMENT: [Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_READ_NONCOHERENT_EXT | Access.COLOR_ATTACHMENT_READ | Access.COLOR_ATTACHMENT_WRITE, Layout.COLOR_ATTACHMENT_OPTIMAL],
  SHADING_RATE_ATTACHMENT: [Stage.FRAGMENT_SHADING_RATE_ATTACHMENT_KHR, Access.FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR, Layout.FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR],
  DENSITY_MAP_ATTACHMENT: [Stage.FRAGMENT_DENSITY_PROCESS_EXT, Access.FRAGMENT_DENSITY_MAP_READ_EXT, Layout.FRAGMENT_DENSITY_MAP_OPTIMAL_EXT],
  // The semaphore that presenting waits on does the rest, so no access is named.
  PRESENT: [Stage.ALL_COMMANDS, Access.NONE, Layout.PRESENT_SRC_KHR],
};

/** @ignore The uses in which no shader has a part. */
export type FixedUseName =
  | "NONE"
  | "GENERAL"
  | `HOST_${"READ" | "WRITE"}`
  | `TRANSFER_${"SRC" | "DST"}`
  | `${"INDIRECT" | "INDEX" | "VERTEX" | "DESCRIPTOR"}_BUFFER`
  | `${"INPUT" | "COLOR" | "DEPTH_STENCIL" | "ADVANCED_BLEND" | "SHADING_RATE" | "DENSITY_MAP"}_ATTACHMENT`
  | "DEPTH_STENCIL_READ"
  | `ACCELERATION_STRUCTURE_${"INPUT" | "BUILD" | "COPY" | "MICROMAP"}`
  | "CONDITIONAL_RENDERING"
  | `TRANSFORM_FEEDBACK${"" | "_COUNTER"}`
  | "SHADER_BINDING_TABLE"
  | "PRESENT";

/** @ignore What a shader does: reads in any way, reads and writes, only samples, or traces rays. */
export type ShaderAccessName = "READ" | "WRITE" | "SAMPLED" | "TRACE";

/** The name of every use in the table. */
export type UseName =
  | FixedUseName
  | `${
    | "VERTEX"
    | `TESSELLATION_${"CONTROL" | "EVALUATION"}`
    | "GEOMETRY"
    | "TASK"
    | "MESH"
    | "FRAGMENT"
    | "COMPUTE"
    | "RAY_TRACING"
    | "ANY"}_${ShaderAccessName}`;

/** Every use, such as `Use.COMPUTE_WRITE`, `Use.FRAGMENT_SAMPLED` or `Use.TRANSFER_SRC`. docs/barriers.md lists them. */
export const Use = Object.fromEntries([
  ...Object.entries(FIXED_FUNCTION).map(([name, row]) => defineUse(name, ...row)),
  ...Object.entries(SHADER_STAGES).flatMap(([shader, stage]) =>
    Object.entries(SHADER_ACCESSES).map(([access, row]) => defineUse(`${shader}_${access}`, stage, ...row))
  ),
].map((use) => [use.name, use])) as Readonly<Record<UseName, Use>>;

/** The usage flags, one of which an image must have to be in a layout. Zero if any image may. */
export function usageForLayout(layout: Layout): ImageUsage {
  switch (layout) {
    case Layout.COLOR_ATTACHMENT_OPTIMAL:
      return ImageUsage.COLOR_ATTACHMENT;
    case Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL:
      return ImageUsage.DEPTH_STENCIL_ATTACHMENT;
    case Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL:
      return ImageUsage.DEPTH_STENCIL_ATTACHMENT | ImageUsage.SAMPLED | ImageUsage.INPUT_ATTACHMENT;
    case Layout.FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR:
      return ImageUsage.FRAGMENT_SHADING_RATE_ATTACHMENT_KHR;
    case Layout.FRAGMENT_DENSITY_MAP_OPTIMAL_EXT:
      return ImageUsage.FRAGMENT_DENSITY_MAP_EXT;
    case Layout.SHADER_READ_ONLY_OPTIMAL:
      return ImageUsage.SAMPLED | ImageUsage.INPUT_ATTACHMENT;
    case Layout.TRANSFER_SRC_OPTIMAL:
      return ImageUsage.TRANSFER_SRC;
    case Layout.TRANSFER_DST_OPTIMAL:
      return ImageUsage.TRANSFER_DST;
    default:
      return 0;
  }
}
