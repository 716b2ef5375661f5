/** Works a pipeline's layout out from its shaders. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkInstance, checkWhole } from "../checks.ts";
import { DescriptorSetLayout, type SetLayoutBinding } from "../descriptors/set_layout.ts";
import type { Device } from "../device.ts";
import { SharedObject } from "../device_object.ts";
import { DescriptorType, ImageViewType, ObjectType } from "../generated/constants.ts";
import type { PushConstantRange } from "../generated/types.ts";
import { nameOf } from "../raw/registry.ts";
import { type Counted, unboundedCounts } from "./descriptor_limits.ts";
import { heapSetOf } from "./heap.ts";
import { type Place, placesOf } from "./places.ts";
import type { Stage } from "./stage.ts";

/** What overrides the layout that the shaders declare. */
export interface PipelineLayoutOptions {
  /** The set that `cmd.pushDescriptors()` fills without a descriptor set behind it. Default: none. */
  pushSet?: number;
  /** Layouts to use for sets, by number, instead of the shaders' own. They must have what the shaders use. */
  setLayouts?: readonly (DescriptorSetLayout | undefined)[];
  /** Ranges to use instead of one for each distinct block. They must cover what the shaders read. */
  pushConstantRanges?: readonly PushConstantRange[];
  /** The length of each unbounded descriptor array, by name. Default: 1,024, or less where the device has less. */
  descriptorCounts?: Readonly<Record<string, number>>;
}

/** The layout of each set, and the numbers of the sets that the entry points use. */
export function setLayoutsOf(
  device: Device,
  label: string,
  stages: readonly Stage[],
  { pushSet, setLayouts = [], descriptorCounts = {}, constants }: PipelineLayoutOptions & { constants?: object },
): { setLayouts: DescriptorSetLayout[]; usedSets: number[] } {
  const declared = withCounts(label, placesOf(label, stages, constants), descriptorCounts);
  const { maxBoundDescriptorSets, maxColorAttachments } = device.limits;
  const length = Math.max(setLayouts.length, ...declared.map(({ set }) => set + 1));
  checkWhole(`The number of descriptor sets of ${label}`, length, 0, maxBoundDescriptorSets);
  if (pushSet !== undefined) checkWhole(`The pushSet of ${label}`, pushSet, 0, maxBoundDescriptorSets - 1);
  setLayouts.forEach((layout, set) =>
    layout && checkOverride(device, label, layout, declared.filter((one) => one.set === set))
  );
  const counted = [
    ...declared.filter(({ set }) => !setLayouts[set]),
    ...setLayouts.flatMap((layout, set) => layout && set !== heapSetOf(stages) ? countedIn(layout) : []),
  ];
  const draws = stages.some(({ entry }) => entry.stage === "fragment");
  const usualCount = unboundedCounts(device, label, counted, draws ? maxColorAttachments : 0);

  const layoutOf = (_: unknown, set: number) => {
    if (setLayouts[set]) return setLayouts[set];
    const bindings = declared.filter((place) => place.set === set).map((place): SetLayoutBinding => {
      const { name, aliases, samplerName, binding, kind, count, used, block } = place;
      const { viewType, multisampled, sampledAs, storedAs } = place;
      const image = { viewType: viewType && ImageViewType[viewType], multisampled, sampledAs, storedAs };
      const type = DescriptorType[kind];
      return {
        name,
        aliases,
        samplerName,
        binding,
        type,
        count: count || usualCount(kind),
        optional: !used,
        block,
        ...image,
      };
    });
    return DescriptorSetLayout.get(device, { bindings, push: set === pushSet });
  };
  const layouts = Array.from({ length }, layoutOf);
  if (layouts.filter(({ push }) => push).length > 1) {
    throw new UsageError(`${label} may have only one set for pushing.`);
  }
  return { setLayouts: layouts, usedSets: [...new Set(declared.filter(({ used }) => used).map(({ set }) => set))] };
}

/** The places, with the lengths that the program has given to unbounded arrays. */
function withCounts(label: string, places: readonly Place[], counts: Readonly<Record<string, number>>): Place[] {
  const namesOf = ({ name, aliases = [], samplerName, count }: Place) =>
    count === 0 ? [name, ...aliases, ...samplerName ? [samplerName] : []] : [];
  const unbounded = places.flatMap(namesOf), given = Object.keys(counts).filter((name) => counts[name] !== undefined);
  const unknown = Object.keys(counts).find((name) => !unbounded.includes(name));
  if (unknown) throw new UsageError(`${label} has no unbounded array "${unknown}".${suggest(unknown, unbounded)}`);
  for (const name of given) checkWhole(`The count of binding "${name}"`, counts[name], 1, 2 ** 20);
  return places.map((place) => {
    const name = namesOf(place).find((name) => given.includes(name));
    return name === undefined ? place : { ...place, count: counts[name] };
  });
}

function countedIn({ bindings }: DescriptorSetLayout): Counted[] {
  return bindings.map(({ type, count = 1 }) => ({ kind: nameOf(DescriptorType, type), count }));
}

function checkOverride(device: Device, label: string, layout: DescriptorSetLayout, places: readonly Place[]): void {
  checkInstance(`A set layout of ${label}`, layout, DescriptorSetLayout);
  layout.handleOn(device);
  for (const { name, set, binding, kind, count } of places.filter(({ used }) => used)) {
    const slot = layout.bindings.find((slot) => slot.binding === binding);
    const types = [kind, `${kind}_DYNAMIC`, /^SAMPLE/.test(kind) && "COMBINED_IMAGE_SAMPLER"];
    if (slot && !slot.optional && slot.count! >= count && types.includes(nameOf(DescriptorType, slot.type))) continue;
    throw new UsageError(
      `${label} uses "${name}" (${count} ${kind} at set ${set}, binding ${binding}), which ${layout.label} lacks.`,
    );
  }
}

/** A `VkPipelineLayout`. Equal ones are one. */
export class PipelineLayout extends SharedObject<"PipelineLayout"> {
  static get(
    device: Device,
    sets: readonly DescriptorSetLayout[],
    ranges: readonly PushConstantRange[],
  ): PipelineLayout {
    const setLayouts = sets.map(({ handle }) => handle);
    return device.lifetimes.shared(`pipeline layout ${setLayouts} ${JSON.stringify(ranges)}`, () => {
      const layout = new PipelineLayout(device, "Pipeline layout", undefined);
      const handle = device.vk.createPipelineLayout(device.handle, { setLayouts, pushConstantRanges: ranges });
      layout.adopt(ObjectType.PIPELINE_LAYOUT, handle);
      return layout;
    });
  }

  protected destroyHandle(handle: Handle<"PipelineLayout">, device: Handle<"Device">): void {
    this.device.vk.destroyPipelineLayout(device, handle);
  }
}
