/** The calls of peers/renderer.c through bare FFI, with no checks and no tracking: the least that Deno can take. */

import * as arena from "../../../ffi/arena.ts";
import { Access2, AttachmentLoadOp, DescriptorType, ImageAspect, IndexType, ShaderStage, Use } from "../../../mod.ts";
import type { Structs } from "../../../vk/generated/types.ts";
import { offsetsOf } from "../../../vk/raw/fixed_struct.ts";
import { packer } from "../../../vk/raw/structs.ts";
import type { OperationName, Repeat } from "./operations.ts";
import type { Scene } from "./scene.ts";

const { u32, u64, f32 } = arena;

/** Packs a struct for good. */
function keep<Name extends keyof Structs>(name: Name, value: Structs[Name]) {
  const at = packer.pack(name, value);
  return { at, address: arena.addressOf(at), fields: offsetsOf(name, at) };
}

/** Space for plain words, by its index in `u64`. */
function space(size: number) {
  const at = arena.allocate(size);
  return { index: at >> 3, address: arena.addressOf(at) };
}

const masks = (use: Use, srcAccessMask: bigint) => ({
  srcStageMask: use.stage,
  srcAccessMask,
  dstStageMask: use.stage,
  dstAccessMask: use.access,
});

export function createFloor(scene: Scene): Record<OperationName, Repeat> {
  const { native } = scene.gpu.vk;
  const pushConstants = native("cmdPushConstants"), draw = native("cmdDraw"), drawIndexed = native("cmdDrawIndexed");
  const bindVertices = native("cmdBindVertexBuffers"), bindIndices = native("cmdBindIndexBuffer");
  const bindSets = native("cmdBindDescriptorSets"), bindPipeline = native("cmdBindPipeline");
  const setScissor = native("cmdSetScissor"), setViewport = native("cmdSetViewport");
  const pushSet = native("cmdPushDescriptorSet"), drawIndirect = native("cmdDrawIndirect");
  const drawMeshTasks = native("cmdDrawMeshTasksEXT"), dispatch = native("cmdDispatch");
  const barrier = native("cmdPipelineBarrier2"), copyBuffer = native("cmdCopyBuffer");
  const beginRendering = native("cmdBeginRendering"), endRendering = native("cmdEndRendering");
  const handlesOf = (objects: { handle: bigint }[]) => BigUint64Array.from(objects, ({ handle }) => handle);
  const [vertices, indices, sets, sources, copies, targets, pipelines] = [
    ...[scene.vertices, scene.indices, scene.sets, scene.sources, scene.copies, scene.smallTargets],
    [scene.opaque, scene.additive],
  ].map(handlesOf);
  const [views, targetViews] = [scene.textures, scene.smallTargets].map((all) =>
    handlesOf(all.map((one) => one.view()))
  );

  const object = space(64), handle = space(8), zero = space(8);
  f32.set(scene.object, 2 * object.index);
  const scissor = keep("Rect2D", { extent: { width: 64, height: 64 } });
  const image = keep("DescriptorImageInfo", { imageLayout: Use.FRAGMENT_SAMPLED.layout });
  const sampler = keep("DescriptorImageInfo", { sampler: scene.sampler.handle });
  const writes = space(128);
  [[DescriptorType.SAMPLED_IMAGE, image] as const, [DescriptorType.SAMPLER, sampler] as const].forEach((
    [type, info],
    n,
  ) =>
    packer.of("WriteDescriptorSet")(8 * writes.index + 64 * n, {
      dstBinding: n,
      descriptorCount: 1,
      descriptorType: type,
      imageInfo: info.address,
    })
  );
  const { COMPUTE_WRITE, TRANSFER_DST, COLOR_ATTACHMENT } = Use;
  const afterDispatch = keep("DependencyInfo", {
    bufferMemoryBarriers: [{
      ...masks(COMPUTE_WRITE, Access2.SHADER_STORAGE_WRITE),
      buffer: scene.totals.handle,
      size: Infinity,
    }],
  });
  const afterCopies = keep("DependencyInfo", { memoryBarriers: [masks(TRANSFER_DST, Access2.TRANSFER_WRITE)] });
  const region = keep("BufferCopy", { size: 256 });
  const transition = keep("ImageMemoryBarrier2", {
    ...masks(COLOR_ATTACHMENT, Access2.COLOR_ATTACHMENT_WRITE),
    oldLayout: COLOR_ATTACHMENT.layout,
    newLayout: COLOR_ATTACHMENT.layout,
    subresourceRange: { aspectMask: ImageAspect.COLOR, levelCount: 1, layerCount: 1 },
  });
  const beforeRendering = keep("DependencyInfo", {
    imageMemoryBarrierCount: 1,
    imageMemoryBarriers: transition.address,
  });
  const attachment = keep("RenderingAttachmentInfo", { imageLayout: COLOR_ATTACHMENT.layout });
  const renderArea = { extent: { width: 16, height: 16 } };
  const rendering = keep("RenderingInfo", {
    renderArea,
    layerCount: 1,
    colorAttachmentCount: 1,
    colorAttachments: attachment.address,
  });
  const area = keep("Rect2D", renderArea), viewport = keep("Viewport", { width: 16, height: 16, maxDepth: 1 });

  return {
    pushes({ handle: cmd }, { additive: { layout } }, count) {
      for (let i = 0; i < count; i++) {
        f32[2 * object.index + 15] = i;
        pushConstants(cmd, layout, ShaderStage.VERTEX, 0, 64, object.address);
        draw(cmd, 3, 1, 0, 0);
      }
    },
    models({ handle: cmd }, { withSets: { layout } }, count) {
      for (let i = 0; i < count; i++) {
        u64[handle.index] = vertices[i & 63];
        bindVertices(cmd, 0, 1, handle.address, zero.address);
        bindIndices(cmd, indices[i & 63], 0n, IndexType.UINT16);
        u64[handle.index] = sets[i & 63];
        bindSets(cmd, 0, layout, 0, 1, handle.address, 0, 0n);
        f32[2 * object.index + 15] = i;
        pushConstants(cmd, layout, ShaderStage.VERTEX, 0, 64, object.address);
        drawIndexed(cmd, 3, 1, 0, 0, 0);
      }
    },
    pipelines({ handle: cmd }, _scene, count) {
      for (let i = 0; i < count; i++) {
        bindPipeline(cmd, 0, pipelines[i & 1]);
        draw(cmd, 3, 1, 0, 0);
      }
    },
    scissors({ handle: cmd }, _scene, count) {
      for (let i = 0; i < count; i++) {
        u32[scissor.at >> 2] = i & 3;
        setScissor(cmd, 0, 1, scissor.address);
        draw(cmd, 3, 1, 0, 0);
      }
    },
    textures({ handle: cmd }, { withPushes: { layout } }, count) {
      const view = image.fields.imageView >> 3;
      for (let i = 0; i < count; i++) {
        u64[view] = views[i & 63];
        pushSet(cmd, 0, layout, 0, 2, writes.address);
        draw(cmd, 3, 1, 0, 0);
      }
    },
    indirect({ handle: cmd }, { commands: { handle } }, count) {
      for (let i = 0; i < count; i++) drawIndirect(cmd, handle, BigInt((i & 63) * 16), 1, 16);
    },
    meshes({ handle: cmd }, _scene, count) {
      for (let i = 0; i < count; i++) drawMeshTasks(cmd, 1 + (i & 63), 1, 1);
    },
    dispatches({ handle: cmd }, { compute: { layout } }, count) {
      for (let i = 0; i < count; i++) {
        u32[2 * handle.index] = i;
        pushConstants(cmd, layout, ShaderStage.COMPUTE, 0, 4, handle.address);
        dispatch(cmd, 16, 1, 1);
        barrier(cmd, afterDispatch.address);
      }
    },
    copies({ handle: cmd }, _scene, count) {
      for (let i = 0; i < count; i++) {
        if ((i & 63) === 0) barrier(cmd, afterCopies.address);
        copyBuffer(cmd, sources[(i + (i >> 6)) & 63], copies[i & 63], 1, region.address);
      }
    },
    renderings({ handle: cmd }, { clear }, count) {
      const { fields } = attachment, view = fields.imageView >> 3, target = transition.fields.image >> 3;
      u32[fields.loadOp >> 2] = clear ? AttachmentLoadOp.CLEAR : AttachmentLoadOp.LOAD;
      if (clear) f32.set(clear, fields.clearValue.color.float32 >> 2);
      for (let i = 0; i < count; i++) {
        u64[target] = targets[i & 63];
        barrier(cmd, beforeRendering.address);
        u64[view] = targetViews[i & 63];
        beginRendering(cmd, rendering.address);
        setViewport(cmd, 0, 1, viewport.address);
        setScissor(cmd, 0, 1, area.address);
        endRendering(cmd);
      }
    },
  };
}
