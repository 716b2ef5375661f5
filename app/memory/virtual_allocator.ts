/**
 * Two-level segregated fit (TLSF). The range is cut into nodes, linked in address order. Free nodes are also linked
 * into bins by size, and two levels of bitmaps find the next bin that is not empty.
 */

import { UsageError } from "../../ffi/errors.ts";
import { alignUp, checkCapacity, checkRequest, type PlacedRange, type Placement, staleHandle } from "./placement.ts";

// A node is 32 bytes, half a cache line, seen through two views of one buffer. It is named by the index of its first
// 32-bit word, so its offset is `spans[node >> 1]` and its size is `spans[(node >> 1) + 1]`.
const NODE_WORDS = 8;
const BEFORE = 4;
const AFTER = 5;
/** In a free node, the previous one in its bin, or `~bin` in the first. In any other node, `TAKEN`. */
const PREVIOUS = 6;
/** In a free node, the next one in its bin. In an allocation, its handle. In a spare node, the next spare, negated. */
const NEXT = 7;
const TAKEN = 0;

/** Ends every list, and stands before offset 0. It counts as taken, so nothing merges with it. */
const NONE = 0;
/** The free space at the end. It is in no bin and is used last, which keeps the high-water mark low. */
const TAIL = NODE_WORDS;

// A handle is a node's number under a rolling serial number, which exposes most uses of a freed handle.
const NUMBER_BITS = 24;
const NUMBER_MASK = (1 << NUMBER_BITS) - 1;
const SERIAL_MASK = 0x7f << NUMBER_BITS;

