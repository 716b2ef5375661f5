/** Named stretches of commands, which debuggers show and whose time on the GPU is measured with no wait. */

import type { Handle } from "../../ffi/layout.ts";
import type { Device } from "../device.ts";
import { PipelineStage2, QueryResult, QueryType } from "../generated/constants.ts";
import { Buffer, type BufferHost } from "../resources/buffer.ts";
import { QueryPool } from "../resources/query_pool.ts";
import type { Token } from "../timeline.ts";

/** A stretch of commands with a name. Its times are in milliseconds. Disposing it ends it. */
export interface Scope extends Disposable {
  /** Its name. */
  readonly name: string;
  /** The scope that it lies within, if any. */
  readonly parent: Scope | undefined;
  /** The name of its queue. */
  readonly queue: string;
  /** When it began to be recorded, as `performance.now()` counts. */
  readonly cpuStart: number;
  /** How long the recording took; 0 until it has ended. */
  readonly cpuTime: number;
  /** When the GPU began it, on a clock of the GPU's own, once it has a {@linkcode gpuTime}. */
  readonly gpuStart: number | undefined;
  /**
   * How long the GPU took, once its submit is done. Asking never waits. There is none in a bundle, and on a queue that
   * only copies or has no timestamps.
   */
  readonly gpuTime: number | undefined;
}

/** The queries that a timer takes at a time. */
const CHUNK = 128;

interface Chunk {
  readonly pool: QueryPool;
  readonly buffer: Buffer;
  /** The buffer's timestamps, in halves. A BigInt for each would be garbage. */
  readonly words: Uint32Array;
  /** Which queries the recording writes. */
  readonly isWritten: Uint8Array;
}

/** The scopes of a device that the GPU has yet to finish, and who wants to hear of them. */
export class ScopeWatch {
  readonly listeners: Set<(scope: Scope) => void> = new Set();
  /** In the order of their submits. */
  readonly running: ScopeTimer[] = [];

  /** Tells the listeners of what has finished. */
  poll(): void {
    const { running } = this;
    for (let at = 0; at < running.length;) {
      const timer = running[at];
      timer.collect();
      if (running[at] === timer) at++;
    }
  }

  forget(timer: ScopeTimer): void {
    const { running } = this, index = running.indexOf(timer);
    if (index < 0) return;
    for (let at = index + 1; at < running.length; at++) running[at - 1] = running[at];
    running.pop();
  }
}

const watches = new WeakMap<Device, ScopeWatch>();

export function watchOf(device: Device): ScopeWatch {
  return watches.get(device) ?? watches.set(device, new ScopeWatch()).get(device)!;
}

export class TimedScope implements Scope {
  readonly name: string;
  readonly parent: TimedScope | undefined;
  readonly queue: string;
  readonly cpuStart: number = performance.now();
  cpuTime = 0;
  /** The queries at its two ends, and the labels that were open before it. */
  startQuery = -1;
  endQuery = -1;
  readonly labels: number;
  start: number | undefined = undefined;
  length: number | undefined = undefined;

  readonly #timer: ScopeTimer;

  constructor(timer: ScopeTimer, name: string, queue: string, labels: number) {
    this.name = name;
    this.parent = timer.open;
    this.queue = queue;
    this.labels = labels;
    this.#timer = timer;
  }

  get gpuStart(): number | undefined {
    return this.#timer.collect(), this.start;
  }

  get gpuTime(): number | undefined {
    return this.#timer.collect(), this.length;
  }

  [Symbol.dispose](): void {
    this.#timer.end(this);
  }
}

/**
 * The scopes of one recording at a time. The GPU copies their timestamps out itself, since some drivers answer
 * `vkGetQueryPoolResults` only once they are idle.
 */
export class ScopeTimer implements Disposable {
  /** The innermost scope that has not ended. */
  open: TimedScope | undefined = undefined;
  readonly scopes: TimedScope[] = [];
  /** Ends a scope, unless it has ended or is of an earlier recording. */
  readonly end: (scope: TimedScope) => void;

  readonly #device: BufferHost;
  readonly #bits: number;
  readonly #chunks: Chunk[] = [];
  #used = 0;
  #token: Token | undefined = undefined;

  /** `bits` is how many of a timestamp's count, or 0 where nothing can be measured. */
  constructor(device: BufferHost, bits: number, end: (scope: TimedScope) => void) {
    this.end = end;
    this.#device = device;
    this.#bits = bits;
  }

  get isUsed(): boolean {
    return this.#used > 0;
  }

