/** Keeps the modules beside shader sources up to date. */

import { join } from "node:path";
import { InputError, LapilliError } from "../../ffi/errors.ts";
import { reflectModules } from "../../vk/spirv/reflect.ts";
import { type CompileOptions, compilePrepared, prepare, type Prepared } from "./compile.ts";
import type { ShaderDiagnostic } from "./diagnostics.ts";
import { writeAtomically } from "../user_files.ts";
import { baseName, digest, displayName, toUrl } from "./files.ts";
import { isWholeShader, languageOfName } from "./languages.ts";
import { moduleCodes, moduleText } from "./module_text.ts";
import { decodeSource } from "./text.ts";

/** Leaves out the compiler, comments and the project's place, so that it is the same on every machine. */
async function sourceHash(input: Prepared): Promise<string> {
  if (input.language === "spirv") return (await digest(input.spirv)).slice(0, 32);
  const { job } = input.passes.at(-1)!.unit;
  const lines = job.files.map(({ code }) => code.split("\n").map((line) => line.trim()).filter(Boolean));
  return (await digest([job.stage, lines.map((file) => file.filter((line) => !/^#line \d+( .*)?$/.test(line)))])).slice(
    0,
    32,
  );
}

/** Git may have changed the line ends. */
async function readModule(source: string): Promise<string> {
  return (await Deno.readTextFile(`${source}.ts`).catch(() => "")).replaceAll("\r\n", "\n");
}

/** The shaders in a folder and below, in order. Files that are only for including are left out. */
export async function findShaders(folder: string): Promise<string[]> {
  const paths: string[] = [];
  for await (const { name, isDirectory } of Deno.readDir(folder)) {
    const path = join(folder, name);
    if (name.startsWith(".") || name === "node_modules") continue;
    if (isDirectory) paths.push(...await findShaders(path));
    else if (/\.spv$/i.test(name)) paths.push(path);
    else if (languageOfName(name) && await mayBeShader(path, name)) paths.push(path);
  }
  return paths.sort();
}

/** A file that cannot be read counts, so that compiling it says what is wrong. */
function mayBeShader(path: string, name: string): Promise<boolean> {
  return Deno.readFile(path).then((bytes) => isWholeShader(name, decodeSource(bytes, name))).catch(() => true);
}

/** Compiles the file at `source`, and writes `source.ts` if that changes it. */
export async function buildModule(
  source: string,
  options: CompileOptions,
): Promise<{ changed: boolean; warnings: readonly ShaderDiagnostic[] }> {
  const input = await prepare(source, options);
  if (input.language !== "spirv" && input.passes.length > 1) {
    throw new InputError(
      `${displayName(input.url)} has ${input.passes.length} passes, and a module holds one. Give it to compileShader.`,
    );
  }
  const shader = await compilePrepared(input, options);
  const text = moduleText(shader, await sourceHash(input));
  const changed = text !== await readModule(source);
  if (changed) {
    await writeAtomically(`${source}.ts`, new TextEncoder().encode(text)).catch((cause) => {
      throw new LapilliError(`Cannot write ${displayName(toUrl(source))}.ts: ${cause.message}`, { cause });
    });
  }
  return { changed, warnings: shader.warnings };
}

/**
 * Whether `source.ts` was made from today's source and describes its own SPIR-V rightly. Nothing is compiled, since
 * another version of a compiler gives other bytes for the same source.
 */
export async function isModuleCurrent(source: string, options: CompileOptions): Promise<boolean> {
  const input = await prepare(source, options);
  const text = await readModule(source);
  const modules = moduleCodes(text);
  try {
    return modules.length > 0 &&
      text === moduleText(reflectModules(modules, { name: baseName(input.url) }), await sourceHash(input));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
