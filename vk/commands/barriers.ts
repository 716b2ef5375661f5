/** Barriers. Each resource remembers the use that its latest barrier named, so the next need only name its own. */

import { UsageError } from "../../ffi/errors.ts";
import type { Buffer } from "../buffer.ts";
import { describe } from "../checks.ts";
import { ImageLayout, PipelineStage2 } from "../generated/constants.ts";
import type { DependencyInfo } from "../generated/types.ts";
import { Image, type ImageView } from "../image.ts";
import { inLayoutsOf, isWholeOf, type Part, runsOf, useOfPart, wholeOf, withPart } from "../image_parts.ts";
import { checkArgument, object } from "../options.ts";
import { NO_FAMILY, Resource } from "../resource.ts";
import { checkUse, usageForLayout, Use } from "../uses.ts";
import { bufferBarrier, imageBarrier, memoryBarrier, setFamilies, setPart } from "./barrier_structs.ts";
import type { QueueTraits } from "./pool.ts";
import { Recording } from "./recording.ts";

/** Options of a barrier. */
export interface BarrierOptions {
  /** Whether the contents may be lost, which can be faster, and needs no `acquire`. */
  discard?: boolean;
}

/** The half of a barrier that is on another queue: the semaphore between the two submits does the ordering. */
const ELSEWHERE: Use = { ...Use.NONE, stage: PipelineStage2.ALL_COMMANDS };

/** For the eight usual layouts, the usage flags that allow them. Any other is checked the long way. */
const USAGE_BY_LAYOUT = Int32Array.from({ length: 8 }, (_, layout) => layout && (usageForLayout(layout) || -1));

/** The commands that order one use of a resource after another. */
export class BarrierCommands extends Recording {
  /**
   * Makes a buffer, an image, or the mip levels and layers of a view ready for a use: waits for their last one, and
   * changes an image's layout.
   */
  barrier(resource: Buffer | Image | ImageView, use: Use, options?: BarrierOptions): void {
    const discard = options?.discard === true;
    if (!isView(resource)) return this.transition("barrier", resource, use, discard);
    this.transitionPart("barrier", resource.image, resource, use, discard);
  }

  /** Orders one use after another for all memory at once, such as buffers that shaders reach by address. */
  memoryBarrier(from: Use, to: Use): void {
    this.checkOutside("memoryBarrier");
    this.native.cmdPipelineBarrier2(this.raw, memoryBarrier(checkUse(from), checkUse(to)));
  }

  /** A `synchronization2` barrier in full. If it changes an image's layout, follow it with {@linkcode assume}. */
  pipelineBarrier(dependency: DependencyInfo): void {
    this.checkOpen("pipelineBarrier");
    checkArgument("The argument of pipelineBarrier()", object, dependency);
    this.device.vk.cmdPipelineBarrier2(this.raw, dependency);
  }

  /** Records nothing, but notes that other means, such as raw commands, have brought a resource into a use. */
  assume(resource: Buffer | Image | ImageView, use: Use): void {
    this.checkOpen("assume");
    const whole = isView(resource) ? resource.image : resource;
    this.#check(whole, use);
    if (!isView(resource) || isWholeOf(resource.image, resource)) return this.#note(whole, use);
    if (whole.use === Use.NONE) {
      throw new UsageError(`${whole.label} has had no barrier. Record one for all of it before assume() for a part.`);
    }
    this.#note(whole, withPart(resource.image, whole.use, resource, use));
  }

  /**
   * Gives a resource up to another queue, for a use there. That queue's submit must wait for this one, and call
   * {@linkcode acquire}. Where the two queues are of one family, this records nothing.
   */
  release(resource: Buffer | Image, to: QueueTraits, use: Use): void {
    this.checkOutside("release");
    if (typeof to?.family !== "number") throw new UsageError(`release() needs a queue, but got ${describe(to)}.`);
    this.#check(resource, use);
    this.#checkOwner(resource);
    const { family } = this.pool.queue;
    const from = resource.use;
    const crosses = to.family !== family && !resource.concurrent;
    if (crosses) this.#handOver(resource, from, ELSEWHERE, from, use, family, to.family);
    const lastFamily = resource.family;
    this.#note(resource, from);
    if (!crosses) resource.family = lastFamily;
    resource.handover = { from: family, to: to.family, next: use };
  }

  /** Takes over a resource that was released to this queue, and makes it ready for the use named then. */
  acquire(resource: Buffer | Image): void {
    this.checkOutside("acquire");
    this.#check(resource, Use.GENERAL);
    const { handover, use } = resource;
    if (handover?.to !== this.pool.queue.family) {
      throw new UsageError(`${resource.label} cannot be acquired by ${this.label}: it was not released to that queue.`);
    }
    const { from, to, next } = handover;
    if (from === to || resource.concurrent) this.#recordLocal(resource, next, false);
    else this.#handOver(resource, ELSEWHERE, next, use, next, from, to);
    this.#note(resource, next);
  }

