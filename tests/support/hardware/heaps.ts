/** Heaps that fill up, and memory types, each of which stands on one of the driver's. */

import { MemoryHeapFlags, MemoryProperty, Result } from "../../../vk/generated/constants.ts";
import type { Hooks, Machine } from "./machine.ts";
import { fieldAt, linkOf, Patches, read, read64, write } from "./structs.ts";

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT } = MemoryProperty;

export function heaps(machine: Machine): Hooks {
  const { hardware, heapUsage, memories } = machine;
  /** For each simulated type, the real one. Known once the program has asked for the memory properties. */
  let realTypes: number[] = [];

  const describe = (at: bigint) => {
    const real = read("PhysicalDeviceMemoryProperties", at).memoryTypes;
    realTypes = hardware.memoryTypes.map(({ properties }) => {
      const wanted = properties & HOST_VISIBLE ? HOST_VISIBLE | HOST_COHERENT : DEVICE_LOCAL;
      return real.findIndex(({ propertyFlags }) => (propertyFlags & wanted) === wanted);
    });
    write("PhysicalDeviceMemoryProperties", at, {
      memoryTypeCount: hardware.memoryTypes.length,
      memoryTypes: hardware.memoryTypes.map(({ heap, properties }) => ({ heapIndex: heap, propertyFlags: properties })),
      memoryHeapCount: hardware.heaps.length,
      memoryHeaps: hardware.heaps.map(({ size, deviceLocal }) => ({
        size,
        flags: deviceLocal ? MemoryHeapFlags.DEVICE_LOCAL : 0,
      })),
    });
  };

  const translate = (at: bigint, isImage: boolean) => {
    const { memoryTypeBits: real } = read("MemoryRequirements", at);
    const suits = (index: number) =>
      real & (1 << realTypes[index]) && !(isImage && hardware.memoryTypes[index].buffersOnly);
    write("MemoryRequirements", at, {
      memoryTypeBits: realTypes.reduce((bits, _, index) => suits(index) ? bits | (1 << index) : bits, 0),
    });
  };
  const requirements = (isImage: boolean): Hooks[string] => (call, device, resource, out) => {
    call(device, resource, out);
    translate(out, isImage);
  };
  const requirements2 = (isImage: boolean): Hooks[string] => (call, device, info, out) => {
    call(device, info, out);
    const at = fieldAt("MemoryRequirements2", out, "memoryRequirements");
    translate(at, isImage);
    if (isImage && read("MemoryRequirements", at).size >= hardware.prefersDedicatedFrom) {
      write("MemoryDedicatedRequirements", linkOf("MemoryDedicatedRequirements", out), {
        prefersDedicatedAllocation: true,
      });
    }
  };

  return {
    vkGetPhysicalDeviceMemoryProperties(call, device, out) {
      call(device, out);
      describe(out);
    },

    vkGetPhysicalDeviceMemoryProperties2(call, device, out) {
      call(device, out);
      describe(fieldAt("PhysicalDeviceMemoryProperties2", out, "memoryProperties"));
      write("PhysicalDeviceMemoryBudgetPropertiesEXT", linkOf("PhysicalDeviceMemoryBudgetPropertiesEXT", out), {
        heapBudget: hardware.heaps.map(({ size, budget }) => budget ?? Math.floor(size * 0.9)),
        heapUsage,
      });
    },

    vkGetBufferMemoryRequirements: requirements(false),
    vkGetImageMemoryRequirements: requirements(true),
    vkGetBufferMemoryRequirements2: requirements2(false),
    vkGetImageMemoryRequirements2: requirements2(true),
    vkGetDeviceBufferMemoryRequirements: requirements2(false),
    vkGetDeviceImageMemoryRequirements: requirements2(true),

    vkAllocateMemory(call, device, info, allocator, out) {
      const { allocationSize: size, memoryTypeIndex: type } = read("MemoryAllocateInfo", info);
      const { heap } = hardware.memoryTypes[type];
      if (memories.size >= hardware.limits.maxMemoryAllocationCount) {
        machine.problem("vkAllocateMemory goes beyond maxMemoryAllocationCount.");
        return Result.ERROR_TOO_MANY_OBJECTS;
      }
      if (size > Math.min(hardware.heaps[heap].size, hardware.maxMemoryAllocationSize)) {
        machine.problem(`vkAllocateMemory asks for ${size} bytes, beyond heap ${heap} or maxMemoryAllocationSize.`);
        return Result.ERROR_OUT_OF_DEVICE_MEMORY;
      }
      if (heapUsage[heap] + size > hardware.heaps[heap].size) return Result.ERROR_OUT_OF_DEVICE_MEMORY;
      using patches = new Patches();
      patches.write("MemoryAllocateInfo", info, { memoryTypeIndex: realTypes[type] });
      const result = call(device, info, allocator, out);
      if (result !== Result.SUCCESS) return result;
      memories.set(read64(out), { type, size });
      heapUsage[heap] += size;
      return result;
    },

    vkFreeMemory(call, device, handle, allocator) {
      const memory = memories.get(handle);
      if (memory) heapUsage[hardware.memoryTypes[memory.type].heap] -= memory.size;
      memories.delete(handle);
      call(device, handle, allocator);
    },
  };
}
