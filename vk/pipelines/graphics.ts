/** Graphics pipelines. The viewport and the scissor are always dynamic, so a pipeline outlasts a resize. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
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
  PolygonMode,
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
import type { ShaderTypes, StageName } from "../shader.ts";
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
  if (!(blend in BLENDS)) throw new UsageError(`There is no blend "${blend}".${suggest(blend, Object.keys(BLENDS))}`);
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
  /** @internal */
  readonly vertexBindings: readonly VertexBinding[];

  /** @internal */
  constructor(device: Device, options: GraphicsPipelineOptions) {
    super(device, PipelineBindPoint.GRAPHICS, STAGES, options);
    checkOneEach(this.label, this.stages);
    const first = this.stages.find(({ entry }) => entry.stage === "vertex" || entry.stage === "mesh");
    if (!first) throw new UsageError(`${this.label} has no vertex or mesh entry point.`);
    this.colorFormats = [...options.colorFormats ?? []];
    this.depthFormat = options.depthFormat ?? Format.UNDEFINED;
    this.samples = options.samples ?? 1;
    this.vertexBindings = vertexBindings(this.label, first.entry.inputs ?? [], options.vertexBuffers);
    const state = this.#state(options);
    this.build(
      options,
      (common) => device.vk.createGraphicsPipelines(device.handle, device.pipelineCache, [{ ...common, ...state }]),
    );
  }

  #state(options: GraphicsPipelineOptions): GraphicsPipelineCreateInfo {
    const { colorFormats, depthFormat, vertexBindings, label } = this;
    const tessellates = this.stages.some(({ entry }) => entry.stage === "tessellationEvaluation");
    const { blend = "none", cullMode, frontFace, rasterization, patchControlPoints = 3, dynamicStates = [] } = options;
    const { topology = tessellates ? PrimitiveTopology.PATCH_LIST : PrimitiveTopology.TRIANGLE_LIST } = options;
    const blends = Array.isArray(blend) ? blend : colorFormats.map(() => blend);
    if (blends.length !== colorFormats.length) throw new UsageError(`${label} needs one blend for each colour format.`);
    if (colorFormats.some((format) => formatInfo(format).aspect !== ImageAspect.COLOR)) {
      throw new UsageError(`${label} has a depth format among its colorFormats. Give it as depthFormat.`);
    }
    if ((rasterization?.polygonMode ?? PolygonMode.FILL) !== PolygonMode.FILL) {
      this.device.need(label, "fillModeNonSolid");
    }
    const aspect = depthFormat ? formatInfo(depthFormat).aspect : 0;
    if (aspect === ImageAspect.COLOR) throw new UsageError(`The depthFormat of ${label} is a colour format.`);
    const hasDepth = (aspect & ImageAspect.DEPTH) !== 0;

    const rendering = {
      colorAttachmentFormats: colorFormats,
      depthAttachmentFormat: hasDepth ? depthFormat : Format.UNDEFINED,
      stencilAttachmentFormat: aspect & ImageAspect.STENCIL ? depthFormat : Format.UNDEFINED,
    };
    return {
      next: { PipelineRenderingCreateInfo: rendering, ...options.next },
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
        depthWriteEnable: hasDepth,
        depthCompareOp: CompareOp.LESS,
        ...options.depthStencil,
      },
      colorBlendState: { attachments: blends.map(blendState) },
      dynamicState: { dynamicStates: [...new Set([DynamicState.VIEWPORT, DynamicState.SCISSOR, ...dynamicStates])] },
    };
  }
}
