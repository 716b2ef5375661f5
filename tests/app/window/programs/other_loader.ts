/** Draws in a window through a copy of the Vulkan loader, while the usual one is loaded too. Prints the frames drawn. */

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
