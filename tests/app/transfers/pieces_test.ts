import assert from "node:assert/strict";
import { splitRegion } from "../../../app/transfers/pieces.ts";
import { Format, formatInfo } from "../../../mod.ts";
import { fitsGranularity, resolveRegion } from "../../../vk/resources/image_region.ts";

function shape(format: Format, depth = 1, layers = 1) {
  return { label: "An image", format, width: 70, height: 37, depth, layers, mipLevels: 1 };
}

Deno.test("pieces fit, follow each other, and start at the texel that their first byte belongs to", () => {
  for (const format of [Format.R8G8B8_UNORM, Format.BC1_RGBA_UNORM_BLOCK, Format.ASTC_10x6_UNORM_BLOCK]) {
    const { blockBytes, blockWidth, blockHeight } = formatInfo(format);
    const [across, down] = [Math.ceil(70 / blockWidth), Math.ceil(37 / blockHeight)];
    for (const image of [shape(format, 5), shape(format, 1, 5)]) {
      for (const most of [32, 256, 2048, 16384, 65536]) {
        let end = 0;
        for (const { start, size, region } of splitRegion(image, resolveRegion(image, {}), most)) {
          const { x, y, z, layer } = region;
          assert.equal(start, end);
          assert.equal(start, (((layer + z) * down + y / blockHeight) * across + x / blockWidth) * blockBytes);
          assert.equal(size, resolveRegion(image, region).byteLength);
          assert.ok(size <= most);
          end += size;
        }
        assert.equal(end, across * down * 5 * blockBytes);
      }
    }
  }
});

Deno.test("granularity counts blocks, spares the image's edge, and at zero allows only whole levels", () => {
  const image = shape(Format.BC1_RGBA_UNORM_BLOCK);
  const fits = (step: number, region: object) =>
    fitsGranularity(image, resolveRegion(image, region), { width: step, height: step, depth: step });
  assert.deepEqual([fits(4, { x: 16 }), fits(4, { x: 4 }), fits(4, { width: 20 })], [true, false, false]);
  assert.deepEqual([fits(0, {}), fits(0, { y: 16 }), fits(0, { height: 16 })], [true, false, false]);
});
