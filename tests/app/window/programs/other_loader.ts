/** Draws in a window through a copy of the Vulkan loader, while the usual one is loaded too. Prints the frames drawn. */

import assert from "node:assert/strict";
import { encodeText } from "../../../../ffi/glfw.ts";
import { openLibrary } from "../../../../ffi/library.ts";
import { run } from "../../../../mod.ts";

openLibrary("vulkan", {});
const [usual] = Deno.readTextFileSync("/proc/self/maps").match(/\/.*\/libvulkan\.so.*/)!;
const vulkanLibrary = `${Deno.cwd()}/libother.so`;
Deno.copyFileSync(usual, vulkanLibrary);
const { frames } = await run({ name: "Other", setup: () => ({ draw() {} }) }, {
  frames: 3,
  context: { vulkanLibrary },
});
console.log(String(frames));

// Two loaders of one version happen to understand each other's instances, so drawing alone proves too little.
const glfw =
  openLibrary("glfw", { glfwGetInstanceProcAddress: { parameters: ["u64", "buffer"], result: "u64" } }).symbols;
const ours = openLibrary("vulkan", { vkGetInstanceProcAddr: { type: "pointer" } }, vulkanLibrary).symbols;
assert.equal(
  glfw.glfwGetInstanceProcAddress(0n, encodeText("vkGetInstanceProcAddr")),
  Deno.UnsafePointer.value(ours.vkGetInstanceProcAddr),
);
