/** One stage of a pipeline. */

import type { ShaderStage } from "../generated/constants.ts";
import type { EntryPoint, Shader } from "../shader_data/shader.ts";

/** An entry point, with the shader that it is in. Both describe `code`, which a pipeline may have changed. */
export interface Stage {
  readonly shader: Shader;
  readonly entry: EntryPoint;
  readonly flag: ShaderStage;
  /** The SPIR-V that the driver gets, in base64. */
  readonly code: string;
  /** How many bytes its push constants lie above where its source has them. */
  readonly pushedUpBy?: number;
}

/** A name as it reaches one stage alone: `vertex.scale`, or `place.scale` by the entry point. */
export function qualifiedNames({ entry }: Stage, name: string): string[] {
  return [`${entry.stage}.${name}`, `${entry.name}.${name}`];
}

/** A pipeline's `constants` as one stage sees them: a qualified name stands for the plain one. */
export function constantsOf(stage: Stage, constants: object = {}): object {
  const own = stage.shader.constants.flatMap(({ name, aliases = [] }) =>
    [name, ...aliases].flatMap((one) => qualifiedNames(stage, one))
      .map((key) => [name, Reflect.get(constants, key)]).filter(([, value]) => value !== undefined)
  );
  return own.length === 0 ? constants : { ...constants, ...Object.fromEntries(own) };
}
