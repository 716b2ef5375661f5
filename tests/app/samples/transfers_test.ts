import assert from "node:assert/strict";
import { vec3 } from "npm:gl-matrix@3.4.4";
import { OrbitCamera } from "../../../app/samples/common/camera.ts";
import { torus } from "../../../app/samples/common/meshes.ts";
import sample, { CAMERA, FRAMES_PER_MESH, SIDES } from "../../../app/samples/transfers.ts";
import { Input } from "../../../app/window/input.ts";
import type { Context } from "../../../mod.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";
import { DISCRETE, INTEGRATED, simulate } from "../../support/hardware/mod.ts";
import { MODES } from "../transfers/fixtures.ts";

/** The sample, with a look at its context after each frame. */
const watched = (look: (gpu: Context, index: number) => void): typeof sample => ({
  ...sample,
  async setup(setup) {
    const scene = await sample.setup(setup);
    return { ...scene, draw: (frame) => (scene.draw(frame), look(setup.gpu, frame.index)) };
  },
});

Deno.test("each facet of the second mesh has the colour that its normal gives it", async () => {
  const [width, height, sides] = [320, 200, SIDES[1]];
  const picture = await render(sample, { width, height, frames: FRAMES_PER_MESH + 1, timeStep: 0, ui: false });
  const camera = new OrbitCamera(CAMERA);
  camera.update({ input: new Input(), area: { x: 0, y: 0, width, height }, deltaTime: 0 });
  const { vertices, indices } = torus({ sides, segments: 2 * sides });
  const field = (corner: number, at: number) => vertices.subarray(indices[corner] * 6 + at).slice(0, 3);
  // Nothing hides the two rings of quads along the top of the tube.
  for (let quad = 2 * sides; quad < 6 * sides; quad++) {
    const centre = vec3.lerp([0, 0, 0], field(quad * 6, 0), field(quad * 6 + 2, 0), 0.5);
    const [x, y] = vec3.transformMat4(centre, centre, camera.viewProjection);
    const lit = 0.5 + 0.5 * vec3.dot(field(quad * 6, 3), [-0.48, 0.8, 0.36]);
    const color = vec3.lerp([0, 0, 0], [0.16, 0.1, 0.26], [1, 0.56, 0.24], lit ** 2);
    vec3.scale(color, vec3.scaleAndAdd(color, color, [0, 0.3, 0.4], lit ** 24), 255);
    assertNear(pixelAt(picture, (x + 1) * width / 2, (y + 1) * height / 2), color, 1, `quad ${quad}`);
  }
  assertNear(pixelAt(picture, 0, 0), [0.05 * 255, 0.07 * 255, 0.12 * 255], 1);
});

Deno.test("the picture is the same in each mode on each machine, and a fall-back is told once", async () => {
  const options = { width: 64, height: 40, frames: 2 * FRAMES_PER_MESH + 1, ui: false };
  const expected = await render(sample, options);
  const { warn } = console, warnings: string[] = [];
  console.warn = (text) => warnings.push(text);
  try {
    for (const hardware of [DISCRETE, INTEGRATED]) {
      for (const transfer of MODES) {
        const intercept = simulate(hardware);
        let idleWaits = 0;
        const counted = watched(() =>
          idleWaits = intercept.count("vkDeviceWaitIdle") + intercept.count("vkQueueWaitIdle")
        );
        assert.deepEqual(
          await render(counted, { ...options, settings: { transfer }, context: { intercept } }),
          expected,
        );
        assert.deepEqual(intercept.problems, []);
        assert.equal(idleWaits, transfer === "blocking" ? 6 : 0);
        assert.equal(intercept.handovers(), transfer === "async" && hardware === DISCRETE ? 6 : 0);
      }
    }
  } finally {
    console.warn = warn;
  }
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /falls back to queue/);
});

for (const transfer of MODES) {
  Deno.test(`2,000 frames in ${transfer} mode take no more device memory than the first 200`, async () => {
    const most = [0, 0], intercept = transfer === "async" ? simulate(DISCRETE) : undefined;
    const measured = watched((gpu, index) => {
      if (index % FRAMES_PER_MESH !== 0) return;
      const part = index < 200 ? 0 : 1, { blockBytes, allocationBytes } = gpu.memory.statistics();
      most[part] = Math.max(most[part], blockBytes);
      assert.ok(allocationBytes < 2 ** 20, "old meshes are freed");
    });
    await render(measured, {
      width: 8,
      height: 8,
      frames: 2000,
      ui: false,
      settings: { transfer },
      context: { intercept },
    });
    assert.ok(most[1] <= most[0], `${most[0]} bytes grew to ${most[1]}`);
    assert.deepEqual(intercept?.problems ?? [], []);
  });
}
