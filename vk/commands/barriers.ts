/** Barriers. Each resource remembers the use that its latest barrier named, so the next need only name its own. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import type { Buffer } from "../buffer.ts";
import { describe } from "../checks.ts";
import { FixedStruct, write32, write64 } from "../fixed_struct.ts";
import { ImageLayout, PipelineStage2, QUEUE_FAMILY_IGNORED } from "../generated/constants.ts";
import type { DependencyInfo } from "../generated/types.ts";
import { Image, type ImageView, viewOf } from "../image.ts";
import { NO_FAMILY, Resource } from "../resource.ts";
import { usageForLayout, Use } from "../uses.ts";
import type { QueueFamily } from "./pool.ts";
import { Recording } from "./recording.ts";

/** Options of a barrier. */
export interface BarrierOptions {
  /** Whether the contents may be lost, which can be faster, and needs no `acquire`. */
  discard?: boolean;
}

const [FOR_IMAGE, FOR_BUFFER, FOR_MEMORY] = [0, 1, 2].map(() => new FixedStruct("DependencyInfo"));
const [IMAGE, BUFFER] = [new FixedStruct("ImageMemoryBarrier2"), new FixedStruct("BufferMemoryBarrier2")];
const MEMORY = new FixedStruct("MemoryBarrier2");
write32(FOR_IMAGE.fields.imageMemoryBarrierCount, 1);
write32(FOR_BUFFER.fields.bufferMemoryBarrierCount, 1);
write32(FOR_MEMORY.fields.memoryBarrierCount, 1);
arena.writeSize(BUFFER.fields.size, Infinity);

/** The half of a barrier that is on another queue: the semaphore between the two submits does the ordering. */
const ELSEWHERE: Use = { ...Use.NONE, stage: PipelineStage2.ALL_COMMANDS };

/** All three kinds of barrier start with the same fields. */
function writeScopes(fields: typeof MEMORY.fields, from: Use, to: Use): void {
  write64(fields.srcStageMask, from.stage);
  write64(fields.srcAccessMask, from.writes);
  write64(fields.dstStageMask, to.stage);
  write64(fields.dstAccessMask, to.access);
}

/** The commands that order one use of a resource after another. */
export class BarrierCommands extends Recording {
  /** Makes a buffer or an image ready for a use: waits for its last one, and changes an image's layout. */
  barrier(resource: Buffer | Image, use: Use, options?: BarrierOptions): void {
    this.transition("barrier", resource, use, options?.discard === true);
  }

  /** Orders one use after another for all memory at once, such as buffers that shaders reach by address. */
  memoryBarrier(from: Use, to: Use): void {
    this.checkOutside("memoryBarrier");
    writeScopes(MEMORY.fields, checkUse(from), checkUse(to));
    arena.writePointer(FOR_MEMORY.fields.memoryBarriers, MEMORY.at);
    this.native.cmdPipelineBarrier2(this.raw, FOR_MEMORY.address);
  }

  /**
   * A barrier for some mip levels or layers. Only whole images are tracked, so this names both uses, and once all parts
   * are alike again, {@linkcode assume} says so.
   */
  viewBarrier(view: ImageView, from: Use, to: Use): void {
    this.checkOutside("viewBarrier");
    const { image, mipLevel, mipLevels, layer, layers } = viewOf(view, this.device);
    this.#check(image, to);
    this.levelsBarrier(image, checkUse(from), to, mipLevel, mipLevels, layer, layers);
  }

  /** A `synchronization2` barrier in full. If it changes an image's layout, follow it with {@linkcode assume}. */
  pipelineBarrier(dependency: DependencyInfo): void {
    this.checkOpen("pipelineBarrier");
    this.device.vk.cmdPipelineBarrier2(this.raw, dependency);
  }

  /** Records nothing, but notes that other means, such as raw commands, have brought a resource into a use. */
  assume(resource: Buffer | Image, use: Use): void {
    this.checkOpen("assume");
    this.#check(resource, use);
    this.#note(resource, use);
  }

  /**
   * Gives a resource up to another queue, for a use there. That queue's submit must wait for this one, and call
   * {@linkcode acquire}. Where the two queues are of one family, this records nothing.
   */
  release(resource: Buffer | Image, to: QueueFamily, use: Use): void {
    this.checkOutside("release");
    this.#check(resource, use);
    this.#checkOwner(resource);
    const { family } = this.pool.queue;
    const from = resource.use;
    const crosses = to.family !== family && !resource.concurrent;
    if (crosses) this.#record(resource, from, ELSEWHERE, from.layout, use.layout, family, to.family);
    const lastFamily = resource.family;
    this.#note(resource, from);
    if (!crosses) resource.family = lastFamily;
    resource.handover = { from: family, to: to.family, next: use };
  }

  /** Takes over a resource that was released to this queue, and makes it ready for the use named then. */
  acquire(resource: Buffer | Image): void {
    this.checkOutside("acquire");
    this.#check(resource, Use.GENERAL);
    const { handover, use: { layout } } = resource;
    if (handover?.to !== this.pool.queue.family) {
      throw new UsageError(`${resource.label} cannot be acquired by ${this.label}: it was not released to that queue.`);
    }
    const { from, to, next } = handover;
    if (from === to || resource.concurrent) this.#recordLocal(resource, next, false);
    else this.#record(resource, ELSEWHERE, next, layout, next.layout, from, to);
    this.#note(resource, next);
  }

