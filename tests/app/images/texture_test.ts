/** `loadTexture`, judged by what a shader reads from its images. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { runJob } from "../../../app/images/job.ts";
import { loadTexture, type TextureOptions } from "../../../images.ts";
import { type Context, Format, formatInfo, ImageUsage, ImageViewType } from "../../../mod.ts";
import { assertNear, gpuTest } from "../../support/gpu.ts";
import { files, test } from "../../support/test.ts";
import { makePng } from "./make_png.ts";
import { astcBlock, bits, bytesOf, fixture, makeDds, makeExr, makeHdr, makeKtx2, splitEtc1s } from "./make_textures.ts";
import { sampled, SAMPLING, withoutFormats } from "./sampled.ts";

const BC = { ...SAMPLING, required: ["textureCompressionBC" as const] };
const LINEAR = { colorSpace: "linear" } as const;
const RGBA8 = Format.R8G8B8A8_UNORM;

const toLinear = (value: number) => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
const counting = (length: number, first = 0) => Uint8Array.from({ length }, (_, at) => first + at);

/** Loads a file, and gives its shape with what shaders see in each level, on a scale of 255. */
async function load(gpu: Context, file: Uint8Array, options: TextureOptions = {}) {
  using image = await loadTexture(gpu, file, options);
  const levels: number[][] = [];
  for (let level = 0; level < image.mipLevels; level++) {
    levels.push(Array.from(await sampled(gpu, image, level), (value) => value * 255));
  }
  const reds = levels.map((level) => level.filter((_, at) => at % 4 === 0).map(Math.round));
  return { format: image.format, type: image.view().type, levels, reds, first: levels[0].slice(0, 4) };
}

gpuTest("a picture is sRGB with all its levels, unless the options say otherwise", SAMPLING, async (gpu) => {
  const png = makePng({ width: 2, height: 2, pixel: (_, y) => [y * 200, 100, 0, 51] });
  const usual = await load(gpu, png);
  assertNear(usual.levels[1], [toLinear(200 / 255) * 255 / 2, toLinear(100 / 255) * 255, 0, 51], 1);
  assert.deepEqual((await load(gpu, png, LINEAR)).reds, [[0, 0, 200, 200], [100]]);
  assert.deepEqual((await load(gpu, png, { ...LINEAR, flipY: true, mipmaps: false })).reds, [[200, 200, 0, 0]]);
  using storage = await loadTexture(gpu, png, { ...LINEAR, usage: ImageUsage.STORAGE, name: "dots" });
  assert.deepEqual([storage.name, storage.usage & (ImageUsage.STORAGE | ImageUsage.SAMPLED)], [
    "dots",
    ImageUsage.STORAGE,
  ]);

  const deep = makePng({ width: 1, height: 1, depth: 16, pixel: () => [1, 40_000, 65_535, 300] });
  const [data, color] = [
    await load(gpu, deep, { ...LINEAR, fullDepth: true }),
    await load(gpu, deep, { fullDepth: true }),
  ];
  assertNear(data.first.map((value) => value * 257), [1, 40_000, 65_535, 300], 0.1);
  assertNear(color.first.map((value) => value * 257), [0, toLinear(40_000 / 65_535) * 65_535, 65_535, 300], 0.6);
});

gpuTest("HDR and EXR become finite halves, or the file's floats with fullDepth", SAMPLING, async (gpu) => {
  const hdr = makeHdr("-Y 1 +X 1", [128, 1, 0, 150]);
  const values = { R: Infinity, G: 128 * 128, B: NaN };
  const exr = makeExr({
    size: [1, 1],
    channels: [["B", 1], ["G", 1], ["R", 1]],
    sample: (name) => values[name as "R"],
  });
  for (const file of [hdr, exr]) {
    const { format, first } = await load(gpu, file, { colorSpace: "srgb" });
    assert.deepEqual([format, first], [Format.R16G16B16A16_SFLOAT, [65_504, 16_384, 0, 1].map((one) => one * 255)]);
  }
  assert.deepEqual((await load(gpu, hdr, { fullDepth: true })).first, [2 ** 21, 2 ** 14, 0, 1].map((one) => one * 255));
});

