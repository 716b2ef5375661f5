/** Finds memory for buffers and images: which type, which block, and what to try when that is full. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkInstance, describe, isWhole } from "../../vk/checks.ts";
import { PhysicalDeviceType } from "../../vk/generated/constants.ts";
import type {
  Allocation,
  MemoryIntent,
  MemoryOptions,
  MemoryOwner,
  MemoryPool,
  MemorySource,
} from "../../vk/resources/memory.ts";
import { checked, fieldsOf, later, text } from "../../vk/options.ts";
import { ALIASABLE_ALIGNMENT, placeAlias } from "./alias.ts";
import type { BlockKeeper, Resident } from "./block.ts";
import { BlockList, largestBlock } from "./block_list.ts";
import { reportBlock, reportResident } from "./block_report.ts";
import { defragment, type Defragmentation, type DefragmentHost, type DefragmentOptions, isLive } from "./defragment.ts";
import { type Ceiling, Heaps } from "./heaps.ts";
import { type MemoryType, type Ranking, rankTypes } from "./memory_types.ts";
import { OutOfMemoryError } from "./out_of_memory.ts";
import { type MemoryPoolOptions, PLACEMENTS, Pool } from "./pool.ts";
import {
  type AllocationReport,
  formatBytes,
  type MemoryReport,
  type MemoryStatistics,
  type MemoryTotals,
} from "./report.ts";
import { Binder, describeRequest, type Request } from "./request.ts";

/** Above this, or half a block of a small heap, a resource gets memory of its own. */
const LARGE = 32 * 2 ** 20;
const POOL_OPTIONS = fieldsOf<MemoryPoolOptions>({
  name: text,
  blockSize: later,
  maxBlocks: later,
  intent: later,
  placement: text,
});
const DEFRAGMENT_OPTIONS = fieldsOf<DefragmentOptions>({ maxBytes: later });

/** A context's device memory, as `gpu.memory`. Buffers and images use it by themselves. */
export class Allocator implements MemorySource, Disposable {
  readonly #device: DefragmentHost;
  readonly #heaps: Heaps;
  readonly #shared: BlockList;
  readonly #buffers: Binder;
  readonly #images: Binder;
  readonly #bufferTypes: Ranking;
  readonly #imageTypes: Ranking;
  /** By memory type, the size above which a resource is large. */
  readonly #large: readonly number[];
  readonly #dedicated: BlockKeeper = { emptied: (block) => this.#heaps.release(block) };

  /** @ignore @internal */
  constructor(device: DefragmentHost) {
    const heaps = this.#heaps = new Heaps(device);
    const { deviceType } = device.properties;
    const unified = deviceType === PhysicalDeviceType.INTEGRATED_GPU || deviceType === PhysicalDeviceType.CPU;
    this.#device = device;
    this.#shared = new BlockList(device, heaps, { placement: PLACEMENTS.general, maxBlocks: Infinity });
    this.#buffers = new Binder(device, "buffer");
    this.#images = new Binder(device, "image");
    this.#bufferTypes = rankTypes(heaps.types, unified);
    this.#imageTypes = rankTypes(heaps.types, false);
    this.#large = heaps.types.map((type) => Math.min(LARGE, largestBlock(heaps, type) / 2));
  }

