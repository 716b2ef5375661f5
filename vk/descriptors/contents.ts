/** What a descriptor set holds. A change costs the same whatever its size, and reaches Vulkan when the set is next bound. */

import { UsageError } from "../../ffi/errors.ts";
import { describe, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { DescriptorType, ImageLayout, ImageUsage } from "../generated/constants.ts";
import type { Tlas } from "../ray_tracing/tlas.ts";
import { join, leave } from "../tracking/groups.ts";
import { Group } from "../tracking/track.ts";
import { refuseCount, refuseMissing, resolve, Resolved } from "./resolve.ts";
import { Kind, type SetShape, type Slot } from "./shape.ts";
import { sortByName } from "./sort.ts";
import { type Version, Versions } from "./versions.ts";
import { Writer } from "./writer.ts";

/** What a recording has bound at one set number. */
export interface Binder {
  readonly contents: SetContents | undefined;
  /** Hears of a descriptor that the set has lost, and the recording still has. */
  keep(resolved: Resolved): void;
}

/** One element of one slot, and what it is to hold, unless it is to be empty. */
interface Change {
  slot: Slot;
  element: number;
  isEmpty: boolean;
  readonly resolved: Resolved;
}

/** The changes of the latest update. The first few serve every one, so that small updates make no garbage. */
const changes: Change[] = [], MOST_KEPT_CHANGES = 64, BLANK = new Resolved();

const binders = new WeakMap<Device, Set<Binder>>();

/** Every place in a device's recordings at which a set has ever been bound. */
export function bindersOf(device: Device): Set<Binder> {
  return binders.get(device) ?? binders.set(device, new Set()).get(device)!;
}

export class SetContents {
  /** A recording's stamp and the number that it was bound at then. The stamp is negated until a draw has declared it. */
  stamp = 0;
  number = 0;
  /** That of its version. */
  handle = 0n;
  /** A bit for each slot that has a value. */
  filled = 0;
  readonly shape: SetShape;
  readonly label: string;
  /** Its device while nothing stands in the way of binding it: it is up to date, and was whole at `checkedAt`. */
  readyOn: Device | undefined = undefined;
  checkedAt = -1;
  version!: Version;
  /** The resources of each slot that has any. */
  readonly groups: (Group | undefined)[];
  /** If there is this, the element that fills the gaps stays until it is removed, and this then suggests the next. */
  preferredFiller: ((slot: Slot) => number) | undefined = undefined;

  /** By slot and element. A gap holds the slot's filler. */
  readonly #elements: (Resolved | undefined)[][];
  /** By slot: how many elements have a value, and the one that fills the gaps, or else the slot's count. */
  readonly #counts: number[];
  readonly #fillers: number[];
  readonly #versions: Versions;
  readonly #isTable: boolean;
  #isStale = true;

  constructor(shape: SetShape, label: string, isTable: boolean) {
    this.#isTable = isTable;
    this.shape = shape;
    this.label = label;
    this.groups = shape.slots.map(({ kind, type, name, count }) =>
      kind > Kind.Image || type === DescriptorType.INPUT_ATTACHMENT ? undefined : new Group(name, count > 1)
    );
    this.#elements = shape.slots.map(({ count }) => new Array(count).fill(undefined));
    this.#counts = shape.slots.map(() => 0);
    this.#fillers = shape.slots.map(({ count }) => count);
    this.#versions = new Versions(shape);
  }

  /** The scenes among its descriptors. */
  get scenes(): Tlas[] {
    return this.shape.slots.flatMap(({ kind, index }) =>
      kind === Kind.Structure ? this.#elements[index].flatMap((one) => one?.scene ?? []) : []
    );
  }

  /** Takes descriptors that are given by name, for the elements from one on: all of them, or if one is wrong, none. */
  update(descriptors: object, firstElement: number, mustHaveAll: boolean): void {
    const count = this.#plan(descriptors, firstElement, mustHaveAll), gone = this.findGone();
    if (gone && !this.#mends(count)) {
      throw new UsageError(`${gone.place} of ${this.label} is ${gone.label}, which is disposed. Replace it.`);
    }
    for (let index = 0; index < count; index++) {
      const { slot, element, isEmpty, resolved } = changes[index];
      this.change(slot, element, isEmpty ? undefined : resolved);
    }
    if (changes.length > MOST_KEPT_CHANGES) changes.length = MOST_KEPT_CHANGES;
  }

  holds({ index }: Slot, element: number): boolean {
    return this.#elements[index][element] !== undefined;
  }

  /** It keeps a copy of the record. */
  change(slot: Slot, element: number, resolved: Resolved | undefined): void {
    const { index } = slot, elements = this.#elements[index], old = elements[element];
    if (resolved !== undefined) resolved = this.#admit(slot, resolved);
    if (old?.member) {
      if (this.version?.serial > 0) this.#tellBinders(old);
      leave(old.member);
    }
    elements[element] = resolved;
    const count = this.#counts[index] += Number(resolved !== undefined) - Number(old !== undefined);
    if (index < 32) this.filled = count > 0 ? this.filled | 1 << index : this.filled & ~(1 << index);
    const filler = this.#fillers[index];
    const isFiller = this.preferredFiller ? element === filler || filler === slot.count : element <= filler;
    if (isFiller) this.#fillers[index] = resolved ? element : this.#nextFiller(slot);
    if (isFiller && count < slot.count) this.#versions.noteAllChanged();
    else this.#versions.noteChange(slot, element);
    this.#isStale = true;
    this.readyOn = undefined;
    this.stamp = 0;
  }

  /** Makes sure that all that it refers to is still there, and that its version holds that. */
  prepare(): void {
    const { device } = this.shape;
    const gone = this.findGone();
    if (gone) {
      const cure = this.preferredFiller ? "Call remove() for it." : "Update the set.";
      throw new UsageError(`${this.label} refers to ${gone.label}, which is disposed. ${cure}`);
    }
    if (this.#isStale) this.version = this.#versions.advance(this.#writeChanges, this.#writeAll);
    this.#isStale = false;
    this.handle = this.version.handle;
    this.checkedAt = device.lifetimes.disposals;
    this.readyOn = device;
  }

  /** A descriptor whose object has been disposed, and where it is. */
  findGone(): { label: string; place: string } | undefined {
    const { slots } = this.shape;
    for (let index = 0; index < slots.length; index++) {
      const group = this.groups[index];
      if (group ? group.gone === 0 : slots[index].kind === Kind.Sampler) continue;
      const element = this.#elements[index].findIndex(goneIn);
      if (element >= 0) {
        return { label: goneIn(this.#elements[index][element])!, place: `"${slots[index].name}"[${element}]` };
      }
    }
    return undefined;
  }

  /** Throws unless there is an offset for each dynamic buffer, which keeps its range within it. */
  checkOffsets(offsets: readonly number[]): void {
    const { dynamic } = this.shape, count = dynamic.reduce((sum, { count }) => sum + count, 0);
    if (offsets?.length !== count) throw new UsageError(`${this.label} takes ${count} dynamic offsets.`);
    let at = 0;
    for (const { index, name, count, alignment } of dynamic) {
      for (let element = 0; element < count; element++) {
        const offset = offsets[at++], range = this.#at(index, element);
        const room = range ? range.track!.size - range.offset - range.size : 0;
        if (isWhole(offset, 0, room) && offset % alignment === 0) continue;
        throw new UsageError(
          `The offset for "${name}" in ${this.label} must be a multiple of ${alignment} up to ${room}, which is what ` +
            `lies beyond its range, but is ${describe(offset)}.`,
        );
      }
    }
  }

  /** Lets go of its resources, as the set is disposed. */
  clear(): void {
    this.readyOn = undefined;
    for (const elements of this.#elements) {
      for (const one of elements) {
        if (!one?.member) continue;
        if (this.version?.serial > 0) this.#tellBinders(one);
        leave(one.member);
      }
      elements.length = 0;
    }
  }

  destroy(): void {
    this.#versions.destroy();
  }

  /** Checks the descriptors into the list of changes, and gives their number. */
  #plan(descriptors: object, firstElement: number, mustHaveAll: boolean): number {
    const { slots, device } = this.shape, { values, samplers } = sortByName(this.shape, descriptors, false);
    let count = 0;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index], value = values[index];
      if (value === undefined) {
        if (samplers[index] !== undefined || (mustHaveAll && !slot.optional)) refuseMissing(slot);
        continue;
      }
      const length = Array.isArray(value) ? value.length : 1;
      if (firstElement + length > slot.count) refuseCount(slot, firstElement + length);
      let left = this.#counts[index];
      for (let at = 0; at < length; at++) {
        const one = Array.isArray(value) ? value[at] : value;
        const change = changes[count++] ??= { slot, element: 0, isEmpty: false, resolved: new Resolved() };
        change.slot = slot;
        change.element = firstElement + at;
        change.isEmpty = one === undefined;
        if (one !== undefined) resolve(device, slot, one, samplers[index], undefined, change.resolved.copy(BLANK));
        left += Number(one !== undefined) - Number(this.holds(slot, change.element));
      }
      if (left === 0 && (length > 0 || mustHaveAll)) refuseCount(slot, 0);
    }
    return count;
  }

  /** Whether the changes take out a descriptor whose object has been disposed. */
  #mends(count: number): boolean {
    return changes.slice(0, count).some(({ slot, element }) => goneIn(this.#elements[slot.index][element]));
  }

  /** The record to keep for a descriptor. Elements that are alike share one, so a large array takes little memory. */
  #admit(slot: Slot, given: Resolved): Resolved {
    const { track, view, offset, size, handle } = given, group = this.groups[slot.index];
    if (track !== undefined) track.isMovable = false;
    if (track === undefined || group === undefined) return new Resolved().copy(given);
    const layout = this.#sharesLayout(given) ? ImageLayout.GENERAL : given.layout;
    const member = join(group, track, view, layout, size === track.size && !slot.isDynamic);
    const known = member.record as Resolved | undefined;
    if (known?.layout === layout && known.offset === offset && known.size === size && known.handle === handle) {
      return known;
    }
    return member.record = Object.assign(new Resolved().copy(given), { layout, member });
  }

  /**
   * A table that holds storage images samples in their layout any image that could be one. Only a shader knows which of
   * the two descriptors it will use, so no barrier could choose between two layouts.
   */
  #sharesLayout({ track, layout }: Resolved): boolean {
    return this.#isTable && this.shape.hasStorageImages && layout === ImageLayout.SHADER_READ_ONLY_OPTIMAL &&
      (track!.usage & ImageUsage.STORAGE) !== 0;
  }

  /** The first element that has a value, unless another is preferred. */
  #nextFiller(slot: Slot): number {
    const preferred = this.preferredFiller?.(slot) ?? 0;
    if (this.#counts[slot.index] === 0) return slot.count;
    return this.holds(slot, preferred) ? preferred : this.#elements[slot.index].findIndex(Boolean);
  }

  #at(index: number, element: number): Resolved | undefined {
    const elements = this.#elements[index];
    return elements[element] ?? elements[this.#fillers[index]];
  }

  #tellBinders(old: Resolved): void {
    const { device } = this.shape;
    if (old.member!.count > 1 || !device.lifetimes.isRecording) return;
    for (const binder of bindersOf(device)) if (binder.contents === this) binder.keep(old);
  }

  readonly #writeChanges = (set: bigint, log: readonly number[], from: number): void => {
    const writer = startWriting(this.shape.device, set), { slots } = this.shape;
    for (let at = from; at < log.length; at += 2) {
      const resolved = this.#at(log[at], log[at + 1]);
      if (resolved) writer.add(slots[log[at]], log[at + 1], resolved);
    }
    writer.update();
  };

  readonly #writeAll = (set: bigint): void => {
    const writer = startWriting(this.shape.device, set);
    for (const slot of this.shape.slots) {
      for (let element = 0; this.#counts[slot.index] > 0 && element < slot.count; element++) {
        writer.add(slot, element, this.#at(slot.index, element)!);
      }
    }
    writer.update();
  };
}

const writers = new WeakMap<Device, Writer>();

function startWriting(device: Device, set: bigint): Writer {
  const writer = writers.get(device) ?? writers.set(device, new Writer(device)).get(device)!;
  writer.start(set);
  return writer;
}

/** The label of a descriptor's object, if that has been disposed. */
function goneIn(resolved: Resolved | undefined): string | undefined {
  if (resolved?.scene?.disposed) return resolved.scene.label;
  return resolved?.track?.home === 0 ? resolved.track.owner.label : undefined;
}
