/** What the options of a context's `create…` methods may be. */

import type { BufferOptions } from "../vk/buffer.ts";
import type { DescriptorSetOptions } from "../vk/descriptors/set.ts";
import type { DescriptorSetLayoutOptions, SetLayoutBinding } from "../vk/descriptors/set_layout.ts";
import * as Vk from "../vk/generated/constants.ts";
import type { ImageOptions } from "../vk/image.ts";
import {
  boolean,
  fieldsOf,
  flagsOf,
  later,
  listOf,
  number,
  object,
  oneOf,
  oneOrMore,
  recordOf,
  type Rule,
  rule,
  type Rules,
  text,
} from "../vk/options.ts";
import type { ComputePipelineOptions } from "../vk/pipelines/compute.ts";
import type { GraphicsPipelineOptions } from "../vk/pipelines/graphics.ts";
import type { PipelineOptions } from "../vk/pipelines/pipeline.ts";
import type { VertexAttribute, VertexBufferLayout } from "../vk/pipelines/vertex_layout.ts";
import type { QueryPoolOptions } from "../vk/query_pool.ts";
import type { ShaderBindingTableOptions } from "../vk/ray_tracing/binding_table.ts";
import type { BlasOptions } from "../vk/ray_tracing/blas.ts";
import type { AabbGeometry, TriangleGeometry } from "../vk/ray_tracing/geometry.ts";
import type { RayTracingPipelineOptions } from "../vk/ray_tracing/pipeline.ts";
import type { TlasOptions } from "../vk/ray_tracing/tlas.ts";
import type { RenderPassAttachment, Subpass } from "../vk/render_passes/plan.ts";
import type { RenderPassOptions } from "../vk/render_passes/render_pass.ts";
import type { ResourceOptions } from "../vk/resource.ts";
import type { TimelineOptions } from "../vk/timeline.ts";

/** A Vulkan struct, whose enums are checked here. The packer sees to its other fields, and to their names. */
const struct = (enums: Record<string, Rule>) => fieldsOf(enums, [], later);
const each = (names: string, rule: Rule) => Object.fromEntries(names.split(" ").map((name) => [name, rule]));
const orText = (rule: Rule): Rule => (value) => typeof value === "string" ? undefined : rule(value);

const format = oneOf("Format", Vk.Format);
const compareOp = oneOf("CompareOp", Vk.CompareOp);
const stages = flagsOf("ShaderStage", Vk.ShaderStage);
const cullMode = flagsOf("CullMode", Vk.CullMode);
const frontFace = oneOf("FrontFace", Vk.FrontFace);

// deno-fmt-ignore
const RESOURCE: Rules<ResourceOptions> = {
  name: text, concurrent: boolean, dedicated: boolean, aliasable: boolean, movable: boolean,
  intent: later, alignment: later, pool: later, alias: object, place: later,
};

// deno-fmt-ignore
const ANY_BUFFER = fieldsOf<BufferOptions>({
  ...RESOURCE, size: later, data: later, usage: flagsOf("BufferUsage", Vk.BufferUsage), next: later,
});
const BUFFER_USAGES = Object.values<number>(Vk.BufferUsage).reduce((all, flag) => all | flag);

/** The general rule would add a seventh to the time of creating a buffer, so the usual options pass without it. */
export const BUFFER: Rule = (value) => {
  if (typeof value !== "object" || value === null) return ANY_BUFFER(value);
  for (const key in value) {
    if (key !== "size" && key !== "usage" && key !== "name" && key !== "data" && key !== "intent") {
      return ANY_BUFFER(value);
    }
  }
  const { name = "", usage = 0 } = value as BufferOptions;
  const isFine = typeof name === "string" && typeof usage === "number" && (usage & BUFFER_USAGES) === usage;
  return isFine ? undefined : ANY_BUFFER(value);
};

// deno-fmt-ignore
export const IMAGE: Rule = fieldsOf<ImageOptions>({
  ...RESOURCE, width: later, height: later, depth: later, mipLevels: later, layers: later, samples: number, format: number,
  usage: flagsOf("ImageUsage", Vk.ImageUsage), flags: flagsOf("ImageCreate", Vk.ImageCreate), data: later, next: later,
}, ["format"]);

export const SAMPLER: Rule = fieldsOf(
  {
    name: text,
    next: later,
    ...each("filter magFilter minFilter", oneOf("Filter", Vk.Filter)),
    ...each("addressMode addressModeU addressModeV addressModeW", oneOf("SamplerAddressMode", Vk.SamplerAddressMode)),
    mipmapMode: oneOf("SamplerMipmapMode", Vk.SamplerMipmapMode),
    borderColor: oneOf("BorderColor", Vk.BorderColor),
    maxAnisotropy: rule("a number", (value) => typeof value === "number" && !Number.isNaN(value)),
    compareOp,
  },
  [],
  rule("a field of a sampler", (value) => typeof value !== "object"),
);

// deno-fmt-ignore
const BINDING = fieldsOf<SetLayoutBinding & { pack: unknown }>({
  name: text, type: oneOf("DescriptorType", Vk.DescriptorType), binding: later, count: later, stages, optional: boolean,
  block: fieldsOf({ members: listOf(object) }, ["members"], later),
  // The `bindings` of another layout may be given as they are.
  pack: later,
}, ["name", "type"]);

