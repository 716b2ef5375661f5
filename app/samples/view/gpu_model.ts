/** A model on the GPU, and what must be sent there when it moves. */

import { vec3 } from "npm:gl-matrix@3.4.4";
import {
  type Buffer,
  BufferUsage,
  type CommandBuffer,
  type Context,
  type DescriptorSet,
  type ImageDescriptor,
} from "../../../mod.ts";
import { BlendOrder } from "./draw_plan.ts";
import type { Animation, Model, Progress } from "./model.ts";
import type { ModelPipeline, ModelPipelines } from "./pipelines.ts";
import { Pose } from "./pose.ts";
import { loadTextures } from "./textures.ts";

type Pointed = keyof Model["tables"] | "transforms" | "weights" | "visible";

/** What the host keeps of a model once its bulk is on the GPU. */
export type Outline = Omit<Model, "tables" | "indices" | "instances" | "pictures" | "textures">;

export class GpuModel implements Disposable {
  readonly outline: Outline;
  readonly pose: Pose;
  /** One for each pass of its plan. */
  readonly pipelines: ModelPipeline[];
  /** The bindless array. A model with nothing to draw has none. */
  readonly textures: DescriptorSet | undefined;
  /** The push constants of model.slang. */
  readonly constants: Record<Pointed, Buffer> & { lightCount: number; scale: number };
  /** `plan` has the commands without instances, and `commands` those of this frame. */
  readonly buffers: Record<Pointed | "indices" | "routes" | "plan" | "commands", Buffer>;

  readonly #owned: DisposableStack;
  readonly #transforms: Float32Array;
  readonly #blendOrder: BlendOrder;
  readonly #sortedFor = [0, 0, 0];

  static async create(
    gpu: Context,
    variants: ModelPipelines,
    model: Model,
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<GpuModel> {
    progress("Compiling shaders", 0);
    const pipelines = await variants.for(model);
    signal?.throwIfAborted();
    using owned = new DisposableStack();
    signal?.addEventListener("abort", () => owned.dispose()); // At once, as the context may be about to close.
    const textures = await loadTextures(gpu, model, owned, progress, signal);
    signal?.throwIfAborted();
    return new GpuModel(gpu, model, pipelines, textures, owned);
  }

  private constructor(
    gpu: Context,
    model: Model,
    pipelines: ModelPipeline[],
    textures: ImageDescriptor[],
    owned: DisposableStack,
  ) {
    const { tables, indices, instances, pictures: _pictures, textures: _textures, ...outline } = model,
      { plan } = model;
    this.outline = outline;
    this.pipelines = pipelines;
    const layout = pipelines[0]?.setLayouts[1];
    this.textures = layout &&
      owned.use(gpu.createDescriptorSet({ name: "textures", layout, descriptors: { textures } }));
    this.pose = new Pose(model.hierarchy);
    this.#transforms = new Float32Array(this.pose.worlds.length * 16);
    this.#blendOrder = new BlendOrder(plan);

    // Vulkan has no empty buffers.
    const create = (
      name: string,
      content: ArrayBufferView | number,
      usage: BufferUsage = BufferUsage.STORAGE_BUFFER,
    ) => {
      const size = typeof content === "number" ? content : content.byteLength;
      const filled = size > 0 && typeof content !== "number" ? { data: content } : { size: Math.max(size, 4) };
      return owned.use(gpu.createBuffer({ name, usage, ...filled }));
    };
    const lasting = Object.fromEntries(
      Object.entries(tables).map(([name, data]) => [name, create(name, data)]),
    ) as Record<keyof Model["tables"], Buffer>;
    this.buffers = {
      ...lasting,
      indices: create("indices", indices, BufferUsage.INDEX_BUFFER),
      transforms: create("transforms", this.#transforms.byteLength + instances.byteLength),
      weights: create("weights", this.pose.weights.byteLength),
      routes: create("routes", plan.routes),
      plan: create("plan", plan.commands),
      commands: create("commands", plan.commands.byteLength, BufferUsage.INDIRECT_BUFFER | BufferUsage.STORAGE_BUFFER),
      visible: create("visible", plan.slots * 4),
    };
    if (instances.length > 0) this.buffers.transforms.write(instances, this.#transforms.byteLength);
    const { transforms, weights, visible } = this.buffers;
    this.constants = {
      ...lasting,
      transforms,
      weights,
      visible,
      lightCount: model.counts.lights,
      scale: 1 / model.extent.radius,
    };
    this.#owned = owned.move();
  }

  /** Takes a pose. If that is the one it has, this costs nothing. */
  animate(cmd: CommandBuffer, animation: Animation | undefined, time: number): void {
    const { pose, outline: { extent: { center, radius } } } = this, transforms = this.#transforms;
    if (!pose.set(animation, time)) return;
    // Only now that the model is in the unit sphere are floats precise enough.
    for (const index of pose.moved) {
      const world = pose.worlds[index];
      for (let at = 0; at < 16; at++) {
        transforms[index * 16 + at] = at % 4 === 3
          ? world[at]
          : (world[at] - (at >= 12 ? center[at - 12] : 0)) / radius;
      }
    }
    const first = pose.moved[0] ?? 0, end = (pose.moved.at(-1) ?? -1) + 1;
    send(cmd, transforms.subarray(first * 16, end * 16), this.buffers.transforms, first * 64);
    send(cmd, pose.weights, this.buffers.weights);
    this.#sortedFor.fill(0);
  }

  /** Orders what is blended, unless the pose and the way that the eye faces are as they were. */
  sortBlended(cmd: CommandBuffer, backward: number[]): void {
    const { plan } = this.outline;
    if (plan.blended.objects.length < 2 || vec3.exactEquals(backward, this.#sortedFor)) return;
    vec3.copy(this.#sortedFor, backward);
    this.#blendOrder.sort(this.pose.worlds, backward.map((value) => -value));
    send(cmd, plan.commands, this.buffers.plan);
    send(cmd, plan.routes, this.buffers.routes);
  }

  [Symbol.dispose](): void {
    this.#owned.dispose();
  }
}

function send(cmd: CommandBuffer, data: ArrayBufferView, buffer: Buffer, offset = 0): void {
  if (data.byteLength > 0) cmd.updateBuffer({ buffer, offset, size: data.byteLength }, data);
}
