/** Graphics pipelines. The viewport and the scissor are always dynamic, so a pipeline outlasts a resize. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkRenderable } from "../attachments.ts";
import { checkInstance, checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { formatInfo } from "../format.ts";
import {
  BlendFactor,
  ColorComponent,
  CompareOp,
  type CullMode,
  DynamicState,
  Format,
  type FrontFace,
  ImageAspect,
  PipelineBindPoint,
  PrimitiveTopology,
  type SampleCount,
} from "../generated/constants.ts";
import type {
  GraphicsPipelineCreateInfo,
  PipelineColorBlendAttachmentState,
  PipelineDepthStencilStateCreateInfo,
  PipelineMultisampleStateCreateInfo,
  PipelineRasterizationStateCreateInfo,
} from "../generated/types.ts";
import type { DrawTarget } from "../render_passes/plan.ts";
import { RenderPass } from "../render_passes/render_pass.ts";
import type { ShaderTypes, StageName } from "../shader.ts";
import { checkState, type FixedState, writesDepthOrStencil } from "./graphics_checks.ts";
import { Pipeline, type PipelineOptions, type Shaders } from "./pipeline.ts";
import { checkOneEach } from "./program.ts";
import { type VertexBinding, vertexBindings, type VertexBufferLayout } from "./vertex_layout.ts";

/** How a fragment's colour meets what is there: one of the usual ways, or Vulkan's own state. */
export type Blend = "none" | "alpha" | "premultiplied" | "additive" | PipelineColorBlendAttachmentState;

/** How to create a {@linkcode GraphicsPipeline}. */
export interface GraphicsPipelineOptions<S extends Shaders = Shaders> extends PipelineOptions<S> {
  /** The format of each colour attachment. */
  colorFormats?: readonly Format[];
  /** The format of the depth and stencil attachment. With depth, nearer fragments win and are written. */
  depthFormat?: Format;
  /** The samples of the attachments. Default: 1. */
  samples?: SampleCount;
  /** The render pass that it draws in, which gives the formats and samples. Default: none, for `cmd.beginRendering()`. */
  renderPass?: RenderPass;
  /** The number of its subpass. Default: 0. */
  subpass?: number;
  /** How all colour attachments blend, or each. Default: `"none"`. */
  blend?: Blend | readonly Blend[];
  /** What each vertex buffer holds. Default: one buffer with all of the shader's inputs in order, tightly packed. */
  vertexBuffers?: readonly VertexBufferLayout[];
  /** What vertices make. Default: a list of triangles. */
  topology?: PrimitiveTopology;
  /** Whether the highest index starts a new strip. */
  primitiveRestart?: boolean;
  /** The vertices in a patch, for tessellation. Default: 3. */
  patchControlPoints?: number;
  /** Which faces are not drawn. Default: none. */
  cullMode?: CullMode;
  /** Which winding is the front. Default: counter-clockwise. */
  frontFace?: FrontFace;
  /** Other fields of the rasterization state. */
  rasterization?: PipelineRasterizationStateCreateInfo;
  /** Other fields of the depth and stencil state. */
  depthStencil?: PipelineDepthStencilStateCreateInfo;
  /** Other fields of the multisample state. */
  multisample?: PipelineMultisampleStateCreateInfo;
  /** Dynamic state besides the viewport and the scissor, to be set with raw commands. */
  dynamicStates?: readonly DynamicState[];
  /** Structs to extend the `VkGraphicsPipelineCreateInfo` with. */
  next?: Exclude<GraphicsPipelineCreateInfo["next"], bigint>;
}

const STAGES: StageName[] = [
  "vertex",
  "tessellationControl",
  "tessellationEvaluation",
  "geometry",
  "task",
  "mesh",
  "fragment",
];
const RGBA = ColorComponent.R | ColorComponent.G | ColorComponent.B | ColorComponent.A;
/** The factors for the new colour and for the old. */
const BLENDS = {
  none: undefined,
  alpha: [BlendFactor.SRC_ALPHA, BlendFactor.ONE_MINUS_SRC_ALPHA],
  premultiplied: [BlendFactor.ONE, BlendFactor.ONE_MINUS_SRC_ALPHA],
  additive: [BlendFactor.ONE, BlendFactor.ONE],
};

