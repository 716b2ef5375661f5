/** Live reload: compiles a shader again, on another thread, whenever one of its files is saved. */

import { InputError, LapilliError, UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { CompiledShader, CompileOptions } from "./compile.ts";
import { ShaderError } from "./diagnostics.ts";
import { displayName, toUrl } from "./files.ts";
import { type Failure, type Order, type Report, WORKER } from "./watch_worker.ts";

/** How long a compiler that is at work gets to finish and remove its temporary files. */
const GRACE_MS = 1000;

/** Options of {@linkcode watchShader}. */
export interface WatchOptions extends CompileOptions {
  /** Receives each version that compiles. A `LapilliError` that it throws, as making a pipeline may, goes to `onError`. */
  readonly onShader: (shader: CompiledShader) => void;
  /** Receives what `compileShader` would throw: a {@linkcode ShaderError} for errors in the source. Watching goes on. */
  readonly onError: (error: LapilliError) => void;
}

function toError({ name, message, diagnostics }: Failure): LapilliError {
  if (diagnostics) return new ShaderError(diagnostics);
  const Class = [InputError, UnsupportedError, UsageError].find((Class) => Class.name === name) ?? LapilliError;
  return new Class(message);
}

/**
 * Compiles a shader now, and again whenever it or a file that it includes or imports is saved. The callbacks run from
 * the event loop. Watching keeps the process alive until the result is disposed, after which no callback runs.
 */
export function watchShader(source: string | URL, options: WatchOptions): Disposable {
  const { onShader, onError, includeFolders, ...rest } = options;
  const url = toUrl(source);
  const start: Order = {
    source: url.href,
    options: structuredClone({ ...rest, includeFolders: includeFolders?.map((folder) => toUrl(folder).href) }),
  };
  const worker = new Worker(WORKER.url, { type: "module", name: WORKER.name });
  let disposed = false;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  function end(): void {
    disposed = true;
    clearTimeout(deadline);
    worker.terminate();
  }

  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data === "stopped") return end();
    if (disposed) return;
    if ("failure" in data) return onError(toError(data.failure));
    try {
      onShader(data.shader);
    } catch (error) {
      if (!(error instanceof LapilliError)) throw error;
      onError(error);
    }
  };
  worker.onerror = (event) => {
    event.preventDefault();
    const expected = disposed;
    end();
    if (!expected) onError(new UnsupportedError(`${displayName(url)} is no longer watched: ${event.message}`));
  };
  worker.postMessage(start);

  return {
    [Symbol.dispose](): void {
      if (disposed) return;
      disposed = true;
      worker.postMessage("stop" satisfies Order);
      deadline = setTimeout(end, GRACE_MS);
    },
  };
}
