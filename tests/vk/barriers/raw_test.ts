/** Raw commands and raw barriers among those of the objects. */

import assert from "node:assert/strict";
import {
  Access,
  Access2,
  type Buffer,
  type CommandBuffer,
  type Image,
  ImageAspect,
  ImageLayout,
  ImageViewType,
  PipelineStage,
  PipelineStage2,
  Use,
} from "../../../mod.ts";
import { NO_STEP } from "./flow.ts";
import { numbers, type Rig, rigTest } from "./rig.ts";

const ALL = { aspectMask: ImageAspect.COLOR, levelCount: 1, layerCount: 1 };

function clearRaw({ gpu }: Rig, cmd: CommandBuffer, image: Image, value: number): void {
  const color = { uint32: [value, 0, 0, 0] };
  gpu.vk.cmdClearColorImage(cmd.handle, image.handle, ImageLayout.TRANSFER_DST_OPTIMAL, color, [ALL]);
}

for (const barriers of ["auto", "manual"] as const) {
  rigTest(`a named barrier stays between the raw commands around it: ${barriers}`, { barriers }, async (rig) => {
    const { gpu, log } = rig, { vk } = gpu;
    const orderings: ((cmd: CommandBuffer, buffer: Buffer) => void)[] = [
      (cmd, buffer) => cmd.barrier(buffer, Use.TRANSFER_SRC),
      (cmd) => cmd.memoryBarrier(Use.TRANSFER_DST, Use.TRANSFER_SRC),
    ];
    for (const order of orderings) {
      for (const isNamedBefore of [false, true]) {
        const [from, to] = [0, 1].map(() => rig.buffer([], { data: undefined, size: 8 }));
        if (isNamedBefore) gpu.submit((cmd) => cmd.barrier(from, Use.TRANSFER_DST));
        log.clear();
        gpu.submit((cmd) => {
          vk.cmdFillBuffer(cmd.handle, from.handle, 0, 8, 7);
          order(cmd, from);
          vk.cmdCopyBuffer(cmd.handle, from.handle, to.handle, [{ size: 8 }]);
        });
        assert.deepEqual(log.names(/./), ["FillBuffer", "PipelineBarrier2", "CopyBuffer"]);
        assert.deepEqual(await numbers(to), [7, 7]);
      }
    }
  });

  rigTest(`raw commands find an image in the use that was named: ${barriers}`, { barriers }, async (rig) => {
    const { gpu } = rig, [other, picture] = [rig.image(), rig.image([1, 2])], result = rig.buffer();
    const between: Record<string, (cmd: CommandBuffer, image: Image) => void> = {
      nothing() {},
      "a pass"(cmd) {
        cmd.beginRendering({ color: { image: other, discard: true } });
        for (const x of [0, 1]) rig.draw(cmd, x, "showPicture", { picture });
        cmd.endRendering();
      },
      "a dispatch"(cmd) {
        cmd.barrier(result, Use.COMPUTE_WRITE);
        rig.computeWithSet(cmd, "pictureToBuffer", { picture, result });
      },
      "a read": (_, image) => void image.read(),
      "a write": (_, image) => void image.write(new Uint32Array([8, 8])),
    };
    for (const [name, work] of Object.entries(between)) {
      for (const place of ["same", "submitted", "open"]) {
        const image = rig.image([0, 0]);
        using earlier = gpu.queues.graphics.begin(), cmd = gpu.queues.graphics.begin();
        (place === "same" ? cmd : earlier).barrier(image, Use.TRANSFER_DST);
        if (place !== "open") gpu.submit(earlier);
        work(cmd, image);
        clearRaw(rig, cmd, image, 7);
        if (place === "open") gpu.submit(earlier);
        gpu.submit(cmd);
        assert.deepEqual(await numbers(image), [7, 7], `${name}, ${place}`);
      }
    }
  });

  rigTest(`the handle, and all that is bound, last across passes: ${barriers}`, { barriers }, async (rig) => {
    const { gpu, flow } = rig, [picture, vertices] = [rig.image([100, 0]), rig.buffer([1, 2])];
    const images = [rig.image(), rig.image(), rig.image()];
    gpu.submit((cmd) => {
      const { handle } = cmd;
      cmd.bindPipeline(flow.graphics("fromVertices", "showPicture")).pushDescriptors({ picture });
      cmd.pushConstants({ ...NO_STEP, add: 10 });
      gpu.vk.cmdBindVertexBuffers(handle, 0, [vertices.handle], [0]);
      images.forEach((image, index) => {
        cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
        if (index === 1) cmd.draw(3);
        else gpu.vk.cmdDraw(handle, 3, 1, 0, index / 2);
        cmd.endRendering();
        assert.equal(cmd.handle, handle);
      });
    });
    assert.deepEqual(await Promise.all(images.map(numbers)), [[111, 111], [111, 111], [112, 112]]);
  });
}

rigTest("a handle that is first taken within a pass draws in that pass", {}, async (rig) => {
  const image = rig.image();
  rig.gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: [1, 0, 0, 0] } });
    cmd.bindPipeline(rig.flow.graphics("plain", "passOn")).pushConstants({ ...NO_STEP, add: 7 });
    cmd.setScissor(1, 0, 1, 1);
    rig.gpu.vk.cmdDraw(cmd.handle, 3, 1, 0, 0);
    cmd.endRendering();
  });
  assert.deepEqual(await numbers(image), [1, 7]);
});

