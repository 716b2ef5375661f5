/** Brings texels into a format that the device has. */

import { Format } from "../../vk/generated/constants.ts";
import { nameOf } from "../../vk/raw/registry.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import { bytesOf } from "./codec.ts";
import { decompress } from "./formats/basis.ts";
import { decompressEtc } from "./formats/etc.ts";
import { isCompressed, type Texels } from "./texels.ts";

const named = (name: string): Format | undefined => Format[name as keyof typeof Format];

/** The format with the same bits in another colour space. One that has no such twin stays. */
export function inColorSpace(format: Format, colorSpace: "srgb" | "linear"): Format {
  return named(nameOf(Format, format).replace(/_(UNORM|SRGB)/, colorSpace === "srgb" ? "_SRGB" : "_UNORM")) ?? format;
}

/** Makes 16-bit sRGB colours linear, in place. Vulkan has no format that does so when they are sampled. */
export function linearize(level: Uint8Array): void {
  const table = Uint16Array.from({ length: 65_536 }, (_, sample) => {
    const value = sample / 65_535;
    return Math.round(65_535 * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  });
  const samples = new Uint16Array(level.buffer, level.byteOffset, level.length / 2);
  for (let at = 0; at < samples.length; at++) if (at % 4 < 3) samples[at] = table[samples[at]];
}

/** The same values with four channels, if the format has fewer, each of one, two or four bytes. */
function widen(texels: Texels): Texels | undefined {
  const { components, numeric, blockBytes } = formatInfo(texels.format), count = components.length;
  const bits = blockBytes / count * 8, Samples = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array }[bits];
  const format = named(`${[...components === "BGR" ? "BGRA" : "RGBA"].map((one) => one + bits).join("")}_${numeric}`);
  if (!Samples || !format || !/^(R|RG|RGB|BGR)$/.test(components)) return undefined;
  const float = bits === 16 ? 0x3c00 : 0x3f800000;
  const one = { UNORM: 2 ** bits - 1, SRGB: 255, SNORM: 2 ** (bits - 1) - 1, SFLOAT: float }[numeric] ?? 1;
  const levels = texels.levels.map((level) => {
    const from = new Samples(level.buffer as ArrayBuffer, level.byteOffset, level.length * 8 / bits);
    const to = new Samples(from.length / count * 4);
    for (let at = 0, texel = 0; at < from.length; texel += 4) {
      for (let channel = 0; channel < count; channel++) to[texel + channel] = from[at++];
      to[texel + 3] = one;
    }
    return bytesOf(to);
  });
  return { ...texels, format, levels };
}

/** The texels as they are if their format is `usable`, else in a plainer one if there is a way to that. */
export async function fit(texels: Texels, usable: ReadonlySet<Format>): Promise<Texels> {
  const { format } = texels;
  if (isCompressed(format)) {
    return usable.has(format) ? texels : decompressEtc(texels) ?? await decompress(texels) ?? texels;
  }
  // The few devices that sample three channels seldom filter or scale them.
  return usable.has(format) && formatInfo(format).components.length !== 3 ? texels : widen(texels) ?? texels;
}
