import assert from "node:assert/strict";
import {
  defineApplication,
  Format,
  type Frame,
  FrameLoop,
  FrameTimes,
  type Image,
  OffscreenTarget,
  run,
  TimeoutError,
} from "../../../mod.ts";
import { gpuTest, pixelAt, render, strictly } from "../../support/gpu.ts";

function clear({ cmd, image }: Frame, red: number) {
  cmd.beginRendering({ color: { image, clear: [red / 255, 0, 0] } });
  cmd.endRendering();
}

for (const framesInFlight of [1, 3]) {
  gpuTest(`the host gets exactly ${framesInFlight} frame(s) ahead of a stalled GPU, and timers go on`, async (gpu) => {
    using target = new OffscreenTarget(gpu, { width: 2, height: 2 }), gate = gpu.createTimeline();
    using loop = new FrameLoop(gpu, target, { framesInFlight, timeStep: 0.5 });
    const seen: number[][] = [];
    const running = loop.run((frame) => {
      seen.push([frame.index, frame.slot, frame.time]);
      frame.waitFor(gate.at(1));
      clear(frame, frame.index);
    }, 7);
    while (loop.frames < framesInFlight) await new Promise((resolve) => setTimeout(resolve, 5));
    await new Promise((resolve) => setTimeout(resolve, 60));
    assert.equal(loop.frames, framesInFlight);
    gate.signal(1);
    await running;
    assert.deepEqual(seen, Array.from({ length: 7 }, (_, index) => [index, index % framesInFlight, index / 2]));
    assert.equal(gpu.queues.graphics.submitted.value, 7);
    assert.deepEqual(pixelAt(await target.read(), 1, 1), [6, 0, 0]);
  });
}

gpuTest("a loop with no end lets a timer stop it", async (gpu) => {
  using target = new OffscreenTarget(gpu, { width: 1, height: 1 }), loop = new FrameLoop(gpu, target);
  loop.measureGpu = gpu.queues.graphics.timestampValidBits > 0;
  await loop.run((frame) => {
    if (frame.index === 5) setTimeout(() => loop.stop(), 10);
    assert.ok(frame.index < 200_000, "the timer never ran");
    clear(frame, 1);
  });
  assert.equal(loop.gpuTimes.length, loop.measureGpu ? loop.frames - 3 : 0);
});

gpuTest("an exception from draw drops its frame, reaches the caller, and the loop runs again", async (gpu) => {
  using target = new OffscreenTarget(gpu, { width: 1, height: 1 }), loop = new FrameLoop(gpu, target);
  const failure = new Error("mine");
  await assert.rejects(
    loop.run((frame) => {
      frame.cmd.beginRendering({ color: { image: frame.image, clear: [1, 1, 1] } });
      if (frame.index === 2) throw failure;
      frame.cmd.endRendering();
    }),
    (error) => error === failure,
  );
  assert.equal(loop.frames, 2);
  await assert.rejects(loop.run(async () => await 0), /must not be async/);
  await loop.run((frame) => clear(frame, 40 + frame.index), 1);
  assert.deepEqual(pixelAt(await target.read(), 0, 0), [42, 0, 0]);
});

gpuTest("a frame that the GPU never finishes ends the loop in a time-out", async (gpu) => {
  using target = new OffscreenTarget(gpu, { width: 1, height: 1 }), gate = gpu.createTimeline();
  using loop = new FrameLoop(gpu, target);
  gpu.timeout = 50;
  await assert.rejects(
    loop.run((frame) => frame.waitFor(gate.at(1))),
    (e: Error) => e instanceof TimeoutError && /"frame"/.test(e.message),
  );
  gpu.timeout = 30_000;
  gate.signal(1);
});

Deno.test("run disposes what setup made, keeps attachments, and reports what a frame left", async () => {
  const [messages, depths] = [[] as string[], new Set<Image>()];
  const application = defineApplication({
    name: "leaky",
    setup({ gpu }) {
      gpu.createBuffer({ name: "from setup", size: 4 });
      return {
        draw(frame) {
          depths.add(frame.attachment({ name: "depth", format: Format.D16_UNORM }));
          assert.throws(() => frame.attachment({ name: "depth", format: Format.R8_UNORM }), /a name of its own/);
          if (frame.index === 0) gpu.createBuffer({ name: "from a frame", size: 4 });
        },
      };
    },
  });
  const result = await run(application, {
    headless: true,
    frames: 5,
    width: 3,
    height: 2,
    capture: true,
    context: strictly(messages),
  });
  assert.deepEqual([messages, result.frames, result.leaks], [[], 5, ['Buffer "from a frame"']]);
  assert.deepEqual([...depths].map(({ width, height, disposed }) => [width, height, disposed]), [[3, 2, true]]);
  assert.deepEqual(pixelAt(result.pixels!, 2, 1), [0, 0, 0]);
  await assert.rejects(render(application), /"leaky" left Buffer "from a frame" undisposed/);
});

Deno.test("FrameTimes keeps the latest values", () => {
  const times = new FrameTimes(4);
  for (const value of [100, 4, 1, 3, 2]) times.push(value);
  assert.deepEqual([times.length, times.ago(0), times.ago(3), times.ago(4), times.mean(), times.mean(2)], [
    4,
    2,
    4,
    0,
    2.5,
    2.5,
  ]);
  assert.deepEqual([times.quantile(0.5), times.quantile(0.99)], [2, 4]);
});
