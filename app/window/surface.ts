/** Joins a window to a Vulkan instance. */

import type { Handle } from "../../ffi/layout.ts";
import { VulkanError } from "../../vk/errors.ts";
import { Bequests } from "../device/bequests.ts";
import { desktopOf, type Window } from "./window.ts";

/** A new surface for the window, which the caller destroys before the window goes. */
export function createSurface(window: Window, instance: Handle<"Instance">): Handle<"SurfaceKHR"> {
  const out = new BigUint64Array(1), { handle } = window;
  // The validation layer may call back from in here, and a number keeps the call off the fast path.
  const slow = (BigInt(Number(handle)) === handle ? Number(handle) : handle) as bigint;
  const result = desktopOf(window).glfw.glfwCreateWindowSurface(instance, slow, null, out), [surface] = out;
  if (result < 0) throw new VulkanError("glfwCreateWindowSurface", result);
  Bequests.addSurface(instance, surface);
  return surface;
}
