/** Holds the allocator against a plain list of live resources, on seeded random sequences. */

import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import type { Context } from "../../../app/context.ts";
import { OutOfMemoryError } from "../../../app/memory/out_of_memory.ts";
import { Buffer } from "../../../vk/resources/buffer.ts";
import { MemoryProperty } from "../../../vk/generated/constants.ts";
import type { Image } from "../../../vk/resources/image.ts";
import type { MemoryPool } from "../../../vk/resources/memory.ts";
import { DISCRETE, INTEGRATED } from "../../support/hardware/mod.ts";
import { KiB, MiB, onHardware, RGBA, withHeaps } from "./fixtures.ts";

/** What the model knows of a resource. Aliases have the same `group`. */
interface Entry {
  resource: Buffer | Image;
  group: object;
  alignment: number;
}

const placing = fc.record({
  alignment: fc.constantFrom(1, 1, 1, 256, 4 * KiB, 128 * KiB),
  where: fc.constantFrom(...["any", "any", "any", "any", "dedicated", "aliasable", "alias", 0, 1, 2] as const),
  pick: fc.nat(),
});
const steps = fc.array(
  fc.oneof(
    fc.record({
      placing,
      size: fc.integer({ min: 0, max: 225 }).map((scale) => Math.ceil(2 ** (scale / 10))),
      intent: fc.constantFrom(...["device", "device", "upload", "readback", "dynamic"] as const),
    }),
    fc.record({ placing, width: fc.integer({ min: 1, max: 300 }), height: fc.constantFrom(1, 3, 17, 300) }),
    fc.record({ free: fc.nat() }),
  ),
  { maxLength: 80, size: "max" },
);
type Step = (typeof steps extends fc.Arbitrary<infer Steps> ? Steps : never)[number];

function create(gpu: Context, step: Exclude<Step, { free: number }>, live: Entry[], pools: MemoryPool[]): Entry {
  const { where, alignment, pick } = step.placing;
  const groups = live.filter(({ group }) => "aliasable" in group);
  const other = where === "alias" ? groups[pick % groups.length] : undefined;
  if (other) {
    const size = 1 + pick % other.resource.allocation!.size;
    const fits = other.resource instanceof Buffer ? Math.min(size, other.resource.size) : 1;
    return { resource: gpu.createBuffer({ size: fits, alias: other.resource }), group: other.group, alignment: 1 };
  }
  const group = typeof where === "number"
    ? { pool: pools[where] }
    : where.startsWith("a") && where !== "aliasable"
    ? {}
    : { [where]: true };
  const resource = "size" in step
    ? gpu.createBuffer({ size: step.size, intent: "pool" in group ? undefined : step.intent, alignment, ...group })
    : gpu.createImage({ ...RGBA, width: step.width, height: step.height, alignment, ...group });
  return { resource, group, alignment };
}

/** Checks the newest resource against all the others. */
function check(gpu: Context, { resource, group, alignment }: Entry, others: Entry[]): void {
  const { vk, handle: device, limits } = gpu;
  const { memory, memoryType, offset, size } = resource.allocation!;
  const isBuffer = resource instanceof Buffer;
  const needs = isBuffer
    ? vk.getBufferMemoryRequirements(device, resource.handle)
    : vk.getImageMemoryRequirements(device, resource.handle);
  assert.deepEqual([size, offset % needs.alignment, needs.memoryTypeBits >> memoryType & 1], [needs.size, 0, 1]);
  assert.equal(isBuffer ? Number(resource.address % BigInt(alignment)) : offset % alignment, 0);

  const { propertyFlags } = vk.getPhysicalDeviceMemoryProperties(gpu.physicalDevice).memoryTypes[memoryType];
  const visible = Boolean(propertyFlags & MemoryProperty.HOST_VISIBLE);
  assert.ok(visible || !isBuffer || resource.intent === "device");
  const atom = visible && !(propertyFlags & MemoryProperty.HOST_COHERENT) ? limits.nonCoherentAtomSize : 1;
  for (const other of others) {
    const its = other.resource.allocation!;
    if (other.group === group) assert.deepEqual([its.memory, its.offset], [memory, offset]);
    if (other.group === group || its.memory !== memory) continue;
    const unit = Math.max(atom, other.resource instanceof Buffer === isBuffer ? 1 : limits.bufferImageGranularity);
    const endsBefore = (end: number, start: number) => Math.ceil(end / unit) <= Math.floor(start / unit);
    assert.ok(endsBefore(offset + size, its.offset) || endsBefore(its.offset + its.size, offset), "They share a unit.");
  }
}

const DEVICES = {
  "the real driver": undefined,
  "a card with small, odd heaps": withHeaps(DISCRETE, 7 * MiB + 12345),
  "an integrated GPU": INTEGRATED,
};

for (const [name, hardware] of Object.entries(DEVICES)) {
  Deno.test(`on ${name}, resources stay apart and aligned, and all memory comes back`, () =>
    onHardware(hardware, (gpu, _, simulation) => {
      const property = fc.property(steps, (steps) => {
        {
          using stack = new DisposableStack();
          const pools = (["general", "linear", "ring"] as const)
            .map((placement) => stack.use(gpu.memory.createPool({ placement, blockSize: 1_000_003, maxBlocks: 2 })));
          const live: Entry[] = [];
          for (const step of steps) {
            try {
              if ("free" in step) live.splice(step.free % live.length, 1)[0]?.resource[Symbol.dispose]();
              else {
                const entry = create(gpu, step, live, pools);
                stack.use(entry.resource);
                check(gpu, entry, live);
                live.push(entry);
              }
            } catch (error) {
              const mayBeFull = hardware?.heaps[0].size! < 8 * MiB ||
                ("placing" in step && typeof step.placing.where === "number");
              if (!(error instanceof OutOfMemoryError && mayBeFull)) throw error;
            }
            const { allocationCount, heaps } = gpu.memory.statistics();
            assert.equal(allocationCount, live.length);
            if (hardware) assert.deepEqual(heaps.map(({ blockBytes }) => blockBytes), simulation.heapUsage);
          }
        }
        const { blocks } = gpu.memory.report();
        assert.ok(blocks.every(({ role, size, largestGap }) => role === "shared" && largestGap === size));
        assert.equal(new Set(blocks.map(({ memoryType }) => memoryType)).size, blocks.length);
        gpu.memory.trim();
        assert.deepEqual([gpu.memory.statistics().blockCount, simulation.problems], [0, []]);
      });
      fc.assert(property, { seed: 4, numRuns: 40 });
    }));
}
