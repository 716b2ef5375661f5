/** What shaders see of an image, and devices that lack formats. */

import { BufferUsage, type Context, Format, type Image, ImageType, ImageViewType } from "../../../mod.ts";
import shader from "../../shaders/texels.slang.ts";

/** The options of a context in which `sampled` works. */
export const SAMPLING = { shaders: [shader] };

/** The RGBA of every texel in a mip level, through the image's own swizzle. */
export async function sampled(gpu: Context, image: Image, level = 0): Promise<Float32Array> {
  const [width, height, depth] = [image.width, image.height, image.depth].map((side) => Math.max(1, side >> level));
  const isVolume = image.type === ImageType["3D"], count = depth * image.layers;
  using pipeline = gpu.createComputePipeline({
    shader,
    entryPoints: [isVolume ? "fromVolume" : "fromLayers"],
    pushSet: 0,
  });
  using texels = gpu.createBuffer({ size: width * height * count * 16, usage: BufferUsage.STORAGE_BUFFER });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushConstants({ texels: texels.address, width, height, level });
    cmd.pushDescriptors(isVolume ? { volume: image } : { layers: image.view({ type: ImageViewType["2D_ARRAY"] }) });
    cmd.dispatch(width, height, count);
  });
  return new Float32Array(await texels.read());
}

/** From now on, the context says that it lacks the formats whose names match. */
export function withoutFormats(gpu: Context, names: RegExp): void {
  const lacking: Format[] = Object.entries(Format).filter(([name]) => names.test(name)).map(([, format]) => format);
  const real = gpu.formatFeatures.bind(gpu);
  gpu.formatFeatures = (format) => lacking.includes(format) ? 0 : real(format);
}
