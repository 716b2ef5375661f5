/** The simulation must notice what it claims to, or the tests that rely on it prove nothing. All is at the raw level. */

import assert from "node:assert/strict";
import type { Context } from "../../../app/context.ts";
import { Access2, BufferUsage, ImageLayout, PipelineStage2 as Stage } from "../../../vk/generated/constants.ts";
import { KiB, onHardware, RGBA } from "../../app/memory/fixtures.ts";
import { DISCRETE, type Simulation } from "./mod.ts";

const [GRAPHICS, COMPUTE, TRANSFER] = [0, 1, 2];

/** Takes the problems so far, which must be these. */
function expectProblems(simulation: Simulation, ...patterns: RegExp[]): void {
  const problems = simulation.problems.splice(0);
  assert.equal(problems.length, patterns.length, problems.join("\n"));
  patterns.forEach((pattern, index) => assert.match(problems[index], pattern));
}

/** Submits to a family's first queue, with waits and signals on one timeline. */
function submitter(gpu: Context, stack: DisposableStack) {
  const { vk, handle: device } = gpu;
  const timeline = stack.use(gpu.createTimeline());
  const point = (value?: number) =>
    value ? [{ semaphore: timeline.handle, value: BigInt(value), stageMask: Stage.ALL_COMMANDS }] : [];
  const submit = (
    family: number,
    { wait, signal }: { wait?: number; signal?: number },
    record: (cmd: bigint) => void,
  ) => {
    const commandPool = vk.createCommandPool(device, { queueFamilyIndex: family });
    stack.defer(() => (vk.deviceWaitIdle(device), vk.destroyCommandPool(device, commandPool)));
    const [commandBuffer] = vk.allocateCommandBuffers(device, { commandPool, commandBufferCount: 1 });
    vk.beginCommandBuffer(commandBuffer, {});
    record(commandBuffer);
    vk.endCommandBuffer(commandBuffer);
    vk.queueSubmit2(vk.getDeviceQueue(device, family, 0), [
      { waitSemaphoreInfos: point(wait), commandBufferInfos: [{ commandBuffer }], signalSemaphoreInfos: point(signal) },
    ], 0n);
  };
  return { timeline, submit };
}

/** The transfer family fills a buffer and the graphics family copies from it, rightly or with one mistake. */
const HANDOVERS = [
  ["done right", {}],
  ["submitted before its signal", { reversed: true }],
  ["with no release", { release: false }, /acquire .* has no release/],
  ["with no acquire", { acquire: false }, /was released to family 0 and not acquired/, /never acquired/],
  ["with neither", { release: false, acquire: false }, /uses buffer "moved", which family 2 owns/],
  ["of another range", { size: 8 }, /bytes 0 to 8\) differs from its release/, /never acquired/],
  ["with no wait", { wait: 0 }, /does not wait for its release/],
] as const;

for (const [name, mistake, ...problems] of HANDOVERS) {
  Deno.test(`simulate: a handover ${name}`, () =>
    onHardware(DISCRETE, (gpu, stack, simulation) => {
      const { release = true, acquire = true, reversed = false, size = 16, wait = 1 } = mistake as Record<
        string,
        never
      >;
      const { vk } = gpu;
      const moved = stack.use(gpu.createBuffer({ name: "moved", size: 16 }));
      const result = stack.use(gpu.createBuffer({ size: 4, intent: "readback" }));
      const { submit, timeline } = submitter(gpu, stack);
      const barrier = (cmd: bigint, half: object) =>
        vk.cmdPipelineBarrier2(cmd, {
          bufferMemoryBarriers: [
            { buffer: moved.handle, size: 16, srcQueueFamilyIndex: TRANSFER, dstQueueFamilyIndex: GRAPHICS, ...half },
          ],
        });
      const steps = [() =>
        submit(TRANSFER, { signal: 1 }, (cmd) => {
          vk.cmdFillBuffer(cmd, moved.handle, 0, 16, 42);
          if (release) barrier(cmd, { srcStageMask: Stage.ALL_TRANSFER, srcAccessMask: Access2.TRANSFER_WRITE });
        }), () =>
        submit(GRAPHICS, { wait, signal: 2 }, (cmd) => {
          if (acquire) barrier(cmd, { size, dstStageMask: Stage.COPY, dstAccessMask: Access2.TRANSFER_READ });
          vk.cmdCopyBuffer(cmd, moved.handle, result.handle, [{ size: 4 }]);
        })];
      for (const step of reversed ? steps.toReversed() : steps) step();
      timeline.at(2).wait();
      assert.equal(new Uint32Array(result.mapped)[0], 0, "The host's copy is stale until it is invalidated.");
      result.invalidate();
      assert.equal(new Uint32Array(result.mapped)[0], 42);
      moved[Symbol.dispose]();
      assert.equal(simulation.handovers(), problems.length === 0 ? 1 : 0);
      expectProblems(simulation, ...problems);
    }));
}

