/** Ray tracing pipelines. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import {
  PipelineBindPoint,
  RayTracingShaderGroupTypeKHR as GroupType,
  SHADER_UNUSED_KHR as UNUSED,
} from "../generated/constants.ts";
import type { RayTracingPipelineCreateInfoKHR, RayTracingShaderGroupCreateInfoKHR } from "../generated/types.ts";
import { fieldsOf, later, recordOf, type Rule, text } from "../options.ts";
import {
  build,
  type Builder,
  partsOf,
  Pipeline,
  PIPELINE_RULES,
  type PipelineOptions,
  type Shaders,
} from "../pipelines/pipeline.ts";
import type { ShaderTypes, StageName } from "../shader_data/shader.ts";

/**
 * The shaders that run when a ray meets an object. Each goes by its entry point's name, or where that is `main`, by
 * its shader's, such as `"glass.rchit"`.
 */
export interface HitGroup {
  /** Runs for the nearest hit. */
  closestHit?: string;
  /** Runs for each hit that is not opaque, and may reject it. */
  anyHit?: string;
  /** Finds the hits within a box. A group with one is for boxes, and a group without for triangles. */
  intersection?: string;
}

/** How to create a {@linkcode RayTracingPipeline}. */
export interface RayTracingPipelineOptions<S extends Shaders = Shaders> extends PipelineOptions<S> {
  /** Its hit groups, by names of your choice. Default: one for each closest-hit shader, under that shader's name. */
  hitGroups?: Readonly<Record<string, HitGroup>>;
  /** How deep traces may nest. Default: 1, where only ray generation traces, which every device allows. */
  maxRecursionDepth?: number;
  /** Structs to extend the `VkRayTracingPipelineCreateInfoKHR` with. */
  next?: RayTracingPipelineCreateInfoKHR["next"];
}

export const RAY_TRACING_PIPELINE_OPTIONS: Rule = fieldsOf<RayTracingPipelineOptions>({
  ...PIPELINE_RULES,
  maxRecursionDepth: later,
  next: later,
  hitGroups: recordOf(recordOf(text)),
});

/** The regions of a shader binding table, each of which holds one kind of group. */
export type GroupKind = "rayGeneration" | "miss" | "hit" | "callable";

/** A shader group. @internal */
export interface Group {
  readonly kind: GroupKind;
  readonly name: string;
  readonly info: RayTracingShaderGroupCreateInfoKHR;
}

const GENERAL = ["rayGeneration", "miss", "callable"] as const;
const HIT = ["closestHit", "anyHit", "intersection"] as const;
const NO_SHADERS = {
  generalShader: UNUSED,
  closestHitShader: UNUSED,
  anyHitShader: UNUSED,
  intersectionShader: UNUSED,
};

/** A pipeline for `cmd.traceRays()`. A shader binding table picks among its groups. */
export class RayTracingPipeline<Types extends ShaderTypes = ShaderTypes> extends Pipeline<Types> {
  /** @ignore @internal In the order of their handles. */
  readonly groups: readonly Group[];

  /** @ignore @internal */
  constructor(device: Device, options: RayTracingPipelineOptions, builder?: Builder) {
    super(device, PipelineBindPoint.RAY_TRACING_KHR, [...GENERAL, ...HIT], options);
    if (this.#namesOf("rayGeneration").size === 0) {
      throw new UsageError(`${this.label} has no ray generation entry point.`);
    }
    const { maxRayRecursionDepth } = device.extendedProperties("PhysicalDeviceRayTracingPipelinePropertiesKHR");
    const { maxRecursionDepth = 1, hitGroups = this.#usualHitGroups(), next } = options;
    checkWhole(`The maxRecursionDepth of ${this.label}`, maxRecursionDepth, 0, maxRayRecursionDepth);
    this.groups = [
      ...GENERAL.flatMap((kind) =>
        [...this.#namesOf(kind)].map(([name, generalShader]) => (
          { kind, name, info: { ...NO_SHADERS, type: GroupType.GENERAL, generalShader } }
        ))
      ),
      ...Object.entries(hitGroups).map(([name, group]) => this.#hitGroup(name, group)),
    ];
    const own = { groups: this.groups.map(({ info }) => info), maxPipelineRayRecursionDepth: maxRecursionDepth, next };
    build(this, options, builder, (common) => ({ kind: "RayTracing", info: { ...common, ...own } }));
  }

  /** The place among the stages of each shader of one kind, by name. */
  #namesOf(kind: StageName): Map<string, number> {
    const names = new Map<string, number>();
    partsOf(this).stages.forEach(({ shader, entry }, index) => {
      if (entry.stage !== kind) return;
      const name = entry.name === "main" ? shader.name : entry.name;
      if (names.has(name)) throw new UsageError(`${this.label} has two ${kind} shaders called "${name}". Rename one.`);
      names.set(name, index);
    });
    return names;
  }

  #usualHitGroups(): Record<string, HitGroup> {
    const [loose] = [...this.#namesOf("anyHit").keys(), ...this.#namesOf("intersection").keys()];
    if (loose) throw new UsageError(`${this.label} needs \`hitGroups\`, to say which shaders "${loose}" goes with.`);
    return Object.fromEntries([...this.#namesOf("closestHit").keys()].map((name) => [name, { closestHit: name }]));
  }

  #hitGroup(name: string, group: HitGroup): Group {
    const type = group?.intersection === undefined ? GroupType.TRIANGLES_HIT_GROUP : GroupType.PROCEDURAL_HIT_GROUP;
    const info = { ...NO_SHADERS, type };
    const key = Object.keys(group ?? {}).find((key) => !HIT.some((kind) => kind === key));
    if (key) throw new UsageError(`Hit group "${name}" of ${this.label} cannot have "${key}".${suggest(key, HIT)}`);
    for (const kind of HIT) {
      const shader = group?.[kind];
      if (shader === undefined) continue;
      const names = this.#namesOf(kind), index = names.get(shader);
      if (index === undefined) {
        throw new UsageError(`${this.label} has no ${kind} shader "${shader}".${suggest(shader, names.keys())}`);
      }
      info[`${kind}Shader`] = index;
    }
    return { kind: "hit", name, info };
  }
}
