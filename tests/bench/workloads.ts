/** What `deno task bench` measures, against whom, and the targets. */

import { built } from "./build.ts";
import type { Side, Workload } from "./harness.ts";
import { Renderer } from "./renderer/workloads.ts";
import { deno, fromStart, lastNumber, measured, resident, type Runner } from "./sides.ts";
import { WORKLOADS as TEXTURES } from "./textures.ts";
import { WORKLOADS as VIEWER } from "./viewer.ts";

type Command = (size: number, run: Runner) => string[] | Promise<string[]>;

const ours = (script: string, name: string, ...options: string[]): Command => (size, run) => [
  ...run(`ours/${script}.ts`, ...options),
  name,
  `${size}`,
];
const c = (name: string): Command => async (size) => [await built("vulkan.c"), name, `${size}`];
const vma = (name: string): Command => async (size) => [await built("vma.cpp"), name, `${size}`];
const webGpu = (name: string): Command => (size) => [...deno("peers/webgpu.ts", "--unstable-webgpu"), name, `${size}`];

/** A workload whose sides do the same work at some size, such as the number of draws or of live allocations. */
export interface Sized extends Omit<Workload, "group" | "ours" | "peer"> {
  /** Those after the first show whether one operation costs the same at scale. */
  sizes: number[];
  ours: Command;
  peer: Command;
  /** How a command becomes a side. Default: `resident`. */
  start?: (command: string[]) => Side;
}

const [PEERS, BUDGETS] = ["Against the peers", "Against budgets"];

// V8's optimizer and its young generation take a dozen rounds to settle.
const SCALING = { sizes: [10_000, 100_000], unit: "ns", rounds: { warmUp: 10, kept: 15 } };
/** Rounds at the smaller size are over before the optimizer, on its own thread, has finished. */
const SHORT = { warmUp: 40, kept: 21 };
const C = { ...SCALING, peerName: "C" };
const VMA = { ...SCALING, peerName: "VMA" };
// Lavapipe crashes when it runs 100,000 bindings with dynamic offsets, so this has only the one size.
const WEBGPU = { sizes: [10_000], unit: "ns", peerName: "WebGPU", rounds: { warmUp: 8, kept: 11 } };
const [ONCE, FEW] = [{ warmUp: 0, kept: 1 }, { warmUp: 2, kept: 5 }];
const RANGES = { ...VMA, target: 1, rounds: FEW };
const UPDATES = { ...SCALING, sizes: [1024, 65_536], peerName: "raw", target: 3 };
const HIGH_WATER = { ...VMA, unit: "MiB", target: 1.05, rounds: ONCE };

// deno-fmt-ignore
export const SIZED: Sized[] = [
  { ...C, name: "push constants + draw, as bytes", target: 1.25, ours: ours("drawing", "draws"), peer: c("draws") },
  { ...C, name: "push constants + draw, by name", target: 1.5, ours: ours("drawing", "namedDraws"), peer: c("draws") },
  { ...WEBGPU, name: "object data + draw, finished", target: 1 / 5, ours: ours("drawing", "objects"), peer: webGpu("objects") },
  { ...C, name: "image barrier", target: 1.5, ours: ours("commands", "barriers"), peer: c("barriers") },
  { ...C, name: "push descriptor", target: 1.5, ours: ours("commands", "descriptors"), peer: c("descriptors") },
  { ...C, name: "image barrier, raw", target: 3, ours: ours("commands", "rawBarriers"), peer: c("barriers") },
  { ...C, name: "empty frame", sizes: [3000], target: 1.25, ours: ours("commands", "frames"), peer: c("frames") },
  { ...UPDATES, name: "update one texture of a set", ours: ours("bindless", "updates"), peer: ours("bindless", "rawUpdates") },
  { ...UPDATES, name: "update one texture of a bound set", ours: ours("bindless", "boundUpdates"), peer: ours("bindless", "rawBoundUpdates") },
  { ...C, name: "run on 4 KiB + read back", sizes: [500], unit: "µs", target: 1.25, ours: ours("compute", "roundTrips"), peer: c("roundTrips") },
  { ...WEBGPU, name: "run on 4 KiB + read back, WebGPU", sizes: [5], unit: "µs", target: 1, ours: ours("compute", "roundTrips"), peer: webGpu("roundTrips") },
  { ...RANGES, name: "allocate or free, any size", ours: ours("ranges", "ranges"), peer: vma("ranges") },
  { ...RANGES, name: "allocate or free, rounded", ours: ours("ranges", "roundedRanges"), peer: vma("roundedRanges") },
  { ...HIGH_WATER, name: "high-water mark, any size", ours: ours("ranges", "highWater"), peer: vma("highWater") },
  { ...HIGH_WATER, name: "high-water mark, rounded", ours: ours("ranges", "roundedHighWater"), peer: vma("roundedHighWater") },
  { ...VMA, name: "create + destroy a buffer", target: 2, ours: ours("buffers", "buffers"), peer: vma("buffers") },
  { ...C, name: "upload + read back MiB", sizes: [256], unit: "ms", target: 1 / 0.9, rounds: FEW, ours: ours("buffers", "transfer"), peer: c("transfer") },
  { ...WEBGPU, name: "start to first finished draw", sizes: [1], unit: "ms", target: 1, start: fromStart, ours: ours("drawing", "objects"), peer: webGpu("objects") },
];

