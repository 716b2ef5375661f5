/** Follows releases and acquires, and turns them into what they come to on one family. */

import { Access2, ImageLayout, PipelineStage2 } from "../../../vk/generated/constants.ts";
import type { Hooks, Machine } from "./machine.ts";
import { type Ownership, type Span, spansOf } from "./ownership.ts";
import { checkStages } from "./restrictions.ts";
import { elementsOf, Patches, read } from "./structs.ts";

const IGNORED = 0xffffffff;
const ONE_FAMILY = { srcQueueFamilyIndex: IGNORED, dstQueueFamilyIndex: IGNORED };
// The second half of a release and the first of an acquire mean nothing. Here they chain the two together.
const RELEASE = { ...ONE_FAMILY, dstStageMask: PipelineStage2.ALL_COMMANDS, dstAccessMask: Access2.NONE };
const ACQUIRE = { ...ONE_FAMILY, srcStageMask: PipelineStage2.ALL_COMMANDS, srcAccessMask: Access2.NONE };

interface Barrier {
  srcStageMask: bigint;
  dstStageMask: bigint;
  srcQueueFamilyIndex: number;
  dstQueueFamilyIndex: number;
}

export function barriers(machine: Machine, ownership: Ownership): Hooks {
  /** Checks a barrier, adds its step to the recording, and says which half of a handover it is. */
  const follow = (commands: bigint, handle: bigint, barrier: Barrier, spans: Span[], terms: string) => {
    const { family, steps } = machine.recordings.get(commands)!;
    const resource = machine.resources.get(handle);
    const { srcQueueFamilyIndex: from, dstQueueFamilyIndex: to } = barrier;
    const half = from === to ? undefined : family === from ? "release" : "acquire";
    if (half !== "acquire") checkStages(machine, family, barrier.srcStageMask, "A barrier");
    if (half !== "release") checkStages(machine, family, barrier.dstStageMask, "A barrier");
    if (!half || !resource) return half;
    if (!resource.exclusive) machine.problem(`${resource.label} is concurrent, so it is not released or acquired.`);
    else if ((family !== from && family !== to) || Math.max(from, to) >= machine.hardware.families.length) {
      machine.problem(`Family ${family} cannot hand ${resource.label} from family ${from} to ${to}.`);
    } else steps.push((batch) => ownership[half](batch, resource, spans, { from, to, terms }));
    return half;
  };

  const bufferBarrier = (commands: bigint, at: bigint, patches: Patches) => {
    const barrier = read("BufferMemoryBarrier2", at);
    const end = Math.min(barrier.offset + barrier.size, machine.resources.get(barrier.buffer)?.length ?? 0);
    const half = follow(
      commands,
      barrier.buffer,
      barrier,
      [[barrier.offset, end]],
      `bytes ${barrier.offset} to ${end}`,
    );
    patches.write("BufferMemoryBarrier2", at, half === "release" ? RELEASE : half ? ACQUIRE : ONE_FAMILY);
    // What a shader writes cannot be seen from here, so the barrier that prepares for it stands for it.
    const resource = machine.resources.get(barrier.buffer);
    if (half || !resource || !(barrier.dstAccessMask & Access2.SHADER_STORAGE_WRITE)) return;
    machine.recordings.get(commands)!.steps.push((batch) =>
      ownership.overwrite(batch, resource, [[barrier.offset, end]])
    );
  };

  const imageBarrier = (commands: bigint, at: bigint, patches: Patches) => {
    const barrier = read("ImageMemoryBarrier2", at);
    const { image, oldLayout, newLayout, subresourceRange: range } = barrier;
    const resource = machine.resources.get(image);
    const spans = resource
      ? spansOf(resource, range.baseMipLevel, range.levelCount, range.baseArrayLayer, range.layerCount)
      : [];
    const terms = `subresources ${spans.map((span) => span.join("-"))}, layout ${oldLayout} to ${newLayout}`;
    const half = follow(commands, image, barrier, spans, terms);
    // Both halves name the transition, and it happens once.
    const patch = half === "release" ? RELEASE : half ? { ...ACQUIRE, oldLayout: newLayout } : ONE_FAMILY;
    patches.write("ImageMemoryBarrier2", at, patch);
    if (half || !resource) return;
    machine.recordings.get(commands)!.steps.push((batch) =>
      oldLayout === ImageLayout.UNDEFINED
        ? ownership.overwrite(batch, resource, spans)
        : ownership.use(batch, resource, spans, "A barrier")
    );
  };

  const destroy: Hooks[string] = (call, device, handle, allocator) => {
    const resource = machine.resources.get(handle);
    if (resource) ownership.destroy(resource);
    call(device, handle, allocator);
  };

  return {
    vkCmdPipelineBarrier2(call, commands, info) {
      using patches = new Patches();
      for (const at of elementsOf("DependencyInfo", info, "memoryBarriers")) {
        const { srcStageMask, dstStageMask } = read("MemoryBarrier2", at);
        checkStages(machine, machine.recordings.get(commands)!.family, srcStageMask | dstStageMask, "A barrier");
      }
      for (const at of elementsOf("DependencyInfo", info, "bufferMemoryBarriers")) bufferBarrier(commands, at, patches);
      for (const at of elementsOf("DependencyInfo", info, "imageMemoryBarriers")) imageBarrier(commands, at, patches);
      call(commands, info);
    },
    vkDestroyBuffer: destroy,
    vkDestroyImage: destroy,
  };
}
