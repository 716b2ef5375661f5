/** Mapped buffers that transfers in one direction pass through, used again as the GPU finishes with them. */

import { asSmall } from "../../vk/checks.ts";
import { Buffer, type BufferHost, type BufferRange } from "../../vk/resources/buffer.ts";
import { isHeldUp, type Timeline, type Token } from "../../vk/timeline.ts";
import { OutOfMemoryError } from "../memory/out_of_memory.ts";

/** Where one piece of a transfer lies. */
export type StagingRange = Required<BufferRange>;

/** A range that submitted work uses. */
interface Lease {
  readonly token: Token;
  /** Takes a readback's bytes out, before the range is used again. */
  readonly collect: (() => void) | undefined;
}

/** A buffer that is handed out from start to end, and starts again once all its leases are over. */
interface Chunk {
  readonly buffer: Buffer;
  readonly leases: Set<Lease>;
  used: number;
  /** Whether it was added beyond the limit, and goes once it is free. */
  readonly isExtra: boolean;
}

const isSpare = ({ isExtra, leases }: Chunk): boolean => isExtra && leases.size === 0;

const FIRST_CHUNK = 256 << 10;
/** Room for several pieces lets the host fill one while the GPU copies another. */
const PIECES = 8;
const MOST_EXTRA = 256 << 20;

export function bytesIn({ buffer, offset, size }: StagingRange): Uint8Array {
  return new Uint8Array(buffer.mapped, offset, size);
}

export class Staging {
  /** The most bytes that {@linkcode take} gives at once. */
  readonly pieceSize: number;

  readonly #device: BufferHost;
  readonly #intent: "upload" | "readback";
  readonly #limit: number;
  /** The one that was used longest ago comes first. */
  #chunks: Chunk[] = [];

  constructor(device: BufferHost, intent: "upload" | "readback", limit: number) {
    this.#device = device;
    this.#intent = intent;
    this.#limit = limit;
    this.pieceSize = asSmall(2 ** Math.floor(Math.log2(limit / PIECES)));
  }

  /** The bytes of all its buffers. */
  get size(): number {
    return this.#chunks.reduce((sum, { buffer }) => sum + buffer.size, 0);
  }

  /** Finds room, and waits for the GPU if there is none. It stays free unless {@linkcode hold} is the next call. */
  take(size: number, alignment: number): StagingRange {
    this.collect();
    const start = ({ used }: Chunk) => Math.ceil(used / alignment) * alignment;
    // The latest is the likeliest to be in the processor's cache.
    const chunk = this.#chunks.findLast((chunk) => start(chunk) + size <= chunk.buffer.size) ?? this.#makeRoom(size);
    return { buffer: chunk.buffer, offset: asSmall(start(chunk)), size: asSmall(size) };
  }

  /** Keeps a range until a submit is done, and then calls `collect`. */
  hold({ buffer, offset, size }: StagingRange, token: Token, collect?: () => void): void {
    const [chunk] = this.#chunks.splice(this.#chunks.findIndex((chunk) => chunk.buffer === buffer), 1);
    chunk.used = offset + size;
    chunk.leases.add({ token, collect });
    this.#chunks.push(chunk);
  }

  /** Ends the leases whose work is done. */
  collect(): void {
    let busy: Timeline | undefined;
    for (const chunk of this.#chunks) {
      // Leases of different queues end in any order. Each goes only once it is collected, so a failure loses nothing.
      for (const lease of chunk.leases) {
        const { timeline, value } = lease.token;
        // Asking a timeline once tells about all of its leases.
        if (!timeline.hasReached(value, timeline !== busy)) {
          busy = timeline;
          continue;
        }
        lease.collect?.();
        chunk.leases.delete(lease);
      }
      if (chunk.leases.size === 0) chunk.used = 0;
    }
    if (this.#chunks.some(isSpare)) this.#drop(isSpare);
  }

  /** Disposes the buffers that no work uses. */
  trim(): void {
    this.collect();
    this.#drop(({ leases }) => leases.size === 0);
  }

  #drop(isToGo: (chunk: Chunk) => boolean): void {
    for (const chunk of this.#chunks) if (isToGo(chunk)) chunk.buffer.destroyNow();
    this.#chunks = this.#chunks.filter(({ buffer }) => !buffer.disposed);
  }

  /** An empty chunk of at least `size` bytes: a new one while the limit allows, else the first to come free. */
  #makeRoom(size: number): Chunk {
    const largest = this.#chunks.reduce((most, { buffer }) => Math.max(most, buffer.size), 0);
    // Each is twice the last, so those smaller than a piece add up to less than one, and never crowd a full one out.
    const next = Math.min(Math.max(FIRST_CHUNK, 2 * largest, 2 ** Math.ceil(Math.log2(size))), this.pieceSize);
    const oldest = this.#chunks.find(({ buffer }) => buffer.size >= size);
    try {
      if (!oldest || this.size + next <= this.#limit) return this.#add(next);
    } catch (error) {
      if (!oldest || !(error instanceof OutOfMemoryError)) throw error;
    }
    // Work that waits for the program would never come free while the program waits here.
    if ([...oldest.leases].some(({ token }) => isHeldUp(token))) {
      return this.#add(Math.max(next, Math.min(this.size, MOST_EXTRA)), true);
    }
    for (const { token } of oldest.leases) token.wait();
    this.collect();
    return oldest.buffer.disposed ? this.#makeRoom(size) : oldest;
  }

  #add(size: number, isExtra = false): Chunk {
    const intent = this.#intent;
    // In a shared block, staging would make the allocator take more from the driver than the limit.
    const options = { name: `${intent} staging`, size, intent, dedicated: true, concurrent: true };
    const buffer = this.#device.lifetimes.own(new Buffer(this.#device, options));
    const chunk = { buffer, leases: new Set<Lease>(), used: 0, isExtra };
    this.#chunks.push(chunk);
    return chunk;
  }
}
