/** Uploads and readbacks: which queue copies, and how the bytes pass through staging memory. */

import * as arena from "../../ffi/arena.ts";
import { LapilliError, UsageError } from "../../ffi/errors.ts";
import type { Buffer, BufferHost, Bytes } from "../../vk/buffer.ts";
import { checkWhole, describe } from "../../vk/checks.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { ImageAspect } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/image.ts";
import type { Region } from "../../vk/image_region.ts";
import type { Queue } from "../../vk/queue.ts";
import { Token } from "../../vk/timeline.ts";
import { Use } from "../../vk/uses.ts";
import { Passage, submittedState } from "./passage.ts";
import { fitsGranularity, type ImagePiece, type Piece, splitBytes, splitRegion } from "./pieces.ts";
import { Staging, type StagingRange } from "./staging.ts";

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
  readonly queue: Queue;
  readonly pieces: readonly P[];
  /** What offsets in staging must be a multiple of. */
  readonly alignment: number;
  copy(cmd: CommandBuffer, staging: StagingRange, piece: P): void;
}

const MODES: readonly TransferMode[] = ["blocking", "queue", "async"];
/** Any offset would do for a buffer, but aligned ones copy faster. */
const BUFFER_ALIGNMENT = 64;

/** A context's uploads and readbacks, as `gpu.transfers`. They start at `write()`, `read()` and the `data` options. */
export class Transfers {
  /** The most bytes of staging memory that it takes. */
  readonly stagingLimit: number;

  readonly #device: BufferHost;
  readonly #graphics: Queue;
  readonly #transfer: Queue;
  readonly #queues: readonly Queue[];
  readonly #uploads: Staging;
  readonly #readbacks: Staging;
  #mode: TransferMode = "queue";

  /** @ignore @internal */
  constructor(device: BufferHost, queues: { graphics: Queue; transfer: Queue }, options: TransferOptions = {}) {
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
  }

  /** The mode that was asked for. It may be changed at any time. */
  get mode(): TransferMode {
    return this.#mode;
  }

  set mode(mode: TransferMode) {
    if (!MODES.includes(mode)) {
      throw new UsageError(`The transfer mode must be "blocking", "queue" or "async", but is ${describe(mode)}.`);
    }
    this.#mode = mode;
  }

  /** The mode in use: `"queue"` in place of `"async"` where the device has no second queue to copy on. */
  get effectiveMode(): TransferMode {
    return this.#mode === "async" && this.#transfer === this.#graphics ? "queue" : this.#mode;
  }

  /** The bytes of staging memory that it holds now. */
  get stagingBytes(): number {
    return this.#uploads.size + this.#readbacks.size;
  }

  /** Gives back the staging memory that no transfer is using, as after loading a scene. */
  trim(): void {
    this.#uploads.trim();
    this.#readbacks.trim();
  }

  /** @ignore @internal */
  writeBuffer(buffer: Buffer, data: Bytes, offset: number): Token {
    if (data.byteLength === 0) return this.#graphics.timeline.at(0);
    const passage = new Passage(buffer, this.#queues);
    return this.#upload(data, {
      passage,
      queue: this.#uploadQueue(passage),
      pieces: splitBytes(data.byteLength, this.#uploads.pieceSize),
      alignment: BUFFER_ALIGNMENT,
      copy: (cmd, staging, { start }) => cmd.copyBuffer(staging, { buffer, offset: offset + start }),
    });
  }

  /** @ignore @internal */
  readBuffer(buffer: Buffer, offset: number, length: number): Token<ArrayBuffer> {
    if (length === 0) return this.#zeros(0);
    const passage = new Passage(buffer, this.#queues);
    return this.#readBack(buffer.label, length, {
      passage,
      queue: passage.home,
      pieces: splitBytes(length, this.#readbacks.pieceSize),
      alignment: BUFFER_ALIGNMENT,
      copy: (cmd, staging, { start, size }) => cmd.copyBuffer({ buffer, offset: offset + start, size }, staging),
    });
  }

  /** @ignore @internal */
  writeImage(image: Image, data: Bytes, region: Region, generateMipmaps: boolean): Token {
    const passage = new Passage(image, this.#queues);
    const pieces = splitRegion(image, region, this.#uploads.pieceSize);
    return this.#upload(data, {
      passage,
      queue: this.#ableQueue(this.#uploadQueue(passage), image, pieces),
      pieces,
      alignment: texelAlignment(region),
      copy: (cmd, staging, piece) => cmd.copyBufferToImage(staging, image, piece.region),
    }, generateMipmaps && image.mipLevels > 1 ? image : undefined);
  }

