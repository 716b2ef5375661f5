/** Keeps compilers' results on disk. The cache only saves time: whatever goes wrong in it counts as a miss. */

import { join } from "node:path";
import { readEnv } from "../../ffi/environment.ts";
import type { Output } from "./compilers/compiler.ts";
import { writeAtomically } from "../user_files.ts";
import { digest } from "./files.ts";

const MAX_ENTRIES = 512;
const ENTRY_NAME = /^[0-9a-f]{64}\.json$/;

/** The user's folder for cached shaders, if the environment tells it. */
export function defaultCacheFolder(): string | undefined {
  const home = readEnv("HOME");
  const base = Deno.build.os === "windows"
    ? readEnv("LOCALAPPDATA")
    : readEnv("XDG_CACHE_HOME") ?? (home && join(home, Deno.build.os === "darwin" ? "Library/Caches" : ".cache"));
  return readEnv("LAPILLI_SHADER_CACHE") ?? (base && join(base, "lapilli", "shaders"));
}

const may = (name: "read" | "write", path: string) => Deno.permissions.querySync({ name, path }).state === "granted";

/** The result stored under `key`, if it is there and whole. */
export async function readCache(folder: string, key: string): Promise<Output | undefined> {
  if (!may("read", folder)) return undefined;
  try {
    const { codes, log, checksum } = JSON.parse(await Deno.readTextFile(join(folder, `${key}.json`)));
    if (checksum !== await digest([codes, log])) return undefined;
    return { modules: codes.map((code: string) => Uint8Array.fromBase64(code)), log };
  } catch {
    return undefined;
  }
}

/** Stores a result, and drops the older half of the entries once there are too many. */
export async function writeCache(folder: string, key: string, { modules, log }: Required<Output>): Promise<void> {
  if (!may("read", folder) || !may("write", folder)) return;
  try {
    const codes = modules.map((module) => module.toBase64());
    const entry = JSON.stringify({ codes, log, checksum: await digest([codes, log]) });
    await Deno.mkdir(folder, { recursive: true });
    await writeAtomically(join(folder, `${key}.json`), new TextEncoder().encode(entry));

    const paths = (await Array.fromAsync(Deno.readDir(folder)))
      .filter(({ name }) => ENTRY_NAME.test(name)).map(({ name }) => join(folder, name));
    if (paths.length <= MAX_ENTRIES) return;
    const dated = await Promise.all(paths.map(async (path) => ({ path, time: Number((await Deno.stat(path)).mtime) })));
    for (const { path } of dated.sort((a, b) => b.time - a.time).slice(MAX_ENTRIES / 2)) await Deno.remove(path);
  } catch {
    // A full disk, or another process that pruned first.
  }
}
