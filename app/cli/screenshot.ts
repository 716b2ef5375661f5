/** Saves the last frame. */

import { dirname, format, parse } from "node:path";
import { InputError, LapilliError } from "../../ffi/errors.ts";
import type { Pixels } from "../frames/pixels.ts";
import { encodePng } from "../png.ts";
import { writeAtomically } from "../user_files.ts";

/** Makes sure that a screenshot can be saved, so that no run is wasted. Gives the file that a link leads to. */
export async function checkScreenshotPath(path: string): Promise<string> {
  const refuse = (why: string) => new InputError(`Cannot save a screenshot as ${path}: ${why}`);
  const existing = await Deno.stat(path).catch(() => undefined);
  if (existing && !existing.isFile) {
    throw refuse(`that is ${existing.isDirectory ? "a folder" : "no plain file"}. Name a PNG file.`);
  }
  if (!/\.png$/i.test(path)) {
    throw refuse(`only PNG is written. Try ${format({ ...parse(path), base: "", ext: ".png" })}.`);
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

/** Writes the picture as a window shows it, which is without alpha. An existing file is replaced whole or not at all. */
export async function saveScreenshot(path: string, pixels: Pixels): Promise<void> {
  for (let alpha = 3; alpha < pixels.data.length; alpha += 4) pixels.data[alpha] = 255;
  const bytes = await encodePng(pixels);
  try {
    await writeAtomically(path, bytes);
  } catch (cause) {
    throw new LapilliError(`Cannot save the screenshot ${path}: ${reasonOf(cause)}.`, { cause });
  }
}

function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/ \(os error.*/s, "").toLowerCase();
}
