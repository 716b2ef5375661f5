/** What the tests of shader data share: one dispatch, or one pixel. */

import {
  type Buffer,
  BufferUsage,
  type CommandBuffer,
  type ComputePipelineOptions,
  type Context,
  Format,
  type GraphicsPipelineOptions,
} from "../../../mod.ts";
import { target } from "../rectangles.ts";

export const KERNEL = '[shader("compute")] [numthreads(1, 1, 1)]';
/** A triangle over the whole target, for a vertex shader whose index is `i`. */
export const COVER = "float4(float2(i & 1, i >> 1) * 4 - 1, 0, 1)";

export function storage(gpu: Context, data: ArrayBufferView): Buffer {
  return gpu.createBuffer({ data, usage: BufferUsage.STORAGE_BUFFER | BufferUsage.UNIFORM_BUFFER });
}

/** Runs one workgroup. */
export function dispatch(gpu: Context, options: ComputePipelineOptions, descriptors?: object, pushed?: object) {
  using pipeline = gpu.createComputePipeline(options);
  return gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    if (descriptors) cmd.pushDescriptors(descriptors as never, 0);
    if (pushed) cmd.pushConstants(pushed);
    cmd.dispatch(1);
  });
}

/** Draws three vertices to one pixel of floats that starts at zero, and gives that. */
export async function pixel(
  gpu: Context,
  options: GraphicsPipelineOptions,
  give: (cmd: CommandBuffer) => void = () => {},
): Promise<number[]> {
  const format = Format.R32G32B32A32_SFLOAT;
  using image = target(gpu, "pixel", { width: 1, format });
  using pipeline = gpu.createGraphicsPipeline({ colorFormats: [format], ...options });
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
    cmd.bindPipeline(pipeline);
    give(cmd);
    cmd.draw(3);
    cmd.endRendering();
  });
  return [...new Float32Array(await image.read())];
}
