/**
 * Packs plain objects into C structs in the arena.
 *
 * Each struct's packer is JavaScript written on first use: with its own property loads and constant offsets, the engine
 * compiles it to little more than the stores. One loop over all layouts would see every shape and run ten times slower.
 */

import * as arena from "./arena.ts";
import { UsageError } from "./errors.ts";
import { type Field, isScalar, type LayoutSource, type Scalar, sizeOf, type StructLayout } from "./layout.ts";
import { suggest } from "./suggest.ts";

/** Writes a value into zeroed memory at an offset of the arena. */
export type Pack = (at: number, value: unknown) => void;

// Either sign passes, because JavaScript's bit operators give a negative number for the top flag.
const INTEGER = "typeof x === 'number' && ((x | 0) === x || x >>> 0 === x)";
const SIZE = "typeof x === 'number' && x >= 0 && Math.floor(x) === x && (x < 2 ** 64 || x === Infinity)";

const between = (least: number, most: number) =>
  [`an integer from ${least} to ${most}`, `${INTEGER} && x >= ${least} && x <= ${most}`] as const;

/** For each scalar: what it takes, the test for that, and the store of `x` at `p`. */
const SCALARS: Record<Scalar, [expected: string, test: string, store: string]> = {
  u8: [...between(0, 0xff), "data.setUint8(p, x)"],
  i8: [...between(-0x80, 0x7f), "data.setInt8(p, x)"],
  u16: [...between(0, 0xffff), "data.setUint16(p, x, true)"],
  i16: [...between(-0x8000, 0x7fff), "data.setInt16(p, x, true)"],
  u32: ["a 32-bit integer", INTEGER, "u32[p >> 2] = x"],
  i32: ["a 32-bit integer", INTEGER, "u32[p >> 2] = x"],
  f32: ["a number", "typeof x === 'number'", "f32[p >> 2] = x"],
  f64: ["a number", "typeof x === 'number'", "data.setFloat64(p, x, true)"],
  bool: ["a boolean", "typeof x === 'boolean'", "u32[p >> 2] = x ? 1 : 0"],
  u64: ["a bigint", "typeof x === 'bigint'", "u64[p >> 3] = x"],
  i64: ["a bigint", "typeof x === 'bigint'", "u64[p >> 3] = x"],
  size: ["a size in bytes", SIZE, "writeSize(p, x)"],
  string: ["a string", "typeof x === 'string'", "writePointer(p, allocateString(x))"],
};

/** Source code under construction, with the values that it refers to. */
export class Code {
  readonly #values = new Map<string, unknown>();

  constructor(readonly packer: Packer) {}

  /** Makes a value known to the code, and returns its name there. */
  refer(value: unknown): string {
    const name = `ref${this.#values.size}`;
    this.#values.set(name, value);
    return name;
  }

  /** A statement that throws unless `x` is a value of the scalar. */
  check(type: Scalar, label: string): string {
    return `if (!(${SCALARS[type][1]})) wrong("${label}", "${SCALARS[type][0]}", x);`;
  }

  /** Statements that store `value` at offset `at`. */
  store(type: string, at: string, value: string, label: string): string {
    // A struct's packer is written only once a value needs it: most pointers in most structs stay null.
    if (!isScalar(type)) return `(${this.refer(undefined)} ??= packer.of("${type}"))(${at}, ${value});`;
    return `{ const p = ${at}, y = ${value}; { const x = y; ${this.check(type, label)} ${SCALARS[type][2]}; } }`;
  }

  /** Statements that copy the list `x` to offset `at`. */
  storeEach(type: string, at: string, label: string): string {
    const size = sizeOf(type, this.packer.layouts);
    return `for (let i = 0; i < x.length; i++) ${this.store(type, `${at} + i * ${size}`, "x[i]", label)}`;
  }

  /** Statements that copy the list `x` into the arena, and leave its offset in `list`. */
  storeList(type: string, label: string): string {
    const size = sizeOf(type, this.packer.layouts);
    return `if (typeof x !== "object" || typeof x.length !== "number") wrong("${label}", "a list", x);
      const list = take(x.length * ${size});
      for (let i = 0; i < x.length; i++) {
        const one = list + i * ${size}; ${this.#zero(type)} ${this.store(type, "one", "x[i]", label)}
      }`;
  }

