/** Draws with data of their own, as in peers/vulkan.c and peers/webgpu.ts. */

import { type CommandBuffer, createContext, Format, ImageUsage, type Intercept } from "../../../mod.ts";
import { describePicture, firstObject, nanoseconds, report, sampleWanted, serve } from "../protocol.ts";
import shader from "../shaders/object.slang.ts";

const bytes = firstObject();
const [color, tint, bias, origin] = [[0, 4], [4, 8], [8, 12], [12, 14]].map((range) => [...bytes.slice(...range)]);
const named = { color, tint, bias, origin, scale: bytes[14], index: 0 };

function drawFromBytes(cmd: CommandBuffer, count: number): void {
  for (let i = 0; i < count; i++) {
    bytes[15] = i;
    cmd.pushConstants(bytes);
    cmd.draw(3);
  }
}

function drawByName(cmd: CommandBuffer, count: number): void {
  for (let i = 0; i < count; i++) {
    named.index = i;
    cmd.pushConstants(named);
    cmd.draw(3);
  }
}

const heapBytes = () => Deno.memoryUsage().heapUsed;

/** Reads `meter` around the draws, or with `whole` around the render pass and the end of its command buffer too. */
async function draws(count: number, { draw = drawFromBytes, meter = nanoseconds, whole = false }): Promise<string> {
  const format = Format.R8G8B8A8_UNORM;
  // Submitting ends the command buffer, so that is where to learn when it was finished.
  let finished = 0;
  const intercept: Intercept = (name, call) =>
    name !== "vkEndCommandBuffer" ? call : (cmd) => {
      const result = call(cmd);
      finished = meter();
      return result;
    };
  using gpu = createContext({ intercept });
  using image = gpu.createImage({ width: 512, height: 512, format, usage: ImageUsage.COLOR_ATTACHMENT });
  using pipeline = gpu.createGraphicsPipeline({ shader, colorFormats: [format] });
  // Running the draws takes a software driver far longer than recording them, so only one last round is run.
  for (let isMeasured = true; isMeasured;) {
    isMeasured = sampleWanted();
    using cmd = gpu.queues.graphics.begin();
    const first = meter();
    cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
    cmd.bindPipeline(pipeline);
    const start = meter();
    draw(cmd, count);
    const end = meter();
    cmd.endRendering();
    if (whole || !isMeasured) await gpu.submit(cmd);
    if (isMeasured) report((whole ? finished - first : end - start) / count);
  }
  return describePicture(new Uint32Array(await image.read()));
}

await serve({
  draws: (count) => draws(count, {}),
  namedDraws: (count) => draws(count, { draw: drawByName }),
  objects: (count) => draws(count, { whole: true }),
  garbage: (count) => draws(count, { draw: drawByName, meter: heapBytes }),
});
