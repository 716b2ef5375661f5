/** Puts the inputs and outputs of HLSL's entry points where DXC would. */

import { type Binary, type Instruction, Op } from "../../../vk/spirv/binary.ts";
import { Decoration, SpirvModule, Storage } from "../../../vk/spirv/module.ts";
import { decorate, withDecorations } from "./decorations.ts";

/** One input or output. */
export interface Varying {
  /** The name of its variable in the SPIR-V. */
  readonly name: string;
  readonly isOutput: boolean;
  readonly location: number;
  /** Whether it is one for a whole patch. */
  readonly isPatch: boolean;
  /** Whether it is interpolated with no regard to perspective. */
  readonly isOnScreen: boolean;
}

/** What the source says of one entry point. */
export interface Interface {
  readonly name: string;
  readonly varyings: readonly Varying[];
  /** Whether it is a domain shader that leaves the spacing to its hull shader. Slang would declare an equal one. */
  readonly leavesSpacing: boolean;
}

const SPACING_EQUAL = 1;
const NO_PERSPECTIVE = 13;

/** The module with these interfaces. */
export function withVaryings(binary: Binary, interfaces: readonly Interface[]): Binary {
  const module = new SpirvModule(binary, "The compiler's output");
  const decorations: Instruction[] = [], unspaced = new Set<number>();
  for (const entry of module.entries) {
    const { varyings = [], leavesSpacing } = interfaces.find(({ name }) => name === entry.name) ?? {};
    if (leavesSpacing) unspaced.add(entry.function);
    for (const { id, storage } of module.variables) {
      if (!entry.interface.includes(id) || module.decoration(id, Decoration.Location) === undefined) continue;
      const varying = varyings.find(({ name, isOutput }) =>
        name === module.nameOf(id) && isOutput === (storage !== Storage.Input)
      );
      if (varying) decorations.push(decorate(id, Decoration.Location, varying.location));
      if (varying?.isPatch) decorations.push(decorate(id, Decoration.Patch));
      if (varying?.isOnScreen) decorations.push(decorate(id, NO_PERSPECTIVE));
    }
  }
  const instructions = binary.instructions.filter(({ op, operands }) =>
    op !== Op.ExecutionMode || operands[1] !== SPACING_EQUAL || !unspaced.has(operands[0])
  );
  return withDecorations({ ...binary, instructions }, decorations);
}
