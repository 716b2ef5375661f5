/**
 * The submits of one transfer. They come after all that has been submitted to any queue and before all that will be,
 * and they leave the resource as they found it: in the same use, and with the same queue family.
 */

import { UsageError } from "../../ffi/errors.ts";
import type { Buffer } from "../../vk/buffer.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import type { Recording } from "../../vk/commands/recording.ts";
import type { Tracking } from "../../vk/commands/undo_log.ts";
import { ImageUsage } from "../../vk/generated/constants.ts";
import { Image } from "../../vk/image.ts";
import { inLayoutsOf } from "../../vk/image_parts.ts";
import type { Queue } from "../../vk/queue.ts";
import { NO_FAMILY } from "../../vk/resource.ts";
import type { Token } from "../../vk/timeline.ts";
import { combineUses, Use } from "../../vk/uses.ts";

/** @ignore */
type Resource = Buffer | Image;

const GPU_AND_HOST = combineUses(Use.GENERAL, Use.HOST_READ);

/** Anything at all, in the layout of a use. Every queue has these stages, and they cover uses that no barrier named. */
function anyUseLike(use: Use): Use {
  return inLayoutsOf(use, Use.GENERAL);
}

/**
 * How submitted work leaves a resource. Its own fields may be ahead of that, by the barriers of command buffers that are
 * still open. Then the first of those has kept it, and `recorder` is that one.
 */
export function submittedState(resource: Resource): { state: Tracking; recorder?: Recording } {
  let state: Tracking = resource, recorder: Recording | undefined;
  while (state.recorder?.isOpen) {
    recorder = state.recorder as Recording;
    state = recorder.pool.undoLog.before(resource)!;
  }
  return { state, recorder };
}

function copyTracking({ use, family, handover, recorder }: Tracking, to: Partial<Tracking> = {}): Tracking {
  return Object.assign(to, { use, family, handover, recorder });
}

export class Passage {
  /** Whether no submitted work can have touched the resource, so that there is nothing to wait for. */
  readonly isNew: boolean;
  /** A queue of the family that owns the resource, or that is to own it. */
  readonly home: Queue;

  readonly #resource: Resource;
  /** The graphics queue is the first. */
  readonly #queues: readonly Queue[];
  readonly #submitted: Tracking;
  readonly #found: Tracking;
  #cmd: CommandBuffer | undefined;
  #onSubmit: ((token: Token) => void) | undefined;
  #last: Token | undefined;

  constructor(resource: Resource, queues: readonly Queue[]) {
    const { state, recorder } = submittedState(resource);
    if (recorder && state.use === Use.NONE) {
      throw new UsageError(
        `${resource.label} cannot be written now: its first barrier, which discards what it holds, is in ` +
          `${recorder.label}, and that will run after the write. Write it before that barrier, or after the submit.`,
      );
    }
    this.#resource = resource;
    this.#queues = queues;
    this.#submitted = state;
    this.#found = copyTracking(state);
    // Shaders reach a buffer with no barrier, so any submit since its creation may have used it.
    this.isNew = resource instanceof Image
      ? resource.untouchedAt >= 0 && state.use === Use.NONE
      : resource.untouchedAt === resource.device.submits;
    const family = state.handover?.from ?? (state.family === NO_FAMILY ? recorder?.pool.queue.family : state.family);
    this.home = resource.concurrent && !state.handover ? queues[0] : this.#queueOf(family);
  }

  /** Calls `record`, which uses {@linkcode on}, and brings the resource home. Gives the token of the last submit. */
  run(record: () => void): Token {
    const resource = this.#resource;
    // The transfer runs before the open command buffers, so their barriers are set aside while it is recorded.
    const ahead = this.#submitted === resource ? undefined : copyTracking(resource);
    copyTracking(this.#found, resource);
    try {
      record();
      return this.#finish();
    } catch (error) {
      this.#recover();
      throw error;
    } finally {
      if (this.#last) {
        resource.untouchedAt = -1;
        for (const queue of this.#queues) queue.follow(this.#last);
      }
      if (ahead) {
        copyTracking(resource, this.#submitted);
        copyTracking(ahead, resource);
      }
    }
  }

  /** A command buffer of a queue, in which that queue owns the resource and has it ready for a use. */
  on(queue: Queue, use: Use): CommandBuffer {
    const resource = this.#resource;
    if (resource.handover) this.#open(this.#queueOf(resource.handover.to)).acquire(resource);
    const owner = resource.concurrent || resource.family === NO_FAMILY ? queue : this.#queueOf(resource.family);
    const crosses = owner.family !== queue.family;
    const cmd = this.#open(crosses ? owner : queue);
    if (resource.use !== Use.NONE) cmd.assume(resource, anyUseLike(resource.use));
    if (crosses) {
      cmd.release(resource, queue, use);
      this.#open(queue).acquire(resource);
    } else if (resource instanceof Image) cmd.barrier(resource, use);
    return this.#cmd!;
  }

  /** Asks to be told the token of the command buffer that is open, once that has been submitted. */
  whenSubmitted(listener: (token: Token) => void): void {
    this.#onSubmit = listener;
  }

  /** Submits the command buffer that is open, if there is one. */
  submit(): void {
    const cmd = this.#cmd, listener = this.#onSubmit;
    if (!cmd) return;
    const queue = cmd.pool.queue as Queue;
    cmd.memoryBarrier(Use.GENERAL, GPU_AND_HOST);
    const before = this.#last ? [this.#last] : this.isNew ? [] : this.#queues.map((other) => other.submitted);
    const wait = before.filter(({ timeline, value }) => timeline !== queue.timeline && value > 0);
    this.#last = queue.submit(cmd, { wait, isTransfer: true });
    this.#cmd = this.#onSubmit = undefined;
    listener?.(this.#last);
  }

  #open(queue: Queue): CommandBuffer {
    if (this.#cmd?.pool.queue === queue) return this.#cmd;
    this.submit();
    this.#cmd = queue.begin({ name: `transfer of ${this.#resource.name || "a resource"}` });
    this.#cmd.memoryBarrier(Use.GENERAL, Use.GENERAL);
    return this.#cmd;
  }

  #finish(): Token {
    const resource = this.#resource, { handover } = this.#found;
    let { use } = this.#found;
    if (use === Use.NONE) use = resource.usage & ImageUsage.SAMPLED ? Use.ANY_SAMPLED : Use.GENERAL;
    // One that all families share has no owner to go back to.
    const stays = resource.concurrent && this.isNew && this.#cmd;
    const cmd = this.on(stays ? stays.pool.queue as Queue : this.home, anyUseLike(use));
    cmd.assume(resource, use);
    if (handover) cmd.release(resource, this.#queueOf(handover.to), handover.next);
    this.submit();
    return this.#last!;
  }

  /** After a failure half way, tries to bring the resource home all the same. */
  #recover(): void {
    this.#abandon();
    try {
      if (this.#last) this.#finish();
    } catch {
      // The caller hears of the first failure. The resource's fields still say truly where it is.
      this.#abandon();
    }
  }

  #abandon(): void {
    this.#cmd?.[Symbol.dispose]();
    this.#cmd = this.#onSubmit = undefined;
  }

  #queueOf(family: number | undefined): Queue {
    return this.#queues.find((queue) => queue.family === family) ?? this.#queues[0];
  }
}
