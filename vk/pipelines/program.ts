/** Picks a pipeline's entry points out of its shaders, and makes the stages for them. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { describe, isShader } from "../checks.ts";
import type { Device } from "../device.ts";
import { ShaderStage } from "../generated/constants.ts";
import type { PipelineShaderStageCreateInfo, SpecializationInfo } from "../generated/types.ts";
import { listOf, oneOrMore, recordOf, type Rule, text } from "../options.ts";
import { dataPacker } from "../shader_data/data_packer.ts";
import { inCurrentFormat } from "../shader_data/formats.ts";
import { valueOf } from "../shader_data/formula.ts";
import type { Shader, StageName } from "../shader_data/shader.ts";
import { scalarSize } from "../shader_data/sizes.ts";
import { patched, withOnlyEntryPoint } from "../spirv/patches.ts";
import { withHeapApart } from "./heap.ts";
import type { PipelineLayoutOptions } from "./layout.ts";
import { withParametersApart } from "./push_overlaps.ts";
import { constantsOf, qualifiedNames, type Stage } from "./stage.ts";

/**
 * Which entry points a pipeline has. An object names every stage that runs, by its entry point or its shader's name; a
 * ray tracing stage may have several. A list only picks among entry points for the same stage, and leaves no stage out.
 */
export type EntryPointChoice = readonly string[] | Readonly<Partial<Record<StageName, string | readonly string[]>>>;

const [NAMES, NAMES_BY_STAGE] = [listOf(text), recordOf(oneOrMore(text))];

export const ENTRY_POINTS: Rule = (value) =>
  typeof value === "object" && !Array.isArray(value) ? NAMES_BY_STAGE(value) : NAMES(value);

const FLAGS: Record<StageName, ShaderStage> = {
  vertex: ShaderStage.VERTEX,
  tessellationControl: ShaderStage.TESSELLATION_CONTROL,
  tessellationEvaluation: ShaderStage.TESSELLATION_EVALUATION,
  geometry: ShaderStage.GEOMETRY,
  fragment: ShaderStage.FRAGMENT,
  compute: ShaderStage.COMPUTE,
  task: ShaderStage.TASK_EXT,
  mesh: ShaderStage.MESH_EXT,
  rayGeneration: ShaderStage.RAYGEN_KHR,
  intersection: ShaderStage.INTERSECTION_KHR,
  anyHit: ShaderStage.ANY_HIT_KHR,
  closestHit: ShaderStage.CLOSEST_HIT_KHR,
  miss: ShaderStage.MISS_KHR,
  callable: ShaderStage.CALLABLE_KHR,
};

/** The stages of a pipeline: the entry points of the given kinds that `choice` leaves, ready for its layout. */
export function selectStages(
  device: Device,
  label: string,
  shaders: Shader | readonly Shader[],
  kinds: readonly StageName[],
  choice: EntryPointChoice = [],
  { setLayouts, pushConstantRanges }: PipelineLayoutOptions = {},
): readonly Stage[] {
  const all = [...new Set([shaders].flat())].flatMap((given) => {
    if (!isShader(given)) {
      throw new UsageError(
        `${label} needs a compiled shader, as \`deno task shaders\` writes, but got ${describe(given)}.`,
      );
    }
    const shader = withHeapApart(inCurrentFormat(given), setLayouts);
    return shader.entryPoints.filter(({ stage }) => kinds.includes(stage))
      .map((entry): Stage => ({ shader, entry, flag: FLAGS[entry.stage], code: entry.code ?? shader.code }));
  });
  const chosen = Array.isArray(choice) ? pickRivals(label, all, choice) : pickNamed(label, all, kinds, choice);
  for (const shader of new Set(chosen.map(({ shader }) => shader))) {
    for (const anyOf of shader.requires) device.need(`Shader "${shader.name}"`, ...anyOf);
  }
  const stages = chosen.map(withValidCode);
  return pushConstantRanges ? stages : withParametersApart(stages, device.limits.maxPushConstantsSize);
}

function pickRivals(label: string, all: readonly Stage[], names: readonly string[]): Stage[] {
  const offered = all.map(({ entry }) => entry.name);
  const unknown = names.find((name) => !offered.includes(name));
  if (unknown) throw new UsageError(`${label} has no entry point "${unknown}".${suggest(unknown, offered)}`);
  const named = all.filter(({ entry }) => names.includes(entry.name));
  return all.filter((stage) => named.includes(stage) || !named.some(({ flag }) => flag === stage.flag));
}

