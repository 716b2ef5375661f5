/** From an image file to pixels: tell the format, check the size, decode, turn upright. */

import { InputError, UsageError } from "../../ffi/errors.ts";
import type { Pixels } from "../frames/pixels.ts";
import { readInput } from "../read_input.ts";
import { damaged, textAt, unsupported } from "./header.ts";
import { decodeJpeg, readJpegHeader } from "./jpeg.ts";
import { orient, readOrientation } from "./orientation.ts";
import { decodePng, readPngHeader } from "./png.ts";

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
}

const MAX_PIXELS = 16_384 * 8_192;

const FORMATS = [
  { format: "PNG", signature: "\x89PNG", readHeader: readPngHeader, decode: decodePng },
  { format: "JPEG", signature: "\xff\xd8\xff", readHeader: readJpegHeader, decode: decodeJpeg },
];

/** What else people take for a PNG or a JPEG, by how it begins. */
const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF....WEBP/s, "a WebP image"],
  [/^....ftypavi[fs]/s, "an AVIF image"],
  [/^....ftyp(hei|hev|mif|msf)/s, "a HEIF image"],
  [/^BM....\0\0\0\0/s, "a BMP image"],
  [/^(II\*\0|MM\0\*)/, "a TIFF image"],
  [/^(\xff\n|....JXL )/s, "a JPEG XL image"],
  [/^....jP {2}/s, "a JPEG 2000 image"],
  [/^\xabKTX/, "a KTX texture"],
  [/^DDS /, "a DDS texture"],
  [/^#\?(RADIANCE|RGBE)/, "a Radiance HDR image"],
  [/<svg\b/, "an SVG drawing"],
];

function foreign(bytes: Uint8Array, name: string): InputError {
  const start = textAt(bytes, 0, 256);
  const kind = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) return unsupported(name, kind);
  if (start.startsWith("version https://git-lfs")) {
    return new InputError(`${name} is a Git LFS pointer, not the image itself. Run \`git lfs pull\`.`);
  }
  const what = bytes.length === 0
    ? "empty"
    : /^\s*<(!doctype )?html/i.test(start)
    ? "a web page"
    : "of no known format";
  return new InputError(`${name} is ${what}. Give a PNG or JPEG file.`);
}

/**
 * Decodes a PNG or JPEG file, told apart by content, into upright RGBA8 with straight alpha. The values are those of
 * the file: no gamma or colour profile is applied.
 *
 * @throws {InputError} If the file is damaged, of another format, or too large, which its header alone decides.
 */
export async function decodeImage(file: Uint8Array | ArrayBuffer, options: DecodeOptions = {}): Promise<Pixels> {
  const { maxSize = Infinity, maxPixels = MAX_PIXELS, flipY = false, name = "The image" } = options;
  const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  if (!(bytes instanceof Uint8Array)) {
    throw new UsageError("decodeImage takes a file's bytes. For a path, use loadImage.");
  }
  if (!(maxSize >= 1 && maxPixels >= 1)) {
    throw new UsageError(`maxSize is ${maxSize} and maxPixels is ${maxPixels}. Give at least 1 for each.`);
  }
  const codec = FORMATS.find(({ signature }) => textAt(bytes, 0, signature.length) === signature);
  if (!codec) throw foreign(bytes, name);

  const { width, height, exif } = codec.readHeader(bytes, name);
  const orientation = readOrientation(exif);
  const size = orientation.transpose ? `${height}x${width}` : `${width}x${height}`;
  if (width === 0 || height === 0) throw damaged(name, codec.format, `its size is ${size}`);
  if (Math.max(width, height) > maxSize || width * height > maxPixels) {
    const limit = Math.max(width, height) > maxSize ? `${maxSize} a side` : `${maxPixels.toLocaleString("en")} in all`;
    throw new InputError(`${name} is too large: ${size} pixels, and the limit is ${limit}. Scale it down.`);
  }
  const data = await codec.decode(bytes, name);
  return orient({ width, height, data }, { ...orientation, flipY: orientation.flipY !== flipY });
}

/**
 * Reads the file at a path or URL, and decodes it as {@linkcode decodeImage} does.
 *
 * @throws {InputError} If there is no such file, or it cannot be decoded.
 * @throws {UnsupportedError} If the program lacks the permission to read it.
 */
export async function loadImage(location: string | URL, options: DecodeOptions = {}): Promise<Pixels> {
  const { name = String(location).replace(/^data:.*/s, "The image") } = options;
  const bytes = await readInput(location, name);
  if (!bytes) throw new InputError(`There is no image file at ${name}. Check the path.`);
  return await decodeImage(bytes, { ...options, name });
}
