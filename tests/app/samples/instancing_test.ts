import assert from "node:assert/strict";
import instancing from "../../../app/samples/instancing.ts";
import { pixelAt, render } from "../../support/gpu.ts";
import { dot, enterBox, orbit, plus, toLinear, toSrgb, type Vector } from "./geometry.ts";

const PALETTE = [[24, 40, 110], [20, 150, 170], [250, 190, 80], [255, 90, 70]].map((color) => color.map(toLinear));
/** The standard places of four samples in a pixel. */
const SAMPLES = [[0.375, 0.125], [0.875, 0.375], [0.125, 0.625], [0.625, 0.875]];

function columnsAt(time: number) {
  return Array.from({ length: 10_000 }, (_, index) => {
    const radius = 0.6 * Math.sqrt(index + 0.5), angle = index * Math.PI * (3 - Math.sqrt(5));
    const tone = (0.5 + 0.5 * Math.sin(radius * 0.3 + angle * 2 - time)) * (1 - radius / 75);
    return { radius, cos: Math.cos(angle), sin: Math.sin(angle), tone, top: 0.5 + 14 * tone };
  });
}

/** The colour of the column that a sample's ray meets. A fragment is shaded where its face meets the pixel's centre. */
function trace(columns: ReturnType<typeof columnsAt>, eye: Vector, ray: Vector, centre: Vector): Vector {
  let nearest = Infinity, color: Vector = [0.004, 0.005, 0.014];
  for (const { radius, cos, sin, tone, top } of columns) {
    const aside = (radius * cos - eye[0]) * ray[2] - (radius * sin - eye[2]) * ray[0];
    if (Math.abs(aside) > 0.5) continue;
    const local = ([x, y, z]: Vector) => [x * cos + z * sin, y, z * cos - x * sin];
    const hit = enterBox(local(eye), local(ray), [radius - 0.35, 0, -0.35], [radius + 0.35, top, 0.35]);
    if (!hit || hit.distance > nearest) continue;
    nearest = hit.distance;
    const y = eye[1] + centre[1] * nearest * dot(local(ray), hit.normal) / dot(local(centre), hit.normal);
    const light = (0.25 + Math.max(0, dot(hit.normal, local([0.48, 0.8, 0.36])))) / (1 + Math.max(0, top - y) / 2);
    const texel = Math.min(Math.max(tone * 4 - 0.5, 0), 2.999), [from, to] = PALETTE.slice(Math.floor(texel));
    color = plus(from, plus(to, from, -1), texel % 1).map((value) => value * light);
  }
  return color;
}

Deno.test("instancing shows what four rays a pixel meet among 10,000 columns", async () => {
  const [width, height, frames] = [400, 250, 2];
  const pixels = await render(instancing, { width, height, frames });
  const { eye, through } = orbit({ distance: 105, target: [0, -6, 0], pitch: 0.6 }, frames, [width, height]);
  const columns = columnsAt((frames - 1) / 60), errors: number[] = [];
  for (let y = 5; y < height; y += 12) {
    for (let x = 5; x < width; x += 16) {
      const colors = SAMPLES.map(([dx, dy]) => trace(columns, eye, through(x + dx, y + dy), through(x + 0.5, y + 0.5)));
      const expected = colors.reduce((sum, color) => plus(sum, color, 1 / 4), [0, 0, 0]).map(toSrgb);
      errors.push(Math.max(...plus(pixelAt(pixels, x, y), expected, -1).map(Math.abs)));
    }
  }
  // A sample within the rasterizer's precision of an edge may fall on either side.
  const wrong = errors.filter((error) => error > 3).length;
  assert.ok(wrong <= errors.length * 0.03, `${wrong} of ${errors.length} pixels are off.`);
});

Deno.test("instancing draws beside its panel, and into a single pixel", async () => {
  await render(instancing, { width: 1, height: 1, ui: true });
});
