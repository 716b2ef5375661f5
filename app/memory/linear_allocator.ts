/** Placement one after the other: a stack, or with wrapping a ring. */

import { alignUp, checkCapacity, checkRequest, type PlacedRange, type Placement, staleHandle } from "./placement.ts";

/** Handles count up, and start again here so that they stay small integers. */
const HANDLE_MASK = 2 ** 30 - 1;

/** How a {@linkcode LinearAllocator} behaves at the end of its range. */
export interface LinearAllocatorOptions {
  /** Continue at offset 0 once the oldest allocations have been freed. Off by default. */
  ring?: boolean;
}

/**
 * Places each allocation after the newest one. Allocations may be freed in any order, but space comes back only at the
 * newest end and, in a ring, at the oldest end. It suits data that lives for a frame, or is used in order.
 */
export class LinearAllocator implements Placement {
  /** The length of the whole range. */
  readonly capacity: number;

  readonly #ring: boolean;
  /** A circular queue from the oldest allocation to the newest, indexed by handle. A freed entry has size 0. */
  #offsets = new Float64Array(16);
  #sizes = new Float64Array(16);
  #oldest = 0;
  #length = 0;
  #count = 0;
  #used = 0;

  /** Starts with all of `[0, capacity)` free. */
  constructor(capacity: number, options: LinearAllocatorOptions = {}) {
    checkCapacity(capacity);
    this.capacity = capacity;
    this.#ring = options.ring ?? false;
  }

  /** The sum of the sizes of the live allocations. */
  get used(): number {
    return this.#used;
  }

  /** The number of live allocations. */
  get count(): number {
    return this.#count;
  }

  /** Reserves `size` units at a multiple of `alignment`. Returns a handle, or nothing if there is no room. */
  allocate(size: number, alignment: number = 1): number | undefined {
    checkRequest(size, alignment);
    let offset = 0, limit = this.capacity;
    if (this.#length > 0) {
      const newest = this.#slot(this.#length - 1);
      const first = this.#offsets[this.#slot(0)];
      offset = alignUp(this.#offsets[newest] + this.#sizes[newest], alignment);
      if (this.#offsets[newest] < first) limit = first;
      else if (this.#ring && offset + size > limit) {
        offset = 0;
        limit = first;
      }
    }
    if (offset + size > limit) return undefined;

    if (this.#length === this.#sizes.length) this.#grow();
    const slot = this.#slot(this.#length);
    this.#offsets[slot] = offset;
    this.#sizes[slot] = size;
    this.#used += size;
    this.#count++;
    return (this.#oldest + this.#length++) & HANDLE_MASK;
  }

  /** Gives an allocation back. */
  free(handle: number): void {
    const slot = this.#slotOf(handle);
    this.#used -= this.#sizes[slot];
    this.#sizes[slot] = 0;
    this.#count--;
    while (this.#length > 0 && this.#sizes[this.#slot(0)] === 0) {
      this.#oldest = (this.#oldest + 1) & HANDLE_MASK;
      this.#length--;
    }
    while (this.#length > 0 && this.#sizes[this.#slot(this.#length - 1)] === 0) this.#length--;
  }

  /** Where an allocation starts. */
  offsetOf(handle: number): number {
    return this.#offsets[this.#slotOf(handle)];
  }

  /** The live allocations, by offset. */
  ranges(): PlacedRange[] {
    return Array.from({ length: this.#length }, (_, age) => ({
      handle: (this.#oldest + age) & HANDLE_MASK,
      offset: this.#offsets[this.#slot(age)],
      size: this.#sizes[this.#slot(age)],
    })).filter(({ size }) => size > 0).sort((a, b) => a.offset - b.offset);
  }

  /** The slot of the entry that is `position` places after the oldest. */
  #slot(position: number): number {
    return (this.#oldest + position) & (this.#sizes.length - 1);
  }

  #slotOf(handle: number): number {
    const position = (handle - this.#oldest) & HANDLE_MASK;
    const slot = this.#slot(position);
    if (handle !== (handle & HANDLE_MASK) || position >= this.#length || this.#sizes[slot] === 0) {
      throw staleHandle(handle);
    }
    return slot;
  }

  /** With the queue in both halves, a handle finds its entry under the longer mask too. */
  #grow(): void {
    const twice = (entries: Float64Array) => {
      const longer = new Float64Array(entries.length * 2);
      longer.set(entries);
      longer.set(entries, entries.length);
      return longer;
    };
    this.#offsets = twice(this.#offsets);
    this.#sizes = twice(this.#sizes);
  }
}
