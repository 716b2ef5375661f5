/**
 * Structs that stay at one place in the arena, for the commands that are called thousands of times a frame. Writing the
 * few fields that change takes a third of the time of packing an object, and leaves no garbage.
 */

import * as arena from "../../ffi/arena.ts";
import { isScalar } from "../../ffi/layout.ts";
import type { Structs } from "../generated/types.ts";
import { layouts } from "./structs.ts";

/** For each field, its offset in the arena; for a struct that lies within, the offsets of its fields. */
export type Offsets<T> = {
  readonly [Key in keyof T]-?: NonNullable<T[Key]> extends infer Field
    ? [Extract<Field, number | bigint | boolean | string | ArrayLike<unknown>>] extends [never] ? Offsets<Field>
    : number
    : never;
};

export class FixedStruct<Name extends keyof Structs> extends arena.Place {
  /** Where each field of the first struct lies. */
  readonly fields: Offsets<Structs[Name]>;
  /** From one struct to the next. */
  readonly stride: number;

  /** Sets `count` structs aside, zeroed but for their `sType`. */
  constructor(name: Name, count = 1) {
    const { size, sType } = layouts.byName(name);
    super(size * count);
    this.stride = size;
    this.fields = offsetsOf(name, this.at);
    if (sType !== undefined) { for (let index = 0; index < count; index++) write32(this.at + index * size, sType); }
  }
}

/** Where the fields lie if the struct is at `at`. */
export function offsetsOf<Name extends keyof Structs>(name: Name, at = 0): Offsets<Structs[Name]> {
  return Object.fromEntries(
    layouts.byName(name).fields.map(({ name, form, type, offset }) => [
      name,
      form === "value" && !isScalar(type) ? offsetsOf(type as Name, at + offset) : at + offset,
    ]),
  ) as never;
}

const { u32, u64, f32 } = arena;

export function write32(at: number, value: number): void {
  u32[at >> 2] = value;
}

export function write64(at: number, value: bigint): void {
  u64[at >> 3] = value;
}

export function writeFloat(at: number, value: number): void {
  f32[at >> 2] = value;
}
