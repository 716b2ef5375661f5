/** Describes a C struct as data, and reads and writes that description as one line of text. */

/** A Vulkan handle. The name only tells handles apart for the type checker; `0n` is the null handle. */
export type Handle<Name extends string = string> = bigint & { readonly handleOf?: Name };

/**
 * Bytes that each scalar takes. `u64` and `i64` are `bigint` in JavaScript; a `size` is as wide but is a `number`, with
 * `Infinity` for all ones. A `bool` is a `VkBool32`, and a `string` a pointer to UTF-8.
 */
export const SCALAR_SIZES = {
  u8: 1,
  i8: 1,
  u16: 2,
  i16: 2,
  u32: 4,
  i32: 4,
  f32: 4,
  bool: 4,
  u64: 8,
  i64: 8,
  f64: 8,
  size: 8,
  string: 8,
} as const;

export type Scalar = keyof typeof SCALAR_SIZES;

/**
 * How a field holds its type.
 *
 * - In place: a `value`; `bits` of a word; a fixed `array`; `text` in a fixed array.
 * - Behind a pointer: one value (`pointer`); a `list`; a list of `pointers` to one each; `bytes`; a `pNext` `chain`.
 */
export type Form = "value" | "bits" | "array" | "text" | "pointer" | "list" | "pointers" | "bytes" | "chain";

export interface Field {
  name: string;
  offset: number;
  form: Form;
  /** A scalar, or the name of a struct. */
  type: string;
  /** The field that says how many elements or bytes there are. */
  count?: string;
  /** The capacity of an `array` or `text`, or the number of `bits`. */
  length?: number;
  /** The lowest of the `bits`. */
  shift?: number;
}

export interface StructLayout {
  name: string;
  size: number;
  isUnion: boolean;
  /** The value of `sType`, which is not among the fields. */
  sType?: number;
  fields: Field[];
}

/** Where packers and readers learn about structs. */
export interface LayoutSource {
  /** Throws if there is no such struct. Aliases of one struct give the same object. */
  byName(name: string): StructLayout;
  bySType(sType: number): StructLayout | undefined;
}

/** `Name size #sType name:offset:type:form:count:length:shift …`, with what is empty at a field's end left off. */
export function formatLayout({ name, size, isUnion, sType, fields }: StructLayout): string {
  const columns = fields.map(({ name, offset, type, form, count, length, shift }) =>
    [name, offset, type, form === "value" ? "" : form, count, length, shift].join(":").replace(/:+$/, "")
  );
  return [name, size, isUnion ? "union" : sType === undefined ? "plain" : `#${sType}`, ...columns].join(" ");
}

export function parseLayout(line: string): StructLayout {
  const [name, size, tag, ...columns] = line.split(" ");
  const optional = (digits?: string) => digits ? Number(digits) : undefined;
  const fields = columns.map((column): Field => {
    const [name, offset, type, form, count, length, shift] = column.split(":");
    return {
      name,
      offset: Number(offset),
      type,
      form: (form ?? "value") as Form,
      count: count || undefined,
      length: optional(length),
      shift: optional(shift),
    };
  });
  const sType = tag[0] === "#" ? Number(tag.slice(1)) : undefined;
  return { name, size: Number(size), isUnion: tag === "union", sType, fields };
}

export const isScalar = (type: string): type is Scalar => Object.hasOwn(SCALAR_SIZES, type);

export function sizeOf(type: string, layouts: LayoutSource): number {
  return isScalar(type) ? SCALAR_SIZES[type] : layouts.byName(type).size;
}
