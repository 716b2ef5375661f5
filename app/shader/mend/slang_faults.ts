/** The invalid SPIR-V that Slang is known to write: mended where its meaning is plain, and refused otherwise. */

import { type Binary, type Instruction, Op } from "../../../vk/spirv/binary.ts";
import { Decoration, type Entry, SpirvModule, Storage } from "../../../vk/spirv/module.ts";
import { decorate, withDecorations } from "./decorations.ts";
import { withoutSampledFormats } from "./image_formats.ts";

const [VERTEX, HULL, DOMAIN, FRAGMENT, COMPUTE, TASK, MESH] = [0, 1, 2, 4, 5, 5364, 5365];
const [FLAT, SAMPLE] = [14, 17];
const SAMPLE_RATE_SHADING = 35;
const [POSITION, CULL_DISTANCE] = [0, 4];
/** Sampling with an implicit level, its sparse forms, `OpImageQueryLod`, and the derivatives. */
const DERIVING = new Set([87, 89, 91, 93, 105, 305, 307, 207, 208, 209, 210, 211, 212, 213, 214, 215]);
const OPAQUE: readonly number[] = [Op.TypeImage, Op.TypeSampler, Op.TypeSampledImage, Op.TypeAccelerationStructure];
const BOUND: readonly number[] = [Storage.UniformConstant, Storage.Uniform, Storage.StorageBuffer];

/** Whether a module must be compiled again for each entry point: these stages' built-ins get mixed up with others'. */
export function needsSplitting(binary: Binary): boolean {
  const models = binary.instructions.filter(({ op }) => op === Op.EntryPoint).map(({ operands }) => operands[0]);
  return models.length > 1 && models.some((model) => [HULL, TASK, MESH].includes(model));
}

/** The size of a scalar, a vector or a pointer; 0 for any other type. */
function plainSize(module: SpirvModule, type: number): number {
  const { op, operands } = module.definition(type);
  if (op === Op.TypeVector) return plainSize(module, operands[0]) * operands[1];
  return op === Op.TypePointer ? 8 : op === Op.TypeInt || op === Op.TypeFloat ? operands[0] / 8 : 0;
}

/** The module with the decorations and capabilities that Slang forgets, and without the formats that it guesses. */
export function withSlangMended(binary: Binary): Binary {
  const module = new SpirvModule(binary, "The compiler's output");
  const decorations: Instruction[] = [];

  // A ParameterBlock of one bare resource is a set of its own, but gets no binding, and may get no set.
  const bound = module.variables.filter(({ storage }) => BOUND.includes(storage));
  const sets = new Set(bound.map(({ id }) => module.decoration(id, Decoration.DescriptorSet)));
  for (const { id } of bound) {
    if (module.decoration(id, Decoration.Binding) === undefined) decorations.push(decorate(id, Decoration.Binding, 0));
    if (module.decoration(id, Decoration.DescriptorSet) !== undefined) continue;
    let set = 0;
    while (sets.has(set)) set++;
    sets.add(set);
    decorations.push(decorate(id, Decoration.DescriptorSet, set));
  }

  // `void*` becomes a pointer to `uint` with a stride of 0, which every real `uint*` then shares.
  for (const [id, { op, operands }] of module.definitions) {
    if (op !== Op.TypePointer || module.decoration(id, Decoration.ArrayStride) !== 0) continue;
    decorations.push(decorate(id, Decoration.ArrayStride, plainSize(module, operands[1]) || 1));
  }

  // Doubles cannot be interpolated.
  const fragmentInterface = module.entries.flatMap((entry) => entry.model === FRAGMENT ? entry.interface : []);
  for (const { id, storage, type } of module.variables) {
    if (storage !== Storage.Input || !fragmentInterface.includes(id)) continue;
    const { op, operands } = module.definition(type);
    if (plainSize(module, op === Op.TypeVector ? operands[0] : type) === 8) decorations.push(decorate(id, FLAT));
  }

  const isPerSample = module.variables.some(({ id }) => module.decoration(id, SAMPLE) !== undefined);
  const lacking = isPerSample && !module.capabilities.includes(SAMPLE_RATE_SHADING);
  const capabilities = lacking ? [{ op: Op.Capability, operands: [SAMPLE_RATE_SHADING] }] : [];
  const instructions = [...capabilities, ...binary.instructions];
  return withoutSampledFormats(withDecorations({ ...binary, instructions }, decorations));
}

