/** Turns feature structs into names and back, so that the caller's chain and ours become one valid chain. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import type { DeviceCreateInfo } from "../../vk/generated/types.ts";
import { layouts } from "../../vk/raw/structs.ts";
import { isExtension, type Offer, sourceOn, sourcesOf } from "./capabilities.ts";
import { type Fields, joinLinks, linksOf } from "./chain.ts";
import { BASE_FEATURES } from "./describe.ts";

/** A caller's chain, taken apart. */
export interface CallerChain {
  /** The features that it turns on, and the extensions that its links need. */
  required: string[];
  /** The links that go to the driver as they are. */
  links: [struct: string, fields: Fields][];
  /** The features that those links turn on. */
  kept: string[];
}

function switchedOn(struct: string, fields: Fields): string[] {
  const names = layouts.byName(struct).fields.map(({ name }) => name);
  const unknown = Object.keys(fields).find((name) => !names.includes(name));
  if (unknown) throw new UsageError(`${struct} has no field "${unknown}".${suggest(unknown, names)}`);
  return names.filter((name) => name !== "next" && fields[name]);
}

/**
 * The specification forbids a version's feature struct beside the single structs that it took in. So each feature of
 * the caller's becomes a requirement by name, and is later enabled in whichever struct is right for the GPU.
 */
export function splitChain(chain: object | undefined): CallerChain {
  const result: CallerChain = { required: [], links: [], kept: [] };
  for (const [struct, fields] of linksOf(chain)) {
    if (!/^PhysicalDevice\w*Features/.test(struct)) {
      result.links.push([struct, fields]);
      continue;
    }
    const features = struct === "PhysicalDeviceFeatures2"
      ? switchedOn(BASE_FEATURES, (fields.features ?? {}) as Fields)
      : switchedOn(struct, fields);
    // A vendor's struct may use the names of a standard one, as NVIDIA's meshShader does, and mean its own extension.
    const vendor = features.map(sourcesOf).filter(([best]) => isExtension(best.provider) && best.struct !== struct)
      .flat().find((source) => source.struct === struct);
    if (vendor) {
      result.required.push(vendor.provider);
      result.links.push([struct, fields]);
      result.kept.push(...features);
    } else {
      result.required.push(...features);
      // This struct is in every chain of ours, so it can carry an address that the caller's chain ends in.
      if (fields.next) result.links.push(["PhysicalDeviceVulkan13Features", { next: fields.next }]);
    }
  }
  return result;
}

/** The part of `VkDeviceCreateInfo` that enables these features and extensions, and holds the caller's links. */
export function enablingInfo(gpu: Offer, enable: ReadonlySet<string>, links: CallerChain["links"]): DeviceCreateInfo {
  const ours = [...enable].flatMap((name): CallerChain["links"] => {
    const source = isExtension(name) ? undefined : sourceOn(gpu, name);
    return source ? [[source.struct, { [name]: true }]] : [];
  });
  const { [BASE_FEATURES]: enabledFeatures, ...next } = joinLinks([...links, ...ours]);
  return { next, enabledFeatures: enabledFeatures as Fields, enabledExtensionNames: [...enable].filter(isExtension) };
}
