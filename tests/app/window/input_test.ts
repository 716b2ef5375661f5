import assert from "node:assert/strict";
import { keysByCode } from "../../../app/window/glfw_events.ts";
import { Input } from "../../../app/window/input.ts";
import type { InputEvent } from "../../../app/window/input_event.ts";

function frame(input: Input, ...events: InputEvent[]): Input {
  for (const event of events) input.feed(event);
  input.beginFrame();
  return input;
}

Deno.test("Input shows an event from the next frame on, and an edge for one frame only", () => {
  const input = new Input();
  input.feed({ type: "key", key: "KeyW", down: true });
  assert.equal(input.isDown("KeyW"), false);
  frame(input);
  assert.deepEqual([input.isDown("KeyW"), input.wasPressed("KeyW"), input.wasPressed("KeyS")], [true, true, false]);
  frame(input, { type: "key", key: "KeyW", down: true, repeat: true });
  assert.deepEqual([input.isDown("KeyW"), input.wasPressed("KeyW")], [true, false]);
  frame(input, { type: "key", key: "KeyW", down: false });
  assert.deepEqual([input.isDown("KeyW"), input.wasReleased("KeyW")], [false, true]);
  assert.equal(frame(input).wasReleased("KeyW"), false);
});

Deno.test("Input keeps a click that is shorter than a frame", () => {
  const click = [true, false].map((down): InputEvent => ({ type: "button", button: "MouseLeft", down }));
  const input = frame(new Input(), ...click);
  assert.ok(input.wasPressed("MouseLeft") && input.wasReleased("MouseLeft") && !input.isDown("MouseLeft"));
});

Deno.test("Input sums movement, wheel, text and drops over a frame, then forgets them", () => {
  const input = frame(
    new Input(),
    { type: "mouseMove", x: 10, y: 10 },
    { type: "mouseMove", x: 13, y: 8 },
    { type: "mouseLeave" },
    { type: "mouseMove", x: 500, y: 400 },
    { type: "wheel", x: 0, y: 1 },
    { type: "wheel", x: -1, y: 0.5 },
    { type: "text", text: "é" },
    { type: "text", text: "🌋" },
    { type: "drop", paths: ["/a"] },
    { type: "drop", paths: ["/b"] },
  );
  const seen = () => [input.mouseDeltaX, input.mouseDeltaY, input.wheelX, input.wheelY, input.text, input.droppedFiles];
  assert.deepEqual(seen(), [3, -2, -1, 1.5, "é🌋", ["/a", "/b"]]);
  frame(input);
  assert.deepEqual(seen(), [0, 0, 0, 0, "", []]);
  assert.deepEqual([input.mouseX, input.mouseY, input.events.length], [500, 400, 0]);
});

Deno.test("Input works out modifiers from both keys of a pair, and lets go of all when focus goes", () => {
  const input = frame(
    new Input(),
    { type: "key", key: "ShiftLeft", down: true },
    { type: "key", key: "ShiftRight", down: true },
    { type: "key", key: "ShiftLeft", down: false },
    { type: "button", button: "MouseRight", down: true },
  );
  const modifiers = { shift: true, control: false, alt: false, meta: false };
  assert.deepEqual(input.events[3], { type: "button", button: "MouseRight", down: true, modifiers });
  frame(input, { type: "focus", focused: false });
  assert.deepEqual([input.focused, input.modifiers.shift, input.isDown("MouseRight")], [false, false, false]);
});

Deno.test("keysByCode ends each run of GLFW's codes on the right key", () => {
  const keys = keysByCode();
  assert.deepEqual(
    [57, 90, 93, 261, 269, 284, 313, 329, 336, 343, 347].map((code) => keys.get(code)).join(" "),
    "Digit9 KeyZ BracketRight Delete End Pause F24 Numpad9 NumpadEqual MetaLeft MetaRight",
  );
});
