/** The command buffer: draws and dispatches, on top of all the other commands. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { type Buffer, bufferOf, type BufferRange, lengthOf, startOf } from "../buffer.ts";
import { checkCounts, checkWhole, isCount } from "../checks.ts";
import { write64 } from "../fixed_struct.ts";
import { BufferUsage, IndexType, VertexInputRate } from "../generated/constants.ts";
import { checked, fieldsOf, later, number, object } from "../options.ts";
import type { GraphicsPipeline } from "../pipelines/graphics.ts";
import type { Pipeline } from "../pipelines/pipeline.ts";
import type { ShaderTypes } from "../shader.ts";
import { RenderPassCommands } from "./render_passes.ts";

/** Options of an indirect draw. */
export interface IndirectOptions {
  /** The number of commands, or with `countBuffer`, the most that there may be. Default: 1. */
  count?: number;
  /** From one command to the next. Default: tightly packed. */
  stride?: number;
  /** Where the GPU finds the number of commands. */
  countBuffer?: Buffer | BufferRange;
}

const INDIRECT_OPTIONS = fieldsOf<IndirectOptions>({ count: later, stride: number, countBuffer: object });
const [VERTEX_BUFFER, VERTEX_OFFSET] = [arena.reserve(8), arena.reserve(8)];
let vertexAddresses: [bigint, bigint] | undefined;
/** The highest count that stays a small integer in every build of V8. Larger ones take the slow path. */
const UNLIMITED = 2 ** 30 - 1;

/**
 * Commands for a queue, recorded once and submitted once. A mistake that would crash the driver throws a `UsageError`
 * and records nothing.
 */
export class CommandBuffer<Types extends ShaderTypes = ShaderTypes> extends RenderPassCommands<Types> {
  /** A bit for each vertex buffer that is bound. */
  #vertexBuffers = 0;
  /** How many of each the bound buffers hold. */
  #vertices = 0;
  #instances = 0;
  #indices = -1;

  /**
   * Binds a pipeline. What it returns is this command buffer, typed for that pipeline, so that a wrong field in its
   * `pushConstants()` fails `deno check`.
   */
  bindPipeline<Bound extends ShaderTypes>(pipeline: Pipeline<Bound>): CommandBuffer<Bound> {
    this.bind(pipeline);
    return this as unknown as CommandBuffer<Bound>;
  }

  /** Binds one of the pipeline's `vertexBuffers`, by its place in that list. */
  bindVertexBuffer(binding: number, vertices: Buffer | BufferRange): void {
    this.checkOpen("bindVertexBuffer");
    checkWhole(
      "The binding of a vertex buffer",
      binding,
      0,
      Math.min(this.device.limits.maxVertexInputBindings, 30) - 1,
    );
    write64(VERTEX_BUFFER, bufferOf(vertices).handleFor(this.device, BufferUsage.VERTEX_BUFFER));
    this.pool.vertexBytes[binding] = lengthOf(vertices);
    arena.writeSize(VERTEX_OFFSET, startOf(vertices));
    vertexAddresses ??= [arena.addressOf(VERTEX_BUFFER), arena.addressOf(VERTEX_OFFSET)];
    this.native.cmdBindVertexBuffers(this.raw, binding, 1, vertexAddresses[0], vertexAddresses[1]);
    this.#vertexBuffers |= 1 << binding;
    this.isDrawable = false;
  }

  /** Binds the indices for {@linkcode drawIndexed}. */
  bindIndexBuffer(indices: Buffer | BufferRange, type: IndexType): void {
    this.checkOpen("bindIndexBuffer");
    const buffer = bufferOf(indices), offset = startOf(indices);
    const size = type === IndexType.UINT32 ? 4 : type === IndexType.UINT16 ? 2 : type === IndexType.UINT8 ? 1 : 0;
    if (size === 0 || offset % size !== 0) {
      throw new UsageError(
        `The indices in ${buffer.label} need an IndexType, and an offset that is a multiple of its size.`,
      );
    }
    if (size === 1) this.device.need("IndexType.UINT8", "indexTypeUint8");
    const count = Math.floor(lengthOf(indices) / size);
    const handle = buffer.handleFor(this.device, BufferUsage.INDEX_BUFFER);
    this.native.cmdBindIndexBuffer(this.raw, handle, offset === 0 ? 0n : BigInt(offset), type);
    this.#indices = count;
  }

