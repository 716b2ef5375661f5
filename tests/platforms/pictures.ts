/**
 * `pictures.ts save|compare FOLDER [window]`: draws every sample, and keeps its last frame in FOLDER or compares it
 * with the one that is there. The last line says how they differ.
 */

import assert from "node:assert/strict";
import { join } from "node:path";
import { provideGlfw } from "../../app/cli/fetch_glfw.ts";
import { runSamples } from "./samples.ts";

/** Processors round some operations differently, which changes shades a little and flips a few pixels at edges. */
const [TOLERANCE, MOST_OUTLIERS] = [2, 0.005];
const [action, folder, window] = Deno.args;
const differing: string[] = [];

function compare(name: string, actual: Uint8Array, expected: Uint8Array): void {
  assert.equal(actual.length, expected.length, name);
  let outliers = 0, most = 0;
  for (let at = 0; at < actual.length; at += 4) {
    const difference = Math.max(...[0, 1, 2].map((channel) => Math.abs(actual[at + channel] - expected[at + channel])));
    most = Math.max(most, difference);
    if (difference > TOLERANCE) outliers++;
  }
  assert.ok(outliers <= actual.length / 4 * MOST_OUTLIERS, `${name}: ${outliers} pixels differ, by up to ${most}.`);
  if (most > 0) differing.push(name);
}

if (window) await provideGlfw();
// An emulated processor takes its time.
const context = { timeout: 600_000 };
// The UI shows timings, which never repeat.
const options = { headless: !window, frames: 1, width: 400, height: 300, ui: false, capture: true, context };
const summary = await runSamples(options, (name, { pixels }) => {
  const { data } = pixels!, file = join(folder, `${name}.rgba`);
  assert.ok(data.some((byte, at) => byte !== data[at % 4]), `${name} drew one colour.`);
  if (action === "save") Deno.writeFileSync(file, data);
  else compare(name, data, Deno.readFileSync(file));
});
const verdict = differing.length > 0 ? `within rounding for ${differing.join(", ")}, else identical` : "identical";
const { os, arch } = Deno.build;
console.log(`${os} ${arch}: ${summary}${action === "save" ? "" : `; pictures ${verdict}`}`);
