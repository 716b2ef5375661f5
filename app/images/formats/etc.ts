/** Decodes ETC2 and EAC blocks, which most desktop GPUs lack. */

import { Format } from "../../../vk/generated/constants.ts";
import { nameOf } from "../../../vk/raw/registry.ts";
import { formatInfo } from "../../../vk/resources/format.ts";
import { bytesOf } from "../codec.ts";
import { slicesOf, type Texels } from "../texels.ts";

const MODIFIERS = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES = [3, 6, 11, 16, 23, 32, 41, 64];
// deno-fmt-ignore
/** The four steps down. Each step up is one less. */
const EAC_STEPS = [
  [3, 6, 9, 15], [3, 7, 10, 13], [2, 5, 8, 13], [2, 4, 6, 13], [3, 6, 8, 12], [3, 7, 9, 11], [4, 7, 8, 11], [3, 5, 8, 11],
  [2, 6, 8, 10], [2, 5, 8, 10], [2, 4, 8, 10], [2, 5, 7, 10], [3, 4, 7, 10], [1, 2, 3, 10], [4, 6, 8, 9], [3, 5, 7, 9],
];

/** The RGBA of a block's 16 texels, which the format numbers column by column. */
type Tile = Float32Array;
type Color = readonly number[];

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));
const widen = (value: number, bits: number) => value << 8 - bits | value >> 2 * bits - 8;
const shifted = (color: Color, by: number) => color.map((value) => clamp(value + by, 0, 255));

/** The colour of each texel, by its number and its two bits. A base colour that overflows selects another mode. */
function colorsOf(
  block: Uint8Array,
  isDifferential: boolean,
  isOpaque: boolean,
): (texel: number, index: number) => Color {
  const [b0, b1, b2, b3] = block, channels = [b0, b1, b2];
  const sums = channels.map((byte) => (byte >> 3) + (byte << 29 >> 29));
  const overflow = isDifferential ? sums.findIndex((sum) => sum < 0 || sum > 31) : -1;
  const fromNibbles = (...nibbles: number[]) => nibbles.map((nibble) => (nibble & 15) * 17);
  if (overflow === 2) return planarColors(block);
  let paints: Color[];
  if (overflow === 0) {
    const second = fromNibbles(b2 >> 4, b2, b3 >> 4), distance = DISTANCES[b3 >> 1 & 6 | b3 & 1];
    paints = [
      fromNibbles(b0 >> 1 & 12 | b0 & 3, b1 >> 4, b1),
      shifted(second, distance),
      second,
      shifted(second, -distance),
    ];
  } else if (overflow === 1) {
    const first = fromNibbles(b0 >> 3, b0 << 1 | b1 >> 4 & 1, b1 & 8 | (b1 & 3) << 1 | b2 >> 7);
    const second = fromNibbles(b2 >> 3, b2 << 1 | b3 >> 7, b3 >> 3),
      order = (color: Color) => color[0] << 16 | color[1] << 8 | color[2];
    const distance = DISTANCES[b3 & 4 | (b3 & 1) << 1 | Number(order(first) >= order(second))];
    paints = [first, second].flatMap((color) => [shifted(color, distance), shifted(color, -distance)]);
  } else {
    const bases = isDifferential
      ? [channels.map((byte) => widen(byte >> 3, 5)), sums.map((sum) => widen(sum, 5))]
      : [fromNibbles(b0 >> 4, b1 >> 4, b2 >> 4), fromNibbles(b0, b1, b2)];
    paints = bases.flatMap((base, half) => {
      const [small, large] = MODIFIERS[b3 >> 5 - 3 * half & 7];
      return [isOpaque ? small : 0, large, -small, -large].map((modifier) => shifted(base, modifier));
    });
  }
  const secondHalf = overflow >= 0 ? 0 : b3 & 1 ? 2 : 8;
  return (texel, index) => !isOpaque && index === 2 ? [0, 0, 0, 0] : paints[index + (texel & secondHalf ? 4 : 0)];
}

