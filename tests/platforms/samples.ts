/** Runs every sample that a device has the features for. */

import assert from "node:assert/strict";
import { SAMPLES } from "../../app/samples/list.ts";
import { run, type RunOptions, type RunResult, UnsupportedError } from "../../mod.ts";

/** What a device lacks, if that is what an error says. Any other error is thrown on. */
export function lackOf(error: unknown): string {
  const lack = error instanceof UnsupportedError && /^No GPU fits.* lacks (\w+)/s.exec(error.message)?.[1];
  if (!lack) throw error;
  return lack;
}

/** Runs each sample, which must leak nothing and cause no message, and says in a line which could not run. */
export async function runSamples(
  options: RunOptions,
  look: (name: string, result: RunResult) => void = () => {},
): Promise<string> {
  const skipped = [];
  for (const { name, load } of SAMPLES) {
    console.log(`${name}, after ${(performance.now() / 1000).toFixed(1)} s`);
    const result = await run((await load()).default, options).catch(lackOf);
    if (typeof result === "string") skipped.push(`${name} (needs ${result})`);
    else {
      assert.deepEqual([result.frames, result.validationMessages, result.leaks], [options.frames, 0, []], name);
      look(name, result);
    }
  }
  assert.ok(skipped.length < SAMPLES.length / 2, `Too few samples ran. Not ${skipped.join(", ")}.`);
  return `${SAMPLES.length - skipped.length} ran${skipped.length > 0 ? `; skipped ${skipped.join(", ")}` : ""}`;
}
