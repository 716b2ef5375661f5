/** What the parts of a simulation share. */

import type { Native } from "../../../ffi/loader.ts";
import type { Hardware } from "./descriptions.ts";

/** By C name, what stands in for a command. It gets the next function towards the driver, then C's arguments. */
// deno-lint-ignore no-explicit-any
export type Hooks = Record<string, (call: Native, ...parameters: any[]) => any>;

/** A part of the simulation: hooks for some commands, or a function that picks one by the command's name. */
export type Part = Hooks | ((name: string) => Hooks[string] | undefined);

/** One of the simulated queues. */
export interface SimulatedQueue {
  readonly family: number;
  /** The driver's queue, which they all run on. */
  readonly real: bigint;
}

/** A buffer or an image. */
export interface Resource {
  readonly kind: "buffer" | "image";
  readonly exclusive: boolean;
  /** Whether it is a buffer or an image of linear tiling. */
  readonly linear: boolean;
  /** A buffer's bytes, or an image's levels times its layers. */
  readonly length: number;
  readonly layers: number;
  /** How problems call it. */
  label: string;
}

/** A command buffer. */
export interface Recording {
  readonly family: number;
  /** What it does to the simulation when it runs. */
  steps: ((batch: Batch) => void)[];
}

/** One `VkSubmitInfo`, or a present, on its way to a queue. */
export interface Batch {
  readonly queue: SimulatedQueue;
  /** Counts the batches of all queues. */
  readonly serial: number;
  /** For each queue, the serial of the last batch that is sure to come before this one, or is this one. */
  readonly after: ReadonlyMap<SimulatedQueue, number>;
}

export class Machine {
  readonly problems: string[] = [];
  readonly queues = new Map<bigint, SimulatedQueue>();
  readonly resources = new Map<bigint, Resource>();
  readonly swapchainImages = new Map<bigint, bigint[]>();
  readonly recordings = new Map<bigint, Recording>();
  /** The latest batch of each queue. */
  readonly latest = new Map<SimulatedQueue, Batch>();
  readonly memories = new Map<bigint, { type: number; size: number }>();
  readonly heapUsage: number[];

  constructor(readonly hardware: Hardware) {
    this.heapUsage = hardware.heaps.map(() => 0);
  }

  /** Notes something that the simulated hardware would not have put up with. A repeat is noted once. */
  problem(text: string): void {
    if (!this.problems.includes(text)) this.problems.push(text);
  }
}
