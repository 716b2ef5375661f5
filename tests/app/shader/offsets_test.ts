/** Holds reflected layouts against the driver: values are set by name, and a shader copies each field out. */

import assert from "node:assert/strict";
import { BufferUsage, dataLayout } from "../../../mod.ts";
import { gpuTest } from "../../support/gpu.ts";
import { compileText, glsl, slang } from "./support.ts";

/** Both languages copy a matrix out column by column, through its products with unit vectors. */
const COPY = `
  #define PUT(x) results[count++] = float(x);
  #define PUT2(v) PUT((v).x) PUT((v).y)
  #define PUT3(v) PUT2(v) PUT((v).z)
  #define COPY_SMALL(s) PUT(s.a) PUT3(s.b) PUT(s.c[0]) PUT(s.c[1]) PUT3(COLUMN(s.tall, 0)) PUT3(COLUMN(s.tall, 1))
  #define COPY(s) COPY_SMALL(s) PUT3(COLUMN(s.turned, 0)) PUT3(COLUMN(s.turned, 1)) PUT(-s.negative) PUT(s.wide >> 40) \\
    for (int i = 0; i < 2; i++) { PUT2(s.pairs[i].p) PUT(s.pairs[i].q) } \\
    for (int i = 0; i < 2; i++) { PUT2(COLUMN(s.squares[i], 0)) PUT2(COLUMN(s.squares[i], 1)) } \\
    PUT(s.last)
  #define COPY_ALL int count = 0; COPY(uniforms) COPY(STORAGE) COPY(TIGHT) COPY(push.first) COPY(push.first.next) \\
    COPY_SMALL(push) PUT(chosen)`;

const SLANG = `${COPY}
  #define COLUMN(m, i) mul(m, float2(1 - i, i))
  #define STORAGE storage[1]
  #define TIGHT tight[1]
  struct Pair { float2 p; uint q; };
  struct Data {
    float a; float3 b; float c[2]; float3x2 tall; column_major float3x2 turned; int negative; uint64_t wide;
    Pair pairs[2]; float2x2 squares[2]; float last; Data* next;
  };
  struct Push { float a; float3 b; float c[2]; float3x2 tall; Data* first; };
  ConstantBuffer<Data> uniforms;
  StructuredBuffer<Data> storage;
  StructuredBuffer<Data, ScalarDataLayout> tight;
  RWStructuredBuffer<float> results;
  [[vk::push_constant]] ConstantBuffer<Push> push;
  [vk::constant_id(7)] const float chosen = 0;
  [shader("compute")] [numthreads(1, 1, 1)] void run() { COPY_ALL }`;

const GLSL = `#version 460
  #extension GL_EXT_buffer_reference : require
  #extension GL_EXT_scalar_block_layout : require
  #extension GL_ARB_gpu_shader_int64 : require
  ${COPY}
  #define COLUMN(m, i) (m * vec2(1 - i, i))
  #define STORAGE storage
  #define TIGHT tight
  #define FIELDS float a; vec3 b; float c[2]; mat2x3 tall; layout(row_major) mat2x3 turned; int negative; \\
    uint64_t wide; Pair pairs[2]; mat2 squares[2]; float last; Data next;
  struct Pair { vec2 p; uint q; };
  layout(buffer_reference) buffer Data;
  layout(buffer_reference, std430) buffer Data { FIELDS };
  layout(binding = 0, std140) uniform Uniforms { FIELDS } uniforms;
  layout(binding = 1, std430) readonly buffer Storage { FIELDS } storage;
  layout(binding = 2, scalar) readonly buffer Tight { FIELDS } tight;
  layout(binding = 3) buffer Results { float results[]; };
  layout(push_constant) uniform Push { float a; vec3 b; float c[2]; mat2x3 tall; Data first; } push;
  layout(constant_id = 7) const float chosen = 0;
  void main() { COPY_ALL }`;

for (const [name, text, needs] of [["copy.slang", SLANG, slang], ["copy.comp", GLSL, glsl]] as const) {
  const required = ["scalarBlockLayout", "shaderInt64"] as const;
  gpuTest(`${name} finds each field where reflection put it`, { needs, required: [...required] }, async (gpu) => {
    const shader = await compileText(name, text);
    const isSlang = shader.language === "slang";

    // Fields are numbered in the order in which the shader copies them.
    let count = 0;
    const one = () => ++count;
    const list = (length: number) => Array.from({ length }, one);
    const small = () => ({ a: one(), b: list(3), c: list(2), tall: list(6) });
    const data = () => ({
      ...small(),
      turned: list(6),
      negative: -one(),
      wide: BigInt(one()) << 40n,
      pairs: [{ p: list(2), q: one() }, { p: list(2), q: one() }],
      squares: [list(4), list(4)],
      last: one(),
      next: 0n,
    });
    const [uniforms, storage, tight, first, second, pushed, chosen] = [
      data(),
      data(),
      data(),
      data(),
      data(),
      small(),
      one(),
    ];

    using buffers = new DisposableStack();
    const usage = BufferUsage.STORAGE_BUFFER | BufferUsage.UNIFORM_BUFFER;
    const upload = (block: string, value: Record<string, unknown>) =>
      buffers.use(gpu.createBuffer({ data: dataLayout(shader, block).pack(value), usage }));
    // Slang's buffers are arrays, and the second element shows the stride.
    const element = (value: Record<string, unknown>) => isSlang ? { data: [uniforms, value] } : value;
    const descriptors = {
      uniforms: upload("uniforms", uniforms),
      storage: upload("storage", element(storage)),
      tight: upload("tight", element(tight)),
    };
    const head = upload("Data", { ...first, next: upload("Data", second).address });
    using results = gpu.createBuffer({ size: count * 4, usage });
    using pipeline = gpu.createComputePipeline({ shader, constants: { chosen } });

    await gpu.submit((cmd) => {
      cmd.bindPipeline(pipeline);
      cmd.pushDescriptors({ ...descriptors, [isSlang ? "results" : "Results"]: results });
      cmd.pushConstants({ ...pushed, first: head.address });
      cmd.dispatch(1);
    });
    assert.deepEqual([...new Float32Array(await results.read())], Array.from({ length: count }, (_, at) => at + 1));
  });
}
