/** Holds a graphics pipeline's fixed state against its attachments, its shaders and the device. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { isIntegerFormat } from "../render_passes/attachments.ts";
import { checkWhole } from "../checks.ts";
import type { Capability, Device } from "../device.ts";
import { formatInfo } from "../resources/format.ts";
import {
  BlendFactor,
  DynamicState,
  Format,
  FormatFeature,
  ImageAspect,
  PolygonMode,
  PrimitiveTopology,
  StencilOp,
} from "../generated/constants.ts";
import type * as Vk from "../generated/types.ts";
import { nameOf } from "../raw/registry.ts";
import type { DrawTarget } from "../render_passes/plan.ts";
import { MULTIVIEW_IN } from "../spirv/implied_features.ts";
import type { Stage } from "./stage.ts";
import { checkColorOutputs, checkStages } from "./stage_checks.ts";

/** The parts of a create info that are checked. The pipeline builds them of objects and lists, never addresses. */
export interface FixedState {
  vertexInputState: {
    vertexBindingDescriptions: Vk.VertexInputBindingDescription[];
    vertexAttributeDescriptions: Vk.VertexInputAttributeDescription[];
  };
  inputAssemblyState: Vk.PipelineInputAssemblyStateCreateInfo;
  tessellationState?: Vk.PipelineTessellationStateCreateInfo;
  rasterizationState: Vk.PipelineRasterizationStateCreateInfo;
  multisampleState: Vk.PipelineMultisampleStateCreateInfo;
  depthStencilState: Vk.PipelineDepthStencilStateCreateInfo;
  colorBlendState: { attachments: Vk.PipelineColorBlendAttachmentState[] };
}

/** Throws for state that the specification forbids, and that a driver would take without a word. */
export function checkState(
  device: Device,
  label: string,
  state: FixedState,
  target: DrawTarget,
  stages: readonly Stage[],
): void {
  for (const feature of featuresFor(state)) device.need(label, feature);
  checkTessellation(device, label, state, stages);
  checkStages(label, stages);
  checkVertexInput(device, label, state, stages);
  checkBlending(device, label, state, target);
  checkDepthStencil(label, state.depthStencilState, target);
  const { attachments } = state.colorBlendState;
  checkColorOutputs(label, stages, target.colorFormats.map((format, at) => attachments[at].colorWriteMask && format));
}

/** Throws for dynamic states that exclude each other, or that the stages have no use for. */
export function checkDynamicStates(label: string, states: readonly DynamicState[], stages: readonly Stage[]): void {
  const names = states.map((state) => nameOf(DynamicState, state));
  const twice = names.find((name) => names.includes(`${name}_WITH_COUNT`));
  if (twice) throw new UsageError(`${label} has both ${twice} and ${twice}_WITH_COUNT as dynamic state. Keep one.`);
  const forVertices = names.find((name) => /^(PRIMITIVE_(TOPOLOGY|RESTART)|VERTEX_INPUT|PATCH_CONTROL)/.test(name));
  if (forVertices && stages.some(({ entry }) => entry.stage === "mesh")) {
    throw new UsageError(`${label} has a mesh shader and takes no vertices, so ${forVertices} cannot be dynamic.`);
  }
}

/** Throws unless the device can draw these stages to the layers in `viewMask`. */
export function checkViews(device: Device, label: string, viewMask: number, stages: readonly Stage[]): void {
  checkWhole(`The viewMask of ${label}`, viewMask, 0, 0xffffffff);
  if (viewMask === 0) return;
  for (const feature of ["multiview", ...stages.flatMap(({ entry }) => MULTIVIEW_IN[entry.stage] ?? [])]) {
    device.need(`The viewMask of ${label}`, feature);
  }
  const most = stages.some(({ entry }) => entry.stage === "mesh")
    ? device.extendedProperties("PhysicalDeviceMeshShaderPropertiesEXT").maxMeshMultiviewViewCount
    : device.extendedProperties("PhysicalDeviceMultiviewProperties").maxMultiviewViewCount;
  const views = 32 - Math.clz32(viewMask);
  if (views > most) throw new UnsupportedError(`${label} has ${views} views, and "${device.name}" allows ${most}.`);
}

function checkDepthStencil(label: string, state: Vk.PipelineDepthStencilStateCreateInfo, target: DrawTarget): void {
  const aspect = target.depthFormat ? formatInfo(target.depthFormat).aspect : 0;
  for (const [tests, name] of [[state.depthTestEnable, "DEPTH"], [state.stencilTestEnable, "STENCIL"]] as const) {
    if (!tests || aspect & ImageAspect[name]) continue;
    throw new UsageError(
      `${label} tests ${name.toLowerCase()}, but has no attachment with any. Give a depthFormat that has.`,
    );
  }
  if (target.depthReadOnly && writesDepthOrStencil(state)) {
    throw new UsageError(`${label} writes depth or stencil, which its subpass has read-only.`);
  }
}

