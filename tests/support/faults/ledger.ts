/** Counts the Vulkan objects that a program creates and destroys, where the validation layer cannot be asked. */

import type { Intercept } from "../../../mod.ts";

export interface Ledger extends Intercept {
  /** The kinds of object that were not destroyed as often as they were created, such as `"Buffer: 1"`. */
  unbalanced(): string[];
}

/** The kind of object that a command creates or destroys. Sets and command buffers go with their pools. */
function effectOf(command: string): [kind: string, change: number] | undefined {
  const [, verb, kind] = command.match(/^vk(Create|Destroy|Allocate|Free)(\w+)/) ?? [];
  // GLFW creates surfaces, out of an intercept's sight.
  if (!verb || /^(DescriptorSets|CommandBuffers)$|Surface/.test(kind)) return undefined;
  return [
    /Pipelines/.test(kind) ? "Pipeline" : kind.replace(/2$/, ""),
    verb === "Create" || verb === "Allocate" ? 1 : -1,
  ];
}

export function ledger(): Ledger {
  const live = new Map<string, number>();
  const intercept: Intercept = (name, call) => {
    const effect = effectOf(name);
    if (!effect) return call;
    const [kind, change] = effect;
    return (...parameters) => {
      const result = call(...parameters);
      const counts = change > 0 ? result === 0 : parameters.at(-2) !== 0n;
      if (counts) live.set(kind, (live.get(kind) ?? 0) + change);
      return result;
    };
  };
  const unbalanced = () => [...live].filter(([, count]) => count !== 0).map(([kind, count]) => `${kind}: ${count}`);
  return Object.assign(intercept, { unbalanced });
}
