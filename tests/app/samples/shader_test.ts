import assert from "node:assert/strict";
import { encodePng } from "../../../app/png.ts";
import sample from "../../../app/samples/shader.ts";
import { type Application, InputError, type OffscreenTarget, type RunOptions } from "../../../mod.ts";
import { until } from "../../support/display.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";
import { makeFolder } from "../../support/programs.ts";
import { files, test } from "../../support/test.ts";
import { glsl } from "../shader/support.ts";

type Settings = typeof sample extends Application<infer Settings> ? Settings : never;

const twoRows = () => encodePng({ width: 1, height: 2, data: Uint8Array.of(200, 100, 50, 255, 10, 20, 30, 255) });

async function draw(name: string, source: string, options: RunOptions<Settings> = {}, application = sample) {
  using folder = makeFolder({ [name]: source, "rows.png": await twoRows() });
  const settings = { file: folder.path(name), textures: [folder.path("rows.png")] };
  return await render(application, { width: 4, height: 2, frames: 3, timeStep: 0.25, settings, ...options });
}

Deno.test("the shader sample's own shader needs no compiler, and glows red where it is not dark", async () => {
  const picture = await render(sample, { width: 160, height: 100 });
  const pixels = Array.from({ length: 16_000 }, (_, at) => pixelAt(picture, at % 160, at / 160));
  const bright = pixels.filter(([red]) => red > 128);
  assert.ok(
    bright.length > 500 && bright.length < 8000 &&
      bright.every(([red, green, blue]) => red >= green && green > blue - 20),
  );
});

test(
  "a Shadertoy shader gets its time, frame, size, mouse and channel, from the bottom left",
  { needs: glsl },
  async () => {
    const dragging: typeof sample = {
      ...sample,
      setup(setup) {
        setup.loop.input.feed({ type: "mouseMove", x: 3, y: 0 });
        setup.loop.input.feed({ type: "button", button: "MouseLeft", down: true });
        return sample.setup(setup);
      },
    };
    const picture = await draw(
      "toy.txt",
      `void mainImage(out vec4 c, in vec2 p) {
      if (p.x < 1.) c = texture(iChannel0, p / iResolution.xy);
      else if (p.x < 2.) c = vec4(iTime, iTimeDelta, float(iFrame) / 10., 0);
      else if (p.x < 3.) c = vec4(p / iResolution.xy, iChannelResolution[0].y / 10., 0);
      else c = vec4(iMouse.xy, -iMouse.w, 0) / 10.;
    }`,
      {},
      dragging,
    );
    const row = (y: number) => [0, 1, 2, 3].flatMap((x) => pixelAt(picture, x, y));
    assertNear(row(0), [200, 100, 50, 128, 64, 51, 159, 191, 51, 77, 51, 51], 1);
    assertNear(row(1), [10, 20, 30, 128, 64, 51, 159, 64, 51, 77, 51, 51], 1);
  },
);

test("GLSL with its own main gets uv, a texture, and uniforms by name", { needs: glsl }, async () => {
  const picture = await draw(
    "own.glsl",
    `#version 450
    layout(location = 0) in vec2 uv;
    layout(location = 0) out vec4 color;
    layout(binding = 0) uniform Inputs { vec2 u_resolution; };
    layout(binding = 1) uniform sampler2D picture;
    layout(push_constant) uniform Pushed { float time; };
    void main() { color = vec4(texture(picture, uv).r, time, gl_FragCoord.x / u_resolution.x, 1); }`,
  );
  assertNear([...pixelAt(picture, 0, 0), ...pixelAt(picture, 3, 1)], [200, 128, 32, 10, 128, 223], 1);
});

test("Slang gets the same, and an input that nothing supplies is named", { needs: [files] }, async () => {
  const picture = await draw(
    "own.slang",
    `uniform float2 resolution; Texture2D picture; SamplerState sampler;
    [shader("fragment")] float4 paint(float4 at : SV_Position, uniform float time) : SV_Target {
      return float4(picture.Sample(sampler, at.xy / resolution).r, time, at.x / resolution.x, 1);
    }`,
  );
  assertNear([...pixelAt(picture, 0, 0), ...pixelAt(picture, 3, 1)], [200, 128, 32, 10, 128, 223], 1);
  const unknown = `[shader("fragment")] float4 paint(uniform float gravity) : SV_Target { return gravity; }`;
  await assert.rejects(draw("a.slang", unknown), (e: Error) => e instanceof InputError && /"gravity"/.test(e.message));
});

test(
  "saving swaps the shader between frames, and a broken one leaves the last good one running",
  { needs: glsl },
  async () => {
    const toy = (color: string) => `void mainImage(out vec4 c, vec2 p) { c = vec4(${color}, 1); }`;
    using folder = makeFolder({
      "live.frag": `#include "color.glsl"\n${toy("COLOR")}`,
      "color.glsl": "#define COLOR 1, 0, 0\n",
    });
    const save = (name: string, text: string) => {
      folder.write("swap", text);
      Deno.renameSync(folder.path("swap"), folder.path(name));
    };
    const [print, errors] = [console.error, [] as string[]];
    using restore = new DisposableStack();
    restore.defer(() => console.error = print);
    console.error = (message) => errors.push(message);

    let script!: Promise<void>;
    const driven: typeof sample = {
      ...sample,
      async setup(setup) {
        const scene = await sample.setup(setup), { loop } = setup;
        const shown = async () => {
          const frames = loop.frames;
          await until(() => loop.frames > frames);
          return pixelAt(await (setup.target as OffscreenTarget).read(), 0, 0).join();
        };
        script = (async () => {
          assert.equal(await shown(), "255,0,0");
          save("color.glsl", "#define COLOR 0, 1, 0\n");
          await until(shown, (color) => color === "0,255,0");
          save("live.frag", toy("nonsense"));
          await until(() => errors.some((text) => /live.frag:1:.*nonsense/.test(text)));
          save(
            "live.frag",
            "layout(push_constant) uniform U { float gravity; }; layout(location = 0) out vec4 c; void main() { c = vec4(gravity); }",
          );
          await until(() => errors.some((text) => /"gravity"/.test(text)));
          assert.equal(await shown(), "0,255,0");
          save("live.frag", toy("0, 0, 1"));
          await until(shown, (color) => color === "0,0,255");
        })().finally(() => loop.stop());
        script.catch(() => {});
        return scene;
      },
    };
    await render(driven, {
      width: 1,
      height: 1,
      frames: 1e9,
      settings: { file: folder.path("live.frag"), watch: true },
    });
    await script;
  },
);
