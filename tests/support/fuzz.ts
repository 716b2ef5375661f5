/** Repeatable damage to sound files, for the tests of parsers. */

/** Gives an integer from 0 to below `limit`. */
export type Random = (limit: number) => number;

/** The same numbers for the same seed. */
export function seededRandom(seed: number): Random {
  return (limit) => Math.floor((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32 * limit);
}

/** A copy of `bytes` with a few of them changed, and now and then with a part cut out. */
export function mutate(bytes: Uint8Array, random: Random): Uint8Array {
  const copy = Uint8Array.from(bytes);
  for (let count = 1 + random(4); count > 0; count--) {
    const at = random(copy.length);
    copy[at] = [0, 255, random(256), copy[at] + 1, copy[at] - 1, copy[random(copy.length)]][random(6)];
  }
  if (random(8) > 0) return copy;
  const [start, end] = [random(copy.length + 1), random(copy.length + 1)].sort((a, b) => a - b);
  return copy.copyWithin(start, end).slice(0, copy.length - (end - start));
}
