/** What the placement algorithms have in common. They hand out ranges of numbers and know nothing of Vulkan. */

import { UsageError } from "../../ffi/errors.ts";

/** One live allocation of a {@linkcode Placement}. */
export interface PlacedRange {
  /** What `allocate` returned. */
  handle: number;
  /** Where the range starts. */
  offset: number;
  /** How long it is. */
  size: number;
}

/** Hands out parts of the range `[0, capacity)`, in any unit. */
export interface Placement {
  /** The length of the whole range. */
  readonly capacity: number;
  /** The sum of the sizes of the live allocations. */
  readonly used: number;
  /** The number of live allocations. */
  readonly count: number;
  /** Reserves `size` units at a multiple of `alignment`. Returns a handle, or nothing if there is no room. */
  allocate(size: number, alignment?: number): number | undefined;
  /** Gives an allocation back. */
  free(handle: number): void;
  /** Where an allocation starts. */
  offsetOf(handle: number): number;
  /** The live allocations, by offset. */
  ranges(): PlacedRange[];
}

/** Up to here, an offset plus a size is still an exact integer. */
const MAX_CAPACITY = 2 ** 52;

/** Rounds `value` up to a multiple of `alignment`. Unlike a bit mask, this holds beyond 32 bits. */
export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

/** Rounds `value` down to a multiple of `alignment`. */
export function alignDown(value: number, alignment: number): number {
  return Math.floor(value / alignment) * alignment;
}

/** Throws unless `capacity` is one that a placement can manage. */
export function checkCapacity(capacity: number): void {
  if (!Number.isInteger(capacity) || capacity < 1 || capacity > MAX_CAPACITY) {
    throw new UsageError(`An allocator's capacity must be a whole number from 1 to 2^52, not ${capacity}.`);
  }
}

/** Throws unless both are positive whole numbers. */
export function checkRequest(size: number, alignment: number): void {
  if (!(Number.isInteger(size) && size > 0 && Number.isInteger(alignment) && alignment > 0)) {
    throw badRequest(size, alignment);
  }
}

function badRequest(size: number, alignment: number): UsageError {
  return new UsageError(`Cannot allocate ${size} at alignment ${alignment}: both must be whole numbers above 0.`);
}

/** The error for a handle that names no live allocation. */
export function staleHandle(handle: number): UsageError {
  return new UsageError(`Handle ${handle} is no live allocation of this allocator. Was it freed already?`);
}
