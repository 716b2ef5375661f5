/** From a source file to a {@linkcode Shader}: gather the files, tell the dialect, find a compiler, compile each pass. */

import { InputError, UsageError } from "../../ffi/errors.ts";
import type { Shader, StageName } from "../../vk/shader_data/shader.ts";
import { isSpirv } from "../../vk/spirv/binary.ts";
import { reflectShader } from "../../vk/spirv/reflect.ts";
import { readInput } from "../read_input.ts";
import { defaultCacheFolder } from "./cache.ts";
import { compileUnit } from "./compile_unit.ts";
import { findGlslCompiler, findSlangc } from "./compilers/commands.ts";
import type { Compiler } from "./compilers/compiler.ts";
import { glslangWasm } from "./compilers/glslang_wasm.ts";
import { slangWasm } from "./compilers/slang_wasm.ts";
import type { ShaderDiagnostic } from "./diagnostics.ts";
import { baseName, displayName, toLocation, toUrl } from "./files.ts";
import { defineLines, detectLanguage, type Plan, planShader } from "./languages.ts";
import type { ShaderPass } from "./passes.ts";
import { gatherSources, type Search } from "./sources.ts";
import { decodeSource, normalizeSource } from "./text.ts";
import { isJson, readExport } from "./webgl/shadertoy_export.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
/** The most that a timer takes. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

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
  readonly language?: "slang" | "hlsl" | "glsl";
  /** The stage of a GLSL shader, or of an unmarked `main` in HLSL, that tells none by its name or its text. */
  readonly stage?: StageName;
  /** What each channel of a pasted Shadertoy shader is if it is sampled in three dimensions. Default: a guess. */
  readonly channels?: readonly ("cube" | "volume" | undefined)[];
  /** The milliseconds after which a compiler is stopped, with a `ShaderError`. Default: 30,000. */
  readonly timeout?: number;
  /** The `slangc` program, or `false` for the WebAssembly build. Default: `SLANGC`, the Vulkan SDK, PATH, WebAssembly. */
  readonly slangc?: string | false;
  /** The `glslangValidator` or `glslc` program, or `false` for the WebAssembly build. Default: as `slangc`, by `GLSLC`. */
  readonly glslCompiler?: string | false;
  /** The cache's folder, or `false` for none. Default: `LAPILLI_SHADER_CACHE`, else one in the user's cache folder. */
  readonly cache?: string | false;
}

/** A {@linkcode Shader}, with how it came about. */
export interface CompiledShader extends Shader {
  /** The absolute path or URL of each file that was read: the shader's own, then its includes and imports. */
  readonly files: readonly string[];
  /** What the compiler warned of. The WebAssembly builds report none. */
  readonly warnings: readonly ShaderDiagnostic[];
  /** What the source was. */
  readonly language: "slang" | "glsl" | "shadertoy" | "spirv";
  /** Present for HLSL, which is compiled as Slang, and for GLSL that was written for WebGL or OpenGL. */
  readonly dialect?: "hlsl" | "webgl";
  /**
   * What a frame runs, in order, if the source has buffers or says what its channels read, as Shadertoy's JSON does.
   * This shader is the last pass's.
   */
  readonly passes?: readonly ShaderPass[];
  /** Whether the cache had it, so that nothing was compiled. */
  readonly cached: boolean;
}

/** A shader's input, read and not yet compiled. */
export type Prepared =
  & { readonly url: URL; readonly visited: Search["visited"] }
  & (
    | { readonly language: "spirv"; readonly spirv: Uint8Array }
    | Plan & { readonly warnings?: readonly ShaderDiagnostic[] }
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

  if (options.language === undefined && isJson(baseName(url), text)) {
    return { url, visited, language: "shadertoy", ...readExport(url, text, defineLines(options.defines ?? {})) };
  }
  const { language = detectLanguage(baseName(url), text) } = options;
  if (!["slang", "hlsl", "glsl"].includes(language)) {
    throw new UsageError(`"${language}" is no language that can be compiled. Give slang, hlsl or glsl.`);
  }
  const includeFolders = (options.includeFolders ?? []).map((folder) =>
    new URL(toUrl(folder).href.replace(/\/?$/, "/"))
  );
  const files = await gatherSources(url, text, { language, includeFolders, visited });
  return { url, visited, ...planShader(files, language, options) };
}

async function findCompiler({ language, passes }: Plan, { slangc, glslCompiler }: CompileOptions): Promise<Compiler> {
  if (language === "slang") return slangc !== false && await findSlangc(slangc) || slangWasm;
  return glslCompiler !== false && await findGlslCompiler(glslCompiler) || glslangWasm(passes[0].unit.job.stage!);
}

/** Compiles what {@linkcode prepare} read. */
export async function compilePrepared(input: Prepared, options: CompileOptions): Promise<CompiledShader> {
  const { url, language } = input, { timeout = DEFAULT_TIMEOUT_MS } = options;
  if (!(timeout > 0)) throw new UsageError(`A compiler's timeout must be above 0 milliseconds, not ${timeout}.`);
  const name = baseName(url);
  const files = [...input.visited].filter(([, state]) => state === "read").map(([location]) => location);
  if (language === "spirv") {
    return { ...reflectShader(input.spirv, { name }), files, warnings: [], language, cached: false };
  }

  const setting = {
    compiler: await findCompiler(input, options),
    isSlang: language === "slang",
    cacheFolder: options.cache ?? defaultCacheFolder(),
    timeoutMs: Math.min(timeout, MAX_TIMEOUT_MS),
  };
  const passes: ShaderPass[] = [], warnings = [...input.warnings ?? []];
  let cached = true;
  for (const { unit, ...pass } of input.passes) {
    const result = await compileUnit(unit, pass.target === "screen" ? name : `${name}/${pass.name}`, setting);
    passes.push({ ...pass, shader: result.shader });
    warnings.push(...result.warnings);
    cached &&= result.cached;
  }
  const { shader, channels } = passes.at(-1)!;
  const more = { ...input.dialect && { dialect: input.dialect }, ...passes.length + channels.length > 1 && { passes } };
  return { ...shader, files, warnings, language, ...more, cached };
}

/**
 * Compiles Slang, HLSL, GLSL for Vulkan or WebGL, or a Shadertoy shader, or loads SPIR-V, from a path, a URL or text.
 *
 * @throws {ShaderError} If the source has errors, or the compiler gives no result in time.
 * @throws {InputError} If the file is missing or is no shader.
 * @throws {UnsupportedError} If a compiler or a permission is lacking.
 */
export async function compileShader(
  source: string | URL | ShaderText,
  options: CompileOptions = {},
): Promise<CompiledShader> {
  return await compilePrepared(await prepare(source, options), options);
}
