import assert from "node:assert/strict";
import { Window } from "../../../app/window/window.ts";
import { UsageError } from "../../../ffi/errors.ts";
import { Display, glfw34, managedX11, type Program, until, wayland, x11 } from "../../support/display.ts";
import { command, subprocesses, test } from "../../support/test.ts";
import type { BareWindow } from "./programs/bare_window.ts";

const script = new URL("programs/bare_window.ts", import.meta.url);
const sees = (program: Program<BareWindow>, holds: (state: ReturnType<BareWindow["state"]>) => unknown) =>
  until(() => program.call("state"), holds);

Deno.test("Window refuses an absurd size before it looks for a display", () => {
  for (const width of [0, -1, 1.5, NaN, 100_000]) assert.throws(() => new Window({ width }), UsageError);
});

test("Window says when there is no display or no GLFW", { needs: [subprocesses, ...x11] }, async () => {
  await using nowhere = new Display();
  assert.match((await nowhere.start(script).ended()).stderr, /UnsupportedError: There is no display.*headless/);
  const { stderr } = await nowhere.start(script, [], { LAPILLI_GLFW_LIBRARY: "/nowhere/glfw" }).ended();
  assert.match(stderr, /UnsupportedError: Cannot load GLFW.*\/nowhere\/glfw/);
});

test("Window delivers what the user does", { needs: [...managedX11, command("xclip")] }, async (t) => {
  await using display = await Display.x11({ managed: true });
  const program = display.start<BareWindow>(script);
  await sees(program, ({ focused }) => focused);
  const id = await display.window("^Fen");
  const last = async (type: string) =>
    (await sees(program, ({ events }) => events.some((event) => event.type === type))).events
      .filter((event) => event.type === type);

  await t.step("a title outside ASCII", async () => {
    assert.equal(await display.xdotool("getwindowname", id), "Fenêtre");
  });

  await t.step("mouse, wheel, and modifiers on a click", async () => {
    await display.xdotool("mousemove", 640, 530, "mousemove_relative", 7, 9);
    await display.xdotool("keydown", "shift", "click", 3, "keyup", "shift", "click", 5);
    assert.deepEqual(await last("wheel"), [{ type: "wheel", x: 0, y: -1 }]);
    const [from, to] = (await last("mouseMove")).slice(-2) as { x: number; y: number }[];
    assert.deepEqual([to.x - from.x, to.y - from.y], [7, 9]);
    const modifiers = { shift: true, control: false, alt: false, meta: false };
    assert.deepEqual((await last("button"))[0], { type: "button", button: "MouseRight", down: true, modifiers });
  });

  await t.step("keys and Unicode text", async () => {
    await display.xdotool("key", "ctrl+s", "type", "Hi");
    await sees(program, ({ text }) => text === "Hi");
    const modifiers = { shift: false, control: true, alt: false, meta: false };
    assert.deepEqual(
      (await last("key")).find((event) => "key" in event && event.key === "KeyS"),
      { type: "key", key: "KeyS", down: true, repeat: false, character: "s", modifiers },
    );
    // xdotool maps a spare key for a moment, and a busy program may look too late: so press until it arrives.
    for (const character of "é日🌋") {
      const type = () => display.xdotool("type", "--delay", 100, character).then(() => program.call("state"));
      await until(type, ({ text }) => text.includes(character));
    }
  });

  await t.step("the clipboard, both ways", async () => {
    await program.call("copy", "größe 🌋");
    await until(
      () => display.run("xclip", "-o", "-selection", "clipboard").catch(String),
      (text) => text === "größe 🌋",
    );
    await Deno.writeTextFile(`${display.folder}/text`, "日本語");
    display.spawn("xclip", ["-quiet", "-selection", "clipboard", `${display.folder}/text`]);
    await until(() => program.call("paste"), (text) => text === "日本語");
  });

  await t.step("cursor shapes", async () => {
    const serials = [];
    for (const shape of ["default", "text", "ew-resize", "none", "text"] as const) {
      serials.push(await program.call("showCursor", shape));
    }
    assert.equal(new Set(serials).size, 4);
    assert.equal(serials[4], serials[1]);
  });

  await t.step("dropped files", async () => {
    await program.call("drop", ["/a b.png", "/größe"]);
    assert.deepEqual(await last("drop"), [{ type: "drop", paths: ["/a b.png", "/größe"] }]);
  });

  await t.step("resizing, minimizing and focus", async () => {
    await display.xdotool("windowsize", id, 411, 233);
    await sees(program, ({ pixels }) => `${pixels}` === "411,233");
    await program.call("resize", 320, 240);
    await sees(program, ({ size }) => `${size}` === "320,240");
    await display.xdotool("windowminimize", id);
    await sees(program, ({ minimized, focused }) => minimized && !focused);
    await display.xdotool("windowactivate", id);
    await sees(program, ({ minimized, focused }) => !minimized && focused);
  });

  await t.step("Esc unless the UI has the keyboard, and the close button", async () => {
    await program.call("giveKeyboardToUi", true);
    await display.xdotool("key", "Escape", "type", "!");
    assert.equal((await sees(program, ({ text }) => text.endsWith("!"))).shouldClose, false);
    await program.call("giveKeyboardToUi", false);
    for (const keys of ["Escape", "alt+F4"]) {
      await display.xdotool("key", keys);
      await sees(program, ({ shouldClose }) => shouldClose);
      await program.call("refuseToClose");
    }
  });

  await t.step("use after dispose", async () => {
    assert.match(await program.call("useAfterDispose"), /UsageError: Window "Fenêtre" was used after/);
  });
});

test("Window counts in pixels on an X11 display scaled 2x", { needs: x11 }, async () => {
  await using display = await Display.x11();
  const state = await sees(display.start<BareWindow>(script, ["2"]), ({ events }) => events.length > 0);
  assert.deepEqual([state.size, state.pixels, state.scales], [[600, 400], [600, 400], [2, 2, 1]]);
  assert.ok(state.refreshRate > 0);
});

test("Window refuses a compositor without a seat, on which GLFW would crash", { needs: wayland }, async () => {
  await using display = await Display.wayland({ seat: false });
  const { code, stderr } = await display.start(script).ended();
  assert.equal(code, 1);
  assert.match(stderr, /There is no display.*no seat/);
});

test("Window hands GLFW our Vulkan loader, though GLFW would find another", { needs: [...x11, glfw34] }, async () => {
  await using display = await Display.x11();
  const { code, stdout, stderr } = await display.start(new URL("programs/other_loader.ts", import.meta.url)).ended();
  assert.deepEqual([code, stdout], [0, "3"], stderr);
});

test("Window is native under Wayland", { needs: wayland }, async () => {
  await using display = await Display.wayland();
  const state = await display.start<BareWindow>(script).call("state");
  assert.deepEqual(state.extensions, ["VK_KHR_surface", "VK_KHR_wayland_surface"]);
  assert.deepEqual([state.pixels, state.refreshRate], [[300, 200], 60]);
});
