/** Each material is a picture of a ball in a studio, in which a shader looks up the colour for a normal. */

import type { Pixels } from "../../../mod.ts";

/** A linear colour, and how much of it tints reflections rather than scattered light. */
interface Material {
  readonly name: string;
  readonly color: readonly number[];
  readonly metal: number;
}

export const MATERIALS: readonly Material[] = [
  { name: "gold", color: [1, 0.66, 0.2], metal: 1 },
  { name: "lapis", color: [0.02, 0.1, 0.62], metal: 0 },
  { name: "pearl", color: [0.82, 0.8, 0.76], metal: 0.2 },
  { name: "coral", color: [0.85, 0.1, 0.05], metal: 0 },
  { name: "jade", color: [0.01, 0.46, 0.4], metal: 0.35 },
];

const SIZE = 128;
/** In the camera's space: a warm key light, a cool fill, and one from behind for the rims. */
const LAMPS = [
  { direction: [-0.48, 0.64, 0.6], color: [1, 0.93, 0.82] },
  { direction: [0.8, -0.36, 0.48], color: [0.14, 0.19, 0.3] },
  { direction: [0.6, 0.48, -0.64], color: [0.4, 0.5, 0.7] },
];

const toSrgb = (value: number) => value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;

/** The ball, in sRGB. */
export function paintBall({ color, metal }: Material): Pixels {
  const data = new Uint8Array(SIZE * SIZE * 4).fill(255);
  for (let texel = 0; texel < SIZE * SIZE; texel++) {
    const x = (texel % SIZE + 0.5) / SIZE * 2 - 1, y = 1 - (Math.floor(texel / SIZE) + 0.5) / SIZE * 2;
    const z = Math.sqrt(Math.max(0, 1 - x * x - y * y)), grazing = (1 - z) ** 4;
    const scattered = [0.04, 0.04, 0.06], mirrored = scattered.map((least) => least + 0.25 * Math.max(0, z * y + 0.2));
    for (const { direction: [lampX, lampY, lampZ], color } of LAMPS) {
      const facing = x * lampX + y * lampY + z * lampZ, aim = Math.max(0, 2 * z * facing - lampZ);
      const gleam = 0.8 * aim ** 3 + 14 * Math.min(aim, 1) ** 50;
      for (let channel = 0; channel < 3; channel++) {
        scattered[channel] += color[channel] * Math.max(0, facing);
        mirrored[channel] += color[channel] * gleam;
      }
    }
    color.forEach((own, channel) => {
      const gloss = 0.06 + (own - 0.06) * metal;
      const light = own * (1 - metal) * scattered[channel] + (gloss + (1 - gloss) * grazing) * mirrored[channel];
      data[texel * 4 + channel] = Math.round(255 * toSrgb(1 - Math.exp(-1.5 * light)));
    });
  }
  return { width: SIZE, height: SIZE, data };
}
