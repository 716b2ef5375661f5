/** `--trace`. */

import assert from "node:assert/strict";
import { Trace } from "../../../app/cli/trace.ts";
import { traced } from "../../../app/cli/tracing.ts";
import particles from "../../../app/samples/particles.ts";
import subpasses from "../../../app/samples/subpasses.ts";
import type { Scope } from "../../../mod.ts";
import { assertNear, render } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";
import { makeFolder, projectPath } from "../../support/programs.ts";
import { type Need, subprocesses, test } from "../../support/test.ts";

/** An event, in nanoseconds. Its path is the names of the events round it, and its own. */
type Slice = { path: string; start: number; end: number; frame?: number };

/** The slices of each "process/thread", nested by their times alone, as a viewer does it. */
function readTrace(text: string): Record<string, Slice[]> {
  const names = new Map<string, string>(), tracks: Record<string, Slice[]> = {};
  for (const { ph, name, pid, tid, ts, dur, args } of JSON.parse(text).traceEvents) {
    if (ph === "M") {
      names.set(name === "process_name" ? `${pid}` : `${pid}/${tid}`, args.name);
      continue;
    }
    assert.ok(ph === "X" && ts >= 0 && dur >= 0, `${name} is at ${ts} for ${dur}.`);
    const slices = tracks[`${names.get(`${pid}`)}/${names.get(`${pid}/${tid}`)}`] ??= [];
    const start = Math.round(ts * 1000), end = start + Math.round(dur * 1000);
    const outer = slices.findLast((slice) => slice.end > start);
    assert.ok(start >= (slices.at(-1)?.start ?? 0) && end <= (outer?.end ?? end), `${name} overlaps ${outer?.path}.`);
    slices.push({ path: outer ? `${outer.path}/${name}` : name, start, end, frame: args?.frame });
  }
  return tracks;
}

const pathsOf = (slices: Slice[]) => slices.map(({ path }) => path);
const inMilliseconds = (slices: Slice[]) => slices.flatMap(({ start, end }) => [start / 1e6, end / 1e6]);
const scope = (name: string, [cpuStart, cpuTime, gpuStart, gpuTime]: number[], parent?: Scope) =>
  ({ name, parent, queue: "graphics", cpuStart, cpuTime, gpuStart, gpuTime }) as Scope;

Deno.test("a trace has each frame's scopes, nested, on the CPU and then on the GPU", async () => {
  const trace = new Trace(), run = { width: 240, height: 48, frames: 2, ui: true };
  await render(traced(subpasses, trace.begin("sample")), run);
  const { "sample/CPU": cpu, "sample/GPU: graphics queue": gpu, ...others } = readTrace(trace.format());
  const frame = ["", "/build UI", "/deferred", "/deferred/geometry", "/deferred/lighting", "/blur", "/draw UI"]
    .map((path) => `frame${path}`);
  assert.deepEqual([pathsOf(cpu), others], [["setup", ...frame, ...frame], {}]);
  // Where the GPU took no time, its times cannot say what lies within what.
  const names = (paths: string[]) => paths.map((path) => path.split("/").at(-1)).sort();
  assert.deepEqual(names(pathsOf(gpu)), names([...frame, ...frame]));
  for (const index of [0, 1]) {
    const [recorded, ran] = [cpu, gpu].map((slices) => slices.find(({ frame }) => frame === index)!);
    assert.ok(ran.start >= recorded.end - 2 && ran.end > ran.start && ran.end < performance.now() * 1e6);
  }
});

Deno.test("each run of a trace is a process, and each queue a track", async () => {
  const trace = new Trace(), run = { width: 16, height: 16, frames: 1 };
  await render(traced(particles, trace.begin("one")), run);
  await render(traced(particles, trace.begin("two")), { ...run, context: { intercept: simulate(DISCRETE) } });
  const tracks = readTrace(trace.format());
  assert.deepEqual(pathsOf(tracks["one/CPU"]), ["setup", "frame", "frame/simulate", "frame/glow"]);
  assert.deepEqual(pathsOf(tracks["two/GPU: compute queue"]), ["simulate"]);
  assert.deepEqual(pathsOf(tracks["two/GPU: graphics queue"]), ["frame", "frame/glow"]);
});

