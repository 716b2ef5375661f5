/** Collects garbage at the worst moment: when the arguments have become bare addresses, and C has yet to read them. */

import type { Intercept } from "../../../mod.ts";

/** Needs `--v8-flags=--expose-gc`. */
export function collect(type: "major" | "minor" = "major"): void {
  (globalThis as unknown as { gc(options: object): void }).gc({ type });
}

/** A full collection takes milliseconds. What one call packs is young, so the cheap kind serves between the full ones. */
const FULL_EVERY = 997;
const seen = new Set<string>();
let calls = 0;

export const collecting: Intercept = (name, call) => (...parameters) => {
  collect(++calls % FULL_EVERY === 0 || !seen.has(name) ? "major" : "minor");
  seen.add(name);
  return call(...parameters);
};
