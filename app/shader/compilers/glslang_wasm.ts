/** glslang's WebAssembly build, for a machine where none is installed. It dates from 2020, and knows three stages. */

import { posix } from "node:path";
import { UnsupportedError } from "../../../ffi/errors.ts";
import { readBinary, writeBinary } from "../../../vk/spirv/binary.ts";
import { withWholeInterface } from "../mend/edits.ts";
import type { Compiler, Job, Output } from "./compiler.ts";
import { wasmCompiler } from "./wasm.ts";

const STAGES: Readonly<Record<string, string>> = { vert: "vertex", frag: "fragment", comp: "compute" };
/** The build copies the source to a stack of 5 MiB, at four bytes a character. */
const MAX_LENGTH = 1_000_000;
const INSTALLING = "glslangValidator and glslc come with the Vulkan SDK (https://vulkan.lunarg.com); " +
  "or run `apt install glslang-tools` or `brew install glslang`.";

interface Instance {
  /** Throws if the source has errors. */
  compileGLSL(source: string, stage: string, debug: boolean, version: string): Uint32Array;
  /** What it has printed. */
  readonly lines: string[];
}

async function load(entry: string): Promise<Instance> {
  const script = await Deno.readTextFile(new URL("glslang.js", entry));
  const wasmBinary = await Deno.readFile(new URL("glslang.wasm", entry));
  // Imported, the script would take over the process's unhandled errors.
  const start = new Function("process", "__dirname", `${script}\nreturn Module;`)({ argv: [], on() {} }, "");
  const lines: string[] = [], print = (line: string) => lines.push(line);
  return { compileGLSL: start({ wasmBinary, print, printErr: print }).compileGLSL, lines };
}

/** The job as one text, since the build opens no files. Conditions are left to it, so every include is put in. */
function joined({ files }: Job): string {
  let length = 0;
  function inline({ path, code }: Job["files"][number], includers: readonly string[]): string {
    let number = 0;
    return code.split("\n").map((text) => {
      if ((length += text.length + 1) > MAX_LENGTH) return "";
      const [, line, named] = /^#line (\d+)( ")?/.exec(text) ?? [];
      number = line ? Number(line) - 1 : number + 1;
      const resume = `#line ${number + 1} "${path}"`;
      if (line) return named ? text : resume;
      // The #line after an include is skipped along with it.
      if (/^\s*#\s*(else|elif|endif)\b/.test(text) && files.length > 1) return `${text}\n${resume}`;
      const name = /^\s*#\s*include\s*["<](.+?)[">]/.exec(text)?.[1];
      if (name === undefined) return text;
      const target = files.find((file) => file.path === posix.join(posix.dirname(path), name));
      if (!target) return `#error The include "${name}" was not found.`;
      if (target.path === path || includers.includes(target.path)) return "";
      return `#line 1 "${target.path}"\n${inline(target, [...includers, path])}\n${resume}`;
    }).join("\n");
  }
  const source = inline(files[0], []);
  if (Math.max(length, source.length) > MAX_LENGTH) throw new RangeError("with its includes, it is over 1 MB");
  return source;
}

function compile({ compileGLSL, lines }: Instance, job: Job): Output {
  const source = joined(job);
  lines.length = 0;
  try {
    const spirv = new Uint8Array(compileGLSL(source, STAGES[job.stage!], false, "1.5").buffer);
    // For a sampler that is passed to a function, this build lists the parameter in place of the variable.
    return { modules: [writeBinary(withWholeInterface(readBinary(spirv, job.files[0].path)))], log: "" };
  } catch (error) {
    if ((error as Error).message !== "GLSL compilation failed") throw error;
    const advice = ` The built-in GLSL compiler is from 2020. ${INSTALLING}`;
    return { log: lines.join("\n").replace(/extension not supported.*/, (text) => `${text.trim()}.${advice}`) };
  }
}

const compiler = wasmCompiler({
  language: "GLSL",
  program: "glslangValidator",
  package: "@webgpu/glslang@0.0.15",
  load,
  compile,
});

/** The compiler, if it knows the stage. */
export function glslangWasm(stage: string): Compiler {
  if (Object.hasOwn(STAGES, stage)) return compiler;
  const mayLook = (["env", "read", "run", "write"] as const).every((name) =>
    Deno.permissions.querySync({ name }).state === "granted"
  );
  throw new UnsupportedError(
    `Compiling a .${stage} shader needs glslangValidator or glslc, and neither was found: the built-in GLSL compiler ` +
      "takes only vertex, fragment and compute shaders. " +
      (mayLook ? "" : "Run with --allow-env, --allow-read, --allow-write and --allow-run, so that one can be used. ") +
      INSTALLING,
  );
}
