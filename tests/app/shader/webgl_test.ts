import assert from "node:assert/strict";
import { compileShader } from "../../../compiler.ts";
import { makeFolder } from "../../support/programs.ts";
import { test } from "../../support/test.ts";
import { assertValid, brief, compileText, errorsOf, FRESH, slang, validator } from "./support.ts";

const BUILT_IN = { glslCompiler: false } as const;
const toy = (body: string) => `void mainImage(out vec4 c, vec2 p) { ${body} }\n`;
const VULKAN = "layout(location = 0) out vec4 c; void main() { c = vec4(1); }";

test("a shader's style is told by the code that is compiled", { needs: slang }, async () => {
  for (
    const [style, text] of [
      ["glsl", `// gl_FragColor, mainImage(c, p)\n#if 0\nvarying vec2 uv;\n#endif\n${VULKAN}`],
      ["glsl", `#version 450\n#ifndef VULKAN\nuniform float time;\n#endif\n${toy("")}${VULKAN}`],
      ["glsl", `#version 310 es\nprecision highp float;\n#define float3 vec3\n${VULKAN}`],
      ["webgl", "#define PAINT(x) gl_Frag ## x\nvoid main() { PAINT(Color) = vec4(1); }"],
      ["webgl", "#version 330\nout vec4 c; void main() { c = vec4(1); }"],
      ["webgl", `#version 410\nuniform float u_time;\n${VULKAN}`],
      ["webgl", `${toy("c = vec4(1);")}void main() { mainImage(gl_FragColor, gl_FragCoord.xy); }`],
      ["shadertoy", `${toy("")}/* void main() {} */\n#ifdef STANDALONE\nvoid main() {}\n#endif`],
      ["shadertoy", "#define M void main ## Image(out vec4 c, vec2 p)\nM { c = p.xyxy; }"],
      ["shadertoy", "#define mainImage(c, p) c = p.xyxy / iResolution.x"],
    ]
  ) {
    const { language, dialect } = await compileText("a.glsl", text, { ...BUILT_IN, stage: "fragment" });
    assert.equal(dialect ?? language, style, text);
  }
});

test("what browsers take and Vulkan's GLSL does not, compiles", { needs: validator }, async () => {
  using folder = makeFolder({
    "book.frag": `#include "half.glsl"\n#include "half.glsl"
      uniform float u_time, u_list[2 * 2]; uniform samplerCube u_sky;
      int abs(int n) { return n < 0 ? -n : n; }
      int min(int a, int b, int c) { return c; }
      mat2 inverse(mat2 m) { return m; }
      float smooth(float x) { float x = 2., flat = x; return flat; }
      void main() { gl_FragData[0] = textureCube(u_sky, vec3(abs(1), min(1, 2, 3), smooth(halve(abs(u_time))))); }`,
    "half.glsl": "float halve(float x) { return x / 2.; }",
    "toy.glsl":
      `#define mainImage once(out vec4 c, vec2 p); void mainImage(out vec4 c, vec2 p) { once(c, p); } void once
      #define LOOK(channel, at) texture((channel), (at))
      uniform sampler2D iChannel0, extra;
      const uint ONE = floatBitsToUint(1.), TWO = ONE + ONE;
      struct sample { float patch; };
      float max3(float a, float b, float c) { return max(a, max(b, c)); }
      vec4 sky(samplerCube from) { return texture(from, vec3(1)); }
      ${
        toy(
          "sample s; st_assert(true); c = sky(iChannel1) + LOOK(iChannel2, p.xyy) + texelFetch(iChannel3, ivec3(0), 0) + texture(iCh0.sampler, p) * max3(s.patch, iGlobalTime, float(TWO));",
        )
      }`,
  });
  const [book, pasted] = await Promise.all(
    ["book.frag", "toy.glsl"].map((name) => compileShader(folder.path(name), FRESH)),
  );
  assert.deepEqual(book.bindings.map(({ name, block, viewType }) => `${name} ${viewType ?? brief(block)}`), [
    "Uniforms {u_time@0:f32, u_list@16:f32[4/16]}",
    "u_sky CUBE",
  ]);
  assert.deepEqual(pasted.bindings.map(({ viewType }) => viewType), ["2D", "CUBE", "CUBE", "3D", "2D"]);
  await Promise.all([book, pasted].map(assertValid));
  const chosen = await compileText("a.glsl", toy("c = texture(iChannel0, p.xyy);"), {
    ...BUILT_IN,
    channels: ["volume"],
  });
  assert.equal(chosen.bindings[0].viewType, "3D");
});

test("an error after a look-up in a cube is the one that is reported", { needs: slang }, async () => {
  const errors = await errorsOf(compileText("a.glsl", toy("c = texture(iChannel0, p.xyy);\n c += absent;"), BUILT_IN));
  assert.deepEqual([errors[0].line, errors[0].column], [2, 7]);
});
