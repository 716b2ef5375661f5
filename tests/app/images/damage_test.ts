/** Seeded damage to a file of every format. PNG and JPEG have theirs in decode_test.ts. */

import assert from "node:assert/strict";
import { loadTexture } from "../../../images.ts";
import { Format, InputError, UnsupportedError } from "../../../mod.ts";
import { mutate, seededRandom } from "../../support/fuzz.ts";
import { gpuTest } from "../../support/gpu.ts";
import { files } from "../../support/test.ts";
import { astcBlock, type Exr, fixture, makeDds, makeExr, makeHdr, makeKtx2, makeTga } from "./make_textures.ts";

const ramp = (length: number) => Array.from({ length }, (_, at) => at * 7 % 256);
const EXR: Exr = { size: [9, 5], channels: [["A", 2], ["Y", 1]], sample: (_, x) => x >> 2 };
const palette = { first: 1, bits: 16, bytes: ramp(6) };
const keys = { KTXorientation: "lu", KTXswizzle: "bgr1" };

/** For each parser, the rounds that each of its files gets. */
const SAMPLES: Record<string, [number, () => Uint8Array[]]> = {
  TGA: [60, () => [
    makeTga({ kind: 9, bits: 8, size: [3, 2], palette, contents: [1, 1, 2, 0x81, 3, 1, 1, 2] }),
    makeTga({ kind: 2, bits: 32, size: [2, 2], descriptor: 0x18, contents: ramp(16) }),
  ]],
  Radiance: [60, () => [
    makeHdr("-Y 3 +X 8", Array(3).fill([2, 2, 0, 8, 8, ...ramp(8), 136, 9, 134, 1, 2, 5, 6, 136, 137]).flat()),
    makeHdr("+X 9 -Y 6", Array(9).fill([9, 8, 7, 130, 1, 1, 1, 5]).flat()),
  ]],
  OpenEXR: [30, () => [
    makeExr({ ...EXR, compression: 3, isMultipart: true }),
    makeExr({ ...EXR, tile: [4, 4] }),
    ...["rle", "piz", "pxr24", "b44a", "dwaa"].map((name) => fixture(`${name}.exr`)),
  ]],
  DDS: [80, () => [
    makeDds({ size: [4, 4], format: { dxgi: 71 }, cube: 0xfe00, levels: 2, contents: ramp(96) }),
    makeDds({ size: [2, 2, 2], format: [0x41, 16, 0xf00, 0xf0, 0xf, 0xf000], levels: 2, contents: ramp(18) }),
  ]],
  KTX2: [40, () => [
    makeKtx2({
      format: Format.R8G8B8_SRGB,
      size: [2, 2, 2],
      levels: [24, 3].map((size) => new Uint8Array(size)),
      scheme: 2,
      keys,
    }),
    makeKtx2({
      format: Format.ASTC_5x5_SRGB_BLOCK,
      size: [5, 4],
      levels: [Uint8Array.from(astcBlock([1, 2, 3, 4]))],
      keys,
    }),
    ...["etc1s_array", "uastc_cube"].map((name) => fixture(`${name}.ktx2`)),
  ]],
  "WebP and CMYK JPEG": [15, () => ["lossless.webp", "alpha.webp", "cmyk.jpg"].map(fixture)],
};

gpuTest("loadTexture gives a valid image or a refusal for any mutated file", { needs: [files] }, async (gpu) => {
  const random = seededRandom(4);
  for (const [format, [rounds, make]] of Object.entries(SAMPLES)) {
    for (const sound of make()) {
      (await loadTexture(gpu, sound))[Symbol.dispose]();
      for (let round = 0; round < rounds; round++) {
        const file = mutate(sound, random);
        await loadTexture(gpu, file, { maxSize: 300 }).then((image) => image[Symbol.dispose](), (error) => {
          const isRefusal = error instanceof InputError ||
            (error instanceof UnsupportedError && /cannot use/.test(error.message));
          assert.ok(isRefusal, `${format}: ${error.stack} for ${file.toBase64()}`);
        });
      }
    }
  }
});
