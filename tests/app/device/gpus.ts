/** GPUs that this machine does not have, as data. */

import type { GpuDescription } from "../../../app/device/describe.ts";
import type { QueueFamily } from "../../../app/device/queues.ts";
import { makeVersion } from "../../../vk/device.ts";
import { QueueFlags } from "../../../vk/generated/constants.ts";

export const BASELINE = [
  "timelineSemaphore",
  "synchronization2",
  "dynamicRendering",
  "bufferDeviceAddress",
  "maintenance4",
];

export const family = (flags: number, count = 1, presents?: boolean): QueueFamily => ({
  flags,
  count,
  presents,
  timestampValidBits: 64,
  minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
});

/** A 1.4 GPU with the baseline, and with whatever `fields` adds or changes. */
export const gpu = (name: string, fields: Partial<GpuDescription> = {}): GpuDescription => ({
  index: 0,
  name,
  type: "discrete",
  apiVersion: makeVersion(1, 4),
  driver: "",
  heaps: [{ size: 2 ** 32, deviceLocal: true }],
  queueFamilies: [family(QueueFlags.GRAPHICS | QueueFlags.COMPUTE)],
  extensions: [],
  ...fields,
  features: [...BASELINE, ...fields.features ?? []],
});

export const machine = (...gpus: GpuDescription[]) => gpus.map((one, index) => ({ ...one, index }));
