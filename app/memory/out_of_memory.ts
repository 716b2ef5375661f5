/** The error for memory that cannot be had. */

import { VulkanError } from "../../vk/errors.ts";
import { Result } from "../../vk/generated/constants.ts";
import type { MemoryIntent } from "../../vk/resources/memory.ts";
import { formatBytes, type HeapStatistics } from "./report.ts";

/** What was asked for when memory ran out. */
export interface MemoryRequest {
  /** The resource's debug name, or `""`. */
  name: string;
  /** What kind of resource it is. */
  kind: "buffer" | "image";
  /** The bytes that it needs. */
  size: number;
  /** The alignment that it needs. */
  alignment: number;
  /** What the memory was to be for. */
  intent: MemoryIntent;
}

/** No memory type that suits a resource has room for it. Nothing was created, and the context stays usable. */
export class OutOfMemoryError extends VulkanError {
  /** The name of the class. */
  override name: string = "OutOfMemoryError";
  /** What was asked for. */
  readonly request: MemoryRequest;
  /** The state of each heap at that time. */
  readonly heaps: readonly HeapStatistics[];

  /** @ignore @internal `refusal` is the driver's last answer, if it was asked at all. */
  constructor(request: MemoryRequest, heaps: readonly HeapStatistics[], advice: string, refusal?: VulkanError) {
    const { name, kind, size, intent } = request;
    super(
      refusal?.command ?? "vkAllocateMemory",
      refusal?.result ?? Result.ERROR_OUT_OF_DEVICE_MEMORY,
      `There is no room for ${name ? `${kind} "${name}"` : `an unnamed ${kind}`}, which needs ${formatBytes(size)} ` +
        `of "${intent}" memory. ${advice}${heaps.map(describeHeap).join("")}`,
      refusal && { cause: refusal },
    );
    this.request = request;
    this.heaps = heaps;
  }
}

function describeHeap({ index, deviceLocal, size, budget, blockBytes, allocationBytes }: HeapStatistics): string {
  return `\n  heap ${index} (${deviceLocal ? "device" : "host"}, ${formatBytes(size)}): ` +
    `${formatBytes(allocationBytes)} in use, ${formatBytes(blockBytes)} in blocks, budget ${formatBytes(budget)}`;
}
