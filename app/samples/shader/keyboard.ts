/** Shadertoy's keyboard: a texture with a column for each of the web's key codes. */

import { type Context, Format, type Frame, type Image } from "../../../mod.ts";

const CODES = 256;
/** The rows: whether a key is held, whether it went down in this frame, and whether it did an odd number of times. */
const [HELD, PRESSED, TOGGLED] = [0, CODES, 2 * CODES];

// deno-fmt-ignore
const NAMED: Readonly<Record<string, number>> = {
  Backspace: 8, Tab: 9, Enter: 13, NumpadEnter: 13, ShiftLeft: 16, ShiftRight: 16, ControlLeft: 17, ControlRight: 17,
  AltLeft: 18, AltRight: 18, Pause: 19, CapsLock: 20, Escape: 27, Space: 32, PageUp: 33, PageDown: 34, End: 35, Home: 36,
  ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, Insert: 45, Delete: 46, MetaLeft: 91, MetaRight: 92,
  NumpadMultiply: 106, NumpadAdd: 107, NumpadSubtract: 109, NumpadDecimal: 110, NumpadDivide: 111, Semicolon: 186,
  Equal: 187, Comma: 188, Minus: 189, Period: 190, Slash: 191, Backquote: 192, BracketLeft: 219, Backslash: 220,
  BracketRight: 221, Quote: 222,
};

function codeOf(key: string): number | undefined {
  const [, kind, rest] = /^(Key|Digit|Numpad|F)([A-Z]|\d+)$/.exec(key) ?? [];
  if (kind === "Numpad" || kind === "F") return Number(rest) + (kind === "F" ? 111 : 96);
  return kind ? rest.charCodeAt(0) : NAMED[key];
}

/** The texture, and the state that it shows. */
export class Keyboard implements Disposable {
  readonly image: Image;
  readonly #texels = new Uint8Array(3 * CODES);

  constructor(gpu: Context) {
    this.image = gpu.createImage({
      name: "keyboard",
      width: CODES,
      height: 3,
      format: Format.R8_UNORM,
      data: this.#texels,
    });
  }

  /** Records the copy of this frame's state, if it differs from the last. */
  update({ cmd, input }: Frame): void {
    const texels = this.#texels;
    let changed = texels.subarray(PRESSED, TOGGLED).includes(255);
    texels.fill(0, PRESSED, TOGGLED);
    for (const event of input.events) {
      if (event.type !== "key" || event.repeat || (event.down && input.uiHasKeyboard)) continue;
      const code = codeOf(event.key);
      if (code === undefined) continue;
      changed = true;
      texels[HELD + code] = event.down ? 255 : 0;
      if (!event.down) continue;
      texels[PRESSED + code] = 255;
      texels[TOGGLED + code] ^= 255;
    }
    if (changed) cmd.copyBufferToImage(cmd.transient(texels), this.image);
  }

  [Symbol.dispose](): void {
    this.image[Symbol.dispose]();
  }
}
