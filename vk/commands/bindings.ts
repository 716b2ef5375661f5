/** Binding pipelines, push constants and descriptors, and checking that a pipeline has all that it reads. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { checkInstance, describe, isCount } from "../checks.ts";
import { packPlainPush } from "../descriptors/plain_push.ts";
import { DescriptorSet, writeNewSet } from "../descriptors/set.ts";
import type { DescriptorSetLayout } from "../descriptors/set_layout.ts";
import { type Descriptors, packWrites, writes } from "../descriptors/writer.ts";
import { write64 } from "../fixed_struct.ts";
import { PipelineBindPoint, QueueFlags } from "../generated/constants.ts";
import { Pipeline } from "../pipelines/pipeline.ts";
import { PUSH, PUSH_CAPACITY } from "../pipelines/push_constants.ts";
import { Tlas } from "../ray_tracing/tlas.ts";
import type { ShaderTypes } from "../shader.ts";
import { CopyCommands } from "./copies.ts";

/** Push constants by name, or their bytes. */
export type PushConstantValues<Types extends ShaderTypes = ShaderTypes> =
  | Partial<Types["pushConstants"]>
  | ArrayBufferView;

/** Descriptors by name. For a buffer, its contents may be given instead, which are copied into transient memory. */
export type PushedDescriptors<Types extends ShaderTypes = ShaderTypes> =
  & { readonly [Name in keyof Types["blocks"]]?: Types["blocks"][Name] | Descriptors[string] }
  & Readonly<Record<string, object | undefined>>;

const SET = arena.reserve(8);
const pushAddresses: (bigint | undefined)[] = new Array(PUSH_CAPACITY / 4).fill(undefined);
const ALL_FILLED = -1;
let setAddress: bigint | undefined;
const { u8, u32, f32 } = arena;

/** Copies without making a view of the bytes, which would take longer than the push. */
function copyBytes(at: number, view: ArrayBufferView): void {
  if (view instanceof Float32Array) f32.set(view, at >> 2);
  else if (view instanceof Uint32Array || view instanceof Int32Array) u32.set(view, at >> 2);
  else u8.set(arena.bytesOf(view), at);
}

/** The commands that give shaders what they read. Each applies to the pipeline that was bound last. */
export class BindingCommands<Types extends ShaderTypes = ShaderTypes> extends CopyCommands {
  /** @ignore @internal */
  protected pipeline: Pipeline | undefined = undefined;
  /** @ignore @internal The pipeline of each bind point. */
  protected graphics: Pipeline | undefined = undefined;
  /** @ignore @internal */
  protected compute: Pipeline | undefined = undefined;
  /** @ignore @internal */
  protected rayTracing: Pipeline | undefined = undefined;
  /** @ignore @internal The scenes in each set of the ray tracing pipeline. */
  protected traced: Tlas[][] | undefined = undefined;
  /** @ignore @internal Whether all that a draw needs has been checked since the last change that could matter. */
  protected isDrawable = false;
  /** The pipeline that push constants were last given for. */
  #pushedTo: Pipeline | undefined = undefined;

