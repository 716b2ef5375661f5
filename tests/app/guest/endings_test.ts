/** Programs that end while their process goes on. */

import assert from "node:assert/strict";
import { Display, lines, until, x11 } from "../../support/display.ts";
import { canValidate } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import type { Workers } from "./programs/workers.ts";

const countWindows = async (display: Display) =>
  (await display.xdotool("search", "--name", "^Careless$").catch(() => "")).split("\n").filter(Boolean).length;

test("a worker leaves no window and no device, however it ends", { needs: x11 }, async () => {
  await using display = await Display.x11();
  const program = display.start<Workers>(new URL("programs/workers.ts", import.meta.url));
  for (const [how, validation] of [["close", false], ["throw", false], ["terminate", true]] as const) {
    await program.call("start", validation);
    assert.equal(await countWindows(display), 1);
    await program.call("end", how);
    await until(() => countWindows(display), (count) => count === 0);
    // A line of the layer's would break this call's answer.
    await until(() => program.call("driverThreads"), (count) => count === 0 || validation);
  }
});

test("--watch leaves one window, whether a save finds the program running or failed", { needs: x11 }, async () => {
  await using display = await Display.x11();
  const path = `${display.folder}/main.ts`;
  const save = (name: string, more = "") =>
    Deno.writeTextFileSync(
      path,
      `import { drawCarelessly } from "${import.meta.resolve("./programs/careless.ts")}";
      await drawCarelessly(${canValidate()}, () => { console.log("${name}"); ${more} });`,
    );
  save("first");
  const child = display.spawn(Deno.execPath(), ["run", "-A", "--no-check", "--watch", path], "piped");
  const output = lines(child.stdout);
  assert.equal((await output.next()).value, "first");
  for (const [name, more] of [["failing", "throw new Error();"], ["last", ""]]) {
    save(name, more);
    // One save may restart the program twice.
    await until(async () => (await output.next()).value ?? assert.fail("It ended."), (line) => line === name);
    await until(() => countWindows(display), (count) => count === 1);
  }
});
