/**
 * Dear ImGui for applications, in a window and headless. Importing this loads no part of ImGui.
 *
 * ```ts
 * import { defineApplication, run } from "./mod.ts";
 * import { imgui } from "./ui.ts";
 *
 * const color: [number, number, number] = [0.2, 0.2, 0.3];
 * const picker = defineApplication({
 *   name: "Picker",
 *   setup: () => ({
 *     ui: imgui((ui) => ui.ColorEdit3("Background", color)),
 *     draw({ cmd, image, area }) {
 *       cmd.beginRendering({ color: { image, clear: color }, area });
 *       cmd.endRendering();
 *     },
 *   }),
 * });
 * await run(picker, { headless: true, frames: 3 });
 * ```
 *
 * @module
 */

export { imgui } from "./app/ui/imgui.ts";
export { showMemory } from "./app/ui/memory_panel.ts";
export type { BuildUi, ImguiOptions, Ui } from "./app/ui/types.ts";
