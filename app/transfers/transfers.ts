/** Uploads and readbacks: which queue copies, and how the bytes pass through staging memory. */

import * as arena from "../../ffi/arena.ts";
import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { type Buffer, BUFFER_CARRIERS, type BufferHost, type Bytes } from "../../vk/resources/buffer.ts";
import { checkWhole, describe } from "../../vk/checks.ts";
import { copyBuffer, READ, WRITE } from "../../vk/commands/buffer_copies.ts";
import { copyBufferToImage, copyImageToBuffer, generateMipmaps } from "../../vk/commands/image_copies.ts";
import type { Lane } from "../../vk/commands/lane.ts";
import type { Recording } from "../../vk/commands/recording.ts";
import { ImageAspect, QueueFlags } from "../../vk/generated/constants.ts";
import { type Image, IMAGE_CARRIERS } from "../../vk/resources/image.ts";
import { fitsGranularity, isWholeLevel, type Region } from "../../vk/resources/image_region.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import { isHeldUp, Token } from "../../vk/timeline.ts";
import { isBlank } from "../../vk/tracking/track.ts";
import { LongRead, lostReadback, type Part } from "./long_read.ts";
import { Passage } from "./passage.ts";
import { type ImagePiece, type Piece, splitBytes, splitRegion } from "./pieces.ts";
import { bytesIn, Staging, type StagingRange } from "./staging.ts";

/**
 * How transfers run. The results and their order are the same in each.
 *
 * - `"blocking"`: wait for the device, copy, and wait again.
 * - `"queue"`: copy on the queue that owns the resource, ahead of its next submit, and return at once.
 * - `"async"`: the same, but a new resource is filled on the transfer queue, beside the frames in flight.
 */
export type TransferMode = "blocking" | "queue" | "async";

/** How a context uploads and reads back. */
export interface TransferOptions {
  /** The mode to start in. Default: `"queue"`. */
  mode?: TransferMode;
  /** The most bytes of staging memory, half for uploads and half for readbacks. At least 4 KiB. Default: 64 MiB. */
  stagingLimit?: number;
}

/** One transfer, cut up, and the queue that is to copy it. */
interface Plan<P extends Piece> {
  readonly passage: Passage;
  readonly queue: Lane;
  readonly pieces: readonly P[];
  /** What offsets in staging must be a multiple of. */
  readonly alignment: number;
  copy(recording: Recording, staging: StagingRange, piece: P): void;
}

const MODES: readonly TransferMode[] = ["blocking", "queue", "async"];
/** Any offset would do for a buffer, but aligned ones copy faster. */
const BUFFER_ALIGNMENT = 64;

/** A context's uploads and readbacks, as `gpu.transfers`. They start at `write()`, `read()` and the `data` options. */
export interface Transfers {
  /** The most bytes of staging memory that it takes. */
  readonly stagingLimit: number;
  /** The mode that was asked for. It may be changed at any time. */
  mode: TransferMode;
  /** The mode in use: `"queue"` in place of `"async"` where the device has no second queue to copy on. */
  readonly effectiveMode: TransferMode;
  /** The bytes of staging memory that it holds now. */
  readonly stagingBytes: number;
  /** Gives back the staging memory that no transfer is using, as after loading a scene. */
  trim(): void;
}

/** Carries out a context's transfers. Programs know it only as {@linkcode Transfers}. */
export class Carrier implements Transfers {
  readonly stagingLimit: number;

  readonly #device: BufferHost;
  readonly #graphics: Lane;
  readonly #transfer: Lane;
  readonly #queues: readonly Lane[];
  readonly #uploads: Staging;
  readonly #readbacks: Staging;
  readonly #longReads = new Set<LongRead<Piece>>();
  #mode: TransferMode = "queue";

  constructor(device: BufferHost, queues: { graphics: Lane; transfer: Lane }, options: TransferOptions = {}) {
    const { mode = "queue", stagingLimit = 64 << 20 } = options;
    checkWhole("The stagingLimit", stagingLimit, 4096, 2 ** 34);
    this.stagingLimit = stagingLimit;
    this.mode = mode;
    this.#device = device;
    this.#graphics = queues.graphics;
    this.#transfer = queues.transfer;
    this.#queues = [...new Set([queues.graphics, ...Object.values(queues)])];
    this.#uploads = new Staging(device, "upload", stagingLimit / 2);
    this.#readbacks = new Staging(device, "readback", stagingLimit / 2);
    BUFFER_CARRIERS.set(device, this);
    IMAGE_CARRIERS.set(device, this);
  }

