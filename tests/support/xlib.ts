/** What tests need of an X server and xdotool cannot do. For a test's own display only. */

import { encodeText } from "../../ffi/glfw.ts";

/** To the display of that name, or else to this program's. */
function connect(name?: string) {
  const x = Deno.dlopen("libX11.so.6", {
    XOpenDisplay: { parameters: ["buffer"], result: "pointer" },
    XCloseDisplay: { parameters: ["pointer"], result: "i32" },
    XDefaultRootWindow: { parameters: ["pointer"], result: "u64" },
    XChangeProperty: { parameters: ["pointer", "u64", "u64", "u64", "i32", "i32", "buffer", "i32"], result: "i32" },
    XGetImage: { parameters: ["pointer", "u64", "i32", "i32", "u32", "u32", "u64", "i32"], result: "pointer" },
    XGetPixel: { parameters: ["pointer", "i32", "i32"], result: "u64" },
    XTranslateCoordinates: {
      parameters: ["pointer", "u64", "u64", "i32", "i32", "buffer", "buffer", "buffer"],
      result: "i32",
    },
    XSetErrorHandler: { parameters: ["pointer"], result: "pointer" },
  }).symbols;
  // Xlib would end the process over a window that has gone. Any function of one pointer will do as the handler.
  if (name) {
    x.XSetErrorHandler(Deno.dlopen("libX11.so.6", { XDefaultScreen: { type: "pointer" } }).symbols.XDefaultScreen);
  }
  const display = x.XOpenDisplay(name ? encodeText(name) : null);
  return { x, display, root: x.XDefaultRootWindow(display), [Symbol.dispose]: () => void x.XCloseDisplay(display) };
}

/** Sets the display's scale as a desktop does, for programs that connect afterwards. */
export function setContentScale(scale: number, display?: string): void {
  using server = connect(display);
  const [RESOURCE_MANAGER, STRING] = [23n, 31n];
  const text = encodeText(`Xft.dpi: ${96 * scale}\n`);
  server.x.XChangeProperty(server.display, server.root, RESOURCE_MANAGER, STRING, 8, 0, text, text.length - 1);
}

/** What the screen shows at a point of a window, as "#rrggbb". */
export function windowColor(name: string, window: bigint, x: number, y: number): string {
  using server = connect(name);
  const { display, root } = server, Z_PIXMAP = 2;
  const [left, top] = [new Int32Array(1), new Int32Array(1)];
  server.x.XTranslateCoordinates(display, window, root, x, y, left, top, new BigUint64Array(1));
  const image = server.x.XGetImage(display, root, left[0], top[0], 1, 1, 0xffffffn, Z_PIXMAP);
  if (!image) return "nothing";
  return `#${server.x.XGetPixel(image, 0, 0).toString(16).padStart(6, "0")}`;
}

/** A number that changes with the picture of the cursor. */
export function cursorSerial(): number {
  using server = connect();
  const { symbols } = Deno.dlopen("libXfixes.so.3", {
    XFixesGetCursorImage: { parameters: ["pointer"], result: "pointer" },
  });
  return Number(new Deno.UnsafePointerView(symbols.XFixesGetCursorImage(server.display)!).getBigUint64(16));
}
