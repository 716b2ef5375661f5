/** The allocator's policy: types, blocks, limits and failures. */

import assert from "node:assert/strict";
import { OutOfMemoryError } from "../../../app/memory/out_of_memory.ts";
import { UsageError } from "../../../ffi/errors.ts";
import type { Intercept } from "../../../ffi/loader.ts";
import { VulkanError } from "../../../vk/errors.ts";
import { Result } from "../../../vk/generated/constants.ts";
import { DISCRETE, DISCRETE_NON_COHERENT_WINDOW, INTEGRATED } from "../../support/hardware/mod.ts";
import { write } from "../../support/hardware/structs.ts";
import { blockSizes, GiB, KiB, MiB, onHardware, RGBA, withHeaps } from "./fixtures.ts";

const INTENTS = ["device", "upload", "readback", "dynamic"] as const;

Deno.test("each intent gets its own type on a card", () =>
  onHardware(DISCRETE, (gpu, stack) => {
    const types = INTENTS.map((intent) => stack.use(gpu.createBuffer({ size: 16, intent })).allocation!.memoryType);
    assert.deepEqual(types, [0, 1, 2, 3]);
  }));

Deno.test("where memory is shared, device buffers are mapped and get their data with no submit", () =>
  onHardware(INTEGRATED, (gpu, stack, simulation) => {
    const types = INTENTS.map((intent) => stack.use(gpu.createBuffer({ size: 16, intent })).allocation!.memoryType);
    assert.deepEqual(types, [1, 1, 2, 1]);
    assert.equal(stack.use(gpu.createImage({ ...RGBA, width: 4, height: 4 })).allocation!.memoryType, 0);
    using _filled = gpu.createBuffer({ data: new Uint8Array(100) });
    assert.equal(simulation.count("vkQueueSubmit2"), 0);
  }));

Deno.test("blocks start small and double, and one empty block is kept", () =>
  onHardware(DISCRETE, (gpu, _, simulation) => {
    assert.deepEqual(blockSizes(gpu), []);
    const buffers = Array.from({ length: 28 }, () => gpu.createBuffer({ size: 256 * KiB }));
    assert.deepEqual(blockSizes(gpu), [MiB, 2 * MiB, 4 * MiB]);
    for (const buffer of buffers) buffer[Symbol.dispose]();
    assert.deepEqual(blockSizes(gpu), [4 * MiB]);
    for (let round = 0; round < 10; round++) gpu.createBuffer({ size: MiB })[Symbol.dispose]();
    assert.equal(simulation.count("vkAllocateMemory"), 3);
    gpu.memory.trim();
    assert.deepEqual(simulation.heapUsage, [0, 0, 0]);
  }));

Deno.test("a resource is dedicated when it is large, prefers it or asks for it", () =>
  onHardware(DISCRETE, (gpu) => {
    const roleOf = (resource: Disposable) => {
      using _resource = resource;
      return gpu.memory.report().blocks.find(({ used }) => used > 0)!.role;
    };
    assert.equal(roleOf(gpu.createBuffer({ size: 32 * MiB })), "shared");
    assert.equal(roleOf(gpu.createBuffer({ size: 32 * MiB + 1 })), "dedicated");
    assert.equal(roleOf(gpu.createBuffer({ size: 300 * MiB, dedicated: false })), "shared");
    assert.equal(roleOf(gpu.createBuffer({ size: 1, dedicated: true })), "dedicated");
    assert.equal(roleOf(gpu.createImage({ ...RGBA, width: 512, height: 512 })), "shared");
    assert.equal(roleOf(gpu.createImage({ ...RGBA, width: 1024, height: 1024 })), "dedicated");
    assert.ok(gpu.memory.report().blocks.every(({ role }) => role === "shared"));
  }));

Deno.test("buffers and images never share a page of bufferImageGranularity", () =>
  onHardware(DISCRETE, (gpu, stack) => {
    for (let index = 0; index < 8; index++) {
      const buffer = stack.use(gpu.createBuffer({ size: 100 })).allocation!;
      const image = stack.use(gpu.createImage({ ...RGBA, width: 3, height: 3 })).allocation!;
      assert.equal(buffer.memory, image.memory);
      assert.equal(image.offset % 1024, 0);
    }
  }));

