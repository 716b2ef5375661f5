/** Holds a pipeline's descriptors against the device's limits, and fits unbounded arrays into what is left. */

import { UnsupportedError } from "../../ffi/errors.ts";
import type { Device } from "../device.ts";

const USUAL_UNBOUNDED_COUNT = 1024;

/** Descriptors of one type, named as in `DescriptorType`. A `count` of 0 is for an array whose length is left to us. */
export interface Counted {
  readonly kind: string;
  readonly count: number;
}

interface Limit {
  readonly name: string;
  readonly most: number;
  /** What counts against it. */
  readonly kinds: RegExp;
}

const KINDS = {
  Samplers: /SAMPLER$/,
  UniformBuffers: /^UNIFORM_BUFFER/,
  StorageBuffers: /^STORAGE_BUFFER/,
  SampledImages: /^(COMBINED|SAMPLED_IMAGE|UNIFORM_TEXEL)/,
  StorageImages: /^STORAGE_(IMAGE|TEXEL)/,
  InputAttachments: /^INPUT_ATTACHMENT/,
} as const;

/** Every stage sees every binding, so the limits for one stage hold for all of them together. */
function limitsOf(device: Device, all: readonly Counted[]): Limit[] {
  const of = <Name extends string>(values: Record<Name, unknown>, name: Name, kinds: RegExp): Limit => (
    { name, most: Number(values[name]), kinds }
  );
  const { limits } = device;
  const list = [
    ...(Object.keys(KINDS) as (keyof typeof KINDS)[]).flatMap((group) => [
      of(limits, `maxPerStageDescriptor${group}`, KINDS[group]),
      of(limits, `maxDescriptorSet${group}`, KINDS[group]),
    ]),
    of(limits, "maxDescriptorSetUniformBuffersDynamic", /^UNIFORM_BUFFER_DYNAMIC/),
    of(limits, "maxDescriptorSetStorageBuffersDynamic", /^STORAGE_BUFFER_DYNAMIC/),
    of(limits, "maxPerStageResources", /^(?!SAMPLER|ACCELERATION)/),
  ];
  if (!all.some(({ kind }) => kind.startsWith("ACCELERATION"))) return list;
  const structures = device.extendedProperties("PhysicalDeviceAccelerationStructurePropertiesKHR");
  return [
    ...list,
    of(structures, "maxPerStageDescriptorAccelerationStructures", /^ACCELERATION/),
    of(structures, "maxDescriptorSetAccelerationStructures", /^ACCELERATION/),
  ];
}

/**
 * Gives the length for an unbounded array of each kind: 1,024, but no more than half of any limit, nor than an equal
 * share of what the other descriptors leave of it. Throws if those alone exceed one. `attachments` count as resources.
 */
export function unboundedCounts(
  device: Device,
  label: string,
  all: readonly Counted[],
  attachments: number,
): (kind: string) => number {
  if (all.length === 0) return () => USUAL_UNBOUNDED_COUNT;
  const shares = limitsOf(device, all).map(({ name, most, kinds }) => {
    const own = all.filter(({ kind }) => kinds.test(kind));
    const fixed = own.reduce((sum, { count }) => sum + count, 0), open = own.filter(({ count }) => count === 0).length;
    if (fixed + open > most) {
      throw new UnsupportedError(
        `${label} has ${fixed + open} descriptors that count against ${name}, and "${device.name}" allows ${most}. ` +
          "Use fewer, or shorter arrays.",
      );
    }
    const left = most - fixed - (name === "maxPerStageResources" ? attachments : 0);
    return { kinds, share: Math.max(1, Math.floor(Math.min(most / 2, left / Math.max(1, open)))) };
  });
  return (kind) =>
    Math.min(USUAL_UNBOUNDED_COUNT, ...shares.filter(({ kinds }) => kinds.test(kind)).map(({ share }) => share));
}
