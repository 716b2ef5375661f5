/** What an image file tells before it is decoded, and how to refuse one. */

import { InputError } from "../../ffi/errors.ts";

/** The start of an image file. */
export interface Header {
  /** The size as stored, before the image is turned upright. */
  readonly width: number;
  readonly height: number;
  /** Its EXIF data, from the TIFF header on. */
  readonly exif?: Uint8Array;
}

/** A view of the same bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A part of a file as text, a character for each byte. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** The error for a file that breaks its format's rules. */
export function damaged(name: string, format: string, reason: string, cause?: unknown): InputError {
  return new InputError(`${name} is a damaged ${format} file: ${reason}. Copy or export it again.`, { cause });
}

/** The error for a sound file that no codec here reads. */
export function unsupported(name: string, kind: string): InputError {
  return new InputError(`${name} is ${kind}, which is not supported. Save it as PNG, or as an ordinary RGB JPEG.`);
}
