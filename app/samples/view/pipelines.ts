/** The variants of model.slang. Each is compiled on another thread when a model first needs it, and then kept. */

import {
  ColorComponent,
  CompareOp,
  type Context,
  type GraphicsPipeline,
  type GraphicsPipelineOptions,
  PrimitiveTopology,
  UnsupportedError,
} from "../../../mod.ts";
import shader, { type Types } from "../../../shaders/view/model.slang.ts";
import type { Model, Pass } from "./model.ts";

export type ModelPipeline = GraphicsPipeline<Types>;
type Shared = Pick<GraphicsPipelineOptions, "colorFormats" | "depthFormat" | "samples" | "pushSet">;

const TOPOLOGIES = [PrimitiveTopology.POINT_LIST, PrimitiveTopology.LINE_LIST, PrimitiveTopology.TRIANGLE_LIST];
/** The environment takes this many of the samplers that a shader may have. */
const OWN_SAMPLERS = 3;

export class ModelPipelines implements Disposable {
  readonly #made = new Map<string, Promise<ModelPipeline>>();
  readonly #owned = new DisposableStack();

  constructor(readonly gpu: Context, readonly shared: Shared) {}

  /** One for each pass of a model's plan. */
  async for({ name, textures, plan }: Model): Promise<ModelPipeline[]> {
    const { limits } = this.gpu;
    const room = Math.min(
      limits.maxPerStageDescriptorSamplers,
      limits.maxPerStageDescriptorSampledImages,
      limits.maxDescriptorSetSamplers,
      limits.maxDescriptorSetSampledImages,
      limits.maxPerStageResources - 2, // Less the view's buffer and the attachment.
    ) - OWN_SAMPLERS;
    if (textures.length > room) {
      throw new UnsupportedError(`${name} has ${textures.length} textures, but "${this.gpu.name}" can bind ${room}.`);
    }
    // With few sizes of array, most models can use the pipelines of the one before.
    const capacity = Math.min([64, 1024].find((size) => size >= textures.length) ?? textures.length, room);
    return await Promise.all(plan.passes.map((pass) => {
      const key = `model ${pass.corners} ${pass.alphaMode} ${pass.cullMode} ${capacity}`;
      if (!this.#made.has(key)) this.#made.set(key, this.#create(key, pass, capacity));
      return this.#made.get(key)!;
    }));
  }

  [Symbol.dispose](): void {
    this.#owned.dispose();
  }

  async #create(name: string, { corners, alphaMode, cullMode }: Pass, capacity: number): Promise<ModelPipeline> {
    const isBlended = alphaMode === "BLEND";
    const pipeline = await this.gpu.createGraphicsPipelineAsync({
      ...this.shared,
      name,
      shader,
      constants: { discards: alphaMode !== "OPAQUE", isTriangles: corners === 3 },
      descriptorCounts: { textures: capacity },
      topology: TOPOLOGIES[corners - 1],
      cullMode,
      // The picture stays opaque, whatever a material's alpha.
      blend: isBlended ? "alpha" : { colorWriteMask: ColorComponent.R | ColorComponent.G | ColorComponent.B },
      depthStencil: { depthCompareOp: CompareOp.GREATER_OR_EQUAL, depthWriteEnable: !isBlended },
    });
    if (this.#owned.disposed) pipeline[Symbol.dispose]();
    else this.#owned.use(pipeline);
    return pipeline;
  }
}
