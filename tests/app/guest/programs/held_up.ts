/** Frames in a window that wait for the program. A call that blocks on one never returns. Each case throws if it fails. */

import assert from "node:assert/strict";
import {
  type Context,
  type Frame,
  FrameLoop,
  type Intercept,
  Swapchain,
  TimeoutError,
  Window,
} from "../../../../mod.ts";
import { withContext } from "../../../support/gpu.ts";
import { serve } from "../../../support/puppet.ts";
import { assertServedBeside, busy } from "../neighbours.ts";

interface Rig {
  gpu: Context;
  window: Window;
  swapchain: Swapchain;
  loop: FrameLoop;
  presents: () => number;
}

const later = (action: () => void) => setTimeout(action, 30);
const clear = ({ cmd, image }: Frame) => {
  cmd.beginRendering({ color: { image, clear: [1, 0, 0] } });
  cmd.endRendering();
};

const inWindow = (body: (rig: Rig) => Promise<void>) => async () => {
  let presents = 0;
  const intercept: Intercept = (name, call) =>
    name === "vkQueuePresentKHR" ? (...all) => (presents++, call(...all)) : call;
  using window = new Window({ width: 32, height: 32 });
  await withContext({ window, intercept }, async (gpu) => {
    using swapchain = new Swapchain(gpu, window, { vsync: false });
    using loop = new FrameLoop(gpu, swapchain);
    await body({ gpu, window, swapchain, loop, presents: () => presents });
  });
};

const cases: Record<string, () => Promise<void>> = {
  "a frame that waits for a timer is presented after it": inWindow(async ({ gpu, loop, presents }) => {
    using gate = gpu.createTimeline();
    await loop.run((frame) => {
      assert.equal(presents(), frame.index);
      later(() => gate.signal(frame.index + 1));
      frame.waitFor(gate.at(frame.index + 1));
      clear(frame);
    }, 3);
    assert.equal(presents(), 3);
  }),

  "so is one behind a submit that waits, though a rebuild is due": inWindow(async ({ gpu, loop, swapchain }) => {
    using gate = gpu.createTimeline();
    for (const value of [1, 2]) {
      swapchain.vsync = value === 2;
      gpu.submit(() => {}, { wait: gate.at(value) });
      later(() => gate.signal(value));
      await loop.run(clear, 2);
    }
    assert.equal(swapchain.builds, 2);
  }),

  "a signal that never comes ends in a time-out that names it": inWindow(async ({ gpu, loop, presents }) => {
    using gate = gpu.createTimeline({ name: "loaded" });
    gpu.timeout = 50;
    await assert.rejects(
      loop.run((frame) => frame.waitFor(gate.at(1))),
      (error) => error instanceof TimeoutError && /nothing has signalled 1 on Timeline "loaded"/.test(error.message),
    );
    gpu.timeout = 30_000;
    gate.signal(1);
    await loop.run(clear, 1);
    assert.equal(presents(), 2);
  }),

  "a loop can be stopped and all disposed while a frame waits": inWindow(async ({ gpu, loop, presents }) => {
    using gate = gpu.createTimeline();
    await loop.run((frame) => (frame.waitFor(gate.at(1)), later(() => loop.stop())));
    assert.equal(presents(), 0);
  }),

  "a second loop does not take a semaphore that the first one's frame still waits for": inWindow(
    async ({ gpu, swapchain }) => {
      using large = gpu.createBuffer({ size: 16 << 20 });
      for (const framesInFlight of [3, 2, 3, 1]) {
        using loop = new FrameLoop(gpu, swapchain, { framesInFlight });
        await loop.run((frame) => (frame.cmd.fillBuffer(large, 1), clear(frame)), 4);
      }
    },
  ),

  "the program is served beside frames": inWindow(({ loop }) =>
    assertServedBeside((step) => loop.run(() => step() ? busy() : loop.stop()))
  ),

  "vsync uses no timers, which on Windows wake too seldom": inWindow(async ({ loop, swapchain }) => {
    const real = setTimeout;
    swapchain.vsync = true;
    try {
      globalThis.setTimeout = (() => assert.fail("A timer was set.")) as never;
      await loop.run(clear, 8);
    } finally {
      globalThis.setTimeout = real;
    }
  }),
};

const api = {
  names: () => Object.keys(cases),
  /** Gives the failure, if there is one. */
  run: (name: string) => cases[name]().then(() => "", (error) => Deno.inspect(error)),
};
export type HeldUpCases = typeof api;
await serve(api);
