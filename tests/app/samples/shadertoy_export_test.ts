import assert from "node:assert/strict";
import { InputError } from "../../../mod.ts";
import { assertNear, pixelAt } from "../../support/gpu.ts";
import { files, test } from "../../support/test.ts";
import { compileText } from "../shader/support.ts";
import { BOTTOM, draw, rowOf, TOP, twoRows } from "./shader_support.ts";

const needs = [files];
const IDS = { A: "4dXGR8", B: "XsXGR8" };

const input = (channel: number, type: string, id: string, sampler = {}, filepath = `/media/a/${id}`) => (
  {
    id,
    filepath,
    type,
    channel,
    sampler: { filter: "nearest", wrap: "clamp", vflip: "true", srgb: "false", ...sampler },
  }
);
const main = (body: string) => `void mainImage(out vec4 c, vec2 p) { ${body} }`;
const image = (body: string, ...inputs: object[]) => ({
  name: "Image",
  type: "image",
  code: main(body),
  inputs,
  outputs: [],
});
const buffer = (letter: "A" | "B", body: string, ...inputs: object[]) => (
  { name: `Buffer ${letter}`, type: "buffer", code: main(body), inputs, outputs: [{ id: IDS[letter], channel: 0 }] }
);
const exported = (...renderpass: object[]) => JSON.stringify([{ ver: "0.1", info: { name: "Test" }, renderpass }]);

test("Life in a buffer matches the CPU after 20 frames", { needs }, async () => {
  const [width, height, messages] = [24, 16, [] as string[]];
  const source = exported(
    image("c = texelFetch(iChannel2, ivec2(p), 0) / 1000.;", input(2, "buffer", IDS.B)),
    buffer("B", "c = texelFetch(iChannel0, ivec2(p), 0) * 1000.;", input(0, "buffer", IDS.A)),
    { name: "Sound", type: "sound", code: "vec2 mainSound(int n, float t) { return vec2(0); }", inputs: [] },
    {
      name: "Common",
      type: "common",
      code: "bool seed(ivec2 p) { return (p.x * p.x * 7 + p.y * 13 + p.x * p.y) % 5 < 2; }",
    },
    buffer(
      "A",
      `float self = texture(iChannel0, p / iResolution.xy).r, around = -self;
      for (int i = 0; i < 9; i++) around += texture(iChannel0, (p + vec2(i % 3 - 1, i / 3 - 1)) / iResolution.xy).r;
      c = vec4(iFrame == 0 ? seed(ivec2(p)) : around == 3. || around == 2. && self == 1.);`,
      input(0, "buffer", IDS.A, { wrap: "repeat" }),
    ),
  );
  const picture = await draw("life.json", source, { width, height, frames: 20, textures: {}, messages });

  const grid = (rule: (x: number, y: number) => boolean) =>
    Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => Number(rule(x, y))));
  let cells = grid((x, y) => (x * x * 7 + y * 13 + x * y) % 5 < 2);
  for (let frame = 1; frame < 20; frame++) {
    cells = grid((x, y) => {
      const block = [-1, 0, 1].flatMap((dy) =>
        [-1, 0, 1].map((dx) => cells.at((y + dy) % height)!.at((x + dx) % width)!)
      );
      const around = block.reduce((sum, cell) => sum + cell) - cells[y][x];
      return around === 3 || (around === 2 && cells[y][x] === 1);
    });
  }
  assert(cells.flat().filter(Boolean).length > 20);
  assert.deepEqual(grid((x, y) => pixelAt(picture, x, height - 1 - y)[0] === 255), cells);
  assert.deepEqual(messages, ["life.json: Its Sound pass is skipped, since nothing here plays sound."]);
});

test("a buffer follows a resize and keeps its bottom left corner, and has mip levels", { needs }, async () => {
  const source = exported(
    buffer("A", "c = texelFetch(iChannel0, ivec2(p), 0) + .2;", input(0, "buffer", IDS.A)),
    image(
      "c = vec4(texelFetch(iChannel0, ivec2(p), 0).r, iChannelResolution[0].x / 10., textureLod(iChannel0, p, 9.).r, 1);",
      input(0, "buffer", IDS.A, { filter: "mipmap" }),
    ),
  );
  const picture = await draw("grow.json", source, { width: 2, textures: {}, grows: true });
  assertNear([...rowOf(picture, 0), ...rowOf(picture, 1)], [51, 51, 77, 51, 51, 77, 153, 51, 77, 51, 51, 77], 1);
});

