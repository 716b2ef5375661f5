/** Shaders whose layout, size or features only the pipeline settles. */

import assert from "node:assert/strict";
import { BufferUsage, type Context, Format, type Shader } from "../../../mod.ts";
import { capabilities, gpuTest, withContext } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { compileText, glsl } from "./support.ts";

const RESULTS = "layout(binding = 0) buffer Results { uint values[]; } results;";

/** Runs one workgroup, and gives the first `count` results. */
async function dispatch(gpu: Context, shader: Shader, count: number, constants = {}, descriptors = {}) {
  using results = gpu.createBuffer({ data: new Uint32Array(count), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader, constants });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushDescriptors({ results, ...descriptors });
    cmd.dispatch(1);
  });
  return [...new Uint32Array(await results.read())];
}

gpuTest("constants give a descriptor array its length", { needs: glsl }, async (gpu) => {
  const shader = await compileText(
    "a.comp",
    `#version 460
    layout(constant_id = 3) const int N = 1;
    layout(binding = 1) uniform usampler2D images[N * 2 - 1];
    ${RESULTS}
    void main() { results.values[0] = texelFetch(images[N * 2 - 2], ivec2(0), 0).r; }`,
  );
  using stack = new DisposableStack();
  const images = [10, 20, 30].map((value) =>
    stack.use(gpu.createImage({ width: 1, height: 1, format: Format.R32_UINT, data: Uint32Array.of(value) }))
  );
  assert.deepEqual(await dispatch(gpu, shader, 1, { N: 2 }, { images }), [30]);
  assert.deepEqual(await dispatch(gpu, shader, 1, {}, { images: images[0] }), [10]);
  assert.throws(() => gpu.createComputePipeline({ shader, constants: { N: 0 } }), /length .* "images"/);
  assert.throws(() => gpu.createComputePipeline({ shader, constants: { N: "2" } }), /constants\.N/);
});

gpuTest("constants give a workgroup its size, which is held against the limits", { needs: glsl }, async (gpu) => {
  const shader = await compileText(
    "a.comp",
    `#version 460
    layout(local_size_x_id = 0, local_size_y = 2) in;
    ${RESULTS}
    void main() { atomicAdd(results.values[0], 1); }`,
  );
  using pipeline = gpu.createComputePipeline({ shader, constants: { constant0: 24 } });
  assert.deepEqual(pipeline.workgroupSize, [24, 2, 1]);
  assert.deepEqual(await dispatch(gpu, shader, 1, { constant0: 24 }), [48]);
  assert.throws(() => gpu.createComputePipeline({ shader, constants: { constant0: 1 << 20 } }), /Make them smaller/);
  assert.throws(() => gpu.createComputePipeline({ shader, constants: { constant0: 0 } }), /empty workgroups/);
});

const FEATURES = {
  vulkanMemoryModelDeviceScope: [
    "#pragma use_vulkan_memory_model\n#extension GL_KHR_memory_scope_semantics : require",
    "atomicStore(results.values[0], 7u, gl_ScopeDevice, 0, 0);",
  ],
  shaderSubgroupExtendedTypes: [
    "#extension GL_KHR_shader_subgroup_arithmetic : require\n" +
    "#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require\n" +
    "#extension GL_EXT_shader_subgroup_extended_types_int64 : require",
    "results.values[0] = uint(subgroupMax(uint64_t(results.values[0] + 7)));",
  ],
  shaderSubgroupClock: [
    "#extension GL_ARB_shader_clock : require",
    "results.values[0] = 7; results.values[1] = clock2x32ARB().x;",
  ],
} as const;

for (const [feature, [header, body]] of Object.entries(FEATURES)) {
  const needs = [...glsl, capabilities(feature as keyof typeof FEATURES)];
  test(`a context for a shader has ${feature} when that needs it`, { needs }, async () => {
    const shader = await compileText("a.comp", `#version 460\n${header}\n${RESULTS}\nvoid main() { ${body} }`);
    await withContext({ shaders: [shader] }, async (gpu) => assert.equal((await dispatch(gpu, shader, 2))[0], 7));
  });
}
