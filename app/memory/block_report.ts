/** Turns a block into plain data. */

import { MemoryProperty } from "../../vk/generated/constants.ts";
import type { Block, Resident } from "./block.ts";
import { BlockList } from "./block_list.ts";
import { Pool } from "./pool.ts";
import type { AllocationReport, BlockReport } from "./report.ts";

export function reportBlock({ memory: { type, size }, keeper, placement, residents }: Block): BlockReport {
  let largestGap = 0, end = 0;
  for (const range of [...placement.ranges(), { offset: size, size: 0 }]) {
    largestGap = Math.max(largestGap, range.offset - end);
    end = range.offset + range.size;
  }
  return {
    heap: type.heap,
    memoryType: type.index,
    properties: Object.entries(MemoryProperty).filter(([, bit]) => type.properties & bit).map(([name]) => name),
    role: keeper instanceof Pool ? "pool" : keeper instanceof BlockList ? "shared" : "dedicated",
    pool: keeper instanceof Pool ? keeper.name : "",
    size,
    used: placement.used,
    largestGap,
    allocations: residents.map(reportResident).sort((a, b) => a.offset - b.offset),
  };
}

export function reportResident(
  { owner, kind, intent, offset, size, sharers }: Resident,
): AllocationReport {
  return { name: owner.name, kind, intent, offset, size, aliased: (sharers?.count ?? 1) > 1 };
}
