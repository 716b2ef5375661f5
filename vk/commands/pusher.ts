/**
 * Pushes the descriptors of a set whose bindings each take one. Its writes stand ready in the arena, and the code that
 * fills them in is written for that set on first use. An object that a binding has taken before is not checked again.
 */

import * as arena from "../../ffi/arena.ts";
import { Resolved } from "../descriptors/resolve.ts";
import { Kind, type SetShape, type Slot } from "../descriptors/shape.ts";
import { DeviceObject, PUSHED } from "../device_object.ts";
import { DescriptorType, ImageLayout } from "../generated/constants.ts";
import { FixedStruct, offsetsOf, write32 } from "../raw/fixed_struct.ts";
import { View } from "../resources/image.ts";
import { layoutToPush } from "../tracking/declare.ts";
import { Filled, type Pusher } from "./program.ts";
import type { Recording } from "./recording.ts";

/** Checks what a binding is given into one of the recording's spare records, by the binding's place. */
export type Resolver = (recording: Recording, slot: Slot, value: unknown) => Resolved;

const INFO_SIZE = 24;
const BUFFER = offsetsOf("DescriptorBufferInfo"), IMAGE = offsetsOf("DescriptorImageInfo");
/** Equal layouts share their place in the arena, which is never given back. */
const places = new Map<string, { infos: number; address: bigint }>();
const pushers = new WeakMap<SetShape, Pusher | undefined>();

/** Nothing for a set with arrays, texel buffers or structures, or whose images may be both sampled and stored to. */
export function pusherOf(shape: SetShape, resolve: Resolver): Pusher | undefined {
  const { slots } = shape;
  const isPlain = shape.pushesNatively && slots.length > 0 && shape.dynamic.length === 0 &&
    slots.every(({ count, kind }) => count === 1 && kind !== Kind.Texels && kind !== Kind.Structure) &&
    !(shape.hasStorageImages &&
      slots.some(({ kind, type }) => kind === Kind.Image && type !== DescriptorType.STORAGE_IMAGE));
  if (!pushers.has(shape)) pushers.set(shape, isPlain ? write(slots, resolve) : undefined);
  return pushers.get(shape);
}

function place(slots: readonly Slot[]): { infos: number; address: bigint } {
  const key = slots.map(({ binding, type }) => `${binding}:${type}`).join();
  if (places.has(key)) return places.get(key)!;
  const { fields, stride, address } = new FixedStruct("WriteDescriptorSet", slots.length);
  const infos = arena.reserve(slots.length * INFO_SIZE);
  for (const { index, binding, type, kind } of slots) {
    write32(fields.dstBinding + index * stride, binding);
    write32(fields.descriptorCount + index * stride, 1);
    write32(fields.descriptorType + index * stride, type);
    const pointer = kind === Kind.Buffer ? fields.bufferInfo : fields.imageInfo;
    arena.writePointer(pointer + index * stride, infos + index * INFO_SIZE);
  }
  return places.set(key, { infos, address }).get(key)!;
}

/** What a binding has made of an object. Objects cannot change, and samplers last, so it holds as long as they do. */
class Known extends Resolved {
  readonly owner: Slot;
  readonly given: object;
  /** The one that came with an image. */
  readonly sampler: unknown;
  /** The handle of its view or buffer when it was last checked. Nothing moves while a recording is open. */
  raw: bigint;
  /** The object's record for another binding or sampler. */
  next: Known | null;

  constructor(owner: Slot, given: Pushable, sampler: unknown, item: Resolved) {
    super();
    this.copy(item);
    this.owner = owner;
    this.given = given;
    this.sampler = sampler;
    this.raw = rawOf(item);
    this.next = given[PUSHED];
  }
}

/** An object of ours, with its latest record. */
type Pushable = { [PUSHED]: Known | null };

