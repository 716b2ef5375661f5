/**
 * The scratch memory that arguments are packed into.
 *
 * Asking for a view's address costs fifty native calls, and making a typed array two hundred, so there is one buffer
 * whose address is asked for once. It never moves. Pages that are never touched take no memory.
 */

import { UsageError } from "./errors.ts";

const CAPACITY = 8 << 20;
/** Bytes above this are passed where they lie, not copied. */
const COPY_LIMIT = 4096;

const memory = new ArrayBuffer(CAPACITY);
export const u8: Uint8Array = new Uint8Array(memory);
export const u32: Uint32Array = new Uint32Array(memory);
export const f32: Float32Array = new Float32Array(memory);
export const f64: Float64Array = new Float64Array(memory);
export const u64: BigUint64Array = new BigUint64Array(memory);
export const data: DataView = new DataView(memory);
// The engine treats a module's own constants as fixed, but looks an exported one up at each use.
const words = u32, doubles = f64;

let top = 0;
let reserved = CAPACITY;
let base = 0n;
// The base in halves, so that writing a pointer needs no bigint. Android tags pointers, so it may exceed 2^53.
let baseLow = 0;
let baseHigh = 0;
/** Making a bigint allocates, so the addresses that most calls use are kept. */
const addresses: (bigint | undefined)[] = new Array(1024).fill(undefined);
/** An address in a struct keeps nothing alive, so views that were passed by address wait here. */
const pinned: ArrayBufferView[] = [];
const encoder = new TextEncoder();

/** The address of a view's first byte. Only valid while the view is alive. */
export function addressOfView(view: ArrayBufferView): bigint {
  return Deno.UnsafePointer.value(Deno.UnsafePointer.of(view as Uint8Array<ArrayBuffer>));
}

function locate(): void {
  base = addressOfView(u8);
  baseLow = Number(base & 0xffffffffn);
  baseHigh = Number(base >> 32n);
}

/** The address of an offset in the arena. */
export function addressOf(at: number): bigint {
  if (base === 0n) locate();
  return at < 8192 && at % 8 === 0 ? addresses[at >> 3] ??= base + BigInt(at) : base + BigInt(at);
}

/** Notes how much is in use, for {@linkcode release}. Calls nest, so the arena is a stack. */
export function mark(): number {
  return top;
}

/** Frees all that was allocated since the mark. */
export function release(mark: number): void {
  top = mark;
  if (mark === 0 && pinned.length > 0) pinned.length = 0;
}

function overflow(): UsageError {
  return new UsageError(`One call's arguments take more than ${CAPACITY >> 20} MiB. Split it into several calls.`);
}

/** The offset of `size` bytes, aligned to 8, that hold whatever they held. */
export function take(size: number): number {
  const at = top;
  if (!(size >= 0 && size <= reserved - at)) throw overflow();
  top = at + ((size + 7) & ~7);
  return at;
}

/** The offset of `size` zeroed bytes, aligned to 8. */
export function allocate(size: number): number {
  const at = take(size);
  // For a struct or two, a loop is faster than the call to fill().
  if (size > 256) u8.fill(0, at, top);
  else for (let index = at >> 3, end = top >> 3; index < end; index++) doubles[index] = 0;
  return at;
}

/** Sets zeroed bytes aside for good. Hot paths write into such a place directly, and pass its constant address. */
export function reserve(size: number): number {
  if (!(size >= 0 && size <= reserved - top)) throw overflow();
  const end = reserved;
  reserved -= (size + 7) & ~7;
  u8.fill(0, reserved, end);
  return reserved;
}

/** Bytes that are set aside for good. Making one needs no permission, so it may be done at import. */
export class Place {
  readonly at: number;

  constructor(size: number) {
    this.at = reserve(size);
  }

  /** After its first use this is a plain property, which the engine takes as a constant. */
  get address(): bigint {
    return Object.defineProperty(this, "address", { value: addressOf(this.at) }).address;
  }
}

/** Writes at `at` the address of the offset `target`. */
export function writePointer(at: number, target: number): void {
  if (baseLow === 0 && base === 0n) locate();
  const low = baseLow + target;
  words[at >> 2] = low;
  words[(at >> 2) + 1] = low > 0xffffffff ? baseHigh + 1 : baseHigh;
}

/** Writes a whole number of up to 53 bits as 64 bits, and `Infinity` as all ones. */
export function writeSize(at: number, size: number): void {
  if ((size | 0) !== size) return writeLargeSize(at, size);
  words[at >> 2] = size;
  words[(at >> 2) + 1] = 0;
}

function writeLargeSize(at: number, size: number): void {
  words[at >> 2] = size === Infinity ? -1 : size;
  words[(at >> 2) + 1] = size === Infinity ? -1 : size / 2 ** 32;
}

/** Reads 64 bits as a number. */
export function readSize(at: number): number {
  return u32[at >> 2] + u32[(at >> 2) + 1] * 2 ** 32;
}

/** Copies text into `capacity` zeroed bytes as UTF-8. False if it does not fit with its terminator. */
export function writeText(at: number, text: string, capacity: number): boolean {
  // The encoder makes 200 bytes of garbage, and a frame's labels are nearly always ASCII.
  let length = 0;
  while (length < text.length && length < capacity - 1 && text.charCodeAt(length) < 0x80) {
    u8[at + length] = text.charCodeAt(length++);
  }
  if (length === text.length) return true;
  return encoder.encodeInto(text, u8.subarray(at, at + capacity - 1)).read === text.length;
}

/** The offset of a new C string. */
export function allocateString(text: string): number {
  const capacity = text.length * 3 + 1;
  const at = allocate(capacity);
  writeText(at, text, capacity);
  return at;
}

/** The bytes of a view, wherever in its buffer it lies. */
export function bytesOf(view: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (view instanceof Uint8Array) return view;
  return ArrayBuffer.isView(view)
    ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    : new Uint8Array(view);
}

/** An address at which C can read the view's bytes until the arena is released, aligned to 4 at least. */
export function lend(view: ArrayBufferView): bigint {
  if (view.byteLength <= COPY_LIMIT) {
    const at = allocate(view.byteLength);
    u8.set(bytesOf(view), at);
    return addressOf(at);
  }
  return pin(view.byteOffset % 4 === 0 ? view : new Uint8Array(bytesOf(view)));
}

/** The view's own address, at which C may also write until the arena is released. */
export function pin(view: ArrayBufferView): bigint {
  // A release to zero drops the pins, and that must not be the release of a call nested in this one.
  if (top === 0) allocate(8);
  pinned.push(view);
  return addressOfView(view);
}

/** A window onto native memory. It copies nothing, and is valid only as long as that memory. */
export function nativeBuffer(address: bigint, size: number): ArrayBuffer {
  if (size === 0) return new ArrayBuffer(0);
  return Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(address)!, size);
}
