/**
 * Shares the thread with the rest of the program.
 *
 * Deno looks at its sockets when the thread is idle, and otherwise only on every 61st task. So `setImmediate` leaves a
 * server waiting, and a promise that is already settled leaves everything waiting. A turn is a moment of real idleness.
 */

import { sleep } from "../ffi/sleep.ts";

/** How long work may go on between turns. A turn takes about 0.1 ms, which this keeps to a few percent. */
export const WORK_MS = 4;
/** Long enough for the thread to fall idle before it is over. */
const TURN_MS = 0.01;
/** A wait blocks for this long before it turns to polling: the driver wakes us sooner than a poll would notice. */
export const BLOCK_NS = 1_000_000n;

let lastTurn = 0;
const noteTurn = (): void => void (lastTurn = performance.now());

/** Whether the rest of the program has been kept waiting long enough. */
export function isTurnDue(now: number = performance.now()): boolean {
  return now - lastTurn >= WORK_MS;
}

/** Lets I/O, timers, messages and signals be served, for at least some milliseconds. */
export function giveTurn(milliseconds: number = 0): Promise<void> {
  return sleep(Math.max(milliseconds, TURN_MS)).then(noteTurn);
}

/** How long to pause before asking again, after waiting so long. It makes a wait about 3% longer on average. */
export function pollingPause(waited: number): number {
  return Math.min(waited / 16, 2);
}

/** Each with the time at which it began. */
const polls = new Map<(waited: number) => boolean, number>();
let isPolling = false;

/** Whether anything is being waited for. */
export function hasPolls(): boolean {
  return polls.size > 0;
}

/** Calls `isOver` between turns until it says yes. It must not throw. However many there are, they share their turns. */
export function pollUntil(isOver: (waited: number) => boolean, since: number): void {
  polls.set(isOver, since);
  if (!isPolling) pollAll();
}

async function pollAll(): Promise<void> {
  isPolling = true;
  while (polls.size > 0) {
    let latest = 0;
    for (const since of polls.values()) latest = Math.max(latest, since);
    await giveTurn(pollingPause(performance.now() - latest));
    const now = performance.now();
    for (const [isOver, since] of polls) if (isOver(now - since)) polls.delete(isOver);
  }
  isPolling = false;
}
