/**
 * Stages and accesses as small integers. Vulkan's masks have 64 bits, and `bigint` arithmetic would cost more than the
 * commands that it orders. The bits keep their places, but for the five above bit 31 that the objects use.
 */

import { Access2, ImageLayout, PipelineStage2, QueueFlags } from "../generated/constants.ts";

const [LOW_STAGES, LOW_ACCESSES] = [0x1fffffff, 0x0fffffff];
const packStages = (mask: bigint) => Number(mask & BigInt(LOW_STAGES)) | Number(mask >> 36n & 3n) << 29;
const packAccesses = (mask: bigint) => Number(mask & BigInt(LOW_ACCESSES)) | Number(mask >> 32n & 7n) << 28;
const KNOWN_STAGES = BigInt(LOW_STAGES) | 3n << 36n, KNOWN_ACCESSES = BigInt(LOW_ACCESSES) | 7n << 32n;

/** Writes packed stages at a word as a `VkPipelineStageFlags2`, and packed accesses as the `VkAccessFlags2` after it. */
export function writeMasks(words: Uint32Array, index: number, stages: number, accesses: number): void {
  words[index] = stages & 0x1fffffff;
  words[index + 1] = stages >>> 29 << 4;
  words[index + 2] = accesses & 0x0fffffff;
  words[index + 3] = accesses >>> 28;
}

/** Packed stages, by their names. */
export function stagesOf(...names: (keyof typeof PipelineStage2)[]): number {
  return names.reduce((all, name) => all | packStages(PipelineStage2[name]), 0);
}

/** Packed accesses, by their names. */
export function accessesOf(...names: (keyof typeof Access2)[]): number {
  return names.reduce((all, name) => all | packAccesses(Access2[name]), 0);
}

export const ALL_COMMANDS: number = stagesOf("ALL_COMMANDS");
export const MEMORY_WRITE: number = accessesOf("MEMORY_WRITE");
export const ANY_ACCESS: number = accessesOf("MEMORY_READ", "MEMORY_WRITE");
export const SHADER_READS: number = accessesOf("UNIFORM_READ", "SHADER_SAMPLED_READ", "SHADER_STORAGE_READ");
export const HOST: number = stagesOf("HOST");

const ALL_GRAPHICS = stagesOf("ALL_GRAPHICS"), VERTEX_INPUT = stagesOf("VERTEX_INPUT");
const INPUTS = stagesOf("INDEX_INPUT", "VERTEX_ATTRIBUTE_INPUT");
const TRANSFER_STAGES = stagesOf("ALL_TRANSFER", "ACCELERATION_STRUCTURE_COPY_KHR", "TOP_OF_PIPE", "BOTTOM_OF_PIPE") |
  HOST | ALL_COMMANDS;
const COMPUTE_STAGES = stagesOf("COMPUTE_SHADER", "RAY_TRACING_SHADER_KHR", "ACCELERATION_STRUCTURE_BUILD_KHR");
const DRAW_STAGES = ~(TRANSFER_STAGES | COMPUTE_STAGES);
const MEMORY_READ = accessesOf("MEMORY_READ"), SHADER_READ = accessesOf("SHADER_READ");
const SHADER_WRITE = accessesOf("SHADER_WRITE"), STORAGE_WRITE = accessesOf("SHADER_STORAGE_WRITE");
const RESOURCE_READS = accessesOf("SHADER_SAMPLED_READ", "SHADER_STORAGE_READ");

/** Every access that writes. */
export const WRITE_ACCESSES: bigint = Object.entries(Access2)
  .reduce((all, [name, bit]) => name.includes("WRITE") ? all | bit : all, 0n);
const WRITES = packAccesses(WRITE_ACCESSES);

/** Whether the stages of a barrier take in some others. */
export function coversStages(given: number, wanted: number): boolean {
  if (given & ALL_COMMANDS) return (wanted & HOST & ~given) === 0;
  return (wanted & ~(given | (given & ALL_GRAPHICS ? DRAW_STAGES : given & VERTEX_INPUT ? INPUTS : 0))) === 0;
}

/** Whether the accesses of a barrier take in some others. */
export function coversAccesses(given: number, wanted: number): boolean {
  const reads = given & MEMORY_READ ? ~WRITES : given & SHADER_READ ? RESOURCE_READS : 0;
  const writes = given & MEMORY_WRITE ? WRITES : given & SHADER_WRITE ? STORAGE_WRITE : 0;
  return (wanted & ~(given | reads | writes)) === 0;
}

/** The stages that a barrier may name on a queue. */
export function stagesOfQueue(flags: QueueFlags): number {
  const computing = COMPUTE_STAGES | stagesOf("DRAW_INDIRECT", "CONDITIONAL_RENDERING_EXT", "COMMAND_PREPROCESS_EXT");
  return TRANSFER_STAGES | (flags & QueueFlags.GRAPHICS ? DRAW_STAGES : 0) |
    (flags & QueueFlags.COMPUTE ? computing : 0);
}

/** What a command does with a resource, or what a barrier names. */
export class Access {
  /** The use that stands for it in messages. */
  readonly name: string;
  /** Its stages. Any that has no bit here makes that all of them. */
  readonly stages: number;
  readonly accesses: number;
  /** The writes among the accesses. */
  readonly writes: number;
  readonly layout: ImageLayout;
  /** The stages that are surely its own. */
  readonly ownStages: number;
  /** Its stages and accesses as Vulkan has them, in four words. */
  readonly words: Int32Array | undefined;

  constructor(name: string, stages: number, accesses: number, layout: ImageLayout, exact?: [bigint, bigint]) {
    const [stage, access] = exact ?? [0n, 0n];
    this.name = name;
    this.ownStages = stages;
    this.stages = stage & ~KNOWN_STAGES ? stages | ALL_COMMANDS : stages;
    this.accesses = accesses;
    this.writes = accesses & WRITES | (access & WRITE_ACCESSES & ~KNOWN_ACCESSES ? MEMORY_WRITE : 0);
    this.layout = layout;
    const isPacked = !(stage & ~KNOWN_STAGES) && !(access & ~KNOWN_ACCESSES);
    this.words = isPacked ? undefined : new Int32Array(BigUint64Array.of(stage, access).buffer);
  }

  /** From Vulkan's own masks. */
  static of(name: string, stage: bigint, access: bigint, layout: ImageLayout = ImageLayout.UNDEFINED): Access {
    return new Access(name, packStages(stage), packAccesses(access), layout, [stage, access]);
  }

  /** The same in another layout. */
  in(layout: ImageLayout): Access {
    return layout === this.layout ? this : new Access(this.name, this.stages, this.accesses, layout);
  }
}
