/** Timeline semaphores, and the token that stands for one reaching a value. */

import * as arena from "../ffi/arena.ts";
import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import { checkWhole } from "./checks.ts";
import type { Device } from "./device.ts";
import { DeviceObject, type NameOption } from "./device_object.ts";
import { TimeoutError, VulkanError } from "./errors.ts";
import { fieldsOf, later, type Rule, text } from "./options.ts";
import { FixedStruct, write32, write64 } from "./raw/fixed_struct.ts";
import { ObjectType, Result, SemaphoreType } from "./generated/constants.ts";
import type { SemaphoreSubmitInfo } from "./generated/types.ts";
import { isFirm, type Point, Signals } from "./signals.ts";
import { BLOCK_NS, giveTurn, hasPolls, isTurnDue, pollUntil } from "./turns.ts";

/** How to create a {@linkcode Timeline}. */
export interface TimelineOptions extends NameOption {
  /** The value that it starts at. Default: 0. */
  initialValue?: number;
}

export const TIMELINE_OPTIONS: Rule = fieldsOf<TimelineOptions>({ name: text, initialValue: later });

const WAIT = new FixedStruct("SemaphoreWaitInfo");
const [SEMAPHORE, VALUE] = [arena.reserve(8), arena.reserve(8)];

type Tokens = Token<unknown> | readonly Token<unknown>[] | undefined;

/** For each device, the timelines of the queues on which work has ever been held up. */
const everHeldUp = new WeakMap<Device, Set<Timeline>>();

/** Whether any of a device's work waits for a signal that has not been submitted. */
export function isAnyHeldUp(device: Device): boolean {
  return everHeldUp.get(device)?.values().some(isHeldUp) ?? false;
}

let signalsOf: (timeline: Timeline) => Signals;
/** Blocks until a timeline has reached a value, and says whether it did so in time. */
let waitFor: (timeline: Timeline, value: number, nanoseconds: bigint) => boolean;
/** For a queue's own timeline: notes the submit that signals `value`, and what it was given. */
export let noteSubmit: (
  timeline: Timeline,
  value: number,
  wait: Tokens,
  signal: Tokens,
  raw: readonly SemaphoreSubmitInfo[] | undefined,
) => void;
/** What a token stands for, such as `the submit "shadows"`. */
export let whatOf: (token: Token<unknown>) => string;

