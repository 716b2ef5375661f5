/** The formats that give pixels, beyond PNG's and JPEG's everyday forms. */

import assert from "node:assert/strict";
import { decodeImage } from "../../../images.ts";
import { Format } from "../../../mod.ts";
import { seededRandom } from "../../support/fuzz.ts";
import { assertNear } from "../../support/gpu.ts";
import { files, test } from "../../support/test.ts";
import { chunk, exif, makePng } from "./make_png.ts";
import { type Exr, fixture, makeExr, makeHdr, makeTga, text } from "./make_textures.ts";

const DEEP = { fullDepth: true };
const samplesOf = async (
  file: Uint8Array,
  options = {},
) => [...(await decodeImage(file, { ...DEEP, ...options })).data];
const refuses = (file: Uint8Array, message: RegExp) => assert.rejects(samplesOf(file), { name: "InputError", message });
const grid = (width: number, height: number, pixel: (x: number, y: number) => number[]) =>
  Array.from({ length: width * height }, (_, at) => pixel(at % width, Math.floor(at / width))).flat();

Deno.test("a PNG's five filters are undone, for pixels of every size", async () => {
  const random = seededRandom(3), [width, height] = [23, 20];
  const nearest = (goal: number, ...values: number[]) =>
    values.sort((a, b) => Math.abs(a - goal) - Math.abs(b - goal))[0];
  for (const [colorType, samples, depth] of [[0, 1, 8], [4, 2, 8], [2, 3, 8], [6, 4, 8], [2, 3, 16], [6, 4, 16]]) {
    // Few values make ties, which the Paeth filter must break in a certain order.
    const values = grid(width, height * samples, (x) => [x < 12 ? random(4) : random(2 ** depth)]);
    const pixel = (x: number, y: number) => values.slice((y * width + x) * samples).slice(0, samples);
    const step = samples * depth / 8, stride = width * step + 1;
    const edit = (rows: number[]) =>
      rows.map((byte, at) => {
        const filter = (Math.floor(at / stride) + 4) % 5, isFirst = at % stride <= step;
        const [left, up, corner] = [
          isFirst ? 0 : rows[at - step],
          rows[at - stride] ?? 0,
          isFirst ? 0 : rows[at - stride - step] ?? 0,
        ];
        return at % stride === 0
          ? filter
          : byte - [0, left, up, left + up >> 1, nearest(left + up - corner, left, up, corner)][filter];
      });
    const options = { width, height, colorType, depth, pixel };
    assert.deepEqual(await samplesOf(makePng({ ...options, edit })), await samplesOf(makePng(options)));
  }
  await refuses(
    makePng({ width: 1, height: 1, pixel: () => [1, 2, 3, 4], edit: (row) => row.with(0, 5) }),
    /unknown filter 5/,
  );
});

Deno.test("fullDepth keeps a PNG's 16 bits, also when it is turned, and leaves 8 as they are", async () => {
  const options = { width: 2, height: 1, colorType: 4, pixel: (x: number) => [0x1234 + x, 0xfffe] };
  const turned = await decodeImage(makePng({ ...options, depth: 16, chunks: [chunk("eXIf", exif(8))] }), DEEP);
  const data = Uint16Array.of(0x1235, 0x1235, 0x1235, 0xfffe, 0x1234, 0x1234, 0x1234, 0xfffe);
  assert.deepEqual(turned, { width: 1, height: 2, format: Format.R16G16B16A16_UNORM, data });
  const shallow = await decodeImage(makePng({ width: 1, height: 1, pixel: () => [1, 2, 3, 4] }), DEEP);
  assert.deepEqual(shallow, { width: 1, height: 1, format: Format.R8G8B8A8_UNORM, data: Uint8Array.of(1, 2, 3, 4) });
});

test("WebP files are read: lossless, lossy, and with alpha", { needs: [files] }, async () => {
  // cwebp wrote them, from a picture of 40x24 with these colours in its quarters.
  const quarters = [[200, 30, 40], [40, 180, 60], [30, 50, 210], [240, 230, 120]];
  for (const [name, alpha, tolerance] of [["lossless", 255, 0], ["lossy", 255, 3], ["alpha", 102, 3]] as const) {
    const file = fixture(`${name}.webp`), { width, height, data } = await decodeImage(file);
    const corners = [0, 39, 23 * 40, 24 * 40 - 1].flatMap((at) => [...data.subarray(at * 4, at * 4 + 4)]);
    assert.deepEqual([width, height], [40, 24]);
    assertNear(corners, quarters.flatMap((color) => [...color, alpha]), tolerance, name);
    await refuses(file.subarray(0, -4), /damaged WebP file: it is truncated/);
    await assert.rejects(decodeImage(file.subarray(0, 30), { maxSize: 39 }), /too large: 40x24/);
  }
});

