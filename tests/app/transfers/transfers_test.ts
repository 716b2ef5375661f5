import assert from "node:assert/strict";
import { type Context, createContext, Format, formatInfo, ImageAspect, ImageUsage, UsageError } from "../../../mod.ts";
import { gpuTest, withContext } from "../../support/gpu.ts";
import { DISCRETE, INTEGRATED } from "../../support/hardware/mod.ts";
import { assertBytes, everywhere, noise, on, SMALL } from "./fixtures.ts";

const MiB = 2 ** 20;

async function buffers(gpu: Context) {
  for (const intent of ["device", "upload", "readback", "dynamic"] as const) {
    const expected = noise(10_001);
    using buffer = gpu.createBuffer({ size: expected.length, intent });
    const data = expected.slice();
    buffer.write(data);
    data.fill(0);
    const before = buffer.read(1, 2000), old = expected.slice(1, 2001);
    const patch = new Uint16Array(noise(4000, 2).buffer, 6, 700);
    buffer.write(patch, 333);
    expected.set(new Uint8Array(patch.buffer, 6, 1400), 333);
    await assertBytes(buffer.read(), expected, intent);
    await assertBytes(before, old, intent);
    await buffer.write(new Uint8Array(0), buffer.size);
    assert.equal((await buffer.read(7, 0)).byteLength, 0);
  }
}

async function images(gpu: Context) {
  const shapes = [
    { format: Format.R8G8B8A8_UNORM, width: 5, height: 7, layers: 19 },
    { format: Format.R8_UNORM, width: 11, height: 13, depth: 17 },
    { format: Format.R16G16_UINT, width: 21, height: 30, depth: 2 },
    { format: Format.R32G32B32A32_UINT, width: 150, height: 2 },
    { format: Format.R8G8B8_UNORM, width: 37, height: 41, usage: ImageUsage.TRANSFER_DST },
    { format: Format.R32G32B32_UINT, width: 7, height: 41 },
    { format: Format.BC1_RGBA_UNORM_BLOCK, width: 70, height: 66 },
    { format: Format.D16_UNORM, width: 33, height: 35 },
  ];
  for (const shape of shapes.filter(({ format }) => gpu.formatFeatures(format) !== 0)) {
    const { blockBytes, blockWidth, blockHeight } = formatInfo(shape.format);
    const blocks = Math.ceil(shape.width / blockWidth) * Math.ceil(shape.height / blockHeight);
    const data = noise(blocks * blockBytes * (shape.layers ?? shape.depth ?? 1));
    using image = gpu.createImage({ ...shape, data });
    await assertBytes(image.read(), data, `format ${shape.format}`);
  }
}

async function regions(gpu: Context) {
  using image = gpu.createImage({ format: Format.R8_UINT, width: 100, height: 80, mipLevels: 2, layers: 2 });
  const level = noise(50 * 40 * 2), patch = noise(41 * 30, 3);
  image.write(level, { mipLevel: 1 });
  const where = { mipLevel: 1, layer: 1, x: 3, y: 5, width: 41, height: 30 };
  image.write(patch, where);
  for (let y = 0; y < 30; y++) level.set(patch.subarray(y * 41, y * 41 + 41), 50 * 40 + (5 + y) * 50 + 3);
  await assertBytes(image.read({ mipLevel: 1 }), level);
  await assertBytes(image.read(where), patch);
}

async function depthAndStencil(gpu: Context) {
  const usage = ImageUsage.DEPTH_STENCIL_ATTACHMENT;
  using image = gpu.createImage({ format: Format.D32_SFLOAT_S8_UINT, width: 33, height: 35, usage });
  const stencil = noise(33 * 35), depth = Float32Array.from(stencil, (byte) => byte / 256);
  image.write(depth);
  image.write(stencil, { aspect: ImageAspect.STENCIL });
  await assertBytes(image.read(), new Uint8Array(depth.buffer));
  await assertBytes(image.read({ aspect: ImageAspect.STENCIL }), stencil);
}

async function mipmaps(gpu: Context) {
  const data = new Uint8Array(64 * 64).map((_, at) => at & 1 ? 200 : 100);
  using image = gpu.createImage({ format: Format.R8_UNORM, width: 64, height: 64, mipLevels: "all", data });
  await assertBytes(image.read({ mipLevel: 1 }), new Uint8Array(32 * 32).fill(150));
  image.write(data.fill(9), { generateMipmaps: true });
  await assertBytes(image.read({ mipLevel: 6 }), Uint8Array.of(9));
}

