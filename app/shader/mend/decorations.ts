/** Changes the decorations of a module. */

import { type Binary, type Instruction, Op } from "../../../vk/spirv/binary.ts";

/** The opcodes that declare types, which follow the decorations: `OpTypeVoid` to `OpTypeForwardPointer`. */
const [FIRST_TYPE, LAST_TYPE] = [19, 39];

/** `OpDecorate`, as `[id, decoration, value]`; the value is left out for one that takes none. */
export function decorate(...operands: number[]): Instruction {
  return { op: Op.Decorate, operands };
}

const keyOf = ({ op, operands }: Instruction) => `${op} ${operands.slice(0, op === Op.Decorate ? 2 : 3)}`;
const isDecoration = ({ op }: Instruction) => op === Op.Decorate || op === Op.MemberDecorate;

/** The module with these decorations, in place of any of the same kind on the same target. */
export function withDecorations(binary: Binary, decorations: readonly Instruction[]): Binary {
  const fresh = new Map(decorations.map((decoration) => [keyOf(decoration), decoration]));
  const kept = binary.instructions.filter((instruction) =>
    !isDecoration(instruction) || !fresh.has(keyOf(instruction))
  );
  const firstType = kept.findIndex(({ op }) => op >= FIRST_TYPE && op <= LAST_TYPE);
  return { ...binary, instructions: kept.toSpliced(firstType, 0, ...fresh.values()) };
}
