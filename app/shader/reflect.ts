/** Reflection: describes a shader from its SPIR-V alone, so that the result is the same for every source language. */

import { InputError } from "../../ffi/errors.ts";
import type { Shader } from "../../vk/shader.ts";
import { readBinary, writeBinary } from "./spirv/binary.ts";
import { readConstants, readDescriptors } from "./spirv/bindings.ts";
import { withoutSource } from "./spirv/edits.ts";
import { readEntryPoint } from "./spirv/entry_points.ts";
import { Layouts } from "./spirv/layouts.ts";
import { SpirvModule } from "./spirv/module.ts";
import { readRequirements } from "./spirv/requirements.ts";

/** Options of {@linkcode reflectShader}. */
export interface ReflectOptions {
  /** What messages call the shader. Default: `"shader.spv"`. */
  readonly name?: string;
}

/**
 * Makes a {@linkcode Shader} of a SPIR-V module. It checks the module's structure, and is no full validator.
 *
 * @throws {InputError} If the bytes are not SPIR-V for Vulkan, or are truncated.
 */
export function reflectShader(spirv: Uint8Array, options: ReflectOptions = {}): Shader {
  const { name = "shader.spv" } = options;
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
  const requires = readRequirements(module, {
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
  return { format: 1, name, code, entryPoints, bindings, constants: readConstants(module, layouts), structs, requires };
}
