/** Turns GLFW's callbacks into our events. */

import { GLFW, type Glfw, readText, readTexts } from "../../ffi/glfw.ts";
import type { InputEvent, Key, Modifiers, MouseButton } from "./input_event.ts";

/** What a window is told. These run inside GLFW, so they only take note: they never throw or call the user's code. */
export interface WindowListener {
  /** The user did something. */
  input(event: InputEvent): void;
  /** The window's place, size or scale changed. */
  reshaped(): void;
  /** The window was minimized or restored. */
  minimized(minimized: boolean): void;
  /** The close button was pressed. */
  closed(): void;
}

const BUTTONS: readonly MouseButton[] = ["MouseLeft", "MouseRight", "MouseMiddle", "MouseBack", "MouseForward"];
const FIRST_MODIFIER_KEY = 340;
const LAST_MODIFIER_KEY = 347;

/** Our name for each of GLFW's key codes, which come in runs. */
export function keysByCode(): Map<number, Key> {
  const numbered = (prefix: string, from: number, count: number): string[] =>
    Array.from({ length: count }, (_, index) => prefix + (from + index));
  const runs: Record<number, string[]> = {
    32: ["Space"],
    39: ["Quote"],
    44: ["Comma", "Minus", "Period", "Slash", ...numbered("Digit", 0, 10)],
    59: ["Semicolon"],
    61: ["Equal"],
    65: [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `Key${letter}`),
    91: ["BracketLeft", "Backslash", "BracketRight"],
    96: ["Backquote"],
    161: ["IntlBackslash", "IntlBackslash"],
    256: ["Escape", "Enter", "Tab", "Backspace", "Insert", "Delete"],
    262: ["ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp", "PageUp", "PageDown", "Home", "End"],
    280: ["CapsLock", "ScrollLock", "NumLock", "PrintScreen", "Pause"],
    290: numbered("F", 1, 24),
    320: numbered("Numpad", 0, 10),
    330: ["Decimal", "Divide", "Multiply", "Subtract", "Add", "Enter", "Equal"].map((name) => `Numpad${name}`),
    340: ["Left", "Right"].flatMap((side) => ["Shift", "Control", "Alt", "Meta"].map((name) => name + side)),
    348: ["ContextMenu"],
  };
  return new Map(
    Object.entries(runs).flatMap(([first, names]) => names.map((name, index) => [+first + index, name as Key])),
  );
}

function modifiersOf(bits: number): Modifiers {
  return {
    shift: (bits & GLFW.MOD_SHIFT) !== 0,
    control: (bits & GLFW.MOD_CONTROL) !== 0,
    alt: (bits & GLFW.MOD_ALT) !== 0,
    meta: (bits & GLFW.MOD_SUPER) !== 0,
  };
}

/** Installs a window's callbacks. Dispose the result once the window is destroyed. */
export function listen(glfw: Glfw, window: bigint, listener: WindowListener): Disposable {
  const callbacks = new DisposableStack();
  const keys = keysByCode();
  function on<const P extends readonly Deno.NativeType[]>(
    install: Glfw["glfwSetKeyCallback"],
    parameters: P,
    handler: Deno.UnsafeCallbackFunction<P, "void">,
  ): void {
    const callback = new Deno.UnsafeCallback({ parameters, result: "void" }, handler);
    callbacks.defer(() => callback.close());
    install(window, callback.pointer);
  }

  on(glfw.glfwSetWindowCloseCallback, ["u64"], listener.closed);
  on(glfw.glfwSetWindowPosCallback, ["u64", "i32", "i32"], listener.reshaped);
  on(glfw.glfwSetWindowSizeCallback, ["u64", "i32", "i32"], listener.reshaped);
  on(glfw.glfwSetFramebufferSizeCallback, ["u64", "i32", "i32"], listener.reshaped);
  on(glfw.glfwSetWindowContentScaleCallback, ["u64", "f32", "f32"], listener.reshaped);
  on(glfw.glfwSetWindowIconifyCallback, ["u64", "i32"], (_, iconified) => listener.minimized(iconified !== 0));
  on(glfw.glfwSetWindowFocusCallback, ["u64", "i32"], (_, has) => listener.input({ type: "focus", focused: !!has }));
  on(glfw.glfwSetCursorPosCallback, ["u64", "f64", "f64"], (_, x, y) => listener.input({ type: "mouseMove", x, y }));
  on(glfw.glfwSetCursorEnterCallback, ["u64", "i32"], (_, entered) => {
    if (!entered) listener.input({ type: "mouseLeave" });
  });
  on(glfw.glfwSetScrollCallback, ["u64", "f64", "f64"], (_, x, y) => listener.input({ type: "wheel", x, y }));
  on(glfw.glfwSetMouseButtonCallback, ["u64", "i32", "i32", "i32"], (_, index, action, bits) => {
    if (index >= BUTTONS.length) return;
    const down = action === GLFW.PRESS;
    listener.input({ type: "button", button: BUTTONS[index], down, modifiers: down ? modifiersOf(bits) : undefined });
  });
  on(glfw.glfwSetKeyCallback, ["u64", "i32", "i32", "i32", "i32"], (_, code, scancode, action, bits) => {
    const key = keys.get(code);
    if (key === undefined) return;
    const down = action !== GLFW.RELEASE;
    // X11 reports the modifiers as they were before the event, which is wrong when the event changes them.
    const trusted = down && (code < FIRST_MODIFIER_KEY || code > LAST_MODIFIER_KEY);
    listener.input({
      type: "key",
      key,
      down,
      repeat: action === GLFW.REPEAT,
      character: readText(glfw.glfwGetKeyName(code, scancode)) || undefined,
      modifiers: trusted ? modifiersOf(bits) : undefined,
    });
  });
  on(glfw.glfwSetCharCallback, ["u64", "u32"], (_, point) => {
    if (point <= 0x10ffff) listener.input({ type: "text", text: String.fromCodePoint(point) });
  });
  on(glfw.glfwSetDropCallback, ["u64", "i32", "pointer"], (_, count, paths) => {
    listener.input({ type: "drop", paths: readTexts(paths, count) });
  });
  return callbacks;
}
