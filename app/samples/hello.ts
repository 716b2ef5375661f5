import { BufferUsage, defineApplication, run } from "../../mod.ts";
import shader from "../../shaders/hello.slang.ts";

const hello = defineApplication({
  name: "Hello Triangle",
  setup({ gpu, target }) {
    // x, y, red, green, blue: the inputs of the vertex shader, in order.
    const data = new Float32Array([-0.8, 0.8, 0, 0, 1, 0.8, 0.8, 0, 1, 0, 0, -0.8, 1, 0, 0]);
    const vertices = gpu.createBuffer({ data, usage: BufferUsage.VERTEX_BUFFER });
    const pipeline = gpu.createGraphicsPipeline({ shader, colorFormats: [target.format] });
    return {
      draw({ cmd, image }) {
        cmd.beginRendering({ color: { image, clear: [0, 0, 0.45] } });
        cmd.bindPipeline(pipeline);
        cmd.bindVertexBuffer(0, vertices);
        cmd.draw(3);
        cmd.endRendering();
      },
    };
  },
});

export default hello;
if (import.meta.main) await run(hello);
