/** Queue families and their queues, all of which run on the first queue of the driver's first family. */

import { ObjectType, Result } from "../../../vk/generated/constants.ts";
import type { Hooks, Machine, Part } from "./machine.ts";
import {
  addressesOf,
  elementsOf,
  fieldAt,
  Patches,
  read,
  read32,
  read64,
  readHandles,
  write,
  write32,
  write64,
} from "./structs.ts";

export function families(machine: Machine): Hooks {
  const { families } = machine.hardware;
  /** By device, how many queues of each family it was created with. */
  const created = new Map<bigint, number[]>();
  const poolFamilies = new Map<bigint, number>();

  const list = (count: bigint, values: bigint, name: "QueueFamilyProperties" | "QueueFamilyProperties2") => {
    const length = values === 0n ? families.length : Math.min(read32(count), families.length);
    write32(count, length);
    addressesOf(name, values === 0n ? 0 : length, values).forEach((at, index) =>
      write(
        "QueueFamilyProperties",
        name === "QueueFamilyProperties" ? at : fieldAt(name, at, "queueFamilyProperties"),
        {
          queueFlags: families[index].flags,
          queueCount: families[index].queues,
          timestampValidBits: 64,
          minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
        },
      )
    );
  };

  /** Replaces the real queue at `out` with a handle of its own. The first queue keeps the real one. */
  const disguise = (device: bigint, family: number, index: number, out: bigint) => {
    if (!(index < created.get(device)![family])) machine.problem(`Queue ${index} of family ${family} was not created.`);
    const real = read64(out);
    const handle = real + (BigInt(family * 16 + index) << 48n);
    if (!machine.queues.has(handle)) machine.queues.set(handle, { family, real });
    write64(out, handle);
  };

  return {
    vkGetPhysicalDeviceQueueFamilyProperties: (_, _device, count, out) => list(count, out, "QueueFamilyProperties"),
    vkGetPhysicalDeviceQueueFamilyProperties2: (_, _device, count, out) => list(count, out, "QueueFamilyProperties2"),

    vkGetPhysicalDeviceSurfaceSupportKHR(call, device, family, surface, out) {
      const result = call(device, 0, surface, out);
      if (!families[family].presents) write32(out, 0);
      return result;
    },

    vkCreateDevice(call, physicalDevice, info, allocator, out) {
      const infos = elementsOf("DeviceCreateInfo", info, "queueCreateInfos");
      const counts: number[] = [];
      for (const { queueFamilyIndex: family, queueCount } of infos.map((at) => read("DeviceQueueCreateInfo", at))) {
        if (family in counts) machine.problem(`vkCreateDevice names family ${family} twice.`);
        if (!(queueCount <= families[family]?.queues)) machine.problem(`Family ${family} lacks ${queueCount} queues.`);
        counts[family] = queueCount;
      }
      using patches = new Patches();
      patches.write("DeviceCreateInfo", info, { queueCreateInfoCount: 1 });
      patches.write("DeviceQueueCreateInfo", infos[0], { queueFamilyIndex: 0, queueCount: 1 });
      const result = call(physicalDevice, info, allocator, out);
      if (result === Result.SUCCESS) created.set(read64(out), counts);
      return result;
    },

    vkGetDeviceQueue(call, device, family, index, out) {
      call(device, 0, 0, out);
      disguise(device, family, index, out);
    },

    vkGetDeviceQueue2(call, device, info, out) {
      const { queueFamilyIndex, queueIndex } = read("DeviceQueueInfo2", info);
      using patches = new Patches();
      patches.write("DeviceQueueInfo2", info, { queueFamilyIndex: 0, queueIndex: 0 });
      call(device, info, out);
      disguise(device, queueFamilyIndex, queueIndex, out);
    },

    vkCreateCommandPool(call, device, info, allocator, out) {
      const family = read("CommandPoolCreateInfo", info).queueFamilyIndex;
      if (!created.get(device)![family]) machine.problem(`A command pool is for family ${family}, which has no queue.`);
      using patches = new Patches();
      patches.write("CommandPoolCreateInfo", info, { queueFamilyIndex: 0 });
      const result = call(device, info, allocator, out);
      if (result === Result.SUCCESS) poolFamilies.set(read64(out), family);
      return result;
    },

    vkAllocateCommandBuffers(call, device, info, out) {
      const { commandPool, commandBufferCount } = read("CommandBufferAllocateInfo", info);
      const result = call(device, info, out);
      for (const handle of result === Result.SUCCESS ? readHandles(commandBufferCount, out) : []) {
        machine.recordings.set(handle, { family: poolFamilies.get(commandPool)!, steps: [] });
      }
      return result;
    },

    vkSetDebugUtilsObjectNameEXT(call, device, info) {
      const { objectType, objectHandle } = read("DebugUtilsObjectNameInfoEXT", info);
      const queue = objectType === ObjectType.QUEUE ? machine.queues.get(objectHandle) : undefined;
      using patches = new Patches();
      if (queue) patches.write("DebugUtilsObjectNameInfoEXT", info, { objectHandle: queue.real });
      return call(device, info);
    },
  };
}

/** Hands the driver its own queue in every command that takes one. */
export function realQueues({ queues }: Machine): Part {
  return (name) =>
    name.startsWith("vkQueue") ? (call, queue, ...rest) => call(queues.get(queue)?.real ?? queue, ...rest) : undefined;
}
