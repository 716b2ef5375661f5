/** What tests need of an X server and xdotool cannot do. For programs that run on a test's own display. */

import { encodeText } from "../../ffi/glfw.ts";

function connect() {
  const x = Deno.dlopen("libX11.so.6", {
    XOpenDisplay: { parameters: ["pointer"], result: "pointer" },
    XCloseDisplay: { parameters: ["pointer"], result: "i32" },
    XDefaultRootWindow: { parameters: ["pointer"], result: "u64" },
    XChangeProperty: { parameters: ["pointer", "u64", "u64", "u64", "i32", "i32", "buffer", "i32"], result: "i32" },
    XGetImage: { parameters: ["pointer", "u64", "i32", "i32", "u32", "u32", "u64", "i32"], result: "pointer" },
    XGetPixel: { parameters: ["pointer", "i32", "i32"], result: "u64" },
  }).symbols;
  const display = x.XOpenDisplay(null);
  return { x, display, root: x.XDefaultRootWindow(display), [Symbol.dispose]: () => void x.XCloseDisplay(display) };
}

/** Sets the display's scale as a desktop does, for programs that connect afterwards. */
export function setContentScale(scale: number): void {
  using server = connect();
  const [RESOURCE_MANAGER, STRING] = [23n, 31n];
  const text = encodeText(`Xft.dpi: ${96 * scale}\n`);
  server.x.XChangeProperty(server.display, server.root, RESOURCE_MANAGER, STRING, 8, 0, text, text.length - 1);
}

/** What the screen shows at a point, as "#rrggbb". */
export function screenColor(x: number, y: number): string {
  using server = connect();
  const Z_PIXMAP = 2;
  const image = server.x.XGetImage(server.display, server.root, x, y, 1, 1, 0xffffffn, Z_PIXMAP);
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
