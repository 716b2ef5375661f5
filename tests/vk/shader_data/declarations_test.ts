/** Shaders as people write them: repeated names, shared bindings, stages that disagree, and types that need features. */

import assert from "node:assert/strict";
import { moduleCodes, moduleText } from "../../../app/shader/module_text.ts";
import { reflectShader } from "../../../compiler.ts";
import { BufferUsage, dataLayout, Filter, Format, type Shader, VertexInputRate } from "../../../mod.ts";
import { Op, readBinary, writeBinary } from "../../../vk/spirv/binary.ts";
import { reflectModules } from "../../../vk/spirv/reflect.ts";
import { brief, compileText, glsl, slang } from "../../app/shader/support.ts";
import { capabilities, gpuTest, withContext } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";
import { test } from "../../support/test.ts";
import scale from "../format1/scale.ts";
import { misuse, RGBA8 } from "../rectangles.ts";
import { COVER, dispatch, KERNEL, pixel, storage } from "./support.ts";

const floats = async (buffer: { read(): PromiseLike<ArrayBuffer> }) => [...new Float32Array(await buffer.read())];

gpuTest("each stage gets its own uniform parameters, by name or as bytes", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "stages.slang",
    `struct Corner { float4 at : SV_Position; float2 carried; };
    [shader("vertex")] Corner place(uint i : SV_VertexID, uniform float2 scale) { return { ${COVER}, scale }; }
    [shader("fragment")] float4 paint(Corner c, uniform float tint, uniform float scale) : SV_Target {
      return float4(c.carried, tint, scale);
    }
    [shader("fragment")] float4 alike(uniform float2 scale, uniform float more) : SV_Target { return scale.y + more; }`,
  );
  let entryPoints = ["paint"];
  const push = (...all: object[]) =>
    pixel(gpu, { shader, entryPoints }, (cmd) => all.forEach((values) => cmd.pushConstants(values)));
  assert.deepEqual(await push({ "vertex.scale": [1, 2], tint: 3, scale: 4 }), [1, 2, 3, 4]);
  assert.deepEqual(await push({ tint: 3, "paint.scale": 4 }, { "place.scale": [1, 2] }), [1, 2, 3, 4]);
  assert.deepEqual(await push(Float32Array.of(5, 6)), [5, 6, 5, 6]);
  entryPoints = ["alike"];
  assert.deepEqual(await push({ scale: [1, 2], more: 3 }), [5, 5, 5, 5]);
  await assert.rejects(
    push({ "vertex.scale": [0, 0], scale: [1, 2], more: 3 }),
    misuse(/no push constant "vertex.scale"/),
  );
});

gpuTest("stages in two files share what they declare alike, and no more", { needs: glsl }, async (gpu) => {
  const shader = [
    await compileText(
      "a.vert",
      `layout(push_constant) uniform Push { float shift; float first; };
      layout(binding = 0) uniform Place { float x; } params;
      layout(binding = 2) uniform Frame { float time; } frame;
      layout(constant_id = 0) const int mode = 0;
      layout(location = 0) out vec2 carried;
      void main() {
        gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0, 1);
        carried = vec2(shift + first * 10, params.x + frame.time * 10 + mode * 100);
      }`,
    ),
    await compileText(
      "a.frag",
      `layout(push_constant) uniform Push { float padding; float second; float tint; };
      layout(binding = 1) uniform Paint { float y; } params;
      layout(binding = 2) uniform Frame { float time; float gain; float unread; } view;
      layout(constant_id = 0) const bool mode = false;
      layout(location = 0) in vec2 carried;
      layout(location = 0) out vec4 color;
      void main() { color = vec4(carried, tint + second * 10, params.y + view.gain * 10 + (mode ? 100 : 0)); }`,
    ),
  ];
  const constants = { "vertex.mode": 2, "fragment.mode": true };
  const descriptors = { "vertex.params": { x: 1 }, Paint: { y: 2 }, view: { time: 3, gain: 4, unread: 9 } };
  const draw = (given: object, ...pushes: object[]) =>
    pixel(gpu, { shader, constants }, (cmd) => {
      cmd.pushDescriptors(given as never);
      for (const values of pushes) cmd.pushConstants(values);
    });
  const pushed = { shift: 1, first: 5, padding: 0, second: 5, tint: 2 };
  assert.deepEqual(await draw(descriptors, pushed), [51, 231, 52, 142]);
  // One block may feed both stages.
  assert.deepEqual(await draw(descriptors, { padding: 1, second: 5, tint: 2 }), [51, 231, 52, 142]);
  const overlap = misuse(/"first" of the vertex shader \(bytes 4 to 8\) and "second" of the fragment/);
  await assert.rejects(draw(descriptors, { ...pushed, second: 6 }), overlap);
  await assert.rejects(draw(descriptors, { padding: 0, second: 6, tint: 2 }, { shift: 1, first: 5 }), overlap);
  await assert.rejects(
    draw({ ...descriptors, view: { time: 3 } }, pushed),
    misuse(/gain must be a number, but is missing/),
  );
  await assert.rejects(draw({ params: { x: 1 } }, pushed), misuse(/no binding "params"/));
});

