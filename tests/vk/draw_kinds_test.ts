/** Mesh draws, multiview, and rendering with no attachment. */

import assert from "node:assert/strict";
import { BufferUsage, type CommandBuffer, type GraphicsPipeline } from "../../mod.ts";
import rectangle from "../shaders/rectangle.slang.ts";
import stripes from "../shaders/stripes.slang.ts";
import tally from "../shaders/tally.slang.ts";
import views from "../shaders/views.slang.ts";
import { capabilities, gpuTest } from "../support/gpu.ts";
import { fill, letters, misuse, rectangles, RGBA8, target } from "./rectangles.ts";

const meshes = {
  needs: [capabilities("taskShader", "meshShader")],
  shaders: [stripes],
  required: ["multiDrawIndirect", "drawIndirectCount"] as const,
};

gpuTest("mesh shaders draw directly, indirectly, and after a task shader", meshes, async (gpu) => {
  const create = (entryPoints: object) =>
    gpu.createGraphicsPipeline({ shader: stripes, entryPoints, colorFormats: [RGBA8] });
  using direct = create({ mesh: "direct", fragment: "red" });
  using tasked = create({ task: "pick", mesh: "picked", fragment: "red" });
  using image = target(gpu, "stripes");
  const picture = async (pipeline: GraphicsPipeline, draw: (cmd: CommandBuffer) => void, before?: typeof draw) => {
    gpu.submit((cmd) => {
      before?.(cmd);
      cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
      cmd.bindPipeline(pipeline);
      draw(cmd);
      cmd.endRendering();
    });
    return await letters(image);
  };
  assert.equal(await picture(direct, (cmd) => cmd.drawMeshTasks(3)), "rrr.");
  assert.equal(await picture(direct, (cmd) => cmd.drawMeshTasks(1, 2)), "r.r.");
  assert.equal(await picture(tasked, (cmd) => (cmd.pushConstants({ mask: 0b1010 }), cmd.drawMeshTasks(1))), ".r.r");

  // Two commands and their count, which the same recording writes.
  using buffer = gpu.createBuffer({ size: 28, usage: BufferUsage.INDIRECT_BUFFER });
  const indirect = (options: object, count = 0) =>
    picture(
      direct,
      (cmd) => cmd.drawMeshTasksIndirect(buffer, options),
      (cmd) => cmd.updateBuffer(buffer, Uint32Array.of(2, 1, 1, 1, 2, 1, count)),
    );
  const countBuffer = { buffer, offset: 24 };
  assert.equal(await indirect({}), "rr..");
  assert.equal(await indirect({ count: 2 }), "rrr.");
  assert.equal(await indirect({ count: 2, countBuffer }, 1), "rr..");

  using vertices = rectangles(gpu);
  await assert.rejects(indirect({ count: 3 }), misuse(/Cannot read 36 bytes of commands/));
  await assert.rejects(picture(direct, (cmd) => cmd.draw(3)), misuse(/needs a vertex shader.* drawMeshTasks/));
  await assert.rejects(picture(vertices, (cmd) => cmd.drawMeshTasks(1)), misuse(/needs a mesh shader/));
  await assert.rejects(picture(direct, (cmd) => cmd.drawMeshTasks(2 ** 31)), misuse(/maxMeshWorkGroupCount/));
  assert.throws(
    () => gpu.createGraphicsPipeline({ shader: [rectangle, stripes], entryPoints: ["direct", "red"] }),
    misuse(/cannot run together/),
  );
});

gpuTest("mesh draws and multiview name the feature that is off", (gpu) => {
  const lacks = (message: RegExp) => ({ name: "UnsupportedError", message });
  using image = target(gpu, "layers", { layers: 2 });
  using cmd = gpu.queues.graphics.begin();
  assert.throws(() => gpu.createGraphicsPipeline({ shader: stripes, entryPoints: ["direct"] }), lacks(/mesh/));
  assert.throws(() => rectangles(gpu, { viewMask: 3 }), lacks(/multiview/));
  assert.throws(() => cmd.beginRendering({ color: { image }, viewMask: 3 }), lacks(/multiview/));
  assert.throws(() => cmd.drawMeshTasks(1), lacks(/meshShader/));
});

gpuTest(
  "one draw goes to each layer of a view mask, and other layers keep their pixels",
  { shaders: [views] },
  async (gpu) => {
    const viewMask = 0b101, entryPoints = { vertex: "vertexMain", fragment: "byView" };
    using pipeline = gpu.createGraphicsPipeline({
      shader: [rectangle, views],
      entryPoints,
      colorFormats: [RGBA8],
      viewMask,
    });
    using image = target(gpu, "eyes", { layers: 3 });
    const render = (viewMask: number) =>
      gpu.submit((cmd) => {
        cmd.clearImage(image, [0, 1, 0, 1]);
        cmd.beginRendering({ color: { image, clear: [0, 0, 0] }, viewMask });
        fill(cmd, pipeline, { to: 2 });
        cmd.endRendering();
      });
    render(viewMask);
    assert.equal(await letters(image), "rr.." + "gggg" + "bb..");
    assert.throws(() => render(0b11), misuse(/viewMask 5.* viewMask 3/));
    assert.throws(() => render(0b1000), misuse(/reaches 4 layers/));
  },
);

const stores = { needs: [capabilities("fragmentStoresAndAtomics")], shaders: [tally] };

gpuTest("rendering with no attachment runs the fragments of its area", stores, async (gpu) => {
  using pipeline = gpu.createGraphicsPipeline({ shader: [rectangle, tally], entryPoints: ["tally"] });
  using counts = gpu.createBuffer({ size: 32, usage: BufferUsage.STORAGE_BUFFER });
  gpu.submit((cmd) => {
    cmd.fillBuffer(counts, 10);
    cmd.beginRendering({ area: { x: 2, y: 0, width: 4, height: 3 } });
    fill(cmd, pipeline, { descriptors: { counts } });
    fill(cmd, pipeline, { to: 1 });
    cmd.endRendering();
  });
  assert.deepEqual([...await counts.readAs(Uint32Array)], [10, 10, 16, 13, 13, 13, 10, 10]);
  assert.throws(() => gpu.submit((cmd) => cmd.beginRendering({})), misuse(/or else an `area`/));
});
