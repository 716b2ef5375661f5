/** Puts pictures on the GPU. */

import { type Context, Format, formatInfo, type Image, ImageType, type Pixels } from "../../../mod.ts";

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

/** Any texture file as a 2D image: of a cube, an array or a volume, the first face, layer or slice. */
export async function loadFlatTexture(gpu: Context, file: string, srgb: boolean): Promise<Image> {
  // Only a run that is given a file loads the decoders.
  const { loadTexture } = await import("../../../images.ts");
  const name = file.split(/[/\\]/).at(-1);
  const loaded = await loadTexture(gpu, file, { name, colorSpace: srgb ? "srgb" : "linear", mipmaps: true });
  if (loaded.layers === 1 && loaded.type === ImageType["2D"]) return loaded;
  using whole = loaded;
  const { width, height, format, components } = whole;
  const data = await whole.read({ layers: 1, depth: 1 });
  return gpu.createImage({ name, width, height, format, components, data });
}
