import assert from "node:assert/strict";
import { type mat4, type ReadonlyVec3 as Vector, vec3 } from "npm:gl-matrix@3.4.4";
import raytracing, { CAMERA, MESHES, OBJECTS, placement, SUN } from "../../../app/samples/raytracing.ts";
import type { Pixels } from "../../../mod.ts";
import { capabilities, pixelAt, render } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";
import { write32 } from "../../support/hardware/structs.ts";
import { test } from "../../support/test.ts";

const needs = [capabilities("rayTracingPipeline")];
const [HORIZON, ZENITH] = [[0.8, 0.68, 0.58], [0.1, 0.25, 0.6]];
const [SUNLIGHT, AMBIENT] = [[1.15, 1, 0.8], [0.11, 0.14, 0.22]];

const { dot } = vec3;
const along = (from: Vector, step: Vector, times: number) => vec3.scaleAndAdd([0, 0, 0], from, step, times);
const minus = (a: Vector, b: Vector) => along(a, b, -1);
const cross = (a: Vector, b: Vector) => vec3.cross([0, 0, 0], a, b);
const unit = (vector: Vector) => vec3.normalize([0, 0, 0], vector);
const point = (matrix: mat4, at: Vector) => vec3.transformMat4([0, 0, 0], at, matrix);
const mix = (a: number, b: number, share: number) => a + (b - a) * share;

type Hit = { distance: number; normal: Vector };

/** An object in world space, as a function from a ray to all its hits. */
function shapeAt(index: number, time: number): (origin: Vector, direction: Vector) => Hit[] {
  const { shape, size } = OBJECTS[index], matrix = placement(index, time), center = point(matrix, [0, 0, 0]);
  const toSphere = (origin: Vector, direction: Vector, radius: number) => {
    const towards = minus(center, origin), nearest = dot(towards, direction);
    return nearest - Math.sqrt(radius ** 2 - dot(towards, towards) + nearest ** 2);
  };
  if (shape === "sphere") {
    return (origin, direction) => {
      const distance = toSphere(origin, direction, size);
      return [{ distance, normal: unit(minus(along(origin, direction, distance), center)) }];
    };
  }
  const { vertices, indices } = MESHES[shape];
  const corners = Array.from(indices, (at) => ({
    position: point(matrix, vertices.subarray(at * 6)),
    normal: minus(point(matrix, vertices.subarray(at * 6 + 3)), center),
  }));
  return (origin, direction) => {
    const hits: Hit[] = [];
    if (Number.isNaN(toSphere(origin, direction, 1.4 * size))) return hits;
    for (let first = 0; first < corners.length; first += 3) {
      // Möller and Trumbore's test.
      const a = corners[first], b = corners[first + 1], c = corners[first + 2];
      const ab = minus(b.position, a.position), ac = minus(c.position, a.position), ao = minus(origin, a.position);
      const p = cross(direction, ac), q = cross(ao, ab), scale = 1 / dot(ab, p);
      const u = dot(ao, p) * scale, v = dot(direction, q) * scale;
      if (!(u >= 0 && v >= 0 && u + v <= 1)) continue;
      const normal = along(along(along([0, 0, 0], a.normal, 1 - u - v), b.normal, u), c.normal, v);
      hits.push({ distance: dot(ac, q) * scale, normal: unit(normal) });
    }
    return hits;
  };
}