gpuTest("KTX2: levels, layers, faces and slices arrive, however they are compressed", SAMPLING, async (gpu) => {
  const shapes = [
    [ImageViewType["2D"], { size: [5] }, [5, 2, 1]],
    [ImageViewType["2D_ARRAY"], { size: [5, 3], layers: 3 }, [45, 6, 3]],
    [ImageViewType.CUBE, { size: [3, 3], faces: 6 }, [54, 6]],
    [ImageViewType["3D"], { size: [3, 2, 5] }, [30, 2, 1]],
  ] as const;
  for (const [index, [expectedType, shape, counts]] of shapes.entries()) {
    const levels = counts.map((count, level) => counting(count, level * 60));
    for (const scheme of index === 1 ? [0, 2, 3] : [2]) {
      const { type, reds } = await load(
        gpu,
        makeKtx2({ ...shape, size: [...shape.size], format: Format.R8_UNORM, levels, scheme }),
      );
      assert.deepEqual([type, reds], [expectedType, levels.map((level) => [...level])]);
    }
  }
  const one = { format: Format.R8_UNORM, size: [2, 1], levels: [Uint8Array.of(10, 30)] };
  assert.deepEqual((await load(gpu, makeKtx2(one))).reds, [[10, 30]]);
  assert.deepEqual((await load(gpu, makeKtx2(one), { mipmaps: true })).reds, [[10, 30], [20]]);
  assert.deepEqual((await load(gpu, makeKtx2({ ...one, levelCount: 0 }))).reds, [[10, 30], [20]]);
});

gpuTest("KTX2: orientation, swizzle and colour space are as the file says", SAMPLING, async (gpu) => {
  const volume = { format: Format.R8_UNORM, size: [2, 2, 2], levels: [counting(8)] };
  for (
    const [KTXorientation, order] of Object.entries({
      rdi: "01234567",
      ldi: "10325476",
      rui: "23016745",
      rdo: "45670123",
    })
  ) {
    assert.equal((await load(gpu, makeKtx2({ ...volume, keys: { KTXorientation } }))).reds[0].join(""), order);
  }
  const twice = await load(gpu, makeKtx2({ ...volume, keys: { KTXorientation: "rui" } }), { flipY: true });
  assert.equal(twice.reds[0].join(""), "01234567");
  const cube = makeKtx2({ format: Format.R8_UNORM, size: [2, 2], faces: 6, levels: [counting(24)] });
  assert.deepEqual((await load(gpu, cube, { flipY: true })).reds, [[...counting(24)]]);

  const texel = { format: Format.R8G8B8A8_SRGB, size: [1, 1], levels: [Uint8Array.of(128, 20, 30, 40)] };
  assertNear((await load(gpu, makeKtx2({ ...texel, keys: { KTXswizzle: "a0r1" } }))).first, [
    40,
    0,
    toLinear(128 / 255) * 255,
    255,
  ], 0.5);
  assertNear((await load(gpu, makeKtx2(texel), LINEAR)).first, [128, 20, 30, 40], 0.01);
});

gpuTest("KTX2: a format of too few channels is widened", SAMPLING, async (gpu) => {
  withoutFormats(gpu, /^R8_SRGB/);
  const cases = [
    [Format.R8G8B8_UNORM, Uint8Array.of(1, 2, 3), [1, 2, 3]],
    [Format.B8G8R8_UNORM, Uint8Array.of(1, 2, 3), [3, 2, 1]],
    [Format.R8G8B8_SNORM, Int8Array.of(127, -127, 0), [255, -255, 0]],
    [Format.R16G16B16_UNORM, Uint16Array.of(257, 514, 771), [1, 2, 3]],
    [Format.R16G16B16_SFLOAT, Float16Array.of(1, 2, -3), [255, 510, -765]],
    [Format.R32G32B32_SFLOAT, Float32Array.of(1, 2, -3), [255, 510, -765]],
    [Format.R8_SRGB, Uint8Array.of(255), [255, 0, 0]],
  ] as const;
  for (const [format, texel, expected] of cases) {
    const loaded = await load(
      gpu,
      makeKtx2({ format, size: [2, 1], levels: [Buffer.concat([bytesOf(texel), bytesOf(texel)])] }),
    );
    assertNear(loaded.levels[0], [...expected, 255, ...expected, 255], 0.01);
    assert.equal(formatInfo(loaded.format).components.length, 4);
  }
});

