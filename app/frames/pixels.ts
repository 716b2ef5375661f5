/** Pictures in the host's memory. */

import { UnsupportedError } from "../../ffi/errors.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import { Format } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/resources/image.ts";
import { nameOf } from "../../vk/raw/registry.ts";

/** A picture: four bytes a pixel, red, green, blue and alpha, from the top row down. */
export interface Pixels {
  /** Its width in pixels. */
  readonly width: number;
  /** Its height in pixels. */
  readonly height: number;
  /** Its bytes. */
  readonly data: Uint8Array;
}

/** Puts the bytes of a target's image in order, in place. */
export function toPixels({ width, height, format }: Image, bytes: ArrayBuffer): Pixels {
  const { components, blockBytes } = formatInfo(format);
  if (blockBytes !== 4 || !/^(RGBA|BGRA)$/.test(components)) {
    throw new UnsupportedError(`A picture in ${nameOf(Format, format)} cannot be saved. Use a format of four bytes.`);
  }
  const data = new Uint8Array(bytes);
  for (let at = 0; components === "BGRA" && at < data.length; at += 4) {
    const blue = data[at];
    data[at] = data[at + 2];
    data[at + 2] = blue;
  }
  return { width, height, data };
}
