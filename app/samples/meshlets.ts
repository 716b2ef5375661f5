/**
 * A dense mesh in one draw, with no vertex or index buffer. It is split into small patches, or meshlets. A task shader
 * drops those that are out of view or face away, a mesh shader draws the rest, and each finds its material in a table.
 */

import { CullMode, dataLayout, defineApplication, Format, SamplerAddressMode } from "../../mod.ts";
import shader from "../../shaders/meshlets.slang.ts";
import { OrbitCamera } from "./common/camera.ts";
import { panel } from "./common/panel.ts";
import { createTexture } from "./common/textures.ts";
import { createStrand } from "./meshlets/knot.ts";
import { MATERIALS, paintBall } from "./meshlets/materials.ts";
import { split } from "./meshlets/split.ts";

export const CAMERA = { distance: 8.6, target: [0, -0.6, 0], yaw: 0.9, pitch: 1 } as const;
export const BACKGROUND = [0.006, 0.007, 0.016];
const DEPTH = { name: "depth", format: Format.D32_SFLOAT };
/** As in the shader: the meshlets that a workgroup of the task shader judges, and the verdicts that it counts. */
const GROUP = 32, VERDICTS = 3;

export default defineApplication({
  name: "Meshlets",
  context: { required: ["meshShader", "taskShader"], shaders: [shader] },
  srgb: true,

  async setup({ gpu, target, loop }) {
    const pipeline = gpu.createGraphicsPipeline({
      shader,
      colorFormats: [target.format],
      depthFormat: DEPTH.format,
      cullMode: CullMode.BACK,
      pushSet: 0,
    });

    // The table gives each texture an index, which is all that a meshlet needs to know of its material.
    const table = gpu.createDescriptorTable({ name: "materials", layout: pipeline.setLayouts[1] });
    const sampler = gpu.createSampler({ addressMode: SamplerAddressMode.CLAMP_TO_EDGE });
    const materials = MATERIALS.map((material) =>
      table.add({ image: createTexture(gpu, material.name, paintBall(material), true), sampler })
    );

    const strands = materials.map((_, index) => createStrand(index, materials.length));
    const { meshlets, vertices, members, triangles } = await split(strands, materials);
    const size = VERDICTS * Uint32Array.BYTES_PER_ELEMENT;
    const model = {
      meshlets: gpu.createBuffer({ name: "meshlets", data: dataLayout(shader, "Meshlet").pack(meshlets) }),
      vertices: gpu.createBuffer({ name: "vertices", data: vertices }),
      members: gpu.createBuffer({ name: "members", data: members }),
      triangles: gpu.createBuffer({ name: "triangles", data: triangles }),
      tally: gpu.createBuffer({ name: "tally", size }),
      meshletCount: meshlets.length,
    };
    // Each frame in flight copies the tally to a buffer of its own, which is read when its slot comes round again.
    const copies = Array.from(
      { length: loop.framesInFlight },
      (_, slot) => gpu.createBuffer({ name: `tally ${slot}`, size, intent: "readback" }),
    );
    const tally = new Uint32Array(VERDICTS);

    const camera = new OrbitCamera(CAMERA), cullProjection = new Float32Array(16), cullEye = new Float32Array(3);
    const byFrustum: [boolean] = [true], byCone: [boolean] = [true];
    const isFrozen: [boolean] = [false], showMeshlets: [boolean] = [false];
    return {
      ui: panel((ui) => {
        ui.Checkbox("Cull by frustum", byFrustum);
        ui.Checkbox("Cull by cone", byCone);
        ui.Checkbox("Freeze culling", isFrozen);
        ui.Checkbox("Show meshlets", showMeshlets);
        ui.Text(`${triangles.length} triangles`);
        ui.SeparatorText(`${meshlets.length} meshlets`);
        const culled = tally[1] + tally[2];
        ui.Text(`Culled  ${culled} (${Math.round(100 * culled / meshlets.length)}%)`);
        ui.Text(` outside ${tally[1]}`);
        ui.Text(` backs   ${tally[2]}`);
        ui.Text(`Drawn   ${tally[0]}`);
      }),
      draw(frame) {
        const { cmd, image, area } = frame, copy = copies[frame.slot];
        if (frame.index >= copies.length) {
          copy.invalidate();
          tally.set(new Uint32Array(copy.mapped));
        }
        camera.update(frame);
        if (!isFrozen[0]) {
          cullProjection.set(camera.viewProjection);
          cullEye.set(camera.eye);
        }

        using _ = cmd.scope("meshlets");
        cmd.fillBuffer(model.tally, 0);
        const depth = { image: frame.attachment(DEPTH), clear: 1, store: false };
        cmd.beginRendering({ color: { image, clear: BACKGROUND }, depth, area });
        const knot = cmd.bindPipeline(pipeline);
        knot.pushDescriptors({
          view: {
            viewProjection: camera.viewProjection,
            worldToCamera: camera.view,
            cullProjection,
            cullEye,
            byFrustum: Number(byFrustum[0]),
            byCone: Number(byCone[0]),
            showMeshlets: Number(showMeshlets[0]),
          },
        });
        knot.bindDescriptorSet(1, table);
        knot.pushConstants(model);
        knot.drawMeshTasks(Math.ceil(meshlets.length / GROUP));
        cmd.endRendering();
        cmd.copyBuffer(model.tally, copy);
      },
    };
  },
});
