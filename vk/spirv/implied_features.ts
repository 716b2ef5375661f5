/** Finds the features that a module's types and code call for, where its capabilities are silent or say too little. */

import type { StageName } from "../shader_data/shader.ts";
import { Op } from "./binary.ts";
import type { Descriptor } from "./bindings.ts";
import { literalOf } from "./constants.ts";
import { Decoration, references, type SpirvModule, Storage } from "./module.ts";

/** The features for 8-bit and for 16-bit data, by storage class. */
const SMALL_DATA: Readonly<Record<number, Readonly<Record<number, string>>>> = {
  [Storage.StorageBuffer]: { 8: "storageBuffer8BitAccess", 16: "storageBuffer16BitAccess" },
  [Storage.ShaderRecordBuffer]: { 8: "storageBuffer8BitAccess", 16: "storageBuffer16BitAccess" },
  [Storage.Uniform]: { 8: "uniformAndStorageBuffer8BitAccess", 16: "uniformAndStorageBuffer16BitAccess" },
  [Storage.PushConstant]: { 8: "storagePushConstant8", 16: "storagePushConstant16" },
  [Storage.Input]: { 16: "storageInputOutput16" },
  [Storage.Output]: { 16: "storageInputOutput16" },
};

/** SPIR-V extensions that have a feature, and no capability to stand for it. */
const BY_EXTENSION: ReadonlyMap<string, string> = new Map([
  ["SPV_AMD_shader_early_and_late_fragment_tests", "shaderEarlyAndLateFragmentTests"],
  ["SPV_KHR_maximal_reconvergence", "shaderMaximalReconvergence"],
  ["SPV_KHR_relaxed_extended_instruction", "shaderRelaxedExtendedInstruction"],
  ["SPV_KHR_subgroup_uniform_control_flow", "shaderSubgroupUniformControlFlow"],
]);

/** Features that widen what a capability allows. */
const BESIDE_CAPABILITY: Readonly<Record<number, string>> = {
  55: "shaderStorageImageReadWithoutFormat",
  56: "shaderStorageImageWriteWithoutFormat",
  4428: "workgroupMemoryExplicitLayoutScalarBlockLayout",
};

const MULTIVIEW = 4439;
/** The feature that a stage needs to take part in multiview. */
export const MULTIVIEW_IN: Partial<Record<StageName, string>> = {
  tessellationEvaluation: "multiviewTessellationShader",
  geometry: "multiviewGeometryShader",
  mesh: "multiviewMeshShader",
};
const PRIMITIVE_SHADING_RATE = 4432;

/** How the features for indexing an array of descriptors call each kind. */
const ARRAY_OF: Readonly<Record<string, string>> = {
  SAMPLER: "SampledImage",
  COMBINED_IMAGE_SAMPLER: "SampledImage",
  SAMPLED_IMAGE: "SampledImage",
  STORAGE_IMAGE: "StorageImage",
  UNIFORM_TEXEL_BUFFER: "UniformTexelBuffer",
  STORAGE_TEXEL_BUFFER: "StorageTexelBuffer",
  UNIFORM_BUFFER: "UniformBuffer",
  STORAGE_BUFFER: "StorageBuffer",
  INPUT_ATTACHMENT: "InputAttachment",
};

/** The types that a type is made of, itself included. What a pointer in it leads to is not. */
function partsOf(module: SpirvModule, type: number): Set<number> {
  const parts = new Set([type]);
  for (const id of parts) {
    const { op, operands = [] } = module.definitions.get(id) ?? {};
    if (op === Op.TypeStruct) { for (const member of operands) parts.add(member); }
    else if (op === Op.TypeVector || op === Op.TypeMatrix || op === Op.TypeArray || op === Op.TypeRuntimeArray) {
      parts.add(operands[0]);
    }
  }
  return parts;
}

