/** Ten thousand columns in one draw: one vertex buffer holds the mesh, and another holds what differs between them. */

import {
  BufferUsage,
  CullMode,
  defineApplication,
  Format,
  ImageUsage,
  IndexType,
  SamplerAddressMode,
  VertexInputRate,
} from "../../mod.ts";
import shader from "../../shaders/instancing.slang.ts";
import { OrbitCamera } from "./common/camera.ts";
import { box } from "./common/meshes.ts";
import { panel } from "./common/panel.ts";

const COUNT = 10_000;
/** Every device can render with four samples. */
const SAMPLES = 4;
const BACKGROUND = [0.004, 0.005, 0.014];
const SUN = { direction: [0.48, 0.8, 0.36], ambient: 0.25 };
/** From the troughs to the crests. */
const PALETTE = Uint8Array.of(24, 40, 110, 255, 20, 150, 170, 255, 250, 190, 80, 255, 255, 90, 70, 255);

/** Sets the columns out like the seeds of a sunflower. Each has a place, a direction, and a phase in the wave. */
function layOut(): Float32Array {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  const data = new Float32Array(COUNT * 5);
  for (let index = 0; index < COUNT; index++) {
    const radius = 0.6 * Math.sqrt(index + 0.5), angle = index * goldenAngle % (2 * Math.PI);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    data.set([radius * cos, radius * sin, cos, sin, radius * 0.3 + angle * 2], index * 5);
  }
  return data;
}

export default defineApplication({
  name: "Instancing",
  srgb: true, // Light is added up, and samples are averaged, in linear colours.
  setup({ gpu, target }) {
    const mesh = box({ width: 0.7, depth: 0.7 });
    const vertices = gpu.createBuffer({ name: "vertices", data: mesh.vertices, usage: BufferUsage.VERTEX_BUFFER });
    const indices = gpu.createBuffer({ name: "indices", data: mesh.indices, usage: BufferUsage.INDEX_BUFFER });
    const instances = gpu.createBuffer({ name: "instances", data: layOut(), usage: BufferUsage.VERTEX_BUFFER });

    // The samples are needed only until they are resolved. As they are transient, a tiled GPU keeps them on the chip.
    const transient = (usage: ImageUsage) => ({ samples: SAMPLES, usage: usage | ImageUsage.TRANSIENT_ATTACHMENT });
    const color = { name: "color", format: target.format, ...transient(ImageUsage.COLOR_ATTACHMENT) };
    const depth = { name: "depth", format: Format.D16_UNORM, ...transient(ImageUsage.DEPTH_STENCIL_ATTACHMENT) };

    const pipeline = gpu.createGraphicsPipeline({
      shader,
      colorFormats: [color.format],
      depthFormat: depth.format,
      samples: SAMPLES,
      cullMode: CullMode.BACK,
      vertexBuffers: [
        { attributes: ["position", "normal"] },
        { attributes: ["place", "facing", "phase"], inputRate: VertexInputRate.INSTANCE },
      ],
      pushSet: 0,
    });

    // Set 0 changes with every frame, so it is pushed. Set 1 never does, so it is written once.
    const image = gpu.createImage({
      name: "palette",
      width: 4,
      height: 1,
      format: Format.R8G8B8A8_SRGB,
      data: PALETTE,
    });
    const material = gpu.createDescriptorSet({
      name: "material",
      layout: pipeline.setLayouts[1],
      descriptors: {
        palette: { image, sampler: gpu.createSampler({ addressMode: SamplerAddressMode.CLAMP_TO_EDGE }) },
      },
    });

    const camera = new OrbitCamera({ distance: 105, target: [0, -6, 0], pitch: 0.6 });
    const count: [number] = [COUNT], height: [number] = [14];
    return {
      ui: panel((ui) => {
        ui.SliderInt("Count", count, 1, COUNT, "%d", ui.ImGuiSliderFlags.AlwaysClamp);
        ui.SliderFloat("Height", height, 0, 30, "%.1f", ui.ImGuiSliderFlags.AlwaysClamp);
        ui.TextWrapped("Drag to turn, scroll to zoom.");
      }),
      draw(frame) {
        const { cmd, area, time } = frame;
        camera.update(frame);
        cmd.beginRendering({
          area,
          color: { image: frame.attachment(color), clear: BACKGROUND, resolve: frame.image },
          depth: { image: frame.attachment(depth), clear: 1, store: false },
        });
        const columns = cmd.bindPipeline(pipeline);
        columns.pushDescriptors({ camera: { viewProjection: camera.viewProjection } });
        columns.bindDescriptorSet(1, material);
        columns.pushConstants({ time, height: height[0] }); // The vertex stage's range,
        columns.pushConstants(SUN); // and the fragment stage's.
        columns.bindVertexBuffer(0, vertices);
        columns.bindVertexBuffer(1, instances);
        columns.bindIndexBuffer(indices, IndexType.UINT32);
        columns.drawIndexed(mesh.indices.length, count[0]);
        cmd.endRendering();
      },
    };
  },
});
