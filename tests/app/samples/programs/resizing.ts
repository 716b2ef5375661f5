/** Runs samples that have framebuffers in a window that changes its size, and prints the triangle's last picture. */

import assert from "node:assert/strict";
import subpasses from "../../../../app/samples/subpasses.ts";
import triangle from "../../../../app/samples/triangle.ts";
import { type Application, type Pixels, run } from "../../../../mod.ts";
import { strictly } from "../../../support/gpu.ts";

async function resize(sample: Application): Promise<Pixels> {
  const sizes = [[64, 64], [120, 30], [1, 1], [90, 40]], messages: string[] = [];
  const setup: Application["setup"] = async (given) => {
    const scene = await sample.setup(given);
    let framesAtSize = 0;
    return {
      ...scene,
      draw(frame) {
        scene.draw(frame);
        if (frame.image.width !== sizes[0]?.[0] || ++framesAtSize % 5 !== 0) return;
        sizes.shift();
        if (sizes.length === 0) given.loop.stop();
        else given.target.window!.resize(sizes[0][0], sizes[0][1]);
      },
    };
  };
  const options = { width: 64, height: 64, vsync: false, ui: false, capture: true, context: strictly(messages) };
  const { leaks, pixels } = await run({ ...sample, setup }, options);
  assert.deepEqual([...messages.slice(0, 3), ...leaks], []);
  return pixels!;
}

await resize(subpasses);
const pixels = await resize(triangle);
console.log(JSON.stringify({ ...pixels, data: pixels.data.toBase64() }));