Deno.test("flush and invalidate cover whole atoms, within the block and apart from the neighbours", () =>
  onHardware(DISCRETE_NON_COHERENT_WINDOW, (gpu, stack) => {
    const create = (dedicated: boolean) => stack.use(gpu.createBuffer({ size: 301, intent: "dynamic", dedicated }));
    const [first, second, alone] = [create(false), create(false), create(true)];
    for (const buffer of [first, alone]) new Uint8Array(buffer.mapped).fill(7);
    first.flush(299, 2);
    alone.flush(299, 2);
    new Uint8Array(second.mapped).fill(7);
    // What was not flushed is lost to an invalidate, which shows what the device has.
    first.invalidate();
    alone.invalidate(1, 300);
    for (const buffer of [first, alone]) {
      assert.deepEqual([...new Uint8Array(buffer.mapped, 256)], Array(45).fill(7));
    }
    assert.deepEqual([...new Uint8Array(second.mapped)], Array(301).fill(7));
  }));

Deno.test("dynamic memory fills the 256 MiB window up to its budget, then falls back to the host", () =>
  onHardware(DISCRETE, (gpu, stack, simulation) => {
    const types = Array.from(
      { length: 40 },
      () => stack.use(gpu.createBuffer({ size: 8 * MiB, intent: "dynamic" })).allocation!.memoryType,
    );
    const inWindow = types.filter((type) => type === 3).length;
    assert.ok(inWindow >= 25 && simulation.heapUsage[2] <= 0.9 * 256 * MiB, `${inWindow} are in the window`);
    assert.deepEqual(types, [...Array(inWindow).fill(3), ...Array(40 - inWindow).fill(1)]);
    assert.equal(stack.use(gpu.createBuffer({ size: 300 * MiB, intent: "dynamic" })).allocation!.memoryType, 1);
  }));

Deno.test("the driver's budget sends memory elsewhere, and is exceeded only as the last resort", () => {
  const heaps = DISCRETE.heaps.map((heap) => ({ ...heap, size: 64 * MiB, budget: 16 * MiB }));
  return onHardware({ ...DISCRETE, heaps }, (gpu, stack) => {
    // Without the extension the budget is an estimate.
    const budget = gpu.has("VK_EXT_memory_budget") ? 16 * MiB : Math.floor(0.8 * 64 * MiB);
    assert.equal(gpu.memory.statistics().heaps[0].budget, budget);
    const size = budget - 4 * MiB;
    const types = [1, 2, 3].map(() => stack.use(gpu.createBuffer({ size })).allocation!.memoryType);
    assert.deepEqual(types, [0, 3, 1]);
    assert.equal(stack.use(gpu.createBuffer({ size: 12 * MiB })).allocation!.memoryType, 0);
  });
});

Deno.test("out of memory names the request and the heaps, and the allocator stays usable", () =>
  onHardware(withHeaps(INTEGRATED, 64 * MiB), (gpu) => {
    using first = gpu.createBuffer({ size: 40 * MiB });
    assert.throws(() => gpu.createBuffer({ name: "terrain", size: 30 * MiB }), (error) => {
      assert.ok(error instanceof OutOfMemoryError && error instanceof VulkanError);
      assert.equal(error.result, Result.ERROR_OUT_OF_DEVICE_MEMORY);
      assert.deepEqual([error.request.name, error.request.size], ["terrain", 30 * MiB]);
      assert.deepEqual(error.heaps.map(({ size, blockBytes }) => [size, blockBytes]), [[64 * MiB, 40 * MiB]]);
      assert.match(error.message, /buffer "terrain", which needs 30 MiB.*\n.*heap 0 \(device, 64 MiB\): 40 MiB in use/);
      return true;
    });
    first[Symbol.dispose]();
    gpu.createBuffer({ size: 4 * MiB })[Symbol.dispose]();
    // This fits only if the spare block goes.
    using _whole = gpu.createBuffer({ size: 64 * MiB });
  }));

