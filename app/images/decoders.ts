/** Hands images to a few threads, so that frames go on. Where no thread may start, it decodes on the calling one. */

import type { Worker } from "node:worker_threads";
import { InputError, LapilliError, UnsupportedError } from "../../ffi/errors.ts";
import { type Order, type Report, THREAD_URL, unwrap } from "./decoder_thread.ts";
import { type Job, type Outcome, runJob } from "./job.ts";

const MAX_THREADS = 4;

/** How long decoding on the calling thread keeps the event loop waiting, where the codec can stop. */
const SLICE_MS = 8;

/** A file's bytes. Those that are not `isOwned` are copied when their turn comes. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly isOwned: boolean;
}

interface Task extends PromiseWithResolvers<Outcome> {
  readonly source: Source;
  readonly job: Job;
  readonly signal?: AbortSignal;
}

const waiting = new Set<Task>();
const threads = new Set<Thread>();
let hasFailedToStart = false;

/** A worker reads its modules anew, with the program's permissions. In a bundle, its module would be the program. */
function mayStartThreads(): boolean {
  const url = new URL(THREAD_URL);
  if (hasFailedToStart || !/\/decoder_thread\.[jt]s$/.test(url.pathname)) return false;
  const permission = url.protocol === "file:"
    ? { name: "read", path: new URL("../..", url) } as const
    : { name: "import", host: url.host } as const;
  return Deno.permissions.querySync(permission).state === "granted";
}

function ownBytes({ bytes, isOwned }: Source): Uint8Array {
  return isOwned && bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

async function decodeHere({ source, job, signal }: Task): Promise<Outcome> {
  let sliceEnd = performance.now() + SLICE_MS;
  const rest = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    sliceEnd = performance.now() + SLICE_MS;
  };
  return await runJob(ownBytes(source), job, () => performance.now() < sliceEnd ? undefined : rest());
}

class Thread {
  /** What it is working on. */
  task: Task | undefined;
  isReady = false;
  readonly #worker: Worker;

  constructor() {
    // Only Node's kind of worker can be unreferenced, and it takes no remote URL.
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const source = `import { serve } from ${JSON.stringify(THREAD_URL)}; serve();`;
    this.#worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), {
      name: "Lapilli decoder",
    })
      .on("message", (report: Report) => this.#hear(report))
      .on("error", (cause) => this.#lose(cause))
      .on("exit", () => this.#lose());
  }

  start(task: Task): void {
    const order: Order = { file: ownBytes(task.source).buffer as ArrayBuffer, job: task.job };
    this.#worker.postMessage(order, [order.file]);
    this.task = task;

    this.#worker.ref();
  }

  end(): void {
    threads.delete(this);

    this.#worker.unref();
    this.#worker.terminate();
    dispatch();
  }

  #hear(report: Report): void {
    if (!threads.has(this)) return;
    if (report === "idle") return this.task ? undefined : this.end();
    if (report === "ready") this.isReady = true;
    else if ("outcome" in report) this.task?.resolve(unwrap(report));
    else {
      const { name, message } = report.failure;
      this.task?.reject(new ({ InputError, UnsupportedError }[name] ?? Error)(message));
    }
    this.task = undefined;
    dispatch();
    if (!this.task) this.#worker.unref();
  }

  #lose(cause?: unknown): void {
    if (!threads.has(this)) return;
    hasFailedToStart ||= !this.isReady;
    this.task?.reject(new LapilliError(`The thread that was decoding ${this.task.job.name} ended.`, { cause }));
    this.end();
  }
}

/** Gives waiting tasks to idle threads, and starts threads for the rest. One core is left to the frames. */
function dispatch(): void {
  const most = mayStartThreads() ? Math.max(1, Math.min(MAX_THREADS, navigator.hardwareConcurrency - 1)) : 0;
  for (const task of waiting) {
    const idle = [...threads].find(({ isReady, task }) => isReady && !task);
    if (!idle && (most > 0 || threads.size > 0)) break;
    waiting.delete(task);
    try {
      if (idle) idle.start(task);
      else decodeHere(task).then(task.resolve, task.reject);
    } catch (error) {
      task.reject(error);
    }
  }
  // Starting one holds up the event loop for a few frames, so they start one after another.
  if (waiting.size > 0 && threads.size < most && [...threads].every(({ isReady }) => isReady)) {
    threads.add(new Thread());
  }
}

/** Starts the first thread ahead of its job, such as while the file is being read. */
export function prepareDecoder(): void {
  if (threads.size === 0 && mayStartThreads()) threads.add(new Thread());
}

/** Does a job, after those that were asked for before it. */
export async function decodeInTurn(source: Source, job: Job, signal?: AbortSignal): Promise<Outcome> {
  signal?.throwIfAborted();
  const task: Task = { ...Promise.withResolvers<Outcome>(), source, job, signal };
  const abort = () => {
    task.reject(signal!.reason);
    waiting.delete(task);
    [...threads].find((thread) => thread.task === task)?.end();
  };
  signal?.addEventListener("abort", abort);
  try {
    waiting.add(task);
    dispatch();
    return await task.promise;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
