/** Buffers. */

import * as arena from "../../ffi/arena.ts";
import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { asSmall, checkBytes, checkWhole, describe, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { fieldsOf, flagsOf, later, type Rule } from "../options.ts";
import { FixedStruct, write32 } from "../raw/fixed_struct.ts";
import { formatInfo } from "./format.ts";
import { BufferUsage, Format, FormatFeature, ObjectType } from "../generated/constants.ts";
import type { BufferCreateInfo } from "../generated/types.ts";
import type { Allocation, MemoryIntent, MemorySource } from "./memory.ts";
import { nameOf } from "../raw/registry.ts";
import {
  bringToLife,
  Resource,
  RESOURCE_RULES,
  type ResourceOptions,
  sharingOf,
  trackOf,
  trackOn,
} from "./resource.ts";
import type { Token } from "../timeline.ts";
import { habitsOf } from "../tracking/habits.ts";
import type { Track } from "../tracking/track.ts";

/** Bytes: an `ArrayBuffer`, or any view of a part of one. */
export type Bytes = ArrayBufferView | ArrayBuffer;

/** The class of a typed array, such as `Float32Array`. */
export interface TypedArrayType<Elements> {
  /** Views bytes. */
  new (bytes: ArrayBuffer): Elements;
  /** The size of an element. */
  readonly BYTES_PER_ELEMENT: number;
}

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

const ANY_BUFFER = fieldsOf<BufferOptions>({
  ...RESOURCE_RULES,
  size: later,
  data: later,
  usage: flagsOf("BufferUsage", BufferUsage),
  next: later,
});

const BUFFER_USAGES = Object.values<number>(BufferUsage).reduce((all, flag) => all | flag);

/** The general rule would add a seventh to the time of creating a buffer, so the usual options pass without it. */
export const BUFFER_OPTIONS: Rule = (value) => {
  if (typeof value !== "object" || value === null) return ANY_BUFFER(value);
  for (const key in value) {
    if (key !== "size" && key !== "usage" && key !== "name" && key !== "data" && key !== "intent") {
      return ANY_BUFFER(value);
    }
  }
  const { name = "", usage = 0 } = value as BufferOptions;
  const isFine = typeof name === "string" && typeof usage === "number" && (usage & BUFFER_USAGES) === usage;
  return isFine ? undefined : ANY_BUFFER(value);
};

/** A part of a buffer. */
export interface BufferRange {
  /** The buffer. */
  readonly buffer: Buffer;
  /** Where the part starts. Default: 0. */
  readonly offset?: number;
  /** Its length in bytes. Default: the rest of the buffer. */
  readonly size?: number;
}

/** What a buffer needs of its context. @internal */
export interface BufferHost extends Device {
  readonly memory: MemorySource;
}

/** What moves its bytes. The ranges have been checked. */
interface BufferCarrier {
  writeBuffer(buffer: Buffer, data: Bytes, offset: number): Token;
  readBuffer<Value>(buffer: Buffer, offset: number, size: number, as: (bytes: ArrayBuffer) => Value): Token<Value>;
}

export const BUFFER_CARRIERS: WeakMap<Device, BufferCarrier> = new WeakMap();

const ALWAYS = BufferUsage.TRANSFER_SRC | BufferUsage.TRANSFER_DST | BufferUsage.SHADER_DEVICE_ADDRESS;
/** Every device allows buffers of this size. */
const SURELY_ALLOWED = 2 ** 30;
const FED_TO_DRAWS = BufferUsage.VERTEX_BUFFER | BufferUsage.INDEX_BUFFER;
const INFO = new FixedStruct("BufferCreateInfo");

/** A view of all of a buffer as texels. */
export let texelViewOf: (buffer: Buffer, format: Format) => Handle<"BufferView">;
/** A buffer's address, if that has been asked for. */
export let knownAddressOf: (buffer: Buffer) => bigint | undefined;

/** Throws if all of a buffer is bound as indices of another size than those of the array that it was made from. */
export let checkIndexData: (buffer: Buffer, size: number) => void;

/** A range of GPU memory that holds bytes. */
export class Buffer extends Resource<"Buffer"> {
  /** Its length in bytes. */
  readonly size: number;
  /** What it may be used for. */
  readonly usage: BufferUsage;
  /** What its memory was chosen for. */
  readonly intent: MemoryIntent;

  #address: bigint | undefined = undefined;
  #mapped: ArrayBuffer | undefined = undefined;
  #texelViews: Map<Format, Handle<"BufferView">> | undefined = undefined;

  static {
    texelViewOf = (buffer, format) => {
      const views = buffer.#texelViews ??= new Map();
      if (!views.has(format)) views.set(format, buffer.#createTexelView(format));
      return views.get(format)!;
    };
    knownAddressOf = (buffer) => buffer.#address;
    checkIndexData = (buffer, size) => {
      const bits = trackOf(buffer).indexBytes * 8;
      if (bits === 0 || bits === size * 8 || buffer.#mapped || buffer.#address !== undefined) return;
      throw new UsageError(`${buffer.label} was made from a Uint${bits}Array. Bind it with IndexType.UINT${bits}.`);
    };
  }

  /** @ignore @internal */
  constructor(device: BufferHost, options: BufferOptions) {
    super(device, "Buffer", options);
    const { data } = options;
    if (data !== undefined) checkBytes(`The data of ${this.label}`, data);
    this.size = options.size ?? data?.byteLength!;
    this.usage = (options.usage ?? 0) | ALWAYS;
    if (!isWhole(this.size, 1, SURELY_ALLOWED)) {
      const { maxBufferSize } = device.extendedProperties("PhysicalDeviceMaintenance4Properties");
      checkWhole(`The size of ${this.label}`, this.size, 1, Math.min(maxBufferSize, Number.MAX_SAFE_INTEGER));
    }
    if (data !== undefined && data.byteLength > this.size) {
      throw new UsageError(`${this.label} has ${this.size} bytes, too few for its ${data.byteLength} bytes of data.`);
    }

    if (data !== undefined && (this.usage & FED_TO_DRAWS) !== 0) this.#checkElements(data);

    const handle = this.#create(options);
    try {
      this.allocation = device.memory.bindBuffer(handle, options, this);
    } catch (error) {
      device.native.destroyBuffer(device.handle, handle, 0n);
      throw error;
    }
    this.intent = this.allocation.intent;
    const track = trackOf(this);
    track.usage = this.usage;
    track.size = asSmall(this.size);
    track.isMapped = this.intent !== "device";
    bringToLife(this, ObjectType.BUFFER, handle);
    if (data !== undefined && data.byteLength > 0) this.#fill(data, options.alias === undefined);
  }

  /** Where shaders find it. */
  get address(): bigint {
    const { device } = this, track = trackOn(this, device);
    if (this.#address !== undefined) return this.#address;
    track.isMovable = false;
    if (track.isMapped) habitsOf(device).mapsAddresses = true;
    return this.#address = device.vk.getBufferDeviceAddress(device.handle, { buffer: track.handle });
  }

  /**
   * Its memory as the host sees it, for any intent but `"device"`. Call {@linkcode flush} after writing to it and
   * {@linkcode invalidate} before reading. When the buffer is disposed, this and all views of it become empty. If
   * `defragment()` is moving it, this waits for the copy.
   */
  get mapped(): ArrayBuffer {
    this.handleOn(this.device);
    if (this.intent === "device") {
      throw new UsageError(`${this.label} is not mapped. Use write() and read(), or an intent other than "device".`);
    }
    const track = trackOf(this);
    track.isMovable = false;
    if (track.movedBy) {
      track.movedBy.wait();
      track.movedBy = undefined;
      // The program did not ask for that write, so it cannot know to do this.
      this.invalidate();
    }
    // The program may have detached it, by handing it to something that transfers what it is given.
    if (this.#mapped?.detached !== false) this.#mapped = arena.nativeBuffer(this.allocation!.hostAddress, this.size);
    return this.#mapped;
  }

  /** Makes what the host wrote through {@linkcode mapped} available to the GPU. */
  flush(offset: number = 0, size: number = this.size - offset): void {
    this.checkRange("flush", offset, size);
    this.allocation!.flush(offset, size);
  }

  /** Makes what a finished submit wrote show in {@linkcode mapped}. */
  invalidate(offset: number = 0, size: number = this.size - offset): void {
    this.checkRange("invalidate", offset, size);
    this.allocation!.invalidate(offset, size);
  }

  /**
   * Replaces bytes, after all that has been submitted and before all that will be. `data` may be reused at once.
   */
  write(data: Bytes, offset: number = 0): Token {
    checkBytes(`The data for ${this.label}`, data);
    if (typeof arguments[2] === "number" && (arguments[2] !== 0 || arguments[3] !== undefined)) {
      throw new UsageError("write() takes only the data and an offset in bytes. For a part, give data.subarray().");
    }
    this.checkRange("write", offset, data.byteLength);
    trackOf(this).indexBytes = 0;
    return BUFFER_CARRIERS.get(this.device)!.writeBuffer(this, data, offset);
  }

  /** A copy of its bytes as all that has been submitted leaves them. */
  read(offset: number = 0, size: number = this.size - offset): Token<ArrayBuffer> {
    this.checkRange("read", offset, size);
    return BUFFER_CARRIERS.get(this.device)!.readBuffer(this, offset, size, (bytes) => bytes);
  }

  /** The same as a typed array. `first` and `count` are in its elements. Default: all of them. */
  readAs<Elements>(type: TypedArrayType<Elements>, first: number = 0, count?: number): Token<Elements> {
    const step = type?.BYTES_PER_ELEMENT;
    if (typeof type !== "function" || typeof step !== "number") {
      throw new UsageError(`readAs() takes the class of a typed array, such as Float32Array, not ${describe(type)}.`);
    }
    const length = Math.floor(this.size / step);
    if (count === undefined && length * step !== this.size) {
      throw new UsageError(
        `${this.label} has ${this.size} bytes, which make no whole ${type.name}. Give readAs() a first and a count.`,
      );
    }
    if (!isWhole(first, 0, length) || !isWhole(count ??= length - first, 0, length - first)) {
      throw new UsageError(`${this.label} holds ${length} elements of ${type.name}, so not ${count} from ${first} on.`);
    }
    this.checkRange("read", first * step, count * step);
    return BUFFER_CARRIERS.get(this.device)!.readBuffer(this, first * step, count * step, (bytes) => new type(bytes));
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

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Buffer">, device: Handle<"Device">): void {
    this.#texelViews?.forEach((view) => this.device.vk.destroyBufferView(device, view));
    this.device.native.destroyBuffer(device, handle, 0n);
    this.allocation!.free();
  }

  /** Only where nothing but draws can read it is the kind of its array sure to be a mistake. */
  #checkElements(data: Bytes): void {
    const usage = this.usage & ~ALWAYS, kind = (data as Uint8Array)[Symbol.toStringTag] as string;
    if (usage === BufferUsage.VERTEX_BUFFER && kind === "Float64Array" && !this.device.has("shaderFloat64")) {
      throw new UsageError(
        `The vertices of ${this.label} are doubles, which no shader here reads. Give a Float32Array.`,
      );
    }
    if (usage !== BufferUsage.INDEX_BUFFER || data.byteLength !== this.size || data.byteLength < 4) return;
    const first = ArrayBuffer.isView(data) ? Array.prototype.slice.call(data, 0, 16) as number[] : [];
    if (kind.startsWith("Float") && first.every(Number.isInteger) && first.some(Boolean)) {
      throw new UsageError(`The indices of ${this.label} are floats. Give a Uint16Array or a Uint32Array.`);
    }
    // An array of zeros is a stand-in, and large words may be pairs of small indices.
    if (!first.some(Boolean) || first.some((index) => index > 0xffff)) return;
    trackOf(this).indexBytes = kind === "Uint16Array" ? 2 : kind === "Uint32Array" ? 4 : 0;
  }

  #create({ next }: BufferOptions): Handle<"Buffer"> {
    const { device, size, usage } = this;
    if (next !== undefined || this.concurrent) {
      return device.vk.createBuffer(device.handle, { next, size, usage, ...sharingOf(this) });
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
    return vk.createBufferView(device.handle, { buffer: this.handleOn(device), format, range: Infinity });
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

/** An equal buffer in a place that is reserved. */
export function twinOfBuffer({ device, name, size, usage }: Buffer, place: Allocation): Buffer {
  return new Buffer(device as BufferHost, { name, size, usage, place } as BufferOptions);
}

/** The track of either, after making sure that the buffer may be used so on a device. */
export function trackFor(source: Buffer | BufferRange, device: Device, usage: BufferUsage): Track {
  const track = trackOf(source instanceof Buffer ? source : bufferOf(source));
  if (track.home !== device.lifetimes.number || (track.usage & usage) === 0) refuseUse(bufferOf(source), device, usage);
  return track;
}

function refuseUse(buffer: Buffer, device: Device, usage: BufferUsage): void {
  if ((buffer.usage & usage) !== 0) buffer.handleOn(device);
  throw new UsageError(`${buffer.label} cannot be used so. Create it with BufferUsage.${nameOf(BufferUsage, usage)}.`);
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
