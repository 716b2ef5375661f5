/** The parts of a KTX2 file, and how to put them together again for the Basis Universal transcoder. */

import type { Format } from "../../../vk/generated/constants.ts";
import { formatInfo } from "../../../vk/resources/format.ts";
import { bytesOf, partOf } from "../codec.ts";
import { type Shape, type Slices, slicesOf } from "../texels.ts";

export const Scheme: Record<"NONE" | "BASIS_LZ" | "ZSTD" | "ZLIB", number> = { NONE: 0, BASIS_LZ: 1, ZSTD: 2, ZLIB: 3 };
/** The colour models of Basis Universal's codecs. */
export const Model = { ETC1S: 163, UASTC: 166, UASTC_HDR: 167, UASTC_HDR_6x6: 168, XUASTC: 169, XUBC7: 170 } as const;

const SIGNATURE = [0xab, 0x4b, 0x54, 0x58, 0x20, 0x32, 0x30, 0xbb, 0x0d, 0x0a, 0x1a, 0x0a];
const MODEL_ASTC = 162;
/** ETC1S's global data are a header, a record for each slice, and the code books. The header is as long as a record. */
const ETC1S_RECORD_SIZE = 20;

export interface Level {
  readonly bytes: Uint8Array;
  /** Its size without supercompression. */
  readonly size: number;
}

export interface Container extends Shape {
  readonly format: Format;
  readonly scheme: number;
  /** The data format descriptor. */
  readonly description: Uint8Array;
  /** The supercompression's global data. */
  readonly global: Uint8Array;
  readonly levels: readonly Level[];
}

/** The file for a 2D container, without metadata. */
export function writeContainer(container: Container): Uint8Array {
  const { format, width, height, layers = 1, isCube, scheme, description, global, levels } = container;
  let end = 80 + 24 * levels.length;
  const parts = [description, global, ...levels.map(({ bytes }) => bytes)];
  const [descriptionAt, globalAt, ...levelsAt] = parts.map(({ length }) =>
    (end = Math.ceil(end / 16) * 16 + length) - length
  );
  const file = new Uint8Array(end), faces = isCube ? 6 : 1;
  file.set(SIGNATURE);
  new Uint32Array(file.buffer, 12, 17 + 6 * levels.length).set([
    ...[format, 1, width, height, 0, layers > faces ? layers / faces : 0, faces, levels.length, scheme],
    ...[descriptionAt, description.length, 0, 0, global.length && globalAt, 0, global.length, 0],
    ...levels.flatMap(({ bytes, size }, level) => [levelsAt[level], 0, bytes.length, 0, size, 0]),
  ]);
  [descriptionAt, globalAt, ...levelsAt].forEach((at, index) => file.set(parts[index], at));
  return file;
}

/** One level of a volume as an array of its slices, since the transcoder knows no volumes. */
export function sliceVolume(volume: Container, level: number): Container {
  const { width, height, count } = slicesOf(volume, level);
  let { global } = volume;
  if (volume.scheme === Scheme.BASIS_LZ) {
    const recordsOf = (level: number) =>
      ETC1S_RECORD_SIZE * volume.levels.slice(0, level).reduce((sum, _, at) => sum + slicesOf(volume, at).count, 1);
    const records = partOf(global, recordsOf(level), count * ETC1S_RECORD_SIZE);
    const books = global.subarray(recordsOf(volume.levels.length));
    global = Uint8Array.from([...global.subarray(0, ETC1S_RECORD_SIZE), ...records, ...books]);
  }
  return { ...volume, width, height, depth: undefined, layers: count, global, levels: [volume.levels[level]] };
}

/** The container for one level of ASTC blocks. */
export function astcContainer(format: Format, { width, height, count }: Slices, bytes: Uint8Array): Container {
  const { blockWidth, blockHeight, numeric } = formatInfo(format);
  const colors = MODEL_ASTC | 1 << 8 | (numeric === "SRGB" ? 2 : 1) << 16,
    block = blockWidth - 1 | blockHeight - 1 << 8;
  // Its size, the basic block's header, and one sample of 128 bits.
  const description = bytesOf(Uint32Array.of(44, 0, 2 | 40 << 16, colors, block, 16, 0, 127 << 16, 0, 0, 0xffffffff));
  const levels = [{ bytes, size: bytes.length }];
  return { format, width, height, layers: count, scheme: Scheme.NONE, description, global: new Uint8Array(), levels };
}
