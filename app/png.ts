/** Writes PNG files with nothing but what Deno has built in, so that a screenshot downloads no package. */

import { UsageError } from "../ffi/errors.ts";
import { describe } from "../vk/checks.ts";
import type { Pixels } from "./frames/pixels.ts";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const COLOR_TYPE_RGBA = 6;
const FILTER_UP = 2;
/** Higher levels take several times as long for a slightly smaller file. */
const COMPRESSION_LEVEL = 2;

/** Each row as its difference from the one above, which suits rendered pictures and costs little. */
function filterRows({ width, height, data }: Pixels): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  rows.set(data.subarray(0, stride), 1);
  for (let from = stride, to = stride + 1; from < data.length;) {
    rows[to++] = FILTER_UP;
    for (const end = from + stride; from < end; from++) rows[to++] = data[from] - data[from - stride];
  }
  return rows;
}

/** Encodes an image as a PNG file. The pixels are read before the call returns, so the caller may reuse them. */
export async function encodePng(image: Pixels): Promise<Uint8Array> {
  const { width, height, data } = image;
  if (!(data instanceof Uint8Array || (data as unknown) instanceof Uint8ClampedArray)) {
    throw new UsageError(`The pixels for a PNG must be a Uint8Array, but are ${describe(data)}.`);
  }
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || data.length !== width * height * 4) {
    throw new UsageError(
      `Cannot encode ${data.length} bytes as a PNG of ${width}x${height}. Give a size of at least 1x1, and 4 bytes a pixel.`,
    );
  }
  const rows = filterRows(image);
  const { crc32, deflate } = await import("node:zlib");
  const compressed = await new Promise<Uint8Array>((resolve, reject) => {
    const options = { level: COMPRESSION_LEVEL, chunkSize: 1 << 20 };
    deflate(rows, options, (error, result) => error ? reject(error) : resolve(result));
  });

  const header = new Uint8Array([0, 0, 0, 0, 0, 0, 0, 0, 8, COLOR_TYPE_RGBA, 0, 0, 0]);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  const chunks = Object.entries({ IHDR: header, IDAT: compressed, IEND: new Uint8Array() });

  // A chunk is its length, its type, its contents, and a checksum of the last two.
  const file = new Uint8Array(chunks.reduce((size, [, contents]) => size + contents.length + 12, SIGNATURE.length));
  const view = new DataView(file.buffer);
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, contents] of chunks) {
    const end = at + 8 + contents.length;
    view.setUint32(at, contents.length);
    file.set(new TextEncoder().encode(type), at + 4);
    file.set(contents, at + 8);
    view.setUint32(end, crc32(file.subarray(at + 4, end)));
    at = end + 4;
  }
  return file;
}
