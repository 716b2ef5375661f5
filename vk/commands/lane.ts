/** A queue as the library knows it: the recordings that it lends out, and what happens at a submit. */

import type { Handle } from "../../ffi/layout.ts";
import type { NameOption } from "../device_object.ts";
import { TimeoutError, VulkanError } from "../errors.ts";
import {
  CommandBufferUsage,
  DebugUtilsMessageSeverityEXT,
  DebugUtilsMessageTypeEXT,
  ObjectType,
  PipelineStage2,
  QueueFlags,
} from "../generated/constants.ts";
import type { Extent3D, SemaphoreSubmitInfo } from "../generated/types.ts";
import { bigint, fieldsOf, later, listOf, type Rule, rule, text } from "../options.ts";
import { FixedStruct, write32 } from "../raw/fixed_struct.ts";
import type { BufferHost } from "../resources/buffer.ts";
import { blockToEnd, isHeldUp, noteSubmit, Timeline, Token } from "../timeline.ts";
import { Batch } from "../tracking/batch.ts";
import { habitsOf } from "../tracking/habits.ts";
import type { RawBarriers } from "../tracking/raw_barriers.ts";
import { ACQUIRE_STAGE, check, commit, mend } from "../tracking/settle.ts";
import { secureStandingRead } from "../tracking/standing_read.ts";
import { type Mode, QueueMemory, Table } from "../tracking/table.ts";
import type { Loan } from "../tracking/track.ts";
import { checkFinished, finish, Prologue } from "./finish.ts";
import { Keepsakes } from "./keepsakes.ts";
import { type HomeQueue, Job, type QueueTraits, Recording } from "./recording.ts";
import { type ScopeWatch, watchOf } from "./scopes.ts";
import { sendSubmit, SIGNALS, WAITS } from "./submit_info.ts";

/** Who places barriers: the library, from what each command touches, or the program. */
export type BarrierMode = "auto" | "manual";

export const BARRIER_MODE: Rule = rule('"auto" or "manual"', (value) => value === "auto" || value === "manual");

/** Options of a submit. */
export interface SubmitOptions extends NameOption {
  /** What must be done before it starts. The GPU waits, not the host. */
  wait?: Token<unknown> | readonly Token<unknown>[];
  /** Values of timelines, as `timeline.at(value)`, to signal when it is done. */
  signal?: Token | readonly Token[];
  /** Raw semaphores to wait for. */
  waitSemaphores?: readonly SemaphoreSubmitInfo[];
  /** Raw semaphores to signal. */
  signalSemaphores?: readonly SemaphoreSubmitInfo[];
  /** Who places the barriers of what a function records. Default: as the context has it. */
  barriers?: BarrierMode;
}

const SEMAPHORES = listOf(fieldsOf({ semaphore: bigint, value: bigint, stageMask: bigint, deviceIndex: later }));
// deno-fmt-ignore
export const SUBMIT_OPTIONS: Rule = fieldsOf<SubmitOptions>({
  name: text, wait: later, signal: later, waitSemaphores: SEMAPHORES, signalSemaphores: SEMAPHORES, barriers: BARRIER_MODE,
});

/** Which queue of the device to use. */
export interface QueueSetup extends Required<QueueTraits> {
  readonly index: number;
  readonly minImageTransferGranularity: Required<Extent3D>;
}

/** What all queues of a context share. */
export interface Policy {
  readonly barriers: BarrierMode;
  /** The instance to report missing barriers to, if validation is on. */
  readonly validator: Handle<"Instance"> | undefined;
  readonly rawBarriers: RawBarriers;
}

/** With this many submits unfinished, the next one waits for the oldest rather than take more memory. */
const MOST_POOLS = 64;
const [ONCE, AGAIN] = [CommandBufferUsage.ONE_TIME_SUBMIT, CommandBufferUsage.SIMULTANEOUS_USE].map((flags) => {
  const info = new FixedStruct("CommandBufferBeginInfo");
  write32(info.fields.flags, flags);
  return info;
});

export class Lane implements HomeQueue {
  readonly device: BufferHost;
  readonly name: string;
  readonly handle: Handle<"Queue">;
  readonly family: number;
  readonly flags: QueueFlags;
  readonly timestampValidBits: number;
  readonly granularity: Required<Extent3D>;
  readonly timeline: Timeline;
  readonly memory: QueueMemory;
  readonly rawBarriers: RawBarriers;