  get mode(): TransferMode {
    return this.#mode;
  }

  set mode(mode: TransferMode) {
    if (!MODES.includes(mode)) {
      throw new UsageError(`The transfer mode must be "blocking", "queue" or "async", but is ${describe(mode)}.`);
    }
    this.#mode = mode;
  }

  get effectiveMode(): TransferMode {
    return this.#mode === "async" && this.#transfer === this.#graphics ? "queue" : this.#mode;
  }

  get stagingBytes(): number {
    return this.#uploads.size + this.#readbacks.size;
  }

  trim(): void {
    this.#uploads.trim();
    this.#readbacks.trim();
  }

  writeBuffer(buffer: Buffer, data: Bytes, offset: number): Token {
    if (data.byteLength === 0) return this.#graphics.timeline.at(0);
    const passage = new Passage(buffer, this.#queues);
    return this.#upload({
      passage,
      queue: this.#uploadQueue(passage),
      pieces: splitBytes(data.byteLength, this.#uploads.pieceSize).map((piece) => ({ ...piece, data })),
      alignment: BUFFER_ALIGNMENT,
      copy: (recording, staging, { start }) => copyBuffer(recording, staging, { buffer, offset: offset + start }),
    });
  }

  readBuffer<Value>(buffer: Buffer, offset: number, length: number, as: (bytes: ArrayBuffer) => Value): Token<Value> {
    if (length === 0) return this.#ready(as(new ArrayBuffer(0)));
    const passage = new Passage(buffer, this.#queues);
    return this.#readBack(buffer, length, as, {
      passage,
      queue: passage.home,
      pieces: splitBytes(length, this.#readbacks.pieceSize),
      alignment: BUFFER_ALIGNMENT,
      copy: (recording, staging, { start, size }) =>
        copyBuffer(recording, { buffer, offset: offset + start, size }, staging),
    });
  }

