/**
 * Private displays, and programs to run on them. GLFW belongs to a process's main thread and input goes to a whole
 * display, so a test that opens a window does so in a subprocess, on a display of its own.
 */

import { openGlfw } from "../../ffi/glfw.ts";
import { command, exists, type Need } from "./test.ts";
import { windowColor } from "./xlib.ts";

const PATIENCE_MS = 60_000;

/** What a test needs for {@linkcode Display.x11}. */
export const x11: Need[] = [command("Xvfb"), command("xdotool")];
/** The same, with a window manager. */
export const managedX11: Need[] = [...x11, command("openbox")];
/** Before 3.4, GLFW cannot be given a Vulkan loader, and is built for X11 or Wayland but not both. */
export const glfw34: Need = () => {
  try {
    if (openGlfw().glfwGetPlatform) return undefined;
  } catch {
    // Then there is none at all.
  }
  return "GLFW 3.4";
};
/** What a test needs for {@linkcode Display.wayland}. */
export const wayland: Need[] = [...x11, command("weston"), glfw34];

/** Asks again and again until `holds` accepts the answer, and returns that. */
export async function until<T>(ask: () => T | Promise<T>, holds: (answer: T) => unknown = Boolean): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  while (true) {
    const answer = await ask();
    if (holds(answer)) return answer;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${holds} to hold of ${Deno.inspect(answer)}.`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** The lines of a stream. */
export async function* lines(stream: ReadableStream<Uint8Array<ArrayBuffer>>): AsyncGenerator<string, undefined> {
  let rest = "";
  for await (const chunk of stream.pipeThrough(new TextDecoderStream())) {
    const parts = (rest + chunk).split("\n");
    rest = parts.pop()!;
    yield* parts;
  }
}

async function stop(child: Deno.ChildProcess, signal: Deno.Signal): Promise<void> {
  try {
    child.kill(signal);
  } catch {
    // It has ended by itself.
  }
  await child.status;
}

/** A Deno program on a display. If it calls `serve` of puppet.ts, a test can call into it. */
export class Program<Api = Record<string, never>> implements AsyncDisposable {
  readonly #child: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #output: AsyncGenerator<string, undefined>;
  readonly #errors: Promise<string>;

  constructor(script: URL, args: string[], env: Record<string, string>, cwd: string) {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    const options = { args: ["run", "-A", script.href, ...args], env, clearEnv: true, cwd, ...pipes };
    this.#child = new Deno.Command(Deno.execPath(), options).spawn();
    this.#input = this.#child.stdin.getWriter();
    this.#output = lines(this.#child.stdout);
    this.#errors = new Response(this.#child.stderr).text();
  }

  /** Calls one of the functions that the program serves. */
  async call<Name extends keyof Api>(
    name: Name,
    ...args: Api[Name] extends (...args: infer Args) => unknown ? Args : never
  ): Promise<Api[Name] extends (...args: never) => infer Result ? Awaited<Result> : never> {
    await this.#input.write(new TextEncoder().encode(`${JSON.stringify([name, ...args])}\n`)).catch(() => {});
    const { value } = await this.#patiently(this.#output.next());
    if (value === undefined) throw new Error(`The program ended during ${String(name)}: ${await this.#errors}`);
    return JSON.parse(value).result;
  }

  /** Sends it a signal. */
  signal(signal: Deno.Signal): void {
    this.#child.kill(signal);
  }

  /** Waits for it to end by itself. */
  async ended(): Promise<{ code: number; stdout: string; stderr: string }> {
    const stdout = (await this.#patiently(Array.fromAsync(this.#output))).join("\n");
    return { code: (await this.#child.status).code, stdout, stderr: await this.#errors };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await stop(this.#child, "SIGKILL");
    await this.#input.close().catch(() => {});
  }

  /** A program that hangs is killed, which ends the wait. */
  async #patiently<T>(wait: Promise<T>): Promise<T> {
    const timer = setTimeout(() => stop(this.#child, "SIGKILL"), PATIENCE_MS);
    try {
      return await wait;
    } finally {
      clearTimeout(timer);
    }
  }
}

/** An X server or a Wayland compositor for one test. Disposing it ends all that was started on it. */
export class Display implements AsyncDisposable {
  /** The working directory of its programs, empty at first. */
  readonly folder: string;
  readonly #runtime = Deno.makeTempDirSync({ prefix: "lapilli-display-" });
  readonly #started = new AsyncDisposableStack();
  readonly #env = Deno.env.toObject();
  #programEnv = {};

  /** No display at all. */
  constructor() {
    this.#started.defer(() => Deno.remove(this.#runtime, { recursive: true }));
    Deno.mkdirSync(this.folder = `${this.#runtime}/work`);
    for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "INIT_CWD"]) delete this.#env[name];
    // Xlib drops typed text that the locale cannot hold.
    Object.assign(this.#env, { XDG_RUNTIME_DIR: this.#runtime, LC_ALL: "C.UTF-8" });
  }

  /** The name of an X11 display. */
  get name(): string {
    return this.#env.DISPLAY;
  }

  /** Starts Xvfb, with Openbox if `managed`. Without that, windows have no frame and keys go where the mouse is. */
  static x11({ managed = false } = {}): Promise<Display> {
    return Display.#start(async (display) => {
      const args = ["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"];
      const { value: number } = await lines(display.spawn("Xvfb", args, "piped").stdout).next();
      if (number === undefined) throw new Error("Xvfb did not start.");
      display.#env.DISPLAY = `:${number}`;
      if (!managed) return;
      display.spawn("openbox", ["--startup", `touch ${display.#runtime}/managed`]);
      await until(() => exists(`${display.#runtime}/managed`));
    });
  }

  /**
   * Starts Weston. It gets its seat from an Xvfb, on which it shows and xdotool works it; its programs are not told of
   * that. Without a `seat` it shows nowhere. Programs fill its output, unless it has a `desktop`.
   */
  static async wayland({ scale = 1, seat = true, desktop = true } = {}): Promise<Display> {
    const output = [`--backend=${seat ? "x11" : "headless"}`, "--renderer=pixman", `--scale=${scale}`];
    const shell = [`--shell=${desktop ? "desktop" : "kiosk"}`, "--width=500", "--height=400"];
    return await Display.#start(async (display) => {
      display.spawn("weston", [...output, ...shell, "--no-config", "--socket=test", "--idle-time=0"]);
      await until(() => exists(`${display.#runtime}/test`));
      display.#programEnv = { DISPLAY: "", WAYLAND_DISPLAY: "test", XDG_SESSION_TYPE: "wayland" };
    }, seat ? await Display.x11() : undefined);
  }

  static async #start(prepare: (display: Display) => Promise<void>, display = new Display()): Promise<Display> {
    try {
      await prepare(display);
      return display;
    } catch (error) {
      await display[Symbol.asyncDispose]();
      throw error;
    }
  }

  /** Starts a command that runs until the display is disposed. */
  spawn(name: string, args: string[], stdout: "piped" | "null" = "null"): Deno.ChildProcess {
    const options = { args, env: this.#env, clearEnv: true, stdin: "null", stdout, stderr: "null" } as const;
    const child = new Deno.Command(name, options).spawn();
    this.#started.defer(() => stop(child, "SIGTERM"));
    return child;
  }

  /** Starts a Deno program. */
  start<Api>(script: URL, args: string[] = [], env: Record<string, string> = {}): Program<Api> {
    return this.#started.use(
      new Program<Api>(script, args, { ...this.#env, ...this.#programEnv, ...env }, this.folder),
    );
  }

  /** Runs a command to its end, and returns what it printed. */
  async run(name: string, ...args: (string | number)[]): Promise<string> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const options = { args: args.map(String), env: this.#env, clearEnv: true, signal };
    const { success, stdout, stderr } = await new Deno.Command(name, options).output();
    if (!success) throw new Error(`${name} ${args.join(" ")} failed: ${new TextDecoder().decode(stderr)}`);
    return new TextDecoder().decode(stdout).trim();
  }

  /** Acts as the user, through xdotool. */
  xdotool(...args: (string | number)[]): Promise<string> {
    return this.run("xdotool", ...args);
  }

  /** Waits for a visible X11 window whose title matches, and returns its ID. */
  window(title: string): Promise<string> {
    return until(() => this.xdotool("search", "--onlyvisible", "--name", title).catch(() => ""));
  }

  /** Clicks at a place in an X11 window. */
  async click(window: string, x: number, y: number): Promise<void> {
    await this.xdotool("mousemove", "--window", window, x, y, "click", 1);
  }

  /** What the screen shows at a place in an X11 window, as "#rrggbb". */
  colorAt(window: string, x: number, y: number): string {
    return windowColor(this.name, BigInt(window), x, y);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#started.disposeAsync();
  }
}
