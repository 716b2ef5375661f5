/** From an image file to pixels in the host's memory. */

import { InputError, UsageError } from "../../ffi/errors.ts";
import { Format } from "../../vk/generated/constants.ts";
import type { Pixels } from "../frames/pixels.ts";
import { readInput } from "../read_input.ts";
import { decodeInTurn, prepareDecoder, type Source } from "./decoders.ts";
import type { Outcome, TextureTarget } from "./job.ts";

/** Options of {@linkcode decodeImage} and {@linkcode loadImage}. */
export interface DecodeOptions {
  /** The greatest width and height to accept, such as the device's `maxImageDimension2D`. Default: any. */
  readonly maxSize?: number;
  /** The most pixels to accept. Default: 16,384 × 8,192, which take 512 MiB. */
  readonly maxPixels?: number;
  /** Gives the bottom row first, as Shadertoy's shaders expect. */
  readonly flipY?: boolean;
  /** What messages call the image. Default: its path or URL, if it has one. */
  readonly name?: string;
  /** Stops the decoding. The call then fails with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** The option that keeps all the bits of a file's samples. */
export interface FullDepthOption {
  /** Keeps a PNG's 16 bits, and gives Radiance HDR and OpenEXR as 32-bit floats. */
  readonly fullDepth: boolean;
}

/** A picture with four samples a pixel, red, green, blue and alpha, from the top row down. */
export interface DeepPixels extends Omit<Pixels, "data"> {
  /** Its samples, as wide as the file's. */
  readonly data: Uint8Array | Uint16Array | Float32Array;
  /** The format that holds them unchanged. */
  readonly format: Format;
}

const MAX_PIXELS = 16_384 * 8_192;

type AnyOptions = DecodeOptions & Partial<FullDepthOption>;

/** What messages call the file at a location. */
export function nameFor(location: string | URL): string {
  return String(location).replace(/^data:.*/s, "The image");
}

/** Reads the file at a path or URL. */
export async function readSource(location: string | URL, name: string): Promise<Source> {
  const reading = readInput(location, name);
  prepareDecoder();
  const bytes = await reading;
  if (!bytes) throw new InputError(`There is no image file at ${name}. Check the path.`);
  return { bytes, isOwned: true };
}

/** The bytes that a program gave, if that is what they are. */
export function sourceOf(file: unknown): Source | undefined {
  const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  return bytes instanceof Uint8Array ? { bytes, isOwned: false } : undefined;
}

/** Decodes a file by the options that all calls share. */
export function decodeSource(source: Source, options: AnyOptions, texture?: TextureTarget): Promise<Outcome> {
  const { maxSize = Infinity, maxPixels = MAX_PIXELS, flipY, fullDepth, name = "The image", signal } = options;
  if (!(maxSize >= 1 && maxPixels >= 1)) {
    throw new UsageError(`maxSize is ${maxSize} and maxPixels is ${maxPixels}. Give at least 1 for each.`);
  }
  const job = { name: String(name), maxSize, maxPixels, flipY: !!flipY, fullDepth: !!fullDepth, texture };
  return decodeInTurn(source, job, signal);
}

async function decodePixels(source: Source, options: AnyOptions): Promise<Pixels | DeepPixels> {
  const { texels: { width, height, format, levels: [bytes] } } = await decodeSource(source, options);
  if (options.fullDepth === undefined) return { width, height, data: bytes };
  const Samples = format === Format.R8G8B8A8_UNORM
    ? Uint8Array
    : format === Format.R16G16B16A16_UNORM
    ? Uint16Array
    : Float32Array;
  return {
    width,
    height,
    format,
    data: new Samples(bytes.buffer as ArrayBuffer, bytes.byteOffset, width * height * 4),
  };
}

/** Decodes a picture at the depth that it has. Radiance HDR and OpenEXR are read only so. */
export function decodeImage(
  file: Uint8Array | ArrayBuffer,
  options: DecodeOptions & FullDepthOption,
): Promise<DeepPixels>;
/**
 * Decodes a PNG, JPEG, WebP or TGA file, told apart by content, into upright RGBA8 with straight alpha. The values are
 * those of the file: no gamma or colour profile is applied. Leave the bytes as they are until the promise settles.
 *
 * @throws {InputError} If the file is damaged, of another format, or too large, which its header alone decides.
 */
export function decodeImage(file: Uint8Array | ArrayBuffer, options?: DecodeOptions): Promise<Pixels>;
export async function decodeImage(file: unknown, options: AnyOptions = {}): Promise<Pixels | DeepPixels> {
  const source = sourceOf(file);
  if (!source) throw new UsageError("decodeImage takes a file's bytes. For a path, use loadImage.");
  return await decodePixels(source, options);
}

/** Reads a picture at the depth that it has. Radiance HDR and OpenEXR are read only so. */
export function loadImage(location: string | URL, options: DecodeOptions & FullDepthOption): Promise<DeepPixels>;
/**
 * Reads the file at a path or URL, and decodes it as {@linkcode decodeImage} does.
 *
 * @throws {InputError} If there is no such file, or it cannot be decoded.
 * @throws {UnsupportedError} If the program lacks the permission to read it.
 */
export function loadImage(location: string | URL, options?: DecodeOptions): Promise<Pixels>;
export async function loadImage(location: string | URL, options: AnyOptions = {}): Promise<Pixels | DeepPixels> {
  const { name = nameFor(location) } = options;
  return await decodePixels(await readSource(location, name), { ...options, name });
}
