/** Copying, scaling and clearing images. */

import { UsageError } from "../../ffi/errors.ts";
import { asSmall, checkInstance } from "../checks.ts";
import { Filter, type Format, ImageAspect, ImageLayout, QueueFlags } from "../generated/constants.ts";
import type { ClearColorValue, Offset3D } from "../generated/types.ts";
import { checked, fieldsOf, oneOf } from "../options.ts";
import { checkClear, type ClearValue } from "../render_passes/attachments.ts";
import { type Buffer, bufferOf, type BufferRange, startOf } from "../resources/buffer.ts";
import { sampledAsOf } from "../resources/format.ts";
import { Image } from "../resources/image.ts";
import {
  bufferCopyOf,
  type ImageRegion,
  isWholeLevel,
  REGION,
  type Region,
  resolveRegion,
  subresourceOf,
} from "../resources/image_region.ts";
import { trackOf, trackOn } from "../resources/resource.ts";
import type { Access } from "../tracking/access.ts";
import { begin, Extent, lastUseOf, layoutOf, useBuffer, useImage } from "../tracking/declare.ts";
import { barrier } from "../tracking/named.ts";
import { order } from "../tracking/order.ts";
import type { Part } from "../tracking/state.ts";
import type { Track } from "../tracking/track.ts";
import { READ, roomIn, WRITE } from "./buffer_copies.ts";
import { checkBlit, checkClearable, checkCopy, checkOneSample, checkOnQueue } from "./copy_checks.ts";
import type { Recording } from "./recording.ts";

/** Which parts of two images a copy or a blit is between. Default: level 0 of each. */
export interface ImageCopyOptions {
  /** The part of the source. */
  from?: ImageRegion;
  /** The part of the destination. A copy takes its size from the source's. */
  to?: ImageRegion;
}

/** Options of a blit. */
export interface BlitOptions extends ImageCopyOptions {
  /** Default: linear where the format allows it. */
  filter?: Filter;
}

const COPY_OPTIONS = fieldsOf<ImageCopyOptions>({ from: REGION, to: REGION });
const BLIT_OPTIONS = fieldsOf<BlitOptions>({ from: REGION, to: REGION, filter: oneOf("Filter", Filter) });

/** A colour as an image of the format takes it. */
function clearColorOf(format: Format, [red, green, blue, alpha = 1]: number[]): ClearColorValue {
  const texels = sampledAsOf(format), color = [red, green, blue, alpha];
  return texels === "uint" ? { uint32: color } : texels === "int" ? { int32: color } : { float32: color };
}

function corners({ x, y, z, width, height, depth }: Region): Offset3D[] {
  return [{ x, y, z }, { x: x + width, y: y + height, z: z + depth }];
}

export function copyBufferToImage(
  recording: Recording,
  source: Buffer | BufferRange,
  image: Image,
  region: ImageRegion,
): void {
  const command = "copyBufferToImage", box = regionOf(recording, command, image, region), { table, raw } = recording;
  const layout = layoutFor(recording, command, image, box, WRITE), buffer = texelsIn(recording, source, image, box);
  if (box.aspect !== ImageAspect.COLOR) recording.checkQueue(`Of depth or stencil, ${command}`, QueueFlags.GRAPHICS);
  checkOnQueue(recording.queue, command, image, box, source);
  begin(table);
  if (table.followsBuffers) useBuffer(table, buffer, READ, startOf(source), asSmall(startOf(source) + box.byteLength));
  useRegion(recording, image, box, WRITE, layout);
  order(table);
  const regions = [bufferCopyOf(box, startOf(source))];
  recording.device.vk.cmdCopyBufferToImage(raw, buffer.handle, trackOf(image).handle, layout, regions);
}

