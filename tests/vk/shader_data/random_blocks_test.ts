/** Blocks of random types, in both languages and every layout: values go in by name, and a shader copies each one out. */

import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { readEnv } from "../../../ffi/environment.ts";
import { dataLayout } from "../../../mod.ts";
import { compileText, glsl, slang } from "../../app/shader/support.ts";
import { capabilities, withContext } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { dispatch, KERNEL, storage } from "./support.ts";

/** Each scalar's name in Slang, and the prefix of its vectors in GLSL. */
// deno-fmt-ignore
const SCALARS = {
  float: "f32", half: "f16", double: "f64", int: "i32", uint: "u32", int8_t: "i8", uint8_t: "u8", int16_t: "i16",
  uint16_t: "u16", int64_t: "i64", uint64_t: "u64",
} as const;
type Scalar = keyof typeof SCALARS;
type Type =
  | { scalar: Scalar; length: number }
  | { scalar: Scalar; rows: number; columns: number; turned: boolean }
  | { element: Type; count: number }
  | { members: Type[] };

function typesFor(isSlang: boolean) {
  const side = fc.integer({ min: 2, max: 4 }), all = Object.keys(SCALARS) as Scalar[];
  const leaf: fc.Arbitrary<Type> = fc.oneof(
    fc.record({ scalar: fc.constantFrom(...all), length: fc.constantFrom(1, 1, 2, 3, 3, 4) }),
    fc.record({ scalar: fc.constantFrom(...all), length: fc.constantFrom(1, 3) }),
    fc.record({
      scalar: fc.constantFrom(...all.slice(0, isSlang ? 5 : 3)),
      rows: side,
      columns: side,
      turned: fc.boolean(),
    }),
  );
  const struct = (member: fc.Arbitrary<Type>) =>
    fc.record({ members: fc.array(member, { minLength: 1, maxLength: 4 }) });
  const nested = (depth: number): fc.Arbitrary<Type> => {
    if (depth === 0) return leaf;
    const inner = nested(depth - 1);
    return fc.oneof(leaf, leaf, fc.record({ element: inner, count: fc.integer({ min: 1, max: 3 }) }), struct(inner));
  };
  return fc.array(nested(2), { minLength: 3, maxLength: 6 });
}

/** Writes a shader's declarations and copies, and makes values whose numbers count up in the order of the copies. */
class Writer {
  readonly structs: string[] = [];
  readonly copies: string[] = [];
  readonly expected: number[] = [];

  constructor(readonly isSlang: boolean) {}

  fields(members: Type[], isBlock: boolean): string {
    return members.map((type, index) => {
      let lengths = "";
      for (; "element" in type; type = type.element) lengths += `[${type.count}]`;
      // GLSL takes the qualifier only in a block.
      const order = !("turned" in type && type.turned)
        ? ""
        : this.isSlang
        ? "column_major "
        : isBlock
        ? "layout(row_major) "
        : "";
      return `${order}${this.#name(type)} m${index}${lengths};`;
    }).join(" ");
  }

  #name(type: Exclude<Type, { element: Type }>): string {
    if ("members" in type) {
      const fields = this.fields(type.members, false);
      return `S${this.structs.push(`struct S${this.structs.length + 1} { ${fields} };`)}`;
    }
    const { scalar } = type, prefix = SCALARS[scalar];
    if ("rows" in type) {
      return this.isSlang ? `${scalar}${type.rows}x${type.columns}` : `${prefix}mat${type.columns}x${type.rows}`;
    }
    if (type.length === 1) return scalar === "half" && !this.isSlang ? "float16_t" : scalar;
    return this.isSlang ? `vector<${scalar}, ${type.length}>` : `${prefix}vec${type.length}`;
  }

  value(type: Type, path: string): unknown {
    const list = (length: number, each: (index: number) => unknown) =>
      Array.from({ length }, (_, index) => each(index));
    if ("members" in type) {
      return Object.fromEntries(
        type.members.map((member, index) => [`m${index}`, this.value(member, `${path}.m${index}`)]),
      );
    }
    if ("element" in type) return list(type.count, (index) => this.value(type.element, `${path}[${index}]`));
    const number = (place: string) => {
      const value = (this.expected.length % 127 + 1) * (type.scalar.startsWith("u") ? 1 : -1);
      this.copies.push(`results[${this.expected.push(value) - 1}] = float(${path}${place});`);
      return type.scalar.includes("64") ? BigInt(value) : value;
    };
    if ("length" in type) return type.length === 1 ? number("") : list(type.length, (index) => number(`[${index}]`));
    return list(type.rows * type.columns, (index) => {
      const [row, column] = [index % type.rows, Math.floor(index / type.rows)];
      return number(this.isSlang ? `[${row}][${column}]` : `[${column}][${row}]`);
    });
  }
}

