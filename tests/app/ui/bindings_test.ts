/** Holds each offset of LAYOUT against the real package, by drawing known things and looking for them. */

import assert from "node:assert/strict";
import { LAYOUT, loadBindings } from "../../../app/ui/bindings.ts";
import { Session } from "../../../app/ui/session.ts";
import { Input } from "../../../app/window/input.ts";

function holds(field: string, actual: unknown, expected: unknown): void {
  const found = `found ${Deno.inspect(actual)}, not ${Deno.inspect(expected)}`;
  assert.deepEqual(actual, expected, `LAYOUT.${field} does not fit this version of jsimgui: ${found}.`);
}

Deno.test("loadBindings starts the pinned Dear ImGui and leaves no global changed", async () => {
  const names = Reflect.ownKeys(globalThis);
  const { process, WebAssembly: { instantiate } } = globalThis;
  const bindings = await loadBindings();
  assert.equal(bindings.exports.ImGui.GetVersion(), "1.92.8");
  assert.deepEqual(Reflect.ownKeys(globalThis), names);
  assert.equal(globalThis.process, process);
  assert.equal(WebAssembly.instantiate, instantiate);
  assert.equal(await loadBindings(), bindings);
});

Deno.test("LAYOUT finds draw lists, commands and vertices", async () => {
  const bindings = await loadBindings();
  const { ImGui, ImTextureRef } = bindings.exports;
  using session = new Session(bindings, {});
  // More than 65,536 vertices, so that the last command needs a vertex offset.
  const quads = 16_400;
  session.frame(new Input(), 320, 200, 1, () => {
    const list = ImGui.GetForegroundDrawList();
    list.PushClipRect({ x: 1, y: 2 }, { x: 30, y: 40 });
    const [from, to] = [{ x: 5, y: 6 }, { x: 7, y: 8 }];
    list.AddImage(new ImTextureRef(77n), from, to, { x: 0.25, y: 0.5 }, { x: 1, y: 1 }, 0x80112233);
    for (let quad = 1; quad < quads; quad++) list.AddRectFilled(from, to, 0xffffffff);
    list.PopClipRect();
    list.PathLineTo(from);
    list.PathLineTo(to);
  });
  const { words, floats } = bindings;
  const { drawData, drawList, command, vertex } = LAYOUT;
  const data = session.drawData;
  holds("drawData.vertexCount", words[data + drawData.vertexCount], quads * 4);
  holds("drawData.indexCount", words[data + drawData.indexCount], quads * 6);
  holds("drawData.lists", words[data + drawData.lists + LAYOUT.vector.length], 1);
  const list = bindings.follow(bindings.elements(data + drawData.lists));
  holds("drawList", Object.values(drawList).map((vector) => words[list + vector]), [3, quads * 6, quads * 4, 2]);

  const [image, plain, offset] = [0, 1, 2].map((at) =>
    bindings.elements(list + drawList.commands) + at * command.words
  );
  holds("command.clip", [...floats.subarray(image + command.clip, image + command.clip + 4)], [1, 2, 30, 40]);
  holds("command.textureId", words[image + command.textureId], 77);
  holds("command.indexCount", words[image + command.indexCount], 6);
  holds("command.callback", words[image + command.callback], 0);
  holds("command.firstIndex or words", words[plain + command.firstIndex], 6);
  holds("command.firstVertex", words[offset + command.firstVertex], 65_532);
  const atlas = words[bindings.elements(bindings.follow(data + drawData.textures))];
  holds("command.texture", [words[image + command.texture], words[plain + command.texture]], [0, atlas]);

  const first = bindings.elements(list + drawList.vertices);
  holds("vertex.position", [floats[first + vertex.position], floats[first + vertex.position + 1]], [5, 6]);
  holds("vertex.uv", [floats[first + vertex.uv], floats[first + vertex.uv + 1]], [0.25, 0.5]);
  holds("vertex.color", words[first + vertex.color], 0x80112233);
  holds("vertex.words", floats[first + vertex.words], 7);
  holds("drawList.indices (16 bits each)", words[bindings.elements(list + drawList.indices)], 1 << 16);
});

Deno.test("LAYOUT finds texture requests", async () => {
  const bindings = await loadBindings();
  const { ImGui, ImTextureFormat, ImTextureStatus } = bindings.exports;
  using session = new Session(bindings, {});
  const write = (text: string) => session.frame(new Input(), 320, 200, 1, () => ImGui.Text(text));
  write("a");
  const textures = bindings.follow(session.drawData + LAYOUT.drawData.textures);
  holds("drawData.textures", bindings.words[textures], 1);
  const at = bindings.follow(bindings.elements(textures));
  const field = (name: keyof typeof LAYOUT.texture, word = 0) => bindings.words[at + LAYOUT.texture[name] + word];
  holds("texture.status", field("status"), ImTextureStatus._WantCreate);
  holds("texture.format", field("format"), ImTextureFormat._RGBA32);
  holds("texture.width or height", [field("width"), field("height")], [512, 128]);
  const white = ImGui.GetFontTexUvWhitePixel();
  const texel = Math.floor(white.y * 128) * 512 + Math.floor(white.x * 512);
  holds("texture.pixels", bindings.words[field("pixels") / 4 + texel], 0xffffffff);

  bindings.words[at + LAYOUT.texture.status] = ImTextureStatus._OK;
  write("É");
  holds("texture.status", field("status"), ImTextureStatus._WantUpdates);
  const [width, height] = [field("updateRect", 1) & 0xffff, field("updateRect", 1) >>> 16];
  holds("texture.updateRect", [width, height].map((size) => size > 4 && size < 20), [true, true]);
});

Deno.test("LAYOUT finds the settings file's name and the central dock node", async () => {
  const bindings = await loadBindings();
  const { ImGui } = bindings.exports;
  const context = ImGui.CreateContext();
  ImGui.SetCurrentContext(context);
  bindings.refresh();
  const name = bindings.words[bindings.addressOf(ImGui.GetIO()) + LAYOUT.io.iniFilename];
  holds("io.iniFilename", new TextDecoder().decode(bindings.bytes.subarray(name, name + 10)), "imgui.ini\0");
  ImGui.DestroyContext(context);

  using session = new Session(bindings, { sidePanel: "Side" });
  session.frame(new Input(), 1000, 500, 1, () => {
    ImGui.Begin("Side");
    ImGui.End();
  });
  holds("context.dockNodes or dockNode", session.freeArea, { x: 202, y: 0, width: 798, height: 500 });
});
