/** Turns an image upright. A camera stores rows as its sensor lay, and notes in EXIF how it was held. */

import { formatInfo } from "../../vk/resources/format.ts";
import { slicesOf, type Texels } from "./texels.ts";

const TAG_ORIENTATION = 0x112;
const ENTRY_SIZE = 12;
const INTEL_ORDER = 0x4949;

/** What to do to the stored image: first swap its axes, then mirror it. */
export interface Orientation {
  readonly transpose?: boolean;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  readonly flipZ?: boolean;
}

/** EXIF's number for the orientation, or 1 for upright if the data tell none. */
function orientationTag(exif: Uint8Array): number {
  if (exif.length < 8) return 1;
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const little = view.getUint16(0) === INTEL_ORDER;
  const directory = view.getUint32(4, little);
  if (directory + 2 > exif.length) return 1;
  const end = Math.min(exif.length, directory + 2 + view.getUint16(directory, little) * ENTRY_SIZE);
  for (let at = directory + 2; at + ENTRY_SIZE <= end; at += ENTRY_SIZE) {
    if (view.getUint16(at, little) === TAG_ORIENTATION) return view.getUint16(at + 8, little);
  }
  return 1;
}

/** The orientation in EXIF data. Data that are absent or damaged leave the image as it is stored. */
export function readOrientation(exif: Uint8Array | undefined): Orientation {
  const tag = exif ? orientationTag(exif) : 1;
  return {
    transpose: [5, 6, 7, 8].includes(tag),
    flipX: [2, 3, 6, 7].includes(tag),
    flipY: [3, 4, 7, 8].includes(tag),
  };
}

export function isUpright({ transpose, flipX, flipY, flipZ }: Orientation): boolean {
  return !(transpose || flipX || flipY || flipZ);
}

/** Reverses the order of the items in each run of `count`, in place. */
function mirror(bytes: Uint8Array, itemBytes: number, count: number): void {
  const spare = new Uint8Array(itemBytes);
  for (let run = 0; run < bytes.length; run += itemBytes * count) {
    for (let low = run, high = run + itemBytes * (count - 1); low < high; low += itemBytes, high -= itemBytes) {
      // A call costs more than a loop over one texel.
      if (itemBytes <= 16) {
        for (let at = 0; at < itemBytes; at++) {
          const byte = bytes[low + at];
          bytes[low + at] = bytes[high + at];
          bytes[high + at] = byte;
        }
      } else {
        spare.set(bytes.subarray(low, low + itemBytes));
        bytes.copyWithin(low, high, high + itemBytes).set(spare, high);
      }
    }
  }
}

/** Only pictures are stored sideways, and they have one level of RGBA. */
function transposed(texels: Texels): Texels {
  const { width, height, levels: [level] } = texels, words = formatInfo(texels.format).blockBytes / 4;
  const from = new Uint32Array(level.buffer, level.byteOffset, level.length / 4), to = new Uint32Array(from.length);
  for (let x = 0, at = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      for (let word = 0; word < words; word++) to[at++] = from[(y * width + x) * words + word];
    }
  }
  return { ...texels, width: height, height: width, levels: [new Uint8Array(to.buffer)] };
}

/** Uncompressed texels as `orientation` says to show them. The stored ones may be overwritten. */
export function orient(stored: Texels, { transpose, flipX, flipY, flipZ }: Orientation): Texels {
  const texels = transpose ? transposed(stored) : stored, { blockBytes } = formatInfo(texels.format);
  texels.levels.forEach((bytes, level) => {
    const { width, height, count } = slicesOf(texels, level);
    if (flipX) mirror(bytes, blockBytes, width);
    if (flipY) mirror(bytes, blockBytes * width, height);
    if (flipZ) mirror(bytes, blockBytes * width * height, count);
  });
  return texels;
}
