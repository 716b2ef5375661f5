/** A window that draws nothing, and tells a test what it sees. The argument is a content scale to set first. */

import { Desktop } from "../../../../app/window/desktop.ts";
import type { CursorShape, InputEvent } from "../../../../app/window/input_event.ts";
import { Window } from "../../../../app/window/window.ts";
import { encodeText } from "../../../../ffi/glfw.ts";
import { serve } from "../../../support/puppet.ts";
import { cursorSerial, setContentScale } from "../../../support/xlib.ts";

if (Deno.args[0]) setContentScale(Number(Deno.args[0]));
const window = new Window({ title: "Fenêtre", width: 300, height: 200 });
const { input } = window;
const events: InputEvent[] = [];
const polling = setInterval(() => {
  window.poll();
  input.beginFrame();
  events.push(...input.events);
}, 5);

const api = {
  state: () => ({
    size: [window.width, window.height],
    pixels: [window.pixelWidth, window.pixelHeight],
    scales: [window.contentScale, input.contentScale, input.pixelRatio],
    refreshRate: window.refreshRate,
    extensions: Window.instanceExtensions(),
    minimized: window.minimized,
    shouldClose: window.shouldClose,
    focused: input.focused,
    text: events.map((event) => event.type === "text" ? event.text : "").join(""),
    events,
  }),
  resize: (width: number, height: number) => window.resize(width, height),
  refuseToClose: () => void (window.shouldClose = false),
  giveKeyboardToUi: (has: boolean) => void (input.uiHasKeyboard = has),
  copy: (text: string) => void (input.clipboard.text = text),
  paste: () => input.clipboard.text,
  showCursor(shape: CursorShape): number {
    input.cursor = shape;
    window.poll();
    // A question to the server makes sure that it has seen the request.
    Desktop.connect({}).refreshRate(window.handle);
    return cursorSerial();
  },
  /** Calls the drop callback as GLFW would: no tool at hand can be the source of a drag. */
  drop(paths: string[]): void {
    const installed = Desktop.connect({}).glfw.glfwSetDropCallback(window.handle, null);
    const texts = paths.map(encodeText);
    const pointers = BigUint64Array.from(texts, (text) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(text)));
    const definition = { parameters: ["u64", "i32", "buffer"], result: "void" } as const;
    new Deno.UnsafeFnPointer(installed as Deno.PointerObject<typeof definition>, definition)
      .call(window.handle, texts.length, pointers);
  },
  useAfterDispose(): string {
    clearInterval(polling);
    window[Symbol.dispose]();
    window[Symbol.dispose]();
    try {
      window.poll();
      return "no error";
    } catch (error) {
      return String(error);
    }
  },
};
export type BareWindow = typeof api;
await serve(api);
