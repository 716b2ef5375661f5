/** The showcase's UI: the host's time to build it and to record it, in frames that are really drawn. */

import showcase from "../../../app/samples/showcase.ts";
import { createContext, type Frame, FrameLoop, FrameTimes, OffscreenTarget } from "../../../mod.ts";
import { report, sampleWanted, serve } from "../protocol.ts";

/**
 * With `backToBack`, all frames go into one command buffer, as in the other recording workloads. Otherwise a software
 * driver draws each on the same cores before the next is built.
 */
async function showcaseUi(frames: number, backToBack: boolean): Promise<string> {
  using gpu = createContext(showcase.context);
  using target = new OffscreenTarget(gpu, { width: 800, height: 600 });
  using loop = new FrameLoop(gpu, target);
  const scene = await showcase.setup({ gpu, target, loop, settings: {} });
  using ui = await scene.ui!.attach({ gpu, target, loop });
  const times = new FrameTimes(frames);
  const draw = (frame: Frame) => {
    const start = performance.now();
    ui.update(frame);
    const built = performance.now();
    scene.draw(frame);
    const drawn = performance.now();
    ui.draw(frame);
    times.push(built - start + performance.now() - drawn);
  };
  const drawAll = (frame: Frame) => {
    for (let index = 0; index < frames; index++) draw(frame);
  };
  while (sampleWanted()) {
    await (backToBack ? loop.run(drawAll, 1) : loop.run(draw, frames));
    await gpu.idle();
    report(times.quantile(0.5) * 1000);
  }
  return "";
}

await serve({
  backToBack: (frames) => showcaseUi(frames, true),
  betweenFrames: (frames) => showcaseUi(frames, false),
});
