/**
 * A read that is larger than the staging memory. It goes on by itself, a piece at a time, while the program does.
 *
 * It must still give the bytes as they were when it was asked for. So when the program submits something, or disposes the
 * resource, all that is left is first copied to buffers of the read's own, and then taken from those a piece at a time.
 */

import { LapilliError } from "../../ffi/errors.ts";
import { Buffer, type BufferHost } from "../../vk/resources/buffer.ts";
import { Token } from "../../vk/timeline.ts";
import { forgetStandingRead, secureStandingRead, setStandingRead } from "../../vk/tracking/standing_read.ts";
import type { Track } from "../../vk/tracking/track.ts";
import { OutOfMemoryError } from "../memory/out_of_memory.ts";
import type { Piece } from "./pieces.ts";
import { bytesIn, type Staging, type StagingRange } from "./staging.ts";

/** A piece, and where the GPU is to put it. */
export interface Part<P extends Piece = Piece> {
  readonly piece: P;
  readonly range: StagingRange;
}

/** What is read, and how. */
export interface Source<P extends Piece> {
  readonly device: BufferHost;
  readonly track: Track;
  readonly label: string;
  readonly pieces: readonly P[];
  /** What offsets in staging must be a multiple of. */
  readonly alignment: number;
  /** Submits copies of pieces. */
  copy(parts: readonly Part<P>[]): Token;
}

/** One for the GPU to fill while the host empties the other. */
const PIECES_IN_FLIGHT = 2;
/** The size of the read's own buffers. Each goes as soon as it has been emptied. */
const SPILL_BYTES = 64 << 20;

export class LongRead<P extends Piece> {
  readonly device: BufferHost;
  readonly track: Track;
  /** Called once it is over. */
  onEnd = (): unknown => undefined;

  readonly #source: Source<P>;
  readonly #staging: Staging;
  readonly #bytes: Uint8Array;
  /** The parts that have been submitted and not yet taken, oldest first. */
  readonly #underWay = new Map<Part<P>, Token>();
  /** The read's own buffers, with the number of parts that are left in each. */
  readonly #spills = new Map<Buffer, number>();
  #submitted = 0;
  #failure: { error: unknown } | undefined;
  #running: Promise<void> | undefined;

  /** Submits the first pieces, to be copied to `bytes`. */
  constructor(source: Source<P>, staging: Staging, bytes: Uint8Array) {
    const { track } = source;
    this.device = source.device;
    this.track = track;
    this.#source = source;
    this.#staging = staging;
    this.#bytes = bytes;
    this.#submitMore(PIECES_IN_FLIGHT);
    // Raw commands, the host and the display could change it without our hearing of it.
    if (track.isExposed || track.isMapped || track.loan) secureStandingRead(track);
  }

  /** Whether nothing more is to be done, as it is complete or has failed. */
  get isOver(): boolean {
    return this.#failure !== undefined || (this.#underWay.size === 0 && this.#isAllSubmitted);
  }

  /** The token for the program. The read goes on whether that is awaited or not. */
  start<Value>(result: Value): Token<Value> {
    const finish = () => {
      if (this.#failure) throw this.#failure.error;
      return result;
    };
    const token = new LongReadToken(this, this.#oldest!, `the readback of ${this.#source.label}`, finish);
    queueMicrotask(() => this.run().catch(() => {}));
    return token;
  }

  /** Takes a piece that has arrived, and asks for the next. */
  step(): void {
    if (this.isOver) return;
    this.#staging.collect();
    const [part] = this.#underWay.keys();
    if (part && this.#spills.has(part.range.buffer) && this.#oldest!.done) this.#take(part);
    this.#failOn(() => this.#submitMore(PIECES_IN_FLIGHT));
  }

  /** Resolves when it is over. It rejects if the GPU is late, and may then be called again. */
  run(): Promise<void> {
    return this.#running ??= (async () => {
      for (; !this.isOver; this.step()) await this.#oldest;
    })().finally(() => this.#running = undefined);
  }

  /** Blocks until it is over. */
  wait(): void {
    for (; !this.isOver; this.step()) this.#oldest?.wait();
  }

  /** Takes all that has arrived, as the context is about to go. */
  close(): void {
    for (const [part, token] of this.#underWay) if (token.done) this.#take(part);
  }

  /** Fails, unless it is complete. */
  abandon(): void {
    if (!this.isOver) this.#failure = { error: lostReadback(this.#source.label) };
  }

  secure(): void {
    this.#failOn(() => {
      try {
        while (!this.#isAllSubmitted) this.#spillSome();
      } catch (error) {
        if (!(error instanceof OutOfMemoryError)) throw error;
        // Then the rest must pass through staging now, and the program waits for that.
        this.#submitMore(Infinity);
      }
    });
  }

  get #isAllSubmitted(): boolean {
    return this.#submitted === this.#source.pieces.length;
  }

  get #oldest(): Token | undefined {
    return this.#underWay.values().next().value;
  }

