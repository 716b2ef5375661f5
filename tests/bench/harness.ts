/** Measures our side and a peer in turns, so that both meet the same noise, and compares their medians. */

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
  unit: string;
  peerName: string;
  /** The highest ratio of ours to the peer's that meets the target. */
  target: number | ((peer: number) => number);
  ours(): Side | Promise<Side>;
  peer(): Side | Promise<Side>;
  rounds?: Rounds;
}

/** How many samples of each side are thrown away, and how many are then kept. */
export interface Rounds {
  warmUp: number;
  kept: number;
}

export interface Comparison {
  name: string;
  /** The median of our samples. */
  ours: number;
  /** The median of the peer's. */
  peer: number;
  ratio: number;
  target: number;
  met: boolean;
  unit: string;
  peerName: string;
  /** The distance between the quartiles, as a share of the median. */
  spread: { ours: number; peer: number };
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
  const { name, unit, peerName, rounds: { warmUp, kept } = { warmUp: 5, kept: 21 } } = workload;
  await using ourSide = await workload.ours();
  await using peerSide = await workload.peer();
  const sides = [ourSide, peerSide];
  const samples: number[][] = [[], []];
  for (let round = 0; round < warmUp + kept; round++) {
    // Whoever goes second finds the caches as the first left them, so the order alternates.
    for (const index of round % 2 === 0 ? [0, 1] : [1, 0]) {
      const value = await sides[index].sample();
      if (!Number.isFinite(value)) throw new LapilliError(`"${name}" gave a sample that is no number.`);
      if (round >= warmUp) samples[index].push(value);
    }
  }
  const [ourWork, peerWork] = [await ourSide.finish(), await peerSide.finish()];
  if (ourWork !== peerWork) {
    throw new LapilliError(`The sides of "${name}" did different work. Ours: ${ourWork}. ${peerName}: ${peerWork}.`);
  }

  const [ours, peer] = samples.map((values) => quantile(values, 0.5));
  const ratio = ours / peer;
  const target = typeof workload.target === "number" ? workload.target : workload.target(peer);
  const spread = { ours: spreadOf(samples[0]), peer: spreadOf(samples[1]) };
  return { name, ours, peer, ratio, target, met: ratio <= target, unit, peerName, spread };
}

const columns = (name: string, ...cells: string[]) =>
  name.padEnd(44) + cells.map((cell, index) => cell.padStart([19, 19, 9, 7, 8, 8][index])).join("");

export const HEADING: string = columns("workload", "ours (spread)", "peer (spread)", "peer", "ratio", "target");

export function formatRow({ name, ours, peer, ratio, target, met, unit, peerName, spread }: Comparison): string {
  const figure = (value: number, share: number) =>
    `${value.toFixed(value < 100 ? 1 : 0)} ${unit} (${Math.round(share * 100)}%)`;
  const figures = [figure(ours, spread.ours), figure(peer, spread.peer)];
  return columns(name, ...figures, peerName, ratio.toFixed(2), target.toFixed(2), met ? "met" : "MISSED");
}