/** Magenta where an index is 0, and green where it is 1. The rows are magenta, green, green, green. */
const BC1 = [0x1f, 0xf8, 0xe0, 0x07, 0, 0x55, 0x55, 0x55];
const bc4 = (value: number) => [value, 0, 0, 0, 0, 0, 0, 0];
const twice = (value: number, width: number): [number, number][] => [[value, width], [value, width]];
/** A code or a DXGI number, a block, and its first texel. BC6H is in its mode 11, and BC7 in its mode 6. */
const BLOCKS: [string | number, number[], number[]][] = [
  ["DXT1", BC1, [255, 0, 255, 255]],
  [71, [0, 0, 0xff, 0xff, 3, 0, 0, 0], [0, 0, 0, 0]],
  ["DXT3", [...Array(8).fill(0x33), ...BC1], [255, 0, 255, 51]],
  ["DXT5", [...bc4(77), ...BC1], [255, 0, 255, 77]],
  ["ATI1", bc4(99), [99, 0, 0, 255]],
  ["ATI2", [...bc4(99), ...bc4(33)], [99, 33, 0, 255]],
  [98, bits([64, 7], ...[10, 20, 30, 40].flatMap((value) => twice(value, 7))), [20, 40, 60, 80]],
  ["BC4S", bc4(0x81), [-255, 0, 0, 255]],
  [84, [...bc4(127), ...bc4(0x81)], [255, -255, 0, 255]],
  // An endpoint of 495 unquantizes to the half 0x3c00, which is 1, and the greatest to the greatest half.
  [95, bits([3, 5], [495, 10], [0, 10], [1023, 10]), [255, 0, 65_504 * 255, 255]],
];
const blockFile = ([code, contents]: typeof BLOCKS[0]) =>
  makeDds({ size: [4, 4], format: typeof code === "string" ? code : { dxgi: code }, contents });

gpuTest("DDS: BC1 to BC7 stay compressed, and are mirrored by the GPU when they must be", BC, async (gpu) => {
  for (const block of BLOCKS) {
    const { format, first, levels } = await load(gpu, blockFile(block), LINEAR);
    assert.equal(formatInfo(format).blockWidth, 4);
    assertNear(first, block[2], 0.51, `${block[0]}`);
    const flipped = await load(gpu, blockFile(block), { ...LINEAR, flipY: true, mipmaps: true });
    assertNear(flipped.levels[0], [48, 32, 16, 0].flatMap((at) => levels[0].slice(at, at + 16)), 0.51, `${block[0]}`);
    assert.equal(flipped.levels.length, 3);
  }
  const formats = [];
  for (const code of ["DXT1", 70, 71, 72]) formats.push((await load(gpu, blockFile([code, BC1, []]))).format);
  const { BC1_RGBA_SRGB_BLOCK: srgb, BC1_RGBA_UNORM_BLOCK: linear } = Format;
  assert.deepEqual(formats, [srgb, srgb, linear, srgb]);
});

