/** Images that are created with all their levels, and with a swizzle. */

import assert from "node:assert/strict";
import { ComponentSwizzle, Format, formatInfo, ImageCreate, type ImageOptions, ImageUsage } from "../../mod.ts";
import { sampled, SAMPLING } from "../app/images/sampled.ts";
import { seededRandom } from "../support/fuzz.ts";
import { assertNear, gpuTest } from "../support/gpu.ts";

const SHAPES = [
  { width: 1, height: 1 },
  { width: 37, height: 10, layers: 3 },
  { width: 6, height: 6, layers: 6, flags: ImageCreate.CUBE_COMPATIBLE },
  { width: 9, height: 3, depth: 5 },
];
const FORMATS = [Format.R8_UNORM, Format.R16G16B16A16_SFLOAT, Format.BC1_RGBA_UNORM_BLOCK, Format.BC7_SRGB_BLOCK];

function randomLevels({ width, height, depth = 1, layers = 1, format }: ImageOptions): Uint8Array[] {
  const random = seededRandom(width), { blockBytes, blockWidth, blockHeight } = formatInfo(format);
  return Array.from({ length: 1 + Math.log2(Math.max(width, height, depth)) }, (_, level) => {
    const blocks = (side: number, block = 1) => Math.ceil(Math.max(1, side >> level) / block);
    const size = blocks(width, blockWidth) * blocks(height, blockHeight) * blocks(depth) * layers * blockBytes;
    return new Uint8Array(size).map(() => random(256));
  });
}

for (const mode of ["queue", "async"] as const) {
  const options = { required: ["textureCompressionBC" as const], transfers: { mode, stagingLimit: 4096 } };
  gpuTest(`createImage takes every level of odd shapes, compressed or not (${mode})`, options, async (gpu) => {
    for (const shape of SHAPES) {
      for (const format of FORMATS) {
        const data = randomLevels({ ...shape, format });
        using image = gpu.createImage({ ...shape, format, data });
        assert.equal(image.mipLevels, data.length);
        for (const [mipLevel, level] of data.entries()) {
          assert.deepEqual(new Uint8Array(await image.read({ mipLevel })), level);
        }
      }
    }
  });
}

gpuTest("createImage refuses a list of levels that does not fit, and leaves nothing", (gpu) => {
  const options = { width: 2, height: 2, format: Format.R8_UNORM },
    [four, one] = [new Uint8Array(4), new Uint8Array(1)];
  const refusals: [Partial<ImageOptions>, RegExp][] = [
    [{ data: [four, four] }, /takes 1 bytes .* but was given 4/],
    [{ data: [four], mipLevels: "all" }, /has 2 mip level\(s\), but its data lists 1/],
    [{ data: [four, one, one] }, /mip levels .* from 1 to 2/],
    [{ data: [] }, /mip levels .* from 1 to 2/],
    [{ data: [1, 2] as never }, /must be a typed array/],
    [{ components: { r: ComponentSwizzle.ONE }, usage: ImageUsage.COLOR_ATTACHMENT }, /cannot have `components`/],
  ];
  for (const [more, message] of refusals) {
    assert.throws(() => gpu.createImage({ ...options, ...more }), { name: "UsageError", message });
  }
});

gpuTest("shaders see an image through its components", SAMPLING, async (gpu) => {
  const { G, R, ZERO, ONE } = ComponentSwizzle, components = { r: G, g: ZERO, b: R, a: ONE };
  const data = [Uint8Array.of(0, 0, 0, 0), Uint8Array.of(51, 102)];
  using image = gpu.createImage({ width: 2, height: 1, format: Format.R8G8_UNORM, data, components });
  assertNear(await sampled(gpu, image, 1), [0.4, 0, 0.2, 1], 1e-6);
});