gpuTest("a texture and its sampler share a binding, and nothing else does", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "pair.slang",
    `[[vk::binding(0)]] SamplerState filtering;
    [[vk::binding(0)]] Texture2D<float> pictures[2];
    [[vk::binding(1)]] RWStructuredBuffer<float> found;
    [[vk::binding(1)]] Texture2D<float> rival;
    ${KERNEL} void look() { found[0] = pictures[1].SampleLevel(filtering, float2(0.375, 0.5), 0); }
    ${KERNEL} void clash() { found[0] = rival.Load(0); }`,
  );
  using picture = gpu.createImage({ width: 2, height: 1, format: Format.R16_SFLOAT, data: Float16Array.of(4, 8) });
  using found = storage(gpu, new Float32Array(1));
  const look = async (descriptors: object) => {
    await dispatch(gpu, { shader, entryPoints: { compute: "look" } }, { found, ...descriptors });
    return (await floats(found))[0];
  };
  const sampler = gpu.createSampler({ filter: Filter.NEAREST });
  assert.equal(await look({ pictures: [picture] }), 5);
  assert.equal(await look({ pictures: [picture], filtering: sampler }), 4);
  assert.equal(await look({ pictures: [{ image: picture, sampler }] }), 4);
  using integers = gpu.createImage({ width: 1, height: 1, format: Format.R32_UINT, data: Uint32Array.of(1) });
  await assert.rejects(look({ pictures: [integers] }), misuse(/"pictures"/));
  assert.throws(
    () => gpu.createComputePipeline({ shader, entryPoints: ["clash"] }),
    misuse(/"found".*"rival"|"rival".*"found"/),
  );
});

gpuTest("vertex inputs of one name are reached by their structs", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "inputs.slang",
    `struct Vertex { float value; float other; }; struct Instance { float value; };
    struct Corner { float4 at : SV_Position; nointerpolation float3 values; };
    [shader("vertex")] Corner place(uint i : SV_VertexID, Vertex vertex, Instance instance) {
      return { ${COVER}, float3(vertex.value, vertex.other, instance.value) };
    }
    [shader("fragment")] float4 paint(Corner corner) : SV_Target { return float4(corner.values, 1); }
    [shader("fragment")] float4 wider(nointerpolation float4 values) : SV_Target { return values; }
    [shader("fragment")] float4 further(nointerpolation float3 a, float2 b) : SV_Target { return b.xyxy; }
    [shader("fragment")] uint4 whole() : SV_Target { return 1; }`,
  );
  const usage = BufferUsage.VERTEX_BUFFER;
  using first = gpu.createBuffer({ data: Float32Array.of(1, 2, 3, 0, 0, 0, 0, 0, 0), usage });
  using second = gpu.createBuffer({ data: Float32Array.of(7), usage });
  const draw = (perVertex?: string[], perInstance?: string[]) =>
    pixel(gpu, {
      shader,
      entryPoints: { vertex: "place", fragment: "paint" },
      vertexBuffers: perVertex &&
        [{ attributes: perVertex }, { attributes: perInstance!, inputRate: VertexInputRate.INSTANCE }],
    }, (cmd) => [first, second].forEach((buffer, index) => cmd.bindVertexBuffer(index, buffer)));
  assert.deepEqual(await draw(), [1, 2, 3, 1]);
  assert.deepEqual(await draw(["other", "instance.value"], ["vertex.value"]), [7, 1, 2, 1]);
  assert.deepEqual(await draw(["value", "other"], ["value"]), [1, 2, 7, 1]);
  assert.deepEqual(await draw(["value", "other"], ["location0"]), [7, 2, 1, 1]);
  await assert.rejects(draw(["vertex.value"], ["other"]), misuse(/holds the input "instance.value"/));

  const create = (entryPoints: object) => gpu.createGraphicsPipeline({ shader, entryPoints, colorFormats: [RGBA8] });
  using _depthOnly = gpu.createGraphicsPipeline({
    shader,
    entryPoints: { vertex: "place" },
    depthFormat: Format.D32_SFLOAT,
  });
  for (
    const [entryPoints, message] of [
      [
        { fragment: "wider" },
        /"wider".* reads "values" \(f32x4\) at location 0, .*"place".* writes "values" \(f32x3\)/,
      ],
      [{ fragment: "further" }, /reads "b" \(f32x2\) at location 1, .* writes nothing/],
      [{ fragment: "whole" }, /u32x4.* R8G8B8A8_UNORM/],
      [{ fragment: "place" }, /no fragment entry point "place". That is a vertex shader/],
      [{ fragmen: "paint" }, /Did you mean "fragment"/],
      [{ fragment: 1 }, /entryPoints.fragment must be a string/],
    ] as const
  ) assert.throws(() => create({ vertex: "place", ...entryPoints }), misuse(message));
});

