/** Works a pipeline's layout out from its shaders. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkInstance, checkWhole } from "../checks.ts";
import { DescriptorSetLayout, type SetLayoutBinding } from "../descriptors/set_layout.ts";
import type { Device } from "../device.ts";
import { SharedObject } from "../device_object.ts";
import { specialized } from "../formula.ts";
import { DescriptorType, ObjectType } from "../generated/constants.ts";
import type { PushConstantRange } from "../generated/types.ts";
import { nameOf } from "../registry.ts";
import type { ShaderBinding } from "../shader.ts";
import type { Stage } from "./program.ts";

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

const USUAL_UNBOUNDED_COUNT = 1024;

type Declared = ShaderBinding & { used: boolean };

/** The layout of each set, and the numbers of the sets that the entry points use. */
export function setLayoutsOf(
  device: Device,
  label: string,
  stages: readonly Stage[],
  { pushSet, setLayouts = [], descriptorCounts = {}, constants }: PipelineLayoutOptions & { constants?: object },
): { setLayouts: DescriptorSetLayout[]; usedSets: number[] } {
  const declared = declaredBindings(label, stages, constants);
  const unbounded = declared.filter(({ count }) => count === 0).map(({ name }) => name);
  const unknown = Object.keys(descriptorCounts).find((name) => !unbounded.includes(name));
  if (unknown) throw new UsageError(`${label} has no unbounded array "${unknown}".${suggest(unknown, unbounded)}`);
  const { maxBoundDescriptorSets, maxPerStageDescriptorSampledImages, maxPerStageDescriptorSamplers } = device.limits;
  const length = Math.max(setLayouts.length, ...declared.map(({ set }) => set + 1));
  checkWhole(`The number of descriptor sets of ${label}`, length, 0, maxBoundDescriptorSets);
  if (pushSet !== undefined) checkWhole(`The pushSet of ${label}`, pushSet, 0, maxBoundDescriptorSets - 1);
  const usual = Math.min(
    USUAL_UNBOUNDED_COUNT,
    maxPerStageDescriptorSampledImages >> 1,
    maxPerStageDescriptorSamplers >> 1,
  );

  const layoutOf = (_: unknown, set: number) => {
    const own = declared.filter((binding) => binding.set === set);
    if (setLayouts[set]) return checkOverride(device, label, setLayouts[set], own);
    const bindings = own.map(({ name, binding, kind, count, used, block }): SetLayoutBinding => (
      {
        name,
        binding,
        type: DescriptorType[kind],
        count: count || (descriptorCounts[name] ?? usual),
        optional: !used,
        block,
      }
    ));
    return DescriptorSetLayout.get(device, { bindings, push: set === pushSet });
  };
  const layouts = Array.from({ length }, layoutOf);
  if (layouts.filter(({ push }) => push).length > 1) {
    throw new UsageError(`${label} may have only one set for pushing.`);
  }
  return { setLayouts: layouts, usedSets: [...new Set(declared.filter(({ used }) => used).map(({ set }) => set))] };
}

/** One binding for each place. Those that no stage uses stay, so that pipelines of one shader can share sets. */
function declaredBindings(label: string, stages: readonly Stage[], constants?: object): Declared[] {
  const all = stages.flatMap(({ shader, entry }) =>
    shader.bindings.map((binding) => {
      const { name, countFormula, usedBy } = binding;
      const count = countFormula ? specialized(countFormula, shader, constants) : binding.count;
      if (countFormula) checkWhole(`The length that the constants of ${label} give "${name}"`, count, 1, 2 ** 20);
      return { ...binding, count, used: usedBy.includes(entry.name) };
    })
  );
  return [...Map.groupBy(all, ({ set, binding }) => `${set} ${binding}`).values()].map((group) => {
    const [first = group[0], ...others] = group.filter(({ used }) => used);
    const rival = others.find(({ kind, count }) => kind !== first.kind || count !== first.count);
    if (!rival) return first;
    throw new UsageError(
      `In ${label}, set ${first.set}, binding ${first.binding} is both "${first.name}" (${first.count} ${first.kind}) ` +
        `and "${rival.name}" (${rival.count} ${rival.kind}).`,
    );
  });
}

function checkOverride(
  device: Device,
  label: string,
  layout: DescriptorSetLayout,
  declared: Declared[],
): DescriptorSetLayout {
  checkInstance(`A set layout of ${label}`, layout, DescriptorSetLayout);
  layout.handleOn(device);
  for (const { name, set, binding, kind, count } of declared.filter(({ used }) => used)) {
    const slot = layout.slots.find((slot) => slot.binding === binding);
    if (
      slot && !slot.optional && slot.count >= count &&
      [kind, `${kind}_DYNAMIC`].includes(nameOf(DescriptorType, slot.type))
    ) continue;
    throw new UsageError(
      `${label} uses "${name}" (${count} ${kind} at set ${set}, binding ${binding}), which ${layout.label} lacks.`,
    );
  }
  return layout;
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
