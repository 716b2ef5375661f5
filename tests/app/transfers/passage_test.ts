import assert from "node:assert/strict";
import { type Context, Format, type Intercept, Result, Use, VulkanError } from "../../../mod.ts";
import { gpuTest } from "../../support/gpu.ts";
import { DISCRETE } from "../../support/hardware/mod.ts";
import { assertBytes, everywhere, MODES, noise, on, SMALL } from "./fixtures.ts";

const SQUARE = { format: Format.R8_UNORM, width: 48, height: 48 };
const TEXELS = 48 * 48;

async function onEachQueue(gpu: Context) {
  const { graphics, compute, transfer } = gpu.queues;
  for (const queue of new Set([graphics, compute, transfer])) {
    for (const concurrent of [false, true]) {
      using buffer = gpu.createBuffer({ size: TEXELS, concurrent });
      using image = gpu.createImage({ ...SQUARE, mipLevels: 2, concurrent });
      queue.submit((cmd) => {
        cmd.barrier(buffer, Use.TRANSFER_DST);
        cmd.fillBuffer(buffer, 0x05050505);
        cmd.barrier(buffer, Use.TRANSFER_SRC);
        cmd.barrier(image, Use.TRANSFER_DST);
        cmd.copyBufferToImage(buffer, image);
        cmd.barrier(image, Use.TRANSFER_SRC);
      });
      const before = [buffer.read(), image.read()];
      buffer.write(noise(TEXELS, 2));
      image.write(noise(TEXELS), { generateMipmaps: true });
      queue.submit((cmd) => {
        cmd.barrier(buffer, Use.TRANSFER_DST);
        cmd.copyImageToBuffer(image, buffer);
      });
      await assertBytes(buffer.read(), noise(TEXELS), queue.name);
      for (const read of before) await assertBytes(read, new Uint8Array(TEXELS).fill(5), queue.name);
    }
  }
}

async function betweenReleaseAndAcquire(gpu: Context) {
  const { graphics, compute } = gpu.queues;
  using image = gpu.createImage({ ...SQUARE, data: noise(TEXELS) }), copy = gpu.createBuffer({ size: TEXELS });
  const released = graphics.submit((cmd) => cmd.release(image, compute, Use.TRANSFER_SRC));
  await assertBytes(image.read(), noise(TEXELS));
  compute.submit((cmd) => {
    cmd.acquire(image);
    image.write(noise(TEXELS, 2));
    cmd.barrier(copy, Use.TRANSFER_DST);
    cmd.copyImageToBuffer(image, copy);
  }, { wait: released });
  await assertBytes(copy.read(), noise(TEXELS, 2));
}

async function whileRecording(gpu: Context) {
  using image = gpu.createImage({ ...SQUARE, data: noise(TEXELS) }), copy = gpu.createBuffer({ size: TEXELS });
  using first = gpu.queues.graphics.begin(), second = gpu.queues.graphics.begin();
  first.barrier(image, Use.TRANSFER_SRC);
  first.copyImageToBuffer(image, copy);
  second.barrier(image, Use.TRANSFER_DST);
  const old = image.read();
  image.write(noise(TEXELS, 2));
  second.clearImage(image, [0, 0, 0, 0]);
  gpu.submit(first);
  second[Symbol.dispose]();
  await assertBytes(old, noise(TEXELS));
  await assertBytes(copy.read(), noise(TEXELS, 2));
  await assertBytes(image.read(), noise(TEXELS, 2));
}

everywhere("a transfer keeps its place among submits, and the resource its queue and its use", async (gpu) => {
  for (const check of [onEachQueue, betweenReleaseAndAcquire, whileRecording]) await check(gpu);
});

gpuTest("a write comes before the first barrier of a new image that is in an open command buffer", async (gpu) => {
  using image = gpu.createImage({ ...SQUARE, name: "Größe 大" });
  await gpu.submit((cmd) => {
    cmd.barrier(image, Use.FRAGMENT_SAMPLED);
    image.write(noise(TEXELS));
  });
  await assertBytes(image.read(), noise(TEXELS));
});

