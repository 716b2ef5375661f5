/**
 * The `shaders` command: compiles shaders into TypeScript modules beside their sources.
 *
 * @module
 */

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { InputError, LapilliError } from "../../ffi/errors.ts";
import { reportFailure, runProgram } from "../exit.ts";
import { buildModule, findShaders, isModuleCurrent } from "./build.ts";
import { formatDiagnostic } from "./diagnostics.ts";
import { userFolder } from "../user_files.ts";
import { displayName, toUrl } from "./files.ts";

const HELP = `Usage: deno task shaders [options] [FILES]

Compiles Slang, HLSL, GLSL and SPIR-V files into modules: scale.slang gives scale.slang.ts.
A folder stands for every shader in it. Without FILES, that folder is the project's shaders/.

  -D, --define NAME[=VALUE]  define a macro; VALUE defaults to 1
  -I, --include FOLDER       look there too for includes and imports
      --check                write nothing, and fail if a module is missing or stale
      --no-cache             compile even what the cache has
      --timeout SECONDS      how long one compilation may take (default 30)
  -h, --help                 show this

Exit status: 0 success, 1 a stale module or a failed write, 2 bad arguments or a bad shader, 3 no compiler.`;

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        "define": { type: "string", short: "D", multiple: true },
        "include": { type: "string", short: "I", multiple: true },
        "check": { type: "boolean" },
        "no-cache": { type: "boolean" },
        "timeout": { type: "string" },
        "help": { type: "boolean", short: "h" },
      },
    });
  } catch (cause) {
    throw new InputError(`${(cause as Error).message.split(/\.\s/)[0]}. See --help.`, { cause });
  }
}

const isFolder = (path: string) => Deno.stat(path).then((info) => info.isDirectory, () => false);

async function listSources(names: string[]): Promise<string[]> {
  if (names.length === 0 && !await isFolder("shaders")) {
    throw new InputError(`There is no shaders/ folder in ${Deno.cwd()}. Name the files to compile.`);
  }
  const sources: string[] = [];
  for (const path of names.length > 0 ? names.map((name) => resolve(userFolder(), name)) : [resolve("shaders")]) {
    const found = await isFolder(path) ? await findShaders(path) : [path];
    if (found.length === 0) throw new InputError(`There is no shader in ${path}. Name the files to compile.`);
    sources.push(...found);
  }
  // A pattern such as shaders/* matches the modules too.
  return [...new Set(sources)].filter((path) => !(path.endsWith(".ts") && sources.includes(path.slice(0, -3))));
}

async function main(args: string[]): Promise<number> {
  const { values, positionals } = parse(args);
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const timeout = values.timeout === undefined ? undefined : Number(values.timeout) * 1000;
  if (timeout !== undefined && !(timeout > 0)) {
    throw new InputError(`--timeout must be a number of seconds above 0, not "${values.timeout}".`);
  }
  const options = {
    timeout,
    defines: Object.fromEntries((values.define ?? []).map((define) => {
      const [name, ...value] = define.split("=");
      return [name, value.length > 0 ? value.join("=") : "1"];
    })),
    includeFolders: values.include?.map((folder) => resolve(userFolder(), folder)),
    cache: values["no-cache"] ? false as const : undefined,
  };
  let status = 0;
  for (const source of await listSources(positionals)) {
    const name = displayName(toUrl(source));
    try {
      if (!values.check) {
        const { changed, warnings } = await buildModule(source, options);
        for (const warning of warnings) console.error(formatDiagnostic(warning));
        console.log(changed ? `Wrote ${name}.ts` : `${name}.ts is up to date`);
      } else if (!await isModuleCurrent(source, options)) {
        throw new LapilliError(`${name}.ts is missing or stale. Compile ${name} again, without --check.`);
      }
    } catch (error) {
      status = Math.max(status, reportFailure(error));
    }
  }
  return status;
}

if (import.meta.main) await runProgram(() => main(Deno.args));
