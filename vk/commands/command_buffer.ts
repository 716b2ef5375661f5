/** The command buffer. Each method calls a plain function of its family's file, over the state of the recording. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkBytes, checkWhole } from "../checks.ts";
import type { DescriptorSet } from "../descriptors/set.ts";
import type { Device } from "../device.ts";
import { labelOf } from "../device_object.ts";
import {
  type CompareOp,
  type CullMode,
  type FrontFace,
  type IndexType,
  PipelineStage2,
  type PrimitiveTopology,
  type QueryControl,
  type StencilFace,
} from "../generated/constants.ts";
import type { DependencyInfo } from "../generated/types.ts";
import type { Pipeline } from "../pipelines/pipeline.ts";
import type { ShaderBindingTable } from "../ray_tracing/binding_table.ts";
import type { Blas } from "../ray_tracing/blas.ts";
import type { BlasInstance, InstanceBuffer } from "../ray_tracing/instances.ts";
import type { Tlas } from "../ray_tracing/tlas.ts";
import type { ClearValue } from "../render_passes/attachments.ts";
import type { RenderPass } from "../render_passes/render_pass.ts";
import type { Buffer, BufferRange, Bytes } from "../resources/buffer.ts";
import type { Image, ImageView } from "../resources/image.ts";
import type { ImageRegion } from "../resources/image_region.ts";
import type { QueryPool } from "../resources/query_pool.ts";
import type { ShaderTypes } from "../shader_data/shader.ts";
import type { Use } from "../tracking/uses.ts";
import * as barriers from "./barriers.ts";
import type { BarrierOptions } from "./barriers.ts";
import * as bindings from "./bindings.ts";
import * as bufferCopies from "./buffer_copies.ts";
import { type Bundle, executeBundles } from "./bundles.ts";
import * as dispatches from "./dispatches.ts";
import * as draws from "./draws.ts";
import type { IndirectOptions, VertexBufferOptions } from "./draws.ts";
import * as rendering from "./dynamic_rendering.ts";
import type { RenderingOptions } from "./dynamic_rendering.ts";
import * as dynamicState from "./dynamic_state.ts";
import type { StencilOps } from "./dynamic_state.ts";
import {
  blitImage,
  type BlitOptions,
  clearImage,
  copyBufferToImage,
  copyImage,
  copyImageToBuffer,
  generateMipmaps,
  type ImageCopyOptions,
} from "./image_copies.ts";
import { shareHandle } from "./passes.ts";
import * as constants from "./push_constants.ts";
import type { PushConstantValues } from "./push_constants.ts";
import * as descriptors from "./push_descriptors.ts";
import type { PushedDescriptors } from "./push_descriptors.ts";
import { beginLabel, beginQuery, beginScope, endLabel, endQuery, resetQueries, writeTimestamp } from "./queries.ts";
import { buildBlases, buildTlas, traceRays } from "./ray_tracing.ts";
import type { Job, QueueTraits, Recording } from "./recording.ts";
import { beginRenderPass, type BeginRenderPassOptions, endRenderPass, nextSubpass } from "./render_passes.ts";
import type { Scope } from "./scopes.ts";
import type { TransientRange } from "./transient_memory.ts";

const { acquire, assume, barrier, memoryBarrier, pipelineBarrier, release } = barriers;
const { bindDescriptorSet, bindPipeline } = bindings, { pushConstants } = constants, { pushDescriptors } = descriptors;
const { copyBuffer, fillBuffer, updateBuffer } = bufferCopies,
  { dispatch, dispatchIndirect, dispatchThreads } = dispatches;
const { bindIndexBuffer, bindVertexBuffer, draw, drawIndexed, drawIndirect, drawMeshTasks } = draws;
const { beginRendering, endRendering } = rendering;
const { plain: PLAIN, indexed: INDEXED, mesh: MESH } = draws.INDIRECT;
const { setBlendConstants, setDepthBias, setDepthBounds, setScissor, setSimple } = dynamicState;
const { setStencilOp, setStencilValue, setViewport } = dynamicState;

/** The state of a command buffer that is open. Throws if it is finished, as if for a call of `command`. */
export let recordingOf: (cmd: CommandBuffer, command?: string) => Recording;
/** The same for one that is to be submitted, which may be finished if it is reusable. */
export let recordingToSubmit: (cmd: CommandBuffer) => Recording;
/** Whether it is open, and the token of its first submit. */
export let jobOf: (cmd: CommandBuffer) => Job;
/** The command buffer for a recording that has just been opened. */
export let commandBufferOn: (recording: Recording) => CommandBuffer;

