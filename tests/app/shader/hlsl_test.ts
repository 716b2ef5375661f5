import assert from "node:assert/strict";
import { BufferUsage, Format, ImageUsage, type Shader } from "../../../mod.ts";
import { Op, readBinary } from "../../../vk/spirv/binary.ts";
import { Decoration, SpirvModule } from "../../../vk/spirv/module.ts";
import { assertNear, gpuTest } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { assertValid, brief, compileText, errorsOf, slang, validator } from "./support.ts";

const stagesOf = ({ entryPoints }: Shader) => entryPoints.map(({ name, stage }) => `${name} ${stage}`);

/** Each input and output that has a location, as `name location`, with `patch` after one for a whole patch. */
function locationsOf({ code }: Shader): string[] {
  const module = new SpirvModule(readBinary(Uint8Array.fromBase64(code), ""), "");
  return module.variables.filter(({ id }) => module.decoration(id, Decoration.Location) !== undefined).map(({ id }) => {
    const patch = module.decoration(id, Decoration.Patch) === undefined ? "" : " patch";
    return `${module.nameOf(id).replace("entryPointParam_", "")} ${module.decoration(id, Decoration.Location)}${patch}`;
  }).sort();
}

test("HLSL's entry points and stages are found without a mark", { needs: slang }, async () => {
  const paint = "float4 main() : SV_Target { return 1; }";
  for (
    const [name, text, options, stages] of [
      ["a.frag.hlsl", "void main() {}", {}, ["main fragment"]],
      ["a.hlsl", "void main() {}", { stage: "vertex" }, ["main vertex"]],
      ["a.frag", `// #version 450\n${paint}`, {}, ["main fragment"]],
      ["a.txt", "#define ENTRY main\nfloat4 ENTRY() : SV_Position { return 1; }", { stage: "fragment" }, [
        "main vertex",
      ]],
      ["a.glsl", paint, { language: "hlsl" }, ["main fragment"]],
      ["a.frag", `[shader("fragment")] ${paint}`, { language: "slang" }, ["main fragment"]],
      ["a.comp", "[numthreads(2, 1, 1)] bool no() { return 0; }\n[numthreads(4, 1, 1)] void main() { no(); }", {}, [
        "main compute",
      ]],
      [
        "a.hlsl",
        `struct V { float4 at : SV_Position; }; V help() { return (V)0; }
         V VSMain() { return help(); } float4 PSMain(V v) : SV_Target { return v.at; }`,
        {},
        ["VSMain vertex", "PSMain fragment"],
      ],
      [
        "a.hlsl",
        `struct P { float3 at : POSITION; }; struct V { float4 at : SV_Position; };
         P unused(float scale) { return (P)scale; } P VSMain(P p) { return p; }
         [maxvertexcount(1)] void GSMain(point P p[1], inout PointStream<V> s) { s.Append((V)p[0].at.x); }`,
        {},
        ["VSMain vertex", "GSMain geometry"],
      ],
    ] as const
  ) assert.deepEqual(stagesOf(await compileText(name, text, options)), stages, name);
});

test("HLSL's registers become bindings, and those of different kinds are kept apart", { needs: slang }, async () => {
  const { bindings } = await compileText(
    "a.hlsl",
    `cbuffer frame : register(b0) { float time; }
    Texture2D moved : register(t0); SamplerState movedSampler : register(s0);
    Texture2D shared_ : register(t1); sampler sharing : register(s1) { Filter = MIN_MAG_MIP_LINEAR; };
    StructuredBuffer<float> from : register(t2, space1); RWStructuredBuffer<float> to : register(u2, space1);
    [[vk::binding(7, 2)]] Texture2D stated : register(t3);
    float4 main(float2 uv : UV) : SV_Target {
      to[0] = from[0];
      return moved.Sample(movedSampler, uv) + shared_.Sample(sharing, uv) + stated.Load(0) + time;
    }`,
  );
  assert.deepEqual(Object.fromEntries(bindings.map(({ name, set, binding }) => [name, `${set}.${binding}`])), {
    frame: "0.0",
    shared_: "0.1",
    sharing: "0.1",
    moved: "0.64",
    movedSampler: "0.192",
    from: "1.2",
    to: "1.130",
    stated: "2.7",
  });
});

