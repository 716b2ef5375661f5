/** What the host may give for a shader's data, beyond the plain values that it reads back. */

import { UsageError } from "../../ffi/errors.ts";
import { describe, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { Buffer, type BufferRange } from "../resources/buffer.ts";

/** What a pointer takes: an address, a buffer, or a place in one. */
export type Address = bigint | Buffer | BufferRange;

/**
 * A type of a compiled module, as the host may give it: an {@linkcode Address} for each pointer, and a flat list for each
 * integer matrix.
 */
export type Given<Value> = Value extends bigint ? Address
  : Value extends ReadonlyArray<infer Element>
    ? ReadonlyArray<Given<Element>> | ("mayBeMatrix" extends keyof Value ? Element : never)
  : Value extends object ? number extends keyof Value ? Value extends ArrayLike<bigint> ? ArrayLike<Address> : Value
    : { [Key in keyof Value]: Given<Value[Key]> }
  : Value;

/** Why a value is no address that `device` can use, as the rest of a sentence; nothing if it is one. */
function faultOf(value: unknown, device: Device | undefined): string | undefined {
  const { buffer, offset = 0, size = 0 } = (value instanceof Buffer ? { buffer: value } : value ?? {}) as BufferRange;
  if (!(buffer instanceof Buffer)) {
    return `must be a Buffer, { buffer, offset } or a bigint, but is ${
      value === undefined ? "missing" : describe(value)
    }.`;
  }
  if (buffer.disposed) return `is ${describe(buffer)}, which was used after it was disposed.`;
  if (device && buffer.device !== device) {
    return `is ${describe(buffer)}, which belongs to another context. Create it with the context that uses it.`;
  }
  if (isWhole(offset, 0, buffer.size) && isWhole(size, 0, buffer.size - offset)) return undefined;
  return `is ${describe(size)} bytes at offset ${describe(offset)} of ${describe(buffer)}, which has ${buffer.size}.`;
}

/** The address of a buffer or a range, if it is one that `device` can use. */
export function addressOf(value: unknown, device: Device | undefined): bigint | undefined {
  if (value instanceof Buffer && value.device === device && !value.disposed) return value.address;
  if (faultOf(value, device) !== undefined) return undefined;
  if (value instanceof Buffer) return value.address;
  const { buffer, offset = 0 } = value as BufferRange;
  return buffer.address + BigInt(offset);
}

/** Throws unless a value is an {@linkcode Address}. Messages call it `path`. */
export function checkAddress(path: string, value: unknown, device: Device | undefined): void {
  const fault = typeof value === "bigint" ? undefined : faultOf(value, device);
  if (fault) throw new UsageError(`${path} ${fault}`);
}
