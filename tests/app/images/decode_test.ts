import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { InputError, UsageError } from "../../../ffi/errors.ts";
import { decodeImage, encodePng, loadImage, type Pixels } from "../../../images.ts";
import { mutate, seededRandom } from "../../support/fuzz.ts";
import { files, loopback, test } from "../../support/test.ts";
import { chunk, exif, makePng } from "./make_png.ts";

/** Each JPEG in files/ is 40x24, with these colours in its quarters. They were written with libvips, and the CMYK one with ImageMagick. */
const QUARTERS = [[200, 30, 40], [40, 180, 60], [30, 50, 210], [240, 230, 120]];
const fileUrl = (name: string) => new URL(`files/${name}`, import.meta.url);
const read = (name: string) => Buffer.from(Deno.readFileSync(fileUrl(name)));

const pixelAt = ({ width, data }: Pixels, x: number, y: number) => [...data.slice((y * width + x) * 4).slice(0, 4)];
const refuses = (bytes: Uint8Array, message: RegExp, options = {}) =>
  assert.rejects(decodeImage(bytes, { name: "wall", ...options }), { name: "InputError", message });

function assertQuarters(image: Pixels, colors: number[][]) {
  for (const [index, color] of colors.entries()) {
    const actual = pixelAt(image, index & 1 ? image.width - 3 : 2, index & 2 ? image.height - 3 : 2);
    assert([...color, 255].every((value, at) => Math.abs(value - actual[at]) <= 3), `${actual} is not ${color}`);
  }
}

function withSegment(jpeg: Buffer, marker: number, contents: number[]) {
  const length = contents.length + 2;
  return Uint8Array.of(0xff, 0xd8, 0xff, marker, length >> 8, length & 255, ...contents, ...jpeg.subarray(2));
}

Deno.test("decodeImage reads PNGs of every color type and depth, interlaced or not", async () => {
  const kinds = [[0, 1, [1, 2, 4, 8, 16]], [2, 3, [8, 16]], [4, 2, [8, 16]], [6, 4, [8, 16]]] as const;
  for (const [colorType, samples, depths] of kinds) {
    for (const depth of depths) {
      for (const [width, height, interlaced] of [[11, 9, 0], [11, 9, 1], [1, 1, 1], [3, 2, 1]]) {
        const pixel = (x: number, y: number) =>
          Array.from({ length: samples }, (_, at) => (x * 7919 + y * 4099 + at * 21011 + 1) % 2 ** depth);
        const image = await decodeImage(makePng({ width, height, colorType, depth, interlaced: !!interlaced, pixel }));
        const data = Array.from({ length: width * height }, (_, index) => {
          const [a, b, c, d] = pixel(index % width, Math.floor(index / width))
            .map((value) => Math.round(value * 255 / (2 ** depth - 1)));
          return samples < 3 ? [a, a, a, b ?? 255] : [a, b, c, d ?? 255];
        });
        assert.deepEqual(image, { width, height, data: Uint8Array.from(data.flat()) }, `${colorType}/${depth}`);
      }
    }
  }
});

Deno.test("decodeImage applies palettes and tRNS", async () => {
  const row = { width: 2, height: 1 };
  for (const depth of [1, 2, 4, 8]) {
    const chunks = [chunk("PLTE", [10, 20, 30, 40, 50, 60]), chunk("tRNS", [128])];
    const { data } = await decodeImage(makePng({ ...row, colorType: 3, depth, chunks, pixel: (x) => [x] }));
    assert.deepEqual([...data], [10, 20, 30, 128, 40, 50, 60, 255]);
  }
  const grey = makePng({ ...row, colorType: 0, depth: 16, chunks: [chunk("tRNS", [1, 1])], pixel: (x) => [256 + x] });
  const chunks = [chunk("tRNS", [0, 1, 0, 2, 0, 3])];
  for (const file of [grey, makePng({ ...row, colorType: 2, chunks, pixel: (x) => [x, 2, 3] })]) {
    const { data } = await decodeImage(file);
    assert.deepEqual([data[3], data[7]], [255, 0]);
  }
});

Deno.test("decodeImage ignores gamma, flawed metadata and trailing bytes, and honors a view's offset", async () => {
  const chunks = [chunk("gAMA", [0, 1, 0x86, 0xa0]), chunk("tEXt", [65, 0, 66]).fill(0, 11), chunk("eXIf", [1, 2])];
  const png = makePng({ width: 1, height: 1, chunks, pixel: () => [100, 150, 200, 0], edit: (rows) => [...rows, 0] });
  const view = Uint8Array.of(9, 9, 9, ...png, 1, 2, 3).subarray(3);
  assert.deepEqual([...(await decodeImage(view)).data], [100, 150, 200, 0]);
  assert.deepEqual([...(await decodeImage(view.slice().buffer)).data], [100, 150, 200, 0]);
});

