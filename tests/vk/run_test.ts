/** Compute in one call, typed readbacks, and 1D images. */

import assert from "node:assert/strict";
import { Format, ImageType, ImageUsage } from "../../mod.ts";
import scale from "../../shaders/scale.slang.ts";
import lines from "../shaders/lines.slang.ts";
import { gpuTest } from "../support/gpu.ts";
import oldScale from "./format1/scale.ts";
import { misuse } from "./rectangles.ts";
import { storage } from "./shader_data/support.ts";

gpuTest("runs happen in order, with no await between them", async (gpu) => {
  using values = storage(gpu, Float32Array.from({ length: 100 }, (_, index) => index));
  using pipeline = gpu.createComputePipeline({ shader: scale });
  using old = gpu.createComputePipeline({ shader: oldScale });
  pipeline.run({ values, count: 100, factor: 2 }, { threads: 100 });
  old.run({ values: { buffer: values, offset: 4 * 98 }, count: 2, factor: -1 }, { threads: 2 });
  const last = pipeline.run({ values: values.address, count: 100, factor: 3 }, { threads: [65] });
  const read = await values.readAs(Float32Array);
  assert.deepEqual(read, Float32Array.from({ length: 100 }, (_, index) => index * (index < 98 ? 6 : -6)));
  assert.ok(last.done);
  assert.deepEqual(await values.readAs(Float32Array, 1, 2), Float32Array.of(6, 12));
  assert.deepEqual(await values.readAs(Uint8Array, 4, 4), Uint8Array.of(0, 0, 0xc0, 0x40));
  assert.throws(() => values.readAs(Float32Array, 99, 2), misuse(/holds 100 elements/));
  assert.throws(() => values.readAs(Array as never), misuse(/class of a typed array/));
});

gpuTest("threads are rounded up to whole workgroups, along each axis", { shaders: [lines] }, async (gpu) => {
  using pipeline = gpu.createComputePipeline({ shader: lines, entryPoints: ["mark"] });
  using marks = storage(gpu, new Uint32Array(64));
  // A push constant keeps a name that a binding has too, which then goes by its place.
  pipeline.run({ set0binding2: marks, marks: 1 }, { threads: [5, 1, 2] });
  pipeline.run({ set0binding2: marks, marks: 100 }, { threads: 0 });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline).pushConstants({ marks: 10 });
    cmd.pushDescriptors({ marks });
    cmd.dispatchThreads(4, 3);
  });
  const expected = Array.from({ length: 64 }, (_, at) => (at % 32 < 16 ? 1 : 0) + (at < 32 && at % 8 < 4 ? 10 : 0));
  assert.deepEqual([...await marks.readAs(Uint32Array)], expected);

  const threads = [1, gpu.limits.maxComputeWorkGroupCount[1] * 2 + 1];
  assert.throws(
    () => pipeline.run({ set0binding2: marks, marks: 1 }, { threads }),
    misuse(/in y.* maxComputeWorkGroupCount/),
  );
});

gpuTest("a run takes 1D images and a block's contents by name", { shaders: [lines] }, async (gpu) => {
  const line = { type: ImageType["1D"], width: 3, height: 1, format: Format.R32_SFLOAT };
  using source = gpu.createImage({ ...line, layers: 2, data: Float32Array.of(1, 2, 3, 10, 20, 30) });
  using sums = gpu.createImage({ ...line, usage: ImageUsage.STORAGE });
  using pipeline = gpu.createComputePipeline({ shader: lines, entryPoints: { compute: "addLayers" } });
  const values = { source, sums, offset: { amount: 100 }, width: 3 };
  pipeline.run(values, { threads: 3 });
  assert.deepEqual([...new Float32Array(await sums.read())], [111, 122, 133]);

  using flat = gpu.createImage({ ...line, type: undefined, name: "flat", layers: 2 });
  assert.throws(
    () => pipeline.run({ ...values, source: flat }, { threads: 3 }),
    misuse(/(?=.*"source")(?=.*"flat")(?=.*1D_ARRAY)/),
  );
  assert.throws(() => gpu.createImage({ ...line, height: 2 }), misuse(/1D/));
});

gpuTest("a wrong name or value fails the type check, and the run", (gpu) => {
  using values = storage(gpu, new Float32Array(1));
  using pipeline = gpu.createComputePipeline({ shader: scale });
  using withImages = gpu.createComputePipeline({ shader: lines, entryPoints: ["mark"] });
  const one = { threads: 1 };
  const slips: [() => unknown, RegExp][] = [
    // @ts-expect-error A misspelled push constant.
    [() => pipeline.run({ values, count: 1, facter: 2 }, one), /Did you mean "factor"/],
    // @ts-expect-error A number for a pointer.
    [() => pipeline.run({ values: 1, count: 1, factor: 2 }, one), /values must be an address/],
    // @ts-expect-error A misspelled binding.
    [() => withImages.run({ set0binding2: values, marks: 1, sumz: values }, one), /Did you mean "sums"/],
    // @ts-expect-error No number of threads.
    [() => pipeline.run({ values, count: 1, factor: 2 }, {}), /threads is missing/],
    [() => pipeline.run({ values, count: 1 }, one), /factor must be a number, but is missing/],
  ];
  for (const [slip, message] of slips) assert.throws(slip, misuse(message));
});