  /** @ignore @internal */
  readImage(image: Image, region: Region): Token<ArrayBuffer> {
    if (submittedState(image).state.use === Use.NONE) return this.#zeros(region.byteLength);
    const passage = new Passage(image, this.#queues);
    const pieces = splitRegion(image, region, this.#readbacks.pieceSize);
    return this.#readBack(image.label, region.byteLength, {
      passage,
      queue: this.#ableQueue(passage.home, image, pieces),
      pieces,
      alignment: texelAlignment(region),
      copy: (cmd, staging, piece) => cmd.copyImageToBuffer(image, staging, piece.region),
    });
  }

  /** @ignore @internal Saves the bytes of readbacks that nobody has awaited yet, as the context is about to go. */
  close(): void {
    try {
      this.#readbacks.collect();
    } catch {
      // Disposal must go on. A readback that this leaves incomplete says so when it is awaited.
    }
  }

  /** A resource in use must wait for the queues, and they for it, so another queue would gain nothing. */
  #uploadQueue({ isNew, home }: Passage): Queue {
    return isNew && this.#mode === "async" ? this.#transfer : home;
  }

  /** Only a graphics queue is sure to copy depth, stencil, and any box of texels. */
  #ableQueue(wanted: Queue, image: Image, pieces: readonly ImagePiece[]): Queue {
    const isAble = wanted === this.#graphics || image.aspect === ImageAspect.COLOR &&
        pieces.every(({ region }) => fitsGranularity(image, region, wanted.minImageTransferGranularity));
    return isAble ? wanted : this.#graphics;
  }

  #upload<P extends Piece>(data: Bytes, plan: Plan<P>, mipmapped?: Image): Token {
    const { passage, queue, pieces, alignment, copy } = plan, bytes = arena.bytesOf(data);
    let copied!: Token;
    const last = this.#run(passage, () => {
      for (const piece of pieces) {
        passage.submit();
        const range = this.#uploads.take(piece.size, alignment);
        bytesIn(range).set(bytes.subarray(piece.start, piece.start + piece.size));
        range.buffer.flush(range.offset, range.size);
        copy(passage.on(queue, Use.TRANSFER_DST), range, piece);
        passage.whenSubmitted((token) => this.#uploads.hold(range, copied = token));
      }
      if (mipmapped) passage.on(this.#graphics, Use.TRANSFER_DST).generateMipmaps(mipmapped);
    });
    // An acquire stands in line behind the frames in flight, and nobody need wait for that.
    return mipmapped ? last : copied;
  }

  #readBack<P extends Piece>(label: string, length: number, plan: Plan<P>): Token<ArrayBuffer> {
    const { passage, queue, pieces, alignment, copy } = plan, bytes = new Uint8Array(length);
    let missing = pieces.length;
    const { timeline, value } = this.#run(passage, () => {
      for (const piece of pieces) {
        passage.submit();
        const range = this.#readbacks.take(piece.size, alignment);
        copy(passage.on(queue, Use.TRANSFER_SRC), range, piece);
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
      if (missing === 0) return bytes.buffer;
      throw new LapilliError(`The readback of ${label} was lost: the device failed as its context was disposed.`);
    });
  }

  #run(passage: Passage, record: () => void): Token {
    if (this.#mode !== "blocking") return passage.run(record);
    // vkDeviceWaitIdle has no time limit, so the waits that have one come first.
    for (const queue of this.#queues) queue.submitted.wait();
    this.#device.vk.deviceWaitIdle(this.#device.handle);
    const token = passage.run(record);
    token.wait();
    return token;
  }

  #zeros(length: number): Token<ArrayBuffer> {
    const bytes = new ArrayBuffer(length);
    return new Token(this.#graphics.timeline, 0, "a readback", () => bytes);
  }
}

function bytesIn({ buffer, offset, size }: StagingRange): Uint8Array {
  return new Uint8Array(buffer.mapped, offset, size);
}

/** Texels start at a multiple of their size, which may be 3, and on a transfer queue at a multiple of 4 as well. */
function texelAlignment({ blockBytes }: Region): number {
  return 4 * blockBytes;
}
