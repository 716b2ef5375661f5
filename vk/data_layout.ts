/** Turns values into the bytes that a shader reads, and back. */

import * as arena from "../ffi/arena.ts";
import { UsageError } from "../ffi/errors.ts";
import { suggest } from "../ffi/suggest.ts";
import type { Bytes } from "./buffer.ts";
import { checkBytes } from "./checks.ts";
import { DATA_SCALARS, dataPacker, dataSize, elementOffsets } from "./data_packer.ts";
import { checkArgument, compiledShader, text } from "./options.ts";
import type { DataStruct, DataType, ScalarName, Shader, ShaderTypes } from "./shader.ts";

/** How a shader lays out one of its blocks or structs. */
export interface DataLayout<Value> {
  /** The bytes of one value. A runtime array at its end counts as empty. */
  readonly size: number;
  /** From one value to the next, in a list that a shader reaches through a pointer. */
  readonly stride: number;
  /** The bytes for a value, or for a list of values. A missing or wrong field is an error that names it. */
  pack(value: Value | readonly Value[]): Uint8Array;
  /** The value at an index of packed bytes. Vectors and matrices come as arrays. */
  read(bytes: Bytes, index?: number): Value;
}

/**
 * The layout of a uniform or storage buffer by its binding's name, or of a struct that a pointer leads to by its own.
 */
export function dataLayout<
  Types extends ShaderTypes,
  Name extends (keyof Types["blocks"] & string) | UntypedName<Types>,
>(
  shader: Shader<Types>,
  name: Name,
): DataLayout<Name extends keyof Types["blocks"] ? Types["blocks"][Name] : Record<string, unknown>> {
  checkArgument("The first argument of dataLayout()", compiledShader, shader);
  checkArgument("The second argument of dataLayout()", text, name);
  const blocks = shader.bindings.flatMap(({ name, block }) => block ? [[name, block] as const] : []);
  const structs = new Map([...Object.entries(shader.structs), ...blocks]);
  const type = structs.get(name);
  if (!type) {
    throw new UsageError(`Shader "${shader.name}" has no block or struct "${name}".${suggest(name, structs.keys())}`);
  }
  const roots = [...structs.values(), ...shader.entryPoints.flatMap((entry) => entry.pushConstants ?? [])];
  const stride = roots.map((root) => pointerStride(root, name)).find(Boolean) ?? type.size;
  const packOne = dataPacker(type, name);
  return {
    size: type.size,
    stride,
    pack(value) {
      const list: unknown[] = Array.isArray(value) ? value : [value];
      const bytes = new Uint8Array(Array.isArray(value) ? list.length * stride : dataSize(type, value));
      const view = new DataView(bytes.buffer);
      list.forEach((one, index) => packOne(view, index * stride, one));
      return bytes;
    },
    read(bytes, index = 0) {
      checkBytes(`What ${name} is read from`, bytes);
      const { buffer, byteOffset, byteLength } = arena.bytesOf(bytes);
      if (!Number.isInteger(index) || index < 0 || index * stride + type.size > byteLength) {
        throw new UsageError(`Cannot read ${name} number ${index} from ${byteLength} bytes: each takes ${stride}.`);
      }
      return read(type, new DataView(buffer, byteOffset, byteLength), index * stride) as never;
    },
  };
}

/** @ignore Any name, for a shader that was compiled at run time and so has no types. */
export type UntypedName<Types extends ShaderTypes> = ShaderTypes extends Types
  ? keyof Types["blocks"] extends never ? string : never
  : never;

function pointerStride(type: DataType, to: string): number | undefined {
  if (type.kind === "pointer") return type.to === to ? type.stride : undefined;
  if (type.kind === "array") return pointerStride(type.element, to);
  return type.kind === "struct"
    ? type.members.map((member) => pointerStride(member.type, to)).find(Boolean)
    : undefined;
}

function readScalar(scalar: ScalarName, view: DataView, at: number): unknown {
  const value = view[`get${DATA_SCALARS[scalar][1]}` as "getUint32"](at, true);
  return scalar === "bool" ? value !== 0 : value;
}

function read(type: DataType | DataStruct, view: DataView, at: number): unknown {
  switch (type.kind) {
    case "scalar":
      return readScalar(type.scalar, view, at);
    case "pointer":
      return readScalar("u64", view, at);
    case "vector":
    case "matrix":
      return elementOffsets(type).map((offset) => readScalar(type.scalar, view, at + offset));
    case "array": {
      const length = type.length || Math.floor((view.byteLength - at) / type.stride);
      return Array.from({ length }, (_, index) => read(type.element, view, at + index * type.stride));
    }
    case "struct":
      return Object.fromEntries(type.members.map(({ name, offset, type }) => [name, read(type, view, at + offset)]));
  }
}