export function copyImageToBuffer(
  recording: Recording,
  image: Image,
  destination: Buffer | BufferRange,
  region: ImageRegion,
): void {
  const command = "copyImageToBuffer", box = regionOf(recording, command, image, region), { table, raw } = recording;
  const layout = layoutFor(recording, command, image, box, READ), buffer = texelsIn(recording, destination, image, box);
  checkOnQueue(recording.queue, command, image, box, destination);
  begin(table);
  useRegion(recording, image, box, READ, layout);
  if (table.followsBuffers) {
    useBuffer(table, buffer, WRITE, startOf(destination), asSmall(startOf(destination) + box.byteLength));
  }
  order(table);
  const regions = [bufferCopyOf(box, startOf(destination))];
  recording.device.vk.cmdCopyImageToBuffer(raw, trackOf(image).handle, layout, buffer.handle, regions);
}

export function copyImage(recording: Recording, source: Image, destination: Image, options: ImageCopyOptions): void {
  const from = regionOf(recording, "copyImage", source, checked("copyImage", COPY_OPTIONS, options).from ?? {});
  checkInstance("The image for copyImage()", destination, Image);
  checkCopy(source, destination);
  const { width, height, depth, layers, aspect } = from;
  const to = regionOf(recording, "copyImage", destination, { ...options.to, width, height, depth, layers, aspect });
  if (source.samples > 1 && aspect !== ImageAspect.COLOR) {
    recording.checkQueue("Of multisampled depth or stencil, copyImage", QueueFlags.GRAPHICS);
  }
  checkOnQueue(recording.queue, "copyImage", source, from);
  checkOnQueue(recording.queue, "copyImage", destination, to);
  const [read, written] = orderPair(recording, "copyImage", source, from, destination, to);
  const region = {
    srcSubresource: subresourceOf(from),
    srcOffset: corners(from)[0],
    dstSubresource: subresourceOf(to),
    dstOffset: corners(to)[0],
    extent: { width, height, depth },
  };
  const { device: { vk }, raw } = recording;
  vk.cmdCopyImage(raw, trackOf(source).handle, read, trackOf(destination).handle, written, [region]);
}

export function blitImage(recording: Recording, source: Image, destination: Image, options: BlitOptions): void {
  const from = regionOf(recording, "blitImage", source, checked("blitImage", BLIT_OPTIONS, options).from ?? {});
  checkInstance("The image for blitImage()", destination, Image);
  recording.checkQueue("blitImage", QueueFlags.GRAPHICS);
  const filter = checkBlit(source, destination, options.filter);
  const to = regionOf(recording, "blitImage", destination, { ...options.to, layers: from.layers, aspect: from.aspect });
  const [read, written] = orderPair(recording, "blitImage", source, from, destination, to);
  const region = {
    srcSubresource: subresourceOf(from),
    srcOffsets: corners(from),
    dstSubresource: subresourceOf(to),
    dstOffsets: corners(to),
  };
  const { device: { vk }, raw } = recording;
  vk.cmdBlitImage(raw, trackOf(source).handle, read, trackOf(destination).handle, written, [region], filter);
}

export function generateMipmaps(recording: Recording, image: Image): void {
  recording.checkOutside("generateMipmaps");
  checkInstance("The argument of generateMipmaps()", image, Image);
  recording.checkQueue("generateMipmaps", QueueFlags.GRAPHICS);
  checkBlit(image, image);
  const { table } = recording, track = trackOn(image, recording.device);
  barrier(table, track, undefined, WRITE, false);
  for (let mipLevel = 0; mipLevel < image.mipLevels; mipLevel++) {
    if (mipLevel > 0) blitImage(recording, image, image, { from: { mipLevel: mipLevel - 1 }, to: { mipLevel } });
    barrier(table, track, { mipLevel, layer: 0, layers: image.layers }, READ, false);
  }
}