Deno.test("simulate: an image changes its layout once in a handover, and keeps its texels", () =>
  onHardware(DISCRETE, (gpu, stack, simulation) => {
    const { vk } = gpu;
    const image = stack.use(gpu.createImage({ ...RGBA, width: 1, height: 1 })).handle;
    const result = stack.use(gpu.createBuffer({ size: 4, intent: "readback" }));
    const { submit, timeline } = submitter(gpu, stack);
    const { TRANSFER_DST_OPTIMAL: DST, TRANSFER_SRC_OPTIMAL: SRC } = ImageLayout;
    const subresourceRange = { aspectMask: 1, levelCount: 1, layerCount: 1 };
    const handover = { srcQueueFamilyIndex: COMPUTE, dstQueueFamilyIndex: TRANSFER, oldLayout: DST, newLayout: SRC };
    const barrier = (cmd: bigint, fields: object) =>
      vk.cmdPipelineBarrier2(cmd, { imageMemoryBarriers: [{ image, subresourceRange, ...fields }] });
    submit(COMPUTE, { signal: 1 }, (cmd) => {
      barrier(cmd, { newLayout: DST, dstStageMask: Stage.CLEAR, dstAccessMask: Access2.TRANSFER_WRITE });
      vk.cmdClearColorImage(cmd, image, DST, { float32: [1, 0, 1, 0] }, [subresourceRange]);
      barrier(cmd, { ...handover, srcStageMask: Stage.CLEAR, srcAccessMask: Access2.TRANSFER_WRITE });
    });
    submit(TRANSFER, { wait: 1, signal: 2 }, (cmd) => {
      barrier(cmd, { ...handover, dstStageMask: Stage.COPY, dstAccessMask: Access2.TRANSFER_READ });
      vk.cmdCopyImageToBuffer(cmd, image, SRC, result.handle, [
        { imageSubresource: { aspectMask: 1, layerCount: 1 }, imageExtent: { width: 1, height: 1, depth: 1 } },
      ]);
    });
    timeline.at(2).wait();
    result.invalidate();
    assert.deepEqual([...new Uint8Array(result.mapped), simulation.handovers()], [255, 0, 255, 0, 1]);
  }));

Deno.test("simulate: a family refuses commands and stages that it lacks", () =>
  onHardware(DISCRETE, (gpu, stack, simulation) => {
    const { submit } = submitter(gpu, stack);
    const barrier = (cmd: bigint) =>
      gpu.vk.cmdPipelineBarrier2(cmd, { memoryBarriers: [{ dstStageMask: Stage.COMPUTE_SHADER }] });
    submit(COMPUTE, {}, (cmd) => (barrier(cmd), gpu.vk.cmdSetLineWidth(cmd, 1)));
    submit(TRANSFER, {}, barrier);
    expectProblems(simulation, /Family 1 cannot run vkCmdSetLineWidth/, /COMPUTE_SHADER, which family 2 lacks/);
  }));

Deno.test("simulate: writes reach the device only when they are flushed, in whole atoms", () =>
  onHardware(DISCRETE, (gpu, _, simulation) => {
    using buffer = gpu.createBuffer({ data: new Uint8Array(512), intent: "upload" });
    new Uint8Array(buffer.mapped).fill(5);
    buffer.flush(0, 256);
    gpu.vk.flushMappedMemoryRanges(gpu.handle, [{ memory: buffer.allocation!.memory, offset: 256, size: 64 }]);
    buffer.invalidate();
    assert.deepEqual([...new Uint8Array(buffer.mapped, 255, 2)], [5, 0]);
    expectProblems(simulation, /not whole atoms of 256/);
  }));

Deno.test("simulate: heaps fill up, device memory cannot be mapped, and pages are checked", () =>
  onHardware(DISCRETE, (gpu, stack, simulation) => {
    const { vk, handle: device } = gpu;
    const allocate = (memoryTypeIndex: number, allocationSize: number) =>
      stack.adopt(vk.allocateMemory(device, { memoryTypeIndex, allocationSize }), (one) => vk.freeMemory(device, one));
    allocate(3, 200 << 20);
    assert.throws(() => allocate(3, 57 << 20), /OUT_OF_DEVICE_MEMORY/);
    const memory = allocate(0, 64 * KiB);
    assert.throws(() => vk.mapMemory(device, memory, 0, Infinity, 0), /MEMORY_MAP_FAILED/);

    const buffer = vk.createBuffer(device, { size: 64, usage: BufferUsage.TRANSFER_SRC });
    const image = vk.createImage(device, {
      ...{ ...RGBA, imageType: 1, extent: { width: 1, height: 1, depth: 1 }, mipLevels: 1, arrayLayers: 1, samples: 1 },
    });
    const { size } = vk.getImageMemoryRequirements(device, image);
    const { alignment } = vk.getBufferMemoryRequirements(device, buffer);
    const offset = Math.ceil(size / alignment) * alignment;
    vk.bindImageMemory(device, image, memory, 0);
    vk.bindBufferMemory(device, buffer, memory, offset);
    vk.destroyImage(device, image);
    vk.destroyBuffer(device, buffer);
    expectProblems(simulation, /cannot be mapped/, ...offset % KiB ? [/shares a page/] : []);
    assert.equal(simulation.count("vkAllocateMemory"), 3);
  }));
