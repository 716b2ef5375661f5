import assert from "node:assert/strict";
import sample from "../../../app/samples/shader.ts";
import { InputError, type OffscreenTarget } from "../../../mod.ts";
import { until } from "../../support/display.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";
import { makeFolder } from "../../support/programs.ts";
import { files, test } from "../../support/test.ts";
import { glsl } from "../shader/support.ts";
import { BOTTOM, draw, rowOf, TOP } from "./shader_support.ts";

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
    const picture = await draw(
      "toy.txt",
      `void mainImage(out vec4 c, in vec2 p) {
      if (p.x < 1.) c = texture(iChannel0, p / iResolution.xy);
      else if (p.x < 2.) c = vec4(iTime, iTimeDelta, float(iFrame) / 10., 0);
      else if (p.x < 3.) c = vec4(p / iResolution.xy, iChannelResolution[0].y / 10., 0);
      else c = vec4(iMouse.xy, -iMouse.w, 0) / 10.;
    }`,
      {
        drive({ loop }, frame) {
          if (frame) return;
          loop.input.feed({ type: "mouseMove", x: 3, y: 0 });
          loop.input.feed({ type: "button", button: "MouseLeft", down: true });
        },
      },
    );
    assertNear(rowOf(picture, 0), [200, 100, 50, 128, 64, 51, 159, 191, 51, 77, 51, 51], 1);
    assertNear(rowOf(picture, 1), [10, 20, 30, 128, 64, 51, 159, 64, 51, 77, 51, 51], 1);
  },
);

test(
  "a WebGL shader gets its uniforms, its texture and its varyings, from the bottom left",
  { needs: [files] },
  async () => {
    const picture = await draw(
      "book.frag",
      `// Not for mainImage(out vec4 c, vec2 p), nor for
    /* #version 450 */
    #ifdef GL_ES
    precision mediump float;
    #define OUT gl_FragColor
    #endif
    #extension GL_OES_standard_derivatives : enable
    #define GIVEN(type, names) uniform type names
    GIVEN(float, u_time);
    uniform vec2 u_resolution, u_mouse, u_tex0Resolution, textureResolution;
    uniform sampler2D u_tex0, texture;
    struct Light { vec3 at; }; uniform Light u_light;
    uniform mat3 u_other; uniform bool u_flag;
    #ifdef MODEL_VERTEX_TEXCOORD
    varying vec2 v_texcoord;
    #endif
    float early = u_time;
    float round(float sample) { return 0.2; }
    void main() {
      vec2 p = gl_FragCoord.xy;
      if (p.x < 1.) { OUT = texture2D(u_tex0, v_texcoord) + texture2D(texture, p); return; }
      if (p.x < 2.) OUT = vec4(early, u_tex0Resolution.y / 10., round(0.), 0.);
      else if (p.x < 3.) OUT = vec4(p / u_resolution, dFdy(p.y) * .2, 1.);
      else OUT = vec4(u_mouse / 10., u_other[1].y + u_light.at.x + float(u_flag) + textureResolution.x, 1.);
    }`,
      { drive: ({ loop }) => loop.input.feed({ type: "mouseMove", x: 3, y: 0 }) },
    );
    assertNear(rowOf(picture, 0), [...TOP, 128, 51, 51, 159, 191, 51, 77, 51, 0], 1);
    assertNear(rowOf(picture, 1), [...BOTTOM, 128, 51, 51, 159, 64, 51, 77, 51, 0], 1);
  },
);

test("a shader for WebGL 2 or OpenGL draws, and glslViewer's buffers feed back", { needs: [files] }, async () => {
  const picture = await draw(
    "viewer.glsl",
    `#version 300 es
    precision highp float;
    uniform sampler2D u_doubleBuffer0, u_buffer0;
    in vec2 uv;
    out vec4 color;
    void main() {
    #if defined(DOUBLE_BUFFER_0)
      color = texture(u_doubleBuffer0, uv) + texture(u_buffer0, uv);
    #elif defined(BUFFER_0)
      color = vec4(100. * uv.y, -1, 0, 0);
    #else
      color = texture(u_doubleBuffer0, uv) / vec4(300, -15, 1, 1);
    #endif
    }`,
  );
  assertNear([...pixelAt(picture, 0, 0), ...pixelAt(picture, 0, 1)], [191, 51, 0, 64, 51, 0], 1);
});