Deno.test("TGA files are read: every kind of pixel, runs, and every origin", async () => {
  const size = [2, 1], palette = { first: 5, bits: 24, bytes: [3, 2, 1, 6, 5, 4] };
  const cases = [
    [{ kind: 2, bits: 24, contents: [3, 2, 1, 6, 5, 4] }, [1, 2, 3, 255, 4, 5, 6, 255]],
    [{ kind: 2, bits: 32, contents: [3, 2, 1, 0, 6, 5, 4, 9] }, [1, 2, 3, 0, 4, 5, 6, 9]],
    [{ kind: 2, bits: 32, contents: [3, 2, 1, 0, 6, 5, 4, 0] }, [1, 2, 3, 255, 4, 5, 6, 255]],
    [{ kind: 2, bits: 32, descriptor: 8, contents: [3, 2, 1, 0, 6, 5, 4, 0] }, [1, 2, 3, 0, 4, 5, 6, 0]],
    [{ kind: 2, bits: 16, descriptor: 1, contents: [0, 0xfc, 0x1f, 0x02] }, [255, 0, 0, 255, 0, 132, 255, 0]],
    [{ kind: 2, bits: 15, contents: [0, 0xfc, 0x1f, 0] }, [255, 0, 0, 255, 0, 0, 255, 255]],
    [{ kind: 3, bits: 8, contents: [7, 8] }, [7, 7, 7, 255, 8, 8, 8, 255]],
    [{ kind: 11, bits: 16, contents: [0x81, 7, 9] }, [7, 7, 7, 9, 7, 7, 7, 9]],
    [{ kind: 1, bits: 8, palette, contents: [6, 5] }, [4, 5, 6, 255, 1, 2, 3, 255]],
    [{ kind: 9, bits: 16, palette, contents: [1, 6, 0, 5, 0] }, [4, 5, 6, 255, 1, 2, 3, 255]],
  ] as const;
  for (const [tga, expected] of cases) {
    assert.deepEqual(await samplesOf(makeTga({ size, ...tga, contents: [...tga.contents] })), expected);
  }
  // The run goes on into the second row.
  const runs = { kind: 11, bits: 8, size: [3, 2], contents: [1, 1, 2, 0x81, 3, 1, 4, 5] };
  for (const [descriptor, greys] of [[0x20, "123345"], [0x30, "321543"], [0, "345123"], [0x10, "543321"]] as const) {
    assert.equal((await samplesOf(makeTga({ ...runs, descriptor }))).filter((_, at) => at % 4 === 0).join(""), greys);
  }
  for (let cut = 1; cut <= 11; cut++) {
    await refuses(makeTga(runs).subarray(0, -cut), /damaged TGA file: it is truncated/);
  }
  await refuses(makeTga({ kind: 1, bits: 8, size, palette, contents: [6, 4] }), /color 4 is not in its palette/);
  await refuses(makeTga({ ...runs, size: [65535, 65535] }), /too large: 65535x65535/);
});

Deno.test("Radiance files are read: flat, with either kind of run, and in every orientation", async () => {
  assert.deepEqual(await samplesOf(makeHdr("-Y 1 +X 2", [128, 64, 0, 129, 9, 9, 9, 0])), [1, 0.5, 0, 1, 0, 0, 0, 1]);
  const oldRuns = makeHdr("-Y 1 +X 260", [128, 1, 2, 160, 1, 1, 1, 3, 1, 1, 1, 1]);
  assert.deepEqual(await samplesOf(oldRuns), grid(260, 1, () => [2 ** 31, 2 ** 24, 2 ** 25, 1]));
  const row = [2, 2, 0, 8, 8, 0, 1, 2, 3, 4, 5, 6, 7, 128 + 8, 9, 128 + 6, 1, 2, 5, 6, 128 + 8, 137];
  const planes = makeHdr("-Y 2 +X 8", [...row, ...row]);
  assert.deepEqual(await samplesOf(planes), grid(8, 2, (x) => [2 * x, 18, x < 6 ? 2 : 2 * x - 2, 1]));

  const stored = [1, 2, 3, 4, 5, 6].flatMap((value) => [value, 0, 0, 136]);
  // deno-fmt-ignore
  const upright = {
    "-Y 2 +X 3": "123456", "-Y 2 -X 3": "321654", "+Y 2 +X 3": "456123", "+Y 2 -X 3": "654321",
    "+X 2 -Y 3": "142536", "-X 2 -Y 3": "415263", "+X 2 +Y 3": "362514", "-X 2 +Y 3": "635241",
  };
  for (const [size, reds] of Object.entries(upright)) {
    assert.equal((await samplesOf(makeHdr(size, stored))).filter((_, at) => at % 4 === 0).join(""), reds, size);
  }
  for (let cut = 1; cut <= row.length; cut++) await refuses(planes.subarray(0, -cut), /it is truncated/);
  await refuses(makeHdr("-Y 1 +X 8", row.with(4, 9)), /a run does not fit its row/);
  await refuses(makeHdr("-Y 1 +X 9", row), /a row has the wrong length/);
  await refuses(makeHdr("-Y 99999999999 +X 8", row), /too large/);
  await refuses(makeHdr("-Y 1 +X 8", row, "32-bit_rle_xyze"), /in XYZ colors, which is not supported/);
});

