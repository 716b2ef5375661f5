/**
 * The `run` command: runs the samples. `--help` lists its options.
 *
 * @module
 */

import { type Arguments, HELP, parseArguments } from "./cli/arguments.ts";
import { runAll } from "./cli/run_all.ts";
import { checkSize, faultOf, hasDisplay, runSample, SOME_FRAMES, toJson } from "./cli/run_sample.ts";
import { checkScreenshotPath, saveScreenshot } from "./cli/screenshot.ts";
import { runProgram } from "./exit.ts";
import { listenForInterrupts } from "./interrupts.ts";
import { type Sample, SAMPLES } from "./samples/list.ts";

async function main(args: Arguments): Promise<number | void> {
  if (args.action === "help") return console.log(HELP);
  if (args.action === "list") {
    return console.log(SAMPLES.map(({ name, description }) => `${name.padEnd(12)}${description}`).join("\n"));
  }
  const screenshot = args.screenshot && await checkScreenshotPath(args.screenshot);
  await using trace = args.trace ? await (await import("./cli/tracing.ts")).openTrace(args.trace) : undefined;
  const follow = (sample: Sample) => trace?.follow(sample) ?? sample;
  checkSize(args);
  if (!args.headless && Deno.build.os === "windows") await (await import("./cli/fetch_glfw.ts")).provideGlfw();
  using cleanup = new DisposableStack();
  const signal = listenForInterrupts(cleanup);
  const fellBack = !args.headless && !hasDisplay();
  args.headless ||= fellBack;
  if (args.headless || args.action === "all") args.frames ??= SOME_FRAMES;
  if (args.action === "all") {
    if (fellBack) console.error("There is no display, so the samples run headless.");
    return await runAll(SAMPLES.map(follow), args, signal);
  }

  const result = await runSample(follow(args.sample), args, signal, Boolean(screenshot) || fellBack);
  if (fellBack) console.error(`There is no display, so ${result.frames} frames were rendered headless.`);
  if (result.pixels) {
    const path = screenshot || await Deno.makeTempFile({ prefix: `lapilli-${args.sample.name}-`, suffix: ".png" });
    await saveScreenshot(path, result.pixels);
    console.error(`Saved the last frame as ${path}`);
  }
  if (args.json) console.log(toJson(args.sample, result));
  else if (args.headless) console.error(`${result.frames} frames at ${result.fps.toFixed(1)} FPS on ${result.device}.`);
  const fault = faultOf(result);
  if (fault) console.error(fault);
  return fault ? 1 : 0;
}

if (import.meta.main) await runProgram(() => main(parseArguments(Deno.args)));
