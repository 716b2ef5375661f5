/** Mip levels, layers and slices that are used apart from the rest of their image. */

import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { type Context, Format, type Image, ImageCreate, ImageUsage, ImageViewType, Use } from "../../mod.ts";
import rectangle from "../shaders/rectangle.slang.ts";
import sampling from "../shaders/sampling.slang.ts";
import { assertNear, gpuTest, withContext } from "../support/gpu.ts";
import { DISCRETE, simulate } from "../support/hardware/mod.ts";
import { bind, BLUE, channel, fill, GREEN, letters, misuse, rectangles, RED, RGBA8, target } from "./rectangles.ts";

const DRAWN_AND_SAMPLED = ImageUsage.COLOR_ATTACHMENT | ImageUsage.SAMPLED;
const level = (image: Image, mipLevel: number) => image.view({ mipLevel, mipLevels: 1 });
const reds = (...values: number[]) => Uint8Array.from(values.flatMap((red) => [red, 0, 0, 255]));
const sampler = (gpu: Context, fragment: string, options = {}) =>
  rectangles(gpu, { shader: [rectangle, sampling], ...options }, fragment);

for (const way of ["pushed descriptors", "sets that last"]) {
  gpuTest(`each mip level is drawn from the one above it, with ${way}`, async (gpu) => {
    using image = target(gpu, "chain", { mipLevels: 3, usage: DRAWN_AND_SAMPLED });
    using pipeline = sampler(gpu, "halve");
    using sets = new DisposableStack();
    for (const first of [0, 40]) {
      image.write(reds(first, 40, 100, 220));
      gpu.submit((cmd) => {
        for (const mipLevel of [1, 2]) {
          const descriptors = { source: level(image, mipLevel - 1) };
          cmd.barrier(descriptors.source, Use.FRAGMENT_SAMPLED);
          cmd.beginRendering({ color: { image: level(image, mipLevel), discard: true } });
          bind(cmd, pipeline);
          if (way === "pushed descriptors") cmd.pushDescriptors(descriptors);
          else {cmd.bindDescriptorSet(
              0,
              sets.use(gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors })),
            );}
          cmd.draw(6);
          assert.throws(() => cmd.pushDescriptors({ source: image }), misuse(/"chain" is not ready.*COLOR_ATTACHMENT/));
          cmd.endRendering();
        }
      });
      assert.deepEqual(new Uint8Array(await image.read({ mipLevel: 1 })), reds(first / 2 + 20, 160));
      assert.deepEqual(new Uint8Array(await image.read({ mipLevel: 2 })), reds(first / 4 + 90));
    }
  });
}

gpuTest("a copy looks at the use of the levels and layers that it touches", { barriers: "manual" }, async (gpu) => {
  using image = target(gpu, "layers", { layers: 2, data: reds(1, 2, 3, 4, 5, 6, 7, 8) });
  const [first, second] = [{ layer: 0, layers: 1 }, { layer: 1, layers: 1 }];
  gpu.submit((cmd) => {
    cmd.barrier(image, Use.TRANSFER_DST);
    cmd.barrier(image.view(first), Use.TRANSFER_SRC);
    assert.throws(() => cmd.copyImage(image, image, { from: second, to: first }), misuse(/last use was TRANSFER_DST/));
    assert.throws(() => cmd.clearImage(image, RED), misuse(/last use was TRANSFER_SRC and TRANSFER_DST/));
    cmd.copyImage(image, image, { from: first, to: second });
  });
  assert.deepEqual(await channel(image, 0), [1, 2, 3, 4, 1, 2, 3, 4]);
});

