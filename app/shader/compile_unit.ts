/** From a unit to a {@linkcode Shader}: ask the cache, compile, mend, reflect. */

import type { Shader } from "../../vk/shader_data/shader.ts";
import { withArrayNote } from "../../vk/spirv/array_note.ts";
import { readBinary, writeBinary } from "../../vk/spirv/binary.ts";
import { reflectModules } from "../../vk/spirv/reflect.ts";
import { readCache, writeCache } from "./cache.ts";
import type { Compiler, Job } from "./compilers/compiler.ts";
import { parseDiagnostics, type ShaderDiagnostic, ShaderError } from "./diagnostics.ts";
import { digest, displayName } from "./files.ts";
import { withCounterBindings } from "./mend/counters.ts";
import { findSlangFault, withSlangMended } from "./mend/slang_faults.ts";
import type { Unit } from "./unit.ts";

/** How the units of one shader are compiled. */
export interface Setting {
  readonly compiler: Compiler;
  readonly isSlang: boolean;
  readonly cacheFolder: string | false | undefined;
  readonly timeoutMs: number;
}

/** Compiles a unit into a shader called `name`. The cache holds the compiler's own output, before any mending. */
export async function compileUnit(
  unit: Unit,
  name: string,
  { compiler, isSlang, cacheFolder, timeoutMs }: Setting,
): Promise<{ shader: Shader; warnings: ShaderDiagnostic[]; cached: boolean }> {
  const folder = compiler.version !== undefined && cacheFolder, key = await digest([compiler.version, unit.job]);
  const cached = folder ? await readCache(folder, key) : undefined;
  const compile = (job: Job) => compiler.compile(job, timeoutMs);
  let output = cached ?? await compile(unit.job);
  const other = output.modules ? undefined : await unit.retry?.(output.log, compile);
  if (other) output = await compile(other);

  const { modules, log } = output, diagnostics = parseDiagnostics(log, unit.files, unit.keepsColumns);
  const failure = (message: string) =>
    new ShaderError([{ severity: "error", file: displayName(unit.files[0].url), message }]);
  if (!modules) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    throw errors.length > 0 ? new ShaderError(errors) : failure(log.trim() || "The compiler failed without a message.");
  }
  const mended = !isSlang && !unit.mend ? modules : modules.map((spirv) => {
    const own = readBinary(spirv, name),
      sound = isSlang ? withCounterBindings(withSlangMended(own), unit.counterBindings) : own;
    const binary = unit.mend?.(sound) ?? sound, fault = isSlang && findSlangFault(binary);
    if (fault) throw failure(fault);
    return writeBinary(isSlang ? withArrayNote(binary, unit.job.files.map(({ code }) => code).join("\n")) : binary);
  });
  const shader = reflectModules(mended, { name });
  if (folder && !cached) await writeCache(folder, key, { modules, log });
  return { shader, warnings: diagnostics, cached: cached !== undefined };
}
