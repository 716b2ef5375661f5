/** The public API in the hands of a careless program. */

import assert from "node:assert/strict";
import hello from "../../app/samples/hello.ts";
import { BufferUsage, Format, ImageUsage, UnsupportedError, Use } from "../../mod.ts";
import helloShader from "../../shaders/hello.slang.ts";
import scale from "../../shaders/scale.slang.ts";
import { gpuTest, render, validationLayer } from "../support/gpu.ts";
import { projectPath, runDeno } from "../support/programs.ts";
import { subprocesses, test } from "../support/test.ts";

const format = Format.R8G8B8A8_UNORM;

test(
  "thousands of wrong calls end in typed errors, and none troubles the driver",
  { needs: [subprocesses, validationLayer] },
  async () => {
    const { code, out, err } = await runDeno(["run", "-A", "tests/robustness/programs/careless.ts"], projectPath());
    assert.equal(code, 0, err.slice(-1000));
    assert.match(out, /^\d{4,} slips\n$/);
  },
);

gpuTest("a wrong option is named by its path, with what was probably meant", (gpu) => {
  const refuses = (call: () => unknown, message: string) => assert.throws(call, { name: "UsageError", message });
  refuses(
    () => gpu.createBuffer({ name: "mesh", size: 4, useage: 1 } as never),
    'createBuffer() for "mesh": options.useage is not known. Did you mean "usage"?',
  );
  refuses(
    () => gpu.createGraphicsPipeline({ shader: helloShader, colorFormats: [format], blend: [{ colorBlendOp: 99 }] }),
    "createGraphicsPipeline(): options.blend[0].colorBlendOp must be a value of BlendOp, but is 99.",
  );
  refuses(
    () => gpu.createDescriptorSetLayout({} as never),
    "createDescriptorSetLayout(): options.bindings is missing.",
  );
});

gpuTest("a missing usage flag or feature is named", (gpu) => {
  using image = gpu.createImage({ width: 1, height: 1, format, usage: ImageUsage.SAMPLED });
  using buffer = gpu.createBuffer({ size: 4, usage: BufferUsage.STORAGE_BUFFER });
  using cmd = gpu.queues.graphics.begin();
  assert.throws(() => cmd.beginRendering({ color: { image } }), /ImageUsage.COLOR_ATTACHMENT/);
  assert.throws(() => cmd.barrier(image, Use.VERTEX_BUFFER), /no use for/);
  assert.throws(() => cmd.bindVertexBuffer(0, buffer), /BufferUsage.VERTEX_BUFFER/);
  assert.throws(() => image.view({ format: Format.R8G8B8A8_SRGB }), /MUTABLE_FORMAT/);
  const lines = { shader: helloShader, colorFormats: [format], rasterization: { lineWidth: 2 } };
  assert.throws(() => gpu.createGraphicsPipeline(lines), { name: "UnsupportedError", message: /wideLines/ });
});

gpuTest("a workgroup that the device has no room for is refused", (gpu) => {
  const { maxComputeWorkGroupSize: [x, , z] } = gpu.limits;
  for (const workgroupSize of [[x + 1, 1, 1], [x, x, z]] as const) {
    const shader = { ...scale, entryPoints: [{ ...scale.entryPoints[0], workgroupSize }] };
    assert.throws(() => gpu.createComputePipeline({ shader }), UnsupportedError);
  }
});

Deno.test("an option that is undefined takes its default", async () => {
  const { width } = await render(hello, { frames: undefined, signal: undefined, width: 2, height: 2 });
  assert.equal(width, 2);
});
