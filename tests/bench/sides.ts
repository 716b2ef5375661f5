/** The ways to run a side. Each has a process of its own, so that no workload shapes another's heap or compiled code. */

import { fileURLToPath } from "node:url";
import { LapilliError } from "../../ffi/errors.ts";
import { lines } from "../support/display.ts";
import type { Side } from "./harness.ts";

const PATIENCE_MS = 120_000;

export const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** The command that runs a script of this folder. */
export function deno(script: string, ...options: string[]): string[] {
  return [Deno.execPath(), "run", "--quiet", "--allow-all", ...options, pathOf(script)];
}

/** A running program, and the lines that it prints. */
class Child {
  readonly #command: string[];
  readonly #process: Deno.ChildProcess;
  readonly #output: AsyncGenerator<string, undefined>;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  #hasEnded = false;

  constructor(command: string[], env: Record<string, string> = {}) {
    this.#command = command;
    this.#process = new Deno.Command(command[0], { args: command.slice(1), env, stdin: "piped", stdout: "piped" })
      .spawn();
    this.#output = lines(this.#process.stdout);
    this.#input = this.#process.stdin.getWriter();
    this.#process.status.then(() => this.#hasEnded = true);
  }

  /** Sends a line. A program that has died shows as missing output. */
  async prompt(): Promise<void> {
    await this.#input.write(Uint8Array.of(10)).catch(() => {});
  }

  async line(): Promise<string> {
    const { value } = await this.#patiently(this.#output.next());
    if (value === undefined) throw await this.#failure();
    return value;
  }

  /** Closes the program's input, waits for it to succeed, and gives its last line. */
  async end(): Promise<string> {
    await this.#input.close().catch(() => {});
    const rest = await this.#patiently(Array.fromAsync(this.#output));
    if (!(await this.#patiently(this.#process.status)).success) throw await this.#failure();
    return rest.at(-1) ?? "";
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#kill();
    await Promise.allSettled([this.#process.status, this.#input.close(), this.#output.return(undefined)]);
  }

  #kill(): void {
    if (!this.#hasEnded) this.#process.kill("SIGKILL");
  }

  #patiently<T>(promise: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.#kill(), PATIENCE_MS);
    return promise.finally(() => clearTimeout(timer));
  }

  async #failure(): Promise<LapilliError> {
    const { code, signal } = await this.#patiently(this.#process.status);
    return new LapilliError(`${this.#command.join(" ")} ended early, with ${signal ?? `status ${code}`}.`);
  }
}

/** A program that stays up and measures itself, as protocol.ts describes. */
export function resident(command: string[]): Side {
  // Lavapipe calls malloc for each command. Whether glibc returns that memory between rounds, and must fault it in again,
  // depends on what happens to lie above it, and makes either side three times slower by chance.
  const child = new Child(command, { MALLOC_TRIM_THRESHOLD_: `${2 ** 30}` });
  return {
    async sample() {
      await child.prompt();
      return parseFloat(await child.line());
    },
    finish: () => child.end(),
    [Symbol.asyncDispose]: () => child[Symbol.asyncDispose](),
  };
}

/** Milliseconds from starting such a program to its first measurement. */
export function fromStart(command: string[]): Side {
  let work = "";
  const sample = async () => {
    const start = performance.now();
    await using child = new Child(command);
    await child.prompt();
    await child.line();
    const elapsed = performance.now() - start;
    work = await child.end();
    return elapsed;
  };
  return { ...measured(sample), finish: () => Promise.resolve(work) };
}

/** Runs a program to its end, and gives the number that it prints last. */
export async function lastNumber(command: string[]): Promise<number> {
  await using child = new Child(command);
  return parseFloat(await child.end());
}

/** A side of a row whose sides do different work by design. */
export function measured(sample: () => Promise<number>): Side {
  return { sample, finish: () => Promise.resolve(""), [Symbol.asyncDispose]: () => Promise.resolve() };
}
