/** Runs an application from start to end. */

import { LapilliError, UsageError } from "../ffi/errors.ts";
import { checkWhole, describe } from "../vk/checks.ts";
import { formatVersion } from "../vk/device.ts";
import { TimeoutError, VulkanError } from "../vk/errors.ts";
import { boolean, checked, fieldsOf, instanceOf, later, object } from "../vk/options.ts";
import type { Application, Scene, Setup } from "./application.ts";
import { type Context, CONTEXT_OPTIONS, type ContextOptions, createContext } from "./context.ts";
import type { Frame } from "./frames/frame.ts";
import { FrameLoop, type FrameLoopOptions } from "./frames/frame_loop.ts";
import { LastFrame } from "./frames/last_frame.ts";
import { OffscreenTarget } from "./frames/offscreen_target.ts";
import type { Pixels } from "./frames/pixels.ts";
import { Swapchain } from "./frames/swapchain.ts";
import type { TargetOptions } from "./frames/target.ts";
import { listenForInterrupts } from "./interrupts.ts";
import { Window } from "./window/window.ts";

/** How to run an application. */
export interface RunOptions<Settings extends object = object> extends FrameLoopOptions, TargetOptions {
  /** Whether to render offscreen, which needs no display and no GLFW. Default: false. */
  headless?: boolean;
  /** The width to start with. Default: 800. */
  width?: number;
  /** The height to start with. Default: 600. */
  height?: number;
  /** Stops after this many frames. Time then advances 1/60 s a frame, unless `timeStep` says otherwise. */
  frames?: number;
  /** Whether a window keeps step with its display. Default: true. */
  vsync?: boolean;
  /** Whether to show the scene's UI. Without it, no UI is loaded. Default: true. */
  ui?: boolean;
  /** Whether the result has the last frame's pixels. Default: false. */
  capture?: boolean;
  /** What the application's `setup` gets as `settings`. */
  settings?: Partial<Settings>;
  /** Options of the context, on top of the application's own. Their lists of features and shaders add up. */
  context?: Omit<ContextOptions, "window">;
  /** Ends the run, even during `setup`. Without one, SIGINT and SIGTERM do, and a second of those ends the process. */
  signal?: AbortSignal;
}

/** How a run went. */
export interface RunResult {
  /** The GPU's name. */
  readonly device: string;
  /** The Vulkan version, such as `"1.4.305"`. */
  readonly apiVersion: string;
  /** The number of frames. */
  readonly frames: number;
  /** Frames a second, from the first one's start until the GPU had finished the last. */
  readonly fps: number;
  /** Milliseconds from the start of the process until the first frame was submitted. */
  readonly firstFrameMs: number;
  /** The host's milliseconds to record and submit a frame, over the last 8,192. */
  readonly cpuMs: { readonly median: number; readonly p99: number };
  /** The number of validation warnings and errors. */
  readonly validationMessages: number;
  /** The objects that were created after `setup` and never disposed. */
  readonly leaks: readonly string[];
  /** The last frame, with `capture`, unless the run was ended before there could be one. */
  readonly pixels?: Pixels;
}

// deno-fmt-ignore
const RUN_OPTIONS = fieldsOf<RunOptions>({
  headless: boolean, width: later, height: later, frames: later, framesInFlight: later, timeStep: later, vsync: boolean,
  srgb: boolean, ui: boolean, capture: boolean, settings: object, context: CONTEXT_OPTIONS,
  signal: instanceOf(AbortSignal),
});

/** How long what is under way may still take once the run has been asked to end. */
const GRACE_MS = 500;
/** How often a window is seen to while there are no frames yet. */
const POLL_MS = 50;
const ABANDONED = Symbol();

type Outcome = Omit<RunResult, "device" | "apiVersion" | "validationMessages" | "leaks">;
const NO_FRAMES: Outcome = { frames: 0, fps: 0, firstFrameMs: 0, cpuMs: { median: 0, p99: 0 } };

