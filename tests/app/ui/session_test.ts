import assert from "node:assert/strict";
import { loadBindings } from "../../../app/ui/bindings.ts";
import { imguiKey } from "../../../app/ui/platform.ts";
import { Session } from "../../../app/ui/session.ts";
import type { ImguiOptions } from "../../../app/ui/types.ts";
import { keysByCode } from "../../../app/window/glfw_events.ts";
import { Input } from "../../../app/window/input.ts";
import type { InputEvent, Key } from "../../../app/window/input_event.ts";
import { UsageError } from "../../../ffi/errors.ts";

const bindings = await loadBindings();
const { ImGui, ImGuiKey } = bindings.exports;

/** A UI whose side panel holds `controls`, and a user to work it. */
class Bench implements Disposable {
  readonly input = new Input();
  readonly session: Session;

  constructor(public controls: () => void, options: ImguiOptions = {}) {
    this.session = new Session(bindings, { sidePanel: "Side", ...options });
  }

  /** Draws a frame for each event, and one more. */
  act(...events: InputEvent[]): void {
    this.actInFrames([...events.map((event) => [event]), []]);
  }

  /** Draws a frame for each list of events. */
  actInFrames(frames: InputEvent[][]): void {
    for (const events of frames) {
      for (const event of events) this.input.feed(event);
      this.input.beginFrame();
      this.session.frame(this.input, 1000, 600, 1 / 60, () => {
        ImGui.Begin("Side");
        this.controls();
        ImGui.End();
      });
    }
  }

  [Symbol.dispose](): void {
    this.session[Symbol.dispose]();
  }
}

const move = (x: number, y: number): InputEvent => ({ type: "mouseMove", x, y });
const button = (down: boolean): InputEvent => ({ type: "button", button: "MouseLeft", down });
const click = (x: number, y: number): InputEvent[] => [move(x, y), button(true), button(false)];
const chord = (...keys: Key[]): InputEvent[] =>
  [true, false].flatMap((down) => keys.map((key): InputEvent => ({ type: "key", key, down })));

Deno.test("imguiKey knows every key, and follows the layout for letters", () => {
  const keys = new Set(keysByCode().values());
  const codes = new Set([...keys].map((key) => imguiKey(ImGuiKey, key)));
  assert.ok(!codes.has(undefined));
  assert.equal(codes.size, keys.size);
  assert.equal(imguiKey(ImGuiKey, "ControlRight"), ImGuiKey._RightCtrl);
  assert.equal(imguiKey(ImGuiKey, "KeyW", "z"), ImGuiKey._Z);
  assert.equal(imguiKey(ImGuiKey, "KeyC", "с"), ImGuiKey._C, "a Cyrillic layout keeps Ctrl+C");
});

Deno.test("Session takes the mouse over its panel only, and the keyboard while text is edited", () => {
  const text: [string] = [""];
  using ui = new Bench(() => ImGui.InputText("##text", text, 64));
  ui.input.cursor = "crosshair";
  ui.act(move(600, 300));
  assert.deepEqual([ui.input.uiHasMouse, ui.input.uiHasKeyboard, ui.input.uiCursor], [false, false, undefined]);
  ui.act(...click(40, 35), { type: "text", text: "größe Ω" });
  assert.deepEqual([ui.input.uiHasMouse, ui.input.uiHasKeyboard, ui.input.uiCursor], [true, true, "text"]);
  assert.equal(text[0], "größe Ω");

  ui.act(...chord(Deno.build.os === "darwin" ? "MetaLeft" : "ControlLeft", "KeyA"));
  ui.act(...chord(Deno.build.os === "darwin" ? "MetaLeft" : "ControlLeft", "KeyX"));
  assert.deepEqual([text[0], ui.input.clipboard.text], ["", "größe Ω"]);
  ui.input.clipboard.text = "pasted";
  ui.act(...chord(Deno.build.os === "darwin" ? "MetaLeft" : "ControlLeft", "KeyV"), ...chord("Enter"));
  assert.deepEqual([text[0], ui.input.uiHasKeyboard], ["pasted", false]);
});

Deno.test("Session sees a quick shortcut, however its events fall into frames", () => {
  const events = chord(Deno.build.os === "darwin" ? "MetaLeft" : "ControlLeft", "KeyA");
  for (let cuts = 0; cuts < 8; cuts++) {
    const text: [string] = [""];
    using ui = new Bench(() => ImGui.InputText("##text", text, 64));
    ui.act(move(600, 300), ...click(40, 35), { type: "text", text: "old" });
    const frames = [[events[0]]];
    events.slice(1).forEach((event, index) => cuts >> index & 1 ? frames.push([event]) : frames.at(-1)!.push(event));
    ui.actInFrames([...frames, [], [], [{ type: "text", text: "new" }], []]);
    assert.equal(text[0], "new", JSON.stringify(frames));
  }
});

Deno.test("Session lands clicks on a display scaled 2x, whether window units are pixels or points", () => {
  for (const pixelRatio of [1, 2]) {
    let clicks = 0;
    using ui = new Bench(() => clicks += Number(ImGui.Button("Go", { x: 20, y: 20 })));
    ui.act({ type: "scale", contentScale: 2, pixelRatio });
    assert.deepEqual(ui.session.freeArea, { x: 204, y: 0, width: 796, height: 600 });
    ui.act(...click(50 / pixelRatio, 86 / pixelRatio));
    assert.equal(clicks, 1);
    ui.act(...click(62 / pixelRatio, 86 / pixelRatio));
    assert.equal(clicks, 1);
  }
});

Deno.test("Session gives the scene the room that the user makes, and a saved layout brings it back", () => {
  using ui = new Bench(() => {});
  ui.act(move(201, 300), move(201, 300), move(201, 300), move(201, 300));
  ui.act(button(true), move(301, 300), button(false));
  assert.equal(ui.session.freeArea.x, 302);

  using again = new Bench(() => {}, { layout: ImGui.SaveIniSettingsToMemory() });
  again.act();
  assert.equal(again.session.freeArea.x, 302);

  ui.act(move(45, 10), button(true), move(200, 150), move(500, 200), button(false));
  ui.act();
  assert.deepEqual(ui.session.freeArea, { x: 0, y: 0, width: 1000, height: 600 }, "the panel floats");
});

Deno.test("Session passes on an exception, turns ImGui's assertions into UsageError, and stays usable", () => {
  using ui = new Bench(() => {
    ImGui.BeginGroup();
    throw new RangeError("mine");
  });
  assert.throws(() => ui.act(), RangeError);
  ui.controls = () => ImGui.Begin("Never ended");
  assert.throws(() => ui.act(), (error) => error instanceof UsageError && /Missing End/.test(error.message));
  ui.controls = () => ImGui.Text("Fine");
  ui.act();
  assert.equal(ui.session.freeArea.x, 202);
});

Deno.test("Session refuses a font that is not one", () => {
  assert.throws(() => new Session(bindings, { font: { data: new Uint8Array(4096) } }), /font cannot be read/);
});

Deno.test("a character above U+FFFF is whole in the input and in text that is given, and one U+FFFD if typed", () => {
  const text: [string] = ["𝄞"];
  using ui = new Bench(() => ImGui.InputText("##text", text, 64));
  ui.act(move(600, 300), ...click(80, 35));
  ui.actInFrames([[{ type: "text", text: "a😀b" }]]);
  assert.equal(ui.input.text, "a😀b");
  ui.act();
  // Should an upgrade of the package make this fail, take the limit out of docs/ui.md.
  assert.equal(text[0], "𝄞a\ufffdb");
});
