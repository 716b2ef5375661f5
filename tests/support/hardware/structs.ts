/** Reads and changes the structs that pass between the program and the driver, by their addresses. */

import { nativeBuffer } from "../../../ffi/arena.ts";
import { isScalar, sizeOf } from "../../../ffi/layout.ts";
import type { Structs } from "../../../vk/generated/types.ts";
import { layouts, reader } from "../../../vk/raw/structs.ts";

type Name = keyof Structs;

/** A struct as it is read: with every field, and with what a pointer leads to in place of its address. */
export type Read<T> = [T] extends [bigint | number | string | boolean] ? T : Followed<Exclude<T, bigint>>;
type Followed<T> = T extends number | string | boolean ? T
  : T extends ArrayLike<infer Element> ? Read<Element>[]
  : { [Key in keyof T]-?: Read<Exclude<T[Key], undefined | null>> };

export const bytesAt = (address: bigint, size: number) => new Uint8Array(nativeBuffer(address, size));
const viewAt = (address: bigint, size: number) => new DataView(nativeBuffer(address, size));

export const read32 = (address: bigint) => viewAt(address, 4).getUint32(0, true);
export const read64 = (address: bigint) => viewAt(address, 8).getBigUint64(0, true);
export const write32 = (address: bigint, value: number) => viewAt(address, 4).setUint32(0, value, true);
export const write64 = (address: bigint, value: bigint) => viewAt(address, 8).setBigUint64(0, value, true);

/** A deep copy of a struct. Lists that are empty may be missing from it. */
export function read<N extends Name>(name: N, address: bigint): Read<Structs[N]> {
  return reader.readAt(name, address) as Read<Structs[N]>;
}

export function readList<N extends Name>(name: N, count: number, address: bigint): Read<Structs[N]>[] {
  return addressesOf(name, count, address).map((one) => read(name, one));
}

export function readHandles(count: number, address: bigint): bigint[] {
  return addressesOf("u64", count, address).map(read64);
}

/** Where each element of a list lies. */
export function addressesOf(type: string, count: number, address: bigint): bigint[] {
  return Array.from({ length: count }, (_, index) => address + BigInt(index * sizeOf(type, layouts)));
}

export function fieldAt(name: string, address: bigint, field: string): bigint {
  return address + BigInt(layouts.byName(name).fields.find((one) => one.name === field)!.offset);
}

/** Where each element lies of the list that a field points to. */
export function elementsOf(name: Name, address: bigint, field: string): bigint[] {
  const { type, count } = layouts.byName(name).fields.find((one) => one.name === field)!;
  return addressesOf(type, read32(fieldAt(name, address, count!)), read64(fieldAt(name, address, field)));
}

/** Where a link lies in the chain that follows a struct, if it is there. */
export function linkOf(name: Name, address: bigint): bigint | undefined {
  for (let link = read64(address + 8n); link !== 0n; link = read64(link + 8n)) {
    if (read32(link) === layouts.byName(name).sType) return link;
  }
}

/** Overwrites the fields that are given and leaves the others. Pointers are given as addresses. */
export function write<N extends Name>(name: N, address: bigint | undefined, values: Structs[N]): void {
  if (address !== undefined) store(name, address, values);
}

function store(type: string, address: bigint, value: unknown): void {
  if (isScalar(type)) {
    return sizeOf(type, layouts) === 8 ? write64(address, BigInt(value as number)) : write32(address, Number(value));
  }
  for (const { name, offset, form, type: fieldType, length } of layouts.byName(type).fields) {
    const [at, field] = [address + BigInt(offset), (value as Record<string, unknown>)[name]];
    if (field === undefined) continue;
    if (form === "text") new TextEncoder().encodeInto(field as string, bytesAt(at, length!).fill(0));
    else if (form === "array") {
      const elements = field as unknown[];
      addressesOf(fieldType, elements.length, at).forEach((one, index) => store(fieldType, one, elements[index]));
    } else store(form === "value" ? fieldType : "u64", at, field);
  }
}

/** Changes to the caller's structs, which are undone on disposal: callers keep some structs and use them again. */
export class Patches implements Disposable {
  readonly #saved: [Uint8Array, Uint8Array][] = [];

  write<N extends Name>(name: N, address: bigint, values: Structs[N]): void {
    const bytes = bytesAt(address, layouts.byName(name).size);
    this.#saved.unshift([bytes, bytes.slice()]);
    write(name, address, values);
  }

  [Symbol.dispose](): void {
    for (const [bytes, saved] of this.#saved) bytes.set(saved);
  }
}
