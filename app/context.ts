/** The context: an instance, a device, its queues and its memory, and the way to create everything else. */

import { UsageError } from "../ffi/errors.ts";
import { Bundle, BUNDLE_OPTIONS, type BundleOptions } from "../vk/commands/bundles.ts";
import { BARRIER_MODE, type BarrierMode, Lane, type SubmitOptions } from "../vk/commands/lane.ts";
import { run } from "../vk/commands/run.ts";
import { type Scope, watchOf } from "../vk/commands/scopes.ts";
import { DescriptorTable, type DescriptorTableOptions, TABLE_OPTIONS } from "../vk/descriptors/table.ts";
import { Buffer, BUFFER_OPTIONS, type BufferOptions } from "../vk/resources/buffer.ts";
import { checkWhole } from "../vk/checks.ts";
import { checkSynchronous, type CommandBuffer, commandBufferOn, recordingOf } from "../vk/commands/command_buffer.ts";
import { DescriptorSet, type DescriptorSetOptions, SET_OPTIONS } from "../vk/descriptors/set.ts";
import {
  DescriptorSetLayout,
  type DescriptorSetLayoutOptions,
  SET_LAYOUT_OPTIONS,
} from "../vk/descriptors/set_layout.ts";
import { Device, type DeviceSetup } from "../vk/device.ts";
import type { TimeoutError } from "../vk/errors.ts";
import { Image, IMAGE_OPTIONS, type ImageOptions } from "../vk/resources/image.ts";
import {
  callback,
  checkArgument,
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
import {
  COMPUTE_PIPELINE_OPTIONS,
  ComputePipeline,
  type ComputePipelineOptions,
  setRunner,
} from "../vk/pipelines/compute.ts";
import { GRAPHICS_PIPELINE_OPTIONS, GraphicsPipeline, type GraphicsPipelineOptions } from "../vk/pipelines/graphics.ts";
import { inBackground, type Shaders, type TypesOf } from "../vk/pipelines/pipeline.ts";
import { QUERY_POOL_OPTIONS, QueryPool, type QueryPoolOptions } from "../vk/resources/query_pool.ts";
import { laneOf, type Queue, queueOn } from "../vk/queue.ts";
import { RENDER_PASS_OPTIONS, RenderPass, type RenderPassOptions } from "../vk/render_passes/render_pass.ts";
import {
  BINDING_TABLE_OPTIONS,
  ShaderBindingTable,
  type ShaderBindingTableOptions,
} from "../vk/ray_tracing/binding_table.ts";
import { Blas, BLAS_OPTIONS, type BlasOptions } from "../vk/ray_tracing/blas.ts";
import { compactBlases } from "../vk/ray_tracing/compaction.ts";
import {
  RAY_TRACING_PIPELINE_OPTIONS,
  RayTracingPipeline,
  type RayTracingPipelineOptions,
} from "../vk/ray_tracing/pipeline.ts";
import { Tlas, TLAS_OPTIONS, type TlasOptions } from "../vk/ray_tracing/tlas.ts";
import { Sampler, SAMPLER_OPTIONS, type SamplerOptions } from "../vk/resources/sampler.ts";
import { Timeline, TIMELINE_OPTIONS, type TimelineOptions, type Token } from "../vk/timeline.ts";
import { RawBarriers } from "../vk/tracking/raw_barriers.ts";
import { secureStandingRead } from "../vk/tracking/standing_read.ts";
import { Instance, type InstanceOptions } from "./device/instance.ts";
import { Messenger } from "./device/messenger.ts";
import { type DeviceOptions, openDevice, type QueueRoles } from "./device/open_device.ts";
import { PipelineCache } from "./device/pipeline_cache.ts";
import { disposeAtUnload } from "./leftovers.ts";
import { Allocator } from "./memory/allocator.ts";
import { Carrier, type TransferOptions, type Transfers } from "./transfers/transfers.ts";
import { createSurface } from "./window/surface.ts";
import { Window } from "./window/window.ts";

/** How to create a {@linkcode Context}. */
export interface ContextOptions extends InstanceOptions, DeviceOptions {
  /** A window that the GPU must be able to present to. Without one, the context is for headless work. */
  window?: Window;
  /** Who places barriers: the library, from what each command touches, or the program. Default: `"auto"`. */
  barriers?: BarrierMode;
  /** Milliseconds after which a wait for the GPU ends in a `TimeoutError`. Default: 30,000. */
  timeout?: number;
  /** The mode of uploads and readbacks, and how much staging memory they may take. */
  transfers?: TransferOptions;
  /** A file or a folder in which to keep compiled pipelines from one run to the next. Default: none is kept. */
  pipelineCache?: string | URL;
  /** Hears at disposal of the objects that were left undisposed. With validation, the default prints them. */
  onLeaks?: (leaks: readonly string[]) => void;
}

const UNLOAD_TIMEOUT = 2000;
const WANTED = fieldsOf({ required: listOf(text), optional: listOf(text) });
// deno-fmt-ignore
export const CONTEXT_OPTIONS: Rule = fieldsOf<ContextOptions>({
  vulkanLibrary: text, intercept: oneOrMore(callback), applicationName: text, layers: WANTED, instanceExtensions: WANTED,
  maxApiVersion: later, instanceNext: object, validation: later, onMessage: callback, deviceNext: object,
  gpu: rule("an index or a name", (value) => typeof value === "number" || typeof value === "string"),
  required: listOf(text), optional: listOf(text), shaders: listOf(compiledShader),
  window: instanceOf(Window), timeout: later, onLeaks: callback, pipelineCache: later, barriers: BARRIER_MODE,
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
  /** Who places barriers, unless a command buffer is begun otherwise. */
  readonly barriers: BarrierMode;
  /** Its memory allocator. */
  readonly memory: Allocator;
  /** Its uploads and readbacks. */
  readonly transfers: Transfers;
  /** Its pipeline cache, if the `pipelineCache` option names one. */
  readonly pipelineCache: PipelineCache | undefined;

  readonly #carrier: Carrier;
  readonly #keepAtUnload: () => void;
  #onLeaks: ContextOptions["onLeaks"];
  #leaks: readonly string[] | undefined;

  /** @ignore @internal */
  constructor(instance: Instance, setup: DeviceSetup & { queues: QueueRoles }, options: ContextOptions) {
    super(setup);
    this.instance = instance;
    this.#onLeaks = options.onLeaks ?? (options.validation ? printLeaks : undefined);
    this.timeout = options.timeout ?? this.timeout;
    this.barriers = options.barriers ?? "auto";
    try {
      this.memory = new Allocator(this);
      this.queues = this.#createQueues(setup.queues, options.validation ? instance.handle : undefined);
      const lanes = Object.fromEntries(Object.entries(this.queues).map(([role, queue]) => [role, laneOf(queue)]));
      this.transfers = this.#carrier = new Carrier(
        this,
        { ...lanes, graphics: lanes.graphics, transfer: lanes.transfer },
        options.transfers,
      );
      setRunner(this, (pipeline, values, options) => run(lanes.graphics, pipeline, values, options));
      this.pipelineCache = options.pipelineCache === undefined
        ? undefined
        : new PipelineCache(this, options.pipelineCache);
      this.pipelineCacheHandle = this.pipelineCache?.handle ?? 0n;
    } catch (error) {
      this.#destroyObjects();
      throw error;
    }
    this.#keepAtUnload = disposeAtUnload(() => {
      // A program that was stopped had no chance to tidy up, and a GPU that is stuck should not hold up the next.
      this.#onLeaks = undefined;
      this.timeout = Math.min(this.timeout, UNLOAD_TIMEOUT);
      this[Symbol.dispose]();
    });
  }

  /** The objects that have not been disposed, by kind and name; after disposal, those that were left. */
  get leaks(): readonly string[] {
    return this.#leaks ?? this.lifetimes.undisposed().map(({ label }) => label);
  }

  /** Creates a buffer. */
  createBuffer(options: BufferOptions): Buffer {
    return new Buffer(this, checked("createBuffer", BUFFER_OPTIONS, options));
  }

  /** Creates an image. */
  createImage(options: ImageOptions): Image {
    return new Image(this, checked("createImage", IMAGE_OPTIONS, options));
  }

  /** Gives the sampler for these options, which is created only once. */
  createSampler(options: SamplerOptions = {}): Sampler {
    return Sampler.get(this, checked("createSampler", SAMPLER_OPTIONS, options));
  }

  /** Gives the layout for these bindings, which is created only once. Pipelines make their own from their shaders. */
  createDescriptorSetLayout(options: DescriptorSetLayoutOptions): DescriptorSetLayout {
    return DescriptorSetLayout.get(this, checked("createDescriptorSetLayout", SET_LAYOUT_OPTIONS, options));
  }

  /** Creates a descriptor set, from pools that grow as needed. */
  createDescriptorSet(options: DescriptorSetOptions): DescriptorSet {
    return new DescriptorSet(this, checked("createDescriptorSet", SET_OPTIONS, options));
  }

  /** Creates a descriptor set that hands out the indices of its arrays, for bindless textures and buffers. */
  createDescriptorTable(options: DescriptorTableOptions): DescriptorTable {
    return new DescriptorTable(this, checked("createDescriptorTable", TABLE_OPTIONS, options));
  }

  /** Creates a compute pipeline. */
  createComputePipeline<const S extends Shaders>(options: ComputePipelineOptions<S>): ComputePipeline<TypesOf<S>> {
    return new ComputePipeline(this, checked("createComputePipeline", COMPUTE_PIPELINE_OPTIONS, options));
  }

  /** Creates a compute pipeline, which the driver compiles on another thread. Every error comes as a rejection. */
  createComputePipelineAsync<const S extends Shaders>(
    options: ComputePipelineOptions<S>,
  ): Promise<ComputePipeline<TypesOf<S>>> {
    return inBackground((builder) =>
      new ComputePipeline(this, checked("createComputePipelineAsync", COMPUTE_PIPELINE_OPTIONS, options), builder)
    );
  }

  /** Creates a graphics pipeline. */
  createGraphicsPipeline<const S extends Shaders>(options: GraphicsPipelineOptions<S>): GraphicsPipeline<TypesOf<S>> {
    return new GraphicsPipeline(this, checked("createGraphicsPipeline", GRAPHICS_PIPELINE_OPTIONS, options));
  }

  /** Creates a graphics pipeline, which the driver compiles on another thread. Every error comes as a rejection. */
  createGraphicsPipelineAsync<const S extends Shaders>(
    options: GraphicsPipelineOptions<S>,
  ): Promise<GraphicsPipeline<TypesOf<S>>> {
    return inBackground((builder) =>
      new GraphicsPipeline(this, checked("createGraphicsPipelineAsync", GRAPHICS_PIPELINE_OPTIONS, options), builder)
    );
  }

  /** Creates a render pass. */
  createRenderPass<Name extends string>(options: RenderPassOptions<Name>): RenderPass<Name> {
    return new RenderPass(this, checked("createRenderPass", RENDER_PASS_OPTIONS, options));
  }

  /** Creates a ray tracing pipeline. */
  createRayTracingPipeline<const S extends Shaders>(
    options: RayTracingPipelineOptions<S>,
  ): RayTracingPipeline<TypesOf<S>> {
    return new RayTracingPipeline(this, checked("createRayTracingPipeline", RAY_TRACING_PIPELINE_OPTIONS, options));
  }

  /** Creates a ray tracing pipeline, which the driver compiles on another thread. Every error comes as a rejection. */
  createRayTracingPipelineAsync<const S extends Shaders>(
    options: RayTracingPipelineOptions<S>,
  ): Promise<RayTracingPipeline<TypesOf<S>>> {
    return inBackground((builder) =>
      new RayTracingPipeline(
        this,
        checked("createRayTracingPipelineAsync", RAY_TRACING_PIPELINE_OPTIONS, options),
        builder,
      )
    );
  }

  /** Creates the table in which `cmd.traceRays()` finds a pipeline's shaders. */
  createShaderBindingTable(options: ShaderBindingTableOptions): ShaderBindingTable {
    return new ShaderBindingTable(this, checked("createShaderBindingTable", BINDING_TABLE_OPTIONS, options));
  }

  /** Creates a bottom-level acceleration structure, for `cmd.buildBlas()` to fill. */
  createBlas(options: BlasOptions): Blas {
    return new Blas(this, checked("createBlas", BLAS_OPTIONS, options));
  }

  /** Creates a top-level acceleration structure, for `cmd.buildTlas()` to fill. */
  createTlas(options: TlasOptions): Tlas {
    return new Tlas(this, checked("createTlas", TLAS_OPTIONS, options));
  }

  /** Copies structures whose builds have been submitted into as little memory as they need. The originals stay. */
  compactBlases(blases: readonly Blas[]): Promise<Blas[]> {
    return compactBlases(this, this.queues.graphics, blases);
  }

  /** Creates a query pool. */
  createQueryPool(options: QueryPoolOptions): QueryPool {
    return new QueryPool(this, checked("createQueryPool", QUERY_POOL_OPTIONS, options));
  }

  /** Creates a timeline semaphore. */
  createTimeline(options: TimelineOptions = {}): Timeline {
    return new Timeline(this, checked("createTimeline", TIMELINE_OPTIONS, options));
  }

  /** Records draws once, for `cmd.executeBundles()` to run in any number of passes. */
  createBundle(options: BundleOptions, record: (cmd: CommandBuffer) => void): Bundle {
    checked("createBundle", BUNDLE_OPTIONS, options);
    checkArgument("The second argument of createBundle()", callback, record);
    return new Bundle(laneOf(this.queues.graphics), options, (recording) => {
      const cmd = commandBufferOn(recording);
      checkSynchronous(cmd, record(cmd));
      recordingOf(cmd, "createBundle");
    });
  }

  /** Submits to the graphics queue what a function records, or a command buffer that it began. */
  submit(work: CommandBuffer | ((cmd: CommandBuffer) => void), options?: SubmitOptions): Token {
    return this.queues.graphics.submit(work, options);
  }

  /** Resolves when all that has been submitted to any queue is done. */
  async idle(): Promise<void> {
    for (const token of this.#distinctQueues().map((queue) => queue.submitted)) await token;
    watchOf(this).poll();
  }

  /**
   * Has a function hear of each `cmd.scope()` once the GPU has finished it, outer ones first, until the result is
   * disposed. That is found out at later submits, and by {@linkcode idle}. The function must not submit.
   */
  onScope(listener: (scope: Scope) => void): Disposable {
    checkArgument("The argument of onScope()", callback, listener);
    const { listeners } = watchOf(this), own = (scope: Scope) => listener(scope);
    listeners.add(own);
    return { [Symbol.dispose]: () => void listeners.delete(own) };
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
    this.#keepAtUnload();
    this.lifetimes.abandonRecordings();
    secureStandingRead(this);
    const late = this.settle();
    this.#carrier.close();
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
      const late = laneOf(queue).settle();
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

  #createQueues(roles: QueueRoles, validator: bigint | undefined): Queues {
    const policy = { barriers: this.barriers, validator, rawBarriers: new RawBarriers(this) };
    const byPlace = new Map<string, Queue>();
    const entries = (["graphics", "compute", "transfer", "present"] as const).flatMap((role) => {
      const choice = roles[role];
      if (!choice) return [];
      const place = `${choice.family} ${choice.index}`;
      if (!byPlace.has(place)) byPlace.set(place, queueOn(new Lane(this, role, choice, policy)));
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
