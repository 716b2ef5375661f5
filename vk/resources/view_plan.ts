/** Works out which part of an image a view shows, and as what. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { formatInfo } from "./format.ts";
import {
  ComponentSwizzle,
  Format,
  FormatFeature,
  type ImageAspect,
  ImageCreate,
  ImageType,
  ImageUsage,
  ImageViewType,
} from "../generated/constants.ts";
import type { ComponentMapping } from "../generated/types.ts";
import { mipSize } from "./image_region.ts";
import { checked, fieldsOf, number, oneOf, type Rule } from "../options.ts";
import { nameOf } from "../raw/registry.ts";

/** Which part of an image a view shows, and as what. Default: all of it, as it is. */
export interface ImageViewOptions {
  /** The kind of view. */
  type?: ImageViewType;
  /** Another format of the same size, for an image with `ImageCreate.MUTABLE_FORMAT`. */
  format?: Format;
  /** Depth or stencil, for an image that has both. */
  aspect?: ImageAspect;
  /** The first mip level. */
  mipLevel?: number;
  /** The number of mip levels. Default: to the last. */
  mipLevels?: number;
  /** The first layer; in a 2D view of a 3D image, the first slice. */
  layer?: number;
  /** The number of layers. Default: to the last. */
  layers?: number;
  /** Which component appears as which. */
  components?: ComponentMapping;
}

/** What of an image decides its views. */
type Shape = Readonly<
  Record<"type" | "format" | "aspect" | "usage" | "flags" | "depth" | "mipLevels" | "layers", number> & {
    label: string;
    device: Device;
    components: ComponentMapping;
  }
>;

const SWIZZLE = oneOf("ComponentSwizzle", ComponentSwizzle);
export const COMPONENTS: Rule = fieldsOf({ r: SWIZZLE, g: SWIZZLE, b: SWIZZLE, a: SWIZZLE });
// deno-fmt-ignore
const OPTIONS = fieldsOf<ImageViewOptions>({
  type: oneOf("ImageViewType", ImageViewType), format: oneOf("Format", Format), aspect: number, mipLevel: number,
  mipLevels: number, layer: number, layers: number, components: COMPONENTS,
});
const COPYING = ImageUsage.TRANSFER_SRC | ImageUsage.TRANSFER_DST | ImageUsage.HOST_TRANSFER;

/** Fills the options' gaps, so that equal views have equal plans. Throws unless the image can have such a view. */
export function planView(image: Shape, options: ImageViewOptions): Required<ImageViewOptions> {
  const { label } = image;
  const { format = image.format, aspect = image.aspect, mipLevel = 0, layer = 0 } = checked("view", OPTIONS, options);
  const isSliced = image.type === ImageType["3D"] && (options.type ?? ImageViewType["3D"]) !== ImageViewType["3D"];
  const most = isSliced ? mipSize(image.depth, mipLevel) : image.layers;
  const { mipLevels = isSliced ? 1 : image.mipLevels - mipLevel, layers = most - layer } = options;
  const { type = usualType(image, layers), components: { r = 0, g = 0, b = 0, a = 0 } = image.components } = options;
  checkWhole(`The first mip level of a view of ${label}`, mipLevel, 0, image.mipLevels - 1);
  checkWhole(`The number of mip levels in a view of ${label}`, mipLevels, 1, isSliced ? 1 : image.mipLevels - mipLevel);
  checkWhole(`The first layer of a view of ${label}`, layer, 0, most - 1);
  checkWhole(`The number of layers in a view of ${label}`, layers, 1, most - layer);
  if ((image.usage & ~COPYING) === 0) {
    throw new UsageError(
      `${label} is only for copying. Create it with ImageUsage.SAMPLED, STORAGE or an attachment's.`,
    );
  }
  if (!(aspect > 0) || (aspect & image.aspect) !== aspect) {
    throw new UsageError(`A view of ${label} must name aspects that the image has.`);
  }
  if (format !== image.format) checkFormat(image, format);
  checkType(image, type, layers);
  return { type, format, aspect, mipLevel, mipLevels, layer, layers, components: { r, g, b, a } };
}

