/** Descriptor set layouts, each with the pools that its sets come from. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkWhole } from "../checks.ts";
import { dataPacker, type PackData } from "../data_packer.ts";
import type { Device } from "../device.ts";
import { type NameOption, SharedObject } from "../device_object.ts";
import {
  BufferUsage,
  DescriptorSetLayoutCreate,
  DescriptorType,
  ObjectType,
  ShaderStage,
} from "../generated/constants.ts";
import { nameOf } from "../registry.ts";
import type { DataStruct } from "../shader.ts";

/** One binding of a {@linkcode DescriptorSetLayout}. */
export interface SetLayoutBinding {
  /** The name by which it is given a value. */
  name: string;
  /** What is bound there. */
  type: DescriptorType;
  /** Its number. Default: its place in the list. */
  binding?: number;
  /** The length of its array. Default: 1. */
  count?: number;
  /** The stages that see it. Default: all. */
  stages?: ShaderStage;
  /** Whether it may be left without a value, because no shader reads it. */
  optional?: boolean;
  /** The layout of a buffer's contents, with which they can be pushed as a plain object. */
  block?: DataStruct;
}

/** How to create a {@linkcode DescriptorSetLayout}. */
export interface DescriptorSetLayoutOptions extends NameOption {
  /** Its bindings. */
  bindings: readonly SetLayoutBinding[];
  /** Whether its descriptors are pushed into command buffers, rather than kept in sets. */
  push?: boolean;
}

/** A binding with nothing left out. @internal */
export interface Slot extends Required<Omit<SetLayoutBinding, "block">> {
  readonly block: DataStruct | undefined;
  readonly pack: PackData | undefined;
  /** The usage that a buffer must have; 0 if the binding takes none. */
  readonly bufferUsage: BufferUsage;
  /** The shortest range of a buffer that it takes, and the longest. */
  readonly leastBytes: number;
  readonly mostBytes: number;
}

const FIRST_POOL_SETS = 4;
/** Pools double until one holds this many descriptors. */
const MOST_POOL_DESCRIPTORS = 4096;
/** Every device with push descriptors takes this many. */
export const MOST_PUSHED = 32;

function bufferUsageOf(type: DescriptorType): BufferUsage {
  if (type === DescriptorType.UNIFORM_BUFFER || type === DescriptorType.UNIFORM_BUFFER_DYNAMIC) {
    return BufferUsage.UNIFORM_BUFFER;
  }
  return type === DescriptorType.STORAGE_BUFFER || type === DescriptorType.STORAGE_BUFFER_DYNAMIC
    ? BufferUsage.STORAGE_BUFFER
    : 0;
}

/** Whether a descriptor of this type is described by a buffer's info or an image's, rather than by a bare handle. */
export function hasInfo(type: DescriptorType): boolean {
  return type !== DescriptorType.UNIFORM_TEXEL_BUFFER && type !== DescriptorType.STORAGE_TEXEL_BUFFER &&
    type !== DescriptorType.ACCELERATION_STRUCTURE_KHR;
}

/** What a descriptor set holds. Equal layouts are one. */
export class DescriptorSetLayout extends SharedObject<"DescriptorSetLayout"> {
  /** Its bindings, by rising number. */
  readonly bindings: readonly SetLayoutBinding[];
  /** Whether its descriptors are pushed. */
  readonly push: boolean;
  /** @ignore @internal */
  readonly slots: readonly Slot[];
  /**
   * @ignore @internal Whether the device does the pushing. Otherwise each push takes a set that lasts for one submit.
   */
  readonly pushesNatively: boolean;
  /** @ignore @internal Whether the device does the pushing, and each slot is one buffer, image or sampler. */
  readonly isPlain: boolean;
  /** @ignore @internal Equal for layouts that Vulkan holds compatible. */
  readonly shape: string;
  /** @ignore @internal A bit for each of the first 32 slots that must have a value. */
  readonly required: number;
  /** @ignore @internal The names of the bindings that take acceleration structures. */
  readonly structures: readonly string[];
  /** @ignore @internal The slots of its dynamic buffers, in the order of their offsets. */
  readonly dynamic: readonly Slot[];

  readonly #pools: Handle<"DescriptorPool">[] = [];
  readonly #spareSets: Handle<"DescriptorSet">[] = [];

