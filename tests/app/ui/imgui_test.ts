/** The UI as it comes out in pixels, headless. */

import assert from "node:assert/strict";
import { panel } from "../../../app/samples/common/panel.ts";
import {
  type Context,
  Filter,
  Format,
  type Frame,
  FrameLoop,
  ImageLayout,
  ImageUsage,
  OffscreenTarget,
  type OffscreenTargetOptions,
  type Overlay,
  type Pixels,
  UsageError,
} from "../../../mod.ts";
import { type BuildUi, imgui, type Ui } from "../../../ui.ts";
import { assertNear, gpuTest, pixelAt } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";
import { read } from "../../support/hardware/structs.ts";

const at = (x: number, y: number) => ({ x, y });
const WHITE = 0xffffffff;

const clearing = (...clear: number[]) => ({ cmd, image, area }: Frame) => {
  cmd.beginRendering({ color: { image, clear }, area });
  cmd.endRendering();
};

interface Options extends Partial<OffscreenTargetOptions> {
  frames?: number;
  scale?: number;
  scene?: (frame: Frame) => void;
}

/** The last frame of a UI over a scene, which is black by default. */
async function picture(gpu: Context, ui: BuildUi | Overlay, options: Options = {}): Promise<Pixels> {
  const { frames = 1, scale = 1, scene = clearing(0, 0, 0), ...rest } = options;
  using target = new OffscreenTarget(gpu, { width: 200, height: 100, ...rest });
  using loop = new FrameLoop(gpu, target, { timeStep: 1 / 60 });
  using layer = await (typeof ui === "function" ? imgui(ui) : ui).attach({ gpu, target, loop });
  loop.input.feed({ type: "scale", contentScale: scale, pixelRatio: 1 });
  await loop.run((frame) => {
    layer.update(frame);
    scene(frame);
    layer.draw(frame);
  }, frames);
  return await target.read();
}

function write(ui: Ui, y: number, size: number, text: string): void {
  ui.SetNextWindowPos(at(0, y));
  ui.SetNextWindowSize(at(200, 100));
  ui.Begin(`At ${y}`, null, ui.ImGuiWindowFlags.NoDecoration | ui.ImGuiWindowFlags.NoBackground);
  ui.PushFontFloat(ui.GetFont(), size);
  ui.Text(text);
  ui.PopFont();
  ui.End();
}

const colorsAt = (pixels: Pixels, ...places: [number, number][]) => places.map((place) => pixelAt(pixels, ...place));
const greatestDifference = (one: Pixels, other: Pixels) =>
  one.data.reduce((most, value, index) => Math.max(most, Math.abs(value - other.data[index])), 0);

gpuTest("imgui clips, blends, and draws past 65,536 vertices, at any scale", async (gpu) => {
  for (const scale of [1, 2]) {
    const pixels = await picture(gpu, (ui) => {
      ui.GetBackgroundDrawList().AddRectFilled(at(60, 0), at(70, 10), 0x80ffffff);
      const list = ui.GetForegroundDrawList();
      for (let quad = 0; quad < 16_400; quad++) list.AddRectFilled(at(0, 40), at(1, 41), WHITE);
      list.PushClipRect(at(10, 10), at(20, 20));
      list.AddRectFilled(at(0, 0), at(50, 30), 0xff0000ff);
      list.PopClipRect();
      list.PushClipRect(at(-90, -90), at(-5, 999));
      list.AddRectFilled(at(0, 0), at(50, 30), WHITE);
      list.PopClipRect();
    }, { scale });
    const [first, last] = [10 * scale, 20 * scale - 1];
    assert.deepEqual(colorsAt(pixels, [first, first], [last, last]), [[255, 0, 0], [255, 0, 0]]);
    assert.deepEqual(colorsAt(pixels, [first - 1, first], [last, last + 1]), [[0, 0, 0], [0, 0, 0]]);
    assertNear(pixelAt(pixels, 65 * scale, 5), [128, 128, 128], 1);
  }
});

gpuTest("imgui rasterizes text for a scaled display, rather than stretch it", async (gpu) => {
  const [scaled, large] = [
    await picture(gpu, (ui) => write(ui, 0, 13, "HELLO"), { scale: 2 }),
    await picture(gpu, (ui) => write(ui, 0, 26, "HELLO")),
  ];
  const solid = ({ data }: Pixels) => data.filter((value, index) => index % 4 === 0 && value > 200).length;
  assert.ok(solid(large) > 20);
  assertNear([solid(scaled)], [solid(large)], solid(large) / 4);
});