  readonly #policy: Policy;
  readonly #watch: ScopeWatch;
  readonly #what: string;
  /** The one that was begun longest ago comes first. */
  readonly #recordings: Recording[] = [];
  readonly #prologue = new Prologue(() => {
    const recording = this.#freeRecording("");
    recording.open("", "trusted", false, ONCE.address);
    return recording;
  });
  readonly #loans: Loan[] = [];
  /** The latest transfer on each other queue that the next submit must come after. */
  #transfers: Token[] = [];
  #submits = 0;
  #lastNamed = { name: "", what: "" };
  /** The number of submits when {@linkcode settle} last gave up. */
  #stalledAt = -1;

  constructor(device: BufferHost, name: string, setup: QueueSetup, policy: Policy) {
    this.device = device;
    this.name = name;
    this.family = setup.family;
    this.flags = setup.flags;
    this.timestampValidBits = setup.timestampValidBits;
    this.granularity = setup.minImageTransferGranularity;
    this.memory = new QueueMemory(setup.family, setup.flags);
    this.rawBarriers = policy.rawBarriers;
    this.#policy = policy;
    this.#watch = watchOf(device);
    this.#what = `a submit to the ${name} queue`;
    this.handle = device.vk.getDeviceQueue(device.handle, setup.family, setup.index);
    this.timeline = device.lifetimes.own(new Timeline(device, { name: `${name} queue` }));
    device.setName(ObjectType.QUEUE, this.handle, name);
    habitsOf(device).isValidated = policy.validator !== undefined;
    this.modeFor(undefined);
  }

  /** The token for all that has been submitted so far. */
  get submitted(): Token {
    return new Token(this.timeline, this.#submits, this.#what);
  }

  /** What becomes of the barriers that are due, for what a program has asked. */
  modeFor(barriers: BarrierMode = this.#policy.barriers): Mode {
    const mode = barriers === "auto" ? "auto" : this.#policy.validator ? "checked" : "blind";
    if (mode !== "blind" && !this.rawBarriers.isFollowing) {
      this.rawBarriers.follow(new Table(this.memory, habitsOf(this.device), new Batch(() => {}, 0n)));
    }
    return mode;
  }

  /** Opens a recording that is submitted once, before any that is open now. */
  begin(name: string, mode: Mode): Recording {
    const recording = this.#freeRecording(`${this.name} commands`);
    recording.open(name, mode, false, ONCE.address);
    return recording;
  }

  /** Opens a frame's recording, which is free. */
  beginFrame(recording: Recording): Recording {
    recording.open("frame", this.modeFor(undefined), true, ONCE.address);
    return recording;
  }

  /**
   * Opens a recording that the program holds, and may submit again. Programs need not dispose one that they have
   * submitted, so unless it `isKept`, its pool is taken back when the next is begun.
   */
  beginHeld(name: string, mode: Mode, isKept: boolean): Recording {
    for (const recording of this.#recordings) if (recording.keepsakes && recording.serial === 0) recording.drop();
    using rollback = new DisposableStack();
    const recording = isKept
      ? rollback.use(new Recording(this, name, true))
      : this.#freeRecording(`${this.name} commands`);
    recording.open(name, mode, !isKept, AGAIN.address);
    recording.keepsakes = new Keepsakes(this.device, recording.serial);
    if (isKept) this.device.lifetimes.add(recording);
    rollback.move();
    return recording;
  }

  /** Throws if a recording cannot follow what has been submitted, and leaves it as it is. */
  checkOrder({ table, keepsakes, serial }: Recording): void {
    this.#watch.poll();
    if (serial === 0) keepsakes!.check(table);
    check(table);
  }

  /** Submits a recording whose order has been checked. A transfer names all that it must wait for. */
  send(recording: Recording, options: SubmitOptions, isTransfer: boolean): Token {
    if (!isTransfer) secureStandingRead(this.device);
    const { table } = recording, prologue = this.#prologue, isOpen = recording.serial !== 0;
    if (isOpen) {
      checkFinished(recording);
      finish(recording);
    }
    const { job: before } = recording, job = isOpen ? before! : recording.job = new Job(recording);
    job.isOpen = isOpen;
    let token: Token;
    try {
      this.#loans.length = 0;
      job.isStarting = true;
      mend(table, prologue, this.#loans);
      prologue.resetScopes(recording);
      if (prologue.recording) {
        prologue.batch.flush();
        finish(prologue.recording);
      }
      token = job.token = this.#submit(recording, options, isTransfer);
      if (prologue.recording) prologue.recording.job!.token = token;
    } catch (error) {
      recording.job = before;
      throw error;
    } finally {
      job.isStarting = false;
      prologue.recording?.close();
      prologue.recording = undefined;
    }
    commit(table, token);
    recording.timer?.start(token);
    if (isOpen) recording.close();
    if (table.missing !== undefined) this.#report(table, options);
    return token;
  }

  /**
   * Blocks until nothing on this queue runs any more, presenting included, so that things can be destroyed. It throws
   * nothing, and gives the error if the queue is still busy. A lost device is not.
   */
  settle(): TimeoutError | undefined {
    // Each thing that is disposed comes here, and one time-out must do for them all.
    const late = blockToEnd(this.submitted, this.#stalledAt === this.#submits ? 0 : undefined);
    if (late instanceof TimeoutError) {
      this.#stalledAt = this.#submits;
      return late;
    }
    // Only now is this wait, which has no time limit, sure to end. Its own failure leaves nothing else to try.
    this.device.vk.native("queueWaitIdle")(this.handle);
    return undefined;
  }

  /** Has the queue wait for a binary semaphore, which leaves it unsignalled. A failure is no matter to the caller. */
  drain(semaphore: Handle<"Semaphore">): void {
    try {
      const waitSemaphoreInfos = [{ semaphore, stageMask: PipelineStage2.ALL_COMMANDS }];
      this.device.vk.queueSubmit2(this.handle, [{ waitSemaphoreInfos }], 0n);
    } catch (error) {
      if (!(error instanceof VulkanError)) throw error;
    }
  }

  /** Has all later submits come after a transfer, which may be on another queue. */
  follow(transfer: Token): void {
    if (transfer.timeline === this.timeline) return;
    this.#transfers = [...this.#transfers.filter(({ timeline }) => timeline !== transfer.timeline), transfer];
  }

  #submit(recording: Recording, options: SubmitOptions, isTransfer: boolean): Token {
    const { device } = this, { signal, waitSemaphores, signalSemaphores } = options, loans = this.#loans;
    const follows = this.#transfers.length > 0 && !isTransfer, value = this.#submits + 1;
    const wait = follows ? this.#transfers.concat(options.wait as Token[] ?? []) : options.wait;
    WAITS.count = SIGNALS.count = 0;
    WAITS.addGiven(device, wait, waitSemaphores);
    for (let index = 0; index < loans.length; index++) {
      WAITS.add(
        loans[index].available!,
        0,
        PipelineStage2[this.flags & QueueFlags.GRAPHICS ? ACQUIRE_STAGE : "ALL_COMMANDS"],
      );
    }
    SIGNALS.add(this.timeline.handleOn(device), value, PipelineStage2.ALL_COMMANDS);
    SIGNALS.addGiven(device, signal, signalSemaphores);
    sendSubmit(device, this.handle, this.#prologue.recording?.raw, recording.raw);
    noteSubmit(this.timeline, value, wait, signal, waitSemaphores);
    // A wait holds for later submits too, so once is enough.
    if (follows) this.#transfers = [];
    for (let index = 0; index < loans.length; index++) loans[index].available = undefined;
    if (!isTransfer) device.submits++;
    return new Token(this.timeline, this.#submits = value, this.#describe(recording.name));
  }

  /** Work that the host has seen finish, or that the submit waits for, needs no barrier. */
  #report(table: Table, { wait }: SubmitOptions): void {
    const { text, after } = table.missing!, { device } = this;
    table.missing = undefined;
    if (!device.debugUtils || (after > 0 && (wait !== undefined || this.timeline.hasReached(after, false)))) return;
    const [severity, type] = [DebugUtilsMessageSeverityEXT.ERROR, DebugUtilsMessageTypeEXT.VALIDATION];
    const message = { messageIdName: "Lapilli-missing-barrier", message: text };
    device.vk.submitDebugUtilsMessageEXT(this.#policy.validator!, severity, type, message);
  }

  /** How a time-out calls a submit. Frames all have one name, so the text is kept rather than made each time. */
  #describe(name: string): string {
    if (name === "") return this.#what;
    if (name !== this.#lastNamed.name) this.#lastNamed = { name, what: `the submit "${name}"` };
    return this.#lastNamed.what;
  }

  #freeRecording(name: string): Recording {
    const all = this.#recordings;
    this.device.handle; // Throws once the context is disposed.
    // Submits finish in order, so only the oldest one that is not still being recorded is worth asking about.
    let index = 0;
    while (index < all.length && (all[index].job?.isOpen || all[index].keepsakes)) index++;
    const oldest = all.length >= MOST_POOLS ? all[index]?.job?.token : undefined;
    if (oldest && !isHeldUp(oldest)) oldest.wait();
    let recording: Recording;
    if (index < all.length && all[index].isFree(true)) {
      // The newest that is free, so that only a few pools grow to the size of the largest recording.
      index = all.findLastIndex(isKnownFree);
      recording = all[index];
      all.copyWithin(index, index + 1)[all.length - 1] = recording;
    } else all.push(recording = new Recording(this, name));
    this.device.lifetimes.collect();
    return recording;
  }
}

function isKnownFree(recording: Recording): boolean {
  return recording.isFree(false);
}
