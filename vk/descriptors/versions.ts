/**
 * The Vulkan sets behind one `DescriptorSet`. One that commands have been recorded with must not change, so an update
 * goes to another, which only needs the changes that it has missed.
 */

import type { Handle } from "../../ffi/layout.ts";
import type { SetShape, Slot } from "./shape.ts";

/** More than there can be frames in flight. */
const MOST_KEPT = 18;
const EVERYTHING = -1;

export interface Version {
  readonly handle: Handle<"DescriptorSet">;
  /** How many changes it has had, or -1 if it needs all descriptors. */
  changes: number;
  /** The serial of the latest recording that has bound it, and the number of reusable ones that hold it. */
  serial: number;
  holders: number;
  /** The serial of the latest of those. */
  keptBy: number;
  /** Whether the program has its handle, so that any recording may have bound it. */
  isExposed: boolean;
}

export class Versions {
  current: Version | undefined = undefined;

  readonly #shape: SetShape;
  readonly #all: Version[] = [];
  /** The latest changes, as a slot's place and an element in turn, and how many came before them. */
  #log: number[] = [];
  #forgotten = 0;

  constructor(shape: SetShape) {
    this.#shape = shape;
  }

  noteChange(slot: Slot, element: number): void {
    if (this.#all.length === 0) return;
    // A version that has missed more than this is as quickly written anew.
    if (this.#log.length >= 4 * this.#shape.descriptorCount + 64) this.#forget(this.#log.length >> 2 << 1);
    this.#log.push(slot.index, element);
  }

  /** For a change to most of the elements. */
  noteAllChanged(): void {
    this.#forget(this.#log.length);
    for (const version of this.#all) version.changes = EVERYTHING;
  }

  /** Makes one that nothing uses the current one, and has it brought up to date. */
  advance(
    writeOne: (set: bigint, log: readonly number[], from: number) => void,
    writeAll: (set: bigint) => void,
  ): Version {
    const { lifetimes } = this.#shape.device, all = this.#all, before = this.current;
    const wasExposed = before?.isExposed;
    if (wasExposed) {
      before.serial = lifetimes.serial;
      before.isExposed = false;
    }
    let version: Version | undefined;
    for (let index = 0; index < all.length; index++) {
      const one = all[index];
      if (one.holders > 0 || (version !== undefined && one.changes <= version.changes)) continue;
      if (!(wasExposed && one === before) && !lifetimes.isBusy(one.serial)) version = one;
    }
    version ??= this.#add();
    if (version.changes < this.#forgotten) writeAll(version.handle);
    else writeOne(version.handle, this.#log, (version.changes - this.#forgotten) * 2);
    version.changes = this.#forgotten + this.#log.length / 2;
    this.#trim();
    return this.current = version;
  }

  /** Gives all back. The GPU has finished with them. */
  destroy(): void {
    for (const { handle } of this.#all.splice(0)) this.#shape.returnSet(handle);
  }

  #add(): Version {
    const shape = this.#shape, all = this.#all, handle = shape.takeSet();
    const oldest = all.length < MOST_KEPT ? -1 : all.findIndex(({ holders }) => holders === 0);
    if (oldest >= 0) {
      const [{ handle }] = all.splice(oldest, 1);
      shape.device.lifetimes.retire({ destroy: () => shape.returnSet(handle) });
    }
    all.push({ handle, changes: EVERYTHING, serial: 0, holders: 0, keptBy: 0, isExposed: false });
    return all.at(-1)!;
  }

  /** Forgets the changes that every version has had, if they are most of the log. */
  #trim(): void {
    let least = Infinity;
    for (const { changes } of this.#all) if (changes >= this.#forgotten) least = Math.min(least, changes);
    const numbers = (least - this.#forgotten) * 2;
    if (numbers * 2 >= this.#log.length) this.#forget(numbers);
  }

  #forget(numbers: number): void {
    this.#log = this.#log.slice(numbers);
    this.#forgotten += numbers / 2;
  }
}
