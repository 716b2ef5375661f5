/** A decoded file, as plain data that can pass between threads. */

import type { Format } from "../../vk/generated/constants.ts";
import type { ComponentMapping } from "../../vk/generated/types.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import { mipSize } from "../../vk/resources/image_region.ts";

/** The size of level 0. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  /** Only a volume has one. */
  readonly depth?: number;
  /** With six for each cube. Default: 1. */
  readonly layers?: number;
  readonly isCube?: boolean;
}

/** The contents of an image. */
export interface Texels extends Shape {
  readonly format: Format;
  /** For each mip level, all its layers or slices, tightly packed. Each starts at a multiple of its samples' size. */
  readonly levels: readonly Uint8Array[];
  /** Whether the file means these levels to be all that there are. */
  readonly hasAllLevels?: boolean;
  readonly components?: ComponentMapping;
}

/** The 2D pictures that make up one mip level. */
export interface Slices {
  readonly width: number;
  readonly height: number;
  readonly count: number;
}

export function slicesOf({ width, height, depth = 1, layers = 1 }: Shape, level: number): Slices {
  return { width: mipSize(width, level), height: mipSize(height, level), count: mipSize(depth, level) * layers };
}

/** The bytes that one of the slices takes. */
export function sliceBytes(format: Format, { width, height }: Omit<Slices, "count">): number {
  const { blockWidth, blockHeight, blockBytes } = formatInfo(format);
  return Math.ceil(width / blockWidth) * Math.ceil(height / blockHeight) * blockBytes;
}

export function isCompressed(format: Format): boolean {
  return formatInfo(format).blockHeight > 1;
}

/** The greatest finite 16-bit float. A sun that is brighter must not turn into infinity, which filtering spreads. */
export const MAX_HALF = 65_504;
