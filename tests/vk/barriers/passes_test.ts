/** No barrier can go inside a pass, so one that a later draw needs comes before the pass, or interrupts it. */

import assert from "node:assert/strict";
import {
  AttachmentLoadOp,
  AttachmentStoreOp,
  type CommandBuffer,
  Format,
  type Image,
  ImageUsage,
  QueryType,
  Use,
} from "../../../mod.ts";
import sampling from "../../shaders/sampling.slang.ts";
import rectangle from "../../shaders/rectangle.slang.ts";
import { BLACK, BLUE, fill, GREEN, letters, misuse, rectangles, RED, RGBA8, target } from "../rectangles.ts";
import { COPIED, numbers, type Rig, rigTest } from "./rig.ts";

const begun = ({ log }: Rig) => log.names(/BeginRender/).length;

rigTest("a pass is left only for an image that the recording has used and not made ready", {}, async (rig) => {
  const { gpu, log } = rig, source = rig.buffer();
  const cases: Record<string, [passes: number, second: number, (cmd: CommandBuffer, picture: Image) => void]> = {
    untouched: [1, 1, () => {}],
    cleared: [2, 7, (cmd, picture) => cmd.clearImage(picture, [7, 0, 0, 0])],
    stored: [2, 8, (cmd, canvas) => rig.compute(cmd, "bufferToCanvas", { source, canvas }, { add: 8 })],
    "made ready": [1, 9, (cmd, picture) => {
      cmd.clearImage(picture, [9, 0, 0, 0]);
      cmd.barrier(picture, Use.FRAGMENT_SAMPLED);
    }],
  };
  for (const [name, [passes, second, prepare]] of Object.entries(cases)) {
    for (const subpasses of [undefined, [0, 0], [0, 1], [1, 1]]) {
      const [picture, out] = [rig.image([1, 2]), rig.image([5, 5, 5], { width: 3 })];
      gpu.submit((cmd) => cmd.barrier(picture, Use.TRANSFER_SRC));
      log.clear();
      gpu.submit((cmd) => {
        prepare(cmd, picture);
        if (!subpasses) cmd.beginRendering({ color: { image: out, clear: [0, 0, 0, 0] } });
        else cmd.beginRenderPass(rig.flow.pass(true), { attachments: { out } });
        if (subpasses?.[0] === 1) cmd.nextSubpass();
        rig.draw(cmd, 0, "passOn", undefined, { add: 3 }, subpasses?.[0]);
        if (subpasses?.[0] !== subpasses?.[1]) cmd.nextSubpass();
        rig.draw(cmd, 1, "showPicture", { picture }, {}, subpasses?.[1]);
        if (subpasses?.[1] === 0) cmd.nextSubpass();
        cmd[subpasses ? "endRenderPass" : "endRendering"]();
      });
      assert.deepEqual([begun(rig), await numbers(out)], [passes, [3, second, 0]], `${name}, ${subpasses}`);
    }
  }
});

rigTest("a later draw reads any buffer that was written, in the same pass", {}, async (rig) => {
  const [source, image] = [rig.buffer(), rig.image()];
  rig.log.clear();
  rig.gpu.submit((cmd) => {
    cmd.fillBuffer(source, 7);
    cmd.beginRendering({ color: { image, discard: true } });
    rig.draw(cmd, 0, "passOn", undefined, { add: 3 });
    rig.draw(cmd, 1, "showBuffer", { source });
    cmd.endRendering();
  });
  rig.log.assertOrdered("FillBuffer", COPIED, "BeginRendering", ["FRAGMENT_SHADER", "SHADER_STORAGE_READ"]);
  assert.deepEqual([begun(rig), await numbers(image)], [1, [3, 7]]);
});

