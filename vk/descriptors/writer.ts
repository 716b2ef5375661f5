/** Turns values, given by their bindings' names, into `VkWriteDescriptorSet`s in the arena. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { Buffer, bufferOf, type BufferRange, lengthOf, startOf } from "../buffer.ts";
import { describe } from "../checks.ts";
import { dataSize } from "../data_packer.ts";
import type { Device } from "../device.ts";
import { DeviceObject } from "../device_object.ts";
import { offsetsOf, write32, write64 } from "../fixed_struct.ts";
import {
  BufferUsage,
  DescriptorType,
  Filter,
  type Format,
  FormatFeature,
  ImageAspect,
  ImageLayout,
  ImageUsage,
} from "../generated/constants.ts";
import { Image, type ImageView, viewOf } from "../image.ts";
import { useOfPart } from "../image_parts.ts";
import { checkArgument, object } from "../options.ts";
import { Tlas } from "../ray_tracing/tlas.ts";
import { nameOf } from "../registry.ts";
import { Sampler } from "../sampler.ts";
import { layouts } from "../structs.ts";
import type { TransientMemory } from "../transient_memory.ts";
import { checkUse, type Use } from "../uses.ts";
import { type DescriptorSetLayout, hasInfo, type Slot } from "./set_layout.ts";

/** An image, and how it is sampled. */
export interface ImageDescriptor {
  /** The image, or a view of it. */
  readonly image: Image | ImageView;
  /** Default: one that repeats, and is trilinear where the format allows that. */
  readonly sampler?: Sampler;
  /** For a set that lasts, the use that the image will be in when it is sampled. Default: a `…_SAMPLED` one. */
  readonly use?: Use;
}

/** What one descriptor refers to. An image alone, where a sampler belongs with it, gets the default sampler. */
export type Descriptor =
  | Buffer
  | BufferRange
  | Image
  | ImageView
  | Sampler
  | ImageDescriptor
  | { readonly buffer: Buffer; readonly format: Format }
  | Tlas;

/**
 * Descriptors by the names of their bindings. An array takes a list. Its gaps and its unused end repeat the first
 * descriptor of the list, so that no index leads to nothing.
 */
export type Descriptors = Readonly<Record<string, Descriptor | readonly (Descriptor | undefined)[] | undefined>>;

const [WRITE, BUFFER, IMAGE] = [
  offsetsOf("WriteDescriptorSet"),
  offsetsOf("DescriptorBufferInfo"),
  offsetsOf("DescriptorImageInfo"),
];
const STRUCTURES = offsetsOf("WriteDescriptorSetAccelerationStructureKHR");
const WRITE_LAYOUT = layouts.byName("WriteDescriptorSet");
const STRUCTURES_LAYOUT = layouts.byName("WriteDescriptorSetAccelerationStructureKHR");
/** The size of a buffer's info, and of an image's. */
export const INFO_SIZE = 24;

/** What {@linkcode packWrites} last wrote. */
export const writes = { address: 0n, count: 0, filled: 0 };

/**
 * Packs the writes for a whole set. With `transient` they are for a push: plain objects may stand for uniform buffers,
 * and images are taken in the layout that they are in.
 */
export function packWrites(
  layout: DescriptorSetLayout,
  set: bigint,
  values: object,
  transient?: TransientMemory,
): void {
  const { slots, device } = layout;
  checkArgument("The descriptors", object, values);
  const first = arena.allocate(slots.length * WRITE_LAYOUT.size);
  let count = 0, filled = 0, keys = 0;
  for (const _ in values) keys++;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const value = (values as Descriptors)[slot.name];
    if (value === undefined) {
      if (slot.optional) continue;
      checkNames(layout, values);
      throw new UsageError(`Binding "${slot.name}" (${nameOf(DescriptorType, slot.type)}) was given no value.`);
    }
    const at = first + count++ * WRITE_LAYOUT.size;
    write32(at, WRITE_LAYOUT.sType!);
    write64(at + WRITE.dstSet, set);
    write32(at + WRITE.dstBinding, slot.binding);
    write32(at + WRITE.descriptorCount, slot.count);
    write32(at + WRITE.descriptorType, slot.type);
    packList(device, slot, at, value, transient);
    if (index < 32) filled |= 1 << index;
  }
  if (keys > count) checkNames(layout, values);
  writes.address = arena.addressOf(first);
  writes.count = count;
  writes.filled = filled;
}

