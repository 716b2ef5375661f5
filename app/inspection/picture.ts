/** An image as a notebook shows it. */

import { LapilliError } from "../../ffi/errors.ts";
import { Format, FormatFeature, ImageAspect, ImageUsage } from "../../vk/generated/constants.ts";
import { nameOf } from "../../vk/raw/registry.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import type { Image } from "../../vk/resources/image.ts";
import type { Context } from "../context.ts";
import type { Pixels } from "../frames/pixels.ts";
import { encodePng } from "../png.ts";

type Reader = new (bytes: ArrayBuffer) => ArrayLike<number>;

/** By encoding and bits: the array that reads components, and the value that stands for full brightness. */
// deno-fmt-ignore
const READERS: Partial<Record<string, [Reader, number?]>> = {
  UNORM8: [Uint8Array, 255], SRGB8: [Uint8Array, 255], UNORM16: [Uint16Array, 65535], SNORM8: [Int8Array, 127],
  SNORM16: [Int16Array, 32767], SFLOAT16: [Float16Array, 1], SFLOAT32: [Float32Array, 1], UNORM24: [Uint32Array],
  UINT8: [Uint8Array], UINT16: [Uint16Array], UINT32: [Uint32Array], SINT8: [Int8Array], SINT16: [Int16Array],
  SINT32: [Int32Array],
};

/** Integers and depths have no brightness of their own, so their lowest value is black and their highest white. */
function rangeOf(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return high > low ? [low, high] : [0, Math.max(high, 1)];
}

/** For formats whose components are whole numbers or floats of one size. Nothing for the others. */
async function readPlain(image: Image): Promise<Pixels | undefined> {
  const { width, height, format, aspect } = image, { components, numeric } = formatInfo(format);
  const name = nameOf(Format, format), isColor = aspect === ImageAspect.COLOR;
  const bits = name.match(isColor ? /^(?:[RGBA](8|16|32))+_[A-Z]+$/ : /[DS](\d+)_/)?.[1];
  const [Reader, full] = READERS[numeric + bits] ?? [];
  if (!Reader) return undefined;
  const values = new Reader(await image.read({ layers: 1, depth: 1 }));
  // The top byte beside 24 bits of depth holds anything.
  if (bits === "24") (values as Uint32Array).forEach((value, index, all) => all[index] = value & 0xffffff);
  const [low, high] = isColor && full ? [0, full] : rangeOf(values);
  const order = isColor ? components : "R";
  const places = [..."RGBA"].map((letter) => order.length === 1 && letter !== "A" ? 0 : order.indexOf(letter));
  const data = new Uint8ClampedArray(width * height * 4);
  for (let at = 0; at < data.length; at++) {
    const place = places[at & 3], value = values[(at >> 2) * order.length + place];
    const isMissing = place < 0 || (!full && (at & 3) === 3);
    data[at] = isMissing ? (at & 3) === 3 ? 255 : 0 : (value - low) / (high - low) * 255;
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}

/** Has the GPU unpack a packed or compressed format. That changes the image's use, which automatic barriers allow for. */
async function readBlitted(image: Image): Promise<Pixels | undefined> {
  const gpu = image.device as Context, { width, height } = image, { numeric } = formatInfo(image.format);
  const isAble = gpu.barriers === "auto" && gpu.formatFeatures(image.format) & FormatFeature.BLIT_SRC;
  if (!isAble || image.depth > 1 || numeric.endsWith("INT")) return undefined;
  const format = numeric === "SRGB" ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM;
  using copy = gpu.createImage({ width, height, format, layers: image.layers, usage: ImageUsage.TRANSFER_DST });
  gpu.submit((cmd) => cmd.blitImage(image, copy));
  return await readPlain(copy);
}

/** Jupyter's bundle: the summary, and the first layer or slice of mip level 0 if that can be read. */
export async function display(image: Image): Promise<Record<string, string>> {
  const text = Deno.inspect(image);
  try {
    const pixels = await readPlain(image) ?? await readBlitted(image);
    return { "text/plain": text, ...pixels && { "image/png": (await encodePng(pixels)).toBase64() } };
  } catch (error) {
    if (!(error instanceof LapilliError)) throw error;
    return { "text/plain": `${text}\nIt has no picture: ${error.message}` };
  }
}
