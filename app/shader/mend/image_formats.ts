/** Slang gives sampled integer images a format that it guesses, and Vulkan then leaves reading any other undefined. */

import { type Binary, type Instruction, Op } from "../../../vk/spirv/binary.ts";

const TYPE_FUNCTION = 33;
/** Operands of `OpTypeImage`, and their values for an image that is sampled and has no format. */
const [SAMPLED_AT, FORMAT_AT, SAMPLED, UNKNOWN] = [6, 7, 1, 0];
/** The types of which a module may declare no two alike. */
const UNIQUE: readonly number[] = [Op.TypeImage, Op.TypeSampledImage, TYPE_FUNCTION];

const hasGuess = ({ op, operands }: Instruction): boolean =>
  op === Op.TypeImage && operands[SAMPLED_AT] === SAMPLED && operands[FORMAT_AT] !== UNKNOWN;

/** Whether an operand of an instruction that follows the first type may be an image's type, or one made of that. */
function mayNameType(op: number, at: number): boolean {
  if (op === Op.TypeStruct || op === TYPE_FUNCTION) return at > 0;
  if (op === Op.TypeSampledImage || op === Op.TypeArray || op === Op.TypeRuntimeArray) return at === 1;
  return op === Op.TypePointer ? at === 2 : at === 0 || (op === Op.Function && at === 3);
}

/** The module with no format for any sampled image. Types that are then alike become one. */
export function withoutSampledFormats(binary: Binary): Binary {
  const first = binary.instructions.findIndex(({ op }) => op === Op.TypeImage);
  if (!binary.instructions.some(hasGuess)) return binary;
  const declared = new Map<string, number>(), merged = new Map<number, number>();
  const rest = binary.instructions.slice(first).flatMap((instruction): Instruction[] => {
    const { op } = instruction;
    const operands = instruction.operands.map((word, at) => mayNameType(op, at) ? merged.get(word) ?? word : word);
    if (hasGuess(instruction)) operands[FORMAT_AT] = UNKNOWN;
    if (!UNIQUE.includes(op)) return [{ op, operands }];
    const key = `${op} ${operands.slice(1)}`, twin = declared.get(key);
    if (twin === undefined) declared.set(key, operands[0]);
    else merged.set(operands[0], twin);
    return twin === undefined ? [{ op, operands }] : [];
  });
  const head = binary.instructions.slice(0, first)
    .filter(({ op, operands }) => (op !== Op.Name && op !== Op.Decorate) || !merged.has(operands[0]));
  return { ...binary, instructions: [...head, ...rest] };
}
