/**
 * The three barriers that stand ready in the arena. Each function writes only what differs from one barrier to the next,
 * through the views themselves: with helpers from another module, a barrier took 15 ns longer.
 */

import * as arena from "../../ffi/arena.ts";
import { FixedStruct } from "../fixed_struct.ts";
import { type ImageLayout, QUEUE_FAMILY_IGNORED } from "../generated/constants.ts";
import type { Image } from "../image.ts";
import type { Use } from "../uses.ts";

const { u32, u64 } = arena;
const [MEMORY, BUFFER, IMAGE] = [
  new FixedStruct("MemoryBarrier2"),
  new FixedStruct("BufferMemoryBarrier2"),
  new FixedStruct("ImageMemoryBarrier2"),
];
const [M, B, I, RANGE] = [MEMORY.fields, BUFFER.fields, IMAGE.fields, IMAGE.fields.subresourceRange];
let forMemory: bigint | undefined, forBuffer: bigint | undefined, forImage: bigint | undefined;
arena.writeSize(B.size, Infinity);
setFamilies();

/** The address of a `VkDependencyInfo` that holds one barrier. */
function dependencyOn(kind: "memory" | "bufferMemory" | "imageMemory", barrier: number): bigint {
  const { fields, address } = new FixedStruct("DependencyInfo");
  u32[fields[`${kind}BarrierCount`] >> 2] = 1;
  arena.writePointer(fields[`${kind}Barriers`], barrier);
  return address;
}

export function memoryBarrier(from: Use, to: Use): bigint {
  u64[M.srcStageMask >> 3] = from.stage;
  u64[M.srcAccessMask >> 3] = from.writes;
  u64[M.dstStageMask >> 3] = to.stage;
  u64[M.dstAccessMask >> 3] = to.access;
  return forMemory ??= dependencyOn("memory", MEMORY.at);
}

export function bufferBarrier(handle: bigint, from: Use, to: Use): bigint {
  u64[B.srcStageMask >> 3] = from.stage;
  u64[B.srcAccessMask >> 3] = from.writes;
  u64[B.dstStageMask >> 3] = to.stage;
  u64[B.dstAccessMask >> 3] = to.access;
  u64[B.buffer >> 3] = handle;
  return forBuffer ??= dependencyOn("bufferMemory", BUFFER.at);
}

/** For the whole image, unless {@linkcode setPart} follows. */
export function imageBarrier(
  handle: bigint,
  image: Image,
  from: Use,
  to: Use,
  oldLayout: ImageLayout,
  newLayout: ImageLayout,
): bigint {
  u64[I.srcStageMask >> 3] = from.stage;
  u64[I.srcAccessMask >> 3] = from.writes;
  u64[I.dstStageMask >> 3] = to.stage;
  u64[I.dstAccessMask >> 3] = to.access;
  u64[I.image >> 3] = handle;
  u32[I.oldLayout >> 2] = oldLayout;
  u32[I.newLayout >> 2] = newLayout;
  u32[RANGE.aspectMask >> 2] = image.aspect;
  setPart(0, image.mipLevels, 0, image.layers);
  return forImage ??= dependencyOn("imageMemory", IMAGE.at);
}

export function setPart(level: number, levels: number, layer: number, layers: number): void {
  u32[RANGE.baseMipLevel >> 2] = level;
  u32[RANGE.levelCount >> 2] = levels;
  u32[RANGE.baseArrayLayer >> 2] = layer;
  u32[RANGE.layerCount >> 2] = layers;
}

/** Makes the barriers that follow change queue family, until it is called again without arguments. */
export function setFamilies(source: number = QUEUE_FAMILY_IGNORED, target: number = QUEUE_FAMILY_IGNORED): void {
  u32[I.srcQueueFamilyIndex >> 2] = u32[B.srcQueueFamilyIndex >> 2] = source;
  u32[I.dstQueueFamilyIndex >> 2] = u32[B.dstQueueFamilyIndex >> 2] = target;
}
