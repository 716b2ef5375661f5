/** Reads OpenEXR files: the header, and the colours out of the chunks of the first part's largest level. */

import { Format } from "../../../vk/generated/constants.ts";
import { bytesOf, Damage, type Decoded, type Header, type Request } from "../codec.ts";
import { partOf, textAt, truncated, unsupported, viewOf, wordsAt } from "../codec.ts";
import { MAX_HALF } from "../texels.ts";
import { type Channel, COMPRESSIONS, loadUnpacker, PixelType, sampleBytes } from "./exr_chunks.ts";

const Flag = { DEEP: 0x800, MULTIPART: 0x1000 } as const;
const MAX_NAME_LENGTH = 255;
const MAX_CHANNELS = 1024;
/** With all its channels, which must be inflated even if they are not used. */
const MAX_CHUNK_BYTES = 2 ** 29;
const MAX_IMAGE_BYTES = 2 ** 33;
const CURE = "Save it as a flat RGB or RGBA image, with ZIP compression.";

/** Where and how the pixels are stored. */
interface Layout {
  readonly width: number;
  readonly height: number;
  /** The number of the first row. */
  readonly top: number;
  readonly channels: readonly Channel[];
  /** The channels that become red, green, blue and alpha. */
  readonly chosen: readonly (Channel | undefined)[];
  readonly compression: number;
  readonly isTiled: boolean;
  readonly isMultipart: boolean;
  readonly chunkWidth: number;
  readonly chunkHeight: number;
  /** Where the table of the chunks' places begins. */
  readonly table: number;
}

/** The text that ends at the next zero. */
function nameAt(bytes: Uint8Array, at: number): string {
  const length = bytes.subarray(at, at + MAX_NAME_LENGTH + 1).indexOf(0);
  if (length >= 0) return textAt(bytes, at, length);
  throw at + MAX_NAME_LENGTH >= bytes.length ? truncated() : new Damage("a name in its header has no end");
}

/** One part's attributes, and the place after them. */
function readAttributes(bytes: Uint8Array, at: number): [Map<string, Uint8Array>, number] {
  const attributes = new Map<string, Uint8Array>();
  for (let name; (name = nameAt(bytes, at)) !== "";) {
    at += name.length + 1;
    at += nameAt(bytes, at).length + 1;
    const [size] = wordsAt(bytes, at, 1);
    if (/^(channels|compression|dataWindow|tiles|type)$/.test(name)) attributes.set(name, partOf(bytes, at + 4, size));
    at += 4 + size;
  }
  return [attributes, at + 1];
}

function readChannels(list: Uint8Array): Channel[] {
  const channels: Channel[] = [];
  for (let at = 0, name; (name = nameAt(list, at)) !== ""; at += name.length + 17) {
    const [pixelType, linear, xSampling, ySampling] = wordsAt(list, at + name.length + 1, 4);
    if (pixelType > PixelType.FLOAT) throw new Damage("a channel has an unknown type");
    if (channels.length === MAX_CHANNELS) throw new Damage(`it has more than ${MAX_CHANNELS} channels`);
    channels.push({ name, pixelType, pLinear: linear & 255, reserved: 0, xSampling, ySampling });
  }
  if (channels.length === 0) throw new Damage("it has no channel");
  return channels;
}

/** The colours that are in no layer, or those of a renderer's main layer, or of the first. Else one channel as grey. */
function chooseChannels(channels: readonly Channel[]): (Channel | undefined)[] {
  const named = (wanted: string) => channels.find(({ name }) => name.toUpperCase() === wanted.toUpperCase());
  const layers = channels.filter(({ name }) => /(^|\.)[RGB]$/i.test(name)).map(({ name }) => name.slice(0, -1));
  const layer = layers.includes("") ? "" : layers.find((name) => /(combined|beauty|rgba)\.$/i.test(name)) ?? layers[0];
  if (layer !== undefined) return [..."RGBA"].map((letter) => named(layer + letter));
  const grey = named("Y") ?? channels[0];
  return [grey, grey, grey, grey === named("A") ? undefined : named("A")];
}

function readLayout(bytes: Uint8Array, name: string): Layout {
  const [flags] = wordsAt(bytes, 4, 1), isMultipart = (flags & Flag.MULTIPART) !== 0;
  let [attributes, table] = readAttributes(bytes, 8);
  if (isMultipart) {
    while (bytes[table] !== 0) [, table] = readAttributes(bytes, table);
    table++;
  }
  const attribute = (name: string) => {
    if (!attributes.get(name)?.length) throw new Damage(`its header lacks "${name}"`);
    return attributes.get(name)!;
  };
  const isDeep = isMultipart ? textAt(attribute("type"), 0, 4) === "deep" : flags & Flag.DEEP;
  if (isDeep) throw unsupported(name, "an OpenEXR image with deep data", CURE);
  const [compression] = attribute("compression");
  if (!COMPRESSIONS[compression]) throw unsupported(name, `an OpenEXR image with compression ${compression}`, CURE);
  const channels = readChannels(attribute("channels"));
  if (channels.some(({ xSampling, ySampling }) => xSampling !== 1 || ySampling !== 1)) {
    throw unsupported(name, "an OpenEXR image with subsampled channels", CURE);
  }
  const [left, top, right, bottom] = wordsAt(attribute("dataWindow"), 0, 4).map((word) => word | 0);
  const [width, height, isTiled] = [right - left + 1, bottom - top + 1, attributes.has("tiles")];
  const [chunkWidth, chunkHeight] = isTiled
    ? wordsAt(attribute("tiles"), 0, 2)
    : [width, COMPRESSIONS[compression].rows];
  if (chunkWidth === 0 || chunkHeight === 0) throw new Damage("its chunks are empty");
  const chosen = chooseChannels(channels);
  return { width, height, top, channels, chosen, compression, isTiled, isMultipart, chunkWidth, chunkHeight, table };
}

