/**
 * Draws a model with a handful of commands, however many nodes it has: a compute shader culls the objects and fills in
 * indirect commands, vertices come by address, and textures from one bindless array.
 */

import {
  type Buffer,
  type CommandBuffer,
  type Context,
  type ContextOptions,
  Format,
  type Frame,
  type FrameAttachmentOptions,
  ImageUsage,
  IndexType,
  SamplerAddressMode,
} from "../../../mod.ts";
import backdropShader from "../../../shaders/view/backdrop.slang.ts";
import cullShader from "../../../shaders/view/cull.slang.ts";
import modelShader from "../../../shaders/view/model.slang.ts";
import type { Eye } from "./camera.ts";
import { COMMAND_WORDS } from "./draw_plan.ts";
import type { Environment } from "./environment.ts";
import { GpuModel } from "./gpu_model.ts";
import type { Model, Progress } from "./model.ts";
import { ModelPipelines } from "./pipelines.ts";

/** What the viewer needs of a GPU. One that lacks any of it is refused by name. */
export const CONTEXT: Omit<ContextOptions, "window"> = {
  shaders: [modelShader, cullShader],
  required: [
    "fullDrawIndexUint32",
    "multiDrawIndirect",
    "drawIndirectFirstInstance",
    "shaderSampledImageArrayNonUniformIndexing",
  ],
  optional: ["samplerAnisotropy", "largePoints"],
};

/** What can be shown, in the order of the cases in model.slang. */
// deno-fmt-ignore
export const CHANNELS = [
  "Shaded", "Base colour", "Metallic", "Roughness", "Normal", "Occlusion", "Emissive", "Alpha", "Vertex colour",
  "UV 0", "UV 1",
] as const;

/** How a frame should look. */
export interface Look {
  channel: number;
  /** Factors for all light, and for that of the environment. */
  exposure: number;
  environment: number;
  showsBackdrop: boolean;
  /** The nodes to highlight: the first, and the one after the last. */
  selected: number[];
}

/** Every device can render with four samples. */
const SAMPLES = 4;
export const BACKGROUND = [0.018, 0.02, 0.026];

export class Renderer implements Disposable {
  /** How many objects passed culling, a few frames ago. */
  visibleCount = 0;

  readonly #gpu: Context;
  readonly #owned = new DisposableStack();
  readonly #color: FrameAttachmentOptions;
  readonly #depth: FrameAttachmentOptions;
  readonly #light;
  readonly #cull;
  readonly #backdrop;
  readonly #counter: Buffer;
  readonly #counts: Buffer[] = [];
  readonly #pipelines: ModelPipelines;

