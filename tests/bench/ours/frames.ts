/** Prints the bytes that a frame of the showcase allocates. It needs a heap too large to be collected meanwhile. */

import showcase from "../../../app/samples/showcase.ts";
import { renderOffscreen } from "../../../mod.ts";
import { report } from "../protocol.ts";

/** The optimizer has settled by the first of these frames. */
const [FIRST, LAST] = [10_000, 13_000];
const heap: number[] = [];

await renderOffscreen({
  ...showcase,
  async setup(setup) {
    const scene = await showcase.setup(setup);
    return {
      ...scene,
      ui: undefined,
      draw(frame) {
        if (frame.index === FIRST || frame.index === LAST) heap.push(Deno.memoryUsage().heapUsed);
        scene.draw(frame);
      },
    };
  },
}, { frames: LAST + 1, width: 64, height: 64 });
report((heap[1] - heap[0]) / (LAST - FIRST));