  /** Sets blocks apart for the buffers and images that name the pool in their `pool` option. */
  createPool(options: MemoryPoolOptions): MemoryPool {
    this.#device.handle; // Throws once the context is disposed.
    checked("createPool", POOL_OPTIONS, options);
    typesFor(this.#bufferTypes, options.intent ?? "device");
    return new Pool(this.#device, this.#heaps, options);
  }

  /** How much memory is in use, in all and by heap. Its cost does not grow with the number of resources. */
  statistics(): MemoryStatistics {
    const heaps = this.#heaps.statistics();
    const total = (key: keyof MemoryTotals) => heaps.reduce((sum, heap) => sum + heap[key], 0);
    return {
      blockCount: total("blockCount"),
      blockBytes: total("blockBytes"),
      allocationCount: total("allocationCount"),
      allocationBytes: total("allocationBytes"),
      heaps,
    };
  }

  /** The statistics, with every block and what is in it, as data that `JSON.stringify` takes. */
  report(): MemoryReport {
    return { ...this.statistics(), blocks: [...this.#heaps.blocks].map(reportBlock) };
  }

  /** The buffers and images that the program has created and not disposed, largest first. */
  leaks(): AllocationReport[] {
    const undisposed = new Set<unknown>(this.#device.lifetimes.undisposed());
    return [...this.#heaps.blocks].flatMap(({ residents }) => residents)
      .filter((one) => undisposed.has(one.owner) && isLive(one)).map(reportResident).sort((a, b) => b.size - a.size);
  }

  /** Gives the empty blocks that are kept for reuse back to the driver. */
  trim(): void {
    this.#device.lifetimes.collect(true);
    for (const list of this.#lists()) list.trim();
  }

  /**
   * Moves `movable` resources so that whole blocks can go back to the driver. The copies run on the graphics queue,
   * after all that has been submitted and before all that will be there. No command buffer may be open.
   */
  defragment(options: DefragmentOptions = {}): Defragmentation {
    this.#device.handle; // Throws once the context is disposed.
    checked("defragment", DEFRAGMENT_OPTIONS, options);
    this.#device.lifetimes.collect(true);
    const lists = this.#lists().filter(({ rules }) => rules.placement === PLACEMENTS.general);
    return defragment(this.#device, lists.flatMap(({ byType }) => byType), options);
  }

  /** @ignore @internal */
  bindBuffer(buffer: Handle<"Buffer">, options: MemoryOptions, owner: MemoryOwner): Allocation {
    return this.#bind(this.#buffers, this.#bufferTypes, buffer, options, owner);
  }

  /** @ignore @internal */
  bindImage(image: Handle<"Image">, options: MemoryOptions, owner: MemoryOwner): Allocation {
    return this.#bind(this.#images, this.#imageTypes, image, options, owner);
  }

  /** The context does this. Until then it only trims, since the memory of live resources must stay. */
  [Symbol.dispose](): void {
    if (!this.#device.lifetimes.closing) return this.trim();
    for (const block of this.#heaps.blocks) this.#heaps.release(block);
  }

  /** The shared blocks and the pools that have any. */
  #lists(): BlockList[] {
    const keepers = new Set([...this.#heaps.blocks].map(({ keeper }) => keeper));
    return [...keepers].filter((keeper) => keeper instanceof BlockList);
  }

  #bind(binder: Binder, ranking: Ranking, resource: bigint, options: MemoryOptions, owner: MemoryOwner): Resident {
    const request = binder.request(resource, owner);
    if (options.alignment !== undefined) this.#align(request, options.alignment);
    const resident = options.alias !== undefined
      ? placeAlias(this.#device, request, options)
      : options.place as Resident | undefined ?? this.#allocate(request, ranking, options);
    try {
      binder.bind(resource, resident.memory, resident.offset);
    } catch (error) {
      resident.free();
      throw error;
    }
    return resident;
  }

  #align(request: Request, alignment: number): void {
    if (!isWhole(alignment, 1, 2 ** 30) || (alignment & (alignment - 1)) !== 0) {
      throw new UsageError(
        `The alignment of ${describeRequest(request)} must be a power of two up to 2^30, not ${describe(alignment)}.`,
      );
    }
    if (alignment <= request.alignment) return;
    request.alignment = alignment;
    if (request.kind === "buffer" && this.#device.has("bufferDeviceAddress")) request.addressAlignment = alignment;
  }

  #allocate(request: Request, ranking: Ranking, options: MemoryOptions): Resident {
    const pool = options.pool === undefined ? undefined : this.#poolFor(request, options);
    const types = typesFor(ranking, request.intent = pool?.intent ?? options.intent ?? "device");
    if (options.aliasable) {
      request.aliasable = true;
      request.alignment = Math.max(request.alignment, ALIASABLE_ALIGNMENT);
    }
    const best = types[0];
    const dedicated = pool ? false : options.dedicated;
    const usual = best !== undefined && (request.typeBits & (1 << best.index)) !== 0 &&
      !this.#wantsOwn(request, best, dedicated);
    return (usual ? (pool ?? this.#shared).place(request, best) : undefined) ??
      this.#search(request, types, pool, dedicated);
  }

  #poolFor(request: Request, { pool, intent, dedicated }: MemoryOptions): Pool {
    checkInstance(`The pool of ${describeRequest(request)}`, pool, { name: "MemoryPool", prototype: Pool.prototype });
    const own = pool as Pool;
    own.checkUsable(this.#device);
    if (dedicated || (intent ?? own.intent) !== own.intent) {
      throw new UsageError(
        `${own.label} decides the memory of ${describeRequest(request)}: leave \`dedicated\` and \`intent\` out.`,
      );
    }
    return own;
  }

  #wantsOwn(request: Request, type: MemoryType, dedicated: boolean | undefined): boolean {
    if (request.requiresDedicated) return true;
    if (dedicated !== undefined) return dedicated;
    // A mere preference does not use up the last quarter of the allocations that the device allows.
    return (request.prefersDedicated || request.size > this.#large[type.index]) &&
      this.#heaps.blocks.size < this.#device.limits.maxMemoryAllocationCount * 0.75;
  }

  /** Tries every type within its budget, without the spare blocks if need be, and at last beyond the budgets. */
  #search(
    request: Request,
    ranked: readonly MemoryType[],
    pool: Pool | undefined,
    dedicated: boolean | undefined,
  ): Resident {
    const types = ranked.filter(({ index }) => request.typeBits & (1 << index));
    if (types.length === 0) {
      throw new UnsupportedError(
        `"${this.#device.name}" has no "${request.intent}" memory for ${describeRequest(request)}. Use "device".`,
      );
    }
    const list = pool ?? this.#shared;
    const within = (ceiling: Ceiling) => {
      for (const type of types) {
        const place = () => this.#placeIn(type, request, list, dedicated, ceiling);
        const resident = place() ?? (this.#makeRoom(type, list) ? place() : undefined);
        if (resident) return resident;
      }
    };
    this.#heaps.refusal = undefined;
    this.#device.lifetimes.collect(true);
    const resident = within("budget") ?? within("heap");
    if (resident) return resident;
    const { owner: { name }, kind, size, alignment, intent } = request;
    const [heaps, advice] = [this.#heaps.statistics(), this.#advice(request, pool)];
    throw new OutOfMemoryError({ name, kind, size, alignment, intent }, heaps, advice, this.#heaps.refusal);
  }

  /** Gives back the spare blocks that stand in the way of a new one, and says whether there were any. */
  #makeRoom(type: MemoryType, list: BlockList): boolean {
    const { blocks } = this.#heaps;
    const count = blocks.size;
    if (list.isFull) list.trim();
    else {
      const anyHeap = count >= this.#device.limits.maxMemoryAllocationCount;
      for (const other of this.#lists()) other.trim(anyHeap ? undefined : type.heap);
    }
    return blocks.size < count;
  }

  #placeIn(
    type: MemoryType,
    request: Request,
    list: BlockList,
    dedicated: boolean | undefined,
    ceiling: Ceiling,
  ): Resident | undefined {
    if (this.#wantsOwn(request, type, dedicated)) {
      const resident = this.#placeAlone(type, request, ceiling);
      if (resident || dedicated || request.requiresDedicated) return resident;
    }
    return list.place(request, type) ?? (list.grow(request, type, ceiling) ? list.place(request, type) : undefined);
  }

  #placeAlone(type: MemoryType, request: Request, ceiling: Ceiling): Resident | undefined {
    // Memory that the driver knows to be dedicated holds that one resource, at offset 0.
    const exact = request.requiresDedicated || (!request.aliasable && request.addressAlignment === 1);
    const block = this.#heaps.createBlock({
      type,
      size: exact ? request.size : request.size + request.addressAlignment - 1,
      ceiling,
      keeper: this.#dedicated,
      placement: PLACEMENTS.linear,
      dedicatedTo: exact ? request : undefined,
    });
    if (exact) request.addressAlignment = 1;
    try {
      return block?.fill(request);
    } catch (error) {
      this.#heaps.release(block!);
      throw error;
    }
  }

  #advice({ size }: Request, pool: Pool | undefined): string {
    const { maxAllocationSize, blocks } = this.#heaps;
    if (size > maxAllocationSize) return `One allocation is at most ${formatBytes(maxAllocationSize)}: split it.`;
    if (pool && (pool.isFull || !this.#heaps.refusal)) {
      return `${pool.label} has blocks of ${formatBytes(pool.rules.blockSize!)} and can add none that holds it: ` +
        "dispose resources, or raise its blockSize or maxBlocks.";
    }
    if (blocks.size >= this.#device.limits.maxMemoryAllocationCount) {
      return `The device allows only ${blocks.size} allocations: make fewer resources dedicated.`;
    }
    return "Dispose resources, or make them smaller.";
  }
}

function typesFor(ranking: Ranking, intent: MemoryIntent): readonly MemoryType[] {
  const types = ranking.get(intent);
  if (types) return types;
  throw new UsageError(`A memory intent is "device", "upload", "readback" or "dynamic", not ${describe(intent)}.`);
}
