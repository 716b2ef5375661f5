/**
 * Receives debug messages on a thread of their own.
 *
 * A callback into the calling thread is unsafe twice over. V8 aborts if a fast call that returns a value re-enters
 * JavaScript and is deoptimized, and a layer's own thread would wait for an event loop that may be blocked waiting for
 * that thread. So the callback belongs to a worker that does nothing else. It appends each message to shared memory,
 * from which the calling thread collects it after the command has returned.
 */

import { LapilliError } from "../../ffi/errors.ts";

/** A message as it crosses between the threads. */
export interface Envelope {
  /** The messenger's `userData`: who it is for. Negative if the worker has printed it. */
  address: number;
  severity: "info" | "warning" | "error";
  kind: "validation" | "performance" | "general";
  id: string;
  text: string;
  objects: { type: number; handle: string; name?: string }[];
}

interface Shared {
  /** The callback's address, once there is one. */
  callback: BigInt64Array;
  /** How many bytes of the log are in use. The worker raises it; the reader sets it back to zero. */
  used: Int32Array;
  /** Envelopes as JSON, one a line. */
  log: SharedArrayBuffer;
}

const START_TIMEOUT = 30_000;
/** Only address space until it is needed. It holds about a million messages between one command and the next. */
const LOG_LIMIT = 2 ** 30;

/** The worker's whole program. It is sent as text, which needs no permission, so it can refer to nothing outside. */
function receive({ callback, used, log }: Shared): void {
  const encoder = new TextEncoder();
  const textAt = (view: Deno.UnsafePointerView, at: number) => {
    const pointer = view.getPointer(at);
    return pointer ? Deno.UnsafePointerView.getCString(pointer) : undefined;
  };
  // The offsets are those of VkDebugUtilsMessengerCallbackDataEXT and VkDebugUtilsObjectNameInfoEXT.
  const objectsOf = (data: Deno.UnsafePointerView) =>
    Array.from({ length: data.getUint32(80) }, (_, index) => {
      const [list, at] = [new Deno.UnsafePointerView(data.getPointer(88)!), index * 40];
      return { type: list.getInt32(at + 16), handle: `${list.getBigUint64(at + 24)}`, name: textAt(list, at + 32) };
    });

  // Like the loader's remarks on drivers that it skipped, what the layer says about itself is not about the program.
  const isAboutSetUp = (id: string, text: string) =>
    /^VALIDATION-SETTINGS$|status-message$|Setting-Limit-Adjusted$|cache-file|features-not-retrieved$/.test(id) ||
    /vkCreateDevice\(\): Internal Warning|Attempting to enable extension VK_EXT_(debug_utils|validation_features)/.test(
      text,
    );

  const append = (envelope: Envelope) => {
    const bytes = encoder.encode(`${JSON.stringify(envelope)}\n`);
    for (let at = Atomics.load(used, 0);; at = 0) {
      const end = at + bytes.length;
      if (end > log.maxByteLength) return false;
      if (end > log.byteLength) log.grow(Math.min(end * 2, log.maxByteLength));
      new Uint8Array(log, at, bytes.length).set(bytes);
      // This fails only if the reader has emptied the log meanwhile.
      if (Atomics.compareExchange(used, 0, at, end) === at) return true;
    }
  };

  const { pointer } = Deno.UnsafeCallback.threadSafe(
    { parameters: ["u32", "u32", "pointer", "i64"], result: "u32" } as const,
    (severityBit, types, pointer, userData) => {
      const data = new Deno.UnsafePointerView(pointer!);
      const [address, id, text] = [Number(userData), textAt(data, 24) ?? "", textAt(data, 40) ?? ""];
      const severity = severityBit >= 0x1000 ? "error" : severityBit >= 0x100 ? "warning" : "info";
      const kind = types & 2 ? "validation" : types & 4 ? "performance" : "general";
      if (id === "Loader Message" ? kind === "general" : severity !== "error" && isAboutSetUp(id, text)) return 0;
      const isKept = append({ address, severity, kind, id, text, objects: objectsOf(data) });
      // Printing here, before the command goes on, gets the message out even if the driver then crashes.
      if (address < 0 || !isKept) console.error("%s", `Vulkan ${severity}${id && ` [${id}]`}: ${text}`);
      return 0;
    },
  );
  Atomics.store(callback, 0, Deno.UnsafePointer.value(pointer));
  Atomics.notify(callback, 0);
}

/** The worker, and the reading end of its log. */
export class MessageThread {
  static #shared: MessageThread | undefined;

  readonly #memory: Shared = {
    callback: new BigInt64Array(new SharedArrayBuffer(8)),
    used: new Int32Array(new SharedArrayBuffer(4)),
    log: new SharedArrayBuffer(0, { maxByteLength: LOG_LIMIT }),
  };
  readonly #decoder = new TextDecoder();

  /** The one thread that serves all instances. It starts on first use, and does not keep the process alive. */
  static get shared(): MessageThread {
    return MessageThread.#shared ??= new MessageThread();
  }

  private constructor() {
    // Only Node's kind of worker can be unreferenced.
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const source = `(${receive})(process.getBuiltinModule("node:worker_threads").workerData);`;
    new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), { workerData: this.#memory }).unref();
  }

  /** The address of a `PFN_vkDebugUtilsMessengerCallbackEXT` that any thread may call. Waits for the worker to start. */
  get callback(): bigint {
    if (Atomics.wait(this.#memory.callback, 0, 0n, START_TIMEOUT) === "timed-out") {
      throw new LapilliError("The thread that receives validation messages did not start. Run without validation.");
    }
    return Atomics.load(this.#memory.callback, 0);
  }

  /** Whether there is anything to {@linkcode take}. */
  get hasMessages(): boolean {
    return Atomics.load(this.#memory.used, 0) !== 0;
  }

  /** Empties the log, and returns what was in it, oldest first. */
  take(): Envelope[] {
    const { used, log } = this.#memory;
    const envelopes: Envelope[] = [];
    for (let start = 0, end = Atomics.load(used, 0); start < end;) {
      const lines = this.#decoder.decode(new Uint8Array(log, start, end - start - 1).slice()).split("\n");
      for (const line of lines) envelopes.push(JSON.parse(line));
      // If more has come meanwhile, the log stays as it is and the loop reads on.
      [start, end] = [end, Atomics.compareExchange(used, 0, end, 0)];
    }
    return envelopes;
  }
}
