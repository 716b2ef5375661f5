/**
 * Disposes the windows and contexts that a program still has when it is unloaded. Under `--watch` and `deno test` the
 * process goes on, and would keep them. Where a program gets no such notice, ffi/will.ts takes over.
 */

const leftovers = new Set<() => void>();

function disposeAll(): void {
  for (const dispose of [...leftovers].reverse()) {
    try {
      dispose();
    } catch {
      // The program is over, so nobody is left to hear of it, and the others must still go.
    }
  }
}

/**
 * The program's own listeners may still want the GPU, and Node's event comes after them all. It does not come at
 * `Deno.exit()`, which may be called in the middle of anything.
 */
const onUnload = (): void => void process.once("exit", disposeAll);

/** Has `dispose` called when the program is unloaded. Returns a function that calls this off. */
export function disposeAtUnload(dispose: () => void): () => void {
  if (leftovers.size === 0) addEventListener("unload", onUnload);
  leftovers.add(dispose);
  return () => {
    leftovers.delete(dispose);
    if (leftovers.size === 0) removeEventListener("unload", onUnload);
  };
}
