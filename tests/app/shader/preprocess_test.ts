import assert from "node:assert/strict";
import { prepare } from "../../../app/shader/compile.ts";
import { preprocess } from "../../../app/shader/syntax/preprocess.ts";
import { spell } from "../../../app/shader/syntax/tokens.ts";
import { withoutComments } from "../../../app/shader/text.ts";
import { InputError } from "../../../mod.ts";
import { files, test } from "../../support/test.ts";

function run(text: string, includes: Record<string, string> = {}) {
  const all = Object.entries({ root: text, ...includes }).map(([path, original]) => (
    { url: new URL(`https://example.com/${path}`), path, original, code: withoutComments(original), standsAlone: true }
  ));
  const { tokens, errors } = preprocess([all[0]], all, "");
  return errors.length > 0 ? errors.map(({ line, message }) => `${line}: ${message}`).join("\n") : spell(tokens);
}

Deno.test("the preprocessor expands macros as C does", () => {
  for (
    const [text, expected] of [
      ["#define A B\n#define B A 1\nA", "A 1"],
      ["#define F(x) x*G\n#define G(x) F(x)\nF(2)(9)", "2 * 9 * G"],
      ["#define F (x)\n#define G(x) [x]\nF G G((a,b)) G\n(G(1))", "( x ) G [ ( a , b ) ] [ [ 1 ] ]"],
      ["#define J(a,b) a##b\n#define N 2\n#define K(a,b) J(a,b)\nJ(v,N) K(v,N) q J(,z) J(+,=)", "vN v2 q z +="],
      ["#define S(a) #a\n#define V(f,...) f(__VA_ARGS__)\nS(x) V(g,1,2) V(h)", '"x" g ( 1 , 2 ) h ( )'],
      ["#define L a \\\n b /* c\n d */ e // f \\\n g\nL __LINE__", "a b e 5"],
      ["#define F(a,b) b a\nF(1,\n#ifdef F\n2\n#else\n3\n#endif\n)", "2 1"],
      ["#define M -\n#define E\n1.e-3 M-x E .5", "1.e-3 - - x .5"],
      ["#define A 1\n#undef A\n#define B() 2\nA B()", "A 2"],
    ]
  ) assert.equal(run(text), expected);
});

Deno.test("the preprocessor follows conditions and includes", () => {
  const chosen = (condition: string) =>
    run(`#define N 3\n#define Z 0\n#if ${condition}\nyes\n#elif 1\nno\n#else\nnever\n#endif`);
  for (const condition of ["N * 2 + 1 == 7", "defined Z && !defined(Q)", "Q == 0", "(010 | 0x1) % 5 > 3 ? -1 : 0"]) {
    assert.deepEqual([chosen(condition), chosen(`!(${condition})`)], ["yes", "no"], condition);
  }
  assert.equal(run("#if 0\n#if nonsense(\n#else\na\n#endif\n#what\n#else\nb\n#endif"), "b");
  const includes = { once: "#pragma once\no", guarded: '#ifndef G\n#define G\n#include "guarded"\ng\n#endif' };
  assert.equal(run('#include "once"\n#include "once"\n#include <guarded>\nr', includes), "o g r");
});

Deno.test("the preprocessor names what is wrong, and ends whatever it is given", () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join("");
  for (
    const [text, message] of [
      ["\n#if 1", /^2: #if has no #endif/],
      ["#endif", /no #if before/],
      ["#if 1 +\n#endif", /needs an integer expression/],
      ["#error stop here", /stop here/],
      ["#defin A", /no directive #defin/],
      ["#define F(a) a\nF(1, 2)", /^2: .*takes 1 argument/],
      ["#define F(a) a\nF(1", /no closing parenthesis/],
      ['#include "gone"', /"gone" was not found/],
      ['#include "root"', /includes itself without end/],
      [`${doubling}M40`, /grows beyond/],
    ] as const
  ) assert.match(run(text), message);
});

test("a source in any state of editing is planned, or refused as input", { needs: [files] }, async () => {
  const sources = Object.entries({
    "a.hlsl": `struct V : B { [[vk::location(0)]] float4 p[2] : SV_Position; void f() { p = 1; } };
      [[vk::push_constant]] struct { matrix<float, 4, 4> m; } c; cbuffer u : register(b0) { typedef float T; }
      [numthreads(1, 1, 1)] [patchconstantfunc("main")] V main(InputPatch<V, 3> i, out float d : D) { return i[0]; }`,
    "a.frag":
      `#if defined(BUFFER_0)\nprecision highp float;\n#endif\nuniform struct S { float a; } s, t[2]; varying vec2 v;
      layout(location = 0) out vec4 c; int abs(int a) { struct T { int b; }; float a, d; } void main() { c = vec4(0); }`,
    "a.glsl": `#define F(a, b) a ## b\nuniform sampler2D iChannel0; const float k = tanh(1.);
      void mainImage(out vec4 c, vec2 p) { c = F(text, ure)((iChannel1), iCh0.size); }`,
  });
  for (const [name, source] of sources) {
    const parts = source.match(/\w+\s*|[^]\s*/g)!;
    for (const at of parts.keys()) {
      for (
        const text of [parts.slice(0, at), parts.toSpliced(at, 1), parts.toSpliced(at, 3)].map((rest) => rest.join(""))
      ) {
        await prepare({ name, text }, {}).catch((error) =>
          assert(error instanceof InputError, `${error.stack}\n${text}`)
        );
      }
    }
  }
});