function planarColors([b0, b1, b2, b3, b4, b5, b6, b7]: Uint8Array): (texel: number) => Color {
  const color = (
    red: number,
    green: number,
    blue: number,
  ) => [widen(red & 63, 6), widen(green & 127, 7), widen(blue & 63, 6)];
  const origin = color(b0 >> 1, b0 << 6 | b1 >> 1 & 63, b1 << 5 | b2 & 24 | (b2 & 3) << 1 | b3 >> 7);
  const [right, below] = [
    color(b3 >> 1 & 62 | b3 & 1, b4 >> 1, b4 << 5 | b5 >> 3),
    color(b5 << 3 | b6 >> 5, b6 << 2 | b7 >> 6, b7),
  ];
  return (texel) =>
    origin.map((value, at) =>
      clamp((texel >> 2) * (right[at] - value) + (texel & 3) * (below[at] - value) + 4 * value + 2 >> 2, 0, 255)
    );
}

/** With one bit of alpha, the flag that otherwise tells the mode tells whether the block is opaque. */
function decodeColors(block: Uint8Array, tile: Tile, hasAlphaBit: boolean): void {
  const flag = (block[3] & 2) !== 0, colorOf = colorsOf(block, flag || hasAlphaBit, flag || !hasAlphaBit);
  const [high, low] = [block[4] << 8 | block[5], block[6] << 8 | block[7]];
  for (let texel = 0; texel < 16; texel++) {
    const color = colorOf(texel, (high >> texel & 1) << 1 | low >> texel & 1);
    for (let channel = 0; channel < 4; channel++) tile[texel * 4 + channel] = color[channel] ?? 255;
  }
}

/** Alpha comes out from 0 to 255, and the 11-bit channels from 0 or -1 to 1. */
function decodeEac(block: Uint8Array, tile: Tile, channel: number, isSigned: boolean): void {
  const [base, multiplier, steps] = [block[0], block[1] >> 4, EAC_STEPS[block[1] & 15]];
  for (let texel = 0; texel < 16; texel++) {
    const at = texel < 8 ? 2 : 5,
      index = (block[at] << 16 | block[at + 1] << 8 | block[at + 2]) >> 21 - texel % 8 * 3 & 7;
    const step = index < 4 ? -steps[index] : steps[index - 4] - 1, fine = step * (multiplier * 8 || 1);
    tile[texel * 4 + channel] = channel === 3
      ? clamp(base + step * multiplier, 0, 255)
      : isSigned
      ? clamp((Math.max(-127, base << 24 >> 24) * 8 + fine) / 1023, -1, 1)
      : clamp((base * 8 + 4 + fine) / 2047, 0, 1);
  }
}

/** The texels as RGBA, if they are in one of these formats. */
export function decompressEtc(texels: Texels): Texels | undefined {
  const name = nameOf(Format, texels.format), { blockBytes, numeric } = formatInfo(texels.format);
  if (!/^(ETC2|EAC)_/.test(name)) return undefined;
  const isEac = name.startsWith("EAC"), hasAlphaBit = name.includes("A1_");
  const tile = new Float32Array(64).map((_, at) => Number(at % 4 === 3));
  function decodeBlock(block: Uint8Array): void {
    if (isEac) {
      for (let channel = 0; channel * 8 < blockBytes; channel++) {
        decodeEac(block.subarray(channel * 8), tile, channel, numeric === "SNORM");
      }
    } else {
      decodeColors(block.subarray(-8), tile, hasAlphaBit);
      if (blockBytes === 16) decodeEac(block, tile, 3, false);
    }
  }

  const levels = texels.levels.map((blocks, level) => {
    const { width, height, count } = slicesOf(texels, level),
      columns = Math.ceil(width / 4),
      rows = Math.ceil(height / 4);
    const samples = new (isEac ? Float16Array : Uint8Array)(width * height * count * 4);
    for (let index = 0; index < columns * rows * count; index++) {
      decodeBlock(blocks.subarray(index * blockBytes, (index + 1) * blockBytes));
      const left = index % columns * 4,
        top = Math.floor(index / columns) % rows * 4,
        slice = Math.floor(index / columns / rows);
      for (let texel = 0; texel < 16; texel++) {
        const x = left + (texel >> 2), y = top + (texel & 3), to = ((slice * height + y) * width + x) * 4;
        for (let channel = 0; channel < 4 && x < width && y < height; channel++) {
          samples[to + channel] = tile[texel * 4 + channel];
        }
      }
    }
    return bytesOf(samples);
  });
  const format = isEac ? Format.R16G16B16A16_SFLOAT : numeric === "SRGB" ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM;
  return { ...texels, format, levels };
}
