/** The context: an instance, a device, its queues and its memory, and the way to create everything else. */

import { UsageError } from "../ffi/errors.ts";
import { Buffer, type BufferOptions } from "../vk/buffer.ts";
import { checkWhole } from "../vk/checks.ts";
import type { CommandBuffer } from "../vk/commands/command_buffer.ts";
import { DescriptorSet, type DescriptorSetOptions } from "../vk/descriptors/set.ts";
import { DescriptorSetLayout, type DescriptorSetLayoutOptions } from "../vk/descriptors/set_layout.ts";
import { Device, type DeviceSetup } from "../vk/device.ts";
import type { TimeoutError } from "../vk/errors.ts";
import { Image, type ImageOptions } from "../vk/image.ts";
import {
  callback,
  checked,
  compiledShader,
  fieldsOf,
  instanceOf,
  later,
  listOf,
  object,
  oneOrMore,
  type Rule,
  rule,
  text,
} from "../vk/options.ts";
import { ComputePipeline, type ComputePipelineOptions } from "../vk/pipelines/compute.ts";
import { GraphicsPipeline, type GraphicsPipelineOptions } from "../vk/pipelines/graphics.ts";
import type { Shaders, TypesOf } from "../vk/pipelines/pipeline.ts";
import { QueryPool, type QueryPoolOptions } from "../vk/query_pool.ts";
import { Queue, type SubmitOptions } from "../vk/queue.ts";
import { RenderPass, type RenderPassOptions } from "../vk/render_passes/render_pass.ts";
import { ShaderBindingTable, type ShaderBindingTableOptions } from "../vk/ray_tracing/binding_table.ts";
import { Blas, type BlasOptions } from "../vk/ray_tracing/blas.ts";
import { compactBlases } from "../vk/ray_tracing/compaction.ts";
import { RayTracingPipeline, type RayTracingPipelineOptions } from "../vk/ray_tracing/pipeline.ts";
import { Tlas, type TlasOptions } from "../vk/ray_tracing/tlas.ts";
import { Sampler, type SamplerOptions } from "../vk/sampler.ts";
import { Timeline, type TimelineOptions, type Token } from "../vk/timeline.ts";
import { Instance, type InstanceOptions } from "./device/instance.ts";
import { Messenger } from "./device/messenger.ts";
import { type DeviceOptions, openDevice, type QueueRoles } from "./device/open_device.ts";
import { PipelineCache } from "./device/pipeline_cache.ts";
import { Allocator } from "./memory/allocator.ts";
import * as rules from "./option_rules.ts";
import { type TransferOptions, Transfers } from "./transfers/transfers.ts";
import { createSurface } from "./window/surface.ts";
import { Window } from "./window/window.ts";

/** How to create a {@linkcode Context}. */
export interface ContextOptions extends InstanceOptions, DeviceOptions {
  /** A window that the GPU must be able to present to. Without one, the context is for headless work. */
  window?: Window;
  /** Milliseconds after which a wait for the GPU ends in a `TimeoutError`. Default: 30,000. */
  timeout?: number;
  /** The mode of uploads and readbacks, and how much staging memory they may take. */
  transfers?: TransferOptions;
  /** A file or a folder in which to keep compiled pipelines from one run to the next. Default: none is kept. */
  pipelineCache?: string | URL;
  /** Hears at disposal of the objects that were left undisposed. With validation, the default prints them. */
  onLeaks?: (leaks: readonly string[]) => void;
}

const WANTED = fieldsOf({ required: listOf(text), optional: listOf(text) });
// deno-fmt-ignore
export const CONTEXT_OPTIONS: Rule = fieldsOf<ContextOptions>({
  vulkanLibrary: text, intercept: oneOrMore(callback), applicationName: text, layers: WANTED, instanceExtensions: WANTED,
  maxApiVersion: later, instanceNext: object, validation: later, onMessage: callback, deviceNext: object,
  gpu: rule("an index or a name", (value) => typeof value === "number" || typeof value === "string"),
  required: listOf(text), optional: listOf(text), shaders: listOf(compiledShader),
  window: instanceOf(Window), timeout: later, onLeaks: callback, pipelineCache: later,
  transfers: fieldsOf<TransferOptions>({ mode: later, stagingLimit: later }),
});

/** The queue for each role. Where the device has too few, several roles have the same one: compare with `===`. */
export interface Queues {
  /** Draws, computes and copies. */
  readonly graphics: Queue;
  /** Computes beside the graphics queue. */
  readonly compute: Queue;
  /** Copies beside both. */
  readonly transfer: Queue;
  /** Presents, if the context was created for a window. */
  readonly present?: Queue;
}

