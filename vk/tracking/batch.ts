/** The barriers that are due before one command. They stand ready in the arena, and go out in one call. */

import * as arena from "../../ffi/arena.ts";
import type { Native } from "../../ffi/loader.ts";
import { type ImageLayout, QUEUE_FAMILY_IGNORED } from "../generated/constants.ts";
import { FixedStruct, offsetsOf } from "../raw/fixed_struct.ts";
import * as access from "./access.ts";
import type { Access } from "./access.ts";
import type { State } from "./state.ts";
import type { Track } from "./track.ts";

const MOST_IMAGES = 128;
const { u32, u64 } = arena, { writeMasks } = access;
const INFO = new FixedStruct("DependencyInfo"), MEMORY = new FixedStruct("MemoryBarrier2");
const BUFFER = new FixedStruct("BufferMemoryBarrier2"), IMAGES = new FixedStruct("ImageMemoryBarrier2", MOST_IMAGES);
const I = offsetsOf("ImageMemoryBarrier2"), RANGE = I.subresourceRange;
const COUNTS = INFO.fields, B = BUFFER.fields, M = MEMORY.fields;
arena.writeSize(B.size, Infinity);

/** A barrier that goes out by itself has structs of its own, in which little changes from one to the next. */
const ONE_BUFFER = new FixedStruct("BufferMemoryBarrier2"), ONE_IMAGE = new FixedStruct("ImageMemoryBarrier2");
const OB = ONE_BUFFER.fields, OI = ONE_IMAGE.fields, WHOLE = OI.subresourceRange;
const FOR_BUFFER = new FixedStruct("DependencyInfo"), FOR_IMAGE = new FixedStruct("DependencyInfo");
arena.writeSize(OB.size, Infinity);
for (const { srcQueueFamilyIndex, dstQueueFamilyIndex } of [OB, OI]) {
  u32[srcQueueFamilyIndex >> 2] = u32[dstQueueFamilyIndex >> 2] = QUEUE_FAMILY_IGNORED;
}
u32[FOR_BUFFER.fields.bufferMemoryBarrierCount >> 2] = u32[FOR_IMAGE.fields.imageMemoryBarrierCount >> 2] = 1;

function writeAllMasks(index: number, from: number, writes: number, { ownStages, accesses, words }: Access): void {
  writeMasks(u32, index, from, writes);
  if (words === undefined) writeMasks(u32, index + 4, ownStages, accesses);
  else u32.set(words, index + 4);
}

/** Barriers for one command buffer. All batches share the arena's structs, so each is flushed before another starts. */
export class Batch {
  /** The masks of the next barrier for a buffer or an image. `exact` stands for the last two, if they lack bits. */
  from = 0;
  writes = 0;
  to = 0;
  accesses = 0;
  exact: Int32Array | undefined = undefined;
  /** The families of the next barrier. */
  source = QUEUE_FAMILY_IGNORED | 0;
  target = QUEUE_FAMILY_IGNORED | 0;

  /** The masks of its one barrier for all memory, if it has any. */
  memoryFrom = 0;
  memoryWrites = 0;
  memoryTo = 0;
  memoryAccesses = 0;

  readonly #call: Native;
  readonly #commands: bigint;
  readonly #address: bigint;
  readonly #forBuffer: bigint = FOR_BUFFER.address;
  readonly #forImage: bigint = FOR_IMAGE.address;
  #buffers = 0;
  #images = 0;

  constructor(call: Native, commands: bigint) {
    this.#call = call;
    this.#commands = commands;
    this.#address = INFO.address;
    arena.writePointer(COUNTS.memoryBarriers, MEMORY.at);
    arena.writePointer(COUNTS.bufferMemoryBarriers, BUFFER.at);
    arena.writePointer(COUNTS.imageMemoryBarriers, IMAGES.at);
    arena.writePointer(FOR_BUFFER.fields.bufferMemoryBarriers, ONE_BUFFER.at);
    arena.writePointer(FOR_IMAGE.fields.imageMemoryBarriers, ONE_IMAGE.at);
  }

  /** Records a barrier for a buffer, in a call to itself. */
  sendBuffer(track: Track, from: number, writes: number, to: Access): void {
    writeAllMasks(OB.srcStageMask >> 2, from, writes, to);
    u64[OB.buffer >> 3] = track.handle;
    this.#call(this.#commands, this.#forBuffer);
  }

