/** Holds a new image against the device's limits and the specification's rules. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { VulkanError } from "../errors.ts";
import { Format, ImageCreate, ImageTiling, ImageUsage, Result } from "../generated/constants.ts";
import type { ImageFormatProperties } from "../generated/types.ts";
import { resolveRegion } from "./image_region.ts";
import type { Filled } from "../raw/types.ts";
import { flagNames, nameOf } from "../raw/registry.ts";

type Size = Readonly<Record<"width" | "height" | "depth", number>>;
type Shape =
  & Size
  & Readonly<
    Record<"type" | "format" | "usage" | "flags" | "mipLevels" | "layers" | "samples", number> & { label: string }
  >;

/** The number of mip levels down to one texel. */
export function levelsFor({ width, height, depth }: Size): number {
  return 32 - Math.clz32(Math.max(width, height, depth));
}

/** Throws unless the device can create such an image. */
export function checkImage(device: Device, image: Shape): void {
  const { label, samples } = image, limits = limitsOf(device, image);
  for (const side of ["width", "height", "depth"] as const) {
    checkWhole(`The ${side} of ${label}`, image[side], 1, limits.maxExtent[side]);
  }
  checkWhole(`The number of layers of ${label}`, image.layers, 1, limits.maxArrayLayers);
  checkWhole(`The number of mip levels of ${label}`, image.mipLevels, 1, samples > 1 ? 1 : levelsFor(image));
  if (image.flags & ImageCreate.CUBE_COMPATIBLE && (image.width !== image.height || image.layers < 6)) {
    throw new UsageError(`${label} is a cube, so it must be square and have at least 6 layers.`);
  }
  if (![1, 2, 4, 8, 16, 32, 64].includes(samples)) throw new UsageError(`${label} cannot have ${samples} samples.`);
  if ((limits.sampleCounts & samples) === 0) {
    throw new UnsupportedError(`${lacking(device, image)} with ${samples} samples. Use fewer.`);
  }
  const bytes = resolveRegion(image, {}).byteLength * samples;
  if (bytes > limits.maxResourceSize) {
    throw new UsageError(`${label} would take ${bytes} bytes, and the limit is ${limits.maxResourceSize}.`);
  }
}

function limitsOf(device: Device, image: Shape): Filled<ImageFormatProperties> {
  const { vk, physicalDevice } = device, { format, type, usage, flags } = image;
  try {
    return vk.getPhysicalDeviceImageFormatProperties(physicalDevice, format, type, ImageTiling.OPTIMAL, usage, flags);
  } catch (cause) {
    if (!(cause instanceof VulkanError) || cause.result !== Result.ERROR_FORMAT_NOT_SUPPORTED) throw cause;
    throw new UnsupportedError(`${lacking(device, image)}. Choose another format or usage.`, { cause });
  }
}

function lacking({ name }: Device, { label, format, usage }: Shape): string {
  // Copying is added to the usage only where the format can, so it is never what lacks.
  const asked = usage & ~(ImageUsage.TRANSFER_SRC | ImageUsage.TRANSFER_DST) || usage;
  return `${label}: "${name}" has no ${nameOf(Format, format)} for ${flagNames(ImageUsage, asked).join(", ")}`;
}
