import assert from "node:assert/strict";
import { OrbitCamera } from "../../../app/samples/common/camera.ts";
import { createTexture } from "../../../app/samples/common/textures.ts";
import meshlets, { BACKGROUND, CAMERA } from "../../../app/samples/meshlets.ts";
import { createStrand } from "../../../app/samples/meshlets/knot.ts";
import { MATERIALS, paintBall } from "../../../app/samples/meshlets/materials.ts";
import { split } from "../../../app/samples/meshlets/split.ts";
import {
  type Buffer,
  BufferUsage,
  defineApplication,
  Format,
  IndexType,
  type Intercept,
  SamplerAddressMode,
} from "../../../mod.ts";
import shader from "../../shaders/strand.slang.ts";
import { assertNear, capabilities, render } from "../../support/gpu.ts";
import { write32 } from "../../support/hardware/structs.ts";
import { test } from "../../support/test.ts";
import { dot, orbit, plus, unit } from "./geometry.ts";

/** So narrow that a part of the knot is out of view on either side. */
const RUN = { width: 150, height: 300, frames: 2 };
const needs = [capabilities("meshShader", "taskShader")];
const createStrands = () => MATERIALS.map((_, index) => createStrand(index, MATERIALS.length));

/** The same knot with no meshlets, no table, and no culling of any kind. */
const ordinary = defineApplication({
  name: "Ordinary knot",
  srgb: true,
  setup({ gpu, target }) {
    const depth = { name: "depth", format: Format.D32_SFLOAT }, camera = new OrbitCamera(CAMERA);
    const formats = { colorFormats: [target.format], depthFormat: depth.format };
    const pipeline = gpu.createGraphicsPipeline({ shader, ...formats, pushSet: 0 });
    const sampler = gpu.createSampler({ addressMode: SamplerAddressMode.CLAMP_TO_EDGE });
    const strands = createStrands().map(({ vertices, indices }, index) => ({
      vertices: gpu.createBuffer({ data: vertices, usage: BufferUsage.VERTEX_BUFFER }),
      indices: gpu.createBuffer({ data: indices, usage: BufferUsage.INDEX_BUFFER }),
      ball: { image: createTexture(gpu, "ball", paintBall(MATERIALS[index]), true), sampler },
    }));
    return {
      draw(frame) {
        const { cmd, image } = frame;
        camera.update(frame);
        cmd.beginRendering({
          color: { image, clear: BACKGROUND },
          depth: { image: frame.attachment(depth), clear: 1 },
        });
        cmd.bindPipeline(pipeline).pushConstants({ viewProjection: camera.viewProjection, worldToCamera: camera.view });
        for (const { vertices, indices, ball } of strands) {
          cmd.pushDescriptors({ ball });
          cmd.bindVertexBuffer(0, vertices);
          cmd.bindIndexBuffer(indices, IndexType.UINT32);
          cmd.drawIndexed(indices.size / 4);
        }
        cmd.endRendering();
      },
    };
  },
});

/** How many meshlets are drawn, outside and facing away. The frustum's sides come from the rays through its corners. */
async function tallyOnCpu(): Promise<number[]> {
  const { width, height, frames } = RUN, { eye, through } = orbit(CAMERA, frames, [width, height]);
  const corners = [through(0, 0), through(width, 0), through(width, height), through(0, height)];
  const inwards = corners.map(([a, b, c], index) => {
    const [x, y, z] = corners[(index + 1) % 4];
    return unit([b * z - c * y, c * x - a * z, a * y - b * x]);
  });
  const tally = [0, 0, 0];
  for (const { center, radius, coneApex, coneAxis, coneCutoff } of (await split(createStrands(), [])).meshlets) {
    if (inwards.some((normal) => dot(normal, plus(center, eye, -1)) < -radius)) tally[1]++;
    else tally[dot(unit(plus(coneApex, eye, -1)), coneAxis) >= coneCutoff ? 2 : 0]++;
  }
  return tally;
}

test("meshlets draws what an ordinary draw of its mesh does, and culls what the CPU would", { needs }, async () => {
  let tally = new Uint32Array();
  const observed = defineApplication({
    ...meshlets,
    async setup(setup) {
      const scene = await meshlets.setup(setup), label = `Buffer "tally ${RUN.frames - 1}"`;
      const copy = setup.gpu.lifetimes.all().find((object) => object.label === label) as Buffer;
      return { ...scene, dispose: () => void (tally = copy.readAs(Uint32Array).wait()) };
    },
  });
  const [{ data }, { data: expected }] = [await render(observed, RUN), await render(ordinary, RUN)];
  const pixelsWhere = (holds: (at: number) => boolean) => data.filter((_, at) => at % 4 === 0 && holds(at)).length;
  const covered = pixelsWhere((at) => expected[at] + expected[at + 1] + expected[at + 2] > 120);
  const wrong = pixelsWhere((at) =>
    [0, 1, 2].some((channel) => Math.abs(data[at + channel] - expected[at + channel]) > 2)
  );
  assert.ok(covered > RUN.width * RUN.height / 3, `The knot covers ${covered} pixels.`);
  // At an outline, a back may be as near as its front. A meshlet that was missing would be dozens of pixels.
  assert.ok(wrong <= 8, `${wrong} pixels differ.`);

  const onCpu = await tallyOnCpu();
  assert.ok(onCpu.every((count) => count > 200), `Each verdict should be common, but they are ${onCpu}.`);
  assertNear(tally, onCpu, 2, "drawn, outside and facing away");
});

Deno.test("a GPU without mesh shaders is rejected, with the name of what it lacks", async () => {
  const intercept: Intercept = (name, call) =>
    name !== "vkEnumerateDeviceExtensionProperties"
      ? call
      : (...parameters) => (write32(parameters[2] as bigint, 0), 0);
  await assert.rejects(render(meshlets, { context: { intercept } }), {
    name: "UnsupportedError",
    message: /lacks.*meshShader/,
  });
});
