/** What all windows share: the connection to the display, its monitors, cursors and clipboard. */

import { UnsupportedError } from "../../ffi/errors.ts";
import {
  encodeText,
  GLFW,
  type Glfw,
  openGlfw,
  readText,
  readTexts,
  SLOW_NULL,
  takeGlfwError,
} from "../../ffi/glfw.ts";
import { openLibrary } from "../../ffi/library.ts";
import { openSystem } from "../../ffi/system.ts";
import { waylandInterfaces } from "../../ffi/wayland.ts";
import { bequeath, executeEarlierWill, keepLoaded } from "../../ffi/will.ts";
import type { Clipboard } from "./input.ts";
import type { CursorShape } from "./input_event.ts";

/** Which libraries windows use. Only the first use in a process decides. */
export interface DesktopOptions {
  /** The path of GLFW, instead of the usual places. */
  glfwLibrary?: string;
  /** The path of the Vulkan loader, if the context is given one. */
  vulkanLibrary?: string;
}

/** GLFW is there, but finds no display. */
export class NoDisplayError extends UnsupportedError {}

const CURSORS: Partial<Record<CursorShape, number>> = {
  "text": GLFW.IBEAM_CURSOR,
  "crosshair": GLFW.CROSSHAIR_CURSOR,
  "pointer": GLFW.POINTING_HAND_CURSOR,
  "move": GLFW.RESIZE_ALL_CURSOR,
  "not-allowed": GLFW.NOT_ALLOWED_CURSOR,
  "ew-resize": GLFW.RESIZE_EW_CURSOR,
  "ns-resize": GLFW.RESIZE_NS_CURSOR,
  "nwse-resize": GLFW.RESIZE_NWSE_CURSOR,
  "nesw-resize": GLFW.RESIZE_NESW_CURSOR,
};
const USUAL_REFRESH_RATE = 60;
/** Under Wayland a window stays on the screen until something sends the request on, as an empty event does. */
const CLOSING = { glfwDestroyWindow: { type: "pointer" }, glfwPostEmptyEvent: { type: "pointer" } } as const;

/** GLFW 3.4 follows a null pointer if the compositor has no seat, as a headless Weston has none. */
function wouldCrashUnderWayland(glfw: Glfw): boolean {
  const [major, minor] = [new Int32Array(1), new Int32Array(1)];
  glfw.glfwGetVersion(major, minor, null);
  const isAffected = Deno.build.os === "linux" && major[0] === 3 && minor[0] === 4;
  return isAffected && waylandInterfaces()?.includes("wl_seat") === false;
}

function isMainThreadOfMacOs(): boolean {
  return openSystem({ pthread_main_np: { parameters: [], result: "i32" } })?.pthread_main_np() !== 0;
}

/** Cocoa ends the process if any thread but the first touches a window. Other systems do not mind. */
export function checkThread(os: string, isMainThread: () => boolean): void {
  if (os !== "darwin" || isMainThread()) return;
  throw new UnsupportedError(
    "On macOS only the main thread can open a window, and this is a worker, a test or a notebook. " +
      "Open it in the main module of `deno run`, or render headless.",
  );
}

/**
 * GLFW, initialized. It is never terminated: drivers use its connection to the display until their instance is
 * destroyed, and that may be after the last window has gone.
 */
export class Desktop implements Clipboard {
  static #shared: Desktop | undefined;
  readonly glfw: Glfw;
  /** Whether window units are pixels, as under X11 and Windows. */
  readonly countsInPixels: boolean;
  readonly #closing: Record<keyof typeof CLOSING, Deno.PointerValue>;
  readonly #cursors = new Map<CursorShape, bigint>();

  /** Connects on first use. Throws `UnsupportedError` without GLFW or a display. */
  static connect(options: DesktopOptions): Desktop {
    return Desktop.#shared ??= new Desktop(options);
  }

