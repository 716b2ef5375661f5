/** Tells the members of a block that an entry point reads from those that it only declares. */

import { Op, readBinary } from "./binary.ts";
import { literalOf } from "./constants.ts";
import { Decoration, references, SpirvModule, Storage, type Variable } from "./module.ts";

/** The offsets of the members that an entry point never touches, in a binding or else in its push constants. */
export function untouchedOffsets(
  code: string,
  entryName: string,
  place?: { readonly set: number; readonly binding: number },
): Set<number> {
  const module = new SpirvModule(readBinary(Uint8Array.fromBase64(code), entryName), entryName);
  const entry = module.entries.find(({ name }) => name === entryName)!, used = module.usedBy(entry);
  const isWanted = ({ id, storage }: Variable) =>
    place === undefined
      ? storage === Storage.PushConstant
      : module.decoration(id, Decoration.Binding) === place.binding &&
        (module.decoration(id, Decoration.DescriptorSet) ?? 0) === place.set;
  const [variable, alias] = module.variables.filter((one) => used.has(one.id) && isWanted(one));
  const type = variable && module.definition(variable.type);
  if (alias || type?.op !== Op.TypeStruct) return new Set();
  const untouched = new Set(type.operands.keys());
  for (const instruction of module.instructionsOf(entry)) {
    if (!references(instruction).includes(variable.id)) continue;
    const member = instruction.op === Op.AccessChain ? literalOf(module, instruction.operands[3]) : undefined;
    if (member === undefined) return new Set();
    untouched.delete(member);
  }
  return new Set([...untouched].map((member) => module.decoration(variable.type, Decoration.Offset, member)!));
}
