/** Pipelines that compile on other threads, and the options for subgroups, views and dynamic state. */

import assert from "node:assert/strict";
import { createContext, DynamicState, type Intercept, Result } from "../../mod.ts";
import scale from "../../shaders/scale.slang.ts";
import rectangle from "../shaders/rectangle.slang.ts";
import subgroups from "../shaders/subgroups.slang.ts";
import { ledger } from "../support/faults/ledger.ts";
import { capabilities, gpuTest, strictly, withContext } from "../support/gpu.ts";
import probe from "./ray_tracing/shaders/probe.slang.ts";
import { fill, letters, misuse, rectangles, RED, RGBA8, target } from "./rectangles.ts";
import { dispatch, storage } from "./shader_data/support.ts";

gpuTest("pipelines compile together off the main thread, and then work", async (gpu) => {
  const renderPass = gpu.createRenderPass({
    attachments: { color: { format: RGBA8 } },
    subpasses: [{ color: ["color"] }],
  });
  const options = { shader: rectangle, entryPoints: ["plain"] };
  const pending = [
    gpu.createComputePipelineAsync({ shader: scale, name: "scaling" }),
    gpu.createGraphicsPipelineAsync({ ...options, colorFormats: [RGBA8] }),
    gpu.createGraphicsPipelineAsync({ ...options, renderPass }),
  ] as const;
  // What a pipeline is made from may go meanwhile, and other calls may use the scratch memory.
  renderPass[Symbol.dispose]();
  using values = storage(gpu, Float32Array.of(1, 2));
  using image = target(gpu, "picture");
  const made = await Promise.all(pending);
  using scaling = made[0], drawing = made[1], _inPass = made[2];
  gpu.submit((cmd) => {
    cmd.bindPipeline(scaling).pushConstants({ values: values.address, count: 2, factor: 5 });
    cmd.dispatch(1);
    cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
    fill(cmd, drawing, { to: 3, color: RED });
    cmd.endRendering();
  });
  assert.deepEqual([...new Float32Array(await values.read()), await letters(image)], [5, 10, "rrr."]);
  await assert.rejects(gpu.createComputePipelineAsync({ shader: rectangle }), misuse(/no compute entry point/));
});

gpuTest("a ray tracing pipeline compiles off the main thread", {
  needs: [capabilities("rayTracingPipeline")],
  shaders: [probe],
}, async (gpu) => {
  using pipeline = await gpu.createRayTracingPipelineAsync({ shader: probe, hitGroups: {} });
  const [{ name }] = probe.entryPoints.filter(({ stage }) => stage === "rayGeneration");
  using table = gpu.createShaderBindingTable({ pipeline, rayGeneration: name });
  assert.notEqual(table.regions.rayGeneration.deviceAddress, 0n);
});

Deno.test("a context may be disposed at any moment of a compilation", async () => {
  for (const milliseconds of [0, 0.2, 1, 30]) {
    const messages: string[] = [], objects = ledger();
    const gpu = createContext(strictly(messages, { intercept: objects }));
    const [first] = Array.from({ length: 6 }, () => gpu.createComputePipelineAsync({ shader: scale }));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    gpu[Symbol.dispose]();
    await assert.rejects(first, misuse(/context was disposed while Pipeline "scale.slang" was being compiled/));
    assert.deepEqual([messages, objects.unbalanced(), gpu.leaks], [[], [], []]);
  }
  // The threads are still of use.
  await withContext({}, async (gpu) => (await gpu.createComputePipelineAsync({ shader: scale }))[Symbol.dispose]());
});

Deno.test("a compilation that fails is a rejection, and leaves nothing behind", async () => {
  const objects = ledger();
  const failing: Intercept = (name, call) =>
    name === "vkCreateComputePipelines" ? () => Result.ERROR_OUT_OF_HOST_MEMORY : call;
  await withContext(
    { intercept: [objects, failing] },
    (gpu) =>
      assert.rejects(gpu.createComputePipelineAsync({ shader: scale }), /vkCreateComputePipelines.*OUT_OF_HOST_MEMORY/),
  );
  assert.deepEqual(objects.unbalanced(), []);
});

gpuTest("a compute pipeline has the subgroups that it asks for", { shaders: [subgroups] }, async (gpu) => {
  const { minSubgroupSize, maxSubgroupSize } = gpu.extendedProperties("PhysicalDeviceSubgroupSizeControlProperties");
  using counts = storage(gpu, new Uint32Array(128));
  for (const subgroupSize of new Set([minSubgroupSize, maxSubgroupSize])) {
    await dispatch(gpu, { shader: subgroups, subgroupSize, fullSubgroups: true }, undefined, { counts });
    assert.deepEqual(new Set(new Uint32Array(await counts.read())), new Set([subgroupSize]));
  }
  assert.throws(() => gpu.createComputePipeline({ shader: subgroups, subgroupSize: 3 }), {
    name: "UnsupportedError",
    message: new RegExp(`subgroups of 3, but .* has only ${minSubgroupSize}`),
  });
  const odd = { shader: subgroups, constants: { width: 3 }, fullSubgroups: true };
  assert.throws(() => gpu.createComputePipeline(odd), misuse(/3 wide, which is no multiple/));
});

gpuTest(
  "a graphics pipeline takes a view mask, no attachment, and all core dynamic state",
  { required: ["multiview"] },
  (gpu) => {
    const core = Object.values<number>(DynamicState).filter((state) =>
      (state >= DynamicState.LINE_WIDTH && state <= DynamicState.STENCIL_REFERENCE) ||
      (state >= DynamicState.CULL_MODE && state <= DynamicState.STENCIL_OP) ||
      ([
        DynamicState.RASTERIZER_DISCARD_ENABLE,
        DynamicState.DEPTH_BIAS_ENABLE,
        DynamicState.PRIMITIVE_RESTART_ENABLE,
      ] as number[])
        .includes(state)
    );
    for (const options of [{ viewMask: 0b101 }, { colorFormats: [] }, { dynamicStates: core }]) {
      rectangles(gpu, options)[Symbol.dispose]();
    }
    assert.equal(gpu.instance.validationMessages, 0);
    assert.throws(() => rectangles(gpu, { viewMask: -1 }), misuse(/viewMask/));
    const dynamicStates = [DynamicState.SCISSOR, DynamicState.SCISSOR_WITH_COUNT];
    assert.throws(() => rectangles(gpu, { dynamicStates }), misuse(/both SCISSOR and SCISSOR_WITH_COUNT/));
  },
);
