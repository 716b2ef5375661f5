import assert from "node:assert/strict";
import { checkThread } from "../../../app/window/desktop.ts";
import { UnsupportedError } from "../../../mod.ts";
import { Display, x11 } from "../../support/display.ts";
import { test } from "../../support/test.ts";

Deno.test("only macOS refuses a window outside the main thread", () => {
  const isRefusal = (error: Error) => error instanceof UnsupportedError && /main thread.*headless/.test(error.message);
  assert.throws(() => checkThread("darwin", () => false), isRefusal);
  checkThread("darwin", () => true);
  for (const os of ["linux", "windows"]) checkThread(os, () => false);
});

test(
  "under X11 pixelRatio is 1, though the width doubles between two questions at scale 2",
  { needs: x11 },
  async () => {
    await using display = await Display.x11();
    const { stdout, stderr } = await display.start(new URL("programs/racing_resize.ts", import.meta.url)).ended();
    assert.deepEqual([stdout, stderr], ["scale 2, ratio 1, 1 pixel a unit", ""]);
  },
);
