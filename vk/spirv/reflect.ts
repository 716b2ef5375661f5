/** Reflection: describes a shader from its SPIR-V alone, so that the result is the same for every source language. */

import { InputError } from "../../ffi/errors.ts";
import type { DataStruct, EntryPoint, Shader, ShaderBinding, ShaderConstant } from "../shader_data/shader.ts";
import { readBinary, writeBinary } from "./binary.ts";
import { readConstants, readDescriptors } from "./bindings.ts";
import { readEntryPoint } from "./entry_points.ts";
import { Layouts } from "./layouts.ts";
import { SpirvModule } from "./module.ts";
import { nameBindings, nameConstants } from "./names.ts";
import { withoutSource } from "./patches.ts";
import { readRequirements, type Requirements } from "./requirements.ts";

/** Options of {@linkcode reflectShader}. */
export interface ReflectOptions {
  /** What messages call the shader. Default: `"shader.spv"`. */
  readonly name?: string;
}

/** What one module holds, before anything has its final name. */
interface Part extends Requirements {
  readonly code: string;
  readonly entryPoints: readonly EntryPoint[];
  readonly bindings: readonly ShaderBinding[];
  readonly constants: readonly ShaderConstant[];
  readonly structs: Readonly<Record<string, DataStruct>>;
}

function readPart(spirv: Uint8Array, name: string): Part {
  const binary = readBinary(spirv, name);
  const module = new SpirvModule(binary, name);
  if (module.entries.length === 0) {
    throw new InputError(`${name} has no entry point, so no pipeline can use it. Compile it with one.`);
  }
  const layouts = new Layouts(module);
  const used = module.entries.map((entry) => module.usedBy(entry));
  const entryPoints = module.entries.map((entry, index) => readEntryPoint(module, layouts, entry, used[index]));
  const descriptors = readDescriptors(module, layouts);
  const bindings = descriptors.map(({ binding, variable }) => ({
    ...binding,
    usedBy: entryPoints.filter((_, index) => used[index].has(variable)).map((entry) => entry.name),
  }));
  const structs = layouts.pointees();
  const requirements = readRequirements(module, {
    descriptors,
    stages: entryPoints.map(({ stage }, index) => ({
      stage,
      writes: descriptors.some(({ variable, writable }) => writable && used[index].has(variable)),
    })),
    blocks: [
      ...entryPoints.flatMap((entry) => entry.pushConstants ?? []),
      ...bindings.flatMap((binding) => binding.block ?? []),
      ...Object.values(structs),
    ],
  });
  const code = writeBinary(withoutSource(binary)).toBase64();
  return { code, entryPoints, bindings, constants: readConstants(module, layouts), structs, ...requirements };
}

/** A binding that several modules declare alike is one. */
function joinBindings(parts: readonly Part[]): ShaderBinding[] {
  const groups = Map.groupBy(
    parts.flatMap(({ bindings }) => bindings),
    (one) => JSON.stringify({ ...one, usedBy: [] }),
  );
  return [...groups.values()]
    .map((group) => ({ ...group[0], usedBy: [...new Set(group.flatMap(({ usedBy }) => usedBy))] }))
    .sort((a, b) => a.set - b.set || a.binding - b.binding);
}

/** Makes one shader of the modules that one source was compiled to, each with some of its entry points. */
export function reflectModules(modules: readonly Uint8Array[], options: ReflectOptions = {}): Shader {
  const { name = "shader.spv" } = options;
  if (modules.length === 0) throw new InputError(`${name} holds no SPIR-V. Compile it again.`);
  const parts = modules.map((spirv) => readPart(spirv, name));
  const all = (key: keyof Requirements) => [...new Set(parts.flatMap((part) => part[key]))].sort();
  const needs = all("needs"), prefers = all("prefers").filter((feature) => !needs.includes(feature));
  const pushed = parts.flatMap(({ entryPoints }) => entryPoints.flatMap((entry) => entry.pushConstants?.members ?? []));
  return {
    format: 2,
    name,
    code: parts[0].code,
    entryPoints: parts.flatMap(({ entryPoints, code }, index) =>
      index === 0 ? entryPoints : entryPoints.map((entry) => ({ ...entry, code }))
    ),
    bindings: nameBindings(joinBindings(parts), pushed.map(({ name }) => name)),
    constants: nameConstants(parts.flatMap(({ constants }) => constants)),
    structs: Object.fromEntries(parts.toReversed().flatMap(({ structs }) => Object.entries(structs))),
    requires: needs.map((need) => need.split(" ")),
    ...prefers.length > 0 && { prefers },
  };
}

/**
 * Makes a {@linkcode Shader} of a SPIR-V module. It checks the module's structure, and is no full validator.
 *
 * @throws {InputError} If the bytes are not SPIR-V for Vulkan, or are truncated.
 */
export function reflectShader(spirv: Uint8Array, options: ReflectOptions = {}): Shader {
  return reflectModules([spirv], options);
}
