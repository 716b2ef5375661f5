/** Reads a model on another thread, so that frames go on. This module is both the worker and the way to start it. */

import { InputError, LapilliError, UnsupportedError } from "../../../mod.ts";
import type * as Reader from "./gltf/read.ts";
import type { Model, Progress } from "./model.ts";

const NAME = "Lapilli model reader";
/** Deno would download the packages behind an import that it can see, whichever sample is run. Packed, this is .js. */
const READER = import.meta.url.replace(/worker(\.\w+)$/, "gltf/read$1");

type Report = { step: string; done: number } | { model: Model } | { kind: string; message: string };

/** Reads the model at a path or URL, or with neither makes our own. Aborting stops the thread at once. */
export function readInWorker(location: string | undefined, progress: Progress, signal: AbortSignal): Promise<Model> {
  signal.throwIfAborted();
  const worker = new Worker(import.meta.url, { type: "module", name: NAME });
  const { promise, resolve, reject } = Promise.withResolvers<Model>(), abort = () => reject(signal.reason);
  signal.addEventListener("abort", abort);
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if ("step" in data) progress(data.step, data.done);
    else if ("model" in data) resolve(data.model);
    else {reject(
        new ([InputError, UnsupportedError].find(({ name }) => name === data.kind) ?? LapilliError)(data.message),
      );}
  };
  worker.onerror = (event) => {
    event.preventDefault();
    reject(new LapilliError(`The thread that reads the model failed: ${event.message}`));
  };
  worker.postMessage({ location });
  return promise.finally(() => {
    signal.removeEventListener("abort", abort);
    worker.terminate();
  });
}

const scope = self as unknown as {
  name?: string;
  onmessage(event: MessageEvent<{ location?: string }>): void;
  postMessage(report: Report, transfer?: ArrayBufferLike[]): void;
};

async function serve(location: string | undefined): Promise<void> {
  const { readModel } = await (import(READER) as Promise<typeof Reader>).catch((cause) => {
    throw new UnsupportedError(
      `Cannot load the glTF reader (${cause.message}). It is downloaded from npm on first use.`,
    );
  });
  const bytes = location === undefined ? await (await import("./armillary.ts")).buildArmillary() : undefined;
  let last = "";
  const model = await readModel(location ?? "Armillary", bytes, (step, done) => {
    if (last !== (last = `${step} ${done.toFixed(2)}`)) scope.postMessage({ step, done });
  });
  const bulk = [
    ...Object.values(model.tables),
    model.indices,
    model.instances,
    ...model.pictures.map(({ bytes }) => bytes),
  ];
  scope.postMessage({ model }, [...new Set(bulk.map(({ buffer }) => buffer))]);
}

if (scope.name === NAME) {
  scope.onmessage = ({ data }) =>
    serve(data.location).catch((error) =>
      scope.postMessage({ kind: error.name, message: error instanceof LapilliError ? error.message : error.stack })
    );
}
