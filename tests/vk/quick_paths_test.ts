/** What commands remember in order to be quick must never outlast the truth. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type CommandBuffer,
  DynamicState,
  Format,
  ImageUsage,
  IndexType,
  type Intercept,
  PipelineStage2,
  PrimitiveTopology,
  Use,
} from "../../mod.ts";
import hello from "../../shaders/hello.slang.ts";
import type { DependencyInfo } from "../../vk/generated/types.ts";
import { reader } from "../../vk/raw/structs.ts";
import mark from "../bench/shaders/mark.slang.ts";
import model from "../bench/shaders/model.slang.ts";
import { withContext } from "../support/gpu.ts";
import { misuse, RGBA8, target } from "./rectangles.ts";

Deno.test("a buffer that was pushed before reaches the shader, also between ranges, until it is disposed", () =>
  withContext({}, async (gpu) => {
    using pipeline = gpu.createComputePipeline({ shader: mark, pushSet: 0 });
    const create = () => gpu.createBuffer({ data: new Uint32Array(128), usage: BufferUsage.STORAGE_BUFFER });
    using whole = create(), ranged = create();
    await gpu.submit((cmd) => {
      cmd.bindPipeline(pipeline);
      for (const offset of [256, 0, 256]) {
        for (const marked of [whole, whole, { buffer: ranged, offset }, whole]) cmd.pushDescriptors({ marked });
      }
      cmd.dispatch(1);
    });
    assert.deepEqual([(await whole.readAs(Uint32Array))[0], (await ranged.readAs(Uint32Array)).indexOf(1)], [1, -1]);
    whole[Symbol.dispose]();
    assert.throws(
      () => gpu.submit((cmd) => cmd.bindPipeline(pipeline).pushDescriptors({ marked: whole })),
      misuse(/disposed/),
    );
  }));

Deno.test("an image that was pushed before is still refused while it is drawn to, and with a stray name", () =>
  withContext({}, (gpu) => {
    const usage = ImageUsage.COLOR_ATTACHMENT | ImageUsage.SAMPLED, sampler = gpu.createSampler();
    using image = target(gpu, "sampled", { usage }), other = target(gpu, "other");
    using pipeline = gpu.createGraphicsPipeline({ shader: model, colorFormats: [RGBA8], pushSet: 0 });
    using vertices = gpu.createBuffer({ size: 24, usage: BufferUsage.VERTEX_BUFFER });
    using cmd = gpu.queues.graphics.begin();
    cmd.beginRendering({ color: { image: other, clear: [0, 0, 0] } });
    cmd.bindPipeline(pipeline).pushConstants(new Float32Array(16));
    cmd.bindVertexBuffer(0, vertices);
    for (let round = 0; round < 3; round++) cmd.pushDescriptors({ image, sampler }), cmd.draw(3);
    assert.throws(() => cmd.pushDescriptors({ image, sampler, stray: image }), misuse(/stray/));
    cmd.endRendering();
    cmd.beginRendering({ color: { image } });
    assert.throws(() => cmd.pushDescriptors({ image, sampler }), misuse(/being drawn to/));
  }));

Deno.test("a pipeline that fitted one pass is held against the next, and against that of another recording", () =>
  withContext({}, (gpu) => {
    using fitting = target(gpu, "fitting"), other = target(gpu, "other", { format: Format.R8_UNORM });
    using pipeline = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] });
    using vertices = gpu.createBuffer({ size: 60, usage: BufferUsage.VERTEX_BUFFER });
    using first = gpu.queues.graphics.begin(), second = gpu.queues.graphics.begin();
    const draw = (cmd: CommandBuffer) => (cmd.bindPipeline(pipeline).bindVertexBuffer(0, vertices), cmd.draw(3));
    first.beginRendering({ color: { image: fitting } });
    second.beginRendering({ color: { image: other } });
    for (let round = 0; round < 2; round++) {
      draw(first);
      assert.throws(() => draw(second), misuse(/but rendering has/));
    }
    first.endRendering();
    first.beginRendering({ color: { image: other } });
    assert.throws(() => draw(first), misuse(/but rendering has/));
  }));

Deno.test("dynamic state that its pipeline cannot take is refused at the draw", () =>
  withContext({}, (gpu) => {
    using image = target(gpu, "target");
    using vertices = gpu.createBuffer({ size: 256, usage: BufferUsage.VERTEX_BUFFER });
    const refuses = (dynamicStates: DynamicState[], set: (cmd: CommandBuffer) => void, message: RegExp) => {
      using pipeline = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8], dynamicStates });
      using cmd = gpu.queues.graphics.begin();
      cmd.beginRendering({ color: { image } });
      cmd.bindPipeline(pipeline).bindVertexBuffer(0, vertices);
      set(cmd);
      assert.throws(() => cmd.draw(3), { message });
    };
    const { PRIMITIVE_TOPOLOGY, PRIMITIVE_RESTART_ENABLE, VERTEX_INPUT_BINDING_STRIDE } = DynamicState;
    refuses([PRIMITIVE_TOPOLOGY], (cmd) =>
      cmd.setPrimitiveTopology(PrimitiveTopology.LINE_LIST), /LINE_LIST.*TRIANGLE_LIST/s);
    refuses([PRIMITIVE_RESTART_ENABLE], (cmd) =>
      cmd.setPrimitiveRestartEnable(true), /primitiveTopologyListRestart/);
    refuses([VERTEX_INPUT_BINDING_STRIDE], (cmd) =>
      cmd.bindVertexBuffer(0, vertices, { stride: 21 }), /in steps of 4/);
    refuses([], (cmd) => cmd.bindVertexBuffer(0, vertices, { stride: 32 }), /strides fixed/);
  }));

Deno.test("a write to vertices waits for the draws of each pass that has read them", () =>
  withContext({}, async (gpu) => {
    using image = target(gpu, "target");
    using pipeline = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] });
    const create = () => gpu.createBuffer({ data: new Float32Array(15), usage: BufferUsage.VERTEX_BUFFER });
    using first = create(), later = create();
    // Synchronization validation is the judge.
    for (let submit = 0; submit < 2; submit++) {
      gpu.submit((cmd) => {
        for (let pass = 1; pass <= 2; pass++) {
          cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
          cmd.bindPipeline(pipeline);
          for (const vertices of [first, later, first, later]) cmd.bindVertexBuffer(0, vertices), cmd.draw(3);
          cmd.endRendering();
          cmd.fillBuffer(later, pass);
        }
      });
    }
    assert.deepEqual(await later.readAs(Uint32Array), new Uint32Array(15).fill(2));
  }));

Deno.test("a write to indices waits for the draws of each pass that has read them", () =>
  withContext({}, async (gpu) => {
    using image = target(gpu, "target");
    using pipeline = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] });
    using vertices = gpu.createBuffer({ data: new Float32Array(15), usage: BufferUsage.VERTEX_BUFFER });
    const create = () => gpu.createBuffer({ data: new Uint32Array(3), usage: BufferUsage.INDEX_BUFFER });
    using first = create(), later = create();
    gpu.submit((cmd) => {
      for (let pass = 1; pass <= 2; pass++) {
        cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
        cmd.bindPipeline(pipeline).bindVertexBuffer(0, vertices);
        for (const indices of [first, later, first]) cmd.bindIndexBuffer(indices, IndexType.UINT32), cmd.drawIndexed(3);
        cmd.endRendering();
        cmd.fillBuffer(later, pass);
      }
    });
    assert.deepEqual(await later.readAs(Uint32Array), Uint32Array.of(2, 2, 2));
  }));

Deno.test("a lone barrier that changes a layout for the host names a stage that later ones can follow", async () => {
  const stages: (bigint | undefined)[] = [];
  const intercept: Intercept = (name, call) =>
    name !== "vkCmdPipelineBarrier2" ? call : (cmd, info) => {
      const { imageMemoryBarriers } = reader.readAt("DependencyInfo", info as bigint) as DependencyInfo;
      stages.push((imageMemoryBarriers as { dstStageMask: bigint }[] | undefined)?.[0]?.dstStageMask);
      return call(cmd, info);
    };
  await withContext({ intercept }, (gpu) => {
    using image = target(gpu, "target");
    using cmd = gpu.queues.graphics.begin();
    for (const use of [Use.TRANSFER_DST, Use.HOST_READ]) cmd.barrier(image, use);
    assert.equal(stages.at(-1), PipelineStage2.HOST | PipelineStage2.ALL_COMMANDS);
  });
});
