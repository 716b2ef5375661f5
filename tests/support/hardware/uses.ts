/**
 * The commands that name a buffer or an image, as uses that its owner must make. What shaders reach through an address
 * or a descriptor set cannot be seen from here.
 */

import { Result } from "../../../vk/generated/constants.ts";
import type { Structs } from "../../../vk/generated/types.ts";
import type { Hooks, Machine, Part } from "./machine.ts";
import { type Ownership, type Span, spansOf } from "./ownership.ts";
import { type Read, read, read64, readHandles, readList } from "./structs.ts";

type Layers = Read<Structs["ImageSubresourceLayers"]>;
type Range = Read<Structs["ImageSubresourceRange"]>;
type BufferCopy = Read<Structs["BufferCopy"]>;
type ImageCopy = { srcSubresource: Layers; dstSubresource: Layers };
type MixedCopy = { bufferOffset: number; imageSubresource: Layers };
type Use = { handle: bigint; spans: Span[]; overwrites?: boolean };

export function uses(machine: Machine, ownership: Ownership): Part {
  const views = new Map<bigint, Use>();

  /** Where the length of a use is not known, its first byte stands for it. */
  const bytes = (handle: bigint, offset: number | bigint, size: number | bigint = 1, overwrites = false): Use => {
    const end = Math.min(Number(offset) + Number(size), machine.resources.get(handle)?.length ?? 0);
    return { handle, spans: [[Number(offset), end]], overwrites };
  };
  const range = (
    handle: bigint,
    { baseMipLevel, levelCount, baseArrayLayer, layerCount }: Omit<Range, "aspectMask">,
  ) => {
    const image = machine.resources.get(handle);
    return { handle, spans: image ? spansOf(image, baseMipLevel, levelCount, baseArrayLayer, layerCount) : [] };
  };
  const layers = (handle: bigint, part: Layers) =>
    range(handle, { ...part, baseMipLevel: part.mipLevel, levelCount: 1 });

  const bufferToBuffer = (from: bigint, to: bigint, regions: BufferCopy[]) =>
    regions.flatMap((
      { srcOffset, dstOffset, size },
    ) => [bytes(from, srcOffset, size), bytes(to, dstOffset, size, true)]);
  const imageToImage = (from: bigint, to: bigint, regions: ImageCopy[]) =>
    regions.flatMap((region) => [layers(from, region.srcSubresource), layers(to, region.dstSubresource)]);
  const mixed = (buffer: bigint, image: bigint, regions: MixedCopy[], toBuffer: boolean) =>
    regions.flatMap((
      region,
    ) => [bytes(buffer, region.bufferOffset, 1, toBuffer), layers(image, region.imageSubresource)]);

  const images =
    (name: "ImageCopy" | "ImageBlit" | "ImageResolve") =>
    (from: bigint, _: number, to: bigint, __: number, count: number, regions: bigint) =>
      imageToImage(from, to, readList(name, count, regions));
  const images2 = (name: "CopyImageInfo2" | "BlitImageInfo2" | "ResolveImageInfo2") => (info: bigint) => {
    const { srcImage, dstImage, regions } = read(name, info);
    return imageToImage(srcImage, dstImage, regions);
  };
  const clear = (image: bigint, _layout: number, _value: bigint, count: number, ranges: bigint) =>
    readList("ImageSubresourceRange", count, ranges).map((part) => range(image, part));
  const first = (buffer: bigint, offset: bigint) => [bytes(buffer, offset)];
  const written = (buffer: bigint, offset: bigint, size: bigint) => [bytes(buffer, offset, size, true)];
  const vertices = (_first: number, count: number, buffers: bigint, offsets: bigint) =>
    readHandles(count, buffers).map((buffer, index) => bytes(buffer, read64(offsets + BigInt(index * 8))));

  /** Each takes the arguments that follow the command buffer. */
  // deno-lint-ignore no-explicit-any
  const commands: Record<string, (...parameters: any[]) => (Use | undefined)[]> = {
    vkCmdCopyBuffer: (from, to, count, regions) => bufferToBuffer(from, to, readList("BufferCopy", count, regions)),
    vkCmdCopyBuffer2(info) {
      const { srcBuffer, dstBuffer, regions } = read("CopyBufferInfo2", info);
      return bufferToBuffer(srcBuffer, dstBuffer, regions);
    },
    vkCmdCopyBufferToImage: (buffer, image, _layout, count, regions) =>
      mixed(buffer, image, readList("BufferImageCopy", count, regions), false),
    vkCmdCopyBufferToImage2(info) {
      const { srcBuffer, dstImage, regions } = read("CopyBufferToImageInfo2", info);
      return mixed(srcBuffer, dstImage, regions, false);
    },
    vkCmdCopyImageToBuffer: (image, _layout, buffer, count, regions) =>
      mixed(buffer, image, readList("BufferImageCopy", count, regions), true),
    vkCmdCopyImageToBuffer2(info) {
      const { srcImage, dstBuffer, regions } = read("CopyImageToBufferInfo2", info);
      return mixed(dstBuffer, srcImage, regions, true);
    },
    vkCmdCopyImage: images("ImageCopy"),
    vkCmdBlitImage: images("ImageBlit"),
    vkCmdResolveImage: images("ImageResolve"),
    vkCmdCopyImage2: images2("CopyImageInfo2"),
    vkCmdBlitImage2: images2("BlitImageInfo2"),
    vkCmdResolveImage2: images2("ResolveImageInfo2"),
    vkCmdClearColorImage: clear,
    vkCmdClearDepthStencilImage: clear,
    vkCmdFillBuffer: written,
    vkCmdUpdateBuffer: written,
    vkCmdBindIndexBuffer: first,
    vkCmdBindIndexBuffer2: first,
    vkCmdDrawIndirect: first,
    vkCmdDrawIndexedIndirect: first,
    vkCmdDispatchIndirect: first,
    vkCmdBindVertexBuffers: vertices,
    vkCmdBindVertexBuffers2: vertices,
    vkCmdBeginRendering(info) {
      const { colorAttachments = [], depthAttachment, stencilAttachment } = read("RenderingInfo", info);
      return [...colorAttachments, depthAttachment, stencilAttachment].map((one) => views.get(one?.imageView));
    },
    vkCmdPushDescriptorSet: (_point, _layout, _set, count, writes) =>
      readList("WriteDescriptorSet", count, writes).flatMap(({ bufferInfo = [], imageInfo = [] }) => [
        ...bufferInfo.map(({ buffer, offset }) => bytes(buffer, offset)),
        ...imageInfo.map(({ imageView }) => views.get(imageView)),
      ]),
  };

  const createImageView: Hooks[string] = (call, device, info, allocator, out) => {
    const { image, subresourceRange } = read("ImageViewCreateInfo", info);
    const result = call(device, info, allocator, out);
    if (result === Result.SUCCESS) views.set(read64(out), range(image, subresourceRange));
    return result;
  };

  return (name) => {
    if (name === "vkCreateImageView") return createImageView;
    if (!(name in commands)) return undefined;
    return (call, commandBuffer, ...rest) => {
      for (const use of commands[name](...rest)) {
        const resource = use && machine.resources.get(use.handle);
        if (!resource?.exclusive) continue;
        machine.recordings.get(commandBuffer)!.steps.push((batch) =>
          use!.overwrites
            ? ownership.overwrite(batch, resource, use!.spans)
            : ownership.use(batch, resource, use!.spans, name)
        );
      }
      call(commandBuffer, ...rest);
    };
  };
}