/** Runs an application until its window is closed, it is stopped, or it has drawn its `frames`. Then disposes all. */
export async function run<Settings extends object>(
  application: Application<Settings>,
  options: RunOptions<Settings> = {},
): Promise<RunResult> {
  if (typeof application?.setup !== "function") {
    throw new UsageError(`run() needs an application, which has a setup function, but got ${describe(application)}.`);
  }
  try {
    return await runChecked(application, checked("run", RUN_OPTIONS, options));
  } catch (error) {
    throw firstCause(error);
  }
}

/** When the GPU has failed, cleaning up fails for the same reason. That must not hide the error that says why. */
function firstCause(error: unknown): unknown {
  const isEcho = error instanceof SuppressedError &&
    (error.error instanceof TimeoutError || error.error instanceof VulkanError);
  return isEcho ? firstCause(error.suppressed) : error;
}

async function runChecked<Settings extends object>(
  application: Application<Settings>,
  options: RunOptions<Settings>,
): Promise<RunResult> {
  const { headless = false, width = 800, height = 600, frames } = options;
  if (frames !== undefined) checkWhole("The number of frames", frames, 1, Number.MAX_SAFE_INTEGER);
  const contextOptions = joinOptions({ applicationName: application.name, ...application.context }, options.context);
  using interrupts = new DisposableStack();
  const signal = options.signal ?? listenForInterrupts(interrupts);
  const { vulkanLibrary } = contextOptions;
  using window = headless ? undefined : new Window({ vulkanLibrary, title: application.name, width, height });
  const gpu = createContext({ ...contextOptions, window });
  let outcome: Outcome;
  {
    using _ = gpu;
    const { vsync, srgb = application.srgb, framesInFlight, timeStep = frames && 1 / 60 } = options;
    using target = window
      ? new Swapchain(gpu, window, { vsync, srgb })
      : new OffscreenTarget(gpu, { width, height, srgb });
    using loop = new FrameLoop(gpu, target, { framesInFlight, timeStep });
    outcome = await play(application, { gpu, target, loop, settings: options.settings ?? {} }, { ...options, signal });
  }
  const { name: device, instance: { validationMessages }, leaks } = gpu;
  return { device, apiVersion: formatVersion(gpu.apiVersion), ...outcome, validationMessages, leaks };
}

/**
 * Renders an application offscreen and gives its last frame: by default the first, without UI. For tests, so it rejects
 * if an object leaks, or if validation is on and reports anything.
 *
 * ```ts
 * import { defineApplication, renderOffscreen } from "../mod.ts";
 *
 * const red = defineApplication({
 *   name: "Red",
 *   setup: () => ({
 *     draw({ cmd, image }) {
 *       cmd.beginRendering({ color: { image, clear: [1, 0, 0] } });
 *       cmd.endRendering();
 *     },
 *   }),
 * });
 * const { data } = await renderOffscreen(red, { width: 4, height: 4 });
 * console.log(data.subarray(0, 4)); // 255, 0, 0, 255
 * ```
 */
export async function renderOffscreen<Settings extends object>(
  application: Application<Settings>,
  options: Omit<RunOptions<Settings>, "headless" | "capture" | "vsync"> = {},
): Promise<Pixels> {
  const { frames = 1, ui = false, signal = new AbortController().signal } = checked(
    "renderOffscreen",
    RUN_OPTIONS,
    options,
  );
  const { pixels, leaks, validationMessages } = await run(application, {
    ...options,
    frames,
    ui,
    signal,
    headless: true,
    capture: true,
  });
  if (validationMessages > 0) {
    throw new LapilliError(`"${application.name}" caused ${validationMessages} validation message(s).`);
  }
  if (leaks.length > 0) throw new LapilliError(`"${application.name}" left ${leaks.join(", ")} undisposed.`);
  if (!pixels) throw signal.reason;
  return pixels;
}