  /**
   * Sets push constants by name, packed by the shader's own layout, or as bytes from `offset` on. Where stages declare
   * different blocks, give all the fields of one or more of them.
   */
  pushConstants(values: PushConstantValues<Types>, offset: number = 0): void {
    const pipeline = this.pipeline ?? this.#unbound("pushConstants");
    const { whole } = pipeline.pushConstants;
    // The usual cases come first, in so little code that they are inlined: one range, pushed as a whole.
    if (whole === undefined || offset !== 0) return this.#pushParts(pipeline, values, offset);
    if (!ArrayBuffer.isView(values)) {
      whole.pack(values);
      this.native.cmdPushConstants(
        this.raw,
        pipeline.layout,
        whole.stages,
        0,
        whole.end,
        pushAddresses[0] ??= arena.addressOf(PUSH),
      );
    } else if (values.byteLength === whole.end) {
      this.native.cmdPushConstantsFromView(this.raw, pipeline.layout, whole.stages, 0, whole.end, values);
    } else return this.#pushParts(pipeline, values, offset);
    if (this.#pushedTo !== pipeline) this.#pushedTo = pipeline;
  }

  /**
   * Gives all the bindings of one set their values. For the pipeline's `pushSet`, which is the default, they go straight
   * into the command buffer; any other set, and any device without push descriptors, gets a set that lasts one submit.
   */
  pushDescriptors(descriptors: PushedDescriptors<Types>, set?: number): void {
    const pipeline = this.pipeline ?? this.#unbound("pushDescriptors");
    const layout = pipeline.setLayouts[set ??= pipeline.pushSet];
    const address = layout?.isPlain && !pipeline.ignoresUnused
      ? packPlainPush(layout, descriptors, this.pool.transient)
      : undefined;
    if (address === undefined) return this.#pushAnyDescriptors(pipeline, descriptors, set);
    const count = layout.slots.length;
    this.native.cmdPushDescriptorSet(this.raw, pipeline.bindPoint, pipeline.layout, set, count, address);
    this.#noteSet(pipeline, set, ALL_FILLED, undefined);
  }

  /** Binds a set at a number, with an offset for each of its dynamic buffers. */
  bindDescriptorSet(number: number, set: DescriptorSet, dynamicOffsets?: readonly number[]): void {
    const pipeline = this.pipeline ?? this.#unbound("bindDescriptorSet");
    if (!(set instanceof DescriptorSet)) {
      checkInstance("The second argument of bindDescriptorSet()", set, DescriptorSet);
    }
    const handle = set.handleToBind(this.device);
    if (pipeline.ignoresUnused && !pipeline.usedSets.includes(number)) return;
    const layout = this.#setLayout(pipeline, number);
    if (layout.shape !== set.layout.shape) {
      throw new UsageError(
        `${set.label} does not fit set ${number} of ${pipeline.label}. Create it with that pipeline's layout.`,
      );
    }
    if (dynamicOffsets !== undefined || layout.dynamic.length > 0) set.checkOffsets(dynamicOffsets ?? []);
    const scenes = layout.structures.length > 0 ? this.#scenesIn(set.layout, set.descriptors) : undefined;
    this.#bindSet(pipeline, number, handle, dynamicOffsets);
    this.#noteSet(pipeline, number, set.filled, scenes);
  }

  /** @ignore @internal */
  override close(token: Parameters<CopyCommands["close"]>[0]): void {
    super.close(token);
    // The hot commands check only these, and find out why they are missing afterwards.
    this.pipeline =
      this.graphics =
      this.compute =
      this.rayTracing =
        undefined;
    this.isDrawable = false;
  }

  /** @ignore @internal */
  protected bind(pipeline: Pipeline): void {
    this.checkOpen("bindPipeline");
    if (!(pipeline instanceof Pipeline)) {
      throw new UsageError(`bindPipeline() needs a pipeline, but got ${describe(pipeline)}.`);
    }
    const { bindPoint } = pipeline;
    this.checkQueue(
      "bindPipeline",
      bindPoint === PipelineBindPoint.GRAPHICS ? QueueFlags.GRAPHICS : QueueFlags.COMPUTE,
    );
    this.native.cmdBindPipeline(this.raw, bindPoint, pipeline.handleOn(this.device));
    if (bindPoint === PipelineBindPoint.GRAPHICS) this.graphics = pipeline;
    else if (bindPoint === PipelineBindPoint.COMPUTE) this.compute = pipeline;
    else this.rayTracing = pipeline;
    this.pipeline = pipeline;
    this.isDrawable = false;
  }

  /**
   * @ignore @internal Throws unless there is a pipeline, with its push constants and descriptors. A driver would crash
   * instead.
   */
  protected checkBound(command: string, kind: string, pipeline: Pipeline | undefined): void {
    if (pipeline === undefined) return this.#unbound(command, kind);
    if (this.isShared) return;
    const { blocks, key } = pipeline.pushConstants;
    if (blocks.length > 0 && this.#pushedTo?.pushConstants.key !== key) {
      const names = blocks.flatMap(({ names }) => names).join(", ");
      throw new UsageError(
        `${command}() needs the push constants of ${pipeline.label} (${names}). Call pushConstants() first.`,
      );
    }
    for (let index = 0; index < pipeline.usedSets.length; index++) {
      const set = pipeline.usedSets[index];
      const { shape, required, slots } = pipeline.setLayouts[set];
      const bound = this.pool.boundSets[slotOf(pipeline, set)];
      const fits = bound?.serial === this.serial && bound.pipeline.setLayouts[set].shape === shape &&
        bound.pipeline.pushConstants.key === key;
      const missing = required & ~(fits ? bound.filled : 0);
      if (missing === 0) continue;
      throw new UsageError(
        `${command}() needs binding "${slots[31 - Math.clz32(missing & -missing)].name}" in set ${set} of ` +
          `${pipeline.label}. Call bindDescriptorSet() or pushDescriptors() after binding the pipeline.`,
      );
    }
  }

  #pushParts(pipeline: Pipeline, values: object, offset: number): void {
    const { pushConstants } = pipeline, { blocks, end } = pushConstants;
    if (ArrayBuffer.isView(values)) {
      const size = values.byteLength;
      if (!(isCount(offset) && offset + size <= end && (offset & ~3) === offset && (size & 3) === 0)) {
        throw new UsageError(
          `Cannot push ${size} bytes at offset ${offset}: ${pipeline.label} has ${end} bytes of push constants, in words of 4.`,
        );
      }
      copyBytes(PUSH + offset, values);
      this.#push(pipeline, offset, offset + size);
    } else if (blocks.length === 1 && !pipeline.ignoresUnused) {
      const block = blocks[0];
      block.pack(values);
      this.#push(pipeline, block.start, block.end);
    } else {
      if (!pipeline.ignoresUnused) pushConstants.checkNames(pipeline.label, values);
      const parts = pushConstants.split(values);
      for (const [block, own] of parts) block.pack(own);
      for (const [block] of parts) this.#push(pipeline, block.start, block.end);
    }
  }

