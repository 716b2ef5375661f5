/** Pushing the descriptors of a set. */

import { UsageError } from "../../ffi/errors.ts";
import { type Descriptors, refuseCount, refuseMissing, resolve, Resolved } from "../descriptors/resolve.ts";
import type { SetShape, Slot } from "../descriptors/shape.ts";
import { sortByName } from "../descriptors/sort.ts";
import { DescriptorType, ImageLayout, ImageUsage } from "../generated/constants.ts";
import type { Tlas } from "../ray_tracing/tlas.ts";
import type { Given } from "../shader_data/given.ts";
import type { ShaderTypes } from "../shader_data/shader.ts";
import { layoutToPush } from "../tracking/declare.ts";
import * as bindings from "./bindings.ts";
import { refuseUnbound } from "./bound.ts";
import { Filled, type Program, type SetNeeds } from "./program.ts";
import { pusherOf } from "./pusher.ts";
import type { BoundSet, Recording } from "./recording.ts";

/** @ignore Descriptors by name. For a buffer, its contents may be given instead, which go into transient memory. */
export type PushedDescriptors<Types extends ShaderTypes = ShaderTypes> =
  & {
    readonly [Name in keyof Types["blocks"]]?:
      | Types["blocks"][Name]
      | Given<Types["blocks"][Name]>
      | Descriptors[string];
  }
  & Readonly<Record<string, object | undefined>>;

const { bindSet, checkScenes, needsOf, noteSet } = bindings;
const NOT_FILLED = Filled.No, STAMPED = Filled.Stamped;
/** For each list of a push's records, those that may be written to. The list may also hold what a pusher has learnt. */
const ownRecords = new WeakMap<Resolved[], Resolved[]>();
const NO_VALUES: readonly unknown[] = [];

export function pushDescriptors(recording: Recording, descriptors: object, number: number | undefined): void {
  const program = recording.program ?? refuseUnbound(recording, "pushDescriptors", "");
  const needs = needsOf(program, number ?? program.pushSet);
  if (needs === undefined) return;
  if (needs.pusher === undefined) needs.pusher = pusherOf(needs.shape, pushAlone) ?? null;
  const { pusher } = needs, stamp = recording.currentStamp();
  const filled = pusher === null || typeof descriptors !== "object" || descriptors === null
    ? NOT_FILLED
    : pusher.fill(recording, descriptors, needs.number, stamp);
  if (filled === NOT_FILLED) return pushAnyDescriptors(recording, program, needs, descriptors);
  const { count, address } = pusher!, all = -1 >>> (32 - count) | 0;
  recording.native.cmdPushDescriptorSet(recording.raw, program.bindPoint, program.layout, needs.number, count, address);
  if (filled !== STAMPED) return keepItems(recording, noteSet(recording, program, needs, all, undefined), count, stamp);
  const bound = recording.drawSets[needs.number];
  bound.filled = all;
  bound.itemCount = count;
}

function keepItems(recording: Recording, bound: BoundSet, count: number, stamp: number): void {
  const items = recording.spareItems;
  recording.spareItems = bound.items;
  bound.items = items;
  bound.itemCount = count;
  bound.stamp = stamp;
  bound.contents = undefined;
}

function pushAlone(recording: Recording, slot: Slot, value: unknown): Resolved {
  return pushOne(recording, undefined, slot, value, undefined, NO_VALUES, slot.index);
}

