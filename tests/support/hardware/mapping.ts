/** Memory that cannot be mapped, and memory that is not coherent: there the host gets a copy, as if it were a cache. */

import { addressOfView } from "../../../ffi/arena.ts";
import type { Native } from "../../../ffi/loader.ts";
import { MemoryProperty, Result } from "../../../vk/generated/constants.ts";
import type { Hooks, Machine } from "./machine.ts";
import { bytesAt, read, read64, readList, write64 } from "./structs.ts";

const WHOLE_SIZE = 2n ** 64n - 1n;
const MAP_ALIGNMENT = 4096;

export function mapping(machine: Machine): Hooks {
  const { hardware, memories } = machine;
  const caches = new Map<bigint, { offset: number; host: Uint8Array; device: Uint8Array }>();

  const map = (handle: bigint, offset: number, size: number, out: bigint, call: () => Result) => {
    const memory = memories.get(handle)!;
    const { properties } = hardware.memoryTypes[memory.type];
    if (!(properties & MemoryProperty.HOST_VISIBLE)) {
      machine.problem(`Memory of type ${memory.type} is not host-visible, and cannot be mapped.`);
      return Result.ERROR_MEMORY_MAP_FAILED;
    }
    const result = call();
    if (result !== Result.SUCCESS || properties & MemoryProperty.HOST_COHERENT) return result;
    const length = Math.min(size, memory.size - offset);
    const room = new Uint8Array(length + MAP_ALIGNMENT);
    const start = Number((read64(out) - addressOfView(room)) & BigInt(MAP_ALIGNMENT - 1));
    const host = room.subarray(start, start + length);
    caches.set(handle, { offset, host, device: bytesAt(read64(out), length) });
    write64(out, addressOfView(host));
    return result;
  };

  const copy =
    (command: string, from: "host" | "device", to: "host" | "device") =>
    (call: Native, device: bigint, count: number, ranges: bigint) => {
      const result = call(device, count, ranges);
      for (
        const { memory, offset, size } of result === Result.SUCCESS ? readList("MappedMemoryRange", count, ranges) : []
      ) {
        const [atom, whole] = [hardware.limits.nonCoherentAtomSize, memories.get(memory)!.size];
        const end = size === Infinity ? whole : offset + size;
        if (offset % atom !== 0 || end > whole || (end % atom !== 0 && end !== whole)) {
          machine.problem(`${command}: bytes ${offset} to ${end} of ${whole} are not whole atoms of ${atom}.`);
          continue;
        }
        const cache = caches.get(memory);
        cache?.[to].set(cache[from].subarray(offset - cache.offset, end - cache.offset), offset - cache.offset);
      }
      return result;
    };

  const forget: Hooks[string] = (call, device, memory, ...rest) => {
    caches.delete(memory);
    call(device, memory, ...rest);
  };

  return {
    vkMapMemory: (call, device, memory, offset, size, flags, out) =>
      map(
        memory,
        Number(offset),
        size === WHOLE_SIZE ? Infinity : Number(size),
        out,
        () => call(device, memory, offset, size, flags, out),
      ),
    vkMapMemory2(call, device, info, out) {
      const { memory, offset, size } = read("MemoryMapInfo", info);
      return map(memory, offset, size, out, () => call(device, info, out));
    },
    vkFlushMappedMemoryRanges: copy("vkFlushMappedMemoryRanges", "host", "device"),
    vkInvalidateMappedMemoryRanges: copy("vkInvalidateMappedMemoryRanges", "device", "host"),
    vkUnmapMemory: forget,
    vkFreeMemory: forget,
  };
}
