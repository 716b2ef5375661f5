/** Reads Radiance HDR files, whose pixels are three mantissas and an exponent that they share. */

import { Format } from "../../../vk/generated/constants.ts";
import { bytesOf, Damage, type Header, type Request, truncated, unsupported } from "../codec.ts";
import { MAX_HALF } from "../texels.ts";

/** Each program that touches a file adds a line to its header. */
const MAX_HEADER_SIZE = 1 << 20;
/** The first axis is the one along which rows follow each other. */
const SIZE_LINE = /\n\r?\n([+-])([XY]) +(\d+) +([+-])([XY]) +(\d+) *\r?\n/;

/** Reads the header of a file that begins as a Radiance picture does. */
export function openRadiance(bytes: Uint8Array, request: Request): Header {
  const text = new TextDecoder("latin1").decode(bytes.subarray(0, MAX_HEADER_SIZE)), size = SIZE_LINE.exec(text);
  if (!size || size[2] === size[5]) throw new Damage("its header gives no size");
  if (/^FORMAT=\s*32-bit_rle_xyze/m.test(text.slice(0, size.index))) {
    throw unsupported(request.name, "a Radiance HDR image in XYZ colors", "Save it in RGB.");
  }
  const [height, width, transpose] = [Number(size[3]), Number(size[6]), size[2] === "X"];
  const [signY, signX] = transpose ? [size[4], size[1]] : [size[1], size[4]];
  return {
    width,
    height,
    // Radiance's Y points up.
    orientation: { transpose, flipX: signX === "-", flipY: signY === "+" },
    decode: () => decode(bytes.subarray(size.index + size[0].length), width, height, request),
  };
}

async function decode(bytes: Uint8Array, width: number, height: number, { fullDepth, pause }: Request) {
  const pixels = new (fullDepth ? Float32Array : Float16Array)(width * height * 4),
    most = fullDepth ? Infinity : MAX_HALF;
  const scales = Float64Array.from({ length: 256 }, (_, exponent) => exponent === 0 ? 0 : 2 ** (exponent - 136));
  const row = new Uint8Array(width * 4);
  for (let y = 0, at = 0, to = 0; y < height; y++) {
    const isPlanar = width >= 8 && width < 0x8000 && bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 128;
    at = (isPlanar ? readPlanes : readPixels)(bytes, at, row);
    for (let x = 0; x < row.length; x += 4) {
      const scale = scales[row[x + 3]];
      for (let channel = 0; channel < 3; channel++) pixels[to++] = Math.min(most, row[x + channel] * scale);
      pixels[to++] = 1;
    }
    if (y % 16 === 0) await pause();
  }
  return { format: fullDepth ? Format.R32G32B32A32_SFLOAT : Format.R16G16B16A16_SFLOAT, levels: [bytesOf(pixels)] };
}

/** Reads a row that holds each channel in turn, in runs. Gives the place after it. */
function readPlanes(bytes: Uint8Array, at: number, row: Uint8Array): number {
  if (at + 4 > bytes.length) throw truncated();
  if ((bytes[at + 2] << 8 | bytes[at + 3]) * 4 !== row.length) throw new Damage("a row has the wrong length");
  at += 4;
  for (let channel = 0; channel < 4; channel++) {
    for (let to = channel; to < row.length;) {
      const code = bytes[at++] ?? 1, repeats = code > 128, count = repeats ? code - 128 : code;
      if (at + (repeats ? 1 : count) > bytes.length) throw truncated();
      if (count === 0 || to + (count - 1) * 4 >= row.length) throw new Damage("a run does not fit its row");
      for (let index = 0; index < count; index++, to += 4) row[to] = bytes[repeats ? at : at + index];
      at += repeats ? 1 : count;
    }
  }
  return at;
}

/** Reads a row of whole pixels, in which (1, 1, 1, n) repeats the last one. Gives the place after it. */
function readPixels(bytes: Uint8Array, at: number, row: Uint8Array): number {
  for (let to = 0, unit = 1; to < row.length; at += 4) {
    if (at + 4 > bytes.length) throw truncated();
    if (bytes[at] === 1 && bytes[at + 1] === 1 && bytes[at + 2] === 1 && to > 0) {
      const end = to + 4 * bytes[at + 3] * unit;
      if (!(end <= row.length)) throw new Damage("a run does not fit its row");
      for (; to < end; to++) row[to] = row[to - 4];
      // A run that follows another is the next digit of its length.
      unit *= 256;
    } else {
      for (let channel = 0; channel < 4; channel++) row[to++] = bytes[at + channel];
      unit = 1;
    }
  }
  return at;
}
