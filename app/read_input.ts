/** Reads a file or a URL that the user named, and says in plain words why not. */

import { InputError, UnsupportedError } from "../ffi/errors.ts";

const FETCH_TIMEOUT_MS = 60_000;

async function download(url: string | URL): Promise<Uint8Array | undefined> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
  if (response.ok) return await response.bytes();
  await response.body?.cancel();
  if (response.status === 404 || response.status === 410) return undefined;
  throw new Error(`the server answered ${response.status}`);
}

async function isFolder(file: () => string | URL): Promise<boolean> {
  try {
    return (await Deno.stat(file())).isDirectory;
  } catch {
    return false;
  }
}

/** The bytes at a path or URL, or `undefined` if no file is there. Messages call it `name`. */
export async function readInput(location: string | URL, name: string): Promise<Uint8Array | undefined> {
  const isUrl = location instanceof URL || /^(file|https?|data|blob):/i.test(location);
  const remote = isUrl && !/^file:/i.test(String(location));
  const file = () => isUrl ? new URL(location) : location;
  try {
    return remote ? await download(location) : await Deno.readFile(file());
  } catch (cause) {
    const { NotFound, NotADirectory, IsADirectory, NotCapable } = Deno.errors;
    if (cause instanceof NotFound || cause instanceof NotADirectory || cause instanceof IsADirectory) return undefined;
    if (cause instanceof NotCapable) {
      throw new UnsupportedError(`Cannot read ${name}. Run with --allow-${remote ? "net" : "read"}.`, { cause });
    }
    // Windows has no one error for a folder that is read as a file.
    if (!remote && await isFolder(file)) return undefined;
    throw new InputError(`Cannot read ${name}: ${cause instanceof Error ? cause.message : cause}.`, { cause });
  }
}
