/** Decompresses the chunks of an OpenEXR file with zlib and hdrify's codecs, and keeps each within the size that it must have. */

import { blamingFile, Damage, partOf, viewOf } from "../codec.ts";
import { loadCodec } from "../load_codec.ts";

export const PixelType = { UINT: 0, HALF: 1, FLOAT: 2 } as const;

/** A channel, under the names that the codecs know. */
export interface Channel {
  readonly name: string;
  readonly pixelType: number;
  readonly pLinear: number;
  readonly reserved: number;
  readonly xSampling: number;
  readonly ySampling: number;
}

export const sampleBytes = ({ pixelType }: Channel): number => pixelType === PixelType.HALF ? 2 : 4;

/** By their numbers in a header: the method, and the rows of a chunk. */
// deno-fmt-ignore
export const COMPRESSIONS = [
  { method: "none", rows: 1 }, { method: "rle", rows: 1 }, { method: "zip", rows: 1 }, { method: "zip", rows: 16 },
  { method: "piz", rows: 32 }, { method: "pxr24", rows: 16 }, { method: "b44", rows: 32 }, { method: "b44", rows: 32 },
  { method: "dwa", rows: 32 }, { method: "dwa", rows: 256 },
] as const;

/** Gives the `size` bytes of a chunk of so many columns and rows. */
export type Unpacker = (stored: Uint8Array, columns: number, rows: number, size: number) => Uint8Array;

/**
 * The PIZ codec takes all channels to be of one size. A 32-bit one has the room of two 16-bit ones, so it may pass for
 * them if it is not needed.
 */
function pizChannels(channels: readonly Channel[], needed: readonly (Channel | undefined)[]): Channel[] | undefined {
  if (channels.every((channel) => sampleBytes(channel) === 4)) return [...channels];
  if (needed.some((channel) => channel && sampleBytes(channel) === 4)) return undefined;
  return channels.flatMap((channel) => Array(sampleBytes(channel) / 2).fill({ ...channel, pixelType: PixelType.HALF }));
}

/** Undoes PXR24, which stores the differences along a row in planes of bytes, and leaves out a float's lowest. */
function sumPlanes(planes: Uint8Array, channels: readonly Channel[], columns: number, size: number): Uint8Array {
  const chunk = new Uint8Array(size);
  for (let from = 0, to = 0, line = 0; to < size; line++) {
    const channel = channels[line % channels.length], bytes = sampleBytes(channel);
    const kept = channel.pixelType === PixelType.FLOAT ? 3 : bytes, row = partOf(planes, from, kept * columns);
    for (let x = 0, sum = 0; x < columns; x++) {
      for (let plane = 0; plane < kept; plane++) sum = sum + (row[plane * columns + x] << 8 * (bytes - 1 - plane)) | 0;
      for (let byte = 0; byte < bytes; byte++) chunk[to++] = sum >> 8 * byte;
    }
    from += row.length;
  }
  return chunk;
}

/** The zlib streams in a DWA chunk. Throws if its header declares more than `most` of anything. */
function dwaStreams(stored: Uint8Array, most: number): Uint8Array[] {
  const view = viewOf(partOf(stored, 0, 90));
  const fields = Array.from({ length: 11 }, (_, index) => Number(view.getBigUint64(index * 8, true)));
  if (fields.some((field) => field > most)) throw new Damage("a chunk declares more than it can hold");
  const [version, , others, ac, dc, runs, , , , , isAcDeflated] = fields;
  let at = 88 + (version < 2 ? 0 : view.getUint16(88, true));
  return [others, ac, dc, runs].map((size) => partOf(stored, (at += size) - size, size))
    .filter((stream, index) => stream.length > 0 && (index !== 1 || isAcDeflated));
}

/** The unpacker for a file's chunks, unless it could not give the `needed` channels. */
export async function loadUnpacker(
  compression: number,
  channels: readonly Channel[],
  needed: readonly (Channel | undefined)[],
): Promise<Unpacker | undefined> {
  const [{ inflateSync }, dsp, { decompressRleBlock }, { decompressPiz }, b44, dwa] = await loadCodec(
    "OpenEXR",
    [
      import("node:zlib"),
      import("npm:hdrify@1.2.1/dist/exr/exrDsp.js"),
      import("npm:hdrify@1.2.1/dist/exr/decompressRle.js"),
      import("npm:hdrify@1.2.1/dist/exr/decompressPiz.js"),
      import("npm:hdrify@1.2.1/dist/exr/decompressB44.js"),
      import("npm:hdrify@1.2.1/dist/exr/decompressDwa.js"),
    ],
  );
  const { method } = COMPRESSIONS[compression];
  const all = method === "piz" ? pizChannels(channels, needed) : [...channels];
  if (!all) return undefined;
  const inflate = (stream: Uint8Array, most: number) => inflateSync(stream, { maxOutputLength: most });
  const unpackers: Record<typeof method, Unpacker> = {
    none: (stored) => stored,
    rle: (stored, _columns, _rows, size) => decompressRleBlock(stored, size),
    zip(stored, _columns, _rows, size) {
      const deltas = inflate(stored, size), chunk = new Uint8Array(deltas.length);
      dsp.applyExrPredictor(deltas);
      dsp.reorderExrPixels(chunk, deltas);
      return chunk;
    },
    piz: (stored, columns, rows) => decompressPiz(stored, columns, all, stored.length, rows),
    pxr24: (stored, columns, _rows, size) => sumPlanes(inflate(stored, size), channels, columns, size),
    b44: (stored, columns, rows) => b44.decompressB44(stored, columns, all, stored.length, rows),
    dwa(stored, columns, rows) {
      // Samples of four bytes in whole blocks of 8x8, which run lengths may at worst double.
      const most = (columns + 7) * (rows + 7) * all.length * 8 + 1024;
      // The codec would inflate without limit, so zlib tries its streams first.
      for (const stream of dwaStreams(stored, most)) inflate(stream, most);
      return dwa.decompressDwa(stored, columns, all, stored.length, rows);
    },
  };
  return (stored, columns, rows, size) => {
    // A chunk that compression would not shrink is stored as it is.
    const chunk = stored.length >= size ? stored : blamingFile(() => unpackers[method](stored, columns, rows, size));
    if (chunk.length !== size) throw new Damage(`a chunk has ${chunk.length} bytes in place of ${size}`);
    return chunk;
  };
}