  writeImage(image: Image, parts: readonly (readonly [Bytes, Region])[], withMipmaps: boolean): Token {
    const passage = new Passage(image, this.#queues), { mipLevels, layers, aspect } = image;
    const pieces = parts.flatMap(([data, region]) =>
      splitRegion(image, region, this.#uploads.pieceSize).map((piece) => ({ ...piece, data }))
    );
    const isAll = (region: Region) =>
      isWholeLevel(image, region) && region.layers === layers && region.aspect === aspect;
    // Where nothing of a new image stays, it need not be filled with zeros first.
    const discards = isBlank(trackOf(image)) && parts.every(([, region]) => isAll(region)) &&
      (parts.length === mipLevels || (withMipmaps && parts[0][1].mipLevel === 0));
    return this.#upload(
      {
        passage,
        queue: this.#ableQueue(this.#uploadQueue(passage), image, pieces, true),
        pieces,
        alignment: texelAlignment(parts[0][1]),
        copy: (recording, staging, piece) => copyBufferToImage(recording, staging, image, piece.region),
      },
      discards,
      withMipmaps && mipLevels > 1 ? image : undefined,
    );
  }

  readImage(image: Image, region: Region): Token<ArrayBuffer> {
    const passage = new Passage(image, this.#queues);
    if (isBlank(trackOf(image))) return this.#ready(new ArrayBuffer(region.byteLength));
    const pieces = splitRegion(image, region, this.#readbacks.pieceSize);
    return this.#readBack(image, region.byteLength, (bytes) => bytes, {
      passage,
      queue: this.#ableQueue(passage.home, image, pieces, false),
      pieces,
      alignment: texelAlignment(region),
      copy: (recording, staging, piece) => copyImageToBuffer(recording, image, staging, piece.region),
    });
  }

  /** Saves the bytes of readbacks that nobody has awaited yet, as the context is about to go. */
  close(): void {
    try {
      this.#readbacks.collect();
      for (const read of this.#longReads) read.close();
    } catch {
      // Disposal must go on. A readback that this leaves incomplete says so when it is awaited.
    }
    for (const read of this.#longReads) read.abandon();
  }

  /** A resource in use must wait for the queues, and they for it, so another queue would gain nothing. */
  #uploadQueue({ isNew, home }: Passage): Lane {
    return isNew && this.#mode === "async" ? this.#transfer : home;
  }

  /** Only a graphics queue is sure to copy depth, stencil, and any box of texels. */
  #ableQueue(wanted: Lane, image: Image, pieces: readonly ImagePiece[], writes: boolean): Lane {
    if (writes && image.aspect !== ImageAspect.COLOR && (this.#graphics.flags & QueueFlags.GRAPHICS) === 0) {
      throw new UnsupportedError(
        `${image.label} cannot be written: only a graphics queue copies to depth or stencil, and "${this.#device.name}" has none.`,
      );
    }
    const isAble = wanted === this.#graphics || image.aspect === ImageAspect.COLOR &&
        pieces.every(({ region }) => fitsGranularity(image, region, wanted.granularity));
    return isAble ? wanted : this.#graphics;
  }

  #upload<P extends Piece & { data: Bytes }>(plan: Plan<P>, discards = false, mipmapped?: Image): Token {
    const { passage, queue, pieces, alignment, copy } = plan;
    let copied!: Token;
    const last = this.#run(passage, () => {
      for (const piece of pieces) {
        passage.submit();
        const range = this.#uploads.take(piece.size, alignment);
        bytesIn(range).set(arena.bytesOf(piece.data).subarray(piece.start, piece.start + piece.size));
        range.buffer.flush(range.offset, range.size);
        copy(passage.on(queue, WRITE, discards && piece === pieces[0]), range, piece);
        passage.whenSubmitted((token) => this.#uploads.hold(range, copied = token));
      }
      if (mipmapped) generateMipmaps(passage.on(this.#graphics, WRITE), mipmapped);
    });
    // An acquire stands in line behind the frames in flight, and nobody need wait for that.
    return mipmapped ? last : copied;
  }

  #readBack<P extends Piece, Value>(
    resource: Buffer | Image,
    length: number,
    as: (bytes: ArrayBuffer) => Value,
    plan: Plan<P>,
  ): Token<Value> {
    const { passage, queue, pieces, alignment, copy } = plan, bytes = new Uint8Array(length);
    const result = as(bytes.buffer);
    if (length > this.stagingLimit / 2 && !this.#blocks()) return this.#readLong(resource, plan, bytes).start(result);
    const { label } = resource;
    let missing = pieces.length;
    const { timeline, value } = this.#run(passage, () => {
      for (const piece of pieces) {
        passage.submit();
        const range = this.#readbacks.take(piece.size, alignment);
        copy(passage.on(queue, READ), range, piece);
        passage.whenSubmitted((token) =>
          this.#readbacks.hold(range, token, () => {
            range.buffer.invalidate(range.offset, range.size);
            bytes.set(bytesIn(range), piece.start);
            missing--;
          })
        );
      }
    });
    return new Token(timeline, value, `the readback of ${label}`, () => {
      if (missing > 0 && !this.#device.disposed) this.#readbacks.collect();
      if (missing === 0) return result;
      throw lostReadback(label);
    });
  }

  #readLong<P extends Piece>(resource: Buffer | Image, plan: Plan<P>, bytes: Uint8Array): LongRead<P> {
    const { queue, pieces, alignment } = plan;
    const copy = (parts: readonly Part<P>[]) => {
      const passage = new Passage(resource, this.#queues);
      return passage.run(() => parts.forEach(({ piece, range }) => plan.copy(passage.on(queue, READ), range, piece)));
    };
    const source = { device: this.#device, track: trackOf(resource), label: resource.label, pieces, alignment, copy };
    const read = new LongRead(source, this.#readbacks, bytes);
    this.#longReads.add(read);
    read.onEnd = () => this.#longReads.delete(read);
    return read;
  }

  /** Behind work that waits for the program, blocking would keep it from ever going on. */
  #blocks(): boolean {
    return this.#mode === "blocking" && !this.#queues.some(({ timeline }) => isHeldUp(timeline));
  }

  #run(passage: Passage, record: () => void): Token {
    if (!this.#blocks()) return passage.run(record);
    // vkDeviceWaitIdle has no time limit, so the waits that have one come first.
    for (const queue of this.#queues) queue.submitted.wait();
    this.#device.vk.deviceWaitIdle(this.#device.handle);
    const token = passage.run(record);
    token.wait();
    return token;
  }

  #ready<Value>(value: Value): Token<Value> {
    return new Token(this.#graphics.timeline, 0, "a readback", () => value);
  }
}

/** Texels start at a multiple of their size, which may be 3, and on a transfer queue at a multiple of 4 as well. */
function texelAlignment({ blockBytes }: Region): number {
  return 4 * blockBytes;
}
