/** One fragment shader as a pipeline, with all that it declares. */

import type { ShaderPass } from "../../../compiler.ts";
import {
  type CommandBuffer,
  type Format,
  type GraphicsPipeline,
  InputError,
  type ShaderBinding,
} from "../../../mod.ts";
import fullscreen from "../../../shaders/fullscreen.slang.ts";
import { CHANNELS, feedsOf, type Supplies } from "./channels.ts";
import type { Inputs, Values } from "./inputs.ts";

/** A pass that is ready to draw. */
export interface Pass {
  readonly name: string;
  readonly pipeline: GraphicsPipeline;
  /** Binds the pipeline and its data. `own` has the values that are not the frame's, such as a cube's size. */
  bind(cmd: CommandBuffer, own?: Values): void;
}

/** Makes the pipeline without holding up the frames. `format` is that of the pass's target. */
export async function createPass(supplies: Supplies, inputs: Inputs, pass: ShaderPass, format: Format): Promise<Pass> {
  const { gpu, style, srgb } = supplies, { name, shader, target } = pass;
  const entry = shader.entryPoints.find(({ stage }) => stage === "fragment");
  if (!entry) throw new InputError(`${shader.name} has no fragment entry point.`);
  const vertex = shader.entryPoints.find(({ stage, inputs }) => stage === "vertex" && !inputs?.length);
  const entries = vertex ? [vertex, entry] : [entry];
  const used = shader.bindings.filter(({ usedBy }) => entries.some(({ name }) => usedBy.includes(name)));
  const feeds = await feedsOf(supplies, pass), sampler = gpu.createSampler();

  function sizes(): Values {
    const sizeOf = (name?: string) => {
      const { width = 1, height = 1, depth = 1 } = feeds.get(name!)?.[0].image() ?? {};
      return [width, height, depth];
    };
    // WebGL's shaders tell that a texture is missing by its size of zero.
    const names = [...feeds.keys()], given = names.filter((name) => !feeds.get(name)![0].isEmpty);
    const channels = Array.from({ length: CHANNELS }, (_, n) => feeds.has(`iChannel${n}`) ? `iChannel${n}` : names[n]);
    return {
      channelResolution: channels.flatMap(sizeOf),
      ...style === "webgl" && Object.fromEntries(given.map((name) => [`${name}Resolution`, sizeOf(name)])),
    };
  }

  function valueFor({ name, kind, block }: ShaderBinding, own: Values): object {
    if (feeds.has(name)) {
      return feeds.get(name)!.map(({ image, sampler }) => sampler ? { image: image(), sampler } : image());
    }
    if (kind === "SAMPLER") return sampler;
    if (kind === "UNIFORM_BUFFER") return inputs.fill(block!, own, style);
    throw new InputError(
      `The shader reads "${name}" (${kind}), which nothing supplies. It can have uniforms and four textures.`,
    );
  }

  const pipeline = await gpu.createGraphicsPipelineAsync({
    name: shader.name,
    shader: [...vertex ? [] : [fullscreen], { ...shader, entryPoints: entries }],
    constants: style === "vulkan" ? {} : { srgbTarget: srgb, ...target !== "screen" && { bufferTarget: true } },
    colorFormats: [format],
  });
  return {
    name,
    pipeline,
    bind(cmd, values) {
      const own = { ...sizes(), ...values };
      cmd.bindPipeline(pipeline);
      for (const { pushConstants: block } of entries) if (block) cmd.pushConstants(inputs.fill(block, own, style));
      for (const [set, bindings] of Map.groupBy(used, ({ set }) => set)) {
        cmd.pushDescriptors(Object.fromEntries(bindings.map((binding) => [binding.name, valueFor(binding, own)])), set);
      }
    },
  };
}