  /** Starts afresh, as the latest submit is over. */
  restart(): void {
    this.collect();
    this.open = undefined;
    while (this.scopes.length > 0) this.scopes.pop(); // Unlike a new length, this keeps the room.
    for (let index = 0; index < this.#chunks.length; index++) this.#chunks[index].isWritten.fill(0);
    this.#used = 0;
  }

  /** Records a timestamp for an end of a scope. With multiview it takes a query for each view. */
  stamp(commands: Handle<"CommandBuffer">, scope: TimedScope, views: number): void {
    if (this.#bits === 0) return;
    const device = this.#device;
    const first = this.#used % CHUNK + views > CHUNK ? Math.ceil(this.#used / CHUNK) * CHUNK : this.#used;
    const { pool, isWritten } = this.#chunks[Math.floor(first / CHUNK)] ??= this.#createChunk();
    device.vk.cmdWriteTimestamp2(commands, PipelineStage2.ALL_COMMANDS, pool.handleOn(device), first % CHUNK);
    isWritten[first % CHUNK] = 1;
    if (scope.startQuery < 0) scope.startQuery = first;
    else scope.endQuery = first;
    this.#used = first + views;
  }

  /** Records what must run before the recording, since it may have no place for that outside a pass. */
  reset(commands: Handle<"CommandBuffer">): void {
    const device = this.#device;
    for (let index = 0; index * CHUNK < this.#used; index++) {
      device.vk.cmdResetQueryPool(commands, this.#chunks[index].pool.handleOn(device), 0, CHUNK);
    }
  }

  /** Records the copies of the timestamps, in runs, as a query that was skipped would be waited for in vain. */
  copyOut(commands: Handle<"CommandBuffer">): void {
    const device = this.#device, flags = QueryResult["64"] | QueryResult.WAIT;
    for (const { pool, buffer, isWritten } of this.#chunks) {
      for (let first = isWritten.indexOf(1), end; first >= 0; first = isWritten.indexOf(1, end)) {
        for (end = first + 1; end < CHUNK && isWritten[end];) end++;
        const from = pool.handleOn(device), to = buffer.handleOn(device);
        device.vk.cmdCopyQueryPoolResults(commands, from, first, end - first, to, first * 8, 8, flags);
      }
    }
  }

  /** Takes note of a submit of the recording. */
  start(token: Token): void {
    if (this.scopes.length === 0) return;
    if (this.#token === undefined) watchOf(this.#device).running.push(this);
    this.#token = token;
  }

  /** Gives the scopes their times and tells the listeners, if the submit has finished since. */
  collect(): void {
    const device = this.#device, watch = watchOf(device), { listeners } = watch;
    if (this.#token === undefined || device.disposed || device.lifetimes.closing || !this.#token.done) return;
    this.#token = undefined;
    watch.forget(this);
    for (let index = 0; index < this.#chunks.length; index++) this.#chunks[index].buffer.invalidate();
    const millisecondsPerTick = device.limits.timestampPeriod / 1e6;
    for (let index = 0; index < this.scopes.length; index++) this.#time(this.scopes[index], millisecondsPerTick);
    if (listeners.size === 0) return;
    for (const scope of this.scopes) for (const listener of listeners) listener(scope);
  }

  [Symbol.dispose](): void {
    try {
      this.collect();
    } finally {
      this.#token = undefined;
      watchOf(this.#device).forget(this);
      for (const { pool, buffer } of this.#chunks.splice(0)) for (const one of [pool, buffer]) one[Symbol.dispose]();
    }
  }

  /** The bits of a timestamp beyond the valid ones are zero. */
  #time(scope: TimedScope, millisecondsPerTick: number): void {
    const { startQuery, endQuery } = scope;
    if (endQuery < 0) return;
    const starts = this.#chunks[startQuery / CHUNK | 0].words, start = startQuery % CHUNK * 2;
    const ends = this.#chunks[endQuery / CHUNK | 0].words, end = endQuery % CHUNK * 2;
    const ticks = (ends[end + 1] - starts[start + 1]) * 2 ** 32 + (ends[end] - starts[start]);
    scope.start = (starts[start + 1] * 2 ** 32 + starts[start]) * millisecondsPerTick;
    // The counter may have wrapped round.
    scope.length = (ticks < 0 ? ticks + 2 ** this.#bits : ticks) * millisecondsPerTick;
  }

  #createChunk(): Chunk {
    const device = this.#device, { lifetimes } = device;
    using rollback = new DisposableStack();
    const pool = rollback.use(new QueryPool(device, { name: "scopes", type: QueryType.TIMESTAMP, count: CHUNK }));
    const buffer = new Buffer(device, { name: "scopes", size: CHUNK * 8, intent: "readback" });
    rollback.move();
    const words = new Uint32Array(buffer.mapped), isWritten = new Uint8Array(CHUNK);
    return { pool: lifetimes.own(pool), buffer: lifetimes.own(buffer), words, isWritten };
  }
}
