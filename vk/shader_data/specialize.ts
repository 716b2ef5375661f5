/** Gives the arrays in a block the lengths that specialization constants decide. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import { specialized } from "./formula.ts";
import type { DataStruct, DataType, Shader } from "./shader.ts";
import { endOf, overlaps, sizeOf } from "./sizes.ts";

/**
 * A block as `constants` make it; the same object if none of its lengths depends on them. Offsets and strides are fixed
 * when a shader is compiled, so an array that would run into what follows it is refused. Messages call the block `name`.
 */
export function specializeBlock(block: DataStruct, name: string, shader: Shader, constants: object = {}): DataStruct {
  const noRoom = (path: string, other: string) =>
    new UsageError(
      `In "${shader.name}", ${path} has a length from a specialization constant, and runs into ${other}: the compiler ` +
        "left it no room. Make it the last member of its block (in Slang, the only one), or give it no length.",
    );
  const visit = (type: DataType, path: string): DataType => {
    if (type.kind === "array") {
      const element = visit(type.element, `${path}[]`), { lengthFormula } = type;
      if (element === type.element && lengthFormula === undefined) return type;
      const length = lengthFormula === undefined ? type.length : specialized(lengthFormula, shader, constants);
      if (lengthFormula) checkWhole(`The length that the constants give ${path}`, length, 1, 2 ** 31 - 1);
      if (length !== 1 && sizeOf(element) > type.stride) throw noRoom(`${path}[]`, "the next element");
      return { ...type, element, length };
    }
    if (type.kind !== "struct") return type;
    const members = type.members.map((member) => ({ ...member, type: visit(member.type, `${path}.${member.name}`) }));
    const changed = members.filter((member, index) => member.type !== type.members[index].type);
    for (const member of changed) {
      const other = members.find((other) => other !== member && overlaps(member, other));
      if (other) throw noRoom(`${path}.${member.name}`, `${path}.${other.name}`);
    }
    return changed.length === 0 ? type : { ...type, members, size: endOf(members) };
  };
  return visit(block, name) as DataStruct;
}
