/** Decoding and uploading beside a running program. */

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { decodeImage, encodePng, loadTexture } from "../../../images.ts";
import { Format } from "../../../mod.ts";
import { gpuTest } from "../../support/gpu.ts";
import { makeFolder, projectPath, runDeno } from "../../support/programs.ts";
import { files, subprocesses, test } from "../../support/test.ts";
import { makeKtx2, makeTga } from "./make_textures.ts";

const grey = (value: number) => makeTga({ kind: 3, bits: 8, size: [1, 1], contents: [value] });

/** Prints how often the event loop turned while a large picture was decoded, after a small one has loaded the codec. */
const TURNS = `
  import { decodeImage, encodePng } from "${pathToFileURL(projectPath("images.ts"))}";
  const blank = (side) => encodePng({ width: side, height: side, data: new Uint8Array(side * side * 4) });
  const [small, large] = [await blank(1), await blank(4096)];
  await decodeImage(small);
  let turns = 0;
  const timer = setInterval(() => turns++);
  const { width } = await decodeImage(large);
  clearInterval(timer);
  console.log(width, turns >= 3);`;

test(
  "the event loop turns while an image is decoded, with or without permissions",
  { needs: [subprocesses] },
  async () => {
    using folder = makeFolder({ "turns.js": TURNS });
    for (const permissions of [["--allow-read"], []]) {
      const result = await runDeno(["run", "-q", "--no-prompt", ...permissions, "turns.js"], folder.path());
      assert.deepEqual(result, { code: 0, out: "4096 true\n", err: "" });
    }
  },
);

test("with the permission to read, a codec that cannot pause runs on another thread", { needs: [files] }, async () => {
  // Each packet is a run of 128 pixels.
  const contents = Array.from({ length: 4096 * 2048 / 64 }, (_, at) => at % 2 ? 7 : 255);
  const file = makeTga({ kind: 11, bits: 8, size: [4096, 2048], contents });
  await decodeImage(grey(1));
  let hasTurned = false;
  setTimeout(() => hasTurned = true);
  const { data } = await decodeImage(file);
  assert.deepEqual([hasTurned, data.at(-2)], [true, 7]);
});

Deno.test("files that are decoded together each get their own result, and keep their bytes", async () => {
  const sources = Array.from({ length: 12 }, (_, index) => index === 5 ? grey(5).subarray(0, -1) : grey(index));
  const results = await Promise.all(
    sources.map((file) => decodeImage(file).then(({ data }) => data[0], ({ name }) => name)),
  );
  assert.deepEqual(results, [0, 1, 2, 3, 4, "InputError", 6, 7, 8, 9, 10, 11]);
  const png = await encodePng({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) }), copy = png.slice();
  await decodeImage(png);
  assert.deepEqual(png, copy);
});

Deno.test(
  "decoding leaves nothing that a test's sanitizers count",
  { sanitizeOps: true, sanitizeResources: true },
  async () => {
    assert.equal((await decodeImage(grey(3))).data[0], 3);
  },
);

Deno.test("a signal stops a decoding that runs or waits, and no other", async () => {
  await decodeImage(grey(1));
  const controller = new AbortController(), { signal } = controller;
  const all = [{ signal }, {}, { signal }].map((options) =>
    decodeImage(grey(9), options).then(({ data }) => data[0], String)
  );
  controller.abort("enough");
  assert.deepEqual(await Promise.all(all), ["enough", 9, "enough"]);
  assert.equal(await decodeImage(grey(9), { signal }).catch(String), "enough");
});

gpuTest("a large texture is uploaded over several turns, and a signal between them leaves nothing", async (gpu) => {
  const texels = new Uint8Array(2048 * 2048 * 4);
  for (let row = 0; row < 2048; row++) texels.fill(row < 1024 ? 50 : 150, row * 8192, (row + 1) * 8192);
  const file = makeKtx2({ format: Format.R8G8B8A8_UNORM, size: [2048, 2048], levels: [texels], levelCount: 0 });
  using whole = await loadTexture(gpu, file);
  assert.deepEqual([...new Uint8Array(await whole.read({ mipLevel: 11 }))], [100, 100, 100, 100]);

  const controller = new AbortController(), create = gpu.createImage.bind(gpu);
  let leaks;
  gpu.createImage = (options) => {
    setTimeout(() => (controller.abort(), leaks = gpu.leaks));
    return create(options);
  };
  await assert.rejects(loadTexture(gpu, file, { signal: controller.signal, name: "half" }), { name: "AbortError" });
  assert.deepEqual(leaks, [whole.label]);
});
