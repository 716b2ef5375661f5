import assert from "node:assert/strict";
import { Display, x11 } from "../../support/display.ts";
import { test } from "../../support/test.ts";
import type { FrameImageCases } from "./programs/frame_image_cases.ts";

test("a frame's image", { needs: x11 }, async (t) => {
  await using display = await Display.x11();
  const program = display.start<FrameImageCases>(new URL("programs/frame_image_cases.ts", import.meta.url));
  for (const name of await program.call("names")) {
    await t.step(name, async () => {
      const failure = await program.call("run", name);
      assert.ok(!failure, failure);
    });
  }
});
