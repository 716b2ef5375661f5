/**
 * `side.ts manual|auto|floor [validate]`: one process for all of the renderer's operations, as in a real program. It
 * answers each line `OPERATION COUNT time|garbage|result` with a number. peers/renderer.c is the same for C.
 */

import type { Token } from "../../../mod.ts";
import { report, requests } from "../protocol.ts";
import { threadNanoseconds as nanoseconds } from "./clock.ts";
import { type Operation, type OperationName, OPERATIONS } from "./operations.ts";
import { REPLAYS } from "./replays.ts";
import { createScene, resultOf } from "./scene.ts";

const [mode, validate] = Deno.args;
const scene = createScene(mode === "auto" ? "auto" : "manual", validate !== undefined), { gpu } = scene;
const floor = mode === "floor" ? (await import("./floor.ts")).createFloor(scene) : undefined;
const heapBytes = () => Deno.memoryUsage().heapUsed;

/** Records and submits a command buffer, and gives how far the meter moved for each operation. */
function record(name: string, count: number, meter: () => number): number {
  const { isOutside, prepare, repeat }: Operation = OPERATIONS[name as OperationName];
  let moved = 0;
  gpu.submit((cmd) => {
    if (!isOutside) cmd.beginRendering({ color: { image: scene.target, clear: [0, 0, 0, 0] } });
    scene.object[15] = 0;
    prepare?.(cmd, scene);
    const start = meter();
    (floor?.[name as OperationName] ?? repeat)(cmd, scene, count);
    if (!isOutside) cmd.endRendering();
    moved = meter() - start;
  }).wait();
  return moved / count;
}

const replays = new Map<string, () => Token>();

/** Submits what was recorded before, and gives how far the meter moved for each of its draws. */
function replay(name: string, count: number, meter: () => number): number {
  const submit = replays.getOrInsertComputed(`${name} ${count}`, () => REPLAYS[name](scene, count));
  const start = meter(), token = submit(), end = meter();
  token.wait();
  return (end - start) / count;
}

for (const [name, size, meter] of requests()) {
  const count = Number(size), run = name in REPLAYS ? replay : record;
  // A checkout that `--against` names may be too old for these.
  if ((name === "meshes" || name in REPLAYS) && !("createBundle" in gpu)) report(NaN);
  else if (meter === "result") {
    scene.clear = [1, 0, 1, 1];
    run(name, count, nanoseconds);
    report(await resultOf(scene));
  } else {
    // The first recording after another process has run finds the caches cold.
    const three = [0, 1, 2].map(() => run(name, count, meter === "time" ? nanoseconds : heapBytes));
    report(three.sort((a, b) => a - b)[1]);
  }
}
gpu[Symbol.dispose]();
Deno.exitCode = Number(gpu.instance.validationMessages > 0);
