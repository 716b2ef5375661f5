/** Graphics pipelines. The viewport and the scissor are always dynamic, so a pipeline outlasts a resize. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import {
  boolean,
  each,
  fieldsOf,
  flagsOf,
  later,
  listOf,
  number,
  object,
  oneOf,
  oneOrMore,
  orText,
  type Rule,
  struct,
} from "../options.ts";
import { checkRenderable } from "../render_passes/attachments.ts";
import { checkInstance, checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { formatInfo } from "../resources/format.ts";
import {
  BlendFactor,
  BlendOp,
  ColorComponent,
  CompareOp,
  CullMode,
  DynamicState,
  Format,
  FrontFace,
  ImageAspect,
  PipelineBindPoint,
  PolygonMode,
  PrimitiveTopology,
  type SampleCount,
  StencilOp,
} from "../generated/constants.ts";
import type {
  GraphicsPipelineCreateInfo,
  PipelineColorBlendAttachmentState,
  PipelineDepthStencilStateCreateInfo,
  PipelineInputAssemblyStateCreateInfo,
  PipelineMultisampleStateCreateInfo,
  PipelineRasterizationStateCreateInfo,
} from "../generated/types.ts";
import { nameOf } from "../raw/registry.ts";
import type { DrawTarget } from "../render_passes/plan.ts";
import { RenderPass } from "../render_passes/render_pass.ts";
import type { ShaderTypes, StageName } from "../shader_data/shader.ts";
import {
  checkDynamicStates,
  checkState,
  checkViews,
  type FixedState,
  writesDepthOrStencil,
} from "./graphics_checks.ts";
import {
  build,
  type Builder,
  partsOf,
  Pipeline,
  PIPELINE_RULES,
  type PipelineOptions,
  type Shaders,
} from "./pipeline.ts";
import { checkOneEach } from "./program.ts";
import { VERTEX_BUFFER, type VertexBinding, vertexBindings, type VertexBufferLayout } from "./vertex_layout.ts";
import { checkedWorkgroup } from "./workgroups.ts";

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
  /** For multiview: a bit for each layer that every draw goes to, as in the rendering. Default: 0, for none. */
  viewMask?: number;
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
  /** State that commands set, besides the viewport and the scissor. */
  dynamicStates?: readonly DynamicState[];
  /** Structs to extend the `VkGraphicsPipelineCreateInfo` with. */
  next?: Exclude<GraphicsPipelineCreateInfo["next"], bigint>;
}

const compareOp = oneOf("CompareOp", CompareOp);

const cullMode = flagsOf("CullMode", CullMode);

const frontFace = oneOf("FrontFace", FrontFace);

const BLEND = struct({
  blendEnable: boolean,
  colorWriteMask: flagsOf("ColorComponent", ColorComponent),
  ...each("colorBlendOp alphaBlendOp", oneOf("BlendOp", BlendOp)),
  ...each(
    "srcColorBlendFactor dstColorBlendFactor srcAlphaBlendFactor dstAlphaBlendFactor",
    oneOf("BlendFactor", BlendFactor),
  ),
});

const STENCIL = struct({ compareOp, ...each("failOp passOp depthFailOp", oneOf("StencilOp", StencilOp)) });

