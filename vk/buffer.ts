/** Buffers. */

import * as arena from "../ffi/arena.ts";
import { UnsupportedError, UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import { checkBytes, checkWhole, describe, isWhole } from "./checks.ts";
import type { Device } from "./device.ts";
import { FixedStruct, write32 } from "./fixed_struct.ts";
import { formatInfo } from "./format.ts";
import { BufferUsage, Format, FormatFeature, ObjectType } from "./generated/constants.ts";
import type { BufferCreateInfo } from "./generated/types.ts";
import type { Allocation, MemoryIntent, MemorySource } from "./memory.ts";
import { nameOf } from "./registry.ts";
import { Resource, type ResourceOptions } from "./resource.ts";
import type { Token } from "./timeline.ts";
import { Use } from "./uses.ts";

/** Bytes: an `ArrayBuffer`, or any view of a part of one. */
export type Bytes = ArrayBufferView | ArrayBuffer;

/** How to create a {@linkcode Buffer}. */
export interface BufferOptions extends ResourceOptions {
  /** Its length in bytes. Default: that of `data`. */
  size?: number;
  /** Its first contents. They are there for every later submit, with no barrier. */
  data?: Bytes;
  /** What it is for. Copying and its device address are always allowed. */
  usage?: BufferUsage;
  /** Structs to extend the `VkBufferCreateInfo` with. */
  next?: BufferCreateInfo["next"];
}

/** A part of a buffer. */
export interface BufferRange {
  /** The buffer. */
  readonly buffer: Buffer;
  /** Where the part starts. Default: 0. */
  readonly offset?: number;
  /** Its length in bytes. Default: the rest of the buffer. */
  readonly size?: number;
}

/** What a buffer needs of its context. The ranges have been checked. @internal */
export interface BufferHost extends Device {
  readonly memory: MemorySource;
  readonly transfers: {
    writeBuffer(buffer: Buffer, data: Bytes, offset: number): Token;
    readBuffer(buffer: Buffer, offset: number, size: number): Token<ArrayBuffer>;
  };
}

const ALWAYS = BufferUsage.TRANSFER_SRC | BufferUsage.TRANSFER_DST | BufferUsage.SHADER_DEVICE_ADDRESS;
/** Every device allows buffers of this size. */
const SURELY_ALLOWED = 2 ** 30;
const INFO = new FixedStruct("BufferCreateInfo");

/** A range of GPU memory that holds bytes. */
export class Buffer extends Resource<"Buffer"> {
  /** Its length in bytes. */
  readonly size: number;
  /** What it may be used for. */
  readonly usage: BufferUsage;
  /** What its memory was chosen for. */
  readonly intent: MemoryIntent;

  readonly #host: BufferHost;
  #address: bigint | undefined = undefined;
  #mapped: ArrayBuffer | undefined = undefined;
  #texelViews: Map<Format, Handle<"BufferView">> | undefined = undefined;

  /** @ignore @internal */
  constructor(device: BufferHost, options: BufferOptions) {
    // A shader may have written it by address, so until a barrier says otherwise, anything is assumed.
    super(device, "Buffer", options, Use.GENERAL);
    const { data } = options;
    if (data !== undefined) checkBytes(`The data of ${this.label}`, data);
    this.#host = device;
    this.size = options.size ?? data?.byteLength!;
    this.usage = (options.usage ?? 0) | ALWAYS;
    if (!isWhole(this.size, 1, SURELY_ALLOWED)) {
      const { maxBufferSize } = device.extendedProperties("PhysicalDeviceMaintenance4Properties");
      checkWhole(`The size of ${this.label}`, this.size, 1, Math.min(maxBufferSize, Number.MAX_SAFE_INTEGER));
    }
    if (data !== undefined && data.byteLength > this.size) {
      throw new UsageError(`${this.label} has ${this.size} bytes, too few for its ${data.byteLength} bytes of data.`);
    }

    const handle = this.#create(options);
    try {
      this.allocation = device.memory.bindBuffer(handle, options, this);
    } catch (error) {
      device.native.destroyBuffer(device.handle, handle, 0n);
      throw error;
    }
    this.intent = this.allocation.intent;
    this.adopt(ObjectType.BUFFER, handle);
    if (data !== undefined && data.byteLength > 0) this.#fill(data, options.alias === undefined);
  }

  /** Where shaders find it. */
  get address(): bigint {
    const buffer = this.handle;
    return this.#address ??= this.device.vk.getBufferDeviceAddress(this.device.handle, { buffer });
  }

  /**
   * Its memory as the host sees it, for any intent but `"device"`. Call {@linkcode flush} after writing to it and
   * {@linkcode invalidate} before reading. When the buffer is disposed, this and all views of it become empty.
   */
  get mapped(): ArrayBuffer {
    this.handleOn(this.device);
    if (this.intent === "device") {
      throw new UsageError(`${this.label} is not mapped. Use write() and read(), or an intent other than "device".`);
    }
    this.movable = false;
    // The program may have detached it, by handing it to something that transfers what it is given.
    if (this.#mapped?.detached !== false) this.#mapped = arena.nativeBuffer(this.allocation!.hostAddress, this.size);
    return this.#mapped;
  }

  /** Makes what the host wrote through {@linkcode mapped} available to the GPU. */
  flush(offset: number = 0, size: number = this.size - offset): void {
    this.checkRange("flush", offset, size);
    this.allocation!.flush(offset, size);
  }

  /** Makes what the GPU wrote, before a barrier to `Use.HOST_READ` that has finished, show in {@linkcode mapped}. */
  invalidate(offset: number = 0, size: number = this.size - offset): void {
    this.checkRange("invalidate", offset, size);
    this.allocation!.invalidate(offset, size);
  }

  /**
   * Replaces bytes, after all that has been submitted and before all that will be. `data` may be reused at once.
   */
  write(data: Bytes, offset: number = 0): Token {
    checkBytes(`The data for ${this.label}`, data);
    this.checkRange("write", offset, data.byteLength);
    return this.#host.transfers.writeBuffer(this, data, offset);
  }

  /** A copy of its bytes as all that has been submitted leaves them. */
  read(offset: number = 0, size: number = this.size - offset): Token<ArrayBuffer> {
    this.checkRange("read", offset, size);
    return this.#host.transfers.readBuffer(this, offset, size);
  }

  /** Ends its use, and detaches {@linkcode mapped}. */
  override [Symbol.dispose](): void {
    if (this.#mapped?.detached === false) this.#mapped.transfer(0);
    super[Symbol.dispose]();
  }

  /** @ignore @internal Throws unless it is usable and the bytes lie within it. `verb` says what was tried. */
  checkRange(verb: string, offset: number, size: number): void {
    if (this.disposed) this.handleOn(this.device);
    if (!isWhole(offset, 0, this.size) || !isWhole(size, 0, this.size - offset)) {
      throw new UsageError(
        `Cannot ${verb} ${size} bytes at offset ${offset} of ${this.label}, which has ${this.size}.`,
      );
    }
  }

  /** @ignore @internal The handle, after making sure that it may be used so on `device`. */
  handleFor(device: Device, usage: BufferUsage): Handle<"Buffer"> {
    if ((this.usage & usage) === 0) {
      throw new UsageError(
        `${this.label} cannot be used so. Create it with BufferUsage.${nameOf(BufferUsage, usage)}.`,
      );
    }
    return this.handleOn(device);
  }

  /** @ignore @internal A view of all of it as texels. */
  texelView(format: Format): Handle<"BufferView"> {
    const views = this.#texelViews ??= new Map();
    if (!views.has(format)) views.set(format, this.#createTexelView(format));
    return views.get(format)!;
  }

  /** @ignore @internal */
  twin(place: Allocation): Buffer {
    return new Buffer(this.#host, { name: this.name, size: this.size, usage: this.usage, place });
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Buffer">, device: Handle<"Device">): void {
    this.#texelViews?.forEach((view) => this.device.vk.destroyBufferView(device, view));
    this.device.native.destroyBuffer(device, handle, 0n);
    this.allocation!.free();
  }

  #create({ next }: BufferOptions): Handle<"Buffer"> {
    const { device, size, usage } = this;
    if (next !== undefined || this.concurrent) {
      return device.vk.createBuffer(device.handle, { next, size, usage, ...this.sharing });
    }
    arena.writeSize(INFO.fields.size, size);
    write32(INFO.fields.usage, usage);
    const top = arena.mark();
    const out = arena.allocate(8);
    arena.release(top);
    device.check("vkCreateBuffer", device.native.createBuffer(device.handle, INFO.address, 0n, arena.addressOf(out)));
    return arena.u64[out >> 3];
  }

  #createTexelView(format: Format): Handle<"BufferView"> {
    const { device, usage } = this, { vk, limits } = device;
    const texels = Math.floor(this.size / formatInfo(format).blockBytes);
    checkWhole(`The number of texels in ${this.label}`, texels, 1, limits.maxTexelBufferElements);
    const needed = (usage & BufferUsage.UNIFORM_TEXEL_BUFFER ? FormatFeature.UNIFORM_TEXEL_BUFFER : 0) |
      (usage & BufferUsage.STORAGE_TEXEL_BUFFER ? FormatFeature.STORAGE_TEXEL_BUFFER : 0);
    if (needed & ~vk.getPhysicalDeviceFormatProperties(device.physicalDevice, format).bufferFeatures) {
      throw new UnsupportedError(
        `${this.label}: "${device.name}" has no texel buffers of ${nameOf(Format, format)}. Choose another format.`,
      );
    }
    return vk.createBufferView(device.handle, { buffer: this.handle, format, range: Infinity });
  }

  /** The GPU has never seen a new buffer, unless it is an alias, so the host may write to it directly. */
  #fill(data: Bytes, isUnseen: boolean): void {
    const { hostAddress } = this.allocation!;
    try {
      if (hostAddress === 0n || !isUnseen) return void this.write(data);
      new Uint8Array(arena.nativeBuffer(hostAddress, this.size)).set(arena.bytesOf(data));
      this.flush(0, data.byteLength);
    } catch (error) {
      this[Symbol.dispose]();
      throw error;
    }
  }
}

/** The buffer of either. */
export function bufferOf(source: Buffer | BufferRange): Buffer {
  const buffer = source instanceof Buffer ? source : source?.buffer;
  if (buffer instanceof Buffer) return buffer;
  throw new UsageError(`Expected a Buffer or { buffer, offset, size }, but got ${describe(source)}.`);
}

/** Where either starts. */
export function startOf(source: Buffer | BufferRange): number {
  if (source instanceof Buffer) return 0;
  const buffer = bufferOf(source), { offset = 0 } = source;
  if (typeof offset === "number") return offset;
  throw new UsageError(`An offset into ${buffer.label} must be a number, but is ${describe(offset)}.`);
}

/** The length of either, which is checked to lie within its buffer. */
export function lengthOf(source: Buffer | BufferRange): number {
  if (source instanceof Buffer) return source.size;
  const offset = startOf(source), { buffer, size = buffer.size - offset } = source;
  buffer.checkRange("use", offset, size);
  return size;
}