everywhere("buffers of every intent take and give views, in pieces and in order", buffers);
everywhere("images of every shape come back as they were written", async (gpu) => {
  for (const check of [images, regions, depthAndStencil, mipmaps]) await check(gpu);
});

gpuTest("an image that was never written reads as zeros, and can still be written", async (gpu) => {
  using image = gpu.createImage({ format: Format.R8_UNORM, width: 3, height: 2 });
  await assertBytes(image.read(), new Uint8Array(6));
  image.write(noise(6));
  await assertBytes(image.read(), noise(6));
});

gpuTest("staging starts at nothing, stays small for small uploads, and can be given back", async (gpu) => {
  assert.deepEqual([gpu.transfers.stagingBytes, gpu.memory.statistics().blockBytes], [0, 0]);
  const expected = noise(3000);
  using buffer = gpu.createBuffer({ size: expected.length });
  for (let at = 0; at < expected.length; at += 3) buffer.write(expected.subarray(at, at + 3), at);
  await assertBytes(buffer.read(), expected);
  assert.ok(gpu.transfers.stagingBytes <= 512 << 10);
  gpu.transfers.trim();
  assert.deepEqual([gpu.transfers.stagingBytes, gpu.memory.statistics().allocationCount], [0, 1]);
  await assertBytes(buffer.read(), expected);
});

Deno.test("a readback gives its bytes late, twice, and after its buffer and its context have gone", async () => {
  const reads = await withContext({ transfers: { stagingLimit: SMALL } }, (gpu) => {
    using buffer = gpu.createBuffer({ size: 3000 });
    return Array.from({ length: 12 }, (_, seed) => {
      buffer.write(noise(3000, seed));
      buffer.read();
      return buffer.read();
    });
  });
  for (const [seed, read] of reads.entries()) {
    assert.ok(read.done);
    await assertBytes(read, noise(3000, seed));
    assert.equal(read.wait(), await read);
  }
});

gpuTest("timers run while a readback is awaited, and a submit can wait for it", async (gpu) => {
  using gate = gpu.createTimeline(), buffer = gpu.createBuffer({ size: 4 });
  gpu.submit((cmd) => cmd.fillBuffer(buffer, 0x07070707), { wait: gate.at(1) });
  const read = buffer.read(), after = gpu.submit(() => {}, { wait: read });
  assert.equal(read.done, false);
  setTimeout(() => gate.signal(1), 5);
  await assertBytes(read, Uint8Array.of(7, 7, 7, 7));
  await after;
});

Deno.test("only the blocking mode waits for an idle device", () =>
  on(DISCRETE, { transfers: { stagingLimit: SMALL } }, async (gpu, { count }) => {
    for (const mode of ["queue", "async"] as const) {
      gpu.transfers.mode = mode;
      await buffers(gpu);
      await mipmaps(gpu);
    }
    assert.deepEqual([count("vkDeviceWaitIdle"), count("vkQueueWaitIdle")], [0, 0]);
    gpu.transfers.mode = "blocking";
    using buffer = gpu.createBuffer({ size: 4 });
    assert.ok(buffer.write(noise(4)).done);
    assert.equal(count("vkDeviceWaitIdle"), 1);
  }));

Deno.test("async falls back to queue where there is one queue, and says so", async () => {
  for (const [hardware, expected] of [[INTEGRATED, "queue"], [DISCRETE, "async"]] as const) {
    await on(hardware, { transfers: { mode: "async" } }, ({ transfers }) => {
      assert.deepEqual([transfers.mode, transfers.effectiveMode], ["async", expected]);
    });
  }
});

gpuTest("a wrong mode or limit is refused", (gpu) => {
  assert.throws(() => gpu.transfers.mode = "fast" as never, /must be "blocking", "queue" or "async"/);
  assert.equal(gpu.transfers.mode, "queue");
  assert.throws(() => createContext({ transfers: { stagingLimit: 100 } }), UsageError);
});

gpuTest("1 GiB reads back intact within 64 MiB of staging", async (gpu) => {
  using buffer = gpu.createBuffer({ size: 1024 * MiB });
  const own = gpu.memory.statistics().blockBytes;
  const words = new Int32Array(buffer.size / 4);
  for (let at = 0; at < words.length; at++) words[at] = at;
  buffer.write(words);
  words.buffer.transfer(0);
  const back = new Int32Array(await buffer.read());
  let intact = 0;
  while (intact < back.length && back[intact] === intact) intact++;
  back.buffer.transfer(0);
  assert.equal(intact, 256 * MiB);
  assert.ok(gpu.memory.statistics().blockBytes - own <= 64 * MiB);
});
