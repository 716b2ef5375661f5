/** Live reload for a sample whose pipelines come from several source files. */

import type { CompiledShader, CompileOptions } from "../../../compiler.ts";
import { LapilliError } from "../../../mod.ts";

/**
 * Calls `rebuild` with the newest good version of every source whenever one is saved, and never while an earlier call is
 * still at work. It should make its new pipelines before it disposes the old ones, so that they stay if it throws.
 * `report` gets what is wrong now, or `""`.
 */
export async function watchShaders(
  sources: readonly (string | URL)[],
  rebuild: (shaders: CompiledShader[]) => void | Promise<void>,
  report: (error: string) => void,
  options: CompileOptions = {},
): Promise<Disposable> {
  const { watchShader } = await import("../../../compiler.ts");
  const shaders = new Map<string | URL, CompiledShader>();
  const errors = new Map<string | URL, string>();
  const watchers = new DisposableStack();
  let rebuilding = Promise.resolve();
  for (const source of sources) {
    const onError = ({ message }: Error) => {
      console.error(message);
      report([...errors.set(source, message).values()].join("\n"));
    };
    const rebuildWith = async (shader: CompiledShader) => {
      if (watchers.disposed || shaders.get(source) !== shader) return;
      try {
        if (shaders.size === sources.length) await rebuild(sources.map((source) => shaders.get(source)!));
        report([...errors.values()].join("\n"));
      } catch (error) {
        // The end of the application takes the context away from under a rebuild.
        if (watchers.disposed) return;
        if (!(error instanceof LapilliError)) throw error;
        onError(error);
      }
    };
    watchers.use(watchShader(source, {
      ...options,
      onShader(shader) {
        errors.delete(source);
        shaders.set(source, shader);
        rebuilding = rebuilding.then(() => rebuildWith(shader));
      },
      onError,
    }));
  }
  return watchers;
}
