/**
 * Two galaxies that tear at each other. A compute shader moves the stars and lists those in view, and an indirect draw
 * takes its count from that list, so the host never learns it. Where the GPU has a compute queue, each frame's
 * simulation runs there while the frame before is still being drawn.
 */

import { vec3 } from "npm:gl-matrix@3.4.4";
import { BufferUsage, dataLayout, defineApplication, Use } from "../../mod.ts";
import shader from "../../shaders/particles.slang.ts";
import { OrbitCamera } from "./common/camera.ts";
import { panel } from "./common/panel.ts";

export const CAMERA = { distance: 7.6, target: [0, -0.5, 0], pitch: 0.85, drift: 0.04 } as const;
/** A multiple of the workgroup's size. */
const STARS = 20_480;
/** As in the shader. */
const MASSES = 128, SOFTENING = 0.04;
/** By now the galaxies have dissolved, and start again. */
const SECONDS = 30;
/** A longer step would throw stars out of their orbits. */
const LONGEST_STEP = 1 / 30;
/** The size of a `VkDrawIndirectCommand`. */
const COMMAND_SIZE = 16;

const GALAXIES = [
  { center: [-1.7, 0, 0.6], drift: [0.14, 0, 0.27], mass: 1.2, radius: 1.9, tilt: 0.1, rim: [0.16, 0.34, 0.9] },
  { center: [2.5, 0, -0.9], drift: [-0.24, 0, -0.46], mass: 0.7, radius: 1.3, tilt: 0.35, rim: [0.8, 0.2, 0.42] },
];

/** Each galaxy is a heavy core, with stars that circle it in two arms. */
export function createStars() {
  let seed = 1;
  const random = () => (seed = seed * 48271 % 0x7fffffff) / 0x7fffffff;
  const scatter = () => random() + random() + random() - 1.5;
  return Array.from({ length: STARS }, (_, index) => {
    const { center, drift, mass, radius, tilt, rim } = GALAXIES[index % 3 % 2];
    if (index < GALAXIES.length) return { position: center, velocity: drift, mass, size: 0.7, color: [0.8, 0.6, 0.4] };

    const out = random(), distance = out * radius;
    const angle = (random() < 0.5 ? 0 : Math.PI) + 4 * out + scatter() * (random() < 0.7 ? 0.5 : 2);
    const speed = distance * Math.sqrt(mass) * (distance ** 2 + SOFTENING) ** -0.75;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const place = (origin: number[], local: vec3) =>
      vec3.add(local, origin, vec3.rotateX(local, local, [0, 0, 0], tilt));
    const isHeavy = index < MASSES, brightness = isHeavy ? 1.5 : 0.2 + 0.8 * random() ** 3;
    return {
      position: place(center, [distance * cos, 0.04 * scatter(), distance * sin]),
      velocity: place(drift, [speed * sin, 0, -speed * cos]),
      mass: isHeavy ? 0.0004 : 0,
      size: isHeavy ? 0.055 : 0.034,
      color: rim.map((channel, at) => brightness * (channel * out + [0.6, 0.42, 0.24][at] * (1 - out) ** 2)),
    };
  });
}

export default defineApplication({
  name: "Particles",
  context: { shaders: [shader] },

  setup({ gpu, target, loop }) {
    const { compute, graphics } = gpu.queues;
    const simulate = gpu.createComputePipeline({ name: "simulate", shader });
    const glow = gpu.createGraphicsPipeline({ name: "glow", shader, colorFormats: [target.format], blend: "additive" });

    // A step reads one copy of the stars and writes another, so that no star sees a mass that has already moved.
    const data = dataLayout(shader, "Star").pack(createStars());
    const start = gpu.createBuffer({ name: "stars at the start", data, concurrent: true });
    const copies = [0, 1].map((index) => gpu.createBuffer({ name: `stars ${index}`, size: data.length }));
    // Each frame in flight has its own sprites and its own command, so the simulation never waits for drawing. Both
    // queues share the sprites, and the command is handed from one to the other.
    const size = STARS * dataLayout(shader, "Sprite").stride;
    const slots = Array.from({ length: loop.framesInFlight }, (_, slot) => ({
      sprites: gpu.createBuffer({ name: `sprites ${slot}`, size, concurrent: true }),
      draw: gpu.createBuffer({ name: `draw ${slot}`, size: COMMAND_SIZE, usage: BufferUsage.INDIRECT_BUFFER }),
    }));
    const noVertices = new Uint32Array([0, 1, 0, 0]);

    const camera = new OrbitCamera(CAMERA), speed: [number] = [1];
    let stars = start, age = 0;
    const restart = () => [stars, age] = [start, 0];

    return {
      ui: panel((ui) => {
        ui.SliderFloat("Speed", speed, 0, 2, "%.2f", ui.ImGuiSliderFlags.AlwaysClamp);
        if (ui.Button("Restart")) restart();
        ui.Text(`${STARS} stars`);
        ui.Text(`${compute.name} queue`);
      }),
      draw(frame) {
        const { cmd, image, area } = frame;
        camera.update(frame);
        if (age > SECONDS) restart();
        const step = Math.min(frame.deltaTime * speed[0], LONGEST_STEP);
        const [before, after] = [stars, copies[stars === copies[0] ? 1 : 0]];
        const { draw, sprites } = slots[frame.slot];

        const simulated = compute.submit((cmd) => {
          using _ = cmd.scope("simulate");
          // What the command held is overwritten, so the graphics queue need not hand it back.
          cmd.updateBuffer(draw, noVertices);
          cmd.bindPipeline(simulate).pushConstants({
            viewProjection: camera.viewProjection,
            scale: [camera.projection[0], -camera.projection[5]],
            before,
            after,
            vertexCount: draw,
            sprites,
            step,
          });
          cmd.dispatchThreads(STARS);
          cmd.release(draw, graphics, Use.INDIRECT_BUFFER);
        });
        [stars, age] = [after, age + step];

        // With one queue for both, the release and the acquire come down to a plain barrier.
        frame.waitFor(simulated);
        cmd.acquire(draw);
        using _ = cmd.scope("glow");
        cmd.beginRendering({ color: { image, clear: [0.01, 0.01, 0.035] }, area });
        cmd.bindPipeline(glow).pushConstants({ visible: sprites });
        cmd.drawIndirect(draw);
        cmd.endRendering();
      },
    };
  },
});
