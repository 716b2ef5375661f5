/**
 * Lays buffers out as DXC does. It follows std140 and std430 as Slang does, except that a vector needs only its
 * scalar's alignment as long as it does not straddle 16 bytes: a `float3` follows a `float` at offset 4.
 */

import { type Binary, type Instruction, Op } from "../../../vk/spirv/binary.ts";
import { Decoration, SpirvModule } from "../../../vk/spirv/module.ts";
import { decorate, withDecorations } from "./decorations.ts";

interface Extent {
  readonly size: number;
  readonly alignment: number;
  /** The size of its scalar, if it is a vector. */
  readonly scalar?: number;
}

const roundUp = (value: number, step: number) => Math.ceil(value / step) * step;

/** The module with DXC's offsets. Members with a `pinned` name have theirs from the source, and keep it. */
export function withDxcOffsets(binary: Binary, pinned: ReadonlySet<string>): Binary {
  const module = new SpirvModule(binary, "The compiler's output");
  const decorations: Instruction[] = [], extents = new Map<number, Extent>();
  const extentOf = (id: number) => extents.get(id) ?? { size: 8, alignment: 8 };

  function placeMembers(id: number, members: readonly number[]): Extent {
    const rule = /std(140|430)/.exec(module.nameOf(id))?.[1];
    const least = rule === "140" ? 16 : 1;
    let end = 0, alignment = least;
    for (const [index, type] of members.entries()) {
      const { size, scalar, alignment: own } = extentOf(type);
      const isArray = module.definition(type).op === Op.TypeArray;
      let offset = roundUp(end, scalar ?? (isArray ? Math.max(own, least) : own));
      if (scalar && (offset % 16) + Math.min(size, 16) > 16) offset = roundUp(offset, 16);
      if (!rule || pinned.has(module.nameOf(id, index))) offset = module.decoration(id, Decoration.Offset, index)!;
      decorations.push({ op: Op.MemberDecorate, operands: [id, index, Decoration.Offset, offset] });
      end = Math.max(end, offset + size);
      alignment = Math.max(alignment, own);
    }
    return { size: roundUp(end, alignment), alignment };
  }

  // A type is defined after those that it holds.
  for (const [id, { op, operands }] of module.definitions) {
    const stride = module.decoration(id, Decoration.ArrayStride);
    if (op === Op.TypeInt || op === Op.TypeFloat) {
      extents.set(id, { size: operands[0] / 8, alignment: operands[0] / 8 });
    } else if (op === Op.TypeVector) {
      const scalar = extentOf(operands[0]).size;
      extents.set(id, { size: scalar * operands[1], alignment: scalar * (operands[1] === 2 ? 2 : 4), scalar });
    } else if (op === Op.TypeStruct && module.decoration(id, Decoration.Offset, 0) !== undefined) {
      // Slang wraps every matrix in a struct. Another version that does not keeps its own layout.
      if (operands.some((type) => module.definitions.get(type)?.op === Op.TypeMatrix)) return binary;
      extents.set(id, placeMembers(id, operands));
    } else if ((op === Op.TypeArray || op === Op.TypeRuntimeArray) && stride !== undefined) {
      const element = extentOf(operands[0]);
      const step = /std(140|430)/.test(module.nameOf(operands[0])) ? element.size : stride;
      const length = op === Op.TypeArray ? module.definition(operands[1]).operands[1] : 0;
      decorations.push(decorate(id, Decoration.ArrayStride, step));
      extents.set(id, { size: step * length, alignment: element.alignment });
    }
  }
  return withDecorations(binary, decorations);
}
