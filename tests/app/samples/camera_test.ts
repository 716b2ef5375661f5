import { OrbitCamera } from "../../../app/samples/common/camera.ts";
import { Input } from "../../../app/window/input.ts";
import type { InputEvent } from "../../../mod.ts";
import { assertNear } from "../../support/gpu.ts";

/** A camera at (0, 0, 10), and a function that gives where it is after a frame of one second with some events. */
function start(drift = 0) {
  const camera = new OrbitCamera({ distance: 10, pitch: 0, drift, fieldOfView: Math.PI / 2 }), input = new Input();
  const step = (...events: InputEvent[]) => {
    for (const event of events) input.feed(event);
    input.beginFrame();
    camera.update({ input, area: { x: 0, y: 0, width: 200, height: 100 }, deltaTime: 1 });
    return camera.eye;
  };
  return { camera, input, step };
}
const move = (x: number, y = 0): InputEvent => ({ type: "mouseMove", x, y });
const button = (down: boolean): InputEvent => ({ type: "button", button: "MouseLeft", down });
const wheel = (y: number): InputEvent => ({ type: "wheel", x: 0, y });
const at = (yaw: number, distance = 10) => [distance * Math.sin(yaw), 0, distance * Math.cos(yaw)];

Deno.test("OrbitCamera puts the world's top right at Vulkan's, whatever the aspect ratio", () => {
  const { camera: { viewProjection: m }, step } = start();
  step();
  const [x, y, , w] = [0, 1, 2, 3].map((row) => m[row] * 20 + m[4 + row] * 10 + m[12 + row]);
  assertNear([x / w, y / w], [1, -1], 1e-5);
});

Deno.test("OrbitCamera drifts, follows a drag, and rests before it drifts again", () => {
  const { step } = start(0.1);
  assertNear(step(move(0)), at(0.1), 1e-4);
  assertNear(step(button(true), move(100), button(false)), at(-0.5), 1e-4);
  for (let second = 0; second < 3; second++) assertNear(step(move(second)), at(-0.5), 1e-4);
  assertNear(step(), at(-0.4), 1e-4);
});

Deno.test("OrbitCamera zooms and tilts within limits", () => {
  const { step } = start();
  assertNear(step(wheel(2)), at(0, 8.1), 1e-4);
  assertNear(step(wheel(-1e4)), at(0, 40), 1e-4);
  assertNear(step(move(0), button(true), move(0, 1e4)), [0, 40 * Math.sin(1.55), 40 * Math.cos(1.55)], 1e-4);
});

Deno.test("OrbitCamera leaves the UI its mouse, but keeps a drag that crosses it", () => {
  const { input, step } = start();
  input.uiHasMouse = true;
  assertNear(step(move(0), button(true), move(50), wheel(3)), at(0), 1e-4);
  input.uiHasMouse = false;
  assertNear(step(move(100), button(false)), at(0), 1e-4);
  step(button(true));
  input.uiHasMouse = true;
  assertNear(step(move(0)), at(0.6), 1e-4);
});
