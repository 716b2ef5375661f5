/** `deno task bench`: runs each workload for us and for its peer, and prints how they compare. */

import { runProgram } from "../app/exit.ts";
import { readEnv } from "../ffi/environment.ts";
import { InputError } from "../ffi/errors.ts";
import { compare, type Comparison, formatRow, HEADING } from "../tests/bench/harness.ts";
import { WORKLOADS } from "../tests/bench/workloads.ts";

const USAGE = `Usage: deno task bench [--json] [--list] [FILTER]

Runs the workloads whose names contain FILTER, or all of them. Less is better; a target is the highest ratio allowed.

  --json  print one line: an array of { name, ours, peer, ratio, target, met, unit, peerName, spread }
  --list  print the workloads' names`;

await runProgram(async () => {
  const options = Deno.args.filter((argument) => argument.startsWith("-"));
  const filter = Deno.args.filter((argument) => !argument.startsWith("-")).join(" ");
  if (options.includes("--help") || options.includes("-h")) return console.log(USAGE);
  const unknown = options.find((option) => option !== "--json" && option !== "--list");
  if (unknown) throw new InputError(`There is no option ${unknown}.\n\n${USAGE}`);

  const chosen = WORKLOADS.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  if (chosen.length === 0) throw new InputError(`No workload's name contains "${filter}". See --list.`);
  if (options.includes("--list")) return console.log(chosen.map(({ name }) => name).join("\n"));
  if (readEnv("LAPILLI_STACK") === "1.3") {
    throw new InputError("The C peers are built for the 1.4 stack, so the drivers would differ. Unset LAPILLI_STACK.");
  }

  const json = options.includes("--json");
  const results: Comparison[] = [];
  if (!json) console.log(HEADING);
  for (const workload of chosen) {
    results.push(await compare(workload));
    if (!json) console.log(formatRow(results.at(-1)!));
  }
  if (json) console.log(JSON.stringify(results));
  else if (chosen.some(({ name }) => name.startsWith("upload"))) {
    const { compareTransferModes } = await import("../tests/bench/transfer_modes.ts");
    console.log(`\n${await compareTransferModes()}`);
  }
});
