/** From a file's bytes to texels: tell the format, check the size, decode, convert, turn upright. */

import { InputError, UnsupportedError } from "../../ffi/errors.ts";
import { Format } from "../../vk/generated/constants.ts";
import { Damage, type Header, type Request, unsupported } from "./codec.ts";
import { fit, inColorSpace, linearize } from "./convert.ts";
import { identify } from "./identify.ts";
import { isUpright, orient, type Orientation } from "./orientation.ts";
import { isCompressed, type Texels } from "./texels.ts";

/** What to make of a file, as plain data. */
export interface Job {
  readonly name: string;
  readonly maxSize: number;
  readonly maxPixels: number;
  readonly flipY: boolean;
  readonly fullDepth: boolean;
  /** Without it the result is RGBA pixels, with the values of the file. */
  readonly texture?: TextureTarget;
}

/** What a device can take, and how its image is to be sampled. */
export interface TextureTarget {
  readonly formats: readonly Format[];
  readonly maxCubeSize: number;
  readonly maxVolumeSize: number;
  readonly maxLayers: number;
  readonly colorSpace?: "srgb" | "linear";
}

/** What a job gives. */
export interface Outcome {
  readonly texels: Texels;
  /** What is left to do to blocks, which only the GPU can mirror. */
  readonly orientation?: Orientation;
}

function checkShape(header: Header, { name, maxSize, maxPixels, texture }: Job): void {
  const { width, height, depth, layers = 1, isCube } = header;
  const sides = [
    ...header.orientation?.transpose ? [height, width] : [width, height],
    ...depth === undefined ? [] : [depth],
  ];
  const size = sides.join("x");
  if (Math.min(...sides) < 1) throw new Damage(`its size is ${size}`);
  if (isCube && (width !== height || depth)) throw new Damage(`it is a cube of ${size}`);
  if (depth && layers > 1) throw unsupported(name, "an array of volumes", "Vulkan has none: save each in a file.");

  const maxSide = Math.min(
    maxSize,
    (depth ? texture?.maxVolumeSize : isCube ? texture?.maxCubeSize : maxSize) ?? maxSize,
  );
  const limit = Math.max(...sides) > maxSide
    ? `${maxSide} a side`
    : layers > (texture?.maxLayers ?? 1)
    ? `${texture?.maxLayers} layers`
    : width * height * (depth ?? layers) > maxPixels && `${maxPixels.toLocaleString("en")} in all`;
  if (!limit) return;
  const amount = `${size} pixels${layers > 1 ? ` in ${layers} layers` : ""}`;
  throw new InputError(`${name} is too large: ${amount}, and the limit is ${limit}. Scale it down.`);
}

async function decode(header: Header, { flipY, texture }: Job): Promise<Outcome> {
  const { width, height, depth, layers, isCube } = header;
  // The faces of a cube would no longer meet if they were flipped.
  const orientation = { ...header.orientation, flipY: !!header.orientation?.flipY !== (flipY && !isCube) };
  // Only BC is sure to work in a volume.
  const formats = texture?.formats.filter((format) => !depth || format <= Format.BC7_SRGB_BLOCK);
  const usable = new Set(formats);
  const decoded = await header.decode(isUpright(orientation) ? usable : new Set());
  let texels: Texels = { width, height, depth, layers, isCube, ...decoded };
  if (texture) {
    const { colorSpace = header.knowsColorSpace ? undefined : "srgb" } = texture;
    if (colorSpace === "srgb" && texels.format === Format.R16G16B16A16_UNORM) texels.levels.forEach(linearize);
    texels = await fit(
      { ...texels, format: colorSpace ? inColorSpace(texels.format, colorSpace) : texels.format },
      usable,
    );
  }
  if (isUpright(orientation)) return { texels };
  return isCompressed(texels.format) ? { texels, orientation } : { texels: orient(texels, orientation) };
}

/** Does a job on this thread. The bytes fill their buffer, and are overwritten. */
export async function runJob(bytes: Uint8Array, job: Job, pause: Request["pause"]): Promise<Outcome> {
  const { name, fullDepth, texture } = job, format = identify(bytes, name);
  if (!texture && format.holds === "texels") {
    throw new InputError(`${name} is a ${format.name} texture, which holds more than pixels. Use loadTexture().`);
  }
  if (!texture && format.holds === "floats" && !fullDepth) {
    throw new InputError(
      `${name} is in ${format.name} format, which holds floats. Give fullDepth, or use loadTexture().`,
    );
  }
  try {
    const header = await format.open(bytes, { name, fullDepth, pause });
    checkShape(header, job);
    return await decode(header, job);
  } catch (error) {
    if (error instanceof Error && /allocation failed/.test(error.message)) {
      throw new UnsupportedError(`There is not enough memory to decode ${name}. Scale it down.`, { cause: error });
    }
    if (!(error instanceof Damage)) throw error;
    const reason = error.message.replace(/\.$/, "");
    throw new InputError(`${name} is a damaged ${format.name} file: ${reason}. Copy or export it again.`, {
      cause: error.cause,
    });
  }
}