Deno.test("a name from the source wins over a made-up one, and a repeated one is told apart", () => {
  const binary = readBinary(Uint8Array.fromBase64(scale.code), "");
  const membersOf = (...names: string[]) => {
    const instructions = binary.instructions.map(({ op, operands }) => {
      if (op !== Op.MemberName) return { op, operands };
      const text = new TextEncoder().encode(names[operands[1]].padEnd(8, "\0"));
      return { op, operands: [operands[0], operands[1], ...new Uint32Array(text.buffer)] };
    });
    return reflectShader(writeBinary({ ...binary, instructions })).entryPoints[0].pushConstants!.members.map((m) =>
      m.name
    );
  };
  assert.deepEqual(membersOf("", "member0", "x"), ["member0_2", "member0", "x"]);
  assert.deepEqual(membersOf("x", "x", "x_2"), ["x", "x_3", "x_2"]);
});

gpuTest("pointers are followed to any depth, and take buffers", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "deep.slang",
    `struct Leaf { float3 at; float weight; }; struct Cast { uint tag; float value; };
    struct Table { Leaf** rows; int2x3 weights; uint64_t address; int3 list[2]; };
    struct Mine { float k; };
    ConstantBuffer<Mine> globalParams;
    uniform float gain;
    RWStructuredBuffer<float> found;
    ${KERNEL} void main(uniform Table* table) {
      found[0] = table.rows[1][1].weight;
      found[1] = ((Cast*)table.address)[1].value;
      found[2] = table.weights[0][2];
      found[3] = globalParams.k * gain;
    }`,
  );
  assert.equal(brief(shader.structs.Leaf), "{at@0:f32x3, weight@12:f32}");
  using leaves = storage(gpu, dataLayout(shader, "Leaf").pack([1, 2, 3].map((weight) => ({ at: [0, 0, 0], weight }))));
  using rows = storage(gpu, BigUint64Array.of(0n, leaves.address + 16n));
  using casts = storage(gpu, dataLayout(shader, "Cast").pack([4, 5, 6].map((value) => ({ tag: 0, value }))));
  const layout = dataLayout(shader, "Table"),
    value = { rows, list: [[0, 0, 0], [0, 0, 0]], weights: [1, 2, 3, 4, 5, 6], address: { buffer: casts, offset: 8 } };
  assert.deepEqual(layout.pack(value), layout.pack({ ...value, weights: [[1, 3, 5], [2, 4, 6]] }));
  using table = storage(gpu, layout.pack(value));
  using found = storage(gpu, new Float32Array(4));
  const descriptors = { found, globalParams: { k: 3 }, GlobalParams: { gain: 7 } };
  dispatch(gpu, { shader }, descriptors, { table });
  assert.deepEqual(await floats(found), [3, 6, 5, 21]);

  assert.throws(
    () => layout.pack({ ...value, rows: { buffer: rows, offset: 17 } }),
    misuse(/Table.rows .*offset 17.* has 16/),
  );
  assert.throws(() => layout.pack({ ...value, weights: [1, 2, 3] }), misuse(/Table.weights must be a list of 6/));
  assert.throws(() => layout.pack({ ...value, list: value.weights }), misuse(/Table.list must be a list of 2/));
  await withContext({}, (other) => {
    using foreign = other.createBuffer({ name: "foreign", size: 8 });
    assert.throws(
      () => dispatch(gpu, { shader }, descriptors, { table: foreign }),
      misuse(/table is .*"foreign".*another context/),
    );
    foreign[Symbol.dispose]();
    assert.throws(() => layout.pack({ ...value, rows: foreign }), misuse(/Table.rows is .*"foreign".*disposed/));
  });
});

