/** What descriptors need of barriers, and which sets count as bound. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type CommandBuffer,
  DescriptorType,
  Format,
  type Pipeline,
  ShaderStage,
  Use,
} from "../../../mod.ts";
import flow from "../../shaders/flow.slang.ts";
import gather from "../../shaders/gather.slang.ts";
import { capabilities } from "../../support/gpu.ts";
import { misuse } from "../rectangles.ts";
import { FORMAT, NO_STEP } from "./flow.ts";
import { COPIED, numbers, type Rig, rigTest } from "./rig.ts";

for (const barriers of ["auto", "manual"] as const) {
  rigTest(`a use that ends in _READ or _WRITE covers sampling: ${barriers}`, { barriers }, async (rig) => {
    const { gpu, log } = rig, picture = rig.image(), image = rig.image(), result = rig.buffer();
    const cleared = (cmd: CommandBuffer, value: number, use: Use) => {
      cmd.barrier(picture, Use.TRANSFER_DST);
      cmd.clearImage(picture, [value, 0, 0, 0]);
      cmd.barrier(picture, use);
    };
    for (const [value, use] of [Use.COMPUTE_READ, Use.COMPUTE_WRITE, Use.ANY_READ].entries()) {
      log.clear();
      gpu.submit((cmd) => {
        cleared(cmd, value, use);
        cmd.barrier(result, Use.COMPUTE_WRITE);
        rig.compute(cmd, "pictureToBuffer", { picture, result }, { add: 1 });
      });
      log.assertOrdered("ClearColorImage", COPIED, "Dispatch", ["COMPUTE_SHADER", "SHADER_SAMPLED_READ"]);
      assert.deepEqual(await numbers(result), [value + 1, value + 1]);
    }
    for (const [value, use] of [Use.FRAGMENT_READ, Use.ANY_WRITE].entries()) {
      log.clear();
      gpu.submit((cmd) => {
        cleared(cmd, value, use);
        cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
        rig.draw(cmd, 1, "showPicture", { picture }, { add: 5 });
        cmd.endRendering();
      });
      log.assertOrdered("ClearColorImage", COPIED, "Draw", ["FRAGMENT_SHADER", "SHADER_SAMPLED_READ"]);
      assert.deepEqual(await numbers(image), [0, value + 5]);
    }

    // A uniform texel buffer is sampled too.
    const { pipeline, results, first, second, texels } = gathering(rig);
    log.clear();
    gpu.submit((cmd) => {
      cmd.barrier(texels, Use.TRANSFER_DST);
      cmd.copyBuffer(cmd.transient(new Float32Array([8, 9])), texels);
      cmd.barrier(texels, Use.COMPUTE_READ);
      cmd.barrier(results, Use.COMPUTE_WRITE);
      cmd.bindPipeline(pipeline());
      cmd.pushDescriptors(first(1), 0);
      cmd.pushDescriptors(second, 1);
      cmd.dispatch(1);
    });
    log.assertOrdered("CopyBuffer", COPIED, "Dispatch", ["COMPUTE_SHADER", "SHADER_SAMPLED_READ"]);
    assert.equal(new Float32Array(await results.read())[4], 9);
  });
}

/** For gather.slang, which has two sets. Its fifth result is the texel that is picked, of 6 and 7. */
function gathering(rig: Rig) {
  const { gpu } = rig, results = rig.buffer([0, 0, 0, 0, 0]);
  const texels = rig.buffer([], { data: new Float32Array([6, 7]), usage: BufferUsage.UNIFORM_TEXEL_BUFFER });
  return {
    results,
    texels,
    first: (pick: number) => ({ options: rig.buffer([0, 0, 0, pick], { usage: BufferUsage.UNIFORM_BUFFER }), results }),
    second: {
      pictures: [rig.image([0, 0], { format: Format.R8G8B8A8_UNORM })],
      texels: { buffer: texels, format: Format.R32_SFLOAT },
    },
    pipeline: (options = {}): Pipeline =>
      rig.use(gpu.createComputePipeline({ shader: gather, pushSet: 0, ...options })),
  };
}