function write(slots: readonly Slot[], resolve: Resolver): Pusher {
  const { infos, address } = place(slots);
  const check = (recording: Recording, slot: Slot, value: unknown, given: Pushable | undefined, sampler: unknown) => {
    if (given?.[PUSHED] === undefined) return resolve(recording, slot, value);
    const known = find(given, slot, sampler);
    if (known !== null && stillHolds(recording, slot, known)) return known;
    const item = resolve(recording, slot, value);
    const isUsual = item.view === undefined || item.layout === usualLayout(slot);
    if (known !== null || !isUsual || !(given instanceof DeviceObject || given instanceof View)) return item;
    return given[PUSHED] = new Known(slot, given, sampler, item);
  };
  const mayBeStamped = slots.some(({ kind }) => kind !== Kind.Sampler);
  const source = `const { u32, u64, writeSize } = arena, ${slots.map(({ index }) => `slot${index} = slots[${index}]`)};
    return (function push(recording, descriptors, number, stamp) {
      const ${slots.map(({ index, name }) => `v${index} = descriptors[${JSON.stringify(name)}]`)};
      let keys = 0, filled = ${mayBeStamped ? Filled.Stamped : Filled.Yes};
      for (const key in descriptors) keys++;
      if (keys !== ${slots.length}) return ${Filled.No};
      ${slots.map((slot) => fillOne(slot, infos + slot.index * INFO_SIZE)).join("\n")}
      const items = filled === ${Filled.Stamped} ? recording.drawSets[number].items : recording.spareItems;
      ${slots.map(({ index }) => `items[${index}] = item${index};`).join(" ")}
      return filled;
    });`;
  const known = { arena, slots, check, rawOf, PUSHED, isArray: Array.isArray };
  return { fill: new Function(...Object.keys(known), source)(...Object.values(known)), count: slots.length, address };
}

/** An object's record for a binding and a sampler, which becomes its latest. */
function find(given: Pushable, slot: Slot, sampler: unknown): Known | null {
  let known = given[PUSHED], before: Known | undefined;
  for (; known !== null; before = known, known = known.next) {
    if (known.owner === slot && known.sampler === sampler && known.given === given) break;
  }
  if (known === null || before === undefined) return known;
  before.next = known.next;
  known.next = given[PUSHED];
  return given[PUSHED] = known;
}

/** Checks what can change: whether the resource is there, and the layout that this recording has an image in. */
function stillHolds({ home, table, keepsakes, isBundle }: Recording, slot: Slot, known: Known): boolean {
  const { track, view, layout } = known;
  if (track === undefined) return true;
  if (track.home !== home) return false;
  if (view !== undefined && !isBundle && layoutToPush(table, track, view, layout, slot.name) !== layout) return false;
  keepsakes?.keepTrack(track);
  known.raw = rawOf(known);
  return true;
}

function rawOf({ view, track }: Resolved): bigint {
  return view?.raw ?? track?.handle ?? 0n;
}

/** The layout that a record is kept for. Input attachments have layouts of their own, and so get none. */
function usualLayout({ type }: Slot): ImageLayout {
  if (type === DescriptorType.INPUT_ATTACHMENT) return ImageLayout.UNDEFINED;
  return type === DescriptorType.STORAGE_IMAGE ? ImageLayout.GENERAL : ImageLayout.SHADER_READ_ONLY_OPTIMAL;
}

/** The statements for one binding, whose info is at `at`. */
function fillOne({ index, kind, type }: Slot, at: number): string {
  const isCombined = type === DescriptorType.COMBINED_IMAGE_SAMPLER, isSampler = kind === Kind.Sampler;
  const unwrap = `if (item === undefined && given?.use === undefined) {
    sampler = given?.sampler; given = given?.image; item = given?.[PUSHED]; }`;
  const store = kind === Kind.Buffer
    ? `u64[${(at + BUFFER.buffer) >> 3}] = raw;
      writeSize(${at + BUFFER.offset}, item.offset); writeSize(${at + BUFFER.range}, item.size);`
    : (isCombined || isSampler ? `u64[${(at + IMAGE.sampler) >> 3}] = item.handle;` : "") +
      (isSampler
        ? ""
        : `u64[${(at + IMAGE.imageView) >> 3}] = raw; u32[${(at + IMAGE.imageLayout) >> 2}] = item.layout;`);
  return `let item${index}; {
    let given = v${index}, item = given?.[PUSHED], sampler, raw;
    ${isCombined ? unwrap : ""}
    if (
      item !== undefined && item !== null && item.owner === slot${index} && given === item.given
      ${isCombined ? "&& item.sampler === sampler" : ""} ${isSampler ? "" : "&& item.stamp === stamp"}
    ) raw = item.raw;
    else {
      if (v${index} === undefined || isArray(v${index})) return ${Filled.No};
      raw = rawOf(item = check(recording, slot${index}, v${index}, given, sampler));
      filled = ${Filled.Yes};
    }
    item${index} = item; ${store}
  }`;
}
