/** `deno task bench`: runs each workload for us and for its peer, and prints how they compare. */

import { parseArgs } from "node:util";
import { reportFailure, runProgram } from "../app/exit.ts";
import { readEnv } from "../ffi/environment.ts";
import { InputError } from "../ffi/errors.ts";
import { compare, type Comparison, middleOf, type Workload } from "../tests/bench/harness.ts";
import { deno, denoWith } from "../tests/bench/sides.ts";
import { formatRow, formatTables, HEADING } from "../tests/bench/tables.ts";
import { openWorkloads } from "../tests/bench/workloads.ts";
import { command, exists } from "../tests/support/test.ts";

const USAGE = `Usage: deno task bench [OPTIONS] [FILTER]

Runs the workloads whose name or table contains FILTER, or all of them. Less is better; a target is the highest ratio
allowed.

  --json            print one line: an array of { name, ours, peer, ratio, target, met, unit, peerName, spread, … }
  --markdown        print the tables of docs/performance.md
  --list            print the workloads' names
  --runs N          run everything N times, and give each workload's middle run
  --chip NAME       record the renderer's commands with this chip's driver, or with "none", on the machine's own.
                    Default: navi31 under scripts/dev, else none
  --against FOLDER  take the library in another checkout as the peer`;

const FLAG = { type: "boolean" } as const, VALUE = { type: "string" } as const;
const OPTIONS = { json: FLAG, markdown: FLAG, list: FLAG, runs: VALUE, chip: VALUE, against: VALUE };
/** How much slower than another checkout a workload may seem by chance. */
const NOISE = 1.05;

function readArguments() {
  try {
    return parseArgs({
      args: Deno.args,
      options: { ...OPTIONS, help: { ...FLAG, short: "h" } },
      allowPositionals: true,
    });
  } catch (error) {
    const unknown = /^Unknown option '(.+?)'/.exec((error as Error).message);
    throw new InputError(`${unknown ? `There is no option ${unknown[1]}.` : (error as Error).message}\n\n${USAGE}`);
  }
}

/** The same workload, with another checkout's side as its peer. */
function against(workload: Workload, other: Workload): Workload {
  return { ...workload, peer: other.ours, peerName: "other", target: NOISE, floor: undefined };
}

await runProgram(async () => {
  const { values: options, positionals } = readArguments(), filter = positionals.join(" ");
  if (options.help) return console.log(USAGE);
  const runs = Number(options.runs ?? 1);
  if (!Number.isInteger(runs) || runs < 1) {
    throw new InputError(`--runs takes a whole number from 1, not ${options.runs}.`);
  }
  if (options.against && !exists(`${options.against}/mod.ts`)) {
    throw new InputError(`${options.against} is no checkout of Lapilli: it has no mod.ts.`);
  }
  const named = options.chip ?? (command("with-driver")() ? "none" : "navi31");
  const chip = named === "none" ? undefined : named;
  const isChosen = ({ name, group }: Workload) => `${group}\n${name}`.toLowerCase().includes(filter.toLowerCase());
  const names = openWorkloads({ run: deno, chip }).filter(isChosen).map(({ name }) => name);
  if (names.length === 0) throw new InputError(`No workload's name contains "${filter}". See --list.`);
  if (options.list) return console.log(names.join("\n"));
  if (readEnv("LAPILLI_STACK") === "1.3") {
    throw new InputError("The C peers are built for the 1.4 stack, so the drivers would differ. Unset LAPILLI_STACK.");
  }

  const progress = options.json ? () => {} : options.markdown ? console.error : console.log;
  const all: Comparison[] = [];
  let status = 0;
  progress(HEADING);
  for (let run = 0; run < runs; run++) {
    await using workloads = openWorkloads({ run: deno, chip });
    await using others = options.against ? openWorkloads({ run: denoWith(options.against), chip }) : undefined;
    for (const [index, workload] of workloads.entries()) {
      if (!isChosen(workload)) continue;
      try {
        all.push(await compare(others ? against(workload, others[index]) : workload));
        progress(formatRow(all.at(-1)!));
      } catch (error) {
        console.error(`"${workload.name}" failed.`);
        status = reportFailure(error);
      }
    }
  }

  const results = [...Map.groupBy(all, ({ name }) => name).values()].map(middleOf);
  if (options.json) console.log(JSON.stringify(results));
  else if (options.markdown) console.log(formatTables(results));
  else if (runs > 1) console.log(["\nThe middle runs:", ...results.map(formatRow)].join("\n"));
  if (!options.json && !options.against && names.some((name) => name.startsWith("upload"))) {
    const { compareTransferModes } = await import("../tests/bench/transfer_modes.ts");
    console.log(`\n${await compareTransferModes()}`);
  }
  return status;
});