export function clearImage(recording: Recording, image: Image, value: ClearValue): void {
  const track = checkImage(recording, "clearImage", image), { table } = recording;
  const layout = layoutFor(recording, "clearImage", image, undefined, WRITE),
    isColor = image.aspect === ImageAspect.COLOR;
  recording.checkQueue("clearImage", QueueFlags.GRAPHICS | (isColor ? QueueFlags.COMPUTE : 0));
  checkClearable(image);
  checkClear(image, value);
  begin(table);
  useImage(table, track, undefined, WRITE, layout, Extent.Replaced, "clearImage");
  order(table);
  const { device: { vk }, raw } = recording, values = typeof value === "number" ? [value] : Array.from(value);
  const ranges = [{ aspectMask: image.aspect, levelCount: image.mipLevels, layerCount: image.layers }];
  if (isColor) vk.cmdClearColorImage(raw, track.handle, layout, clearColorOf(image.format, values), ranges);
  else vk.cmdClearDepthStencilImage(raw, track.handle, layout, { depth: values[0], stencil: values[1] }, ranges);
}

function checkImage(recording: Recording, command: string, image: Image): Track {
  recording.checkOutside(command);
  checkInstance(`The image for ${command}()`, image, Image);
  return trackOn(image, recording.device);
}

function regionOf(recording: Recording, command: string, image: Image, region: ImageRegion): Region {
  checkImage(recording, command, image);
  return resolveRegion(image, region);
}

/** The layout to copy in. An image that is in `GENERAL` stays so, and with manual barriers no image changes. */
function layoutFor(
  { table }: Recording,
  command: string,
  image: Image,
  part: Part | undefined,
  access: Access,
): ImageLayout {
  const track = trackOf(image), layout = layoutOf(table, track, part);
  if (layout === ImageLayout.GENERAL) return layout;
  if (layout === access.layout || table.orders) return access.layout;
  throw new UsageError(
    `${image.label} is not ready for ${command}(): its last use was ${lastUseOf(table, track, part)}. ` +
      `Record cmd.barrier(image, Use.${access.name}) first.`,
  );
}

function useRegion({ table }: Recording, image: Image, region: Region, access: Access, layout: ImageLayout): void {
  const isAll = isWholeLevel(image, region) && region.aspect === image.aspect;
  const extent = !isAll ? Extent.Some : access === WRITE ? Extent.Replaced : Extent.All;
  useImage(table, trackOf(image), region, access, layout, extent, "the copy");
}

/** Records the barriers of a copy between images, and gives the layout of each. */
function orderPair(
  recording: Recording,
  command: string,
  source: Image,
  from: Region,
  destination: Image,
  to: Region,
): [ImageLayout, ImageLayout] {
  const meet = (start: "x" | "y" | "z" | "layer", side: "width" | "height" | "depth" | "layers") =>
    from[start] < to[start] + to[side] && to[start] < from[start] + from[side];
  const isWithinPart = source === destination && from.mipLevel === to.mipLevel && meet("layer", "layers");
  let read = layoutFor(recording, command, source, from, READ),
    written = layoutFor(recording, command, destination, to, WRITE);
  if (isWithinPart) {
    if (meet("x", "width") && meet("y", "height") && meet("z", "depth")) {
      throw new UsageError(`${command}() within ${source.label} must not overlap itself.`);
    }
    read = written = ImageLayout.GENERAL;
  }
  begin(recording.table);
  useRegion(recording, source, from, READ, read);
  useRegion(recording, destination, to, WRITE, written);
  order(recording.table);
  return [read, written];
}

function texelsIn(recording: Recording, range: Buffer | BufferRange, image: Image, region: Region): Track {
  checkOneSample(image, "copied to or from a buffer");
  const alignment = region.aspect === ImageAspect.COLOR ? region.blockBytes : 4;
  if (startOf(range) % alignment !== 0) {
    throw new UsageError(
      `Texels in ${bufferOf(range).label} must start at a multiple of ${alignment}, not ${startOf(range)}.`,
    );
  }
  return roomIn(recording, range, region.byteLength);
}