test("a GLSL reference has the stride that its code steps by, or none", { needs: glsl }, async () => {
  const shader = await compileText(
    "steps.comp",
    `#version 460
    #extension GL_EXT_buffer_reference2 : require
    #extension GL_EXT_buffer_reference_uvec2 : require
    #define THREE(Name, bytes) layout(buffer_reference, buffer_reference_align = bytes) buffer Name { float a, b, c; };
    THREE(Indexed, 64) THREE(Loaded, 32) THREE(Counted, 16) THREE(Open, 4) THREE(Cast, 4)
    layout(push_constant) uniform Push { Indexed p; Loaded q; Counted r; Open s; uvec2 address; int i; };
    void main() { q.a = p[i].b + r[2].b + s[4].b + Cast(address).c; }`,
  );
  assert.deepEqual(["Indexed", "Loaded", "Counted", "Cast"].map((name) => dataLayout(shader, name).stride), [
    64,
    32,
    16,
    12,
  ]);
  const open = dataLayout(shader, "Open"), value = { a: 1, b: 2, c: 3 };
  assert.deepEqual(open.read(open.pack(value)), value);
  assert.throws(() => open.pack([value, value]), misuse(/how far apart references to Open lie/));
});

gpuTest("an array in a block follows a specialization constant", { needs: glsl }, async (gpu) => {
  const shader = await compileText(
    "lengths.comp",
    `layout(constant_id = 0) const int N = 2;
    layout(constant_id = 1) const int M = 2;
    layout(constant_id = 2) const int SHARED = 1;
    layout(binding = 0) uniform Given { float bias; vec2 pairs[N + 1]; } given;
    layout(binding = 1) buffer Found { float sums[M]; float last; } found;
    layout(push_constant) uniform Push { float factors[N]; };
    shared vec4 scratch[SHARED];
    void main() { scratch[0].x = given.pairs[N].y; found.last = given.bias + scratch[0].x * factors[N - 1]; }`,
  );
  const pairs = (count: number) => Array.from({ length: count }, (_, index) => [0, index + 1]);
  using found = storage(gpu, new Float32Array(3));
  const run = async (N: number, count: number, factors: number[]) => {
    await dispatch(gpu, { shader, constants: { N } }, { found, given: { bias: 100, pairs: pairs(count) } }, {
      factors,
    });
    return (await floats(found))[2];
  };
  assert.equal(await run(4, 5, [0, 0, 0, 3]), 115);
  assert.equal(await run(1, 2, [7]), 114);
  assert.equal(await run(1, 3, [7, 0]), 114);
  await assert.rejects(run(4, 3, [0, 0, 0, 3]), misuse(/given.pairs must be a list of 5/));
  assert.equal(dataLayout(shader, "given", { constants: { N: 4 } }).size, 16 + 4 * 16 + 8);
  assert.throws(
    () => gpu.createComputePipeline({ shader, constants: { M: 3 } }),
    misuse(/found.sums .* runs into found.last/),
  );
  assert.throws(
    () => gpu.createComputePipeline({ shader, constants: { SHARED: 1 << 16 } }),
    /1048576 bytes of shared memory/,
  );
});

const atomics = capabilities("shaderSharedFloat32AtomicAdd", "shaderBufferFloat32Atomics", "shaderSharedInt64Atomics");
const small = capabilities("storagePushConstant8", "uniformAndStorageBuffer16BitAccess", "shaderFloat16");

test(
  "a context for a shader has what its small types and atomics need",
  { needs: [...slang, atomics, small] },
  async () => {
    const shader = await compileText(
      "needs.slang",
      `struct Uniforms { half k; }; ConstantBuffer<Uniforms> uniforms;
    RWStructuredBuffer<Atomic<float>> found;
    groupshared Atomic<float> total; groupshared Atomic<uint64_t> wide;
    ${KERNEL} void main(uniform uint8_t byte) {
      total.store(uniforms.k); total.add(byte); wide.store(1); wide.add(2);
      found[0].exchange(total.load() * wide.load());
    }`,
    );
    assert.deepEqual(shader.requires.flat().filter((name) => /Atomic|Bit|Push/.test(name)), [
      "shaderBufferFloat32Atomics",
      "shaderSharedFloat32AtomicAdd",
      "shaderSharedFloat32Atomics",
      "shaderSharedInt64Atomics",
      "storagePushConstant8",
      "uniformAndStorageBuffer16BitAccess",
    ]);
    await withContext({ shaders: [shader] }, async (gpu) => {
      using found = storage(gpu, new Float32Array(1));
      dispatch(gpu, { shader }, { found, uniforms: { k: 0.5 } }, { byte: 2 });
      assert.deepEqual(await floats(found), [7.5]);
    });
  },
);

