/** Checks what a program gives for a descriptor, and finds the handles and the resource behind it. */

import { UsageError } from "../../ffi/errors.ts";
import { describe } from "../checks.ts";
import type { TransientMemory } from "../commands/transient_memory.ts";
import type { Device } from "../device.ts";
import { DeviceObject } from "../device_object.ts";
import {
  DescriptorType,
  Filter,
  type Format,
  FormatFeature,
  ImageAspect,
  ImageLayout,
  ImageUsage,
} from "../generated/constants.ts";
import { nameOf } from "../raw/registry.ts";
import { Tlas } from "../ray_tracing/tlas.ts";
import { Buffer, type BufferRange, lengthOf, startOf, texelViewOf, trackFor } from "../resources/buffer.ts";
import { checkUsage, Image, type ImageView, View, viewOf } from "../resources/image.ts";
import { Sampler } from "../resources/sampler.ts";
import { dataSize } from "../shader_data/data_packer.ts";
import type { Member, Track } from "../tracking/track.ts";
import { checkUse, type Use } from "../tracking/uses.ts";
import { Kind, type Slot } from "./shape.ts";
import { checkKindOfView, checkTexels } from "./view_checks.ts";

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

/** One descriptor that has passed its checks. Nothing that the program does with its own objects changes it. */
export class Resolved {
  /** The stamp of the recording that last pushed and declared it. */
  stamp = 0;
  /** The place of its slot in the layout. */
  slot = 0;
  /** Its buffer or image, if it has one. */
  track: Track | undefined = undefined;
  view: View | undefined = undefined;
  layout: ImageLayout = ImageLayout.UNDEFINED;
  /** Bytes of a buffer. */
  offset = 0;
  size = 0;
  /** That of a sampler, of a view of texels, or of a structure. */
  handle = 0n;
  scene: Tlas | undefined = undefined;
  /** What stands for it in the group of a set that lasts. */
  member: Member | undefined = undefined;

  /** Makes it the same as another. */
  copy({ slot, track, view, layout, offset, size, handle, scene, member }: Resolved): this {
    this.slot = slot;
    this.track = track;
    this.view = view;
    this.layout = layout;
    this.offset = offset;
    this.size = size;
    this.handle = handle;
    this.scene = scene;
    this.member = member;
    return this;
  }
}

/**
 * Fills a record in. `sampler` is one that was given apart. With `transient` it is for a push, where a plain object may
 * stand for a buffer that holds it.
 */
export function resolve(
  device: Device,
  slot: Slot,
  value: unknown,
  sampler: unknown,
  transient: TransientMemory | undefined,
  out: Resolved,
): void {
  out.slot = slot.index;
  if (slot.kind === Kind.Image) resolveImage(device, slot, value, sampler, out);
  else if (slot.kind === Kind.Buffer) resolveBuffer(device, slot, value, transient, out);
  else resolveOther(device, slot, value, out);
}

function resolveOther(device: Device, slot: Slot, value: unknown, out: Resolved): void {
  out.track = out.view = out.scene = undefined;
  if (slot.kind === Kind.Sampler) out.handle = samplerOn(device, slot, value);
  else if (slot.kind === Kind.Structure) {
    out.scene = value instanceof Tlas ? value : refuse(slot, value);
    out.handle = out.scene.handleOn(device);
  } else {
    const { buffer, format } = (value ?? {}) as { buffer?: unknown; format?: Format };
    if (!(buffer instanceof Buffer) || format === undefined) return refuse(slot, value);
    out.track = trackFor(buffer, device, slot.bufferUsage);
    checkTexels(slot, buffer, format);
    out.handle = texelViewOf(buffer, format);
    out.offset = 0;
    out.size = buffer.size;
  }
}

function resolveBuffer(
  device: Device,
  slot: Slot,
  value: unknown,
  transient: TransientMemory | undefined,
  out: Resolved,
): void {
  let buffer: Buffer, offset = 0, size: number;
  if (value instanceof Buffer) size = (buffer = value).size;
  else if ((buffer = (value as BufferRange | undefined)?.buffer!) instanceof Buffer) {
    offset = startOf(value as BufferRange);
    size = lengthOf(value as BufferRange);
  } else {
    if (!transient || !slot.pack || !isContents(value)) return refuse(slot, value);
    // A uniform block's size is a multiple of 16, though its last member may end sooner.
    size = (dataSize(slot.block!, value) + 15) & ~15 || 16;
    offset = transient.allocate(size);
    slot.pack(transient.view, offset, value, device);
    buffer = transient.buffer;
  }
  if (size < slot.leastBytes || size > slot.mostBytes || (offset !== 0 && offset % slot.alignment !== 0)) {
    refuseRange(slot, buffer, offset, size);
  }
  out.track = trackFor(buffer, device, slot.bufferUsage);
  out.view = out.scene = undefined;
  out.offset = offset;
  out.size = size;
}