/** For arrays, aliases, bindings that are left out, and sets that the device does not push itself. */
function pushAnyDescriptors(recording: Recording, program: Program, needs: SetNeeds, descriptors: object): void {
  const { shape } = needs, { slots } = shape, { writer } = recording;
  if (shape.dynamic.length > 0) refuseDynamic(program, needs);
  const { values, samplers } = sortByName(shape, descriptors, program.ignoresUnused);
  const set = shape.pushesNatively ? 0n : recording.pool.borrow(shape);
  let count = 0, filled = 0;
  writer.start(set);
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index], value = values[index];
    if (value === undefined) {
      if (!slot.optional) refuseMissing(slot);
      continue;
    }
    if (slot.count === 1 && !Array.isArray(value)) {
      writer.add(slot, 0, pushOne(recording, shape, slot, value, samplers[index], values, count++));
    } else count = pushList(recording, shape, slot, values, samplers[index], count);
    if (index < 32) filled |= 1 << index;
  }
  const items = recording.spareItems;
  const scenes = shape.hasStructures ? checkScenes(recording, scenesAmong(items, count)) : undefined;
  if (!shape.pushesNatively) {
    writer.update();
    bindSet(recording, program, needs.number, set);
  } else if (count > 0) {
    const { native, raw } = recording;
    native.cmdPushDescriptorSet(raw, program.bindPoint, program.layout, needs.number, writer.count, writer.address);
  }
  keepItems(recording, noteSet(recording, program, needs, filled, scenes), count, 0);
}

/** Checks one descriptor into a record of the push. `values` has what each slot was given. */
function pushOne(
  recording: Recording,
  shape: SetShape | undefined,
  slot: Slot,
  value: unknown,
  sampler: unknown,
  values: readonly unknown[],
  at: number,
): Resolved {
  const { spareItems } = recording, own = ownRecords.get(spareItems) ?? ownRecords.set(spareItems, []).get(spareItems)!;
  const item = spareItems[at] = own[at] ??= new Resolved();
  resolve(recording.device, slot, value, sampler, recording.pool.transient, item);
  const { view, track } = item, { table, keepsakes } = recording;
  if (view !== undefined && slot.type !== DescriptorType.INPUT_ATTACHMENT && !recording.isBundle) {
    const isStored = slot.type === DescriptorType.STORAGE_IMAGE ||
      (shape !== undefined && shape.hasStorageImages && table.orders && (track!.usage & ImageUsage.STORAGE) !== 0 &&
        isAlsoStored(shape, values, view.image));
    const wanted = isStored ? ImageLayout.GENERAL : ImageLayout.SHADER_READ_ONLY_OPTIMAL;
    item.layout = layoutToPush(table, track!, view, wanted, slot.name);
  }
  if (keepsakes !== undefined) {
    if (track !== undefined) keepsakes.keepTrack(track);
    if (recording.program!.pointerStages !== 0) keepsakes.keepValues(value);
  }
  return item;
}

function pushList(
  recording: Recording,
  shape: SetShape,
  slot: Slot,
  values: readonly unknown[],
  sampler: unknown,
  at: number,
): number {
  const value = values[slot.index], list: readonly unknown[] = Array.isArray(value) ? value : [value];
  if (list.length > slot.count) refuseCount(slot, list.length);
  const items = Array.from(
    list,
    (one) => one === undefined ? one : pushOne(recording, shape, slot, one, sampler, values, at++),
  );
  const first = items.find(Boolean) ?? refuseCount(slot, 0);
  for (let element = 0; element < slot.count; element++) recording.writer.add(slot, element, items[element] ?? first);
  return at;
}

/** An image that one command both samples and stores to needs the layout that allows both. */
function isAlsoStored({ slots }: SetShape, values: readonly unknown[], image: object): boolean {
  const isIn = (value: unknown): boolean =>
    value === image || (Array.isArray(value) ? value.some(isIn) : !!value && isIn((value as { image?: object }).image));
  return slots.some(({ type, index }) => type === DescriptorType.STORAGE_IMAGE && isIn(values[index]));
}

function scenesAmong(items: readonly Resolved[], count: number): Tlas[] {
  return items.slice(0, count).flatMap(({ scene }) => scene ?? []);
}

function refuseDynamic({ pipeline }: Program, { number }: SetNeeds): never {
  throw new UsageError(
    `Set ${number} of ${pipeline.label} has dynamic buffers. Use bindDescriptorSet(), with offsets.`,
  );
}