Deno.test("the GPU's clock is set by the scope that started soonest after its recording, until it wraps round", () => {
  const trace = new Trace(), run = trace.begin("run"), now = performance.now;
  // The GPU's clock is 5,000 ms ahead. The first scope waited for 8 ms, and the second not at all.
  const first = scope("first", [10, 2, 5020, 4]);
  const heard: [number, Scope][] = [
    [30, first],
    [30, scope("inner", [11, 1, 5021, 2], first)],
    [45, scope("second", [30, 2, 5032, 4])],
    [60, scope("wrapped", [50, 2, 1, 8])],
  ];
  try {
    for (const [time, one] of heard) performance.now = () => time, run.addScope(one);
  } finally {
    performance.now = now;
  }
  const gpu = readTrace(trace.format())["run/GPU: graphics queue"];
  assert.deepEqual(pathsOf(gpu), ["first", "first/inner", "second", "wrapped"]);
  assertNear(inMilliseconds(gpu), [20, 24, 21, 23, 32, 36, 52, 60], 1e-5);
});

Deno.test("a trace nests scopes that were recorded in turns, and counts a reused recording once on the CPU", () => {
  const trace = new Trace(), run = trace.begin("run"), reused = scope('"a"\n', [1, 4, 100, 1]);
  run.addScope(reused);
  run.addScope(scope("untimed", [3, 4]));
  run.addScope(Object.assign(reused, { gpuStart: 102 }));
  const { "run/CPU": cpu, "run/GPU: graphics queue": gpu } = readTrace(trace.format());
  assert.deepEqual([pathsOf(cpu), inMilliseconds(cpu)], [['"a"\n', '"a"\n/untimed'], [1, 5, 3, 5]]);
  assert.deepEqual(inMilliseconds(gpu), [5, 6, 7, 8]);
});

Deno.test("a long trace keeps its latest events", () => {
  const trace = new Trace(3), run = trace.begin("run");
  for (let index = 0; index < 10; index++) run.addWork(`${index}`, index, index + 1);
  assert.deepEqual([pathsOf(readTrace(trace.format())["run/CPU"]), trace.dropped], [["7", "8", "9"], 7]);
});

const signals: Need = () =>
  Deno.build.os === "windows" ? "a system where one program can interrupt another" : undefined;

test("--all --trace is saved after Ctrl-C, where the user stands", { needs: [subprocesses, signals] }, async () => {
  using folder = makeFolder({ "all.json": "old" });
  const options = "--all --headless --no-ui --json --size 16x16 --frames 3 --trace all.json".split(" ");
  await using child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-q", "-A", projectPath("app/main.ts"), ...options],
    env: { INIT_CWD: folder.path() },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  let out = "", isSent = false;
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    if ((out += text).includes('"triangle"') && !isSent) child.kill("SIGINT"), isSent = true;
  }
  const [err, { code }] = [await new Response(child.stderr).text(), await child.status];
  assert.deepEqual([code, err], [0, `Saved the trace as ${folder.path("all.json")}\n`]);
  assert.doesNotMatch(out, /"view"/);
  const tracks = readTrace(Deno.readTextFileSync(folder.path("all.json")));
  for (const track of ["showcase/CPU", "showcase/GPU: graphics queue", "triangle/CPU"]) {
    assert.deepEqual(tracks[track].flatMap(({ frame }) => frame ?? []), [0, 1, 2], track);
  }
  assert.deepEqual(pathsOf(tracks["showcase/CPU"]).slice(1, 4), ["frame", "frame/spin", "frame/triangles"]);
});
