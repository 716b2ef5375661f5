/**
 * Packs plain objects by a shader's own layout. As with C structs, each packer is JavaScript written on first use, so
 * that it compiles to little more than its stores. It only notices that something is wrong; `explain` says what.
 */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { describe } from "../checks.ts";
import type { Device } from "../device.ts";
import { evaluate } from "./formula.ts";
import { addressOf, checkAddress } from "./given.ts";
import type { DataStruct, DataType, ScalarName } from "./shader.ts";

/** Writes a value at an offset of a view. With a device, the buffers in the value must be its own. */
export type PackData = (view: DataView, at: number, value: unknown, device?: Device) => void;

/** A block that several stages declare. The members that none of them reads may be given, and are not written. */
export interface SharedStruct extends DataStruct {
  readonly ignored?: readonly string[];
}

type ArrayType = Extract<DataType, { kind: "array" }>;

/** For each scalar: its size, its accessor in `DataView`, what it takes, and the test for that on `x`. */
export const DATA_SCALARS: Record<ScalarName, [size: number, accessor: string, expected: string, test: string]> = {
  bool: [4, "Uint32", "a boolean", "typeof x === 'boolean'"],
  i8: [1, "Int8", "an 8-bit integer", "typeof x === 'number' && x << 24 >> 24 === x"],
  u8: [1, "Uint8", "a whole number below 2^8", "typeof x === 'number' && (x & 0xff) === x"],
  i16: [2, "Int16", "a 16-bit integer", "typeof x === 'number' && x << 16 >> 16 === x"],
  u16: [2, "Uint16", "a whole number below 2^16", "typeof x === 'number' && (x & 0xffff) === x"],
  i32: [4, "Int32", "a 32-bit integer", "typeof x === 'number' && (x | 0) === x"],
  u32: [4, "Uint32", "a whole number below 2^32", "typeof x === 'number' && x >>> 0 === x"],
  i64: [8, "BigInt64", "a bigint", "typeof x === 'bigint'"],
  u64: [8, "BigUint64", "a bigint", "typeof x === 'bigint'"],
  f16: [2, "Float16", "a number", "typeof x === 'number'"],
  f32: [4, "Float32", "a number", "typeof x === 'number'"],
  f64: [8, "Float64", "a number", "typeof x === 'number'"],
};

/** Where each element of a vector or a matrix lies, in the order in which the host lists them. */
export function elementOffsets(type: Extract<DataType, { kind: "vector" | "matrix" }>): number[] {
  if (type.kind === "vector") {
    return Array.from({ length: type.length }, (_, index) => index * DATA_SCALARS[type.scalar][0]);
  }
  const { rows, columns, rowStride, columnStride } = type;
  return Array.from(
    { length: rows * columns },
    (_, index) => Math.floor(index / rows) * columnStride + index % rows * rowStride,
  );
}

/** The matrix whose rows an array holds, if it may be one. */
function matrixIn({ mayBeMatrix, element, length: rows, stride: rowStride }: ArrayType): DataType | undefined {
  if (!mayBeMatrix || element.kind !== "vector") return undefined;
  const { scalar, length: columns } = element;
  return { kind: "matrix", scalar, rows, columns, rowStride, columnStride: DATA_SCALARS[scalar][0] };
}

/** The lengths of list that an array takes. One that specialization has shortened still takes its default length. */
function lengthsOf({ length, lengthFormula = length }: ArrayType): number[] {
  return [...new Set([length, Math.max(length, evaluate(lengthFormula))])];
}

/** Gives the statement that puts `x` at an offset. */
type Put = (scalar: ScalarName, at: string, x: string) => string;

const intoView: Put = (scalar, at, x) => `view.set${DATA_SCALARS[scalar][1]}(${at}, ${x}, true);`;

/** At a constant place in the arena, a store needs no check of its bounds. */
const intoArena: Put = (scalar, at, x) => {
  if (scalar === "f32") return `f32[(${at}) >> 2] = ${x};`;
  if (scalar === "i32" || scalar === "u32" || scalar === "bool") return `u32[(${at}) >> 2] = ${x};`;
  return intoView(scalar, at, x);
};

function storeScalar(put: Put, scalar: ScalarName, at: string, value: string): string {
  const test = DATA_SCALARS[scalar][3];
  // GLSL often holds a pointer as a 64-bit integer, so each of those takes a buffer too. A bigint keeps a store of its own.
  if (scalar === "u64") {
    return `{ const x = ${value}; if (${test}) { ${put(scalar, at, "x")} } else {
      const address = addressOf(x, device); if (address === undefined) break packing; ${
      put(scalar, at, "address")
    } } }`;
  }
  return `{ const x = ${value}; if (!(${test})) break packing; ${put(scalar, at, scalar === "bool" ? "+x" : "x")} }`;
}

