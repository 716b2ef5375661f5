import assert from "node:assert/strict";
import { compileShader, ShaderError, watchShader } from "../../../compiler.ts";
import { BufferUsage, Format, InputError, UnsupportedError, UsageError } from "../../../mod.ts";
import { until } from "../../support/display.ts";
import { gpuTest } from "../../support/gpu.ts";
import { makeFolder } from "../../support/programs.ts";
import { command, test } from "../../support/test.ts";
import * as support from "./support.ts";

const { assertValid, compileText, errorsOf, FRESH, glslOfWidth, slang, slangOfWidth, validator, widthOf } = support;
const BUILT_IN = { glslCompiler: false } as const;
const KERNEL = '[shader("compute")] [numthreads(1, 1, 1)]';

/** Each line doubles what the compiler's own preprocessor must go through, and none adds to its output. */
const ENDLESS = `#define M0\n${Array.from({ length: 60 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join("")}M60\n`;

test("a WebAssembly compiler is stopped at the time limit, and works again", { needs: slang }, async () => {
  const options = { ...BUILT_IN, timeout: 100 };
  const [stopped, beside] = await Promise.allSettled([
    compileText("a.comp", ENDLESS + glslOfWidth(1), options),
    compileText("a.comp", glslOfWidth(2), BUILT_IN),
  ]);
  assert(stopped.status === "rejected" && stopped.reason instanceof ShaderError);
  assert.match(stopped.reason.message, /a\.comp: error: The GLSL compiler gave no result in 0\.1 s/);
  assert.equal(beside.status === "fulfilled" && widthOf(beside.value), 2);
  await assert.rejects(compileText("a.slang", ENDLESS + slangOfWidth(1), options), /Slang compiler gave no result/);
  assert.equal(widthOf(await compileText("a.slang", slangOfWidth(3))), 3);
  await assert.rejects(compileText("a.comp", glslOfWidth(1), { timeout: 0 }), UsageError);
});

test("watching goes on after a compiler was stopped", { needs: slang }, async () => {
  using folder = makeFolder({ "a.comp": ENDLESS + glslOfWidth(1) });
  const reports: (string | number)[] = [];
  using _watcher = watchShader(folder.path("a.comp"), {
    ...FRESH,
    ...BUILT_IN,
    timeout: 1500,
    onShader: (shader) => reports.push(widthOf(shader)),
    onError: (error) =>
      reports.push(error instanceof ShaderError && /no result/.test(error.message) ? "stopped" : error.message),
  });
  await until(() => reports.length > 0);
  folder.write("a.comp", glslOfWidth(5));
  await until(() => reports.includes(5));
  assert.equal(reports[0], "stopped");
});

test(
  "slangc is stopped at the time limit, and one of no version is not cached",
  { needs: [command("sh")] },
  async () => {
    using folder = makeFolder({ "a.spv": Uint8Array.fromBase64((await compileText("a.slang", slangOfWidth(4))).code) });
    const compile = (name: string, version: string, work: string, timeout?: number) => {
      folder.write(name, `#!/bin/sh\nif [ "$1" = -version ]; then echo ${version} >&2; exit; fi\n${work}\n`, 0o755);
      return compileText("a.slang", slangOfWidth(4), {
        slangc: folder.path(name),
        cache: folder.path("cache"),
        timeout,
      });
    };
    const copy = `echo "$@" > ${folder.path("arguments")}; for last; do :; done; cp ${folder.path("a.spv")} "$last"`;
    for (const [version, cached] of [["2026.1", true], ["unknown", false]] as const) {
      assert.equal((await compile(version, version, copy)).cached, false);
      assert.equal((await compile(version, version, copy)).cached, cached);
    }
    assert.match(Deno.readTextFileSync(folder.path("arguments")), /-warnings-disable 41012/);
    // The script's child keeps the pipes open after the script has been ended.
    await assert.rejects(compile("slow", "2026.2", "sleep 5", 100), /slow gave no result in 0\.1 s/);
  },
);

