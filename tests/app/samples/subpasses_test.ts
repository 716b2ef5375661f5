import assert from "node:assert/strict";
import subpasses from "../../../app/samples/subpasses.ts";
import type { Application, Area } from "../../../mod.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";
import { dot, enterBox, orbit, plus, toLinear, toSrgb, unit, type Vector } from "./geometry.ts";

const [width, height] = [160, 100];
const around = (turns: number, radius: number, y: number) =>
  [radius * Math.sin(turns * 2 * Math.PI), y, radius * Math.cos(turns * 2 * Math.PI)] as Vector;
const LAMPS = [[1, 0.25, 0.03], [1, 0.05, 0.4], [0.03, 0.5, 1], [0.05, 0.9, 0.5], [0.35, 0.15, 1], [1, 0.6, 0.1]]
  .map((color, index) => ({ color, place: around(index / 6, index % 2 ? 2.8 : 5.6, 1) }));
const PILLARS = Array.from({ length: 20 }, (_, index) => around((index + 0.5) / 20, 6.6, 0.8));
/** Spheres about the round shapes, whose facets this test does not model. */
const ROUND = [
  { place: [0, 0.45, 0], radius: 1.9 },
  ...Array.from({ length: 10 }, (_, index) => ({ place: around(index / 10, 4.3, 0.65), radius: 0.7 })),
  ...LAMPS.map(({ place }) => ({ place, radius: 0.15 })),
];

/** The floor or the pillar that a ray meets; nothing if it passes a round shape or leaves the scene. */
function trace(eye: Vector, ray: Vector) {
  const passes = ({ place, radius }: typeof ROUND[number]) => {
    const to = plus(place, eye, -1);
    return dot(to, to) - dot(to, ray) ** 2 < radius ** 2;
  };
  if (ROUND.some(passes)) return undefined;
  const half = [0.3, 0.8, 0.3];
  return [
    { albedo: 0.4, hit: enterBox(eye, ray, [-100, -1, -100], [100, 0, 100]) },
    ...PILLARS.map((place) => ({ albedo: 0.8, hit: enterBox(eye, ray, plus(place, half, -1), plus(place, half)) })),
  ].flatMap(({ albedo, hit }) => hit ? { albedo, ...hit } : []).sort((a, b) => a.distance - b.distance).at(0);
}

function shade(here: Vector, normal: Vector, ray: Vector, albedo: number): Vector {
  const sky = [0.015, 0.02, 0.04].map((value) => value * albedo * (1 + normal[1]));
  return LAMPS.reduce((sum, { place, color }) => {
    const to = plus(place, here, -1), highlight = 2 * Math.max(0, dot(normal, unit(plus(unit(to), ray, -1)))) ** 64;
    return plus(sum, color, 5 * Math.max(0, dot(normal, unit(to))) / (0.5 + dot(to, to)) * (albedo + highlight));
  }, sky).map((value) => toSrgb(value / (1 + value)));
}

Deno.test("subpasses lights its G-buffer as the CPU does, and blurs the result", async (t) => {
  const sharp = await render(subpasses, { width, height, settings: { blur: 0 } });

  await t.step("the floor and the pillars", () => {
    const { eye, through } = orbit({ distance: 13, target: [0, -0.2, 0], pitch: 0.55 }, 1, [width, height]);
    const checked = new Map<number, number>();
    for (let y = 0.5; y < height; y += 3) {
      for (let x = 0.5; x < width; x += 3) {
        const ray = through(x, y), hit = trace(eye, ray);
        const isSameFace = ([dx, dy]: number[]) => {
          const other = trace(eye, through(x + dx, y + dy));
          return other && other.albedo === hit?.albedo && dot(other.normal, hit.normal) === 1;
        };
        if (!hit || ![[0.1, 0.1], [-0.1, 0.1], [0, -0.1]].every(isSameFace)) continue;
        const expected = shade(plus(eye, ray, hit.distance), hit.normal, ray, hit.albedo);
        assertNear(pixelAt(sharp, x, y), expected, 2, `Pixel (${x}, ${y})`);
        checked.set(hit.albedo, (checked.get(hit.albedo) ?? 0) + 1);
      }
    }
    assert.ok(checked.get(0.4)! > 1000 && checked.get(0.8)! > 100, Deno.inspect(checked));
  });

  await t.step("the blur, within an area of a larger target", async () => {
    const area: Area = { x: 13, y: 7, width, height };
    const setup: Application<{ blur: number }>["setup"] = async (given) => {
      const scene = await subpasses.setup(given);
      return { draw: (frame) => scene.draw(Object.assign(frame, { area })) };
    };
    const blurred = await render({ ...subpasses, setup }, { width: 200, height: 120, settings: { blur: 0.06 } });
    const texel = (x: number, y: number) =>
      pixelAt(sharp, Math.min(Math.max(x, 0), width - 1), Math.min(Math.max(y, 0), height - 1)).map(toLinear);
    const mix = (a: Vector, b: Vector, share: number) => plus(a, plus(b, a, -1), share);
    const bilinear = (x: number, y: number) => {
      const [left, top] = [Math.floor(x), Math.floor(y)];
      const row = (y: number) => mix(texel(left, y), texel(left + 1, y), x - left);
      return mix(row(top), row(top + 1), y - top);
    };
    for (let y = 0; y < height; y += 3) {
      for (let x = 0; x < width; x += 3) {
        const radius = 0.06 * height * ((y + 0.5) / height * 2 - 1) ** 2;
        let sum: Vector = [0, 0, 0];
        for (let tap = 0; tap < 12; tap++) {
          const reach = radius * Math.sqrt((tap + 0.5) / 12), angle = tap * Math.PI * (3 - Math.sqrt(5));
          sum = plus(sum, bilinear(x + reach * Math.cos(angle), y + reach * Math.sin(angle)), 1 / 12);
        }
        assertNear(pixelAt(blurred, area.x + x, area.y + y), sum.map(toSrgb), 2.5, `Pixel (${x}, ${y})`);
      }
    }
  });
});
