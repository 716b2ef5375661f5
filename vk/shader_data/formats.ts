/** Reads compiled shaders of an older format. */

import { reflectShader } from "../spirv/reflect.ts";
import type { Shader } from "./shader.ts";

const upgraded = new WeakMap<Shader, Shader>();

/**
 * A shader with all that today's format tells. Format 1 tells less, but holds the SPIR-V, which is reflected again. What
 * a program has changed in its copy stays: the entry points that it dropped, the names that it gave to bindings, and
 * the features that it added.
 */
export function inCurrentFormat(shader: Shader): Shader {
  if (shader.format !== 1) return shader;
  if (!upgraded.has(shader)) {
    const fresh = reflectShader(Uint8Array.fromBase64(shader.code), { name: shader.name });
    const entryPoints = fresh.entryPoints.filter(({ name, stage }) =>
      shader.entryPoints.some((entry) => entry.name === name && entry.stage === stage)
    );
    const bindings = fresh.bindings.map((binding) => {
      const old = shader.bindings.filter((one) => one.set === binding.set && one.binding === binding.binding);
      const names = [binding.name, ...binding.aliases ?? []];
      return old.length === 1 && !names.includes(old[0].name) ? { ...binding, name: old[0].name } : binding;
    });
    const added = shader.requires.filter((anyOf) => !fresh.requires.some(([name]) => anyOf.includes(name)));
    upgraded.set(shader, { ...fresh, entryPoints, bindings, requires: [...fresh.requires, ...added] });
  }
  return upgraded.get(shader)!;
}
