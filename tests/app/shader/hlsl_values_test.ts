import assert from "node:assert/strict";
import { BufferUsage, type Context } from "../../../mod.ts";
import { gpuTest } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { assertValid, compileText, slang, validator } from "./support.ts";

const kernel = (declarations: string, body: string) =>
  `${declarations} RWStructuredBuffer<uint> b; [numthreads(1, 1, 1)] void main() { ${body} }`;

/** What one thread leaves in `b`, which starts as `count` zeros. */
async function resultsOf(gpu: Context, declarations: string, body: string, count: number) {
  const shader = await compileText("a.hlsl", kernel(declarations, body));
  await assertValid(shader);
  using pipeline = gpu.createComputePipeline({ shader });
  using b = gpu.createBuffer({ data: new Uint32Array(count), usage: BufferUsage.STORAGE_BUFFER });
  pipeline.run({ b }, { threads: 1 });
  return [...await b.readAs(Uint32Array)];
}

gpuTest("a name for a type in HLSL lasts to the end of its block", { needs: validator }, async (gpu) => {
  const declarations = `typedef const float Real;
    int whole(Real x) { using Number = int; typedef Number Pair[2]; Pair p = { 0, (Number)x }; return p[1]; }`;
  const body = `{ using Number = int; b[0] = (Number)2.5 * 2; } { using Number = float; b[1] = (Number)2.5 * 2; }
    b[2] = whole(7.5);`;
  assert.deepEqual(await resultsOf(gpu, declarations, body, 3), [4, 5, 7]);
});

gpuTest("HLSL's plain enums are numbers wherever one is wanted", { needs: validator }, async (gpu) => {
  const counted = "enum E { X, Y, Z = 4, W };";
  for (
    const [declarations, body, expected] of [
      [counted, "b[X] = W; b[Y] = 1u << E::Z;", [5, 16]],
      [counted, "b[0] = uint(Y * 0.5 * 6); b[1] = uint(W / 2.0 * 2);", [3, 5]],
      [counted, "E e = W; b[0] = (int)e; InterlockedAdd(b[Y], 2);", [5, 2]],
      [counted, "switch (b[0] + 4) { case Z: b[0] |= Y; break; default: break; }", [1, 0]],
      [counted, "uint2 cut = uint3(W, Z, Y); b[0] = cut.x; b[1] = cut.y;", [5, 4]],
      ["static enum { OFF, ON } state = ON;", "b[state] = 1; state = OFF; b[state] = 2;", [2, 1]],
      ["enum A { N, M }; enum B { M, N };", "b[0] = (int)A::M + 2; b[1] = (int)B::M;", [3, 0]],
      [counted, "b[0] = (int)E.W;", [5, 0]],
      ["[Flags] enum F { P, Q, R };", "b[0] = (int)F::R;", [4, 0]],
      ["enum { A = 2, B = A << 2, C, };", "b[0] = B; b[1] = C;", [8, 9]],
      ["typedef enum : uint { TOP = 0x80000000 } Bit;", "Bit bit = TOP; b[0] = bit >> 31; b[1] = 0.5 * bit;", [
        1,
        2 ** 30,
      ]],
      ["struct S { enum Mode { OFF, ON } mode; };", "S s; s.mode = S::Mode::ON; b[S::ON] = s.mode;", [0, 1]],
      ["", "enum Local { P = 7, Q }; float a[Q]; a[P] = Q; b[0] = a[P];", [8, 0]],
      [`${counted} uint f(E e) { return 1; } uint f(int i) { return 2; }`, "b[0] = f(E::Y); b[1] = f(int2(0, 0).x);", [
        1,
        2,
      ]],
      [
        `${counted} uint f(E e) { return 1; } uint f(int i) { return 2; }`,
        "uint2 cut = (uint3)f(E::Y); b[0] = cut.x;",
        [
          1,
          0,
        ],
      ],
    ] as const
  ) {
    assert.deepEqual(await resultsOf(gpu, declarations, body, 2), expected, body);
  }
});

