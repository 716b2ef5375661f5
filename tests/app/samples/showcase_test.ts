import assert from "node:assert/strict";
import showcase from "../../../app/samples/showcase.ts";
import { agate } from "../../../app/samples/showcase/textures.ts";
import { encodePng } from "../../../app/png.ts";
import { BufferUsage, type Pixels } from "../../../mod.ts";
import spinComp from "../../../shaders/showcase/spin.comp.ts";
import spinSlang from "../../../shaders/showcase/spin.slang.ts";
import { assertNear, gpuTest, pixelAt, render } from "../../support/gpu.ts";
import { DISCRETE, INTEGRATED, simulate } from "../../support/hardware/mod.ts";
import { makeFolder } from "../../support/programs.ts";
import { files, test } from "../../support/test.ts";

const BACKGROUND = [0x33, 0x33, 0x4d];
/** The last of these frames is at one second. */
const AT_ONE_SECOND = { frames: 2, timeStep: 1 };

const cornersAt = (time: number) =>
  [0, 1, 2].map((corner) => (120 * corner - 90) * Math.PI / 180 + (0.3 + 0.04 * corner) * time)
    .map((angle) => [0.92 * Math.cos(angle), 0.92 * Math.sin(angle)]);

/** The pixel at a place in the scene, and the place of that pixel's centre. */
function probe(picture: Pixels, x: number, y: number) {
  const { width, height } = picture, half = Math.min(width, height) / 2;
  const [column, row] = [Math.floor(width / 2 + x * half), Math.floor(height / 2 + y * half)];
  return {
    color: pixelAt(picture, column, row),
    x: (column + 0.5 - width / 2) / half,
    y: (row + 0.5 - height / 2) / half,
  };
}

/** The corners are pure red, green and blue, so a point's colour is its barycentric coordinates. */
function blendAt(corners: number[][], x: number, y: number) {
  const areas = corners.map((_, index) => {
    const [[ax, ay], [bx, by]] = [corners[(index + 1) % 3], corners[(index + 2) % 3]];
    return (ax - x) * (by - y) - (ay - y) * (bx - x);
  });
  return areas.map((area) => 255 * area / (areas[0] + areas[1] + areas[2]));
}

for (const shader of [spinSlang, spinComp]) {
  gpuTest(`${shader.name} turns each corner at its own speed, and leaves the rest alone`, async (gpu) => {
    using vertices = gpu.createBuffer({ data: new Float32Array(32).fill(7), usage: BufferUsage.STORAGE_BUFFER });
    using pipeline = gpu.createComputePipeline({ shader });
    gpu.submit((cmd) => {
      cmd.bindPipeline(pipeline).pushConstants({ vertices: vertices.address, time: 2.5 });
      cmd.dispatch(1);
    });
    const expected = [...cornersAt(2.5).flatMap((corner) => [...corner, 0.5, 7, 7, 7, 7, 7]), ...Array(8).fill(7)];
    assertNear(new Float32Array(await vertices.read()), expected, 1e-3);
  });
}

for (const [width, height] of [[900, 640], [640, 800]]) {
  Deno.test(`the showcase at ${width}x${height} has its background, its depth crossing, its texture and its dots`, async () => {
    const picture = await render(showcase, { width, height, ...AT_ONE_SECOND });
    assert.deepEqual([pixelAt(picture, 0, 0), pixelAt(picture, width - 1, height - 1)], [BACKGROUND, BACKGROUND]);

    // The textured triangle is in front on the left and behind on the right, and shows wherever the other is not.
    const texture = agate();
    for (const [px, py] of [[-0.01, 0], [-0.05, -0.4], [-0.5, -0.6], [0.7, -0.62]]) {
      const { color, x, y } = probe(picture, px, py);
      assertNear(
        color,
        pixelAt(texture, (x + 0.85) / 1.7 * 512, (y + 0.7) / 1.6 * 0.94 * 512),
        10,
        `texture at ${px}, ${py}`,
      );
    }
    for (const [px, py] of [[0.01, 0], [0.1, -0.5], [0.45, 0.55], [-0.75, 0.13]]) {
      const { color, x, y } = probe(picture, px, py);
      assertNear(color, blendAt(cornersAt(1), x, y), 2, `colour at ${px}, ${py}`);
    }

    [[-0.2, -0.2], [0.2, -0.2], [0.2, 0.2], [-0.2, 0.2]].forEach(([x, y], dot) => {
      const radius = 0.05 + 0.015 * Math.sin(3 + dot * Math.PI / 2), own = x < 0 ? [0, 255, 0] : [255, 0, 0];
      for (const [dx, dy] of [[0, 0], [1, 0], [0, -1]]) {
        assert.deepEqual(probe(picture, x + dx * (radius - 0.004), y + dy * (radius - 0.004)).color, own);
      }
      assert.deepEqual(probe(picture, x + radius + 0.004, y).color, [255, 255, 255]);
    });
  });
}

Deno.test("the showcase is the same picture in GLSL, and on other hardware", async () => {
  const options = { width: 200, height: 150, ...AT_ONE_SECOND };
  const { data } = await render(showcase, options);
  const glsl = await render(showcase, { ...options, settings: { shaders: "glsl" } });
  assert.ok(data.every((value, at) => Math.abs(value - glsl.data[at]) <= 1));
  for (const intercept of [simulate(DISCRETE), simulate(INTEGRATED)]) {
    assert.deepEqual((await render(showcase, { ...options, context: { intercept } })).data, data);
    assert.deepEqual(intercept.problems, []);
  }
});

test(
  "a texture's colours come out as they are in its file, on UNORM and sRGB targets",
  { needs: [files] },
  async () => {
    const [top, bottom] = [[200, 100, 50], [3, 128, 250]];
    const data = Uint8Array.from({ length: 64 * 64 * 4 }, (_, at) => (at < 64 * 32 * 4 ? top : bottom)[at % 4] ?? 255);
    using folder = makeFolder({ "ein Bild ä.jpg": await encodePng({ width: 64, height: 64, data }) });
    for (const srgb of [false, true]) {
      const picture = await render(showcase, {
        width: 100,
        height: 100,
        srgb,
        settings: { textures: [folder.path("ein Bild ä.jpg")] },
      });
      assertNear(probe(picture, -0.5, -0.6).color, top, 1);
      assertNear(probe(picture, -0.05, 0.6).color, bottom, 1);
      assertNear(pixelAt(picture, 0, 0), BACKGROUND, 1);
    }
  },
);
