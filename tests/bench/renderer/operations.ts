/** The renderer's operations through the public objects, as in peers/renderer.c. */

import { type CommandBuffer, IndexType, Use } from "../../../mod.ts";
import type { Scene } from "./scene.ts";

/** Records an operation `count` times. */
export type Repeat = (cmd: CommandBuffer, scene: Scene, count: number) => void;

export interface Operation {
  /** Whether it is recorded outside a rendering. */
  isOutside?: boolean;
  /** Binds what stays the same, before the clock starts. */
  prepare?(cmd: CommandBuffer, scene: Scene): void;
  repeat: Repeat;
}

function bindAdditive(cmd: CommandBuffer, { additive, object }: Scene): void {
  cmd.bindPipeline(additive).pushConstants(object);
}

export const OPERATIONS = {
  pushes: {
    prepare: bindAdditive,
    repeat(cmd, { object }, count) {
      for (let i = 0; i < count; i++) {
        object[15] = i;
        cmd.pushConstants(object);
        cmd.draw(3);
      }
    },
  },
  models: {
    prepare: (cmd, { withSets }) => void cmd.bindPipeline(withSets),
    repeat(cmd, { object, vertices, indices, sets }, count) {
      for (let i = 0; i < count; i++) {
        cmd.bindVertexBuffer(0, vertices[i & 63]);
        cmd.bindIndexBuffer(indices[i & 63], IndexType.UINT16);
        cmd.bindDescriptorSet(0, sets[i & 63]);
        object[15] = i;
        cmd.pushConstants(object);
        cmd.drawIndexed(3);
      }
    },
  },
  pipelines: {
    prepare: bindAdditive,
    repeat(cmd, { opaque, additive }, count) {
      for (let i = 0; i < count; i++) {
        cmd.bindPipeline(i & 1 ? additive : opaque);
        cmd.draw(3);
      }
    },
  },
  scissors: {
    prepare: bindAdditive,
    repeat(cmd, _scene, count) {
      for (let i = 0; i < count; i++) {
        cmd.setScissor(i & 3, 0, 64, 64);
        cmd.draw(3);
      }
    },
  },
  textures: {
    prepare(cmd, { withPushes, object, vertices }) {
      cmd.bindPipeline(withPushes).pushConstants(object);
      cmd.bindVertexBuffer(0, vertices[0]);
    },
    repeat(cmd, { textures, sampler }, count) {
      for (let i = 0; i < count; i++) {
        cmd.pushDescriptors({ image: textures[i & 63], sampler });
        cmd.draw(3);
      }
    },
  },
  indirect: {
    prepare: bindAdditive,
    repeat(cmd, { commands }, count) {
      for (let i = 0; i < count; i++) cmd.drawIndirect({ buffer: commands, offset: (i & 63) * 16 });
    },
  },
  meshes: {
    prepare: (cmd, { meshlets }) => void cmd.bindPipeline(meshlets),
    repeat(cmd, _scene, count) {
      for (let i = 0; i < count; i++) cmd.drawMeshTasks(1 + (i & 63));
    },
  },
  dispatches: {
    isOutside: true,
    prepare: (cmd, { compute, totalsSet }) => cmd.bindPipeline(compute).bindDescriptorSet(0, totalsSet),
    repeat(cmd, { totals, isManual }, count) {
      for (let i = 0; i < count; i++) {
        cmd.pushConstants({ index: i });
        cmd.dispatch(16);
        if (isManual) cmd.barrier(totals, Use.COMPUTE_WRITE);
      }
    },
  },
  copies: {
    isOutside: true,
    repeat(cmd, { sources, copies, isManual }, count) {
      for (let i = 0; i < count; i++) {
        if (isManual && (i & 63) === 0) cmd.memoryBarrier(Use.TRANSFER_DST, Use.TRANSFER_DST);
        cmd.copyBuffer(sources[(i + (i >> 6)) & 63], copies[i & 63]);
      }
    },
  },
  renderings: {
    isOutside: true,
    repeat(cmd, { smallTargets, clear }, count) {
      for (let i = 0; i < count; i++) {
        cmd.beginRendering({ color: { image: smallTargets[i & 63], clear } });
        cmd.endRendering();
      }
    },
  },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;