  /** @ignore @internal */
  protected transition(command: string, resource: Buffer | Image, use: Use, discard: boolean): void {
    if (!this.isOpen || this.isRendering) this.checkOutside(command);
    this.#check(resource, use);
    if (resource.handover !== undefined || (!discard && resource.family !== this.pool.queue.family)) {
      this.#checkOwner(resource);
    }
    this.#recordLocal(resource, use, discard);
    this.#note(resource, use);
  }

  /** @ignore @internal */
  protected transitionPart(command: string, image: Image, part: Part, use: Use, discard: boolean): void {
    // A new image has nothing to lose, so all of it goes along, and no part is ever without a layout.
    if (image.use === Use.NONE || isWholeOf(image, part)) return this.transition(command, image, use, discard);
    this.checkOutside(command);
    this.#check(image, use);
    this.#checkOwner(image);
    const last = this.#isHere(image) ? image.use : inLayoutsOf(image.use, ELSEWHERE);
    this.#recordRuns(image, part, useOfPart(image, last, part), use, discard ? Use.NONE : last, use);
    this.#note(image, withPart(image, last, part, use));
  }

  #check(resource: Buffer | Image, use: Use): void {
    const isPlain = typeof use?.writes === "bigint" &&
      (resource instanceof Image
        ? (resource.usage & USAGE_BY_LAYOUT[use.layout & 7]) !== 0 && use.layout < 8
        : resource instanceof Resource);
    if (!isPlain) checkFit(resource, use);
    resource.handleOn(this.device);
  }

  #checkOwner(resource: Resource): void {
    const { family, handover, concurrent } = resource;
    if (handover) {
      throw new UsageError(`${resource.label} has been released to a queue. Call cmd.acquire() on that queue first.`);
    }
    if (family === NO_FAMILY || family === this.pool.queue.family || concurrent) return;
    throw new UsageError(
      `${resource.label} belongs to queue family ${family}, and ${this.label} is for family ${this.pool.queue.family}. ` +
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

  /** Whether its last use was on this family of queues. Another's may have stages that this one lacks. */
  #isHere({ family }: Resource): boolean {
    return family === this.pool.queue.family || family === NO_FAMILY;
  }

  #recordLocal(resource: Buffer | Image, use: Use, discard: boolean): void {
    const last = resource.use;
    this.#record(resource, this.#isHere(resource) ? last : ELSEWHERE, use, discard ? Use.NONE : last, use);
  }

  #handOver(
    resource: Buffer | Image,
    from: Use,
    to: Use,
    before: Use,
    after: Use,
    source: number,
    target: number,
  ): void {
    setFamilies(source, target);
    try {
      this.#record(resource, from, to, before, after);
    } finally {
      setFamilies();
    }
  }

  /** `from` and `to` give the stages and accesses, and `before` and `after` the layouts. */
  #record(resource: Buffer | Image, from: Use, to: Use, before: Use, after: Use): void {
    const handle = resource.handleOn(this.device);
    if (!(resource instanceof Image)) this.native.cmdPipelineBarrier2(this.raw, bufferBarrier(handle, from, to));
    else if (before.parts || after.parts) this.#recordRuns(resource, wholeOf(resource), from, to, before, after);
    else {this.native.cmdPipelineBarrier2(
        this.raw,
        imageBarrier(handle, resource, from, to, before.layout, after.layout),
      );}
  }

  #recordRuns(image: Image, part: Part, from: Use, to: Use, before: Use, after: Use): void {
    for (const [{ mipLevel, layer, layers }, oldLayout, newLayout] of runsOf(image, part, before, after)) {
      const dependency = imageBarrier(image.handleOn(this.device), image, from, to, oldLayout, newLayout);
      setPart(mipLevel, 1, layer, layers);
      this.native.cmdPipelineBarrier2(this.raw, dependency);
    }
  }
}

function isView(value: Buffer | Image | ImageView): value is ImageView {
  return (value as ImageView)?.image !== undefined && (value as ImageView).image instanceof Image;
}

/** Throws unless a resource can have a use. */
function checkFit(resource: unknown, use: Use): void {
  if (!(resource instanceof Resource)) {
    throw new UsageError(`A barrier is for a Buffer or an Image, or a view of one, not ${describe(resource)}.`);
  }
  const { layout, name } = checkUse(use);
  if (layout === ImageLayout.UNDEFINED) throw new UsageError(`Use.${name} is no use for ${resource.label}.`);
  if (usageForLayout(layout) !== 0) (resource as Image).checkUsage(usageForLayout(layout));
}
