/** Reads KTX2 files: the container with ktx-parse, Zstandard and zlib with Deno's own, and Basis Universal's codecs. */

import { ComponentSwizzle, Format } from "../../../vk/generated/constants.ts";
import type { ComponentMapping } from "../../../vk/generated/types.ts";
import { levelsFor } from "../../../vk/resources/image_limits.ts";
import { blamingFile, Damage, type Decoded, type Header, type Request } from "../codec.ts";
import { bytesOf, partOf, unsupported, wordsAt } from "../codec.ts";
import { loadCodec } from "../load_codec.ts";
import { type Shape, sliceBytes, slicesOf } from "../texels.ts";
import { transcode } from "./basis.ts";
import { type Container, type Level, Model, Scheme } from "./ktx2_container.ts";

const HEADER_SIZE = 80;
const TRANSFER_SRGB = 2;
/** The greatest size of the format's description, and of the metadata. */
const MAX_DESCRIPTION_SIZE = 1 << 16;
const MAX_METADATA_SIZE = 1 << 24;
/** The channel that says that a Basis file has green where it would have alpha. */
const GREEN_IN_ALPHA: Record<number, number> = { [Model.ETC1S]: 4, [Model.UASTC]: 5 };
const CURE = "Save it in a common format, or with Basis Universal.";

const { R, G, B, A, ZERO, ONE } = ComponentSwizzle;

/** Whether the texels of a format lie in one plane, in blocks that are flat. */
function isKnown(format: number): boolean {
  const within = (first: Format, last: Format) => format >= first && format <= last;
  return within(Format.R4G4_UNORM_PACK8, Format.D32_SFLOAT) ||
    within(Format.BC1_RGB_UNORM_BLOCK, Format.ASTC_12x12_SRGB_BLOCK) ||
    within(Format.ASTC_4x4_SFLOAT_BLOCK, Format.ASTC_12x12_SFLOAT_BLOCK) ||
    within(Format.A4R4G4B4_UNORM_PACK16, Format.A4B4G4R4_UNORM_PACK16);
}

function readSwizzle(swizzle: unknown, isGreenInAlpha: boolean): ComponentMapping | undefined {
  if (swizzle !== undefined && !/^[rgba01]{4}$/.test(String(swizzle))) throw new Damage("its swizzle makes no sense");
  const letters = String(swizzle ?? (isGreenInAlpha ? "rg01" : "rgba"));
  if (letters === "rgba" && !isGreenInAlpha) return undefined;
  const stored = isGreenInAlpha ? [R, A, ZERO, A, ZERO, ONE] : [R, G, B, A, ZERO, ONE];
  const [r, g, b, a] = Array.from(letters, (letter) => stored["rgba01".indexOf(letter)]);
  return { r, g, b, a };
}