function blendState(blend: Blend): PipelineColorBlendAttachmentState {
  if (typeof blend === "object") return { colorWriteMask: RGBA, ...blend };
  if (!Object.hasOwn(BLENDS, blend)) {
    throw new UsageError(`There is no blend "${blend}".${suggest(blend, Object.keys(BLENDS))}`);
  }
  const [srcColorBlendFactor, dstColorBlendFactor] = BLENDS[blend] ?? [];
  const alpha = { srcAlphaBlendFactor: BlendFactor.ONE, dstAlphaBlendFactor: dstColorBlendFactor };
  return { colorWriteMask: RGBA, blendEnable: blend !== "none", srcColorBlendFactor, dstColorBlendFactor, ...alpha };
}

/** A pipeline for `cmd.draw()` and its kin. */
export class GraphicsPipeline<Types extends ShaderTypes = ShaderTypes> extends Pipeline<Types> {
  /** The format of each colour attachment. */
  readonly colorFormats: readonly Format[];
  /** The format of the depth and stencil attachment, or `UNDEFINED`. */
  readonly depthFormat: Format;
  /** The samples of the attachments. */
  readonly samples: SampleCount;
  /** The render pass that it was made for, if any. It also serves those that differ only in how they load and store. */
  readonly renderPass: RenderPass | undefined;
  /** The number of its subpass. */
  readonly subpass: number;
  /** @ignore @internal Whether a mesh shader makes its vertices. */
  readonly isMesh: boolean;
  /** @ignore @internal Whether it writes depth or stencil, as far as its fixed state tells. */
  readonly writesDepth: boolean;
  /** @ignore @internal */
  readonly vertexBindings: readonly VertexBinding[];

  /** @ignore @internal */
  constructor(device: Device, options: GraphicsPipelineOptions) {
    super(device, PipelineBindPoint.GRAPHICS, STAGES, options);
    checkOneEach(this.label, this.stages);
    const first = this.stages.find(({ entry }) => entry.stage === "vertex" || entry.stage === "mesh");
    if (!first) throw new UsageError(`${this.label} has no vertex or mesh entry point.`);
    const target = targetOf(device, this.label, options);
    this.#checkInputs(target.inputCount, options.renderPass);
    this.colorFormats = target.colorFormats;
    this.depthFormat = target.depthFormat;
    this.samples = target.samples;
    this.renderPass = options.renderPass;
    this.subpass = options.subpass ?? 0;
    this.isMesh = first.entry.stage === "mesh";
    this.vertexBindings = vertexBindings(this.label, first.entry.inputs ?? [], options.vertexBuffers);
    const state = this.#state(options, target);
    checkState(device, this.label, state, target, this.stages);
    this.writesDepth = !options.dynamicStates?.length && writesDepthOrStencil(state.depthStencilState);
    this.build(
      options,
      (common) =>
        device.vk.createGraphicsPipelines(device.handle, device.pipelineCacheHandle, [{ ...common, ...state }]),
    );
  }

