/** Live reload for a sample whose pipelines come from several source files. */

import type { Shader } from "../../../mod.ts";

/**
 * Calls `rebuild` with the newest good version of every source whenever one is saved. It should make its new pipelines
 * before it disposes the old ones, so that they stay if it throws. `report` gets what is wrong now, or `""`.
 * `stage` is for GLSL files whose names tell none.
 */
export async function watchShaders(
  sources: readonly (string | URL)[],
  rebuild: (shaders: Shader[]) => void,
  report: (error: string) => void,
  stage?: "fragment",
): Promise<Disposable> {
  const { watchShader } = await import("../../../compiler.ts");
  const shaders = new Map<string | URL, Shader>();
  const errors = new Map<string | URL, string>();
  const watchers = new DisposableStack();
  for (const source of sources) {
    watchers.use(watchShader(source, {
      stage,
      onShader(shader) {
        errors.delete(source);
        if (shaders.set(source, shader).size === sources.length) rebuild(sources.map((source) => shaders.get(source)!));
        report([...errors.values()].join("\n"));
      },
      onError({ message }) {
        console.error(message);
        report([...errors.set(source, message).values()].join("\n"));
      },
    }));
  }
  return watchers;
}
