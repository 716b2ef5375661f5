/** Starts careless workers, which end in the ways that a test asks for. */

import { canValidate } from "../../../support/gpu.ts";
import { serve } from "../../../support/puppet.ts";
import { drawCarelessly } from "./careless.ts";

let worker: Worker;
const api = {
  start: (validation: boolean) =>
    new Promise<void>((resolve) => {
      worker = new Worker(import.meta.url, { type: "module", name: validation ? "validating" : "" });
      worker.onmessage = () => resolve();
      worker.onerror = (event) => event.preventDefault();
    }),
  end: (how: "terminate" | "close" | "throw") => how === "terminate" ? worker.terminate() : worker.postMessage(how),
  /** Lavapipe has threads for as long as it has an instance. */
  driverThreads: () =>
    [...Deno.readDirSync("/proc/self/task")].filter(({ name }) => {
      try {
        return Deno.readTextFileSync(`/proc/self/task/${name}/comm`).startsWith("llvmpipe");
      } catch {
        return false;
      }
    }).length,
};
export type Workers = typeof api;

if ("WorkerGlobalScope" in globalThis) {
  addEventListener("message", (event) => {
    if ((event as MessageEvent).data === "throw") throw new Error("On purpose.");
    close();
  });
  drawCarelessly(name === "validating" && canValidate(), () => (self as unknown as Worker).postMessage(0));
} else await serve(api);