rigTest("commands wait for what raw ones wrote in a named use, and raw ones for theirs", {}, async (rig) => {
  const { gpu } = rig, [picture, source] = [rig.image(), rig.buffer()], [result, out] = [rig.buffer(), rig.buffer()];
  const [sampled, copied] = [rig.buffer(), rig.buffer()];
  gpu.submit((cmd) => {
    cmd.barrier(picture, Use.TRANSFER_DST);
    clearRaw(rig, cmd, picture, 3);
    cmd.barrier(source, Use.TRANSFER_DST);
    gpu.vk.cmdFillBuffer(cmd.handle, source.handle, 0, 8, 4);
    cmd.copyBuffer(source, copied);
    rig.compute(cmd, "pictureToBuffer", { picture, result: sampled });
    rig.compute(cmd, "bufferToBuffer", { source, result }, { add: 1 });
    cmd.barrier(result, Use.TRANSFER_SRC);
    gpu.vk.cmdCopyBuffer(cmd.handle, result.handle, out.handle, [{ size: 8 }]);
    cmd.fillBuffer(result, 9);
  });
  assert.deepEqual(await Promise.all([sampled, copied, out, result].map(numbers)), [[3, 3], [4, 4], [5, 5], [9, 9]]);
});

rigTest("a change of layout by a raw barrier is followed, and not repeated", {}, async (rig) => {
  const { gpu, log } = rig,
    layouts = {
      oldLayout: ImageLayout.TRANSFER_DST_OPTIMAL,
      newLayout: ImageLayout.SHADER_READ_ONLY_OPTIMAL,
      subresourceRange: { ...ALL, baseArrayLayer: 1 },
    };
  const dependency = ({ handle }: Image) => ({
    imageMemoryBarriers: [{
      ...layouts,
      image: handle,
      srcStageMask: PipelineStage2.ALL_TRANSFER,
      srcAccessMask: Access2.TRANSFER_WRITE,
      dstStageMask: PipelineStage2.COMPUTE_SHADER,
      dstAccessMask: Access2.SHADER_SAMPLED_READ,
    }],
  });
  const ways: Record<string, (cmd: CommandBuffer, image: Image) => void> = {
    pipelineBarrier: (cmd, image) => cmd.pipelineBarrier(dependency(image)),
    cmdPipelineBarrier2: (cmd, image) => gpu.vk.cmdPipelineBarrier2(cmd.handle, dependency(image)),
    cmdPipelineBarrier(cmd, { handle }) {
      const barrier = {
        ...layouts,
        image: handle,
        srcAccessMask: Access.TRANSFER_WRITE,
        dstAccessMask: Access.SHADER_READ,
      };
      gpu.vk.cmdPipelineBarrier(cmd.handle, PipelineStage.TRANSFER, PipelineStage.COMPUTE_SHADER, 0, [], [], [barrier]);
    },
    "with assume"(cmd, image) {
      ways.pipelineBarrier(cmd, image);
      cmd.assume(image.view({ layer: 1, layers: 1 }), Use.COMPUTE_SAMPLED);
    },
  };
  for (const [name, change] of Object.entries(ways)) {
    for (const dispatch of ["compute", "computeWithSet"] as const) {
      for (const isSplit of [false, true]) {
        const image = rig.image(undefined, { layers: 2 }), result = rig.buffer();
        const picture = image.view({ type: ImageViewType["2D"], layer: 1, layers: 1 });
        const sample = (cmd: CommandBuffer) => rig[dispatch](cmd, "pictureToBuffer", { picture, result });
        gpu.submit((cmd) => {
          cmd.clearImage(image, [7, 0, 0, 0]);
          change(cmd, image);
          log.clear();
          if (!isSplit) sample(cmd);
        });
        if (isSplit) gpu.submit(sample);
        const what = `${name}, ${dispatch}, ${isSplit}`;
        assert.deepEqual(log.imageBarriers.filter((one) => one.oldLayout !== one.newLayout), [], what);
        assert.deepEqual([await numbers(result), await numbers(image)], [[7, 7], [7, 7, 7, 7]], what);
      }
    }
  }
});

rigTest("draws in a pass that raw commands began get no barriers", {}, async (rig) => {
  const { gpu, log } = rig, [image, source, out] = [rig.image([1, 2]), rig.buffer(), rig.buffer()];
  gpu.submit((cmd) => {
    cmd.fillBuffer(source, 7);
    cmd.barrier(source, Use.FRAGMENT_READ);
    cmd.barrier(image, Use.COLOR_ATTACHMENT);
    log.clear();
    const extent = { width: 2, height: 1 };
    gpu.vk.cmdBeginRendering(cmd.handle, {
      renderArea: { extent },
      layerCount: 1,
      colorAttachments: [{ imageView: image.view().handle, imageLayout: ImageLayout.COLOR_ATTACHMENT_OPTIMAL }],
    });
    cmd.setViewport(0, 0, 2, 1);
    rig.draw(cmd, 1, "showBuffer", { source });
    gpu.vk.cmdEndRendering(cmd.handle);
    assert.deepEqual(log.names(/Barrier/), []);
    cmd.copyImageToBuffer(image, out);
    cmd.fillBuffer(source, 0);
  });
  assert.deepEqual(await numbers(out), [1, 7]);
});