/** Draws red near, then the green `source` farther off over all but the last quarter, then blue in between. */
function scene(rig: Rig, samples: number) {
  const { gpu } = rig, options = { samples, depthFormat: Format.D16_UNORM };
  const plain = rig.use(rectangles(gpu, options));
  const copy = rig.use(rectangles(gpu, { ...options, shader: [rectangle, sampling] }, "copy"));
  const source = rig.use(target(gpu, "source", { usage: ImageUsage.SAMPLED }));
  return {
    prepare: (cmd: CommandBuffer) => cmd.clearImage(source, GREEN),
    first: (cmd: CommandBuffer) => fill(cmd, plain, { to: 1, color: RED, depth: 0.2 }),
    second: (cmd: CommandBuffer) => fill(cmd, copy, { to: 3, depth: 0.6, descriptors: { source } }),
    third: (cmd: CommandBuffer) => fill(cmd, plain, { from: 2, to: 3, color: BLUE, depth: 0.4 }),
  };
}

rigTest("a pass that is taken up again keeps the samples and the depth that it was not to store", {}, async (rig) => {
  const { gpu, log } = rig, { prepare, first, second, third } = scene(rig, 4);
  using image = target(gpu, "samples", { samples: 4 }), resolve = target(gpu, "average");
  using depth = target(gpu, "depth", { samples: 4, format: Format.D16_UNORM });
  gpu.submit((cmd) => {
    prepare(cmd);
    cmd.beginRendering({ color: { image, clear: BLACK, resolve }, depth: { image: depth, clear: 1, store: false } });
    for (const draw of [first, second, third]) draw(cmd);
    cmd.endRendering();
  });
  assert.deepEqual([begun(rig), await letters(resolve)], [2, "rgb."]);
  // A software driver keeps what it need not store.
  const [{ colorAttachments: [color], depthAttachment }, resumed] = log.renderings;
  assert.deepEqual([color.storeOp, depthAttachment.storeOp], [AttachmentStoreOp.STORE, AttachmentStoreOp.STORE]);
  assert.equal(resumed.depthAttachment.loadOp, AttachmentLoadOp.LOAD);
});

rigTest("a pass cannot be left while a query counts, but can afterwards", {}, async (rig) => {
  const { gpu } = rig, { prepare, first, second, third } = scene(rig, 1);
  using image = target(gpu, "image"), depth = target(gpu, "depth", { format: Format.D16_UNORM });
  using pool = gpu.createQueryPool({ name: "visible", type: QueryType.OCCLUSION, count: 1 });
  gpu.submit((cmd) => {
    prepare(cmd);
    cmd.resetQueries(pool);
    cmd.beginRendering({ color: { image, clear: BLACK }, depth: { image: depth, clear: 1 } });
    cmd.beginQuery(pool, 0);
    first(cmd);
    assert.throws(() => second(cmd), misuse(/"source".*cannot leave its pass, as query 0 of .*"visible" counts/));
    cmd.endQuery(pool, 0);
    second(cmd);
    third(cmd);
    cmd.endRendering();
  });
  assert.equal(await letters(image), "rgb.");
});

rigTest("nor can a render pass that would resolve twice, and the refusal's cure works", {}, async (rig) => {
  const { gpu } = rig;
  using renderPass = gpu.createRenderPass({
    name: "smooth",
    attachments: { samples: { format: RGBA8, samples: 4, clear: BLACK }, out: { format: RGBA8 } },
    subpasses: [{ color: ["samples"], resolve: { samples: "out" } }, { color: ["out"] }],
  });
  using samples = target(gpu, "samples", { samples: 4 }), out = target(gpu, "out");
  using source = target(gpu, "source", { usage: ImageUsage.SAMPLED }), plain = rectangles(gpu, { renderPass });
  using copy = rectangles(gpu, { renderPass, subpass: 1, shader: [rectangle, sampling] }, "copy");
  for (const isReady of [false, true]) {
    gpu.submit((cmd) => {
      cmd.clearImage(source, GREEN);
      if (isReady) cmd.barrier(source, Use.FRAGMENT_SAMPLED);
      cmd.beginRenderPass(renderPass, { attachments: { samples, out } });
      fill(cmd, plain, { to: 2, color: RED });
      cmd.nextSubpass();
      const draw = () => fill(cmd, copy, { from: 1, to: 3, descriptors: { source } });
      if (isReady) draw();
      else assert.throws(draw, misuse(/"source".*"smooth" would resolve twice.*cmd\.barrier\(/));
      cmd.endRenderPass();
    });
    assert.equal(await letters(out), isReady ? "rgg." : "rr..");
  }
});
