import { decodeImage, encodePng } from "../../../images.ts";
import { Format, ImageUsage, Use } from "../../../mod.ts";
import { assertNear, gpuTest } from "../../support/gpu.ts";
import { compileText, glsl } from "./support.ts";

gpuTest("a Shadertoy shader draws from the bottom left, and shows a file's colors", { needs: glsl }, async (gpu) => {
  const shader = [
    await compileText(
      "a.vert",
      "void main() { gl_Position = vec4(gl_VertexIndex % 2 * 4 - 1, gl_VertexIndex / 2 * 4 - 1, 0, 1); }",
    ),
    await compileText(
      "toy.glsl",
      `
      void mainImage(out vec4 color, vec2 p) {
        float unset;
        if (p.x < 1.) color.rgb += texelFetch(iChannel0, ivec2(p), 0).rgb;
        else color = vec4(gl_FragCoord.y / iResolution.y, dFdy(p.y) * iTime, unset, 0.3);
      }`,
    ),
  ];
  const file = await encodePng({ width: 1, height: 2, data: Uint8Array.of(200, 100, 50, 255, 10, 20, 30, 255) });
  const pixels = await decodeImage(file, { flipY: true });
  using iChannel0 = gpu.createImage({ ...pixels, format: Format.R8G8B8A8_UNORM, usage: ImageUsage.SAMPLED });

  for (const format of [Format.R8G8B8A8_UNORM, Format.R8G8B8A8_SRGB]) {
    using image = gpu.createImage({ width: 2, height: 2, format, usage: ImageUsage.COLOR_ATTACHMENT });
    const constants = { srgbTarget: format === Format.R8G8B8A8_SRGB };
    using pipeline = gpu.createGraphicsPipeline({ shader, colorFormats: [format], constants });
    await gpu.submit((cmd) => {
      cmd.barrier(iChannel0, Use.FRAGMENT_SAMPLED);
      cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
      cmd.bindPipeline(pipeline);
      cmd.pushDescriptors({ iChannel0 });
      cmd.pushConstants({
        iResolution: [2, 2, 1],
        iTime: 0.4,
        iMouse: [0, 0, 0, 0],
        iDate: [0, 0, 0, 0],
        iTimeDelta: 0,
        iFrame: 0,
        iFrameRate: 60,
        iSampleRate: 0,
        iChannelResolution: Array(4).fill([1, 2, 1]),
      });
      cmd.draw(3);
      cmd.endRendering();
    });
    const expected = [[200, 100, 50, 255], [191, 102, 0, 255], [10, 20, 30, 255], [64, 102, 0, 255]];
    assertNear(new Uint8Array(await image.read()), expected.flat(), 1);
  }
});
