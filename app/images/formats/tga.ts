/** Reads Truevision TGA files. */

import { Format } from "../../../vk/generated/constants.ts";
import { bytesOf, Damage, type Header, partOf, truncated, viewOf } from "../codec.ts";

const HEADER_SIZE = 18;
const Kind = { INDEXED: 1, COLOR: 2, GREY: 3 } as const;
/** Added to the kind. */
const RUN_LENGTH = 8;
const Descriptor = { ALPHA_BITS: 0x0f, FROM_RIGHT: 0x10, FROM_TOP: 0x20, INTERLEAVED: 0xc0 } as const;
const OPAQUE = 255 << 24;

/** The pixel at a place in the file, as the word that holds its RGBA. */
type PixelReader = (bytes: Uint8Array, at: number) => number;

const fiveBits = (bits: number) => (bits & 31) << 3 | (bits & 31) >> 2;
const bgr: PixelReader = (bytes, at) => bytes[at + 2] | bytes[at + 1] << 8 | bytes[at] << 16;
const packed: PixelReader = (bytes, at) => {
  const bits = bytes[at] | bytes[at + 1] << 8;
  return fiveBits(bits >> 10) | fiveBits(bits >> 5) << 8 | fiveBits(bits) << 16;
};

/** By the bits of a pixel. */
const COLORS: Record<number, PixelReader> = {
  15: (bytes, at) => packed(bytes, at) | OPAQUE,
  16: (bytes, at) => packed(bytes, at) | (bytes[at + 1] & 0x80 ? OPAQUE : 0),
  24: (bytes, at) => bgr(bytes, at) | OPAQUE,
  32: (bytes, at) => bgr(bytes, at) | bytes[at + 3] << 24,
};
const GREYS: Record<number, PixelReader> = {
  8: (bytes, at) => bytes[at] * 0x010101 | OPAQUE,
  16: (bytes, at) => bytes[at] * 0x010101 | bytes[at + 1] << 24,
};

/** The format has no signature, so this goes by whether the header makes sense. */
export function looksLikeTga(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_SIZE || bytes[17] & Descriptor.INTERLEAVED) return false;
  const hasPalette = bytes[1], kind = bytes[2] & ~RUN_LENGTH, paletteBits = bytes[7], bits = bytes[16];
  if (hasPalette > 1 || (hasPalette && !(paletteBits in COLORS))) return false;
  if (kind === Kind.INDEXED) return hasPalette === 1 && (bits === 8 || bits === 16);
  return (kind === Kind.COLOR && bits in COLORS) || (kind === Kind.GREY && bits in GREYS);
}

/** Reads the header of a file that looks like a TGA. */
export function openTga(bytes: Uint8Array): Header {
  const view = viewOf(bytes), descriptor = bytes[17];
  const [width, height] = [view.getUint16(12, true), view.getUint16(14, true)];
  return {
    width,
    height,
    orientation: { flipX: (descriptor & Descriptor.FROM_RIGHT) !== 0, flipY: (descriptor & Descriptor.FROM_TOP) === 0 },
    decode: () => ({ format: Format.R8G8B8A8_UNORM, levels: [bytesOf(readPixels(bytes, width * height))] }),
  };
}

function paletteReader(palette: Uint8Array, first: number, colorBits: number, indexBits: number): PixelReader {
  const size = Math.ceil(colorBits / 8);
  const colors = Int32Array.from({ length: palette.length / size }, (_, at) => COLORS[colorBits](palette, at * size));
  return (bytes, at) => {
    const index = indexBits === 8 ? bytes[at] : bytes[at] | bytes[at + 1] << 8;
    if (index < first || index - first >= colors.length) throw new Damage(`color ${index} is not in its palette`);
    return colors[index - first];
  };
}

function readPixels(bytes: Uint8Array, count: number): Int32Array {
  const view = viewOf(bytes), kind = bytes[2] & ~RUN_LENGTH, paletteBits = bytes[7], bits = bytes[16];
  const paletteAt = HEADER_SIZE + bytes[0],
    paletteSize = bytes[1] * view.getUint16(5, true) * Math.ceil(paletteBits / 8);
  const read = kind === Kind.INDEXED
    ? paletteReader(partOf(bytes, paletteAt, paletteSize), view.getUint16(3, true), paletteBits, bits)
    : (kind === Kind.GREY ? GREYS : COLORS)[bits];

  const pixels = new Int32Array(count), size = Math.ceil(bits / 8);
  for (let at = paletteAt + paletteSize, done = 0; done < count;) {
    // A packet repeats one pixel, or lists several. Without packets, the whole image is one list.
    const packet = bytes[2] & RUN_LENGTH ? bytes[at++] ?? 0 : -1, repeats = packet >= 128;
    const end = packet < 0 ? count : Math.min(count, done + (packet & 127) + 1);
    if (at + (repeats ? 1 : end - done) * size > bytes.length) throw truncated();
    if (repeats) {
      for (const pixel = read(bytes, at); done < end;) pixels[done++] = pixel;
      at += size;
    } else for (; done < end; at += size) pixels[done++] = read(bytes, at);
  }

  // Writers both forget to declare alpha and leave unused bits at zero. Only zero throughout tells the two apart.
  const isDeclared = (bytes[17] & Descriptor.ALPHA_BITS) === 8;
  if (!isDeclared && pixels.every((pixel) => (pixel & OPAQUE) === 0)) {
    for (let at = 0; at < count; at++) pixels[at] |= OPAQUE;
  }
  return pixels;
}
