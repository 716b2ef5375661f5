/** A window on the desktop, with its input. It draws nothing: a swapchain does. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { encodeText, GLFW, SLOW_NULL, takeGlfwError } from "../../ffi/glfw.ts";
import { boolean, checked, fieldsOf, later, text } from "../../vk/options.ts";
import { disposeAtUnload } from "../leftovers.ts";
import { Desktop, type DesktopOptions } from "./desktop.ts";
import { listen } from "./glfw_events.ts";
import { Input } from "./input.ts";
import type { CursorShape, InputEvent } from "./input_event.ts";

/** How to open a {@linkcode Window}. */
export interface WindowOptions extends DesktopOptions {
  /** The text of the title bar. Default: "Lapilli". */
  title?: string;
  /** The width on an unscaled display; a scaled one magnifies it. Default: 800. */
  width?: number;
  /** The height on an unscaled display. Default: 600. */
  height?: number;
  /** Whether the user may resize it. Default: true. */
  resizable?: boolean;
  /** Whether Esc asks to close it, when the UI does not have the keyboard. Default: true. */
  closeOnEscape?: boolean;
}

// deno-fmt-ignore
const OPTIONS = fieldsOf<WindowOptions>({
  title: text, width: later, height: later, resizable: boolean, closeOnEscape: boolean, glfwLibrary: text, vulkanLibrary: text,
});

/** X11 keeps sizes in 16 signed bits, and ends the process when a request is refused. */
const MAX_SIZE = 32767;

function checkSize(title: string, width: number, height: number): void {
  if ([width, height].every((size) => Number.isInteger(size) && size >= 1 && size <= MAX_SIZE)) return;
  throw new UsageError(`Window "${title}" cannot be ${width}x${height}. Use whole numbers from 1 to ${MAX_SIZE}.`);
}

/** Has `dependent` disposed before the window is destroyed. Returns a function that calls this off. */
export let outlive: (window: Window, dependent: Disposable) => () => void;
export let desktopOf: (window: Window) => Desktop;

/**
 * A window. Several may be open at once, all on one thread, which on macOS must be the main one.
 *
 * Three measures stay apart: window units, which the cursor moves in; pixels, which are rendered; and the content
 * scale, by which the user wants things magnified.
 */
export class Window implements Disposable {
  /** The mouse and keyboard. */
  readonly input: Input;
  /** Set by the close button and by Esc. Set it to end the frame loop, or clear it to refuse. */
  shouldClose = false;

  readonly #desktop: Desktop;
  readonly #callbacks: Disposable;
  /** What would close the window if the program did not. */
  readonly #safeguards = new DisposableStack();
  readonly #closeOnEscape: boolean;
  readonly #dependents = new Set<Disposable>();
  #handle: bigint;
  #title: string;
  #shape = { width: 0, height: 0, pixelWidth: 0, pixelHeight: 0, contentScale: 1, pixelRatio: 1, refreshRate: 0 };
  #reshaped = false;
  #minimized = false;
  #focused: boolean;
  #cursor: CursorShape = "default";

  static {
    desktopOf = (window) => window.#desktop;
    outlive = (window, dependent) => {
      window.#dependents.add(dependent);
      return () => window.#dependents.delete(dependent);
    };
  }

  /** The instance extensions that presenting needs. Throws `UnsupportedError` without GLFW or a display. */
  static instanceExtensions(options: DesktopOptions = {}): string[] {
    return Desktop.connect(options).instanceExtensions();
  }

