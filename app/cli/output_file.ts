/** Files that a run leaves behind. Their paths are tried before it, so that no run is wasted. */

import { dirname, format, parse } from "node:path";
import { InputError, LapilliError } from "../../ffi/errors.ts";
import { writeAtomically } from "../user_files.ts";

/** What is saved, such as a "screenshot", and its format's extension, such as "png". */
export interface OutputKind {
  readonly name: string;
  readonly extension: string;
}

/** Makes sure that a file can be saved. Gives the file that a link leads to. */
export async function checkOutputPath({ name, extension }: OutputKind, path: string): Promise<string> {
  const refuse = (why: string) => new InputError(`Cannot save a ${name} as ${path}: ${why}`);
  const existing = await Deno.stat(path).catch(() => undefined), type = extension.toUpperCase();
  if (existing && !existing.isFile) {
    throw refuse(`that is ${existing.isDirectory ? "a folder" : "no plain file"}. Name a ${type} file.`);
  }
  if (!path.toLowerCase().endsWith(`.${extension}`)) {
    throw refuse(`only ${type} is written. Try ${format({ ...parse(path), base: "", ext: `.${extension}` })}.`);
  }
  const file = existing ? await Deno.realPath(path) : path;
  try {
    if (existing) (await Deno.open(file, { write: true })).close();
    else await Deno.writeFile(file, new Uint8Array(), { createNew: true }).then(() => Deno.remove(file));
    await Deno.remove(await Deno.makeTempFile({ dir: dirname(file) }));
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    throw refuse(
      error instanceof Deno.errors.NotFound
        ? "its folder does not exist. Create it first."
        : `${reasonOf(error)}. Choose another place.`,
    );
  }
  return file;
}

/** An existing file is replaced whole or not at all. */
export async function saveOutput({ name }: OutputKind, path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeAtomically(path, bytes);
  } catch (cause) {
    throw new LapilliError(`Cannot save the ${name} ${path}: ${reasonOf(cause)}.`, { cause });
  }
}

function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/ \(os error.*/s, "").toLowerCase();
}
