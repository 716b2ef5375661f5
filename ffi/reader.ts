/** Reads C structs into plain objects. */

import * as arena from "./arena.ts";
import { type Field, isScalar, type LayoutSource, type Scalar, sizeOf, type StructLayout } from "./layout.ts";

type Fields = Record<string, unknown>;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

const viewAt = (address: bigint, size: number) => new DataView(arena.nativeBuffer(address, size));

function readScalar(type: Scalar, view: DataView, at: number): unknown {
  switch (type) {
    case "u8":
      return view.getUint8(at);
    case "i8":
      return view.getInt8(at);
    case "u16":
      return view.getUint16(at, true);
    case "i16":
      return view.getInt16(at, true);
    case "u32":
      return view.getUint32(at, true);
    case "i32":
      return view.getInt32(at, true);
    case "f32":
      return view.getFloat32(at, true);
    case "f64":
      return view.getFloat64(at, true);
    case "bool":
      return view.getUint32(at, true) !== 0;
    case "u64":
      return view.getBigUint64(at, true);
    case "i64":
      return view.getBigInt64(at, true);
    case "size": {
      const size = view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
      return size === 2 ** 64 ? Infinity : size;
    }
    case "string": {
      const pointer = Deno.UnsafePointer.create(view.getBigUint64(at, true));
      return pointer ? Deno.UnsafePointerView.getCString(pointer) : undefined;
    }
  }
}

export class Reader {
  constructor(readonly layouts: LayoutSource) {}

  /** Reads a scalar or a struct at an address, with all that it points to. */
  readAt(type: string, address: bigint): unknown {
    return this.read(type, viewAt(address, sizeOf(type, this.layouts)), 0);
  }

  /**
   * Reads a scalar or a struct at an offset of a view. Nothing says which member of a union is live, so all are read,
   * and pointers within one stay addresses (`follow` is off).
   */
  read(type: string, view: DataView, at: number, follow = true): unknown {
    if (isScalar(type)) return readScalar(type === "string" && !follow ? "u64" : type, view, at);
    const layout = this.layouts.byName(type);
    return this.#struct(layout, layout.fields, view, at, follow && !layout.isUnion);
  }

  /** Reads `length` values that lie one after another. */
  readList(type: string, length: number, view: DataView, at: number, follow = true): unknown[] {
    const size = sizeOf(type, this.layouts);
    return Array.from({ length }, (_, index) => this.read(type, view, at + index * size, follow));
  }

  #struct(layout: StructLayout, fields: Field[], view: DataView, at: number, follow: boolean): Fields {
    const entries: [string, unknown][] = [];
    for (const field of fields) {
      const counter = field.count && layout.fields.find(({ name }) => name === field.count);
      const count = counter ? Number(this.read(counter.type, view, at + counter.offset)) : undefined;
      const value = this.#field(field, count, view, at + field.offset, follow);
      if (value !== undefined) entries.push([field.name, value]);
    }
    // Given its fields one by one, a large object becomes a hash table, and each read of a device's limit a look-up.
    return Object.fromEntries(entries);
  }

  #field(field: Field, count: number | undefined, view: DataView, at: number, follow: boolean): unknown {
    const { form, type, length = 0 } = field;
    if (form === "value") return this.read(type, view, at, follow);
    if (form === "bits") return (view.getUint32(at, true) >>> field.shift!) % 2 ** length;
    if (form === "array") return this.readList(type, Math.min(count ?? length, length), view, at, follow);
    if (form === "text") {
      const bytes = new Uint8Array(view.buffer, view.byteOffset + at, length);
      return decoder.decode(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : length));
    }

    const address = view.getBigUint64(at, true);
    if (address === 0n) return undefined;
    if (!follow) return address;
    if (form === "chain") return this.#chain(address);
    if (form === "pointer") return this.readAt(type, address);
    if (count === undefined) return address; // The registry gives this length as a formula.
    if (form === "bytes") return new Uint8Array(arena.nativeBuffer(address, count).slice(0));
    if (form === "list") return this.readList(type, count, viewAt(address, count * sizeOf(type, this.layouts)), 0);
    return this.readList("u64", count, viewAt(address, count * 8), 0).map((one) => this.readAt(type, one as bigint));
  }

  #chain(address: bigint): Fields {
    const chain: Fields = {};
    for (; address !== 0n; address = viewAt(address, 16).getBigUint64(8, true)) {
      const layout = this.layouts.bySType(viewAt(address, 4).getInt32(0, true));
      if (!layout) continue;
      const link = this.#struct(layout, layout.fields.slice(1), viewAt(address, layout.size), 0, true);
      chain[layout.name] = layout.name in chain ? [chain[layout.name], link].flat() : link;
    }
    return chain;
  }
}
