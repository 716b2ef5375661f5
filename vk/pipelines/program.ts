/** Picks a pipeline's entry points out of its shaders, and makes the stages for them. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { describe, isShader } from "../checks.ts";
import { dataPacker } from "../data_packer.ts";
import type { Device } from "../device.ts";
import { ShaderStage } from "../generated/constants.ts";
import type { PipelineShaderStageCreateInfo, SpecializationInfo } from "../generated/types.ts";
import type { EntryPoint, ScalarName, Shader, StageName } from "../shader.ts";

/** An entry point, with the shader that it is in. */
export interface Stage {
  readonly shader: Shader;
  readonly entry: EntryPoint;
  readonly flag: ShaderStage;
}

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

/**
 * The entry points for the given kinds of stage. Where several are for one stage, `names` picks among them; a stage
 * for which it names none keeps all that it has.
 */
export function selectStages(
  device: Device,
  label: string,
  shaders: Shader | readonly Shader[],
  kinds: readonly StageName[],
  names: readonly string[] = [],
): Stage[] {
  const all = [shaders].flat().flatMap((shader) => {
    if (!isShader(shader)) {
      throw new UsageError(
        `${label} needs a compiled shader, as \`deno task shaders\` writes, but got ${describe(shader)}.`,
      );
    }
    for (const anyOf of shader.requires) device.need(`Shader "${shader.name}"`, ...anyOf);
    return shader.entryPoints.filter(({ stage }) => kinds.includes(stage))
      .map((entry) => ({ shader, entry, flag: FLAGS[entry.stage] }));
  });
  const offered = all.map(({ entry }) => entry.name);
  const unknown = names.find((name) => !offered.includes(name));
  if (unknown) throw new UsageError(`${label} has no entry point "${unknown}".${suggest(unknown, offered)}`);
  const named = all.filter(({ entry }) => names.includes(entry.name));
  return all.filter((stage) => named.includes(stage) || !named.some(({ flag }) => flag === stage.flag));
}

/** Throws if two entry points are for one stage. */
export function checkOneEach(label: string, stages: readonly Stage[]): void {
  for (const [stage, rivals] of Map.groupBy(stages, ({ entry }) => entry.stage)) {
    if (rivals.length === 1) continue;
    const names = rivals.map(({ entry }) => `"${entry.name}"`).join(", ");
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
  for (const { shader } of stages) specialize(shader, constants as Record<string, unknown>);
  if (ignoreUnused) return;
  const known = stages.flatMap(({ shader }) => shader.constants.map(({ name }) => name));
  const unknown = Object.keys(constants).find((name) => !known.includes(name));
  if (unknown) throw new UsageError(`${label} has no specialization constant "${unknown}".${suggest(unknown, known)}`);
}

/** Creates a shader module for each shader, which `cleanup` destroys, and gives the create info of each stage. */
export function stageInfos(
  device: Device,
  stages: readonly Stage[],
  constants: object,
  cleanup: DisposableStack,
): PipelineShaderStageCreateInfo[] {
  const shaders = [...new Set(stages.map(({ shader }) => shader))];
  const { vk, handle } = device;
  const infos = new Map(shaders.map((shader) => {
    const specializationInfo = specialize(shader, constants as Record<string, unknown>);
    const module = vk.createShaderModule(handle, { code: Uint8Array.fromBase64(shader.code) });
    cleanup.defer(() => vk.destroyShaderModule(handle, module));
    return [shader, { module, specializationInfo }];
  }));
  return stages.map(({ shader, entry, flag }) => ({ ...infos.get(shader), stage: flag, name: entry.name }));
}

function specialize(shader: Shader, values: Record<string, unknown>): SpecializationInfo | undefined {
  const given = shader.constants.filter(({ name }) => values[name] !== undefined);
  if (given.length === 0) return undefined;
  const members = given.map(({ name, scalar }, index) => ({
    name,
    offset: index * 8,
    type: { kind: "scalar", scalar } as const,
  }));
  const data = new DataView(new ArrayBuffer(given.length * 8));
  const pack = dataPacker({ kind: "struct", name: "constants", size: data.byteLength, members }, "constants");
  pack(data, 0, Object.fromEntries(given.map(({ name }) => [name, values[name]])));
  const sizeOf = (scalar: ScalarName) => scalar === "bool" ? 4 : Number(scalar.slice(1)) / 8;
  return {
    data,
    mapEntries: given.map(({ id, scalar }, index) => ({ constantID: id, offset: index * 8, size: sizeOf(scalar) })),
  };
}
