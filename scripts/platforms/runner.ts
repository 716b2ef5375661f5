/** Runs the checks of platforms, as many at once as there are cores, and judges each. */

import type { Check } from "./plan.ts";

/** How a check went. */
export interface Outcome {
  readonly result: "ok" | "FAILED" | "not run";
  readonly seconds: number;
  readonly note: string;
  /** All that it printed. */
  readonly log: string;
}

/** What a command did. */
export interface Ending {
  readonly code: number;
  readonly out: string;
  readonly err: string;
}

/** After this, a command counts as hung. */
const PATIENCE_SECONDS = 900;
const TIMED_OUT = [124, 137];
const ROOT = new URL("../../", import.meta.url);
/** The caller's choices, which would take a check away from the driver or the display that it is about. */
const CHOICES = /^(VK_|LAPILLI_(GPU|STACK$|MAY_SKIP|VULKAN_LIBRARY|GLFW_LIBRARY)|(WAYLAND_)?DISPLAY$|INIT_CWD$)/;

const lastLine = (text: string): string => text.trim().split("\n").at(-1)!.trim();

/** Runs commands through `scripts/dev exec` until `signal` says to stop. */
export class Runner {
  constructor(readonly signal: AbortSignal) {}

  /** Runs a command to its end. With `show`, its standard error is passed on as it comes. */
  async execute(command: readonly string[], more: Check["env"] = {}, show = false): Promise<Ending> {
    const env = Object.fromEntries(Object.entries(Deno.env.toObject()).filter(([name]) => !CHOICES.test(name)));
    // `timeout` passes a signal on to all that the command has started.
    const child = new Deno.Command("timeout", {
      args: ["--kill-after=20", `${PATIENCE_SECONDS}`, "scripts/dev", "exec", ...command],
      cwd: ROOT,
      env: { ...env, NO_COLOR: "1", ...more },
      clearEnv: true,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
      signal: this.signal,
    }).spawn();
    const out = new Response(child.stdout).text();
    let err = "";
    for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
      err += text;
      if (show) await Deno.stderr.write(new TextEncoder().encode(text));
    }
    return { code: (await child.status).code, out: await out, err };
  }

  /** Sets a platform up. Gives the outcome of all its checks if that cannot be done. */
  async setUp(command: readonly string[]): Promise<Outcome | undefined> {
    const { code, err } = await this.execute(command, {}, true);
    if (code === 0) return undefined;
    const note = lastLine(err).replace("scripts/dev: ", "");
    return { result: code === 3 ? "not run" : "FAILED", seconds: 0, note, log: "" };
  }

  /** Runs one check. */
  async run(check: Check): Promise<Outcome> {
    if (this.signal.aborted) return { result: "not run", seconds: 0, note: "interrupted", log: "" };
    const start = performance.now();
    return judge(check, await this.execute(check.command, check.env), (performance.now() - start) / 1000);
  }

  /** Runs checks in the order given, but those that must be alone last. */
  async runAll(checks: readonly Check[], report: (check: Check, outcome: Outcome) => void): Promise<void> {
    const work = async (queue: Check[]) => {
      for (let check; (check = queue.shift());) report(check, await this.run(check));
    };
    const shared = checks.filter(({ alone }) => !alone);
    await Promise.all(Array.from({ length: navigator.hardwareConcurrency }, () => work(shared)));
    await work(checks.filter(({ alone }) => alone));
  }
}

/** Whether a check passed, by its status and by what it printed. */
export function judge(check: Check, { code, out, err }: Ending, seconds: number): Outcome {
  const log = out + err;
  const missing = check.prints?.find((pattern) => !pattern.test(log)), unwanted = check.neverPrints?.exec(log)?.[0];
  const fault = TIMED_OUT.includes(code)
    ? "it did not end, or was killed"
    : code !== 0
    ? `status ${code}`
    : unwanted
    ? `it printed "${unwanted}"`
    : missing && `it did not print ${missing}`;
  const note = check.note ?? lastLine(out).replace(/^ok \| | \([\dms]+\)$/g, "").replaceAll(" |", ",");
  return { result: fault ? "FAILED" : "ok", seconds, note: fault ?? note, log };
}
