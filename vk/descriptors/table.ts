/** Bindless tables: descriptor sets that hand out the indices of their arrays. */

import { UsageError } from "../../ffi/errors.ts";
import { describe } from "../checks.ts";
import type { Device } from "../device.ts";
import type { NameOption } from "../device_object.ts";
import { DescriptorType } from "../generated/constants.ts";
import { checkArgument, fieldsOf, later, object, type Rule, text } from "../options.ts";
import type { SetContents } from "./contents.ts";
import { type Descriptor, type Descriptors, resolve, Resolved } from "./resolve.ts";
import { CONTENTS, DescriptorSet } from "./set.ts";
import type { DescriptorSetLayout } from "./set_layout.ts";
import type { Slot } from "./shape.ts";
import { sortByName } from "./sort.ts";

/** How to create a {@linkcode DescriptorTable}. */
export interface DescriptorTableOptions extends NameOption {
  /** A layout with arrays: usually one of a pipeline's `setLayouts`, and for Slang's handles that of its `heapSet`. */
  layout: DescriptorSetLayout;
  /** Values for its bindings that are no arrays, such as one sampler for all textures. */
  descriptors?: Descriptors;
}

export const TABLE_OPTIONS: Rule = fieldsOf<DescriptorTableOptions>({ name: text, layout: later, descriptors: object });

/** The indices of one array. */
interface Column {
  readonly slot: Slot;
  /** By index, those that are taken. */
  readonly taken: (Place | undefined)[];
  /** Those that have been removed and wait for the GPU, each with the place that it was last. */
  readonly waiting: Map<number, Place>;
  /** Those that the GPU has finished with, and the first that has never been handed out. */
  readonly free: number[];
  fresh: number;
  /** The latest that was taken. */
  newest: number;
}

/** An index that is taken. */
interface Place {
  readonly column: Column;
  readonly index: number;
  /** What it can be removed by: the descriptor as it was given, and the buffer or the image behind that. */
  readonly keys: readonly object[];
}

/**
 * A descriptor set that gives each texture, buffer or sampler an index in one of its arrays, for shaders to find it by.
 * Bind it with `cmd.bindDescriptorSet()`, or give it to `pipeline.run()` among the `sets`.
 */
export class DescriptorTable extends DescriptorSet {
  readonly #contents: SetContents;
  readonly #columns: readonly Column[];
  readonly #places = new Map<unknown, Set<Place>>();