gpuTest("HLSL's compound assignments compute in the wider type, as in C", {
  needs: validator,
  required: ["shaderInt16", "shaderInt64", "shaderFloat64"],
}, async (gpu) => {
  const operations = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "%": (a, b) => a % b,
  } as Record<string, (a: number, b: number) => number>;
  for (
    const [lefts, rights] of [
      [["int", "uint", "int2", "uint2"], ["bool", "int", "uint", "float", "double"]],
      [["int", "uint2", "uint16_t", "int64_t2"], ["int", "uint64_t", "float"]],
      [["int2", "uint2"], ["int2", "int64_t2", "float2"]],
    ]
  ) {
    const rows = lefts.flatMap((left) =>
      rights.flatMap((right) =>
        Object.entries(operations).map(([op, apply]) => {
          // No float holds the large one, so it shows an integer that has been taken for a float.
          const isReal = /float|double/.test(right), a = isReal || left.includes("16") ? 101 : 2 ** 24 + 1;
          const value = isReal ? 2.5 : right === "bool" ? 1 : 6;
          const code = `${left} a = (${left})(${a} + b[0]); ${right} r = (${right})(${value} + b[0]); a ${op}= r;`;
          return { code, result: left.endsWith("2") ? "a.y" : "a", expected: Math.trunc(apply(a, value)) };
        })
      )
    );
    const body = rows.map(({ code, result }, at) => `{ ${code} b[${at + 1}] = (uint)${result}; }`).join("\n");
    const results = await resultsOf(gpu, "", body, rows.length + 1);
    for (const [at, { code, expected }] of rows.entries()) assert.equal(results[at + 1], expected, code);
  }
  const body = "uint3 v = 8; uint at = 1; v.yz *= float2(0.5, 1.5); b[0] = v.z; b[at++] = v.y; b[--at] *= 0.75;";
  assert.deepEqual(await resultsOf(gpu, "", body, 2), [12, 3]);
});

gpuTest("a number that is cast to a struct in HLSL fills all of it", { needs: validator }, async (gpu) => {
  const pair = "struct S { float p; uint q; };";
  for (
    const [declarations, body, expected] of [
      [pair, "S s = (S)-1, z = (S)0, l = { 1, 2 }; b[0] = s.q; b[1] = z.q + l.q;", [2 ** 32 - 1, 2]],
      [`${pair} typedef S Other; static S g = (Other)3;`, "b[0] = g.q; b[1] = ((S)g).q;", [3, 3]],
      [`namespace n { struct O { ${pair} S s; }; }`, "b[0] = ((n::O::S)2).q; b[1] = ((n::O)3).s.q;", [2, 3]],
      [
        "namespace n { static const int N = 2; struct S { float a[N]; vector<uint, N> v; matrix<float, N, N> m; }; }",
        "n::S s = (n::S)3; b[0] = s.a[1] + s.v.y; b[1] = s.m[1][0];",
        [6, 3],
      ],
      ["struct S { const float p; float q; };", "b[0] = sizeof(S) * 2;", [16, 0]],
      [`${pair} struct D : S { float r; };`, "D d = (D)4; b[0] = d.r; b[1] = ((S)d).q;", [4, 4]],
      [
        "struct T { int k[2][3]; }; typedef T Two[2]; struct S { half2 p; Two t; float2x2 m; };",
        "S s = (S)(b[0] + 2.5); b[0] = s.t[1].k[1][2]; b[1] = s.p.y + s.m[1][0];",
        [2, 5],
      ],
    ] as const
  ) assert.deepEqual(await resultsOf(gpu, declarations, body, 2), expected, body);
});

test(
  "a number that is cast to an array or a local struct is refused, unless it is zero",
  { needs: slang },
  async () => {
    for (
      const [cast, name] of [["float a[2] = (float[2])", "a[1]"], ["struct S { int p; int q; }; S s = (S)", "s.q"]]
    ) {
      await compileText("a.hlsl", kernel("", `${cast}0; b[0] = ${name};`));
      await assert.rejects(compileText("a.hlsl", kernel("", `${cast}3; b[0] = ${name};`)), /give 3 only to the first/);
    }
  },
);

gpuTest(
  "HLSL's frexp() gives its exponent as a float, unless the file defines its own",
  { needs: validator },
  async (gpu) => {
    const body = "float2 e; b[0] = 8 * frexp(float2(1, 12), e).y; b[1] = e.y;";
    assert.deepEqual(await resultsOf(gpu, "", body, 2), [6, 4]);
    const own = "float frexp(float x, out float e) { e = 7; return x; }",
      call = "float e; b[0] = frexp(12.0, e); b[1] = e;";
    assert.deepEqual(await resultsOf(gpu, own, call, 2), [12, 7]);
    assert.deepEqual(await resultsOf(gpu, "", call, 2), [0, 4]);
  },
);
