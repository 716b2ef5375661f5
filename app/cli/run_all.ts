/** `--all`: every sample in turn. */

import { InputError, LapilliError, UnsupportedError } from "../../ffi/errors.ts";
import { createContext } from "../context.ts";
import type { Sample } from "../samples/list.ts";
import type { Arguments } from "./arguments.ts";
import { faultOf, runSample, toJson } from "./run_sample.ts";

interface Row {
  status: "ok" | "failed" | "unsupported";
  figures: string[];
  reason?: string;
  json: string;
}

const line = (name: string, status: string, figures: string[], reason = "") =>
  `${name.padEnd(12)}${status.padEnd(12)}${figures.map((figure) => figure.padStart(8)).join("")}${
    reason && `  ${reason}`
  }`;

/** Prints a row as each sample ends, and gives the exit status. A sample that the GPU cannot run is no failure. */
export async function runAll(samples: readonly Sample[], args: Arguments, signal: AbortSignal): Promise<number> {
  // What every sample would lack is said once.
  createContext({ gpu: args.gpu, validation: args.validate })[Symbol.dispose]();
  if (!args.json) console.log(line("sample", "result", ["frames", "FPS", "CPU ms"]));
  let status = 0;
  for (const sample of samples) {
    if (signal.aborted) break;
    const row = await attempt(sample, args, signal);
    console.log(args.json ? row.json : line(sample.name, row.status, row.figures, row.reason));
    if (row.status === "failed") status = 1;
  }
  return status;
}

async function attempt(sample: Sample, args: Arguments, signal: AbortSignal): Promise<Row> {
  try {
    const result = await runSample(sample, args, signal, false);
    const reason = faultOf(result);
    const figures = [String(result.frames), result.fps.toFixed(1), result.cpuMs.median.toFixed(2)];
    return { status: reason ? "failed" : "ok", figures, reason, json: toJson(sample, result) };
  } catch (error) {
    if (!(error instanceof LapilliError) || error instanceof InputError) throw error;
    const status = error instanceof UnsupportedError ? "unsupported" : "failed";
    return {
      status,
      figures: ["-", "-", "-"],
      reason: error.message,
      json: JSON.stringify({ sample: sample.name, [status]: error.message }),
    };
  }
}
