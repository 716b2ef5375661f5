/** Small changes to a compiled module. */

import { type Binary, type Instruction, Op, readString, stringOperands } from "../../../vk/spirv/binary.ts";
import { Storage } from "../../../vk/spirv/module.ts";

/** Gives every entry point this name. */
export function withEntryPointName(binary: Binary, name: string): Binary {
  const instructions = binary.instructions.map(({ op, operands }) => {
    if (op !== Op.EntryPoint) return { op, operands };
    const rest = operands.slice(readString(operands, 2).end);
    return { op, operands: [operands[0], operands[1], ...stringOperands(name), ...rest] };
  });
  return { ...binary, instructions };
}

/** Starts every private and local variable at zero, as WebGL does. */
export function withZeroedVariables(binary: Binary): Binary {
  let bound = binary.bound;
  const zeros = new Map<number, number>();
  const instructions = binary.instructions.flatMap((instruction): Instruction[] => {
    const { op, operands } = instruction;
    if (op === Op.TypePointer && (operands[1] === Storage.Private || operands[1] === Storage.Function)) {
      zeros.set(operands[0], bound);
      return [instruction, { op: Op.ConstantNull, operands: [operands[2], bound++] }];
    }
    const zero = op === Op.Variable && operands.length === 3 ? zeros.get(operands[0]) : undefined;
    return [zero === undefined ? instruction : { op, operands: [...operands, zero] }];
  });
  return { ...binary, bound, instructions };
}

/** Lists the global variables in the interface of a module's only entry point, as SPIR-V 1.4 wants, and nothing else. */
export function withWholeInterface(binary: Binary): Binary {
  const globals = binary.instructions.filter(({ op, operands }) =>
    op === Op.Variable && operands[2] !== Storage.Function
  );
  const instructions = binary.instructions.map(({ op, operands }) => {
    if (op !== Op.EntryPoint) return { op, operands };
    return {
      op,
      operands: [...operands.slice(0, readString(operands, 2).end), ...globals.map(({ operands }) => operands[1])],
    };
  });
  return { ...binary, instructions };
}