/** Traces the scene without an acceleration structure, and counts what the pixels showed. */
function reference(width: number, height: number, time: number, yaw: number) {
  const shapes = OBJECTS.map((_, index) => shapeAt(index, time));
  const trace = (origin: Vector, direction: Vector) =>
    shapes.flatMap((shape, index) => shape(origin, direction).map((hit) => ({ ...hit, index })))
      .filter(({ distance }) => distance > 0.01).sort((a, b) => a.distance - b.distance).at(0);
  const seen = { objects: new Set<number>(), shadows: 0, reflections: 0 };

  function light(origin: Vector, direction: Vector, bounce: number, travelled: number, share: number[]): number[] {
    const hit = trace(origin, direction);
    if (!hit) {
      const glare = 4 * Math.max(0, dot(direction, SUN)) ** 400, up = Math.sqrt(Math.max(0, direction[1]));
      return share.map((part, at) => part * (mix(HORIZON[at], ZENITH[at], up) + glare * SUNLIGHT[at]));
    }
    const { distance, normal, index } = hit, { color, mirror } = OBJECTS[index];
    const position = along(origin, direction, distance), lifted = along(position, normal, 0.01);
    const isShaded = dot(normal, SUN) > 0 && trace(lifted, SUN) !== undefined;
    const sunlit = isShaded ? 0 : Math.max(0, dot(normal, SUN));
    if (bounce === 0) seen.objects.add(index);
    if (bounce === 0 && isShaded) seen.shadows++;
    if (bounce === 1) seen.reflections++;

    const blur = (travelled + distance) / height / Math.max(-dot(direction, normal), 0.01);
    const zigzag = (x: number) => Math.abs(x / 2 - Math.floor(x / 2) - 0.5);
    const side = (x: number) => 2 * (zigzag(x - blur / 2) - zigzag(x + blur / 2)) / blur;
    const pattern = index === 0 ? 0.6 + 0.4 * side(position[0]) * side(position[2]) : 1;
    const haze = 1 - Math.exp(-((distance / 40) ** 2));
    const rest = share.map((part, at) => part * (1 - haze) * mirror * mix(1, color[at], mirror));
    const reflected = bounce < 3 && rest.some((part) => part >= 0.02)
      ? light(lifted, along(direction, normal, -2 * dot(direction, normal)), bounce + 1, travelled + distance, rest)
      : [0, 0, 0];
    return share.map((part, at) =>
      part * mix((1 - mirror) * pattern * color[at] * (AMBIENT[at] + sunlit * SUNLIGHT[at]), HORIZON[at], haze) +
      reflected[at]
    );
  }

  const { pitch, distance, target, fieldOfView } = CAMERA, spread = 2 * Math.tan(fieldOfView / 2) / height;
  const back = [Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch)];
  const right = unit(cross([0, 1, 0], back)), up = cross(back, right), eye = along(target, back, distance);
  const colorAt = (x: number, y: number) => {
    const sideways = along(minus([0, 0, 0], back), right, (x + 0.5 - width / 2) * spread);
    return light(eye, unit(along(sideways, up, (height / 2 - y - 0.5) * spread)), 0, 0, [1, 1, 1])
      .map((value) => 255 * Math.min(1, value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055));
  };
  return { colorAt, seen };
}

/** Compares every pixel of the last of two frames that are `time` apart. */
function assertTraced(picture: Pixels, time: number) {
  const { width, height } = picture, { colorAt, seen } = reference(width, height, time, 2 * time * CAMERA.drift);
  let wrong = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const actual = pixelAt(picture, x, y);
      if (colorAt(x, y).some((value, at) => !(Math.abs(value - actual[at]) <= 2))) wrong++;
    }
  }
  // A ray that grazes an edge may fall on either side of it.
  assert.ok(wrong <= width * height / 200, `${wrong} pixels differ`);
  return seen;
}

test("each pixel is what rays traced on the CPU find, after the instances have moved", { needs }, async () => {
  const seen = assertTraced(await render(raytracing, { width: 80, height: 50, frames: 2, timeStep: 1.5 }), 1.5);
  assert.ok(seen.objects.size >= 7 && seen.shadows > 50 && seen.reflections > 300, Deno.inspect(seen));
});

test("it is the same in a tall picture on a discrete GPU", { needs }, async () => {
  const intercept = simulate(DISCRETE);
  assertTraced(await render(raytracing, { width: 15, height: 30, frames: 2, timeStep: 4, context: { intercept } }), 4);
  assert.deepEqual(intercept.problems, []);
  assert.equal(intercept.count("vkCmdCopyAccelerationStructureKHR"), 3);
});

Deno.test("a GPU without ray tracing is rejected, with the name of what it lacks", async () => {
  await assert.rejects(
    render(raytracing, {
      context: {
        intercept: (name, call) =>
          name !== "vkEnumerateDeviceExtensionProperties" ? call : (...parameters) => {
            write32(parameters[2] as bigint, 0);
            return 0;
          },
      },
    }),
    { name: "UnsupportedError", message: /lacks.*rayTracingPipeline/ },
  );
});
