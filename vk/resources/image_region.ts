/** Boxes of texels, as copies name them. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import { formatInfo } from "./format.ts";
import { Format, ImageAspect } from "../generated/constants.ts";
import type { BufferImageCopy, Extent3D, ImageSubresourceLayers } from "../generated/types.ts";
import { fieldsOf, later, number, type Rule } from "../options.ts";

/** A box of texels in one mip level of an image. What is left out reaches to the end. */
export interface ImageRegion {
  /** The mip level. Default: 0. */
  mipLevel?: number;
  /** The first layer. */
  layer?: number;
  /** The number of layers. */
  layers?: number;
  /** The left edge. */
  x?: number;
  /** The top edge. */
  y?: number;
  /** The front edge. */
  z?: number;
  /** The texels across. */
  width?: number;
  /** The texels down. */
  height?: number;
  /** The texels deep. */
  depth?: number;
  /** Depth or stencil, for an image that has both. Default: depth. */
  aspect?: ImageAspect;
}

/** A region with nothing left out, which lies within its image. @internal */
export interface Region extends Required<ImageRegion> {
  /** The bytes of one texel or block, in a buffer. */
  blockBytes: number;
  /** The bytes of all of it, tightly packed. */
  byteLength: number;
}

// deno-fmt-ignore
/** A resolved region may be given again. */
export const REGION: Rule = fieldsOf<Region>({
  mipLevel: later, layer: later, layers: later, x: later, y: later, z: later, width: later, height: later, depth: later,
  aspect: number, blockBytes: later, byteLength: later,
});

/** What of an image decides its regions. */
type Shape = Readonly<
  Record<"width" | "height" | "depth" | "mipLevels" | "layers" | "format", number> & { label: string }
>;

type Size = Pick<Shape, "format" | "width" | "height" | "depth">;

/** A side's length at a mip level. */
export function mipSize(size: number, level: number): number {
  return Math.max(1, size >>> level);
}

/** Fills a region's gaps, and throws unless it lies within the image. */
export function resolveRegion(image: Shape, region: ImageRegion): Region {
  const fault = REGION(region);
  if (fault) throw new UsageError(`For ${image.label}, region${fault}`);
  const { mipLevel = 0 } = region;
  const info = formatInfo(image.format);
  checkWhole(`The mip level of a region of ${image.label}`, mipLevel, 0, image.mipLevels - 1);
  const span = (start: "x" | "y" | "z" | "layer", side: "width" | "height" | "depth" | "layers", block = 1) => {
    const limit = side === "layers" ? image.layers : mipSize(image[side], mipLevel);
    const { [start]: from = 0, [side]: length = limit - from } = region;
    checkWhole(`The ${start} of a region of ${image.label}`, from, 0, limit - 1);
    checkWhole(`The ${side} of a region of ${image.label}`, length, 1, limit - from);
    if (from % block !== 0 || (length % block !== 0 && from + length !== limit)) {
      throw new UsageError(
        `A region of ${image.label} must cover whole blocks of ${info.blockWidth}x${info.blockHeight}.`,
      );
    }
    return [from, length];
  };
  const [[x, width], [y, height]] = [span("x", "width", info.blockWidth), span("y", "height", info.blockHeight)];
  const [[z, depth], [layer, layers]] = [span("z", "depth"), span("layer", "layers")];
  const { aspect = info.aspect & -info.aspect } = region;
  if ((aspect & info.aspect) === 0 || (aspect & (aspect - 1)) !== 0) {
    throw new UsageError(`A region of ${image.label} must name one aspect that the image has.`);
  }
  const blockBytes = aspect === ImageAspect.COLOR ? info.blockBytes : aspectBytes(image.format, aspect);
  const byteLength = Math.ceil(width / info.blockWidth) * Math.ceil(height / info.blockHeight) * depth * layers *
    blockBytes;
  return { mipLevel, layer, layers, x, y, z, width, height, depth, aspect, blockBytes, byteLength };
}

/** Depth and stencil are copied apart, and 24 bits of depth take 32. */
function aspectBytes(format: Format, aspect: ImageAspect): number {
  if (aspect === ImageAspect.STENCIL) return 1;
  return format === Format.D16_UNORM || format === Format.D16_UNORM_S8_UINT ? 2 : 4;
}

export function subresourceOf({ aspect, mipLevel, layer, layers }: Region): ImageSubresourceLayers {
  return { aspectMask: aspect, mipLevel, baseArrayLayer: layer, layerCount: layers };
}

export function bufferCopyOf(region: Region, bufferOffset: number): BufferImageCopy {
  const { x, y, z, width, height, depth } = region;
  return {
    bufferOffset,
    imageSubresource: subresourceOf(region),
    imageOffset: { x, y, z },
    imageExtent: { width, height, depth },
  };
}

/** Whether a region has every texel of its mip level and layers. */
export function isWholeLevel(image: Size, { mipLevel, width, height, depth }: Region): boolean {
  return width === mipSize(image.width, mipLevel) && height === mipSize(image.height, mipLevel) &&
    depth === mipSize(image.depth, mipLevel);
}

/** Whether a queue with this `minImageTransferGranularity` can copy a region. Zero allows only whole levels. */
export function fitsGranularity(image: Size, region: Region, granularity: Required<Extent3D>): boolean {
  const { blockWidth, blockHeight } = formatInfo(image.format);
  return ([["x", "width", blockWidth], ["y", "height", blockHeight], ["z", "depth", 1]] as const).every(
    ([origin, side, block]) => {
      const edge = mipSize(image[side], region.mipLevel), end = region[origin] + region[side];
      const step = granularity[side] * block || edge;
      return region[origin] % step === 0 && (end % step === 0 || end === edge);
    },
  );
}