gpuTest("DDS: each face or layer has its own levels, and masks give any plain format", BC, async (gpu) => {
  // Levels of 5, 2 and 1 texels a side take 4, 1 and 1 blocks.
  const contents = [0, 1, 2, 3, 4, 5].flatMap((face) => [0, 0, 0, 0, 1, 2].flatMap((level) => bc4(face * 10 + level)));
  const expected = [25, 4, 1].map((count, level) =>
    [0, 1, 2, 3, 4, 5].flatMap((face) => Array(count).fill(face * 10 + level))
  );
  const kinds = [
    [ImageViewType.CUBE, { format: "BC4U", cube: 0xfe00 }],
    [ImageViewType.CUBE, { format: { dxgi: 80 }, cube: 0xfe00 }],
    [ImageViewType["2D_ARRAY"], { format: { dxgi: 80, layers: 6 } }],
  ] as const;
  for (const [expectedType, kind] of kinds) {
    const { type, reds } = await load(gpu, makeDds({ ...kind, size: [5, 5], levels: 3, contents }));
    assert.deepEqual([type, reds], [expectedType, expected]);
  }
  const volume = makeDds({ size: [2, 1, 2], format: [0x20000, 8, 255, 0, 0, 0], levels: 2, contents: counting(5) });
  assert.deepEqual((await load(gpu, volume, LINEAR)).reds, [[0, 1, 2, 3], [4]]);

  const texels = [
    [[0x41, 32, 0xff0000, 0xff00, 0xff, 0xff000000], [1, 2, 3, 204], [3, 2, 1, 204]],
    [[0x41, 32, 0xff, 0xff00, 0xff0000, 0xff000000], [1, 2, 3, 204], [1, 2, 3, 204]],
    [[0x41, 32, 0xff00, 0xff0000, 0xff000000, 0xff], [1, 2, 3, 204], [2, 3, 204, 1]],
    [[0x40, 24, 0xff0000, 0xff00, 0xff, 0], [1, 2, 3], [3, 2, 1, 255]],
    [[0x40, 16, 0xf800, 0x7e0, 0x1f, 0], [0xa0, 0xfa], [255, 85, 0, 255]],
    [[0x40, 32, 0xffff, 0xffff0000, 0, 0], [0, 1, 7, 7], [256 / 257, 7, 0, 255]],
    [[0x20001, 16, 0xff, 0, 0, 0xff00], [9, 8], [9, 9, 9, 8]],
    [{ dxgi: 88 }, [1, 2, 3, 4], [3, 2, 1, 255]],
    [113, bytesOf(Float16Array.of(1, 2, 3, 4)), [255, 510, 765, 1020]],
  ];
  for (const [format, contents, texel] of texels as [number[], number[], number[]][]) {
    assertNear((await load(gpu, makeDds({ size: [1, 1], format, contents }), LINEAR)).first, texel, 0.001, `${format}`);
  }
});

/** The Basis files in files/ are 8x8, with these colours in their quarters. Each layer starts one further on. */
const QUARTERS = [[200, 30, 40, 255], [40, 180, 60, 255], [30, 50, 210, 128], [240, 230, 120, 64]];
const quarters = (side: number, layers: number[], color = (rgba: number[]) => rgba) =>
  layers.flatMap((layer) =>
    Array.from({ length: side * side }, (_, at) => {
      return color(QUARTERS[(layer + Number(at % side >= side / 2) + 2 * Number(at >= side * side / 2)) % 4]);
    }).flat()
  );
const opaque = (rgba: number[]) => rgba.with(3, 255);

