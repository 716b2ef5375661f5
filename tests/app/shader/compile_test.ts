import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Op, readBinary } from "../../../vk/spirv/binary.ts";
import { compileShader } from "../../../compiler.ts";
import { InputError, UsageError } from "../../../ffi/errors.ts";
import { makeFolder } from "../../support/programs.ts";
import { command, loopback, test } from "../../support/test.ts";
import * as support from "./support.ts";

const { assertValid, compileText, errorsOf, FRESH, glsl, glslOfWidth, slang, slangOfWidth, widthOf } = support;

const EVERY_SLANG_STAGE = `
  struct Point { float4 position : SV_Position; };
  struct Control { float4 place; };
  struct Factors { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; };
  struct Payload { float value; };
  typealias Hit = BuiltInTriangleIntersectionAttributes;
  RaytracingAccelerationStructure scene;
  groupshared Payload handed;
  Factors factors() { return { { 1, 1, 1 }, 1 }; }

  [shader("vertex")] Point vertex(float4 position) { return { position }; }
  [shader("hull")] [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
  [outputcontrolpoints(3)] [patchconstantfunc("factors")]
  Control tessellationControl(InputPatch<Control, 3> patch, uint i : SV_OutputControlPointID) { return patch[i]; }
  [shader("domain")] [domain("tri")]
  Point tessellationEvaluation(const OutputPatch<Control, 3> patch) { return { patch[0].place }; }
  [shader("geometry")] [maxvertexcount(1)]
  void geometry(triangle Point points[3], inout PointStream<Point> stream) { stream.Append(points[0]); }
  [shader("fragment")] float4 fragment() : SV_Target { return 1; }
  [shader("compute")] [numthreads(1, 2, 3)] void compute() {}
  [shader("amplification")] [numthreads(1, 1, 1)] void task() { DispatchMesh(1, 1, 1, handed); }
  [shader("mesh")] [numthreads(1, 1, 1)] [outputtopology("triangle")]
  void mesh(out vertices Point points[3], out indices uint3 faces[1]) { SetMeshOutputCounts(0, 0); }
  [shader("raygeneration")] void rayGeneration() { Payload p = {}; TraceRay(scene, 0, 255, 0, 0, 0, RayDesc(), p); }
  [shader("intersection")] void intersection() { ReportHit(1, 0, Payload(1)); }
  [shader("anyhit")] void anyHit(inout Payload p, Hit hit) { IgnoreHit(); }
  [shader("closesthit")] void closestHit(inout Payload p, Hit hit) { p.value = hit.barycentrics.x; }
  [shader("miss")] void miss(inout Payload p) { p.value = 1; }
  [shader("callable")] void callable(inout Payload p) { p.value = 2; }`;

const RAYS = "#extension GL_EXT_ray_tracing : require\n";
const MESH = "#extension GL_EXT_mesh_shader : require\n";
const GLSL_STAGES = {
  vertex: ["vert", ""],
  tessellationControl: ["tesc", "layout(vertices = 3) out;"],
  tessellationEvaluation: ["tese", "layout(triangles) in;"],
  geometry: ["geom", "layout(points) in; layout(points, max_vertices = 1) out;"],
  fragment: ["frag.glsl", ""],
  compute: ["comp", ""],
  task: ["task", MESH],
  mesh: ["mesh", `${MESH}layout(triangles, max_vertices = 3, max_primitives = 1) out;`],
  rayGeneration: ["rgen", RAYS],
  intersection: ["rint", RAYS],
  anyHit: ["rahit", RAYS],
  closestHit: ["rchit", RAYS],
  miss: ["rmiss", RAYS],
  callable: ["rcall", RAYS],
};

test("compileShader takes every stage from one Slang file", { needs: support.validator }, async () => {
  const shader = await compileText("all.slang", EVERY_SLANG_STAGE);
  assert.deepEqual(
    shader.entryPoints.map(({ name, stage }) => [name, stage]),
    Object.keys(GLSL_STAGES).map((s) => [s, s]),
  );
  for (const feature of ["rayTracingPipeline", "meshShader", "taskShader", "geometryShader", "tessellationShader"]) {
    assert(shader.requires.flat().includes(feature), feature);
  }
  for (const { code = shader.code } of shader.entryPoints) await assertValid({ ...shader, code });
  // Validation layers of Vulkan 1.3's age reject a source language that they do not know.
  assert(readBinary(Uint8Array.fromBase64(shader.code), "").instructions.every(({ op }) => op !== Op.Source));
});