async function play<Settings extends object>(
  application: Application<Settings>,
  parts: Omit<Setup<Settings>, "signal">,
  { frames = Infinity, ui = true, capture, signal: given }: RunOptions<Settings> & { signal: AbortSignal },
): Promise<Outcome> {
  const { gpu, loop, target: { window } } = parts;
  await using cleanup = new AsyncDisposableStack();
  const closed = new AbortController(), signal = AbortSignal.any([given, closed.signal]);
  const setup = { ...parts, signal };
  const poller = window && setInterval(() => (window.poll(), window.shouldClose && closed.abort()), POLL_MS);
  cleanup.defer(() => clearInterval(poller));
  const scene = await setUp(application, setup, cleanup);
  if (scene === ABANDONED) return NO_FRAMES;
  cleanup.defer(() => disposeScene(gpu, scene));
  const overlay = ui ? await unlessEnded(scene.ui?.attach(setup), signal) : undefined;
  if (overlay === ABANDONED) return NO_FRAMES;
  cleanup.use(overlay);
  clearInterval(poller);
  const last = cleanup.use(capture ? new LastFrame(gpu, loop) : undefined);
  const draw = (frame: Frame) => {
    overlay?.update(frame);
    const returned = scene.draw(frame);
    overlay?.draw(frame);
    if (frame.index === frames - 1) last?.keep(frame);
    return returned;
  };

  const stop = () => loop.stop();
  signal.addEventListener("abort", stop);
  cleanup.defer(() => signal.removeEventListener("abort", stop));
  const start = performance.now();
  let firstFrameMs = 0;
  if (!signal.aborted) {
    await loop.run((frame) => {
      const returned = draw(frame);
      firstFrameMs ||= performance.now();
      return returned;
    }, frames);
  }
  // The frames may be waiting for a signal that the program, which is about to end, will never give.
  const late = await unlessEnded(gpu.idle(), signal) === ABANDONED && gpu.settle();
  if (late) throw late;
  const fps = loop.frames / (performance.now() - start) * 1000;
  const cpuMs = { median: loop.cpuTimes.quantile(0.5), p99: loop.cpuTimes.quantile(0.99) };
  return { frames: loop.frames, fps, firstFrameMs, cpuMs, pixels: await last?.read(draw) };
}

/** Runs `setup`, and has all that it created disposed at the end, also if it fails halfway. */
async function setUp<Settings extends object>(
  application: Application<Settings>,
  setup: Required<Setup<Settings>>,
  cleanup: AsyncDisposableStack,
): Promise<Scene | typeof ABANDONED> {
  const { lifetimes } = setup.gpu;
  const before = new Set(lifetimes.undisposed());
  try {
    const scene = await unlessEnded(application.setup(setup), setup.signal);
    if (scene === ABANDONED || typeof scene?.draw === "function") return scene;
    throw new UsageError(`The setup of "${application.name}" must return an object with a draw function.`);
  } finally {
    for (const object of lifetimes.undisposed()) if (!before.has(object)) cleanup.use(object);
  }
}

/** What `work` comes to, unless the run is asked to end and the work then gives up or takes too long. */
async function unlessEnded<T>(work: T | Promise<T>, signal: AbortSignal): Promise<T | typeof ABANDONED> {
  const { promise: tooLate, resolve } = Promise.withResolvers<typeof ABANDONED>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const startTimer = () => void (timer = setTimeout(() => resolve(ABANDONED), GRACE_MS));
  if (signal.aborted) startTimer();
  else signal.addEventListener("abort", startTimer);
  try {
    return await Promise.race([work, tooLate]);
  } catch (error) {
    if (signal.aborted && (error === signal.reason || (error as Error)?.name === "AbortError")) return ABANDONED;
    throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", startTimer);
  }
}

/** Raw objects are destroyed at once, so after a failure too, the GPU must first have finished with them. */
async function disposeScene(gpu: Context, scene: Scene): Promise<void> {
  if (scene.dispose && !gpu.disposed && gpu.settle() === undefined) await scene.dispose();
}

function joinOptions(own: ContextOptions, given: ContextOptions = {}): ContextOptions {
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return {
    ...own,
    ...defined,
    required: [...own.required ?? [], ...given.required ?? []],
    optional: [...own.optional ?? [], ...given.optional ?? []],
    shaders: [...own.shaders ?? [], ...given.shaders ?? []],
  };
}
