/** Formats and shapes that do not fit what is done with them. Some of these crash a driver. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type Context,
  DescriptorType,
  Filter,
  Format,
  ImageCreate,
  type ImageOptions,
  ImageUsage,
  ImageViewType,
  IndexType,
  Use,
} from "../../mod.ts";
import { gpuTest } from "../support/gpu.ts";

function images(gpu: Context) {
  const all = new DisposableStack();
  const make = (format: keyof typeof Format, options: Partial<ImageOptions> = {}) =>
    all.use(gpu.createImage({ name: format, width: 8, height: 8, format: Format[format], ...options }));
  return Object.assign(all, { make });
}

gpuTest("copies, blits and clears refuse formats that do not fit", { required: ["textureCompressionBC"] }, (gpu) => {
  using all = images(gpu), buffer = gpu.createBuffer({ size: 256 });
  const [color, depth, integer] = [all.make("R32_SFLOAT"), all.make("D32_SFLOAT"), all.make("R32_UINT")];
  const [bytes, blocks] = [all.make("R8_UNORM"), all.make("BC3_UNORM_BLOCK")];
  const multisampled = all.make("R8G8B8A8_UNORM", { samples: 4, usage: ImageUsage.COLOR_ATTACHMENT });
  gpu.submit((cmd) => {
    for (const image of [color, depth, integer, bytes, blocks, multisampled]) cmd.barrier(image, Use.GENERAL);
    for (
      const [from, to] of [[depth, color], [color, depth], [bytes, blocks], [blocks, bytes], [color, multisampled]]
    ) {
      assert.throws(() => cmd.copyImage(from, to), new RegExp(`"${from.name}".*"${to.name}".* differ`));
    }
    for (const [from, to] of [[depth, color], [integer, color], [color, integer]]) {
      assert.throws(() => cmd.blitImage(from, to), new RegExp(`"${from.name}".* cannot be blitted to .*"${to.name}"`));
    }
    assert.throws(() => cmd.blitImage(integer, integer, { filter: Filter.LINEAR }), /cannot filter Image "R32_UINT"/);
    assert.throws(() => cmd.copyImageToBuffer(multisampled, buffer), /is multisampled/);
    assert.throws(() => cmd.copyBufferToImage(buffer, multisampled), /is multisampled/);
    assert.throws(() => cmd.clearImage(blocks, [1, 1, 1, 1]), /"BC3_UNORM_BLOCK".* cannot be cleared/);
    assert.throws(() => cmd.clearImage(depth, 2), /a depth from 0 to 1/);
    assert.throws(() => cmd.clearImage(color, [1]), /red, green, blue and alpha/);
  });
});

gpuTest("clearImage takes the values that an attachment takes", async (gpu) => {
  using all = images(gpu);
  const [color, depth] = [all.make("R8G8B8A8_UNORM"), all.make("D32_SFLOAT")];
  gpu.submit((cmd) => {
    for (const image of [color, depth]) cmd.barrier(image, Use.TRANSFER_DST);
    cmd.clearImage(color, [1, 0, 0.2]);
    cmd.clearImage(depth, 0.25);
  });
  assert.deepEqual([...new Uint8Array(await color.read(), 0, 4)], [255, 0, 51, 255]);
  assert.equal(new Float32Array(await depth.read())[63], 0.25);
});

gpuTest("an image refuses a view that it cannot have", (gpu) => {
  using all = images(gpu);
  const cube = { flags: ImageCreate.CUBE_COMPATIBLE, layers: 6 };
  const layered = all.make("R8_UNORM", { layers: 6, flags: ImageCreate.MUTABLE_FORMAT });
  for (const type of ["1D", "2D", "3D", "CUBE", "CUBE_ARRAY"] as const) {
    assert.throws(() => layered.view({ type: ImageViewType[type] }), new RegExp(`cannot have a ${type} view`));
  }
  assert.throws(() => layered.view({ format: Format.R32_SFLOAT }), /cannot be viewed as R32_SFLOAT/);
  assert.equal(layered.view({ format: Format.R8_UINT }).type, ImageViewType["2D_ARRAY"]);
  assert.throws(() => all.make("R8_UNORM", { depth: 2 }).view({ type: ImageViewType["2D"] }), /of a 2D image/);
  assert.throws(() => all.make("R8_UNORM", { usage: ImageUsage.TRANSFER_DST }).view(), /only for copying/);
  assert.throws(() => all.make("R8_UNORM", { ...cube, width: 4 }), /must be square/);
  assert.throws(() => all.make("R8_UNORM", { ...cube, layers: 5 }), /at least 6 layers/);
  const cubes = all.make("R8_UNORM", { ...cube, layers: 12 });
  assert.throws(() => cubes.view(), /needs imageCubeArray/);
  assert.equal(cubes.view({ layer: 6 }).type, ImageViewType.CUBE);
});

gpuTest("equal views are one, however they are asked for", (gpu) => {
  using all = images(gpu);
  const image = all.make("R8_UNORM", { mipLevels: 2 });
  assert.equal(image.view({ mipLevels: 1, mipLevel: 1 }), image.view({ mipLevel: 1 }));
  assert.equal(image.view({ mipLevels: 2, components: {} }), image.view());
  assert.notEqual(image.view({ mipLevels: 1 }), image.view());
});

gpuTest("buffers refuse texels and indices that the device cannot read", (gpu) => {
  const usage = BufferUsage.UNIFORM_TEXEL_BUFFER | BufferUsage.INDEX_BUFFER;
  using buffer = gpu.createBuffer({ name: "eight", size: 8, usage });
  const bindings = [{ name: "texels", type: DescriptorType.UNIFORM_TEXEL_BUFFER }];
  const layout = gpu.createDescriptorSetLayout({ bindings });
  const setOf = (format: Format) => gpu.createDescriptorSet({ layout, descriptors: { texels: { buffer, format } } });
  assert.throws(() => setOf(Format.BC1_RGB_UNORM_BLOCK), /no texel buffers of BC1_RGB_UNORM_BLOCK/);
  assert.throws(() => setOf(Format.R32G32B32A32_SFLOAT), /number of texels in Buffer "eight"/);
  assert.throws(() => setOf(99999), /is no format/);
  gpu.submit((cmd) => assert.throws(() => cmd.bindIndexBuffer(buffer, IndexType.UINT8), /needs indexTypeUint8/));
});
