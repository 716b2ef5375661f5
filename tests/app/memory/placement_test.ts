/** Holds the placement algorithms against a plain list of ranges, on seeded random sequences. */

import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { LinearAllocator } from "../../../app/memory/linear_allocator.ts";
import type { PlacedRange, Placement } from "../../../app/memory/placement.ts";
import { VirtualAllocator } from "../../../app/memory/virtual_allocator.ts";
import { UsageError } from "../../../ffi/errors.ts";

const GiB = 2 ** 30;

const capacities = fc.oneof(
  fc.integer({ min: 1, max: 5000 }),
  fc.constantFrom(1 << 20, 1_000_003, 4 * GiB - 1, 4 * GiB, 4 * GiB + 1, 24 * GiB + 12345, 2 ** 52),
);
const steps = fc.array(
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        /** The size is the capacity divided by 2 to the power of a tenth of this. */
        scale: fc.integer({ min: 0, max: 200 }),
        alignment: fc.constantFrom(1, 1, 3, 4, 12, 256, 1024, 65536, 8 * GiB),
      }),
    },
    { weight: 2, arbitrary: fc.record({ free: fc.nat() }) },
  ),
  { maxLength: 300, size: "max" },
);

/** Says what the algorithm promises about one request. `live` is in order of age; `offset` is missing on failure. */
type Rule = (live: PlacedRange[], capacity: number, size: number, alignment: number, offset?: number) => void;

const byOffset = (ranges: PlacedRange[]) => ranges.toSorted((a, b) => a.offset - b.offset);

function holds(create: (capacity: number) => Placement, rule: Rule): void {
  const property = fc.property(capacities, steps, (capacity, steps) => {
    const placement = create(capacity);
    const live: PlacedRange[] = [];
    for (const step of steps) {
      if ("free" in step) {
        if (live.length > 0) placement.free(live.splice(step.free % live.length, 1)[0].handle);
        continue;
      }
      const size = Math.ceil(capacity / 2 ** (step.scale / 10));
      const handle = placement.allocate(size, step.alignment);
      const offset = handle === undefined ? undefined : placement.offsetOf(handle);
      rule(live, capacity, size, step.alignment, offset);
      if (handle === undefined || offset === undefined) continue;
      assert.equal(offset % step.alignment, 0);
      assert.ok(offset >= 0 && offset + size <= capacity, "inside the range");
      assert.ok(live.every((other) => offset + size <= other.offset || other.offset + other.size <= offset), "apart");
      live.push({ handle, offset, size });
    }
    assert.deepEqual(placement.ranges(), byOffset(live));
    assert.equal(placement.count, live.length);
    assert.equal(placement.used, live.reduce((sum, { size }) => sum + size, 0));

    for (const { handle } of live) placement.free(handle);
    assert.equal(placement.used, 0);
    assert.equal(placement.offsetOf(placement.allocate(capacity)!), 0, "everything merged back");
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
}

Deno.test("VirtualAllocator keeps ranges apart and aligned, and fails only when no gap is clearly long enough", () => {
  holds((capacity) => new VirtualAllocator(capacity), (live, capacity, size, alignment, offset) => {
    if (offset !== undefined) return;
    let end = 0;
    for (const next of [...byOffset(live), { offset: capacity, size: 0 }]) {
      assert.ok(next.offset - end < (size + alignment) * 33 / 32, `missed the gap at ${end}`);
      end = next.offset + next.size;
    }
  });
});

for (const ring of [false, true]) {
  Deno.test(`LinearAllocator places after the newest allocation${ring ? ", and wraps as a ring" : ""}`, () => {
    holds((capacity) => new LinearAllocator(capacity, { ring }), (live, capacity, size, alignment, offset) => {
      const newest = live.at(-1) ?? { offset: 0, size: 0 };
      const next = Math.ceil((newest.offset + newest.size) / alignment) * alignment;
      const oldest = live[0]?.offset ?? 0;
      const wrapped = newest.offset < oldest;
      if (next + size <= (wrapped ? oldest : capacity)) assert.equal(offset, next);
      else assert.equal(offset, ring && !wrapped && size <= oldest ? 0 : undefined);
    });
  });
}

Deno.test("VirtualAllocator fills a hole before it raises the high-water mark, beyond 4 GiB too", () => {
  const allocator = new VirtualAllocator(20 * GiB + 7);
  const [, hole] = [5 * GiB + 1, 6 * GiB, 3].map((size) => allocator.allocate(size)!);
  allocator.free(hole);
  assert.equal(allocator.offsetOf(allocator.allocate(100, 256)!), 5 * GiB + 256);
  assert.equal(allocator.offsetOf(allocator.allocate(5 * GiB)!), 5 * GiB + 356);
  assert.equal(allocator.end, 11 * GiB + 4);
});

for (const Algorithm of [VirtualAllocator, LinearAllocator]) {
  Deno.test(`${Algorithm.name} refuses bad sizes and handles, and stays usable`, () => {
    for (const capacity of [0, -1, 1.5, NaN, 2 ** 53]) assert.throws(() => new Algorithm(capacity), UsageError);
    const allocator = new Algorithm(100);
    for (const bad of [0, -1, 0.5, NaN, Infinity]) {
      assert.throws(() => allocator.allocate(bad), UsageError);
      assert.throws(() => allocator.allocate(1, bad), UsageError);
    }
    assert.equal(allocator.allocate(2 ** 60), undefined);
    const freed = allocator.allocate(10)!;
    allocator.free(freed);
    const live = allocator.allocate(10)!;
    for (const handle of [freed, 0, -1, 0.5, NaN, 12345, undefined as unknown as number]) {
      assert.throws(() => allocator.free(handle), UsageError);
    }
    assert.deepEqual(allocator.ranges(), [{ handle: live, offset: 0, size: 10 }]);
  });
}
