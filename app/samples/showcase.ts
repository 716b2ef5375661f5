/**
 * A tour of modern Vulkan in two triangles: a compute shader writes one through a buffer address, the other picks its
 * texture from a descriptor array, and both read the dots through a pointer.
 */

import {
  BufferUsage,
  type CommandBuffer,
  type Context,
  defineApplication,
  Format,
  type GraphicsPipeline,
  InputError,
  SamplerAddressMode,
  type Shader,
} from "../../mod.ts";
import sceneFrag from "../../shaders/showcase/scene.frag.ts";
import sceneSlang from "../../shaders/showcase/scene.slang.ts";
import sceneVert from "../../shaders/showcase/scene.vert.ts";
import spinComp from "../../shaders/showcase/spin.comp.ts";
import spinSlang from "../../shaders/showcase/spin.slang.ts";
import { watchShaders } from "./common/live_shaders.ts";
import { createTexture, isSrgb, loadFlatTexture } from "./common/textures.ts";
import { agate, tiles } from "./showcase/textures.ts";
import { showcaseUi } from "./showcase/ui.ts";

interface Settings {
  shaders: "slang" | "glsl";
  textures: string[];
  watch: boolean;
}

const SHADERS = { slang: [spinSlang, sceneSlang], glsl: [spinComp, sceneVert, sceneFrag] };
const DEPTH = { name: "depth", format: Format.D16_UNORM };

const VERTEX = [
  { name: "position", format: Format.R32G32B32_SFLOAT },
  { name: "color", format: Format.R32G32B32_SFLOAT },
  { name: "uv", format: Format.R32G32_SFLOAT },
];
// deno-fmt-ignore
const TRIANGLES = new Float32Array([
  // The compute shader fills these positions in, all at depth 0.5.
  0, 0, 0,              1, 0, 0,   0, 0,
  0, 0, 0,              0, 1, 0,   0, 0,
  0, 0, 0,              0, 0, 1,   0, 0,
  // This one leans: it is nearer than 0.5 on the left, and farther on the right.
  -0.85, -0.70, 0.16,   1, 1, 1,   0, 0,
   0.85, -0.70, 0.84,   1, 1, 1,   1, 0,
   0.00,  0.90, 0.50,   1, 1, 1,   0.5, 0.94,
]);
const DOT_CENTERS = new Float32Array([-0.2, -0.2, 0.2, -0.2, 0.2, 0.2, -0.2, 0.2]);

/** The layouts come from the shaders, so the two languages need no code of their own. Frames go on meanwhile. */
async function createPipelines(gpu: Context, format: Format, shader: Shader[], ignoreUnused = false) {
  const dynamicIndexing = gpu.has("shaderSampledImageArrayDynamicIndexing");
  const shared = { shader, ignoreUnused, colorFormats: [format], depthFormat: DEPTH.format, pushSet: 0 };
  const triangle = (name: string, textured: boolean) =>
    gpu.createGraphicsPipelineAsync({
      ...shared,
      name,
      vertexBuffers: [{ attributes: VERTEX }],
      constants: { textured, dynamicIndexing },
      blend: textured ? "alpha" : "none",
    });
  using all = new DisposableStack();
  const spin = all.use(await gpu.createComputePipelineAsync({ name: "spin", shader, ignoreUnused }));
  const [colored, textured] = [all.use(await triangle("colored", false)), all.use(await triangle("textured", true))];
  return Object.assign(all.move(), { spin, colored, textured });
}

const toLinear = (value: number) => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;