  /** @ignore @internal The context's one layout for these options. */
  static get(device: Device, { name, bindings, push = false }: DescriptorSetLayoutOptions): DescriptorSetLayout {
    const slots = bindings.map(({ name, type, binding, count = 1, stages, optional = false, block }, index): Slot => {
      stages ??= type === DescriptorType.INPUT_ATTACHMENT ? ShaderStage.FRAGMENT : ShaderStage.ALL;
      checkWhole(`The number of binding "${name}"`, binding ??= index, 0, 0xffff);
      checkWhole(`The count of binding "${name}"`, count, 1, 2 ** 20);
      const bufferUsage = bufferUsageOf(type), pack = block && dataPacker(block, name), leastBytes = block?.size || 1;
      const { maxUniformBufferRange, maxStorageBufferRange } = device.limits;
      const mostBytes = bufferUsage === BufferUsage.UNIFORM_BUFFER ? maxUniformBufferRange : maxStorageBufferRange;
      return { name, type, binding, count, stages, optional, block, pack, bufferUsage, leastBytes, mostBytes };
    }).sort((a, b) => a.binding - b.binding);
    const key = `set layout ${push} ${JSON.stringify(slots)}`;
    return device.lifetimes.shared(key, () => new DescriptorSetLayout(device, slots, push, name));
  }

  private constructor(device: Device, slots: Slot[], push: boolean, name: string | undefined) {
    super(device, "Descriptor set layout", name);
    const twice = slots.find((slot, at) =>
      slots.findIndex((s) => s.binding === slot.binding || s.name === slot.name) < at
    );
    if (twice) throw new UsageError(`${this.label} has the name or the number of binding "${twice.name}" twice.`);
    this.bindings = this.slots = slots;
    this.push = push;
    const structures = slots.filter(({ type }) => type === DescriptorType.ACCELERATION_STRUCTURE_KHR);
    this.structures = structures.map(({ name }) => name);
    this.dynamic = slots.filter(({ type }) => nameOf(DescriptorType, type).endsWith("_DYNAMIC"));
    if (push && this.dynamic.length > 0) {
      throw new UsageError(
        `${this.label} is for pushing, so "${this.dynamic[0].name}" cannot be dynamic. Push a range.`,
      );
    }
    this.pushesNatively = push && device.has("pushDescriptor") && this.#descriptorCount <= MOST_PUSHED;
    this.isPlain = this.pushesNatively && slots.length > 0 &&
      slots.every(({ type, count }) => count === 1 && hasInfo(type));
    this.shape = `${this.pushesNatively} ${
      slots.map(({ binding, type, count, stages }) => [binding, type, count, stages])
    }`;
    this.required = slots.reduce((mask, slot, index) => slot.optional || index > 31 ? mask : mask | 1 << index, 0);
    const handle = device.vk.createDescriptorSetLayout(device.handle, {
      flags: this.pushesNatively ? DescriptorSetLayoutCreate.PUSH_DESCRIPTOR : 0,
      bindings: slots.map(({ binding, type, count, stages }) => ({
        binding,
        descriptorType: type,
        descriptorCount: count,
        stageFlags: stages,
      })),
    });
    this.adopt(ObjectType.DESCRIPTOR_SET_LAYOUT, handle);
  }

  /** @ignore @internal A set of this layout that no one else has. */
  takeSet(): Handle<"DescriptorSet"> {
    if (this.#spareSets.length === 0) this.#grow();
    return this.#spareSets.pop()!;
  }

  /** @ignore @internal Takes back a set that the GPU has finished with. */
  returnSet(set: Handle<"DescriptorSet">): void {
    this.#spareSets.push(set);
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"DescriptorSetLayout">, device: Handle<"Device">): void {
    for (const pool of this.#pools) this.device.vk.destroyDescriptorPool(device, pool);
    this.device.vk.destroyDescriptorSetLayout(device, handle);
  }

  get #descriptorCount(): number {
    return this.slots.reduce((sum, { count }) => sum + count, 0);
  }

  /** A pool holds sets of one layout, all allocated at once, so it can neither fragment nor run out by surprise. */
  #grow(): void {
    const { vk, handle: device } = this.device;
    const fitting = Math.ceil(MOST_POOL_DESCRIPTORS / Math.max(1, this.#descriptorCount));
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