/** A GPU, ready for work. Dispose it last: it waits for the GPU, and then destroys whatever is left. */
export class Context extends Device implements Disposable {
  /** The Vulkan instance. */
  readonly instance: Instance;
  /** Its queues. */
  readonly queues: Queues;
  /** Its memory allocator. */
  readonly memory: Allocator;
  /** Its uploads and readbacks. */
  readonly transfers: Transfers;
  /** Its pipeline cache, if the `pipelineCache` option names one. */
  readonly pipelineCache: PipelineCache | undefined;

  readonly #onLeaks: ContextOptions["onLeaks"];
  #leaks: readonly string[] | undefined;

  /** @ignore @internal */
  constructor(instance: Instance, setup: DeviceSetup & { queues: QueueRoles }, options: ContextOptions) {
    super(setup);
    this.instance = instance;
    this.#onLeaks = options.onLeaks ?? (options.validation ? printLeaks : undefined);
    this.timeout = options.timeout ?? this.timeout;
    try {
      this.memory = new Allocator(this);
      this.queues = this.#createQueues(setup.queues);
      this.transfers = new Transfers(this, this.queues, options.transfers);
      this.pipelineCache = options.pipelineCache === undefined
        ? undefined
        : new PipelineCache(this, options.pipelineCache);
      this.pipelineCacheHandle = this.pipelineCache?.handle ?? 0n;
    } catch (error) {
      this.#destroyObjects();
      throw error;
    }
  }

  /** The objects that have not been disposed, by kind and name; after disposal, those that were left. */
  get leaks(): readonly string[] {
    return this.#leaks ?? this.lifetimes.undisposed().map(({ label }) => label);
  }

  /** Creates a buffer. */
  createBuffer(options: BufferOptions): Buffer {
    return new Buffer(this, checked("createBuffer", rules.BUFFER, options));
  }

  /** Creates an image. */
  createImage(options: ImageOptions): Image {
    return new Image(this, checked("createImage", rules.IMAGE, options));
  }

  /** Gives the sampler for these options, which is created only once. */
  createSampler(options: SamplerOptions = {}): Sampler {
    return Sampler.get(this, checked("createSampler", rules.SAMPLER, options));
  }

  /** Gives the layout for these bindings, which is created only once. Pipelines make their own from their shaders. */
  createDescriptorSetLayout(options: DescriptorSetLayoutOptions): DescriptorSetLayout {
    return DescriptorSetLayout.get(this, checked("createDescriptorSetLayout", rules.SET_LAYOUT, options));
  }

  /** Creates a descriptor set, from pools that grow as needed. */
  createDescriptorSet(options: DescriptorSetOptions): DescriptorSet {
    return new DescriptorSet(this, checked("createDescriptorSet", rules.SET, options));
  }

  /** Creates a compute pipeline. */
  createComputePipeline<const S extends Shaders>(options: ComputePipelineOptions<S>): ComputePipeline<TypesOf<S>> {
    return new ComputePipeline(this, checked("createComputePipeline", rules.COMPUTE_PIPELINE, options));
  }

  /** Creates a graphics pipeline. */
  createGraphicsPipeline<const S extends Shaders>(options: GraphicsPipelineOptions<S>): GraphicsPipeline<TypesOf<S>> {
    return new GraphicsPipeline(this, checked("createGraphicsPipeline", rules.GRAPHICS_PIPELINE, options));
  }

  /** Creates a render pass. */
  createRenderPass<Name extends string>(options: RenderPassOptions<Name>): RenderPass<Name> {
    return new RenderPass(this, checked("createRenderPass", rules.RENDER_PASS, options));
  }

  /** Creates a ray tracing pipeline. */
  createRayTracingPipeline<const S extends Shaders>(
    options: RayTracingPipelineOptions<S>,
  ): RayTracingPipeline<TypesOf<S>> {
    return new RayTracingPipeline(this, checked("createRayTracingPipeline", rules.RAY_TRACING_PIPELINE, options));
  }

  /** Creates the table in which `cmd.traceRays()` finds a pipeline's shaders. */
  createShaderBindingTable(options: ShaderBindingTableOptions): ShaderBindingTable {
    return new ShaderBindingTable(this, checked("createShaderBindingTable", rules.BINDING_TABLE, options));
  }

  /** Creates a bottom-level acceleration structure, for `cmd.buildBlas()` to fill. */
  createBlas(options: BlasOptions): Blas {
    return new Blas(this, checked("createBlas", rules.BLAS, options));
  }

  /** Creates a top-level acceleration structure, for `cmd.buildTlas()` to fill. */
  createTlas(options: TlasOptions): Tlas {
    return new Tlas(this, checked("createTlas", rules.TLAS, options));
  }

  /** Copies structures whose builds have been submitted into as little memory as they need. The originals stay. */
  compactBlases(blases: readonly Blas[]): Promise<Blas[]> {
    return compactBlases(this, this.queues.graphics, blases);
  }

