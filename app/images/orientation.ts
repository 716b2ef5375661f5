/** Turns an image upright. A camera stores rows as its sensor lay, and notes in EXIF how it was held. */

import type { Pixels } from "../frames/pixels.ts";
import { textAt, viewOf } from "./header.ts";

const TAG_ORIENTATION = 0x112;
const ENTRY_SIZE = 12;

/** What to do to the stored image: first swap its axes, then mirror it. */
export interface Orientation {
  readonly transpose: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

/** EXIF's number for the orientation, or 1 for upright if the data tell none. */
function orientationTag(exif: Uint8Array): number {
  if (exif.length < 8) return 1;
  const view = viewOf(exif);
  const little = textAt(exif, 0, 2) === "II";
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

/** The image as `orientation` says to show it. Its data must start at a multiple of four bytes. */
export function orient(image: Pixels, { transpose, flipX, flipY }: Orientation): Pixels {
  if (!transpose && !flipX && !flipY) return image;
  const [width, height] = transpose ? [image.height, image.width] : [image.width, image.height];
  const [stepX, stepY] = transpose ? [image.width, 1] : [1, image.width];
  const from = new Uint32Array(image.data.buffer, image.data.byteOffset, width * height);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = (flipY ? height - 1 - y : y) * stepY;
    for (let x = 0; x < width; x++) to[y * width + x] = from[row + (flipX ? width - 1 - x : x) * stepX];
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}
