/** Runs one sample as the command line asks. */

import { readEnv } from "../../ffi/environment.ts";
import { InputError } from "../../ffi/errors.ts";
import { createContext } from "../context.ts";
import { run, type RunResult } from "../run.ts";
import type { Sample } from "../samples/list.ts";
import { NoDisplayError } from "../window/desktop.ts";
import { Window } from "../window/window.ts";
import type { Arguments } from "./arguments.ts";

/** A second of frames. */
export const SOME_FRAMES = 60;
/** Every GPU renders images of this size. */
const SURELY_ALLOWED = 4096;

/** Whether a window could be opened. Any other lack, such as that of GLFW where there is a display, throws. */
export function hasDisplay(): boolean {
  const { os } = Deno.build;
  if (os !== "windows" && os !== "darwin" && !readEnv("DISPLAY") && !readEnv("WAYLAND_DISPLAY")) return false;
  try {
    Window.instanceExtensions();
    return true;
  } catch (error) {
    if (error instanceof NoDisplayError) return false;
    throw error;
  }
}

/** Refuses a size that the GPU cannot render. */
export function checkSize({ width, height, gpu: choice }: Arguments): void {
  if (Math.max(width, height) <= SURELY_ALLOWED) return;
  using gpu = createContext({ gpu: choice });
  const { maxImageDimension2D, maxFramebufferWidth, maxFramebufferHeight } = gpu.limits;
  const [w, h] = [
    Math.min(width, maxImageDimension2D, maxFramebufferWidth),
    Math.min(height, maxImageDimension2D, maxFramebufferHeight),
  ];
  if (w < width || h < height) {
    throw new InputError(`--size ${width}x${height} is more than "${gpu.name}" can render. The nearest is ${w}x${h}.`);
  }
}

export async function runSample(
  sample: Sample,
  args: Arguments,
  signal: AbortSignal,
  capture: boolean,
): Promise<RunResult> {
  const { headless, frames, width, height, vsync, framesInFlight, ui, settings } = args;
  const { default: application } = await sample.load();
  // The caller reports leaks, with or without validation.
  const context = { gpu: args.gpu, validation: args.validate || undefined, onLeaks() {} };
  return await run(application, {
    headless,
    frames,
    width,
    height,
    vsync,
    framesInFlight,
    ui,
    settings,
    context,
    signal,
    capture,
  });
}

/** Why a run that came to its end counts as failed, if it does. */
export function faultOf({ validationMessages, leaks }: RunResult): string | undefined {
  if (validationMessages > 0) return `Validation reported ${validationMessages} message(s).`;
  return leaks.length > 0 ? `Left undisposed: ${leaks.join(", ")}.` : undefined;
}

/** The line that `--json` prints. */
export function toJson({ name }: Sample, result: RunResult): string {
  const { device, apiVersion, frames, fps, firstFrameMs, cpuMs, validationMessages, leaks } = result;
  const fields = {
    sample: name,
    device,
    apiVersion,
    frames,
    fps,
    firstFrameMs,
    cpuMs,
    validationMessages,
    leaks: leaks.length,
  };
  return JSON.stringify(fields, (_, value) => typeof value === "number" ? Number(value.toFixed(4)) : value);
}
