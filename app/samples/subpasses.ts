/**
 * Deferred shading in one render pass. The first subpass fills a G-buffer, and the second reads it as input attachments
 * and lights each pixel once. The result is a texture, which a second pass samples and blurs.
 */

import { mat4 } from "npm:gl-matrix@3.4.4";
import {
  BufferUsage,
  type CommandBuffer,
  CullMode,
  defineApplication,
  Format,
  FormatFeature,
  ImageUsage,
  IndexType,
} from "../../mod.ts";
import fullscreen from "../../shaders/fullscreen.slang.ts";
import blurShader from "../../shaders/subpasses/blur.slang.ts";
import geometryShader from "../../shaders/subpasses/geometry.slang.ts";
import lightingShader from "../../shaders/subpasses/lighting.slang.ts";
import { OrbitCamera } from "./common/camera.ts";
import { box, type Mesh, sphere, torus } from "./common/meshes.ts";
import { panel } from "./common/panel.ts";

const { COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT, INPUT_ATTACHMENT, SAMPLED, TRANSIENT_ATTACHMENT } = ImageUsage;
/** The G-buffer is never stored, so on a tiled GPU it never leaves the chip. */
const G_BUFFER = INPUT_ATTACHMENT | TRANSIENT_ATTACHMENT;
const ALBEDO = { name: "albedo", format: Format.R8G8B8A8_UNORM, usage: G_BUFFER | COLOR_ATTACHMENT };
const NORMAL = { name: "normal", format: Format.R16G16B16A16_SFLOAT, usage: G_BUFFER | COLOR_ATTACHMENT };
const LIT = { name: "lit", format: Format.R16G16B16A16_SFLOAT, usage: COLOR_ATTACHMENT | SAMPLED };
/** Every device can render to one of these. Sixteen bits would be too few to work positions out from. */
const DEPTH_FORMATS = [Format.D32_SFLOAT, Format.X8_D24_UNORM_PACK32];

const LAMP_COLORS = [[1, 0.25, 0.03], [1, 0.05, 0.4], [0.03, 0.5, 1], [0.05, 0.9, 0.5], [0.35, 0.15, 1], [1, 0.6, 0.1]];
const [FLOOR, CHALK] = [[0.4, 0.4, 0.4], [0.8, 0.8, 0.8]];

/** The place that is `turns` of the way round a circle about the y axis. */
function around(turns: number, radius: number, y: number): number[] {
  return [radius * Math.sin(turns * 2 * Math.PI), y, radius * Math.cos(turns * 2 * Math.PI)];
}

