/** Memory for data that one command buffer reads once: uniforms, UI vertices, instances. */

import * as arena from "../../ffi/arena.ts";
import { Buffer, type BufferHost, type BufferRange, type Bytes } from "../resources/buffer.ts";
import { asSmall } from "../checks.ts";
import { BufferUsage } from "../generated/constants.ts";
import { trackOf } from "../resources/resource.ts";

const FIRST_SIZE = 64 << 10;
const USAGE = BufferUsage.UNIFORM_BUFFER | BufferUsage.STORAGE_BUFFER | BufferUsage.VERTEX_BUFFER |
  BufferUsage.INDEX_BUFFER | BufferUsage.INDIRECT_BUFFER;

/** A part of a mapped buffer that lasts until its command buffer has run. It needs no flush and no barrier. */
export class TransientRange implements BufferRange {
  /** The buffer that it is part of. */
  readonly buffer: Buffer;
  /** Where it starts. */
  readonly offset: number;
  /** Its length in bytes. */
  readonly size: number;

  /** @ignore @internal */
  constructor(buffer: Buffer, offset: number, size: number) {
    this.buffer = buffer;
    this.offset = offset;
    this.size = size;
  }

  /** Where shaders find it. */
  get address(): bigint {
    return this.buffer.address + BigInt(this.offset);
  }

  /** Its bytes, to fill in before the submit. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.buffer.mapped, this.offset, this.size);
  }
}

/** Hands out one buffer from start to end, and a larger one when that is full. */
export class TransientMemory {
  /** The buffer of the latest allocation. */
  buffer!: Buffer;
  /** All of that buffer. */
  view!: DataView;

  readonly #device: BufferHost;
  readonly #alignment: number;
  readonly #outgrown: Buffer[] = [];
  #used = 0;

  constructor(device: BufferHost) {
    const { minUniformBufferOffsetAlignment, minStorageBufferOffsetAlignment } = device.limits;
    this.#device = device;
    this.#alignment = Math.max(16, minUniformBufferOffsetAlignment, minStorageBufferOffsetAlignment);
  }

  /** The offset of `size` bytes in {@linkcode buffer}. */
  allocate(size: number): number {
    let offset = asSmall(Math.ceil(this.#used / this.#alignment) * this.#alignment);
    if (this.buffer === undefined || offset + size > this.buffer.size) {
      this.#grow(size);
      offset = 0;
    }
    this.#used = offset + size;
    return offset;
  }

  /** A range of a size, or with a copy of bytes. */
  range(contents: Bytes | number): TransientRange {
    const size = typeof contents === "number" ? contents : contents.byteLength;
    const offset = this.allocate(size);
    const range = new TransientRange(this.buffer, offset, size);
    if (typeof contents !== "number") range.bytes.set(arena.bytesOf(contents));
    return range;
  }

  /** Makes all that was written available to the GPU. */
  flush(): void {
    for (let index = 0; index < this.#outgrown.length; index++) this.#outgrown[index].flush();
    if (this.#used > 0) this.buffer.flush(0, this.#used);
  }

  /** Starts again, once the GPU has finished. Only the largest buffer is kept. */
  reset(): void {
    while (this.#outgrown.length > 0) this.#outgrown.pop()![Symbol.dispose]();
    this.#used = 0;
  }

  #grow(size: number): void {
    const device = this.#device;
    const forBuilds = device.has("accelerationStructure")
      ? BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR
      : 0;
    const buffer = new Buffer(device, {
      name: "transient data",
      size: Math.max(size, this.buffer ? this.buffer.size * 2 : FIRST_SIZE),
      usage: USAGE | forBuilds,
      intent: "dynamic",
      alignment: this.#alignment,
    });
    // The host only writes it, so no recording need end with a barrier for it.
    trackOf(buffer).isMapped = false;
    if (this.buffer) this.#outgrown.push(this.buffer);
    this.buffer = device.lifetimes.own(buffer);
    this.view = new DataView(buffer.mapped);
  }
}
