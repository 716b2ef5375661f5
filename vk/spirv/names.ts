/** Gives each binding and constant of a shader a name of its own. SPIR-V's names may be missing or repeated. */

import { HEAP, HEAP_VARIABLE } from "../shader_data/heap.ts";
import type { ShaderBinding, ShaderConstant } from "../shader_data/shader.ts";

/** Slang's name for the struct that it makes of an entry point's parameters. */
const PARAMETERS = /^entryPointParams\./;

/** `name`, with a number after it if it is taken. The result is added to `taken`. */
export function freeName(name: string, taken: Set<string>): string {
  let free = name;
  for (let suffix = 2; taken.has(free); suffix++) free = `${name}_${suffix}`;
  taken.add(free);
  return free;
}

/** The name that any binding has by its place. */
export function placeName({ set, binding }: { readonly set: number; readonly binding: number }): string {
  return `set${set}binding${binding}`;
}

/** A name without the struct that Slang puts around an entry point's parameters. */
export function shortName(name: string): string {
  return name.replace(PARAMETERS, "");
}

function withNames<Named extends { name: string }>(named: Named, name: string, others: readonly string[]): Named {
  const aliases = [...new Set(others)].filter((alias) => alias !== "" && alias !== name);
  return { ...named, name, ...aliases.length > 0 && { aliases } };
}

/**
 * A name that only one binding has stays. Otherwise each is called after its entry point, its block or its place, and
 * keeps the shared name as an alias, which serves in a pipeline that uses only one of them. One that has the name of a push
 * constant also goes by its place, for calls that take both.
 */
export function nameBindings(bindings: readonly ShaderBinding[], pushed: readonly string[]): ShaderBinding[] {
  const taken = new Set(bindings.map(({ name }) => name));
  const isMadeUp = ({ name, block }: ShaderBinding) => name === "globalParams" && block?.name === "GlobalParams";
  return bindings.map((binding) => {
    const { name, kind, usedBy, block } = binding, short = shortName(name);
    if (name === HEAP_VARIABLE) return withNames(binding, HEAP[kind]?.name ?? name, [name]);
    // One buffer may be declared several times, for each type that it is read as.
    const rivals = bindings.filter((other) =>
      other.name === name && (placeName(other) !== placeName(binding) || other.kind !== kind)
    );
    if (name !== "" && rivals.every(isMadeUp)) {
      return withNames(binding, name, [short, pushed.includes(name) ? placeName(binding) : ""]);
    }
    const choices = name === "" ? [] : [
      usedBy.length === 1 && rivals.every((rival) => !rival.usedBy.includes(usedBy[0])) && `${usedBy[0]}.${short}`,
      rivals.every((rival) => rival.block?.name !== block?.name) && block?.name,
    ];
    const choice = choices.find((one) => one && !taken.has(one)) || placeName(binding);
    return withNames(binding, freeName(choice, taken), [name, short]);
  });
}

/** One constant for each id. GLSL's `local_size_x_id` makes one with no name, which may share its id with a named one. */
export function nameConstants(declared: readonly ShaderConstant[]): ShaderConstant[] {
  const taken = new Set(declared.map(({ name }) => name));
  return [...Map.groupBy(declared, ({ id }) => id)].sort(([a], [b]) => a - b).map(([id, group]) => {
    const named = group.filter(({ name }) => name !== "");
    const own = named.findLast(({ name }) => declared.every((other) => other.name !== name || other.id === id));
    const name = own?.name ?? freeName(`constant${id}`, taken);
    return withNames(own ?? named.at(-1) ?? group[0], name, named.map(({ name }) => name));
  });
}