/**
 * Commands for a queue. They need no barriers between them, unless it was begun with `barriers: "manual"`. A mistake
 * that would crash the driver throws a `UsageError`, and its command is not recorded.
 */
export class CommandBuffer<Types extends ShaderTypes = ShaderTypes> implements Disposable {
  /** The device that it belongs to. */
  readonly device: Device;
  /** Its debug name, or `""`. */
  readonly name: string;

  /** That serves other command buffers once this one is finished, so it counts only while it has this serial. */
  readonly #recording: Recording;
  readonly #serial: number;
  readonly #job: Job;

  static {
    recordingOf = (cmd, command = "submit") => cmd.#open(command);
    recordingToSubmit = (cmd) =>
      cmd.#recording.keepsakes?.serial === cmd.#serial ? cmd.#recording : cmd.#open("submit");
    jobOf = (cmd) => cmd.#job;
    commandBufferOn = (recording) => new CommandBuffer(recording);
  }

  private constructor(recording: Recording) {
    this.device = recording.device;
    this.name = recording.name;
    this.#recording = recording;
    this.#serial = recording.serial;
    this.#job = recording.job!;
  }

  /** Its kind and name, as messages give them. */
  get label(): string {
    return labelOf(this.#recording.isBundle ? "Bundle" : "Command buffer", this.name);
  }

  /**
   * The `VkCommandBuffer`, for raw commands, which are the program's to order. Taking it turns off the checks that
   * descriptors, buffers and dynamic state have been given.
   */
  get handle(): Handle<"CommandBuffer"> {
    return shareHandle(this.#open("handle"));
  }

  /** Memory that lasts until this command buffer has run: a copy of some bytes, or a number of them to fill in. */
  transient(contents: Bytes | number): TransientRange {
    const { pool } = this.#open("transient");
    if (typeof contents !== "number") checkBytes("The argument of transient()", contents);
    checkWhole("The size for transient()", typeof contents === "number" ? contents : contents.byteLength, 1, 2 ** 30);
    return pool.transient.range(contents);
  }

  // Pipelines and their data

  /**
   * Binds a pipeline. What it returns is this command buffer, typed for that pipeline, so that a wrong field in its
   * `pushConstants()` fails `deno check`.
   */
  bindPipeline<Bound extends ShaderTypes>(pipeline: Pipeline<Bound>): CommandBuffer<Bound> {
    bindPipeline(this.#open("bindPipeline"), pipeline);
    return this as unknown as CommandBuffer<Bound>;
  }

  /**
   * Sets push constants by name, packed by the shader's own layout, or as bytes from `offset` on. Where stages declare
   * different blocks, give all the fields of one or more of them.
   */
  pushConstants(values: PushConstantValues<Types>, offset: number = 0): void {
    pushConstants(this.#open("pushConstants"), values, offset);
  }

  /**
   * Gives all the bindings of one set their values. For the pipeline's `pushSet`, which is the default, they go straight
   * into the command buffer; any other set, and any device without push descriptors, gets a set that lasts one submit.
   */
  pushDescriptors(descriptors: PushedDescriptors<Types>, set?: number): void {
    pushDescriptors(this.#open("pushDescriptors"), descriptors, set);
  }

  /** Binds a set at a number, with an offset for each of its dynamic buffers. */
  bindDescriptorSet(number: number, set: DescriptorSet, dynamicOffsets?: readonly number[]): void {
    bindDescriptorSet(this.#open("bindDescriptorSet"), number, set, dynamicOffsets);
  }

  // Computing

  /** Runs workgroups of the compute pipeline. */
  dispatch(x: number, y: number = 1, z: number = 1): void {
    dispatch(this.#open("dispatch"), x, y, z);
  }

  /** Runs at least so many threads of the compute pipeline, rounded up to whole workgroups. */
  dispatchThreads(x: number, y: number = 1, z: number = 1): void {
    dispatchThreads(this.#open("dispatchThreads"), x, y, z);
  }

  /** Runs workgroups by a `VkDispatchIndirectCommand` in a buffer. */
  dispatchIndirect(command: Buffer | BufferRange): void {
    dispatchIndirect(this.#open("dispatchIndirect"), command);
  }

  // Passes

  /** Starts rendering. Its attachments get their barriers in either mode. */
  beginRendering(options: RenderingOptions): void {
    beginRendering(this.#open("beginRendering"), options);
  }

  /** Ends rendering that `beginRendering()` began. */
  endRendering(): void {
    endRendering(this.#open("endRendering"));
  }

  /** Starts the first subpass. The attachments get their barriers in either mode. */
  beginRenderPass<Name extends string>(pass: RenderPass<Name>, options: BeginRenderPassOptions<NoInfer<Name>>): void {
    beginRenderPass(this.#open("beginRenderPass"), pass, options);
  }

  /** Goes on to the next subpass, which needs a pipeline of its own. */
  nextSubpass(): void {
    nextSubpass(this.#open("nextSubpass"));
  }

  /** Ends the last subpass. */
  endRenderPass(): void {
    endRenderPass(this.#open("endRenderPass"));
  }

  // Drawing

  /** Binds one of the pipeline's `vertexBuffers`, by its place in that list. */
  bindVertexBuffer(binding: number, vertices: Buffer | BufferRange, options?: VertexBufferOptions): void {
    bindVertexBuffer(this.#open("bindVertexBuffer"), binding, vertices, options);
  }

  /** Binds the indices for {@linkcode drawIndexed}. */
  bindIndexBuffer(indices: Buffer | BufferRange, type: IndexType): void {
    if (arguments.length > 2) refuseSurplus("bindIndexBuffer", arguments[2]);
    bindIndexBuffer(this.#open("bindIndexBuffer"), indices, type);
  }

  /** Draws vertices. */
  draw(vertexCount: number, instanceCount: number = 1, firstVertex: number = 0, firstInstance: number = 0): void {
    draw(this.#open("draw"), vertexCount, instanceCount, firstVertex, firstInstance);
  }

  /** Draws vertices by their indices. */
  drawIndexed(
    indexCount: number,
    instanceCount: number = 1,
    firstIndex: number = 0,
    vertexOffset: number = 0,
    firstInstance: number = 0,
  ): void {
    drawIndexed(this.#open("drawIndexed"), indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
  }

  /** Draws by `VkDrawIndirectCommand`s in a buffer. */
  drawIndirect(commands: Buffer | BufferRange, options?: IndirectOptions): void {
    drawIndirect(this.#open("drawIndirect"), PLAIN, commands, options);
  }

  /** Draws by `VkDrawIndexedIndirectCommand`s in a buffer. */
  drawIndexedIndirect(commands: Buffer | BufferRange, options?: IndirectOptions): void {
    drawIndirect(this.#open("drawIndexedIndirect"), INDEXED, commands, options);
  }

  /** Runs workgroups of the pipeline's task shader, or if it has none, of its mesh shader. */
  drawMeshTasks(x: number, y: number = 1, z: number = 1): void {
    drawMeshTasks(this.#open("drawMeshTasks"), x, y, z);
  }

  /** Does that by `VkDrawMeshTasksIndirectCommandEXT`s in a buffer, which are three numbers each. */
  drawMeshTasksIndirect(commands: Buffer | BufferRange, options?: IndirectOptions): void {
    drawIndirect(this.#open("drawMeshTasksIndirect"), MESH, commands, options);
  }

  /** Runs the draws of a bundle, or of a list of them, in the pass. Afterwards nothing is bound or set. */
  executeBundles(bundles: Bundle | readonly Bundle[]): void {
    executeBundles(this.#open("executeBundles"), bundles);
  }

  // Dynamic state. All but the first two are for a pipeline that lists the state in its `dynamicStates`.

  /** Sets the pixels that clip space maps to. A negative height turns y upward. */
  setViewport(x: number, y: number, width: number, height: number, minDepth: number = 0, maxDepth: number = 1): void {
    setViewport(this.#open("setViewport"), x, y, width, height, minDepth, maxDepth);
  }

  /** Sets the pixels that draws may touch. */
  setScissor(x: number, y: number, width: number, height: number): void {
    setScissor(this.#open("setScissor"), x, y, width, height);
  }

  /** Sets which faces are not drawn. */
  setCullMode(mode: CullMode): void {
    setSimple(this.#open("setCullMode"), "CullMode", mode);
  }

  /** Sets which winding is the front. */
  setFrontFace(face: FrontFace): void {
    setSimple(this.#open("setFrontFace"), "FrontFace", face);
  }

  /** Sets what vertices make: points, lines, triangles or patches as the pipeline has it, but in a list, strip or fan. */
  setPrimitiveTopology(topology: PrimitiveTopology): void {
    setSimple(this.#open("setPrimitiveTopology"), "PrimitiveTopology", topology);
  }

  /** Sets whether the highest index starts a new strip. */
  setPrimitiveRestartEnable(enable: boolean): void {
    setSimple(this.#open("setPrimitiveRestartEnable"), "PrimitiveRestartEnable", enable);
  }

  /** Sets whether primitives are dropped before they make any fragment. */
  setRasterizerDiscardEnable(enable: boolean): void {
    setSimple(this.#open("setRasterizerDiscardEnable"), "RasterizerDiscardEnable", enable);
  }

  /** Sets the width of lines in pixels. */
  setLineWidth(width: number): void {
    setSimple(this.#open("setLineWidth"), "LineWidth", width);
  }

  /** Sets the red, green, blue and alpha that the `CONSTANT` blend factors stand for. */
  setBlendConstants(color: ArrayLike<number>): void {
    setBlendConstants(this.#open("setBlendConstants"), color);
  }

  /** Sets whether depth is tested. */
  setDepthTestEnable(enable: boolean): void {
    setSimple(this.#open("setDepthTestEnable"), "DepthTestEnable", enable);
  }

  /** Sets whether fragments that pass the depth test write their depth. */
  setDepthWriteEnable(enable: boolean): void {
    setSimple(this.#open("setDepthWriteEnable"), "DepthWriteEnable", enable);
  }

  /** Sets how a fragment's depth is held against what is there. */
  setDepthCompareOp(op: CompareOp): void {
    setSimple(this.#open("setDepthCompareOp"), "DepthCompareOp", op);
  }

  /** Sets whether depth is biased. */
  setDepthBiasEnable(enable: boolean): void {
    setSimple(this.#open("setDepthBiasEnable"), "DepthBiasEnable", enable);
  }

  /** Sets that bias: a constant part, the most that it may come to or 0 for no limit, and a part by the slope. */
  setDepthBias(constantFactor: number, clamp: number = 0, slopeFactor: number = 0): void {
    setDepthBias(this.#open("setDepthBias"), constantFactor, clamp, slopeFactor);
  }

  /** Sets whether fragments are dropped where the depth that is there lies outside the bounds. */
  setDepthBoundsTestEnable(enable: boolean): void {
    setSimple(this.#open("setDepthBoundsTestEnable"), "DepthBoundsTestEnable", enable);
  }

  /** Sets those bounds. */
  setDepthBounds(min: number, max: number): void {
    setDepthBounds(this.#open("setDepthBounds"), min, max);
  }

  /** Sets whether stencil is tested. */
  setStencilTestEnable(enable: boolean): void {
    setSimple(this.#open("setStencilTestEnable"), "StencilTestEnable", enable);
  }

  /** Sets what the stencil test does for some faces. */
  setStencilOp(faces: StencilFace, ops: StencilOps): void {
    setStencilOp(this.#open("setStencilOp"), faces, ops);
  }

  /** Sets the bits that the stencil test compares. */
  setStencilCompareMask(faces: StencilFace, mask: number): void {
    setStencilValue(this.#open("setStencilCompareMask"), "StencilCompareMask", faces, mask);
  }

  /** Sets the bits that the stencil test writes. */
  setStencilWriteMask(faces: StencilFace, mask: number): void {
    setStencilValue(this.#open("setStencilWriteMask"), "StencilWriteMask", faces, mask);
  }

  /** Sets the value that the stencil test compares with. */
  setStencilReference(faces: StencilFace, reference: number): void {
    setStencilValue(this.#open("setStencilReference"), "StencilReference", faces, reference);
  }

  // Copying and clearing

  /** Copies all of `source` to the start of `destination`. */
  copyBuffer(source: Buffer | BufferRange, destination: Buffer | BufferRange): void {
    if (arguments.length > 2) refuseSurplus("copyBuffer", arguments[2]);
    copyBuffer(this.#open("copyBuffer"), source, destination);
  }

  /** Fills with a 32-bit word. The offset and the size must be multiples of 4. */
  fillBuffer(destination: Buffer | BufferRange, word: number = 0): void {
    fillBuffer(this.#open("fillBuffer"), destination, word);
  }

  /** Writes any number of bytes at this point of the command buffer. The offset and the size must be multiples of 4. */
  updateBuffer(destination: Buffer | BufferRange, data: Bytes): void {
    updateBuffer(this.#open("updateBuffer"), destination, data);
  }

  /** Copies tightly packed texels into an image. */
  copyBufferToImage(source: Buffer | BufferRange, image: Image, region: ImageRegion = {}): void {
    copyBufferToImage(this.#open("copyBufferToImage"), source, image, region);
  }

  /** Copies texels out of an image, tightly packed. */
  copyImageToBuffer(image: Image, destination: Buffer | BufferRange, region: ImageRegion = {}): void {
    copyImageToBuffer(this.#open("copyImageToBuffer"), image, destination, region);
  }

  /** Copies texels unchanged, between formats of one texel size. */
  copyImage(source: Image, destination: Image, options: ImageCopyOptions = {}): void {
    copyImage(this.#open("copyImage"), source, destination, options);
  }

  /** Copies with scaling and a change of format. */
  blitImage(source: Image, destination: Image, options: BlitOptions = {}): void {
    blitImage(this.#open("blitImage"), source, destination, options);
  }

  /** Fills each mip level from the one above it. It records its barriers in either mode, and leaves `Use.TRANSFER_SRC`. */
  generateMipmaps(image: Image): void {
    generateMipmaps(this.#open("generateMipmaps"), image);
  }

  /** Fills every level and layer with a colour; or with a depth, or a depth and a stencil value. */
  clearImage(image: Image, value: ClearValue): void {
    clearImage(this.#open("clearImage"), image, value);
  }

  // Ray tracing

  /** Builds a BLAS from what its buffers hold. The GPU may build those of a list side by side. */
  buildBlas(blases: Blas | readonly Blas[]): void {
    buildBlases(this.#open("buildBlas"), "buildBlas", [blases].flat(), false);
  }

  /** Fits a BLAS to vertices or boxes that have moved. Its indices must not have changed. */
  updateBlas(blases: Blas | readonly Blas[]): void {
    buildBlases(this.#open("updateBlas"), "updateBlas", [blases].flat(), true);
  }

  /** Builds a TLAS of instances whose BLASes have been built. */
  buildTlas(tlas: Tlas, instances: readonly BlasInstance[] | InstanceBuffer): void {
    buildTlas(this.#open("buildTlas"), "buildTlas", tlas, instances, false);
  }

  /** Fits a TLAS to instances that have changed. There must be as many as in its build. */
  updateTlas(tlas: Tlas, instances: readonly BlasInstance[] | InstanceBuffer): void {
    buildTlas(this.#open("updateTlas"), "updateTlas", tlas, instances, true);
  }

  /** Runs the table's ray generation shader once for each point of a grid. The table's pipeline must be bound. */
  traceRays(table: ShaderBindingTable, width: number, height: number = 1, depth: number = 1): void {
    traceRays(this.#open("traceRays"), table, width, height, depth);
  }

  // Barriers

  /**
   * Makes a buffer, an image, or the mip levels and layers of a view ready for a use: waits for all that was done with
   * them, and changes an image's layout. It is for raw commands, and for `barriers: "manual"`.
   */
  barrier(resource: Buffer | Image | ImageView, use: Use, options?: BarrierOptions): void {
    barrier(this.#open("barrier"), resource, use, options);
  }

  /** Orders one use after another for all memory at once, such as buffers that shaders reach by address. */
  memoryBarrier(from: Use, to: Use): void {
    memoryBarrier(this.#open("memoryBarrier"), from, to);
  }

  /** A `synchronization2` barrier in full. With manual barriers, follow a change of layout with {@linkcode assume}. */
  pipelineBarrier(dependency: DependencyInfo): void {
    pipelineBarrier(this.#open("pipelineBarrier"), dependency);
  }

  /** Records nothing, but notes that other means, such as raw commands, have brought a resource into a use. */
  assume(resource: Buffer | Image | ImageView, use: Use): void {
    assume(this.#open("assume"), resource, use);
  }

  /**
   * Gives a resource up to another queue, for a use there. That queue's submit must wait for this one, and call
   * {@linkcode acquire}. Where the two queues are of one family, this records nothing.
   */
  release(resource: Buffer | Image, to: QueueTraits, use: Use): void {
    release(this.#open("release"), resource, to, use);
  }

  /** Takes over a resource that was released to this queue, and makes it ready for the use named then. */
  acquire(resource: Buffer | Image): void {
    acquire(this.#open("acquire"), resource);
  }

  // Measuring

  /**
   * Starts a stretch of commands that debuggers show under a name, and whose time on the GPU is measured. Declare it with
   * `using`, so that it ends with its block.
   */
  scope(name: string): Scope {
    return beginScope(this.#open("scope"), name);
  }

  /** Makes queries ready to be measured. That is needed before each use. */
  resetQueries(pool: QueryPool, first: number = 0, count: number = pool?.count - first): void {
    resetQueries(this.#open("resetQueries"), pool, first, count);
  }

  /** Notes the time at which all earlier commands have got past `stage`. */
  writeTimestamp(pool: QueryPool, query: number, stage: PipelineStage2 = PipelineStage2.ALL_COMMANDS): void {
    writeTimestamp(this.#open("writeTimestamp"), pool, query, stage);
  }

  /** Starts counting samples or statistics. Without `QueryControl.PRECISE`, samples need only be told from none. */
  beginQuery(pool: QueryPool, query: number, flags: QueryControl = 0): void {
    beginQuery(this.#open("beginQuery"), pool, query, flags);
  }

  /** Stops counting. A query that began within rendering ends within it, and any other outside. */
  endQuery(pool: QueryPool, query: number): void {
    endQuery(this.#open("endQuery"), pool, query);
  }

  /** Starts a stretch of commands that debuggers and validation messages show under a name. */
  beginLabel(name: string, color?: readonly number[]): void {
    beginLabel(this.#open("beginLabel"), name, color);
  }

  /** Ends the latest label. */
  endLabel(): void {
    endLabel(this.#open("endLabel"));
  }

  /** Ends its use. If it has not been submitted, it counts as never recorded. */
  [Symbol.dispose](): void {
    const recording = this.#recording;
    if (recording.serial === this.#serial || !recording.isBundle && recording.keepsakes?.serial === this.#serial) {
      recording.drop();
    }
  }

  #open(command: string): Recording {
    const recording = this.#recording;
    return recording.serial === this.#serial ? recording : refuseFinished(this, command);
  }
}

function refuseFinished({ label }: CommandBuffer, command: string): never {
  const cure = command === "submit"
    ? "To submit one several times, begin it with `reusable: true`, and dispose it after the last."
    : "Record before it is submitted.";
  throw new UsageError(`${command}() was called on ${label}, which is finished. ${cure}`);
}

/** Throws if a function that records has returned a promise: what it recorded after an `await` would come too late. */
export function checkSynchronous(cmd: CommandBuffer, returned: unknown): void {
  if (!(returned instanceof Promise)) return;
  returned.catch(() => {}); // It will fail on the finished command buffer, and this error says why.
  throw new UsageError(`The function that records ${cmd.label} must not be async. Await what it needs beforehand.`);
}

/** WebGPU takes an offset or a size there, which must not be dropped without a word. */
function refuseSurplus(command: string, value: unknown): void {
  if (typeof value !== "number" || value === 0) return;
  throw new UsageError(`${command}() takes two arguments. For a part of a buffer, give { buffer, offset, size }.`);
}