  /** Draws vertices. */
  draw(vertexCount: number, instanceCount: number = 1, firstVertex: number = 0, firstInstance: number = 0): void {
    if (
      !(this.isDrawable && isCount(vertexCount) && isCount(instanceCount) && isCount(firstVertex) &&
        isCount(firstInstance) &&
        firstVertex + vertexCount <= this.#vertices && firstInstance + instanceCount <= this.#instances)
    ) this.#checkDraw(vertexCount, instanceCount, firstVertex, firstInstance);
    this.native.cmdDraw(this.raw, vertexCount, instanceCount, firstVertex, firstInstance);
  }

  /** Draws vertices by their indices. */
  drawIndexed(
    indexCount: number,
    instanceCount: number = 1,
    firstIndex: number = 0,
    vertexOffset: number = 0,
    firstInstance: number = 0,
  ): void {
    if (
      !(this.isDrawable && isCount(indexCount) && isCount(instanceCount) && isCount(firstIndex) &&
        isCount(firstInstance) &&
        (vertexOffset | 0) === vertexOffset && firstIndex + indexCount <= this.#indices &&
        firstInstance + instanceCount <= this.#instances)
    ) this.#checkIndexed(indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
    this.native.cmdDrawIndexed(this.raw, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
  }

  /** Draws by `VkDrawIndirectCommand`s in a buffer that is ready for `Use.INDIRECT_BUFFER`. */
  drawIndirect(commands: Buffer | BufferRange, options: IndirectOptions = {}): void {
    this.#prepareDraw("drawIndirect");
    this.#drawIndirect("cmdDrawIndirect", 16, commands, options);
  }

  /** Draws by `VkDrawIndexedIndirectCommand`s in a buffer that is ready for `Use.INDIRECT_BUFFER`. */
  drawIndexedIndirect(commands: Buffer | BufferRange, options: IndirectOptions = {}): void {
    this.#prepareDraw("drawIndexedIndirect");
    this.#checkIndices("drawIndexedIndirect", 0);
    this.#drawIndirect("cmdDrawIndexedIndirect", 20, commands, options);
  }

  /** Runs workgroups of the compute pipeline. */
  dispatch(x: number, y: number = 1, z: number = 1): void {
    this.#prepareDispatch("dispatch");
    const limits = this.device.limits.maxComputeWorkGroupCount;
    checkWhole("The number of workgroups in x", x, 0, limits[0]);
    checkWhole("The number of workgroups in y", y, 0, limits[1]);
    checkWhole("The number of workgroups in z", z, 0, limits[2]);
    this.native.cmdDispatch(this.raw, x, y, z);
  }

  /** Runs workgroups by a `VkDispatchIndirectCommand` in a buffer that is ready for `Use.INDIRECT_BUFFER`. */
  dispatchIndirect(command: Buffer | BufferRange): void {
    this.#prepareDispatch("dispatchIndirect");
    this.device.vk.cmdDispatchIndirect(this.raw, this.#indirect(command, 12), startOf(command));
  }

  #prepareDispatch(command: string): void {
    this.checkOutside(command);
    if (this.compute !== undefined || !this.isShared) this.checkBound(command, "compute", this.compute);
  }

  /** Checks all that stays the same from one draw to the next. */
  #prepareDraw(command: string): void {
    if (this.isDrawable) return;
    this.checkOpen(command);
    const pipeline = this.graphics as GraphicsPipeline | undefined;
    this.#vertices = this.#instances = UNLIMITED;
    if (pipeline === undefined) return this.isShared ? undefined : this.checkBound(command, "graphics", pipeline);
    if (pipeline.isMesh) throw new UsageError(`${command}() needs a vertex shader, and ${pipeline.label} has none.`);
    this.checkTarget(command, pipeline);
    this.checkBound(command, "graphics", pipeline);
    for (let binding = 0; binding < pipeline.vertexBindings.length && !this.isShared; binding++) {
      const { stride, extent, inputRate } = pipeline.vertexBindings[binding];
      if ((this.#vertexBuffers & 1 << binding) === 0) {
        throw new UsageError(
          `${command}() needs vertex buffer ${binding} of ${pipeline.label}. Call bindVertexBuffer() first.`,
        );
      }
      const spare = this.pool.vertexBytes[binding] - extent;
      const count = spare < 0 ? 0 : stride === 0 ? UNLIMITED : Math.floor(spare / stride) + 1;
      if (inputRate === VertexInputRate.VERTEX) this.#vertices = Math.min(this.#vertices, count);
      else this.#instances = Math.min(this.#instances, count);
    }
    this.isDrawable = true;
  }

  #checkDraw(vertexCount: number, instanceCount: number, firstVertex: number, firstInstance: number): void {
    this.#prepareDraw("draw");
    if (!(isCount(vertexCount) && isCount(instanceCount) && isCount(firstVertex) && isCount(firstInstance))) {
      checkCounts("draw", { vertexCount, instanceCount, firstVertex, firstInstance });
    }
    this.#checkReach("draw", "vertices", firstVertex + vertexCount, this.#vertices);
    this.#checkReach("draw", "instances", firstInstance + instanceCount, this.#instances);
  }

  #checkIndexed(
    indexCount: number,
    instanceCount: number,
    firstIndex: number,
    vertexOffset: number,
    firstInstance: number,
  ): void {
    this.#prepareDraw("drawIndexed");
    if (!(isCount(indexCount) && isCount(instanceCount) && isCount(firstIndex) && isCount(firstInstance))) {
      checkCounts("drawIndexed", { indexCount, instanceCount, firstIndex, firstInstance });
    }
    checkWhole("vertexOffset of drawIndexed()", vertexOffset, -0x80000000, 0x7fffffff);
    this.#checkIndices("drawIndexed", firstIndex + indexCount);
    this.#checkReach("drawIndexed", "instances", firstInstance + instanceCount, this.#instances);
  }

  #checkIndices(command: string, end: number): void {
    if (this.isShared) return;
    if (this.#indices < 0) throw new UsageError(`${command}() was called on ${this.label} before bindIndexBuffer().`);
    this.#checkReach(command, "indices", end, this.#indices);
  }

  #checkReach(command: string, what: string, end: number, held: number): void {
    if (end <= held || held === UNLIMITED) return;
    throw new UsageError(`${command}() on ${this.label} reads ${end} ${what}, but what is bound holds ${held}.`);
  }