function store(put: Put, type: DataType, at: string, value: string, depth: number): string {
  if ("encoding" in type) return "break packing;";
  if (type.kind === "scalar") return storeScalar(put, type.scalar, at, value);
  if (type.kind === "pointer") return storeScalar(put, "u64", at, value);
  const [v, i] = [`v${depth}`, `i${depth}`];
  const body = (statements: string) =>
    `{ const ${v} = ${value}; if (typeof ${v} !== "object" || ${v} === null) break packing; ${statements} }`;
  if (type.kind === "struct") {
    const members = type.members.map(({ name, offset, type }) =>
      store(put, type, `${at} + ${Number(offset)}`, `${v}[${JSON.stringify(name)}]`, depth + 1)
    );
    const ignored = ((type as SharedStruct).ignored ?? []).map((name) =>
      `if (${JSON.stringify(name)} in ${v}) keys--;`
    );
    return body(`${members.join("\n")} let keys = 0; for (const key in ${v}) keys++; ${ignored.join(" ")}
      if (keys > ${members.length}) break packing;`);
  }
  if (type.kind === "array") {
    const fits = type.length ? lengthsOf(type).map((one) => `${v}.length === ${one}`).join(" || ") : `${v}.length >= 0`;
    const element = store(put, type.element, `${at} + ${i} * ${Number(type.stride)}`, `${v}[${i}]`, depth + 1);
    const list = `if (!(${fits})) break packing;
      for (let ${i} = 0; ${i} < ${Number(type.length) || `${v}.length`}; ${i}++) ${element}`;
    const matrix = matrixIn(type);
    return body(
      matrix ? `if (typeof ${v}[0] !== "object") ${store(put, matrix, at, v, depth + 1)} else { ${list} }` : list,
    );
  }
  const elements = elementOffsets(type).map((offset, index) =>
    storeScalar(put, type.scalar, `${at} + ${offset}`, `${v}[${index}]`)
  );
  return body(`if (${v}.length !== ${elements.length}) break packing; ${elements.join("\n")}`);
}

/** Throws an error that names the first thing wrong with a value. */
function explain(type: DataType, value: unknown, path: string, device: Device | undefined): void {
  const wrong = (expected: string): never => {
    throw new UsageError(`${path} must be ${expected}, but is ${value === undefined ? "missing" : describe(value)}.`);
  };
  if ("encoding" in type) throw encodingError(path, type.encoding);
  if (type.kind === "pointer") {
    if (typeof value !== "object" && typeof value !== "bigint") {
      wrong("an address, such as buffer.address, or a Buffer");
    }
    return checkAddress(path, value, device);
  }
  if (type.kind === "scalar" && type.scalar === "u64" && typeof value === "object") {
    return checkAddress(path, value, device);
  }
  if (type.kind === "scalar") {
    const [, , expected, test] = DATA_SCALARS[type.scalar];
    return void (new Function("x", `return ${test}`)(value) || wrong(expected));
  }
  if (type.kind === "struct") {
    const names = type.members.map(({ name }) => name);
    if (typeof value !== "object" || value === null) return wrong(`an object with ${names.join(", ")}`);
    for (const key in value) {
      if (names.includes(key) || (type as SharedStruct).ignored?.includes(key)) continue;
      throw new UsageError(`${path} has no field "${key}".${suggest(key, names)}`);
    }
    for (const member of type.members) {
      explain(member.type, Reflect.get(value, member.name), `${path}.${member.name}`, device);
    }
    return;
  }
  const list = value as ArrayLike<unknown>, matrix = type.kind === "array" && matrixIn(type);
  if (matrix && typeof list?.[0] !== "object") return explain(matrix, value, path, device);
  const lengths = type.kind === "array" ? lengthsOf(type) : [elementOffsets(type).length], [length] = lengths;
  if (typeof list !== "object" || !(length ? lengths.includes(list?.length) : list?.length >= 0)) {
    wrong(length ? `a list of ${length}` : "a list");
  }
  const element: DataType = type.kind === "array" ? type.element : { kind: "scalar", scalar: type.scalar };
  for (let index = 0; index < list.length; index++) explain(element, list[index], `${path}[${index}]`, device);
}

/** The error for numbers that JavaScript has no store for. */
export function encodingError(path: string, encoding: string | undefined): UsageError {
  return new UsageError(`${path} is ${encoding}, which Lapilli cannot convert. Handle its block as bytes.`);
}

/** Equal structs share a packer, so that a call site sees as few as may be. */
const packers = new Map<string, unknown>();

function build<Pack>(type: DataStruct, path: string, parameters: string, put: Put, at: string): Pack {
  const key = `${path} ${at} ${JSON.stringify(type)}`;
  if (!packers.has(key)) {
    const source = `"use strict"; const { f32, u32, data: view } = arena;
      return (${parameters}, device) => { packing: { ${
      store(put, type, at, "value", 0)
    } return; } fail(value, device); };`;
    const fail = (value: unknown, device?: Device) => explain(type, value, path, device);
    packers.set(key, new Function("arena", "fail", "addressOf", source)(arena, fail, addressOf));
  }
  return packers.get(key) as Pack;
}

/** The packer for a struct. Messages call the value `path`. */
export function dataPacker(type: DataStruct, path: string): PackData {
  return build(type, path, "view, at, value", intoView, "at");
}

/** The same for one place in the arena. */
export function arenaPacker(type: DataStruct, path: string, at: number): (value: unknown, device?: Device) => void {
  return build(type, path, "value", intoArena, `${at}`);
}

/** The bytes that a value of a struct takes, which depends on the value only if the struct ends in a runtime array. */
export function dataSize(type: DataStruct, value: unknown): number {
  const last = type.members.at(-1);
  if (last?.type.kind !== "array" || last.type.length > 0) return type.size;
  const length = (value as Record<string, ArrayLike<unknown> | undefined> | undefined)?.[last.name]?.length ?? 0;
  return last.offset + length * last.type.stride;
}
