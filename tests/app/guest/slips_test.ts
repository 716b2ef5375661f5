/** What someone from WebGPU or OpenGL gets wrong. Each message must name the cause and the cure. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type Context,
  Format,
  FrameLoop,
  IndexType,
  OffscreenTarget,
  run,
  UsageError,
} from "../../../mod.ts";
import scale from "../../../shaders/scale.slang.ts";
import { gpuTest, strictly } from "../../support/gpu.ts";

// deno-lint-ignore no-explicit-any
type Loose = any;
type Slip = [what: string, (gpu: Loose) => unknown, says: RegExp];

const numbers = (gpu: Context, more = {}): Loose => gpu.createBuffer({ data: Float32Array.of(1, 2, 3, 4), ...more });

const loopOn = (gpu: Context) => new FrameLoop(gpu, new OffscreenTarget(gpu, { width: 1, height: 1 }));
const { INDEX_BUFFER, VERTEX_BUFFER } = BufferUsage;

const SLIPS: Slip[] = [
  ["a typed array of a read", (gpu) => new Float32Array(numbers(gpu).read()), /readback of Buffer.*`await`/],
  ["the length of a read", (gpu) => numbers(gpu).read().byteLength, /`await`/],
  ["an element of a read", (gpu) => numbers(gpu).read()[0], /`await`/],
  ["a label", (gpu) => numbers(gpu, { label: "x" }), /Did you mean "name"/],
  ["a size for an image", (gpu) => gpu.createImage({ size: [4, 4], format: Format.R8_UNORM }), /mean "width"/],
  ["a read as data", (gpu) => numbers(gpu).write(numbers(gpu).read()), /a token that lacks its `await`/],
  [
    "a promise of a shader",
    (gpu) => gpu.createComputePipeline({ shader: Promise.resolve(scale) }),
    /lacks its `await`/,
  ],
  ["a shader's module", (gpu) => gpu.createComputePipeline({ shader: { default: scale } }), /`default`/],
  ["a list as data", (gpu) => gpu.createBuffer({ data: [1, 2] }), /new Float32Array\(list\)/],
  ["a format's name", (gpu) => gpu.createImage({ width: 1, height: 1, format: "r8unorm" }), /such as Format\./],
  ["destroy()", (gpu) => numbers(gpu).destroy(), /`using`.*Symbol.dispose/],
  ["a part for write()", (gpu) => numbers(gpu).write(new Float32Array(3), 0, 1, 1), /subarray/],
  ["doubles as vertices", (gpu) => numbers(gpu, { data: Float64Array.of(1), usage: VERTEX_BUFFER }), /Float32Array/],
  ["floats as indices", (gpu) => numbers(gpu, { usage: INDEX_BUFFER }), /Uint16Array/],
  ["indices of another size", (gpu) => {
    const indices = numbers(gpu, { data: Uint32Array.of(0, 1, 2), usage: INDEX_BUFFER });
    gpu.submit((cmd: Loose) => cmd.bindIndexBuffer(indices, IndexType.UINT16));
  }, /Uint32Array.*IndexType.UINT32/],
  [
    "a size for a copy",
    (gpu) => gpu.submit((cmd: Loose) => cmd.copyBuffer(numbers(gpu), numbers(gpu), 4)),
    /offset, size/,
  ],
  [
    "an image as an attachment",
    (gpu) => loopOn(gpu).run(({ cmd, image }: Loose) => cmd.beginRendering({ color: image })),
    /such as { image }/,
  ],
  ["submitting a frame", (gpu) => loopOn(gpu).run(({ cmd }) => gpu.submit(cmd)), /by its loop/],
  ["a loop that is not awaited", (gpu) => {
    using loop = loopOn(gpu);
    return loop.run(() => {});
  }, /`await` before loop.run/],
];

gpuTest("a beginner's slip is refused with its cause and its cure", async (gpu, t) => {
  for (const [what, slip, says] of SLIPS) {
    await t.step(what, () =>
      assert.rejects(async () => await slip(gpu), (error: Error) => {
        assert.match(error.message, says);
        return error instanceof UsageError;
      }));
  }
  for (const object of gpu.lifetimes.undisposed()) object[Symbol.dispose]();
});

gpuTest("a token has a promise's catch and finally", async (gpu) => {
  using gate = gpu.createTimeline(), buffer = numbers(gpu);
  let isSettled = false;
  assert.equal((await buffer.read().finally(() => isSettled = true)).byteLength, 16);
  assert.ok(isSettled);
  const { timeout } = gpu;
  gpu.timeout = 1;
  assert.equal(await gate.at(1).catch((error) => (error as Error).name), "TimeoutError");
  gpu.timeout = timeout;
});

Deno.test("an async dispose still has its context after an await", async () => {
  const messages: string[] = [];
  let saved: number[] = [];
  await run({
    name: "Saving",
    setup({ gpu }) {
      const buffer = numbers(gpu);
      return {
        draw() {},
        async dispose() {
          await new Promise((resolve) => setTimeout(resolve));
          saved = [...new Float32Array(await buffer.read())];
        },
      };
    },
  }, { headless: true, frames: 1, width: 1, height: 1, context: strictly(messages) });
  assert.deepEqual([saved, messages], [[1, 2, 3, 4], []]);
});