/** Reads the header of a file that begins as a KTX2 does. */
export async function openKtx2(bytes: Uint8Array, request: Request): Promise<Header> {
  const [format, , width, rows, slices, elements, faces, levels, scheme, ...index] = wordsAt(bytes, 12, 17);
  const [descriptionAt, descriptionSize, metadataAt, metadataSize, globalAt, , globalSize] = index;
  const shape = {
    width,
    height: rows || 1,
    depth: slices || undefined,
    layers: (elements || 1) * faces,
    isCube: faces === 6,
  };
  if (faces !== 1 && faces !== 6) throw new Damage(`it has ${faces} faces`);
  if (levels > levelsFor({ ...shape, depth: slices })) throw new Damage(`it cannot have ${levels} mip levels`);
  if (descriptionSize > MAX_DESCRIPTION_SIZE || metadataSize > MAX_METADATA_SIZE) {
    throw new Damage("its header is too long");
  }
  if (format !== Format.UNDEFINED && !isKnown(format)) {
    throw unsupported(request.name, `a KTX2 texture in Vulkan format ${format}`, CURE);
  }
  for (let level = 0; level < (levels || 1); level++) {
    const [at, atHigh, size, sizeHigh] = wordsAt(bytes, HEADER_SIZE + level * 24, 6);
    partOf(bytes, at + atHigh * 2 ** 32, size + sizeHigh * 2 ** 32);
  }
  const description = partOf(bytes, descriptionAt, descriptionSize), global = partOf(bytes, globalAt, globalSize);
  partOf(bytes, metadataAt, metadataSize);

  // The parser takes all global data for ETC1S's, of a file with one layer. So it is shown none.
  bytes.fill(0, HEADER_SIZE - 8, HEADER_SIZE);
  const [{ read }] = await loadCodec("KTX2", [import("npm:ktx-parse@2.0.0")]);
  const parsed = blamingFile(() => read(bytes)), { KTXorientation = "", KTXswizzle } = parsed.keyValue;
  const [{ colorModel: model, transferFunction, samples }] = parsed.dataFormatDescriptor;
  const stored = parsed.levels.map(({ levelData, uncompressedByteLength }) => ({
    bytes: levelData,
    size: uncompressedByteLength,
  }));
  const container = { ...shape, format, scheme, description, global, levels: stored };
  const isBasis = format === Format.UNDEFINED || model === Model.UASTC_HDR;
  if (
    isBasis ? !Object.values<number>(Model).includes(model) : ![Scheme.NONE, Scheme.ZSTD, Scheme.ZLIB].includes(scheme)
  ) {
    throw unsupported(request.name, `a KTX2 texture of color model ${model} and supercompression ${scheme}`, CURE);
  }
  const isGreenInAlpha = isBasis && samples.some(({ channelType }) => (channelType & 15) === GREEN_IN_ALPHA[model]);
  const components = readSwizzle(KTXswizzle, isGreenInAlpha);
  const [x, y, z] = String(KTXorientation);

  async function decode(usable: ReadonlySet<Format>): Promise<Decoded> {
    const plain = await inflated(container, (level) => levelBytes(shape, format, model, level));
    // Basis Universal also writes plain ASTC 6x6 for HDR. A file with no level count asks for its levels to be generated,
    // which takes an uncompressed format.
    const decoded = isBasis || (format === Format.ASTC_6x6_SFLOAT_BLOCK && !usable.has(format))
      ? await transcode(plain, transferFunction === TRANSFER_SRGB, levels > 0 ? usable : new Set(), request)
      : { format, levels: plain.levels.map(({ bytes }) => bytes.byteOffset % 8 === 0 ? bytes : bytes.slice()) };
    return { ...decoded, components, hasAllLevels: levels > 0 };
  }
  const orientation = { flipX: x === "l", flipY: y === "u", flipZ: z === "o" && slices > 0 };
  return { ...shape, orientation, knowsColorSpace: true, decode };
}

/** What a level must take without its supercompression, unless its codec alone can tell. */
function levelBytes(shape: Shape, format: Format, model: number, level: number): number | undefined {
  const slices = slicesOf(shape, level), like = model === Model.UASTC ? Format.ASTC_4x4_UNORM_BLOCK : format;
  return like === Format.UNDEFINED ? undefined : slices.count * sliceBytes(like, slices);
}

/** The container without Zstandard or zlib. No level is inflated beyond the size that it must have. */
async function inflated(container: Container, sizeOf: (level: number) => number | undefined): Promise<Container> {
  const { zstdDecompressSync, inflateSync } = await import("node:zlib");
  const inflate = new Map([[Scheme.ZSTD, zstdDecompressSync], [Scheme.ZLIB, inflateSync]]).get(container.scheme);
  const levels = container.levels.map((stored, level): Level => {
    const size = sizeOf(level);
    if (size === undefined) {
      if (inflate) throw new Damage("its supercompression does not go with its codec");
      return stored;
    }
    const limits = { maxOutputLength: size, chunkSize: size + 64 };
    const bytes = inflate ? blamingFile(() => inflate(stored.bytes, limits)) : stored.bytes;
    if (bytes.length !== size) throw new Damage(`level ${level} has ${bytes.length} bytes in place of ${size}`);
    // A small result lies in Node's shared pool, which must not be handed to another thread.
    return { bytes: size < 1 << 16 ? new Uint8Array(bytes) : bytesOf(bytes), size };
  });
  return { ...container, scheme: inflate ? Scheme.NONE : container.scheme, levels };
}
