/** The counters of structured buffers. Slang puts each one binding after its buffer, whatever is there already. */

import { type Binary, type Instruction, Op, readString, stringOperands } from "../../../vk/spirv/binary.ts";
import { Decoration, SpirvModule } from "../../../vk/spirv/module.ts";
import { decorate, withDecorations } from "./decorations.ts";

/** Ends the name of a counter that we declare, where Slang's own have a dot, which no source can write. */
export const COUNTER_SUFFIX = "_counter_var";
const COUNTER = new RegExp(`^(.+)(\\.counter|${COUNTER_SUFFIX})$`);

/**
 * The module with each counter in its buffer's set: at the binding that is `given` for the buffer's name, else where it
 * is if that is free, else at the first free one.
 */
export function withCounterBindings(binary: Binary, given: ReadonlyMap<string, number> = new Map()): Binary {
  const module = new SpirvModule(binary, "The compiler's output");
  const places = module.variables.map(({ id }) => ({
    id,
    name: module.nameOf(id),
    set: module.decoration(id, Decoration.DescriptorSet),
    binding: module.decoration(id, Decoration.Binding),
  }));
  // Stated bindings are taken first, so that the other counters keep clear of them.
  const counters = places.flatMap((counter) => {
    const [, owner, ending] = COUNTER.exec(counter.name) ?? [];
    if (owner === undefined || counter.binding === undefined) return [];
    const isOurs = ending === COUNTER_SUFFIX;
    const buffer = places.find(({ name }) => name === (isOurs ? owner : `${owner}.elements`));
    if (!buffer && !isOurs) return [];
    counter.set = buffer?.set ?? counter.set;
    counter.binding = given.get(owner) ?? counter.binding;
    return [{ counter, isStated: given.has(owner) }];
  });
  if (counters.length === 0) return binary;
  const decorations = counters.flatMap(({ counter, isStated }) => {
    const clashes = () =>
      places.some((other) => other !== counter && other.set === counter.set && other.binding === counter.binding);
    for (let free = 0; !isStated && clashes(); free++) counter.binding = free;
    return [
      decorate(counter.id, Decoration.DescriptorSet, counter.set!),
      decorate(counter.id, Decoration.Binding, counter.binding!),
    ];
  });
  return withDecorations({ ...binary, instructions: binary.instructions.map(withDottedName) }, decorations);
}

function withDottedName(instruction: Instruction): Instruction {
  const { op, operands } = instruction, name = op === Op.Name ? readString(operands, 1).text : "";
  if (!name.endsWith(COUNTER_SUFFIX)) return instruction;
  return { op, operands: [operands[0], ...stringOperands(`${name.slice(0, -COUNTER_SUFFIX.length)}.counter`)] };
}
