/** Which batches are sure to come before which. The real queue runs all in order, which would hide a missing wait. */

import type { Batch, Machine, SimulatedQueue } from "./machine.ts";

/** A semaphore with the value to wait for or to signal. That of a binary semaphore or a fence is ignored. */
export interface Point {
  semaphore: bigint;
  value: bigint;
}

type Clock = Map<SimulatedQueue, number>;

function merge(clock: Clock, batch: Batch | undefined): void {
  for (const [queue, serial] of batch?.after ?? []) clock.set(queue, Math.max(serial, clock.get(queue) ?? 0));
}

export function isAfter(later: Batch, earlier: Batch): boolean {
  return (later.after.get(earlier.queue) ?? 0) >= earlier.serial;
}

export class Ordering {
  /** Each timeline's signals so far, in rising order. Those without a batch came from the host. */
  readonly #timelines = new Map<bigint, { value: bigint; batch?: Batch }[]>();
  /** The batch that last signalled each binary semaphore and fence. */
  readonly #binaries = new Map<bigint, Batch | undefined>();
  /** What the host has seen finish, and so comes before all that it submits from now on. */
  readonly #host: Clock = new Map();
  #serial = 0;

  constructor(readonly machine: Machine) {}

  addSemaphore(semaphore: bigint, initialValue: bigint | undefined): void {
    this.#binaries.delete(semaphore);
    if (initialValue === undefined) this.#timelines.delete(semaphore);
    else this.#timelines.set(semaphore, [{ value: initialValue }]);
  }

  isTimeline(semaphore: bigint): boolean {
    return this.#timelines.has(semaphore);
  }

  /** Whether the signal that a timeline wait needs has reached the driver. */
  isSignalled({ semaphore, value }: Point): boolean {
    return this.#timelines.get(semaphore)!.at(-1)!.value >= value;
  }

  begin(queue: SimulatedQueue, waits: readonly Point[]): Batch {
    const after: Clock = new Map(this.#host);
    merge(after, this.machine.latest.get(queue));
    for (const wait of waits) merge(after, this.#signaller(wait));
    const batch = { queue, serial: ++this.#serial, after: after.set(queue, this.#serial) };
    this.machine.latest.set(queue, batch);
    return batch;
  }

  signal({ semaphore, value }: Point, batch?: Batch): void {
    if (this.isTimeline(semaphore)) this.#timelines.get(semaphore)!.push({ value, batch });
    else this.#binaries.set(semaphore, batch);
  }

  hostSaw(point: Point): void {
    merge(this.#host, this.#signaller(point));
  }

  hostSawIdle(queues: Iterable<SimulatedQueue>): void {
    for (const queue of queues) merge(this.#host, this.machine.latest.get(queue));
  }

  #signaller({ semaphore, value }: Point): Batch | undefined {
    const signals = this.#timelines.get(semaphore);
    if (!signals) return this.#binaries.get(semaphore);
    return signals[signals.findLastIndex((signal) => signal.value < value) + 1]?.batch;
  }
}
