/** Which images can be copied, blitted and cleared. A driver given others reads or writes beyond them. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { isIntegerFormat } from "../attachments.ts";
import { formatInfo } from "../format.ts";
import { Filter, Format, FormatFeature, ImageAspect } from "../generated/constants.ts";
import type { Image } from "../image.ts";
import { nameOf } from "../registry.ts";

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

export function checkClearable(image: Image): void {
  const { blockWidth, blockHeight } = formatInfo(image.format);
  if (blockWidth * blockHeight === 1 && !nameOf(Format, image.format).includes("PLANE")) return;
  throw new UsageError(`${withFormat(image)} is not stored texel by texel, so it cannot be cleared. Use write().`);
}
