/** Watches resident memory while the same work is done over and over. */

import showcase from "../../../app/samples/showcase.ts";
import { BufferUsage, createContext, type Frame, run, type Scene } from "../../../mod.ts";
import scale from "../../../shaders/scale.slang.ts";
import { collect } from "./collecting.ts";

const SAMPLES = 20;

/** How memory went, in MiB, from the end of the warm-up on. The warm-up is the first half. */
export interface Growth {
  /** Resident memory, at even steps from start to end. */
  readings: number[];
  resident: number;
  /** What JavaScript holds. */
  heap: number;
  /** What the driver and Deno have taken from `malloc`. Zero where the C library does not tell. */
  native: number;
}

function mallocBytes(): number {
  if (Deno.build.os !== "linux") return 0;
  const result = { struct: new Array<"usize">(10).fill("usize") };
  const libc = Deno.dlopen("libc.so.6", { mallinfo2: { parameters: [], result, optional: true } });
  const fields = new BigUint64Array(libc.symbols.mallinfo2?.().buffer ?? new ArrayBuffer(80));
  libc.close();
  const [mapped, inArenas] = [fields[4], fields[7]];
  return Number(mapped + inArenas);
}

class Gauge {
  readonly #readings: (Deno.MemoryUsage & { native: number })[] = [];

  constructor(readonly steps: number) {}

  after(step: number): void {
    if ((step + 1) % Math.ceil(this.steps / SAMPLES) !== 0) return;
    collect();
    this.#readings.push({ ...Deno.memoryUsage(), native: mallocBytes() });
  }

  /** The least of each half of what follows the warm-up: a leak raises the floor, and noise only the peaks. */
  get growth(): Growth {
    const series = (key: "rss" | "heapUsed" | "native") =>
      this.#readings.map((one) => Math.round(one[key] / 2 ** 20 * 10) / 10);
    const rise = (all: number[]) => {
      const [from, middle] = [all.length >> 1, all.length * 3 >> 2];
      return Math.round((Math.min(...all.slice(middle)) - Math.min(...all.slice(from, middle))) * 10) / 10;
    };
    return {
      readings: series("rss"),
      resident: rise(series("rss")),
      heap: rise(series("heapUsed")),
      native: rise(series("native")),
    };
  }
}

/** Draws the showcase with its UI. Each frame also creates, fills, reads and disposes a buffer. */
export async function soakFrames(frames: number): Promise<Growth> {
  const gauge = new Gauge(frames);
  const setup: typeof showcase.setup = async (given): Promise<Scene> => {
    const scene = await showcase.setup(given);
    const draw = (frame: Frame) => {
      using scratch = given.gpu.createBuffer({ data: new Uint32Array(1 + frame.index % 500) });
      scratch.read();
      scene.draw(frame);
      gauge.after(frame.index);
    };
    return { ...scene, draw };
  };
  const { leaks } = await run({ ...showcase, setup }, { headless: true, frames, width: 32, height: 32 });
  if (leaks.length > 0) throw new Error(`Left undisposed: ${leaks}`);
  return gauge.growth;
}

/** Creates contexts, computes on each, and disposes it. */
export async function soakContexts(contexts: number): Promise<Growth> {
  const gauge = new Gauge(contexts);
  for (let index = 0; index < contexts; index++) {
    await computeOnce();
    gauge.after(index);
  }
  return gauge.growth;
}

async function computeOnce(): Promise<void> {
  using gpu = createContext();
  using values = gpu.createBuffer({ data: Float32Array.of(21), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader: scale });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline).pushConstants({ values: values.address, count: 1, factor: 2 });
    cmd.dispatch(1);
  });
  const [answer] = new Float32Array(await values.read());
  if (answer !== 42) throw new Error(`21 times 2 came out as ${answer}.`);
}