Deno.test("async fills new resources while a frame is stuck, and hands each over once", () =>
  on(DISCRETE, { transfers: { mode: "async" } }, async (gpu, { handovers }) => {
    using gate = gpu.createTimeline(), old = gpu.createBuffer({ size: 4 });
    const frame = gpu.submit((cmd) => cmd.fillBuffer(old, 0), { wait: gate.at(1) });
    const overwritten = old.write(noise(4));
    using buffer = gpu.createBuffer({ size: TEXELS }), image = gpu.createImage(SQUARE);
    using shared = gpu.createImage({ ...SQUARE, concurrent: true });
    try {
      for (const resource of [buffer, image, shared]) await resource.write(noise(TEXELS));
      assert.deepEqual([frame.done, overwritten.done], [false, false]);
    } finally {
      gate.signal(1);
    }
    for (const resource of [buffer, image, shared]) await assertBytes(resource.read(), noise(TEXELS));
    await assertBytes(old.read(), noise(4));
    assert.equal(handovers(), 2);
  }));

Deno.test("a transfer waits for every queue, and every queue for it", () =>
  on(DISCRETE, {}, async (gpu) => {
    const { compute, transfer } = gpu.queues;
    for (const [index, mode] of MODES.slice(1).entries()) {
      gpu.transfers.mode = mode;
      using gate = gpu.createTimeline();
      using shared = gpu.createBuffer({ size: 4, concurrent: true }),
        copy = gpu.createBuffer({ size: 4, concurrent: true });
      compute.submit((cmd) => cmd.fillBuffer(shared, 0), { wait: gate.at(1) });
      const written = shared.write(noise(4, index)), copied = transfer.submit((cmd) => cmd.copyBuffer(shared, copy));
      await new Promise((resolve) => setTimeout(resolve, 20));
      const early = [written.done, copied.done];
      gate.signal(1);
      assert.deepEqual(early, [false, false]);
      await assertBytes(copy.read(), noise(4, index));
    }
  }));

Deno.test("a region that the transfer queue's granularity rules out goes by the graphics queue", () =>
  on(DISCRETE, { transfers: { mode: "async", stagingLimit: SMALL } }, async (gpu, { handovers }) => {
    for (const [step, y, crosses] of [[8, 8, 1], [8, 3, 0], [32, 0, 0], [0, 0, 0]]) {
      Object.assign(gpu.queues.transfer.minImageTransferGranularity, { width: step, height: step, depth: step });
      const before = handovers(), data = noise(48 * (48 - y));
      using image = gpu.createImage(SQUARE);
      image.write(data, { y });
      await assertBytes(image.read({ y }), data);
      assert.equal(handovers() - before, crosses, `granularity ${step} from row ${y}`);
    }
  }));

const FALLIBLE =
  /^vk(QueueSubmit2|(Begin|End)CommandBuffer|(Create|Reset)CommandPool|Allocate\w+|CreateBuffer|BindBufferMemory2?|MapMemory|\w+MappedMemoryRanges|WaitSemaphores|GetSemaphoreCounterValue)$/;

Deno.test("whichever call fails half way, nothing leaks and the resource stays usable", async () => {
  let countdown = -1;
  const intercept: Intercept = (name, call) =>
    FALLIBLE.test(name) ? (...all) => countdown-- === 0 ? Result.ERROR_OUT_OF_HOST_MEMORY : call(...all) : call;
  await on(DISCRETE, { intercept, transfers: { mode: "async", stagingLimit: SMALL } }, async (gpu) => {
    let failures = 0;
    for (let nth = 0, isPast = false; !isPast; nth++) {
      using image = gpu.createImage({ ...SQUARE, mipLevels: 2 });
      countdown = nth;
      try {
        image.write(noise(TEXELS), { generateMipmaps: true });
        image.read().wait();
      } catch (error) {
        assert.ok(error instanceof VulkanError, String(error));
        failures++;
      }
      [isPast, countdown] = [countdown >= 0, -1];
      gpu.submit((cmd) => cmd.barrier(image, Use.FRAGMENT_SAMPLED));
      image.write(noise(TEXELS, nth));
      await assertBytes(image.read(), noise(TEXELS, nth), `after call ${nth} failed`);
      gpu.transfers.trim();
    }
    assert.ok(failures > 30);
    assert.equal(gpu.memory.statistics().allocationCount, 0);
  });
});
