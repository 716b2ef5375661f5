/**
 * Lapilli: Vulkan 1.4 for Deno, with no compiled addon. Importing this opens no library and downloads no package.
 *
 * ```ts
 * import { BufferUsage, createContext } from "./mod.ts";
 * import scale from "./shaders/scale.slang.ts";
 *
 * using gpu = createContext({ shaders: [scale] });
 * using values = gpu.createBuffer({ data: new Float32Array([1, 2, 3]), usage: BufferUsage.STORAGE_BUFFER });
 * using pipeline = gpu.createComputePipeline({ shader: scale });
 *
 * pipeline.run({ values, count: 3, factor: 2 }, { threads: 3 });
 * console.log(await values.readAs(Float32Array)); // 2, 4, 6
 * ```
 *
 * @module
 */

import "./app/inspection/summaries.ts";

// Errors
export { InputError, LapilliError, UnsupportedError, UsageError } from "./ffi/errors.ts";
export { TimeoutError, VulkanError } from "./vk/errors.ts";
export { type MemoryRequest, OutOfMemoryError } from "./app/memory/out_of_memory.ts";

// The raw level. The registry's constants keep their names.
export * from "./vk/generated/constants.ts";
/** The types of the registry's structs, such as `Vk.BufferCreateInfo`. */
export type * as Vk from "./vk/generated/types.ts";
export type { Handle } from "./ffi/layout.ts";
export type { Intercept } from "./ffi/loader.ts";
export { type LoadOptions, loadVulkan, type Vulkan } from "./vk/raw/vulkan.ts";
export type { Filled } from "./vk/raw/types.ts";
export { flagNames, nameOf } from "./vk/raw/registry.ts";
export { type FormatInfo, formatInfo } from "./vk/resources/format.ts";

// Devices
export { type Context, type ContextOptions, createContext, type Queues } from "./app/context.ts";
export { type Capability, type Device, formatVersion, makeVersion } from "./vk/device.ts";
export type { Instance, InstanceOptions, WantedNames } from "./app/device/instance.ts";
export { type DeviceOptions, type GpuDescription, listGpus } from "./app/device/open_device.ts";
export type { QueueFamily } from "./app/device/queues.ts";
export type { PipelineCache } from "./app/device/pipeline_cache.ts";
export type { DebugMessage } from "./app/device/messenger.ts";
export type { ValidationOptions } from "./app/device/validation.ts";

// Objects. A context creates them.
export type { DeviceObject, NameOption } from "./vk/device_object.ts";
export type { ResourceOptions } from "./vk/resources/resource.ts";
export type { Buffer, BufferOptions, BufferRange, Bytes, TypedArrayType } from "./vk/resources/buffer.ts";
export type { Image, ImageOptions, ImageView, ImageWriteOptions } from "./vk/resources/image.ts";
export type { ImageViewOptions } from "./vk/resources/view_plan.ts";
export type { ImageRegion } from "./vk/resources/image_region.ts";
export type { Sampler, SamplerOptions } from "./vk/resources/sampler.ts";
export type { QueryPool, QueryPoolOptions } from "./vk/resources/query_pool.ts";
export type { Timeline, TimelineOptions, Token } from "./vk/timeline.ts";

// Shaders, descriptors and pipelines
export type {
  DataMember,
  DataStruct,
  DataType,
  DescriptorKind,
  EntryPoint,
  Formula,
  ScalarName,
  Shader,
  ShaderBinding,
  ShaderConstant,
  ShaderTypes,
  StageName,
  Varying,
  VertexInput,
} from "./vk/shader_data/shader.ts";
export type { Address, Given } from "./vk/shader_data/given.ts";
export { type DataLayout, dataLayout, type DataLayoutOptions } from "./vk/shader_data/data_layout.ts";
export type { DescriptorSet, DescriptorSetOptions } from "./vk/descriptors/set.ts";
export type { DescriptorSetLayout, DescriptorSetLayoutOptions, SetLayoutBinding } from "./vk/descriptors/set_layout.ts";
export type { DescriptorTable, DescriptorTableOptions } from "./vk/descriptors/table.ts";
export type { Descriptor, Descriptors, ImageDescriptor } from "./vk/descriptors/resolve.ts";
export type { Pipeline, PipelineOptions, Shaders, TypesOf } from "./vk/pipelines/pipeline.ts";
export type { PipelineLayoutOptions } from "./vk/pipelines/layout.ts";
export type { EntryPointChoice } from "./vk/pipelines/program.ts";
export type { SubgroupOptions } from "./vk/pipelines/workgroups.ts";
export type {
  ComputePipeline,
  ComputePipelineOptions,
  ComputeRunOptions,
  ComputeValues,
} from "./vk/pipelines/compute.ts";
export type { Blend, GraphicsPipeline, GraphicsPipelineOptions } from "./vk/pipelines/graphics.ts";
export type { VertexAttribute, VertexBufferLayout } from "./vk/pipelines/vertex_layout.ts";

