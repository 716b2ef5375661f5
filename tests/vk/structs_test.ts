import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import * as arena from "../../ffi/arena.ts";
import { type Field, isScalar, type Scalar, type StructLayout } from "../../ffi/layout.ts";
import { LAYOUTS, STRUCT_ALIASES } from "../../vk/generated/layouts.ts";
import { rowsOf } from "../../vk/raw/registry.ts";
import { layouts, packer, reader } from "../../vk/raw/structs.ts";

type Fields = Record<string, unknown>;

const all = () => rowsOf(LAYOUTS).map(([name]) => layouts.byName(name));

const integer = (bits: number, isSigned = false) =>
  fc.bigInt(isSigned ? -(2n ** BigInt(bits - 1)) : 0n, 2n ** BigInt(isSigned ? bits - 1 : bits) - 1n);
const text = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom("a", "Z", " ", "é", "火", "🌋", "\ufeff"), maxLength });

const SCALARS: Record<Scalar, fc.Arbitrary<unknown>> = {
  u8: integer(8).map(Number),
  i8: integer(8, true).map(Number),
  u16: integer(16).map(Number),
  i16: integer(16, true).map(Number),
  u32: integer(32).map(Number),
  i32: integer(32, true).map(Number),
  u64: integer(64),
  i64: integer(64, true),
  f32: fc.float(),
  f64: fc.double(),
  bool: fc.boolean(),
  size: fc.oneof(integer(53).map(Number), fc.constant(Infinity)),
  string: text(12),
};

const arbitraries = new Map<string, fc.Arbitrary<unknown>>();

/** Values of a type. Pointers within a union read back as addresses, so there they are left out (`follow` is off). */
function anyOf(type: string, follow: boolean): fc.Arbitrary<unknown> {
  if (isScalar(type)) return SCALARS[type];
  const key = `${type} ${follow}`;
  return arbitraries.get(key) ?? arbitraries.set(key, anyStruct(layouts.byName(type), follow)).get(key)!;
}

function anyStruct({ fields, isUnion }: StructLayout, follow: boolean): fc.Arbitrary<Fields> {
  const record = (some: Field[], count: number) =>
    fc.record(Object.fromEntries(some.map((field) => {
      const isCounter = fields.some((other) => other.count === field.name);
      return [field.name, isCounter ? fc.constant(count) : anyField(field, count, follow && !isUnion)];
    })));
  if (isUnion) return fc.oneof(...fields.map((field) => record([field], 1)));
  const counts = fields.some((field) => field.count) ? [1, 2, 3] : [1];
  return fc.oneof(...counts.map((count) => record(fields, count)));
}

function anyField({ form, type, length, count: counter }: Field, count: number, follow: boolean) {
  const list = (length: number) => fc.array(anyOf(type, follow), { minLength: length, maxLength: length });
  if (form === "bits") return integer(length!).map(Number);
  if (form === "text") return text((length! - 1) >> 2);
  if (form === "array") return list(counter ? count : length!);
  if (form === "value" && (follow || type !== "string")) return anyOf(type, follow);
  if (!follow || form === "chain") return fc.constant(undefined);
  if (form === "pointer") return anyOf(type, follow);
  if (!counter) return fc.bigInt(1n, 2n ** 64n - 1n);
  return form === "bytes" ? fc.uint8Array({ minLength: count, maxLength: count }) : list(count);
}

/** A union reads back with all of its members, so only what was given is compared. */
function assertHolds(read: unknown, given: unknown, path: string): void {
  if (typeof given !== "object") return given === undefined ? undefined : assert.equal(read, given, path);
  assert.equal((read as unknown[]).length, (given as unknown[]).length, path);
  for (const [key, value] of Object.entries(given!)) assertHolds((read as Fields)[key], value, `${path}.${key}`);
}

function roundTrip(name: string, value: unknown): Fields {
  const top = arena.mark();
  try {
    return reader.read(name, arena.data, packer.pack(name, value)) as Fields;
  } finally {
    arena.release(top);
  }
}

Deno.test("every struct of the registry reads back as it was packed", () => {
  for (const [seed, { name, fields }] of all().entries()) {
    const property = fc.property(anyOf(name, true), (value) => {
      const read = roundTrip(name, value);
      assertHolds(read, value, name);
      const uncounted = { ...value as Fields };
      for (const { count } of fields) if (count) delete uncounted[count];
      if (fields.some(({ count }) => count)) assertHolds(roundTrip(name, uncounted), value, `${name}, counts left out`);
    });
    fc.assert(property, { seed, numRuns: 12 });
  }
});

Deno.test("an empty object packs to its sType and zeros, over whatever the arena held", () => {
  for (const { name, size, sType = 0 } of all()) {
    const top = arena.mark();
    arena.u8.fill(0xff, top, top + size);
    const at = packer.pack(name, {});
    assert.equal(arena.u32[at >> 2], sType, name);
    assert.ok(arena.u8.subarray(at + 4, at + size).every((byte) => byte === 0), name);
    arena.release(top);
  }
});

Deno.test("any structs read back from a chain, in order", () => {
  const links = all().filter(({ sType }) => sType !== undefined);
  const chains = fc.shuffledSubarray(links, { minLength: 1, maxLength: 8 })
    .chain((some) => fc.record(Object.fromEntries(some.map(({ name }) => [name, anyOf(name, true)]))));
  const property = fc.property(chains, (next) => {
    const read = roundTrip("DeviceCreateInfo", { next }).next as Fields;
    assert.deepEqual(Object.keys(read), Object.keys(next));
    assertHolds(read, next, "next");
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

Deno.test("layouts are found by sType and by alias", () => {
  for (const layout of all()) if (layout.sType !== undefined) assert.equal(layouts.bySType(layout.sType), layout);
  for (const [alias, own] of rowsOf(STRUCT_ALIASES)) assert.equal(layouts.byName(alias), layouts.byName(own));
  assert.equal(layouts.bySType(999_999), undefined);
  assert.throws(() => layouts.byName("BufferCreateInf"), { name: "UsageError", message: /"BufferCreateInfo"\?/ });
});