export default defineApplication<{ blur: number }>({
  name: "Subpasses",
  srgb: true,
  setup({ gpu, target, settings }) {
    const format = DEPTH_FORMATS.find((one) => gpu.formatFeatures(one) & FormatFeature.DEPTH_STENCIL_ATTACHMENT)!;
    const DEPTH = { name: "depth", format, usage: G_BUFFER | DEPTH_STENCIL_ATTACHMENT };

    // The layouts, and the dependency between the two subpasses, follow from what each does with the attachments.
    const renderPass = gpu.createRenderPass({
      name: "deferred",
      attachments: {
        albedo: { format: ALBEDO.format, clear: [0, 0, 0, 0], store: false },
        normal: { format: NORMAL.format, clear: [0, 0, 0, 0], store: false },
        depth: { format: DEPTH.format, clear: 1, store: false },
        lit: { format: LIT.format, discard: true },
      },
      subpasses: [
        { color: ["albedo", "normal"], depth: "depth" },
        { color: ["lit"], input: ["albedo", "normal", "depth"] },
      ],
    });
    const geometry = gpu.createGraphicsPipeline({ shader: geometryShader, renderPass, cullMode: CullMode.BACK });
    const lighting = gpu.createGraphicsPipeline({
      name: "lighting",
      shader: [fullscreen, lightingShader],
      renderPass,
      subpass: 1,
      pushSet: 0,
    });
    const blur = gpu.createGraphicsPipeline({
      name: "blur",
      shader: [fullscreen, blurShader],
      colorFormats: [target.format],
      pushSet: 0,
    });

    const camera = new OrbitCamera({ distance: 13, target: [0, -0.2, 0], pitch: 0.55 });
    /** Uploads a mesh, and gives a function that draws it. */
    function shape(name: string, mesh: Mesh) {
      const vertices = gpu.createBuffer({ name, data: mesh.vertices, usage: BufferUsage.VERTEX_BUFFER });
      const indices = gpu.createBuffer({ name, data: mesh.indices, usage: BufferUsage.INDEX_BUFFER });
      return (cmd: CommandBuffer, place: number[], color: number[], glow = 0) => {
        cmd.pushConstants({ viewProjection: camera.viewProjection, place, color, glow });
        cmd.bindVertexBuffer(0, vertices);
        cmd.bindIndexBuffer(indices, IndexType.UINT32);
        cmd.drawIndexed(mesh.indices.length);
      };
    }
    const drawFloor = shape("floor", box({ width: 200, depth: 200 }));
    const drawRing = shape("ring", torus({ radius: 1.3, thickness: 0.45 }));
    const drawBall = shape("ball", sphere({ radius: 0.65 }));
    const drawPillar = shape("pillar", box({ width: 0.6, height: 1.6, depth: 0.6 }));
    const drawLamp = shape("lamp", sphere({ radius: 0.11, segments: 12, rings: 6 }));

    const clipToWorld = mat4.create();
    /** The widest blur, as a share of the picture's height. */
    const softness: [number] = [settings.blur ?? 0.012];
    return {
      ui: panel((ui) => {
        ui.SliderFloat("Blur", softness, 0, 0.03);
        ui.TextWrapped("Drag to turn, scroll to zoom.");
      }),
      draw(frame) {
        const { cmd, area, time } = frame;
        camera.update(frame);
        mat4.invert(clipToWorld, camera.viewProjection);
        const lamps = LAMP_COLORS.map((color, index) => ({
          color,
          place: around(index / 6 - time / 20, index % 2 ? 2.8 : 5.6, 1),
        }));
        const [albedo, normal, depth, lit] = [ALBEDO, NORMAL, DEPTH, LIT].map((options) => frame.attachment(options));

        {
          using _ = cmd.scope("deferred");
          // After a resize these are new images, and the render pass makes a new framebuffer for them.
          cmd.beginRenderPass(renderPass, { attachments: { albedo, normal, depth, lit }, area });
          {
            using _ = cmd.scope("geometry");
            cmd.bindPipeline(geometry);
            drawRing(cmd, [0, 0.45, 0], CHALK);
            drawBall(cmd, [0, 0.65, 0], CHALK);
            for (let index = 0; index < 10; index++) drawBall(cmd, around(index / 10, 4.3, 0.65), CHALK);
            for (let index = 0; index < 20; index++) drawPillar(cmd, around((index + 0.5) / 20, 6.6, 0.8), CHALK);
            for (const { place, color } of lamps) drawLamp(cmd, place, color, 1);
            drawFloor(cmd, [0, -0.5, 0], FLOOR);
          }

          cmd.nextSubpass();
          {
            using _ = cmd.scope("lighting");
            cmd.bindPipeline(lighting);
            cmd.pushDescriptors({ albedo, normal, depth, scene: { clipToWorld, eye: camera.eye, lamps } });
            cmd.draw(3);
          }
          cmd.endRenderPass();
        }

        using _ = cmd.scope("blur");
        cmd.beginRendering({ color: { image: frame.image, discard: true }, area });
        cmd.bindPipeline(blur);
        cmd.pushDescriptors({ lit });
        cmd.pushConstants({
          first: [area.x + 0.5, area.y + 0.5],
          last: [area.x + area.width - 0.5, area.y + area.height - 0.5],
          radius: softness[0] * area.height,
        });
        cmd.draw(3);
        cmd.endRendering();
      },
    };
  },
});
