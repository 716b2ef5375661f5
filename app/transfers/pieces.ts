/** Cuts a transfer into pieces that fit the staging memory. */

import { formatInfo } from "../../vk/resources/format.ts";
import type { Image } from "../../vk/resources/image.ts";
import type { Region } from "../../vk/resources/image_region.ts";

/** A run of the bytes that are written or read. */
export interface Piece {
  /** Where among them it starts. */
  readonly start: number;
  readonly size: number;
}

/** A run of bytes that is a box of texels. */
export interface ImagePiece extends Piece {
  readonly region: Region;
}

type Shape = Pick<Image, "format">;

/** From the outermost to the innermost, as texels are packed. */
const AXES = [["layer", "layers"], ["z", "depth"], ["y", "height"], ["x", "width"]] as const;

export function splitBytes(length: number, most: number): Piece[] {
  const pieces = [];
  for (let start = 0; start < length; start += most) pieces.push({ start, size: Math.min(most, length - start) });
  return pieces;
}

/** Whole layers where one fits in `most` bytes, else whole slices, else whole rows, else parts of a row. */
export function splitRegion({ format }: Shape, whole: Region, most: number): ImagePiece[] {
  const { blockWidth, blockHeight } = formatInfo(format);
  const pieces: ImagePiece[] = [];
  let start = 0;
  const split = (region: Region, axis: number) => {
    if (region.byteLength <= most) {
      pieces.push({ start, size: region.byteLength, region });
      start += region.byteLength;
      return;
    }
    const [origin, side] = AXES[axis];
    const block = [1, 1, blockHeight, blockWidth][axis];
    const bytesPerBlock = region.byteLength / Math.ceil(region[side] / block);
    // A queue's granularity is a power of two, so steps that are one too keep to it wherever that can be done.
    const step = block * 2 ** Math.max(0, Math.floor(Math.log2(most / bytesPerBlock)));
    for (let done = 0; done < region[side]; done += step) {
      const length = Math.min(step, region[side] - done);
      const byteLength = Math.ceil(length / block) * bytesPerBlock;
      split({ ...region, [origin]: region[origin] + done, [side]: length, byteLength }, axis + 1);
    }
  };
  split(whole, 0);
  return pieces;
}