function featuresFor(state: FixedState): Capability[] {
  const { rasterizationState: raster, multisampleState, depthStencilState } = state;
  const { topology = 0, primitiveRestartEnable } = state.inputAssemblyState;
  const isList = /_LIST/.test(nameOf(PrimitiveTopology, topology)), isPatch = topology === PrimitiveTopology.PATCH_LIST;
  const wanted: Partial<Record<Capability, unknown>> = {
    fillModeNonSolid: raster.polygonMode === PolygonMode.LINE || raster.polygonMode === PolygonMode.POINT,
    wideLines: raster.lineWidth !== 1,
    depthClamp: raster.depthClampEnable,
    depthBiasClamp: raster.depthBiasEnable && raster.depthBiasClamp,
    depthBounds: depthStencilState.depthBoundsTestEnable,
    sampleRateShading: multisampleState.sampleShadingEnable,
    alphaToOne: multisampleState.alphaToOneEnable,
    dualSrcBlend: state.colorBlendState.attachments.some((blend) =>
      blend.blendEnable &&
      Object.entries(blend).some(([key, value]) =>
        /Factor$/.test(key) && /SRC1/.test(nameOf(BlendFactor, Number(value)))
      )
    ),
    primitiveTopologyListRestart: primitiveRestartEnable && isList && !isPatch,
    primitiveTopologyPatchListRestart: primitiveRestartEnable && isPatch,
  };
  return (Object.keys(wanted) as Capability[]).filter((feature) => wanted[feature]);
}

function checkTessellation(
  { limits }: Device,
  label: string,
  { inputAssemblyState, tessellationState }: FixedState,
  stages: readonly Stage[],
): void {
  const count = stages.filter(({ entry }) => entry.stage.startsWith("tessellation")).length;
  if (count !== (inputAssemblyState.topology === PrimitiveTopology.PATCH_LIST ? 2 : 0)) {
    throw new UsageError(`${label} needs both tessellation stages and the topology PATCH_LIST, or none of the three.`);
  }
  if (count === 0) return;
  const points = tessellationState?.patchControlPoints ?? 0;
  checkWhole(`The patchControlPoints of ${label}`, points, 1, limits.maxTessellationPatchSize);
}

function checkVertexInput(device: Device, label: string, state: FixedState, stages: readonly Stage[]): void {
  const { vertexBindingDescriptions, vertexAttributeDescriptions } = state.vertexInputState;
  const { maxVertexInputBindings } = device.limits, inputs = stages.flatMap(({ entry }) => entry.inputs ?? []);
  checkWhole(`The number of vertex buffers of ${label}`, vertexBindingDescriptions.length, 0, maxVertexInputBindings);
  for (const { location = 0, format = 0 } of vertexAttributeDescriptions) {
    const { name, scalar } = inputs.find((input) => input.location === location)!, stored = nameOf(Format, format);
    const what = `Vertex input "${name}" of ${label}`;
    checkWhole(`The location of vertex input "${name}"`, location, 0, device.limits.maxVertexInputAttributes - 1);
    if (isIntegerFormat(format) === scalar.startsWith("f")) {
      throw new UsageError(`${what} is ${scalar}, and cannot be read from ${stored}: only INT formats give integers.`);
    }
    const { bufferFeatures } = device.vk.getPhysicalDeviceFormatProperties(device.physicalDevice, format);
    if ((bufferFeatures & FormatFeature.VERTEX_BUFFER) === 0) {
      throw new UnsupportedError(`${what}: "${device.name}" reads no vertices of ${stored}. Choose another format.`);
    }
  }
  vertexAttributeDescriptions.forEach(({ location, format = 0, offset = 0, binding = 0 }) => {
    const { name } = inputs.find((input) => input.location === location)!, stored = nameOf(Format, format);
    const { blockBytes, components } = formatInfo(format), { stride = 0 } = vertexBindingDescriptions[binding];
    const unit = stored.includes("_PACK") ? blockBytes : blockBytes / components.length;
    if ((offset % unit !== 0 || stride % unit !== 0) && !device.has("legacyVertexAttributes")) {
      throw new UsageError(
        `Vertex input "${name}" of ${label} is ${stored}, so its offset (${offset}) and its buffer's stride (${stride}) must be multiples of ${unit}. ` +
          "Both count bytes, not elements.",
      );
    }
  });
}

function checkBlending(device: Device, label: string, state: FixedState, { colorFormats }: DrawTarget): void {
  const { attachments } = state.colorBlendState;
  const distinct = new Set(attachments.map((blend) => JSON.stringify(blend, Object.keys(blend).sort())));
  if (distinct.size > 1) device.need(`${label}, whose attachments blend differently,`, "independentBlend");
  colorFormats.forEach((format, index) => {
    if (!attachments[index].blendEnable || device.formatFeatures(format) & FormatFeature.COLOR_ATTACHMENT_BLEND) return;
    throw new UnsupportedError(`${label}: "${device.name}" cannot blend ${nameOf(Format, format)}. Use "none".`);
  });
}

export function writesDepthOrStencil(state: Vk.PipelineDepthStencilStateCreateInfo): boolean {
  const changes = ({ writeMask, failOp, passOp, depthFailOp }: Vk.StencilOpState = {}) =>
    writeMask && [failOp, passOp, depthFailOp].some((op = StencilOp.KEEP) => op !== StencilOp.KEEP);
  return Boolean(state.depthWriteEnable || (state.stencilTestEnable && (changes(state.front) || changes(state.back))));
}
