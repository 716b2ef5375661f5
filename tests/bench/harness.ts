/** Measures our side and a peer in turns, so that both meet the same noise, and compares them round by round. */

import { LapilliError } from "../../ffi/errors.ts";

/** One side of a comparison, set up and waiting. */
export interface Side {
  sample(): Promise<number>;
  /** Ends the side, and describes the work that it did. Both sides must say the same. */
  finish(): Promise<string>;
  /** Ends the side if `finish` has not. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** A row of the table. Less is better in every unit. */
export interface Workload {
  name: string;
  /** The heading of its table in docs/performance.md. */
  group: string;
  unit: string;
  peerName: string;
  /** The highest ratio of ours to the peer's that meets the target. */
  target: number | ((peer: number) => number);
  ours(): Side | Promise<Side>;
  peer(): Side | Promise<Side>;
  /** The same calls through bare FFI. */
  floor?(): Side | Promise<Side>;
  /** How to find the bytes of JavaScript objects that an operation makes, and how many are the caller's own literals. */
  garbage?: { measure(): Promise<number>; allowed: number };
  rounds?: Rounds;
}

/** How many samples of each side are thrown away, and how many are then kept. */
export interface Rounds {
  warmUp: number;
  kept: number;
}

export interface Comparison {
  name: string;
  group: string;
  /** The peer's figure times the ratio. */
  ours: number;
  /** The median of the peer's samples. */
  peer: number;
  /** The median of the rounds' ratios. A busy machine slows both sides of a round alike, so this moves least. */
  ratio: number;
  target: number;
  met: boolean;
  unit: string;
  peerName: string;
  /** The distance between the quartiles, as a share of the median. */
  spread: { ours: number; peer: number };
  /** The ratio of bare FFI to the peer. */
  floor?: number;
  garbage?: { bytes: number; allowed: number };
  /** The lowest and the highest ratio of several runs. */
  range?: [number, number];
}

/** The value below which a share of the samples lie, interpolated. */
export function quantile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

function spreadOf(samples: number[]): number {
  const distance = quantile(samples, 0.75) - quantile(samples, 0.25);
  return distance === 0 ? 0 : distance / Math.abs(quantile(samples, 0.5));
}

export async function compare(workload: Workload): Promise<Comparison> {
  const { name, group, unit, peerName, rounds: { warmUp, kept } = { warmUp: 5, kept: 21 } } = workload;
  await using ourSide = await workload.ours();
  await using peerSide = await workload.peer();
  await using floorSide = await workload.floor?.();
  const sides = floorSide ? [ourSide, peerSide, floorSide] : [ourSide, peerSide];
  const samples = sides.map((): number[] => []), order = [...sides.keys()];
  for (let round = 0; round < warmUp + kept; round++) {
    // Whoever goes second finds the caches as the first left them, so the order alternates.
    for (const index of round % 2 === 0 ? order : order.toReversed()) {
      const value = await sides[index].sample();
      if (!Number.isFinite(value)) throw new LapilliError(`"${name}" gave a sample that is no number.`);
      if (round >= warmUp) samples[index].push(value);
    }
  }
  const garbage = workload.garbage && { bytes: await workload.garbage.measure(), allowed: workload.garbage.allowed };
  const [ourWork, peerWork] = await Promise.all(sides.map((side) => side.finish()));
  if (ourWork !== peerWork) {
    throw new LapilliError(`The sides of "${name}" did different work. Ours: ${ourWork}. ${peerName}: ${peerWork}.`);
  }

  const [ratio, , floor] = samples.map((own) => quantile(own.map((value, round) => value / samples[1][round]), 0.5));
  const peer = quantile(samples[1], 0.5), ours = peer * ratio;
  const target = typeof workload.target === "number" ? workload.target : workload.target(peer);
  const spread = { ours: spreadOf(samples[0]), peer: spreadOf(samples[1]) };
  return { name, group, ours, peer, ratio, target, met: ratio <= target, unit, peerName, spread, floor, garbage };
}

/** Of several runs of one workload, the one with the middle ratio. */
export function middleOf(runs: Comparison[]): Comparison {
  const sorted = runs.toSorted((a, b) => a.ratio - b.ratio);
  return runs.length === 1 ? runs[0] : { ...sorted[runs.length >> 1], range: [sorted[0].ratio, sorted.at(-1)!.ratio] };
}
