/** Sorts values that are given by name into the slots of a layout. */

import { UsageError } from "../../ffi/errors.ts";
import { checkArgument, object } from "../options.ts";
import type { SetShape, Slot } from "./shape.ts";

/** What was given for each slot, and for its sampler apart. One list serves every call, so that none makes garbage. */
export interface Sorted {
  readonly values: unknown[];
  readonly samplers: unknown[];
}

const sorted: Sorted = { values: [], samplers: [] };

/** The result holds until the next call. With `ignoresUnknown`, names that are no binding's are passed over. */
export function sortByName(shape: SetShape, given: object, ignoresUnknown: boolean): Sorted {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    checkArgument("The descriptors", object, given);
  }
  const { slots } = shape, { values, samplers } = sorted;
  for (let index = 0; index < slots.length; index++) values[index] = samplers[index] = undefined;
  let position = 0, found = 0;
  for (const name in given) {
    const value = (given as Record<string, unknown>)[name];
    // Programs mostly name the bindings in their order.
    if (position < slots.length && slots[position].name === name && values[position] === undefined) {
      values[position] = value;
      found++;
    } else if (!ignoresUnknown || shape.byName.has(name)) found += place(shape.slotFor(name), name, value);
    position++;
  }
  // The getters of a class are not enumerated.
  for (let index = 0; found < slots.length && index < slots.length; index++) {
    values[index] ??= Reflect.get(given, slots[index].name);
  }
  return sorted;
}

function place(slot: Slot, name: string, value: unknown): number {
  const { values, samplers } = sorted, { index } = slot, before = values[index];
  if (value === undefined) return 0;
  if (name === slot.given.samplerName && name !== slot.name) return samplers[index] = value, 0;
  if (before !== undefined && before !== value) {
    const names = [slot.name, ...slot.given.aliases ?? []].map((name) => `"${name}"`).join(", ");
    throw new UsageError(`The names ${names} are one binding, but were given different values. Give only one.`);
  }
  values[index] = value;
  return Number(before === undefined);
}
