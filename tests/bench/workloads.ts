/** What `deno task bench` measures, against whom, and the targets. */

import { built } from "./build.ts";
import type { Side, Workload } from "./harness.ts";
import { deno, fromStart, lastNumber, measured, pathOf, resident } from "./sides.ts";

type Command = (size: number) => string[] | Promise<string[]>;

const ours = (script: string, name: string, ...options: string[]): Command => (size) => [
  ...deno(`ours/${script}.ts`, ...options),
  name,
  `${size}`,
];
const c = (name: string): Command => async (size) => [await built("vulkan.c"), name, `${size}`];
const vma = (name: string): Command => async (size) => [await built("vma.cpp"), name, `${size}`];
const webGpu: Command = (size) => [...deno("peers/webgpu.ts", "--unstable-webgpu"), "objects", `${size}`];

/** A workload whose sides do the same work at some size, such as the number of draws or of live allocations. */
export interface Sized extends Omit<Workload, "ours" | "peer"> {
  /** Those after the first show whether one operation costs the same at scale. */
  sizes: number[];
  ours: Command;
  peer: Command;
  /** How a command becomes a side. Default: `resident`. */
  start?: (command: string[]) => Side;
}

// V8's optimizer and its young generation take a dozen rounds to settle.
const SCALING = { sizes: [10_000, 100_000], unit: "ns", rounds: { warmUp: 15, kept: 41 } };
const C = { ...SCALING, peerName: "C" };
const VMA = { ...SCALING, peerName: "VMA" };
// Lavapipe crashes when it runs 100,000 bindings with dynamic offsets, so this has only the one size.
const WEBGPU = { sizes: [10_000], unit: "ns", peerName: "WebGPU" };
const HIGH_WATER = { ...VMA, unit: "MiB", target: 1.05, rounds: { warmUp: 0, kept: 1 } };
const FEW = { warmUp: 1, kept: 7 };

// deno-fmt-ignore
export const SIZED: Sized[] = [
  { ...C, name: "push constants + draw, as bytes", target: 1.25, ours: ours("drawing", "draws"), peer: c("draws") },
  { ...C, name: "push constants + draw, by name", target: 1.5, ours: ours("drawing", "namedDraws"), peer: c("draws") },
  { ...WEBGPU, name: "object data + draw, finished", target: 1 / 5, ours: ours("drawing", "objects"), peer: webGpu },
  { ...C, name: "image barrier", target: 1.5, ours: ours("commands", "barriers"), peer: c("barriers") },
  { ...C, name: "push descriptor", target: 1.5, ours: ours("commands", "descriptors"), peer: c("descriptors") },
  { ...C, name: "image barrier, raw", target: 3, ours: ours("commands", "rawBarriers"), peer: c("barriers") },
  { ...C, name: "empty frame", sizes: [3000], target: 1.25, ours: ours("commands", "frames"), peer: c("frames") },
  { ...VMA, name: "allocate or free, any size", target: 1, ours: ours("ranges", "ranges"), peer: vma("ranges") },
  { ...VMA, name: "allocate or free, rounded", target: 1, ours: ours("ranges", "roundedRanges"), peer: vma("roundedRanges") },
  { ...HIGH_WATER, name: "high-water mark, any size", ours: ours("ranges", "highWater"), peer: vma("highWater") },
  { ...HIGH_WATER, name: "high-water mark, rounded", ours: ours("ranges", "roundedHighWater"), peer: vma("roundedHighWater") },
  { ...VMA, name: "create + destroy a buffer", target: 2, ours: ours("buffers", "buffers"), peer: vma("buffers") },
  { ...C, name: "upload + read back MiB", sizes: [256], unit: "ms", target: 1 / 0.9, rounds: FEW, ours: ours("buffers", "transfer"), peer: c("transfer") },
  { ...WEBGPU, name: "start to first finished draw", sizes: [1], unit: "ms", target: 1, start: fromStart, ours: ours("drawing", "objects"), peer: webGpu },
];

export function atSize(sized: Sized, size: number): Workload {
  const { name, ours, peer, start = resident } = sized;
  return {
    ...sized,
    name: size === 1 ? name : `${name} (${size.toLocaleString("en")})`,
    ours: async () => start(await ours(size)),
    peer: async () => start(await peer(size)),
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
  peerName: "budget",
  target: 1,
  peer: () => measured(() => Promise.resolve(amount)),
});

const showcase = (frames: number, ...options: string[]) => [
  ...deno("../../app/main.ts", ...options),
  ...["showcase", "--headless", "--json", "--frames", `${frames}`],
];

/** What a longer run allocates beyond a shorter one, which leaves start-up and the compiler's warm-up out. */
async function garbagePerFrame(): Promise<number> {
  const options = [NO_COLLECTION, "--preload", pathOf("ours/heap_at_exit.ts")];
  const after = (frames: number) => lastNumber([...showcase(frames, ...options), "--no-ui", "--size", "64x64"]);
  return (await after(20_000) - await after(10_000)) / 10_000;
}

const peakMemory = (command: () => string[] | Promise<string[]>) => () =>
  measured(async () => lastNumber([await built("peak_memory.c"), ...await command()]));

export const WORKLOADS: Workload[] = [
  ...SIZED.flatMap((sized) => sized.sizes.map((size) => atSize(sized, size))),
  {
    name: "import mod.ts, against starting up",
    unit: "ms",
    peerName: "Deno",
    target: 0.5,
    ours: () => measured(() => lastNumber(deno("ours/import.ts"))),
    peer: () => measured(() => wallTime(deno("peers/empty.ts"))),
  },
  {
    // No object is as small as a byte, so this budget means none.
    ...budget(1),
    name: "garbage for each draw",
    unit: "B",
    async ours() {
      const side = resident(await ours("drawing", "garbage", NO_COLLECTION)(10_000));
      return { ...side, finish: () => side.finish().then(() => "") };
    },
  },
  {
    ...budget(1024),
    name: "garbage for each showcase frame",
    unit: "B",
    rounds: { warmUp: 0, kept: 3 },
    ours: () => measured(garbagePerFrame),
  },
  {
    ...budget(300),
    name: "build and record the showcase's UI",
    unit: "µs",
    ours: async () => resident(await ours("ui", "backToBack")(100)),
  },
  {
    ...budget(300),
    name: "the showcase's UI, between drawn frames",
    unit: "µs",
    ours: async () => resident(await ours("ui", "betweenFrames")(100)),
  },
  {
    name: "peak memory, showcase against a triangle",
    unit: "MiB",
    peerName: "C",
    target: (peer) => (peer + 90) / peer,
    rounds: { warmUp: 1, kept: 3 },
    ours: peakMemory(() => showcase(120)),
    peer: peakMemory(() => c("triangle")(120)),
  },
];
