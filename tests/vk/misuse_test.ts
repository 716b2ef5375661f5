/** Mistakes that would crash a C program. Each must throw an error that names its object, and reach no driver. */

import assert from "node:assert/strict";
import {
  BufferUsage,
  type CommandBuffer,
  Format,
  ImageUsage,
  IndexType,
  QueryType,
  UsageError,
  Use,
} from "../../mod.ts";
import hello from "../../shaders/hello.slang.ts";
import scale from "../../shaders/scale.slang.ts";
import { gpuTest, withContext } from "../support/gpu.ts";

const format = Format.R8G8B8A8_UNORM;

function refuses(call: () => unknown, message: RegExp) {
  assert.throws(
    call,
    (error: Error) => error instanceof UsageError && message.test(error.message) || assert.fail(error),
  );
}

gpuTest("a zero, negative, fractional, NaN or over-limit size is refused", (gpu) => {
  for (const size of [0, -4, 1.5, NaN, Infinity, 2 ** 53, "4", 4n, undefined] as number[]) {
    refuses(() => gpu.createBuffer({ name: "bad", size }), /size of Buffer "bad"/);
    refuses(() => gpu.createImage({ name: "bad", width: size, height: 1, format }), /width of Image "bad"/);
    refuses(() => gpu.createImage({ name: "bad", width: 1, height: size, format }), /height of Image "bad"/);
    refuses(
      () => gpu.createQueryPool({ name: "bad", type: QueryType.TIMESTAMP, count: size }),
      /count of Query pool "bad"/,
    );
    if (size === undefined) continue;
    refuses(() => gpu.createImage({ name: "bad", width: 4, height: 4, format, layers: size }), /layers of Image "bad"/);
    refuses(
      () => gpu.createImage({ name: "bad", width: 4, height: 4, format, mipLevels: size }),
      /levels of Image "bad"/,
    );
  }
  const width = gpu.limits.maxImageDimension2D * 4;
  refuses(() => gpu.createImage({ name: "bad", width, height: 1, format }), /width of Image "bad"/);
  refuses(() => gpu.createImage({ name: "bad", width: 1, height: 1, format: 99999 }), /is no format/);
  refuses(() => gpu.createBuffer({ name: "bad", data: [1, 2] as never }), /data of Buffer "bad" must be a typed array/);
  refuses(() => gpu.createBuffer({ name: "bad", size: 2, data: new Uint8Array(4) }), /Buffer "bad" has 2 bytes/);
  refuses(
    () => gpu.createImage({ name: "bad", width: 2, height: 2, format, data: new Uint8Array(15) }),
    /"bad" takes 16 bytes/,
  );
});

gpuTest("a write, read, copy or push out of range is refused", { barriers: "manual" }, async (gpu) => {
  using buffer = gpu.createBuffer({ name: "eight", data: new Uint8Array(8).fill(1) }),
    large = gpu.createBuffer({ size: 64 });
  using image = gpu.createImage({ name: "small", width: 2, height: 2, format });
  using pipeline = gpu.createComputePipeline({ name: "scale", shader: scale });
  for (const offset of [5, -1, 0.5, NaN, 2 ** 32]) {
    refuses(() => buffer.write(new Uint8Array(4), offset), /Buffer "eight"/);
    refuses(() => buffer.read(offset, 4), /Buffer "eight"/);
    refuses(() => image.read({ x: offset }), /Image "small"/);
  }
  refuses(() => buffer.mapped, /"eight" is not mapped/);
  await gpu.submit((cmd) => {
    refuses(() => cmd.copyBuffer(large, buffer), /Buffer "eight"/);
    refuses(() => cmd.copyBuffer({ buffer, offset: 4, size: 8 }, large), /Buffer "eight"/);
    refuses(() => cmd.copyBuffer({ buffer, size: 4 }, { buffer, offset: 2 }), /"eight" must not overlap/);
    refuses(() => cmd.fillBuffer({ buffer, offset: 2, size: 4 }), /"eight" are not whole 32-bit words/);
    refuses(() => cmd.updateBuffer(buffer, new Uint32Array(3)), /Buffer "eight"/);
    refuses(() => cmd.copyBufferToImage(large, image), /"small" is not ready/);
    cmd.barrier(image, Use.TRANSFER_DST);
    refuses(() => cmd.copyBufferToImage(buffer, image), /Buffer "eight"/);
    refuses(() => cmd.copyBufferToImage(large, image, { width: 3 }), /Image "small"/);
    cmd.bindPipeline(pipeline);
    refuses(() => cmd.pushConstants(new Uint32Array(5)), /Pipeline "scale" has 16 bytes/);
    for (const offset of [16, -4, 2, NaN]) {
      refuses(() => cmd.pushConstants(new Uint32Array(1), offset), /Pipeline "scale"/);
    }
    refuses(() => cmd.dispatch(1), /needs the push constants of Pipeline "scale"/);
    cmd.pushConstants(new Uint32Array(4));
    for (const count of [-1, 0.5, NaN, 2 ** 32]) refuses(() => cmd.dispatch(count), /workgroups/);
  });
  assert.deepEqual([...new Uint8Array(await buffer.read())], Array(8).fill(1));
});

