/**
 * `with-driver CHIP deno run -A on_driver.ts CHIP CHECK`: one check on RADV or NVK, with validation. Nothing that is
 * submitted runs there, so no result is looked at. The last line says what was done.
 */

import assert from "node:assert/strict";
import { type Context, type Intercept, OutOfMemoryError, QueryType } from "../../mod.ts";
import { MODES } from "../app/transfers/fixtures.ts";
import { withContext } from "../support/gpu.ts";
import { CHIPS } from "../support/hardware/chips.ts";
import { DISCRETE, INTEGRATED } from "../support/hardware/mod.ts";
import { read, read64, write64 } from "../support/hardware/structs.ts";
import { buildEveryPipeline } from "./pipelines.ts";
import { runSamples } from "./samples.ts";
import { blockOf, useHeaps, useQueues } from "./workloads.ts";

const MiB = 2 ** 20;
const [chip, check] = Deno.args;

/** Answers for the GPU how large a compacted acceleration structure is, which would else be 0. */
function compactedSizes(): Intercept {
  const types = new Map<bigint, QueryType>();
  return (name, call) => {
    if (name === "vkCreateQueryPool") {
      return (device, info, allocator, out) => {
        const result = call(device, info, allocator, out);
        types.set(read64(out as bigint), read("QueryPoolCreateInfo", info as bigint).queryType);
        return result;
      };
    }
    return name !== "vkGetQueryPoolResults" ? call : (device, pool, first, count, size, data, stride, flags) => {
      const result = call(device, pool, first, count, size, data, stride, flags);
      if (types.get(pool as bigint) !== QueryType.ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR) return result;
      for (let query = 0n; query < count; query++) write64(data as bigint + query * BigInt(stride), BigInt(MiB));
      return result;
    };
  };
}

function compareWithSimulations(gpu: Context): string {
  const { vk, physicalDevice, limits } = gpu, simulated = CHIPS[chip];
  const memory = vk.getPhysicalDeviceMemoryProperties(physicalDevice);
  using buffer = gpu.createBuffer({ size: 4 });
  const { memoryTypeBits } = vk.getBufferMemoryRequirements(gpu.handle, buffer.handle);
  // The size of the host's heap depends on the machine.
  const heapOf = (deviceLocal: boolean, size: number) => deviceLocal ? `${Math.round(size / 128 / MiB)}` : "host";
  assert.deepEqual({
    type: gpu.properties.deviceType,
    families: vk.getPhysicalDeviceQueueFamilyProperties(physicalDevice).map((one) => [one.queueFlags, one.queueCount]),
    heaps: memory.memoryHeaps.slice(0, memory.memoryHeapCount).map(({ flags, size }) => heapOf(flags % 2 > 0, size)),
    types: memory.memoryTypes.filter((_, index) => memoryTypeBits >>> index & 1)
      .map(({ heapIndex, propertyFlags }) => ({ heap: heapIndex, properties: propertyFlags })),
  }, {
    type: simulated.type,
    families: simulated.families.map(({ flags, queues }) => [flags, queues]),
    heaps: simulated.heaps.map(({ deviceLocal, size }) => heapOf(deviceLocal, size)),
    types: simulated.memoryTypes,
  });

  const { maxMemoryAllocationSize } = gpu.extendedProperties("PhysicalDeviceMaintenance3Properties");
  for (const card of [simulated, DISCRETE, INTEGRATED]) {
    assert.ok(
      card.limits.bufferImageGranularity % limits.bufferImageGranularity === 0 &&
        card.limits.nonCoherentAtomSize % limits.nonCoherentAtomSize === 0 &&
        card.limits.maxMemoryAllocationCount <= limits.maxMemoryAllocationCount &&
        card.maxMemoryAllocationSize <= maxMemoryAllocationSize,
      `${card.name} allows more than ${gpu.name}.`,
    );
  }
  return "same families, heaps and memory types; no simulated limit is looser";
}

async function useRealHeaps(gpu: Context): Promise<string> {
  await useHeaps(gpu);
  using stack = new DisposableStack();
  const { heaps } = gpu.memory.statistics();
  // More than a card's small window into its memory holds.
  const homes = Array.from({ length: 12 }, (_, index) => {
    stack.use(gpu.createBuffer({ name: `${index}`, size: 30 * MiB, intent: "dynamic" }));
    return heaps[blockOf(gpu, `${index}`).heap];
  });
  assert.deepEqual([homes[0].deviceLocal, homes.at(-1)!.deviceLocal], [true, homes[0].size > 256 * MiB]);
  const pool = stack.use(gpu.memory.createPool({ blockSize: MiB, maxBlocks: 1 }));
  assert.throws(() => gpu.createBuffer({ size: 2 * MiB, pool }), OutOfMemoryError);
  return `${heaps.length} heaps`;
}

const CHECKS: Record<string, () => Promise<string>> = {
  samples() {
    const context = { validation: true, intercept: compactedSizes() };
    return runSamples({ headless: true, frames: 10, width: 320, height: 240, context });
  },
  pipelines: buildEveryPipeline,
  allocator: () => withContext({ validation: true }, useRealHeaps),
  transfers: () =>
    withContext({ validation: true, transfers: { stagingLimit: 64 << 10 } }, async (gpu) => {
      for (const mode of MODES) await useQueues(gpu, mode, { hasResults: false });
      const { graphics, transfer } = gpu.queues;
      return `${MODES.join(", ")}; ${transfer === graphics ? "one queue" : `async on family ${transfer.family}`}`;
    }),
  simulation: () => withContext({ validation: true }, compareWithSimulations),
};

await withContext({}, ({ name }) => assert.match(name, /RADV|NVK/));
console.log(await CHECKS[check]());