const EXTENSIONS = ["buffer_reference2", "scalar_block_layout", "shader_explicit_arithmetic_types"];

function source(writer: Writer, blocks: Type[][]): string {
  const [uniforms, stored, tight, pointed, tightlyPointed] = blocks.map((members) => writer.fields(members, true));
  const [structs, copies] = [writer.structs.join("\n"), writer.copies.join("\n")];
  if (writer.isSlang) {
    return `${structs}
      struct Uniforms { ${uniforms} }; struct Stored { ${stored} }; struct Tight { ${tight} };
      struct Near { ${pointed} }; struct Far { ${tightlyPointed} };
      ConstantBuffer<Uniforms> uniforms; StructuredBuffer<Stored> stored; StructuredBuffer<Tight, ScalarDataLayout> tight;
      RWStructuredBuffer<float> results;
      ${KERNEL} void main(uniform Near* near, uniform Far* far, uniform int one) { ${copies} }`;
  }
  return `#version 460\n${EXTENSIONS.map((name) => `#extension GL_EXT_${name} : require\n`).join("")}${structs}
    layout(binding = 0, std140) uniform Uniforms { ${uniforms} } uniforms;
    layout(binding = 1, std430) readonly buffer Stored { ${stored} } stored;
    layout(binding = 2, scalar) readonly buffer Tight { ${tight} } tight;
    layout(binding = 3) buffer results_ { float results[]; };
    layout(buffer_reference, std430, buffer_reference_align = 32) buffer Near { ${pointed} };
    layout(buffer_reference, scalar) buffer Far { ${tightlyPointed} };
    layout(push_constant) uniform Push { Near near; Far far; int one; };
    void main() { ${copies} }`;
}

const small = capabilities("shaderFloat16", "shaderFloat64", "shaderInt8", "uniformAndStorageBuffer8BitAccess");

for (const [name, needs] of [["random.slang", slang], ["random.comp", glsl]] as const) {
  test(`${name} finds every field of blocks of random types`, { needs: [...needs, small] }, async () => {
    const isSlang = name.endsWith(".slang"), block = typesFor(isSlang);
    const property = fc.asyncProperty(fc.tuple(block, block, block, block, block), async (blocks) => {
      const writer = new Writer(isSlang), index = isSlang ? "[1]" : "";
      // What lies in a list is read from its second element, which shows the stride.
      const [uniforms, stored, tight, near, far] = [
        "uniforms",
        `stored${index}`,
        `tight${index}`,
        "near[one]",
        "far[one]",
      ]
        .map((path, at) => writer.value({ members: blocks[at] }, path) as Record<string, unknown>);
      const shader = await compileText(name, source(writer, blocks));
      await withContext({ shaders: [shader] }, async (gpu) => {
        using stack = new DisposableStack();
        const upload = (name: string, value: object) =>
          stack.use(storage(gpu, dataLayout(shader, name).pack(value as never)));
        const listed = (value: object) => isSlang ? { data: [value, value] } : value;
        const results = stack.use(storage(gpu, new Float32Array(writer.expected.length)));
        dispatch(gpu, { shader }, {
          uniforms: upload("uniforms", uniforms),
          stored: upload("stored", listed(stored)),
          tight: upload("tight", listed(tight)),
          [isSlang ? "results" : "results_"]: results,
        }, { near: upload("Near", [near, near]), far: upload("Far", [far, far]), one: 1 });
        assert.deepEqual([...new Float32Array(await results.read())], writer.expected);
      });
    });
    await fc.assert(property, { seed: 7, numRuns: Number(readEnv("LAPILLI_BLOCK_RUNS") ?? 2), endOnFailure: true });
  });
}
