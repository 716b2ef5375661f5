/** A device that is lost stays lost. Every wait must then end, and disposal must still destroy all. */

import assert from "node:assert/strict";
import hello from "../../app/samples/hello.ts";
import { type Context, FrameLoop, OffscreenTarget, Result, run, VulkanError } from "../../mod.ts";
import { losing, silence } from "../support/faults/drivers.ts";
import { ledger } from "../support/faults/ledger.ts";
import { strictly, withContext } from "../support/gpu.ts";
import { DISCRETE, simulate } from "../support/hardware/mod.ts";

const isLoss = (error: unknown) => error instanceof VulkanError && error.result === Result.ERROR_DEVICE_LOST;

const FINDERS: [where: string, command: string, find: (gpu: Context) => unknown][] = [
  ["a submit", "vkQueueSubmit2", (gpu) => gpu.submit(() => {})],
  ["a wait", "vkWaitSemaphores", (gpu) => gpu.queues.graphics.submitted.wait()],
  ["a poll", "vkGetSemaphoreCounterValue", (gpu) => gpu.queues.graphics.submitted.done],
  ["a raw call", "vkDeviceWaitIdle", (gpu) => gpu.vk.deviceWaitIdle(gpu.handle)],
];

for (const [where, command, find] of FINDERS) {
  Deno.test(`a device that ${where} finds lost rejects all pending waits, and is disposed in full`, async () => {
    const [objects, stall, loss] = [ledger(), silence(), losing()];
    await withContext({ intercept: [objects, simulate(DISCRETE), stall, loss] }, async (gpu) => {
      using buffer = gpu.createBuffer({ size: 16 });
      using timeline = gpu.createTimeline();
      using target = new OffscreenTarget(gpu, { width: 4, height: 4 });
      using loop = new FrameLoop(gpu, target);
      stall.isSilent = true;
      const pending = Promise.allSettled([
        gpu.submit((cmd) => cmd.fillBuffer(buffer, 1)),
        gpu.queues.compute.submit(() => {}),
        buffer.write(new Uint8Array(16)),
        buffer.read(),
        timeline.at(1),
        gpu.idle(),
        loop.run(() => {}),
      ]);
      await new Promise((resolve) => setTimeout(resolve, 5));

      loss.loseAt(command);
      assert.throws(() => find(gpu), isLoss);
      stall.isSilent = false;
      assert.ok(gpu.lost);
      for (const outcome of await pending) assert.ok(outcome.status === "rejected" && isLoss(outcome.reason));
      assert.throws(() => gpu.submit(() => {}), isLoss);
    });
    assert.deepEqual(objects.unbalanced(), []);
  });
}

Deno.test("a run whose device is lost rejects with the loss itself, and another can follow", async () => {
  const [objects, loss, messages] = [ledger(), losing(), [] as string[]];
  const options = { headless: true, frames: 5, width: 4, height: 4, signal: new AbortController().signal };
  loss.loseAt("vkWaitSemaphores");
  await assert.rejects(run(hello, { ...options, context: strictly(messages, { intercept: [objects, loss] }) }), isLoss);
  assert.deepEqual([...messages, ...objects.unbalanced()], []);
  assert.equal((await run(hello, options)).frames, 5);
});
