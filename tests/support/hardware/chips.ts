/**
 * The families, heaps and memory types that RADV and NVK report for four chips, as hardware to simulate: there work
 * has results, which it has not on the drivers themselves. `deno task platforms` holds these against the drivers.
 */

import { MemoryProperty, PhysicalDeviceType, QueueFlags } from "../../../vk/generated/constants.ts";
import { DISCRETE, type Hardware } from "./descriptions.ts";

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT, HOST_CACHED } = MemoryProperty;
const { GRAPHICS, COMPUTE, TRANSFER, SPARSE_BINDING } = QueueFlags;
const [MiB, GiB] = [2 ** 20, 2 ** 30];
const MAPPED = HOST_VISIBLE | HOST_COHERENT;
const UNCACHED = MemoryProperty.DEVICE_COHERENT_AMD | MemoryProperty.DEVICE_UNCACHED_AMD;

const AMD_FAMILIES = [
  { flags: GRAPHICS | COMPUTE | TRANSFER, queues: 1, presents: true },
  { flags: COMPUTE | TRANSFER, queues: 4, presents: true },
  { flags: SPARSE_BINDING, queues: 1, presents: false },
];
const AMD_TYPES = [
  { heap: 1, properties: DEVICE_LOCAL },
  { heap: 0, properties: MAPPED },
  { heap: 1, properties: DEVICE_LOCAL | MAPPED },
  { heap: 0, properties: MAPPED | HOST_CACHED },
];

/** All of its memory can be mapped, and the host's heap comes first. */
const navi31: Hardware = {
  ...DISCRETE,
  name: "Simulated navi31",
  families: AMD_FAMILIES,
  heaps: [{ size: 31 * GiB, deviceLocal: false }, { size: 24 * GiB, deviceLocal: true }],
  memoryTypes: [...AMD_TYPES, ...AMD_TYPES.map((type) => ({ ...type, properties: type.properties | UNCACHED }))],
};

/** By the names that `with-driver` takes. Types that RADV keeps for itself are left out. */
export const CHIPS: Record<string, Hardware> = {
  navi31,
  polaris10: {
    ...DISCRETE,
    name: "Simulated polaris10",
    families: AMD_FAMILIES,
    heaps: [
      { size: 7936 * MiB, deviceLocal: true },
      { size: 15999 * MiB, deviceLocal: false },
      { size: 256 * MiB, deviceLocal: true },
    ],
    memoryTypes: [
      { heap: 0, properties: DEVICE_LOCAL },
      { heap: 1, properties: MAPPED },
      { heap: 2, properties: DEVICE_LOCAL | MAPPED },
      { heap: 1, properties: MAPPED | HOST_CACHED },
    ],
  },
  renoir: {
    ...navi31,
    name: "Simulated renoir",
    type: PhysicalDeviceType.INTEGRATED_GPU,
    heaps: [{ size: 1386 * MiB, deviceLocal: false }, { size: 2773 * MiB, deviceLocal: true }],
  },
  ga102: {
    ...DISCRETE,
    name: "Simulated ga102",
    families: [{ flags: GRAPHICS | COMPUTE | TRANSFER | SPARSE_BINDING, queues: 1, presents: true }],
    heaps: [{ size: 3 * GiB, deviceLocal: true }, { size: 16 * GiB, deviceLocal: false }],
    memoryTypes: [
      { heap: 0, properties: DEVICE_LOCAL },
      { heap: 0, properties: DEVICE_LOCAL | MAPPED },
      { heap: 1, properties: MAPPED | HOST_CACHED },
    ],
  },
};