function smallDataFeatures(module: SpirvModule, storage: number, type: number): string[] {
  if (!SMALL_DATA[storage]) return [];
  const parts = [...partsOf(module, type)];
  const isBuffer = parts.some((id) => module.decoration(id, Decoration.BufferBlock) !== undefined);
  return parts.flatMap((id) => {
    const { op, operands = [] } = module.definitions.get(id) ?? {};
    if (op !== Op.TypeInt && op !== Op.TypeFloat) return [];
    return SMALL_DATA[isBuffer ? Storage.StorageBuffer : storage][operands[0]] ?? [];
  });
}

/** Each width, operation and kind of memory has a feature of its own. */
function atomicFeature(module: SpirvModule, op: number, pointer: number): string | undefined {
  const { storage, target = 0 } = module.pointerType(pointer) ?? {};
  const { op: type, operands: [width] = [] } = module.definitions.get(target) ?? {};
  const isShared = storage === Storage.Workgroup || storage === Storage.TaskPayload;
  const memory = storage === Storage.Image ? "Image" : isShared ? "Shared" : "Buffer";
  if (type === Op.TypeInt) return width === 64 ? `shader${memory}Int64Atomics` : undefined;
  if (type !== Op.TypeFloat || !(memory === "Image" ? [32] : [16, 32, 64]).includes(width)) return undefined;
  const operation = op === Op.AtomicFAdd ? "Add" : op === Op.AtomicFMin || op === Op.AtomicFMax ? "MinMax" : "s";
  return `shader${memory}Float${width}Atomic${operation}`;
}

const isAtomic = (op: number) =>
  (op >= Op.AtomicLoad && op <= Op.AtomicXor) || op === Op.AtomicFAdd || op === Op.AtomicFMin || op === Op.AtomicFMax;

/** What a module `needs`, and what it `prefers`: features that compilers, validation and drivers let it do without. */
export function impliedFeatures(
  module: SpirvModule,
  stages: readonly StageName[],
  descriptors: readonly Descriptor[],
): { needs: Set<string>; prefers: Set<string> } {
  const needs: (string | undefined)[] = module.extensions.map((name) => BY_EXTENSION.get(name));
  const prefers: (string | undefined)[] = module.capabilities.map((capability) => BESIDE_CAPABILITY[capability]);
  if (module.capabilities.includes(MULTIVIEW)) prefers.push(...stages.map((stage) => MULTIVIEW_IN[stage]));
  for (const { id, storage, type } of module.variables) {
    needs.push(...smallDataFeatures(module, storage, type));
    if (module.decoration(id, Decoration.Index) === 1) prefers.push("dualSrcBlend");
    if (module.decoration(id, Decoration.BuiltIn) === PRIMITIVE_SHADING_RATE) {
      needs.push("primitiveFragmentShadingRate");
    }
  }
  for (const { op, operands: [storage, target] } of module.definitions.values()) {
    if (op !== Op.TypePointer || storage !== Storage.PhysicalStorageBuffer) continue;
    prefers.push(...smallDataFeatures(module, Storage.StorageBuffer, target));
  }
  const arrays = new Map(
    descriptors.filter(({ binding }) => binding.count !== 1).map(({ variable, binding }) => [variable, binding.kind]),
  );
  for (const instruction of module.code) {
    const { op, operands } = instruction;
    if (isAtomic(op)) needs.push(atomicFeature(module, op, references(instruction)[0]));
    const kind = op === Op.AccessChain ? ARRAY_OF[arrays.get(operands[2]) ?? ""] : undefined;
    if (!kind || literalOf(module, operands[3]) !== undefined) continue;
    // An index that differs between invocations is easily left unmarked, or marked without the capability.
    prefers.push(`shader${kind}ArrayDynamicIndexing`, `shader${kind}ArrayNonUniformIndexing`);
  }
  const known = (names: (string | undefined)[]) => new Set(names.filter((name) => name !== undefined));
  return { needs: known(needs), prefers: known(prefers) };
}