Deno.test("decodeImage turns an image upright by each EXIF orientation, and flips it on request", async () => {
  const stored = ["abc", "def"];
  const upright = ["abc def", "cba fed", "fed cba", "def abc", "ad be cf", "da eb fc", "fc eb da", "cf be ad"];
  const pixel = (x: number, y: number) => [stored[y].charCodeAt(x)];
  const rowsOf = ({ width, data }: Pixels) =>
    String.fromCharCode(...data.filter((_, at) => at % 4 === 0)).match(new RegExp(`.{${width}}`, "g"));
  for (const [index, expected] of upright.entries()) {
    for (const order of ["II", "MM"] as const) {
      const png = makePng({
        width: 3,
        height: 2,
        colorType: 0,
        pixel,
        chunks: [chunk("eXIf", exif(index + 1, order))],
      });
      assert.deepEqual(rowsOf(await decodeImage(png)), expected.split(" "));
      assert.deepEqual(rowsOf(await decodeImage(png, { flipY: true })), expected.split(" ").reverse());
    }
  }
});

Deno.test("decodeImage refuses an oversized image from its header alone", async () => {
  await refuses(
    makePng({ width: 100_000, height: 100_000 }),
    /^wall is too large: 100000x100000 .* 134,217,728 in all/,
  );
  await refuses(makePng({ width: 8, height: 4097 }), /8x4097 pixels, and the limit is 4096 a side/, { maxSize: 4096 });
  await refuses(Uint8Array.of(255, 0xd8, 255, 0xc0, 0, 8, 8, 255, 255, 255, 255, 3), /too large: 65535x65535/);
  const png = makePng({ width: 3, height: 2, pixel: () => [0, 0, 0, 0] });
  await decodeImage(png, { maxSize: 3, maxPixels: 6 });
  await refuses(png, /too large/, { maxPixels: 5 });
  await assert.rejects(decodeImage(png, { maxSize: NaN }), UsageError);
  await assert.rejects(decodeImage("wall.png" as never), /use loadImage/);
});

Deno.test("decodeImage says how a PNG is damaged", async () => {
  const sound = { width: 4, height: 4, pixel: () => [1, 2, 3, 4] };
  const png = makePng(sound);
  for (let length = 4; length < png.length; length++) await refuses(png.subarray(0, length), /^wall is a damaged PNG/);
  await refuses(Buffer.from(png).fill(7, 44, 45), /a checksum is wrong/);
  await refuses(Buffer.from(png.toString("latin1").replaceAll("\r\n", "\n"), "latin1"), /copying it as text/);
  await refuses(makePng({ width: 0, height: 4 }), /its size is 0x4/);
  await refuses(makePng({ ...sound, depth: 4 }), /color type 6 has no depth 4/);
  await refuses(makePng({ ...sound, colorType: 3, pixel: () => [0] }), /damaged PNG.*palette/);
  for (const interlaced of [false, true]) {
    await refuses(makePng({ ...sound, interlaced, edit: (rows) => rows.slice(0, -1) }), /it lacks rows/);
    await refuses(makePng({ ...sound, interlaced, edit: () => Array(100_000).fill(0) }), /more rows than/);
  }
});

Deno.test("decodeImage names what it was given instead", async () => {
  const others = {
    "empty": "",
    "a GIF image, which is not supported": "GIF89a",
    "an animated WebP": "RIFF\x16\0\0\0WEBPVP8X\n\0\0\0\x02\0\0\0\0\0\0\0\0\0",
    "a KTX texture of version 1.* ktx2ktx2": "\xabKTX 11\xbb",
    "a DDS texture.* Use loadTexture": "DDS ",
    "in OpenEXR format.* Give fullDepth": "v/1\x01",
    "a HEIF image": "\0\0\0\x18ftypheic",
    "a web page": "\n<!DOCTYPE html>",
    "a Git LFS pointer": "version https://git-lfs.github.com/spec/v1",
    "of no known format": "hello",
    "a lossless JPEG": "\xff\xd8\xff\xc3\0\x08\x08\0\x01\0\x01\x03",
    "an arithmetic-coded JPEG": "\xff\xd8\xff\xc9\0\x08\x08\0\x01\0\x01\x03",
    "a CMYK JPEG of more than 33,554,432 pixels": "\xff\xd8\xff\xc0\0\x08\x08\x20\0\x20\0\x04",
    "a JPEG of 12 bits": "\xff\xd8\xff\xc1\0\x08\x0c\0\x01\0\x01\x03",
  };
  for (const [kind, text] of Object.entries(others)) {
    await refuses(Buffer.from(text, "latin1"), RegExp(`^wall is ${kind}`));
  }
});

test("decodeImage reads baseline, progressive, grey and CMYK JPEGs", { needs: [files] }, async () => {
  // The quarters' luminances, encoded as sRGB.
  const greys = [102, 156, 79, 227].map((value) => [value, value, value]);
  for (const [name, colors] of [["baseline", QUARTERS], ["progressive", QUARTERS], ["grey", greys]] as const) {
    const image = await decodeImage(read(`${name}.jpg`));
    assert.deepEqual([image.width, image.height, image.data.length], [40, 24, 40 * 24 * 4]);
    assertQuarters(image, colors);
  }
  // Each colour is what its ink and the black one let through.
  const cmyk = read("cmyk.jpg"), adobe = cmyk.indexOf("Adobe");
  assertQuarters(await decodeImage(cmyk), QUARTERS);
  await refuses(cmyk.subarray(0, -40), /damaged JPEG file: it is truncated/);
  assert.equal((await decodeImage(cmyk.fill(0, adobe, adobe + 5))).data.length, 40 * 24 * 4);
  assert.equal(globalThis.location, undefined);
});

