import assert from "node:assert/strict";
import {
  Access2,
  BufferUsage,
  type CommandBuffer,
  defineApplication,
  Format,
  type Image,
  IndexType,
  type Intercept,
  PipelineStage2,
  QueryControl,
  QueryType,
  Use,
} from "../../mod.ts";
import { offsetsOf } from "../../vk/raw/fixed_struct.ts";
import { assertNear, gpuTest, pixelAt, render } from "../support/gpu.ts";
import {
  bind,
  BLACK,
  BLUE,
  channel,
  fill,
  GREEN,
  letters,
  misuse,
  rectangles,
  RED,
  RGBA8,
  target,
} from "./rectangles.ts";

const D16 = Format.D16_UNORM;

gpuTest("an area bounds the clear and sets the viewport, and the scissor cuts a draw", async (gpu) => {
  using image = target(gpu, "image", { height: 3 }), pipeline = rectangles(gpu);
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: BLACK } });
    cmd.endRendering();
    cmd.beginRendering({ color: { image, clear: GREEN }, area: { x: 2, y: 1, width: 2, height: 2 } });
    fill(cmd, pipeline, { to: 2, color: RED });
    cmd.endRendering();
    cmd.beginRendering({ color: { image } });
    cmd.setScissor(0, 0, 3, 1);
    fill(cmd, pipeline, { from: 1, color: BLUE });
    cmd.endRendering();
  });
  assert.equal(await letters(image), ".bb." + "..rg" + "..rg");
});

gpuTest("rendering to one mip level or layer leaves the others as they are", async (gpu) => {
  using image = target(gpu, "image", { mipLevels: 2, layers: 3 }), pipeline = rectangles(gpu);
  gpu.submit((cmd) => {
    for (const [mipLevel, clear] of [BLACK, BLUE].entries()) {
      cmd.beginRendering({ color: { image: image.view({ mipLevel, mipLevels: 1 }), clear } });
      cmd.endRendering();
    }
    cmd.beginRendering({ color: { image: image.view({ mipLevel: 1, layer: 1, layers: 1 }), clear: GREEN } });
    fill(cmd, pipeline, { to: 2, color: RED });
    cmd.endRendering();
  });
  assert.equal(await letters(image), ".".repeat(12));
  assert.equal(await letters(image, { mipLevel: 1 }), "bb" + "rg" + "bb");
});

gpuTest("integer formats are cleared and drawn as integers", async (gpu) => {
  const format = Format.R32G32B32A32_UINT;
  using unsigned = target(gpu, "unsigned", { format, width: 2 });
  using signed = target(gpu, "signed", { format: Format.R16_SINT });
  using pipeline = rectangles(gpu, { colorFormats: [format] }, "integer");
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image: unsigned, clear: [0xffffffff, 2 ** 24 + 1, 0] } });
    fill(cmd, pipeline, { to: 2, color: [5, 6, 7, 8] });
    cmd.endRendering();
    cmd.beginRendering({ color: { image: signed, clear: [-300, 0, 0] } });
    cmd.endRendering();
  });
  assert.deepEqual([...new Uint32Array(await unsigned.read())], [5, 6, 7, 8, 0xffffffff, 2 ** 24 + 1, 0, 1]);
  assert.deepEqual([...new Int16Array(await signed.read())], [-300, -300, -300, -300]);
});

gpuTest("each output of a shader goes to its own attachment", async (gpu) => {
  const colorFormats = [RGBA8, Format.R32G32B32A32_SFLOAT];
  using one = target(gpu, "one"), other = target(gpu, "other", { format: colorFormats[1] });
  using pipeline = rectangles(gpu, { colorFormats }, "pair");
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: [{ image: one, discard: true }, { image: other, discard: true }] });
    fill(cmd, pipeline, { color: [1, 0, -2, 3] });
    cmd.endRendering();
  });
  assert.equal(await letters(one), "rrrr");
  assert.deepEqual([...new Float32Array(await other.read(), 0, 4)], [3, -2, 0, 1]);
});

