/** Decoding a large PNG: its time against ImageMagick's, and its memory against the size of its pixels. */

import { UnsupportedError } from "../../ffi/errors.ts";
import { built } from "./build.ts";
import type { Workload } from "./harness.ts";
import { deno, lastNumber, measured } from "./sides.ts";

const SIDE = 4096;
const DECODED_MIB = SIDE * SIDE * 4 / 2 ** 20;

let writing: Promise<string> | undefined;

/** Clouds in RGBA8, with a filter chosen for each row as in a photograph's file. It takes about 20 MB. */
async function writePicture(): Promise<string> {
  const path = await Deno.makeTempFile({ prefix: "lapilli-bench-" });
  addEventListener("unload", () => Deno.removeSync(path));
  const clouds = ["-size", "1024x1024", "-seed", "1", "plasma:", "-resize", `${SIDE}x${SIDE}`];
  try {
    await lastNumber(["magick", ...clouds, "-depth", "8", "-quality", "15", `PNG32:${path}`]);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new UnsupportedError("The PNG benchmark needs ImageMagick 7. Run it as: scripts/dev bench");
  }
  return path;
}

const picture = () => writing ??= writePicture();
const ours = async () => [...deno("ours/png.ts"), await picture()];
const peakOf = async (command: string[]) => await lastNumber([await built("peak_memory.c"), ...command]);

async function imageMagickTime(): Promise<number> {
  const path = await picture(), start = performance.now();
  await lastNumber(["magick", `PNG:${path}`, "null:"]);
  return performance.now() - start;
}

export const WORKLOADS: Workload[] = [
  {
    name: `decode a PNG of ${SIDE}x${SIDE}`,
    group: "Against the peers",
    unit: "ms",
    peerName: "ImageMagick",
    target: 1,
    rounds: { warmUp: 1, kept: 5 },
    ours: () => measured(async () => lastNumber(await ours())),
    peer: () => measured(imageMagickTime),
  },
  {
    name: "peak memory for that PNG, above an idle Deno",
    group: "Against budgets",
    unit: "MiB",
    peerName: "its pixels",
    target: 2.5,
    rounds: { warmUp: 0, kept: 3 },
    ours: () => measured(async () => await peakOf(await ours()) - await peakOf(deno("peers/empty.ts"))),
    peer: () => measured(() => Promise.resolve(DECODED_MIB)),
  },
];
