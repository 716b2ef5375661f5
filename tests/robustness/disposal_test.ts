/** Things disposed at the worst moment, and used afterwards. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type Context,
  createContext,
  Format,
  FrameLoop,
  LapilliError,
  OffscreenTarget,
  UsageError,
} from "../../mod.ts";
import scale from "../../shaders/scale.slang.ts";
import { ledger } from "../support/faults/ledger.ts";
import { gpuTest, strictly, validationLayer, withContext } from "../support/gpu.ts";
import { test } from "../support/test.ts";
import { callsOn } from "./programs/calls.ts";

/** Runs `body`, which disposes the context with things left in it. Nothing may be reported, and all must be destroyed. */
async function abandoning(body: (gpu: Context) => unknown): Promise<void> {
  const objects = ledger(), messages: string[] = [];
  const gpu = createContext(strictly(messages, { intercept: objects }));
  await body(gpu);
  assert.ok(gpu.disposed);
  assert.deepEqual([...messages, ...objects.unbalanced()], []);
}

const loopOn = (gpu: Context) => new FrameLoop(gpu, new OffscreenTarget(gpu, { width: 4, height: 4 }));

Deno.test("no call reaches a context that is disposed", () =>
  abandoning(async (gpu) => {
    const { calls } = callsOn(gpu), { memory, transfers, queues: { graphics } } = gpu;
    const others = [
      ...["statistics", "report", "leaks", "trim", Symbol.dispose].map((name) => () =>
        Reflect.get(memory, name).call(memory)
      ),
      () => transfers.trim(),
      () => graphics.timeline.value,
      () => graphics.timeline.signal(1000),
      () => gpu.idle(),
      () => gpu.setName(1, 1n, "late"),
      () => gpu.formatFeatures(Format.R8_SINT),
      () => gpu.extendedProperties("PhysicalDeviceDriverProperties"),
    ];
    gpu[Symbol.dispose]();
    for (const [call, ...values] of [...Object.values(calls), ...others.map((call) => [call] as const)]) {
      try {
        (await call(...values as never[]) as Partial<Disposable> | undefined)?.[Symbol.dispose]?.();
      } catch (error) {
        if (!(error instanceof LapilliError)) throw error;
      }
    }
  }));

Deno.test("a context may be disposed while it records, in a submit or in a frame", async () => {
  await abandoning((gpu) => assert.throws(() => gpu.submit(() => gpu[Symbol.dispose]()), UsageError));
  await abandoning((gpu) => assert.rejects(loopOn(gpu).run(() => gpu[Symbol.dispose]()), UsageError));
});

Deno.test("a context that is disposed between frames ends its loop with an error", () =>
  abandoning((gpu) => {
    const running = loopOn(gpu).run(({ index }) => void (index === 5 && queueMicrotask(() => gpu[Symbol.dispose]())));
    return assert.rejects(running, /after it was disposed/);
  }));

Deno.test("a readback outlives its context, and a wait for what can no longer come is refused", () =>
  abandoning(async (gpu) => {
    const buffer = gpu.createBuffer({ data: Uint8Array.of(1, 2, 3) });
    const [early, late] = [buffer.read().then(), buffer.read()];
    const never = assert.rejects(
      gpu.createTimeline({ name: "idle" }).at(1).then(),
      /Timeline "idle" has been disposed/,
    );
    gpu[Symbol.dispose]();
    for (const bytes of [await early, await late]) assert.deepEqual([...new Uint8Array(bytes)], [1, 2, 3]);
    await never;
  }));

gpuTest("what a callback disposes after recording it lasts until the GPU has used it", async (gpu) => {
  using result = gpu.createBuffer({ data: Float32Array.of(4), usage: BufferUsage.STORAGE_BUFFER });
  await gpu.submit((cmd) => {
    using pipeline = gpu.createComputePipeline({ shader: scale });
    cmd.bindPipeline(pipeline).pushConstants({ values: result.address, count: 1, factor: 3 });
    cmd.dispatch(1);
  });
  assert.deepEqual([...new Float32Array(await result.read())], [12]);
  assert.throws(() => gpu.submit((cmd) => cmd[Symbol.dispose]()), /finished/);
});

gpuTest("a frame may dispose its own loop or target", async (gpu) => {
  for (const victim of ["loop", "target"] as const) {
    using target = new OffscreenTarget(gpu, { width: 4, height: 4 });
    using loop = new FrameLoop(gpu, target);
    await loop.run(({ cmd, image }) => {
      cmd.transient(16);
      cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
      ({ loop, target })[victim][Symbol.dispose]();
      cmd.endRendering();
    }, 2).catch((error) => assert.ok(error instanceof UsageError, error));
    await gpu.idle();
  }
});

test("onMessage cannot dispose the context from within a command", { needs: [validationLayer] }, async () => {
  let context: Context;
  await withContext({ onMessage: () => context[Symbol.dispose]() }, (gpu) => {
    context = gpu;
    gpu.vk.destroyFence(gpu.handle, gpu.vk.createFence(gpu.handle, { flags: 2 }));
    assert.throws(() => gpu.submit(() => {}), /cannot be disposed by onMessage/);
    assert.ok(!gpu.disposed);
  });
});

gpuTest("a buffer whose mapped view the program has detached gives a new one", (gpu) => {
  using buffer = gpu.createBuffer({ data: Uint8Array.of(9), intent: "dynamic" });
  buffer.mapped.transfer(0);
  assert.deepEqual([...new Uint8Array(buffer.mapped)], [9]);
  buffer.mapped.transfer(0);
});
