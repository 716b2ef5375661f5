/** Fails each place that calls the driver once. `deno task soak` fails every call with every error. */

import assert from "node:assert/strict";
import { registry } from "../ffi/registry.ts";
import { Display, x11 } from "../support/display.ts";
import { SUBJECTS, sweep } from "../support/faults/sweep.ts";
import { capabilities } from "../support/gpu.ts";
import { test } from "../support/test.ts";
import type { Api } from "./programs/windowed.ts";

const WINDOWED = new URL("./programs/windowed.ts", import.meta.url);
/** The samples share much of their start-up, which need fail only once. */
const covered = new Set<string>();

for (const subject of SUBJECTS) {
  const needs = [registry, ...subject.window ? x11 : [], capabilities(...subject.needs ?? [])];
  test(`any call may fail in ${JSON.stringify(subject)}`, { needs }, async () => {
    await using display = subject.window ? await Display.x11() : undefined;
    const { calls, problems } =
      await (display?.start<Api>(WINDOWED).call("sweep", subject, [...covered]) ?? sweep(subject, { covered }));
    assert.ok(calls > 0);
    assert.deepEqual(problems, []);
  });
}

test("a window's device may be lost, or fall silent, at an acquire or a present", { needs: x11 }, async () => {
  await using display = await Display.x11();
  const program = display.start<Api>(WINDOWED);
  for (const command of ["vkAcquireNextImageKHR", "vkQueuePresentKHR"]) {
    const { error, problems } = await program.call("loseAt", command);
    assert.match(String(error), new RegExp(`^VulkanError: ${command} failed with ERROR_DEVICE_LOST`));
    assert.deepEqual(problems, []);
  }
  const starved = await program.call("stallAt", "vkAcquireNextImageKHR");
  assert.match(String(starved.error), /^TimeoutError: Waited 50 ms for an image of the Swapchain/);
  const stuck = await program.call("stallAt", "vkQueuePresentKHR");
  assert.match(String(stuck.error), /^TimeoutError: Waited 50 ms for the submit "frame"/);
  assert.deepEqual([stuck.hangs, stuck.fullWaits], [[], 1]);
});