  /** @internal */
  protected transition(command: string, resource: Buffer | Image, use: Use, discard: boolean): void {
    if (!this.isOpen || this.isRendering) this.checkOutside(command);
    this.#check(resource, use);
    if (resource.handover !== undefined || (!discard && resource.family !== this.pool.queue.family)) {
      this.#checkOwner(resource);
    }
    this.#recordLocal(resource, use, discard);
    this.#note(resource, use);
  }

  /** A barrier that is not tracked, for a part of an image. @internal */
  levelsBarrier(
    image: Image,
    from: Use,
    to: Use,
    level: number,
    levels: number,
    layer = 0,
    layers = image.layers,
  ): void {
    this.#writeImage(image, from, to, from.layout, to.layout, QUEUE_FAMILY_IGNORED, QUEUE_FAMILY_IGNORED);
    const range = IMAGE.fields.subresourceRange;
    write32(range.baseMipLevel, level);
    write32(range.levelCount, levels);
    write32(range.baseArrayLayer, layer);
    write32(range.layerCount, layers);
    this.native.cmdPipelineBarrier2(this.raw, FOR_IMAGE.address);
  }

  #check(resource: Buffer | Image, use: Use): void {
    if (!(resource instanceof Resource)) {
      throw new UsageError(`A barrier is for a Buffer or an Image, not ${describe(resource)}.`);
    }
    resource.handleOn(this.device);
    const { layout } = checkUse(use);
    if (!(resource instanceof Image)) return;
    if (layout === ImageLayout.UNDEFINED) throw new UsageError(`Use.${use.name} is no use for ${resource.label}.`);
    const usage = usageForLayout(layout);
    if (usage !== 0) resource.checkUsage(usage);
  }

  #checkOwner({ label, family, handover, concurrent }: Resource): void {
    if (handover) {
      throw new UsageError(`${label} has been released to a queue. Call cmd.acquire() on that queue first.`);
    }
    if (family === NO_FAMILY || family === this.pool.queue.family || concurrent) return;
    throw new UsageError(
      `${label} belongs to queue family ${family}, and ${this.label} is for family ${this.pool.queue.family}. ` +
        "Hand it over with release() and acquire(), or create it with `concurrent: true`.",
    );
  }

  #note(resource: Resource, use: Use): void {
    if (resource.recorder !== this) {
      this.pool.undoLog.note(resource);
      resource.recorder = this;
    }
    resource.use = use;
    resource.family = this.pool.queue.family;
    resource.handover = undefined;
  }

  #recordLocal(resource: Buffer | Image, use: Use, discard: boolean): void {
    const { use: last, family } = resource;
    // This queue may not even have the stages of a use on another.
    const from = family === this.pool.queue.family || family === NO_FAMILY ? last : ELSEWHERE;
    const oldLayout = discard ? ImageLayout.UNDEFINED : last.layout;
    this.#record(resource, from, use, oldLayout, use.layout, QUEUE_FAMILY_IGNORED, QUEUE_FAMILY_IGNORED);
  }

  #record(
    resource: Buffer | Image,
    from: Use,
    to: Use,
    oldLayout: number,
    newLayout: number,
    source: number,
    target: number,
  ): void {
    if (resource instanceof Image) {
      this.#writeImage(resource, from, to, oldLayout, newLayout, source, target);
      return this.native.cmdPipelineBarrier2(this.raw, FOR_IMAGE.address);
    }
    const { fields } = BUFFER;
    writeScopes(fields, from, to);
    write32(fields.srcQueueFamilyIndex, source);
    write32(fields.dstQueueFamilyIndex, target);
    write64(fields.buffer, resource.handleOn(this.device));
    arena.writePointer(FOR_BUFFER.fields.bufferMemoryBarriers, BUFFER.at);
    this.native.cmdPipelineBarrier2(this.raw, FOR_BUFFER.address);
  }

  #writeImage(
    image: Image,
    from: Use,
    to: Use,
    oldLayout: number,
    newLayout: number,
    source: number,
    target: number,
  ): void {
    const { fields } = IMAGE, range = fields.subresourceRange;
    writeScopes(fields, from, to);
    write32(fields.oldLayout, oldLayout);
    write32(fields.newLayout, newLayout);
    write32(fields.srcQueueFamilyIndex, source);
    write32(fields.dstQueueFamilyIndex, target);
    write64(fields.image, image.handleOn(this.device));
    write32(range.aspectMask, image.aspect);
    write32(range.baseMipLevel, 0);
    write32(range.levelCount, image.mipLevels);
    write32(range.baseArrayLayer, 0);
    write32(range.layerCount, image.layers);
    arena.writePointer(FOR_IMAGE.fields.imageMemoryBarriers, IMAGE.at);
  }
}

function checkUse(use: Use): Use {
  if (typeof use?.writes === "bigint") return use;
  throw new UsageError(`A barrier needs a use, such as Use.COMPUTE_WRITE, but got ${describe(use)}.`);
}
