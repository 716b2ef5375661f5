/** Which images can be copied, blitted and cleared. A driver given others reads or writes beyond them. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Extent3D } from "../generated/types.ts";
import { isIntegerFormat } from "../render_passes/attachments.ts";
import { type Buffer, bufferOf, type BufferRange, startOf } from "../resources/buffer.ts";
import { formatInfo } from "../resources/format.ts";
import { Filter, Format, FormatFeature, ImageAspect, QueueFlags } from "../generated/constants.ts";
import type { Image } from "../resources/image.ts";
import { nameOf } from "../raw/registry.ts";
import { fitsGranularity, type Region } from "../resources/image_region.ts";

const withFormat = ({ label, format }: Image) => `${label} (${nameOf(Format, format)})`;
const areColors = (...images: Image[]) => images.every(({ aspect }) => aspect === ImageAspect.COLOR);

/** Throws for an image with several samples. `verb` ends the sentence "It cannot be …". */
export function checkOneSample(image: Image, verb: string): void {
  if (image.samples > 1) throw new UsageError(`${image.label} is multisampled, so it cannot be ${verb}. Resolve it.`);
}

export function checkCopy(source: Image, destination: Image): void {
  const [from, to] = [formatInfo(source.format), formatInfo(destination.format)];
  const isAlike = areColors(source, destination)
    ? from.blockBytes === to.blockBytes && from.blockWidth === to.blockWidth && from.blockHeight === to.blockHeight
    : source.format === destination.format;
  if (isAlike && source.samples === destination.samples) return;
  throw new UsageError(
    `${withFormat(source)} and ${withFormat(destination)} differ in texel size, aspect or samples. ` +
      "Use blitImage(), or copy through a buffer.",
  );
}

/** Throws unless one image can be blitted to the other. Gives the filter: by default, linear where that can be. */
export function checkBlit(source: Image, destination: Image, filter?: Filter): Filter {
  const { device } = source;
  for (const [image, feature] of [[source, FormatFeature.BLIT_SRC], [destination, FormatFeature.BLIT_DST]] as const) {
    checkOneSample(image, "blitted");
    if (device.formatFeatures(image.format) & feature) continue;
    throw new UnsupportedError(
      `${image.label} cannot be scaled: "${device.name}" does not blit ${nameOf(Format, image.format)}. ` +
        "Choose another format, or write each mip level.",
    );
  }
  if (kindOf(source) !== kindOf(destination)) {
    throw new UsageError(
      `${withFormat(source)} cannot be blitted to ${withFormat(destination)}. An integer format goes only with one ` +
        "of the same sign, and a depth format only with itself. Convert it in a shader.",
    );
  }
  const isSmooth = areColors(source) &&
    device.formatFeatures(source.format) & FormatFeature.SAMPLED_IMAGE_FILTER_LINEAR;
  if (isSmooth) return filter ?? Filter.LINEAR;
  if (filter === undefined || filter === Filter.NEAREST) return Filter.NEAREST;
  throw new UnsupportedError(`"${device.name}" cannot filter ${withFormat(source)}. Use Filter.NEAREST.`);
}

/** A blit converts only among formats of one kind. */
function kindOf(image: Image): string | Format {
  if (!areColors(image)) return image.format;
  return isIntegerFormat(image.format) ? formatInfo(image.format).numeric : "real";
}

export function isPlanar({ format }: Image): boolean {
  return nameOf(Format, format).includes("PLANE");
}

export function isClearable(image: Image): boolean {
  const { blockWidth, blockHeight } = formatInfo(image.format);
  return blockWidth * blockHeight === 1 && !isPlanar(image);
}

export function checkClearable(image: Image): void {
  if (isClearable(image)) return;
  throw new UsageError(`${withFormat(image)} is not stored texel by texel, so it cannot be cleared. Use write().`);
}

/** Throws unless a queue's family can copy a region, from or to a range of a buffer if there is one. */
export function checkOnQueue(
  { flags, granularity }: { flags: QueueFlags; granularity: Required<Extent3D> },
  command: string,
  image: Image,
  region: Region,
  range?: Buffer | BufferRange,
): void {
  if (flags & (QueueFlags.GRAPHICS | QueueFlags.COMPUTE)) return;
  if (range && startOf(range) % 4 !== 0) {
    throw new UsageError(
      `On a queue that only copies, ${command}() needs the texels in ${bufferOf(range).label} to start at a multiple ` +
        `of 4, not ${startOf(range)}. Move them, or use the graphics queue.`,
    );
  }
  if (fitsGranularity(image, region, granularity)) return;
  const { width, height, depth } = granularity;
  throw new UsageError(
    `This queue copies ${
      width ? `in steps of ${width}x${height}x${depth} texels or blocks` : "only whole mip levels"
    } ` +
      `(minImageTransferGranularity), and the region of ${image.label} for ${command}() does not keep to that. ` +
      "Widen it, or use the graphics queue.",
  );
}
