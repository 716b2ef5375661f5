import assert from "node:assert/strict";
import { Display, x11 } from "../../support/display.ts";
import { test } from "../../support/test.ts";
import type { SwapchainCases } from "./programs/swapchain_cases.ts";

test("Swapchain", { needs: x11 }, async (t) => {
  await using display = await Display.x11();
  const program = display.start<SwapchainCases>(new URL("programs/swapchain_cases.ts", import.meta.url));
  for (const name of await program.call("names")) {
    await t.step(name, async () => {
      const failure = await program.call("run", name);
      assert.ok(!failure, failure);
    });
  }
});
