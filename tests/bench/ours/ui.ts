/** The showcase's UI: the host's time to build it and to record it, in frames that are really drawn. */

import showcase from "../../../app/samples/showcase.ts";
import { createContext, FrameLoop, FrameTimes, OffscreenTarget } from "../../../mod.ts";
import { report, sampleWanted, serve } from "../protocol.ts";

async function showcaseUi(frames: number): Promise<string> {
  using gpu = createContext(showcase.context);
  using target = new OffscreenTarget(gpu, { width: 800, height: 600 });
  using loop = new FrameLoop(gpu, target);
  const scene = await showcase.setup({ gpu, target, loop, settings: {} });
  using ui = await scene.ui!.attach({ gpu, target, loop });
  const times = new FrameTimes(frames);
  while (sampleWanted()) {
    await loop.run((frame) => {
      const start = performance.now();
      ui.update(frame);
      const built = performance.now();
      scene.draw(frame);
      const drawn = performance.now();
      ui.draw(frame);
      times.push(built - start + performance.now() - drawn);
    }, frames);
    report(times.quantile(0.5) * 1000);
  }
  return "";
}

await serve({ showcaseUi });
