/** Uses the UI from the URL given, and prints whether that started any WebAssembly, and a pixel. */

const [root, withUi] = Deno.args;
const { renderOffscreen } = await import(`${root}mod.ts`) as typeof import("../../../../mod.ts");
const { imgui } = await import(`${root}ui.ts`) as typeof import("../../../../ui.ts");

let started = false;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = ((...all: Parameters<typeof instantiate>) => (started = true, instantiate(...all))) as never;

const { data } = await renderOffscreen({
  name: "By URL",
  setup: () => ({
    ui: imgui((ui) => ui.GetForegroundDrawList().AddRectFilled({ x: 0, y: 0 }, { x: 9, y: 9 }, 0xff00ff00)),
    draw() {},
  }),
}, { width: 4, height: 4, ui: withUi === "ui" });
console.log(started, data.subarray(0, 3).join());