test("HLSL's buffers are laid out as DXC lays them out, unless the file is Slang's", { needs: validator }, async () => {
  const text = `
    struct Data { float a; float3 b; float c; float2 d; float3 e; half f; float2x3 m[2]; row_major float2x3 r; };
    ConstantBuffer<Data> uniforms; RWStructuredBuffer<Data> storage;
    struct Pushed { [[vk::offset(16)]] float3 late; float after; }; [[vk::push_constant]] Pushed pushed;
    [numthreads(1, 1, 1)] void main() { storage[0] = uniforms; storage[1].b = pushed.late * pushed.after; }`;
  const shader = await compileText("a.hlsl", text);
  const head = "a@0:f32, b@4:f32x3, c@16:f32, d@20:f32x2, e@32:f32x3, f@44:f32";
  assert.deepEqual([...shader.bindings.map(({ block }) => block), shader.entryPoints[0].pushConstants].map(brief), [
    `{${head}, m@48:f32 2/4 x 3/16[2/48], r@144:f32 2/16 x 3/4}`,
    `{data@0:{${head}, m@48:f32 2/4 x 3/8[2/24], r@96:f32 2/16 x 3/4}[0/128]}`,
    "{late@16:f32x3, after@28:f32}",
  ]);
  await assertValid(shader);
  const marked = await compileText("a.hlsl", text.replace("[numthreads", '[shader("compute")] $&'));
  assert.match(brief(marked.bindings[0].block), /b@16:.*:f16, m@\d+:f32 2\/16 x 3\/4/);
});

gpuTest("HLSL means what it means to DXC", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "a.comp",
    `[[vk::push_constant]] struct { float4x4 m; uint64_t address; } constants;
    RWStructuredBuffer<float4> results : register(u0);
    const float TEN = 10;
    enum Steps { NONE, THREE = 3 };
    struct Counter { unsigned int count; void add(dword n) { count += n; } void twice(uint n) { add(n); add(n); } };
    [numthreads(1, 1, 1)] void main() {
      float4 v = float4(1, 2, 3, 4);
      float3 cut = v;
      v.zw = asfloat(uint2x2(asuint(v.xy), asuint(v.zw)))[1];
      min16float first = v;
      cut += cut * v;
      Counter counter = (Counter)0;
      int each = v;
      each = each * THREE;
      counter.twice(each);
      results[0] = mul(constants.m, v);
      results[1] = float4(cut, first);
      results[2] = float4(TEN, counter.count, vk::RawBufferLoad<float>(constants.address + 4), mul(constants.m, v.xyz).x);
    }`,
  );
  assert.deepEqual([shader.language, shader.dialect], ["slang", "hlsl"]);
  using source = gpu.createBuffer({ data: Float32Array.of(0, 77), usage: BufferUsage.STORAGE_BUFFER });
  using results = gpu.createBuffer({ size: 48, usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader });
  // As bytes, a translation by (10, 20, 30) as gl-matrix stores it.
  const bytes = new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 20, 30, 1, 0, 0]);
  new BigUint64Array(bytes.buffer)[8] = source.address;
  await gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushConstants(bytes);
    cmd.pushDescriptors({ results });
    cmd.dispatch(1);
  });
  assert.deepEqual([...new Float32Array(await results.read())], [41, 82, 123, 4, 2, 6, 12, 1, 10, 6, 77, 1]);
});

gpuTest(
  "HLSL's stages meet at their stated locations, and count vertices as Vulkan does",
  { needs: slang },
  async (gpu) => {
    const shader = [
      await compileText(
        "a.vert",
        `struct Out {
        float4 at : SV_POSITION;
        [[vk::builtin("PointSize")]] float size : PSIZE;
        [[vk::location(3)]] float first : A;
        [[vk::location(1)]] float instance : B;
      };
      Out main(uint vertex : SV_VertexID, uint instance : SV_InstanceID, [[vk::location(5)]] out float extra : C) {
        Out o = { float4(vertex == 7 ? 3 : -1, vertex == 8 ? 3 : -1, 0, 1), 1, 0.2, instance / 10.0 };
        extra = 0.6;
        return o;
      }`,
      ),
      await compileText(
        "a.frag",
        `struct In { [[vk::location(1)]] float instance : B; [[vk::location(3)]] float first : A; };
      float4 main([[vk::location(5)]] float extra : C, In i) : SV_TARGET { return float4(i.first, i.instance, extra, 1); }`,
      ),
    ];
    const format = Format.R8G8B8A8_UNORM;
    using image = gpu.createImage({ width: 1, height: 1, format, usage: ImageUsage.COLOR_ATTACHMENT });
    using pipeline = gpu.createGraphicsPipeline({ shader, colorFormats: [format] });
    await gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
      cmd.bindPipeline(pipeline);
      cmd.draw(3, 1, 6, 4);
      cmd.endRendering();
    });
    assertNear(new Uint8Array(await image.read()), [51, 102, 153, 255], 1);
    assert.deepEqual(locationsOf(await compileText("a.hlsl", "float4 main() : SV_Target2 { return 1; }")), ["main 2"]);
    const nested = `struct Pair { float2x2 m : M; float b : B; }; struct In { [[vk::location(4)]] Pair pair; };
      float4 main(In i) : SV_Position { return i.pair.b * i.pair.m[0].x; }`;
    assert.deepEqual(locationsOf(await compileText("a.hlsl", nested)), ["i.pair.b 6", "i.pair.m 4"]);
  },
);

