/** Work for a chip's heaps and queues, which runs both on its driver and on its simulation. */

import assert from "node:assert/strict";
import { type Context, Format, formatInfo, ImageUsage, type TransferMode, Use } from "../../mod.ts";
import { assertBytes, noise } from "../app/transfers/fixtures.ts";

const KiB = 2 ** 10;
const INTENTS = ["device", "upload", "readback", "dynamic"] as const;
const RGBA = { format: Format.R8G8B8A8_UNORM, usage: ImageUsage.SAMPLED };

/** The block that holds the resource of this name. */
export function blockOf(gpu: Context, name: string) {
  return gpu.memory.report().blocks.find(({ allocations }) => allocations.some((one) => one.name === name))!;
}

function assertApart(gpu: Context): void {
  for (const { size, allocations } of gpu.memory.report().blocks) {
    let end = 0;
    for (const one of allocations.filter(({ aliased }) => !aliased).sort((a, b) => a.offset - b.offset)) {
      assert.ok(one.offset >= end, `"${one.name}" overlaps what lies before it`);
      end = one.offset + one.size;
    }
    assert.ok(end <= size);
  }
}

/** Every intent, odd sizes among images, pools, aliases and defragmentation. Needs no work to have run. */
export async function useHeaps(gpu: Context): Promise<void> {
  {
    using stack = new DisposableStack();
    for (const intent of INTENTS) stack.use(gpu.createBuffer({ name: intent, size: 100, intent }));
    const has = (name: string, property: string) => blockOf(gpu, name).properties.includes(property);
    assert.ok(has("device", "DEVICE_LOCAL") && has("dynamic", "DEVICE_LOCAL") && has("readback", "HOST_CACHED"));
    assert.ok(!has("upload", "DEVICE_LOCAL") && !INTENTS.some((intent) => has(intent, "DEVICE_UNCACHED_AMD")));

    const buffers = Array.from({ length: 120 }, (_, index) => {
      if (index % 5 === 0) stack.use(gpu.createImage({ ...RGBA, width: 1 + index, height: 33, mipLevels: 2 }));
      const alignment = index % 7 === 0 ? 4 * KiB : undefined;
      const buffer = stack.use(gpu.createBuffer({ size: 1 + index * 997, intent: INTENTS[index % 4], alignment }));
      assert.equal(buffer.address % BigInt(alignment ?? 16), 0n);
      if (buffer.intent !== "device") new Uint8Array(buffer.mapped).fill(index);
      return buffer;
    });
    buffers.forEach((buffer, index) =>
      assert.ok(buffer.intent === "device" || new Uint8Array(buffer.mapped).every((byte) => byte === index))
    );

    stack.use(gpu.createImage({ ...RGBA, name: "own", width: 64, height: 64, dedicated: true }));
    assert.equal(blockOf(gpu, "own").role, "dedicated");
    const alias = stack.use(gpu.createImage({ ...RGBA, name: "first", width: 256, height: 256, aliasable: true }));
    stack.use(gpu.createImage({ ...RGBA, name: "second", width: 100, height: 100, alias }));
    assert.ok(blockOf(gpu, "first").allocations.some(({ name, aliased }) => name === "second" && aliased));

    const pool = stack.use(gpu.memory.createPool({ name: "pool", blockSize: 256 * KiB }));
    const movable = Array.from(
      { length: 16 },
      () => stack.use(gpu.createBuffer({ data: new Uint8Array(64 * KiB), pool, movable: true })),
    );
    movable.forEach((buffer, index) => index % 4 !== 0 && buffer[Symbol.dispose]());
    await gpu.idle();
    gpu.memory.defragment();
    await gpu.idle();
    gpu.memory.trim();
    assert.equal(gpu.memory.report().blocks.filter(({ role }) => role === "pool").length, 1);
    assertApart(gpu);
  }
  await gpu.idle();
  gpu.transfers.trim();
  gpu.memory.trim();
  assert.deepEqual(gpu.memory.leaks(), []);
}

/** Writes and reads buffers and images of many kinds. Only "async" may take the transfer queue. */
export async function useQueues(gpu: Context, mode: TransferMode, { hasResults }: { hasResults: boolean }) {
  const check = (read: PromiseLike<ArrayBuffer>, data: Uint8Array) => hasResults ? assertBytes(read, data, mode) : read;
  const { graphics, transfer } = gpu.queues, before = transfer.submitted.value;
  gpu.transfers.mode = mode;

  const data = noise(40_001);
  using buffer = gpu.createBuffer({ size: data.length + 3 });
  buffer.write(data, 3);
  await check(buffer.read(3), data);
  const shapes = [
    { format: Format.R8_UNORM, width: 11, height: 13, depth: 17 },
    { format: Format.R8G8B8A8_SRGB, width: 70, height: 33, layers: 3 },
    { format: Format.BC1_RGBA_UNORM_BLOCK, width: 70, height: 66 },
    { format: Format.D16_UNORM, width: 33, height: 35 },
  ];
  for (const shape of shapes) {
    const { blockBytes, blockWidth, blockHeight } = formatInfo(shape.format);
    const blocks = Math.ceil(shape.width / blockWidth) * Math.ceil(shape.height / blockHeight);
    const data = noise(blocks * blockBytes * (shape.layers ?? shape.depth ?? 1));
    using image = gpu.createImage({ ...shape, usage: ImageUsage.SAMPLED, data });
    await graphics.submit((cmd) => cmd.barrier(image, Use.FRAGMENT_SAMPLED));
    await check(image.read(), data);
  }
  const grey = new Uint8Array(64 * 64 * 4).fill(77);
  using mipmapped = gpu.createImage({ ...RGBA, width: 64, height: 64, mipLevels: 7, data: grey });
  await check(mipmapped.read({ mipLevel: 6 }), grey.subarray(0, 4));

  if (transfer !== graphics) assert.equal(transfer.submitted.value > before, mode === "async", `the queue of ${mode}`);
}
