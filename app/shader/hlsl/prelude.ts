/** What DXC has built in and Slang lacks, written in Slang. */

import { mixedAssignments } from "./assignments.ts";

const SCALARS = ["float", "int", "uint"];
const NARROWINGS = [[4, 3, "xyz"], [4, 2, "xy"], [3, 2, "xy"]] as const;
/** Dearer than any conversion of Slang's own, so that it changes the meaning of nothing that compiles without it. */
export const LAST_RESORT = "__implicit_conversion(950)";

/** DXC cuts a vector or a matrix that is too long, with a warning. */
const TRUNCATION = [
  ...NARROWINGS.flatMap(([from, to, swizzle]) => [
    `__generic<T> extension vector<T, ${to}> { ${LAST_RESORT} __init(vector<T, ${from}> v) { this = v.${swizzle}; } }`,
    ...[..."+-*/"].flatMap((op) => [
      `float${to} operator${op}(float${to} a, float${from} b) { return a ${op} b.${swizzle}; }`,
      `float${to} operator${op}(float${from} a, float${to} b) { return a.${swizzle} ${op} b; }`,
      `void operator${op}=(inout float${to} a, float${from} b) { a ${op}= b.${swizzle}; }`,
    ]),
    ...["dot", "distance", "min", "max", "step", "reflect"].flatMap((name) => {
      const result = name.startsWith("d") ? "float" : `float${to}`;
      return [
        `${result} ${name}(float${to} a, float${from} b) { return ${name}(a, b.${swizzle}); }`,
        `${result} ${name}(float${from} a, float${to} b) { return ${name}(a.${swizzle}, b); }`,
      ];
    }),
    `float${to} lerp(float${to} a, float${from} b, float${to} t) { return lerp(a, b.${swizzle}, t); }`,
    `float${to} lerp(float${from} a, float${to} b, float${to} t) { return lerp(a.${swizzle}, b, t); }`,
  ]),
  ...SCALARS.flatMap((to) =>
    SCALARS.flatMap((from) => [
      `extension ${to} { ${LAST_RESORT} __generic<let N : int> __init(vector<${from}, N> v) { this = ${to}(v[0]); } }`,
      ...NARROWINGS.filter(() => from !== to).map(([long, short, swizzle]) =>
        `extension ${to}${short} { ${LAST_RESORT} __init(${from}${long} v) { this = ${to}${short}(v.${swizzle}); } }`
      ),
    ])
  ),
  `extension float3x3 {
    ${LAST_RESORT} __generic<let L : int> __init(matrix<float, 4, 4, L> m) { this = float3x3(m[0].xyz, m[1].xyz, m[2].xyz); }
  }`,
  "float4 mul(float4x4 m, float3 v) { return mul(m, float4(v, 0)); }",
  "float4 mul(float3 v, float4x4 m) { return mul(float4(v, 0), m); }",
  "float3 mul(float3x3 m, float4 v) { return mul(m, v.xyz); }",
  "float3 mul(float4 v, float3x3 m) { return mul(v.xyz, m); }",
].join("\n");

const RAW_BUFFERS = `namespace vk {
  T RawBufferLoad<T>(uint64_t address, uint alignment = 4) { return *(T*)address; }
  uint RawBufferLoad(uint64_t address, uint alignment = 4) { return *(uint*)address; }
  void RawBufferStore<T>(uint64_t address, T value, uint alignment = 4) { *(T*)address = value; }
}`;

/** Slang converts a buffer's column-major matrix to a parameter's, but not an array of them. */
const MATRIX_ARRAYS = `extension<let R : int, let C : int, let N : int> Array<matrix<float, R, C>, N> {
  ${LAST_RESORT} __init(Array<matrix<float, R, C, 2>, N> from) { for (int i = 0; i < N; i++) this[i] = from[i]; }
}`;

/** The exponent is a float in HLSL, and an integer in Slang. Being generic, these yield to a file's own `frexp`. */
const FREXP = `T frexp<T : __BuiltinFloatingPointType>(T x, out T exponent) {
  int e; T fraction = frexp(x, e); exponent = T(e); return fraction;
}
vector<T, N> frexp<T : __BuiltinFloatingPointType, let N : int>(vector<T, N> x, out vector<T, N> exponent) {
  vector<int, N> e; vector<T, N> fraction = frexp(x, e);
  for (int i = 0; i < N; i++) exponent[i] = T(e[i]);
  return fraction;
}`;

/** Functions that Slang has under another name, or declares with no code for SPIR-V. */
export const RENAMED: ReadonlyMap<string, string> = new Map([
  ["EvaluateAttributeCentroid", "EvaluateAttributeAtCentroid"],
  ["dst", "distance_vector_"],
]);
const DST = "float4 distance_vector_(float4 a, float4 b) { return float4(1, a.y * b.y, a.z, b.w); }";

/** The declarations that go before a file with these words. */
export function preludeFor(words: ReadonlySet<string>, isDxc: boolean, converts: boolean): string {
  return [
    '#line 1 "prelude"',
    ...converts ? [TRUNCATION, MATRIX_ARRAYS] : [],
    words.has("RawBufferLoad") || words.has("RawBufferStore") ? RAW_BUFFERS : "",
    ...isDxc ? mixedAssignments(words) : [],
    isDxc && words.has("frexp") ? FREXP : "",
    words.has("dst") ? DST : "",
  ].join("\n");
}
