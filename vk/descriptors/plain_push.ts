/**
 * The fast path for pushing descriptors. Draws push to the same layout again and again, so its writes stay in the arena
 * and only their infos change, which takes a third of the time of packing them anew.
 */

import * as arena from "../../ffi/arena.ts";
import { Buffer } from "../buffer.ts";
import { FixedStruct, offsetsOf, write32 } from "../fixed_struct.ts";
import type { TransientMemory } from "../transient_memory.ts";
import { type DescriptorSetLayout, MOST_PUSHED } from "./set_layout.ts";
import { INFO_SIZE, packOne } from "./writer.ts";

const { u8, u32, u64 } = arena;
const WRITES = new FixedStruct("WriteDescriptorSet", MOST_PUSHED);
const INFOS = arena.reserve(MOST_PUSHED * INFO_SIZE);
const BUFFER = offsetsOf("DescriptorBufferInfo");
/** The shape of the layout that the writes are for. */
let prepared = "";
let address = 0n;

function prepare({ slots, shape }: DescriptorSetLayout): void {
  const { fields, stride } = WRITES;
  u8.fill(0, INFOS, INFOS + slots.length * INFO_SIZE);
  for (let index = 0, at = 0; index < slots.length; index++, at += stride) {
    write32(at + fields.dstBinding, slots[index].binding);
    write32(at + fields.descriptorCount, 1);
    write32(at + fields.descriptorType, slots[index].type);
    // The type tells the driver which of the two to read.
    arena.writePointer(at + fields.bufferInfo, INFOS + index * INFO_SIZE);
    arena.writePointer(at + fields.imageInfo, INFOS + index * INFO_SIZE);
  }
  prepared = shape;
  address = WRITES.address;
}

/** The address of a write for each slot of a plain layout, or nothing unless each has exactly one value. */
export function packPlainPush(
  layout: DescriptorSetLayout,
  values: object,
  transient: TransientMemory,
): bigint | undefined {
  const { slots, device } = layout;
  let keys = 0;
  for (const _ in values) keys++;
  if (keys !== slots.length) return undefined;
  if (prepared !== layout.shape) prepare(layout);
  for (let index = 0, at = INFOS; index < keys; index++, at += INFO_SIZE) {
    const slot = slots[index];
    const value = (values as Record<string, unknown>)[slot.name];
    if (
      value instanceof Buffer && (value.usage & slot.bufferUsage) !== 0 && value.size >= slot.leastBytes &&
      value.size <= slot.mostBytes
    ) {
      u64[(at + BUFFER.buffer) >> 3] = value.handleOn(device);
      u32[(at + BUFFER.offset) >> 2] = 0;
      u32[(at + BUFFER.offset + 4) >> 2] = 0;
      u32[(at + BUFFER.range) >> 2] = value.size; // The limit is below 2^32.
    } else if (value === undefined || Array.isArray(value)) return undefined;
    else packOne(device, slot, at, value, transient);
  }
  return address;
}
