/** Saves the last frame. */

import type { Pixels } from "../frames/pixels.ts";
import { encodePng } from "../png.ts";
import { checkOutputPath, saveOutput } from "./output_file.ts";

const SCREENSHOT = { name: "screenshot", extension: "png" };

/** Makes sure that a screenshot can be saved. Gives the file that a link leads to. */
export function checkScreenshotPath(path: string): Promise<string> {
  return checkOutputPath(SCREENSHOT, path);
}

/** Writes the picture as a window shows it, which is without alpha. */
export async function saveScreenshot(path: string, pixels: Pixels): Promise<void> {
  for (let alpha = 3; alpha < pixels.data.length; alpha += 4) pixels.data[alpha] = 255;
  await saveOutput(SCREENSHOT, path, await encodePng(pixels));
}
