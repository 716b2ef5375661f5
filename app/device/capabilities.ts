/** What the registry says about features and extensions: where each lives, what it needs, and what stands for it. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { makeVersion } from "../../vk/device.ts";
import { EXTENSION_NEEDS, EXTENSIONS, FEATURES } from "../../vk/generated/tables.ts";
import { rowOf, rowsOf } from "../../vk/raw/registry.ts";

/** What a GPU has. */
export interface Offer {
  /** The version that would be in use. */
  apiVersion: number;
  extensions: readonly string[];
  features: readonly string[];
}

/** A struct that holds a feature, and the version (`"1.2"`) or extension that brings that struct. */
export interface FeatureSource {
  struct: string;
  provider: string;
}

/** Features that are invalid, or of no use, without another. */
const FEATURE_NEEDS = new Map(Object.entries({
  multiviewGeometryShader: "multiview",
  multiviewTessellationShader: "multiview",
  multiviewMeshShader: "multiview",
  primitiveFragmentShadingRateMeshShader: "primitiveFragmentShadingRate",
  variablePointers: "variablePointersStorageBuffer",
  robustBufferAccess2: "robustBufferAccess",
  sparseImageInt64Atomics: "shaderImageInt64Atomics",
  sparseImageFloat32Atomics: "shaderImageFloat32Atomics",
  sparseImageFloat32AtomicAdd: "shaderImageFloat32AtomicAdd",
  sparseImageFloat32AtomicMinMax: "shaderImageFloat32AtomicMinMax",
  vulkanMemoryModelDeviceScope: "vulkanMemoryModel",
  rayQuery: "accelerationStructure",
  rayTracingPipeline: "accelerationStructure",
}));

/** Promoted extensions that had no feature of this name, and the core features that they became. */
const BECAME: Record<string, string[]> = {
  VK_KHR_push_descriptor: ["pushDescriptor"],
  VK_KHR_shader_draw_parameters: ["shaderDrawParameters"],
  VK_KHR_draw_indirect_count: ["drawIndirectCount"],
  VK_KHR_sampler_mirror_clamp_to_edge: ["samplerMirrorClampToEdge"],
  VK_EXT_descriptor_indexing: ["descriptorIndexing"],
  VK_EXT_sampler_filter_minmax: ["samplerFilterMinmax"],
  VK_EXT_shader_viewport_index_layer: ["shaderOutputViewportIndex", "shaderOutputLayer"],
};

export const isExtension = (name: string): boolean => name.startsWith("VK_");

function reaches({ apiVersion }: Pick<Offer, "apiVersion">, version: string | undefined): boolean {
  return version !== undefined && /^\d/.test(version) && apiVersion >= makeVersion(+version[0], +version[2]);
}

/** The name of every feature in the registry. */
export function allFeatures(): string[] {
  return rowsOf(FEATURES).map(([name]) => name);
}

/** Where a feature can be enabled, best first. */
export function sourcesOf(feature: string): FeatureSource[] {
  return (rowOf(FEATURES, feature) ?? []).map((column) => column.split(":")).map(([struct, provider]) => ({
    struct,
    provider,
  }));
}

/** Where a feature is asked about and enabled on one GPU. */
export function sourceOn(gpu: Omit<Offer, "features">, feature: string): FeatureSource | undefined {
  return sourcesOf(feature).find(({ provider }) => reaches(gpu, provider) || gpu.extensions.includes(provider));
}

/** The core features that a promoted extension counts as. */
function coreFeaturesOf(extension: string): string[] {
  return BECAME[extension] ?? rowOf(EXTENSIONS, extension)?.slice(2) ?? [];
}

/** The features that {@linkcode resolve} may look at for these capabilities, so that a GPU is asked about no others. */
export function featuresBehind(capabilities: Iterable<string>): string[] {
  const names = new Set(capabilities);
  for (const name of names) {
    const related = isExtension(name)
      ? [...coreFeaturesOf(name), ...rowOf(EXTENSION_NEEDS, name) ?? []]
      : [FEATURE_NEEDS.get(name) ?? name, ...sourcesOf(name).map(({ provider }) => provider).filter(isExtension)];
    for (const other of related) names.add(other);
  }
  return [...names].filter((name) => !isExtension(name));
}

/** What to enable for a capability, or else the first thing that is missing. */
export type Resolution = { enable: string[]; missing?: undefined } | { missing: string };

/** Works out what a capability takes on a GPU, with all that it depends on. */
export function resolve(gpu: Offer, instanceExtensions: ReadonlySet<string>, capability: string): Resolution {
  const enable: string[] = [];
  const names = new Set([capability]);
  for (const name of names) {
    if (isExtension(name)) {
      const [level, promotedTo] = rowOf(EXTENSIONS, name) ?? [];
      const features = coreFeaturesOf(name);
      const supported = features.filter((feature) => gpu.features.includes(feature));
      if (gpu.extensions.includes(name)) {
        enable.push(name);
        for (const need of rowOf(EXTENSION_NEEDS, name) ?? []) names.add(need);
      } else if (!instanceExtensions.has(name) && !(reaches(gpu, promotedTo) && supported.length === features.length)) {
        return { missing: level === "instance" ? `the instance extension ${name}` : name };
      }
      for (const feature of supported) names.add(feature);
    } else if (name === "pushDescriptor" && !reaches(gpu, "1.4")) {
      // Before 1.4 this is an extension with no feature to turn on.
      if (!gpu.extensions.includes("VK_KHR_push_descriptor")) return { missing: name };
      names.add("VK_KHR_push_descriptor");
      enable.push(name);
    } else {
      const source = sourceOn(gpu, name);
      if (!source || !gpu.features.includes(name)) return { missing: name };
      enable.push(name);
      if (isExtension(source.provider)) names.add(source.provider);
      names.add(FEATURE_NEEDS.get(name) ?? name);
    }
  }
  return { enable };
}

/** The extensions that count as enabled because the version has taken them in and their features are on. */
export function promotedExtensions(gpu: Offer, enabled: ReadonlySet<string>): string[] {
  return [...EXTENSIONS.matchAll(/^(\w+) device (\d\.\d)/gm)]
    .filter(([, name, version]) => reaches(gpu, version) && coreFeaturesOf(name).every((one) => enabled.has(one)))
    .map(([, name]) => name);
}

/** Throws `UsageError` for a name that the registry does not know, unless it is among the `offered` extensions. */
export function checkSpelling(name: string, offered: readonly string[]): void {
  if (typeof name !== "string") throw new UsageError(`A capability must be a name, but is ${Deno.inspect(name)}.`);
  if (/^\w+$/.test(name) && (rowOf(isExtension(name) ? EXTENSIONS : FEATURES, name) || offered.includes(name))) return;
  const choices = [...allFeatures(), ...rowsOf(EXTENSIONS).map(([name]) => name), ...offered];
  throw new UsageError(`Vulkan has no feature or extension "${name}".${suggest(name, choices)}`);
}
