/** What buffers and images ask of an allocator. The policy that answers is in app/memory/. */

import type { Handle } from "../ffi/layout.ts";

/**
 * What memory is for, from which its type follows.
 *
 * - `"device"`: only the GPU touches it. Writes and reads go through staging.
 * - `"upload"`: the host writes it once and the GPU copies from it. Mapped.
 * - `"readback"`: the GPU writes it and the host reads it. Mapped.
 * - `"dynamic"`: the host writes it every frame and shaders read it. Mapped, and device-local where there is room.
 */
export type MemoryIntent = "device" | "upload" | "readback" | "dynamic";

/** Where a buffer or an image gets its memory. */
export interface MemoryOptions {
  /** What the memory is for. Default: `"device"`. */
  intent?: MemoryIntent;
  /** An alignment on top of the driver's, as ray tracing scratch and binding tables need. A power of two. */
  alignment?: number;
  /** Whether it gets a `VkDeviceMemory` of its own. Default: when it is large, or the driver prefers that. */
  dedicated?: boolean;
}

/** The buffer or image that an allocation is for. */
export interface MemoryOwner {
  /** Its debug name, for reports. */
  readonly name: string;
}

/** A range of device memory with a resource bound to it. */
export interface Allocation {
  /** The `VkDeviceMemory` that it is part of. */
  readonly memory: Handle<"DeviceMemory">;
  /** Where in that it starts. */
  readonly offset: number;
  /** Its length in bytes. */
  readonly size: number;
  /** The host's address of its first byte, or `0n` if the host cannot reach it. @internal */
  readonly hostAddress: bigint;
  /** Makes the host's writes to a part of it available to the device. @internal */
  flush(offset: number, size: number): void;
  /** Makes the device's writes to a part of it visible to the host. @internal */
  invalidate(offset: number, size: number): void;
  /** Gives the range back. Its resource has been destroyed. @internal */
  free(): void;
}

/** Finds memory for resources and binds it. If that fails, nothing is left allocated. */
export interface MemorySource {
  /** Allocates for a new buffer. @internal */
  bindBuffer(buffer: Handle<"Buffer">, options: MemoryOptions, owner: MemoryOwner): Allocation;
  /** Allocates for a new image of optimal tiling. @internal */
  bindImage(image: Handle<"Image">, options: MemoryOptions, owner: MemoryOwner): Allocation;
}
