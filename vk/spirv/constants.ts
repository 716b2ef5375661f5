/** Reads the integer constants that give array lengths and workgroup sizes. */

import { InputError } from "../../ffi/errors.ts";
import { evaluate, OPERATIONS } from "../shader_data/formula.ts";
import type { Formula } from "../shader_data/shader.ts";
import { Op } from "./binary.ts";
import { Decoration, type SpirvModule } from "./module.ts";

const MAX_STEPS = 1000;

/** An operation, or its result where no specialization constant goes into it. */
function operation(opcode: number, operands: Formula[]): Formula {
  return operands.every((operand) => typeof operand === "number")
    ? evaluate({ opcode, operands })
    : { opcode, operands };
}

export function product(a: Formula, b: Formula): Formula {
  if (typeof a === "number" && typeof b === "number") return a * b;
  return a === 1 ? b : operation(Op.IMul, [a, b]);
}

export function sum(a: Formula, b: Formula): Formula {
  if (typeof a === "number" && typeof b === "number") return a + b;
  return a === 0 ? b : operation(Op.IAdd, [a, b]);
}

/** A constant as a number, or as a formula if it can be specialized. */
export function formulaOf(module: SpirvModule, constant: number): Formula {
  let steps = 0;
  const read = (id: number): Formula => {
    if (++steps > MAX_STEPS) module.fail(`the constant %${constant} depends on itself`);
    const { op, operands: [, first, ...rest] } = module.definition(id);
    const specializable = (value: number): Formula => {
      const constant = op >= Op.SpecConstantTrue ? module.decoration(id, Decoration.SpecId) : undefined;
      return constant === undefined ? value : { constant, default: value };
    };
    if (op === Op.Constant || op === Op.SpecConstant) return specializable(first ?? module.fail(`%${id} has no value`));
    if (op === Op.ConstantTrue || op === Op.SpecConstantTrue) return specializable(1);
    if (op === Op.ConstantFalse || op === Op.SpecConstantFalse || op === Op.ConstantNull) return specializable(0);
    if (op !== Op.SpecConstantOp) module.fail(`%${id} is no integer`);
    if (first === Op.CompositeExtract) return read(module.definition(rest[0]).operands[1 + rest[1]]);
    if (!OPERATIONS[first]) {
      throw new InputError(
        `${module.name} works out a size with SPIR-V opcode ${first}, which reflection cannot follow. ` +
          `Use integer arithmetic, or give the size a specialization constant of its own.`,
      );
    }
    return operation(first, rest.map(read));
  };
  return read(constant);
}

/** The value of a constant, with specialization at its defaults. */
export function integerConstant(module: SpirvModule, constant: number): number {
  return evaluate(formulaOf(module, constant));
}

/** The low word of an id, if it is a plain constant. */
export function literalOf(module: SpirvModule, id: number): number | undefined {
  const definition = module.definitions.get(id);
  return definition?.op === Op.Constant ? definition.operands[1] : undefined;
}