  /** @ignore @internal */
  constructor(device: Device, { name, layout, descriptors = {} }: DescriptorTableOptions) {
    super(device, { name, layout, descriptors }, true);
    const contents = this.#contents = this[CONTENTS];
    this.#columns = contents.shape.slots.filter(({ count }) => count > 1)
      .map((slot) => ({ slot, taken: [], waiting: new Map(), free: [], fresh: 0, newest: 0 }));
    // Programs mostly remove the oldest or the newest, and either way this seldom has to fill the gaps anew.
    contents.preferredFiller = (slot) => this.#columns.find((column) => column.slot === slot)?.newest ?? 0;
    this.#noteAll(descriptors, 0);
    if (this.#columns.length > 0) return;
    this[Symbol.dispose]();
    throw new UsageError(`${this.label} needs a layout with an array. Use the number of the set that has one.`);
  }

  /**
   * Puts a descriptor at a free index, and gives that. `binding` names the array, where several could take it. For
   * Slang's `.Handle`, give the shader `[index, 0]`.
   */
  add(descriptor: Descriptor, binding?: string): number {
    this.handleOn(this.device);
    const column = binding === undefined ? this.#columnFor(descriptor) : this.#named(binding);
    const resolved = new Resolved();
    resolve(this.device, column.slot, descriptor, undefined, undefined, resolved);
    const index = this.#freeIndex(column);
    this.#contents.change(column.slot, index, resolved);
    this.#note(column, index, descriptor);
    return index;
  }

  /**
   * Takes out a descriptor, given as it was added; all those of a buffer or an image; or one index, of `binding` if
   * there are several arrays. An index is handed out again once the GPU has finished all that has been recorded so far.
   */
  remove(what: Descriptor | number, binding?: string): void {
    this.handleOn(this.device);
    const column = typeof what === "number" || binding !== undefined ? this.#named(binding) : undefined;
    const found = typeof what === "number" ? [column!.taken[what] ?? []].flat() : this.#places.get(what) ?? [];
    const places = [...found].filter((place) => column === undefined || place.column === column);
    if (places.length === 0) {
      throw new UsageError(`${this.label} does not hold ${describe(what)}. Was it removed already?`);
    }
    for (const { column, index } of places) {
      this.#contents.change(column.slot, index, undefined);
      this.#note(column, index, undefined);
    }
  }

  /** Changes descriptors as for any set. Use it to put a better texture at an index that shaders already have. */
  override update(descriptors: Descriptors, firstElement: number = 0): void {
    super.update(descriptors, firstElement);
    this.#noteAll(descriptors ?? {}, firstElement);
  }

  #noteAll(descriptors: Descriptors, firstElement: number): void {
    const values = sortByName(this.#contents.shape, descriptors, false).values.slice() as Descriptors[string][];
    for (const column of this.#columns) {
      const value = values[column.slot.index] ?? [], list = Array.isArray(value) ? value : [value];
      for (let at = 0; at < list.length; at++) this.#note(column, firstElement + at, list[at]);
    }
  }

  /** Keeps account of what an index has just been given, or that it has been emptied. */
  #note(column: Column, index: number, descriptor: Descriptor | undefined): void {
    const { taken, waiting, free } = column, places = this.#places, old = taken[index];
    for (const key of old?.keys ?? []) {
      if (places.get(key)?.delete(old!) && places.get(key)!.size === 0) places.delete(key);
    }
    if (descriptor !== undefined) {
      const { image, buffer } = descriptor as { image?: { image?: object }; buffer?: object };
      const place = { column, index, keys: [descriptor, image, image?.image, buffer].filter((key) => !!key) };
      for (const key of place.keys) places.set(key, (places.get(key) ?? new Set<Place>()).add(place));
      taken[column.newest = index] = place;
      waiting.delete(index);
    } else if (old !== undefined) {
      taken[index] = undefined;
      waiting.set(index, old);
      this.device.lifetimes.retire({
        destroy() {
          if (waiting.get(index) === old && waiting.delete(index)) free.push(index);
        },
      });
    }
  }

  #freeIndex(column: Column): number {
    const { slot, taken, waiting, free } = column;
    for (const ask of [false, true]) {
      this.device.lifetimes.collect(ask);
      while (free.length > 0 || column.fresh < slot.count) {
        const index = free.pop() ?? column.fresh++;
        // `update()` may have reached it first.
        if (taken[index] === undefined && !waiting.has(index)) return index;
      }
    }
    throw new UsageError(
      `"${slot.name}" of ${this.label} is full: it has ${slot.count} places, of which ${waiting.size} wait for the GPU ` +
        "to finish with them. Remove some, or give the pipeline a larger number in `descriptorCounts`.",
    );
  }

  #named(binding: string | undefined): Column {
    if (binding !== undefined) checkArgument(`The name of an array of ${this.label}`, text, binding);
    const slot = binding === undefined ? undefined : this.#contents.shape.slotFor(binding);
    const found = this.#columns.filter((column) => slot === undefined || column.slot === slot);
    if (found.length === 1) return found[0];
    throw new UsageError(`Name one of the arrays of ${this.label}: ${namesOf(this.#columns)}.`);
  }

  /** The one array that can take a descriptor. */
  #columnFor(descriptor: Descriptor): Column {
    if (this.#columns.length === 1) return this.#columns[0];
    const faults: string[] = [], isPair = (descriptor as { sampler?: unknown } | undefined)?.sampler !== undefined;
    const able = this.#columns.filter(({ slot }) => {
      try {
        resolve(this.device, slot, descriptor, undefined, undefined, new Resolved());
        return !isPair || slot.type === DescriptorType.COMBINED_IMAGE_SAMPLER;
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        return faults.push(error.message), false;
      }
    });
    if (able.length === 1) return able[0];
    if (able.length === 0) throw new UsageError(`No array of ${this.label} takes that. ${faults.join(" ")}`);
    throw new UsageError(`${describe(descriptor)} fits several arrays of ${this.label}. Name one: ${namesOf(able)}.`);
  }
}

function namesOf(columns: readonly Column[]): string {
  return columns.map(({ slot }) => `"${slot.name}"`).join(", ");
}
