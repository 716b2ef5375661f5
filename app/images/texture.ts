/** From an image file to an `Image` that is ready to be sampled. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { describe } from "../../vk/checks.ts";
import { Format, FormatFeature, ImageCreate, ImageUsage } from "../../vk/generated/constants.ts";
import { boolean, checked, fieldsOf, flagsOf, instanceOf, later, rule, text } from "../../vk/options.ts";
import { nameOf } from "../../vk/raw/registry.ts";
import type { Image } from "../../vk/resources/image.ts";
import type { Context } from "../context.ts";
import { type DecodeOptions, decodeSource, type FullDepthOption, nameFor, readSource, sourceOf } from "./decode.ts";
import type { TextureTarget } from "./job.ts";
import { isCompressed } from "./texels.ts";
import { mirroredFormat, upload, uploadMirrored } from "./upload.ts";

/** Options of {@linkcode loadTexture}. */
export interface TextureOptions extends DecodeOptions, Partial<FullDepthOption> {
  /**
   * `"srgb"` for colours, which sampling then makes linear; `"linear"` for data such as normals, which are sampled as
   * they are stored. Floats are always linear. Default: what a KTX2 or DDS file says, else `"srgb"`.
   */
  readonly colorSpace?: "srgb" | "linear";
  /**
   * `true` generates mip levels for a file that has none, unless it stays compressed; `false` keeps only the first.
   * Default: a KTX2 or DDS file has its own, and for the others they are generated.
   */
  readonly mipmaps?: boolean;
  /** What it is for. Default: `SAMPLED`. */
  readonly usage?: ImageUsage;
}

const OPTIONS = fieldsOf<TextureOptions>({
  colorSpace: rule('"srgb" or "linear"', (value) => value === "srgb" || value === "linear"),
  mipmaps: boolean,
  usage: flagsOf("ImageUsage", ImageUsage),
  fullDepth: boolean,
  flipY: boolean,
  maxSize: later,
  maxPixels: later,
  name: text,
  signal: instanceOf(AbortSignal),
});

const BLIT = FormatFeature.BLIT_SRC | FormatFeature.BLIT_DST;

/** The formats that can serve a usage. Compressed ones need no feature to be enabled: their properties decide. */
function usableFormats(gpu: Context, usage: ImageUsage): Format[] {
  const needed = FormatFeature.TRANSFER_DST | (usage & ImageUsage.SAMPLED ? FormatFeature.SAMPLED_IMAGE : 0) |
    (usage & ImageUsage.STORAGE ? FormatFeature.STORAGE_IMAGE : 0) |
    (usage & ImageUsage.COLOR_ATTACHMENT ? FormatFeature.COLOR_ATTACHMENT : 0);
  return Object.entries(Format)
    .filter(([name, format]) => format <= Format.ASTC_12x12_SRGB_BLOCK || /^(ASTC_\d+x\d+_SFLOAT|A4[RB]4)/.test(name))
    .map(([, format]) => format).filter((format) => (gpu.formatFeatures(format) & needed) === needed);
}

/**
 * Takes a file, by its path, URL or bytes, to an image that is upright and ready to be sampled. It may be a PNG, JPEG,
 * WebP, TGA, Radiance HDR, OpenEXR, KTX2 or DDS file. The last two may give a cube, an array or a volume.
 *
 * ```ts
 * import { loadTexture } from "../../images.ts";
 * import { createContext } from "../../mod.ts";
 *
 * using gpu = createContext();
 * using normals = await loadTexture(gpu, "normals.ktx2", { colorSpace: "linear" });
 * ```
 *
 * @throws {InputError} If there is no such file, or it is damaged, of another format, or too large.
 * @throws {UnsupportedError} If the device lacks the file's format, and it cannot be converted.
 */
export async function loadTexture(
  gpu: Context,
  file: string | URL | Uint8Array | ArrayBuffer,
  options: TextureOptions = {},
): Promise<Image> {
  if (typeof gpu?.createImage !== "function") {
    throw new UsageError(`loadTexture() takes a context first and then the file, but got ${describe(gpu)}.`);
  }
  const isLocation = typeof file === "string" || file instanceof URL;
  const { colorSpace, mipmaps, usage = ImageUsage.SAMPLED, maxSize = Infinity, signal } = checked(
    "loadTexture",
    OPTIONS,
    options,
  );
  const { name = isLocation ? nameFor(file) : undefined } = options, { limits } = gpu;
  const source = isLocation ? await readSource(file, name!) : sourceOf(file);
  if (!source) throw new UsageError(`loadTexture() takes a path, a URL or a file's bytes, but got ${describe(file)}.`);

  const target: TextureTarget = {
    formats: usableFormats(gpu, usage),
    maxCubeSize: limits.maxImageDimensionCube,
    maxVolumeSize: limits.maxImageDimension3D,
    maxLayers: limits.maxImageArrayLayers,
    colorSpace,
  };
  const limited = { ...options, name, maxSize: Math.min(maxSize, limits.maxImageDimension2D) };
  const { texels, orientation } = await decodeSource(source, limited, target);
  if (!target.formats.includes(texels.format)) {
    const cure = usage === ImageUsage.SAMPLED
      ? "Save it as KTX2 with Basis Universal, which suits every GPU."
      : 'Ask for less usage, or for the colorSpace "linear".';
    throw new UnsupportedError(
      `${name ?? "The image"} is in ${nameOf(Format, texels.format)}, which "${gpu.name}" cannot use. ${cure}`,
    );
  }
  signal?.throwIfAborted();

  const { width, height, depth, layers, components, isCube } = texels;
  const format = orientation ? mirroredFormat(texels.format) : texels.format;
  const levels = mipmaps === false ? texels.levels.slice(0, 1) : texels.levels;
  const generates = levels.length === 1 && (mipmaps ?? !texels.hasAllLevels) && !isCompressed(format) &&
    (gpu.formatFeatures(format) & BLIT) === BLIT;
  const [flags, mipLevels] = [isCube ? ImageCreate.CUBE_COMPATIBLE : 0, generates ? "all" as const : levels.length];
  using rollback = new DisposableStack();
  const image = rollback.use(
    gpu.createImage({ name, width, height, depth, layers, format, usage, flags, mipLevels, components }),
  );
  if (orientation) await uploadMirrored(gpu, image, { ...texels, levels }, orientation, signal);
  else await upload(image, levels, signal);
  rollback.move();
  return image;
}
