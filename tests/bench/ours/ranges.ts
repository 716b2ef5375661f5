/** The virtual allocator on the sequences of peers/vma.cpp. */

import { VirtualAllocator } from "../../../app/memory/virtual_allocator.ts";
import { nanoseconds, report, sampleWanted, serve, xorshift } from "../protocol.ts";

const STEPS = 200_000;

/** Pairs of a slot and a size: every slot once, then random ones. Sizes are log-uniform from 256 B to 1 MiB. */
function makePlan(live: number, rounded: boolean): Int32Array {
  const plan = new Int32Array(2 * (live + STEPS));
  for (let i = 0, state = 1; i < live + STEPS; i++) {
    const size = Math.floor(2 ** (8 + 12 * ((state = xorshift(state)) / 2 ** 32)));
    plan[2 * i] = i < live ? i : (state = xorshift(state)) % live;
    plan[2 * i + 1] = rounded ? (size + 255) & ~255 : size;
  }
  return plan;
}

/** Carries out the steps of a plan, and returns where the highest new range ended. */
function follow(plan: Int32Array, allocator: VirtualAllocator, handles: Int32Array): number {
  let highest = 0;
  for (let i = 0; i < plan.length; i += 2) {
    const slot = plan[i], size = plan[i + 1];
    if (handles[slot] !== 0) allocator.free(handles[slot]);
    handles[slot] = allocator.allocate(size, 256)!;
    highest = Math.max(highest, allocator.offsetOf(handles[slot]) + size);
  }
  return highest;
}

function ranges(live: number, { rounded = false, highWater = false }): string {
  const plan = makePlan(live, rounded);
  const allocator = new VirtualAllocator(2 ** 40);
  const handles = new Int32Array(live);
  const steps = plan.subarray(2 * live);
  let highest = follow(plan.subarray(0, 2 * live), allocator, handles);
  while (sampleWanted()) {
    const start = nanoseconds();
    highest = Math.max(highest, follow(steps, allocator, handles));
    report(highWater ? highest / 2 ** 20 : (nanoseconds() - start) / (2 * STEPS));
  }
  return `${allocator.count} ranges of ${allocator.used} bytes`;
}

await serve({
  ranges: (live) => ranges(live, {}),
  roundedRanges: (live) => ranges(live, { rounded: true }),
  highWater: (live) => ranges(live, { highWater: true }),
  roundedHighWater: (live) => ranges(live, { rounded: true, highWater: true }),
});