export const SET_LAYOUT: Rule = fieldsOf<DescriptorSetLayoutOptions>(
  { name: text, bindings: listOf(BINDING), push: boolean },
  ["bindings"],
);
export const SET: Rule = fieldsOf<DescriptorSetOptions>({ name: text, layout: later, descriptors: object });

// deno-fmt-ignore
const PIPELINE: Rules<PipelineOptions> = {
  name: text, shader: later, entryPoints: listOf(text), constants: object, ignoreUnused: boolean,
  flags: flagsOf("PipelineCreate", Vk.PipelineCreate), pushSet: later, setLayouts: listOf(later),
  pushConstantRanges: listOf(fieldsOf({ stageFlags: stages, offset: number, size: number })), descriptorCounts: object,
};

export const COMPUTE_PIPELINE: Rule = fieldsOf<ComputePipelineOptions>({ ...PIPELINE, next: later });

const BLEND = struct({
  blendEnable: boolean,
  colorWriteMask: flagsOf("ColorComponent", Vk.ColorComponent),
  ...each("colorBlendOp alphaBlendOp", oneOf("BlendOp", Vk.BlendOp)),
  ...each(
    "srcColorBlendFactor dstColorBlendFactor srcAlphaBlendFactor dstAlphaBlendFactor",
    oneOf("BlendFactor", Vk.BlendFactor),
  ),
});
const STENCIL = struct({ compareOp, ...each("failOp passOp depthFailOp", oneOf("StencilOp", Vk.StencilOp)) });
const VERTEX_BUFFER = fieldsOf<VertexBufferLayout>({
  attributes: listOf(orText(fieldsOf<VertexAttribute>({ name: text, format, offset: later }, ["name"]))),
  stride: later,
  inputRate: oneOf("VertexInputRate", Vk.VertexInputRate),
}, ["attributes"]);

// deno-fmt-ignore
export const GRAPHICS_PIPELINE: Rule = fieldsOf<GraphicsPipelineOptions>({
  ...PIPELINE, colorFormats: listOf(format), depthFormat: format, samples: number, renderPass: later, subpass: later,
  blend: oneOrMore(orText(BLEND)), vertexBuffers: listOf(VERTEX_BUFFER), cullMode, frontFace,
  topology: oneOf("PrimitiveTopology", Vk.PrimitiveTopology), primitiveRestart: boolean, patchControlPoints: later,
  rasterization: struct({ cullMode, frontFace, polygonMode: oneOf("PolygonMode", Vk.PolygonMode) }),
  depthStencil: struct({ depthCompareOp: compareOp, front: STENCIL, back: STENCIL }), multisample: object,
  dynamicStates: listOf(oneOf("DynamicState", Vk.DynamicState)), next: object,
});

// deno-fmt-ignore
export const RENDER_PASS: Rule = fieldsOf<RenderPassOptions>({
  name: text,
  attachments: recordOf(fieldsOf<RenderPassAttachment>({
    format, samples: number, clear: later, discard: boolean, store: boolean,
  }, ["format"])),
  subpasses: listOf(fieldsOf<Subpass>({
    color: listOf(text), depth: text, depthReadOnly: boolean, input: listOf(text), resolve: recordOf(text),
  })),
  dependencies: listOf(object),
});

// deno-fmt-ignore
export const RAY_TRACING_PIPELINE: Rule = fieldsOf<RayTracingPipelineOptions>({
  ...PIPELINE, maxRecursionDepth: later, next: later,
  hitGroups: recordOf(recordOf(text)),
});

// deno-fmt-ignore
export const BINDING_TABLE: Rule = fieldsOf<ShaderBindingTableOptions>({
  name: text, pipeline: later, rayGeneration: orText(object),
  miss: listOf(orText(object)), hit: listOf(orText(object)), callable: listOf(orText(object)),
});

// deno-fmt-ignore
const STRUCTURE = {
  name: text, allowUpdate: boolean, flags: flagsOf("BuildAccelerationStructureKHR", Vk.BuildAccelerationStructureKHR),
};
// deno-fmt-ignore
const GEOMETRY = fieldsOf<TriangleGeometry & AabbGeometry>({
  vertices: later, aabbs: later, format, stride: number, indices: later, indexType: oneOf("IndexType", Vk.IndexType),
  transform: later, flags: flagsOf("GeometryKHR", Vk.GeometryKHR),
});

export const BLAS: Rule = fieldsOf<BlasOptions>({
  ...STRUCTURE,
  geometry: oneOrMore(GEOMETRY),
  allowCompaction: boolean,
});
export const TLAS: Rule = fieldsOf<TlasOptions>({ ...STRUCTURE, capacity: later });

// deno-fmt-ignore
export const QUERY_POOL: Rule = fieldsOf<QueryPoolOptions>({
  name: text, type: later, count: later, statistics: flagsOf("QueryPipelineStatistic", Vk.QueryPipelineStatistic),
});
export const TIMELINE: Rule = fieldsOf<TimelineOptions>({ name: text, initialValue: later });
