/** The compilers that are programs: slangc, glslang and glslc. Their arguments never pass through a shell. */

import { delimiter, dirname, join, resolve } from "node:path";
import { readEnv } from "../../../ffi/environment.ts";
import { UnsupportedError } from "../../../ffi/errors.ts";
import { readBinary } from "../../../vk/spirv/binary.ts";
import { SpirvModule } from "../../../vk/spirv/module.ts";
import { needsSplitting } from "../mend/slang_faults.ts";
import { type Compiler, type Job, type Output, timedOut } from "./compiler.ts";

const VERSION_TIMEOUT_MS = 30_000;
const OUTPUT = "lapilli-output.spv";
/**
 * Row-major matrices and SPIR-V 1.5 are what the WebAssembly build gives, which takes no options. Warning 41012
 * says that the profile was raised for what the shader uses, which reflection reports anyway.
 */
const SLANGC_ARGUMENTS = "-lang slang -target spirv -profile spirv_1_5 -matrix-layout-row-major " +
  "-fvk-use-entrypoint-name -warnings-disable 41012";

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

/** What a program printed. The result is a failure if it has not ended in time. */
async function run(program: string, args: string[], timeoutMs: number, cwd?: string) {
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program, { args, cwd, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  } catch (cause) {
    const advice = cause instanceof Deno.errors.NotCapable ? "Run with --allow-run." : String(cause);
    throw new UnsupportedError(`Cannot start the shader compiler ${program}. ${advice}`, { cause });
  }
  const stop = new AbortController();
  // The pipes are let go of too: a script's own children would hold them open.
  const read = (stream: ReadableStream<Uint8Array<ArrayBuffer>>) =>
    new Response(stream.pipeThrough(new TransformStream(), { signal: stop.signal })).text().catch(() => "");
  const timer = setTimeout(() => {
    stop.abort();
    try {
      child.kill("SIGKILL");
    } catch {
      // It has just ended.
    }
  }, timeoutMs);
  const [{ success, signal }, out, err] = await Promise.all([child.status, read(child.stdout), read(child.stderr)]);
  clearTimeout(timer);
  // Windows reports no signal, so only our own record tells a time-out.
  if (stop.signal.aborted) return { success: false, log: timedOut(program, timeoutMs).log };
  return { success, log: signal ? `${out}${err}\n${program} was ended by ${signal}.` : out + err };
}

/** Runs a compiler on a temporary copy of the job's files. */
async function compileCopy(
  program: string,
  args: string[],
  { files }: Job,
  timeoutMs: number,
  after: string[] = [],
): Promise<Output> {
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
    const { success, log } = await run(
      program,
      [...args, `./${files[0].path}`, ...after, "-o", OUTPUT],
      timeoutMs,
      folder,
    );
    const spirv = success ? await Deno.readFile(join(folder, OUTPUT)).catch(() => undefined) : undefined;
    return { modules: spirv && [spirv], log };
  } finally {
    // On Windows, a stopped compiler may hold its folder for a moment yet.
    await Deno.remove(folder, { recursive: true }).catch(() => {});
  }
}

async function compileSlang(program: string, job: Job, timeoutMs: number): Promise<Output> {
  const args = SLANGC_ARGUMENTS.split(" "), whole = await compileCopy(program, args, job, timeoutMs);
  const binary = whole.modules && readBinary(whole.modules[0], job.files[0].path);
  if (!binary || !needsSplitting(binary)) return whole;
  const modules: Uint8Array[] = [];
  for (const { name } of new SpirvModule(binary, job.files[0].path).entries) {
    const part = await compileCopy(program, args, job, timeoutMs, ["-entry", name]);
    if (!part.modules) return part;
    modules.push(...part.modules);
  }
  return { modules, log: whole.log };
}

/** Changes whenever the program's file is replaced. */
function stampOf(program: string): string {
  const { mtime, size } = Deno.statSync(program);
  return `${program} ${Number(mtime)} ${size}`;
}

async function versionOf(program: string, flag: string): Promise<string> {
  const key = stampOf(program);
  if (!versions.has(key)) {
    const { success, log } = await run(program, [flag], VERSION_TIMEOUT_MS);
    if (!success) {
      throw new UnsupportedError(`The shader compiler ${program} does not work. Reinstall it.\n${log}`.trim());
    }
    versions.set(key, log.trim());
  }
  return versions.get(key)!;
}

/** The program that was chosen, else the first of `names` that is there and may be run. */
function chooseProgram(chosen: string | undefined, language: string, names: string[]): string | undefined {
  const mayRun = (command?: string) =>
    command && Deno.permissions.querySync({ name: "run", command }).state === "granted";
  if (chosen === undefined) return names.map(findProgram).find(mayRun);
  const program = findProgram(chosen);
  if (program) return program;
  throw new UnsupportedError(
    `The ${language} compiler "${chosen}" was not found. Correct its path, or leave it out to have one looked for.`,
  );
}

/** `slangc` as chosen, else in `SLANGC`, the Vulkan SDK or on PATH; `undefined` if there is none that may be run. */
export async function findSlangc(chosen = readEnv("SLANGC")): Promise<Compiler | undefined> {
  const program = chooseProgram(chosen, "Slang", ["slangc"]);
  if (!program) return undefined;
  const reported = await versionOf(program, "-version");
  // A build without a release tag says "unknown" or 0.0.0, and its code is in a library that changes apart from it.
  const version = /[1-9]\d*\.\d/.test(reported) && !/unknown/i.test(reported) ? reported : undefined;
  return {
    version: version && `slangc ${version} ${SLANGC_ARGUMENTS}`,
    compile: (job, timeoutMs) => compileSlang(program, job, timeoutMs),
  };
}

/** glslang or glslc as chosen, else in `GLSLC`, the Vulkan SDK or on PATH; `undefined` if there is none that may be run. */
export async function findGlslCompiler(chosen = readEnv("GLSLC")): Promise<Compiler | undefined> {
  const program = chooseProgram(chosen, "GLSL", ["glslangValidator", "glslang", "glslc"]);
  if (!program) return undefined;
  const version = await versionOf(program, "--version");
  // For Vulkan 1.3 they would write SPIR-V 1.6, where `discard` and workgroup sizes need features enabled.
  // Without -C, glslang stops at an error in an include, and then finds false ones in the includer.
  const glslang = version.match(/^Glslang Version: \d+:(\d+)/);
  const words = glslang
    ? `--target-env vulkan1.2 --quiet -C ${Number(glslang[1]) >= 15 ? "--error-column " : ""}-S `
    : "--target-env=vulkan1.2 -x glsl -fshader-stage=";
  return {
    version: `${version} ${words}`,
    compile: (job, timeoutMs) => compileCopy(program, `${words}${job.stage}`.split(" "), job, timeoutMs),
  };
}
