/** Views of images and buffers that a shader would take for something else. */

import assert from "node:assert/strict";
import { BufferUsage, Format, ImageUsage, ImageViewType } from "../../../mod.ts";
import { storedAsOf } from "../../../vk/resources/format.ts";
import { compileText, glsl, slang } from "../../app/shader/support.ts";
import { gpuTest } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { misuse } from "../rectangles.ts";
import { dispatch, KERNEL, storage } from "./support.ts";

const PIXEL = { width: 1, height: 1 }, STORED = { ...PIXEL, usage: ImageUsage.STORAGE };

gpuTest("a view of another type, kind of number or sample count is refused by name", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "first.slang",
    `Texture2DArray<uint> layers; RWStructuredBuffer<uint> result;
    ${KERNEL} void main() { result[0] = layers.Load(int4(0)); }`,
  );
  using result = storage(gpu, new Uint32Array(1));
  using whole = gpu.createImage({ name: "whole", ...PIXEL, format: Format.R8_UINT, data: Uint8Array.of(7) });
  using real = gpu.createImage({ name: "real", ...PIXEL, format: Format.R8_UNORM, data: Uint8Array.of(7) });
  const usage = ImageUsage.SAMPLED | ImageUsage.COLOR_ATTACHMENT;
  using many = gpu.createImage({ name: "many", ...PIXEL, format: Format.R8_UINT, samples: 4, usage });
  const type = ImageViewType["2D_ARRAY"], give = (layers: unknown) => dispatch(gpu, { shader }, { layers, result });

  assert.throws(() => give(whole), misuse(/"layers" takes a 2D_ARRAY view, .* a 2D view of .*"whole"/));
  assert.throws(() => give(real.view({ type })), misuse(/"layers" takes uint texels, .*"real" is viewed as R8_UNORM/));
  assert.throws(() => give(many.view({ type })), misuse(/"layers" takes one sample, .*"many" has 4/));
  give(whole.view({ type }));
  assert.deepEqual([...await result.readAs(Uint32Array)], [7]);
});

gpuTest("a storage image in another format than declared is refused, and the cure works", {
  needs: slang,
}, async (gpu) => {
  const storing = (attribute: string) =>
    compileText(
      "store.slang",
      `${attribute} RWTexture2D<uint4> counts; ${KERNEL} void main() { counts[uint2(0)] = uint4(1, 2, 3, 4); }`,
    );
  using counts = gpu.createImage({ name: "small", ...STORED, format: Format.R8G8B8A8_UINT });
  const guessed = await storing(""), cure = '[vk::image_format("rgba8ui")]';
  assert.throws(
    () => dispatch(gpu, { shader: guessed }, { counts }),
    ({ message }: Error) =>
      /"counts" is declared as rgba32ui, .*"small" is viewed as R8G8B8A8_UINT/.test(message) && message.includes(cure),
  );
  dispatch(gpu, { shader: await storing(cure) }, { counts });
  assert.deepEqual([...new Uint8Array(await counts.read())], [1, 2, 3, 4]);
});

gpuTest("a lasting set holds a storage image to its format, but for those of an array", {
  needs: glsl,
}, async (gpu) => {
  const shader = await compileText(
    "store.comp",
    `#version 460
    layout(binding = 0, r32f) uniform image2D lone;
    layout(binding = 1, r32f) uniform image2D several[2];
    void main() { imageStore(lone, ivec2(0), vec4(3)); imageStore(several[0], ivec2(0), vec4(5)); }`,
  );
  using pipeline = gpu.createComputePipeline({ shader });
  const image = (format: Format) => gpu.createImage({ ...STORED, format });
  using lone = image(Format.R32_SFLOAT), first = image(Format.R32_SFLOAT), other = image(Format.R8G8B8A8_UNORM);
  using set = gpu.createDescriptorSet({
    layout: pipeline.setLayouts[0],
    descriptors: { lone, several: [first, other] },
  });
  assert.throws(() => set.update({ lone: other }), misuse(/"lone" is declared as r32f, .* layout\(rgba8\)/));
  set.update({ several: first }, 1);
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.bindDescriptorSet(0, set);
    cmd.dispatch(1);
  });
  assert.deepEqual([...new Float32Array(await lone.read()), ...new Float32Array(await first.read())], [3, 5]);
});

gpuTest("texel buffers are held to their kind of number and their format", { needs: glsl }, async (gpu) => {
  const shader = await compileText(
    "texels.comp",
    `#version 460
    layout(binding = 0) uniform utextureBuffer source;
    layout(binding = 1, r32f) uniform imageBuffer result;
    void main() { imageStore(result, 0, vec4(texelFetch(source, 0).r)); }`,
  );
  using source = gpu.createBuffer({ data: Uint32Array.of(9), usage: BufferUsage.UNIFORM_TEXEL_BUFFER });
  using result = gpu.createBuffer({ size: 4, usage: BufferUsage.STORAGE_TEXEL_BUFFER });
  const give = (read: Format, stored: Format) =>
    dispatch(gpu, { shader }, { source: { buffer: source, format: read }, result: { buffer: result, format: stored } });
  assert.throws(() => give(Format.R32_SFLOAT, Format.R32_SFLOAT), misuse(/"source" takes uint texels/));
  assert.throws(() => give(Format.R32_UINT, Format.R8G8B8A8_UNORM), misuse(/"result" is declared as r32f/));
  give(Format.R32_UINT, Format.R32_SFLOAT);
  assert.deepEqual([...await result.readAs(Float32Array)], [9]);
});

test("every format that a shader can declare is reflected by the word that declared it", { needs: glsl }, async () => {
  const words = [...new Set(Object.values(Format).filter(Boolean).map(storedAsOf))]
    .filter((word) => word !== "" && !word.startsWith("r64"));
  assert.equal(words.length, 39);
  const declarations = words.map((word, index) =>
    `layout(binding = ${index}, ${word}) uniform ${/u?i$/.exec(word)?.[0][0] ?? ""}image2D image${index};`
  );
  const shader = await compileText("all.comp", `#version 460\n${declarations.join("\n")}\nvoid main() {}`);
  assert.deepEqual(shader.bindings.map(({ storedAs }) => storedAs), words);
});

Deno.test("formats that differ only in the order of their components are declared alike", () => {
  const expected = {
    R8G8B8A8_UNORM: "rgba8",
    B8G8R8A8_UNORM: "rgba8",
    A8B8G8R8_SNORM_PACK32: "rgba8_snorm",
    A2R10G10B10_UNORM_PACK32: "rgb10_a2",
    A2B10G10R10_UINT_PACK32: "rgb10_a2ui",
    B10G11R11_UFLOAT_PACK32: "r11f_g11f_b10f",
    R16G16_SINT: "rg16i",
    R64_UINT: "r64ui",
    R8G8B8A8_SRGB: "",
    R32G32B32_SFLOAT: "",
    R5G6B5_UNORM_PACK16: "",
    D16_UNORM: "",
  };
  for (const [name, word] of Object.entries(expected)) assert.equal(storedAsOf(Format[name as "R8_UINT"]), word, name);
});
