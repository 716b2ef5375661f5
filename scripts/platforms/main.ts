/** `deno task platforms [NAME…]`: runs the samples and tests on other drivers and systems. See docs/platforms.md. */

import { runProgram } from "../../app/exit.ts";
import { InputError, UnsupportedError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { type Check, listPlatforms, type Platform, savePictures } from "./plan.ts";
import { type Outcome, Runner } from "./runner.ts";

/** Lines that say nothing about a failure: of passed tests, downloads, the loader and the stand-in drivers. */
const NOISE = /\.\.\. (ok|ignored) \(|^(\[Vulkan Loader\] )?(\w+ \| )*LAYER|^Download |DRM_IOCTL/;

function usage(platforms: Platform[]): string {
  const rows = platforms.map(({ name, group, description }) => `  ${name.padEnd(11)}${group.padEnd(6)}${description}`);
  return `Usage: deno task platforms [NAME...]

Sets up and runs these, or those that have one of the names, and prints a table:
${rows.join("\n")}

Exit status: 0 all passed; 1 a check failed; 2 bad arguments; 3 nothing failed, but this machine cannot run one.`;
}

function choose(platforms: Platform[], wanted: string[]): Platform[] {
  const names = [...new Set(platforms.flatMap(({ name, group }) => [name, group]))];
  const unknown = wanted.find((name) => !names.includes(name.toLowerCase()));
  if (unknown !== undefined) throw new InputError(`There is no platform "${unknown}".${suggest(unknown, names)}`);
  const isWanted = ({ name, group }: Platform) => wanted.some((one) => [name, group].includes(one.toLowerCase()));
  return wanted.length > 0 ? platforms.filter(isWanted) : platforms;
}

function formatTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ").trimEnd()).join("\n");
}

async function runPlatforms(platforms: Platform[], pictures: string, runner: Runner): Promise<Map<Check, Outcome>> {
  const outcomes = new Map<Check, Outcome>();
  const owners = new Map(platforms.flatMap(({ name, checks }) => checks.map((check) => [check, name])));
  const report = (check: Check, outcome: Outcome) => {
    const { result, log } = outcome;
    outcomes.set(check, outcome);
    if (runner.signal.aborted) return;
    if (result === "FAILED") console.error(log.split("\n").filter((line) => !NOISE.test(line)).slice(-300).join("\n"));
    console.error(`${owners.get(check) ?? "this machine"}, ${check.name}: ${result}`);
  };

  const reference = savePictures(pictures);
  for (const { setUp, checks, comparesPictures } of platforms) {
    let obstacle = await runner.setUp(setUp);
    if (!obstacle && comparesPictures) {
      if (!outcomes.has(reference)) report(reference, await runner.run(reference));
      const drawn = outcomes.get(reference)!;
      if (drawn.result !== "ok") obstacle = { ...drawn, note: `no pictures to compare with: ${drawn.note}` };
    }
    if (obstacle) checks.forEach((check) => outcomes.set(check, obstacle));
    if (runner.signal.aborted) return outcomes;
  }
  // The slowest are listed last, and start first.
  await runner.runAll([...owners.keys()].filter((check) => !outcomes.has(check)).reverse(), report);
  return outcomes;
}

async function main(args: string[]): Promise<number | void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(usage(listPlatforms("")));
  choose(listPlatforms(""), args);
  if (Deno.build.os !== "linux") throw new UnsupportedError("The platforms are set up and run on Debian 12 or 13.");

  using cleanup = new DisposableStack();
  const interrupt = new AbortController(), stop = () => interrupt.abort();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    Deno.addSignalListener(signal, stop);
    cleanup.defer(() => Deno.removeSignalListener(signal, stop));
  }
  const pictures = Deno.makeTempDirSync({ prefix: "lapilli-platforms-" });
  cleanup.defer(() => Deno.removeSync(pictures, { recursive: true }));
  const platforms = choose(listPlatforms(pictures), args);
  const outcomes = await runPlatforms(platforms, pictures, new Runner(interrupt.signal));
  if (interrupt.signal.aborted) return 130;

  const rows = platforms.flatMap(({ name, checks }) =>
    checks.map((check) => {
      const { result, seconds, note } = outcomes.get(check)!;
      return [name, check.name, result, `${Math.round(seconds)} s`.padStart(5), note];
    })
  );
  console.log(`\n${formatTable([["platform", "check", "result", " time", "notes"], ...rows])}`);
  const results = rows.map(([, , result]) => result);
  return results.includes("FAILED") ? 1 : results.includes("not run") ? 3 : 0;
}

await runProgram(() => main(Deno.args.filter((arg) => arg !== "--")));