gpuTest("a draw that lacks anything is refused, and the command buffer goes on", async (gpu) => {
  using image = gpu.createImage({ name: "target", width: 1, height: 1, format, usage: ImageUsage.COLOR_ATTACHMENT });
  using pipeline = gpu.createGraphicsPipeline({ name: "flat", shader: hello, colorFormats: [format] });
  using other = gpu.createGraphicsPipeline({ name: "other", shader: hello, colorFormats: [Format.R8_UNORM] });
  const data = Float32Array.of(-1, -1, 0, 1, 0, 3, -1, 0, 1, 0, -1, 3, 0, 1, 0);
  using vertices = gpu.createBuffer({ name: "vertices", data, usage: BufferUsage.VERTEX_BUFFER });
  using indices = gpu.createBuffer({ name: "indices", data: Uint16Array.of(0, 1, 2), usage: BufferUsage.INDEX_BUFFER });
  await gpu.submit((cmd) => {
    refuses(() => cmd.draw(3), /"lesson" with no graphics pipeline/);
    refuses(() => cmd.pushConstants({}), /"lesson" with no pipeline/);
    refuses(() => cmd.endRendering(), /"lesson", which is not rendering/);
    cmd.bindPipeline(other);
    refuses(() => cmd.draw(3), /"lesson" outside rendering/);
    refuses(() => cmd.dispatch(1), /no compute pipeline/);
    refuses(
      () => cmd.beginRendering({ color: { image }, area: { x: 1, y: 0, width: 1, height: 1 } }),
      /Image "target"/,
    );
    refuses(() => cmd.beginRendering({ depth: { image } }), /Image "target"/);
    cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
    refuses(() => cmd.barrier(vertices, Use.VERTEX_BUFFER), /"lesson" is rendering/);
    refuses(() => cmd.draw(3), /Pipeline "other" is for colour \[R8_UNORM\]/);
    cmd.bindPipeline(pipeline);
    refuses(() => cmd.draw(3), /vertex buffer 0 of Pipeline "flat"/);
    refuses(() => cmd.bindVertexBuffer(0, indices), /"indices" .*VERTEX_BUFFER/);
    cmd.bindVertexBuffer(0, vertices);
    cmd.draw(0);
    refuses(() => cmd.draw(3, 1, 1), /reads 4 vertices, but what is bound holds 3/);
    for (const count of [-1, 0.5, NaN, undefined, 3n] as number[]) refuses(() => cmd.draw(count), /vertexCount/);
    refuses(() => cmd.drawIndexed(3), /before bindIndexBuffer/);
    cmd.bindIndexBuffer(indices, IndexType.UINT16);
    refuses(() => cmd.drawIndexed(4), /reads 4 indices/);
    cmd.drawIndexed(3);
    cmd.endRendering();
    refuses(() => cmd.draw(3), /outside rendering/);
  }, { name: "lesson" });
  assert.deepEqual([...new Uint8Array(await image.read())], [0, 255, 0, 255]);
  refuses(() => gpu.submit((cmd) => cmd.beginRendering({ color: { image } })), /is rendering/);
});

gpuTest("every command refuses a finished command buffer, also once its pool records again", async (gpu) => {
  let finished!: CommandBuffer;
  await gpu.submit((cmd) => void (finished = cmd), { name: "old" });
  using _current = gpu.queues.graphics.begin();
  const commands = "barrier memoryBarrier pipelineBarrier assume release acquire copyBuffer fillBuffer updateBuffer " +
    "copyBufferToImage copyImageToBuffer copyImage blitImage generateMipmaps clearImage bindPipeline pushConstants pushDescriptors " +
    "bindDescriptorSet beginRendering endRendering setViewport setScissor bindVertexBuffer bindIndexBuffer draw drawIndexed " +
    "drawIndirect drawIndexedIndirect dispatch dispatchIndirect transient beginLabel endLabel resetQueries writeTimestamp beginQuery endQuery";
  for (const name of commands.split(" ")) {
    refuses(() => Reflect.get(finished, name).call(finished, {}, {}), /"old", which is finished/);
  }
  refuses(() => finished.handle, /"old", which is finished/);
  refuses(() => gpu.submit(finished), /"old", which is finished/);
});

gpuTest("a disposed object, or one of another context, is refused wherever it is given", async (gpu) => {
  await withContext({}, (elsewhere) => {
    for (
      const [owner, why] of [[gpu, "was used after it was disposed"], [
        elsewhere,
        "belongs to another context",
      ]] as const
    ) {
      using objects = new DisposableStack(), cmd = gpu.queues.graphics.begin();
      const buffer = objects.use(owner.createBuffer({ name: "it", size: 64, usage: BufferUsage.VERTEX_BUFFER }));
      const image = objects.use(
        owner.createImage({ name: "it", width: 1, height: 1, format, usage: ImageUsage.COLOR_ATTACHMENT }),
      );
      const pipeline = objects.use(owner.createComputePipeline({ name: "it", shader: scale }));
      const queries = objects.use(owner.createQueryPool({ name: "it", type: QueryType.TIMESTAMP, count: 1 }));
      const [view, token] = [image.view(), objects.use(owner.createTimeline({ name: "it" })).at(0)];
      if (owner === gpu) objects.dispose();
      const calls = [
        () => cmd.barrier(buffer, Use.GENERAL),
        () => cmd.barrier(image, Use.GENERAL),
        () => cmd.fillBuffer(buffer),
        () => cmd.bindVertexBuffer(0, { buffer, offset: 4 }),
        () => cmd.beginRendering({ color: { image: view } }),
        () => cmd.clearImage(image, [0, 0, 0, 0]),
        () => cmd.bindPipeline(pipeline),
        () => cmd.resetQueries(queries),
        () => gpu.submit(() => {}, { wait: token }),
        ...owner === gpu
          ? [() => buffer.address, () => buffer.write(new Uint8Array(1)), () => image.read(), () => image.view()]
          : [],
      ];
      for (const call of calls) refuses(call, new RegExp(`"it" ${why}`));
    }
    using foreign = elsewhere.queues.graphics.begin();
    refuses(() => gpu.submit(foreign), /command buffer of its own/);
  });
});