test("a pasted shader's channels are cubes and volumes where it samples them so", { needs: [files] }, async () => {
  const messages: string[] = [];
  const picture = await draw(
    "toy.glsl",
    `#define LOOK(channel, at) textureLod(channel, at, 0.)
    uniform float leftOver;
    const mat2 turn = inverse(mat2(2));
    vec4 uncalled() { return texture(iChannel3, vec3(1)); }
    float noise(vec3 p) { return LOOK(iChannel2, p).r; }
    void mainImage(out vec4 c, vec2 p) {
      float count;
      for (float i; i++ < 2.;) for (float j; j++ < 3.;) count++;
      if (p.x < 1.) c = LOOK(iChannel0, vec3(1, p.y < 1. ? -.5 : .5, 0)) + LOOK(iChannel3, p);
      else c = vec4(iChannelResolution[2].z / 255. + noise(p.xyy) * leftOver, count / 255., turn[0].x, LOOK(iChannel1, p.xyy).a);
    }`,
    { width: 2, messages },
  );
  assertNear([...rowOf(picture, 0), ...pixelAt(picture, 0, 1)], [...TOP, 32, 6, 128, ...BOTTOM], 1);
  assert.match(
    messages.join("\n"),
    /^iChannel1 is sampled as a cube, .*a sky.*\niChannel2 is sampled as a volume, .*3D noise[^\n]*$/,
  );
});

test(
  "a --texture that is a cube makes its channel one, and one that nothing reads is checked",
  { needs: [files] },
  async () => {
    const textures = { "cube.ktx2": Deno.readFileSync(new URL("../images/files/uastc_cube.ktx2", import.meta.url)) };
    const messages: string[] = [];
    await draw("toy.glsl", "void mainImage(out vec4 c, vec2 p) { c = texture(iChannel0, p.xyy / 32.); }", {
      textures,
      messages,
    });
    assert.deepEqual(messages, []);
    const flat =
      "void mainImage(out vec4 c, vec2 p) { c = vec4(iChannelResolution[0].x > 1.) + 0. * texture(iChannel0, p); }";
    assert.deepEqual(pixelAt(await draw("toy.glsl", flat, { textures }), 0, 0), [255, 255, 255]);
    const solid = "uniform sampler3D u_tex0; void main() { gl_FragColor = texture(u_tex0, vec3(0)); }";
    await assert.rejects(draw("a.frag", solid, { textures }), /cube\.ktx2 is a cube, and the shader samples a volume/);
    const broken = { textures: { "broken.png": Uint8Array.of(1, 2, 3) } };
    await assert.rejects(draw("a.frag", "void main() { gl_FragColor = vec4(1); }", broken), /broken\.png/);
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
      // Wine refuses while the watcher has the file open.
      return until(() => Deno.rename(folder.path("swap"), folder.path(name)).then(() => true, () => false));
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
          await save("color.glsl", "#define COLOR 0, 1, 0\n");
          await until(shown, (color) => color === "0,255,0");
          await save("live.frag", toy("nonsense"));
          await until(() => errors.some((text) => /live.frag:1:.*nonsense/.test(text)));
          await save(
            "live.frag",
            "layout(push_constant) uniform U { float gravity; }; layout(location = 0) out vec4 c; void main() { c = vec4(gravity); }",
          );
          await until(() => errors.some((text) => /"gravity"/.test(text)));
          assert.equal(await shown(), "0,255,0");
          await save("live.frag", toy("0, 0, 1"));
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