test("compileShader takes every stage in GLSL", { needs: [...glsl, ...support.validator] }, async () => {
  for (const [stage, [ending, declarations]] of Object.entries(GLSL_STAGES)) {
    const shader = await compileText(`a.${ending}`, `#version 460\n${declarations}\nvoid main() {}`);
    assert.deepEqual(shader.entryPoints.map((entry) => [entry.name, entry.stage]), [["main", stage]]);
    await assertValid(shader);
  }
});

test("compileShader tells a GLSL stage by pragma, name or option, in that order", { needs: glsl }, async () => {
  const stageOf = async (name: string, text: string) =>
    (await compileText(name, `${text}\nvoid main() {}`, { stage: "fragment" })).entryPoints[0].stage;
  assert.equal(await stageOf("a.vert", "#pragma shader_stage(compute)"), "compute");
  assert.equal(await stageOf("a.vert", ""), "vertex");
  assert.equal(await stageOf("a.txt", ""), "fragment");
  await assert.rejects(compileText("a.glsl", "void main() {}"), /Cannot tell which stage .*a\.glsl/);
  await assert.rejects(compileText("a.glsl", "void main() {}", { stage: "pixel" as never }), UsageError);
});

test("compileShader follows Slang's imports and includes, with defines in each", { needs: slang }, async () => {
  using folder = makeFolder({
    "src/main.slang": `import parts.my_sizes;\nimport far;\n#include "../one.h"\n// import gone;\n` +
      slangOfWidth("ONE + ten + hundred + FLAG"),
    "src/parts/my-sizes.slang": `module my_sizes;\n__include inner;`,
    "src/parts/inner.slang": "implementing my_sizes;\npublic static const int ten = 10 * SCALE;",
    "one.h": "#define ONE 1",
    "library/far.slang": "static const int hundred = 100 * SCALE;",
  });
  const options = { ...FRESH, defines: { SCALE: 2, FLAG: true }, includeFolders: [folder.path("library")] };
  const shader = await compileShader(folder.path("src/main.slang"), options);
  assert.equal(widthOf(shader), 222);
  assert.equal(shader.entryPoints[0].name, "run");
  const names = ["src/main.slang", "src/parts/my-sizes.slang", "library/far.slang", "one.h", "src/parts/inner.slang"];
  assert.deepEqual(shader.files, names.map((name) => folder.path(name)));
});

test("compileShader follows GLSL's includes, and no shell sees a name or a define", { needs: glsl }, async () => {
  const name = "-o $(exit) 'é' & %41#.comp";
  using folder = makeFolder({
    [name]: `// A comment.\n#version 450\n#include "parts\\a.glsl"\n#if 0\n#include "gone"\n#endif\n${
      glslOfWidth("A")
    }`,
    "parts/a.glsl": `#ifndef A\n#define A (B + SUM)\n#include <b.glsl>\n#endif`,
    "library/b.glsl": `#include "../parts/a.glsl"\n#define B 10`,
  });
  const options = { ...FRESH, defines: { SUM: "1 + 2", UNUSED: "; exit" }, includeFolders: [folder.path("library")] };
  assert.equal(widthOf(await compileShader(folder.path(name), options)), 13);
  await assert.rejects(compileShader(folder.path(name), { defines: { "A B": 1 } }), InputError);
  await assert.rejects(compileShader(folder.path(name), { defines: { A: "1\n#error" } }), InputError);
});

test("compileShader gives the same result however an editor saved the files", { needs: glsl }, async () => {
  const encodings: Record<string, (text: string) => Uint8Array> = {
    "UTF-8": (text) => Buffer.from(text),
    "a mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
    "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
    "Latin-1": (text) => Buffer.from(text, "latin1"),
    "a web page's spaces": (text) => Buffer.from(text.replaceAll(" ", "\u00a0")),
  };
  for (const [name, body] of [["a.slang", slangOfWidth("W")], ["a.comp", glslOfWidth("W")]]) {
    using cache = makeFolder();
    for (const [encoding, encode] of Object.entries(encodings)) {
      using folder = makeFolder({
        [`mes créations/${name}`]: encode(`// Créé à Zürich\n#include "côté.h"\n${body}`),
        "mes créations/côté.h": encode("/* ± */ #define W \\\n 7\n"),
      });
      const shader = await compileShader(folder.path(`mes créations/${name}`), { ...FRESH, cache: cache.path() });
      // A hit in the cache shows that the compiler would be given the very same text.
      assert.deepEqual([widthOf(shader), shader.cached], [7, encoding !== "UTF-8"], encoding);
    }
  }
});

