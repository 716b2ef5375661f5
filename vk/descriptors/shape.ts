/** A descriptor set layout as commands and sets know it: its slots, and the pools that its sets come from. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { suggest } from "../../ffi/suggest.ts";
import type { Device } from "../device.ts";
import { BufferUsage, DescriptorBinding, DescriptorSetLayoutCreate, DescriptorType } from "../generated/constants.ts";
import { nameOf } from "../raw/registry.ts";
import { dataPacker, type PackData } from "../shader_data/data_packer.ts";
import type { DataStruct } from "../shader_data/shader.ts";
import type { FilledBinding } from "./binding.ts";

const FIRST_POOL_SETS = 4;
/** Pools double until one holds this many descriptors. */
const MOST_POOL_DESCRIPTORS = 4096;
/** Every device with push descriptors takes this many. */
const MOST_PUSHED = 32;
/**
 * A longer array of images is partially bound, so that those which no shader indexes may be in any layout. Validation
 * does not look into such an array, which is why shorter ones are not.
 */
const MOST_FULLY_BOUND = 16;

/** What a descriptor refers to. */
export const enum Kind {
  Buffer,
  Texels,
  Image,
  Sampler,
  Structure,
}

const numbers = new Map<string, number>();

/** One small number for equal texts, which compares faster than they do. */
export function numberFor(text: string): number {
  return numbers.get(text) ?? numbers.set(text, numbers.size + 1).size;
}

/** A binding, with all that giving it a value asks about it. */
export class Slot {
  /** Its place in the layout. */
  readonly index: number;
  readonly name: string;
  readonly type: DescriptorType;
  readonly kind: Kind;
  readonly binding: number;
  readonly count: number;
  readonly optional: boolean;
  readonly isDynamic: boolean;
  readonly given: FilledBinding;
  /** What a view must be; -1 and `undefined` for anything. */
  readonly viewType: number;
  readonly multisampled: boolean | undefined;
  readonly sampledAs: string | undefined;
  readonly storedAs: string | undefined;
  readonly block: DataStruct | undefined;
  readonly pack: PackData | undefined;
  /** The usage that a buffer must have, the shortest range of one that it takes, the longest, and their alignment. */
  readonly bufferUsage: BufferUsage;
  readonly leastBytes: number;
  readonly mostBytes: number;
  readonly alignment: number;

  constructor({ limits }: Device, given: FilledBinding, index: number) {
    const { name, type, block, optional } = this.given = given, words = nameOf(DescriptorType, type);
    const isUniform = words.startsWith("UNIFORM");
    this.index = index;
    this.name = name;
    this.type = type;
    this.kind = kindOf(words);
    this.binding = given.binding;
    this.count = given.count;
    this.optional = optional;
    this.isDynamic = words.endsWith("_DYNAMIC");
    this.viewType = optional ? -1 : given.viewType ?? -1;
    this.multisampled = optional ? undefined : given.multisampled;
    this.sampledAs = optional ? undefined : given.sampledAs;
    this.storedAs = optional ? undefined : given.storedAs;
    this.block = block;
    this.pack = block && dataPacker(block, name);
    this.bufferUsage = this.kind === Kind.Texels
      ? isUniform ? BufferUsage.UNIFORM_TEXEL_BUFFER : BufferUsage.STORAGE_TEXEL_BUFFER
      : isUniform
      ? BufferUsage.UNIFORM_BUFFER
      : BufferUsage.STORAGE_BUFFER;
    this.leastBytes = block?.size || 1;
    this.mostBytes = isUniform ? limits.maxUniformBufferRange : limits.maxStorageBufferRange;
    this.alignment = isUniform ? limits.minUniformBufferOffsetAlignment : limits.minStorageBufferOffsetAlignment;
  }
}

function kindOf(type: string): Kind {
  if (type.includes("TEXEL")) return Kind.Texels;
  if (type.includes("BUFFER")) return Kind.Buffer;
  return type === "SAMPLER" ? Kind.Sampler : type.startsWith("ACCELERATION") ? Kind.Structure : Kind.Image;
}

export class SetShape {
  readonly device: Device;
  readonly handle: Handle<"DescriptorSetLayout">;
  readonly slots: readonly Slot[];
  /** Each slot under its name and its aliases, and under the name of its sampler. */
  readonly byName: ReadonlyMap<string, Slot>;
  /** Whether the device does the pushing. Otherwise each push takes a set that lasts for one submit. */
  readonly pushesNatively: boolean;
  /** Equal for layouts that Vulkan holds compatible. */
  readonly id: number;
  /** A bit for each of the first 32 slots that must have a value. */
  readonly required: number;
  /** Its dynamic buffers, in the order of their offsets. */
  readonly dynamic: readonly Slot[];
  readonly hasStructures: boolean;
  readonly hasStorageImages: boolean;
  readonly descriptorCount: number;

