/** The latest barriers of a recording that were for all memory. One that has done an access's work saves it another. */

import { ALL_COMMANDS, ANY_ACCESS, coversAccesses, coversStages, MEMORY_WRITE } from "./access.ts";

const MOST = 8, WORDS = 5;

export class Fences {
  /** When the latest one was that ordered everything. */
  fullTick = 0;
  /** For each: when it was, its source stages and writes, and its destination stages and accesses. */
  readonly #words = new Int32Array(MOST * WORDS);
  #length = 0;

  clear(): void {
    this.#length = this.fullTick = 0;
  }

  /** It takes the place of an equal one, or where there is no room, of the oldest. */
  add(tick: number, from: number, writes: number, to: number, accesses: number): void {
    const words = this.#words;
    let at = 0, oldest = 0;
    for (; at < this.#length; at += WORDS) {
      if (words[at + 1] === from && words[at + 2] === writes && words[at + 3] === to && words[at + 4] === accesses) {
        break;
      }
      if (words[at] < words[oldest]) oldest = at;
    }
    if (at === MOST * WORDS) at = oldest;
    else if (at === this.#length) this.#length += WORDS;
    words[at] = tick;
    words[at + 1] = from;
    words[at + 2] = writes;
    words[at + 3] = to;
    words[at + 4] = accesses;
    if (from & to & ALL_COMMANDS && writes & MEMORY_WRITE && (accesses & ANY_ACCESS) === ANY_ACCESS) {
      this.fullTick = tick;
    }
  }

  /** Whether one since `tick` has ordered what was done then before what is to be done now. */
  cover(tick: number, from: number, writes: number, to: number, accesses: number): boolean {
    const words = this.#words;
    for (let at = 0; at < this.#length; at += WORDS) {
      if (words[at] <= tick) continue;
      // Mostly it has the very bits that are asked for.
      if ((from & ~words[at + 1] | writes & ~words[at + 2] | to & ~words[at + 3] | accesses & ~words[at + 4]) === 0) {
        return true;
      }
      if (
        coversStages(words[at + 1], from) && coversAccesses(words[at + 2], writes) &&
        coversStages(words[at + 3], to) && coversAccesses(words[at + 4], accesses)
      ) return true;
    }
    return false;
  }
}
