/** `--trace`: runs samples with a scope round each frame, and saves all their scopes. */

import type { Scope } from "../../vk/commands/scopes.ts";
import type { Application, Scene } from "../application.ts";
import type { Frame } from "../frames/frame.ts";
import type { Sample } from "../samples/list.ts";
import { checkOutputPath, saveOutput } from "./output_file.ts";
import { Trace, type TracedRun } from "./trace.ts";

const TRACE = { name: "trace", extension: "json" };

/** A trace that is saved when it is disposed, however the runs ended. */
export interface TraceFile extends AsyncDisposable {
  /** The same sample, traced. */
  follow(sample: Sample): Sample;
}

/** Refuses a path that cannot be written. */
export async function openTrace(path: string): Promise<TraceFile> {
  const file = await checkOutputPath(TRACE, path), trace = new Trace();
  return {
    follow: (sample) => ({
      ...sample,
      load: async () => ({ default: traced((await sample.load()).default, trace.begin(sample.name)) }),
    }),
    async [Symbol.asyncDispose]() {
      // A run that could not start must not replace the trace of one that did.
      if (trace.length === 0) return;
      await saveOutput(TRACE, file, new TextEncoder().encode(trace.format()));
      console.error(`Saved ${trace.dropped > 0 ? `the last ${trace.length} events of ` : ""}the trace as ${file}`);
    },
  };
}

/** The same application, which tells `run` of its set-up, its frames and its scopes. */
export function traced<Settings extends object>(
  application: Application<Settings>,
  run: TracedRun,
): Application<Settings> {
  return {
    ...application,
    async setup(setup) {
      const start = performance.now(), frames = new WeakMap<Scope, number>();
      // This lasts as long as the context, which reports the last frames as it falls idle.
      setup.gpu.onScope((scope) => run.addScope(scope, frames.get(scope)));
      const scene = await application.setup(setup);
      run.addWork("setup", start, performance.now());
      return framed(scene, frames);
    },
  };
}

/** Puts each frame in a scope, which a UI begins and ends if one is attached, and notes its index in `frames`. */
function framed(scene: Scene, frames: WeakMap<Scope, number>): Scene {
  let whole: Scope, hasUi = false;
  const begin = ({ cmd, index }: Frame) => (frames.set(whole = cmd.scope("frame"), index), whole);
  return {
    draw(frame) {
      using _ = hasUi ? undefined : begin(frame);
      return scene.draw(frame);
    },
    dispose: scene.dispose?.bind(scene),
    ui: scene.ui && {
      async attach(setup) {
        const layer = await scene.ui!.attach(setup);
        hasUi = true;
        return {
          update(frame) {
            begin(frame);
            using _ = frame.cmd.scope("build UI");
            layer.update(frame);
          },
          draw(frame) {
            using _whole = whole, _ = frame.cmd.scope("draw UI");
            layer.draw(frame);
          },
          [Symbol.dispose]: () => layer[Symbol.dispose](),
        };
      },
    },
  };
}
