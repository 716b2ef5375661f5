/** Asks the driver about its GPUs, and writes the answers down as plain data. */

import type { Handle } from "../../ffi/layout.ts";
import { VulkanError } from "../../vk/errors.ts";
import { MemoryHeapFlags, Result } from "../../vk/generated/constants.ts";
import type { PhysicalDeviceProperties } from "../../vk/generated/types.ts";
import type { Vulkan } from "../../vk/raw/vulkan.ts";
import type { Filled } from "../../vk/raw/types.ts";
import { allFeatures, sourceOn } from "./capabilities.ts";
import { capVersion, Instance, type InstanceOptions, VULKAN_1_3 } from "./instance.ts";
import type { QueueFamily } from "./queues.ts";

/** A GPU, as plain data. */
export interface GpuDescription {
  /** Its place in the driver's list, which the `gpu` option takes. */
  index: number;
  /** Its name. */
  name: string;
  /** What kind of device it is. */
  type: "discrete" | "integrated" | "virtual" | "software" | "other";
  /** The packed version that would be in use: the lower of its own and the instance's. */
  apiVersion: number;
  /** The driver's name and version; empty before Vulkan 1.3. */
  driver: string;
  /** Its memory heaps, with sizes in bytes. */
  heaps: readonly { size: number; deviceLocal: boolean }[];
  /** Its queue families. */
  queueFamilies: readonly QueueFamily[];
  /** The extensions that it offers. */
  extensions: readonly string[];
  /** The features that it supports. */
  features: readonly string[];
}

/** A description, with what it takes to create the device. */
export interface PhysicalGpu {
  handle: Handle<"PhysicalDevice">;
  properties: Filled<PhysicalDeviceProperties>;
  description: GpuDescription;
}

const TYPES = ["other", "integrated", "discrete", "virtual", "software"] as const;

/** The struct of Vulkan 1.0's features, which is a field and no link of a chain. */
export const BASE_FEATURES = "PhysicalDeviceFeatures";

function supportedFeatures(
  vk: Vulkan,
  handle: Handle<"PhysicalDevice">,
  gpu: Pick<GpuDescription, "apiVersion" | "extensions">,
  names: readonly string[],
): string[] {
  const structs = names.map((name) => sourceOn(gpu, name)?.struct);
  const next = Object.fromEntries(structs.filter((one) => one && one !== BASE_FEATURES).map((one) => [one, {}]));
  const answer = vk.getPhysicalDeviceFeatures2(handle, { next });
  const filled = { ...answer.next, [BASE_FEATURES]: answer.features } as Record<string, Record<string, unknown>>;
  return names.filter((name, index) =>
    structs[index]
      ? filled[structs[index]][name]
      : name === "pushDescriptor" && gpu.extensions.includes("VK_KHR_push_descriptor")
  );
}

function enumerate({ vk, handle }: Instance): Handle<"PhysicalDevice">[] {
  try {
    return vk.enumeratePhysicalDevices(handle);
  } catch (error) {
    // This is how the loader says that its drivers found no hardware.
    if (error instanceof VulkanError && error.result === Result.ERROR_INITIALIZATION_FAILED) return [];
    throw error;
  }
}

/** Describes every GPU. Each feature struct costs time, so `featuresOf` says which features to ask a GPU about. */
export function describeGpus(
  instance: Instance,
  featuresOf: (extensions: readonly string[]) => readonly string[] = allFeatures,
  surface?: Handle<"SurfaceKHR">,
): PhysicalGpu[] {
  const { vk } = instance;
  return enumerate(instance).map((handle, index) => {
    const properties = vk.getPhysicalDeviceProperties(handle);
    const apiVersion = capVersion(properties.apiVersion, instance.apiVersion);
    const extensions = vk.enumerateDeviceExtensionProperties(handle, null).map((one) => one.extensionName);
    const isUsable = apiVersion >= VULKAN_1_3;
    const description: GpuDescription = {
      index,
      name: properties.deviceName,
      type: TYPES[properties.deviceType] ?? "other",
      apiVersion,
      // Choosing a GPU needs no driver name, so it is asked for only by `listGpus`.
      driver: "",
      heaps: vk.getPhysicalDeviceMemoryProperties(handle).memoryHeaps.map(({ size, flags }) => ({
        size,
        deviceLocal: (flags & MemoryHeapFlags.DEVICE_LOCAL) !== 0,
      })),
      queueFamilies: vk.getPhysicalDeviceQueueFamilyProperties(handle).map((family, index) => ({
        flags: family.queueFlags,
        count: family.queueCount,
        timestampValidBits: family.timestampValidBits,
        minImageTransferGranularity: family.minImageTransferGranularity,
        ...surface ? { presents: vk.getPhysicalDeviceSurfaceSupportKHR(handle, index, surface) } : {},
      })),
      extensions,
      features: isUsable ? supportedFeatures(vk, handle, { apiVersion, extensions }, featuresOf(extensions)) : [],
    };
    return { handle, properties, description };
  });
}

/** Describes every GPU of the machine in full. Throws `UnsupportedError` if there is no loader or no driver. */
export function listGpus(options?: InstanceOptions): GpuDescription[] {
  using instance = new Instance(options);
  return describeGpus(instance).map(({ handle, description }) => {
    if (description.apiVersion < VULKAN_1_3) return description;
    const { next } = instance.vk.getPhysicalDeviceProperties2(handle, { next: { PhysicalDeviceDriverProperties: {} } });
    const { driverName, driverInfo } = next!.PhysicalDeviceDriverProperties!;
    return { ...description, driver: `${driverName} ${driverInfo}`.trim() };
  });
}
