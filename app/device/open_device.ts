/** Chooses a GPU, and creates a device on it with the features, extensions and queues that the program needs. */

import { readEnv } from "../../ffi/environment.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Capability, DeviceSetup } from "../../vk/device.ts";
import type { DeviceCreateInfo, DeviceQueueCreateInfo } from "../../vk/generated/types.ts";
import { inCurrentFormat } from "../../vk/shader_data/formats.ts";
import type { Shader } from "../../vk/shader_data/shader.ts";
import { layouts } from "../../vk/raw/structs.ts";
import { checkSpelling, featuresBehind, promotedExtensions } from "./capabilities.ts";
import { describeGpus } from "./describe.ts";
import { enablingInfo, splitChain } from "./feature_chain.ts";
import type { Instance } from "./instance.ts";
import type { QueueChoice, QueueRoles } from "./queues.ts";
import { ALWAYS_OPTIONAL, ALWAYS_REQUIRED, PORTABILITY_SUBSET, type Request, selectGpu } from "./selection.ts";

export { type GpuDescription, listGpus } from "./describe.ts";
export type { QueueChoice, QueueFamily, QueueRoles } from "./queues.ts";

/** Which GPU to use, and what to enable on it. */
export interface DeviceOptions {
  /** An index or a part of the name. By default `LAPILLI_GPU`, or else the best GPU that fits. */
  gpu?: number | string;
  /** Features and extensions without which the program cannot run. Each brings what it depends on. */
  required?: readonly Capability[];
  /** Features and extensions to enable where the GPU has them. */
  optional?: readonly Capability[];
  /** Shaders whose needs are required. */
  shaders?: readonly Shader[];
  /** Structs to chain to `VkDeviceCreateInfo`. The features that they turn on are required. */
  deviceNext?: Exclude<DeviceCreateInfo["next"], bigint>;
}

/** The options, together with what the library asks for itself. */
export function requestOf(options: DeviceOptions, instanceExtensions: ReadonlySet<string>, presents = false): Request {
  const shaders = (options.shaders ?? []).map(inCurrentFormat);
  return {
    gpu: options.gpu ?? readEnv("LAPILLI_GPU"),
    required: [
      ...ALWAYS_REQUIRED,
      ...[...presents ? ["VK_KHR_swapchain"] : [], ...options.required ?? []].map((name) => ({ anyOf: [name] })),
      ...shaders.flatMap(({ name, requires }) => requires.map((anyOf) => ({ anyOf, shader: name }))),
    ],
    optional: [
      ...ALWAYS_OPTIONAL,
      ...presents ? ["VK_KHR_swapchain_mutable_format"] : [],
      ...options.optional ?? [],
      ...shaders.flatMap(({ prefers = [] }) => prefers),
    ],
    presents,
    instanceExtensions,
  };
}

/** On a portability driver, these parts of plain Vulkan are off unless they are enabled. */
function subsetFeatures(extensions: readonly string[]): string[] {
  if (!extensions.includes(PORTABILITY_SUBSET)) return [];
  return layouts.byName("PhysicalDevicePortabilitySubsetFeaturesKHR").fields.slice(1).map(({ name }) => name);
}

function queueInfos(queues: QueueRoles): DeviceQueueCreateInfo[] {
  const counts = new Map<number, number>();
  for (const { family, index } of Object.values(queues) as QueueChoice[]) {
    counts.set(family, Math.max(counts.get(family) ?? 0, index + 1));
  }
  return [...counts].map(([queueFamilyIndex, count]) => ({ queueFamilyIndex, queuePriorities: Array(count).fill(1) }));
}

/** Creates a device on the best GPU that fits, and that can present to `surface` if given. The caller destroys it. */
export function openDevice(
  instance: Instance,
  options: DeviceOptions = {},
  surface?: Handle<"SurfaceKHR">,
): DeviceSetup & { queues: QueueRoles } {
  const chain = splitChain(options.deviceNext);
  const required = [...options.required ?? [], ...chain.required as Capability[]];
  const request = requestOf({ ...options, required }, instance.extensions, Boolean(surface));
  const named = [...request.required.flatMap(({ anyOf }) => anyOf), ...request.optional];
  const features = featuresBehind(named.map(String));
  const gpus = describeGpus(instance, (extensions) => [...features, ...subsetFeatures(extensions)], surface);
  const descriptions = gpus.map(({ description }) => description);
  const offered = [...instance.extensions, ...descriptions.flatMap(({ extensions }) => extensions)];
  for (const name of [...required, ...options.optional ?? []]) checkSpelling(name, offered);

  const optional = [...request.optional, ...subsetFeatures(offered)];
  const { gpu, queues, enable } = selectGpu(descriptions, { ...request, optional });
  const { handle: physicalDevice, properties } = gpus[gpu.index];
  const queueCreateInfos = queueInfos(queues);
  const handle = instance.vk.createDevice(physicalDevice, {
    ...enablingInfo(gpu, enable, chain.links),
    queueCreateInfos,
  });
  return {
    vk: instance.vk.forDevice(handle),
    handle,
    physicalDevice,
    properties,
    apiVersion: gpu.apiVersion,
    enabled: new Set([...instance.extensions, ...enable, ...chain.kept, ...promotedExtensions(gpu, enable)]),
    queueFamilies: queueCreateInfos.map(({ queueFamilyIndex }) => queueFamilyIndex!),
    queues,
  };
}
