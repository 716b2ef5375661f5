/** The ways to run a side. Each is a process of its own, so that it does not share a heap with the harness. */

import { fileURLToPath, pathToFileURL } from "node:url";
import { LapilliError } from "../../ffi/errors.ts";
import { lines } from "../support/display.ts";
import { command } from "../support/test.ts";
import type { Side } from "./harness.ts";

const PATIENCE_MS = 120_000;
const PIPES = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;

export const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Gives the command that runs a script, by its path from this folder, with options for Deno. */
export type Runner = (script: string, ...options: string[]) => string[];

export const deno: Runner = (script, ...options) => [
  ...[Deno.execPath(), "run", "--quiet", "--allow-all"],
  ...[...options, pathOf(script)],
];

/** Runs this folder's scripts with the library of another checkout. */
export function denoWith(checkout: string): Runner {
  const [here, there] = [new URL("../../", import.meta.url), pathToFileURL(`${checkout}/`)];
  const parts = ["mod.ts", "images.ts", "ui.ts", "compiler.ts", "app/", "vk/", "ffi/"];
  const imports = Object.fromEntries(parts.map((part) => [here + part, there + part]));
  const map = `--import-map=data:application/json,${encodeURIComponent(JSON.stringify({ imports }))}`;
  return (script, ...options) =>
    deno(script.replace("../../", there.href), ...script.startsWith("../../") ? [] : [map], ...options);
}

/** Puts a command on the hardware driver of a chip, over a stand-in for its kernel driver. */
export function onChip(chip: string | undefined, command: string[]): string[] {
  return chip ? ["with-driver", chip, ...command] : command;
}

/** Keeps a command to one core, the same for all, where Linux's `taskset` can. A shared machine's cores differ in speed. */
export function onOneCore(words: string[]): string[] {
  if (command("taskset")()) return words;
  const [, core] = /^Cpus_allowed_list:.*?(\d+)$/m.exec(Deno.readTextFileSync("/proc/self/status"))!;
  return ["taskset", "-c", core, ...words];
}

/** A running program, and the lines that it prints. */
export class Child {
  readonly #command: string[];
  readonly #process: Deno.ChildProcess;
  readonly #output: AsyncGenerator<string, undefined>;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #errors: Promise<string>;
  #hasEnded = false;

  constructor(command: string[], env: Record<string, string> = {}) {
    this.#command = command;
    this.#process = new Deno.Command(command[0], { args: command.slice(1), env, ...PIPES }).spawn();
    this.#errors = new Response(this.#process.stderr).text();
    this.#output = lines(this.#process.stdout);
    this.#input = this.#process.stdin.getWriter();
    this.#process.status.then(() => this.#hasEnded = true);
  }

  /** Sends a line. A program that has died shows as missing output. */
  async prompt(text: string = ""): Promise<void> {
    await this.#input.write(new TextEncoder().encode(`${text}\n`)).catch(() => {});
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
    await Promise.allSettled([this.#process.status, this.#errors, this.#input.close(), this.#output.return(undefined)]);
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
    const command = this.#command.filter((word) => !word.startsWith("--")).join(" ");
    const errors = (await this.#errors).replaceAll(/^DRM_SHIM.*\n/gm, "").trim();
    return new LapilliError(`${command} ended early, with ${signal ?? `status ${code}`}.\n${errors}`);
  }
}

/**
 * Lavapipe calls malloc for each command. Whether glibc returns that memory between rounds, and must fault it in again,
 * depends on what happens to lie above it, and makes either side three times slower by chance.
 */
export const KEEP_HEAP = { MALLOC_TRIM_THRESHOLD_: `${2 ** 30}` };

/** A program that stays up and measures itself, as protocol.ts describes. */
export function resident(command: string[]): Side {
  const child = new Child(command, KEEP_HEAP);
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
