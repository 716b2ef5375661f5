import assert from "node:assert/strict";
import { BufferUsage, createContext, Filter, Format, ImageUsage, type Intercept, Use } from "../../mod.ts";
import hello from "../../shaders/hello.slang.ts";
import scale from "../../shaders/scale.slang.ts";
import { assertNear, gpuTest, validationLayer, withContext } from "../support/gpu.ts";
import { test } from "../support/test.ts";

gpuTest("buffers are filled, updated and copied by range, and a view's offset is honoured", async (gpu) => {
  using a = gpu.createBuffer({ size: 16 }), b = gpu.createBuffer({ size: 70_000 });
  gpu.submit((cmd) => {
    cmd.fillBuffer(a, 9);
    cmd.updateBuffer(b, new Uint32Array(17_500).fill(3));
    cmd.barrier(a, Use.TRANSFER_DST);
    cmd.updateBuffer({ buffer: a, offset: 4 }, Uint32Array.of(0, 1, 2, 0).subarray(1, 3));
    cmd.memoryBarrier(Use.TRANSFER_DST, Use.GENERAL);
    cmd.copyBuffer({ buffer: a, offset: 4 }, { buffer: b, offset: 69_984 });
  });
  assert.deepEqual([...new Uint32Array(await b.read(69_980))], [3, 1, 2, 9, 3]);
});

gpuTest("images are copied, blitted, and given mip levels that average their texels", async (gpu) => {
  const format = Format.R8_UNORM, data = Uint8Array.of(0, 40, 100, 100, 80, 120, 200, 200);
  using source = gpu.createImage({ width: 4, height: 2, format, data, mipLevels: "all" });
  assert.equal(source.mipLevels, 3);
  assertNear(new Uint8Array(await source.read({ mipLevel: 1 })), [60, 150], 1);
  assertNear(new Uint8Array(await source.read({ mipLevel: 2 })), [105], 1);
  using target = gpu.createImage({ width: 4, height: 1, format });
  gpu.submit((cmd) => {
    cmd.barrier(source, Use.TRANSFER_SRC);
    cmd.barrier(target, Use.TRANSFER_DST);
    cmd.blitImage(source, target, { from: { x: 1, y: 1, width: 1 }, filter: Filter.NEAREST });
    cmd.barrier(target, Use.TRANSFER_DST);
    cmd.copyImage(source, target, { from: { x: 1, width: 2, height: 1 }, to: { x: 2 } });
  });
  assert.deepEqual([...new Uint8Array(await target.read())], [120, 120, 40, 100]);
});

gpuTest("push constants may be bytes of any view, pushed in parts", async (gpu) => {
  using values = gpu.createBuffer({ data: Float32Array.of(1, 2, 3), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader: scale });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushConstants(BigUint64Array.of(values.address));
    cmd.pushConstants(Uint32Array.of(99, 2).subarray(1), 8);
    cmd.pushConstants(Float32Array.of(10), 12);
    cmd.dispatch(1);
  });
  assert.deepEqual([...new Float32Array(await values.read())], [10, 20, 3]);
});

gpuTest("transient memory grows within a command buffer, and keeps every range", async (gpu) => {
  using target = gpu.createBuffer({ size: 400 });
  for (const round of [1, 2]) {
    gpu.submit((cmd) => {
      const ranges = Array.from(
        { length: 100 },
        (_, index) => cmd.transient(new Uint32Array(3000).fill(index * round)),
      );
      ranges.forEach(({ buffer, offset }, index) =>
        cmd.copyBuffer({ buffer, offset: offset + 11_996, size: 4 }, { buffer: target, offset: index * 4 })
      );
    });
    assert.deepEqual(
      [...new Uint32Array(await target.read())],
      Array.from({ length: 100 }, (_, index) => index * round),
    );
  }
});