  #drawIndirect(
    command: "cmdDrawIndirect" | "cmdDrawIndexedIndirect",
    size: number,
    commands: Buffer | BufferRange,
    options: IndirectOptions,
  ): void {
    const { count = 1, stride = size, countBuffer } = checked("drawIndirect", INDIRECT_OPTIONS, options);
    const { device } = this;
    checkWhole("The count of an indirect draw", count, 0, 0xffffffff);
    checkWhole("The stride of an indirect draw, in words of 4 bytes,", stride / 4, size / 4, 0x3fffffff);
    if (count > 1) {
      device.need("Drawing several commands at once", countBuffer ? "drawIndirectCount" : "multiDrawIndirect");
    }
    const buffer = this.#indirect(commands, count && (count - 1) * stride + size), offset = startOf(commands);
    if (!countBuffer) return device.vk[command](this.raw, buffer, offset, count, stride);
    device.need("A countBuffer", "drawIndirectCount");
    device.vk[`${command}Count`](
      this.raw,
      buffer,
      offset,
      this.#indirect(countBuffer, 4),
      startOf(countBuffer),
      count,
      stride,
    );
  }

  #indirect(range: Buffer | BufferRange, size: number): bigint {
    const buffer = bufferOf(range);
    if (size > lengthOf(range) || startOf(range) % 4 !== 0) {
      throw new UsageError(`Cannot read ${size} bytes of commands at offset ${startOf(range)} of ${buffer.label}.`);
    }
    return buffer.handleFor(this.device, BufferUsage.INDIRECT_BUFFER);
  }
}