gpuTest(
  "Basis becomes the best format that the device has, with the same picture",
  { ...BC, needs: [files] },
  async (gpu) => {
    const steps = [
      [/ASTC|ETC2/, Format.BC7_UNORM_BLOCK, Format.BC7_UNORM_BLOCK, Format.BC6H_UFLOAT_BLOCK],
      [/BC7/, Format.BC1_RGB_UNORM_BLOCK, Format.BC3_UNORM_BLOCK, Format.BC6H_UFLOAT_BLOCK],
      [/BC/, RGBA8, RGBA8, Format.R16G16B16A16_SFLOAT],
    ] as const;
    for (const [lacking, opaqueFormat, alphaFormat, hdrFormat] of steps) {
      withoutFormats(gpu, lacking);
      const [array, alpha] = [
        await load(gpu, fixture("etc1s_array.ktx2"), LINEAR),
        await load(gpu, fixture("etc1s_alpha.ktx2"), LINEAR),
      ];
      const [cube, hdr] = [
        await load(gpu, fixture("uastc_cube.ktx2"), LINEAR),
        await load(gpu, fixture("uastc_hdr.ktx2")),
      ];
      assert.deepEqual([array, alpha, cube, hdr].map(({ format }) => format), [
        opaqueFormat,
        alphaFormat,
        alphaFormat,
        hdrFormat,
      ]);
      assert.deepEqual([array.levels.length, cube.type], [2, ImageViewType.CUBE]);
      assertNear(array.levels[0], quarters(8, [0, 1], opaque), 10);
      assertNear(alpha.levels[0], quarters(8, [0]), 10);
      assertNear(cube.levels[0], quarters(8, [0, 1, 2, 3, 4, 5]), 3);
      assertNear(hdr.levels[0].map((value) => value / 25.5), quarters(8, [0], (rgba) => rgba.with(3, 10)), 2);
    }
  },
);

test("Basis prefers the format of which its codec is a subset", { needs: [files] }, async () => {
  const limits = { name: "", maxSize: 8, maxPixels: 512, flipY: false, fullDepth: false };
  const texture = { formats: Object.values(Format), maxCubeSize: 8, maxVolumeSize: 8, maxLayers: 6 };
  const expected = {
    etc1s_array: [Format.ETC2_R8G8B8_SRGB_BLOCK, 2 * 4 * 8],
    etc1s_alpha: [Format.ETC2_R8G8B8A8_SRGB_BLOCK, 4 * 16],
    uastc_cube: [Format.ASTC_4x4_SRGB_BLOCK, 6 * 4 * 16],
    uastc_hdr: [Format.ASTC_4x4_SFLOAT_BLOCK, 4 * 16],
  };
  for (const [name, [format, size]] of Object.entries(expected)) {
    const { texels } = await runJob(new Uint8Array(fixture(`${name}.ktx2`)), { ...limits, texture }, () => undefined);
    assert.deepEqual([texels.format, texels.levels[0].length], [format, size], name);
    // Flat quarters are ASTC's blocks of one colour.
    if (name === "uastc_cube") assert.deepEqual([...texels.levels[0].subarray(0, 16)], astcBlock(QUARTERS[0]));
  }
});

gpuTest("Basis: volumes, two channels, flipping and generated levels", { ...SAMPLING, needs: [files] }, async (gpu) => {
  const array = splitEtc1s(fixture("etc1s_array.ktx2")),
    layers = await load(gpu, makeKtx2(array), { ...LINEAR, usage: ImageUsage.SAMPLED | ImageUsage.STORAGE });
  // The second level of a volume has one slice, so the record of the fourth goes.
  const global = Buffer.concat([array.global.subarray(0, 80), array.global.subarray(100)]);
  const volume = await load(gpu, makeKtx2({ ...array, size: [8, 8, 2], layers: 0, global }), {
    ...LINEAR,
    usage: ImageUsage.SAMPLED | ImageUsage.STORAGE,
  });
  assert.deepEqual([layers.format, volume.type], [RGBA8, ImageViewType["3D"]]);
  assert.deepEqual(volume.levels, [layers.levels[0], layers.levels[1].slice(0, 64)]);

  const alpha = splitEtc1s(fixture("etc1s_alpha.ktx2"));
  const turned = await load(gpu, makeKtx2({ ...alpha, levelCount: 0, keys: { KTXorientation: "ru" } }), LINEAR);
  assertNear(turned.levels[0], quarters(8, [2]), 10);
  assertNear(turned.levels[3], [127.5, 122.5, 107.5, 175.5], 10);
  // Its two samples are called RRR and GGG.
  const description = Buffer.from(alpha.description).fill(3, 31, 32).fill(4, 47, 48);
  const pair = await load(gpu, makeKtx2({ ...alpha, description }), LINEAR);
  assertNear(pair.levels[0], quarters(8, [0], ([red, , , alpha]) => [red, alpha, 0, 255]), 10);
});

