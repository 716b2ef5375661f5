/** The showcase in a real window, worked with real clicks and keys. */

import assert from "node:assert/strict";
import { Display, managedX11, type Program, until, wayland, x11 } from "../../support/display.ts";
import { canValidate } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { setContentScale } from "../../support/xlib.ts";

const MAIN = new URL("../../../app/main.ts", import.meta.url);
const BACKGROUND = "#33334d";

function start(display: Display, ...options: string[]): Program {
  return display.start(MAIN, ["--json", ...canValidate() ? ["--validate"] : [], ...options]);
}

async function assertEndsCleanly(program: Program): Promise<void> {
  const { code, stdout, stderr } = await program.ended();
  assert.deepEqual([code, stderr], [0, ""]);
  const { frames, validationMessages, leaks } = JSON.parse(stdout);
  assert.deepEqual([frames > 0, validationMessages, leaks], [true, 0, 0]);
}

/** Clicks File, then Exit. */
async function exit(display: Display, window: string, scale = 1, top = 0): Promise<void> {
  const underMenu = () => display.colorAt(window, 20 * scale, (top + 44) * scale), before = underMenu();
  await display.click(window, 25 * scale, (top + 9) * scale);
  await until(underMenu, (color) => color !== before);
  await display.click(window, 30 * scale, (top + 33) * scale);
}

test("the showcase does what the user asks", { needs: x11 }, async (t) => {
  // A window manager holds each click back for a moment, which lets keys overtake it.
  await using display = await Display.x11();
  const program = start(display);
  const window = await display.window("^Lapilli$");
  const shows = (x: number, y: number, holds: (color: string) => boolean) =>
    until(() => display.colorAt(window, x, y), holds);
  const redness = (color: string) => parseInt(color.slice(1, 3), 16) - parseInt(color.slice(5), 16);
  await shows(790, 590, (color) => color === BACKGROUND);

  await t.step("a radio button switches the texture", async () => {
    // The textured triangle is in front here. The agate is warm and the tiles are mostly blue.
    const warmth = () =>
      [260, 275, 290, 305, 320, 335].reduce((sum, x) => sum + redness(display.colorAt(window, x, 115)), 0);
    assert.ok(warmth() > 0);
    await display.click(window, 70, 139);
    await until(warmth, (sum) => sum < 0);
  });

  await t.step("the picker changes the clear colour, by mouse and by keys", async () => {
    await display.click(window, 126, 190);
    await shows(790, 590, (color) => redness(color) < -200);
    await display.click(window, 100, 322);
    await display.xdotool("key", "ctrl+a", "type", "#C08040");
    await shows(790, 590, (color) => color === "#c08040");
  });

  await t.step("typed text arrives, and Esc leaves the field rather than the program", async () => {
    await display.click(window, 100, 369);
    await display.xdotool("type", "Hello, 100%");
    assert.equal(await display.window("^Hello, 100%$"), window);
    await display.xdotool("key", "Escape");
    assert.equal(await display.window("^Lapilli$"), window);
  });

  await t.step("the scene follows a resize, and the panel's edge", async () => {
    await display.xdotool("windowmove", window, 0, 0, "windowsize", window, 900, 420);
    await shows(890, 410, (color) => color === "#c08040");
    await shows(200, 410, (color) => color === "#c08040");
    await display.xdotool("mousemove", "--window", window, 161, 410);
    await shows(161, 410, (color) => redness(color) < -40);
    await display.xdotool("mousedown", 1, "mousemove", "--window", window, 261, 410);
    await shows(200, 410, (color) => color !== "#c08040");
    await display.xdotool("mouseup", 1);
  });

  await t.step("Exit ends it, and nothing was written", async () => {
    await exit(display, window);
    await assertEndsCleanly(program);
    assert.deepEqual([...Deno.readDirSync(display.folder)], []);
  });
});

test("clicks land in the showcase on a display scaled 2x", { needs: managedX11 }, async () => {
  await using display = await Display.x11({ managed: true });
  setContentScale(2, display.name);
  const program = start(display, "--size", "400x200");
  const window = await display.window("^Lapilli$");
  await until(() => display.colorAt(window, 790, 390), (color) => color === BACKGROUND);
  await exit(display, window, 2);
  await assertEndsCleanly(program);
});

test("clicks land in the showcase under Wayland scaled 2x", { needs: wayland }, async () => {
  await using display = await Display.wayland({ scale: 2, desktop: false });
  const program = start(display);
  const output = await until(() => display.xdotool("search", "--onlyvisible", "--class", "weston").catch(() => ""));
  await until(() => display.colorAt(output, 960, 760), (color) => color === BACKGROUND);
  // The scene starts under the menu bar, and that under whatever frame the window has.
  const scene = Array.from({ length: 60 }, (_, y) => display.colorAt(output, 240, y * 2)).indexOf(BACKGROUND);
  await exit(display, output, 2, scene - 19);
  await assertEndsCleanly(program);
});

test("Esc, the close button and signals end the showcase cleanly", { needs: managedX11 }, async (t) => {
  await using display = await Display.x11({ managed: true });
  for (const ending of ["Escape", "alt+F4", "SIGINT", "SIGTERM"] as const) {
    await t.step(ending, async () => {
      const program = start(display, "--size", "320x200", ...ending === "SIGTERM" ? ["--no-vsync", "--no-ui"] : []);
      const window = await display.window("^Lapilli$");
      await until(() => display.colorAt(window, 315, 195), (color) => color === BACKGROUND);
      if (ending === "SIGINT" || ending === "SIGTERM") program.signal(ending);
      else await display.xdotool("windowactivate", "--sync", window, "key", ending);
      await assertEndsCleanly(program);
    });
  }
});
