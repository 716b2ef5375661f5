import assert from "node:assert/strict";
import { BufferUsage, createContext, Format, type Intercept, TimeoutError, Use } from "../../mod.ts";
import scale from "../../shaders/scale.slang.ts";
import { gpuTest, strictly, withContext } from "../support/gpu.ts";

/** Notes the handle of each buffer that is destroyed. */
function watchDestruction(destroyed: bigint[]): Intercept {
  return (name, call) =>
    name !== "vkDestroyBuffer" ? call : (...args) => {
      destroyed.push(args[1] as bigint);
      return call(...args);
    };
}

Deno.test("an object is destroyed only once the work that may use it is done", async () => {
  const destroyed: bigint[] = [];
  await withContext({ intercept: watchDestruction(destroyed) }, async (gpu) => {
    using gate = gpu.createTimeline();
    using result = gpu.createBuffer({ size: 12 });
    const values = gpu.createBuffer({ data: Float32Array.of(1, 2, 3), usage: BufferUsage.STORAGE_BUFFER });
    const { handle } = values;
    await gpu.idle();
    const done = gpu.submit((cmd) => {
      using pipeline = gpu.createComputePipeline({ shader: scale });
      cmd.bindPipeline(pipeline).pushConstants({ values: values.address, count: 3, factor: 5 });
      cmd.dispatch(1);
      cmd.barrier(values, Use.TRANSFER_SRC);
      cmd.copyBuffer(values, result);
      values[Symbol.dispose]();
    }, { wait: gate.at(1) });
    gpu.submit(() => {});
    assert.equal(done.done, false);
    assert.equal(destroyed.includes(handle), false);
    gate.signal(1);
    await done;
    assert.equal(destroyed.includes(handle), true);
    assert.deepEqual([...new Float32Array(await result.read())], [5, 10, 15]);
  });
});

Deno.test("disposing a context destroys what is left, reports it by name, and ends its objects", () => {
  const [messages, reported] = [[] as string[], [] as string[]];
  const gpu = createContext(strictly(messages, { onLeaks: (leaks) => reported.push(...leaks) }));
  const buffer = gpu.createBuffer({ name: "größe", size: 4, intent: "upload" });
  gpu.createImage({ name: "picture", width: 2, height: 2, format: Format.R8_UNORM }).view();
  gpu.createSampler();
  const [view, open] = [new Uint8Array(buffer.mapped), gpu.queues.graphics.begin()];
  gpu.submit((cmd) => cmd.fillBuffer(buffer, 1));
  gpu[Symbol.dispose]();
  gpu[Symbol.dispose]();
  buffer[Symbol.dispose]();
  assert.deepEqual([messages, reported], [[], ['Buffer "größe"', 'Image "picture"']]);
  assert.equal(view.length, 0);
  assert.throws(() => buffer.read(), /Buffer "größe" was used after it was disposed/);
  assert.throws(() => open.draw(3), /finished/);
  assert.throws(() => gpu.createBuffer({ size: 4 }), /context .* was used after it was disposed/);
  assert.throws(() => gpu.submit(() => {}), /context .* was used after it was disposed/);
});

gpuTest("a mapped view is detached when its buffer is disposed", (gpu) => {
  const buffer = gpu.createBuffer({ data: Uint8Array.of(1, 2, 3, 4), intent: "dynamic" });
  const view = new Uint8Array(buffer.mapped);
  assert.deepEqual([...view], [1, 2, 3, 4]);
  buffer[Symbol.dispose]();
  assert.deepEqual([view.length, view[0], view.buffer.detached], [0, undefined, true]);
});

gpuTest(
  "an exception from a submit's function reaches the caller, and its barriers count as never recorded",
  async (gpu) => {
    using image = gpu.createImage({ width: 1, height: 1, format: Format.R8_UNORM, data: Uint8Array.of(7) });
    const failure = new Error("mine");
    assert.throws(() =>
      gpu.submit((cmd) => {
        cmd.barrier(image, Use.TRANSFER_DST);
        cmd.clearImage(image, [1, 1, 1, 1]);
        throw failure;
      }), (error) => error === failure);
    assert.throws(() => gpu.submit(async () => await 0), /must not be async/);
    assert.deepEqual([...new Uint8Array(await image.read())], [7]);
  },
);

gpuTest("awaiting a token lets timers run, and a submit signals timelines", async (gpu) => {
  using gate = gpu.createTimeline({ initialValue: 4 }), after = gpu.createTimeline();
  gpu.submit(() => {}, { wait: [gate.at(5)], signal: after.at(2 ** 40) });
  setTimeout(() => gate.signal(5), 20);
  await after.at(2 ** 40);
  assert.equal(after.value, 2 ** 40);
  assert.throws(() => gate.signal(5), /from 6/);
});

gpuTest("a wait that outlasts the time-out names what was awaited, and the context stays usable", async (gpu) => {
  using gate = gpu.createTimeline({ name: "gate" });
  const token = gpu.submit(() => {}, { name: "stuck", wait: gate.at(1) });
  gpu.timeout = 30;
  const isTimeout = (error: Error) =>
    error instanceof TimeoutError && /30 ms for the submit "stuck"/.test(error.message);
  assert.throws(() => token.wait(), isTimeout);
  await assert.rejects(async () => await token, isTimeout);
  gpu.timeout = 30_000;
  gate.signal(1);
  await token;
});

Deno.test("a burst of submits takes a bounded number of command pools", async () => {
  let pools = 0;
  const intercept: Intercept = (name, call) =>
    name === "vkCreateCommandPool" ? (...args) => (pools++, call(...args)) : call;
  await withContext({ intercept }, async (gpu) => {
    for (let submit = 0; submit < 1000; submit++) gpu.submit(() => {});
    await gpu.idle();
    assert.equal(gpu.queues.graphics.timeline.value, 1000);
  });
  assert.ok(pools <= 64, `${pools} pools`);
});
