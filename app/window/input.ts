/** The mouse and keyboard as one frame sees them. It knows no window system: a window or a test feeds it events. */

import type { CursorShape, InputEvent, Key, Modifiers, MouseButton } from "./input_event.ts";

/** Where copied text is kept. */
export interface Clipboard {
  /** The text on the clipboard; empty if it holds none. */
  text: string;
}

const NO_MODIFIERS: Modifiers = Object.freeze({ shift: false, control: false, alt: false, meta: false });
const NO_FILES: readonly string[] = Object.freeze([]);

/** The state of the mouse and keyboard, and what happened to them since the previous frame. Headless, it is idle. */
export class Input {
  /** The cursor's distance from the left edge in window units. Times {@linkcode pixelRatio} gives pixels. */
  mouseX = 0;
  /** The cursor's distance from the top edge in window units. */
  mouseY = 0;
  /** How far right the cursor moved since the previous frame. */
  mouseDeltaX = 0;
  /** How far down the cursor moved since the previous frame. */
  mouseDeltaY = 0;
  /** Whether the cursor is over the window, or is dragging from it. */
  hovered = false;
  /** The notches scrolled since the previous frame; positive is left. */
  wheelX = 0;
  /** The notches scrolled since the previous frame; positive is up. */
  wheelY = 0;
  /** The modifier keys that are held. */
  modifiers: Modifiers = NO_MODIFIERS;
  /** What was typed since the previous frame, after layout, dead keys and key repeat. */
  text = "";
  /** The paths of the files dropped on the window since the previous frame. */
  droppedFiles: readonly string[] = NO_FILES;
  /** Whether the window has the keyboard's focus. */
  focused = true;
  /** How much the user wants things magnified: pixels for each pixel of an unscaled display. */
  contentScale = 1;
  /** Pixels for each window unit. On a scaled display it is 1 under X11 and Windows, and more under Wayland and macOS. */
  pixelRatio = 1;
  /** Whether the UI is using the mouse, so that the scene should ignore it. */
  uiHasMouse = false;
  /** Whether the UI is using the keyboard, so that the scene should ignore it. */
  uiHasKeyboard = false;
  /** The cursor to show over the scene. */
  cursor: CursorShape = "default";
  /** @ignore @internal The cursor that the UI wants instead. */
  uiCursor: CursorShape | undefined = undefined;
  /** The system's clipboard if there is a window, else a private one. */
  readonly clipboard: Clipboard;

  #events: InputEvent[] = [];
  #pending: InputEvent[] = [];
  readonly #held = new Set<Key | MouseButton>();

  /** Makes an idle input. */
  constructor(clipboard: Clipboard = { text: "" }) {
    this.clipboard = clipboard;
  }

  /** Everything that happened since the previous frame, in order. The array is reused. */
  get events(): readonly InputEvent[] {
    return this.#events;
  }

  /** Whether a key or button is held. */
  isDown(control: Key | MouseButton): boolean {
    return this.#held.has(control);
  }

  /** Whether a key or button went down since the previous frame, even if it is up again. Key repeat does not count. */
  wasPressed(control: Key | MouseButton): boolean {
    return this.#went(control, true);
  }

  /** Whether a key or button went up since the previous frame. */
  wasReleased(control: Key | MouseButton): boolean {
    return this.#went(control, false);
  }

  /** Queues an event for the next frame, as if the user had caused it. */
  feed(event: InputEvent): void {
    this.#pending.push(event);
  }

  /** Applies the queued events. The frame loop calls this once for each frame that it draws, so none is lost. */
  beginFrame(): void {
    if (this.#events.length === 0 && this.#pending.length === 0) return;
    const events = this.#pending;
    this.#pending = this.#events;
    this.#pending.length = 0;
    this.#events = events;
    this.mouseDeltaX =
      this.mouseDeltaY =
      this.wheelX =
      this.wheelY =
        0;
    this.text = "";
    this.droppedFiles = NO_FILES;
    for (let index = 0; index < events.length; index++) events[index] = this.#apply(events[index]);
  }

  #went(control: Key | MouseButton, down: boolean): boolean {
    for (let index = 0; index < this.#events.length; index++) {
      const event = this.#events[index];
      if (event.type === "button" && event.button === control && event.down === down) return true;
      if (event.type === "key" && event.key === control && event.down === down && !event.repeat) return true;
    }
    return false;
  }

  /** Updates the state, and returns the event with its modifiers filled in. */
  #apply(event: InputEvent): InputEvent {
    switch (event.type) {
      case "mouseMove":
        // Coming back in somewhere else is no movement.
        if (this.hovered) {
          this.mouseDeltaX += event.x - this.mouseX;
          this.mouseDeltaY += event.y - this.mouseY;
        }
        this.mouseX = event.x;
        this.mouseY = event.y;
        this.hovered = true;
        break;
      case "mouseLeave":
        this.hovered = false;
        break;
      case "button":
      case "key": {
        const control = event.type === "key" ? event.key : event.button;
        if (event.down) this.#held.add(control);
        else this.#held.delete(control);
        this.modifiers = event.modifiers ?? this.#heldModifiers();
        return { ...event, modifiers: this.modifiers };
      }
      case "wheel":
        this.wheelX += event.x;
        this.wheelY += event.y;
        break;
      case "text":
        this.text += event.text;
        break;
      case "focus":
        this.focused = event.focused;
        // The releases will go to another window.
        if (!event.focused) {
          this.#held.clear();
          this.modifiers = NO_MODIFIERS;
        }
        break;
      case "drop":
        this.droppedFiles = [...this.droppedFiles, ...event.paths];
        break;
      case "scale":
        this.contentScale = event.contentScale;
        this.pixelRatio = event.pixelRatio;
    }
    return event;
  }

  #heldModifiers(): Modifiers {
    const held = this.#held;
    return {
      shift: held.has("ShiftLeft") || held.has("ShiftRight"),
      control: held.has("ControlLeft") || held.has("ControlRight"),
      alt: held.has("AltLeft") || held.has("AltRight"),
      meta: held.has("MetaLeft") || held.has("MetaRight"),
    };
  }
}
