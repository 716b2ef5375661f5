/** A thread that decodes images, one at a time. */

import { type Job, type Outcome, runJob } from "./job.ts";

/** Where this module is. Importing that keeps it in the module graph, for packing and caching. */
export const THREAD_URL: string = import.meta.url;

/**
 * A thread that has had no work for so long asks to be ended, which returns its codecs' memory. The timer is here, since
 * one in the program would count as a leak in its tests.
 */
const IDLE_MS = 5000;

// Bytes travel as buffers, since Node's workers search each element of a typed array for a port.

/** What the thread is told. */
export interface Order {
  readonly file: ArrayBuffer;
  readonly job: Job;
}

/** An outcome whose levels travel beside it. */
export interface Delivery {
  readonly outcome: Outcome;
  readonly levels: readonly (readonly [ArrayBuffer, offset: number, length: number])[];
}

/** What the thread answers. An error is plain data, since cloning would lose its class. */
export type Report = "ready" | "idle" | Delivery | { readonly failure: Pick<Error, "name" | "message"> };

function wrap(outcome: Outcome): Delivery {
  const levels = outcome.texels.levels.map((one) => [one.buffer as ArrayBuffer, one.byteOffset, one.length] as const);
  return { outcome: { ...outcome, texels: { ...outcome.texels, levels: [] } }, levels };
}

export function unwrap({ outcome, levels }: Delivery): Outcome {
  return { ...outcome, texels: { ...outcome.texels, levels: levels.map((level) => new Uint8Array(...level)) } };
}

/** Makes the calling worker such a thread. */
export function serve(): void {
  const port = process.getBuiltinModule("node:worker_threads").parentPort!;
  const report = (report: Report, transfer: ArrayBuffer[] = []) => port.postMessage(report, transfer);
  const rest = () => setTimeout(() => report("idle"), IDLE_MS);
  let resting = rest();
  port.on("message", async ({ file, job }: Order) => {
    clearTimeout(resting);
    try {
      const delivery = wrap(await runJob(new Uint8Array(file), job, () => undefined));
      report(delivery, [...new Set(delivery.levels.map(([buffer]) => buffer))]);
    } catch (error) {
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      report({ failure: { name, message } });
    }
    // An idle thread does not collect garbage, so the file is freed here.
    if (!file.detached) file.transfer(0);
    resting = rest();
  });
  report("ready");
}
