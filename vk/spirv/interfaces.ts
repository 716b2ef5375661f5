/** Finds what an entry point takes from vertex buffers or the stage before it, and what it hands on. */

import { evaluate } from "../shader_data/formula.ts";
import type { EntryPoint, ScalarName, StageName, Varying } from "../shader_data/shader.ts";
import { scalarSize } from "../shader_data/sizes.ts";
import { Op } from "./binary.ts";
import { formulaOf } from "./constants.ts";
import type { Layouts } from "./layouts.ts";
import { Decoration, type Entry, type SpirvModule, Storage, type Variable } from "./module.ts";

const MAX_PARTS = 4096;
const GEOMETRY_PASSTHROUGH = 5251;

/** The stages whose inputs, and whose outputs, are arrays with an element for each vertex. */
const ARRAYED: Readonly<Record<number, readonly StageName[]>> = {
  [Storage.Input]: ["tessellationControl", "tessellationEvaluation", "geometry"],
  [Storage.Output]: ["tessellationControl", "mesh"],
};
const TAKES_VARYINGS: readonly StageName[] = [...ARRAYED[Storage.Input], "fragment"];

/** Cuts variables into one part for each location. */
class Parts {
  readonly list: Varying[] = [];
  /** Whether an array's length is a specialization constant, so that the list may be wrong. */
  isOpen = false;
  #location: number | undefined;
  #count = 0;

  constructor(readonly module: SpirvModule, readonly layouts: Layouts, stage: StageName, variables: Variable[]) {
    for (const { id, storage, type } of variables) {
      const has = (decoration: number) => module.decoration(id, decoration) !== undefined;
      if (has(Decoration.BuiltIn)) continue;
      const { op, operands } = module.definition(type);
      const isArrayed = has(Decoration.PerVertex) || (ARRAYED[storage].includes(stage) && !has(Decoration.Patch));
      this.#location = module.decoration(id, Decoration.Location);
      const own = isArrayed && op === Op.TypeArray ? operands[0] : type;
      this.#add(module.nameOf(id), own, module.decoration(id, Decoration.Component));
    }
    this.list.sort((a, b) => a.location - b.location);
  }

  #add(path: string, type: number, component: number | undefined): void {
    const { module, layouts } = this, { op, operands } = module.definition(type);
    if (++this.#count > MAX_PARTS) module.fail("it has thousands of inputs or outputs");
    if (op === Op.TypeStruct) {
      return operands.forEach((member, index) => {
        if (module.decoration(type, Decoration.BuiltIn, index) !== undefined) return;
        this.#location = module.decoration(type, Decoration.Location, index) ?? this.#location;
        const isWrapper = /^_(MatrixStorage|Array)_/.test(module.nameOf(type));
        const name = isWrapper
          ? path
          : [path, module.nameOf(type, index) || `member${index}`].filter(Boolean).join(".");
        this.#add(name, member, module.decoration(type, Decoration.Component, index));
      });
    }
    if (op === Op.TypeArray || op === Op.TypeMatrix) {
      const length = op === Op.TypeArray ? formulaOf(module, operands[1]) : operands[1];
      this.isOpen ||= typeof length !== "number";
      for (let index = evaluate(length ?? 0); index > 0; index--) this.#add(path, operands[0], component);
      return;
    }
    const location = this.#location;
    if (location === undefined) return;
    const part = layouts.type(type);
    const scalar: ScalarName = "scalar" in part ? part.scalar : "u64",
      length = part.kind === "vector" ? part.length : 1;
    const name = path.replace(/^.*\./, "") || `location${location}`;
    this.list.push({
      name,
      ...path.includes(".") && { path },
      location,
      ...component && { component },
      scalar,
      length,
    });
    this.#location = location + Math.ceil(scalarSize(scalar) * length / 16);
  }
}

/** The inputs and outputs of `entry`, which uses the ids in `used`. */
export function readInterface(
  module: SpirvModule,
  layouts: Layouts,
  entry: Entry,
  stage: StageName,
  used: Set<number>,
): Pick<EntryPoint, "inputs" | "stageInputs" | "stageOutputs"> {
  if (stage !== "vertex" && stage !== "mesh" && !TAKES_VARYINGS.includes(stage)) return {};
  const partsOf = (storage: number, onlyUsed: boolean) => {
    const variables = module.variables.filter((variable) =>
      variable.storage === storage && entry.interface.includes(variable.id) && (!onlyUsed || used.has(variable.id))
    );
    return new Parts(module, layouts, stage, variables);
  };
  const inputs = partsOf(Storage.Input, stage !== "vertex"), outputs = partsOf(Storage.Output, stage === "fragment");
  return {
    ...stage === "vertex"
      ? { inputs: inputs.list }
      : inputs.list.length > 0 && !inputs.isOpen && { stageInputs: inputs.list },
    ...!outputs.isOpen && !module.capabilities.includes(GEOMETRY_PASSTHROUGH) && { stageOutputs: outputs.list },
  };
}
