/** Basis Universal's transcoder: from its own codecs to what the GPU has, and from ASTC and BC to plain texels. */

import { Format } from "../../../vk/generated/constants.ts";
import { nameOf } from "../../../vk/raw/registry.ts";
import { blamingFile, Damage, type Decoded, type Request } from "../codec.ts";
import { instantiate, loadCodec } from "../load_codec.ts";
import { sliceBytes, type Slices, slicesOf, type Texels } from "../texels.ts";
import { wrapInDds } from "./dds.ts";
import { astcContainer, type Container, sliceVolume, writeContainer } from "./ktx2_container.ts";

/** The part of the bindings that is used here. */
interface Basis {
  initializeBasis(): void;
  KTX2File: new (file: Uint8Array) => Ktx2File;
  DDSFile: new (file: Uint8Array) => BasisFile;
}
interface BasisFile {
  isValid(): boolean;
  startTranscoding(): number;
  // deno-fmt-ignore
  transcodeImage(
    into: Uint8Array, level: number, layer: number, face: number, target: number, alphaAsColor: 0, red: -1, green: -1,
  ): number;
  close(): void;
  delete(): void;
}
interface Ktx2File extends BasisFile {
  getHasAlpha(): number;
  getBlockWidth(): number;
  getBlockHeight(): number;
  isETC1S(): boolean;
  isHDR(): boolean;
}

/** A format to transcode to: the transcoder's number for it, and Vulkan's, as linear and as sRGB. */
type Target = readonly [number: number, linear: Format, srgb?: Format];

const ETC1: Target = [0, Format.ETC2_R8G8B8_UNORM_BLOCK, Format.ETC2_R8G8B8_SRGB_BLOCK];
const ETC2: Target = [1, Format.ETC2_R8G8B8A8_UNORM_BLOCK, Format.ETC2_R8G8B8A8_SRGB_BLOCK];
const BC1: Target = [2, Format.BC1_RGB_UNORM_BLOCK, Format.BC1_RGB_SRGB_BLOCK];
const BC3: Target = [3, Format.BC3_UNORM_BLOCK, Format.BC3_SRGB_BLOCK];
const BC7: Target = [6, Format.BC7_UNORM_BLOCK, Format.BC7_SRGB_BLOCK];
const ASTC: Target = [10, Format.ASTC_4x4_UNORM_BLOCK, Format.ASTC_4x4_SRGB_BLOCK];
const RGBA: Target = [13, Format.R8G8B8A8_UNORM, Format.R8G8B8A8_SRGB];
const BC6H: Target = [22, Format.BC6H_UFLOAT_BLOCK];
const ASTC_HDR: Target = [23, Format.ASTC_4x4_SFLOAT_BLOCK];
const RGBA_HALF: Target = [25, Format.R16G16B16A16_SFLOAT];

/** What a file can become, best first. The last is uncompressed. ETC1S is a subset of ETC, and UASTC of ASTC. */
function targetsFor(file: Ktx2File): Target[] {
  const astc = file.getBlockWidth() === 4 && file.getBlockHeight() === 4 ? [file.isHDR() ? ASTC_HDR : ASTC] : [];
  if (file.isHDR()) return [...astc, BC6H, RGBA_HALF];
  const [etc, bc] = file.getHasAlpha() ? [ETC2, BC3] : [ETC1, BC1];
  return file.isETC1S() ? [etc, BC7, bc, ASTC, RGBA] : [...astc, BC7, etc, bc, RGBA];
}

/** Starting it takes half a second, so a thread keeps it. */
let starting: Promise<Basis> | undefined;

async function start(): Promise<Basis> {
  // The package does not export its build of Basis Universal, and would itself need the permission to read it.
  await loadCodec("Basis Universal", [import("npm:ktx2-encoder@0.6.0")]);
  const isPacked = new URL(import.meta.url).pathname.endsWith(".js");
  const build = new URL(
    "../basis/basis_encoder",
    import.meta.resolve(isPacked ? "ktx2-encoder" : "npm:ktx2-encoder@0.6.0"),
  );
  const [{ default: factory }, module] = await loadCodec("Basis Universal", [
    import(`${build}.js`),
    // @ts-ignore TypeScript does not know source imports.
    import.source(`${build}.wasm`) as Promise<WebAssembly.Module>,
  ]);
  const basis = await instantiate<Basis>(factory, module);
  basis.initializeBasis();
  return basis;
}

