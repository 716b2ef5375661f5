import assert from "node:assert/strict";
import { vec4 } from "npm:gl-matrix@3.4.4";
import { OrbitCamera } from "../../../app/samples/common/camera.ts";
import particles, { CAMERA, createStars } from "../../../app/samples/particles.ts";
import { type Buffer, type ContextOptions, dataLayout, defineApplication } from "../../../mod.ts";
import shader from "../../../shaders/particles.slang.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";

/** So narrow that a part of the stars is out of view. */
const RUN = { width: 240, height: 320, frames: 10, timeStep: 1 / 30, framesInFlight: 3 };

let expected: ReturnType<typeof simulateOnCpu> | undefined;

function simulateOnCpu() {
  const stars = createStars().map((star) => ({ ...star, position: [...star.position], velocity: [...star.velocity] }));
  for (let frame = 0; frame < RUN.frames; frame++) {
    const heavy = stars.filter(({ mass }) => mass > 0);
    for (const { position: here, velocity } of stars) {
      for (const { position: there, mass } of heavy) {
        const x = there[0] - here[0], y = there[1] - here[1], z = there[2] - here[2];
        const squared = x * x + y * y + z * z + 0.04, gain = RUN.timeStep * mass / (squared * Math.sqrt(squared));
        velocity[0] += gain * x;
        velocity[1] += gain * y;
        velocity[2] += gain * z;
      }
    }
    for (const { position, velocity } of stars) velocity.forEach((speed, at) => position[at] += RUN.timeStep * speed);
  }
  return stars;
}

/** Runs the sample, and gives what its last frame left in its buffers too. */
async function observe(context: ContextOptions) {
  const camera = new OrbitCamera(CAMERA), contents: ArrayBuffer[] = [];
  const observed = defineApplication({
    ...particles,
    async setup(setup) {
      const scene = await particles.setup(setup), last = RUN.frames - 1;
      const buffers = [`stars ${last % 2}`, `draw ${last % RUN.framesInFlight}`]
        .map((name) => setup.gpu.lifetimes.all().find(({ label }) => label === `Buffer "${name}"`) as Buffer);
      return {
        draw: (frame) => (camera.update(frame), scene.draw(frame)),
        dispose: () => contents.push(...buffers.map((buffer) => buffer.read().wait())),
      };
    },
  });
  return { picture: await render(observed, { ...RUN, context }), camera, stars: contents[0], draw: contents[1] };
}

async function assertAsOnCpu(context: ContextOptions) {
  const { picture, camera, stars, draw } = await observe(context), { width, height } = RUN;
  const layout = dataLayout(shader, "Star");
  const light = Array.from(
    { length: width * height },
    () => [0.01, 0.01, 0.035].map((value) => Math.round(255 * value)),
  );
  let visible = 0;
  (expected ??= simulateOnCpu()).forEach(({ position, velocity, size, color }, index) => {
    if (index % 7 === 0) {
      const star = layout.read(stars, index);
      assertNear([...Array.from(star.position), ...Array.from(star.velocity)], [...position, ...velocity], 1e-4);
    }
    const [clipX, clipY, , w] = vec4.transformMat4([0, 0, 0, 0], [...position, 1], camera.viewProjection);
    const [x, y] = [(clipX / w + 1) * width / 2, (clipY / w + 1) * height / 2];
    const radius = size * Math.abs(camera.projection[5]) / w * height / 2;
    if (x < -radius || x > width + radius || y < -radius || y > height + radius) return;
    visible++;
    for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(height, y + radius); row++) {
      for (let column = Math.max(0, Math.floor(x - radius)); column < Math.min(width, x + radius); column++) {
        const glow = Math.max(0, 1 - Math.hypot(column + 0.5 - x, row + 0.5 - y) / radius) ** 2;
        color.forEach((value, at) => light[row * width + column][at] += Math.round(255 * value * glow));
      }
    }
  });

  const [vertexCount, ...rest] = new Uint32Array(draw, 0, 4);
  assert.ok(visible > 5000 && visible < expected.length - 2000, `${visible} stars are in view`);
  assertNear([vertexCount / 3], [visible], 2, "visible stars");
  assert.deepEqual(rest, [1, 0, 0]);
  // Each of the many sprites on a pixel may be rounded either way.
  light.forEach((color, at) =>
    assertNear(pixelAt(picture, at % width, at / width), color.map((value) => Math.min(255, value)), 12, `pixel ${at}`)
  );
}

Deno.test("the stars, the indirect draw's count and the picture are those of a run on the CPU", () =>
  assertAsOnCpu({}));

Deno.test("on a discrete GPU, the compute queue hands each frame's draw over", async () => {
  const intercept = simulate(DISCRETE);
  await assertAsOnCpu({ intercept });
  assert.deepEqual(intercept.problems, []);
  assert.ok(intercept.handovers() >= RUN.frames);
});
