/** Custom pools: blocks set apart, with a size, a limit and a placement of the program's choice. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole, describe } from "../../vk/checks.ts";
import type { Device } from "../../vk/device.ts";
import { labelOf, type NameOption } from "../../vk/device_object.ts";
import type { MemoryIntent, MemoryPool } from "../../vk/resources/memory.ts";
import { BlockList } from "./block_list.ts";
import type { Heaps } from "./heaps.ts";
import { LinearAllocator } from "./linear_allocator.ts";
import type { Placement } from "./placement.ts";
import { VirtualAllocator } from "./virtual_allocator.ts";

/** What a pool is like. */
export interface MemoryPoolOptions extends NameOption {
  /** The size of each block in bytes. No resource in the pool can be larger. */
  blockSize: number;
  /** How many blocks it may have. Default: any number with `"general"` placement, else 1. */
  maxBlocks?: number;
  /** What its memory is for. Default: `"device"`. */
  intent?: MemoryIntent;
  /**
   * Where in a block a resource goes.
   *
   * - `"general"`, the default: wherever it fits best.
   * - `"linear"`: after the newest one. Space comes back from the newest end, as in a stack.
   * - `"ring"`: the same, and at the start again once the oldest ones have gone.
   */
  placement?: "general" | "linear" | "ring";
}

export const PLACEMENTS: Readonly<Record<"general" | "linear" | "ring", (capacity: number) => Placement>> = {
  general: (capacity) => new VirtualAllocator(capacity),
  linear: (capacity) => new LinearAllocator(capacity),
  ring: (capacity) => new LinearAllocator(capacity, { ring: true }),
};

export class Pool extends BlockList implements MemoryPool {
  readonly name: string;
  readonly intent: MemoryIntent;
  readonly #device: Device;
  #disposed = false;

  constructor(device: Device, heaps: Heaps, options: MemoryPoolOptions) {
    const { name = "", blockSize, intent = "device", placement = "general" } = options;
    const { maxBlocks = placement === "general" ? Infinity : 1 } = options;
    const label = labelOf("MemoryPool", name);
    checkWhole(`The blockSize of ${label}`, blockSize, 1, Math.min(heaps.maxAllocationSize, 2 ** 52));
    if (maxBlocks !== Infinity) checkWhole(`The maxBlocks of ${label}`, maxBlocks, 1, 2 ** 32);
    if (!Object.hasOwn(PLACEMENTS, placement)) {
      throw new UsageError(`The placement of ${label} is "general", "linear" or "ring", not ${describe(placement)}.`);
    }
    super(device, heaps, { placement: PLACEMENTS[placement], blockSize, maxBlocks });
    this.name = name;
    this.intent = intent;
    this.#device = device;
    device.lifetimes.add(this);
  }

  get label(): string {
    return labelOf("MemoryPool", this.name);
  }

  /** Throws unless resources of `device` may be created in it. */
  checkUsable(device: Device): void {
    if (this.#disposed) throw new UsageError(`${this.label} was used after it was disposed.`);
    if (device !== this.#device) throw new UsageError(`${this.label} belongs to another context.`);
  }

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.#device.lifetimes.remove(this);
  }

  destroy(): void {
    this.keepsSpare = false;
    this.trim();
  }
}
