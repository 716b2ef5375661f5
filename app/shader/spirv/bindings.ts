/** Finds a module's descriptor bindings and specialization constants. */

import { evaluate } from "../../../vk/formula.ts";
import type { DescriptorKind, Formula, ShaderBinding, ShaderConstant } from "../../../vk/shader.ts";
import { Op } from "./binary.ts";
import { formulaOf, product } from "./constants.ts";
import { type Layouts, sourceName } from "./layouts.ts";
import { Decoration, type SpirvModule, Storage, type Variable } from "./module.ts";

const DIM_BUFFER = 5;
const DIM_SUBPASS_DATA = 6;
const NOT_SAMPLED = 2;
const MAX_DIMENSIONS = 16;

/** A binding, and what only the search for required features needs to know of it. */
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
  const name = module.nameOf(id) || (isBlock && sourceName(module.nameOf(type))) || `set${set}binding${binding}`;
  const membersAreReadOnly = isBlock &&
    module.definition(type).operands.every((_, index) => module.decoration(type, Decoration.NonWritable, index) === 0);
  const inputIndex = module.decoration(id, Decoration.InputAttachmentIndex);
  const details = isBlock ? { block: layouts.struct(type) } : inputIndex === undefined ? {} : { inputIndex };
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

/** The specialization constants that a module declares, by id. */
export function readConstants(module: SpirvModule, layouts: Layouts): ShaderConstant[] {
  const constants = new Map<number, ShaderConstant>();
  for (const [result, { op, operands }] of module.definitions) {
    const id = module.decoration(result, Decoration.SpecId);
    if (id === undefined || op < Op.SpecConstantTrue || op > Op.SpecConstant) continue;
    // GLSL's `local_size_x_id` makes a constant with no name, which may share its id with a named one.
    const name = module.nameOf(result);
    if (name || !constants.has(id)) {
      constants.set(id, { name: name || `constant${id}`, id, scalar: layouts.scalar(operands[0]) });
    }
  }
  return [...constants.values()].sort((a, b) => a.id - b.id);
}