gpuTest("a resolve averages colours, and takes sample 0 of depths and integers", async (gpu) => {
  using images = new DisposableStack();
  const [color, depth, integer] = [RGBA8, D16, Format.R8G8B8A8_UINT].map((format) => ({
    image: images.use(target(gpu, "samples", { format, samples: 4 })),
    resolve: images.use(target(gpu, "resolved", { format })),
  }));
  using pipeline = rectangles(gpu, { samples: 4, depthFormat: D16 });
  using counter = rectangles(gpu, { samples: 4, colorFormats: [integer.image.format] }, "integer");
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { ...color, clear: BLACK }, depth: { ...depth, clear: 1 } });
    fill(cmd, pipeline, { from: 0.75, to: 2.75, depth: 0.2 });
    cmd.endRendering();
    cmd.beginRendering({ color: { ...integer, clear: [0, 0, 0] } });
    fill(cmd, counter, { from: 0.75, to: 2.75, color: [200, 0, 0, 0] });
    cmd.endRendering();
  });
  // Across a pixel, the standard samples lie at 3/8 (sample 0), 7/8, 1/8 and 5/8.
  assertNear(await channel(color.resolve, 0), [255 / 4, 255, 255 * 3 / 4, 0], 1);
  assertNear(new Uint16Array(await depth.resolve.read()), [65535, 13107, 13107, 65535], 1);
  assert.deepEqual(await channel(integer.resolve, 0), [0, 200, 200, 0]);
});

gpuTest("indirect draws take their arguments, and their number, from buffers", {
  required: ["multiDrawIndirect", "drawIndirectCount", "occlusionQueryPrecise"],
}, async (gpu) => {
  const buffer = (usage: BufferUsage, ...words: number[]) => gpu.createBuffer({ data: Uint32Array.from(words), usage });
  using draws = buffer(BufferUsage.INDIRECT_BUFFER, 6, 1, 0, 0, 6, 2, 0, 0, 6, 4, 0, 0);
  using indexed = buffer(BufferUsage.INDIRECT_BUFFER, 6, 5, 1, 0, 0), two = buffer(BufferUsage.INDIRECT_BUFFER, 2);
  using indices = buffer(BufferUsage.INDEX_BUFFER, 0, 0, 1, 2, 3, 4, 5);
  using image = target(gpu, "image"), pipeline = rectangles(gpu);
  using queries = gpu.createQueryPool({ type: QueryType.OCCLUSION, count: 5 });
  await gpu.submit((cmd) => {
    cmd.resetQueries(queries);
    cmd.beginRendering({ color: { image, clear: BLACK } });
    bind(cmd, pipeline);
    cmd.bindIndexBuffer(indices, IndexType.UINT32);
    [
      () => cmd.drawIndirect({ buffer: draws, offset: 16 }),
      () => cmd.drawIndirect(draws, { count: 3 }),
      () => cmd.drawIndirect(draws, { count: 2, stride: 32 }),
      () => cmd.drawIndirect(draws, { count: 3, countBuffer: two }),
      () => cmd.drawIndexedIndirect(indexed),
    ].forEach((draw, query) => {
      cmd.beginQuery(queries, query, QueryControl.PRECISE);
      draw();
      assert.throws(() => cmd.endRendering(), misuse(/Call endQuery/));
      cmd.endQuery(queries, query);
    });
    cmd.endRendering();
  });
  // Each instance covers the four pixels once.
  assert.deepEqual([...queries.results()!], [2n, 7n, 5n, 3n, 5n].map((instances) => instances * 4n));
});

