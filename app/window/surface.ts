/** Joins a window to a Vulkan instance. */

import type { Handle } from "../../ffi/layout.ts";
import { VulkanError } from "../../vk/errors.ts";
import type { Window } from "./window.ts";

/** A new surface for the window, which the caller destroys before the window goes. */
export function createSurface(window: Window, instance: Handle<"Instance">): Handle<"SurfaceKHR"> {
  const { result, surface } = window.createSurface(instance);
  if (result < 0) throw new VulkanError("glfwCreateWindowSurface", result);
  return surface;
}
