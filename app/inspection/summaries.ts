/**
 * How objects print: their kind, their name and a few fields. Left alone, each would print its context and so all the
 * others. Printing changes nothing: it takes no `handle`, which may pin a resource, and it never throws.
 */

import { Bundle } from "../../vk/commands/bundles.ts";
import { CommandBuffer, jobOf } from "../../vk/commands/command_buffer.ts";
import { TimedScope } from "../../vk/commands/scopes.ts";
import { TransientRange } from "../../vk/commands/transient_memory.ts";
import { DescriptorSet } from "../../vk/descriptors/set.ts";
import { DescriptorSetLayout } from "../../vk/descriptors/set_layout.ts";
import { formatVersion } from "../../vk/device.ts";
import { DeviceObject } from "../../vk/device_object.ts";
import {
  BufferUsage,
  Format,
  ImageUsage,
  ImageViewType,
  PresentModeKHR,
  QueryType,
  QueueFlags,
} from "../../vk/generated/constants.ts";
import { ComputePipeline } from "../../vk/pipelines/compute.ts";
import { GraphicsPipeline } from "../../vk/pipelines/graphics.ts";
import type { Pipeline } from "../../vk/pipelines/pipeline.ts";
import { Queue } from "../../vk/queue.ts";
import { flagNames, nameOf } from "../../vk/raw/registry.ts";
import { ShaderBindingTable } from "../../vk/ray_tracing/binding_table.ts";
import { Blas } from "../../vk/ray_tracing/blas.ts";
import { RayTracingPipeline } from "../../vk/ray_tracing/pipeline.ts";
import { Tlas } from "../../vk/ray_tracing/tlas.ts";
import { RenderPass } from "../../vk/render_passes/render_pass.ts";
import { Buffer } from "../../vk/resources/buffer.ts";
import { Image, View } from "../../vk/resources/image.ts";
import { QueryPool } from "../../vk/resources/query_pool.ts";
import { Timeline, Token, whatOf } from "../../vk/timeline.ts";
import { Context } from "../context.ts";
import { Instance } from "../device/instance.ts";
import { PipelineCache } from "../device/pipeline_cache.ts";
import { Frame } from "../frames/frame.ts";
import { FrameLoop } from "../frames/frame_loop.ts";
import { FrameTimes } from "../frames/frame_times.ts";
import { OffscreenTarget } from "../frames/offscreen_target.ts";
import { Swapchain } from "../frames/swapchain.ts";
import { Allocator } from "../memory/allocator.ts";
import { Pool } from "../memory/pool.ts";
import { VirtualAllocator } from "../memory/virtual_allocator.ts";
import { Carrier } from "../transfers/transfers.ts";
import { Input } from "../window/input.ts";
import { Window } from "../window/window.ts";

type Inspect = (value: unknown, options?: object) => string;
type Kind<T> = { readonly prototype: T; readonly name: string };
type Fields = Record<string, unknown>;

function define<T>(kind: Kind<T>, symbol: string, value: (this: T, ...parameters: never[]) => unknown): void {
  Object.defineProperty(kind.prototype, Symbol.for(symbol), { value, configurable: true });
}

/** Has a class and its heirs print with these fields, less those that are undefined. */
function printAs<T extends object>(kind: Kind<T>, fieldsOf: (object: T) => Fields, title?: string): void {
  function print(object: T & { name?: string; disposed?: boolean }, inspect: Inspect, options: object): string {
    const shown: Fields = {};
    try {
      if (object.disposed) shown.disposed = true;
      for (const [key, value] of Object.entries(fieldsOf(object))) if (value !== undefined) shown[key] = value;
    } catch {
      // It is disposed, its device is lost, or it is only a prototype.
    }
    const name = object.name ? ` ${JSON.stringify(object.name)}` : "";
    return `${title ?? object.constructor.name}${name} ${inspect(shown, { ...options, depth: 2, breakLength: 100 })}`;
  }
  define(kind, "Deno.customInspect", function (inspect: Inspect, options: object) {
    return print(this, inspect, options);
  });
  define(kind, "nodejs.util.inspect.custom", function (_depth: number, options: object, inspect: Inspect) {
    return print(this, inspect, options);
  });
}

const flags = (names: Record<string, number>, mask: number): string => flagNames(names, mask).join(" | ");
const size = (...sides: number[]): string => sides.join("x");
const ifMany = (count: number): number | undefined => count > 1 ? count : undefined;
const bindingsOf = ({ bindings }: DescriptorSetLayout): string =>
  bindings.map(({ name, binding }) => name || binding).join(", ");
const setsOf = ({ setLayouts }: Pipeline): string[] | undefined =>
  setLayouts.length > 0 ? setLayouts.map(bindingsOf) : undefined;