Deno.test("a type that is newer than reflection is called that, and a float that is not IEEE's is not packed", () => {
  const binary = readBinary(Uint8Array.fromBase64(scale.code), "");
  const withFloat = (op: number, ...rest: number[]) =>
    writeBinary({
      ...binary,
      instructions: binary.instructions.map((one) =>
        one.op === Op.TypeFloat ? { op, operands: [one.operands[0], ...rest] } : one
      ),
    });
  assert.throws(() => reflectShader(withFloat(7000, 1)), /newer than Lapilli knows \(SPIR-V opcode 7000\)/);
  const { pushConstants } = reflectShader(withFloat(Op.TypeFloat, 16, 0)).entryPoints[0];
  const shader: Shader = { ...reflectShader(writeBinary(binary)), structs: { Brain: pushConstants! } };
  assert.throws(
    () => dataLayout(shader, "Brain").pack({ values: 0n, count: 1, factor: 1 }),
    misuse(/factor is bfloat16/),
  );
});

test("Slang's handles index arrays that fit the device's limits", { needs: slang }, async () => {
  const shader = await compileText(
    "handles.slang",
    `${KERNEL} void main(uniform Texture2D<float>.Handle picture, uniform RWStructuredBuffer<float>.Handle found) {
      found[0] = picture.Load(0);
    }`,
  );
  await withContext({ shaders: [shader] }, async (gpu) => {
    using stack = new DisposableStack();
    const pictures = [3, 4].map((value) =>
      stack.use(gpu.createImage({ width: 1, height: 1, format: Format.R32_SFLOAT, data: Float32Array.of(value) }))
    );
    const buffers = [0, 0, 0].map(() => stack.use(storage(gpu, new Float32Array(1))));
    const descriptorCounts = { "heap.sampledImages": 2, "heap.storageBuffers": 3 };
    const heap = { "heap.sampledImages": pictures, "heap.storageBuffers": buffers };
    dispatch(gpu, { shader, descriptorCounts }, heap, { picture: [1, 0], found: [2, 0] });
    assert.deepEqual((await Promise.all(buffers.map(floats))).flat(), [0, 0, 4]);
  });

  const countsOn = (limits: object, descriptorCounts = {}) => {
    const intercept = simulate({ ...DISCRETE, limits: { ...DISCRETE.limits, ...limits } });
    return withContext({ shaders: [shader], intercept, validation: false }, (gpu) => {
      using pipeline = gpu.createComputePipeline({ shader, descriptorCounts });
      return pipeline.setLayouts[0].bindings.map(({ count }) => count);
    });
  };
  const most = 0xffffffff;
  assert.deepEqual(await countsOn({ maxPerStageDescriptorSampledImages: most, maxDescriptorSetStorageBuffers: 24 }), [
    1024,
    12,
  ]);
  assert.deepEqual(await countsOn({ maxPerStageResources: 128 }, { "heap.sampledImages": 100 }), [100, 28]);
  await assert.rejects(
    countsOn({ maxPerStageDescriptorStorageBuffers: 4 }, { "heap.storageBuffers": 5 }),
    { name: "UnsupportedError", message: /5 descriptors that count against maxPerStageDescriptorStorageBuffers/ },
  );
});

gpuTest("a shader may hold a module for each entry point", { needs: slang }, async (gpu) => {
  const globals = "struct Frame { float4 color; }; ConstantBuffer<Frame> frame;";
  const parts = [
    await compileText(
      "a.slang",
      `${globals} [shader("vertex")] float4 place(uint i : SV_VertexID) : SV_Position { return ${COVER} * frame.color.w; }`,
    ),
    await compileText("a.slang", `${globals} [shader("fragment")] float4 paint() : SV_Target { return frame.color; }`),
  ];
  const shader = reflectModules(parts.map(({ code }) => Uint8Array.fromBase64(code)), { name: "a.slang" });
  assert.deepEqual(shader.bindings.map(({ name, usedBy }) => [name, usedBy]), [["frame", ["place", "paint"]]]);
  assert.deepEqual(reflectModules(moduleCodes(moduleText(shader, "0")), { name: "a.slang" }), shader);
  assert.deepEqual(await pixel(gpu, { shader }, (cmd) => cmd.pushDescriptors({ frame: { color: [4, 3, 2, 1] } })), [
    4,
    3,
    2,
    1,
  ]);
});