  /** Creates a query pool. */
  createQueryPool(options: QueryPoolOptions): QueryPool {
    return new QueryPool(this, checked("createQueryPool", rules.QUERY_POOL, options));
  }

  /** Creates a timeline semaphore. */
  createTimeline(options: TimelineOptions = {}): Timeline {
    return new Timeline(this, checked("createTimeline", rules.TIMELINE, options));
  }

  /** Submits to the graphics queue what a function records, or a command buffer that it began. */
  submit(work: CommandBuffer | ((cmd: CommandBuffer) => void), options?: SubmitOptions): Token {
    return this.queues.graphics.submit(work, options);
  }

  /** Resolves when all that has been submitted to any queue is done. */
  async idle(): Promise<void> {
    for (const token of this.#distinctQueues().map((queue) => queue.submitted)) await token;
  }

  /** @ignore @internal */
  override rethrow(): void {
    this.instance.rethrow();
  }

  /**
   * Waits for the GPU, destroys all objects that are left, and reports them. If the GPU does not finish in time, nothing
   * can safely be destroyed, and this throws a `TimeoutError`.
   */
  [Symbol.dispose](): void {
    if (this.disposed) return;
    if (Messenger.isDelivering) {
      throw new UsageError(
        "A context cannot be disposed by onMessage, which runs in the middle of a command. Throw instead.",
      );
    }
    const leaks = this.#leaks = this.leaks;
    this.lifetimes.abandonRecordings();
    const late = this.settle();
    this.transfers.close();
    if (late) this.destroyDevice(true);
    else if (!this.lost) this.pipelineCache?.save();
    this.#destroyObjects();
    if (late) throw late;
    this.destroyDevice(false);
    this.instance[Symbol.dispose]();
    if (leaks.length > 0) this.#onLeaks?.(leaks);
    this.rethrow();
  }

  /** @ignore @internal Waits for every queue. Gives the error if one is still busy; a lost device is not. */
  settle(): TimeoutError | undefined {
    for (const queue of this.#distinctQueues()) {
      const late = queue.settle();
      if (late) return late;
    }
    return undefined;
  }

  #destroyObjects(): void {
    const { lifetimes } = this;
    lifetimes.closing = true;
    lifetimes.finish();
    for (const object of lifetimes.all().reverse()) object[Symbol.dispose]();
    if (!this.disposed) this.memory?.[Symbol.dispose]();
  }

  #distinctQueues(): Queue[] {
    return [...new Set<Queue>(Object.values(this.queues))];
  }

  #createQueues(roles: QueueRoles): Queues {
    const byPlace = new Map<string, Queue>();
    const entries = (["graphics", "compute", "transfer", "present"] as const).flatMap((role) => {
      const choice = roles[role];
      if (!choice) return [];
      const place = `${choice.family} ${choice.index}`;
      if (!byPlace.has(place)) byPlace.set(place, new Queue(this, role, choice));
      return [[role, byPlace.get(place)]];
    });
    return Object.fromEntries(entries);
  }
}

function printLeaks(leaks: readonly string[]): void {
  console.error(`Left undisposed when the context was disposed: ${leaks.join(", ")}.`);
}

/**
 * Chooses a GPU and opens it. Throws `UnsupportedError` if the machine has no loader, or no GPU with what is required.
 *
 * ```ts
 * import { createContext } from "../mod.ts";
 *
 * using gpu = createContext({ optional: ["samplerAnisotropy"] });
 * using numbers = gpu.createBuffer({ size: 16 });
 * await gpu.submit((cmd) => cmd.fillBuffer(numbers, 7));
 * console.log(new Uint32Array(await numbers.read())); // 7, 7, 7, 7
 * ```
 */
export function createContext(options: ContextOptions = {}): Context {
  checked("createContext", CONTEXT_OPTIONS, options);
  const { window, instanceExtensions: { required = [], optional } = {} } = options;
  if (options.timeout !== undefined) checkWhole("The timeout", options.timeout, 1, Number.MAX_SAFE_INTEGER);
  using rollback = new DisposableStack();
  const instanceExtensions = { required: [...required, ...window ? Window.instanceExtensions(options) : []], optional };
  const instance = rollback.use(new Instance({ ...options, instanceExtensions }));
  const setup = openFor(instance, options);
  rollback.defer(() => setup.vk.destroyDevice(setup.handle));
  const context = new Context(instance, setup, options);
  rollback.move();
  return context;
}

/** Only a surface can tell which queues present to a window. The swapchain makes its own later. */
function openFor(instance: Instance, options: ContextOptions): DeviceSetup & { queues: QueueRoles } {
  const surface = options.window && createSurface(options.window, instance.handle);
  try {
    return openDevice(instance, options, surface);
  } finally {
    if (surface) instance.vk.destroySurfaceKHR(instance.handle, surface);
  }
}
