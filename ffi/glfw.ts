/**
 * The part of GLFW 3.3 and 3.4 that we call. Windows, monitors, cursors and Vulkan handles cross as `bigint`.
 *
 * A fast call that returns a value must not re-enter JavaScript, or V8 may abort. So no error callback is installed
 * (ask {@linkcode takeGlfwError}), and the two such calls that may deliver events are given {@linkcode SLOW_NULL}.
 */

import { openLibrary } from "./library.ts";

/** The symbol table. What only 3.4 has is optional. */
export const GLFW_SYMBOLS = {
  glfwInit: { parameters: [], result: "i32" },
  glfwInitHint: { parameters: ["i32", "i32"], result: "void" },
  glfwInitVulkanLoader: { parameters: ["u64"], result: "void", optional: true },
  glfwGetPlatform: { parameters: [], result: "i32", optional: true },
  glfwGetVersion: { parameters: ["buffer", "buffer", "buffer"], result: "void" },
  glfwGetError: { parameters: ["buffer"], result: "i32" },
  glfwPollEvents: { parameters: [], result: "void" },

  glfwGetRequiredInstanceExtensions: { parameters: ["buffer"], result: "pointer" },
  glfwCreateWindowSurface: { parameters: ["u64", "u64", "pointer", "buffer"], result: "i32" },

  glfwDefaultWindowHints: { parameters: [], result: "void" },
  glfwWindowHint: { parameters: ["i32", "i32"], result: "void" },
  glfwCreateWindow: { parameters: ["i32", "i32", "buffer", "u64", "u64"], result: "u64" },
  glfwDestroyWindow: { parameters: ["u64"], result: "void" },
  glfwSetWindowTitle: { parameters: ["u64", "buffer"], result: "void" },
  glfwSetWindowSize: { parameters: ["u64", "i32", "i32"], result: "void" },
  glfwGetWindowSize: { parameters: ["u64", "buffer", "buffer"], result: "void" },
  glfwGetWindowPos: { parameters: ["u64", "buffer", "buffer"], result: "void" },
  glfwGetFramebufferSize: { parameters: ["u64", "buffer", "buffer"], result: "void" },
  glfwGetWindowContentScale: { parameters: ["u64", "buffer", "buffer"], result: "void" },
  glfwGetWindowAttrib: { parameters: ["u64", "i32"], result: "i32" },

  glfwGetMonitors: { parameters: ["buffer"], result: "pointer" },
  glfwGetMonitorPos: { parameters: ["u64", "buffer", "buffer"], result: "void" },
  glfwGetVideoMode: { parameters: ["u64"], result: "pointer" },

  glfwGetKeyName: { parameters: ["i32", "i32"], result: "pointer" },
  glfwGetClipboardString: { parameters: ["u64"], result: "pointer" },
  glfwSetClipboardString: { parameters: ["u64", "buffer"], result: "void" },
  glfwCreateStandardCursor: { parameters: ["i32"], result: "u64" },
  glfwSetCursor: { parameters: ["u64", "u64"], result: "void" },
  glfwSetInputMode: { parameters: ["u64", "i32", "i32"], result: "void" },

  glfwSetWindowCloseCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetWindowPosCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetWindowSizeCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetFramebufferSizeCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetWindowContentScaleCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetWindowIconifyCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetWindowFocusCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetCursorPosCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetCursorEnterCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetMouseButtonCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetScrollCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetKeyCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetCharCallback: { parameters: ["u64", "function"], result: "pointer" },
  glfwSetDropCallback: { parameters: ["u64", "function"], result: "pointer" },
} as const satisfies Deno.ForeignLibraryInterface;

/** GLFW's functions. */
export type Glfw = Deno.DynamicLibrary<typeof GLFW_SYMBOLS>["symbols"];

/** The constants that we use, less their `GLFW_` prefix. */
export const GLFW = {
  RELEASE: 0,
  PRESS: 1,
  REPEAT: 2,
  MOD_SHIFT: 0x1,
  MOD_CONTROL: 0x2,
  MOD_ALT: 0x4,
  MOD_SUPER: 0x8,
  FOCUSED: 0x20001,
  RESIZABLE: 0x20003,
  CLIENT_API: 0x22001,
  NO_API: 0,
  SCALE_TO_MONITOR: 0x2200c,
  CURSOR: 0x33001,
  CURSOR_NORMAL: 0x34001,
  CURSOR_HIDDEN: 0x34002,
  ARROW_CURSOR: 0x36001,
  IBEAM_CURSOR: 0x36002,
  CROSSHAIR_CURSOR: 0x36003,
  POINTING_HAND_CURSOR: 0x36004,
  RESIZE_EW_CURSOR: 0x36005,
  RESIZE_NS_CURSOR: 0x36006,
  RESIZE_NWSE_CURSOR: 0x36007,
  RESIZE_NESW_CURSOR: 0x36008,
  RESIZE_ALL_CURSOR: 0x36009,
  NOT_ALLOWED_CURSOR: 0x3600a,
  COCOA_CHDIR_RESOURCES: 0x51001,
  PLATFORM: 0x50003,
  PLATFORM_WAYLAND: 0x60003,
  PLATFORM_X11: 0x60004,
} as const;

/** A null handle that keeps its call off V8's fast path, which takes only a `bigint` for a `"u64"`. */
export const SLOW_NULL = 0 as unknown as bigint;

/** Opens GLFW, from `path` if that is given. */
export function openGlfw(path?: string): Glfw {
  return openLibrary("glfw", GLFW_SYMBOLS, path).symbols;
}

/** Returns the description of GLFW's last error, if there was one, and clears it. */
export function takeGlfwError(glfw: Glfw): string | undefined {
  const description = new BigUint64Array(1);
  const code = glfw.glfwGetError(description);
  if (code === 0) return undefined;
  return readText(Deno.UnsafePointer.create(description[0])) || `GLFW error 0x${code.toString(16)}`;
}

/** Text as GLFW takes it: UTF-8 with a final zero. */
export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`${text}\0`);
}

/** Reads text that GLFW owns. A null pointer reads as empty, and bytes that are not UTF-8 as U+FFFD. */
export function readText(pointer: Deno.PointerValue): string {
  if (pointer === null) return "";
  const view = new Deno.UnsafePointerView(pointer);
  let length = 0;
  while (view.getUint8(length) !== 0) length++;
  return length === 0 ? "" : new TextDecoder().decode(view.getArrayBuffer(length));
}

/** Reads an array of strings that GLFW owns. */
export function readTexts(pointer: Deno.PointerValue, count: number): string[] {
  if (pointer === null) return [];
  const view = new Deno.UnsafePointerView(pointer);
  return Array.from({ length: count }, (_, index) => readText(view.getPointer(index * 8)));
}
