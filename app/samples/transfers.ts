/**
 * A torus that is built anew every few frames, to compare three ways of getting it to the GPU. Only the blocking one
 * stalls; and in none of them does the program wait before it lets go of the old mesh.
 */

import { mat4 } from "npm:gl-matrix@3.4.4";
import {
  type Buffer,
  BufferUsage,
  CullMode,
  defineApplication,
  Format,
  FrameTimes,
  IndexType,
  type TransferMode,
} from "../../mod.ts";
import shader from "../../shaders/transfers.slang.ts";
import { showMemory } from "../../ui.ts";
import { OrbitCamera } from "./common/camera.ts";
import { torus } from "./common/meshes.ts";
import { panel } from "./common/panel.ts";

export const CAMERA = { distance: 4.2, pitch: 0.9, drift: 0 };
export const FRAMES_PER_MESH = 8;
/** The facets around the tube, from one mesh to the next. */
export const SIDES = [6, 8, 12, 16, 24, 32, 24, 16, 12, 8];
const MODES = ["blocking", "queue", "async"] as const;
const DEPTH = { name: "depth", format: Format.D16_UNORM };
const FALLBACK = "This GPU has no transfer queue, so async falls back to queue.";

export default defineApplication<{ transfer: TransferMode }>({
  name: "Transfers",

  setup({ gpu, target, loop, settings }) {
    const { transfers } = gpu;
    transfers.mode = settings.transfer ?? transfers.mode;
    if (transfers.effectiveMode !== transfers.mode) console.warn(FALLBACK);

    const pipeline = gpu.createGraphicsPipeline({
      shader,
      colorFormats: [target.format],
      depthFormat: DEPTH.format,
      cullMode: CullMode.BACK,
    });
    const camera = new OrbitCamera(CAMERA), model = mat4.create(), modelViewProjection = mat4.create();
    const rebuilding: [boolean] = [true], uploadTimes = new FrameTimes(SIDES.length);
    let vertices: Buffer | undefined, indices: Buffer | undefined, meshes = 0;

    function upload(name: string, usage: BufferUsage, data: Float32Array | Uint32Array): Buffer {
      const buffer = gpu.createBuffer({ name, usage, size: data.byteLength });
      // Every later submit comes after this, so the frame needs neither the token nor a barrier.
      buffer.write(data);
      return buffer;
    }

    /** Frames in flight still draw these buffers. They are destroyed once the timeline has passed those frames. */
    function retire(): void {
      vertices?.[Symbol.dispose]();
      indices?.[Symbol.dispose]();
    }

    function rebuild(): void {
      const sides = SIDES[meshes++ % SIDES.length], mesh = torus({ sides, segments: 2 * sides });
      retire();
      const start = performance.now();
      vertices = upload("torus vertices", BufferUsage.VERTEX_BUFFER, mesh.vertices);
      indices = upload("torus indices", BufferUsage.INDEX_BUFFER, mesh.indices);
      uploadTimes.push(performance.now() - start);
    }

    return {
      ui: panel((ui) => {
        for (const mode of MODES) if (ui.RadioButton(mode, transfers.mode === mode)) transfers.mode = mode;
        if (transfers.effectiveMode !== transfers.mode) ui.TextWrapped(FALLBACK);
        ui.Checkbox("Rebuild", rebuilding);
        ui.Text(`Frame  ${loop.intervals.mean(FRAMES_PER_MESH * SIDES.length).toFixed(2)} ms`);
        ui.Text(`Upload ${uploadTimes.mean().toFixed(2)} ms`);
        ui.SeparatorText("Memory");
        showMemory(ui, gpu.memory.report());
      }),
      draw(frame) {
        const { cmd, image, area, index, time } = frame;
        if (!indices || rebuilding[0] && index % FRAMES_PER_MESH === 0) rebuild();
        camera.update(frame);
        mat4.rotateY(model, mat4.fromZRotation(model, 0.35 * time), 0.6 * time);
        mat4.multiply(modelViewProjection, camera.viewProjection, model);

        const depth = { image: frame.attachment(DEPTH), clear: 1, store: false };
        cmd.beginRendering({ color: { image, clear: [0.05, 0.07, 0.12] }, depth, area });
        cmd.bindPipeline(pipeline).pushConstants({ modelViewProjection, model });
        cmd.bindVertexBuffer(0, vertices!);
        cmd.bindIndexBuffer(indices!, IndexType.UINT32);
        cmd.drawIndexed(indices!.size / Uint32Array.BYTES_PER_ELEMENT);
        cmd.endRendering();
      },
      dispose: retire,
    };
  },
});