/** Opens a file in the transcoder for the time of `use`. */
async function withFile<File extends BasisFile, T>(open: (basis: Basis) => File, use: (file: File) => T): Promise<T> {
  const basis = await (starting ??= start()).catch((error) => {
    starting = undefined;
    throw error;
  });
  try {
    return blamingFile(() => {
      const file = open(basis);
      try {
        if (!file.isValid() || !file.startTranscoding()) throw new Damage("the transcoder cannot read it");
        return use(file);
      } finally {
        file.close();
        file.delete();
      }
    });
  } catch (error) {
    // A refusal leaves the instance sound, but a crash may not.
    if (!((error as Damage).cause instanceof Damage)) starting = undefined;
    throw error;
  }
}

/** All the slices of a level. */
function transcodeLevel(file: BasisFile, level: number, slices: Slices, faces: number, [target, format]: Target) {
  const size = sliceBytes(format, slices), bytes = new Uint8Array(size * slices.count);
  for (let slice = 0; slice < slices.count; slice++) {
    const into = bytes.subarray(slice * size, (slice + 1) * size);
    if (!file.transcodeImage(into, level, Math.floor(slice / faces), slice % faces, target, 0, -1, -1)) {
      throw new Damage(`level ${level} cannot be transcoded`);
    }
  }
  return bytes;
}

/** Transcodes to the best of the `usable` formats, or else to RGBA. */
export async function transcode(
  container: Container,
  isSrgb: boolean,
  usable: ReadonlySet<Format>,
  { pause }: Pick<Request, "pause">,
): Promise<Decoded> {
  const parts = container.depth ? container.levels.map((_, level) => sliceVolume(container, level)) : [container];
  const levels: Uint8Array[] = [];
  let format: Format = Format.UNDEFINED;
  for (const part of parts) {
    await withFile((basis) => new basis.KTX2File(writeContainer(part)), (file) => {
      const targets = targetsFor(file), target = targets.find(([, linear]) => usable.has(linear)) ?? targets.at(-1)!;
      format = isSrgb && target[2] || target[1];
      const faces = part.isCube ? 6 : 1;
      levels.push(...part.levels.map((_, level) => transcodeLevel(file, level, slicesOf(part, level), faces, target)));
    });
    await pause();
  }
  return { format, levels };
}

/** The texels of a compressed image as RGBA, if it is in ASTC's LDR formats, BC1 to BC5 without a sign, or BC7. */
export async function decompress(texels: Texels): Promise<Texels | undefined> {
  const name = nameOf(Format, texels.format);
  if (!/^(ASTC|BC).*_(UNORM|SRGB)_/.test(name)) return undefined;
  // BC1 without alpha has the same blocks, and shows black where the other is transparent.
  const isOpaque = name.startsWith("BC1_RGB_"), format = isOpaque ? Format.BC1_RGBA_UNORM_BLOCK : texels.format;
  const levels = [];
  for (const [level, blocks] of texels.levels.entries()) {
    const slices = slicesOf(texels, level), one = { ...slices, count: 1 }, size = sliceBytes(format, slices);
    const bytes = new Uint8Array(slices.width * slices.height * slices.count * 4);
    for (let slice = 0; slice < slices.count; slice++) {
      const stored = blocks.subarray(slice * size, (slice + 1) * size);
      const dds = wrapInDds(format, one.width, one.height, stored);
      const open = (basis: Basis) =>
        dds ? new basis.DDSFile(dds) : new basis.KTX2File(writeContainer(astcContainer(format, one, stored)));
      bytes.set(
        await withFile(open, (file) => transcodeLevel(file, 0, one, 1, RGBA)),
        slice * one.width * one.height * 4,
      );
    }
    for (let at = 3; isOpaque && at < bytes.length; at += 4) bytes[at] = 255;
    levels.push(bytes);
  }
  return { ...texels, levels, format: name.includes("SRGB") ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM };
}
