/** Descriptor sets that last. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { type Buffer, bufferOf, type BufferRange, lengthOf, startOf } from "../buffer.ts";
import { checkInstance, checkWhole, describe, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import { BufferUsage, ObjectType } from "../generated/constants.ts";
import { Resource } from "../resource.ts";
import type { TransientMemory } from "../transient_memory.ts";
import { DescriptorSetLayout } from "./set_layout.ts";
import { checkNames, type Descriptor, type Descriptors, packWrites, writes } from "./writer.ts";

/** How to create a {@linkcode DescriptorSet}. */
export interface DescriptorSetOptions extends NameOption {
  /** What it holds: usually one of a pipeline's `setLayouts`. */
  layout: DescriptorSetLayout;
  /** A value for each binding. When an image is sampled, it must be in a `…_SAMPLED` use, or the one that it names. */
  descriptors: Descriptors;
}

/** Takes a set of a layout and fills it. */
export function writeNewSet(
  layout: DescriptorSetLayout,
  values: object,
  transient?: TransientMemory,
): Handle<"DescriptorSet"> {
  const { vk, handle: device } = layout.device;
  const set = layout.takeSet();
  const top = arena.mark();
  try {
    packWrites(layout, set, values, transient);
    vk.native("updateDescriptorSets")(device, writes.count, writes.address, 0, 0n);
    return set;
  } catch (error) {
    layout.returnSet(set);
    throw error;
  } finally {
    arena.release(top);
  }
}

/** The objects that a descriptor, or a list of them, refers to. */
function objectsIn(value: unknown): DeviceObject[] {
  if (value instanceof DeviceObject) return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(objectsIn) : [];
}

/** Descriptors that are bound together. */
export class DescriptorSet extends DeviceObject<"DescriptorSet"> {
  /** What it holds. */
  readonly layout: DescriptorSetLayout;
  /** @ignore @internal A bit for each slot that has a value. */
  filled = 0;

  #lists: Record<string, (Descriptor | undefined)[]> = {};
  #objects: DeviceObject[] = [];
  #checkedAt = -1;

  /** @ignore @internal */
  constructor(device: Device, { name, layout, descriptors }: DescriptorSetOptions) {
    super(device, "Descriptor set", name);
    checkInstance(`The layout of ${this.label}`, layout, DescriptorSetLayout);
    layout.handleOn(device);
    if (layout.push) throw new UsageError(`${this.label} cannot have a layout for pushing. Use cmd.pushDescriptors().`);
    this.layout = layout;
    this.adopt(ObjectType.DESCRIPTOR_SET, this.#write(descriptors, 0));
  }

  /**
   * Changes some descriptors; in arrays, from `firstElement` on. What has been recorded keeps the old ones, because the
   * set takes a new `handle`. The time that this takes grows with the size of the whole set.
   */
  update(descriptors: Descriptors, firstElement: number = 0): void {
    const old = this.handle;
    checkWhole(`The first element for ${this.label}`, firstElement, 0, 2 ** 20);
    this.adopt(ObjectType.DESCRIPTOR_SET, this.#write(descriptors, firstElement));
    this.device.lifetimes.retire({ destroy: () => this.layout.returnSet(old) });
  }

  /** @ignore @internal What it holds now. */
  get descriptors(): Descriptors {
    return this.#lists;
  }

  /** @ignore @internal The handle, after making sure that all that the set refers to is still there. */
  handleToBind(device: Device): Handle<"DescriptorSet"> {
    const handle = this.handleOn(device);
    if (this.#checkedAt === device.lifetimes.disposals) return handle;
    for (const { disposed, label } of this.#objects) {
      if (disposed) throw new UsageError(`${this.label} refers to ${label}, which is disposed. Update the set.`);
    }
    this.#checkedAt = device.lifetimes.disposals;
    return handle;
  }

  /** @ignore @internal Throws unless there is an offset for each dynamic buffer, which keeps its range within it. */
  checkOffsets(offsets: readonly number[]): void {
    const { dynamic } = this.layout, { limits } = this.device;
    const count = dynamic.reduce((sum, { count }) => sum + count, 0);
    if (offsets?.length !== count) throw new UsageError(`${this.label} takes ${count} dynamic offsets.`);
    let index = 0;
    for (const { name, count, bufferUsage } of dynamic) {
      const list = (this.#lists[name] ?? []) as (Buffer | BufferRange | undefined)[];
      const kind = bufferUsage === BufferUsage.UNIFORM_BUFFER ? "Uniform" : "Storage";
      const alignment = limits[`min${kind}BufferOffsetAlignment`];
      for (let element = 0; element < count; element++) {
        const offset = offsets[index++], range = list[element] ?? list.find(Boolean);
        const room = range ? bufferOf(range).size - startOf(range) - lengthOf(range) : 0;
        if (isWhole(offset, 0, room) && offset % alignment === 0) continue;
        throw new UsageError(
          `The offset for "${name}" in ${this.label} must be a multiple of ${alignment} up to ${room}, which is what ` +
            `lies beyond its range, but is ${describe(offset)}.`,
        );
      }
    }
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"DescriptorSet">): void {
    this.layout.returnSet(handle);
  }

  #write(descriptors: Descriptors, firstElement: number): Handle<"DescriptorSet"> {
    checkNames(this.layout, descriptors ?? {});
    const lists = { ...this.#lists };
    for (const [name, value] of Object.entries(descriptors ?? {})) {
      if (value === undefined) continue;
      const list = lists[name] = [...lists[name] ?? []];
      [...Array.isArray(value) ? value : [value]].forEach((one, index) => list[firstElement + index] = one);
    }
    for (const [name, list] of Object.entries(lists)) {
      list.forEach((one, index) => {
        const gone = objectsIn(one).find(({ disposed }) => disposed);
        if (gone) {
          throw new UsageError(`"${name}"[${index}] of ${this.label} is ${gone.label}, which is disposed. Replace it.`);
        }
      });
    }
    const handle = writeNewSet(this.layout, lists);
    this.filled = writes.filled;
    this.#lists = lists;
    this.#objects = [...new Set(objectsIn(lists))];
    for (const object of this.#objects) if (object instanceof Resource) object.movable = false;
    return handle;
  }
}