const sample = (name: string, x: number, y: number) => "RGBAYZ".indexOf(name.at(-1)!) * 64 + x + y / 4;
const RGB: Exr = { size: [19, 21], channels: [["B", 2], ["G", 1], ["R", 1], ["Z", 0]], sample };
const shown = (letters: string) =>
  grid(19, 21, (x, y) => [...letters].map((one) => one === "1" ? 1 : one === "0" ? 0 : sample(one, x, y)));

Deno.test("OpenEXR files are read: rows in either order, tiles, any window, and the first of several parts", async () => {
  const layouts = [{}, { isBottomUp: true }, { origin: [-3, -40] }, { tile: [8, 16] }, { isMultipart: true }];
  for (const layout of layouts) {
    for (const compression of [0, 3]) {
      assert.deepEqual(await samplesOf(makeExr({ ...RGB, ...layout, compression })), shown("RGB1"));
    }
  }
  const choices = {
    "A B G R": "RGBA",
    "Y": "YYY1",
    "A Y": "YYYA",
    "Z": "ZZZ1",
    "G R": "RG01",
    "AO.R a.Combined.G": "0G01",
  };
  for (const [names, letters] of Object.entries(choices)) {
    const channels = names.split(" ").map((name): [string, number] => [name, 2]);
    assert.deepEqual(await samplesOf(makeExr({ ...RGB, channels })), shown(letters), names);
  }
});

test("OpenEXR's own encoders are understood", { needs: [files] }, async () => {
  // Each is 9x33, with a channel of floats beside its colours, which are halves.
  const expected = grid(9, 33, (x, y) => [x, 1 + y / 32, 4, 1]);
  for (const [name, tolerance] of Object.entries({ rle: 0, piz: 0, pxr24: 0, b44a: 0.3, dwaa: 0.3 })) {
    assertNear(await samplesOf(fixture(`${name}.exr`)), expected, tolerance, name);
  }
});

Deno.test("an OpenEXR file is refused for what is wrong with it, and never inflated beyond its size", async () => {
  const file = makeExr({ ...RGB, compression: 3 });
  for (let length = 4; length < file.length; length += 5) await refuses(file.subarray(0, length), /it is truncated/);
  await refuses(makeExr({ ...RGB, compression: 3, edit: (chunk) => chunk.subarray(2) }), /3646 bytes in place of 3648/);
  await refuses(
    makeExr({ ...RGB, compression: 3, edit: () => text("\0".repeat(50_000)) }),
    /more than its size allows/,
  );
  await refuses(makeExr({ ...RGB, compression: 10 }), /with compression 10, which is not supported/);
  await refuses(makeExr(RGB).fill(8, 5, 6), /with deep data, which is not supported/);
  await refuses(makeExr({ ...RGB, compression: 4 }), /PIZ-compressed .* which is not supported/);
  const channels = Array.from({ length: 1000 }, (_, index): [string, number] => [`${index}`, 2]);
  const wide = makeExr({ size: [1, 1], channels, sample: () => 0 }), window = wide.indexOf("box2i") + 10;
  await refuses(
    wide.fill(0x1f, window + 9, window + 10).fill(0x1f, window + 13, window + 14),
    /7937x7937 pixels with 4000 bytes each/,
  );
  await refuses(wide.fill(0x7f, window + 11, window + 12), /too large/);
});
