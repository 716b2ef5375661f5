/** Describes an entry point: its stage, push constants, inputs, outputs and workgroup size. */

import { InputError } from "../../ffi/errors.ts";
import { evaluate } from "../shader_data/formula.ts";
import type { EntryPoint, Formula, StageName } from "../shader_data/shader.ts";
import { Op } from "./binary.ts";
import { formulaOf, product, sum } from "./constants.ts";
import { readInterface } from "./interfaces.ts";
import type { Layouts } from "./layouts.ts";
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
const MAX_SHARED_TYPES = 1000;

function pushConstants(module: SpirvModule, layouts: Layouts, used: Set<number>): Partial<EntryPoint> {
  const [variable, another] = module.variables.filter(({ id, storage }) =>
    storage === Storage.PushConstant && used.has(id)
  );
  if (!variable) return {};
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
  if (block.name !== "EntryPointParams") return { pushConstants: block };
  const lone = block.members.length === 1 && first.offset === 0 ? first.type : block;
  return { pushConstants: lone.kind === "struct" ? lone : block, pushesParameters: true };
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

/** The bytes of an entry point's shared variables, with no padding. Blocks are left out, since they overlay each other. */
function sharedMemory(module: SpirvModule, used: Set<number>): Pick<EntryPoint, "sharedBytes"> {
  let steps = 0;
  const bytesOf = (type: number): Formula => {
    if (++steps > MAX_SHARED_TYPES) return 0;
    const { op, operands = [] } = module.definitions.get(type) ?? {};
    if (op === Op.TypeInt || op === Op.TypeFloat) return operands[0] >>> 3;
    if (op === Op.TypeVector || op === Op.TypeMatrix) return product(bytesOf(operands[0]), operands[1] ?? 0);
    if (op === Op.TypeArray) return product(bytesOf(operands[0]), formulaOf(module, operands[1]));
    const isStruct = op === Op.TypeStruct && module.decoration(type, Decoration.Block) === undefined;
    return isStruct ? operands.map(bytesOf).reduce(sum, 0) : 0;
  };
  const sharedBytes = module.variables.filter(({ id, storage }) => storage === Storage.Workgroup && used.has(id))
    .map(({ type }) => bytesOf(type)).reduce(sum, 0);
  return sharedBytes && Number.isFinite(evaluate(sharedBytes)) ? { sharedBytes } : {};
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
  return {
    name: entry.name,
    stage,
    ...pushConstants(module, layouts, used),
    ...readInterface(module, layouts, entry, stage, used),
    ...(["compute", "task", "mesh"].includes(stage)
      ? { ...workgroup(module, entry), ...sharedMemory(module, used) }
      : {}),
  };
}