test("GLSL compiles with no compiler installed, with includes and placed errors", { needs: validator }, async () => {
  using folder = makeFolder({
    "a.comp": `#version 450\n#include "größe/w.h"\n#if 0\n#include "gone.h"\n#include "größe/w.h"\n#endif\n${
      glslOfWidth("W + D")
    }`,
    "größe/w.h": '#ifndef W\n#define W 4\n#include "w.h"\n#endif\n',
  });
  const compile = (D: string) => compileShader(folder.path("a.comp"), { ...FRESH, ...BUILT_IN, defines: { D } });
  assert.equal(widthOf(await compile("1")), 5);
  assert.deepEqual((await errorsOf(compile("absent"))).map(({ file, line }) => [file, line])[0], [
    folder.path("a.comp"),
    7,
  ]);
  const passing = "vec4 look(sampler2D s) { return texture(s, vec2(0)); }\n" +
    "void mainImage(out vec4 c, vec2 p) { c = look(iChannel1); }";
  await assertValid(await compileText("toy.glsl", passing, BUILT_IN));
  await assert.rejects(
    compileText("a.geom", "void main() {}", BUILT_IN),
    (error) => error instanceof UnsupportedError && /glslangValidator/.test(error.message),
  );
});

test(
  "a shader's files may have any name, and a folder with an include's name is passed over",
  { needs: support.glsl },
  async () => {
    using folder = makeFolder({
      "着色.comp": `#include "общие/größe.h"\n#include "noise"\n${glslOfWidth("W + N")}`,
      "общие/größe.h": "#define W 4",
      "noise/other": "",
      "library/noise": "#define N 3",
    });
    const compile = () =>
      compileShader(folder.path("着色.comp"), { ...FRESH, includeFolders: [folder.path("library")] });
    assert.equal(widthOf(await compile()), 7);
    folder.write("общие/größe.h", "\nint W = absent;");
    assert.deepEqual((await errorsOf(compile())).map(({ file, line }) => [file, line])[0], [
      folder.path("общие/größe.h"),
      2,
    ]);
  },
);

test("WGSL is named as such", { needs: slang }, async () => {
  for (const name of ["a.wgsl", "a.txt"]) {
    await assert.rejects(
      compileText(name, "@fragment\nfn main() -> @location(0) vec4f { return vec4f(1); }", { stage: "fragment" }),
      (error) => error instanceof InputError && /is WGSL/.test(error.message),
    );
  }
});

gpuTest("Slang's missing bindings and strides are mended", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "a.slang",
    `ParameterBlock<RWStructuredBuffer<uint>> bare;
    ${KERNEL} void main(uniform void* untyped, uniform uint* typed) { ((uint*)untyped)[1] = 5; typed[2] = 6; bare[3] = 7; }`,
  );
  using bare = gpu.createBuffer({ data: new Uint32Array(4), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader });
  await gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushConstants({ untyped: bare.address, typed: bare.address });
    cmd.pushDescriptors({ bare }, shader.bindings[0].set);
    cmd.dispatch(1);
  });
  assert.deepEqual([...new Uint32Array(await bare.read())], [0, 5, 6, 7]);
});

gpuTest("sampled textures of integers may have any format, whatever Slang guesses", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "a.slang",
    `Texture2D<uint> one; Texture2D<uint4> four; Sampler2D<uint> combined[2]; Sampler2D<uint2> pair;
    ${KERNEL} void main(uniform uint* sum) { *sum = one.Load(0) + four.Load(0).y + combined[1].Load(0) + pair.Load(0).y; }`,
  );
  using one = gpu.createImage({ width: 1, height: 1, format: Format.R8_UINT, data: Uint8Array.of(1) });
  using four = gpu.createImage({ width: 1, height: 1, format: Format.R16G16_UINT, data: Uint16Array.of(0, 300) });
  using sum = gpu.createBuffer({ size: 4 }), pipeline = gpu.createComputePipeline({ shader });
  pipeline.run({ one, four, combined: [one], pair: four, sum }, { threads: 1 });
  assert.deepEqual([...await sum.readAs(Uint32Array)], [602]);
});