function isContents(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(value instanceof DeviceObject) && !ArrayBuffer.isView(value);
}

function resolveImage(device: Device, slot: Slot, value: unknown, sampler: unknown, out: Resolved): void {
  let source = value, use: Use | undefined;
  if (!(value instanceof Image || value instanceof View)) {
    source = (value as ImageDescriptor | undefined)?.image;
    if (!(source instanceof Image || source instanceof View)) return refuse(slot, value);
    sampler = (value as ImageDescriptor).sampler ?? sampler;
    use = (value as ImageDescriptor).use;
  }
  const view = viewOf(source as Image | View, device, true), { track } = view, { type } = slot;
  if (
    (slot.viewType !== view.type && slot.viewType !== -1) ||
    (slot.sampledAs !== view.sampledAs && slot.sampledAs !== undefined) ||
    (slot.multisampled !== undefined && slot.multisampled !== view.image.samples > 1)
  ) checkKindOfView(slot, view);
  if (type === DescriptorType.STORAGE_IMAGE || type === DescriptorType.INPUT_ATTACHMENT || use !== undefined) {
    out.layout = layoutFor(device, slot, view, use);
  } else {
    if ((track.usage & ImageUsage.SAMPLED) === 0) checkUsage(view.image, ImageUsage.SAMPLED);
    out.layout = ImageLayout.SHADER_READ_ONLY_OPTIMAL;
  }
  if (type === DescriptorType.COMBINED_IMAGE_SAMPLER) {
    out.handle = samplerOn(device, slot, sampler ?? defaultSampler(device, view.format));
  }
  out.track = track;
  out.view = view;
  out.scene = undefined;
}

function layoutFor(device: Device, slot: Slot, view: View, use: Use | undefined): ImageLayout {
  const { image, format } = view;
  if (slot.type === DescriptorType.INPUT_ATTACHMENT) {
    checkUsage(image, ImageUsage.INPUT_ATTACHMENT);
    // In this layout a subpass can test against the depth that it reads.
    return ImageLayout[
      image.aspect === ImageAspect.COLOR ? "SHADER_READ_ONLY_OPTIMAL" : "DEPTH_STENCIL_READ_ONLY_OPTIMAL"
    ];
  }
  const isStorage = slot.type === DescriptorType.STORAGE_IMAGE;
  checkUsage(image, isStorage ? ImageUsage.STORAGE : ImageUsage.SAMPLED);
  if (isStorage && (device.formatFeatures(format) & FormatFeature.STORAGE_IMAGE) === 0) {
    throw new UsageError(`Binding "${slot.name}" stores to a view of ${image.label} whose format cannot be stored to.`);
  }
  if (slot.storedAs !== undefined) checkTexels(slot, image, format, view.sampledAs);
  const layout = use ? checkUse(use).layout : ImageLayout.GENERAL;
  const isSampleable = layout === ImageLayout.SHADER_READ_ONLY_OPTIMAL ||
    layout === ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL;
  if (layout === ImageLayout.GENERAL || (isSampleable && !isStorage)) return layout;
  throw new UsageError(`Binding "${slot.name}" cannot read ${image.label} in Use.${use!.name}.`);
}

function samplerOn(device: Device, slot: Slot, value: unknown): bigint {
  return value instanceof Sampler ? value.handleOn(device) : refuse(slot, value);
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

function refuse({ name, type }: Slot, value: unknown): never {
  throw new UsageError(`Binding "${name}" is a ${nameOf(DescriptorType, type)}, and cannot take ${describe(value)}.`);
}

function refuseRange(slot: Slot, { label }: Buffer, offset: number, size: number): never {
  throw new UsageError(
    `Binding "${slot.name}" takes ${slot.leastBytes} to ${slot.mostBytes} bytes at a multiple of ${slot.alignment}, ` +
      `but was given ${size} at offset ${offset} of ${label}.`,
  );
}

export function refuseCount({ name, count }: Slot, given: number): never {
  throw new UsageError(`Binding "${name}" takes 1 to ${count} descriptors, but was given ${given}.`);
}

export function refuseMissing({ name, type }: Slot): never {
  throw new UsageError(`Binding "${name}" (${nameOf(DescriptorType, type)}) was given no value.`);
}