function findEntryFault(module: SpirvModule, entry: Entry, deriving: ReadonlySet<number>): string | undefined {
  const used = module.usedBy(entry);
  const variables = module.variables.filter(({ id }) => used.has(id));
  if (variables.filter(({ storage }) => storage === Storage.PushConstant).length > 1) {
    return `"${entry.name}" uses two blocks of push constants, and Vulkan allows one. Its uniform parameters are ` +
      "one such block. Put all the values in one struct.";
  }
  if (![FRAGMENT, COMPUTE, TASK, MESH].includes(entry.model) && !used.isDisjointFrom(deriving)) {
    return `"${entry.name}" takes a derivative, which its stage has not. Use SampleLevel in place of Sample.`;
  }
  for (const { id, storage, type } of variables) {
    if (storage === Storage.Input && module.nameOf(type).startsWith("_Array_natural_matrix")) {
      return `Slang cannot read the input "${
        module.nameOf(id)
      }", which is a list of matrices. Pass their rows as vectors.`;
    }
    if (entry.model === VERTEX && storage === Storage.Input && module.decoration(id, Decoration.BuiltIn) === POSITION) {
      return `"${entry.name}" is a vertex shader that reads SV_Position. Give that input the semantic POSITION.`;
    }
    if (module.decoration(id, Decoration.BuiltIn) === CULL_DISTANCE && plainSize(module, type) > 0) {
      return `"${entry.name}" has an SV_CullDistance that is no array, which Slang gets wrong. Declare it as an array of floats.`;
    }
  }
  const unmarked = variables.find(({ id, storage, type }) => {
    if (module.decoration(id, Decoration.Location) === undefined) return false;
    if (module.decoration(id, Decoration.Patch) !== undefined) return false;
    const [, owner = entry.name] = /^entryPointParam_(\w+)/.exec(module.nameOf(id)) ?? [];
    if (entry.model === HULL) return owner !== entry.name;
    return entry.model === DOMAIN && storage === Storage.Input && module.definition(type).op !== Op.TypeArray;
  });
  return unmarked &&
    `Slang gives the patch constant "${module.nameOf(unmarked.id).replace(/^.*\./, "")}" of "${entry.name}" a wrong ` +
      'place. Pass the value with each control point, or compile the file with the language "hlsl".';
}

/** Why a module must not reach a driver, if it has a fault that is known. */
export function findSlangFault(binary: Binary): string | undefined {
  const module = new SpirvModule(binary, "The compiler's output");
  const deriving = new Set<number>(), locals = new Set<number>();
  let current = 0;
  for (const { op, operands } of binary.instructions) {
    if (op === Op.Function) current = operands[1];
    else if (DERIVING.has(op)) deriving.add(current);
    else if (op === Op.Variable && operands[2] !== Storage.UniformConstant) {
      const held = module.definitions.get(module.definition(operands[0]).operands[1]);
      if (held && OPAQUE.includes(held.op)) locals.add(operands[1]);
    } else if (op === Op.Store && locals.has(operands[0])) {
      return `The variable "${module.nameOf(operands[0])}" holds a texture or a sampler that is chosen at run time, ` +
        "which SPIR-V cannot store. Index an array of them, or sample in each branch.";
    }
  }
  return module.entries.map((entry) => findEntryFault(module, entry, deriving)).find(Boolean);
}