gpuTest("imgui looks the same on an sRGB target, and shows an sRGB image as its bytes say", async (gpu) => {
  const data = Uint8Array.of(40, 120, 200, 255);
  using unorm = gpu.createImage({ width: 1, height: 1, format: Format.R8G8B8A8_UNORM, data });
  using srgb = gpu.createImage({ width: 1, height: 1, format: Format.R8G8B8A8_SRGB, data });
  const build: BuildUi = (ui) => {
    ui.GetForegroundDrawList().AddImage(ui.texture(unorm), at(0, 0), at(10, 10));
    ui.GetForegroundDrawList().AddImage(ui.texture(srgb), at(10, 0), at(20, 10));
    ui.SetNextWindowPos(at(30, 0));
    ui.Begin("Translucent");
    ui.Button("A button");
    ui.End();
  };
  const plain = await picture(gpu, build);
  for (const x of [5, 15]) assertNear(pixelAt(plain, x, 5), [40, 120, 200], 1);
  assert.equal(greatestDifference(plain, await picture(gpu, build, { srgb: true })), 0);

  // Without a UNORM view, the shader still gets what is opaque right.
  using target = new OffscreenTarget(gpu, { width: 20, height: 10, srgb: true });
  using fixed = gpu.createImage({ width: 20, height: 10, format: target.format, usage: ImageUsage.COLOR_ATTACHMENT });
  using loop = new FrameLoop(gpu, target);
  using layer = await imgui(build).attach({ gpu, target, loop });
  await loop.run((frame) => (frame.image = fixed, layer.update(frame), layer.draw(frame)), 1);
  assertNear(new Uint8Array(await fixed.read({ x: 5, y: 5, width: 1, height: 1 })), data, 1);
});

const machine = simulate(DISCRETE);
gpuTest(
  "imgui keeps the atlas's glyphs when it adds others, and when it grows",
  { intercept: machine },
  async (gpu) => {
    const all: BuildUi = (ui) => (write(ui, 0, 13, "First"), write(ui, 20, 40, "Later"));
    const expected = await picture(gpu, all);
    const updated = await picture(gpu, (ui, frame) => frame.index ? all(ui, frame) : write(ui, 0, 13, "First"), {
      frames: 2,
    });
    assert.equal(greatestDifference(updated, expected), 0);

    const before = machine.count("vkCreateImage");
    const grown = await picture(gpu, (ui, frame) => {
      all(ui, frame);
      if (frame.index === 1) write(ui, 1, 200, "ABCDEFGHIJKLMNOP");
      if (frame.index === 5) assert.equal(gpu.leaks.filter((label) => /atlas/.test(label)).length, 1);
    }, { frames: 6 });
    assert.ok(machine.count("vkCreateImage") - before > 2);
    assert.ok(greatestDifference(grown, expected) <= 1);
    assert.deepEqual(machine.problems, []);
  },
);

const discards: bigint[] = [];
gpuTest("imgui never takes the atlas from UNDEFINED to update it", {
  intercept: (name, call) =>
    name !== "vkCmdPipelineBarrier2" ? call : (cmd, info) => {
      const { imageMemoryBarriers = [] } = read("DependencyInfo", info as bigint);
      for (const { image, oldLayout, newLayout } of imageMemoryBarriers) {
        if (oldLayout === ImageLayout.UNDEFINED && newLayout === ImageLayout.TRANSFER_DST_OPTIMAL) discards.push(image);
      }
      return call(cmd, info);
    },
}, async (gpu) => {
  await picture(gpu, (ui, { index }) => ui.Text("abcd"[index]), { frames: 4 });
  assert.equal(discards.length, 1);
});

gpuTest("ui.texture shows what the scene has drawn in this frame, with the sampler given", async (gpu) => {
  const usage = ImageUsage.SAMPLED | ImageUsage.COLOR_ATTACHMENT;
  using image = gpu.createImage({ width: 2, height: 1, format: Format.R8G8B8A8_UNORM, usage, data: new Uint8Array(8) });
  const scene = ({ cmd, index }: Frame) => {
    cmd.beginRendering({ color: { image, clear: [0, index / 2, 0] }, area: { x: 0, y: 0, width: 1, height: 1 } });
    cmd.endRendering();
  };
  const nearest = gpu.createSampler({ filter: Filter.NEAREST });
  const build: BuildUi = (ui) => ui.GetForegroundDrawList().AddImage(ui.texture(image, nearest), at(0, 0), at(100, 10));
  const pixels = await picture(gpu, build, { frames: 3, scene });
  assert.deepEqual(colorsAt(pixels, [49, 5], [50, 5]), [[0, 255, 0], [0, 0, 0]]);
});

