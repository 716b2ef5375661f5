/** What a pass binds again is not checked or declared again, which must change no result and no refusal. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type CommandBuffer,
  DescriptorType,
  DynamicState,
  Filter,
  Format,
  type Image,
  IndexType,
  QueryType,
} from "../../../mod.ts";
import hello from "../../../shaders/hello.slang.ts";
import rectangle from "../../shaders/rectangle.slang.ts";
import sampling from "../../shaders/sampling.slang.ts";
import { channel, fill, misuse, RGBA8, target } from "../rectangles.ts";
import { NO_STEP } from "./flow.ts";
import { COPIED, numbers, type Rig, rigTest } from "./rig.ts";

type Give = (cmd: CommandBuffer, picture: Image) => void;

/** Opens a pass in which each picture has been drawn often enough to be stamped. `show` draws one to a pixel. */
function stamped(rig: Rig, isPushed: boolean, pictures: Image[]) {
  const { gpu, flow } = rig, pipeline = flow.graphics("plain", "showPicture", undefined, isPushed ? 0 : undefined);
  const setOf = (picture: Image) =>
    rig.use(gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { picture } }));
  const sets = new Map(isPushed ? [] : pictures.map((picture) => [picture, setOf(picture)]));
  const give: Give = (cmd, picture) =>
    isPushed ? cmd.pushDescriptors({ picture }) : cmd.bindDescriptorSet(0, sets.get(picture)!);
  const cmd = rig.use(gpu.queues.graphics.begin()), out = rig.image([0, 0, 0, 0], { width: 4 });
  const show = (picture: Image, x: number) => (give(cmd, picture), cmd.setScissor(x, 0, 1, 1), cmd.draw(3));
  const begin = () => {
    cmd.beginRendering({ color: { image: out } });
    cmd.bindPipeline(pipeline).pushConstants(NO_STEP);
    for (let round = 0; round < 3; round++) for (const picture of pictures) show(picture, 0);
  };
  begin();
  return { cmd, out, sets, give, show, begin };
}

for (const [way, isPushed] of [["a set", false], ["a push", true]] as const) {
  rigTest(
    `with ${way}, what is bound again reaches the shader, and a later pass sees later writes`,
    {},
    async (rig) => {
      const [one, two] = [rig.image([1, 1]), rig.image([2, 2])];
      const { cmd, out, show, begin } = stamped(rig, isPushed, [one, two]);
      show(one, 1);
      show(two, 2);
      cmd.endRendering();
      cmd.clearImage(one, [7, 0, 0, 0]);
      begin();
      show(one, 3);
      cmd.endRendering();
      rig.gpu.submit(cmd);
      assert.deepEqual(await numbers(out), [2, 1, 2, 7]);
    },
  );

  rigTest(`with ${way}, the last of what was bound again is what the next pass finds bound`, {}, async (rig) => {
    const [one, two] = [rig.image([1, 1]), rig.image([2, 2])];
    const { cmd, out, show } = stamped(rig, isPushed, [one, two]);
    show(two, 0);
    cmd.endRendering();
    cmd.clearImage(two, [7, 0, 0, 0]);
    cmd.beginRendering({ color: { image: out } });
    cmd.draw(3);
    cmd.endRendering();
    rig.log.keepFrom("ClearColorImage");
    rig.log.assertOrdered("ClearColorImage", COPIED, "BeginRendering", ["FRAGMENT_SHADER", "SHADER_SAMPLED_READ"]);
    rig.gpu.submit(cmd);
    assert.deepEqual(await numbers(out), [7, 7, 7, 7]);
  });

  rigTest(`with ${way}, an image is refused once it is disposed, also if a draw comes between`, {}, (rig) => {
    const [one, two] = [rig.image([1, 1]), rig.image([2, 2])];
    const { cmd, give, show } = stamped(rig, isPushed, [one, two]);
    two[Symbol.dispose]();
    assert.throws(() => give(cmd, two), misuse(/disposed/));
    for (let round = 0; round < 3; round++) show(one, 0);
    give(cmd, one);
    one[Symbol.dispose]();
    cmd.draw(3);
    assert.throws(() => give(cmd, one), misuse(/disposed/));
  });

  rigTest(`with ${way}, a draw that was refused is refused again`, {}, (rig) => {
    const [one, two] = [rig.image([1, 1]), rig.image([2, 2])];
    const { cmd, out, give, show } = stamped(rig, isPushed, [one, two]);
    const queries = rig.use(rig.gpu.createQueryPool({ type: QueryType.OCCLUSION, count: 1 }));
    give(cmd, one);
    cmd.endRendering();
    cmd.clearImage(two, [7, 0, 0, 0]);
    cmd.resetQueries(queries);
    cmd.beginRendering({ color: { image: out } });
    cmd.beginQuery(queries, 0);
    for (let round = 0; round < 3; round++) {
      show(one, 0);
      show(one, 0);
      assert.throws(() => show(two, 0), misuse(/cannot leave its pass/));
    }
  });

  rigTest(`with ${way}, what is bound again after a compute pipeline is for that pipeline`, {}, async (rig) => {
    const [one, result] = [rig.image([1, 1]), rig.buffer()];
    const { cmd, give, show } = stamped(rig, isPushed, [one]);
    const compute = rig.flow.compute("pictureToBuffer", !isPushed);
    cmd.bindPipeline(compute);
    cmd.draw(3);
    // That pipeline has the other kind of set, and also needs a buffer.
    assert.throws(() => give(cmd, one), misuse(isPushed ? /"result"/ : /does not fit/));
    assert.throws(() => show(one, 0), misuse(/"result"|does not fit/));
    cmd.endRendering();
    rig.compute(cmd, "pictureToBuffer", { picture: one, result });
    rig.gpu.submit(cmd);
    assert.deepEqual(await numbers(result), [1, 1]);
  });
}