test("HLSL's hull and domain shaders agree on patch constants and spacing", { needs: validator }, async () => {
  const types = `static const int N = 2;
    struct Corner { float4 at : POSITION; float2 turn : TURN; };
    struct Levels { float outer[3] : SV_TessFactor; float inner : SV_InsideTessFactor; float list[N] : L; float id : I; };`;
  const hull = await compileText(
    "a.tesc",
    `${types}
    Levels levels(InputPatch<Corner, 3> corners, dword patch : SV_PrimitiveID) { Levels l = (Levels)0; l.id = patch; return l; }
    [domain("tri")] [partitioning("fractional_odd")] [outputtopology("triangle_cw")] [outputcontrolpoints(3)]
    [PatchConstantFunc("levels")]
    Corner main(InputPatch<Corner, 3> c, uint n : SV_OutputControlPointID) { return c[n]; }`,
  );
  const domain = await compileText(
    "a.tese",
    `${types} [domain("tri")] float4 main(Levels l, const OutputPatch<Corner, 3> c) : SV_Position { return c[0].at * l.id; }`,
  );
  assert.deepEqual(locationsOf(hull), [
    "c.at 0",
    "c.turn 1",
    "levels.id 4 patch",
    "levels.list 2 patch",
    "main.at 0",
    "main.turn 1",
  ]);
  assert.deepEqual(locationsOf(domain), ["c.at 0", "l.id 4 patch"]);
  const modes = readBinary(Uint8Array.fromBase64(domain.code), "").instructions.filter(({ op }) =>
    op === Op.ExecutionMode
  );
  const TRIANGLES = 22;
  assert.deepEqual(modes.map(({ operands }) => operands[1]), [TRIANGLES]);
  await Promise.all([hull, domain].map(assertValid));
});

test("an error in HLSL keeps its line and column through macros and rewriting", { needs: slang }, async () => {
  const text =
    "#define LONG (1 + 2 + 3 + 4 + 5)\nTexture2D t : register(t0);\n\tfloat4 main() : SV_Target { return LONG + absent; }";
  assert.deepEqual((await errorsOf(compileText("a.hlsl", text))).map(({ line, column }) => [line, column]), [[3, 44]]);
  await assert.rejects(
    compileText("a.hlsl", "\n template<typename T> T f(T a) { return a; }"),
    /a\.hlsl:2:2: .*no templates/,
  );
});

test(
  "HLSL may give an input several words for its interpolation, and hold techniques",
  { needs: validator },
  async () => {
    const shader = await compileText(
      "a.hlsl",
      `struct V { noperspective centroid float a : A; linear sample noperspective float b : B; linear centroid float c : C; };
    float4 PS(V v) : SV_Target { float3 sample = v.a; return float4(sample.x, v.b, v.c, 1); }
    technique11 Draw { pass First { SetPixelShader(CompileShader(ps_5_0, PS())); } }`,
    );
    const module = new SpirvModule(readBinary(Uint8Array.fromBase64(shader.code), ""), "");
    const wordsOf = (name: string) => {
      const { id } = module.variables.find(({ id }) => module.nameOf(id) === name)!;
      return Object.entries({ noperspective: 13, centroid: 16, sample: 17 })
        .filter(([, decoration]) => module.decoration(id, decoration) !== undefined).map(([word]) => word).join(" ");
    };
    assert.deepEqual(["v.a", "v.b", "v.c"].map(wordsOf), [
      "noperspective centroid",
      "noperspective sample",
      "centroid",
    ]);
    await assertValid(shader);
  },
);

