/**
 * Calls the driver's compiler on other threads. Deno's own non-blocking calls report only to the event loop, and a context
 * that is being disposed must wait for the driver at once; a worker can report through shared memory as well.
 */

import { LapilliError } from "../../ffi/errors.ts";

/** A call of a C function that returns a `VkResult`. */
export interface Call {
  readonly address: bigint;
  /** A `number` is passed as 32 bits. */
  readonly parameters: readonly (bigint | number)[];
}

interface Message extends Call {
  /** The state of the call, and its result. */
  readonly shared: Int32Array;
}

/** What is used here of a worker of `node:worker_threads`. */
interface Worker {
  ref(): void;
  unref(): void;
  postMessage(message: Message): void;
}

const [WAITING, RUNNING, OVER] = [0, 1, 2];
const MOST_THREADS = 4;

/** A worker's whole program. It is sent as text, which needs no permission, so it can refer to nothing outside. */
function serve([waiting, running, over]: number[]): void {
  const port = process.getBuiltinModule("node:worker_threads").parentPort!;
  port.on("message", ({ address, parameters, shared }: Message) => {
    const types = parameters.map((value) => typeof value === "bigint" ? "u64" as const : "u32" as const);
    const command = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address)!, { parameters: types, result: "i32" });
    if (Atomics.compareExchange(shared, 0, waiting, running) === waiting) {
      Atomics.store(shared, 1, (command.call as (...all: unknown[]) => number)(...parameters));
      Atomics.store(shared, 0, over);
      Atomics.notify(shared, 0);
    }
    port.postMessage(0);
  });
}

interface Job {
  readonly message: Message;
  readonly onEnd: (failure?: Error) => void;
}

const queue: Job[] = [];
const idle: Worker[] = [];
/** What each worker that has not died is at. */
const jobs = new Map<Worker, Job | undefined>();

function startWorker(): Worker {
  // Only Node's kind of worker can be unreferenced.
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const source = `(${serve})(${JSON.stringify([WAITING, RUNNING, OVER])});`;
  const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`));
  worker.on("message", () => {
    const job = jobs.get(worker);
    jobs.set(worker, undefined);
    idle.push(worker);
    worker.unref();
    dispatch();
    job?.onEnd();
  });
  worker.on("error", (cause) => {
    const job = jobs.get(worker);
    jobs.delete(worker);
    dispatch();
    job?.onEnd(new LapilliError(`The thread that compiles pipelines failed: ${cause}`, { cause }));
  });
  return worker;
}

/** One core is left to the frames. */
function dispatch(): void {
  const most = Math.max(1, Math.min(MOST_THREADS, navigator.hardwareConcurrency - 1));
  while (queue.length > 0 && (idle.length > 0 || jobs.size < most)) {
    const worker = idle.pop() ?? startWorker(), job = queue.shift()!;
    jobs.set(worker, job);
    worker.ref();
    worker.postMessage(job.message);
  }
}

/**
 * Has another thread make a call, and then `onEnd` run from the event loop. Gives a function that ends the matter at once:
 * it returns the call's result, waiting for it if need be, or nothing if the call has not begun and now never will.
 */
export function callOnThread(call: Call, onEnd: (failure?: Error) => void): () => number | undefined {
  const shared = new Int32Array(new SharedArrayBuffer(8));
  queue.push({ message: { ...call, shared }, onEnd });
  dispatch();
  return () => {
    if (Atomics.compareExchange(shared, 0, WAITING, OVER) === WAITING) return undefined;
    while (Atomics.load(shared, 0) === RUNNING) Atomics.wait(shared, 0, RUNNING);
    return Atomics.load(shared, 1);
  };
}
