/** Works out which features and extensions a module needs. */

import type { DataStruct, DataType, StageName } from "../shader_data/shader.ts";
import { paddedSize as fullSize, scalarSize } from "../shader_data/sizes.ts";
import { Op } from "./binary.ts";
import type { Descriptor } from "./bindings.ts";
import { CAPABILITIES, EXTENSIONS } from "./capabilities.ts";
import { integerConstant } from "./constants.ts";
import { impliedFeatures } from "./implied_features.ts";
import type { SpirvModule } from "./module.ts";

/** Vulkan 1.4 allows these SPIR-V extensions by itself; the feature that their capability needs stands for them. */
const COVERED_BY_FEATURE = ["SPV_KHR_subgroup_rotate", "SPV_KHR_expect_assume", "SPV_KHR_float_controls2"];

const SCOPE_DEVICE = 1;

/** The feature that lets a stage declare storage resources that are not read-only. */
const STORES: Partial<Record<StageName, string>> = {
  vertex: "vertexPipelineStoresAndAtomics",
  tessellationControl: "vertexPipelineStoresAndAtomics",
  tessellationEvaluation: "vertexPipelineStoresAndAtomics",
  geometry: "vertexPipelineStoresAndAtomics",
  fragment: "fragmentStoresAndAtomics",
};

const vectorAlignment = (size: number, length: number) => size * (length === 3 ? 4 : length);

/** The specification's "base alignment". */
function alignmentOf(type: DataType): number {
  switch (type.kind) {
    case "scalar":
      return scalarSize(type.scalar);
    case "vector":
      return vectorAlignment(scalarSize(type.scalar), type.length);
    case "matrix":
      return vectorAlignment(scalarSize(type.scalar), type.rowStride < type.columnStride ? type.rows : type.columns);
    case "array":
      return alignmentOf(type.element);
    case "pointer":
      return 8;
    case "struct":
      return type.members.reduce((most, member) => Math.max(most, alignmentOf(member.type)), 1);
  }
}

/** Whether a value at `offset` keeps the relaxed layout rules, which hold without `scalarBlockLayout`. */
function isStandard(type: DataType, offset: number): boolean {
  if (type.kind === "vector") {
    const size = scalarSize(type.scalar) * type.length;
    return size <= 16 ? offset % 16 + size <= 16 : offset % 16 === 0;
  }
  const alignment = alignmentOf(type);
  if (offset % alignment !== 0) return false;
  if (type.kind === "matrix") return Math.max(type.rowStride, type.columnStride) % alignment === 0;
  if (type.kind === "array") {
    // Offsets repeat modulo 16, so the first few elements stand for all.
    const count = alignment < 16 && type.element.kind === "struct" ? Math.min(type.length || 2, 2) : 1;
    return type.stride % alignment === 0 &&
      Array.from({ length: count }).every((_, index) => isStandard(type.element, offset + index * type.stride));
  }
  if (type.kind !== "struct") return true;
  let free = 0;
  return type.members.every((member) => {
    const fits = member.offset >= free && isStandard(member.type, offset + member.offset);
    free = member.offset + paddedSize(member.type);
    return fits;
  });
}

/** Nothing may lie in the padding at the end of a struct, an array or a matrix. */
function paddedSize(type: DataType): number {
  if (type.kind !== "struct") return fullSize(type);
  const alignment = alignmentOf(type);
  return Math.ceil(type.size / alignment) * alignment;
}

/** What reflection found that needs a feature although no capability says so. */
export interface Usage {
  readonly descriptors: readonly Descriptor[];
  /** The stage of each entry point, and whether it uses a storage resource that is not read-only. */
  readonly stages: readonly { readonly stage: StageName; readonly writes: boolean }[];
  /** Every struct with a layout. */
  readonly blocks: readonly DataStruct[];
}

/** What a module asks of a device. */
export interface Requirements {
  /** Each is one or more names with spaces between them, of which any will do. */
  readonly needs: readonly string[];
  readonly prefers: readonly string[];
}

export function readRequirements(module: SpirvModule, { descriptors, stages, blocks }: Usage): Requirements {
  const implied = impliedFeatures(module, stages.map(({ stage }) => stage), descriptors);
  const needs = new Set<string | undefined>(implied.needs);
  for (const capability of module.capabilities) {
    // A capability that any of several features allows says nothing more once the code has shown which.
    if (!CAPABILITIES[capability]?.split(" ").some((name) => implied.needs.has(name))) {
      needs.add(CAPABILITIES[capability]);
    }
  }
  for (const extension of module.extensions) {
    if (Object.hasOwn(EXTENSIONS, extension) && !COVERED_BY_FEATURE.includes(extension)) {
      needs.add(EXTENSIONS[extension]);
    }
  }
  for (const { operands: [, , scope] } of module.code.filter(({ op }) => op === Op.ReadClock)) {
    needs.add(integerConstant(module, scope) === SCOPE_DEVICE ? "shaderDeviceClock" : "shaderSubgroupClock");
  }
  for (const { stage, writes } of stages) {
    if (stage === "mesh" || stage === "task") needs.add(`${stage}Shader`);
    if (writes) needs.add(STORES[stage]);
  }
  if (!blocks.every((block) => isStandard(block, 0))) needs.add("scalarBlockLayout");
  return { needs: [...needs].filter((need) => need !== undefined), prefers: [...implied.prefers] };
}