function pickNamed(label: string, all: readonly Stage[], kinds: readonly string[], choice: object): Stage[] {
  const named = Object.entries(choice).flatMap(([kind, names = []]) => {
    if (!kinds.includes(kind)) throw new UsageError(`${label} cannot have a stage "${kind}".${suggest(kind, kinds)}`);
    const offered = all.filter(({ entry }) => entry.stage === kind);
    return [names].flat().flatMap((name: string) => {
      const byEntry = offered.filter(({ entry }) => entry.name === name);
      const found = byEntry.length > 0 ? byEntry : offered.filter(({ shader }) => shader.name === name);
      if (found.length > 0) return found;
      const other = all.find(({ entry }) => entry.name === name);
      const hint = other ? ` That is a ${other.entry.stage} shader.` : "";
      throw new UsageError(
        `${label} has no ${kind} entry point "${name}".${hint}${suggest(name, offered.map(({ entry }) => entry.name))}`,
      );
    });
  });
  return all.filter((stage) => named.includes(stage));
}

/** Validation holds a mesh shader's outputs against every entry point of its module, so it must be alone in that. */
function withValidCode(stage: Stage): Stage {
  const { shader, entry, code } = stage;
  const beside = shader.entryPoints.filter((other) => other.code === entry.code);
  if (beside.length === 1 || !beside.some((other) => other.stage === "mesh")) return stage;
  return { ...stage, code: patched(code, shader.name, (binary) => withOnlyEntryPoint(binary, entry.name)) };
}

/** Throws if two entry points are for one stage. */
export function checkOneEach(label: string, stages: readonly Stage[]): void {
  for (const [stage, rivals] of Map.groupBy(stages, ({ entry }) => entry.stage)) {
    if (rivals.length === 1) continue;
    const names = rivals.map(({ shader, entry }) =>
      `"${entry.name}"${entry.name === "main" ? ` of "${shader.name}"` : ""}`
    ).join(", ");
    throw new UsageError(`${label} has several ${stage} entry points: ${names}. Pick one with \`entryPoints\`.`);
  }
}

/** Throws if a specialization constant has a wrong value, or is none of the shaders' and that matters. */
export function checkConstants(
  label: string,
  stages: readonly Stage[],
  constants: object,
  ignoreUnused: boolean,
): void {
  for (const stage of stages) specialize(stage, constants);
  if (ignoreUnused) return;
  const namesIn = ({ shader }: Stage) => shader.constants.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const known = stages.flatMap(namesIn);
  const qualified = stages.flatMap((stage) => namesIn(stage).flatMap((name) => qualifiedNames(stage, name)));
  const unknown = Object.keys(constants).find((name) => !known.includes(name) && !qualified.includes(name));
  if (unknown) {
    throw new UsageError(`${label} has no specialization constant "${unknown}".${suggest(unknown, new Set(known))}`);
  }
}

/** Creates the stages' shader modules, which `cleanup` destroys, and gives the create info of each stage. */
export function stageInfos(
  device: Device,
  stages: readonly Stage[],
  constants: object,
  cleanup: DisposableStack,
): PipelineShaderStageCreateInfo[] {
  const { vk, handle } = device;
  const modules = new Map([...new Set(stages.map(({ code }) => code))].map((code) => {
    const module = vk.createShaderModule(handle, { code: Uint8Array.fromBase64(code) });
    cleanup.defer(() => vk.destroyShaderModule(handle, module));
    return [code, module];
  }));
  return stages.map((stage) => ({
    module: modules.get(stage.code),
    specializationInfo: specialize(stage, constants),
    stage: stage.flag,
    name: stage.entry.name,
  }));
}

function specialize(stage: Stage, constants: object): SpecializationInfo | undefined {
  const values = constantsOf(stage, constants);
  const given = stage.shader.constants.filter((constant) => valueOf(constant, values) !== undefined);
  if (given.length === 0) return undefined;
  const members = given.map(({ name, scalar }, index) => ({
    name,
    offset: index * 8,
    type: { kind: "scalar", scalar } as const,
  }));
  const data = new DataView(new ArrayBuffer(given.length * 8));
  const pack = dataPacker({ kind: "struct", name: "constants", size: data.byteLength, members }, "constants");
  pack(data, 0, Object.fromEntries(given.map((constant) => [constant.name, valueOf(constant, values)])));
  return {
    data,
    mapEntries: given.map(({ id, scalar }, index) => ({ constantID: id, offset: index * 8, size: scalarSize(scalar) })),
  };
}