gpuTest("HLSL's derived structs may be in buffers and between stages", { needs: validator }, async (gpu) => {
  const shader = await compileText(
    "a.hlsl",
    `struct Shape { float2x2 turn; float size; float area() { return size * size; } };
    struct Lit : Shape { float glow; };
    struct Lamp : Lit { float range; };
    RWStructuredBuffer<Lamp> lamps;
    float sizeOf(Shape shape) { return shape.size; }
    [numthreads(1, 1, 1)] void main() {
      Shape plain = { float2x2(0, 0, 0, 0), 100 }, zero = (Shape)0;
      lamps[0].range = lamps[0].area() + sizeOf(lamps[0]) + ((Lit)lamps[0]).glow + plain.size + zero.size;
      lamps[0].glow = lamps[0].turn[0][1];
    }`,
  );
  using pipeline = gpu.createComputePipeline({ shader });
  using lamps = gpu.createBuffer({ data: Float32Array.of(1, 2, 3, 4, 5, 6, 0, 0), usage: BufferUsage.STORAGE_BUFFER });
  pipeline.run({ lamps }, { threads: 1 });
  assert.deepEqual([...await lamps.readAs(Float32Array)], [1, 2, 3, 4, 5, 3, 25 + 5 + 6 + 100, 0]);

  const vertex = await compileText(
    "b.hlsl",
    `struct Placed { float4 at : SV_Position; float depth : DEPTH; }; struct Mapped : Placed { float2 uv : UV; };
    Mapped main(float4 at : POSITION) { Mapped m; m.at = at; m.depth = at.z; m.uv = at.xy; return m; }`,
  );
  assert.deepEqual(locationsOf(vertex), ["at 0", "main.depth 0", "main.uv 1"]);
  await assertValid(vertex);
});

gpuTest("HLSL has dst(), unless the file defines its own", { needs: slang }, async (gpu) => {
  using results = gpu.createBuffer({ size: 16, usage: BufferUsage.STORAGE_BUFFER });
  const own = "float4 dst(float4 a, float4 b) { return a + b; }";
  for (const [before, expected] of [["", [1, 12, 3, 8]], [own, [6, 8, 10, 12]]] as const) {
    const shader = await compileText(
      "a.hlsl",
      `RWStructuredBuffer<float4> results; ${before}
      [numthreads(1, 1, 1)] void main() { results[0] = dst(float4(1, 2, 3, 4), float4(5, 6, 7, 8)); }`,
    );
    using pipeline = gpu.createComputePipeline({ shader });
    pipeline.run({ results }, { threads: 1 });
    assert.deepEqual([...await results.readAs(Float32Array)], expected);
  }
});

test("HLSL's attributes count in any case, and a typedef may be an array", { needs: validator }, async () => {
  const shader = await compileText(
    "a.hlsl",
    `typedef float Triple[3]; struct V { float4 at : SV_Position; };
    [RootSignature("")] [NumThreads(4, 1, 1)] [OutputTopology("triangle")]
    void main(uint Instance : SV_GroupIndex, out indices uint3 faces[1], out vertices V corners[3]) {
      Triple x = { 0, 1, 2 };
      SetMeshOutputCounts(3, 1);
      corners[Instance].at = x[Instance];
      faces[0] = uint3(0, 1, 2);
    }`,
  );
  assert.deepEqual([stagesOf(shader), shader.entryPoints[0].workgroupSize], [["main mesh"], [4, 1, 1]]);
  await assertValid(shader);
});