  #push(pipeline: Pipeline, start: number, end: number): void {
    const { segments } = pipeline.pushConstants;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      const from = Math.max(start, segment.start), to = Math.min(end, segment.end);
      if (from >= to) continue;
      const address = pushAddresses[from >> 2] ??= arena.addressOf(PUSH + from);
      this.native.cmdPushConstants(this.raw, pipeline.layout, segment.stages, from, to - from, address);
    }
    this.#pushedTo = pipeline;
  }

  #pushAnyDescriptors(pipeline: Pipeline, descriptors: object, set: number): void {
    if (pipeline.ignoresUnused && !pipeline.usedSets.includes(set)) return;
    const layout = this.#setLayout(pipeline, set);
    if (layout.dynamic.length > 0) {
      throw new UsageError(
        `Set ${set} of ${pipeline.label} has dynamic buffers. Use bindDescriptorSet(), with offsets.`,
      );
    }
    if (pipeline.ignoresUnused) descriptors = onlyFor(layout, descriptors);
    const scenes = layout.structures.length > 0 ? this.#scenesIn(layout, descriptors) : undefined;
    const { pool } = this;
    if (layout.pushesNatively) {
      const top = arena.mark();
      try {
        packWrites(layout, 0n, descriptors, pool.transient);
        if (writes.count === 0) return;
        this.native.cmdPushDescriptorSet(
          this.raw,
          pipeline.bindPoint,
          pipeline.layout,
          set,
          writes.count,
          writes.address,
        );
      } finally {
        arena.release(top);
      }
    } else {
      const handle = writeNewSet(layout, descriptors, pool.transient);
      pool.borrow(layout, handle);
      this.#bindSet(pipeline, set, handle, undefined);
    }
    this.#noteSet(pipeline, set, writes.filled, scenes);
  }

  #setLayout(pipeline: Pipeline, set: number): DescriptorSetLayout {
    if (!isCount(set) || pipeline.setLayouts[set] === undefined) {
      throw new UsageError(`${pipeline.label} has no descriptor set ${describe(set)}.`);
    }
    return pipeline.setLayouts[set];
  }

  #bindSet(pipeline: Pipeline, number: number, set: bigint, offsets: readonly number[] | undefined): void {
    const { bindPoint, layout } = pipeline;
    if (offsets) return this.device.vk.cmdBindDescriptorSets(this.raw, bindPoint, layout, number, [set], offsets);
    write64(SET, set);
    this.native.cmdBindDescriptorSets(
      this.raw,
      bindPoint,
      layout,
      number,
      1,
      setAddress ??= arena.addressOf(SET),
      0,
      0n,
    );
  }

  /** The top-level structures among descriptors, each of which must be fit to trace. */
  #scenesIn({ structures }: DescriptorSetLayout, values: object): Tlas[] {
    const scenes = structures.flatMap((name) => (values as Descriptors)[name]).filter((one) => one instanceof Tlas);
    for (const scene of scenes) scene.checkTraceable(this);
    return scenes;
  }

  #noteSet(pipeline: Pipeline, set: number, filled: number, scenes: Tlas[] | undefined): void {
    if (scenes && pipeline === this.rayTracing) (this.traced ??= [])[set] = scenes;
    const bound = this.pool.boundSets[slotOf(pipeline, set)] ??= { serial: 0, pipeline, filled: 0 };
    if (bound.filled !== filled) this.isDrawable = false;
    bound.serial = this.serial;
    if (bound.pipeline !== pipeline) bound.pipeline = pipeline;
    bound.filled = filled;
  }

  #unbound(command: string, kind = ""): never {
    this.checkOpen(command);
    throw new UsageError(
      `${command}() was called on ${this.label} with no ${kind && `${kind} `}pipeline. Call bindPipeline() first.`,
    );
  }
}

function onlyFor<Values extends object>({ slots }: DescriptorSetLayout, values: Values): Values {
  return Object.fromEntries(slots.map(({ name }) => [name, Reflect.get(values, name)])) as Values;
}

function slotOf({ bindPoint }: Pipeline, set: number): number {
  return set * 3 + Math.min(bindPoint, 2);
}
