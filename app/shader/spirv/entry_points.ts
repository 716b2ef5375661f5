/** Describes an entry point: its stage, push constants, vertex inputs and workgroup size. */

import { InputError } from "../../../ffi/errors.ts";
import { evaluate } from "../../../vk/formula.ts";
import type { DataStruct, DataType, EntryPoint, StageName, VertexInput } from "../../../vk/shader.ts";
import { Op } from "./binary.ts";
import { formulaOf } from "./constants.ts";
import { type Layouts, scalarSize } from "./layouts.ts";
import { Decoration, type Entry, type SpirvModule, Storage } from "./module.ts";

/** By execution model. */
const STAGES: Record<number, StageName> = {
  0: "vertex",
  1: "tessellationControl",
  2: "tessellationEvaluation",
  3: "geometry",
  4: "fragment",
  5: "compute",
  5267: "task",
  5268: "mesh",
  5313: "rayGeneration",
  5314: "intersection",
  5315: "anyHit",
  5316: "closestHit",
  5317: "miss",
  5318: "callable",
  5364: "task",
  5365: "mesh",
};
const MODE_LOCAL_SIZE = 17;
const MODE_LOCAL_SIZE_ID = 38;
const BUILT_IN_WORKGROUP_SIZE = 25;
const MAX_INPUT_PARTS = 4096;

function pushConstants(module: SpirvModule, layouts: Layouts, used: Set<number>): DataStruct | undefined {
  const [variable, another] = module.variables.filter(({ id, storage }) =>
    storage === Storage.PushConstant && used.has(id)
  );
  if (!variable) return undefined;
  if (another) {
    throw new InputError(
      `An entry point of ${module.name} reads two blocks of push constants, "${module.nameOf(variable.id)}" and ` +
        `"${
          module.nameOf(another.id)
        }", and Vulkan allows one. Merge them; Slang's uniform parameters count as a block.`,
    );
  }
  const block = layouts.struct(variable.type);
  // Slang gathers an entry point's uniform parameters in a struct. A lone struct among them is the block itself.
  const [first] = block.members;
  const wraps = block.name === "EntryPointParams" && block.members.length === 1 && first.offset === 0;
  return wraps && first.type.kind === "struct" ? first.type : block;
}

function vertexInputs(module: SpirvModule, layouts: Layouts, entry: Entry): VertexInput[] {
  const inputs: VertexInput[] = [];
  let location = 0;
  let parts = 0;
  const add = (name: string, type: DataType): void => {
    if (++parts > MAX_INPUT_PARTS) module.fail("it has thousands of vertex inputs");
    if (type.kind === "struct") { for (const member of type.members) add(member.name, member.type); }
    else if (type.kind === "array") { for (let index = 0; index < type.length; index++) add(name, type.element); }
    else if (type.kind === "matrix") {
      const [count, length] = module.transposesMatrices ? [type.rows, type.columns] : [type.columns, type.rows];
      add(name, { kind: "array", length: count, stride: 0, element: { kind: "vector", scalar: type.scalar, length } });
    } else {
      const scalar = type.kind === "pointer" ? "u64" : type.scalar;
      const length = type.kind === "vector" ? type.length : 1;
      inputs.push({ name, location, scalar, length });
      location += Math.ceil(scalarSize(scalar) * length / 16);
    }
  };
  for (const { id, storage, type } of module.variables) {
    const first = module.decoration(id, Decoration.Location);
    if (storage !== Storage.Input || first === undefined || !entry.interface.includes(id)) continue;
    location = first;
    add(module.nameOf(id).replace(/^.*\./, "") || `location${first}`, layouts.type(type));
  }
  return inputs.sort((a, b) => a.location - b.location);
}

function workgroup(module: SpirvModule, entry: Entry): Pick<EntryPoint, "workgroupSize" | "workgroupFormulas"> {
  const fromConstants = ([a, b, c]: readonly number[]) => {
    const [x, y, z] = [a, b, c].map((id) => formulaOf(module, id));
    const workgroupSize = [evaluate(x), evaluate(y), evaluate(z)] as const;
    const isFixed = [x, y, z].every((side) => typeof side === "number");
    return isFixed ? { workgroupSize } : { workgroupSize, workgroupFormulas: [x, y, z] as const };
  };
  // A constant decorated as the built-in takes precedence over the execution mode.
  for (const [id, { op, operands }] of module.definitions) {
    const isComposite = op === Op.ConstantComposite || op === Op.SpecConstantComposite;
    if (isComposite && module.decoration(id, Decoration.BuiltIn) === BUILT_IN_WORKGROUP_SIZE) {
      return fromConstants(operands.slice(1));
    }
  }
  for (const { operands: [target, mode, ...size] } of module.modes) {
    if (target !== entry.function || size.length !== 3) continue;
    if (mode === MODE_LOCAL_SIZE) return { workgroupSize: [size[0], size[1], size[2]] };
    if (mode === MODE_LOCAL_SIZE_ID) return fromConstants(size);
  }
  return module.fail(`the entry point "${entry.name}" has no workgroup size`);
}

/** Describes `entry`, which uses the ids in `used`. */
export function readEntryPoint(module: SpirvModule, layouts: Layouts, entry: Entry, used: Set<number>): EntryPoint {
  const stage = STAGES[entry.model];
  if (!stage) {
    throw new InputError(
      `The entry point "${entry.name}" of ${module.name} has execution model ${entry.model}, which is no stage of a ` +
        `Vulkan pipeline. Compile it for Vulkan.`,
    );
  }
  const block = pushConstants(module, layouts, used);
  return {
    name: entry.name,
    stage,
    ...(block ? { pushConstants: block } : {}),
    ...(stage === "vertex" ? { inputs: vertexInputs(module, layouts, entry) } : {}),
    ...(["compute", "task", "mesh"].includes(stage) ? workgroup(module, entry) : {}),
  };
}