Deno.test("a spare block goes before a resource has to take slower memory, but not for a full pool", () =>
  onHardware(withHeaps(DISCRETE, 64 * MiB), (gpu) => {
    gpu.createBuffer({ size: 4 * MiB })[Symbol.dispose]();
    using pool = gpu.memory.createPool({ blockSize: KiB, maxBlocks: 1 });
    using _pooled = gpu.createBuffer({ size: KiB, pool });
    assert.throws(() => gpu.createBuffer({ size: KiB, pool }), OutOfMemoryError);
    assert.deepEqual(blockSizes(gpu), [8 * MiB, KiB]);
    using large = gpu.createBuffer({ size: 50 * MiB });
    assert.deepEqual([large.allocation!.memoryType, blockSizes(gpu)], [0, [KiB, 50 * MiB]]);
  }));

Deno.test("memory that only waits to be destroyed is used before giving up", () =>
  onHardware(withHeaps(INTEGRATED, 64 * MiB), (gpu) => {
    const first = gpu.createBuffer({ size: 40 * MiB });
    gpu.submit(() => first[Symbol.dispose]());
    gpu.vk.deviceWaitIdle(gpu.handle);
    assert.equal(gpu.memory.statistics().allocationBytes, 40 * MiB);
    using _second = gpu.createBuffer({ size: 40 * MiB });
  }));

Deno.test("maxMemoryAllocationCount and maxMemoryAllocationSize are kept", () => {
  const limits = { ...INTEGRATED.limits, maxMemoryAllocationCount: 8 };
  return onHardware({ ...INTEGRATED, limits, maxMemoryAllocationSize: 128 * MiB }, (gpu, stack) => {
    assert.throws(() => gpu.createBuffer({ size: 129 * MiB }), /at most 128 MiB/);
    for (let index = 0; index < 8; index++) stack.use(gpu.createBuffer({ size: 40 * MiB }));
    assert.deepEqual(gpu.memory.report().blocks.map(({ role }) => role), [...Array(6).fill("dedicated"), "shared"]);
    stack.use(gpu.createBuffer({ size: 1, dedicated: true }));
    assert.throws(() => gpu.createBuffer({ size: 1, dedicated: true }), /only 8 allocations/);
    stack.use(gpu.createBuffer({ size: 1 }));
  });
});

for (const dedicated of [false, true]) {
  Deno.test(`an extra alignment holds for the address of a ${dedicated ? "dedicated" : "placed"} buffer`, () =>
    onHardware(undefined, (gpu, stack) => {
      for (const alignment of [256, 4096, 64 * KiB, 16 * MiB]) {
        stack.use(gpu.createBuffer({ size: 1 }));
        assert.equal(stack.use(gpu.createBuffer({ size: 100, alignment, dedicated })).address % BigInt(alignment), 0n);
      }
      for (const alignment of [0, 3, 1.5, 2 ** 32, NaN]) {
        assert.throws(() => gpu.createBuffer({ size: 1, alignment }), /power of two/);
      }
    }));
}

Deno.test("an address near 2^64 is exact, and so is its alignment", () => {
  // As a number, such an address would be rounded to a multiple of 2048.
  const shift = 0xffff_0000_0000_0100n;
  const high: Intercept = (name, call) =>
    name === "vkGetBufferDeviceAddress" ? (...args) => BigInt.asUintN(64, call(...args) as bigint + shift) : call;
  return onHardware(undefined, (gpu) => {
    using _small = gpu.createBuffer({ size: 1 });
    using buffer = gpu.createBuffer({ size: 100, alignment: 1024 });
    assert.equal(buffer.address % 1024n, 0n);
    assert.ok(buffer.address > 2n ** 63n);
  }, high);
});

