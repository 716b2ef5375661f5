/** What dynamic rendering, render passes and graphics pipelines all ask of an attachment. */

import { UnsupportedError, UsageError } from "../ffi/errors.ts";
import { describe, isWhole } from "./checks.ts";
import type { Device } from "./device.ts";
import { type Offsets, write32, writeFloat } from "./fixed_struct.ts";
import { formatInfo } from "./format.ts";
import { Format, FormatFeature, ImageAspect, ImageViewType } from "./generated/constants.ts";
import type { Rect2D } from "./generated/types.ts";
import type { Image, ImageView } from "./image.ts";
import { mipSize } from "./image_region.ts";
import { nameOf } from "./registry.ts";
import { combineUses, Use } from "./uses.ts";

/** A rectangle of pixels, from the top left. */
export interface Area {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** The pixels across. */
  readonly width: number;
  /** The pixels down. */
  readonly height: number;
}

/** Red, green, blue and alpha, which defaults to 1; or a depth and a stencil value, which defaults to 0. */
export type ClearValue = ArrayLike<number> | number;

/** Depth is resolved in the stage and with the access of colour. */
export const DEPTH_RESOLVE: Use = {
  ...combineUses(Use.DEPTH_STENCIL_ATTACHMENT, Use.COLOR_ATTACHMENT),
  layout: Use.DEPTH_STENCIL_ATTACHMENT.layout,
};

/** Throws unless the device can render to a format with that many samples. `who` starts the message. */
export function checkRenderable(device: Device, who: string, format: Format, samples: number): void {
  const { aspect } = formatInfo(format), { limits } = device;
  const feature = aspect === ImageAspect.COLOR ? "COLOR_ATTACHMENT" : "DEPTH_STENCIL_ATTACHMENT";
  if ((device.formatFeatures(format) & FormatFeature[feature]) === 0) {
    throw new UnsupportedError(`${who}: "${device.name}" cannot render to ${nameOf(Format, format)}. Choose another.`);
  }
  if (![1, 2, 4, 8, 16, 32, 64].includes(samples)) throw new UsageError(`${who} cannot have ${samples} samples.`);
  const counts = aspect === ImageAspect.COLOR
    ? limits.framebufferColorSampleCounts
    : aspect & ImageAspect.DEPTH
    ? limits.framebufferDepthSampleCounts
    : limits.framebufferStencilSampleCounts;
  if ((counts & samples) === 0) {
    throw new UnsupportedError(`${who}: "${device.name}" cannot render with ${samples} samples. Use fewer.`);
  }
}

/** Whether `length` pixels from `start`, and no fewer than `least`, stay within `limit`. */
export function fits(start: number, length: number, least: number, limit: number): boolean {
  return isWhole(start, 0, limit) && isWhole(length, least, limit - start);
}

/** One object serves every call, so that a steady frame makes no garbage. */
const current = { x: 0, y: 0, width: 0, height: 0 };

/** The area that was given, or else all of a view. It holds until the next call. */
export function areaOf({ image, mipLevel }: ImageView, given: Area | undefined): Area {
  current.x = given?.x ?? 0;
  current.y = given?.y ?? 0;
  current.width = given?.width ?? mipSize(image.width, mipLevel);
  current.height = given?.height ?? mipSize(image.height, mipLevel);
  return current;
}

export function writeArea({ offset, extent }: Offsets<Rect2D>, { x, y, width, height }: Area): void {
  write32(offset.x, x);
  write32(offset.y, y);
  write32(extent.width, width);
  write32(extent.height, height);
}

/** Throws unless an area of some layers can be rendered to a view. */
export function checkReach(view: ImageView, { x, y, width, height }: Area, layers: number): void {
  const { image, mipLevel } = view;
  const fullWidth = mipSize(image.width, mipLevel), fullHeight = mipSize(image.height, mipLevel);
  if (view.mipLevels > 1) throw new UsageError(`${image.label} has several mip levels. Render to a view of one.`);
  if (view.type === ImageViewType["3D"]) {
    throw new UsageError(
      `${image.label} is a 3D image. Create it with ImageCreate["2D_ARRAY_COMPATIBLE"], and render to a 2D view of a slice.`,
    );
  }
  if (!fits(x, width, 1, fullWidth) || !fits(y, height, 1, fullHeight)) {
    throw new UsageError(
      `Cannot render ${width}x${height} at (${x}, ${y}) to ${image.label}, which is ${fullWidth}x${fullHeight}.`,
    );
  }
  if (view.layers < layers) {
    throw new UsageError(`${image.label} has ${view.layers} layer(s), and the first attachment has ${layers}.`);
  }
}

/** Whether rendering reaches every texel of a view's level and layers, so that no old one need survive a barrier. */
export function coversView(view: ImageView, { width, height }: Area, layers: number): boolean {
  const { image, mipLevel } = view;
  return width === mipSize(image.width, mipLevel) && height === mipSize(image.height, mipLevel) &&
    layers === view.layers && image.depth === 1;
}

export function isIntegerFormat(format: Format): boolean {
  return formatInfo(format).numeric.endsWith("INT");
}

/** Throws unless an image can be cleared to a value. */
export function checkClear(image: Image, clear: ClearValue): void {
  if (image.aspect !== ImageAspect.COLOR) {
    const depth = typeof clear === "number" ? clear : clear?.length <= 2 ? clear[0] : NaN;
    if (typeof depth === "number" && depth >= 0 && depth <= 1) return;
    throw new UsageError(
      `${image.label} is cleared to a depth from 0 to 1, or to [depth, stencil], not ${describe(clear)}.`,
    );
  }
  if (typeof clear !== "object" || !(clear?.length === 3 || clear?.length === 4)) {
    throw new UsageError(`${image.label} is cleared to red, green, blue and alpha, not ${describe(clear)}.`);
  }
  for (let index = 0; index < clear.length; index++) {
    if (typeof clear[index] === "number") continue;
    throw new UsageError(`${image.label} is cleared to numbers, not ${describe(clear)}.`);
  }
}

/** Writes a `VkClearValue`. */
export function writeClear(at: number, { image, format }: ImageView, clear: ClearValue): void {
  checkClear(image, clear);
  if (typeof clear === "number" || image.aspect !== ImageAspect.COLOR) {
    writeFloat(at, typeof clear === "number" ? clear : clear[0]);
    write32(at + 4, typeof clear === "number" ? 0 : clear[1] ?? 0);
    return;
  }
  const isInteger = isIntegerFormat(format);
  for (let index = 0; index < 4; index++) {
    const value = index < clear.length ? clear[index] : 1;
    if (isInteger) write32(at + index * 4, value);
    else writeFloat(at + index * 4, value);
  }
}
