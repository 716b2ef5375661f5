/** Draws a fragment shader over the whole window, and reloads it when it is saved. Reflection tells what it needs. */

import { type CommandBuffer, defineApplication, InputError, type Shader, UsageError } from "../../mod.ts";
import fullscreen from "../../shaders/fullscreen.slang.ts";
import lava from "../../shaders/lava.frag.ts";
import { watchShaders } from "./common/live_shaders.ts";
import { errorBox } from "./common/panel.ts";
import { createTexture, isSrgb, loadPicture } from "./common/textures.ts";
import { createInputs, fill, updateInputs } from "./shader/inputs.ts";

interface Settings {
  file: string;
  textures: string[];
  watch: boolean;
}

const CHANNELS = 4;
const BLACK = { width: 1, height: 1, data: Uint8Array.of(0, 0, 0, 255) };

/** Only the wrapper around a Shadertoy shader has this constant. */
const isShadertoy = (shader: Shader) => shader.constants.some(({ name }) => name === "srgbTarget");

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

  async setup({ gpu, target, settings: { file, textures: files = [], watch } }) {
    if (files.length > CHANNELS) {
      throw new InputError(`A shader has ${CHANNELS} channels, but was given ${files.length} textures.`);
    }
    const compiler = file === undefined ? undefined : await import("../../compiler.ts");
    const first = await compiler?.compileShader(file!, { stage: "fragment" }) ?? lava;
    const isYUp = isShadertoy(first), srgb = isSrgb(target.format);
    const pictures = await Promise.all(files.map((file) => loadPicture(gpu, file, isYUp)));
    const channels = Array.from(
      { length: CHANNELS },
      (_, n) => createTexture(gpu, `channel ${n}`, pictures[n] ?? BLACK, srgb && !isYUp),
    );
    const sampler = gpu.createSampler();
    const inputs = createInputs(channels);

    /** A pipeline, with the function that binds it and gives it all that it declares. */
    function prepare(shader: Shader) {
      const entry = shader.entryPoints.find(({ stage }) => stage === "fragment");
      if (!entry) throw new InputError(`${shader.name} has no fragment entry point.`);
      const used = shader.bindings.filter(({ usedBy }) => usedBy.includes(entry.name));
      const images = shader.bindings.filter(({ kind }) =>
        kind === "COMBINED_IMAGE_SAMPLER" || kind === "SAMPLED_IMAGE"
      );
      const valueFor = (binding: typeof used[number]): object => {
        const { name, kind, block, count } = binding;
        const channel = Number(name.match(/^iChannel([0-3])$/)?.[1] ?? images.indexOf(binding));
        if (channel >= 0 && channel < CHANNELS) return channels.slice(channel, channel + (count || CHANNELS));
        if (kind === "SAMPLER") return sampler;
        if (kind === "UNIFORM_BUFFER") return fill(block!, inputs);
        throw new InputError(
          `The shader reads "${name}" (${kind}), which nothing supplies. It can have uniforms and four textures.`,
        );
      };
      const hasVertexStage = shader.entryPoints.some(({ stage, inputs }) => stage === "vertex" && !inputs?.length);
      const fragmentOnly = { ...shader, entryPoints: [entry] };
      const pipeline = gpu.createGraphicsPipeline({
        name: shader.name,
        shader: hasVertexStage ? shader : [fullscreen, fragmentOnly],
        entryPoints: [entry.name],
        constants: isShadertoy(shader) ? { srgbTarget: srgb } : {},
        colorFormats: [target.format],
      });
      const bind = (cmd: CommandBuffer) => {
        cmd.bindPipeline(pipeline);
        for (const { pushConstants: block } of hasVertexStage ? shader.entryPoints : [entry]) {
          if (block) cmd.pushConstants(fill(block, inputs));
        }
        for (const [set, bindings] of Map.groupBy(used, ({ set }) => set)) {
          cmd.pushDescriptors(Object.fromEntries(bindings.map((binding) => [binding.name, valueFor(binding)])), set);
        }
      };
      // A rehearsal that is never submitted finds what is wrong before a frame depends on it.
      using discarded = new DisposableStack(), rehearsal = gpu.queues.graphics.begin();
      discarded.use(pipeline);
      bind(rehearsal);
      discarded.move();
      return { pipeline, bind };
    }

    let current: ReturnType<typeof prepare>, error = "";
    try {
      current = prepare(first);
    } catch (cause) {
      throw cause instanceof UsageError ? new InputError(cause.message, { cause }) : cause;
    }
    const reload = ([shader]: Shader[]) => {
      const fresh = prepare(shader);
      current.pipeline[Symbol.dispose](); // Frames in flight keep it alive.
      current = fresh;
    };
    const source = file ?? new URL("../../shaders/lava.frag", import.meta.url);
    const isWatched = watch || (file !== undefined && target.window !== undefined);
    const watcher = isWatched ? await watchShaders([source], reload, (text) => error = text, "fragment") : undefined;

    return {
      ui: watcher && errorBox(() => error),
      draw(frame) {
        const { cmd, image } = frame;
        updateInputs(inputs, frame, isYUp);
        cmd.beginRendering({ color: { image, clear: [0, 0, 0] } });
        current.bind(cmd);
        cmd.draw(3);
        cmd.endRendering();
      },
      dispose() {
        watcher?.[Symbol.dispose]();
        current.pipeline[Symbol.dispose]();
      },
    };
  },
});
