/** Where the user's files are, and how to replace one safely. */

import { readEnv } from "../ffi/environment.ts";

/** Where the user stands. `deno task` leaves that folder, and records it. */
export function userFolder(): string {
  return readEnv("INIT_CWD") ?? Deno.cwd();
}

/** Writes a file so that a reader sees the old contents or the new, never a part. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const temporary = `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    await Deno.writeFile(temporary, bytes);
    await Deno.rename(temporary, path);
  } catch (error) {
    await Deno.remove(temporary).catch(() => {});
    throw error;
  }
}