Deno.test("offsets hold in a block of an odd size beyond 4 GiB", () => {
  // No driver is sure to have such a block, so this one has one byte and binds nothing.
  const bound: bigint[] = [];
  const hollow: Intercept = (name, call) => {
    if (name === "vkBindBufferMemory") return (...args) => (bound.push(args[3] as bigint), Result.SUCCESS);
    if (name !== "vkAllocateMemory") return call;
    return (...args) => (write("MemoryAllocateInfo", args[1] as bigint, { allocationSize: 1 }), call(...args));
  };
  const hardware = { ...withHeaps(DISCRETE, 24 * GiB), maxMemoryAllocationSize: 24 * GiB };
  return onHardware(hardware, (gpu, stack) => {
    const pool = stack.use(gpu.memory.createPool({ blockSize: 6 * GiB + 12345, maxBlocks: 1 }));
    for (const size of [...Array(6).fill(GiB), 12288]) stack.use(gpu.createBuffer({ size, pool }));
    assert.deepEqual(bound, [0n, 1n, 2n, 3n, 4n, 5n, 6n].map((index) => index << 30n));
    assert.equal(gpu.memory.report().blocks[0].largestGap, 57);
    assert.throws(() => gpu.createBuffer({ size: 64, pool }), OutOfMemoryError);
  }, hollow);
});

for (const command of ["vkAllocateMemory", "vkMapMemory", "vkCreateBuffer", "vkBindBufferMemory"]) {
  Deno.test(`a failure of any ${command} leaves nothing behind`, () => {
    let callsLeft = Infinity;
    const failing: Intercept = (name, call) =>
      name === command ? (...args) => callsLeft-- > 0 ? call(...args) : Result.ERROR_OUT_OF_HOST_MEMORY : call;
    return onHardware(INTEGRATED, (gpu, _, simulation) => {
      for (const options of [{}, { dedicated: true }, { alignment: MiB }, { alignment: MiB, dedicated: true }]) {
        for (let allowed = 0, done = false; !done; allowed++) {
          callsLeft = allowed;
          try {
            gpu.createBuffer({ size: 100, intent: "upload", ...options })[Symbol.dispose]();
            done = true;
          } catch (error) {
            assert.equal((error as VulkanError).result, Result.ERROR_OUT_OF_HOST_MEMORY);
          }
          assert.ok(allowed > 0 || !done);
          gpu.memory.trim();
          assert.deepEqual([simulation.heapUsage, gpu.memory.statistics().blockCount], [[0], 0]);
        }
      }
      callsLeft = Infinity;
    }, failing);
  });
}

Deno.test("the report shows every block with its contents, and leaks are the undisposed resources", () =>
  onHardware(DISCRETE, (gpu) => {
    using _vertices = gpu.createBuffer({ name: "vertices", size: 4096 });
    const gone = gpu.createBuffer({ size: 1024 });
    using _indices = gpu.createBuffer({ name: "indices", size: 8192 });
    gone[Symbol.dispose]();
    const entry = { kind: "buffer", intent: "device", aliased: false };
    const allocations = [
      { name: "vertices", offset: 0, size: 4096, ...entry },
      { name: "indices", offset: 5120, size: 8192, ...entry },
    ];
    const report = gpu.memory.report();
    assert.deepEqual(JSON.parse(JSON.stringify(report)), report);
    assert.deepEqual(report.blocks, [{
      heap: 0,
      memoryType: 0,
      properties: ["DEVICE_LOCAL"],
      role: "shared",
      pool: "",
      size: MiB,
      used: 12288,
      largestGap: MiB - 13312,
      allocations,
    }]);
    assert.deepEqual([report.blockBytes, report.allocationCount, report.allocationBytes], [MiB, 2, 12288]);
    assert.deepEqual(gpu.memory.leaks(), allocations.toReversed());
  }));

Deno.test("disposing the allocator early leaves live resources their memory", () =>
  onHardware(undefined, (gpu) => {
    using buffer = gpu.createBuffer({ data: new Uint8Array([1, 2]), intent: "upload" });
    gpu.memory[Symbol.dispose]();
    assert.deepEqual([...new Uint8Array(buffer.mapped)], [1, 2]);
    assert.throws(() => gpu.createBuffer({ size: 1, intent: "toString" as never }), UsageError);
  }));
