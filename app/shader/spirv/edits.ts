/** Small changes to a compiled module. */

import { type Binary, type Instruction, Op, readString, stringOperands } from "./binary.ts";
import { Storage } from "./module.ts";

const SOURCE_HLSL = 5;

/**
 * Drops what records the source and the tools. Validators of Vulkan 1.3's age reject source languages that are newer
 * than they are, Slang among them. HLSL's mark stays, since it tells how to read the matrices.
 */
export function withoutSource(binary: Binary): Binary {
  const dropped: number[] = [Op.Source, Op.SourceContinued, Op.SourceExtension, Op.ModuleProcessed];
  const instructions = binary.instructions.filter(({ op, operands }) =>
    !dropped.includes(op) || (op === Op.Source && operands[0] === SOURCE_HLSL)
  );
  return { ...binary, instructions };
}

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