test("compileShader names the file, line and column of each error", { needs: glsl }, async () => {
  using folder = makeFolder({
    "parts/inner.h": "float g() {\n\t/* é */ return missing;\n}",
    "a.slang": `#include "parts/inner.h"\n[shader("fragment")] float4 f() : SV_Target {\n  return 1 + absent;\n}`,
    "a.frag": `#version 450\n#include "parts/inner.h"\nvoid main() { absent; }`,
    "toy.glsl":
      `#include "parts/inner.h"\nvoid mainImage(out vec4 c, vec2 p) {\n  c = vec4(gl_FragCoord.x, absent, 0, 1);\n}`,
  });
  for (const [name, column] of [["a.slang", 14], ["a.frag", 15], ["toy.glsl", 28]] as const) {
    const compiling = compileShader(folder.path(name), { ...FRESH, defines: { A: 1, B: 2 } });
    assert.deepEqual((await errorsOf(compiling)).map(({ file, line, column }) => [file, line, column]), [
      [folder.path("parts/inner.h"), 2, 17],
      [folder.path(name), 3, column],
    ]);
    await assert.rejects(compiling, /inner\.h:2:17: error: .*missing.*\n {3}\/\* é \*\/ return missing;\n {18}\^\n/);
  }
});

test("compileShader says what else is wrong with a source", { needs: glsl }, async () => {
  const cases = [
    ["a.slang", `\n#include "gone.h"`, /a\.slang:2:\d+: error: .*gone\.h/],
    ["a.slang", `\nimport gone;`, /a\.slang:2:\d+: error: .*gone/],
    ["a.frag", `\n#include "gone.h"\nvoid main() {}`, /a\.frag:2:\d+: error: .*gone\.h/],
    ["a.slang", "float f() { return 1; }", /no entry point/],
    ["a.slang", "", /no entry point/],
    ["a.frag", "// nothing", /holds no code/],
    ["a.frag", "float f() { return 1.0; }", /entry point/],
    ["a.frag", "void main() {\n", /a\.frag:1:14: error: syntax error/],
    ["a.glsl", "void mainImage(out vec4 c, vec2 p) {\n", /a\.glsl:1:37: error: syntax error/],
  ] as const;
  for (const [name, text, message] of cases) {
    await assert.rejects(
      compileText(name, text),
      (error) => error instanceof InputError && message.test(error.message),
    );
  }
  using folder = makeFolder({ "photo.frag": Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0x49) });
  await assert.rejects(compileShader(folder.path("photo.frag")), /neither shader source nor SPIR-V/);
  await assert.rejects(compileShader(folder.path("none.frag")), /There is no shader file at/);
  await assert.rejects(compileShader(folder.path()), InputError);
});

test("a ShaderError's message stops after ten errors", { needs: slang }, async () => {
  const compiling = compileText(
    "a.slang",
    Array.from({ length: 25 }, (_, n) => `static int a${n} = absent;`).join("\n"),
  );
  assert.equal((await errorsOf(compiling)).length, 25);
  await assert.rejects(compiling, /a\.slang:10:17: .*\n.*\n.*\nand 15 more$/);
});

test("compileShader passes on warnings", { needs: glsl }, async () => {
  const { warnings } = await compileText("a.frag", "#version 450\n#extension GL_none : enable\nvoid main() {}");
  assert.deepEqual(warnings.map(({ severity, line }) => [severity, line]), [["warning", 2]]);
});

test("compileShader caches by content, includes and options, and survives a bad cache", { needs: glsl }, async () => {
  using folder = makeFolder({ "a.comp": `#include "w.h"\n${glslOfWidth("W + D")}`, "w.h": "#define W 1" });
  const compile = async (D: number, cache = folder.path("cache")) => {
    const shader = await compileShader(folder.path("a.comp"), { cache, defines: { D } });
    return [widthOf(shader), shader.cached];
  };
  assert.deepEqual([await compile(0), await compile(0), await compile(10)], [[1, false], [1, true], [11, false]]);
  folder.write("w.h", "#define W 2");
  assert.deepEqual(await compile(0), [2, false]);
  for (const { name } of Deno.readDirSync(folder.path("cache"))) {
    folder.write(`cache/${name}`, Deno.readTextFileSync(folder.path(`cache/${name}`)).replace("AAAA", "AAAB"));
  }
  assert.deepEqual([await compile(0), await compile(0)], [[2, false], [2, true]]);
  assert.deepEqual(await compile(0, folder.path("w.h")), [2, false]);
});

