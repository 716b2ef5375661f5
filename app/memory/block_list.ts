/** Blocks that many resources share: when to add one, how large, and when to give one back. */

import type { Device } from "../../vk/device.ts";
import { type Block, type BlockKeeper, type Resident, roomFor } from "./block.ts";
import type { Ceiling, Heaps } from "./heaps.ts";
import type { MemoryType } from "./memory_types.ts";
import type { Placement } from "./placement.ts";
import type { Request } from "./request.ts";

const FIRST_BLOCK = 2 ** 20;
const LARGEST_BLOCK = 256 * 2 ** 20;

/** How a list makes its blocks. */
export interface BlockRules {
  placement(capacity: number): Placement;
  /** The size of every block. Without it they start small and double. */
  blockSize?: number;
  maxBlocks: number;
}

/** The size at which a type's blocks stop growing. One block never takes much of a small heap. */
export function largestBlock(heaps: Heaps, type: MemoryType): number {
  return Math.min(LARGEST_BLOCK, Math.floor(heaps.sizeOf(type) / 8), heaps.maxAllocationSize);
}

export class BlockList implements BlockKeeper {
  /** By memory type, oldest first. */
  readonly byType: readonly Block[][];
  readonly rules: BlockRules;
  /** Whether an empty block of each type is kept, so that a resource that comes and goes costs no new block. */
  keepsSpare = true;

  readonly #device: Device;
  readonly #heaps: Heaps;

  constructor(device: Device, heaps: Heaps, rules: BlockRules) {
    this.#device = device;
    this.#heaps = heaps;
    this.rules = rules;
    this.byType = heaps.types.map(() => []);
  }

  /** Whether it has all the blocks that it may have. */
  get isFull(): boolean {
    return this.byType.reduce((sum, blocks) => sum + blocks.length, 0) >= this.rules.maxBlocks;
  }

  /** Places a request in a block that is there already. The oldest come first, which lets the newer ones empty. */
  place(request: Request, type: MemoryType): Resident | undefined {
    const blocks = this.byType[type.index];
    for (let index = 0; index < blocks.length; index++) {
      const resident = blocks[index].place(request);
      if (resident !== undefined) return resident;
    }
    return undefined;
  }

  /** Adds a block that has room for a request, if the heap has room for that. */
  grow(request: Request, type: MemoryType, ceiling: Ceiling): boolean {
    if (this.isFull) return false;
    for (const size of this.#sizesFor(roomFor(this.#device, request, type), type)) {
      const block = this.#heaps.createBlock({ type, size, ceiling, keeper: this, placement: this.rules.placement });
      if (!block) continue;
      this.#releaseEmpty(this.byType[type.index]);
      this.byType[type.index].push(block);
      return true;
    }
    return false;
  }

  /** The block that emptied last is the one kept, since its size is the one in demand. */
  emptied(block: Block): void {
    const blocks = this.byType[block.memory.type.index];
    if (!this.keepsSpare || block.draining) this.#heaps.release(blocks.splice(blocks.indexOf(block), 1)[0]);
    else if (blocks.length > 1) this.#releaseEmpty(blocks, block);
  }

  /** Gives the empty blocks back: those of one heap, or all. */
  trim(heap?: number): void {
    for (const type of this.#heaps.types) {
      if (heap === undefined || heap === type.heap) this.#releaseEmpty(this.byType[type.index]);
    }
  }

  #releaseEmpty(blocks: Block[], spare?: Block): void {
    for (let index = blocks.length - 1; index >= 0; index--) {
      if (blocks[index].residents.length > 0 || blocks[index] === spare) continue;
      this.#heaps.release(blocks.splice(index, 1)[0]);
    }
  }

  /** Twice the largest block so far, then ever smaller ones for a heap that is nearly full. */
  *#sizesFor(needed: number, type: MemoryType): Generator<number> {
    const { blockSize } = this.rules;
    if (blockSize !== undefined) {
      if (needed <= blockSize) yield blockSize;
      return;
    }
    const largest = this.byType[type.index].reduce((most, { memory }) => Math.max(most, memory.size), needed);
    let size = Math.min(Math.max(FIRST_BLOCK, 2 ** Math.ceil(Math.log2(largest * 2))), largestBlock(this.#heaps, type));
    for (; size > needed && size >= FIRST_BLOCK / 16; size = Math.floor(size / 2)) yield size;
    yield needed;
  }
}