  #submitMore(most: number): void {
    const { pieces, alignment, copy } = this.#source;
    forgetStandingRead(this);
    for (let room = most - this.#underWay.size; room > 0 && !this.#isAllSubmitted; room--) {
      // Another read's copies would take the range from under this one.
      secureStandingRead();
      const piece = pieces[this.#submitted], part = { piece, range: this.#staging.take(piece.size, alignment) };
      const token = copy([part]);
      this.#submitted++;
      this.#underWay.set(part, token);
      this.#staging.hold(part.range, token, () => this.#take(part));
    }
    if (!this.#isAllSubmitted) setStandingRead(this);
  }

  #spillSome(): void {
    const { pieces, alignment, copy, device } = this.#source, places: [P, number][] = [];
    let size = 0;
    for (let index = this.#submitted; index < pieces.length && size < SPILL_BYTES; index++) {
      const offset = Math.ceil(size / alignment) * alignment;
      places.push([pieces[index], offset]);
      size = offset + pieces[index].size;
    }
    const options = { name: "long readback", size, intent: "readback", dedicated: true, concurrent: true } as const;
    const buffer = device.lifetimes.own(new Buffer(device, options));
    this.#spills.set(buffer, places.length);
    const parts = places.map(([piece, offset]) => ({ piece, range: { buffer, offset, size: piece.size } }));
    const token = copy(parts);
    this.#submitted += parts.length;
    for (const part of parts) this.#underWay.set(part, token);
  }

  #take(part: Part<P>): void {
    if (!this.#underWay.has(part)) return;
    const { range, piece } = part, left = this.#spills.get(range.buffer);
    range.buffer.invalidate(range.offset, range.size);
    this.#bytes.set(bytesIn(range), piece.start);
    this.#underWay.delete(part);
    if (left !== undefined) this.#spills.set(range.buffer, left - 1);
    if (left === 1) range.buffer[Symbol.dispose]();
    if (this.isOver) this.onEnd();
  }

  /** A copy that could not be submitted in its turn cannot be made up for. */
  #failOn(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#failure = { error };
      for (const buffer of this.#spills.keys()) buffer[Symbol.dispose]();
      this.onEnd();
    }
  }
}

export function lostReadback(label: string): LapilliError {
  return new LapilliError(`The readback of ${label} was lost: the device failed as its context was disposed.`);
}

/** To the GPU it stands for the first piece: whatever is submitted later comes after the rest anyway. */
class LongReadToken<Value> extends Token<Value> {
  readonly #read: LongRead<Piece>;
  readonly #finish: () => Value;

  constructor(read: LongRead<Piece>, { timeline, value }: Token, what: string, finish: () => Value) {
    super(timeline, value, what, finish);
    this.#read = read;
    this.#finish = finish;
  }

  override get done(): boolean {
    this.#read.step();
    return this.#read.isOver;
  }

  override wait(): Value {
    this.#read.wait();
    return this.#finish();
  }

  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this.#read.run().then(this.#finish).then(onFulfilled, onRejected);
  }
}