/** Throws if a name is no binding's. */
export function checkNames({ slots }: DescriptorSetLayout, values: object): void {
  const names = slots.map(({ name }) => name);
  const unknown = Object.keys(values).find((name) => !names.includes(name));
  if (unknown) throw new UsageError(`The descriptor set has no binding "${unknown}".${suggest(unknown, names)}`);
}

function packList(device: Device, slot: Slot, write: number, value: unknown, transient?: TransientMemory): void {
  const { type, count } = slot;
  const isHandle = !hasInfo(type);
  const stride = isHandle ? 8 : INFO_SIZE;
  const list = arena.allocate(count * stride);
  if (!Array.isArray(value) && count === 1) packOne(device, slot, list, value, transient);
  else {
    const given: unknown[] = Array.isArray(value) ? value : [value];
    const filler = given.find((one) => one !== undefined);
    if (given.length > count || filler === undefined) {
      throw new UsageError(
        `Binding "${slot.name}" takes 1 to ${count} descriptors, but was given ${filler ? given.length : 0}.`,
      );
    }
    for (let index = 0; index < count; index++) {
      packOne(device, slot, list + index * stride, given[index] ?? filler, transient);
    }
  }
  if (type === DescriptorType.ACCELERATION_STRUCTURE_KHR) {
    const link = arena.allocate(STRUCTURES_LAYOUT.size);
    write32(link, STRUCTURES_LAYOUT.sType!);
    write32(link + STRUCTURES.accelerationStructureCount, count);
    arena.writePointer(link + STRUCTURES.accelerationStructures, list);
    arena.writePointer(write + WRITE.next, link);
  } else {
    arena.writePointer(
      write + (isHandle ? WRITE.texelBufferView : slot.bufferUsage ? WRITE.bufferInfo : WRITE.imageInfo),
      list,
    );
  }
}

/** Writes one descriptor's info, or its handle. */
export function packOne(device: Device, slot: Slot, at: number, value: unknown, transient?: TransientMemory): void {
  if (typeof value !== "object" || value === null) throw mismatch(slot, value);
  if (slot.bufferUsage !== 0) return packBuffer(device, slot, at, value, transient);
  switch (slot.type) {
    case DescriptorType.SAMPLER:
      if (!(value instanceof Sampler)) throw mismatch(slot, value);
      return write64(at + IMAGE.sampler, value.handleOn(device));
    case DescriptorType.UNIFORM_TEXEL_BUFFER:
    case DescriptorType.STORAGE_TEXEL_BUFFER: {
      const { buffer, format } = value as { buffer?: unknown; format?: Format };
      if (!(buffer instanceof Buffer) || format === undefined) throw mismatch(slot, value);
      const uniform = slot.type === DescriptorType.UNIFORM_TEXEL_BUFFER;
      buffer.handleFor(device, uniform ? BufferUsage.UNIFORM_TEXEL_BUFFER : BufferUsage.STORAGE_TEXEL_BUFFER);
      return write64(at, buffer.texelView(format));
    }
    case DescriptorType.ACCELERATION_STRUCTURE_KHR:
      if (!(value instanceof Tlas)) throw mismatch(slot, value);
      return write64(at, value.handleOn(device));
    default:
      return packImage(device, slot, at, value, transient !== undefined);
  }
}