export function atSize(sized: Sized, size: number, run: Runner = deno): Workload {
  const { name, ours, peer, start = resident } = sized;
  return {
    ...sized,
    group: PEERS,
    rounds: sized.rounds === SCALING.rounds && size <= 10_000 ? SHORT : sized.rounds,
    name: size === 1 ? name : `${name} (${size.toLocaleString("en")})`,
    ours: async () => start(await ours(size, run)),
    peer: async () => start(await peer(size, deno)),
  };
}

async function wallTime(command: string[]): Promise<number> {
  const start = performance.now();
  await lastNumber(command);
  return performance.now() - start;
}

/** A young generation so large that nothing is collected, so the heap's growth is all that was allocated. */
const NO_COLLECTION = "--v8-flags=--min-semi-space-size=512,--max-semi-space-size=512";

const budget = (amount: number) => ({
  group: BUDGETS,
  peerName: "budget",
  target: 1,
  peer: () => measured(() => Promise.resolve(amount)),
});

const peakMemory = (command: () => string[] | Promise<string[]>) => () =>
  measured(async () => lastNumber([await built("peak_memory.c"), ...await command()]));

const others = (run: Runner): Workload[] => [
  ...SIZED.flatMap((sized) => sized.sizes.map((size) => atSize(sized, size, run))),
  {
    name: "import mod.ts, against starting up",
    group: PEERS,
    unit: "ms",
    peerName: "Deno",
    target: 1.3,
    rounds: { warmUp: 2, kept: 15 },
    ours: () => measured(() => lastNumber(run("ours/import.ts"))),
    peer: () => measured(() => wallTime(deno("peers/empty.ts"))),
  },
  {
    // No object is as small as a byte, so this budget means none.
    ...budget(1),
    name: "garbage for each draw",
    unit: "B",
    async ours() {
      const side = resident(await ours("drawing", "garbage", NO_COLLECTION)(10_000, run));
      return { ...side, finish: () => side.finish().then(() => "") };
    },
  },
  {
    ...budget(1024),
    name: "garbage for each showcase frame",
    unit: "B",
    rounds: ONCE,
    ours: () => measured(() => lastNumber(run("ours/frames.ts", NO_COLLECTION))),
  },
  {
    ...budget(300),
    name: "build and record the showcase's UI",
    unit: "µs",
    rounds: { warmUp: 15, kept: 7 },
    ours: async () => resident(await ours("ui", "backToBack")(100, run)),
  },
  {
    ...budget(300),
    name: "the showcase's UI, between drawn frames",
    unit: "µs",
    rounds: { warmUp: 10, kept: 7 },
    ours: async () => resident(await ours("ui", "betweenFrames")(50, run)),
  },
  {
    name: "peak memory, showcase against a triangle",
    group: BUDGETS,
    unit: "MiB",
    peerName: "C",
    target: (peer) => (peer + 90) / peer,
    rounds: { warmUp: 1, kept: 1 },
    ours: peakMemory(() => [...run("../../app/main.ts"), "showcase", "--headless", "--json", "--frames", "120"]),
    peer: peakMemory(() => c("triangle")(120, deno)),
  },
];

/** How to run the workloads. */
export interface Setting {
  /** Runs our side, which may be that of another checkout. */
  run: Runner;
  /** The chip whose driver records the renderer's commands. Default: the driver that everything else runs on. */
  chip?: string;
}

/** Every workload. Disposing the list ends the processes that its workloads share. */
export function openWorkloads({ run, chip }: Setting): Workload[] & AsyncDisposable {
  const renderer = new Renderer(run, chip);
  return Object.assign([...renderer.workloads(), ...others(run), ...TEXTURES, ...VIEWER], {
    [Symbol.asyncDispose]: () => renderer[Symbol.asyncDispose](),
  });
}
