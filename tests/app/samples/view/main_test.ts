/** The viewer as a whole: its command line, dropped files, and the panel. */

import assert from "node:assert/strict";
import view from "../../../../app/samples/view/main.ts";
import { decodeImage } from "../../../../images.ts";
import { type Application, type Frame, type InputEvent, run } from "../../../../mod.ts";
import { imports } from "../../../project/modules.ts";
import { Display, until, x11 } from "../../../support/display.ts";
import { assertNear, canValidate, capabilities, pixelAt, strictly } from "../../../support/gpu.ts";
import { makeFolder, projectPath, runDeno } from "../../../support/programs.ts";
import { files, subprocesses, test } from "../../../support/test.ts";
import { TestFile } from "./models.ts";

const able = capabilities(...view.context!.required!);

function squareOf(color: number[], name = ""): TestFile {
  const file = new TestFile();
  file.place(file.square(file.unlit(color)), 0, 0, { name });
  return file;
}

test("view takes a model, a camera and an environment, and a bad file gives status 2", {
  needs: [subprocesses, able],
}, async () => {
  const file = squareOf([0, 1, 0]);
  file.animate(1, "translation", [0, 1], [-3, 0, 0, -3, 0, 0]);
  file.animate(1, "translation", [0, 1], [3, 0, 0, 3, 0, 0]);
  file.json.extensionsUsed = ["ACME_fur"];
  // Radiance's format, with a red of 0.5 all round.
  const sky = [
    ...new TextEncoder().encode("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\n"),
    128,
    0,
    0,
    128,
    128,
    0,
    0,
    128,
  ];
  using folder = makeFolder({
    "a b.glb": file.glb(),
    "cut.glb": file.glb().subarray(0, 99),
    "sky.hdr": Uint8Array.from(sky),
  });
  const main = (...args: string[]) =>
    runDeno(
      ["run", "-q", "-A", projectPath("app/main.ts"), "view", "--headless", "--frames", "1", ...args],
      folder.path(),
    );

  const options = "--no-ui --json --size 32x32 --camera 0 --animation 1 --environment sky.hdr --screenshot out.png";
  const { code, err } = await main("a b.glb", ...options.split(" "), ...canValidate() ? ["--validate"] : []);
  assert.equal(code, 0, err);
  assert.match(err, /a b.glb: The optional extension ACME_fur is ignored/);
  const picture = await decodeImage(Deno.readFileSync(folder.path("out.png")));
  assertNear([...pixelAt(picture, 28, 16), ...pixelAt(picture, 4, 16)], [0, 255, 0, 188, 0, 0], 1);

  const cut = await main("cut.glb");
  assert.equal(cut.code, 2);
  assert.match(cut.err, /^Cannot show cut.glb. It is cut off/m);
});

test("a dropped file replaces the model while frames go on, and its names show as they are", {
  needs: [files, able],
}, async () => {
  const name = "100%s %n ##id";
  using folder = makeFolder({
    "red.glb": squareOf([1, 0, 0]).glb(),
    "green.glb": squareOf([0, 1, 0]).glb(),
    "blue.glb": squareOf([0, 0, 1], name).glb(),
    "bad.glb": "{",
  });
  const drop = (...names: string[]): InputEvent => ({ type: "drop", paths: names.map(folder.path) });
  const { ImGui } = await import("npm:@mori2003/jsimgui@0.14.0");
  const { Text, TextWrapped } = ImGui,
    { error } = console,
    shown = new Set<string>(),
    widths = new Map<string, number>();
  using _ = { [Symbol.dispose]: () => (Object.assign(ImGui, { Text, TextWrapped }), console.error = error, undefined) };
  console.error = () => {};
  ImGui.TextWrapped = (text) => (shown.add(text), TextWrapped(text));
  ImGui.Text = (text) => (Text(text), widths.set(text, ImGui.GetItemRectSize().x));

  let framesWhileLoading = 0;
  function* script(frame: Frame) {
    frame.input.feed(drop("bad.glb"));
    while (![...shown].some((text) => text.startsWith("Cannot show bad.glb"))) yield;
    shown.clear();
    yield;
    assert.ok(shown.has("red.glb"), "The old model stays.");
    frame.input.feed(drop("green.glb"));
    yield;
    frame.input.feed(drop("notes.txt", "blue.glb")); // The later drop wins.
    for (; !shown.has("blue.glb"); framesWhileLoading++) yield;
  }
  const scripted: Application<{ file: string }> = {
    ...view,
    async setup(setup) {
      const scene = await view.setup(setup);
      let steps: Generator | undefined;
      const draw = (frame: Frame) => (scene.draw(frame), (steps ??= script(frame)).next().done && setup.loop.stop());
      return { ...scene, draw };
    },
  };
  const messages: string[] = [];
  const { pixels, leaks } = await run(scripted, {
    headless: true,
    width: 120,
    height: 400,
    capture: true,
    settings: { file: folder.path("red.glb") },
    context: strictly(messages),
    signal: AbortSignal.timeout(120_000),
  });
  assert.deepEqual([messages, leaks, pixelAt(pixels!, 75, 210), shown.has("green.glb")], [[], [], [0, 0, 255], false]);
  assert.ok(framesWhileLoading > 1);
  assert.equal(widths.get(name)! / name.length, widths.get("Orbit")! / 5, "Every character has its room.");
});

test("in a window, the model follows the progress bar, and a drag turns it", { needs: [...x11, able] }, async () => {
  using folder = makeFolder({ "green.glb": squareOf([0, 1, 0]).glb() });
  await using display = await Display.x11();
  const options = ["--no-ui", "--size", "200x200", ...canValidate() ? ["--validate"] : []];
  const program = display.start(new URL("../../../../app/main.ts", import.meta.url), [
    "view",
    folder.path("green.glb"),
    ...options,
  ]);
  const window = await display.window("^Viewer$"), color = () => display.colorAt(window, 150, 60);
  await until(color, (shown) => shown === "#00ff00");
  await display.xdotool("mousemove", "--window", window, 5, 100, "mousedown", 1);
  let x = 5;
  await until(
    async () => (await display.xdotool("mousemove", "--window", window, x = Math.min(x + 20, 300), 100), color()),
    (shown) => shown !== "#00ff00",
  );
  await display.xdotool("mouseup", 1);
  program.signal("SIGINT");
  const { code, stderr } = await program.ended();
  assert.equal(code, 0, stderr);
});

test("only the viewer's thread loads the glTF reader, and only a file that needs one a decoder", {
  needs: [subprocesses],
}, async () => {
  const graph = await imports();
  const packagesOf = (file: string) => {
    const reached = new Set([file]);
    for (const from of reached) {
      for (const { target, when } of graph.get(from) ?? []) if (when === "static") reached.add(target);
    }
    return [...reached].flatMap((target) => target.match(/^npm:\/?(.+)@/)?.[1] ?? []).sort();
  };
  assert.deepEqual(packagesOf("app/main.ts"), []);
  assert.deepEqual(packagesOf("app/samples/view/main.ts"), ["gl-matrix"]);
  assert.deepEqual(packagesOf("app/samples/view/gltf/read.ts"), ["@gltf-transform/core", "gl-matrix"]);
});
