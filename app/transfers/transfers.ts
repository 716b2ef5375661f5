/** Uploads and readbacks, through staging buffers on the graphics queue. */

import * as arena from "../../ffi/arena.ts";
import { Buffer, type BufferHost, type Bytes } from "../../vk/buffer.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { ImageUsage } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/image.ts";
import type { Region } from "../../vk/image_region.ts";
import type { Queue } from "../../vk/queue.ts";
import { Token } from "../../vk/timeline.ts";
import { Use } from "../../vk/uses.ts";

/** A context's uploads and readbacks, as `gpu.transfers`. */
export class Transfers {
  readonly #device: BufferHost;
  readonly #queue: Queue;

  /** @internal */
  constructor(device: BufferHost, queues: { graphics: Queue; transfer: Queue }) {
    this.#device = device;
    this.#queue = queues.graphics;
  }

  /** @internal */
  writeBuffer(buffer: Buffer, data: Bytes, offset: number): Token {
    return this.#upload(data, (cmd, staging) => cmd.copyBuffer(staging, { buffer, offset }));
  }

  /** @internal */
  readBuffer(buffer: Buffer, offset: number, size: number): Token<ArrayBuffer> {
    return this.#readBack(size, (cmd, staging) => cmd.copyBuffer({ buffer, offset, size }, staging));
  }

  /** @internal */
  writeImage(image: Image, data: Bytes, region: Region, generateMipmaps: boolean): Token {
    return this.#upload(data, (cmd, staging) => {
      cmd.barrier(image, Use.TRANSFER_DST);
      cmd.copyBufferToImage(staging, image, region);
      if (generateMipmaps) cmd.generateMipmaps(image);
      cmd.barrier(image, image.usage & ImageUsage.SAMPLED ? Use.ANY_SAMPLED : Use.GENERAL);
    });
  }

  /** @internal */
  readImage(image: Image, region: Region): Token<ArrayBuffer> {
    const { use } = image;
    return this.#readBack(region.byteLength, (cmd, staging) => {
      cmd.barrier(image, Use.TRANSFER_SRC);
      cmd.copyImageToBuffer(image, staging, region);
      if (use !== Use.NONE) cmd.barrier(image, use);
    });
  }

  #upload(data: Bytes, copy: (cmd: CommandBuffer, staging: Buffer) => void): Token {
    if (data.byteLength === 0) return this.#queue.timeline.at(0);
    using staging = new Buffer(this.#device, { name: "staging", data: arena.bytesOf(data), intent: "upload" });
    return this.#queue.submit((cmd) => {
      cmd.memoryBarrier(Use.GENERAL, Use.TRANSFER_DST);
      copy(cmd, staging);
      cmd.memoryBarrier(Use.TRANSFER_DST, Use.GENERAL);
    });
  }

  #readBack(size: number, copy: (cmd: CommandBuffer, staging: Buffer) => void): Token<ArrayBuffer> {
    using staging = new Buffer(this.#device, { name: "staging", size: size || 1, intent: "readback" });
    const token = this.#queue.submit((cmd) => {
      cmd.memoryBarrier(Use.GENERAL, Use.TRANSFER_SRC);
      copy(cmd, staging);
      cmd.memoryBarrier(Use.TRANSFER_SRC, Use.GENERAL);
      cmd.memoryBarrier(Use.TRANSFER_DST, Use.HOST_READ);
    });
    token.wait();
    staging.invalidate();
    const bytes = staging.mapped.slice(0, size);
    return new Token(token.timeline, token.value, "a readback", () => bytes);
  }
}