  /** Statements that copy `x` into the arena, and leave its offset in `one`. */
  storeOne(type: string, label: string): string {
    return `const one = take(${sizeOf(type, this.packer.layouts)}); ${this.#zero(type)}
      ${this.store(type, "one", "x", label)}`;
  }

  /** Statements that zero a struct at `one`. For a small one, a row of stores takes half as long as a loop. */
  #zero(type: string): string {
    const size = sizeOf(type, this.packer.layouts), [view, shift] = size % 8 === 0 ? ["f64", 3] : ["u32", 2];
    if (isScalar(type)) return "";
    if (size > 128 || size % 4 !== 0) return `u8.fill(0, one, one + ${size});`;
    return `${
      Array.from({ length: size >> shift }, (_, index) => `${view}[(one >> ${shift}) + ${index}] = `).join("")
    }0;`;
  }

  /** Evaluates an expression. */
  build<T>(expression: string): T {
    // In brackets, a function is compiled at once, and so is not parsed twice.
    const source = `"use strict"; const { ${Object.keys(arena)} } = arena; return (${expression});`;
    const make = new Function("arena", "wrong", "packer", ...this.#values.keys(), source);
    return make(arena, wrong, this.packer, ...this.#values.values());
  }
}

function wrong(label: string, expected: string, value: unknown): never {
  throw new UsageError(`${label} must be ${expected}, but is ${Deno.inspect(value, { depth: 0 })}.`);
}

export class Packer {
  readonly #packs = new Map<string, Pack>();

  constructor(readonly layouts: LayoutSource) {}

  /** The packer of a struct. Fields that are left out stay zero. */
  of(name: string): Pack {
    return this.#packs.get(name) ?? this.#packs.set(name, this.#build(this.layouts.byName(name))).get(name)!;
  }

  /** Packs a struct into new space, and returns its offset. */
  pack(name: string, value: unknown): number {
    const { size, sType } = this.layouts.byName(name);
    const at = arena.allocate(size);
    // The structs that a driver is to fill in are given empty, and are the largest. They need no packer.
    if (value?.constructor !== Object || Object.keys(value).length > 0) this.of(name)(at, value);
    else if (sType !== undefined) arena.u32[at >> 2] = sType;
    return at;
  }

  #build(layout: StructLayout): Pack {
    const code = new Code(this);
    const counters = new Set(layout.fields.flatMap((field) => field.count ?? []));
    const fields = layout.fields.map((field) =>
      `{ const x = value.${field.name}; ${this.#given(code, layout, field)} }`
    );
    const counts = [...counters].map((name) => {
      const { type, offset } = layout.fields.find((field) => field.name === name)!;
      const store = code.store(type, `at + ${offset}`, type === "u64" ? `BigInt(n_${name})` : `n_${name}`, name);
      return `if (n_${name} >= 0 && value.${name} == null) ${store}`;
    });
    // Counting keys is cheap; only when there are more than were used is it worth looking for a misspelled one.
    return code.build(`function pack${layout.name}(at, value) {
      if (typeof value !== "object" || value === null) wrong("A ${layout.name}", "an object", value);
      let given = 0 ${[...counters].map((name) => `, n_${name} = -1`).join("")};
      ${layout.sType === undefined ? "" : `u32[at >> 2] = ${layout.sType};`}
      ${fields.join("\n")}
      ${counts.join("\n")}
      ${layout.isUnion ? `if (given > 1) wrong("${layout.name} is a union, so it", "one member", value);` : ""}
      for (const key in value) given--;
      if (given < 0) ${code.refer((value: object) => checkKeys(layout, value))}(value);
    }`);
  }

  /** Statements that pack `x` unless it is left out. */
  #given(code: Code, layout: StructLayout, field: Field): string {
    const { type, form, name, offset } = field;
    if (form !== "value" || !isScalar(type)) return `if (x != null) { given++; ${this.#field(code, layout, field)} }`;
    const [expected, test, store] = SCALARS[type];
    return `if (${test}) { const p = at + ${offset} | 0; given++; ${store}; }
      else if (x != null) wrong("${layout.name}.${name}", "${expected}", x);`;
  }

  #field(code: Code, layout: StructLayout, field: Field): string {
    const { type, length, count } = field;
    const [at, label] = [`at + ${field.offset}`, `${layout.name}.${field.name}`];
    // C would read past the end of a list that is shorter than its count.
    const counted = (size: string) =>
      !count ? "" : `if (value.${count} == null ? n_${count} >= 0 && n_${count} !== ${size} : value.${count} > ${size})
        wrong("${label}", "as long as ${count}", x);
      n_${count} = ${size};`;
    const orAddress = (statements: string) =>
      `if (typeof x === "bigint") u64[(${at}) >> 3] = x; else { ${statements} }`;
    switch (field.form) {
      case "value":
        return code.store(type, at, "x", label);
      case "bits":
        return `if (typeof x !== "number" || x >>> 0 !== x || x >= ${
          2 ** length!
        }) wrong("${label}", "a ${length}-bit integer", x);
          u32[(${at}) >> 2] |= x << ${field.shift};`;
      case "text":
        return `if (typeof x !== "string" || !writeText(${at}, x, ${length})) wrong("${label}", "text under ${length} bytes", x);`;
      case "array":
        return `if (!(x.length <= ${length})) wrong("${label}", "a list of at most ${length}", x);
          ${counted("x.length")} ${code.storeEach(type, at, label)}`;
      case "pointer": {
        const store = `${code.storeOne(type, label)} writePointer(${at}, one);`;
        return type === "u64" ? store : orAddress(store);
      }
      case "list":
        return orAddress(
          `${code.storeList(type, label)} ${counted("x.length")} if (x.length > 0) writePointer(${at}, list);`,
        );
      case "pointers":
        return orAddress(`${code.storeList(type, label)} ${counted("x.length")} const table = allocate(x.length * 8);
          for (let i = 0; i < x.length; i++) writePointer(table + i * 8, list + i * ${sizeOf(type, this.layouts)});
          if (x.length > 0) writePointer(${at}, table);`);
      case "bytes":
        return orAddress(`if (!ArrayBuffer.isView(x)) wrong("${label}", "a typed array", x);
          ${counted("x.byteLength")} if (x.byteLength > 0) u64[(${at}) >> 3] = lend(x);`);
      case "chain":
        return orAddress(`${code.refer(this.#chain)}(${at}, x);`);
    }
  }

  /** Links the structs of `{ Name: fields, … }` from the pointer at `link`. A link's own `next` is spliced in after it. */
  readonly #chain = (link: number, chain: unknown): void => {
    const structs = new Map<StructLayout, Record<string, unknown>[]>();
    let tail = 0n;
    const collect = (chain: unknown) => {
      if (chain === undefined || chain === null || chain === 0n) return;
      if (typeof chain === "bigint") {
        // Joining two chains would mean writing into the caller's structs.
        if (tail !== 0n && tail !== chain) {
          throw new UsageError("A chain cannot end in two addresses. Link them first.");
        }
        tail = chain;
        return;
      }
      if (typeof chain !== "object" || Array.isArray(chain)) wrong("A chain", "{ StructName: fields }", chain);
      for (const [name, value] of Object.entries(chain)) {
        if (value === undefined || value === null) continue;
        const layout = this.layouts.byName(name);
        if (layout.sType === undefined) throw new UsageError(`${name} has no sType, so it cannot be in a chain.`);
        const known = structs.get(layout) ?? [];
        structs.set(layout, known);
        for (const one of [value].flat()) {
          if (typeof one !== "object" || one === null) wrong(`A ${name}`, "an object", one);
          const { next, ...fields } = one;
          // A struct that is named twice, perhaps once by its alias, is linked once. Only a list repeats it.
          if (known.length === 0 || Array.isArray(value)) known.push(fields);
          else for (const key in fields) known[0][key] = fields[key] ?? known[0][key];
          collect(next);
        }
      }
    };
    collect(chain);
    for (const [{ name }, values] of structs) {
      for (const value of values) {
        const at = this.pack(name, value);
        arena.writePointer(link, at);
        link = at + 8;
      }
    }
    arena.u64[link >> 3] = tail;
  };
}

function checkKeys(layout: StructLayout, value: object): void {
  const names = layout.fields.map((field) => field.name);
  const unknown = Object.keys(value).find((key) => !names.includes(key));
  if (unknown) throw new UsageError(`${layout.name} has no field "${unknown}".${suggest(unknown, names)}`);
}