rigTest("a set that is changed in a pass is bound anew, and earlier draws keep what it had", {}, async (rig) => {
  const [one, two, three] = [rig.image([1, 1]), rig.image([2, 2]), rig.image([3, 3])];
  const { cmd, out, sets, give, show } = stamped(rig, false, [one]);
  sets.get(one)!.update({ picture: two });
  show(one, 1);
  give(cmd, one);
  sets.get(one)!.update({ picture: three });
  cmd.setScissor(2, 0, 1, 1);
  cmd.draw(3);
  show(one, 3);
  cmd.endRendering();
  rig.gpu.submit(cmd);
  assert.deepEqual(await numbers(out), [1, 2, 2, 3]);
});

rigTest("a set is refused at another number, with offsets, and for as long as it has the attachment", {}, (rig) => {
  const one = rig.image([1, 1]), { cmd, out, sets, show } = stamped(rig, false, [one]), set = sets.get(one)!;
  assert.throws(() => cmd.bindDescriptorSet(1, set), misuse(/no descriptor set 1/));
  assert.throws(() => cmd.bindDescriptorSet(0, set, [0]), misuse(/takes 0 dynamic offsets/));
  sets.set(out, rig.use(rig.gpu.createDescriptorSet({ layout: set.layout, descriptors: { picture: out } })));
  for (let round = 0; round < 3; round++) {
    assert.throws(() => show(out, 0), misuse(/being drawn to/));
    show(one, 0);
  }
});

rigTest("a pipeline in place of another is checked for all in which it differs", {}, (rig) => {
  const { gpu } = rig, image = rig.use(target(gpu, "target"));
  const create = (options: object) =>
    rig.use(gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8], ...options }));
  const vertices = rig.use(gpu.createBuffer({ size: 60, usage: BufferUsage.VERTEX_BUFFER }));
  const plain = create({}), blended = create({ blend: "alpha" });
  const others = [
    [{ colorFormats: [Format.R8_UNORM] }, /but rendering has/],
    [{ depthFormat: Format.D16_UNORM }, /but rendering has/],
    [{ dynamicStates: [DynamicState.CULL_MODE] }, /setCullMode/],
    [{ vertexBuffers: [{ attributes: ["position", "color"], stride: 40 }] }, /reads 3 vertices.*holds 2/],
    [{ vertexBuffers: [{ attributes: ["position"] }, { attributes: ["color"] }] }, /needs vertex buffer 1/],
  ] as const;
  using cmd = gpu.queues.graphics.begin();
  cmd.beginRendering({ color: { image } });
  cmd.bindVertexBuffer(0, vertices);
  for (const [options, message] of others) {
    for (const pipeline of [plain, blended, plain]) cmd.bindPipeline(pipeline).draw(3);
    assert.throws(() => cmd.bindPipeline(create(options)).draw(3), misuse(message));
  }
});

rigTest("vertices that take the place of others are counted, also after indexed draws", {}, (rig) => {
  const { gpu } = rig, image = rig.use(target(gpu, "target"));
  const usage = BufferUsage.VERTEX_BUFFER | BufferUsage.INDEX_BUFFER;
  const [three, two] = [60, 40].map((size) => rig.use(gpu.createBuffer({ data: new Uint8Array(size), usage })));
  const pipeline = rig.use(gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] }));
  for (const barriers of ["auto", "manual"] as const) {
    using cmd = gpu.queues.graphics.begin({ barriers });
    cmd.beginRendering({ color: { image } });
    cmd.bindPipeline(pipeline).bindIndexBuffer(three, IndexType.UINT16);
    for (let round = 0; round < 3; round++) {
      cmd.bindVertexBuffer(0, three);
      cmd.draw(3);
      cmd.bindVertexBuffer(0, two);
      cmd.drawIndexed(3);
      assert.throws(() => cmd.draw(3), misuse(/reads 3 vertices.*holds 2/));
    }
  }
});

rigTest(
  "an image that is pushed with several samplers, and to several pipelines, gets each its own",
  {},
  async (rig) => {
    const { gpu } = rig,
      out = rig.use(target(gpu, "target")),
      data = [Uint8Array.of(1, 0, 0, 0, 1, 0, 0, 0), Uint8Array.of(2, 0, 0, 0)];
    const image = rig.use(gpu.createImage({ width: 2, height: 1, format: Format.R8G8B8A8_UINT, data }));
    const [fine, coarse] = [0, 1].map((minLod) => gpu.createSampler({ filter: Filter.NEAREST, minLod }));
    const options = {
      shader: [rectangle, sampling],
      entryPoints: ["sampleIntegers"],
      colorFormats: [RGBA8],
      pushSet: 0,
    };
    const bindings = [{ name: "integers", binding: 1, type: DescriptorType.COMBINED_IMAGE_SAMPLER }];
    const pipelines = [bindings, [{ ...bindings[0], aliases: ["other"] }]].map((bindings) =>
      rig.use(
        gpu.createGraphicsPipeline({
          ...options,
          setLayouts: [gpu.createDescriptorSetLayout({ bindings, push: true })],
        }),
      )
    );
    const integers = { image, sampler: fine };
    gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image: out, clear: [0, 0, 0, 0] } });
      for (const pipeline of [...pipelines, ...pipelines]) {
        for (const [from, sampler] of [fine, coarse, coarse, fine].entries()) {
          integers.sampler = sampler;
          fill(cmd, pipeline, { from, to: from + 1, descriptors: { integers } });
        }
      }
      cmd.endRendering();
    });
    assert.deepEqual(await channel(out, 0), [1, 2, 2, 1]);
  },
);
