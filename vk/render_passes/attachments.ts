/** What dynamic rendering, render passes and graphics pipelines all ask of an attachment. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { describe, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { formatInfo } from "../resources/format.ts";
import { Format, FormatFeature, ImageAspect, ImageViewType } from "../generated/constants.ts";
import type { Image, View } from "../resources/image.ts";
import { nameOf } from "../raw/registry.ts";
import { combineUses, inLayout, Use } from "../tracking/uses.ts";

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
export const DEPTH_RESOLVE: Use = inLayout(
  combineUses(Use.DEPTH_STENCIL_ATTACHMENT, Use.COLOR_ATTACHMENT),
  Use.DEPTH_STENCIL_ATTACHMENT.layout,
);

/** Throws unless the device can render to a format with that many samples. `who` starts the message. */
export function checkRenderable(device: Device, who: string, format: Format, samples: number): void {
  const { aspect } = formatInfo(format), { limits } = device;
  const feature = aspect === ImageAspect.COLOR ? "COLOR_ATTACHMENT" : "DEPTH_STENCIL_ATTACHMENT";
  if ((device.formatFeatures(format) & FormatFeature[feature]) === 0) {
    throw new UnsupportedError(`${who}: "${device.name}" cannot render to ${nameOf(Format, format)}. Choose another.`);
  }
  if (![1, 2, 4, 8, 16, 32, 64].includes(samples)) throw new UsageError(`${who} cannot have ${samples} samples.`);
  const counts = aspect !== ImageAspect.COLOR
    ? (aspect & ImageAspect.DEPTH ? limits.framebufferDepthSampleCounts : -1) &
      (aspect & ImageAspect.STENCIL ? limits.framebufferStencilSampleCounts : -1)
    : limits.framebufferColorSampleCounts;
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
export function areaOf({ width, height }: View, given: Area | undefined): Area {
  current.x = given?.x ?? 0;
  current.y = given?.y ?? 0;
  current.width = given?.width ?? width;
  current.height = given?.height ?? height;
  return current;
}

/** Throws unless an area of some layers can be rendered to a view. */
export function checkReach(view: View, { x, y, width, height }: Area, layers: number): void {
  const { image, width: fullWidth, height: fullHeight } = view;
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

/** Throws unless the device can render that far. */
export function checkFramebuffer({ limits, name }: Device, { x, y, width, height }: Area, layers: number): void {
  const { maxFramebufferWidth: across, maxFramebufferHeight: down, maxFramebufferLayers: deep } = limits;
  if (x + width <= across && y + height <= down && layers <= deep) return;
  throw new UnsupportedError(
    `Cannot render to ${x + width}x${y + height} pixels of ${layers} layer(s): "${name}" allows ${across}x${down} ` +
      `of ${deep}. Render to a part at a time.`,
  );
}

/** Whether rendering reaches every texel of a view's level and layers, so that no old one need survive a barrier. */
export function coversView(view: View, { width, height }: Area, layers: number): boolean {
  return width === view.width && height === view.height && layers === view.layers && view.image.depth === 1;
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

/** Writes a `VkClearValue` through two views of its words. */
export function writeClear(words: Uint32Array, floats: Float32Array, view: View, clear: ClearValue): void {
  checkClear(view.image, clear);
  if (typeof clear === "number" || view.track.aspect !== ImageAspect.COLOR) {
    floats[0] = typeof clear === "number" ? clear : clear[0];
    words[1] = typeof clear === "number" ? 0 : clear[1] ?? 0;
    return;
  }
  for (let index = 0; index < 4; index++) {
    const value = index < clear.length ? clear[index] : 1;
    if (view.sampledAs === "float") floats[index] = value;
    else words[index] = value;
  }
}
