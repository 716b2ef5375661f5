/** The compilers that are programs: slangc, glslang and glslc. Their arguments never pass through a shell. */

import { delimiter, dirname, join, resolve } from "node:path";
import { readEnv } from "../../../ffi/environment.ts";
import { UnsupportedError } from "../../../ffi/errors.ts";
import type { Compiler, Job, Output } from "./compiler.ts";

const TIMEOUT_MS = 120_000;
const OUTPUT = "lapilli-output.spv";
/** Row-major matrices and SPIR-V 1.5 are what the WebAssembly build gives, which takes no options. */
const SLANGC_ARGUMENTS =
  "-lang slang -target spirv -profile spirv_1_5 -matrix-layout-row-major -fvk-use-entrypoint-name";

/** By program file and its time of change, so that an upgrade is noticed. */
const versions = new Map<string, string>();

/** The path of a program, given as a path or as a name to look for in the Vulkan SDK and on PATH. */
function findProgram(name: string): string | undefined {
  const sdk = readEnv("VULKAN_SDK");
  const windows = Deno.build.os === "windows";
  const folders = [...(sdk ? [join(sdk, "bin")] : []), ...(readEnv("PATH") ?? "").split(delimiter).filter(Boolean)];
  const paths = /[/\\]/.test(name) ? [resolve(name)] : folders.map((folder) => resolve(folder, name));
  return paths.flatMap((path) => windows ? [`${path}.exe`, path] : [path]).find((path) => {
    if (Deno.permissions.querySync({ name: "read", path }).state !== "granted") return false;
    try {
      return Deno.statSync(path).isFile;
    } catch {
      return false;
    }
  });
}

async function run(program: string, args: string[], cwd?: string): Promise<{ success: boolean; log: string }> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let output: Deno.CommandOutput;
  try {
    output = await new Deno.Command(program, { args, cwd, signal, stdin: "null" }).output();
  } catch (cause) {
    const advice = cause instanceof Deno.errors.NotCapable ? "Run with --allow-run." : String(cause);
    throw new UnsupportedError(`Cannot start the shader compiler ${program}. ${advice}`, { cause });
  }
  const log = new TextDecoder().decode(output.stdout) + new TextDecoder().decode(output.stderr);
  const ending = signal.aborted ? `gave no result in ${TIMEOUT_MS / 1000} s` : `was ended by ${output.signal}`;
  return { success: output.success, log: output.signal ? `${log}\n${program} ${ending}.` : log };
}

/** Runs a compiler on a temporary copy of the job's files. */
async function compileCopy(program: string, args: string[], { files }: Job): Promise<Output> {
  const folder = await Deno.makeTempDir({ prefix: "lapilli-shader-" }).catch((cause) => {
    const advice = cause instanceof Deno.errors.NotCapable ? "Run with --allow-write." : String(cause);
    throw new UnsupportedError(`Cannot make a temporary folder for ${program}. ${advice}`, { cause });
  });
  try {
    for (const { path, code } of files) {
      await Deno.mkdir(dirname(join(folder, path)), { recursive: true });
      await Deno.writeTextFile(join(folder, path), code);
    }
    // "./" keeps a name that begins with a dash from being read as an option.
    const { success, log } = await run(program, [...args, `./${files[0].path}`, "-o", OUTPUT], folder);
    return { spirv: success ? await Deno.readFile(join(folder, OUTPUT)).catch(() => undefined) : undefined, log };
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

async function versionOf(program: string, flag: string): Promise<string> {
  const key = `${program} ${Number(Deno.statSync(program).mtime)}`;
  if (!versions.has(key)) {
    const { success, log } = await run(program, [flag]);
    if (!success) {
      throw new UnsupportedError(`The shader compiler ${program} does not work. Reinstall it.\n${log}`.trim());
    }
    versions.set(key, log.trim());
  }
  return versions.get(key)!;
}

function requireProgram(name: string, language: string): string {
  const program = findProgram(name);
  if (program) return program;
  throw new UnsupportedError(
    `The ${language} compiler "${name}" was not found. Correct its path, or leave it out to have one looked for.`,
  );
}

/** `slangc` as chosen, else in `SLANGC`, the Vulkan SDK or on PATH; `undefined` if there is none that may be run. */
export async function findSlangc(chosen = readEnv("SLANGC")): Promise<Compiler | undefined> {
  const program = chosen === undefined ? findProgram("slangc") : requireProgram(chosen, "Slang");
  if (!program) return undefined;
  const mayRun = Deno.permissions.querySync({ name: "run", command: program }).state === "granted";
  if (chosen === undefined && !mayRun) return undefined;
  return {
    version: `slangc ${await versionOf(program, "-version")} ${SLANGC_ARGUMENTS}`,
    compile: (job) => compileCopy(program, SLANGC_ARGUMENTS.split(" "), job),
  };
}

/** glslang or glslc as chosen, else in `GLSLC`, the Vulkan SDK or on PATH. */
export async function findGlslCompiler(chosen = readEnv("GLSLC")): Promise<Compiler> {
  const program = chosen === undefined
    ? findProgram("glslangValidator") ?? findProgram("glslang") ?? findProgram("glslc")
    : requireProgram(chosen, "GLSL");
  if (!program) {
    const mayLook = (["env", "read"] as const).every((name) =>
      Deno.permissions.querySync({ name }).state === "granted"
    );
    throw new UnsupportedError(
      "Compiling GLSL needs glslangValidator or glslc, and neither was found. " +
        (mayLook ? "" : "Run with --allow-env and --allow-read, so that they can be looked for. ") +
        "Both come with the Vulkan SDK (https://vulkan.lunarg.com); or run `apt install glslang-tools` or `brew install glslang`.",
    );
  }
  const version = await versionOf(program, "--version");
  // For Vulkan 1.3 they would write SPIR-V 1.6, where `discard` and workgroup sizes need features enabled.
  // Without -C, glslang stops at an error in an include, and then finds false ones in the includer.
  const glslang = version.match(/^Glslang Version: \d+:(\d+)/);
  const words = glslang
    ? `--target-env vulkan1.2 --quiet -C ${Number(glslang[1]) >= 15 ? "--error-column " : ""}-S `
    : "--target-env=vulkan1.2 -x glsl -fshader-stage=";
  return {
    version: `${version} ${words}`,
    compile: (job) => compileCopy(program, `${words}${job.stage}`.split(" "), job),
  };
}