gpuTest("HLSL's data lies where it would, however its type is spelt", { needs: validator }, async (gpu) => {
  const held = (member: string) => `struct S { ${member}; }; RWStructuredBuffer<S> b;`;
  // Row 0, column 1 of a 2x2 matrix is its float 1 by rows, and its float 2 by columns.
  for (
    const [declarations, place, index] of [
      ["RWStructuredBuffer<matrix<float, 2, 2>> b;", "[0][1]", 2],
      ["typedef RWStructuredBuffer<float2x2> List; List b;", "[0][1]", 2],
      ["struct S { float2x2 m; }; typedef RWStructuredBuffer<S> List; List b;", ".m[0][1]", 2],
      [`typedef matrix<half, 2, 2> M; ${held("M m")}`, ".m[0][1]", 2],
      [`namespace n { typedef float2x2 M; } ${held("n::M m")}`, ".m[0][1]", 2],
      [`typedef row_major float2x2 M; ${held("M m")}`, ".m[0][1]", 1],
      [`typedef float2x2 M; ${held("row_major M m[2]")}`, ".m[1][0][1]", 4 + 1],
      [`typedef float2x2 M; typedef M Pair[2]; ${held("Pair m[3]")}`, ".m[1][0][0][1]", 8 + 2],
      [`#pragma pack_matrix(row_major)\n${held("column_major float2x2 m[2]")}`, ".m[1][0][1]", 4 + 2],
      [`typedef float Grid[2][4]; ${held("Grid g")}`, ".g[1][0]", 4],
      [`struct A { float x; }; struct B : A { float y; }; typedef B C; ${held("C c")}`, ".c.y", 1],
      [`using M = float2x2; ${held("M m")}`, ".m[0][1]", 2],
      [`using M = row_major matrix<float, 2, 2>; ${held("M m")}`, ".m[0][1]", 1],
      [`using Grid = float[2][4]; ${held("Grid g")}`, ".g[1][0]", 4],
      [`typedef float2x2 M, Pair[2]; typedef float2x2 M; ${held("M m; Pair p")}`, ".p[1][0][1]", 8 + 2],
      [`typedef struct A { float2x2 m; } A, Pair[2]; ${held("A a; Pair p")}`, ".p[1].m[0][1]", 8 + 2],
      [`typedef struct { float2x2 m; } Pair[2], A; ${held("Pair p; A a")}`, ".a.m[0][1]", 8 + 2],
      [`struct A; typedef struct A A; struct A { float2x2 m; }; ${held("struct A a")}`, ".a.m[0][1]", 2],
      [`struct A { float x; }; typedef struct : A { float y; } B; ${held("B c")}`, ".c.y", 1],
      [`typedef enum { X, Y, COUNT } Axis; ${held("float v[3]")}`, ".v[(int)Y]", 1],
    ] as const
  ) {
    const shader = await compileText(
      "a.hlsl",
      `${declarations} [numthreads(1, 1, 1)] void main() { b[0]${place} = 1; }`,
    );
    await assertValid(shader);
    using pipeline = gpu.createComputePipeline({ shader });
    using b = gpu.createBuffer({ data: new Float32Array(24), usage: BufferUsage.STORAGE_BUFFER });
    pipeline.run({ b }, { threads: 1 });
    assert.equal((await b.readAs(Float32Array)).indexOf(1), index, declarations);
  }
});

gpuTest("a buffer or an array of matrices may be passed to a function", { needs: validator }, async (gpu) => {
  const shader = await compileText(
    "a.hlsl",
    `typedef RWStructuredBuffer<float2x2> Turns;
    cbuffer Skin { float4x4 bones[2]; }; Turns turns;
    float pick(float4x4 all[2]) { return all[1][0][1]; }
    void put(RWStructuredBuffer<float2x2> to, float value) { to[0][0][1] = value; }
    [numthreads(1, 1, 1)] void main() { Turns local = turns; put(local, pick(bones)); }`,
  );
  await assertValid(shader);
  using pipeline = gpu.createComputePipeline({ shader });
  using Skin = gpu.createBuffer({ data: Float32Array.from(Array(32).keys()), usage: BufferUsage.UNIFORM_BUFFER });
  using turns = gpu.createBuffer({ data: new Float32Array(4), usage: BufferUsage.STORAGE_BUFFER });
  pipeline.run({ Skin, turns }, { threads: 1 });
  assert.deepEqual([...await turns.readAs(Float32Array)], [0, 0, 16 + 4, 0]);
});

test("an enum's value may be a binding or a length", { needs: validator }, async () => {
  const shader = await compileText(
    "a.hlsl",
    `enum { FIRST = 2, SECOND }; [[vk::binding(SECOND)]] Buffer<float> table;
    struct V { float4 at : SV_Position; float weights[SECOND] : WEIGHTS; float last : LAST; };
    V main() { V v = (V)0; v.last = table[0]; return v; }`,
  );
  await assertValid(shader);
  assert.deepEqual(shader.bindings.map(({ binding }) => binding), [3]);
  assert.deepEqual(locationsOf(shader), ["main.last 3", "main.weights 0"]);
});

test("a typedef of an array takes a location for each element", { needs: validator }, async () => {
  const shader = await compileText(
    "a.hlsl",
    `typedef float Triple[3]; struct V { float4 at : SV_Position; Triple weights : WEIGHTS; float last : LAST; };
    V main() { return (V)0; }`,
  );
  assert.deepEqual(locationsOf(shader), ["main.last 3", "main.weights 0"]);
  await assertValid(shader);
});
