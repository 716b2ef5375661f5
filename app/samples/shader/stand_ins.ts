/** Generated pictures for the media that a Shadertoy export only names. */

import { Format, ImageCreate, type ImageOptions } from "../../../mod.ts";

/** The red, green, blue and alpha of a texel, from 0 to 1. `z` is its slice or its face. */
type Paint = (x: number, y: number, z: number) => number[];

/** A generated image, and what to call it in a message. */
export interface StandIn {
  readonly description: string;
  readonly shape: Pick<ImageOptions, "width" | "height" | "depth" | "layers" | "flags">;
  readonly paint: Paint;
}

/** A number from 0 to 1 that depends on nothing but the arguments. */
function random(...parts: number[]): number {
  let bits = 0x2545f491;
  for (const part of [...parts, 0]) bits = Math.imul(bits ^ (bits >>> 15) ^ part, 0x9e3779b1) + 0x7f4a7c15;
  return (bits >>> 24) / 255;
}

/** Noise that repeats after 256 texels, with `cells` bumps in them. */
function bumps(x: number, y: number, cells: number): number {
  const [u, v] = [x * cells / 256, y * cells / 256];
  const [s, t] = [u % 1, v % 1].map((f) => f * f * (3 - 2 * f));
  const at = (dx: number, dy: number) => random((u + dx) % cells, (v + dy) % cells, cells);
  return (at(0, 0) * (1 - s) + at(1, 0) * s) * (1 - t) + (at(0, 1) * (1 - s) + at(1, 1) * s) * t;
}

function sky(x: number, y: number, face: number): number[] {
  const [s, t] = [(x + 0.5) / 32 - 1, (y + 0.5) / 32 - 1];
  const ray = [[1, -t, -s], [-1, -t, s], [s, 1, t], [s, -1, -t], [s, -t, 1], [-s, -t, -1]][face];
  const [east, up, north] = ray.map((part) => part / Math.hypot(...ray));
  const sun = Math.max(0, 0.6 * east + 0.48 * up + 0.64 * north) ** 64, haze = (1 - Math.abs(up)) ** 4;
  return [...(up > 0 ? [0.25, 0.45, 0.85] : [0.3, 0.26, 0.2]).map((part) => part + (0.85 - part) * haze + sun), 1];
}

export const STAND_INS = {
  black: { description: "black", shape: { width: 1, height: 1 }, paint: () => [0, 0, 0, 1] },
  // Shaders get two slices of 3D noise from one look-up, since the site's green is its red moved by (37, 17).
  noise: {
    description: "noise",
    shape: { width: 256, height: 256 },
    paint: (x, y) => [0, 1, 2, 3].map((n) => n % 2 ? random((x - 37) & 255, (y - 17) & 255, n - 1) : random(x, y, n)),
  },
  texture: {
    description: "a picture of stone",
    shape: { width: 256, height: 256 },
    paint(x, y) {
      const grain = [4, 8, 16, 32, 64].reduce((sum, cells) => sum + bumps(x, y, cells) * 2 / cells, 0);
      return [0.15 + 0.85 * grain, 0.1 + 0.75 * grain, 0.05 + 0.4 * grain + 0.25 * bumps(x, y, 2), 1];
    },
  },
  cube: {
    description: "a sky",
    shape: { width: 64, height: 64, layers: 6, flags: ImageCreate.CUBE_COMPATIBLE },
    paint: sky,
  },
  volume: {
    description: "3D noise",
    shape: { width: 32, height: 32, depth: 32 },
    paint: (x, y, z) => [0, 1, 2, 3].map((n) => random(x, y, z, n)),
  },
  // The first row is the spectrum, and the second the wave.
  sound: {
    description: "a steady tone",
    shape: { width: 512, height: 2 },
    paint: (
      x,
      y,
    ) => [y ? 0.5 + 0.25 * Math.sin(x * Math.PI / 32) : Math.exp(-x / 300) * (0.7 + 0.2 * Math.cos(x / 5)), 0, 0, 1],
  },
} as const satisfies Record<string, StandIn>;

/** The options that create a stand-in's image. */
export function imageOf({ description, shape, paint }: StandIn, srgb: boolean): ImageOptions {
  const { width, height, depth, layers } = shape, count = width * height * (depth ?? layers ?? 1);
  const texels = new Uint8ClampedArray(count * 4);
  for (let at = 0; at < count; at++) {
    const color = paint(at % width, Math.floor(at / width) % height, Math.floor(at / width / height));
    texels.set(color.map((part) => part * 255), at * 4);
  }
  const format = srgb ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM;
  return { ...shape, name: description, format, mipLevels: "all", data: new Uint8Array(texels.buffer) };
}