gpuTest("blocks that the device lacks are decoded, or else refused by name", SAMPLING, async (gpu) => {
  withoutFormats(gpu, /BLOCK/);
  for (const block of BLOCKS.slice(0, 7)) {
    assertNear((await load(gpu, blockFile(block), LINEAR)).first, block[2], 0.01, `${block[0]}`);
  }
  const black = makeKtx2({ format: Format.BC1_RGB_UNORM_BLOCK, size: [1, 1], levels: [Uint8Array.from(BLOCKS[1][1])] });
  assert.deepEqual((await load(gpu, black)).first, [0, 0, 0, 255]);

  const levels = [[0, 1, 2, 3], [1, 0]].map((blocks) =>
    Uint8Array.from(blocks.flatMap((one) => astcBlock(QUARTERS[one])))
  );
  const astc = await load(gpu, makeKtx2({ format: Format.ASTC_6x5_UNORM_BLOCK, size: [7, 1], layers: 2, levels }));
  assert.deepEqual(astc.reds, [[...Array(6).fill(200), 40, ...Array(6).fill(30), 240], [40, 40, 40, 200, 200, 200]]);
  await assert.rejects(loadTexture(gpu, blockFile(BLOCKS.at(-1)!), { name: "sky" }), {
    name: "UnsupportedError",
    message: /^sky is in BC6H_UFLOAT_BLOCK, which ".*" cannot use\. Save it as KTX2 with Basis/,
  });
});

gpuTest("ETC2 in each of its modes, and EAC, are decoded for a device that lacks them", SAMPLING, async (gpu) => {
  withoutFormats(gpu, /ETC2|EAC/);
  const topRow = async (format: Format, hex: string) => {
    const { levels } = await load(gpu, makeKtx2({ format, size: [4, 1], levels: [Uint8Array.fromHex(hex)] }));
    return levels[0];
  };
  // The texels of the top row have the indices 0 to 3. Mesa's decoder gives the same colours.
  const indices = "ff00f0f0",
    modes = {
      "8421f024": [141, 39, 255, 153, 51, 255, 63, 12, 0, 51, 0, 0], // Two colours.
      "81471027": [137, 71, 21, 149, 83, 33, 127, 61, 11, 115, 49, 0], // One, and a difference.
      "f95a3c97": [221, 85, 170, 67, 220, 169, 51, 204, 153, 35, 188, 137], // T
      "52f94d3e": [202, 117, 202, 138, 53, 138, 185, 202, 151, 121, 138, 87], // H
      "4040f97f": [130, 64, 105, 161, 112, 111, 193, 160, 118, 224, 207, 124], // A plane.
    };
  for (const [colors, expected] of Object.entries(modes)) {
    const row = await topRow(Format.ETC2_R8G8B8_UNORM_BLOCK, colors + indices);
    assertNear(row.filter((_, at) => at % 4 < 3), expected, 0.01, colors);
  }
  const holed = await topRow(Format.ETC2_R8G8B8A1_UNORM_BLOCK, "81471025" + indices);
  assertNear(holed.slice(0, 12), [132, 66, 16, 255, 149, 83, 33, 255, 0, 0, 0, 0], 0.01);
  // A base of 100 and twice the first table's steps, of which index 0 is -3 and index 7 is 14.
  const [down, up] = ["6420000000000000", "6420ffffffffffff"];
  assertNear((await topRow(Format.ETC2_R8G8B8A8_UNORM_BLOCK, down + "8421f024" + indices)).slice(0, 4), [
    141,
    39,
    255,
    94,
  ], 0.01);
  const pair = async (format: Format) => (await topRow(format, down + up)).slice(0, 4).map((value) => value / 255);
  assertNear(await pair(Format.EAC_R11G11_UNORM_BLOCK), [756 / 2047, 1028 / 2047, 0, 1], 3e-4);
  assertNear(await pair(Format.EAC_R11G11_SNORM_BLOCK), [752 / 1023, 1, 0, 1], 3e-4);
});

