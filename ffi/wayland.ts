/** The one question that we ask a Wayland compositor ourselves. */

import { readText } from "./glfw.ts";

const SYMBOLS = {
  getenv: { parameters: ["buffer"], result: "pointer" },
  wl_display_connect: { parameters: ["pointer"], result: "pointer" },
  wl_display_roundtrip: { parameters: ["pointer"], result: "i32" },
  wl_display_disconnect: { parameters: ["pointer"], result: "void" },
  wl_proxy_marshal_array_constructor: { parameters: ["pointer", "u32", "buffer", "pointer"], result: "pointer" },
  wl_proxy_add_listener: { parameters: ["pointer", "buffer", "pointer"], result: "i32" },
  wl_proxy_destroy: { parameters: ["pointer"], result: "void" },
  wl_registry_interface: { type: "pointer" },
} as const;
const GET_REGISTRY = 1;

/** The interfaces that the compositor offers, such as `"wl_seat"`. Nothing if there is no compositor to ask. */
export function waylandInterfaces(): string[] | undefined {
  let wl;
  try {
    wl = Deno.dlopen("libwayland-client.so.0", SYMBOLS).symbols;
  } catch {
    return undefined;
  }
  // A socket that was handed down can be connected to only once.
  const display = wl.getenv(new TextEncoder().encode("WAYLAND_SOCKET\0")) ? null : wl.wl_display_connect(null);
  if (display === null) return undefined;

  const names: string[] = [];
  const added = new Deno.UnsafeCallback(
    { parameters: ["pointer", "pointer", "u32", "pointer", "u32"], result: "void" },
    (_data, _registry, _id, name) => void names.push(readText(name)),
  );
  const removed = new Deno.UnsafeCallback({ parameters: ["pointer", "pointer", "u32"], result: "void" }, () => {});
  const listener = BigUint64Array.from([added, removed], ({ pointer }) => Deno.UnsafePointer.value(pointer));
  const registry = wl.wl_proxy_marshal_array_constructor(
    display,
    GET_REGISTRY,
    new BigUint64Array(1),
    wl.wl_registry_interface,
  );
  wl.wl_proxy_add_listener(registry, listener, null);
  const answered = wl.wl_display_roundtrip(display) >= 0;
  wl.wl_proxy_destroy(registry);
  wl.wl_display_disconnect(display);
  // Reading the listener here keeps it from being collected while the library points to it.
  listener.fill(0n);
  added.close();
  removed.close();
  return answered ? names : undefined;
}
