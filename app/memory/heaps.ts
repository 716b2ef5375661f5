/** Gets memory from the driver and gives it back, within the device's limits and the heaps' budgets. */

import type { Device } from "../../vk/device.ts";
import { VulkanError } from "../../vk/errors.ts";
import { MemoryAllocate, MemoryHeapFlags, MemoryProperty, Result } from "../../vk/generated/constants.ts";
import { Block, type BlockKeeper, type DeviceMemory } from "./block.ts";
import type { MemoryType } from "./memory_types.ts";
import type { Placement } from "./placement.ts";
import type { HeapStatistics } from "./report.ts";
import type { Request } from "./request.ts";

/** Without `VK_EXT_memory_budget`, this much of a heap is taken to be ours. */
const ESTIMATED_SHARE = 0.8;

/** Results after which a smaller block or another type may still succeed. */
const REFUSALS: readonly Result[] = [
  Result.ERROR_OUT_OF_DEVICE_MEMORY,
  Result.ERROR_OUT_OF_HOST_MEMORY,
  Result.ERROR_TOO_MANY_OBJECTS,
  Result.ERROR_MEMORY_MAP_FAILED,
];

/** How far an allocation may fill a heap. */
export type Ceiling = "budget" | "heap";

/** A block to be made. */
export interface BlockPlan {
  type: MemoryType;
  size: number;
  ceiling: Ceiling;
  keeper: BlockKeeper;
  placement(capacity: number): Placement;
  /** The one resource that the driver is told it is for. */
  dedicatedTo?: Request;
}

export class Heaps {
  readonly types: readonly MemoryType[];
  /** Every live block, oldest first. */
  readonly blocks = new Set<Block>();
  readonly maxAllocationSize: number;
  /** Why the driver last refused a block. */
  refusal: VulkanError | undefined;

  readonly #device: Device;
  readonly #heaps: { size: number; flags: MemoryHeapFlags; blockBytes: number }[];

  constructor(device: Device) {
    const { vk, physicalDevice } = device;
    const memory = vk.getPhysicalDeviceMemoryProperties(physicalDevice);
    this.#device = device;
    this.#heaps = memory.memoryHeaps.slice(0, memory.memoryHeapCount).map((heap) => ({ ...heap, blockBytes: 0 }));
    this.types = memory.memoryTypes.slice(0, memory.memoryTypeCount)
      .map(({ heapIndex, propertyFlags }, index) => ({ index, heap: heapIndex, properties: propertyFlags }));
    this.maxAllocationSize = vk.getPhysicalDeviceProperties2(physicalDevice, {
      next: { PhysicalDeviceMaintenance3Properties: {} },
    }).next!.PhysicalDeviceMaintenance3Properties!.maxMemoryAllocationSize;
  }

  sizeOf(type: MemoryType): number {
    return this.#heaps[type.heap].size;
  }

  /** A new block, or nothing if a limit or the driver refuses it. */
  createBlock(plan: BlockPlan): Block | undefined {
    if (!this.#allows(plan)) return undefined;
    const placement = plan.placement(plan.size);
    try {
      const block = new Block(this.#device, this.#allocate(plan), placement, plan.keeper);
      this.blocks.add(block);
      this.#heaps[plan.type.heap].blockBytes += plan.size;
      return block;
    } catch (error) {
      if (!(error instanceof VulkanError && REFUSALS.includes(error.result))) throw error;
      this.refusal = error;
      return undefined;
    }
  }

  release(block: Block): void {
    if (!this.blocks.delete(block)) return;
    block.released = true;
    this.#heaps[block.memory.type.heap].blockBytes -= block.memory.size;
    if (!this.#device.disposed) this.#device.vk.freeMemory(this.#device.handle, block.memory.handle);
  }

  statistics(): HeapStatistics[] {
    const heaps = this.#budgets().map((budget, index) => {
      const { size, flags, blockBytes } = this.#heaps[index];
      const deviceLocal = (flags & MemoryHeapFlags.DEVICE_LOCAL) !== 0;
      return { index, size, deviceLocal, ...budget, blockCount: 0, blockBytes, allocationCount: 0, allocationBytes: 0 };
    });
    for (const { memory, residents, placement } of this.blocks) {
      const heap = heaps[memory.type.heap];
      heap.blockCount++;
      heap.allocationCount += residents.length;
      heap.allocationBytes += placement.used;
    }
    return heaps;
  }

  #budgets(): { budget: number; usage: number }[] {
    const device = this.#device;
    if (device.disposed || !device.has("VK_EXT_memory_budget")) {
      return this.#heaps.map(({ size, blockBytes }) => ({
        budget: Math.floor(size * ESTIMATED_SHARE),
        usage: blockBytes,
      }));
    }
    const { heapBudget, heapUsage } = device.vk.getPhysicalDeviceMemoryProperties2(device.physicalDevice, {
      next: { PhysicalDeviceMemoryBudgetPropertiesEXT: {} },
    }).next!.PhysicalDeviceMemoryBudgetPropertiesEXT!;
    // Drivers have been seen to report a budget above the heap's size, and a usage of nothing.
    return this.#heaps.map(({ size, blockBytes }, index) => ({
      budget: Math.min(heapBudget[index], size),
      usage: Math.max(heapUsage[index], blockBytes),
    }));
  }

  #allows({ type, size, ceiling }: BlockPlan): boolean {
    const heap = this.#heaps[type.heap];
    if (this.blocks.size >= this.#device.limits.maxMemoryAllocationCount) return false;
    if (size > this.maxAllocationSize || heap.blockBytes + size > heap.size) return false;
    if (ceiling === "heap") return true;
    const { budget, usage } = this.#budgets()[type.heap];
    return usage + size <= budget;
  }

  #allocate({ type, size, dedicatedTo }: BlockPlan): DeviceMemory {
    const { vk, handle: device } = this.#device;
    const addressable = this.#device.has("bufferDeviceAddress") && dedicatedTo?.kind !== "image";
    const handle = vk.allocateMemory(device, {
      allocationSize: size,
      memoryTypeIndex: type.index,
      next: {
        ...addressable && { MemoryAllocateFlagsInfo: { flags: MemoryAllocate.DEVICE_ADDRESS } },
        ...dedicatedTo && { MemoryDedicatedAllocateInfo: { [dedicatedTo.kind]: dedicatedTo.resource } },
      },
    });
    try {
      const visible = type.properties & MemoryProperty.HOST_VISIBLE;
      return { handle, type, size, hostAddress: visible ? vk.mapMemory(device, handle, 0, Infinity, 0) : 0n };
    } catch (error) {
      vk.freeMemory(device, handle);
      throw error;
    }
  }
}
