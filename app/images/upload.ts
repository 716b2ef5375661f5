/** Fills an image from decoded texels, a little at a time, so that frames go on. */

import { Filter, Format, ImageAspect, ImageLayout, ImageUsage } from "../../vk/generated/constants.ts";
import { nameOf } from "../../vk/raw/registry.ts";
import type { Image } from "../../vk/resources/image.ts";
import { mipSize, resolveRegion } from "../../vk/resources/image_region.ts";
import { Use } from "../../vk/tracking/uses.ts";
import type { Context } from "../context.ts";
import { splitRegion } from "../transfers/pieces.ts";
import type { Orientation } from "./orientation.ts";
import type { Texels } from "./texels.ts";

/** What is copied between two turns of the event loop: a few milliseconds' work. */
const PIECE_SIZE = 8 << 20;

/** Until the result is disposed, an abort disposes the image at once, since the context may be the next to go. */
function disposingOnAbort(image: Image, signal?: AbortSignal): Disposable {
  const abandon = () => image[Symbol.dispose]();
  signal?.addEventListener("abort", abandon);
  return { [Symbol.dispose]: () => signal?.removeEventListener("abort", abandon) };
}

/** Writes the levels, and generates those that the image has beyond a single one. */
export async function upload(image: Image, levels: readonly Uint8Array[], signal?: AbortSignal): Promise<void> {
  using _ = disposingOnAbort(image, signal);
  let written = 0;
  for (const [mipLevel, bytes] of levels.entries()) {
    for (const { start, size, region } of splitRegion(image, resolveRegion(image, { mipLevel }), PIECE_SIZE)) {
      const generateMipmaps = levels.length < image.mipLevels && start + size === bytes.length;
      if (written + size > PIECE_SIZE) {
        await new Promise((resolve) => setTimeout(resolve));
        signal?.throwIfAborted();
        written = 0;
      }
      image.write(bytes.subarray(start, start + size), { ...region, generateMipmaps });
      written += size;
    }
  }
}

/** An uncompressed format that loses nothing of a compressed one. */
export function mirroredFormat(format: Format): Format {
  const name = nameOf(Format, format);
  if (name.includes("SRGB")) return Format.R8G8B8A8_SRGB;
  return /^(BC[456]|EAC)|FLOAT/.test(name) ? Format.R16G16B16A16_SFLOAT : Format.R8G8B8A8_UNORM;
}

/** Fills an image from blocks that must be mirrored. Their bits cannot be, so the GPU decodes them in a blit. */
export async function uploadMirrored(
  gpu: Context,
  image: Image,
  { width, height, depth, layers, format, levels }: Texels,
  { flipX, flipY, flipZ }: Orientation,
  signal?: AbortSignal,
): Promise<void> {
  const shape = { width, height, depth, layers, mipLevels: levels.length };
  using blocks = gpu.createImage({ ...shape, name: image.name, format, usage: ImageUsage.TRANSFER_SRC });
  using _ = disposingOnAbort(image, signal);
  await upload(blocks, levels, signal);
  const regions = levels.map((_, mipLevel) => {
    const subresource = { aspectMask: ImageAspect.COLOR, mipLevel, layerCount: image.layers };
    const [x, y, z] = [image.width, image.height, image.depth].map((side) => mipSize(side, mipLevel));
    const corner = (far: boolean) => ({
      x: far !== !!flipX ? x : 0,
      y: far !== !!flipY ? y : 0,
      z: far !== !!flipZ ? z : 0,
    });
    const [srcOffsets, dstOffsets] = [[{}, { x, y, z }], [corner(false), corner(true)]];
    return { srcSubresource: subresource, dstSubresource: subresource, srcOffsets, dstOffsets };
  });
  gpu.submit((cmd) => {
    cmd.barrier(blocks, Use.TRANSFER_SRC);
    cmd.barrier(image, Use.TRANSFER_DST);
    const { TRANSFER_SRC_OPTIMAL: from, TRANSFER_DST_OPTIMAL: to } = ImageLayout;
    gpu.vk.cmdBlitImage(cmd.handle, blocks.handle, from, image.handle, to, regions, Filter.NEAREST);
    if (levels.length < image.mipLevels) cmd.generateMipmaps(image);
    if (image.usage & ImageUsage.SAMPLED) cmd.barrier(image, Use.ANY_SAMPLED);
  });
}