/** Each power of two is a level of 32 bins. */
const LEVELS = 54;
/** How many ranges that may or may not fit are tried before one that is sure to. */
const PROBES = 4;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/** A double's exponent and the first five bits of its fraction are the two levels, for sizes beyond 32 bits too. */
function binOf(size: number): number {
  float[0] = size;
  return (floatWords[1] >> 15) - (1023 << 5);
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/**
 * Hands out parts of a range, such as the bytes of one large buffer, and takes them back in any order. Both take
 * constant time and make no garbage.
 *
 * An allocation always succeeds if some free range is 1/32 longer than `size + alignment`.
 *
 * ```ts
 * import { VirtualAllocator } from "./virtual_allocator.ts";
 *
 * const vertices = new VirtualAllocator(1 << 20);
 * const mesh = vertices.allocate(3000, 16);
 * if (mesh !== undefined) {
 *   console.log(vertices.offsetOf(mesh));
 *   vertices.free(mesh);
 * }
 * ```
 */
export class VirtualAllocator implements Placement {
  /** The length of the whole range. */
  readonly capacity: number;

  #links = new Int32Array(64 * NODE_WORDS);
  #spans = new Float64Array(this.#links.buffer);
  #unusedNode = TAIL + NODE_WORDS;
  #spareNode = NONE;
  #serial = 0;
  #count = 0;

  readonly #firstInBin = new Int32Array(LEVELS * 32);
  readonly #binBits = new Int32Array(LEVELS);
  readonly #levelBits = new Int32Array(2);

  /** Starts with all of `[0, capacity)` free. */
  constructor(capacity: number) {
    checkCapacity(capacity);
    this.capacity = capacity;
    this.#links[NONE + AFTER] = TAIL;
    this.#links[NONE + NEXT] = this.#links[TAIL + NEXT] = -1;
  }

  /** The sum of the sizes of the live allocations. */
  get used(): number {
    // Kept as the size of the node that has none, where it stays an unboxed double.
    return this.#spans[NONE + 1];
  }

  /** The number of live allocations. */
  get count(): number {
    return this.#count;
  }

  /** Where the last live allocation ends. */
  get end(): number {
    return this.#spans[TAIL >> 1];
  }

  /** Reserves `size` units at a multiple of `alignment`. Returns a handle, or nothing if there is no room. */
  allocate(size: number, alignment: number = 1): number | undefined {
    checkRequest(size, alignment);
    if (size > this.capacity) return undefined;
    if (this.#unusedNode + 2 * NODE_WORDS > this.#links.length) this.#grow();
    const links = this.#links, spans = this.#spans;

    // The best fits come first, but size or padding may rule them out. After a few, skip to where all ranges fit.
    let node = TAIL, start = 0, end = 0, offset = 0;
    for (let bin = binOf(size), probe = 1;; probe++) {
      bin = this.#firstFilledBin(bin);
      node = bin < 0 ? TAIL : this.#firstInBin[bin];
      start = spans[node >> 1];
      end = bin < 0 ? this.capacity : start + spans[(node >> 1) + 1];
      offset = alignUp(start, alignment);
      if (offset + size <= end) break;
      if (bin < 0) return undefined;
      bin = (probe < PROBES ? bin : Math.max(bin, binOf(Math.min(size + alignment - 1, this.capacity)))) + 1;
    }

    if (node === TAIL) {
      node = this.#insertBefore(TAIL);
      spans[TAIL >> 1] = offset + size;
    } else {
      this.#removeFromBin(node);
      if (offset + size < end) {
        const rest = this.#insertBefore(links[node + AFTER]);
        spans[rest >> 1] = offset + size;
        spans[(rest >> 1) + 1] = end - offset - size;
        this.#addToBin(rest);
      }
    }
    if (offset > start) {
      const padding = this.#insertBefore(node);
      spans[padding >> 1] = start;
      spans[(padding >> 1) + 1] = offset - start;
      this.#addToBin(padding);
    }

    spans[node >> 1] = offset;
    spans[(node >> 1) + 1] = size;
    spans[NONE + 1] += size;
    this.#count++;
    this.#serial = (this.#serial + (1 << NUMBER_BITS)) & SERIAL_MASK;
    links[node + PREVIOUS] = TAKEN;
    return links[node + NEXT] = this.#serial | (node >> 3);
  }

  /** Gives an allocation back, and merges it with the free space on either side. */
  free(handle: number): void {
    const node = this.#nodeOf(handle);
    const links = this.#links, spans = this.#spans;
    let start = spans[node >> 1], size = spans[(node >> 1) + 1];
    spans[NONE + 1] -= size;
    this.#count--;

    const before = links[node + BEFORE], after = links[node + AFTER];
    if (links[before + PREVIOUS] !== TAKEN) {
      start = spans[before >> 1];
      size += spans[(before >> 1) + 1];
      this.#removeFromBin(before);
      this.#remove(before);
    }
    if (after === TAIL) {
      spans[TAIL >> 1] = start;
      this.#remove(node);
      return;
    }
    if (links[after + PREVIOUS] !== TAKEN) {
      size += spans[(after >> 1) + 1];
      this.#removeFromBin(after);
      this.#remove(after);
    }
    spans[node >> 1] = start;
    spans[(node >> 1) + 1] = size;
    this.#addToBin(node);
  }

  /** Where an allocation starts. */
  offsetOf(handle: number): number {
    return this.#spans[this.#nodeOf(handle) >> 1];
  }

  /** The live allocations, by offset. */
  ranges(): PlacedRange[] {
    const links = this.#links, spans = this.#spans;
    const ranges: PlacedRange[] = [];
    for (let node = links[NONE + AFTER]; node !== TAIL; node = links[node + AFTER]) {
      if (links[node + PREVIOUS] !== TAKEN) continue;
      ranges.push({ handle: links[node + NEXT], offset: spans[node >> 1], size: spans[(node >> 1) + 1] });
    }
    return ranges;
  }

  #nodeOf(handle: number): number {
    const node = (handle & NUMBER_MASK) << 3;
    if (!(handle > 0) || this.#links[node + NEXT] !== handle || this.#links[node + PREVIOUS] !== TAKEN) {
      throw staleHandle(handle);
    }
    return node;
  }

  /** The first bin from `bin` on that holds a range, or -1. */
  #firstFilledBin(bin: number): number {
    let level = bin >> 5;
    const bins = this.#binBits[level] & (-1 << bin);
    if (bins !== 0) return (level << 5) | lowestBit(bins);
    level++;
    const levels = this.#levelBits[level >> 5] & (-1 << level);
    if (levels !== 0) level = (level & 32) | lowestBit(levels);
    else if (level < 32 && this.#levelBits[1] !== 0) level = 32 | lowestBit(this.#levelBits[1]);
    else return -1;
    return (level << 5) | lowestBit(this.#binBits[level]);
  }

  #addToBin(node: number): void {
    const links = this.#links;
    const bin = binOf(this.#spans[(node >> 1) + 1]);
    const next = this.#firstInBin[bin];
    this.#firstInBin[bin] = node;
    links[node + PREVIOUS] = ~bin;
    links[node + NEXT] = next;
    if (next !== NONE) links[next + PREVIOUS] = node;
    this.#binBits[bin >> 5] |= 1 << bin;
    this.#levelBits[bin >> 10] |= 1 << (bin >> 5);
  }

  #removeFromBin(node: number): void {
    const links = this.#links;
    const previous = links[node + PREVIOUS], next = links[node + NEXT];
    if (next !== NONE) links[next + PREVIOUS] = previous;
    if (previous > 0) {
      links[previous + NEXT] = next;
      return;
    }
    const bin = ~previous;
    this.#firstInBin[bin] = next;
    if (next === NONE && (this.#binBits[bin >> 5] &= ~(1 << bin)) === 0) {
      this.#levelBits[bin >> 10] &= ~(1 << (bin >> 5));
    }
  }

  /** Links a new node into the address order. */
  #insertBefore(after: number): number {
    const links = this.#links;
    let node = this.#spareNode;
    if (node !== NONE) this.#spareNode = -links[node + NEXT] | 0;
    else this.#unusedNode = (node = this.#unusedNode) + NODE_WORDS;
    const before = links[after + BEFORE];
    links[node + BEFORE] = before;
    links[node + AFTER] = after;
    links[before + AFTER] = links[after + BEFORE] = node;
    return node;
  }

  /** Takes a node out of the address order and keeps it as a spare. */
  #remove(node: number): void {
    const links = this.#links;
    const before = links[node + BEFORE], after = links[node + AFTER];
    links[before + AFTER] = after;
    links[after + BEFORE] = before;
    links[node + NEXT] = -this.#spareNode | 0;
    this.#spareNode = node;
  }

  #grow(): void {
    if (this.#links.length > NUMBER_MASK * NODE_WORDS) {
      throw new UsageError("A VirtualAllocator holds at most 2^24 allocations and gaps. Use several allocators.");
    }
    const links = new Int32Array(this.#links.length * 2);
    links.set(this.#links);
    this.#links = links;
    this.#spans = new Float64Array(links.buffer);
  }
}
