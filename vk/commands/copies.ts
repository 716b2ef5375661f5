/** Copying and clearing. Resources must have been made ready with `Use.TRANSFER_SRC` and `Use.TRANSFER_DST`. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { checkClear, type ClearValue } from "../attachments.ts";
import { type Buffer, bufferOf, type BufferRange, type Bytes, lengthOf, startOf } from "../buffer.ts";
import { checkBytes, checkCounts, checkInstance } from "../checks.ts";
import { formatInfo } from "../format.ts";
import { Filter, type Format, ImageAspect, ImageLayout, QueueFlags } from "../generated/constants.ts";
import type { ClearColorValue, Offset3D } from "../generated/types.ts";
import { Image } from "../image.ts";
import { useOfPart } from "../image_parts.ts";
import { bufferCopyOf, type ImageRegion, REGION, type Region, resolveRegion, subresourceOf } from "../image_region.ts";
import { checked, fieldsOf, oneOf } from "../options.ts";
import { Use } from "../uses.ts";
import { checkBlit, checkClearable, checkCopy, checkOneSample } from "./copy_checks.ts";
import { QueryCommands } from "./queries.ts";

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

const MOST_UPDATE_BYTES = 65536;
const COPY_OPTIONS = fieldsOf<ImageCopyOptions>({ from: REGION, to: REGION });
const BLIT_OPTIONS = fieldsOf<BlitOptions>({ from: REGION, to: REGION, filter: oneOf("Filter", Filter) });

/** A colour as an image of the format takes it. */
function clearColorOf(format: Format, [red, green, blue, alpha = 1]: number[]): ClearColorValue {
  const { numeric } = formatInfo(format), color = [red, green, blue, alpha];
  return numeric === "UINT" ? { uint32: color } : numeric === "SINT" ? { int32: color } : { float32: color };
}

function corners({ x, y, z, width, height, depth }: Region): Offset3D[] {
  return [{ x, y, z }, { x: x + width, y: y + height, z: z + depth }];
}

