/** Windows that are drawn into while the user and the window system do their worst. */

import assert from "node:assert/strict";
import { Display, managedX11, type Program, until, wayland } from "../../support/display.ts";
import { test } from "../../support/test.ts";
import type { DrawnWindows } from "./programs/drawn_windows.ts";

const script = new URL("programs/drawn_windows.ts", import.meta.url);
type State = ReturnType<DrawnWindows["state"]>;
const sees = (program: Program<DrawnWindows>, holds: (state: State) => unknown, index = 0) =>
  until(() => program.call("state", index), holds);

test("a window survives a storm", { needs: managedX11 }, async (t) => {
  await using display = await Display.x11({ managed: true });
  const program = display.start<DrawnWindows>(script, ["Storm"]);
  const window = await display.window("^Storm$");
  await sees(program, ({ frames }) => frames > 2);

  await t.step("the menu toggles vsync, which rebuilds the swapchain", async () => {
    for (const isFifo of [false, true, false]) {
      const { builds } = await program.call("state");
      await display.click(window, 70, 9);
      await until(() => display.colorAt(window, 100, 42), (color) => color !== "#ff0000");
      await display.click(window, 80, 33);
      await sees(program, (state) => state.builds > builds && (state.mode === "FIFO") === isFifo);
      await until(() => display.colorAt(window, 100, 42), (color) => color === "#ff0000");
    }
  });

  await t.step("minimized it draws nothing, and restored it goes on", async () => {
    for (let round = 0; round < 3; round++) {
      await display.xdotool("windowminimize", window);
      const { frames } = await sees(program, ({ minimized }) => minimized);
      await new Promise((resolve) => setTimeout(resolve, 60));
      assert.equal((await program.call("state")).frames, frames);
      await display.xdotool("windowactivate", window);
      await sees(program, (state) => state.frames > frames);
    }
  });

  await t.step("500 resizes from within, and 100 from outside meanwhile", async () => {
    const { builds } = await program.call("state");
    const outside = Array.from(
      { length: 100 },
      (_, step) => ["windowsize", window, 60 + step, 160 - step, "sleep", 0.01],
    );
    await Promise.all([program.call("storm", 500), display.xdotool(...outside.flat())]);
    assert.ok((await program.call("state")).builds > builds + 50);
    await until(
      () => display.xdotool("windowsize", window, 333, 222).then(() => program.call("state")),
      ({ pixels }) => `${pixels}` === "333,222",
    );
    await until(() => display.colorAt(window, 330, 219), (color) => color === "#ff0000");
  });

  assert.deepEqual(await program.call("end"), []);
});

test("two windows share a device, and one goes on when the other is closed", { needs: managedX11 }, async () => {
  await using display = await Display.x11({ managed: true });
  const program = display.start<DrawnWindows>(script, ["Red", "Blue"]);
  const [red, blue] = [await display.window("^Red$"), await display.window("^Blue$")];
  await display.xdotool("windowmove", red, 0, 0, "windowmove", blue, 400, 0);
  await until(
    () => [red, blue].map((window) => display.colorAt(window, 300, 190)),
    (colors) => `${colors}` === "#ff0000,#0000ff",
  );

  await display.click(red, 25, 9);
  await display.click(red, 30, 33);
  await sees(program, ({ isOpen }) => !isOpen);
  const { frames } = await program.call("state", 1);
  await sees(program, (state) => state.frames > frames + 5, 1);
  assert.deepEqual(await program.call("end"), []);
});

for (const scale of [1, 2]) {
  test(`a native Wayland window is drawn and resized at scale ${scale}`, { needs: wayland }, async () => {
    await using display = await Display.wayland({ scale });
    const program = display.start<DrawnWindows>(script, ["Wayland"]);
    const state = await sees(program, ({ frames, pixels }) => frames > 5 && pixels[0] === 320 * scale);
    assert.deepEqual([state.size, state.pixels, state.contentScale], [[320, 200], [320 * scale, 200 * scale], scale]);
    await program.call("storm", 30);
    await program.call("resize", 400, 150);
    const { area } = await sees(program, ({ pixels }) => `${pixels}` === `${400 * scale},${150 * scale}`);
    assert.equal((area as { y: number }).y, 19 * scale);
    assert.deepEqual(await program.call("end"), []);
  });
}