test("compileShader loads SPIR-V by its content, in either byte order", { needs: slang }, async () => {
  const { code, entryPoints } = await compileText("a.slang", slangOfWidth(5));
  const spirv = Buffer.from(code, "base64");
  using folder = makeFolder({ "a.spv": spirv, "a.bin": Buffer.from(spirv).swap32(), "text.spv": "void main() {}" });
  for (const name of ["a.spv", "a.bin"]) {
    const shader = await compileShader(folder.path(name));
    assert.deepEqual([shader.language, shader.code, shader.entryPoints], ["spirv", code, entryPoints]);
  }
  await assert.rejects(compileShader(folder.path("text.spv")), /text\.spv is not SPIR-V/);
});

test("compileShader reads a shader and its imports from a URL", { needs: [...slang, loopback] }, async () => {
  const site: Record<string, string> = {
    "/s/a.slang": `import lib.w;\n${slangOfWidth("w")}`,
    "/s/lib/w.slang": "static const int w = 9;",
  };
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const text = site[new URL(url).pathname];
    return new Response(text, { status: text ? 200 : 404 });
  });
  assert.equal(widthOf(await compileShader(`http://127.0.0.1:${server.addr.port}/s/a.slang`, FRESH)), 9);
});

test(
  "compileShader wraps Shadertoy's GLSL as people paste it",
  { needs: [...glsl, ...support.validator] },
  async () => {
    const shader = await compileText(
      "pasted.txt",
      `#version 300 es
    precision highp float;
    uniform vec3      iResolution;           // viewport resolution (in pixels)
    uniform samplerXX iChannel0..3;          // input channel. XX = 2D/Cube
    #define c vec3(1)
    float t = iTime * 2.;
    struct Hit { float d; };
    float fma(float a, float b, float d) { return a * b + d; }
    float texture3D(vec3 p) { return fma(p.x, p.y, p.z); }
    vec4 look(sampler2D sampler, vec2 p) { return texture(sampler, p); }
    void mainImage(out vec4 o, vec2 p) {
      Hit h; float i;
      for (; i++ < 3.;) o += look(iChannel1, p / iResolution.xy) * dFdy(p.y) + h.d;
      o.xyz *= c * t * iTimeDelta * float(iFrame) + iMouse.xyz + iChannelResolution[1] + iDate.w;
      if (o.x < 0.) discard;
    }`,
    );
    assert.equal(shader.language, "shadertoy");
    assert.equal(shader.entryPoints[0].stage, "fragment");
    assert(shader.entryPoints[0].pushConstants!.size <= 128);
    assert.deepEqual(
      shader.bindings.map(({ name, usedBy }) => [name, usedBy.length]),
      [0, 1, 2, 3].map((n) => [`iChannel${n}`, +(n === 1)]),
    );
    assert.deepEqual(shader.requires, []);
    await assertValid(shader);
  },
);

test("slangc gives the layouts that the WebAssembly build gives", { needs: [command("slangc")] }, async () => {
  const text = `
    struct Data { float3 v; float3x4 m; float a[2]; float* p; };
    ConstantBuffer<Data> uniforms; RWStructuredBuffer<Data> storage;
    [shader("compute")] [numthreads(W, 1, 1)] void run(uniform float4x4 m) { storage[0] = uniforms; storage[1].v = m[0].xyz; }`;
  const layouts = async (slangc: string | false) => {
    const { entryPoints: [entry], bindings } = await compileText("a.slang", text, { slangc, defines: { W: 4 } });
    const blocks = [entry.pushConstants, ...bindings.map(({ block }) => block)];
    return [entry.name, entry.workgroupSize, blocks.map(support.brief)];
  };
  assert.deepEqual(await layouts("slangc"), await layouts(false));
  const [{ line, column }] = await errorsOf(compileText("a.slang", "\nstatic int a = absent;", { slangc: "slangc" }));
  // Versions differ by one in where they place the name.
  assert(line === 2 && (column === 16 || column === 17), `${line}:${column}`);
});

test("each GLSL compiler that is installed compiles, and its errors are placed", { needs: glsl }, async () => {
  for (const glslCompiler of ["glslangValidator", "glslc"].filter((name) => !command(name)())) {
    const options = { glslCompiler, defines: { W: 4 } };
    assert.equal(widthOf(await compileText("a.comp", glslOfWidth("W"), options)), 4);
    const [{ line, column }] = await errorsOf(compileText("a.frag", "\nvoid main() { absent; }", options));
    assert.deepEqual([line, column], [2, 15]);
  }
});
