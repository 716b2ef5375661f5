/** Custom pools and aliases. */

import assert from "node:assert/strict";
import { OutOfMemoryError } from "../../../app/memory/out_of_memory.ts";
import { UsageError } from "../../../ffi/errors.ts";
import { DISCRETE } from "../../support/hardware/mod.ts";
import { blockSizes, KiB, MiB, onHardware, RGBA } from "./fixtures.ts";

/** Where the next buffer goes once a full block of four has lost some of them. */
const CASES = [
  ["general", [1], 1],
  ["linear", [3], 3],
  ["linear", [0, 1], undefined],
  ["ring", [0], 0],
  ["ring", [1], undefined],
] as const;

Deno.test("each placement reuses the space that it should", () =>
  onHardware(undefined, (gpu) => {
    for (const [placement, freed, expected] of CASES) {
      using stack = new DisposableStack();
      const pool = stack.use(gpu.memory.createPool({ name: "four", blockSize: 4 * KiB, maxBlocks: 1, placement }));
      const create = () => stack.use(gpu.createBuffer({ size: KiB, pool }));
      const buffers = [create(), create(), create(), create()];
      for (const index of freed) buffers[index][Symbol.dispose]();
      if (expected === undefined) assert.throws(create, /MemoryPool "four" has blocks of 4 KiB/);
      else assert.equal(create().allocation!.offset, expected * KiB);
    }
  }));

Deno.test("a pool has its own blocks and intent, and they last as long as its resources", () =>
  onHardware(DISCRETE, (gpu) => {
    const pool = gpu.memory.createPool({ name: "results", blockSize: 100 * KiB, maxBlocks: 2, intent: "readback" });
    const buffers = [1, 2].map(() => gpu.createBuffer({ size: 60 * KiB, pool }));
    assert.throws(() => gpu.createBuffer({ size: 60 * KiB, pool }), OutOfMemoryError);
    assert.deepEqual(
      gpu.memory.report().blocks.map(({ role, pool, memoryType }) => [role, pool, memoryType]),
      [["pool", "results", 2], ["pool", "results", 2]],
    );
    pool[Symbol.dispose]();
    assert.throws(() => gpu.createBuffer({ size: 1, pool }), /after it was disposed/);
    assert.equal(new Uint8Array(buffers[0].mapped).fill(1).length, 60 * KiB);
    for (const buffer of buffers) buffer[Symbol.dispose]();
    assert.deepEqual(blockSizes(gpu), []);
  }));

Deno.test("wrong pools and wrong options for them are refused", () =>
  onHardware(undefined, async (gpu) => {
    for (const wrong of [{ blockSize: 0 }, { maxBlocks: 0.5 }, { placement: "buddy" }, { intent: "fast" }]) {
      assert.throws(() => gpu.memory.createPool({ blockSize: KiB, ...wrong as object }), UsageError);
    }
    using pool = gpu.memory.createPool({ blockSize: KiB });
    assert.throws(() => gpu.createBuffer({ size: 2 * KiB, pool }), /blocks of 1 KiB/);
    assert.throws(() => gpu.createBuffer({ size: 1, pool, dedicated: true }), UsageError);
    assert.throws(() => gpu.createBuffer({ size: 1, pool, intent: "upload" }), UsageError);
    assert.throws(() => gpu.createBuffer({ size: 1, pool: {} as never }), /must be a MemoryPool/);
    await onHardware(undefined, (other) => {
      assert.throws(() => other.createBuffer({ size: 1, pool }), /another context/);
    });
  }));

for (const dedicated of [false, true]) {
  Deno.test(`aliases share ${dedicated ? "dedicated" : "placed"} memory, which lasts until the last one goes`, () =>
    onHardware(DISCRETE, (gpu) => {
      const first = gpu.createBuffer({
        data: new Uint32Array([1, 2, 3]),
        intent: "upload",
        aliasable: true,
        dedicated,
      });
      const second = gpu.createBuffer({ size: 8, alias: first });
      first[Symbol.dispose]();
      using _neighbour = gpu.createBuffer({ data: new Uint32Array([9, 9]), intent: "upload" });
      const third = gpu.createBuffer({ size: 8, alias: second });
      assert.deepEqual([...new Uint32Array(third.mapped)], [1, 2]);
      const before = gpu.memory.statistics().allocationBytes;
      second[Symbol.dispose]();
      assert.equal(gpu.memory.statistics().allocationBytes, before);
      third[Symbol.dispose]();
      assert.equal(gpu.memory.statistics().allocationBytes, 256);
    }));
}

Deno.test("images and buffers alias each other, even an image that would rather be dedicated", () =>
  onHardware(DISCRETE, (gpu) => {
    using _before = gpu.createBuffer({ size: 100 });
    using buffer = gpu.createBuffer({ size: 1100, aliasable: true });
    using _after = gpu.createBuffer({ size: 100 });
    using small = gpu.createImage({ ...RGBA, width: 3, height: 3, alias: buffer });
    using target = gpu.createImage({ ...RGBA, width: 1024, height: 1024, aliasable: true });
    using scratch = gpu.createBuffer({ size: MiB, alias: target });
    assert.equal(small.allocation!.offset, buffer.allocation!.offset);
    assert.equal(scratch.allocation!.memory, target.allocation!.memory);
    assert.equal(gpu.memory.leaks().filter(({ aliased }) => aliased).length, 4);
  }));

Deno.test("an alias that cannot be is refused with the reason", () =>
  onHardware(DISCRETE, (gpu) => {
    using plain = gpu.createBuffer({ size: KiB });
    using alias = gpu.createBuffer({ size: KiB, aliasable: true });
    using host = gpu.createBuffer({ size: MiB, aliasable: true, intent: "upload" });
    assert.throws(() => gpu.createBuffer({ size: 1, alias: plain }), /aliasable: true/);
    assert.throws(() => gpu.createBuffer({ size: 2 * KiB, alias }), /Create the larger first/);
    assert.throws(() => gpu.createBuffer({ size: 1, alias, intent: "upload" }), /leave .* out/);
    assert.throws(() => gpu.createImage({ ...RGBA, width: 1, height: 1, alias: host }), /different kinds of memory/);
    alias[Symbol.dispose]();
    assert.throws(() => gpu.createBuffer({ size: 1, alias }), /not disposed/);
  }));
