/** Loads the packages that decode, and reports one that cannot be had. */

import { UnsupportedError } from "../../ffi/errors.ts";

/** Waits for the imports that make up the codec for `format`. */
export async function loadCodec<const T extends readonly unknown[]>(
  format: string,
  imports: T,
): Promise<{ [K in keyof T]: Awaited<T[K]> }> {
  try {
    return await Promise.all(imports);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new UnsupportedError(`The ${format} codec did not load: ${reason}\nRun once with a network.`, { cause });
  }
}

/** What starts an Emscripten module. */
type Factory<Bindings> = (options: {
  print(line: string): void;
  printErr(line: string): void;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}) => Promise<Bindings>;

/** A new instance of an Emscripten module, which reads no file, and prints to `log`. */
export function instantiate<Bindings>(
  factory: unknown,
  module: WebAssembly.Module,
  log: (line: string) => void = () => {},
): Promise<Bindings> {
  // Some take Deno for Node, and make up a global `location`, which would mislead other libraries.
  const { location } = globalThis;
  const starting = (factory as Factory<Bindings>)({
    print: log,
    printErr: log,
    instantiateWasm: (imports, done) => done(new WebAssembly.Instance(module, imports)),
  });
  if (globalThis.location !== location) globalThis.location = location;
  return starting;
}