// Ray tracing
export type { AccelerationStructure, AccelerationStructureOptions } from "./vk/ray_tracing/structure.ts";
export type { AabbGeometry, TriangleGeometry } from "./vk/ray_tracing/geometry.ts";
export type { Blas, BlasOptions } from "./vk/ray_tracing/blas.ts";
export type { BlasInstance, InstanceBuffer } from "./vk/ray_tracing/instances.ts";
export type { Tlas, TlasOptions } from "./vk/ray_tracing/tlas.ts";
export type { GroupKind, HitGroup, RayTracingPipeline, RayTracingPipelineOptions } from "./vk/ray_tracing/pipeline.ts";
export type { ShaderBindingTable, ShaderBindingTableOptions, ShaderRecord } from "./vk/ray_tracing/binding_table.ts";

// Commands
export type { BarrierMode, BeginOptions, Queue, SubmitOptions } from "./vk/queue.ts";
export type { CommandBuffer } from "./vk/commands/command_buffer.ts";
export type { Bundle, BundleOptions } from "./vk/commands/bundles.ts";
export type { IndirectOptions, VertexBufferOptions } from "./vk/commands/draws.ts";
export type { Scope } from "./vk/commands/scopes.ts";
export type { StencilOps } from "./vk/commands/dynamic_state.ts";
export type { BlitOptions, ImageCopyOptions } from "./vk/commands/image_copies.ts";
export type { BarrierOptions } from "./vk/commands/barriers.ts";
export type { Area, Attachment, RenderingOptions } from "./vk/commands/dynamic_rendering.ts";
export type { ClearValue } from "./vk/render_passes/attachments.ts";
export type { RenderPass, RenderPassOptions } from "./vk/render_passes/render_pass.ts";
export type { RenderPassAttachment, Subpass } from "./vk/render_passes/plan.ts";
export type { BeginRenderPassOptions } from "./vk/commands/render_passes.ts";
export type { TransientRange } from "./vk/commands/transient_memory.ts";
export { combineUses, defineUse, Use, type UseName } from "./vk/tracking/uses.ts";

// Memory and transfers
export type { MemoryIntent, MemoryOptions, MemoryPool } from "./vk/resources/memory.ts";
export type { Allocator } from "./app/memory/allocator.ts";
export type { Defragmentation, DefragmentOptions } from "./app/memory/defragment.ts";
export type { PlacedRange, Placement } from "./app/memory/placement.ts";
export type { MemoryPoolOptions } from "./app/memory/pool.ts";
export type {
  AllocationReport,
  BlockReport,
  HeapStatistics,
  MemoryReport,
  MemoryStatistics,
  MemoryTotals,
} from "./app/memory/report.ts";
export { VirtualAllocator } from "./app/memory/virtual_allocator.ts";
export type { TransferMode, TransferOptions, Transfers } from "./app/transfers/transfers.ts";

// Windows and input
export { Window, type WindowOptions } from "./app/window/window.ts";
export type { DesktopOptions } from "./app/window/desktop.ts";
export type { Clipboard, Input } from "./app/window/input.ts";
export type { CursorShape, InputEvent, Key, Modifiers, MouseButton } from "./app/window/input_event.ts";

// Frames and applications
export type { Target, TargetOptions } from "./app/frames/target.ts";
export { Swapchain, type SwapchainOptions } from "./app/frames/swapchain.ts";
export { OffscreenTarget, type OffscreenTargetOptions } from "./app/frames/offscreen_target.ts";
export { FrameLoop, type FrameLoopOptions } from "./app/frames/frame_loop.ts";
export type { Frame, FrameAttachmentOptions } from "./app/frames/frame.ts";
export { FrameTimes } from "./app/frames/frame_times.ts";
export type { Pixels } from "./app/frames/pixels.ts";
export {
  type Application,
  defineApplication,
  type Overlay,
  type OverlayLayer,
  type Scene,
  type Setup,
} from "./app/application.ts";
export { renderOffscreen, run, type RunOptions, type RunResult } from "./app/run.ts";
