/** Draws through the tessellation stages, in each language. */

import { BufferUsage, Format, type Shader } from "../../mod.ts";
import { compileText, glsl, slang } from "../app/shader/support.ts";
import { assertNear, capabilities, withContext } from "../support/gpu.ts";
import { test } from "../support/test.ts";
import { target } from "./rectangles.ts";

// One patch covers the target. Its vertices lie at x = u * u and carry u, so the pixels show how finely it was cut.
const oneFile = (mark: (stage: string) => string) => `
  struct Corner { float width : WIDTH; };
  struct Levels { float outer[4] : SV_TessFactor; float inner[2] : SV_InsideTessFactor; };
  struct Vertex { float4 position : SV_Position; float u : U; };
  cbuffer detail { float level; };
  Levels levels() { Levels all = { { level, level, level, level }, { level, level } }; return all; }
  ${mark("vertex")} Corner VSMain() { Corner corner = { 2 }; return corner; }
  ${mark("hull")} [domain("quad")] [partitioning("integer")] [outputtopology("triangle_cw")] [outputcontrolpoints(1)]
  [patchconstantfunc("levels")]
  Corner HSMain(InputPatch<Corner, 1> patch, uint index : SV_OutputControlPointID) { return patch[index]; }
  ${mark("domain")} [domain("quad")]
  Vertex DSMain(Levels all, float2 at : SV_DomainLocation, const OutputPatch<Corner, 1> patch) {
    Vertex placed = { float4(float2(at.x * at.x, at.y) * patch[0].width - 1, 0, 1), at.x };
    return placed;
  }
  ${mark("fragment")} float PSMain(Vertex placed) : SV_Target { return placed.u; }`;

const GLSL = {
  vert: "layout(location = 0) out float width; void main() { width = 2; }",
  tesc: `layout(vertices = 1) out; layout(binding = 0) uniform detail { float level; };
    layout(location = 0) in float given[]; layout(location = 0) out float width[];
    void main() {
      width[gl_InvocationID] = given[0];
      for (int i = 0; i < 4; i++) gl_TessLevelOuter[i] = gl_TessLevelInner[i / 2] = level;
    }`,
  tese: `layout(quads) in; layout(location = 0) in float width[]; layout(location = 0) out float u;
    void main() { u = gl_TessCoord.x; gl_Position = vec4(vec2(u * u, gl_TessCoord.y) * width[0] - 1, 0, 1); }`,
  frag: "layout(location = 0) in float u; layout(location = 0) out float shown; void main() { shown = u; }",
};

const SOURCES = {
  Slang: [["patch.slang", oneFile((stage) => `[shader("${stage}")]`)]],
  HLSL: [["patch.hlsl", oneFile(() => "")]],
  GLSL: Object.entries(GLSL).map(([stage, text]) => [`patch.${stage}`, `#version 460\n${text}`]),
};

/** The u at x, between the ends of the piece that holds it. */
function expected(level: number, x: number): number {
  const start = Math.floor(Math.sqrt(x) * level) / level, end = start + 1 / level;
  return start + (x - start ** 2) / (end ** 2 - start ** 2) / level;
}

for (const [language, files] of Object.entries(SOURCES)) {
  const needs = [...language === "GLSL" ? glsl : slang, capabilities("tessellationShader")];
  test(`a patch in ${language} is cut as finely as a buffer has just been told`, { needs }, async () => {
    const shader: Shader[] = [];
    for (const [name, text] of files) shader.push(await compileText(name, text));
    await withContext({ shaders: shader }, async (gpu) => {
      const format = Format.R32_SFLOAT, width = 8;
      using image = target(gpu, "patch", { width, format });
      using detail = gpu.createBuffer({ size: 16, usage: BufferUsage.UNIFORM_BUFFER });
      using pipeline = gpu.createGraphicsPipeline({ shader, colorFormats: [format], patchControlPoints: 1 });
      for (const level of [1, 2, 4]) {
        gpu.submit((cmd) => {
          cmd.updateBuffer(detail, Float32Array.of(level));
          cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
          cmd.bindPipeline(pipeline);
          cmd.pushDescriptors({ detail });
          cmd.draw(1);
          cmd.endRendering();
        });
        const right = Array.from({ length: width }, (_, x) => expected(level, (x + 0.5) / width));
        assertNear([...new Float32Array(await image.read())], right, 0.002);
      }
    });
  });
}
