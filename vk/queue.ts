/** Queues. Each has a timeline that counts its submits, so one number says how far it has come. */

import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import { describe } from "./checks.ts";
import { checkSynchronous, CommandBuffer, commandBufferOn, recordingToSubmit } from "./commands/command_buffer.ts";
import { BARRIER_MODE, type BarrierMode, type Lane, SUBMIT_OPTIONS, type SubmitOptions } from "./commands/lane.ts";
import type { QueueTraits, Recording } from "./commands/recording.ts";
import type { NameOption } from "./device_object.ts";
import type { QueueFlags } from "./generated/constants.ts";
import type { Extent3D } from "./generated/types.ts";
import { boolean, checked, fieldsOf, text } from "./options.ts";
import type { Timeline, Token } from "./timeline.ts";

export type { BarrierMode, SubmitOptions };

/** How to begin a command buffer. */
export interface BeginOptions extends NameOption {
  /** Who places its barriers. Default: as the context has it. */
  barriers?: BarrierMode;
  /** Whether it can be submitted again until it is disposed. Default: only until the queue begins another. */
  reusable?: boolean;
}

const BEGIN_OPTIONS = fieldsOf<BeginOptions>({ name: text, barriers: BARRIER_MODE, reusable: boolean });
const NO_OPTIONS = {};

export let laneOf: (queue: Queue) => Lane;
export let queueOn: (lane: Lane) => Queue;

/** A queue of the device. Roles that the device has no queue of its own for share one `Queue`. */
export class Queue implements QueueTraits {
  /** Its first role: `"graphics"`, `"compute"`, `"transfer"` or `"present"`. */
  readonly name: string;
  /** The `VkQueue`. */
  readonly handle: Handle<"Queue">;
  /** The index of its family. */
  readonly family: number;
  /** What it can do. */
  readonly flags: QueueFlags;
  /** The bits of a timestamp that count; 0 if it writes none. */
  readonly timestampValidBits: number;
  /** Reaches n when its nth submit is done. */
  readonly timeline: Timeline;
  /** The steps in which it copies parts of images; zeros if it copies only whole mip levels. */
  readonly minImageTransferGranularity: Required<Extent3D>;

  readonly #lane: Lane;

  static {
    laneOf = (queue) => queue.#lane;
    queueOn = (lane) => new Queue(lane);
  }

  private constructor(lane: Lane) {
    this.#lane = lane;
    this.name = lane.name;
    this.handle = lane.handle;
    this.family = lane.family;
    this.flags = lane.flags;
    this.timestampValidBits = lane.timestampValidBits;
    this.timeline = lane.timeline;
    this.minImageTransferGranularity = lane.granularity;
  }

  /** The token for all that has been submitted so far. */
  get submitted(): Token {
    return this.#lane.submitted;
  }

  /**
   * Begins a command buffer. Give it to {@linkcode submit}, or dispose it to abandon it. Any number may be open at once,
   * and they may be submitted in any order.
   */
  begin(options: BeginOptions = NO_OPTIONS): CommandBuffer {
    const { name = "", barriers, reusable } = checked("begin", BEGIN_OPTIONS, options);
    const lane = this.#lane, mode = lane.modeFor(barriers);
    return commandBufferOn(lane.beginHeld(name, mode, reusable === true));
  }

  /**
   * Submits a command buffer, or what a function records. If the function throws, nothing is submitted and the error
   * reaches the caller. A command buffer that must wait for another to be submitted is refused, and stays as it is.
   */
  submit(work: CommandBuffer | ((cmd: CommandBuffer) => void), options: SubmitOptions = NO_OPTIONS): Token {
    if (options !== NO_OPTIONS) checked("submit", SUBMIT_OPTIONS, options);
    const lane = this.#lane;
    if (typeof work !== "function") {
      const recording = this.#own(work, options);
      lane.checkOrder(recording);
      return this.#send(work, recording, options);
    }
    using cmd = commandBufferOn(lane.begin(options.name ?? "", lane.modeFor(options.barriers)));
    checkSynchronous(cmd, work(cmd));
    const recording = recordingToSubmit(cmd);
    lane.checkOrder(recording);
    return this.#send(cmd, recording, options);
  }

  #own(cmd: CommandBuffer, { barriers }: SubmitOptions): Recording {
    const recording = cmd instanceof CommandBuffer ? recordingToSubmit(cmd) : undefined;
    if (recording?.queue !== this.#lane || recording.isBundle) {
      throw new UsageError(
        `The ${this.name} queue takes a function or a command buffer of its own, not ${describe(cmd)}.`,
      );
    }
    if (barriers === undefined) return recording;
    throw new UsageError(`${cmd.label} has been recorded already. Give \`barriers\` to begin() in place of submit().`);
  }

  #send(cmd: CommandBuffer, recording: Recording, options: SubmitOptions): Token {
    const { serial } = recording;
    try {
      this.#lane.device.rethrow();
      return this.#lane.send(recording, options, false);
    } catch (error) {
      // Only one that has been submitted before outlasts a failure.
      if (serial !== 0) cmd[Symbol.dispose]();
      throw error;
    }
  }
}
