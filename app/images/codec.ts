/** What the readers of all formats share: what they are asked, what they answer, and how they refuse a file. */

import { InputError } from "../../ffi/errors.ts";
import type { Format } from "../../vk/generated/constants.ts";
import type { Orientation } from "./orientation.ts";
import type { Shape, Texels } from "./texels.ts";

/** What a reader may go by. */
export interface Request {
  /** What messages call the file. */
  readonly name: string;
  readonly fullDepth: boolean;
  /** Lets other work run, if the thread has any. To be awaited often. */
  pause(): Promise<void> | undefined;
}

/** What a file's header tells. Nothing has been allocated or inflated for it yet. */
export interface Header extends Shape {
  /** What turns it upright. The size is as stored. */
  readonly orientation?: Orientation;
  /** Whether its format tells if it is sRGB. Otherwise it is taken to be. */
  readonly knowsColorSpace?: boolean;
  /** Decodes it, once. A file that can become one of several compressed formats becomes one that is `usable`. */
  decode(usable: ReadonlySet<Format>): Promise<Decoded> | Decoded;
}

export type Decoded = Omit<Texels, keyof Shape>;

/** A file breaks its format's rules. The message is the reason, such as "it is truncated". */
export class Damage extends Error {}

export const truncated = (): Damage => new Damage("it is truncated");

/** Calls a package, which can only fail for the file's fault. */
export function blamingFile<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    const { code, message = "the codec failed" } = Object(cause) as { code?: string; message?: string };
    throw new Damage(code === "ERR_BUFFER_TOO_LARGE" ? "it holds more than its size allows" : message, { cause });
  }
}

/** The error for a sound file that no codec here reads. */
export function unsupported(name: string, kind: string, cure = "Save it as PNG, or as an ordinary JPEG."): InputError {
  return new InputError(`${name} is ${kind}, which is not supported. ${cure}`);
}

/** A view of the same bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The same bytes. */
export function bytesOf(samples: ArrayBufferView): Uint8Array {
  return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
}

/** A part of a file as text, a character for each byte. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** A part of a file, all of which must be there. */
export function partOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (length < 0 || start + length > bytes.length) throw truncated();
  return bytes.subarray(start, start + length);
}

/** Little-endian 32-bit numbers, all of which must be there. */
export function wordsAt(bytes: Uint8Array, start: number, count: number): number[] {
  const view = viewOf(partOf(bytes, start, count * 4));
  return Array.from({ length: count }, (_, index) => view.getUint32(index * 4, true));
}