/** An image's usage, less what a view's format cannot do: an sRGB view of a storage image is only sampled. */
export function usageOfView({ usage, device }: Shape, format: Format): ImageUsage {
  const features = device.formatFeatures(format);
  const lacking = (features & FormatFeature.SAMPLED_IMAGE ? 0 : ImageUsage.SAMPLED) |
    (features & FormatFeature.STORAGE_IMAGE ? 0 : ImageUsage.STORAGE) |
    (features & FormatFeature.COLOR_ATTACHMENT ? 0 : ImageUsage.COLOR_ATTACHMENT);
  return usage & ~lacking;
}

function usualType({ type, flags }: Shape, layers: number): ImageViewType {
  if (type === ImageType["3D"]) return ImageViewType["3D"];
  if (type === ImageType["1D"]) return layers === 1 ? ImageViewType["1D"] : ImageViewType["1D_ARRAY"];
  if (flags & ImageCreate.CUBE_COMPATIBLE && layers % 6 === 0) {
    return layers === 6 ? ImageViewType.CUBE : ImageViewType.CUBE_ARRAY;
  }
  return layers === 1 ? ImageViewType["2D"] : ImageViewType["2D_ARRAY"];
}

function checkFormat(image: Shape, format: Format): void {
  if ((image.flags & ImageCreate.MUTABLE_FORMAT) === 0) {
    throw new UsageError(`A view in another format needs ${image.label} to have ImageCreate.MUTABLE_FORMAT.`);
  }
  const [own, other] = [formatInfo(image.format), formatInfo(format)];
  const isAlike = own.blockBytes === other.blockBytes && own.aspect === other.aspect &&
    other.blockWidth <= own.blockWidth;
  if (isAlike && (usageOfView(image, format) & ~COPYING) !== 0) return;
  throw new UsageError(
    `${image.label} is ${nameOf(Format, image.format)}, and cannot be viewed as ${nameOf(Format, format)}. ` +
      "Choose a format of the same size, which can serve its usage.",
  );
}

function checkType({ label, device, type: imageType, flags }: Shape, type: ImageViewType, layers: number): void {
  const is3D = imageType === ImageType["3D"], isCube = (flags & ImageCreate.CUBE_COMPATIBLE) !== 0;
  const is1D = imageType === ImageType["1D"];
  const hasSlices = is3D ? (flags & ImageCreate["2D_ARRAY_COMPATIBLE"]) !== 0 : !is1D;
  const needs: Record<number, [isMet: boolean, words: string]> = {
    [ImageViewType["1D"]]: [is1D && layers === 1, 'one layer of an image of `type: ImageType["1D"]`'],
    [ImageViewType["1D_ARRAY"]]: [is1D, 'an image of `type: ImageType["1D"]`'],
    [ImageViewType["2D"]]: [hasSlices && layers === 1, "one layer of a 2D image"],
    [ImageViewType["2D_ARRAY"]]: [hasSlices, "a 2D image"],
    [ImageViewType["3D"]]: [is3D, "an image with a depth"],
    [ImageViewType.CUBE]: [isCube && layers === 6, "ImageCreate.CUBE_COMPATIBLE and 6 layers"],
    [ImageViewType.CUBE_ARRAY]: [isCube && layers % 6 === 0, "ImageCreate.CUBE_COMPATIBLE and layers in sixes"],
  };
  const [isMet, words] = needs[type];
  if (!isMet) throw new UsageError(`${label} cannot have a ${nameOf(ImageViewType, type)} view. That takes ${words}.`);
  if (type === ImageViewType.CUBE_ARRAY) device.need(`A view of ${label} as an array of cubes`, "imageCubeArray");
}
