/** The long robustness runs: `deno task soak [frames[=N]] [contexts[=N]] [sweep[=SAMPLE]]`, by default all three. */

import { runProgram } from "../app/exit.ts";
import { InputError } from "../ffi/errors.ts";
import { suggest } from "../ffi/suggest.ts";
import { type Growth, soakContexts, soakFrames } from "../tests/support/faults/growth.ts";
import { SUBJECTS, sweep } from "../tests/support/faults/sweep.ts";
import { capabilities } from "../tests/support/gpu.ts";

/** In MiB. Resident memory moves in steps of up to 9, as V8 compiles and grows its heap; the other two show a leak. */
const MOST_GROWTH = { resident: 16, heap: 0.5, native: 1 };

async function isFlat(what: string, amount: string, soak: (count: number) => Promise<Growth>): Promise<boolean> {
  if (!/^[1-9]\d+$/.test(amount)) throw new InputError(`The number of ${what} must be 10 or more, not "${amount}".`);
  const { readings, resident, heap, native } = await soak(Number(amount));
  console.log(`${amount} ${what}: after warm-up, MiB grown: ${resident} resident, ${heap} heap, ${native} native`);
  console.log(`  resident MiB: ${readings.map(Math.round).join(" ")}`);
  return resident <= MOST_GROWTH.resident && heap <= MOST_GROWTH.heap && native <= MOST_GROWTH.native;
}

async function survivesFailures(sample?: string): Promise<boolean> {
  const subjects = SUBJECTS.filter((subject) => (sample ?? subject.sample) === subject.sample);
  if (subjects.length === 0) {
    throw new InputError(`No sweep is of "${sample}".${suggest(sample!, new Set(SUBJECTS.map((one) => one.sample)))}`);
  }
  let isClean = true;
  for (const subject of subjects) {
    const hasDisplay = Deno.build.os !== "linux" || Deno.env.has("DISPLAY") || Deno.env.has("WAYLAND_DISPLAY");
    const lack = subject.window && !hasDisplay ? "a display" : capabilities(...subject.needs ?? [])();
    const outcome = lack ? undefined : await sweep(subject, { exhaustive: true });
    const summary = outcome &&
      `${outcome.runs} failures of ${outcome.calls} calls, ${outcome.problems.length} problems`;
    console.log(
      [`${JSON.stringify(subject)}: ${summary ?? `skipped, needs ${lack}`}`, ...outcome?.problems ?? []].join("\n  "),
    );
    isClean &&= !outcome?.problems.length;
  }
  return isClean;
}

const PARTS: Record<string, (argument?: string) => Promise<boolean>> = {
  frames: (amount = "100000") => isFlat("frames", amount, soakFrames),
  contexts: (amount = "200") => isFlat("contexts", amount, soakContexts),
  sweep: survivesFailures,
};

await runProgram(async () => {
  const wanted = (Deno.args.length > 0 ? Deno.args : Object.keys(PARTS)).map((argument) => argument.split("="));
  for (const [name] of wanted) {
    if (!Object.hasOwn(PARTS, name)) {
      throw new InputError(`There is no part "${name}".${suggest(name, Object.keys(PARTS))}`);
    }
  }
  let status = 0;
  for (const [name, argument] of wanted) if (!await PARTS[name](argument)) status = 1;
  return status;
});