/** The commands that copy and clear. */
export class CopyCommands extends QueryCommands {
  /** Copies all of `source` to the start of `destination`. */
  copyBuffer(source: Buffer | BufferRange, destination: Buffer | BufferRange): void {
    this.checkOutside("copyBuffer");
    const size = lengthOf(source);
    const [from, to] = [this.#span(source, size), this.#span(destination, size)];
    const region = { srcOffset: startOf(source), dstOffset: startOf(destination), size };
    if (from === to && Math.abs(region.srcOffset - region.dstOffset) < size) {
      throw new UsageError(`A copy within ${bufferOf(source).label} must not overlap itself.`);
    }
    if (size > 0) this.device.vk.cmdCopyBuffer(this.raw, from, to, [region]);
  }

  /** Fills with a 32-bit word. The offset and the size must be multiples of 4. */
  fillBuffer(destination: Buffer | BufferRange, word: number = 0): void {
    this.checkOutside("fillBuffer");
    checkCounts("fillBuffer", { word });
    const size = lengthOf(destination);
    const handle = this.#span(destination, size, true);
    if (size > 0) this.device.vk.cmdFillBuffer(this.raw, handle, startOf(destination), size, word);
  }

  /** Writes bytes at this point of the command buffer. The offset and the size must be multiples of 4. */
  updateBuffer(destination: Buffer | BufferRange, data: Bytes): void {
    this.checkOutside("updateBuffer");
    checkBytes("The data for updateBuffer()", data);
    const handle = this.#span(destination, data.byteLength, true);
    if (data.byteLength > MOST_UPDATE_BYTES) this.copyBuffer(this.transient(data), destination);
    else if (data.byteLength > 0) {
      this.device.vk.cmdUpdateBuffer(this.raw, handle, startOf(destination), arena.bytesOf(data));
    }
  }

  /** Copies tightly packed texels into an image. */
  copyBufferToImage(source: Buffer | BufferRange, image: Image, region: ImageRegion = {}): void {
    const [box, layout] = this.#ready("copyBufferToImage", image, region, Use.TRANSFER_DST);
    const buffer = this.#texels(source, image, box);
    this.device.vk.cmdCopyBufferToImage(this.raw, buffer, image.handleOn(this.device), layout, [
      bufferCopyOf(box, startOf(source)),
    ]);
  }

  /** Copies texels out of an image, tightly packed. */
  copyImageToBuffer(image: Image, destination: Buffer | BufferRange, region: ImageRegion = {}): void {
    const [box, layout] = this.#ready("copyImageToBuffer", image, region, Use.TRANSFER_SRC);
    const buffer = this.#texels(destination, image, box);
    this.device.vk.cmdCopyImageToBuffer(this.raw, image.handleOn(this.device), layout, buffer, [
      bufferCopyOf(box, startOf(destination)),
    ]);
  }

  /** Copies texels unchanged, between formats of one texel size. */
  copyImage(source: Image, destination: Image, options: ImageCopyOptions = {}): void {
    checked("copyImage", COPY_OPTIONS, options);
    const [from, sourceLayout] = this.#ready("copyImage", source, options.from ?? {}, Use.TRANSFER_SRC);
    checkInstance("The image for copyImage()", destination, Image);
    checkCopy(source, destination);
    const { width, height, depth, layers, aspect } = from,
      same = { ...options.to, width, height, depth, layers, aspect };
    const [to, destinationLayout] = this.#ready("copyImage", destination, same, Use.TRANSFER_DST);
    const region = {
      srcSubresource: subresourceOf(from),
      srcOffset: corners(from)[0],
      dstSubresource: subresourceOf(to),
      dstOffset: corners(to)[0],
      extent: { width, height, depth },
    };
    const { device, raw } = this, [src, dst] = [source.handleOn(device), destination.handleOn(device)];
    device.vk.cmdCopyImage(raw, src, sourceLayout, dst, destinationLayout, [region]);
  }

  /** Copies with scaling and a change of format. */
  blitImage(source: Image, destination: Image, options: BlitOptions = {}): void {
    checked("blitImage", BLIT_OPTIONS, options);
    const [from, sourceLayout] = this.#ready("blitImage", source, options.from ?? {}, Use.TRANSFER_SRC);
    checkInstance("The image for blitImage()", destination, Image);
    this.checkQueue("blitImage", QueueFlags.GRAPHICS);
    const filter = checkBlit(source, destination, options.filter);
    const same = { ...options.to, layers: from.layers, aspect: from.aspect };
    const [to, destinationLayout] = this.#ready("blitImage", destination, same, Use.TRANSFER_DST);
    const region = {
      srcSubresource: subresourceOf(from),
      srcOffsets: corners(from),
      dstSubresource: subresourceOf(to),
      dstOffsets: corners(to),
    };
    const { device, raw } = this, [src, dst] = [source.handleOn(device), destination.handleOn(device)];
    device.vk.cmdBlitImage(raw, src, sourceLayout, dst, destinationLayout, [region], filter);
  }

  /** Fills each mip level from the one above it. It records its own barriers, and leaves `Use.TRANSFER_SRC`. */
  generateMipmaps(image: Image): void {
    this.checkOutside("generateMipmaps");
    checkInstance("The argument of generateMipmaps()", image, Image);
    this.checkQueue("generateMipmaps", QueueFlags.GRAPHICS);
    checkBlit(image, image);
    this.transition("generateMipmaps", image, Use.TRANSFER_DST, false);
    for (let mipLevel = 0; mipLevel < image.mipLevels; mipLevel++) {
      if (mipLevel > 0) this.blitImage(image, image, { from: { mipLevel: mipLevel - 1 }, to: { mipLevel } });
      this.transitionPart(
        "generateMipmaps",
        image,
        { mipLevel, layer: 0, layers: image.layers },
        Use.TRANSFER_SRC,
        false,
      );
    }
  }

  /** Fills every level and layer with a colour; or with a depth, or a depth and a stencil value. */
  clearImage(image: Image, value: ClearValue): void {
    this.#checkImage("clearImage", image);
    const layout = layoutFor("clearImage", image, image.use, Use.TRANSFER_DST),
      isColor = image.aspect === ImageAspect.COLOR;
    this.checkQueue("clearImage", QueueFlags.GRAPHICS | (isColor ? QueueFlags.COMPUTE : 0));
    checkClearable(image);
    checkClear(image, value);
    const { device: { vk }, raw } = this, handle = image.handleOn(this.device);
    const ranges = [{ aspectMask: image.aspect, levelCount: image.mipLevels, layerCount: image.layers }];
    const values = typeof value === "number" ? [value] : Array.from(value);
    if (isColor) vk.cmdClearColorImage(raw, handle, layout, clearColorOf(image.format, values), ranges);
    else vk.cmdClearDepthStencilImage(raw, handle, layout, { depth: values[0], stencil: values[1] }, ranges);
  }

  /** The handle of a range that has room for `size` bytes. */
  #span(range: Buffer | BufferRange, size: number, inWords = false): bigint {
    const buffer = bufferOf(range);
    if (size > lengthOf(range)) {
      throw new UsageError(
        `Cannot copy ${size} bytes at offset ${startOf(range)} of ${buffer.label}: ${lengthOf(range)} are there.`,
      );
    }
    if (inWords && (size % 4 !== 0 || startOf(range) % 4 !== 0)) {
      throw new UsageError(`${size} bytes at offset ${startOf(range)} of ${buffer.label} are not whole 32-bit words.`);
    }
    return buffer.handleOn(this.device);
  }

  #texels(range: Buffer | BufferRange, image: Image, { byteLength, blockBytes, aspect }: Region): bigint {
    checkOneSample(image, "copied to or from a buffer");
    const alignment = aspect === ImageAspect.COLOR ? blockBytes : 4;
    if (startOf(range) % alignment !== 0) {
      throw new UsageError(
        `Texels in ${bufferOf(range).label} must start at a multiple of ${alignment}, not ${startOf(range)}.`,
      );
    }
    return this.#span(range, byteLength);
  }

  #checkImage(command: string, image: Image): void {
    this.checkOutside(command);
    checkInstance(`The image for ${command}()`, image, Image);
    image.handleOn(this.device);
  }

  /** A region with its gaps filled, and the layout that it is in, which must suit the use. */
  #ready(command: string, image: Image, region: ImageRegion, use: Use): [Region, ImageLayout] {
    this.#checkImage(command, image);
    const box = resolveRegion(image, region);
    return [box, layoutFor(command, image, useOfPart(image, image.use, box), use)];
  }
}

function layoutFor(command: string, image: Image, { layout, name }: Use, wanted: Use): ImageLayout {
  if (layout === wanted.layout || layout === ImageLayout.GENERAL) return layout;
  throw new UsageError(
    `${image.label} is not ready for ${command}(): its last use was ${name}. Record cmd.barrier(image, Use.${wanted.name}) first.`,
  );
}