test("decodeImage takes JPEGs as cameras write them", { needs: [files] }, async () => {
  const jpeg = read("baseline.jpg");
  const thumbnail = [...Buffer.from("Exif\0\0"), ...exif(6, "II"), ...read("cmyk.jpg")];
  const turned = await decodeImage(withSegment(jpeg, 0xe1, thumbnail));
  assert.deepEqual([turned.width, turned.height], [24, 40]);
  assertQuarters(turned, [2, 0, 3, 1].map((index) => QUARTERS[index]));

  const tables = jpeg.indexOf("ffc4", 0, "hex");
  const padded = Uint8Array.of(...jpeg.subarray(0, tables), 0, 0, 0xff, ...jpeg.subarray(tables));
  for (const file of [padded, jpeg.subarray(0, -2), Buffer.concat([jpeg, Buffer.from("a video")])]) {
    assertQuarters(await decodeImage(file), QUARTERS);
  }
});

test("decodeImage refuses a JPEG that is cut anywhere", { needs: [files] }, async () => {
  for (const jpeg of [read("baseline.jpg"), read("progressive.jpg")]) {
    for (let length = 3; length < jpeg.length - 2; length += 7) {
      await refuses(jpeg.subarray(0, length), /^wall is a damaged JPEG file: it is truncated/);
    }
  }
});

test("decodeImage gives pixels or an InputError for any mutated file", { needs: [files] }, async () => {
  const chunks = [chunk("eXIf", exif(6)), chunk("PLTE", [1, 2, 3, 4, 5, 6]), chunk("tRNS", [7])];
  const samples = [
    makePng({ width: 9, height: 5, colorType: 3, depth: 2, interlaced: true, chunks, pixel: (x) => [x & 1] }),
    withSegment(read("baseline.jpg"), 0xe1, [...Buffer.from("Exif\0\0"), ...exif(8)]),
    read("progressive.jpg"),
  ];
  const random = seededRandom(1);
  const check = (bytes: Uint8Array) =>
    decodeImage(bytes, { maxSize: 512 }).then(
      ({ width, height, data }) => assert.equal(data.length, width * height * 4),
      (error) => assert(error instanceof InputError, `${error.stack} for ${bytes.toBase64()}`),
    );
  for (let round = 0; round < 900; round++) await check(mutate(samples[round % samples.length], random));

  // With its checksum mended, a mutation gets as far as the codec.
  const png = Buffer.from(samples[0]);
  for (let round = 0; round < 600; round++) {
    const type = ["IHDR", "eXIf", "PLTE", "tRNS", "IDAT"][round % 5];
    const start = png.indexOf(type) - 4;
    const end = start + 12 + png.readUint32BE(start);
    const contents = mutate(png.subarray(start + 8, end - 4), random);
    await check(Buffer.concat([png.subarray(0, start), chunk(type, contents), png.subarray(end)]));
  }
});

test("loadImage goes by content, and reads paths and URLs", { needs: [files, loopback] }, async () => {
  const folder = await Deno.makeTempDir();
  try {
    const path = `${folder}/mur d'été #1.png`;
    await Deno.copyFile(fileUrl("baseline.jpg"), path);
    assertQuarters(await loadImage(path), QUARTERS);
    await assert.rejects(loadImage(path, { maxSize: 16 }), /mur d'été #1\.png is too large/);
    await assert.rejects(loadImage(`${folder}/none.png`), /There is no image file at .*none\.png/);
    await assert.rejects(loadImage(folder), InputError);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
  assertQuarters(await loadImage(fileUrl("baseline.jpg")), QUARTERS);
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => url.endsWith("/wall") ? new Response(read("baseline.jpg")) : new Response("", { status: 500 }),
  );
  assertQuarters(await loadImage(`http://127.0.0.1:${server.addr.port}/wall`), QUARTERS);
  await assert.rejects(loadImage(`http://127.0.0.1:${server.addr.port}/other`), /the server answered 500/);
});

Deno.test("encodePng writes what decodeImage reads back, from the pixels as they were at the call", async () => {
  const random = seededRandom(2);
  for (const [width, height] of [[1, 1], [1, 7], [7, 1], [700, 500]]) {
    const data = new Uint8Array(width * height * 4 + 3).map(() => random(256)).subarray(3);
    const expected = { width, height, data: data.slice() };
    const encoding = encodePng({ width, height, data });
    data.fill(0);
    assert.deepEqual(await decodeImage(await encoding), expected);
  }
  await assert.rejects(encodePng({ width: 2, height: 2, data: new Uint8Array(12) }), UsageError);
  await assert.rejects(encodePng({ width: 1, height: 1, data: new ArrayBuffer(4) as never }), /must be a Uint8Array/);
  await assert.rejects(encodePng({ width: 0, height: 0, data: new Uint8Array() }), UsageError);
});
