/** Writes descriptors as `VkWriteDescriptorSet`s, in structs that stand ready in the arena. */

import * as arena from "../../ffi/arena.ts";
import type { Device } from "../device.ts";
import { FixedStruct, offsetsOf } from "../raw/fixed_struct.ts";
import type { Resolved } from "./resolve.ts";
import { Kind, type Slot } from "./shape.ts";

/** A push has at most 32 descriptors, so it always fits. */
const MOST_WRITES = 32, MOST_INFOS = 512;
/** The size of a buffer's info, and of an image's. */
const INFO_SIZE = 24;

const { u32, u64 } = arena;
const WRITES = new FixedStruct("WriteDescriptorSet", MOST_WRITES);
const LINKS = new FixedStruct("WriteDescriptorSetAccelerationStructureKHR", MOST_WRITES);
const INFOS = arena.reserve(MOST_INFOS * INFO_SIZE);
const W = WRITES.fields, BUFFER = offsetsOf("DescriptorBufferInfo"), IMAGE = offsetsOf("DescriptorImageInfo");

/** The writes for one set, or for one push. Writers share the arena's structs, so each is done before another starts. */
export class Writer {
  /** Where the writes are, and how many. */
  readonly address: bigint;
  count = 0;

  readonly #device: Device;
  #set = 0n;
  #end = INFOS;
  /** The slot and the element that would continue the latest write. */
  #slot: Slot | undefined = undefined;
  #element = 0;

  constructor(device: Device) {
    this.#device = device;
    this.address = WRITES.address;
  }

  /** Starts on a set, or with a null handle, on a push. */
  start(set: bigint): void {
    this.#set = set;
    this.count = 0;
    this.#end = INFOS;
    this.#slot = undefined;
  }

  add(slot: Slot, element: number, resolved: Resolved): void {
    if (this.#end > INFOS + (MOST_INFOS - 1) * INFO_SIZE) this.update();
    if (slot !== this.#slot || element !== this.#element) this.#begin(slot, element);
    else u32[(W.descriptorCount + (this.count - 1) * WRITES.stride) >> 2]++;
    this.#element = element + 1;
    const at = this.#end, { kind } = slot;
    if (kind === Kind.Image) {
      u64[(at + IMAGE.sampler) >> 3] = resolved.handle;
      u64[(at + IMAGE.imageView) >> 3] = resolved.view!.raw;
      u32[(at + IMAGE.imageLayout) >> 2] = resolved.layout;
    } else if (kind === Kind.Buffer) {
      u64[(at + BUFFER.buffer) >> 3] = resolved.track!.handle;
      arena.writeSize(at + BUFFER.offset, resolved.offset);
      arena.writeSize(at + BUFFER.range, resolved.size);
    } else return this.#addHandle(kind, resolved.handle);
    this.#end = at + INFO_SIZE;
  }

  /** Writes what has been added to the set. */
  update(): void {
    const device = this.#device;
    if (this.count > 0) device.native.updateDescriptorSets(device.handle, this.count, this.address, 0, 0n);
    this.start(this.#set);
  }

  #begin(slot: Slot, element: number): void {
    if (this.count === MOST_WRITES) this.update();
    const at = this.count++ * WRITES.stride, { kind } = slot;
    this.#slot = slot;
    u64[(at + W.dstSet) >> 3] = this.#set;
    u32[(at + W.dstBinding) >> 2] = slot.binding;
    u32[(at + W.dstArrayElement) >> 2] = element;
    u32[(at + W.descriptorCount) >> 2] = 1;
    u32[(at + W.descriptorType) >> 2] = slot.type;
    u32[(at + W.next) >> 2] = u32[((at + W.next) >> 2) + 1] = 0;
    // The type tells the driver which pointer to read.
    arena.writePointer(
      at + (kind === Kind.Buffer ? W.bufferInfo : kind === Kind.Texels ? W.texelBufferView : W.imageInfo),
      this.#end,
    );
  }

  #addHandle(kind: Kind, handle: bigint): void {
    const at = this.#end;
    u64[at >> 3] = handle;
    this.#end += kind === Kind.Sampler ? INFO_SIZE : 8;
    if (kind !== Kind.Structure) return;
    const write = (this.count - 1) * WRITES.stride, link = (this.count - 1) * LINKS.stride;
    const count = u32[(link + LINKS.fields.accelerationStructureCount) >> 2] = u32[(write + W.descriptorCount) >> 2];
    arena.writePointer(link + LINKS.fields.accelerationStructures, at - (count - 1) * 8);
    arena.writePointer(write + W.next, LINKS.at + link);
  }
}
