/** A program of the calls that the swept samples do not make: runs, a bundle, a reusable recording, and a table that changes. */

import { type Application, BufferUsage, type Capability, CullMode, DynamicState, Format } from "../../../mod.ts";
import rays from "../../../shaders/raytracing.slang.ts";
import scale from "../../../shaders/scale.slang.ts";
import rectangle from "../../shaders/rectangle.slang.ts";
import stripes from "../../shaders/stripes.slang.ts";
import textured from "../../shaders/textured.slang.ts";

export const reuse: Application = {
  name: "Reuse",
  context: {
    optional: ["rayTracingPipeline", ...[rays, stripes].flatMap(({ requires }) => requires.flat()) as Capability[]],
  },
  async setup({ gpu, target }) {
    const area = { width: target.width, height: target.height }, colorFormats = [target.format];
    const compute = await gpu.createComputePipelineAsync({ shader: scale });
    const peek = gpu.createComputePipeline({ shader: textured });
    const graphics = await gpu.createGraphicsPipelineAsync({
      shader: [rectangle, textured],
      entryPoints: ["textured"],
      colorFormats,
      dynamicStates: [DynamicState.CULL_MODE],
    });
    if (gpu.has("rayTracingPipeline")) {
      await gpu.createRayTracingPipelineAsync({ shader: rays, hitGroups: { mesh: { closestHit: "meshHit" } } });
    }
    const entryPoints = { mesh: "direct", fragment: "red" };
    const mesh = gpu.has("meshShader") && gpu.createGraphicsPipeline({ shader: stripes, entryPoints, colorFormats });
    const values = gpu.createBuffer({ data: new Float32Array(4), usage: BufferUsage.STORAGE_BUFFER });
    const pictures = [0, 1].map(() =>
      gpu.createImage({ width: 1, height: 1, format: Format.R8G8B8A8_UNORM, data: new Uint8Array(4) })
    );
    const table = gpu.createDescriptorTable({ layout: graphics.setLayouts[0] });
    table.add(pictures[0]);
    peek.run({ texel: values }, { threads: 1, sets: [table] });
    peek.run({ texel: values, pictures }, { threads: 1 });
    await values.readAs(Float32Array);

    const bundle = gpu.createBundle({ area, colorFormats }, (cmd) => {
      cmd.bindPipeline(graphics).pushConstants({ edges: [-1, -1, 1, 1], color: [1, 1, 1, 1], depth: 0 });
      cmd.bindDescriptorSet(0, table);
      cmd.setCullMode(CullMode.NONE);
      cmd.draw(6);
    });
    const double = gpu.queues.graphics.begin({ reusable: true });
    {
      using _ = double.scope("double");
      double.bindPipeline(compute).pushConstants({ values, count: 4, factor: 2 });
      double.dispatchThreads(4);
    }
    gpu.submit(double);

    return {
      draw({ cmd, image, index }) {
        gpu.submit(double);
        table.update({ pictures: pictures[index % 2] }, 1);
        peek.run({ texel: values }, { threads: 1, sets: [table] });
        using _ = cmd.scope("bundle");
        cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
        cmd.executeBundles(bundle);
        if (mesh) cmd.bindPipeline(mesh).drawMeshTasks(1);
        cmd.endRendering();
      },
    };
  },
};
