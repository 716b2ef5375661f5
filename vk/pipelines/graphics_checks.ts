/** Holds a graphics pipeline's fixed state against its attachments, its shaders and the device. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { isIntegerFormat } from "../attachments.ts";
import { checkWhole } from "../checks.ts";
import type { Capability, Device } from "../device.ts";
import { formatInfo } from "../format.ts";
import {
  Format,
  FormatFeature,
  ImageAspect,
  PolygonMode,
  PrimitiveTopology,
  StencilOp,
} from "../generated/constants.ts";
import type * as Vk from "../generated/types.ts";
import { nameOf } from "../registry.ts";
import type { DrawTarget } from "../render_passes/plan.ts";
import type { Stage } from "./program.ts";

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
  checkVertexInput(device, label, state, stages);
  checkBlending(device, label, state, target);
  checkDepthStencil(label, state.depthStencilState, target);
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
