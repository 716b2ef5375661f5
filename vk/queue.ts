/** Queues. Each has a timeline that counts its submits, so one number says how far it has come. */

import * as arena from "../ffi/arena.ts";
import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import type { BufferHost } from "./buffer.ts";
import { describe } from "./checks.ts";
import { CommandBuffer } from "./commands/command_buffer.ts";
import { CommandPool, type QueueTraits } from "./commands/pool.ts";
import type { NameOption } from "./device_object.ts";
import { TimeoutError, VulkanError } from "./errors.ts";
import { FixedStruct, write32, write64 } from "./fixed_struct.ts";
import { ObjectType, PipelineStage2, type QueueFlags } from "./generated/constants.ts";
import type { Extent3D, SemaphoreSubmitInfo } from "./generated/types.ts";
import { bigint, checked, fieldsOf, later, listOf, text } from "./options.ts";
import { Timeline, Token } from "./timeline.ts";

/** Which queue of the device to use. @internal */
export interface QueueSetup extends QueueTraits {
  readonly index: number;
  readonly timestampValidBits: number;
  readonly minImageTransferGranularity: Required<Extent3D>;
}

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
  /** @ignore @internal Whether it is part of an upload or a readback, which names all that it must wait for. */
  isTransfer?: boolean;
}

const MOST_SEMAPHORES = 64;
/** With this many submits unfinished, the next one waits for the oldest rather than take more memory. */
const MOST_POOLS = 64;
const [SUBMIT, COMMANDS] = [new FixedStruct("SubmitInfo2"), new FixedStruct("CommandBufferSubmitInfo")];
const [WAITS, SIGNALS] = [0, 1].map(() => new FixedStruct("SemaphoreSubmitInfo", MOST_SEMAPHORES));
const NO_OPTIONS: SubmitOptions = {};
const BEGIN_OPTIONS = fieldsOf<NameOption>({ name: text });
const SEMAPHORES = listOf(fieldsOf({ semaphore: bigint, value: bigint, stageMask: bigint, deviceIndex: later }));
// deno-fmt-ignore
const SUBMIT_OPTIONS = fieldsOf<SubmitOptions>({
  name: text, wait: later, signal: later, waitSemaphores: SEMAPHORES, signalSemaphores: SEMAPHORES, isTransfer: later,
});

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
  /** @ignore @internal */
  readonly minImageTransferGranularity: Required<Extent3D>;

  readonly #device: BufferHost;
  readonly #what: string;
  /** The one that was begun longest ago comes first. */
  readonly #pools: CommandPool[] = [];
  /** The latest transfer on each other queue that the next submit must come after. */
  #transfers: Token[] = [];
  #submits = 0;
  #lastNamed = { name: "", what: "" };
  /** The number of submits when {@linkcode settle} last gave up. */
  #stalledAt = -1;

  /** @ignore @internal */
  constructor(device: BufferHost, name: string, setup: QueueSetup) {
    this.#device = device;
    this.#what = `a submit to the ${name} queue`;
    this.name = name;
    this.family = setup.family;
    this.flags = setup.flags;
    this.timestampValidBits = setup.timestampValidBits;
    this.minImageTransferGranularity = setup.minImageTransferGranularity;
    this.handle = device.vk.getDeviceQueue(device.handle, setup.family, setup.index);
    this.timeline = device.lifetimes.own(new Timeline(device, { name: `${name} queue` }));
    device.setName(ObjectType.QUEUE, this.handle, name);
  }

  /** The token for all that has been submitted so far. */
  get submitted(): Token {
    return new Token(this.timeline, this.#submits, this.#what);
  }

  /** Begins a command buffer. Give it to {@linkcode submit}, or dispose it to abandon it. */
  begin(options: NameOption = NO_OPTIONS): CommandBuffer {
    return this.#begin(checked("begin", BEGIN_OPTIONS, options));
  }

  /**
   * Submits a command buffer, or what a function records. If the function throws, nothing is submitted and the error
   * reaches the caller.
   */
  submit(work: CommandBuffer | ((cmd: CommandBuffer) => void), options: SubmitOptions = NO_OPTIONS): Token {
    if (options !== NO_OPTIONS) checked("submit", SUBMIT_OPTIONS, options);
    const cmd = typeof work === "function" ? this.#begin(options) : work;
    if (!(cmd instanceof CommandBuffer) || cmd.pool.queue !== this) {
      throw new UsageError(
        `The ${this.name} queue takes a function or a command buffer of its own, not ${describe(cmd)}.`,
      );
    }
    try {
      if (typeof work === "function") checkSynchronous(cmd, work(cmd));
      this.#device.rethrow();
      return this.#send(cmd, options);
    } finally {
      cmd[Symbol.dispose]();
    }
  }

  /**
   * @ignore @internal Blocks until nothing on this queue runs any more, presenting included, so that things can be
   * destroyed. It throws nothing, and gives the error if the queue is still busy. A lost device is not.
   */
  settle(): TimeoutError | undefined {
    // Each thing that is disposed comes here, and one time-out must do for them all.
    const late = this.submitted.block(this.#stalledAt === this.#submits ? 0 : undefined);
    if (late instanceof TimeoutError) {
      this.#stalledAt = this.#submits;
      return late;
    }
    // Only now is this wait, which has no time limit, sure to end. Its own failure leaves nothing else to try.
    this.#device.vk.native("queueWaitIdle")(this.handle);
    return undefined;
  }

  /**
   * @ignore @internal Has the queue wait for a binary semaphore, which leaves it unsignalled. A failure is no matter to
   * the caller.
   */
  drain(semaphore: Handle<"Semaphore">): void {
    try {
      this.#device.vk.queueSubmit2(this.handle, [{
        waitSemaphoreInfos: [{ semaphore, stageMask: PipelineStage2.ALL_COMMANDS }],
      }], 0n);
    } catch (error) {
      if (!(error instanceof VulkanError)) throw error;
    }
  }

  /** @ignore @internal Has all later submits come after a transfer, which may be on another queue. */
  follow(transfer: Token): void {
    if (transfer.timeline === this.timeline) return;
    this.#transfers = [...this.#transfers.filter(({ timeline }) => timeline !== transfer.timeline), transfer];
  }

  /** @ignore @internal A pool of this queue's for the caller to manage, as a frame's slot does. */
  createPool(name: string): CommandPool {
    return new CommandPool(this.#device, this, name);
  }

  #begin({ name = "" }: NameOption): CommandBuffer {
    return new CommandBuffer(this.#freePool(), name);
  }

  #send(cmd: CommandBuffer, options: SubmitOptions): Token {
    const { signal, waitSemaphores, signalSemaphores, isTransfer } = options;
    const follows = this.#transfers.length > 0 && !isTransfer;
    const wait = follows ? this.#transfers.concat(options.wait as Token[] ?? []) : options.wait;
    const device = this.#device;
    const handle = cmd.end();
    const value = this.#submits + 1;
    const { fields } = SUBMIT;
    write64(COMMANDS.fields.commandBuffer, handle);
    write32(fields.commandBufferInfoCount, 1);
    write32(fields.waitSemaphoreInfoCount, this.#writeSemaphores(WAITS, 0, wait, waitSemaphores));
    writeSemaphore(SIGNALS, 0, this.timeline.handle, value, PipelineStage2.ALL_COMMANDS);
    write32(fields.signalSemaphoreInfoCount, this.#writeSemaphores(SIGNALS, 1, signal, signalSemaphores));
    arena.writePointer(fields.commandBufferInfos, COMMANDS.at);
    arena.writePointer(fields.waitSemaphoreInfos, WAITS.at);
    arena.writePointer(fields.signalSemaphoreInfos, SIGNALS.at);
    device.check("vkQueueSubmit2", device.native.queueSubmit2(this.handle, 1, SUBMIT.address, 0n));
    // A wait holds for later submits too, so once is enough.
    if (follows) this.#transfers = [];
    if (!isTransfer) device.submits++;

    const token = new Token(this.timeline, this.#submits = value, this.#describe(cmd.name));
    cmd.close(token);
    return token;
  }

  /** Adds to a list of `count` semaphores, and returns its new length. */
  #writeSemaphores(
    list: typeof WAITS,
    count: number,
    tokens: SubmitOptions["wait"],
    raw?: readonly SemaphoreSubmitInfo[],
  ): number {
    if (tokens !== undefined) {
      for (const token of [tokens].flat()) {
        if (!(token instanceof Token)) {
          throw new UsageError(`A submit waits for and signals tokens, not ${describe(token)}.`);
        }
        const { timeline, value } = token;
        if (list === SIGNALS && timeline.hasReached(value, true)) {
          throw new UsageError(`A submit cannot signal ${value} on ${timeline.label}, which is there already.`);
        }
        writeSemaphore(list, count++, timeline.handleOn(this.#device), value, PipelineStage2.ALL_COMMANDS);
      }
    }
    for (let index = 0; raw !== undefined && index < raw.length; index++) {
      const { semaphore = 0n, value, stageMask = PipelineStage2.ALL_COMMANDS } = raw[index];
      writeSemaphore(list, count++, semaphore, value ? Number(value) : 0, stageMask);
    }
    return count;
  }

  /** How a time-out calls a submit. Frames all have one name, so the text is kept rather than made each time. */
  #describe(name: string): string {
    if (name === "") return this.#what;
    if (name !== this.#lastNamed.name) this.#lastNamed = { name, what: `the submit "${name}"` };
    return this.#lastNamed.what;
  }

  #freePool(): CommandPool {
    const pools = this.#pools;
    this.#device.handle; // Throws once the context is disposed.
    // Submits finish in order, so only the oldest one that is not still being recorded is worth asking about.
    let index = 0;
    while (index < pools.length && (pools[index].work as CommandBuffer | undefined)?.isOpen) index++;
    if (index < pools.length && pools.length >= MOST_POOLS) {
      (pools[index].work as CommandBuffer | undefined)?.token?.wait();
    }
    const isFree = index < pools.length && pools[index].isFree(true);
    const pool = isFree ? pools[index] : this.createPool(`${this.name} commands`);
    if (isFree) pools.copyWithin(index, index + 1)[pools.length - 1] = pool;
    else pools.push(pool);
    this.#device.lifetimes.collect();
    return pool;
  }
}

function writeSemaphore(
  list: typeof WAITS,
  index: number,
  semaphore: bigint,
  value: number,
  stage: PipelineStage2,
): void {
  if (index >= MOST_SEMAPHORES) {
    throw new UsageError(`A submit waits for at most ${MOST_SEMAPHORES} semaphores, and signals as many.`);
  }
  if (semaphore === 0n) throw new UsageError("A submit was given a null semaphore.");
  const at = index * list.stride;
  write64(at + list.fields.semaphore, semaphore);
  arena.writeSize(at + list.fields.value, value);
  write64(at + list.fields.stageMask, stage);
}

/** Throws if a function that records has returned a promise: what it recorded after an `await` would come too late. */
export function checkSynchronous(cmd: CommandBuffer, returned: unknown): void {
  if (!(returned instanceof Promise)) return;
  returned.catch(() => {}); // It will fail on the finished command buffer, and this error says why.
  throw new UsageError(`The function that records ${cmd.label} must not be async. Await what it needs beforehand.`);
}
