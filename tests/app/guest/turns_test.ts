import assert from "node:assert/strict";
import { sleep } from "../../../ffi/sleep.ts";
import { FrameLoop, type Intercept, OffscreenTarget } from "../../../mod.ts";
import { gpuTest, withContext } from "../../support/gpu.ts";
import { files, loopback, test } from "../../support/test.ts";
import { assertServedBeside, busy } from "./neighbours.ts";

const needs = [files, loopback];

gpuTest("the program is served beside a loop of awaits that are each over at once", { needs }, async (gpu) => {
  await assertServedBeside(async (step) => {
    while (step()) {
      const token = gpu.submit(() => {});
      busy();
      await token;
    }
  });
});

test("the program is served while a token is awaited", { needs }, async () => {
  let onWait = () => {};
  const intercept: Intercept = (name, call) =>
    name === "vkWaitSemaphores" ? (...all) => (onWait(), call(...all)) : call;
  await withContext({ intercept }, async (gpu) => {
    using gate = gpu.createTimeline();
    await assertServedBeside(async (step) => {
      onWait = () => {
        if (step()) return busy();
        onWait = () => {};
        queueMicrotask(() => gate.signal(1));
      };
      await gate.at(1);
    });
  });
});

Deno.test("of many tokens that are awaited together, only the first blocks the thread", async () => {
  let blocks = 0;
  const intercept: Intercept = (name, call) =>
    name === "vkWaitSemaphores" ? (...all) => (blocks += Number(all[2] !== 0n), call(...all)) : call;
  await withContext({ intercept }, async (gpu) => {
    using gate = gpu.createTimeline();
    setTimeout(() => gate.signal(50), 20);
    await Promise.all(Array.from({ length: 50 }, (_, index) => gate.at(index + 1)));
    assert.equal(blocks, 1);
  });
});

Deno.test("sleep takes as long as it is told to, and needs no timer", async () => {
  const real = setTimeout;
  try {
    globalThis.setTimeout = (() => assert.fail("A timer was set.")) as never;
    const start = performance.now();
    await sleep(7.5);
    assert.ok(performance.now() - start >= 7);
  } finally {
    globalThis.setTimeout = real;
  }
});

gpuTest("the program is served beside frames offscreen, in one run or in many", { needs }, async (gpu) => {
  using target = new OffscreenTarget(gpu, { width: 1, height: 1 }), loop = new FrameLoop(gpu, target);
  await assertServedBeside((step) => loop.run(() => step() ? busy() : loop.stop()));
  await assertServedBeside(async (step) => {
    while (step()) await loop.run(busy, 1);
  });
});