gpuTest("a texture is refused for what is wrong with it, and never inflated beyond its size", async (gpu) => {
  const ktx2 = { format: RGBA8, size: [2, 2], levels: [counting(16)] },
    dds = { size: [4, 4], format: "DXT1", contents: BC1 };
  const { maxImageDimension2D: side, maxImageDimension3D: volumeSide, maxImageArrayLayers: layers } = gpu.limits;
  const refusals: [Uint8Array, RegExp][] = [
    [
      makeKtx2({ ...ktx2, size: [side + 1, 1] }),
      RegExp(`too large: ${side + 1}x1 pixels, and the limit is ${side} a side`),
    ],
    [makeKtx2({ ...ktx2, size: [1, 1, volumeSide + 1] }), RegExp(`the limit is ${volumeSide} a side`)],
    [makeKtx2({ ...ktx2, layers: layers + 1 }), RegExp(`in ${layers + 1} layers, and the limit is ${layers} layers`)],
    [makeKtx2({ ...ktx2, size: [4096, 4096], layers: 9 }), /the limit is 134,217,728 in all/],
    [makeKtx2({ ...ktx2, size: [2, 2, 2], layers: 2 }), /an array of volumes/],
    [makeKtx2({ ...ktx2, size: [2, 1], faces: 6 }), /it is a cube of 2x1/],
    [makeKtx2({ ...ktx2, levelCount: 3 }), /it cannot have 3 mip levels/],
    [makeKtx2({ ...ktx2, levels: [counting(15)], scheme: 2 }), /level 0 has 15 bytes in place of 16/],
    [makeKtx2({ ...ktx2, levels: [new Uint8Array(1e6)], scheme: 2 }), /more than its size allows/],
    [makeKtx2({ ...ktx2, levels: [new Uint8Array(1e6)], scheme: 3 }), /more than its size allows/],
    [makeKtx2({ ...ktx2, scheme: 9 }), /supercompression 9, which is not supported/],
    [makeKtx2({ ...ktx2, format: Format.G8_B8R8_2PLANE_420_UNORM }), /Vulkan format \d+, which is not supported/],
    [makeKtx2({ ...ktx2, keys: { KTXswizzle: "rgb" } }), /its swizzle makes no sense/],
    [makeDds({ ...dds, size: [1 << 30, 4] }), /too large/],
    [makeDds({ ...dds, levels: 4 }), /it cannot have 4 mip levels/],
    [makeDds({ ...dds, cube: 0x600 }), /a DDS cube that lacks faces/],
    [makeDds({ ...dds, format: "UYVY" }), /in format "UYVY", which is not supported/],
    [makeDds({ ...dds, format: { dxgi: 103 } }), /in DXGI format 103, which is not supported/],
  ];
  for (const file of [makeKtx2(ktx2), makeDds(dds)]) {
    for (let length = 8; length < file.length; length += 3) {
      refusals.push([file.subarray(0, length), /it is truncated/]);
    }
  }
  for (const [file, message] of refusals) await assert.rejects(loadTexture(gpu, file), { name: "InputError", message });

  const mistakes: [unknown[], RegExp][] = [
    [["wall.png"], /takes a context first/],
    [[gpu, { width: 1 }], /takes a path, a URL or a file's bytes/],
    [[gpu, "wall.png", { colorSpace: "sRGB" }], /colorSpace must be "srgb" or "linear"/],
    [[gpu, "wall.png", { mipmap: true }], /Did you mean "mipmaps"/],
  ];
  for (const [given, message] of mistakes) {
    await assert.rejects(loadTexture(...given as [Context, string]), { name: "UsageError", message });
  }
});
