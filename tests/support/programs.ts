/** Temporary folders, and programs that run in them. */

import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a file of the project. */
export const projectPath = (name = "") => fileURLToPath(new URL(`../../${name}`, import.meta.url));

/** A temporary folder that holds the given files. */
export function makeFolder(contents: Record<string, string | Uint8Array> = {}) {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "lapilli-test-" }));
  const path = (name = "") => join(root, name);
  const write = (name: string, data: string | Uint8Array, mode?: number) => {
    Deno.mkdirSync(dirname(path(name)), { recursive: true });
    Deno.writeFileSync(path(name), typeof data === "string" ? new TextEncoder().encode(data) : data, { mode });
  };
  for (const [name, data] of Object.entries(contents)) write(name, data);
  return { path, write, [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }) };
}

/** Runs Deno, and gives its exit status and what it printed. */
export async function runDeno(args: string[], cwd: string, env: Record<string, string> = {}) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args,
    cwd,
    env: { NO_COLOR: "1", INIT_CWD: "", LAPILLI_SHADER_CACHE: join(cwd, ".cache"), ...env },
    signal: AbortSignal.timeout(120_000),
  }).output();
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}
