/** Compiles the C and C++ peers when they are first needed, outside the project. */

import { createHash } from "node:crypto";
import { readEnv } from "../../ffi/environment.ts";
import { LapilliError, UnsupportedError } from "../../ffi/errors.ts";
import { exists } from "../support/test.ts";
import fold from "./shaders/fold.slang.ts";
import mark from "./shaders/mark.slang.ts";
import meshlet from "./shaders/meshlet.slang.ts";
import model from "./shaders/model.slang.ts";
import object from "./shaders/object.slang.ts";
import red from "./shaders/red.slang.ts";
import { pathOf } from "./sides.ts";

const words = (base64: string) => new Uint32Array(Uint8Array.fromBase64(base64).buffer).join();

const C = [
  "cc",
  "-std=gnu17",
  ...Object.entries({ fold, mark, meshlet, model, object, red }).map(([name, { code }]) =>
    `-D${name.toUpperCase()}_SPIRV=${words(code)}`
  ),
  "-lvulkan",
];

const RECIPES = {
  "vulkan.c": C,
  "renderer.c": C,
  "vma.cpp": ["c++", "-std=c++20", "-lvulkan"],
  "peak_memory.c": ["cc"],
};

let scratch: string | undefined;

/** scripts/dev's cache, or else a folder that lasts as long as this process. */
function outputFolder(): string {
  const cache = readEnv("LAPILLI_CACHE");
  if (cache) return `${cache}/bench`;
  if (!scratch) addEventListener("unload", () => Deno.removeSync(scratch!, { recursive: true }));
  return scratch ??= Deno.makeTempDirSync({ prefix: "lapilli-bench-" });
}

/** The path of a peer's program. It is named for all that went into it. */
export async function built(source: keyof typeof RECIPES): Promise<string> {
  const [compiler, ...options] = RECIPES[source];
  const args = ["-O2", "-DNDEBUG", pathOf(`peers/${source}`), ...options];
  // PATH stands for the compiler, which scripts/dev binds to one Vulkan stack.
  const hash = createHash("sha256").update(`${options} ${readEnv("PATH")}`);
  for (const name of [source, "protocol.h", "gpu.h", "resources.h"]) {
    hash.update(Deno.readFileSync(pathOf(`peers/${name}`)));
  }
  const program = `${outputFolder()}/${source.split(".")[0]}-${hash.digest("hex").slice(0, 16)}`;
  if (exists(program)) return program;

  await Deno.mkdir(outputFolder(), { recursive: true });
  const unfinished = `${program}.${crypto.randomUUID()}`;
  try {
    const { success, stderr } = await new Deno.Command(compiler, { args: [...args, "-o", unfinished] }).output();
    if (!success) throw new LapilliError(`Could not compile ${source}:\n${new TextDecoder().decode(stderr)}`);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new UnsupportedError(`The benchmarks need ${compiler} for ${source}. Run them as: scripts/dev bench`);
  }
  await Deno.rename(unfinished, program);
  return program;
}