  /** Opens a window. Throws `UnsupportedError` without GLFW or a display. */
  constructor(options: WindowOptions = {}) {
    checked("Window", OPTIONS, options);
    const { title = "Lapilli", width = 800, height = 600, resizable = true, closeOnEscape = true } = options;
    checkSize(title, width, height);
    this.#title = title;
    this.#closeOnEscape = closeOnEscape;
    this.#desktop = Desktop.connect(options);
    this.input = new Input(this.#desktop);

    const { glfw } = this.#desktop;
    glfw.glfwDefaultWindowHints();
    glfw.glfwWindowHint(GLFW.CLIENT_API, GLFW.NO_API);
    glfw.glfwWindowHint(GLFW.RESIZABLE, Number(resizable));
    glfw.glfwWindowHint(GLFW.SCALE_TO_MONITOR, 1);
    this.#handle = glfw.glfwCreateWindow(width, height, encodeText(title), SLOW_NULL, SLOW_NULL);
    if (this.#handle === 0n) {
      throw new UnsupportedError(`Cannot open window "${title}" (${takeGlfwError(glfw)}). Render headless instead.`);
    }
    this.#desktop.bequeath(this.#handle, this.#safeguards);
    this.#safeguards.defer(disposeAtUnload(() => this[Symbol.dispose]()));
    this.#callbacks = listen(glfw, this.#handle, {
      input: (event) => this.#receive(event),
      reshaped: () => void (this.#reshaped = true),
      minimized: (minimized) => void (this.#minimized = minimized),
      closed: () => void (this.shouldClose = true),
    });
    this.input.focused = this.#focused = glfw.glfwGetWindowAttrib(this.#handle, GLFW.FOCUSED) !== 0;
    this.#measure();
  }

  /** The `GLFWwindow*`. */
  get handle(): bigint {
    if (this.#handle === 0n) throw new UsageError(`Window "${this.#title}" was used after it was disposed.`);
    return this.#handle;
  }

  /** The text of the title bar. */
  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    this.#desktop.glfw.glfwSetWindowTitle(this.handle, encodeText(title));
    this.#title = title;
  }

  /** The width inside the frame, in window units. */
  get width(): number {
    return this.#shape.width;
  }

  /** The height inside the frame, in window units. */
  get height(): number {
    return this.#shape.height;
  }

  /** The width inside the frame, in pixels. */
  get pixelWidth(): number {
    return this.#shape.pixelWidth;
  }

  /** The height inside the frame, in pixels. */
  get pixelHeight(): number {
    return this.#shape.pixelHeight;
  }

  /** How much the user wants things magnified on this window's monitor. */
  get contentScale(): number {
    return this.#shape.contentScale;
  }

  /** The refresh rate of this window's monitor in hertz, rounded; 60 if the system does not say. */
  get refreshRate(): number {
    return this.#shape.refreshRate ||= this.#desktop.refreshRate(this.handle);
  }

  /** Whether it is minimized or has no area, so that there is nothing to draw. */
  get minimized(): boolean {
    return this.#minimized || this.#shape.pixelWidth === 0 || this.#shape.pixelHeight === 0;
  }

  /** Whether it has the keyboard's focus. */
  get focused(): boolean {
    return this.#focused;
  }

  /** Asks for a new size in window units. The system may refuse it, or grant it some polls later. */
  resize(width: number, height: number): void {
    checkSize(this.#title, width, height);
    this.#desktop.glfw.glfwSetWindowSize(this.handle, width, height);
    this.#reshaped = true;
  }

  /** Takes in what has happened, without waiting: sizes change now, and input at its next `beginFrame()`. */
  poll(): void {
    this.#showCursor(this.handle, this.input.uiCursor ?? this.input.cursor);
    this.#desktop.glfw.glfwPollEvents();
    if (this.#reshaped) this.#measure();
  }

  /** Closes the window, after disposing its swapchain. */
  [Symbol.dispose](): void {
    if (this.#handle === 0n) return;
    try {
      for (const dependent of this.#dependents) dependent[Symbol.dispose]();
    } finally {
      this.#safeguards.dispose();
      this.#desktop.glfw.glfwDestroyWindow(this.#handle);
      // Under Wayland this is what sends the request on.
      this.#desktop.glfw.glfwPollEvents();
      this.#callbacks[Symbol.dispose]();
      this.#handle = 0n;
      this.shouldClose = true;
    }
  }

  #receive(event: InputEvent): void {
    const escape = event.type === "key" && event.key === "Escape" && event.down && !event.repeat;
    if (escape && this.#closeOnEscape && !this.input.uiHasKeyboard) this.shouldClose = true;
    if (event.type === "focus") this.#focused = event.focused;
    this.input.feed(event);
  }

  /** Sizes are asked for only after a change: under X11 each question is a round trip to the server. */
  #measure(): void {
    const { glfw, countsInPixels } = this.#desktop;
    const pair = (get: typeof glfw.glfwGetWindowSize, values: Int32Array<ArrayBuffer> | Float32Array<ArrayBuffer>) => {
      get(this.#handle, values, values.subarray(1));
      return values;
    };
    const [width, height] = pair(glfw.glfwGetWindowSize, new Int32Array(2));
    // Where the two sizes are one, a second question could only be answered after another resize.
    const [pixelWidth, pixelHeight] = countsInPixels
      ? [width, height]
      : pair(glfw.glfwGetFramebufferSize, new Int32Array(2));
    const before = this.#shape;
    const contentScale = pair(glfw.glfwGetWindowContentScale, new Float32Array(2))[0] || before.contentScale;
    const scaled = !countsInPixels && Math.abs(pixelWidth - width * contentScale) <= 1;
    const pixelRatio = width === 0 ? before.pixelRatio : scaled ? contentScale : 1;
    if (contentScale !== before.contentScale || pixelRatio !== before.pixelRatio) {
      this.input.feed({ type: "scale", contentScale, pixelRatio });
    }
    this.#shape = { width, height, pixelWidth, pixelHeight, contentScale, pixelRatio, refreshRate: 0 };
    this.#reshaped = false;
  }

  #showCursor(window: bigint, shape: CursorShape): void {
    if (shape === this.#cursor) return;
    this.#cursor = shape;
    const { glfw } = this.#desktop;
    glfw.glfwSetInputMode(window, GLFW.CURSOR, shape === "none" ? GLFW.CURSOR_HIDDEN : GLFW.CURSOR_NORMAL);
    glfw.glfwSetCursor(window, this.#desktop.cursor(shape));
  }
}
