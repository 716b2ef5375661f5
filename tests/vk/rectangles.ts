/** What the tests of rendering share: small targets, and rectangles whose pixels are easy to work out. */

import {
  type CommandBuffer,
  type Context,
  Format,
  formatInfo,
  type GraphicsPipeline,
  type GraphicsPipelineOptions,
  type Image,
  ImageAspect,
  type ImageOptions,
  ImageUsage,
} from "../../mod.ts";
import inputs from "../shaders/inputs.slang.ts";
import rectangle from "../shaders/rectangle.slang.ts";

export const RGBA8 = Format.R8G8B8A8_UNORM;
export const [RED, GREEN, BLUE, BLACK] = [[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1], [0, 0, 0, 1]];

/** An attachment, by default of 4x1 pixels, that can also be an input. */
export function target(gpu: Context, name: string, options: Partial<ImageOptions> = {}): Image {
  const { format = RGBA8 } = options, isColor = formatInfo(format).aspect === ImageAspect.COLOR;
  const usage = ImageUsage.INPUT_ATTACHMENT | ImageUsage[isColor ? "COLOR_ATTACHMENT" : "DEPTH_STENCIL_ATTACHMENT"];
  return gpu.createImage({ name, width: 4, height: 1, format, usage, ...options });
}

/** A pipeline with one of the fragment shaders of rectangle.slang or inputs.slang. */
export function rectangles(gpu: Context, options: Partial<GraphicsPipelineOptions> = {}, fragment = "plain") {
  const formats = options.renderPass ? {} : { colorFormats: [RGBA8] };
  const shader = inputs.entryPoints.some(({ name }) => name === fragment) ? [rectangle, inputs] : rectangle;
  return gpu.createGraphicsPipeline({ name: fragment, shader, entryPoints: [fragment], ...formats, ...options });
}

export interface Rectangle {
  /** Its left and right edges, in quarters of the viewport. */
  from?: number;
  to?: number;
  color?: number[];
  depth?: number;
  descriptors?: Record<string, object>;
}

export function bind(cmd: CommandBuffer, pipeline: GraphicsPipeline, options: Rectangle = {}): void {
  const { from = 0, to = 4, color = [1, 1, 1, 1], depth = 0, descriptors } = options;
  cmd.bindPipeline(pipeline);
  cmd.pushConstants({ edges: [from / 2 - 1, -1, to / 2 - 1, 1], color, depth });
  if (descriptors) cmd.pushDescriptors(descriptors);
}

export function fill(cmd: CommandBuffer, pipeline: GraphicsPipeline, options?: Rectangle): void {
  bind(cmd, pipeline, options);
  cmd.draw(6);
}

/** A letter for each pixel of an RGBA8 image: `r`, `g`, `b`, `.` for black, and `?` for any other colour. */
export async function letters(image: Image, region?: Parameters<Image["read"]>[0]): Promise<string> {
  const known: Record<number, string> = { 0xff0000ff: "r", 0xff00ff00: "g", 0xffff0000: "b", 0xff000000: "." };
  return Array.from(new Uint32Array(await image.read(region)), (pixel) => known[pixel] ?? "?").join("");
}

/** One channel of each pixel of an RGBA8 image. */
export async function channel(image: Image, index: number): Promise<number[]> {
  return [...new Uint8Array(await image.read())].filter((_, at) => at % 4 === index);
}

/** What `assert.throws` takes for a `UsageError`. */
export const misuse = (message: RegExp) => ({ name: "UsageError", message });
