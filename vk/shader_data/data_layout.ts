/** Turns values into the bytes that a shader reads, and back. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import type { Bytes } from "../resources/buffer.ts";
import { checkBytes } from "../checks.ts";
import { checkArgument, compiledShader, fieldsOf, object, text } from "../options.ts";
import { DATA_SCALARS, dataPacker, dataSize, elementOffsets, encodingError } from "./data_packer.ts";
import { inCurrentFormat } from "./formats.ts";
import type { Given } from "./given.ts";
import { isInHeap } from "./heap.ts";
import type { DataStruct, DataType, ScalarName, Shader, ShaderBinding, ShaderTypes } from "./shader.ts";
import { specializeBlock } from "./specialize.ts";

/** How a shader lays out one of its blocks or structs. */
export interface DataLayout<Value> {
  /** The bytes of one value. A runtime array at its end counts as empty. */
  readonly size: number;
  /** From one value to the next, in a list that a shader reaches through a pointer. */
  readonly stride: number;
  /** The bytes for a value, or for a list of values. A missing or wrong field is an error that names it. */
  pack(value: Value | readonly Value[] | Given<Value> | readonly Given<Value>[]): Uint8Array;
  /** The value at an index of packed bytes. Vectors and matrices come as arrays. */
  read(bytes: Bytes, index?: number): Value;
}

/** Options of {@linkcode dataLayout}. */
export interface DataLayoutOptions<Types extends ShaderTypes = ShaderTypes> {
  /** The pipeline's specialization constants, where they give arrays their lengths. Default: the shader's own values. */
  constants?: Partial<Types["constants"]>;
}

const OPTIONS = fieldsOf<DataLayoutOptions>({ constants: object });

/**
 * The distinct layouts that each name stands for. A binding's name comes before a struct's, and that before an alias; a
 * struct that loses its name so is called as a pointer to it is, such as `Node*`.
 */
export function namedLayouts({ bindings, structs }: Shader): Map<string, DataStruct[]> {
  // Of the types that one variable is read as, the last stands for it. The buffers in Slang's heap have nothing in common.
  const isLast = (one: ShaderBinding) =>
    isInHeap(one) ||
    one ===
      bindings.findLast(({ name, set, binding }) => name === one.name && set === one.set && binding === one.binding);
  const blocks = bindings.filter(isLast).flatMap(({ name, aliases = [], block }) =>
    block ? [{ name, aliases, block }] : []
  );
  const pointees = Object.entries(structs).map(([name, struct]) =>
    [blocks.some((block) => block.name === name) ? `${name}*` : name, struct] as const
  );
  const named = new Map<string, DataStruct[]>();
  for (
    const tier of [
      blocks.map(({ name, block }) => [name, block] as const),
      pointees,
      blocks.flatMap(({ aliases, block }) => aliases.map((alias) => [alias, block] as const)),
    ]
  ) {
    for (const [name, group] of Map.groupBy(tier, ([name]) => name)) {
      const distinct = new Map(group.map(([, struct]) => [JSON.stringify(struct.members), struct]));
      if (!named.has(name)) named.set(name, [...distinct.values()]);
    }
  }
  return named;
}

function structNamed(shader: Shader, name: string): DataStruct {
  const named = namedLayouts(shader), [struct, another] = named.get(name) ?? [];
  if (!struct) {
    throw new UsageError(`Shader "${shader.name}" has no block or struct "${name}".${suggest(name, named.keys())}`);
  }
  if (!another) return struct;
  const own = shader.bindings.filter(({ aliases }) => aliases?.includes(name)).map(({ name }) => `"${name}"`);
  const cure = own.length > 0 ? ` Name one of ${own.join(", ")}.` : "";
  throw new UsageError(`Shader "${shader.name}" has several blocks called "${name}", and their layouts differ.${cure}`);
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
  options: DataLayoutOptions<NoInfer<Types>> = {},
): DataLayout<Name extends keyof Types["blocks"] ? Types["blocks"][Name] : Record<string, unknown>> {
  checkArgument("The first argument of dataLayout()", compiledShader, shader);
  checkArgument("The second argument of dataLayout()", text, name);
  checkArgument("The options of dataLayout()", OPTIONS, options);
  const current = inCurrentFormat(shader), declared = structNamed(current, name);
  const type = specializeBlock(declared, name, current, options.constants), packOne = dataPacker(type, name);
  const last = type.members.at(-1)?.type, isUnsized = last?.kind === "array" && last.length === 0;
  const stride = () => {
    if (isUnsized || type.stride !== 0) return Math.max(type.stride ?? 0, type.size);
    throw new UsageError(
      `The SPIR-V of "${shader.name}" does not show how far apart references to ${name} lie, since it indexes them only ` +
        "by constants. Index one by a variable, or pack each value by itself.",
    );
  };
  const offsetOf = (index: number) => index === 0 ? 0 : index * stride();
  return {
    size: type.size,
    get stride() {
      return stride();
    },
    pack(value) {
      const list: unknown[] = Array.isArray(value) ? value : [value];
      const sizes = list.map((one) => dataSize(type, one));
      if (list.length > 1 && sizes.some((size) => size > stride())) {
        throw new UsageError(`${name} ends in an array with no length, so it cannot be packed as a list. Pack one.`);
      }
      const listed = Array.isArray(value) && (type.stride !== 0 || list.length > 1) ? list.length * stride() : 0;
      const bytes = new Uint8Array(Math.max(listed, sizes[0] ?? 0)), view = new DataView(bytes.buffer);
      list.forEach((one, index) => packOne(view, offsetOf(index), one));
      return bytes;
    },
    read(bytes, index = 0) {
      checkBytes(`What ${name} is read from`, bytes);
      const { buffer, byteOffset, byteLength } = arena.bytesOf(bytes);
      if (!Number.isInteger(index) || index < 0 || offsetOf(index) + type.size > byteLength) {
        throw new UsageError(
          `Cannot read ${name} number ${index} from ${byteLength} bytes: each takes ${type.stride || type.size}.`,
        );
      }
      return read(type, new DataView(buffer, byteOffset, byteLength), offsetOf(index), name) as never;
    },
  };
}

/** @ignore Any name, for a shader that was compiled at run time and so has no types. */
export type UntypedName<Types extends ShaderTypes> = ShaderTypes extends Types
  ? keyof Types["blocks"] extends never ? string : never
  : never;

function readScalar(scalar: ScalarName, view: DataView, at: number): unknown {
  const value = view[`get${DATA_SCALARS[scalar][1]}` as "getUint32"](at, true);
  return scalar === "bool" ? value !== 0 : value;
}

function read(type: DataType | DataStruct, view: DataView, at: number, name: string): unknown {
  if ("encoding" in type) throw encodingError(name, type.encoding);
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
      return Array.from({ length }, (_, index) => read(type.element, view, at + index * type.stride, name));
    }
    case "struct":
      return Object.fromEntries(
        type.members.map(({ name, offset, type }) => [name, read(type, view, at + offset, name)]),
      );
  }
}
