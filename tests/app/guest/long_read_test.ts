import assert from "node:assert/strict";
import {
  type Context,
  createContext,
  Format,
  FrameLoop,
  type Intercept,
  OffscreenTarget,
  Result,
} from "../../../mod.ts";
import { gpuTest, strictly, withContext } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";

const transfers = { stagingLimit: 64 << 10 }, SIZE = 200_000;
const pattern = () => Uint8Array.from({ length: SIZE }, (_, index) => index % 251);
const large = (gpu: Context) => gpu.createBuffer({ data: pattern() });

gpuTest(
  "a long read returns at once, stays within the staging memory, and goes on unasked",
  { transfers },
  async (gpu) => {
    using buffer = large(gpu);
    await gpu.idle();
    const before = gpu.queues.graphics.submitted.value, { allocationCount } = gpu.memory.statistics();
    const token = buffer.read();
    assert.ok(gpu.queues.graphics.submitted.value - before <= 2);
    while (gpu.queues.graphics.submitted.value - before < SIZE / 4096) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    assert.deepEqual(new Uint8Array(await token), pattern());
    assert.ok(gpu.memory.statistics().allocationCount <= allocationCount + 8);
    assert.ok(gpu.transfers.stagingBytes <= transfers.stagingLimit);
    assert.deepEqual(new Uint8Array(buffer.read().wait()), pattern());
    const polled = buffer.readAs(Uint8Array, 5);
    while (!polled.done);
    assert.deepEqual(await polled, pattern().subarray(5));
  },
);

Deno.test("frames go on while a long read copies", () =>
  withContext({ transfers: { stagingLimit: 8 << 20 } }, async (gpu) => {
    using buffer = gpu.createBuffer({ size: 96 << 20 }), target = new OffscreenTarget(gpu, { width: 1, height: 1 });
    using loop = new FrameLoop(gpu, target);
    await gpu.submit((cmd) => cmd.fillBuffer(buffer, 7));
    const token = buffer.readAs(Uint32Array);
    // These run after all of the GPU's copying, so frames from here on are drawn while the host copies.
    gpu.submit((cmd) => cmd.fillBuffer(buffer, 8)).wait();
    const running = loop.run(() => {}), words = await token, { frames } = loop;
    loop.stop();
    await running;
    assert.ok(frames >= 2, `${frames} frames`);
    assert.equal(words.findIndex((word) => word !== 7), -1);
  }));

Deno.test("nothing that follows a long read reaches its bytes", async () => {
  const machine = simulate(DISCRETE);
  await withContext({ transfers, intercept: machine }, async (gpu) => {
    const changes: ((buffer: ReturnType<typeof large>) => unknown)[] = [
      (buffer) => gpu.submit((cmd) => cmd.fillBuffer(buffer, 0)),
      (buffer) => buffer.write(new Uint8Array(SIZE)),
      (buffer) => buffer.read(),
      (buffer) => buffer[Symbol.dispose](),
    ];
    for (const change of changes) {
      using buffer = large(gpu);
      const token = buffer.read(), changed = change(buffer);
      assert.deepEqual(new Uint8Array(await token), pattern());
      await changed;
    }
    using image = gpu.createImage({ width: 250, height: 200, format: Format.R8G8B8A8_UNORM, data: pattern() });
    const token = image.read();
    gpu.submit((cmd) => cmd.clearImage(image, [0, 0, 0, 0]));
    assert.deepEqual(new Uint8Array(await token), pattern());
  });
  assert.deepEqual(machine.problems, []);
});

Deno.test("a long read keeps its bytes when memory runs out, or its context is disposed", async () => {
  let isFull = false;
  const intercept: Intercept = (name, call) =>
    name === "vkAllocateMemory" ? (...all) => isFull ? Result.ERROR_OUT_OF_DEVICE_MEMORY : call(...all) : call;
  const messages: string[] = [], gpu = createContext(strictly(messages, { transfers, intercept }));
  const [cleared, kept] = [large(gpu), large(gpu)], first = cleared.read();
  isFull = true;
  gpu.submit((cmd) => cmd.fillBuffer(cleared, 0));
  isFull = false;
  const second = kept.read();
  gpu[Symbol.dispose]();
  for (const token of [first, second]) assert.deepEqual(new Uint8Array(await token), pattern());
  assert.deepEqual(messages, []);
});
