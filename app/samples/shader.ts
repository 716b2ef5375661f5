/** Draws a fragment shader over the whole window, and reloads it when it is saved. Reflection tells what it needs. */

import { defineApplication, InputError, UsageError } from "../../mod.ts";
import lava from "../../shaders/lava.frag.ts";
import { watchShaders } from "./common/live_shaders.ts";
import { errorBox } from "./common/panel.ts";
import { Inputs } from "./shader/inputs.ts";
import { Media } from "./shader/media.ts";
import { Program, type Source } from "./shader/program.ts";

interface Settings {
  file: string;
  textures: string[];
  watch: boolean;
}

export default defineApplication<Settings>({
  name: "Lapilli shader",
  // Nothing is known of the shaders to come, so the usual features are enabled.
  context: {
    optional: [
      "shaderFloat64",
      "shaderFloat16",
      "shaderInt16",
      "shaderInt8",
      "shaderImageGatherExtended",
      "shaderSampledImageArrayDynamicIndexing",
    ],
  },

  async setup({ gpu, target, settings: { file, textures = [], watch } }) {
    const media = await Media.open(gpu, textures), inputs = new Inputs();
    const options = { stage: "fragment", channels: media.statedTypes } as const;
    const compiler = file === undefined ? undefined : await import("../../compiler.ts");
    const create = (source: Source) => Program.create({ gpu, format: target.format, media, inputs }, source);

    let program = await create(await compiler?.compileShader(file!, options) ?? lava)
      .catch((cause) => Promise.reject(cause instanceof UsageError ? new InputError(cause.message, { cause }) : cause));
    let error = "";
    async function reload([source]: Source[]) {
      // The watcher begins with the version that is running, which must not lose its buffers.
      if (program.isOf(source)) return;
      const fresh = await create(source); // The old program draws meanwhile.
      program[Symbol.dispose](); // Frames in flight keep its objects alive.
      program = fresh;
    }
    const watched = file ?? new URL("../../shaders/lava.frag", import.meta.url);
    const isWatched = watch || (file !== undefined && target.window !== undefined);
    const watcher = isWatched ? await watchShaders([watched], reload, (text) => error = text, options) : undefined;

    return {
      ui: watcher && errorBox(() => error),
      draw: (frame) => program.draw(frame),
      dispose() {
        watcher?.[Symbol.dispose]();
        program[Symbol.dispose]();
        media[Symbol.dispose]();
      },
    };
  },
});
