/** Finds a module's descriptor bindings and specialization constants. */

import { evaluate } from "../shader_data/formula.ts";
import type { DescriptorKind, Formula, ShaderBinding, ShaderConstant } from "../shader_data/shader.ts";
import { Op } from "./binary.ts";
import { formulaOf, product } from "./constants.ts";
import { type Layouts, sourceName } from "./layouts.ts";
import { Decoration, type SpirvModule, Storage, type Variable } from "./module.ts";

const DIM_BUFFER = 5;
const DIM_SUBPASS_DATA = 6;
/** By `Dim`. */
const VIEW_TYPES = ["1D", "2D", "3D", "CUBE"] as const;
/** By `ImageFormat`, as GLSL spells them. */
const IMAGE_FORMATS =
  (" rgba32f rgba16f r32f rgba8 rgba8_snorm rg32f rg16f r11f_g11f_b10f r16f rgba16 rgb10_a2 rg16 rg8 " +
    "r16 r8 rgba16_snorm rg16_snorm rg8_snorm r16_snorm r8_snorm rgba32i rgba16i rgba8i r32i rg32i rg16i rg8i r16i r8i " +
    "rgba32ui rgba16ui rgba8ui r32ui rgb10_a2ui rg32ui rg16ui rg8ui r16ui r8ui r64ui r64i").split(" ");
const NOT_SAMPLED = 2;
const MAX_DIMENSIONS = 16;

/** A binding under the name that its module gives it, which may be empty or another's too. */
export interface Descriptor {
  readonly binding: Omit<ShaderBinding, "usedBy">;
  readonly variable: number;
  readonly writable: boolean;
}

function kindOf(module: SpirvModule, type: number, storage: number): DescriptorKind {
  const { op, operands } = module.definition(type);
  switch (op) {
    case Op.TypeSampler:
      return "SAMPLER";
    case Op.TypeAccelerationStructure:
      return "ACCELERATION_STRUCTURE_KHR";
    case Op.TypeSampledImage:
      return module.definition(operands[0]).operands[1] === DIM_BUFFER
        ? "UNIFORM_TEXEL_BUFFER"
        : "COMBINED_IMAGE_SAMPLER";
    case Op.TypeImage: {
      const [, dimension, , , , sampled] = operands;
      if (dimension === DIM_SUBPASS_DATA) return "INPUT_ATTACHMENT";
      if (dimension === DIM_BUFFER) return sampled === NOT_SAMPLED ? "STORAGE_TEXEL_BUFFER" : "UNIFORM_TEXEL_BUFFER";
      return sampled === NOT_SAMPLED ? "STORAGE_IMAGE" : "SAMPLED_IMAGE";
    }
    case Op.TypeStruct:
      // Before SPIR-V 1.3 a storage buffer was a uniform with a decoration.
      return storage === Storage.StorageBuffer || module.decoration(type, Decoration.BufferBlock) !== undefined
        ? "STORAGE_BUFFER"
        : "UNIFORM_BUFFER";
    default:
      return module.fail(`%${type} is bound and is no descriptor`);
  }
}

/** What a shader declares of an image or a texel buffer, which the view that it gets must match. */
function imageDetails(module: SpirvModule, type: number): Partial<ShaderBinding> {
  const outer = module.definition(type);
  const { op, operands } = outer.op === Op.TypeSampledImage ? module.definition(outer.operands[0]) : outer;
  const [texel, dimension, , arrayed, multisampled, sampled, format] = operands;
  if (op !== Op.TypeImage) return {};
  const { op: texelOp, operands: [, signed] } = module.definition(texel);
  const shape = VIEW_TYPES[dimension];
  return {
    ...shape && { viewType: arrayed && shape !== "3D" ? `${shape}_ARRAY` as const : shape },
    ...multisampled === 1 && { multisampled: true },
    sampledAs: texelOp === Op.TypeFloat ? "float" : signed ? "int" : "uint",
    ...sampled === NOT_SAMPLED && IMAGE_FORMATS[format] ? { storedAs: IMAGE_FORMATS[format] } : {},
  };
}

function describe(module: SpirvModule, layouts: Layouts, { id, storage, type }: Variable): Descriptor {
  let length: Formula = 1;
  for (let depth = 0;; depth++) {
    const { op, operands } = module.definition(type);
    if (op !== Op.TypeArray && op !== Op.TypeRuntimeArray) break;
    if (depth > MAX_DIMENSIONS) module.fail("its types nest without end");
    length = op === Op.TypeArray && length !== 0 ? product(length, formulaOf(module, operands[1])) : 0;
    type = operands[0];
  }
  const kind = kindOf(module, type, storage);
  const isBlock = kind === "UNIFORM_BUFFER" || kind === "STORAGE_BUFFER";
  const set = module.decoration(id, Decoration.DescriptorSet) ?? 0;
  const binding = module.decoration(id, Decoration.Binding) ?? 0;
  const name = module.nameOf(id) || (isBlock ? sourceName(module.nameOf(type)) : "");
  const membersAreReadOnly = isBlock &&
    module.definition(type).operands.every((_, index) => module.decoration(type, Decoration.NonWritable, index) === 0);
  const inputIndex = module.decoration(id, Decoration.InputAttachmentIndex);
  const details = isBlock
    ? { block: layouts.struct(type) }
    : { ...inputIndex !== undefined && { inputIndex }, ...imageDetails(module, type) };
  const count = typeof length === "number" ? { count: length } : { count: evaluate(length), countFormula: length };
  return {
    binding: { name, set, binding, kind, ...count, ...details },
    variable: id,
    writable: kind.startsWith("STORAGE") && module.decoration(id, Decoration.NonWritable) !== 0 && !membersAreReadOnly,
  };
}

/** The descriptors that a module declares, by set and binding. */
export function readDescriptors(module: SpirvModule, layouts: Layouts): Descriptor[] {
  const bound: number[] = [Storage.UniformConstant, Storage.Uniform, Storage.StorageBuffer];
  return module.variables
    .filter(({ storage }) => bound.includes(storage))
    .map((variable) => describe(module, layouts, variable))
    .sort(({ binding: a }, { binding: b }) => a.set - b.set || a.binding - b.binding);
}

/** The specialization constants that a module declares, under names that may be empty or repeated. */
export function readConstants(module: SpirvModule, layouts: Layouts): ShaderConstant[] {
  return [...module.definitions].flatMap(([result, { op, operands }]) => {
    const id = module.decoration(result, Decoration.SpecId);
    if (id === undefined || op < Op.SpecConstantTrue || op > Op.SpecConstant) return [];
    return [{ name: module.nameOf(result), id, scalar: layouts.scalar(operands[0]) }];
  });
}
