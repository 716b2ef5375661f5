/**
 * The thread behind `watchShader`. It polls the few files of one shader, since notifications lose a file that is
 * replaced by renaming, miss the targets of links, and do not cross many network and container mounts.
 */

import { type CompiledShader, type CompileOptions, compilePrepared, prepare, type Prepared } from "./compile.ts";
import { type ShaderDiagnostic, ShaderError } from "./diagnostics.ts";

/** Also how long the files must rest before they are read, as a save may take several steps. */
const POLL_MS = 60;
/** How many polls an empty file must rest. Most saves begin by emptying it, and a busy machine may stall there. */
const EMPTY_POLLS = 10;

/** How to start this module as a worker. Importing its URL keeps it in the module graph, for packing and caching. */
export const WORKER: { readonly url: string; readonly name: string } = {
  url: import.meta.url,
  name: "Lapilli shader watcher",
};

/** What the worker is told. */
export type Order = { readonly source: string; readonly options: CompileOptions } | "stop";

/** An error as plain data, since cloning would lose its class. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly diagnostics?: readonly ShaderDiagnostic[];
}

/** What the worker answers. */
export type Report = { readonly shader: CompiledShader } | { readonly failure: Failure } | "stopped";

const scope = globalThis as unknown as {
  readonly name: string;
  onmessage(event: MessageEvent<Order>): void;
  postMessage(report: Report): void;
};
let stopped = false;

/** Text that changes whenever one of the files is written, replaced, made or removed. */
function stampOf(files: Iterable<string>): string {
  return Array.from(files, (file) => {
    try {
      const { ino, size, mtime, ctime } = Deno.statSync(file);
      return [ino, size || "empty", Number(mtime), Number(ctime)].join();
    } catch {
      return "absent";
    }
  }).join(" ");
}

function toFailure(error: unknown): { failure: Failure } {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { failure: { name, message, diagnostics: error instanceof ShaderError ? error.diagnostics : undefined } };
}

/** Resolves once the files differ from `stamp` and have come to rest. */
async function changeOf(files: ReadonlySet<string>, stamp: string): Promise<void> {
  for (let previous = stamp, rested = 0; !stopped;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const current = stampOf(files);
    rested = current === previous ? rested + 1 : 0;
    if (current !== stamp && rested >= (current.includes("empty") ? EMPTY_POLLS : 1)) return;
    previous = current;
  }
}

async function watch(source: string, options: CompileOptions): Promise<void> {
  let files = new Set<string>();
  while (!stopped) {
    // A stamp must be taken before its file is read, or a save in between would be lost.
    const stamp = stampOf(files);
    const visited: Prepared["visited"] = new Map();
    const input = await prepare(source, options, visited).catch(toFailure);
    const read = new Set(visited.keys());
    if (read.symmetricDifference(files).size > 0) {
      files = read;
      continue;
    }
    const report = "failure" in input
      ? input
      : await compilePrepared(input, options).then((shader) => ({ shader }), toFailure);
    scope.postMessage(report);
    await changeOf(files, stamp);
  }
  scope.postMessage("stopped");
}

if (scope.name === WORKER.name) {
  scope.onmessage = ({ data }) => {
    if (data === "stop") stopped = true;
    else watch(data.source, data.options);
  };
}