printAs(DeviceObject, () => ({}));
printAs(Buffer, ({ size, usage, intent }) => ({ size, usage: flags(BufferUsage, usage), intent }));
printAs(Image, ({ width, height, depth, format, mipLevels, layers, samples, usage }) => ({
  size: depth > 1 ? size(width, height, depth) : size(width, height),
  format: nameOf(Format, format),
  mipLevels: ifMany(mipLevels),
  layers: ifMany(layers),
  samples: ifMany(samples),
  usage: flags(ImageUsage, usage),
}));
printAs(View, ({ image, type, format, mipLevel, mipLevels, layer, layers }) => ({
  of: image.label,
  type: nameOf(ImageViewType, type),
  format: nameOf(Format, format),
  mipLevel,
  mipLevels,
  layer,
  layers,
}), "ImageView");
printAs(QueryPool, ({ type, count }) => ({ type: nameOf(QueryType, type), count }));
printAs(Timeline, ({ value }) => ({ value }));
printAs(Token, (token) => ({ for: whatOf(token), done: token.timeline.disposed ? undefined : token.done }), "Token");

printAs(DescriptorSetLayout, (layout) => ({ bindings: bindingsOf(layout), push: layout.push || undefined }));
printAs(DescriptorSet, ({ layout }) => ({ bindings: bindingsOf(layout) }));
printAs(ComputePipeline, (pipeline) => ({ workgroupSize: size(...pipeline.workgroupSize), sets: setsOf(pipeline) }));
printAs(GraphicsPipeline, (pipeline) => ({
  colorFormats: pipeline.colorFormats.map((format) => nameOf(Format, format)),
  depthFormat: pipeline.depthFormat ? nameOf(Format, pipeline.depthFormat) : undefined,
  samples: ifMany(pipeline.samples),
  sets: setsOf(pipeline),
}));
printAs(RayTracingPipeline, (pipeline) => ({ sets: setsOf(pipeline) }));
printAs(RenderPass, ({ attachmentNames }) => ({ attachmentNames }));
printAs(PipelineCache, ({ path, loadedBytes, problem }) => ({ path, loadedBytes, problem }));
printAs(Blas, ({ primitives, size, compacted }) => ({ primitives, size, compacted }));
printAs(Tlas, ({ capacity, size }) => ({ capacity, size }));
printAs(ShaderBindingTable, ({ pipeline }) => ({ pipeline }));

printAs(CommandBuffer, (cmd) => {
  const { isOpen, token } = jobOf(cmd);
  return { state: isOpen ? "recording" : token ? "submitted" : "abandoned" };
});
printAs(Bundle, ({ area }) => ({ size: size(area.width, area.height) }));
printAs(TimedScope, ({ queue, cpuTime, gpuTime }) => ({ queue, cpuTime, gpuTime }), "Scope");
printAs(TransientRange, ({ offset, size }) => ({ offset, size }));
printAs(Queue, (queue) => ({
  family: queue.family,
  flags: flags(QueueFlags, queue.flags),
  submits: queue.submitted.value,
}));

printAs(Context, (gpu) => ({
  apiVersion: formatVersion(gpu.apiVersion),
  objects: gpu.disposed ? undefined : gpu.leaks.length,
  lost: gpu.lost || undefined,
}));
printAs(Instance, ({ apiVersion, layers }) => ({ apiVersion: formatVersion(apiVersion), layers: [...layers] }));
printAs(Allocator, (memory) => ({ ...memory.statistics(), heaps: undefined }));
printAs(Pool, ({ intent }) => ({ intent }), "MemoryPool");
printAs(VirtualAllocator, ({ capacity, used, count }) => ({ capacity, used, count }));
printAs(Carrier, ({ mode, stagingBytes, stagingLimit }) => ({ mode, stagingBytes, stagingLimit }), "Transfers");

printAs(Window, ({ title, width, height, contentScale }) => ({ title, size: size(width, height), contentScale }));
printAs(Input, ({ mouseX, mouseY, focused, events }) => ({ mouseX, mouseY, focused, events: events.length }));
printAs(Swapchain, ({ width, height, format, presentMode }) => ({
  size: size(width, height),
  format: nameOf(Format, format),
  presentMode: nameOf(PresentModeKHR, presentMode),
}));
printAs(
  OffscreenTarget,
  ({ width, height, format }) => ({ size: size(width, height), format: nameOf(Format, format) }),
);
printAs(FrameLoop, ({ frames, framesInFlight, target }) => ({ frames, framesInFlight, target }));
printAs(Frame, ({ index, slot, time, image }) => ({ index, slot, time, image }));
printAs(FrameTimes, (times) => ({ length: times.length, medianMs: times.length ? times.quantile(0.5) : undefined }));

define(Image, "Jupyter.display", async function () {
  return await (await import("./picture.ts")).display(this);
});
define(OffscreenTarget, "Jupyter.display", async function () {
  return await (await import("./picture.ts")).display(this.image);
});