/** A counter that only rises, which queues and the host signal and wait for. */
export class Timeline extends DeviceObject<"Semaphore"> {
  /** The highest value that it is known to have reached. */
  #reached: number;
  /** The value that disposal raised it to, in the program's stead. */
  #forced = -Infinity;
  /** The handle until it is destroyed, which is later than its disposal if a submit still waits for it. */
  #semaphore: Handle<"Semaphore">;
  readonly #signals = new Signals({
    label: this.label,
    hasReached: (value, ask) => value <= this.#reached || !this.#isAlive() || (ask && value <= this.#ask()),
    force: (value) => this.#force(value),
  });

  static {
    signalsOf = (timeline) => timeline.#signals;
    waitFor = (timeline, value, nanoseconds) => timeline.#waitFor(value, nanoseconds);
    noteSubmit = (timeline, value, wait, signal, raw) => timeline.#noteSubmit(value, wait, signal, raw);
  }

  /** @ignore @internal */
  constructor(device: Device, { name, initialValue = 0 }: TimelineOptions = {}) {
    super(device, "Timeline", name);
    checkWhole(`The initial value of ${this.label}`, initialValue, 0, Number.MAX_SAFE_INTEGER);
    this.#reached = initialValue;
    const type = { semaphoreType: SemaphoreType.TIMELINE, initialValue: BigInt(initialValue) };
    this.#semaphore = device.vk.createSemaphore(device.handle, { next: { SemaphoreTypeCreateInfo: type } });
    this.adopt(ObjectType.SEMAPHORE, this.#semaphore);
  }

  /** The `VkSemaphore`, for raw commands. Once it has been taken, a blocking wait trusts that others may signal it. */
  override get handle(): Handle<"Semaphore"> {
    this.#signals.isShared = true;
    return this.handleOn(this.device);
  }

  /** Its value now. */
  get value(): number {
    this.handleOn(this.device);
    return this.#ask();
  }

  /** The token for its reaching a value: to await, or to put in a submit's `wait` or `signal`. */
  at(value: number): Token {
    checkWhole(`A value of ${this.label}`, value, 0, Number.MAX_SAFE_INTEGER);
    return new Token(this, value, `${this.label} to reach ${value}`);
  }

  /** Raises it from the host. */
  signal(value: number): void {
    if (value <= this.#forced) return;
    checkWhole(`The next value of ${this.label}`, value, this.value + 1, Number.MAX_SAFE_INTEGER);
    this.#raise(value);
  }

  #noteSubmit(value: number, wait: Tokens, signal: Tokens, raw: readonly SemaphoreSubmitInfo[] | undefined): void {
    const signals = this.#signals;
    let waitsForRawTimeline = false;
    for (let index = 0; raw !== undefined && index < raw.length; index++) waitsForRawTimeline ||= !!raw[index].value;
    if (wait === undefined && !waitsForRawTimeline) signals.promised = value;
    else {
      const needs = [wait ?? []].flat().map(({ timeline, value }): Point => ({ signals: timeline.#signals, value }));
      signals.promise(value, waitsForRawTimeline ? [...needs, this.#unknownUntil(value)] : needs);
      if (!signals.isClear) everHeldUp.set(this.device, (everHeldUp.get(this.device) ?? new Set()).add(this));
    }
    if (signal === undefined) return;
    for (const token of [signal].flat()) token.timeline.#signals.promise(token.value, [{ signals, value }]);
  }

  /** @ignore @internal Whether it has reached a value. Without `ask`, only as far as is known already. */
  hasReached(value: number, ask: boolean): boolean {
    return value <= this.#reached || (ask && value <= this.value);
  }

  #waitFor(value: number, nanoseconds: bigint): boolean {
    if (value <= this.#reached) return true;
    write64(SEMAPHORE, this.handleOn(this.device));
    arena.writeSize(VALUE, value);
    write32(WAIT.fields.semaphoreCount, 1);
    arena.writePointer(WAIT.fields.semaphores, SEMAPHORE);
    arena.writePointer(WAIT.fields.values, VALUE);
    const { device } = this;
    // On a lost device, nothing that is still outstanding will ever be done.
    const result = device.lost
      ? Result.ERROR_DEVICE_LOST
      : device.native.waitSemaphores(device.handle, WAIT.address, nanoseconds);
    if (device.check("vkWaitSemaphores", result) === Result.TIMEOUT) return false;
    this.#reached = value;
    return true;
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Semaphore">, device: Handle<"Device">): void {
    this.#semaphore = 0n;
    this.device.vk.destroySemaphore(device, handle);
  }

  #isAlive(): boolean {
    return this.#semaphore !== 0n && !this.device.disposed;
  }

  #ask(): number {
    const { native, handle } = this.device;
    const top = arena.mark();
    const at = arena.allocate(8);
    arena.release(top);
    this.device.check(
      "vkGetSemaphoreCounterValue",
      native.getSemaphoreCounterValue(handle, this.#semaphore, arena.addressOf(at)),
    );
    return this.#reached = arena.readSize(at);
  }

  #raise(value: number): void {
    this.device.vk.signalSemaphore(this.device.handle, { semaphore: this.#semaphore, value: BigInt(value) });
    this.#reached = value;
  }

  /** The host must not overtake a signal that is still to come. */
  #force(value: number): boolean {
    const { promised, isShared } = this.#signals;
    if (isShared || value <= promised) return false;
    if (promised > this.#ask() && blockToEnd(new Token(this, promised, this.label))) return false;
    this.#raise(this.#forced = value);
    return true;
  }

  /** Stands for a raw semaphore, of which all that can be known is that the submit which waits for it is done. */
  #unknownUntil(value: number): Point {
    const signals = new Signals({
      label: "a raw semaphore",
      hasReached: (_, ask) => this.#signals.counter.hasReached(value, ask),
      force: () => false,
    });
    signals.isShared = true;
    return { signals, value: 1 };
  }
}

/**
 * Stands for work being done: a submit, a frame, an upload, a readback. Poll {@linkcode done}, `await` it, or have a
 * later submit wait for it. A wait that outlasts the context's `timeout` throws a `TimeoutError`.
 */
export class Token<Value = void> implements PromiseLike<Value> {
  /** The semaphore that tells. */
  readonly timeline: Timeline;
  /** The value at which the work is done. */
  readonly value: number;
  readonly #what: string;
  readonly #result: (() => Value) | undefined;

  /**
   * @ignore @internal `what` ends the sentence "Waited for …". `result` is called whenever the work has been waited
   * for.
   */
  constructor(timeline: Timeline, value: number, what: string, result?: () => Value) {
    this.timeline = timeline;
    this.value = value;
    this.#what = what;
    this.#result = result;
  }

  static {
    whatOf = (token) => token.#what;
    // `new Float32Array(buffer.read())` would be empty without a word. The type, which has no bytes, leaves these out.
    const refuse = function (this: Token<unknown>): undefined {
      if (!(#result in this && this.#result)) return undefined;
      throw new UsageError(`This is only the token for ${this.#what}. Put \`await\` before it to get the bytes.`);
    };
    for (const key of [Symbol.iterator, "byteLength", "length", 0]) {
      Object.defineProperty(this.prototype, key, { get: refuse });
    }
  }

  /** Whether the work is done. It never blocks. */
  get done(): boolean {
    return this.timeline.hasReached(this.value, true);
  }

  /**
   * Blocks the thread until the work is done. Awaiting the token lets the event loop run instead. If the work waits for
   * a signal that only this thread could still give, the `TimeoutError` comes at once.
   */
  wait(): Value {
    const error = block(this);
    if (error) throw error;
    return this.#finish();
  }

  /** Makes the token awaitable. */
  then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return new Promise<Value>((resolve, reject) => {
      const start = performance.now();
      if (poll(this, hasPolls() ? 0n : BLOCK_NS)) {
        const value = this.#finish();
        // A loop of quick awaits would otherwise never leave the queue of microtasks.
        if (isTurnDue(start)) giveTurn().then(() => resolve(value));
        else resolve(value);
        return;
      }
      pollUntil((waited) => {
        try {
          if (poll(this, 0n)) resolve(this.#finish());
          else if (waited > this.timeline.device.timeout) reject(lateError(this));
          else return false;
        } catch (error) {
          reject(error);
        }
        return true;
      }, start);
    }).then(onFulfilled, onRejected);
  }

  /** As a promise's `catch`. */
  catch<Rejected = never>(
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Value | Rejected> {
    return this.then(undefined, onRejected);
  }

  /** As a promise's `finally`. */
  finally(onSettled?: (() => void) | null): Promise<Value> {
    return this.then().finally(onSettled);
  }

  #finish(): Value {
    const value = this.#result?.() as Value;
    this.timeline.device.lifetimes.collect();
    this.timeline.device.rethrow();
    return value;
  }
}

/** What the program must still signal before a timeline can reach a value, if anything. */
function obstacleTo(timeline: Timeline, value: number): Point | undefined {
  return timeline.device.lost ? undefined : signalsOf(timeline).obstacleTo(value);
}

/**
 * Whether a token's work, or any that is to signal a timeline, waits for a signal that has not been submitted. Blocking
 * for it could keep this thread from giving that signal.
 */
export function isHeldUp(work: Token<unknown> | Timeline): boolean {
  const timeline = work instanceof Token ? work.timeline : work, signals = signalsOf(timeline);
  try {
    return !signals.isClear &&
      obstacleTo(timeline, work instanceof Token ? work.value : signals.promised) !== undefined;
  } catch {
    // Asking has found the device lost, so that no wait will block.
    return false;
  }
}

/** Blocks for at most so long, and says whether the work is done. */
export function poll(token: Token<unknown>, nanoseconds: bigint): boolean {
  const { timeline, value } = token;
  if (timeline.disposed && !timeline.hasReached(value, false)) {
    if (timeline.device.lost) throw new VulkanError("vkWaitSemaphores", Result.ERROR_DEVICE_LOST);
    throw new UsageError(`Cannot wait for ${whatOf(token)}: ${timeline.label} has been disposed.`);
  }
  return waitFor(timeline, value, nanoseconds);
}

/** Blocks like `wait()`, but gives the error back and has no other effect. */
function block(token: Token<unknown>, timeout: number = token.timeline.device.timeout): Error | undefined {
  const { timeline, value } = token, milliseconds = Math.min(Math.ceil(timeout), 2 ** 40);
  try {
    const obstacle = timeline.disposed ? undefined : obstacleTo(timeline, value);
    if (obstacle && isFirm(obstacle)) {
      return new TimeoutError(
        `It is no use to block ${timeline.device.timeout} ms for ${whatOf(token)}, as ${explain(obstacle)}. ` +
          "Signal it first, or use await in place of wait(), so that the program can go on meanwhile.",
      );
    }
    return poll(token, BigInt(milliseconds) * 1_000_000n) ? undefined : lateError(token);
  } catch (error) {
    return error as Error;
  }
}

/** {@linkcode block}, for disposal: first gives the signals that the program still owes the work. */
export function blockToEnd(token: Token<unknown>, timeout?: number): Error | undefined {
  try {
    for (let owed; (owed = obstacleTo(token.timeline, token.value)) && owed.signals.counter.force(owed.value););
  } catch (error) {
    return error as Error;
  }
  return block(token, timeout);
}

/** The error for having waited too long. */
export function lateError(token: Token<unknown>): TimeoutError {
  const { timeline, timeline: { label, device }, value } = token, obstacle = obstacleTo(timeline, value);
  const cause = obstacle && isFirm(obstacle)
    ? `It cannot, as ${explain(obstacle)}. If the signal is only late`
    : "A shader may be in an endless loop, or a submit waits for a signal that never comes. For long work";
  return new TimeoutError(
    `Waited ${device.timeout} ms for ${whatOf(token)}, but ${label} has not reached ${value}. ${cause}, raise the ` +
      "context's `timeout`.",
  );
}

function explain({ signals: { counter, promised }, value }: Point): string {
  return value > promised
    ? `nothing has signalled ${value} on ${counter.label}`
    : `submits wait for each other in a circle, which keeps ${counter.label} from ${value}`;
}