gpuTest("an attachment that does not fit is refused, and leaves the others as they were", async (gpu) => {
  using image = target(gpu, "image"), depth = target(gpu, "depth", { format: D16 });
  using many = target(gpu, "many", { samples: 4 }), levels = target(gpu, "levels", { mipLevels: 2 });
  using small = target(gpu, "small", { width: 2 }), layers = target(gpu, "layers", { layers: 2 });
  using sampled = gpu.createImage({ name: "sampled", width: 4, height: 1, format: RGBA8 });
  using volume = target(gpu, "volume", { depth: 2 }), pipeline = rectangles(gpu, { depthFormat: D16 });
  const color = { image, clear: RED };
  const cases: [Parameters<CommandBuffer["beginRendering"]>[0], RegExp][] = [
    [{}, /needs a depth attachment/],
    [{ color: [color, { image: depth }] }, /"depth" is D16_UNORM. Give it as depth/],
    [{ depth: { image } }, /"image" .* Give it as color/],
    [{ color: [color, { image: many }] }, /"many" has other samples/],
    [{ color: [color, { image: levels }] }, /"levels" has several mip levels/],
    [{ color: [color, { image: small }] }, /"small", which is 2x1/],
    [{ color: [color, { image: sampled }] }, /"sampled".*COLOR_ATTACHMENT/],
    [{ color: [{ image: layers }, color] }, /"image" has 1 layer/],
    [{ color: { image: volume } }, /"volume" is a 3D image/],
    [{ color: { image, resolve: layers } }, /Cannot resolve Image "image"/],
    [{ color, depth: { image: depth, clear: 2 } }, /"depth" is cleared to a depth from 0 to 1/],
    [{ color, depth: { image: depth, clear: BLACK } }, /"depth" is cleared to a depth/],
    [{ color, area: { x: 3, y: 0, width: 2, height: 1 } }, /Cannot render 2x1 at \(3, 0\)/],
    [{ color, area: { x: 0.5, y: 0, width: 2, height: 1 } }, /Cannot render/],
  ];
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: GREEN } });
    assert.throws(() => fill(cmd, pipeline), misuse(/depth D16_UNORM .* depth none/));
    cmd.endRendering();
    cmd.barrier(image, Use.TRANSFER_SRC);
    for (const [options, message] of cases) assert.throws(() => cmd.beginRendering(options), misuse(message));
    // With manual barriers, a copy is refused unless the image is still ready for it.
    cmd.copyImageToBuffer(image, cmd.transient(16));
  }, { barriers: "manual" });
  assert.equal(await letters(image), "gggg");
});

// A software driver runs frames one after another, and validation may miss a hazard between submits. So this reads the
// barriers that reach the driver.
for (const way of ["dynamic rendering", "a render pass"]) {
  Deno.test(`with ${way}, frames in flight that share a depth image wait for the last one's writes`, async () => {
    const [DEPENDENCY, BARRIER] = [offsetsOf("DependencyInfo"), offsetsOf("ImageMemoryBarrier2")];
    const viewAt = (address: bigint) => new Deno.UnsafePointerView(Deno.UnsafePointer.create(address)!);
    const depths = new Set<Image>(), barriers: bigint[][] = [];
    const intercept: Intercept = (name, call) =>
      name !== "vkCmdPipelineBarrier2" ? call : (commands, address) => {
        const dependency = viewAt(address as bigint);
        if (dependency.getUint32(DEPENDENCY.imageMemoryBarrierCount) > 0) {
          const barrier = viewAt(dependency.getBigUint64(DEPENDENCY.imageMemoryBarriers));
          const [image, ...masks] = (["image", "srcStageMask", "srcAccessMask", "dstStageMask"] as const)
            .map((field) => barrier.getBigUint64(BARRIER[field]));
          if ([...depths].some(({ handle }) => handle === image)) barriers.push(masks);
        }
        return call(commands, address);
      };

    const application = defineApplication({
      name: way,
      setup({ gpu }) {
        const renderPass = way === "dynamic rendering" ? undefined : gpu.createRenderPass({
          attachments: { image: { format: RGBA8, clear: BLACK }, depth: { format: D16, clear: 1, store: false } },
          subpasses: [{ color: ["image"], depth: "depth" }],
        });
        const pipeline = rectangles(gpu, renderPass ? { renderPass } : { depthFormat: D16 });
        return {
          draw(frame) {
            const { cmd, image, index } = frame, depth = frame.attachment({ name: "depth", format: D16 });
            depths.add(depth);
            if (renderPass) cmd.beginRenderPass(renderPass, { attachments: { image, depth } });
            else {cmd.beginRendering({
                color: { image, clear: BLACK },
                depth: { image: depth, clear: 1, store: false },
              });}
            // Each frame is farther than the last, so a depth that was left over would hide it.
            fill(cmd, pipeline, { depth: index / 10, color: [index / 5, 0, 0, 1] });
            if (renderPass) cmd.endRenderPass();
            else cmd.endRendering();
          },
        };
      },
    });
    const pixels = await render(application, {
      width: 4,
      height: 1,
      frames: 6,
      framesInFlight: 3,
      context: { intercept },
    });
    assert.deepEqual(pixelAt(pixels, 0, 0), [255, 0, 0]);
    assert.deepEqual([depths.size, barriers.length], [1, 6]);
    const tests = PipelineStage2.EARLY_FRAGMENT_TESTS | PipelineStage2.LATE_FRAGMENT_TESTS;
    for (const masks of barriers.slice(1)) {
      assert.deepEqual(masks, [tests, Access2.DEPTH_STENCIL_ATTACHMENT_WRITE, tests]);
    }
  });
}
