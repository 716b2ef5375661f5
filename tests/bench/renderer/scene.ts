/** What the renderer's operations go round. peers/renderer.c makes the same. */

import { BufferUsage, Format, ImageUsage, Use } from "../../../mod.ts";
import { hashWords } from "../protocol.ts";
import fold from "../shaders/fold.slang.ts";
import meshlet from "../shaders/meshlet.slang.ts";
import model from "../shaders/model.slang.ts";
import object from "../shaders/object.slang.ts";
import red from "../shaders/red.slang.ts";
import { type Barriers, openGpu } from "./open_gpu.ts";

export type Scene = ReturnType<typeof createScene>;

const times64 = <T>(make: (index: number) => T): T[] => Array.from({ length: 64 }, (_, index) => make(index));

/** Nothing here is disposed: the scene lasts as long as its process. */
export function createScene(barriers: Barriers, validation: boolean) {
  const gpu = openGpu(barriers, { validation, required: ["meshShader"], onLeaks() {} });
  const format = Format.R8G8B8A8_UNORM, colorFormats = [format], blend = "additive";
  const createTarget = (side: number) =>
    gpu.createImage({ width: side, height: side, format, usage: ImageUsage.COLOR_ATTACHMENT });
  const sampler = gpu.createSampler();
  const textures = times64((k) =>
    gpu.createImage({ width: 1, height: 1, format, data: Uint8Array.of(1, k & 3, k, 255) })
  );
  const withSets = gpu.createGraphicsPipeline({ shader: model, colorFormats, blend });
  const compute = gpu.createComputePipeline({ shader: fold });
  const totals = gpu.createBuffer({ data: new Uint32Array(1024), usage: BufferUsage.STORAGE_BUFFER });
  const scene = {
    gpu,
    isManual: barriers === "manual",
    /** What the small targets are cleared to. They are loaded instead, but for the check of the results. */
    clear: undefined as number[] | undefined,
    target: createTarget(512),
    smallTargets: times64(() => createTarget(16)),
    /** Adds two steps of green to the pixel that its last number names. */
    object: Float32Array.of(0, 2 / 255, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, -1, -1, 1.5, 0),
    opaque: gpu.createGraphicsPipeline({ shader: object, colorFormats }),
    additive: gpu.createGraphicsPipeline({ shader: object, colorFormats, blend }),
    withSets,
    withPushes: gpu.createGraphicsPipeline({ shader: model, colorFormats, blend, pushSet: 0 }),
    meshlets: gpu.createGraphicsPipeline({ shader: [meshlet, red], colorFormats, blend }),
    compute,
    sampler,
    textures,
    sets: textures.map((image) =>
      gpu.createDescriptorSet({ layout: withSets.setLayouts[0], descriptors: { image, sampler } })
    ),
    vertices: times64((k) =>
      gpu.createBuffer({ data: Float32Array.of(0, 2 * k, 1, 2 * k, 0, 2 * k + 1), usage: BufferUsage.VERTEX_BUFFER })
    ),
    indices: times64(() => gpu.createBuffer({ data: Uint16Array.of(0, 1, 2, 0), usage: BufferUsage.INDEX_BUFFER })),
    commands: gpu.createBuffer({
      data: Uint32Array.from(times64((k) => [3, Number(k % 3 === 0), 0, 0]).flat()),
      usage: BufferUsage.INDIRECT_BUFFER,
    }),
    totals,
    totalsSet: gpu.createDescriptorSet({ layout: compute.setLayouts[0], descriptors: { totals } }),
    sources: times64((k) => gpu.createBuffer({ data: new Uint32Array(64).fill(k + 1) })),
    copies: times64(() => gpu.createBuffer({ data: new Uint32Array(64) })),
  };
  gpu.submit((cmd) => {
    for (const image of [scene.target, ...scene.smallTargets]) {
      cmd.beginRendering({ color: { image, clear: [0, 0, 0, 0] } });
      cmd.endRendering();
    }
    if (!scene.isManual) return;
    for (const image of textures) cmd.barrier(image, Use.FRAGMENT_SAMPLED);
    cmd.barrier(totals, Use.COMPUTE_WRITE);
  }).wait();
  return scene;
}

/** A hash of all that the operations write. */
export async function resultOf({ target, smallTargets, totals, copies }: Scene): Promise<number> {
  const parts = await Promise.all(
    [target, smallTargets[0], smallTargets[63], totals, ...copies].map((one) => one.read()),
  );
  return hashWords(Uint32Array.from(parts, (part) => hashWords(new Uint32Array(part))));
}
