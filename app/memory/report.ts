/** What the allocator tells about itself. All of it is plain data that `JSON.stringify` takes. */

import type { MemoryIntent } from "../../vk/resources/memory.ts";

/** How much memory there is in some blocks, and how much of it is in use. */
export interface MemoryTotals {
  /** The number of `VkDeviceMemory` objects. */
  blockCount: number;
  /** Their bytes: what has been taken from the driver. */
  blockBytes: number;
  /** The number of buffers and images in them, with those that are disposed but wait for the GPU. */
  allocationCount: number;
  /** The bytes that those take up. Aliases count once. */
  allocationBytes: number;
}

/** The state of one heap. */
export interface HeapStatistics extends MemoryTotals {
  /** Its index among the device's heaps. */
  index: number;
  /** Its size in bytes. */
  size: number;
  /** Whether it is the GPU's own memory. */
  deviceLocal: boolean;
  /** How much of it the process should use at most: by `VK_EXT_memory_budget`, else 80% of its size. */
  budget: number;
  /** How much of it the process uses: by `VK_EXT_memory_budget`, else `blockBytes`. */
  usage: number;
}

/** The totals of all heaps, and each heap's state. */
export interface MemoryStatistics extends MemoryTotals {
  /** The heaps, by index. */
  heaps: HeapStatistics[];
}

/** One buffer or image in a block. */
export interface AllocationReport {
  /** Its debug name, or `""`. */
  name: string;
  /** Which of the two it is. */
  kind: "buffer" | "image";
  /** What its memory is for. */
  intent: MemoryIntent;
  /** Where in the block it starts. */
  offset: number;
  /** Its length in bytes. */
  size: number;
  /** Whether another resource shares its memory. */
  aliased: boolean;
}

/** One `VkDeviceMemory` and what is in it. */
export interface BlockReport {
  /** The index of its heap. */
  heap: number;
  /** The index of its memory type. */
  memoryType: number;
  /** That type's properties by name, such as `"DEVICE_LOCAL"`. */
  properties: string[];
  /** Whether it is shared by any resources, belongs to a custom pool, or was made for one resource. */
  role: "shared" | "pool" | "dedicated";
  /** The name of its custom pool, or `""`. */
  pool: string;
  /** Its size in bytes. */
  size: number;
  /** The bytes that are taken. */
  used: number;
  /** The longest run of bytes that are not. */
  largestGap: number;
  /** What is in it, by offset. */
  allocations: AllocationReport[];
}

/** The statistics, with every block and all that is in it. */
export interface MemoryReport extends MemoryStatistics {
  /** The blocks, oldest first. */
  blocks: BlockReport[];
}

/** A number of bytes as people write it, such as `"1.5 MiB"`. */
export function formatBytes(bytes: number): string {
  const units = ["B", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