Deno.test("any barriers of parts keep every texel, through transfers, other queues and abandoned recordings", async () => {
  const uses = [Use.TRANSFER_SRC, Use.TRANSFER_DST, Use.FRAGMENT_SAMPLED, Use.COLOR_ATTACHMENT, Use.GENERAL];
  const step = fc.record({
    mipLevel: fc.nat(2),
    layer: fc.nat(2),
    isOne: fc.boolean(),
    use: fc.constantFrom(...uses),
    action: fc.constantFrom("barrier", "barrier", "draw", "write", "abandon", "hand over"),
  });
  await withContext({ intercept: simulate(DISCRETE) }, async (gpu) => {
    const { graphics, compute } = gpu.queues;
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const data = new Uint8Array(4 * 3 * 4);
      using image = target(gpu, "parts", { mipLevels: 3, layers: 3, usage: DRAWN_AND_SAMPLED, data });
      const model = [[0, 0, 0], [0, 0, 0], [0, 0, 0]];
      for (const [index, { mipLevel, layer, isOne, use, action }] of steps.entries()) {
        const one = { mipLevel, layer, layers: 1 }, red = index + 1;
        const view = image.view(isOne || action === "draw" ? { ...one, mipLevels: 1 } : { mipLevel, layer });
        if (action === "draw" || action === "write") model[mipLevel][layer] = red;
        if (action === "write") image.write(reds(...new Array(4 >> mipLevel).fill(red)), one);
        else if (action === "hand over") {
          const there = graphics.submit((cmd) => cmd.release(image, compute, Use.COMPUTE_SAMPLED));
          const back = compute.submit((cmd) => {
            cmd.acquire(image);
            cmd.barrier(view, Use.TRANSFER_SRC);
            cmd.release(image, graphics, use);
          }, { wait: there });
          graphics.submit((cmd) => cmd.acquire(image), { wait: back });
        } else {
          using cmd = graphics.begin();
          if (action === "draw") {
            cmd.beginRendering({ color: { image: view, clear: [red / 255, 0, 0] } });
            cmd.endRendering();
          } else cmd.barrier(view, use, { discard: action === "abandon" });
          if (action !== "abandon") graphics.submit(cmd);
        }
      }
      for (const [mipLevel, layers] of model.entries()) {
        const found = new Uint8Array(await image.read({ mipLevel })).filter((_, at) => at % 4 === 0);
        assert.deepEqual([...found], layers.flatMap((red) => new Array(4 >> mipLevel).fill(red)));
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

gpuTest("a slice of a 3D image is drawn, and the others stay", async (gpu) => {
  using volume = target(gpu, "volume", { width: 1, depth: 3, flags: ImageCreate["2D_ARRAY_COMPATIBLE"] });
  const slice = (layer: number) => volume.view({ type: ImageViewType["2D"], layer, layers: 1 });
  gpu.submit((cmd) => {
    for (const [layer, clear] of [RED, GREEN, BLUE].entries()) {
      cmd.beginRendering({ color: { image: slice(layer), clear } });
      cmd.endRendering();
    }
  });
  assert.equal(await letters(volume), "rgb");
  assert.throws(() => slice(3), misuse(/first layer/));
});

for (const way of ["pushed descriptors", "a set that lasts"]) {
  gpuTest(`read-only depth is tested and sampled at once, with ${way}`, async (gpu) => {
    const depthFormat = Format.D16_UNORM, usage = ImageUsage.DEPTH_STENCIL_ATTACHMENT | ImageUsage.SAMPLED;
    using image = target(gpu, "image"), depth = target(gpu, "depth", { format: depthFormat, usage });
    using writing = rectangles(gpu, { depthFormat });
    using reading = sampler(gpu, "copy", { depthFormat, depthStencil: { depthWriteEnable: false } });
    const descriptors = { source: { image: depth, use: Use.DEPTH_STENCIL_READ } };
    using set = gpu.createDescriptorSet({ layout: reading.setLayouts[0], descriptors });
    gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image, clear: BLUE }, depth: { image: depth, clear: 0.8 } });
      fill(cmd, writing, { to: 2, depth: 0.2, color: GREEN });
      cmd.endRendering();
      const cleared = { depth: { image: depth, clear: 1 }, depthReadOnly: true };
      assert.throws(() => cmd.beginRendering(cleared), misuse(/not cleared/));
      cmd.beginRendering({ color: { image }, depth: { image: depth }, depthReadOnly: true });
      assert.throws(() => fill(cmd, writing), misuse(/writes depth or stencil, which rendering has read-only/));
      bind(cmd, reading, { depth: 0.5 });
      if (way === "pushed descriptors") cmd.pushDescriptors({ source: depth });
      else cmd.bindDescriptorSet(0, set);
      cmd.draw(6);
      cmd.endRendering();
    });
    assertNear(await channel(image, 0), [0, 0, 204, 204], 1);
  });
}

gpuTest("an image is sampled as its view's format allows", async (gpu) => {
  const usage = ImageUsage.STORAGE | ImageUsage.SAMPLED, size = { width: 1, height: 1, data: reds(188) };
  using stored = gpu.createImage({ ...size, format: RGBA8, usage, flags: ImageCreate.MUTABLE_FORMAT });
  using integers = gpu.createImage({ ...size, format: Format.R32G32B32A32_UINT, data: Uint32Array.of(188, 0, 0, 0) });
  using image = target(gpu, "image", { width: 1 });
  const cases = [
    ["copy", { source: stored.view({ format: Format.R8G8B8A8_SRGB }) }, ((188 / 255 + 0.055) / 1.055) ** 2.4 * 255],
    ["sampleIntegers", { integers }, 188],
  ] as const;
  for (const [fragment, descriptors, red] of cases) {
    using pipeline = sampler(gpu, fragment);
    gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image, discard: true } });
      fill(cmd, pipeline, { descriptors });
      cmd.endRendering();
    });
    assertNear(await channel(image, 0), [red], 1);
  }
});