  private constructor({ glfwLibrary, vulkanLibrary }: DesktopOptions) {
    checkThread(Deno.build.os, isMainThreadOfMacOs);
    const glfw = this.glfw = openGlfw(glfwLibrary);
    // GLFW may still have the windows of a program that `--watch` has cut off, and would call that program's code.
    executeEarlierWill();
    this.#closing = openLibrary("glfw", CLOSING, glfwLibrary).symbols;
    // Left alone, GLFW may find another loader, to which our instance means nothing.
    const loader = openLibrary("vulkan", { vkGetInstanceProcAddr: { type: "pointer" } }, vulkanLibrary);
    const lookUp = Deno.UnsafePointer.value(loader.symbols.vkGetInstanceProcAddr);
    keepLoaded(lookUp);
    glfw.glfwInitVulkanLoader?.(lookUp);
    glfw.glfwInitHint(GLFW.COCOA_CHDIR_RESOURCES, 0);
    const avoidsWayland = wouldCrashUnderWayland(glfw);
    if (avoidsWayland) glfw.glfwInitHint(GLFW.PLATFORM, GLFW.PLATFORM_X11);
    if (!glfw.glfwInit()) {
      const reason = `${avoidsWayland ? "the Wayland compositor has no seat, which GLFW 3.4 needs; " : ""}${
        takeGlfwError(glfw)
      }`;
      throw new NoDisplayError(
        `There is no display to open a window on (${reason}). Set DISPLAY or WAYLAND_DISPLAY, or render headless.`,
      );
    }
    // GLFW 3.3 is built for one platform, which only the surface that it wants gives away.
    const isWayland = glfw.glfwGetPlatform
      ? glfw.glfwGetPlatform() === GLFW.PLATFORM_WAYLAND
      : this.#surfaceExtensions().includes("VK_KHR_wayland_surface");
    this.countsInPixels = !isWayland && Deno.build.os !== "darwin";
  }

  get text(): string {
    return readText(this.glfw.glfwGetClipboardString(SLOW_NULL));
  }

  set text(text: string) {
    this.glfw.glfwSetClipboardString(0n, encodeText(text));
  }

  /** The instance extensions that a surface on this display needs. */
  instanceExtensions(): string[] {
    const names = this.#surfaceExtensions();
    if (names.length > 0) return names;
    throw new UnsupportedError(
      `No Vulkan driver can present to this display (${takeGlfwError(this.glfw) ?? "no surface extension"}). ` +
        "Install one that can, or render headless.",
    );
  }

  /** Has a window destroyed if the program is cut off, until `safeguards` is disposed. */
  bequeath(window: bigint, safeguards: DisposableStack): void {
    const { glfwDestroyWindow, glfwPostEmptyEvent } = this.#closing;
    safeguards.defer(bequeath("window", Deno.UnsafePointer.value(glfwDestroyWindow), window));
    safeguards.defer(bequeath("flush", Deno.UnsafePointer.value(glfwPostEmptyEvent)));
  }

  /** GLFW's cursor of a shape. Null, which means the arrow, where GLFW or the cursor theme lacks it. */
  cursor(shape: CursorShape): bigint {
    const standard = CURSORS[shape];
    if (standard === undefined) return 0n;
    if (!this.#cursors.has(shape)) this.#cursors.set(shape, this.glfw.glfwCreateStandardCursor(standard));
    return this.#cursors.get(shape)!;
  }

  /** The refresh rate of the monitor under a window's centre, or else of the fastest, as Wayland tells no places. */
  refreshRate(window: bigint): number {
    const { glfw } = this;
    const [x, y, count] = [new Int32Array(1), new Int32Array(1), new Int32Array(1)];
    let [centerX, centerY] = [NaN, NaN];
    if (glfw.glfwGetPlatform?.() !== GLFW.PLATFORM_WAYLAND) {
      glfw.glfwGetWindowSize(window, x, y);
      [centerX, centerY] = [x[0] / 2, y[0] / 2];
      glfw.glfwGetWindowPos(window, x, y);
      [centerX, centerY] = [centerX + x[0], centerY + y[0]];
    }
    const monitors = glfw.glfwGetMonitors(count);
    let fastest = 0;
    for (let index = 0; index < count[0]; index++) {
      const monitor = new Deno.UnsafePointerView(monitors!).getBigUint64(index * 8);
      const mode = glfw.glfwGetVideoMode(monitor);
      if (mode === null) continue;
      const [width, height, , , , rate] = new Int32Array(Deno.UnsafePointerView.getArrayBuffer(mode, 24));
      glfw.glfwGetMonitorPos(monitor, x, y);
      const under = centerX >= x[0] && centerX < x[0] + width && centerY >= y[0] && centerY < y[0] + height;
      if (under && rate > 0) return rate;
      fastest = Math.max(fastest, rate);
    }
    return fastest || USUAL_REFRESH_RATE;
  }

  #surfaceExtensions(): string[] {
    const count = new Uint32Array(1);
    return readTexts(this.glfw.glfwGetRequiredInstanceExtensions(count), count[0]);
  }
}
