/** Dear ImGui's platform back end: hands it our input, and hands back what it wants of the mouse and keyboard. */

import type { ImGuiIO } from "npm:@mori2003/jsimgui@0.14.0";
import type { Clipboard, Input } from "../window/input.ts";
import type { CursorShape, InputEvent, Key, Modifiers, MouseButton } from "../window/input_event.ts";
import type { Bindings, Package } from "./bindings.ts";

const BUTTONS: readonly MouseButton[] = ["MouseLeft", "MouseRight", "MouseMiddle", "MouseBack", "MouseForward"];

/** By `ImGuiMouseCursor`, which starts at -1. GLFW has no busy cursors. */
// deno-fmt-ignore
const CURSORS: readonly CursorShape[] = [
  "none", "default", "text", "move", "ns-resize", "ew-resize", "nesw-resize", "nwse-resize", "pointer",
  "default", "default", "not-allowed",
];

const RENAMED: Partial<Record<Key, string>> = {
  Quote: "Apostrophe",
  Backquote: "GraveAccent",
  IntlBackslash: "Oem102",
  ContextMenu: "Menu",
};

const MODIFIER_KEY = /^(Control|Shift|Alt|Meta)/;

/** How ImGui says that there is no mouse: the lowest float. */
const NOWHERE = -3.4028234663852886e38;

/** The clipboard of the context that is building a frame. */
let clipboard: Clipboard = { text: "" };

/** The `ImGuiKey` of a key. Letters go by the layout, so that Ctrl+Z is where the user's Z is. */
export function imguiKey(keys: Package["ImGuiKey"], key: Key, character?: string): number | undefined {
  const name = character && /^[a-z]$/i.test(character) ? character.toUpperCase() : RENAMED[key] ?? key
    .replace(/^(Key|Digit)/, "")
    .replace("Numpad", "Keypad")
    .replace("Control", "Ctrl")
    .replace("Meta", "Super")
    .replace(/^Arrow(.+)/, "$1Arrow")
    .replace(/^(.+)(Left|Right)$/, "$2$1");
  return (keys as Record<string, number>)[`_${name}`];
}

/**
 * Connects the current ImGui context to an {@linkcode Input}. ImGui works in points, which are pixels divided by the
 * content scale, and rasterizes its text for that scale.
 */
export class Platform {
  readonly #package: Package;
  readonly #io: ImGuiIO;
  #width = 0;
  #height = 0;
  #scale = 0;
  /** The latest key to go down among this frame's events, and the modifiers that it had. */
  #chord: { key: number; modifiers: Modifiers } | undefined;

  constructor(bindings: Bindings, io: ImGuiIO) {
    this.#package = bindings.exports;
    this.#io = io;
    io.BackendFlags |= this.#package.ImGuiBackendFlags.HasMouseCursors;
    io.ConfigMacOSXBehaviors = Deno.build.os === "darwin";
    // Otherwise a panel that merely has the focus would keep the keyboard from the scene.
    io.ConfigNavCaptureKeyboard = false;
    bindings.setClipboard(() => clipboard.text, (text) => clipboard.text = text);
  }

  /** Tells ImGui the target's size in pixels, and the content scale. */
  resize(width: number, height: number, scale: number): void {
    if (width === this.#width && height === this.#height && scale === this.#scale) return;
    [this.#width, this.#height, this.#scale] = [width, height, scale];
    this.#io.DisplaySize = { x: width / scale, y: height / scale };
    this.#io.DisplayFramebufferScale = { x: scale, y: scale };
  }

  /** Queues a frame's events, before `NewFrame`. */
  send(input: Input): void {
    clipboard = input.clipboard;
    this.#chord = undefined;
    const { events } = input;
    for (let index = 0; index < events.length; index++) this.#send(events[index], input);
  }

  /** Notes in `input` what the UI has taken, between `NewFrame` and `Render`. */
  claim(input: Input): void {
    const { ImGui, ImGuiPopupFlags } = this.#package;
    input.uiHasMouse = this.#io.WantCaptureMouse;
    // An open menu counts, so that Esc closes it and not the window.
    input.uiHasKeyboard = this.#io.WantCaptureKeyboard || ImGui.IsPopupOpen("", ImGuiPopupFlags.AnyPopup);
    const cursor = CURSORS[ImGui.GetMouseCursor() + 1];
    input.uiCursor = input.uiHasMouse || cursor !== "default" ? cursor : undefined;
  }

  #send(event: InputEvent, input: Input): void {
    const io = this.#io;
    switch (event.type) {
      case "mouseMove": {
        const points = input.pixelRatio / input.contentScale;
        return io.AddMousePosEvent(event.x * points, event.y * points);
      }
      case "mouseLeave":
        return io.AddMousePosEvent(NOWHERE, NOWHERE);
      case "button":
        this.#sendModifiers(event.modifiers!);
        return io.AddMouseButtonEvent(BUTTONS.indexOf(event.button), event.down);
      case "wheel":
        return io.AddMouseWheelEvent(event.x, event.y);
      case "key": {
        this.#sendModifiers(event.modifiers!);
        const key = imguiKey(this.#package.ImGuiKey, event.key, event.character);
        if (key === undefined) return;
        io.AddKeyEvent(key, event.down);
        if (event.down && !MODIFIER_KEY.test(event.key)) this.#chord = { key, modifiers: event.modifiers! };
        return;
      }
      case "text":
        return io.AddInputCharactersUTF8(event.text);
      case "focus":
        return io.AddFocusEvent(event.focused);
    }
  }

  #sendModifiers({ control, shift, alt, meta }: Modifiers): void {
    const { ImGuiKey } = this.#package, had = this.#chord?.modifiers;
    if (had && (had.control !== control || had.shift !== shift || had.alt !== alt || had.meta !== meta)) {
      // ImGui would see "A down, Ctrl up" at once, and miss Ctrl+A. A second change of one key makes it wait a frame.
      // If the key is still held, its next repeat presses it again.
      this.#io.AddKeyEvent(this.#chord!.key, false);
      this.#chord = undefined;
    }
    this.#io.AddKeyEvent(ImGuiKey.ImGuiMod_Ctrl, control);
    this.#io.AddKeyEvent(ImGuiKey.ImGuiMod_Shift, shift);
    this.#io.AddKeyEvent(ImGuiKey.ImGuiMod_Alt, alt);
    this.#io.AddKeyEvent(ImGuiKey.ImGuiMod_Super, meta);
  }
}
