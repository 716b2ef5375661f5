/** What an application is: one definition that runs in a window, headless, and in tests. */

import type { Context, ContextOptions } from "./context.ts";
import type { Frame } from "./frames/frame.ts";
import type { FrameLoop } from "./frames/frame_loop.ts";
import type { Target, TargetOptions } from "./frames/target.ts";

/** What an application's `setup` is given. */
export interface Setup<Settings extends object = object> {
  /** The context. What is created with it during `setup` is disposed when the application ends. */
  readonly gpu: Context;
  /** Where frames go: its `format` for pipelines, its `vsync`, and its `window` if there is one. */
  readonly target: Target;
  /** The frame loop: its `stop()`, its `input` and its frame times. */
  readonly loop: FrameLoop;
  /** The settings that the caller gave. */
  readonly settings: Partial<Settings>;
  /**
   * Aborted when the run is asked to end. Give it to what an async `setup` waits for, such as `fetch`: the run does not
   * wait for that, but the process does. `run()` always gives one.
   */
  readonly signal?: AbortSignal;
}

/** An overlay at work. */
export interface OverlayLayer extends Disposable {
  /** Called before the scene draws. It may narrow `frame.area`. */
  update(frame: Frame): void;
  /** Called after the scene has drawn. */
  draw(frame: Frame): void;
}

/** Something that is drawn over a scene, such as the UI that `imgui()` makes. It loads nothing until it is attached. */
export interface Overlay {
  /** Loads and creates what it needs. */
  attach(setup: Omit<Setup, "settings">): Promise<OverlayLayer>;
}

/** A running application. */
export interface Scene {
  /** Records one frame. */
  draw(frame: Frame): void;
  /** Its user interface. */
  ui?: Overlay;
  /** Called at the end, when the GPU is idle: for raw objects, and for what was created after `setup`. It is awaited. */
  dispose?(): void;
}

/** A program that draws. */
export interface Application<Settings extends object = object> extends TargetOptions {
  /** Its name, which is the window's title. */
  name: string;
  /** What it needs of the context, such as `required` features. */
  context?: Omit<ContextOptions, "window">;
  /** Creates what it needs, and gives the scene. */
  setup(setup: Setup<Settings>): Scene | Promise<Scene>;
}

/**
 * Gives an application its types.
 *
 * ```ts
 * import { defineApplication, run } from "../mod.ts";
 *
 * const pulse = defineApplication({
 *   name: "Pulse",
 *   setup: () => ({
 *     draw({ cmd, image, time }) {
 *       cmd.beginRendering({ color: { image, clear: [0, 0, 0.5 + Math.sin(time) / 2] } });
 *       cmd.endRendering();
 *     },
 *   }),
 * });
 * await run(pulse, { headless: true, frames: 3 });
 * ```
 */
export function defineApplication<Settings extends object = object>(
  application: Application<Settings>,
): Application<Settings> {
  return application;
}
