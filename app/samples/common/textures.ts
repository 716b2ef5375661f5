/** Puts pictures on the GPU. */

import { type Context, Format, formatInfo, type Image, type Pixels } from "../../../mod.ts";

/** Whether shaders must write linear colours to a target of this format. */
export function isSrgb(format: Format): boolean {
  return formatInfo(format).numeric === "SRGB";
}

/** A mipmapped texture. With `srgb`, sampling it gives linear colours; otherwise, the picture's own values. */
export function createTexture(gpu: Context, name: string, pixels: Pixels, srgb = false): Image {
  return gpu.createImage({
    ...pixels,
    name,
    format: srgb ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM,
    mipLevels: "all",
  });
}

/** Reads a PNG or a JPEG that the GPU can hold. Only a run that is given one loads the codecs. */
export async function loadPicture(gpu: Context, file: string, flipY = false): Promise<Pixels> {
  const { loadImage } = await import("../../../images.ts");
  return await loadImage(file, { maxSize: gpu.limits.maxImageDimension2D, flipY });
}
