/** How large a model may be. Each limit is checked against what the file declares, before anything is made of it. */

import { InputError } from "../../../../mod.ts";

export const LIMITS = {
  "bytes of JSON": 500 * 2 ** 20,
  "bytes of files": 2 ** 32,
  "bytes of decompressed views": 2 ** 30,
  "numbers in accessors": 2 ** 28,
  "indices": 2 ** 28,
  "entries in one list": 1_000_000,
  "levels of nodes": 10_000,
  "objects": 2_000_000,
  "vertices to draw, with their morph targets and joints": 2 ** 30,
  "morph weights": 2 ** 24,
  "animated numbers": 2 ** 26,
  "lights": 1024,
  "textures": 16_384,
  "texels": 2 ** 31,
} as const;

export type Limit = keyof typeof LIMITS;

/** Throws unless `amount` is within a limit. `place` is the part of the file that asks for it. */
export function checkLimit(limit: Limit, amount: number, place: string): void {
  if (amount <= LIMITS[limit]) return;
  const [wanted, most] = [amount, LIMITS[limit]].map((number) => number.toLocaleString("en"));
  throw new InputError(`${place} makes ${wanted} ${limit}, but the limit is ${most}.`);
}

/** What one model has used of the limits. */
export class Budget {
  readonly #spent = new Map<Limit, number>();

  /** Adds to a total, and gives what it was before. */
  spend(limit: Limit, amount: number, place: string): number {
    const before = this.spent(limit);
    checkLimit(limit, before + amount, place);
    this.#spent.set(limit, before + amount);
    return before;
  }

  spent(limit: Limit): number {
    return this.#spent.get(limit) ?? 0;
  }
}
