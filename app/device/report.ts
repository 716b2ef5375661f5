/** What `deno task info` prints, as data and as text. */

import { formatVersion } from "../../vk/device.ts";
import { QueueFlags } from "../../vk/generated/constants.ts";
import { flagNames } from "../../vk/raw/registry.ts";
import type { GpuDescription } from "./describe.ts";
import type { QueueChoice, QueueRoles } from "./queues.ts";
import { bestOf, judge, matchGpus, type Request, whyBehind } from "./selection.ts";

export interface GpuReport extends Omit<GpuDescription, "apiVersion"> {
  apiVersion: string;
  verdict: "chosen" | "usable" | "rejected";
  /** Why, in words that follow the GPU's name. */
  reason: string;
  queues?: QueueRoles;
}

export interface Report {
  loader: { path: string; version: string };
  layers: { name: string; version: string }[];
  extensions: string[];
  gpus: GpuReport[];
}

/** What most often decides whether a program runs. */
const NOTABLE = [
  "VK_KHR_swapchain",
  "pushDescriptor",
  "descriptorIndexing",
  "samplerAnisotropy",
  "textureCompressionBC",
  "textureCompressionASTC_LDR",
  "multiDrawIndirect",
  "drawIndirectCount",
  "geometryShader",
  "tessellationShader",
  "meshShader",
  "rayTracingPipeline",
  "rayQuery",
  "shaderFloat16",
  "shaderFloat64",
  "shaderInt64",
  "cooperativeMatrix",
  "maintenance5",
  "VK_EXT_memory_budget",
];
const WIDTH = 100;
const LABEL_WIDTH = 14;

/** Each GPU, with what selection makes of it. */
export function reportGpus(gpus: readonly GpuDescription[], request: Request): GpuReport[] {
  const verdicts = gpus.map((gpu) => judge(gpu, request));
  const asked = matchGpus(gpus, request.gpu);
  const best = bestOf(verdicts.filter(({ gpu }) => asked.includes(gpu)));
  const fitting = verdicts.filter(({ rejection }) => rejection === undefined).length;
  return verdicts.map((one) => {
    const gpu = { ...one.gpu, apiVersion: formatVersion(one.gpu.apiVersion) };
    if (one.rejection !== undefined) return { ...gpu, verdict: "rejected", reason: one.rejection };
    const usable = { ...gpu, verdict: "usable", queues: one.queues } as const;
    if (!best || !asked.includes(one.gpu)) return { ...usable, reason: "is not the one that was asked for" };
    if (one !== best) return { ...usable, reason: whyBehind(one, best) };
    const reason = fitting > 1 ? `is the best of ${fitting} that fit` : "is the only one that fits";
    return { ...usable, verdict: "chosen", reason: request.gpu === undefined ? reason : "was asked for" };
  });
}

/** A label, then items that wrap under the first. */
function row(label: string, items: readonly string[], oneALine = false): string {
  const lines: string[] = [];
  for (const item of items.length > 0 ? items : ["none"]) {
    const last = lines.at(-1);
    if (last === undefined || oneALine || LABEL_WIDTH + last.length + 2 + item.length > WIDTH) lines.push(item);
    else lines[lines.length - 1] = `${last}  ${item}`;
  }
  return lines.map((line, index) => (index === 0 ? label : "").padEnd(LABEL_WIDTH) + line).join("\n");
}

function formatSize(bytes: number): string {
  return bytes >= 2 ** 30 ? `${(bytes / 2 ** 30).toFixed(1)} GiB` : `${Math.round(bytes / 2 ** 20)} MiB`;
}

function formatGpu(gpu: GpuReport): string {
  const has = (name: string) => gpu.features.includes(name) || gpu.extensions.includes(name);
  const heaps = gpu.heaps.map(({ size, deviceLocal }) => `${formatSize(size)} ${deviceLocal ? "local" : "host"}`);
  const families = gpu.queueFamilies.map(({ count, flags }, family) =>
    `family ${family}: ${count} x ${flagNames(QueueFlags, flags).join(", ").toLowerCase()}`
  );
  const roles = (Object.entries(gpu.queues ?? {}) as [string, QueueChoice][]).map(([role, { family, index }]) =>
    `${role} ${family}.${index}`
  );
  return [
    `GPU ${gpu.index}: ${gpu.name}`,
    row(`  ${gpu.verdict}`, [`It ${gpu.reason}.`]),
    row("  type", [gpu.type]),
    row("  Vulkan", [`${gpu.apiVersion}, with ${gpu.extensions.length} extensions`]),
    row("  driver", [gpu.driver || "unknown"]),
    row("  heaps", heaps),
    row("  queues", families, true),
    ...roles.length > 0 ? [row("  roles", [...roles, "(family.queue)"])] : [],
    row("  has", NOTABLE.filter(has)),
    row("  lacks", NOTABLE.filter((name) => !has(name))),
  ].join("\n");
}

export function formatReport({ loader, layers, extensions, gpus }: Report): string {
  const head = [
    row("Loader", [`${loader.version} (${loader.path})`]),
    row("Layers", layers.map(({ name, version }) => `${name} ${version}`), true),
    row("Extensions", extensions),
  ];
  return [head.join("\n"), ...gpus.map(formatGpu)].join("\n\n");
}