function packBuffer(device: Device, slot: Slot, at: number, value: object, transient?: TransientMemory): void {
  let buffer: Buffer, offset: number, size: number;
  if (value instanceof Buffer || (value as BufferRange).buffer instanceof Buffer) {
    const range = value as BufferRange;
    buffer = bufferOf(range);
    offset = startOf(range);
    size = lengthOf(range);
  } else if (transient && slot.pack && !(value instanceof DeviceObject) && !ArrayBuffer.isView(value)) {
    // A uniform block's size is a multiple of 16, though its last member may end sooner.
    size = (dataSize(slot.block!, value) + 15) & ~15 || 16;
    offset = transient.allocate(size);
    slot.pack(transient.view, offset, value);
    buffer = transient.buffer;
  } else throw mismatch(slot, value);

  const { limits } = device;
  const { bufferUsage, leastBytes: least, mostBytes: most } = slot;
  const alignment = bufferUsage === BufferUsage.UNIFORM_BUFFER
    ? limits.minUniformBufferOffsetAlignment
    : limits.minStorageBufferOffsetAlignment;
  if (size < least || size > most || (offset !== 0 && offset % alignment !== 0)) {
    throw new UsageError(
      `Binding "${slot.name}" takes ${least} to ${most} bytes at a multiple of ${alignment}, ` +
        `but was given ${size} at offset ${offset} of ${buffer.label}.`,
    );
  }
  write64(
    at + BUFFER.buffer,
    buffer.handleFor(device, bufferUsage),
  );
  arena.writeSize(at + BUFFER.offset, offset);
  arena.writeSize(at + BUFFER.range, size);
}

function packImage(device: Device, slot: Slot, at: number, value: object, asItIs: boolean): void {
  const pair = value instanceof Image || "raw" in value ? undefined : value as ImageDescriptor;
  const source = pair ? pair.image : value as Image | ImageView;
  if (!(source instanceof Image || source?.image instanceof Image)) throw mismatch(slot, value);
  const view = viewOf(source, device, true), { image } = view;
  let layout: ImageLayout = ImageLayout.SHADER_READ_ONLY_OPTIMAL;
  if (slot.type === DescriptorType.INPUT_ATTACHMENT) {
    image.checkUsage(ImageUsage.INPUT_ATTACHMENT);
    // In this layout a subpass can test against the depth that it reads.
    if (image.aspect !== ImageAspect.COLOR) layout = ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL;
  } else {
    const storage = slot.type === DescriptorType.STORAGE_IMAGE;
    image.checkUsage(storage ? ImageUsage.STORAGE : ImageUsage.SAMPLED);
    if (storage && (device.formatFeatures(view.format) & FormatFeature.STORAGE_IMAGE) === 0) {
      throw new UsageError(
        `Binding "${slot.name}" stores to a view of ${image.label} whose format cannot be stored to.`,
      );
    }
    const use = asItIs ? useOfPart(image, image.use, view) : pair?.use && checkUse(pair.use), now = use?.layout;
    const alsoReadable = now === ImageLayout.GENERAL || now === ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL;
    layout = storage ? ImageLayout.GENERAL : alsoReadable ? now : layout;
    if (use && now !== layout) {
      if (!asItIs) throw new UsageError(`Binding "${slot.name}" cannot read ${image.label} in Use.${use.name}.`);
      throw new UsageError(
        `${image.label} is not ready for binding "${slot.name}": its last use was ${use.name}. ` +
          `Record a barrier first, such as cmd.barrier(image, Use.${storage ? "COMPUTE_WRITE" : "FRAGMENT_SAMPLED"}).`,
      );
    }
  }
  if (slot.type === DescriptorType.COMBINED_IMAGE_SAMPLER) {
    const sampler = pair?.sampler ?? defaultSampler(device, view.format);
    if (!(sampler instanceof Sampler)) throw mismatch(slot, sampler);
    write64(at + IMAGE.sampler, sampler.handleOn(device));
  }
  write64(at + IMAGE.imageView, view.raw);
  write32(at + IMAGE.imageLayout, layout);
}

const defaultSamplers = new WeakMap<Device, Map<Format, Sampler>>();

function defaultSampler(device: Device, format: Format): Sampler {
  const byFormat = defaultSamplers.get(device) ?? defaultSamplers.set(device, new Map()).get(device)!;
  if (!byFormat.has(format)) {
    const isSmooth = device.formatFeatures(format) & FormatFeature.SAMPLED_IMAGE_FILTER_LINEAR;
    byFormat.set(format, Sampler.get(device, { filter: isSmooth ? Filter.LINEAR : Filter.NEAREST }));
  }
  return byFormat.get(format)!;
}

function mismatch({ name, type }: Slot, value: unknown): UsageError {
  return new UsageError(`Binding "${name}" is a ${nameOf(DescriptorType, type)}, and cannot take ${describe(value)}.`);
}
