/** The light that surrounds a model, prefiltered by compute shaders so that shading takes three look-ups. */

import {
  type Context,
  Format,
  type Image,
  ImageCreate,
  ImageUsage,
  ImageViewType,
  InputError,
  SamplerAddressMode,
} from "../../../mod.ts";
import shader from "../../../shaders/view/environment.slang.ts";

const SIZE = 256, DIFFUSE_SIZE = 16, TABLE_SIZE = 32;
/** As in light.slang. Level 0 is a mirror, the next ones take this many samples, and the rest take every texel. */
const GLOSS_LEVELS = 6, SAMPLES = [24, 64, 192];
const FORMAT = Format.R16G16B16A16_SFLOAT, USAGE = ImageUsage.STORAGE | ImageUsage.SAMPLED;

/** Named as in model.slang. */
export type Environment = Disposable & Record<"glossy" | "diffuse" | "reflectance", Image>;

/** From a cube, or a panorama with latitude and longitude; without a `picture`, from our own studio. */
export function createEnvironment(gpu: Context, picture?: Image): Environment {
  const kind = picture?.view().type;
  if (picture && kind !== ImageViewType.CUBE && kind !== ImageViewType["2D"]) {
    throw new InputError(`The environment ${picture.name} is an array or a volume, but must be a panorama or a cube.`);
  }
  using scratch = new DisposableStack();
  using kept = new DisposableStack();
  const cube = (name: string, size: number, mipLevels: number | "all") => {
    const shape = { width: size, height: size, layers: 6, flags: ImageCreate.CUBE_COMPATIBLE };
    return gpu.createImage({ name, ...shape, mipLevels, format: FORMAT, usage: USAGE });
  };
  const sharp = scratch.use(cube("environment", SIZE, "all"));
  const glossy = kept.use(cube("glossy light", SIZE, GLOSS_LEVELS));
  const diffuse = kept.use(cube("diffuse light", DIFFUSE_SIZE, 1));
  const reflectance = kept.use(
    gpu.createImage({ name: "reflectance", width: TABLE_SIZE, height: TABLE_SIZE, format: FORMAT, usage: USAGE }),
  );
  const kernel = (name: string) => scratch.use(gpu.createComputePipeline({ name, shader, entryPoints: [name] }));
  const capture = kernel(!picture ? "paintStudio" : kind === ImageViewType.CUBE ? "fromCube" : "fromPanorama");
  const blur = kernel("blur"), blurWidely = kernel("blurWidely"), integrate = kernel("integrate");

  gpu.submit((cmd) => {
    const fill = (image: Image, mipLevel: number, inputs: object, constants: object) => {
      const size = image.width >> mipLevel;
      cmd.pushDescriptors({
        faces: image.view({ type: ImageViewType["2D_ARRAY"], mipLevel, mipLevels: 1 }),
        ...inputs,
      });
      cmd.pushConstants({ size, ...constants });
      cmd.dispatchThreads(size, size, 6);
    };
    cmd.bindPipeline(capture);
    if (!picture) fill(sharp, 0, {}, {});
    else {
      const isCube = kind === ImageViewType.CUBE;
      const sampler = gpu.createSampler({ addressModeV: SamplerAddressMode.CLAMP_TO_EDGE });
      const taps = Math.min(Math.ceil(picture.width / (isCube ? SIZE : 4 * SIZE)), 16);
      fill(sharp, 0, { [isCube ? "cube" : "panorama"]: { image: picture, sampler } }, { taps });
    }
    cmd.generateMipmaps(sharp);
    cmd.copyImage(sharp, glossy);

    for (let level = 1; level < GLOSS_LEVELS; level++) {
      const samples = SAMPLES[level - 1], lobe = { roughness: level / (GLOSS_LEVELS - 1), cubeSize: SIZE };
      cmd.bindPipeline(samples ? blur : blurWidely);
      fill(glossy, level, { cube: sharp }, samples ? { ...lobe, samples } : lobe);
    }
    fill(diffuse, 0, { cube: sharp }, { roughness: 1, cubeSize: SIZE });

    cmd.bindPipeline(integrate);
    cmd.pushDescriptors({ table: reflectance });
    cmd.pushConstants({ size: TABLE_SIZE, samples: 1024 });
    cmd.dispatchThreads(TABLE_SIZE, TABLE_SIZE);
  });
  return Object.assign(kept.move(), { glossy, diffuse, reflectance });
}
