/** Runs a sample again and again, each time with another call to the driver failing. */

import { SAMPLES } from "../../../app/samples/list.ts";
import { type Capability, createContext, type Intercept, LapilliError, Result, run } from "../../../mod.ts";
import { readRegistry, type Registry } from "../../../scripts/generate/reader.ts";
import { strictly } from "../gpu.ts";
import { DISCRETE, simulate } from "../hardware/mod.ts";
import { losing } from "./drivers.ts";
import { ledger } from "./ledger.ts";
import { reuse } from "./reuse.ts";

/** A sample, or the program of ./reuse.ts, and where it runs. */
export interface Subject {
  sample: string;
  window?: boolean;
  discrete?: boolean;
  ui?: boolean;
  settings?: object;
  needs?: Capability[];
}

export const SUBJECTS: readonly Subject[] = [
  { sample: "showcase", ui: true },
  { sample: "showcase", discrete: true },
  { sample: "showcase", window: true },
  { sample: "transfers" },
  { sample: "transfers", discrete: true, settings: { transfer: "async" } },
  { sample: "transfers", discrete: true, settings: { transfer: "blocking" } },
  { sample: "reuse" },
  { sample: "reuse", discrete: true },
  { sample: "raytracing", needs: ["rayTracingPipeline"] },
  { sample: "raytracing", discrete: true, needs: ["rayTracingPipeline"] },
];

/** The `nth` call of a command, and the functions that it was reached through. */
interface Call {
  command: string;
  nth: number;
  site: string;
}

/** One more than are in flight, so that a slot is waited for and used again. */
const FRAMES = { frames: 3, framesInFlight: 2, width: 64, height: 64, vsync: false, capture: true };
/** Two calls are at one site if this many of their callers are the same. */
const SITE_DEPTH = 5;

let registry: Registry | undefined;

/** The errors that vk.xml allows a command. */
function errorsOf(command: string): Result[] {
  const { commands, aliases } = registry ??= readRegistry();
  const { errorCodes = [] } = commands.get(aliases.get(command) ?? command) ?? {};
  return errorCodes.map((code) => Result[code.slice("VK_".length) as keyof typeof Result]);
}

function callers(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 40;
  const places = new Error().stack!.match(/(?<=\/)(app|vk)\/[\w/]+\.ts:\d+/g) ?? [];
  Error.stackTraceLimit = stackTraceLimit;
  return places.filter((place) => !/^vk\/raw|messenger/.test(place)).slice(0, SITE_DEPTH).join(" < ");
}

/** Runs the subject once, and says what went wrong that should not have. */
async function attempt(subject: Subject, fault: Intercept[]): Promise<{ error: unknown; problems: string[] }> {
  const { sample, window, discrete, ui = false, settings } = subject;
  const application = sample === "reuse" ? reuse : (await SAMPLES.find(({ name }) => name === sample)!.load()).default;
  const objects = ledger(), hardware = discrete ? simulate(DISCRETE) : undefined, problems: string[] = [];
  const context = strictly(problems, { intercept: [objects, ...hardware ? [hardware] : [], ...fault] });
  let error: unknown;
  try {
    const signal = new AbortController().signal;
    const { leaks } = await run(application, { ...FRAMES, headless: !window, ui, settings, context, signal });
    problems.push(...leaks);
  } catch (thrown) {
    error = thrown;
    if (!(thrown instanceof LapilliError) || thrown.name === "UsageError") problems.push(Deno.inspect(thrown));
  }
  return { error, problems: [...problems, ...hardware?.problems ?? [], ...objects.unbalanced()] };
}

/** The calls of an undisturbed run that could have failed. */
async function fallibleCalls(subject: Subject): Promise<Call[]> {
  const calls: Call[] = [], counts = new Map<string, number>();
  const record: Intercept = (command, call) =>
    errorsOf(command).length === 0 ? call : (...parameters) => {
      counts.set(command, (counts.get(command) ?? 0) + 1);
      calls.push({ command, nth: counts.get(command)!, site: `${command} at ${callers()}` });
      return call(...parameters);
    };
  const { error, problems } = await attempt(subject, [record]);
  if (error || problems.length > 0) throw error ?? new Error(`${subject.sample} fails by itself: ${problems}`);
  return calls;
}

/** Fails one call. A lost device stays lost. */
function failing({ command, nth }: Call, result: Result): Intercept[] {
  const loss = losing();
  let count = 0;
  const fail: Intercept = (name, call) =>
    name !== command ? call : (...parameters) => {
      if (++count !== nth) return call(...parameters);
      if (result === Result.ERROR_DEVICE_LOST) loss.lose();
      // A present that the display turns down has still waited for its semaphore, and a failed wait may have ended.
      const happens = name === "vkQueuePresentKHR" ? !isOutOfMemory(result) : name.endsWith("WaitIdle");
      if (happens) call(...parameters);
      return result;
    };
  return [loss, fail];
}

function isOutOfMemory(result: Result): boolean {
  return result === Result.ERROR_OUT_OF_HOST_MEMORY || result === Result.ERROR_OUT_OF_DEVICE_MEMORY;
}

export interface SweepOptions {
  /** Whether to fail every call with every error, rather than each site once. */
  exhaustive?: boolean;
  /** The sites that have been failed already. It gains the new ones. */
  covered?: Set<string>;
  /** Hears of each run before it starts, so that a crash can be traced. */
  onRun?: (what: string) => void;
}

/** Fails the subject's calls in turn. Gives the numbers of calls and runs, and a line for each that did not end well. */
export async function sweep(
  subject: Subject,
  { exhaustive, covered = new Set(), onRun }: SweepOptions = {},
): Promise<{ calls: number; runs: number; problems: string[] }> {
  // While one instance lives, the loader keeps the layer and the driver in memory, which makes the others start faster.
  using _ = createContext(strictly([]));
  const found: string[] = [];
  let runs = 0;
  const calls = await fallibleCalls(subject);
  for (const call of calls) {
    if (!exhaustive && covered.has(call.site)) continue;
    const errors = errorsOf(call.command);
    covered.add(call.site);
    for (const result of exhaustive ? errors : [errors[covered.size % errors.length]]) {
      const what = `${result} from call ${call.nth} of ${call.site}`;
      onRun?.(what);
      runs++;
      const { problems } = await attempt(subject, failing(call, result));
      if (problems.length > 0) found.push(`${what}: ${problems.slice(0, 2).join("; ")}`);
    }
  }
  return { calls: calls.length, runs, problems: found };
}
