/** The rest of a program, which must be served while Lapilli works. Waits are counted in steps of that work. */

import assert from "node:assert/strict";

const CLIENT = `onmessage = async ({ data: url }) => postMessage(url && await (await fetch(url)).text());`;
/** Starved, a request takes 60 steps and the others for ever. Beside a `setTimeout` loop each takes about one. */
const MOST_STEPS = 15;

/** Stands for 5 ms of recording. */
export function busy(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
}

/** Fails unless a request, a file, a worker's message and a timer are each served within a few steps of `work`. */
export async function assertServedBeside(work: (step: () => boolean) => Promise<unknown>): Promise<void> {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, () => new Response("here"));
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(CLIENT)}`, { type: "module" });
  const ask = (url: string) =>
    new Promise((resolve) => {
      worker.onmessage = resolve;
      worker.postMessage(url);
    });
  const neighbours = {
    request: () => ask(`http://127.0.0.1:${server.addr.port}/`),
    file: () => Deno.readFile(new URL(import.meta.url)),
    message: () => ask(""),
    timer: () => new Promise((resolve) => setTimeout(resolve)),
  };
  try {
    await neighbours.request();
    let steps = 0, isOver = false;
    const working = work(() => ++steps < 1000 && !isOver);
    const waits: Record<string, number> = {};
    for (const [name, neighbour] of Object.entries(neighbours)) {
      const tries = [];
      for (let round = 0; round < 5; round++) {
        const before = steps;
        await neighbour();
        tries.push(steps - before);
      }
      waits[name] = tries.sort((a, b) => a - b)[2];
    }
    isOver = true;
    await working;
    assert.ok(steps < 1000 && Math.max(...Object.values(waits)) <= MOST_STEPS, Deno.inspect({ steps, waits }));
  } finally {
    worker.terminate();
  }
}
