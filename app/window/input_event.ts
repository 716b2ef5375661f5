/** The vocabulary of input: keys, buttons, cursors and events. */

/** A key by its place on a US keyboard, whatever the layout. The names are those of the web's `KeyboardEvent.code`. */
// deno-fmt-ignore
export type Key =
  | `Key${
    | "A" | "B" | "C" | "D" | "E" | "F" | "G" | "H" | "I" | "J" | "K" | "L" | "M"
    | "N" | "O" | "P" | "Q" | "R" | "S" | "T" | "U" | "V" | "W" | "X" | "Y" | "Z"}`
  | `${"Digit" | "Numpad"}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
  | `F${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24}`
  | `Numpad${"Decimal" | "Divide" | "Multiply" | "Subtract" | "Add" | "Enter" | "Equal"}`
  | `Arrow${"Left" | "Right" | "Up" | "Down"}`
  | `${"Shift" | "Control" | "Alt" | "Meta" | "Bracket"}${"Left" | "Right"}`
  | "Space" | "Quote" | "Comma" | "Minus" | "Period" | "Slash" | "Semicolon" | "Equal" | "Backslash" | "Backquote"
  | "IntlBackslash" | "Escape" | "Enter" | "Tab" | "Backspace" | "Insert" | "Delete" | "PageUp" | "PageDown"
  | "Home" | "End" | "CapsLock" | "ScrollLock" | "NumLock" | "PrintScreen" | "Pause" | "ContextMenu";

/** A button of the mouse. */
export type MouseButton = "MouseLeft" | "MouseRight" | "MouseMiddle" | "MouseBack" | "MouseForward";

/** A shape of the mouse cursor, named as in CSS. One that the system lacks shows as the default. */
export type CursorShape =
  | "default"
  | "none"
  | "text"
  | "crosshair"
  | "pointer"
  | "move"
  | "not-allowed"
  | `${"ew" | "ns" | "nwse" | "nesw"}-resize`;

/** The modifier keys that are held. */
export interface Modifiers {
  /** Either Shift key. */
  readonly shift: boolean;
  /** Either Control key. */
  readonly control: boolean;
  /** Either Alt or Option key. */
  readonly alt: boolean;
  /** Either Windows or Command key. */
  readonly meta: boolean;
}

/**
 * Something that the user did. Positions are in window units from the top left corner.
 *
 * A key's `character` is what it prints on the user's layout, which is what a shortcut should go by. An event may be
 * fed without `modifiers`; they are then worked out from the keys that are held.
 */
export type InputEvent =
  | { readonly type: "mouseMove"; readonly x: number; readonly y: number }
  | { readonly type: "mouseLeave" }
  | { readonly type: "button"; readonly button: MouseButton; readonly down: boolean; readonly modifiers?: Modifiers }
  | { readonly type: "wheel"; readonly x: number; readonly y: number }
  | {
    readonly type: "key";
    readonly key: Key;
    readonly down: boolean;
    readonly repeat?: boolean;
    readonly character?: string;
    readonly modifiers?: Modifiers;
  }
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "focus"; readonly focused: boolean }
  | { readonly type: "drop"; readonly paths: readonly string[] }
  | { readonly type: "scale"; readonly contentScale: number; readonly pixelRatio: number };