  constructor(gpu: Context, format: Format, { glossy, diffuse, reflectance }: Environment) {
    this.#gpu = gpu;
    const transient = (usage: ImageUsage) => ({ samples: SAMPLES, usage: usage | ImageUsage.TRANSIENT_ATTACHMENT });
    this.#color = { name: "color", format, ...transient(ImageUsage.COLOR_ATTACHMENT) };
    this.#depth = { name: "depth", format: Format.D32_SFLOAT, ...transient(ImageUsage.DEPTH_STENCIL_ATTACHMENT) };
    const target = { colorFormats: [format], depthFormat: this.#depth.format, samples: SAMPLES, pushSet: 0 };
    this.#pipelines = this.#owned.use(new ModelPipelines(gpu, target));
    const sampler = gpu.createSampler({ addressMode: SamplerAddressMode.CLAMP_TO_EDGE });
    this.#light = { glossy, diffuse, reflectance: { image: reflectance, sampler } };
    this.#cull = this.#owned.use(gpu.createComputePipeline({ name: "cull", shader: cullShader, pushSet: 0 }));
    this.#backdrop = this.#owned.use(gpu.createGraphicsPipeline({
      ...target,
      name: "backdrop",
      shader: backdropShader,
      depthStencil: { depthTestEnable: false, depthWriteEnable: false },
    }));
    this.#counter = this.#owned.use(gpu.createBuffer({ name: "visible count", size: 4 }));
  }

  /** Puts a model on the GPU, and makes all that drawing it takes. Frames can go on meanwhile. */
  upload(model: Model, progress: Progress = () => {}, signal?: AbortSignal): Promise<GpuModel> {
    return GpuModel.create(this.#gpu, this.#pipelines, model, progress, signal);
  }

  draw(frame: Frame, model: GpuModel, eye: Eye, look: Look): void {
    const { cmd, area } = frame, { buffers, pipelines, textures, constants, outline: { plan } } = model;
    model.sortBlended(cmd, eye.backward);
    this.#cullObjects(frame, model, eye);

    using _ = cmd.scope("draw");
    cmd.beginRendering({
      area,
      color: { image: frame.attachment(this.#color), clear: BACKGROUND, resolve: frame.image },
      depth: { image: frame.attachment(this.#depth), clear: 0, store: false },
    });
    if (look.showsBackdrop && look.channel === 0) this.#drawBackdrop(cmd, eye, look);
    const view = {
      viewProjection: eye.viewProjection,
      eye: eye.position,
      backward: eye.isOrthographic ? eye.backward : [0, 0, 0],
      exposure: look.exposure,
      environment: look.environment,
      selected: look.selected,
      channel: look.channel,
      pointSize: this.#gpu.has("largePoints") ? 2 : 1,
    };
    const most = this.#gpu.limits.maxDrawIndirectCount;
    cmd.bindIndexBuffer(buffers.indices, IndexType.UINT32);
    plan.passes.forEach(({ first, count }, index) => {
      const pass = cmd.bindPipeline(pipelines[index]);
      pass.pushDescriptors({ view, ...this.#light });
      pass.bindDescriptorSet(1, textures!);
      pass.pushConstants(constants);
      for (let done = 0; done < count; done += most) {
        const commands = { buffer: buffers.commands, offset: (first + done) * COMMAND_WORDS * 4 };
        pass.drawIndexedIndirect(commands, { count: Math.min(count - done, most) });
      }
    });
    cmd.endRendering();
  }

  [Symbol.dispose](): void {
    this.#owned.dispose();
  }

  #cullObjects({ cmd, slot }: Frame, { buffers, outline: { counts } }: GpuModel, { planes }: Eye): void {
    const { objects, primitives, transforms, routes, commands, visible } = buffers, visibleCount = this.#counter;
    const count = counts.objects;
    // The GPU has finished the last frame of this slot, so its count can be read without a wait.
    const readback = this.#counts[slot] ??= this.#owned.use(
      this.#gpu.createBuffer({ name: `visible count ${slot}`, data: new Uint32Array(1), intent: "readback" }),
    );
    readback.invalidate();
    this.visibleCount = new DataView(readback.mapped).getUint32(0, true);

    using _ = cmd.scope("cull");
    cmd.copyBuffer(buffers.plan, commands);
    cmd.fillBuffer(visibleCount, 0);
    const cull = cmd.bindPipeline(this.#cull);
    cull.pushDescriptors({ frustum: { planes } });
    cull.pushConstants({ objects, primitives, transforms, routes, commands, visible, visibleCount, count });
    cull.dispatchThreads(count);
    cmd.copyBuffer(visibleCount, readback);
  }

  #drawBackdrop(cmd: CommandBuffer, { backward, right, up, halfView, isOrthographic }: Eye, look: Look): void {
    const [across, upwards] = isOrthographic ? [0, 0] : halfView;
    const backdrop = cmd.bindPipeline(this.#backdrop);
    backdrop.pushDescriptors({ glossy: this.#light.glossy });
    backdrop.pushConstants({
      ahead: backward.map((value) => -value),
      right: right.map((value) => value * across),
      down: up.map((value) => -value * upwards),
      brightness: look.exposure * look.environment,
    });
    backdrop.draw(3);
  }
}
