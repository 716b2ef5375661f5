/** A target of four columns, for tests that tell from it which draws have run. */

import { type CommandBuffer, type Context, Format, ImageUsage } from "../../mod.ts";
import shader from "../shaders/columns.slang.ts";

export const COLUMN_HEIGHT = 8;

/** Runs `draw` within rendering, and gives 1 for each column that it covered. Six vertices cover one. */
export async function drawColumns(gpu: Context, draw: (cmd: CommandBuffer) => void): Promise<number[]> {
  const format = Format.R8_UNORM;
  using image = gpu.createImage({ width: 4, height: COLUMN_HEIGHT, format, usage: ImageUsage.COLOR_ATTACHMENT });
  using pipeline = gpu.createGraphicsPipeline({ shader, colorFormats: [format] });
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
    cmd.bindPipeline(pipeline);
    draw(cmd);
    cmd.endRendering();
  });
  return Array.from(new Uint8Array(await image.read(), 0, 4), (value) => value / 255);
}
