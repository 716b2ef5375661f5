/** The UI as an application declares it. */

import { UsageError } from "../../ffi/errors.ts";
import { describe } from "../../vk/checks.ts";
import type { Overlay } from "../application.ts";
import { loadBindings } from "./bindings.ts";
import { UiLayer } from "./layer.ts";
import type { BuildUi, ImguiOptions } from "./types.ts";

/** A scene's `ui`, which `build` makes anew for each frame. Dear ImGui is loaded only once it is to be shown. */
export function imgui(build: BuildUi, options: ImguiOptions = {}): Overlay {
  if (typeof build !== "function") throw new UsageError(`imgui() needs a function, but got ${describe(build)}.`);
  return { attach: async (setup) => new UiLayer(await loadBindings(), setup, build, options) };
}
