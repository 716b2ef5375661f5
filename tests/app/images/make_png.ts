/** Writes PNG files of every kind from the specification, independently of the codec under test. */

import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

/** Adam7's passes as x, y, and the steps in x and y. */
const PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

export function chunk(type: string, contents: ArrayLike<number> = []): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Uint8Array.from(contents), Buffer.alloc(4)]);
  bytes.writeUint32BE(contents.length);
  bytes.writeUint32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export interface PngOptions {
  width: number;
  height: number;
  colorType?: number;
  depth?: number;
  interlaced?: boolean;
  /** The samples of a pixel. Without it the file has no rows. */
  pixel?: (x: number, y: number) => number[];
  /** Goes before the pixels. */
  chunks?: Uint8Array[];
  /** Alters the filtered rows before they are compressed. */
  edit?: (rows: number[]) => number[];
}

export function makePng(options: PngOptions): Buffer {
  const { width, height, colorType = 6, depth = 8, interlaced, pixel, chunks = [], edit = (rows) => rows } = options;
  const rows = [];
  for (const [left, top, stepX, stepY] of interlaced ? PASSES : [[0, 0, 1, 1]]) {
    for (let y = top; pixel && y < height && left < width; y += stepY) {
      let bits = "";
      for (let x = left; x < width; x += stepX) {
        for (const sample of pixel(x, y)) bits += sample.toString(2).padStart(depth, "0");
      }
      rows.push(0, ...bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, "0"), 2)));
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, interlaced ? 1 : 0]);
  header.writeUint32BE(width);
  header.writeUint32BE(height, 4);
  const pixels = chunk("IDAT", deflateSync(Uint8Array.from(edit(rows))));
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    ...chunks,
    pixels,
    chunk("IEND"),
  ]);
}

/** EXIF data that hold a maker's name and an orientation. */
export function exif(orientation: number, order: "II" | "MM" = "MM"): number[] {
  const word = (value: number) => order === "II" ? [value & 255, value >> 8] : [value >> 8, value & 255];
  const long = (value: number) => order === "II" ? [...word(value), 0, 0] : [0, 0, ...word(value)];
  const maker = [word(0x10f), word(2), long(2), [65, 0, 0, 0]];
  const turn = [word(0x112), word(3), long(1), word(orientation), [0, 0]];
  return [[...Buffer.from(order)], word(42), long(8), word(2), ...maker, ...turn, long(0)].flat();
}
