/** What buffers and images ask of an allocator. The policy that answers is in app/memory/. */

import type { Handle } from "../../ffi/layout.ts";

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
  /** What the memory is for. Default: that of the `pool` or the `alias`, else `"device"`. */
  intent?: MemoryIntent;
  /**
   * An alignment on top of the driver's, as ray tracing scratch and binding tables need. A power of two. It holds for
   * a buffer's device address, and for the offset where there is no address.
   */
  alignment?: number;
  /** Whether it gets a `VkDeviceMemory` of its own. Default: when it is large, or the driver prefers that. */
  dedicated?: boolean;
  /** The pool to take the memory from, made by `gpu.memory.createPool()`. */
  pool?: MemoryPool;
  /** Whether others may name it as their `alias`. It is then placed where buffers and images alike can follow. */
  aliasable?: boolean;
  /** An `aliasable` buffer or image whose memory to share. The memory lasts until the last that shares it goes. */
  alias?: MemoryUser;
  /**
   * Whether `gpu.memory.defragment()` may move it. That ends for good once its `address`, `mapped` or `handle`, or the
   * `handle` of a view, has been read, or it has been written to a descriptor set.
   */
  movable?: boolean;
  /** @ignore @internal The place that defragmentation has reserved for it. */
  place?: Allocation;
}

/** Blocks of memory set apart for some resources. If it is disposed before them, its blocks go when they do. */
export interface MemoryPool extends Disposable {
  /** Its debug name, or `""`. */
  readonly name: string;
  /** What its memory is for. */
  readonly intent: MemoryIntent;
}

/** @ignore A buffer or an image that has its memory. */
export interface MemoryUser {
  /** @ignore @internal Where it lies. */
  readonly allocation: Allocation | undefined;
  /** Whether it has been disposed. */
  readonly disposed: boolean;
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
  /** The index of that memory's type. */
  readonly memoryType: number;
  /** What it was chosen for. */
  readonly intent: MemoryIntent;
  /** Where in that memory it starts. */
  readonly offset: number;
  /** Its length in bytes. */
  readonly size: number;
  /** @ignore @internal The host's address of its first byte, or `0n` if the host cannot reach it. */
  readonly hostAddress: bigint;
  /** @ignore @internal Makes the host's writes to a part of it available to the device. */
  flush(offset: number, size: number): void;
  /** @ignore @internal Makes the device's writes to a part of it visible to the host. */
  invalidate(offset: number, size: number): void;
  /** @ignore @internal Gives the range back. Its resource has been destroyed. */
  free(): void;
}

/** @ignore Finds memory for resources and binds it. If that fails, nothing is left allocated. */
export interface MemorySource {
  /** @ignore @internal Allocates for a new buffer. */
  bindBuffer(buffer: Handle<"Buffer">, options: MemoryOptions, owner: MemoryOwner): Allocation;
  /** @ignore @internal Allocates for a new image of optimal tiling. */
  bindImage(image: Handle<"Image">, options: MemoryOptions, owner: MemoryOwner): Allocation;
}
