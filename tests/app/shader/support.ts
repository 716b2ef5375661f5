/** What the shader tests share. */

import assert from "node:assert/strict";
import { type CompileOptions, compileShader, ShaderError } from "../../../compiler.ts";
import type { DataType, Shader } from "../../../vk/shader_data/shader.ts";
import { makeFolder } from "../../support/programs.ts";
import { command, files, subprocesses } from "../../support/test.ts";

export const slang = [files];
export const glsl = [command("glslangValidator")];
export const validator = [subprocesses, command("spirv-val")];

/** Keeps a test away from the user's cache, and from a `slangc` that may be installed. */
export const FRESH = { cache: false, slangc: false } as const;

export const compileText = (name: string, text: string, options: CompileOptions = {}) =>
  compileShader({ name, text }, { ...FRESH, ...options });

/** Compute shaders that show the value of an expression as their workgroup's width. */
export const slangOfWidth = (width: string | number) =>
  `[shader("compute")] [numthreads(${width}, 1, 1)] void run() {}\n`;
export const glslOfWidth = (width: string | number) => `layout(local_size_x = ${width}) in;\nvoid main() {}\n`;
export const widthOf = (shader: Shader) => shader.entryPoints[0].workgroupSize![0];

/** The errors of a compilation that must fail. */
export async function errorsOf(compiling: Promise<unknown>) {
  const error = await compiling.then(() => undefined, (error) => error);
  assert(error instanceof ShaderError, `expected a ShaderError, got ${error}`);
  return error.diagnostics;
}

export async function assertValid(shader: Shader) {
  using folder = makeFolder({ "a.spv": Uint8Array.fromBase64(shader.code) });
  const layout = shader.requires.flat().includes("scalarBlockLayout") ? ["--scalar-block-layout"] : [];
  const args = ["--target-env", "vulkan1.3", ...layout, folder.path("a.spv")];
  const { success, stderr } = await new Deno.Command("spirv-val", { args }).output();
  assert(success, `${shader.name}: ${new TextDecoder().decode(stderr)}`);
}

/** A layout in brief: `{name@offset:type}`, `type[length/stride]`, `f32x3`, `f32 rows/stride x columns/stride`. */
export function brief(type: DataType | undefined): string {
  switch (type?.kind) {
    case undefined:
      return "";
    case "scalar":
      return type.scalar;
    case "vector":
      return `${type.scalar}x${type.length}`;
    case "matrix":
      return `${type.scalar} ${type.rows}/${type.rowStride} x ${type.columns}/${type.columnStride}`;
    case "array":
      return `${brief(type.element)}[${type.length}/${type.stride}]`;
    case "pointer":
      return `*${type.to ?? ""}`;
    case "struct":
      return `{${type.members.map(({ name, offset, type }) => `${name}@${offset}:${brief(type)}`).join(", ")}}`;
  }
}