  /** Throws if the fragment shader reads an input attachment that is not there. */
  #checkInputs(count: number, renderPass: RenderPass | undefined): void {
    if (!renderPass && this.device.has("dynamicRenderingLocalRead")) return;
    const { shader, entry } = this.stages.find(({ entry }) => entry.stage === "fragment") ?? {};
    for (const { name, kind, usedBy, inputIndex = 0, count: length } of shader?.bindings ?? []) {
      if (kind !== "INPUT_ATTACHMENT") continue;
      // The capability is the whole module's, so this holds even if another entry point is the one that reads.
      if (!renderPass) {
        throw new UsageError(
          `${this.label} has no renderPass, so "${shader!.name}" cannot have the input attachment "${name}". ` +
            "Give it one, or keep its fragment shader in a file of its own.",
        );
      }
      if (!usedBy.includes(entry!.name) || inputIndex + (length || 1) <= count) continue;
      throw new UsageError(
        `${this.label} reads "${name}" as input attachment ${inputIndex}, but its subpass of ${renderPass.label} ` +
          `has ${count} input(s).`,
      );
    }
  }

  #state(options: GraphicsPipelineOptions, { depthReadOnly }: DrawTarget): FixedState & GraphicsPipelineCreateInfo {
    const { colorFormats, depthFormat, vertexBindings, label, renderPass, subpass } = this;
    const tessellates = this.stages.some(({ entry }) => entry.stage === "tessellationEvaluation");
    const { blend = "none", cullMode, frontFace, rasterization, patchControlPoints = 3, dynamicStates = [] } = options;
    const { topology = tessellates ? PrimitiveTopology.PATCH_LIST : PrimitiveTopology.TRIANGLE_LIST } = options;
    const blends = Array.isArray(blend) ? blend : colorFormats.map(() => blend);
    if (blends.length !== colorFormats.length) throw new UsageError(`${label} needs one blend for each colour format.`);
    const aspect = depthFormat ? formatInfo(depthFormat).aspect : 0;
    const hasDepth = (aspect & ImageAspect.DEPTH) !== 0;

    const rendering = {
      colorAttachmentFormats: colorFormats,
      depthAttachmentFormat: hasDepth ? depthFormat : Format.UNDEFINED,
      stencilAttachmentFormat: aspect & ImageAspect.STENCIL ? depthFormat : Format.UNDEFINED,
    };
    return {
      next: renderPass ? options.next : { PipelineRenderingCreateInfo: rendering, ...options.next },
      renderPass: renderPass?.handleOn(this.device),
      subpass,
      vertexInputState: {
        vertexBindingDescriptions: vertexBindings.map(({ stride, inputRate }, binding) => ({
          binding,
          stride,
          inputRate,
        })),
        vertexAttributeDescriptions: vertexBindings.flatMap(({ attributes }) => attributes),
      },
      inputAssemblyState: { topology, primitiveRestartEnable: options.primitiveRestart },
      tessellationState: tessellates ? { patchControlPoints } : undefined,
      viewportState: { viewportCount: 1, scissorCount: 1 },
      rasterizationState: { cullMode, frontFace, lineWidth: 1, ...rasterization },
      multisampleState: { rasterizationSamples: this.samples, ...options.multisample },
      depthStencilState: {
        depthTestEnable: hasDepth,
        depthWriteEnable: hasDepth && !depthReadOnly,
        depthCompareOp: CompareOp.LESS,
        ...options.depthStencil,
      },
      colorBlendState: { attachments: blends.map(blendState) },
      dynamicState: { dynamicStates: [...new Set([DynamicState.VIEWPORT, DynamicState.SCISSOR, ...dynamicStates])] },
    };
  }
}

/** What a pipeline draws into: what its subpass has, or else what its options say. */
function targetOf(device: Device, label: string, options: GraphicsPipelineOptions): DrawTarget {
  const { renderPass, subpass, colorFormats = [], depthFormat = Format.UNDEFINED, samples = 1 } = options;
  if (renderPass !== undefined) {
    checkInstance(`The renderPass of ${label}`, renderPass, RenderPass);
    checkWhole(`The subpass of ${label} in ${renderPass.label}`, subpass ?? 0, 0, renderPass.targets.length - 1);
    const extra = (["colorFormats", "depthFormat", "samples"] as const).find((name) => options[name] !== undefined);
    if (extra) throw new UsageError(`${label} gets its ${extra} from ${renderPass.label}. Leave that option out.`);
    return renderPass.targets[subpass ?? 0];
  }
  if (subpass !== undefined) throw new UsageError(`${label} has a subpass, but no renderPass.`);
  checkWhole(`The number of colorFormats of ${label}`, colorFormats.length, 0, device.limits.maxColorAttachments);
  if (colorFormats.some((format) => formatInfo(format).aspect !== ImageAspect.COLOR)) {
    throw new UsageError(`${label} has a depth format among its colorFormats. Give it as depthFormat.`);
  }
  if (depthFormat && formatInfo(depthFormat).aspect === ImageAspect.COLOR) {
    throw new UsageError(`The depthFormat of ${label} is a colour format.`);
  }
  for (const format of [...colorFormats, depthFormat]) if (format) checkRenderable(device, label, format, samples);
  return { colorFormats: [...colorFormats], depthFormat, samples, depthReadOnly: false, inputCount: 0 };
}