  readonly #pools: Handle<"DescriptorPool">[] = [];
  readonly #spareSets: Handle<"DescriptorSet">[] = [];

  constructor(device: Device, label: string, bindings: readonly FilledBinding[], push: boolean) {
    const slots = this.slots = bindings.map((binding, index) => new Slot(device, binding, index));
    const twice = slots.find((slot, at) =>
      slots.findIndex((other) => other.binding === slot.binding || other.name === slot.name) < at
    );
    if (twice) throw new UsageError(`${label} has the name or the number of binding "${twice.name}" twice.`);
    this.device = device;
    this.byName = new Map([
      ...slots.flatMap((slot) =>
        [...slot.given.aliases ?? [], slot.given.samplerName ?? slot.name].map((name) => [name, slot] as const)
      ),
      ...slots.map((slot) => [slot.name, slot] as const),
    ]);
    this.dynamic = slots.filter(({ isDynamic }) => isDynamic);
    if (push && this.dynamic.length > 0) {
      throw new UsageError(`${label} is for pushing, so "${this.dynamic[0].name}" cannot be dynamic. Push a range.`);
    }
    this.hasStructures = slots.some(({ kind }) => kind === Kind.Structure);
    this.hasStorageImages = slots.some(({ type }) => type === DescriptorType.STORAGE_IMAGE);
    this.descriptorCount = slots.reduce((sum, { count }) => sum + count, 0);
    this.pushesNatively = push && device.has("pushDescriptor") && this.descriptorCount <= MOST_PUSHED;
    const described = bindings.map(({ binding, type, count, stages }) => ({
      binding,
      descriptorType: type,
      descriptorCount: count,
      stageFlags: stages,
    }));
    this.id = numberFor(`${this.pushesNatively} ${JSON.stringify(described)}`);
    this.required = slots.reduce((mask, slot, index) => slot.optional || index > 31 ? mask : mask | 1 << index, 0);
    const flags = this.pushesNatively ? DescriptorSetLayoutCreate.PUSH_DESCRIPTOR : 0;
    const bindingFlags = slots.map(({ kind, count }) =>
      kind === Kind.Image && count > MOST_FULLY_BOUND ? DescriptorBinding.PARTIALLY_BOUND : 0
    );
    const next = bindingFlags.some(Boolean) && device.has("descriptorBindingPartiallyBound")
      ? { DescriptorSetLayoutBindingFlagsCreateInfo: { bindingFlags } }
      : undefined;
    this.handle = device.vk.createDescriptorSetLayout(device.handle, { next, flags, bindings: described });
  }

  /** The slot that a name reaches. Throws if there is none. */
  slotFor(name: string): Slot {
    const slot = this.byName.get(name);
    if (slot) return slot;
    throw new UsageError(`The descriptor set has no binding "${name}".${suggest(name, this.byName.keys())}`);
  }

  /** A set of this layout that no one else has. */
  takeSet(): Handle<"DescriptorSet"> {
    if (this.#spareSets.length === 0) this.#grow();
    return this.#spareSets.pop()!;
  }

  /** Takes back a set that the GPU has finished with. */
  returnSet(set: Handle<"DescriptorSet">): void {
    this.#spareSets.push(set);
  }

  destroy(): void {
    const { vk, handle: device } = this.device;
    for (const pool of this.#pools) vk.destroyDescriptorPool(device, pool);
    vk.destroyDescriptorSetLayout(device, this.handle);
  }

  /** A pool holds sets of one layout, all allocated at once, so it can neither fragment nor run out by surprise. */
  #grow(): void {
    const { vk, handle: device } = this.device;
    const fitting = Math.ceil(MOST_POOL_DESCRIPTORS / Math.max(1, this.descriptorCount));
    const maxSets = Math.min(FIRST_POOL_SETS * 2 ** this.#pools.length, fitting);
    const poolSizes = this.slots.map(({ type, count }) => ({ type, descriptorCount: count * maxSets }));
    const descriptorPool = vk.createDescriptorPool(device, { maxSets, poolSizes });
    try {
      const setLayouts = new Array(maxSets).fill(this.handle);
      this.#spareSets.push(...vk.allocateDescriptorSets(device, { descriptorPool, setLayouts }));
    } catch (error) {
      vk.destroyDescriptorPool(device, descriptorPool);
      throw error;
    }
    this.#pools.push(descriptorPool);
  }
}
