/** One `VkDeviceMemory`, and the resources that lie in it. */

import type { Handle } from "../../ffi/layout.ts";
import type { Device } from "../../vk/device.ts";
import { BufferUsage, MemoryProperty } from "../../vk/generated/constants.ts";
import type { Allocation, MemoryIntent, MemoryOwner } from "../../vk/resources/memory.ts";
import type { MemoryType } from "./memory_types.ts";
import { alignDown, alignUp, type Placement } from "./placement.ts";
import { type Needs, type ResourceKind, unboxed } from "./request.ts";

/** Memory as the driver gave it. */
export interface DeviceMemory {
  readonly handle: Handle<"DeviceMemory">;
  readonly type: MemoryType;
  readonly size: number;
  /** Where it is mapped for as long as it lives, or `0n`. */
  readonly hostAddress: bigint;
}

/** Who decides what becomes of a block. */
export interface BlockKeeper {
  /** The block's last resource has gone. */
  emptied(block: Block): void;
}

/** The unit in which a type's memory is flushed and invalidated, or 0 if it need not be. */
function atomOf(device: Device, { properties }: MemoryType): number {
  const { HOST_VISIBLE, HOST_COHERENT } = MemoryProperty;
  return (properties & (HOST_VISIBLE | HOST_COHERENT)) === HOST_VISIBLE ? device.limits.nonCoherentAtomSize : 0;
}

/**
 * The unit of which a request takes whole ones. Images take whole pages of `bufferImageGranularity`, so none shares
 * a page with a buffer. Everything takes whole atoms, so flushing or invalidating one resource never touches another.
 */
function unitOf(device: Device, request: Needs, atom: number): number {
  const page = request.kind === "image" || request.aliasable ? device.limits.bufferImageGranularity : 1;
  return page > atom ? page : atom;
}

/** The size of the smallest block that is sure to hold a request. */
export function roomFor(device: Device, request: Needs, type: MemoryType): number {
  return alignUp(request.size + request.addressAlignment - 1, unitOf(device, request, atomOf(device, type)));
}

export class Block {
  /** In no order. */
  readonly residents: Resident[] = [];
  readonly atom: number;
  /** Set once the memory has gone back to the driver. */
  released = false;
  /** Set when defragmentation takes from it. It is then not kept as a spare. */
  draining = false;
  #deviceAddress: bigint | undefined;

  constructor(
    readonly device: Device,
    readonly memory: DeviceMemory,
    readonly placement: Placement,
    readonly keeper: BlockKeeper,
  ) {
    this.atom = atomOf(device, memory.type);
  }

  /** Finds room for a request among the others, if there is any. */
  place(request: Needs): Resident | undefined {
    const { placement } = this;
    if (placement.capacity - placement.used < request.size) return undefined;
    const unit = unitOf(this.device, request, this.atom);
    const skew = this.#skew(request);
    const range = placement.allocate(alignUp(skew + request.size, unit), Math.max(request.alignment, unit));
    return range === undefined ? undefined : new Resident(this, range, placement.offsetOf(range) + skew, request);
  }

  /** Gives the whole of a new block to one request. */
  fill(request: Needs): Resident {
    const skew = this.#skew(request);
    return new Resident(this, this.placement.allocate(this.memory.size)!, skew, request);
  }

  /** Whether a request could start at an offset. */
  isAligned(offset: number, request: Needs): boolean {
    return offset % request.alignment === this.#skew(request) % request.alignment;
  }

  /** How far past an aligned offset the device address is aligned: a block's own address may be less so. */
  #skew({ addressAlignment }: Needs): number {
    if (addressAlignment === 1) return 0;
    const alignment = BigInt(addressAlignment);
    return Number((alignment - (this.#deviceAddress ??= this.#findDeviceAddress()) % alignment) % alignment);
  }

  /** Only buffers have addresses, so one is bound to the block's start for a moment. */
  #findDeviceAddress(): bigint {
    const { vk, handle: device } = this.device;
    const buffer = vk.createBuffer(device, { size: 1, usage: BufferUsage.SHADER_DEVICE_ADDRESS });
    try {
      vk.bindBufferMemory(device, buffer, this.memory.handle, 0);
      return vk.getBufferDeviceAddress(device, { buffer });
    } finally {
      vk.destroyBuffer(device, buffer);
    }
  }
}

/** A resource's place in a block. It copies what it needs of the request, which then dies young and costs nothing. */
export class Resident implements Allocation, Needs {
  readonly block: Block;
  /** The placement's handle. Aliases have the same one. */
  readonly range: number;
  readonly offset: number;
  readonly size: number;
  readonly kind: ResourceKind;
  readonly owner: MemoryOwner;
  readonly intent: MemoryIntent;
  readonly alignment: number;
  readonly addressAlignment: number;
  /** How many share the range, in an object that they all hold. Only an aliasable range has one. */
  readonly sharers: { count: number } | undefined;
  /** Its index in the block's list, or -1 once it is freed. */
  #index: number;

  constructor(block: Block, range: number, offset: number, request: Needs, sharers?: { count: number }) {
    this.block = block;
    this.range = range;
    this.offset = unboxed(offset);
    this.size = request.size;
    this.kind = request.kind;
    this.owner = request.owner;
    this.intent = request.intent;
    this.alignment = request.alignment;
    this.addressAlignment = request.addressAlignment;
    this.sharers = sharers ?? (request.aliasable ? { count: 0 } : undefined);
    if (this.sharers) this.sharers.count++;
    this.#index = block.residents.push(this) - 1;
  }

  get memory(): Handle<"DeviceMemory"> {
    return this.block.memory.handle;
  }

  get memoryType(): number {
    return this.block.memory.type.index;
  }

  get hostAddress(): bigint {
    const { hostAddress } = this.block.memory;
    return hostAddress === 0n ? 0n : hostAddress + BigInt(this.offset);
  }

  flush(offset: number, size: number): void {
    if (this.block.atom === 0 || size === 0) return;
    const { vk, handle } = this.block.device;
    vk.flushMappedMemoryRanges(handle, [this.#atomsOf(offset, size)]);
  }

  invalidate(offset: number, size: number): void {
    if (this.block.atom === 0 || size === 0) return;
    const { vk, handle } = this.block.device;
    vk.invalidateMappedMemoryRanges(handle, [this.#atomsOf(offset, size)]);
  }

  free(): void {
    const { block, block: { residents } } = this;
    if (this.#index < 0) return;
    const last = residents.pop()!;
    if (last !== this) residents[last.#index = this.#index] = last;
    this.#index = -1;
    if (this.sharers === undefined || --this.sharers.count === 0) block.placement.free(this.range);
    if (residents.length === 0 && !block.released) block.keeper.emptied(block);
  }

  /** A range must start and end on an atom, unless it ends with the block. */
  #atomsOf(offset: number, size: number): { memory: Handle<"DeviceMemory">; offset: number; size: number } {
    const { atom, memory } = this.block;
    const start = alignDown(this.offset + offset, atom);
    const end = Math.min(alignUp(this.offset + Math.min(offset + size, this.size), atom), memory.size);
    return { memory: memory.handle, offset: start, size: end - start };
  }
}