rigTest("a set counts as bound exactly as long as Vulkan keeps it", {}, async (rig) => {
  const { gpu } = rig, { pipeline, results, first, second } = gathering(rig), plain = pipeline();
  const set = rig.use(gpu.createDescriptorSet({ layout: plain.setLayouts[1], descriptors: second }));
  const wider = rig.use(gpu.createDescriptorSetLayout({
    push: true,
    bindings: [
      { name: "options", binding: 0, type: DescriptorType.UNIFORM_BUFFER },
      { name: "results", binding: 1, type: DescriptorType.STORAGE_BUFFER },
      { name: "spare", binding: 2, type: DescriptorType.STORAGE_BUFFER },
    ],
  }));
  const others: Record<string, [Pipeline, object]> = {
    "a lower set with more bindings": [pipeline({ setLayouts: [wider, plain.setLayouts[1]] }), { spare: rig.buffer() }],
    "other push constants": [pipeline({ pushConstantRanges: [{ stageFlags: ShaderStage.COMPUTE, size: 4 }] }), {}],
  };
  const picked = async () => new Float32Array(await results.read())[4];
  for (
    const give of [
      (cmd: CommandBuffer) => cmd.bindDescriptorSet(1, set),
      (cmd: CommandBuffer) => cmd.pushDescriptors(second, 1),
    ]
  ) {
    const start = (cmd: CommandBuffer) => {
      cmd.bindPipeline(plain).pushDescriptors(first(0));
      give(cmd);
      cmd.dispatch(1);
    };
    const refuses = (cmd: CommandBuffer, why: string) => {
      assert.throws(() => cmd.dispatch(1), misuse(/needs binding "pictures" in set 1/), why);
      give(cmd);
      cmd.dispatch(1);
    };
    for (const [why, [other, more]] of Object.entries(others)) {
      gpu.submit((cmd) => {
        start(cmd);
        cmd.bindPipeline(other).pushDescriptors({ ...first(1), ...more });
        refuses(cmd, why);
      });
      assert.equal(await picked(), 7, why);

      // Going back to the first pipeline does not bring back what was lost meanwhile.
      gpu.submit((cmd) => {
        start(cmd);
        cmd.bindPipeline(other).pushDescriptors({ ...first(0), ...more });
        cmd.bindPipeline(plain).pushDescriptors(first(1));
        refuses(cmd, `${why}, and back`);
      });
      assert.equal(await picked(), 7, why);

      // Binding a pipeline alone disturbs nothing.
      gpu.submit((cmd) => {
        start(cmd);
        cmd.bindPipeline(other);
        cmd.bindPipeline(plain).pushDescriptors(first(1));
        cmd.dispatch(1);
      });
      assert.equal(await picked(), 7, why);
    }
    gpu.submit((cmd) => {
      start(cmd);
      cmd.bindPipeline(pipeline({ constants: { bias: 1 } })).pushDescriptors(first(1));
      cmd.dispatch(1);
    });
    assert.equal(await picked(), 7, "pipelines that are laid out alike");
  }
});

rigTest("sampling the attachment that is being drawn is refused, and the pass goes on", {}, async (rig) => {
  const { gpu } = rig, image = rig.image([1, 2], { name: "scene", mipLevels: 2 }), other = rig.image([7, 8]);
  const [top, below] = [0, 1].map((mipLevel) => image.view({ mipLevel, mipLevels: 1 }));
  const refusal = misuse(/"scene" is not ready for binding "picture": it is being drawn to/);
  image.write(new Uint32Array([30]), { mipLevel: 1 });
  for (const subpass of [undefined, 0]) {
    for (const picture of [image, top]) {
      gpu.submit((cmd) => {
        const draw = (x: number, name: string, descriptors?: object, add = 0) =>
          rig.draw(cmd, x, name, descriptors, { add }, subpass);
        // A descriptor from before the pass is found out by the draw.
        cmd.bindPipeline(rig.flow.graphics("plain", "showPicture", subpass)).pushDescriptors({ picture });
        if (subpass === undefined) cmd.beginRendering({ color: { image: top } });
        else cmd.beginRenderPass(rig.flow.pass(false), { attachments: { out: top } });
        assert.throws(() => draw(0, "showPicture"), refusal);
        assert.throws(() => draw(0, "showPicture", { picture }), refusal);
        draw(0, "showPicture", { picture: other });
        assert.throws(() => draw(1, "showPicture", { picture }), refusal);
        draw(1, "showPicture", { picture: below }, 1);
        if (subpass === undefined) return cmd.endRendering();
        cmd.nextSubpass();
        cmd.endRenderPass();
      });
      assert.deepEqual(await numbers(image), [7, 31]);
      image.write(new Uint32Array([1, 2]));
    }
  }
});

rigTest("so is a set that holds the attachment", {}, async (rig) => {
  const image = rig.image([1, 2], { name: "scene" }), pipeline = rig.flow.graphics("plain", "showPicture");
  using set = rig.gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { picture: image } });
  rig.gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image } });
    cmd.bindPipeline(pipeline).bindDescriptorSet(0, set);
    assert.throws(() => rig.draw(cmd, 0, "showPicture"), misuse(/"scene".*being drawn to/));
    rig.draw(cmd, 1, "passOn", undefined, { add: 7 });
    cmd.endRendering();
  });
  assert.deepEqual(await numbers(image), [1, 7]);
});

rigTest("a long array may hold the attachment, if draws pass it by", {
  needs: [capabilities("descriptorBindingPartiallyBound")],
}, async (rig) => {
  const pictures = [rig.image([1, 2]), rig.image([7, 8])];
  const { binding, type } = rig.flow.graphics("plain", "showArray").setLayouts[0].bindings.find(({ name }) =>
    name === "pictures"
  )!;
  using layout = rig.gpu.createDescriptorSetLayout({ bindings: [{ name: "pictures", binding, type, count: 17 }] });
  using set = rig.gpu.createDescriptorSet({ layout, descriptors: { pictures } });
  const entryPoints = { vertex: "plain", fragment: "showArray" };
  using pipeline = rig.gpu.createGraphicsPipeline({
    shader: flow,
    entryPoints,
    colorFormats: [FORMAT],
    setLayouts: [layout],
  });
  rig.gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline).bindDescriptorSet(0, set);
    for (const pick of [1, 0]) {
      cmd.beginRendering({ color: { image: pictures[1 - pick] } });
      cmd.pushConstants({ ...NO_STEP, pick, add: 10 });
      cmd.setScissor(0, 0, 1, 1);
      cmd.draw(3);
      cmd.endRendering();
    }
  });
  assert.deepEqual(await Promise.all(pictures.map(numbers)), [[17, 2], [27, 8]]);
});
