/** Keeps track of buffers and images. To the driver, which has one family, every one of them is exclusive. */

import { ImageTiling, ObjectType, Result, SharingMode } from "../../../vk/generated/constants.ts";
import type { Hooks, Machine, Resource } from "./machine.ts";
import { Patches, read, read32, read64, readHandles } from "./structs.ts";

const EXCLUSIVE = { sharingMode: SharingMode.EXCLUSIVE, queueFamilyIndexCount: 0 };

export function resources(machine: Machine): Hooks {
  const swapchains = new Map<bigint, { exclusive: boolean }>();

  const isExclusive = (mode: SharingMode, indices: readonly number[] = []) => {
    if (mode === SharingMode.EXCLUSIVE) return true;
    const families = new Set(indices.filter((index) => index < machine.hardware.families.length));
    if (indices.length < 2 || families.size < indices.length) {
      machine.problem(`Concurrent sharing needs two or more distinct families, not [${indices}].`);
    }
    return false;
  };
  const add = (handle: bigint, resource: Omit<Resource, "label">) =>
    machine.resources.set(handle, { ...resource, label: `${resource.kind} 0x${handle.toString(16)}` });
  const destroy: Hooks[string] = (call, device, handle, allocator) => {
    machine.resources.delete(handle);
    call(device, handle, allocator);
  };

  return {
    vkCreateBuffer(call, device, info, allocator, out) {
      const { size, sharingMode, queueFamilyIndices } = read("BufferCreateInfo", info);
      const exclusive = isExclusive(sharingMode, queueFamilyIndices);
      using patches = new Patches();
      if (!exclusive) patches.write("BufferCreateInfo", info, EXCLUSIVE);
      const result = call(device, info, allocator, out);
      if (result === Result.SUCCESS) {
        add(read64(out), { kind: "buffer", exclusive, linear: true, length: size, layers: 1 });
      }
      return result;
    },

    vkCreateImage(call, device, info, allocator, out) {
      const { mipLevels, arrayLayers: layers, tiling, sharingMode, queueFamilyIndices } = read("ImageCreateInfo", info);
      const [exclusive, linear] = [isExclusive(sharingMode, queueFamilyIndices), tiling === ImageTiling.LINEAR];
      using patches = new Patches();
      if (!exclusive) patches.write("ImageCreateInfo", info, EXCLUSIVE);
      const result = call(device, info, allocator, out);
      if (result === Result.SUCCESS) {
        add(read64(out), { kind: "image", exclusive, linear, length: mipLevels * layers, layers });
      }
      return result;
    },

    vkCreateSwapchainKHR(call, device, info, allocator, out) {
      const { imageSharingMode, queueFamilyIndices } = read("SwapchainCreateInfoKHR", info);
      const exclusive = isExclusive(imageSharingMode, queueFamilyIndices);
      using patches = new Patches();
      patches.write("SwapchainCreateInfoKHR", info, {
        imageSharingMode: SharingMode.EXCLUSIVE,
        queueFamilyIndexCount: 0,
      });
      const result = call(device, info, allocator, out);
      if (result === Result.SUCCESS) swapchains.set(read64(out), { exclusive });
      return result;
    },

    vkGetSwapchainImagesKHR(call, device, swapchain, count, out) {
      const result = call(device, swapchain, count, out);
      if (result < 0 || out === 0n) return result;
      machine.swapchainImages.set(swapchain, readHandles(read32(count), out));
      for (const image of machine.swapchainImages.get(swapchain)!) {
        add(image, { kind: "image", ...swapchains.get(swapchain)!, linear: false, length: 1, layers: 1 });
      }
      return result;
    },

    vkDestroyBuffer: destroy,
    vkDestroyImage: destroy,

    vkSetDebugUtilsObjectNameEXT(call, device, info) {
      const { objectType, objectHandle, objectName } = read("DebugUtilsObjectNameInfoEXT", info);
      const isResource = objectType === ObjectType.BUFFER || objectType === ObjectType.IMAGE;
      const resource = isResource ? machine.resources.get(objectHandle) : undefined;
      if (resource) resource.label = `${resource.kind} "${objectName}"`;
      return call(device, info);
    },
  };
}