test(
  "each channel has its own filter, wrap, flip and colour space, and messages say what it got",
  { needs },
  async () => {
    const source = exported(image(
      `c = p.x < 1. ? texture(iChannel0, vec2(0, 1.25)) : p.x < 2. ? texture(iChannel1, vec2(0, 1.25))
      : p.x < 3. ? texture(iChannel2, vec2(0, .5)) : vec4(iChannelResolution[3] / 255., texture(iChannel3, p.xyy).r);`,
      input(0, "texture", "wall.jpg"),
      input(1, "texture", "wall.jpg", { wrap: "repeat", vflip: "false", srgb: "true" }),
      input(2, "texture", "wall.jpg", { filter: "linear" }),
      input(3, "volume", "noise.bin"),
    ));
    const messages: string[] = [];
    const picture = await draw("a.json", source, { textures: { "rows.png": await twoRows() }, messages });
    assertNear(rowOf(picture, 0), [...TOP, 147, 32, 8, ...TOP.map((top, n) => (top + BOTTOM[n]) / 2), 32, 32, 32], 1);
    assert.deepEqual(messages.slice(2), [
      "iChannel2 of Image is the texture /media/a/wall.jpg, and gets rows.png.",
      "iChannel3 of Image is the volume /media/a/noise.bin, and gets a stand-in: 3D noise.",
    ]);
  },
);

test("the keyboard shows held, pressed and toggled keys", { needs }, async () => {
  const source = exported(image(
    "for (int n = 0; n < 3; n++) c[n] = texelFetch(iChannel0, ivec2(int[](65, 32, 37, 113)[int(p.x)], n), 0).r;",
    input(0, "keyboard", "4dXGRr"),
  ));
  const picture = await draw("keys.json", source, {
    textures: {},
    drive({ loop }, frame) {
      const press = (key: "KeyA" | "Space" | "ArrowLeft" | "F2", ...downs: boolean[]) =>
        downs.forEach((down) => loop.input.feed({ type: "key", key, down }));
      if (frame?.index === 0) press("KeyA", true), press("Space", true, false), press("F2", true, false, true);
      if (frame?.index === 1) press("ArrowLeft", true);
    },
  });
  assert.deepEqual(rowOf(picture, 0).map((value) => value / 255), [1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 0, 0]);
});

test("a cube's pass draws each face along the rays that sample it, from the API's JSON", { needs }, async () => {
  const rays = [[1, .5, -.2], [-1, .2, .4], [.3, 1, -.6], [.5, -1, .1], [-.4, .7, 1], [.2, -.3, -1]];
  const cube = {
    type: "cubemap",
    code: "void mainCubemap(out vec4 c, vec2 p, vec3 from, vec3 ray) { c = vec4(ray, 1); }",
    outputs: [{ id: 41, channel: 0 }],
  };
  const looking = image(
    `c = .5 + .5 * texture(iChannel0, vec3[](${rays.map((ray) => `vec3(${ray})`)})[int(p.x)]);`,
    { id: 41, src: "/media/previz/cubemap00.png", ctype: "cubemap", channel: 0 },
  );
  const source = JSON.stringify({ Shader: { renderpass: [looking, cube] } });
  const picture = await draw("cube.txt", source, { width: 6, frames: 1, textures: {} });
  assertNear(
    rowOf(picture, 0),
    rays.flatMap((ray) => ray.map((part) => 127.5 + 127.5 * part / Math.hypot(...ray))),
    1.5,
  );
});

test("what is wrong with an export is named, and an error in its code has its tab and line", { needs }, async () => {
  const black = image("c = vec4(0);");
  for (
    const [text, message] of [
      [exported(black).slice(0, -5), /a\.json is not valid JSON/],
      ['{ "name": "a package" }', /no Shadertoy shader/],
      ['{ "Error": "Shader not found" }', /"Shader not found"/],
      [exported(buffer("A", "")), /no Image pass/],
      [exported({ ...black, code: 5 }), /no code in its pass Image/],
      [exported(image("", input(4, "texture", "a"))), /channel 4/],
      [exported(image("", input(0, "smell", "a"))), /unknown type "smell"/],
      [exported(image("", input(0, "texture", "a", { wrap: "mirror" }))), /wrap "mirror"/],
      [exported(black, { type: "common", code: "\n\nfloat a = absent;" }), /a\.json.Common:3:11: .*absent/],
      [exported(black, { ...buffer("B", "\nc = absent;") }), /a\.json.Buffer B:2:5: .*absent/],
      [exported(black, { ...buffer("A", ""), code: "" }), /Buffer A: .*no function mainImage/],
    ] as const
  ) {
    const compiling = compileText("a.json", text, { glslCompiler: false });
    await assert.rejects(
      compiling,
      (error) => error instanceof InputError && message.test(error.message),
      `${message}`,
    );
  }
});
