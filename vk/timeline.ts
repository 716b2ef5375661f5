/** Timeline semaphores, and the token that stands for one reaching a value. */

import * as arena from "../ffi/arena.ts";
import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import { checkWhole } from "./checks.ts";
import type { Device } from "./device.ts";
import { DeviceObject, type NameOption } from "./device_object.ts";
import { TimeoutError, VulkanError } from "./errors.ts";
import { FixedStruct, write32, write64 } from "./fixed_struct.ts";
import { ObjectType, Result, SemaphoreType } from "./generated/constants.ts";

/** How to create a {@linkcode Timeline}. */
export interface TimelineOptions extends NameOption {
  /** The value that it starts at. Default: 0. */
  initialValue?: number;
}

const WAIT = new FixedStruct("SemaphoreWaitInfo");
const [SEMAPHORE, VALUE] = [arena.reserve(8), arena.reserve(8)];

/** An awaited token blocks for this long at a time. The driver wakes us sooner than any timer would. */
const SLICE_NS = 1_000_000n;
/** After this long a millisecond's delay no longer matters, and the thread sleeps in the event loop instead. */
const EAGER_MS = 100;

/** A counter that only rises, which queues and the host signal and wait for. */
export class Timeline extends DeviceObject<"Semaphore"> {
  /** The highest value that it is known to have reached. */
  #reached: number;

  /** @ignore @internal */
  constructor(device: Device, { name, initialValue = 0 }: TimelineOptions = {}) {
    super(device, "Timeline", name);
    checkWhole(`The initial value of ${this.label}`, initialValue, 0, Number.MAX_SAFE_INTEGER);
    this.#reached = initialValue;
    const type = { semaphoreType: SemaphoreType.TIMELINE, initialValue: BigInt(initialValue) };
    this.adopt(
      ObjectType.SEMAPHORE,
      device.vk.createSemaphore(device.handle, { next: { SemaphoreTypeCreateInfo: type } }),
    );
  }

  /** Its value now. */
  get value(): number {
    const { native, handle } = this.device;
    const top = arena.mark();
    const at = arena.allocate(8);
    arena.release(top);
    this.device.check(
      "vkGetSemaphoreCounterValue",
      native.getSemaphoreCounterValue(handle, this.handle, arena.addressOf(at)),
    );
    return this.#reached = arena.readSize(at);
  }

  /** The token for its reaching a value: to await, or to put in a submit's `wait` or `signal`. */
  at(value: number): Token {
    checkWhole(`A value of ${this.label}`, value, 0, Number.MAX_SAFE_INTEGER);
    return new Token(this, value, `${this.label} to reach ${value}`);
  }

  /** Raises it from the host. */
  signal(value: number): void {
    checkWhole(`The next value of ${this.label}`, value, this.value + 1, Number.MAX_SAFE_INTEGER);
    this.device.vk.signalSemaphore(this.device.handle, { semaphore: this.handle, value: BigInt(value) });
    this.#reached = value;
  }

  /** @ignore @internal Whether it has reached a value. Without `ask`, only as far as is known already. */
  hasReached(value: number, ask: boolean): boolean {
    return value <= this.#reached || (ask && value <= this.value);
  }

  /** @ignore @internal Blocks until it has reached a value, and says whether it did so in time. */
  waitFor(value: number, nanoseconds: bigint): boolean {
    if (value <= this.#reached) return true;
    write64(SEMAPHORE, this.handle);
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
    this.device.vk.destroySemaphore(device, handle);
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

  /** Whether the work is done. It never blocks. */
  get done(): boolean {
    return this.timeline.hasReached(this.value, true);
  }

  /** Blocks the thread until the work is done. Awaiting the token lets the event loop run instead. */
  wait(): Value {
    const error = this.block();
    if (error) throw error;
    return this.#finish();
  }

  /** @ignore @internal Blocks like {@linkcode wait}, but gives the error back and has no other effect. */
  block(timeout: number = this.timeline.device.timeout): Error | undefined {
    const milliseconds = Math.min(Math.ceil(timeout), 2 ** 40);
    try {
      return this.poll(BigInt(milliseconds) * 1_000_000n) ? undefined : this.late();
    } catch (error) {
      return error as Error;
    }
  }

  /** Makes the token awaitable. */
  then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    const start = performance.now();
    return new Promise<Value>((resolve, reject) => {
      const step = () => {
        try {
          const waited = performance.now() - start;
          if (this.poll(waited < EAGER_MS ? SLICE_NS : 0n)) resolve(this.#finish());
          else if (waited > this.timeline.device.timeout) reject(this.late());
          else if (waited < EAGER_MS) setImmediate(step);
          else setTimeout(step, 1);
        } catch (error) {
          reject(error);
        }
      };
      step();
    }).then(onFulfilled, onRejected);
  }

  /** @ignore @internal Blocks for at most so long, and says whether the work is done. */
  poll(nanoseconds: bigint): boolean {
    const { timeline, value } = this;
    if (timeline.disposed && !timeline.hasReached(value, false)) {
      if (timeline.device.lost) throw new VulkanError("vkWaitSemaphores", Result.ERROR_DEVICE_LOST);
      throw new UsageError(`Cannot wait for ${this.#what}: ${timeline.label} has been disposed.`);
    }
    return timeline.waitFor(value, nanoseconds);
  }

  #finish(): Value {
    const value = this.#result?.() as Value;
    this.timeline.device.lifetimes.collect();
    this.timeline.device.rethrow();
    return value;
  }

  /** @ignore @internal The error for having waited too long. */
  late(): TimeoutError {
    const { timeline: { label, device }, value } = this;
    return new TimeoutError(
      `Waited ${device.timeout} ms for ${this.#what}, but ${label} has not reached ${value}. A shader may be in an ` +
        "endless loop, or a submit waits for a signal that never comes. For long work, raise the context's `timeout`.",
    );
  }
}