export const GRAPHICS_PIPELINE_OPTIONS: Rule = fieldsOf<GraphicsPipelineOptions>({
  ...PIPELINE_RULES,
  colorFormats: listOf(oneOf("Format", Format)),
  depthFormat: oneOf("Format", Format),
  samples: number,
  renderPass: later,
  subpass: later,
  viewMask: later,
  blend: oneOrMore(orText(BLEND)),
  vertexBuffers: listOf(VERTEX_BUFFER),
  cullMode,
  frontFace,
  topology: oneOf("PrimitiveTopology", PrimitiveTopology),
  primitiveRestart: boolean,
  patchControlPoints: later,
  rasterization: struct({ cullMode, frontFace, polygonMode: oneOf("PolygonMode", PolygonMode) }),
  depthStencil: struct({ depthCompareOp: compareOp, front: STENCIL, back: STENCIL }),
  multisample: object,
  dynamicStates: listOf(oneOf("DynamicState", DynamicState)),
  next: object,
});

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

  /** @ignore @internal */
  constructor(device: Device, options: GraphicsPipelineOptions, builder?: Builder) {
    super(device, PipelineBindPoint.GRAPHICS, STAGES, options);
    const { stages } = partsOf(this), { dynamicStates = [] } = options;
    checkOneEach(this.label, stages);
    const first = stages.find(({ entry }) => entry.stage === "vertex" || entry.stage === "mesh");
    if (!first) throw new UsageError(`${this.label} has no vertex or mesh entry point.`);
    const target = targetOf(device, this.label, options);
    this.#checkInputs(target.inputCount, options.renderPass);
    this.colorFormats = target.colorFormats;
    this.depthFormat = target.depthFormat;
    this.samples = target.samples;
    this.renderPass = options.renderPass;
    this.subpass = options.subpass ?? 0;
    const bindings = vertexBindings(this.label, first.entry.inputs ?? [], options.vertexBuffers);
    const viewMask = options.viewMask ?? options.next?.PipelineRenderingCreateInfo?.viewMask ?? 0;
    const state = this.#state(options, target, bindings, viewMask);
    checkState(device, this.label, state, target, stages);
    checkDynamicStates(this.label, dynamicStates, stages);
    checkViews(device, this.label, viewMask, stages);
    for (const stage of stages) {
      if (stage.entry.workgroupSize) checkedWorkgroup(device, this.label, stage, options.constants);
    }
    const setsDepth = dynamicStates.some((one) => /^(DEPTH_(TEST|WRITE)|STENCIL_)/.test(nameOf(DynamicState, one)));
    partsOf(this).drawing = {
      isMesh: first.entry.stage === "mesh",
      hasTask: stages.some(({ entry }) => entry.stage === "task"),
      writesDepth: !setsDepth && writesDepthOrStencil(state.depthStencilState),
      vertexBindings: bindings,
      dynamicStates: [...dynamicStates],
      viewMask,
      topology: (state.inputAssemblyState as PipelineInputAssemblyStateCreateInfo | undefined)?.topology ?? 0,
      primitiveRestart: options.primitiveRestart === true,
    };
    build(this, options, builder, (common) => ({ kind: "Graphics", info: { ...common, ...state } }));
  }

  /** Throws if the fragment shader reads an input attachment that is not there. */
  #checkInputs(count: number, renderPass: RenderPass | undefined): void {
    if (!renderPass && this.device.has("dynamicRenderingLocalRead")) return;
    const { shader, entry } = partsOf(this).stages.find(({ entry }) => entry.stage === "fragment") ?? {};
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

  #state(
    options: GraphicsPipelineOptions,
    { depthReadOnly }: DrawTarget,
    vertexBindings: readonly VertexBinding[],
    viewMask: number,
  ): FixedState & GraphicsPipelineCreateInfo {
    const { colorFormats, depthFormat, label, renderPass, subpass } = this;
    const tessellates = partsOf(this).stages.some(({ entry }) => entry.stage === "tessellationEvaluation");
    const { blend = "none", cullMode, frontFace, rasterization, patchControlPoints = 3, dynamicStates = [] } = options;
    const { topology = tessellates ? PrimitiveTopology.PATCH_LIST : PrimitiveTopology.TRIANGLE_LIST } = options;
    const blends = Array.isArray(blend) ? blend : colorFormats.map(() => blend);
    if (blends.length !== colorFormats.length) throw new UsageError(`${label} needs one blend for each colour format.`);
    const aspect = depthFormat ? formatInfo(depthFormat).aspect : 0;
    const hasDepth = (aspect & ImageAspect.DEPTH) !== 0;

    const counted = (state: DynamicState) => dynamicStates.includes(state);
    const [viewports, scissors] = [counted(DynamicState.VIEWPORT_WITH_COUNT), counted(DynamicState.SCISSOR_WITH_COUNT)];
    const always = [...viewports ? [] : [DynamicState.VIEWPORT], ...scissors ? [] : [DynamicState.SCISSOR]];
    const rendering = {
      viewMask,
      colorAttachmentFormats: colorFormats,
      depthAttachmentFormat: hasDepth ? depthFormat : Format.UNDEFINED,
      stencilAttachmentFormat: aspect & ImageAspect.STENCIL ? depthFormat : Format.UNDEFINED,
    };
    return {
      next: renderPass ? options.next : {
        ...options.next,
        PipelineRenderingCreateInfo: { ...rendering, ...options.next?.PipelineRenderingCreateInfo },
      },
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
      viewportState: { viewportCount: viewports ? 0 : 1, scissorCount: scissors ? 0 : 1 },
      rasterizationState: { cullMode, frontFace, lineWidth: 1, ...rasterization },
      multisampleState: { rasterizationSamples: this.samples, ...options.multisample },
      depthStencilState: {
        depthTestEnable: hasDepth,
        depthWriteEnable: hasDepth && !depthReadOnly,
        depthCompareOp: CompareOp.LESS,
        ...options.depthStencil,
      },
      colorBlendState: { attachments: blends.map(blendState) },
      dynamicState: { dynamicStates: [...new Set([...always, ...dynamicStates])] },
    };
  }
}

/** What a pipeline draws into: what its subpass has, or else what its options say. */
function targetOf(device: Device, label: string, options: GraphicsPipelineOptions): DrawTarget {
  const { renderPass, subpass, colorFormats = [], depthFormat = Format.UNDEFINED, samples = 1 } = options;
  if (renderPass !== undefined) {
    checkInstance(`The renderPass of ${label}`, renderPass, RenderPass);
    checkWhole(`The subpass of ${label} in ${renderPass.label}`, subpass ?? 0, 0, renderPass.targets.length - 1);
    const extra = (["colorFormats", "depthFormat", "samples", "viewMask"] as const).find((name) =>
      options[name] !== undefined
    );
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
  const isBare = colorFormats.length === 0 && !depthFormat;
  if (
    isBare && ((samples & (samples - 1)) !== 0 || (samples & device.limits.framebufferNoAttachmentsSampleCounts) === 0)
  ) {
    throw new UnsupportedError(`${label}: "${device.name}" cannot draw with ${samples} samples and no attachment.`);
  }
  for (const format of [...colorFormats, depthFormat]) if (format) checkRenderable(device, label, format, samples);
  return { colorFormats: [...colorFormats], depthFormat, samples, depthReadOnly: false, inputCount: 0 };
}
