/** Programs with no barriers, whose recordings are open together, abandoned, and submitted in any order and again. */

import assert from "node:assert/strict";
import { readEnv } from "../../../ffi/environment.ts";
import type { ContextOptions } from "../../../mod.ts";
import { seededRandom } from "../../support/fuzz.ts";
import { capabilities, withContext } from "../../support/gpu.ts";
import { DISCRETE, type Hardware, INTEGRATED, simulate } from "../../support/hardware/mod.ts";
import { test } from "../../support/test.ts";
import { FEATURES, Flow } from "./flow.ts";
import { Hazards } from "./hazards.ts";
import { RandomProgram } from "./random_program.ts";

const RUNS = Number(readEnv("LAPILLI_RUNS") ?? 12);
const needs = [capabilities(...FEATURES.required)];

/** A seed, a number of steps, how many kinds of command, and how many like draws follow each. */
type Run = [seed: number, steps: number, kinds: number, repeats?: number];

async function check(runs: Run[], options: ContextOptions, hardware?: Hardware) {
  const hazards = new Hazards(), machine = hardware && simulate(hardware);
  await withContext({ ...FEATURES, ...options, intercept: [machine ?? [], hazards.intercept].flat() }, async (gpu) => {
    using flow = new Flow(gpu);
    for (const [seed, steps, kinds, repeats] of runs) {
      using program = new RandomProgram(flow, hazards, seededRandom(seed), kinds, repeats);
      await program.run(steps).catch((cause) => {
        throw new Error(`With the seed ${seed}: ${cause}`, { cause });
      });
      assert.deepEqual([...hazards.faults, ...machine?.problems ?? []].slice(0, 3), [], `With the seed ${seed}`);
    }
  });
}

const runsFrom = (first: number) =>
  Array.from({ length: RUNS }, (_, run): Run => [first + run * 101, 50, 4 + Math.floor(run * 3 / RUNS)]);

for (const [name, hardware] of Object.entries({ "the plain driver": undefined, DISCRETE, INTEGRATED })) {
  test(
    `random programs are right on ${name}, and every hazard has its barrier`,
    { needs },
    () => check(runsFrom(name.length), {}, hardware),
  );
}

// Validation makes the library take more bindings as written.
test("random programs are right without validation too", { needs }, () => check(runsFrom(0), { validation: false }));

test("random programs are right whose passes bind the same things again and again", { needs }, async () => {
  const runs = runsFrom(7).map(([seed, , kinds]): Run => [seed, 30, kinds, 8]);
  await check(runs.filter((_, run) => run % 2 === 0), {});
  await check(runs.filter((_, run) => run % 2 === 1), { validation: false });
});

// Each of these takes a path that about one program in a hundred does.
for (
  const [path, seed, steps, validation] of [
    ["a write follows a read by address that was submitted after it was recorded", 390, 25, false],
    ["a change of layout follows a barrier that names only the host", 172, 25, false],
    ["a set gains an image that an open recording has changed", 461, 14, true],
    ["an image in two sets is read by two stages", 1054, 50, true],
    ["an array holds several parts of an image that is new to the recording", 1061, 50, true],
    ["another part of an image in a set changes after the set is read", 1143, 50, true],
  ] as const
) test(path, { needs }, () => check([[seed, steps, 6]], validation ? {} : { validation }));