  /** The same for all of an image. */
  sendImage(track: Track, from: number, writes: number, oldLayout: ImageLayout, to: Access): void {
    writeAllMasks(OI.srcStageMask >> 2, from, writes, to);
    u32[OI.oldLayout >> 2] = oldLayout;
    u32[OI.newLayout >> 2] = to.layout;
    u64[OI.image >> 3] = track.handle;
    u32[WHOLE.aspectMask >> 2] = track.aspect;
    u32[WHOLE.levelCount >> 2] = track.mipLevels;
    u32[WHOLE.layerCount >> 2] = track.layers;
    this.#call(this.#commands, this.#forImage);
  }

  aim(from: number, writes: number, to: number, accesses: number, exact?: Int32Array): void {
    this.from = from;
    this.writes = writes;
    this.to = to;
    this.accesses = accesses;
    this.exact = exact;
  }

  /** Makes the barriers that follow change queue family, until it is called again without arguments. */
  handOver(source: number = QUEUE_FAMILY_IGNORED, target: number = QUEUE_FAMILY_IGNORED): void {
    this.source = source | 0;
    this.target = target | 0;
  }

  addMemory(from: number, writes: number, to: number, accesses: number): void {
    this.memoryFrom |= from;
    this.memoryWrites |= writes;
    this.memoryTo |= to;
    this.memoryAccesses |= accesses;
  }

  /** Records a barrier for all memory with the masks of the next one, in a call to itself. */
  sendMemory(): void {
    this.#writeMasks(M.srcStageMask >> 2);
    this.#send(1);
  }

  /** A batch has at most one buffer. */
  addBuffer(track: Track): void {
    this.#writeMasks(B.srcStageMask >> 2);
    u32[B.srcQueueFamilyIndex >> 2] = this.source;
    u32[B.dstQueueFamilyIndex >> 2] = this.target;
    u64[B.buffer >> 3] = track.handle;
    this.#buffers = 1;
  }

  /** The parts of an image from one number to another may start and end in the middle of a level. */
  addImage(
    track: Track,
    { start, end }: Pick<State, "start" | "end">,
    oldLayout: ImageLayout,
    newLayout: ImageLayout,
  ): void {
    const { layers } = track;
    while (start < end) {
      const level = start / layers | 0, layer = start - level * layers;
      const levels = layer === 0 ? (end - start) / layers | 0 : 0;
      const count = levels > 0 ? layers : Math.min(layers - layer, end - start);
      if (this.#images === MOST_IMAGES) this.#send(0);
      const at = IMAGES.at + this.#images++ * IMAGES.stride;
      this.#writeMasks((at + I.srcStageMask) >> 2);
      u32[(at + I.oldLayout) >> 2] = oldLayout;
      u32[(at + I.newLayout) >> 2] = newLayout;
      u32[(at + I.srcQueueFamilyIndex) >> 2] = this.source;
      u32[(at + I.dstQueueFamilyIndex) >> 2] = this.target;
      u64[(at + I.image) >> 3] = track.handle;
      u32[(at + RANGE.aspectMask) >> 2] = track.aspect;
      u32[(at + RANGE.baseMipLevel) >> 2] = level;
      u32[(at + RANGE.levelCount) >> 2] = levels || 1;
      u32[(at + RANGE.baseArrayLayer) >> 2] = layer;
      u32[(at + RANGE.layerCount) >> 2] = count;
      start += (levels || 1) * count;
    }
  }

  /** Records what has been added, if anything. */
  flush(): void {
    if (this.memoryTo === 0) {
      if ((this.#buffers | this.#images) !== 0) this.#send(0);
      return;
    }
    writeMasks(u32, M.srcStageMask >> 2, this.memoryFrom, this.memoryWrites);
    writeMasks(u32, M.dstStageMask >> 2, this.memoryTo, this.memoryAccesses);
    this.memoryFrom =
      this.memoryWrites =
      this.memoryTo =
      this.memoryAccesses =
        0;
    this.#send(1);
  }

  #writeMasks(index: number): void {
    writeMasks(u32, index, this.from, this.writes);
    if (this.exact === undefined) writeMasks(u32, index + 4, this.to, this.accesses);
    else u32.set(this.exact, index + 4);
  }

  #send(memories: number): void {
    u32[COUNTS.memoryBarrierCount >> 2] = memories;
    u32[COUNTS.bufferMemoryBarrierCount >> 2] = this.#buffers;
    u32[COUNTS.imageMemoryBarrierCount >> 2] = this.#images;
    this.#buffers = this.#images = 0;
    this.#call(this.#commands, this.#address);
  }
}
