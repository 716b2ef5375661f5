/**
 * Finds the stride of a GLSL buffer reference: its block's size, rounded up to its `buffer_reference_align`. SPIR-V
 * records neither, but the code gives them away by the alignment of its loads and by what it adds to addresses.
 */

import { roundUp } from "../shader_data/sizes.ts";
import { type Instruction, Op } from "./binary.ts";
import { literalOf } from "./constants.ts";
import { Decoration, type SpirvModule } from "./module.ts";

const DEFAULT_ALIGNMENT = 16;
const ALIGNMENTS = Array.from({ length: 13 }, (_, power) => 2 ** power);
const ALIGNED = 2;
const TRACED: readonly number[] = [Op.AccessChain, Op.ConvertPtrToU, Op.IAdd, Op.ISub, Op.IMul];

interface Evidence {
  /** The bounds on the alignment. */
  least: number;
  most: number;
  /** What constant indices add to an address, and what other indices are multiplied by. */
  readonly steps: number[];
  readonly factors: number[];
}

function gather(module: SpirvModule, block: number): Evidence {
  const evidence: Evidence = { least: 1, most: Infinity, steps: [], factors: [] };
  const results = new Map<number, Instruction>();
  const isReference = (id: number) => module.pointerType(id)?.target === block;
  const source = (id: number, ...ops: number[]) => ops.includes(results.get(id)?.op!) ? results.get(id)!.operands : [];
  for (const instruction of module.code) {
    const { op, operands } = instruction;
    if (TRACED.includes(op)) results.set(operands[1], instruction);
    else if (op === Op.Load || op === Op.Store) {
      const [pointer, flags, alignment] = op === Op.Load ? operands.slice(2) : [operands[0], ...operands.slice(2)];
      const [, , base, member, ...deeper] = source(pointer, Op.AccessChain);
      if (!(flags & ALIGNED) || !(alignment > 0) || !isReference(base)) continue;
      // An access is aligned as its block is, unless its own offset allows less.
      evidence.least = Math.max(evidence.least, alignment);
      const offset = module.decoration(block, Decoration.Offset, literalOf(module, member));
      if (deeper.length === 0 && offset! % (alignment * 2) === 0) evidence.most = Math.min(evidence.most, alignment);
    } else if (op === Op.ConvertUToPtr && isReference(operands[1])) {
      const [, , address, step] = source(operands[2], Op.IAdd, Op.ISub);
      if (!isReference(source(address, Op.ConvertPtrToU)[2])) continue;
      const [constant, factor] = [literalOf(module, step), literalOf(module, source(step, Op.IMul)[3])];
      if (constant) evidence.steps.push(Math.abs(constant | 0));
      if (factor) evidence.factors.push(factor);
    }
  }
  return evidence;
}

/** The stride of the block with this id, which ends at `size`. 0 if the code steps by one of several that would fit. */
export function referenceStride(module: SpirvModule, block: number, size: number): number {
  const { least, most, steps, factors } = gather(module, block);
  const possible = ALIGNMENTS.filter((alignment) => alignment >= least && alignment <= Math.max(least, most));
  const strides = (alignments: number[]) => [...new Set(alignments.map((alignment) => roundUp(size, alignment)))];
  const shown = factors.find((factor) => factor >= size && factor % least === 0);
  if (shown !== undefined) return shown;
  const fitting = possible.filter((alignment) => steps.every((step) => step % roundUp(size, alignment) === 0));
  // Where the code never steps, or does so by bytes of its own choice, any stride that keeps the alignment is right.
  if (steps.length === 0 || fitting.length === 0) return roundUp(size, least);
  const usual = fitting.filter((alignment) => alignment <= DEFAULT_ALIGNMENT);
  const [stride, another] = strides(usual.length > 0 ? usual : fitting);
  return another === undefined ? stride : 0;
}