const hullWith = (constant: string) => `
  struct Corner { float4 at : SV_Position; };
  struct Levels { float outer[3] : SV_TessFactor; float inner : SV_InsideTessFactor; ${constant} };
  Levels levels(uint patch : SV_PrimitiveID, InputPatch<Corner, 3> corners) { Levels l = {}; l.inner = patch; return l; }
  [shader("hull")] [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
  [outputcontrolpoints(3)] [patchconstantfunc("levels")]
  Corner keep(InputPatch<Corner, 3> corners, uint n : SV_OutputControlPointID) { return corners[n]; }`;

test("a hull shader beside other stages gets a valid module of its own", { needs: validator }, async () => {
  const shader = await compileText(
    "a.slang",
    `${hullWith("")} [shader("vertex")] Corner place(float4 at) { return { at }; }
    [shader("fragment")] float4 paint(double wide, sample float each) : SV_Target { return float(wide) + each; }`,
  );
  const codes = shader.entryPoints.map(({ code = shader.code }) => code);
  assert.deepEqual([shader.entryPoints.map(({ name }) => name), new Set(codes).size], [["keep", "place", "paint"], 3]);
  for (const code of codes) await assertValid({ ...shader, code });
});

test("what Slang would turn into invalid SPIR-V is refused", { needs: slang }, async () => {
  const textures = "Texture2D a, b; SamplerState s;";
  for (
    const [text, message] of [
      [
        '[shader("fragment")] float4 f(float2x2 list[2]) : SV_Target { return list[1][0].x; }',
        /"list", which is a list of matrices/,
      ],
      ['[shader("vertex")] float2 f(out float2 c : SV_ClipDistance) { c = 1; return 1; }', /only the first component/],
      ['[shader("vertex")] float f() : SV_CullDistance { return 1; }', /SV_CullDistance that is no array/],
      [hullWith("float extra : EXTRA;"), /patch constant "extra" of "keep"/],
      [`${textures} [shader("vertex")] float4 f(float2 uv) : SV_Position { return a.Sample(s, uv); }`, /SampleLevel/],
      [
        `${textures} [shader("fragment")] float4 f(float2 uv) : SV_Target { var t = a; if (uv.x > 0) t = b; return t.Sample(s, uv); }`,
        /"t" holds a texture/,
      ],
      [
        `struct P { uint* to; }; [[vk::push_constant]] ConstantBuffer<P> p; ${KERNEL} void f(uniform uint n) { *p.to = n; }`,
        /two blocks of push constants/,
      ],
      [`RWStructuredBuffer<uint> b; ${KERNEL} void f() { b[b.IncrementCounter()] = 1; }`, /writes no SPIR-V/],
      [
        'Texture2DMS t; [shader("fragment")] float4 f() : SV_Target { return t.GetSamplePosition(1).xyxy; }',
        /writes no/,
      ],
      [`RWStructuredBuffer<float4> b; ${KERNEL} void f() { b[0] = dst(b[1], b[2]); }`, /no SPIR-V for dst/],
      ['[shader("vertex")] void f(inout float4 at : SV_Position) { at.x += 1; }', /reads SV_Position/],
    ] as const
  ) assert.match((await errorsOf(compileText("a.slang", text)))[0].message, message);
});

test(
  "a function that Slang has no code for does no harm if unused, or a file's own",
  { needs: validator },
  async () => {
    for (
      const text of [
        `void unused() { b.IncrementCounter(); } ${KERNEL} void f() { b[0] = 1; }`,
        `struct Own { uint IncrementCounter() { return 1; } }; ${KERNEL} void f() { Own o; b[0] = o.IncrementCounter(); }`,
      ]
    ) await assertValid(await compileText("a.slang", `RWStructuredBuffer<uint> b; ${text}`));
  },
);
