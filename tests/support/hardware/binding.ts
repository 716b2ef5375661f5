/** Checks where resources are bound: in a type that suits them, and with linear and optimal ones on different pages. */

import { Result } from "../../../vk/generated/constants.ts";
import type { Hooks, Machine, Resource } from "./machine.ts";
import { read, read64, readList } from "./structs.ts";

interface Binding {
  resource: Resource;
  memory: bigint;
  start: number;
  end: number;
}

export function binding(machine: Machine): Hooks {
  const needs = new Map<bigint, { size: number; memoryTypeBits: number }>();
  const [linear, optimal] = [new Map<bigint, Binding>(), new Map<bigint, Binding>()];
  const page = (offset: number) => Math.floor(offset / machine.hardware.limits.bufferImageGranularity);

  const bind = (handle: bigint, memory: bigint, start: number) => {
    const [resource, need] = [machine.resources.get(handle), needs.get(handle)];
    if (!resource || !need) return;
    const { type } = machine.memories.get(memory)!;
    if (!(need.memoryTypeBits & (1 << type))) machine.problem(`${resource.label} cannot lie in memory type ${type}.`);
    const end = start + need.size;
    for (const other of (resource.linear ? optimal : linear).values()) {
      // Those that overlap are aliases, and meant to be.
      const touch = other.end <= start
        ? page(other.end - 1) === page(start)
        : end <= other.start && page(end - 1) === page(other.start);
      if (other.memory !== memory || !touch) continue;
      machine.problem(`${resource.label} shares a page of bufferImageGranularity with ${other.resource.label}.`);
    }
    (resource.linear ? linear : optimal).set(handle, { resource, memory, start, end });
  };

  const requirements: Hooks[string] = (call, device, handle, out) => {
    call(device, handle, out);
    needs.set(handle, read("MemoryRequirements", out));
  };
  const requirements2: Hooks[string] = (call, device, info, out) => {
    call(device, info, out);
    // In both kinds of info the handle follows `sType` and `pNext`.
    needs.set(read64(info + 16n), read("MemoryRequirements2", out).memoryRequirements);
  };
  const bindOne: Hooks[string] = (call, device, handle, memory, offset) => {
    const result = call(device, handle, memory, offset);
    if (result === Result.SUCCESS) bind(handle, memory, Number(offset));
    return result;
  };
  const destroy: Hooks[string] = (call, device, handle, allocator) => {
    for (const table of [needs, linear, optimal]) table.delete(handle);
    call(device, handle, allocator);
  };

  return {
    vkGetBufferMemoryRequirements: requirements,
    vkGetImageMemoryRequirements: requirements,
    vkGetBufferMemoryRequirements2: requirements2,
    vkGetImageMemoryRequirements2: requirements2,
    vkBindBufferMemory: bindOne,
    vkBindImageMemory: bindOne,
    vkBindBufferMemory2(call, device, count, infos) {
      for (const one of readList("BindBufferMemoryInfo", count, infos)) bind(one.buffer, one.memory, one.memoryOffset);
      return call(device, count, infos);
    },
    vkBindImageMemory2(call, device, count, infos) {
      for (const one of readList("BindImageMemoryInfo", count, infos)) bind(one.image, one.memory, one.memoryOffset);
      return call(device, count, infos);
    },
    vkDestroyBuffer: destroy,
    vkDestroyImage: destroy,
  };
}
