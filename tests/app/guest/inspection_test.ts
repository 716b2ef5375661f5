import assert from "node:assert/strict";
import { inspect } from "node:util";
import { decodeImage } from "../../../images.ts";
import { type Context, Format, FrameLoop, type ImageOptions, OffscreenTarget, QueryType } from "../../../mod.ts";
import scale from "../../../shaders/scale.slang.ts";
import hello from "../../../shaders/hello.slang.ts";
import { gpuTest } from "../../support/gpu.ts";
import { files } from "../../support/test.ts";

const flat = (value: unknown) => Deno.inspect(value).replace(/\s+/g, " ");

gpuTest("objects print their kind, name, size, format and state", async (gpu) => {
  using image = gpu.createImage({ name: "bricks", width: 8, height: 4, format: Format.R8_UNORM, mipLevels: 2 });
  assert.equal(
    flat(image),
    'Image "bricks" { size: "8x4", format: "R8_UNORM", mipLevels: 2, usage: "TRANSFER_SRC | TRANSFER_DST | SAMPLED" }',
  );
  const buffer = gpu.createBuffer({ name: "mesh", size: 16 }), token = buffer.read();
  await token;
  assert.equal(flat(token), `Token { for: 'the readback of Buffer "mesh"', done: true }`);
  buffer[Symbol.dispose]();
  assert.match(flat(buffer), /^Buffer "mesh" { disposed: true, size: 16, /);
});

gpuTest("every object prints in a few lines, before and after disposal", async (gpu) => {
  using all = new DisposableStack();
  const target = all.use(new OffscreenTarget(gpu, { width: 4, height: 4 })), loop = all.use(new FrameLoop(gpu, target));
  const objects: object[] = [
    ...[gpu, gpu.vk, gpu.instance, gpu.memory, gpu.transfers, gpu.queues.graphics, gpu.createSampler()],
    ...[target, target.image.view(), loop, loop.input, loop.cpuTimes],
    ...[
      gpu.createBuffer({ size: 4 }),
      gpu.createTimeline(),
      gpu.createQueryPool({ type: QueryType.OCCLUSION, count: 2 }),
      gpu.createComputePipeline({ shader: scale }),
      gpu.createGraphicsPipeline({ shader: hello, colorFormats: [target.format] }),
      gpu.memory.createPool({ blockSize: 1 << 16 }),
    ].map((object) => all.use(object)),
  ];
  await loop.run((frame) => void objects.push(frame, frame.cmd, frame.cmd.transient(16), gpu.submit(() => {})), 1);
  for (const _ of ["before", "after"]) {
    for (const object of objects) {
      for (const text of [Deno.inspect(object), inspect(object)]) assert.ok(text.split("\n").length <= 20, text);
    }
    all.dispose();
  }
});

async function pictureOf(gpu: Context, format: Format, data: ImageOptions["data"]) {
  using image = gpu.createImage({ width: 2, height: 1, format, data });
  const display = (image as unknown as Record<symbol, () => Promise<Record<string, string>>>)[
    Symbol.for("Jupyter.display")
  ];
  const bundle = await display.call(image);
  assert.match(bundle["text/plain"], /^Image/);
  return [...(await decodeImage(Uint8Array.fromBase64(bundle["image/png"]))).data];
}

gpuTest("a notebook gets an image as a picture", { needs: [files] }, async (gpu) => {
  const cases: [Format, ImageOptions["data"], number[]][] = [
    [Format.B8G8R8A8_SRGB, Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8), [3, 2, 1, 4, 7, 6, 5, 8]],
    [Format.R16G16_SFLOAT, Float16Array.of(0.2, 9, -1, 1), [51, 255, 0, 255, 0, 255, 0, 255]],
    [Format.R32_UINT, Uint32Array.of(7000, 1000), [255, 255, 255, 255, 0, 0, 0, 255]],
    [Format.D32_SFLOAT, Float32Array.of(0.98, 0.99), [0, 0, 0, 255, 255, 255, 255, 255]],
    [Format.R5G6B5_UNORM_PACK16, Uint16Array.of(0xf800, 0x001f), [255, 0, 0, 255, 0, 0, 255, 255]],
  ];
  for (const [format, data, expected] of cases) assert.deepEqual(await pictureOf(gpu, format, data), expected);
});