export default defineApplication<Settings>({
  name: "Lapilli",
  context: { optional: ["shaderSampledImageArrayDynamicIndexing"], shaders: SHADERS.slang },

  async setup({ gpu, target, settings: { shaders = "slang", textures: files = [], watch } }) {
    if (files.length > 2) throw new InputError(`The showcase has two textures, but was given ${files.length}.`);
    const srgb = isSrgb(target.format);
    const images = [];
    for (const [index, builtIn] of [agate, tiles].entries()) {
      const file = files[index];
      images.push(file ? await loadFlatTexture(gpu, file, srgb) : createTexture(gpu, builtIn.name, builtIn(), srgb));
    }
    /** What the UI may change. */
    const look = { textures: images, textureIndex: 0, background: [0x33 / 255, 0x33 / 255, 0x4d / 255], error: "" };

    let pipelines = await createPipelines(gpu, target.format, SHADERS[shaders]);
    const usage = BufferUsage.VERTEX_BUFFER | BufferUsage.STORAGE_BUFFER;
    const vertices = gpu.createBuffer({ name: "vertices", data: TRIANGLES, usage });
    const dots = gpu.createBuffer({ name: "dots", data: DOT_CENTERS, usage: BufferUsage.STORAGE_BUFFER });
    const sampler = gpu.createSampler({ addressMode: SamplerAddressMode.CLAMP_TO_EDGE });
    const textures = gpu.createDescriptorSet({
      name: "textures",
      layout: pipelines.textured.setLayouts[1],
      descriptors: { textures: images.map((image) => ({ image, sampler })) },
    });
    const frame = { scale: [1, 1], uvScale: [1, 1], pixel: 1, time: 0, textureIndex: 0 };
    const clear = new Float32Array(3);
    const [redDots, greenDots] = [[1, 0, 0], [0, 1, 0]].map((color) => ({ centers: dots.address, color }));

    function bindSpin(cmd: CommandBuffer, { spin } = pipelines) {
      cmd.bindPipeline(spin);
      cmd.pushConstants({ vertices: vertices.address, time: frame.time });
    }

    function bindTriangle(cmd: CommandBuffer, pipeline: GraphicsPipeline, dots: typeof redDots) {
      cmd.bindPipeline(pipeline);
      cmd.pushDescriptors({ frame }); // Packed into a uniform buffer that lasts for this frame.
      cmd.bindDescriptorSet(1, textures);
      cmd.pushConstants(dots);
    }

    async function reload(edited: Shader[]) {
      using discarded = new DisposableStack();
      const fresh = discarded.use(await createPipelines(gpu, target.format, edited, true));
      // A rehearsal that is never submitted shows whether the edited shaders still take what they are given.
      using rehearsal = gpu.queues.graphics.begin();
      bindSpin(rehearsal, fresh);
      bindTriangle(rehearsal, fresh.textured, greenDots);
      discarded.move();
      pipelines.dispose(); // Frames in flight keep them alive.
      pipelines = fresh;
    }
    const sources = SHADERS[shaders].map(({ name }) => new URL(`../../shaders/showcase/${name}`, import.meta.url));
    const watcher = watch ? await watchShaders(sources, reload, (error) => look.error = error) : undefined;

    return {
      ui: showcaseUi(look, target.window),
      draw(current) {
        const { cmd, image, area } = current;
        // The scene's shorter side spans the area's, and a texture shows the square at its centre.
        const side = Math.min(area.width, area.height), { width, height } = look.textures[look.textureIndex];
        frame.scale[0] = side / area.width;
        frame.scale[1] = side / area.height;
        frame.uvScale[0] = Math.min(1, height / width);
        frame.uvScale[1] = Math.min(1, width / height);
        frame.pixel = 2 / side;
        frame.time = current.time;
        frame.textureIndex = look.textureIndex;
        for (let i = 0; i < 3; i++) clear[i] = srgb ? toLinear(look.background[i]) : look.background[i];

        {
          using _ = cmd.scope("spin");
          bindSpin(cmd);
          cmd.dispatch(1);
        }

        using _ = cmd.scope("triangles");
        cmd.beginRendering({
          area,
          color: { image, clear },
          depth: { image: current.attachment(DEPTH), clear: 1, store: false },
        });
        cmd.bindVertexBuffer(0, vertices);
        bindTriangle(cmd, pipelines.colored, redDots);
        cmd.draw(3);
        bindTriangle(cmd, pipelines.textured, greenDots);
        cmd.draw(3, 1, 3);
        cmd.endRendering();
      },
      dispose() {
        watcher?.[Symbol.dispose]();
        pipelines.dispose();
      },
    };
  },
});
