/** Hardware as data. Spread one and change a field for a variant. */

import { MemoryProperty, PhysicalDeviceType, QueueFlags } from "../../../vk/generated/constants.ts";

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT, HOST_CACHED } = MemoryProperty;
const { GRAPHICS, COMPUTE, TRANSFER } = QueueFlags;
const [MiB, GiB] = [2 ** 20, 2 ** 30];

export interface Hardware {
  name: string;
  type: PhysicalDeviceType;
  families: readonly { flags: QueueFlags; queues: number; presents: boolean }[];
  /** A heap's `budget` is what `VK_EXT_memory_budget` reports. Default: 90% of its size. */
  heaps: readonly { size: number; deviceLocal: boolean; budget?: number }[];
  memoryTypes: readonly { heap: number; properties: MemoryProperty; buffersOnly?: boolean }[];
  /** Limits that differ from the real driver's. Granularity and atom must be multiples of the real ones. */
  limits: { bufferImageGranularity: number; nonCoherentAtomSize: number; maxMemoryAllocationCount: number };
  maxMemoryAllocationSize: number;
  /** The size from which an image prefers memory of its own. */
  prefersDedicatedFrom: number;
}

/** A card. None of its host memory is coherent, so uploads show a missing flush and readbacks a missing invalidate. */
export const DISCRETE: Hardware = {
  name: "Simulated discrete GPU",
  type: PhysicalDeviceType.DISCRETE_GPU,
  families: [
    { flags: GRAPHICS | COMPUTE | TRANSFER, queues: 1, presents: true },
    { flags: COMPUTE | TRANSFER, queues: 2, presents: false },
    { flags: TRANSFER, queues: 2, presents: false },
  ],
  heaps: [
    { size: 4 * GiB, deviceLocal: true },
    { size: 4 * GiB, deviceLocal: false },
    { size: 256 * MiB, deviceLocal: true },
  ],
  memoryTypes: [
    { heap: 0, properties: DEVICE_LOCAL },
    { heap: 1, properties: HOST_VISIBLE, buffersOnly: true },
    { heap: 1, properties: HOST_VISIBLE | HOST_CACHED, buffersOnly: true },
    { heap: 2, properties: DEVICE_LOCAL | HOST_VISIBLE | HOST_COHERENT },
  ],
  limits: { bufferImageGranularity: 1024, nonCoherentAtomSize: 256, maxMemoryAllocationCount: 4096 },
  maxMemoryAllocationSize: 2 * GiB,
  prefersDedicatedFrom: 4 * MiB,
};

/** The card, where only the compute family can present. */
export const DISCRETE_SEPARATE_PRESENT: Hardware = {
  ...DISCRETE,
  families: DISCRETE.families.map((family, index) => ({ ...family, presents: index === 1 })),
};

/** The card, where it is `"dynamic"` memory that needs flushing. */
export const DISCRETE_NON_COHERENT_WINDOW: Hardware = {
  ...DISCRETE,
  memoryTypes: [
    DISCRETE.memoryTypes[0],
    { heap: 1, properties: HOST_VISIBLE | HOST_COHERENT, buffersOnly: true },
    DISCRETE.memoryTypes[2],
    { heap: 2, properties: DEVICE_LOCAL | HOST_VISIBLE },
  ],
};

/** One heap that host and GPU share, and one queue, whose family leaves out the transfer bit that it implies. */
export const INTEGRATED: Hardware = {
  name: "Simulated integrated GPU",
  type: PhysicalDeviceType.INTEGRATED_GPU,
  families: [{ flags: GRAPHICS | COMPUTE, queues: 1, presents: true }],
  heaps: [{ size: 4 * GiB, deviceLocal: true }],
  memoryTypes: [
    { heap: 0, properties: DEVICE_LOCAL },
    { heap: 0, properties: DEVICE_LOCAL | HOST_VISIBLE | HOST_COHERENT },
    { heap: 0, properties: DEVICE_LOCAL | HOST_VISIBLE | HOST_CACHED },
  ],
  limits: { bufferImageGranularity: 4096, nonCoherentAtomSize: 128, maxMemoryAllocationCount: 4096 },
  maxMemoryAllocationSize: 2 * GiB,
  prefersDedicatedFrom: Infinity,
};
