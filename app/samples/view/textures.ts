/** Puts a model's textures on the GPU. One that cannot be had is named in a warning, and something plain stands in. */

import { loadTexture } from "../../../images.ts";
import {
  type Context,
  Format,
  formatInfo,
  type Image,
  type ImageDescriptor,
  ImageViewType,
  InputError,
  UnsupportedError,
} from "../../../mod.ts";
import { LIMITS } from "./gltf/limits.ts";
import type { MapName, Model, Progress } from "./model.ts";

/** How many pictures are decoded at once. */
const LANES = 4;
const MOST_TEXELS_EACH = 2 ** 28;
const STAND_INS: Record<MapName, number[]> = {
  baseColor: [160, 160, 160, 255],
  metallicRoughness: [255, 255, 0, 255],
  normal: [128, 128, 255, 255],
  occlusion: [255, 255, 255, 255],
  emissive: [0, 0, 0, 255],
};

/** The elements of the bindless array, of which there is at least one. Their images belong to `owner`. */
export async function loadTextures(
  gpu: Context,
  { textures, pictures, warnings }: Model,
  owner: DisposableStack,
  progress: Progress,
  signal?: AbortSignal,
): Promise<ImageDescriptor[]> {
  const loads = new Map<string, Promise<Image | undefined>>(), standIns = new Map<MapName, Image>();
  let texels = 0;

  async function load(picture: number, colorSpace: "srgb" | "linear"): Promise<Image | undefined> {
    const { name, bytes } = pictures[picture];
    try {
      const maxPixels = Math.max(Math.min(LIMITS.texels - texels, MOST_TEXELS_EACH), 1);
      const image = await loadTexture(gpu, bytes, { name, colorSpace, maxPixels, mipmaps: true, signal });
      if (
        !owner.disposed && image.view().type === ImageViewType["2D"] && !/INT$/.test(formatInfo(image.format).numeric)
      ) {
        texels += image.width * image.height;
        return owner.use(image);
      }
      image[Symbol.dispose]();
      signal?.throwIfAborted();
      throw new InputError(`${name} is not a flat picture of colours.`);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof UnsupportedError)) throw error;
      warnings.push(`${error.message} The texture is replaced.`);
    }
  }

  function standIn(use: MapName): Image {
    if (!standIns.has(use)) {
      const texel = { width: 1, height: 1, format: Format.R8G8B8A8_UNORM, data: Uint8Array.from(STAND_INS[use]) };
      standIns.set(use, owner.use(gpu.createImage({ name: `no ${use} texture`, ...texel })));
    }
    return standIns.get(use)!;
  }

  const descriptors: ImageDescriptor[] = [], queue = textures.entries();
  let done = 0;
  async function work(): Promise<void> {
    for (const [index, { pictures, use, sampler }] of queue) {
      signal?.throwIfAborted();
      progress(`Texture ${done + 1} of ${textures.length}`, done / textures.length);
      const colorSpace = use === "baseColor" || use === "emissive" ? "srgb" : "linear";
      let image: Image | undefined;
      for (const picture of pictures) {
        const key = `${picture} ${colorSpace}`;
        if (!image && !loads.has(key)) loads.set(key, load(picture, colorSpace));
        image ??= await loads.get(key);
      }
      signal?.throwIfAborted();
      descriptors[index] = { image: image ?? standIn(use), sampler: gpu.createSampler(sampler) };
      done++;
    }
  }
  // After a failure too, every lane must have ended before `owner` is disposed.
  for (const result of await Promise.allSettled(Array.from({ length: LANES }, work))) {
    if (result.status === "rejected") throw result.reason;
  }
  return textures.length > 0 ? descriptors : [{ image: standIn("baseColor"), sampler: gpu.createSampler() }];
}
