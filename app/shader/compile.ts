/** From a source file to a {@linkcode Shader}: gather the files, find a compiler, ask the cache, compile, reflect. */

import { InputError } from "../../ffi/errors.ts";
import type { Shader, StageName } from "../../vk/shader.ts";
import { readInput } from "../read_input.ts";
import { defaultCacheFolder, readCache, writeCache } from "./cache.ts";
import { findGlslCompiler, findSlangc } from "./compilers/commands.ts";
import type { Compiler, Job } from "./compilers/compiler.ts";
import { slangWasm } from "./compilers/slang_wasm.ts";
import { parseDiagnostics, type ShaderDiagnostic, ShaderError } from "./diagnostics.ts";
import { baseName, digest, displayName, toLocation, toUrl } from "./files.ts";
import { detectLanguage, glslJob, slangJob } from "./languages.ts";
import { reflectShader } from "./reflect.ts";
import { gatherSources, type Search, type SourceFile } from "./sources.ts";
import { isSpirv, readBinary, writeBinary } from "./spirv/binary.ts";
import { withZeroedVariables } from "./spirv/edits.ts";
import { decodeSource, normalizeSource } from "./text.ts";

/** Source that is not in a file. */
export interface ShaderText {
  /** The path or URL that it would have. Messages show it, its ending tells the language, and includes start from it. */
  readonly name: string;
  /** The source. */
  readonly text: string;
}

/** Options of {@linkcode compileShader}. */
export interface CompileOptions {
  /** Macros for the shader and all that it includes or imports. `true` and `false` become 1 and 0. */
  readonly defines?: Readonly<Record<string, string | number | boolean>>;
  /** Where to look for includes and imports, after the includer's folder and the shader's. */
  readonly includeFolders?: readonly (string | URL)[];
  /** The language. Default: what the file's name tells, else its text. */
  readonly language?: "slang" | "glsl";
  /** The stage of a GLSL shader that tells none by its name or by `#pragma shader_stage`. */
  readonly stage?: StageName;
  /** The `slangc` program, or `false` for the WebAssembly build. Default: `SLANGC`, the Vulkan SDK, PATH, WebAssembly. */
  readonly slangc?: string | false;
  /** The `glslangValidator` or `glslc` program. Default: `GLSLC`, the Vulkan SDK, PATH. */
  readonly glslCompiler?: string;
  /** The cache's folder, or `false` for none. Default: `LAPILLI_SHADER_CACHE`, else one in the user's cache folder. */
  readonly cache?: string | false;
}

/** A {@linkcode Shader}, with how it came about. */
export interface CompiledShader extends Shader {
  /** The absolute path or URL of each file that was read: the shader's own, then its includes and imports. */
  readonly files: readonly string[];
  /** What the compiler warned of. Slang's WebAssembly build reports none. */
  readonly warnings: readonly ShaderDiagnostic[];
  /** What the source was. */
  readonly language: "slang" | "glsl" | "shadertoy" | "spirv";
  /** Whether the cache had it, so that nothing was compiled. */
  readonly cached: boolean;
}

/** A shader's input, read and not yet compiled. */
export type Prepared =
  & { readonly url: URL; readonly visited: Search["visited"] }
  & (
    | { readonly language: "spirv"; readonly spirv: Uint8Array }
    | { readonly language: "slang" | "glsl" | "shadertoy"; readonly files: readonly SourceFile[]; readonly job: Job }
  );

/** Reads all that a compilation depends on, and notes each file in `visited`. */
export async function prepare(
  source: string | URL | ShaderText,
  options: CompileOptions,
  visited: Search["visited"] = new Map(),
): Promise<Prepared> {
  const isFile = typeof source === "string" || source instanceof URL;
  const url = toUrl(isFile ? source : source.name);
  let text: string;
  if (isFile) {
    const name = displayName(url);
    visited.set(toLocation(url), "read");
    const bytes = await readInput(url, name);
    if (!bytes) throw new InputError(`There is no shader file at ${name}. Check the path.`);
    if (isSpirv(bytes) || /\.spv$/i.test(url.pathname)) return { url, visited, language: "spirv", spirv: bytes };
    text = decodeSource(bytes, name);
  } else text = normalizeSource(source.text);

  const { defines = {}, language = detectLanguage(baseName(url), text) } = options;
  const includeFolders = (options.includeFolders ?? []).map((folder) =>
    new URL(toUrl(folder).href.replace(/\/?$/, "/"))
  );
  const files = await gatherSources(url, text, { language, includeFolders, visited });
  if (language === "slang") return { url, visited, language, files, job: slangJob(files, defines) };
  const job = glslJob(files, defines, options.stage);
  return { url, visited, language: job.shadertoy ? "shadertoy" : "glsl", files, job };
}

async function findCompiler(language: string, { slangc, glslCompiler }: CompileOptions): Promise<Compiler> {
  if (language !== "slang") return await findGlslCompiler(glslCompiler);
  return slangc === false ? slangWasm : await findSlangc(slangc) ?? slangWasm;
}

/** Compiles what {@linkcode prepare} read. */
export async function compilePrepared(input: Prepared, options: CompileOptions): Promise<CompiledShader> {
  const { url, language } = input;
  const name = baseName(url);
  const files = [...input.visited].filter(([, state]) => state === "read").map(([location]) => location);
  if (language === "spirv") {
    return { ...reflectShader(input.spirv, { name }), files, warnings: [], language, cached: false };
  }

  const compiler = await findCompiler(language, options);
  const folder = options.cache ?? defaultCacheFolder();
  const key = await digest([compiler.version, input.job]);
  const cached = folder ? await readCache(folder, key) : undefined;
  const { spirv, log } = cached ?? await compiler.compile(input.job);
  const diagnostics = parseDiagnostics(log, input.files);
  if (!spirv) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const message = log.trim() || "The compiler failed without a message.";
    throw new ShaderError(errors.length > 0 ? errors : [{ severity: "error", file: displayName(url), message }]);
  }
  const final = language === "shadertoy" ? writeBinary(withZeroedVariables(readBinary(spirv, name))) : spirv;
  const shader = reflectShader(final, { name });
  if (folder && !cached) await writeCache(folder, key, spirv, log);
  return { ...shader, files, warnings: diagnostics, language, cached: cached !== undefined };
}

/**
 * Compiles Slang, GLSL or Shadertoy-style GLSL, or loads SPIR-V, from a path, a URL or text.
 *
 * @throws {ShaderError} If the source has errors.
 * @throws {InputError} If the file is missing or is no shader.
 * @throws {UnsupportedError} If a compiler or a permission is lacking.
 */
export async function compileShader(
  source: string | URL | ShaderText,
  options: CompileOptions = {},
): Promise<CompiledShader> {
  return await compilePrepared(await prepare(source, options), options);
}