gpuTest("ui.texture refuses what it cannot show, and skips what is disposed before it is drawn", async (gpu) => {
  const size = { width: 1, height: 1, format: Format.R8G8B8A8_UNORM };
  for (const odd of [{ layers: 2 }, { format: Format.R32_UINT }, { usage: ImageUsage.STORAGE }]) {
    using image = gpu.createImage({ ...size, ...odd, name: "odd" });
    const refused = picture(gpu, (ui) => ui.Image(ui.texture(image), at(9, 9)));
    await assert.rejects(refused, (error) => error instanceof UsageError && error.message.includes('"odd"'));
  }
  await assert.rejects(picture(gpu, (ui) => ui.Image({ _TexID: 99n }, at(9, 9))), /no texture 99/);

  const image = gpu.createImage({ ...size, data: Uint32Array.of(WHITE) });
  const build: BuildUi = (ui) => ui.GetForegroundDrawList().AddImage(ui.texture(image), at(0, 0), at(9, 9));
  assert.deepEqual(pixelAt(await picture(gpu, build, { scene: () => image[Symbol.dispose]() }), 4, 4), [0, 0, 0]);
});

gpuTest("ui.PlotLines and ui.PlotHistogram show every value", async (gpu) => {
  const plotted = async (kind: "PlotLines" | "PlotHistogram") => {
    const pixels = await picture(gpu, (ui) => {
      ui.SetNextWindowPos(at(0, 0));
      ui.SetNextWindowSize(at(200, 100));
      ui.Begin("Plot", null, ui.ImGuiWindowFlags.NoDecoration);
      ui.PushStyleColor(ui.ImGuiCol[kind], 0xff0000ff);
      // The values have the pixels from (12, 11) to (132, 71).
      ui[kind]("##plot", [2, 3, 0, 1], 4, 2, "", undefined, undefined, at(128, 66));
      ui.PopStyleColor();
      ui.End();
    });
    return (x: number) => Array.from({ length: 100 }, (_, y) => pixelAt(pixels, x, y)[0] > 110).indexOf(true);
  };
  assertNear([22, 62, 122].map(await plotted("PlotLines")), [66, 46, 16], 1.5);
  assert.deepEqual([27, 57, 87, 117].map(await plotted("PlotHistogram")), [-1, 51, 31, 11]);
});

gpuTest("panel lays the first frame out, and lets nothing show through that the scene did not draw", async (gpu) => {
  const size = { width: 400, height: 300 };
  for (const [scale, x, y] of [[1, 82, 19], [2, 84, 38]]) {
    const over = (...color: number[]) => (frame: Frame) => {
      clearing(...color)({ ...frame, area: { x: 0, y: 0, ...size } } as Frame);
      assert.deepEqual({ ...frame.area }, { x, y, width: 400 - x, height: 300 - y });
      clearing(0, 0, 1)(frame);
    };
    const one = await picture(gpu, panel(), { ...size, scale, scene: over(0, 0, 0) });
    assert.equal(greatestDifference(one, await picture(gpu, panel(), { ...size, scale, scene: over(1, 0, 1) })), 0);
    assert.deepEqual(pixelAt(one, x + 2, 290), [0, 0, 255]);
  }
});

gpuTest("imgui starts from black when the scene draws nothing", async (gpu) => {
  const build: BuildUi = (ui) => ui.GetForegroundDrawList().AddRectFilled(at(0, 0), at(9, 9), 0x80ffffff);
  assertNear(pixelAt(await picture(gpu, build, { frames: 3, scene() {} }), 4, 4), [128, 128, 128], 1);
});

gpuTest("panel shows an error over the scene, has the GPU timed, and fits in one pixel", async (gpu) => {
  const scene = clearing(0, 0, 1), size = { width: 400, height: 300 };
  const shown = await picture(gpu, panel(undefined, { error: () => "100%s wrong" }), { ...size, scene });
  assert.ok(pixelAt(shown, 380, 280)[2] < 50);
  assert.deepEqual(pixelAt(await picture(gpu, panel(), { ...size, scene }), 380, 280), [0, 0, 255]);

  let loop!: FrameLoop;
  const watched: Overlay = {
    attach: (setup) => (loop = setup.loop, panel(undefined, { error: () => "!" }).attach(setup)),
  };
  await picture(gpu, watched, { width: 1, height: 1, frames: 8 });
  assert.equal(loop.gpuTimes.length, 8 - loop.framesInFlight);
});