Deno.test("a device address near 2^64 reaches the push constants whole", async () => {
  const ADDRESS = 0xffff_ffff_ffff_ff01n;
  let pushed = 0n;
  const intercept: Intercept = (name, call) => {
    if (name === "vkGetBufferDeviceAddress") return () => ADDRESS;
    if (name !== "vkCmdPushConstants") return call;
    return (...args) =>
      void (pushed = new Deno.UnsafePointerView(Deno.UnsafePointer.create(args[5] as bigint)!).getBigUint64());
  };
  await withContext({ intercept }, (gpu) => {
    using buffer = gpu.createBuffer({ size: 4 }), pipeline = gpu.createComputePipeline({ shader: scale });
    using cmd = gpu.queues.graphics.begin();
    cmd.bindPipeline(pipeline).pushConstants({ values: buffer.address, count: 0, factor: 0 });
  });
  assert.equal(pushed, ADDRESS);
});

test(
  "names and labels show in validation messages, and a missing barrier is found",
  { needs: [validationLayer] },
  async () => {
    const messages: string[] = [];
    using gpu = createContext({
      validation: true,
      barriers: "manual",
      onMessage: ({ text, objects }) => messages.push(`${text} ${Deno.inspect(objects)}`),
    });
    using buffer = gpu.createBuffer({ name: "Größe ✓", size: 16 });
    await gpu.submit((cmd) => {
      cmd.beginLabel("clearing twice");
      cmd.fillBuffer(buffer, 1);
      cmd.fillBuffer(buffer, 2);
    });
    assert.match(messages.join("\n"), /WRITE.AFTER.WRITE/);
    assert.match(messages.join("\n"), /Größe ✓/);
  },
);

Deno.test("recording a draw calls no function pointer", () => {
  const { UnsafeFnPointer } = Deno;
  let calls = 0;
  class Counting extends UnsafeFnPointer<Deno.ForeignFunction> {
    override call = (...args: unknown[]) =>
      (calls++, UnsafeFnPointer.prototype.call.apply(this, args as never)) as never;
  }
  Reflect.set(Deno, "UnsafeFnPointer", Counting);
  using restore = new DisposableStack();
  restore.defer(() => Reflect.set(Deno, "UnsafeFnPointer", UnsafeFnPointer));
  using gpu = createContext();
  const format = Format.R8G8B8A8_UNORM;
  using image = gpu.createImage({
    name: "named by pointer",
    width: 1,
    height: 1,
    format,
    usage: ImageUsage.COLOR_ATTACHMENT,
  });
  using vertices = gpu.createBuffer({ size: 60, usage: BufferUsage.VERTEX_BUFFER });
  using pipeline = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [format] });
  using cmd = gpu.queues.graphics.begin();
  image.view();
  assert.equal(calls > 0, gpu.has("VK_EXT_debug_utils"), "the counter sees calls by pointer");
  calls = 0;
  cmd.beginRendering({ color: { image } });
  cmd.bindPipeline(pipeline);
  cmd.bindVertexBuffer(0, vertices);
  cmd.draw(3);
  cmd.endRendering();
  gpu.submit(cmd).wait();
  assert.equal(calls, 0);
});

// Without validation nothing is intercepted, so views go to the driver as they are, also once the call is optimized.
Deno.test("push constants from any kind of view honour its offset in a hot loop", async () => {
  using gpu = createContext();
  using values = gpu.createBuffer({ data: Float32Array.of(1), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader: scale });
  const bytes = new ArrayBuffer(32), view = new DataView(bytes, 8, 16);
  view.setBigUint64(0, values.address, true);
  view.setUint32(8, 1, true);
  view.setFloat32(12, 2, true);
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    for (
      const one of [view, new Float32Array(bytes, 8, 4), new BigUint64Array(bytes, 8, 2), new Uint8Array(bytes, 8, 16)]
    ) {
      for (let push = 0; push < 50_000; push++) cmd.pushConstants(one);
      cmd.barrier(values, Use.COMPUTE_WRITE);
      cmd.dispatch(1);
    }
  });
  assert.deepEqual([...new Float32Array(await values.read())], [16]);
});
