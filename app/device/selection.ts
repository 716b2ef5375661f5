/** Chooses a GPU. Everything here is a function of plain data, and calls no driver. */

import { InputError, UnsupportedError } from "../../ffi/errors.ts";
import { formatVersion } from "../../vk/device.ts";
import { resolve } from "./capabilities.ts";
import type { GpuDescription } from "./describe.ts";
import { NO_DRIVER, VULKAN_1_3 } from "./instance.ts";
import { chooseQueues, type QueueRoles } from "./queues.ts";

/** Something that a GPU must have: any one of these features or extensions. */
export interface Requirement {
  anyOf: readonly string[];
  /** The name of the shader that needs it. */
  shader?: string;
}

/** What a program asks of a GPU. */
export interface Request {
  /** An index, or part of a name. */
  gpu?: number | string;
  required: readonly Requirement[];
  optional: readonly string[];
  /** Whether it must present to a surface. */
  presents: boolean;
  instanceExtensions: ReadonlySet<string>;
}

/** A GPU that will do. */
export interface Fit {
  gpu: GpuDescription;
  queues: QueueRoles;
  /** The features and extensions to enable. */
  enable: ReadonlySet<string>;
  rejection?: undefined;
}

/** A GPU that will not do, and why, in words that follow its name. */
export interface Misfit {
  gpu: GpuDescription;
  rejection: string;
}

export const PORTABILITY_SUBSET = "VK_KHR_portability_subset";

/** What the library itself cannot do without. */
export const ALWAYS_REQUIRED: readonly Requirement[] = [
  "timelineSemaphore",
  "synchronization2",
  "dynamicRendering",
  "bufferDeviceAddress",
  "maintenance4",
].map((feature) => ({ anyOf: [feature] }));

/** What the library, or nearly every compiled shader, uses where it is there. None of it costs speed. */
export const ALWAYS_OPTIONAL: readonly string[] = [
  "pushDescriptor",
  "descriptorBindingPartiallyBound",
  "scalarBlockLayout",
  "shaderInt64",
  "shaderDrawParameters",
  "shaderDemoteToHelperInvocation",
  "shaderTerminateInvocation",
  // Vulkan 1.3 has these, and a shader's capabilities do not tell when it needs them.
  "shaderSubgroupExtendedTypes",
  "subgroupBroadcastDynamicId",
  "shaderZeroInitializeWorkgroupMemory",
  "uniformBufferStandardLayout",
  "subgroupSizeControl",
  "computeFullSubgroups",
  "VK_EXT_memory_budget",
  // The specification demands that this be enabled wherever it is offered.
  PORTABILITY_SUBSET,
];

const TYPE_ORDER: GpuDescription["type"][] = ["discrete", "integrated", "virtual", "other", "software"];

function inWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** Whether one GPU will do, and with what. */
export function judge(gpu: GpuDescription, request: Request): Fit | Misfit {
  if (gpu.apiVersion < VULKAN_1_3) {
    return { gpu, rejection: `has Vulkan ${formatVersion(gpu.apiVersion)}, and 1.3 is the least` };
  }
  const enable = new Set<string>();
  const lacks = new Set<string>();
  /** Enables a capability, or returns what stands in its way. */
  const attempt = (name: string) => {
    const resolution = resolve(gpu, request.instanceExtensions, name);
    if (resolution.missing === undefined) resolution.enable.forEach((one) => enable.add(one));
    return resolution.missing;
  };
  for (const { anyOf, shader } of request.required) {
    if (anyOf.some((name) => attempt(name) === undefined)) continue;
    const missing = anyOf.map((name) => attempt(name)!);
    const users = shader ? [shader] : anyOf.filter((name, index) => !missing[index].endsWith(name));
    lacks.add([...new Set(missing)].join(" or ") + (users.length > 0 ? ` (for ${users.join(" or ")})` : ""));
  }
  request.optional.forEach(attempt);

  const queues = chooseQueues(gpu.queueFamilies, request.presents);
  if (typeof queues !== "string" && lacks.size === 0) return { gpu, queues, enable };
  return { gpu, rejection: `lacks ${inWords(typeof queues === "string" ? [...lacks, queues] : [...lacks])}` };
}

/** What GPUs are ranked by, most important first; more is better. */
function merits({ gpu, queues }: Fit): number[] {
  return [
    -TYPE_ORDER.indexOf(gpu.type),
    new Set([queues.graphics.family, queues.compute.family, queues.transfer.family]).size,
    Math.max(0, ...gpu.heaps.filter((heap) => heap.deviceLocal).map((heap) => heap.size)),
    -gpu.index,
  ];
}

function compare(a: Fit, b: Fit): { order: number; merit: number } {
  const [first, second] = [merits(a), merits(b)];
  const merit = first.findIndex((value, index) => value !== second[index]);
  return { order: merit < 0 ? 0 : second[merit] - first[merit], merit };
}

/** Why a GPU that fits ranks below a better one, in words that follow its name. */
export function whyBehind(fit: Fit, better: Fit): string {
  return [
    `is ${fit.gpu.type}, and ${better.gpu.type} comes first`,
    "has fewer separate queues",
    "has less local memory",
    "is later in the list",
  ][compare(fit, better).merit];
}

/** The GPUs that an index or a part of a name stands for. */
export function matchGpus(gpus: readonly GpuDescription[], choice: Request["gpu"]): readonly GpuDescription[] {
  if (choice === undefined) return gpus;
  const text = String(choice).trim().toLowerCase();
  const byIndex = gpus.filter(({ index }) => String(index) === text);
  // "4090" is part of a name, but "1" is only ever an index.
  const mayBeName = typeof choice === "string" && !/^\d{0,2}$/.test(text);
  return byIndex.length > 0 || !mayBeName ? byIndex : gpus.filter(({ name }) => name.toLowerCase().includes(text));
}

/** The best of those that fit. */
export function bestOf(verdicts: readonly (Fit | Misfit)[]): Fit | undefined {
  return verdicts.filter((one) => one.rejection === undefined).sort((a, b) => compare(a, b).order)[0];
}

/** The best GPU that fits. Throws `UnsupportedError`, with the reason for each GPU, if none does. */
export function selectGpu(gpus: readonly GpuDescription[], request: Request): Fit {
  if (gpus.length === 0) throw new UnsupportedError(NO_DRIVER);
  const verdicts = matchGpus(gpus, request.gpu).map((gpu) => judge(gpu, request));
  if (verdicts.length === 0) {
    const choices = inWords(gpus.map(({ index, name }) => `${index} "${name}"`));
    throw new InputError(
      `There is no GPU ${Deno.inspect(request.gpu)}. The ${
        gpus.length > 1 ? "choices are" : "only one is"
      } ${choices}.`,
    );
  }
  const best = bestOf(verdicts);
  if (best) return best;

  const reasons = verdicts.map(({ gpu, rejection }) => `"${gpu.name}" ${rejection}`).join("; ");
  const other = gpus.find((gpu) => judge(gpu, request).rejection === undefined);
  const advice = other
    ? `Choose another with --gpu: ${other.index} "${other.name}" fits.`
    : "A newer driver may help; `deno task info` shows what each GPU has.";
  throw new UnsupportedError(`No GPU fits: ${reasons}. ${advice}`);
}
