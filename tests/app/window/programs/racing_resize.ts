/** A window on a display that is scaled 2x, which the user doubles in width each time that it has been asked. */

import { Desktop } from "../../../../app/window/desktop.ts";
import { Window } from "../../../../mod.ts";

let width = 100;
const size = (_: bigint, x: Int32Array, y: Int32Array) => void ([x[0], y[0]] = [width *= 2, 100]);
Object.assign(Desktop.connect({}).glfw, {
  glfwGetWindowSize: size,
  glfwGetFramebufferSize: size,
  glfwGetWindowContentScale: (_: bigint, x: Float32Array) => x[0] = 2,
});
using raced = new Window();
const { input } = raced;
input.beginFrame();
console.log(`scale ${input.contentScale}, ratio ${input.pixelRatio}, ${raced.pixelWidth / raced.width} pixel a unit`);