/** Reads the header of a file that begins as an OpenEXR image does. */
export function openExr(bytes: Uint8Array, request: Request): Header {
  const layout = readLayout(bytes, request.name);
  return { width: layout.width, height: layout.height, decode: () => decode(bytes, layout, request) };
}

/** The stored bytes of the chunk that starts at a column and a row. */
function chunkAt(bytes: Uint8Array, layout: Layout, x: number, y: number): Uint8Array {
  const [column, row] = [x / layout.chunkWidth, y / layout.chunkHeight];
  const [low, high] = wordsAt(
    bytes,
    layout.table + 8 * (row * Math.ceil(layout.width / layout.chunkWidth) + column),
    2,
  );
  const expected = [...layout.isMultipart ? [0] : [], ...layout.isTiled ? [column, row, 0, 0] : [layout.top + y]];
  const at = low + high * 2 ** 32, words = wordsAt(bytes, at, expected.length + 1);
  if (expected.some((value, index) => value >>> 0 !== words[index])) {
    throw new Damage(`the chunk at row ${y} is astray`);
  }
  return partOf(bytes, at + words.length * 4, words.at(-1)!);
}

async function decode(bytes: Uint8Array, layout: Layout, { name, fullDepth, pause }: Request): Promise<Decoded> {
  const { width, height, channels, chosen, chunkWidth, chunkHeight } = layout;
  const bytesBefore = (end: number) => channels.slice(0, end).reduce((sum, channel) => sum + sampleBytes(channel), 0);
  const pixelBytes = bytesBefore(channels.length),
    starts = chosen.map((one) => one && bytesBefore(channels.indexOf(one)));
  const chunkBytes = Math.min(width, chunkWidth) * Math.min(height, chunkHeight) * pixelBytes;
  if (chunkBytes > MAX_CHUNK_BYTES || width * height * pixelBytes > MAX_IMAGE_BYTES) {
    throw unsupported(name, `an OpenEXR image of ${width}x${height} pixels with ${pixelBytes} bytes each`, CURE);
  }
  const unpack = await loadUnpacker(layout.compression, channels, chosen);
  if (!unpack) throw unsupported(name, "a PIZ-compressed OpenEXR image with 32-bit colors and 16-bit channels", CURE);

  const pixels = new (fullDepth ? Float32Array : Float16Array)(width * height * 4);
  for (let y = 0; y < height; y += chunkHeight) {
    for (let x = 0; x < width; x += chunkWidth) {
      const [columns, rows] = [Math.min(chunkWidth, width - x), Math.min(chunkHeight, height - y)];
      // Each row holds its channels one after another.
      const chunk = viewOf(unpack(chunkAt(bytes, layout, x, y), columns, rows, columns * rows * pixelBytes));
      for (let row = 0; row < rows; row++) {
        for (let channel = 0; channel < 4; channel++) {
          const to = ((y + row) * width + x) * 4 + channel, type = chosen[channel]?.pixelType;
          if (type !== undefined) {
            copyRow(chunk, (row * pixelBytes + starts[channel]!) * columns, type, columns, pixels, to);
          } else if (channel === 3) { for (let column = 0; column < columns; column++) pixels[to + column * 4] = 1; }
        }
      }
      await pause();
    }
  }
  return { format: fullDepth ? Format.R32G32B32A32_SFLOAT : Format.R16G16B16A16_SFLOAT, levels: [bytesOf(pixels)] };
}

function copyRow(
  chunk: DataView,
  at: number,
  type: number,
  count: number,
  pixels: Float16Array | Float32Array,
  to: number,
) {
  const isHalf = pixels.BYTES_PER_ELEMENT === 2;
  for (let index = 0; index < count; index++, to += 4) {
    const value = type === PixelType.HALF
      ? chunk.getFloat16(at + index * 2, true)
      : type === PixelType.FLOAT
      ? chunk.getFloat32(at + index * 4, true)
      : chunk.getUint32(at + index * 4, true);
    pixels[to] = isHalf ? Math.max(-MAX_HALF, Math.min(MAX_HALF, value)) || 0 : value;
  }
}
