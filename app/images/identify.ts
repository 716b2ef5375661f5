/** Tells a file's format by its content. */

import { InputError } from "../../ffi/errors.ts";
import { type Header, type Request, textAt, unsupported } from "./codec.ts";
import { openDds } from "./formats/dds.ts";
import { openExr } from "./formats/exr.ts";
import { openJpeg } from "./formats/jpeg.ts";
import { openKtx2 } from "./formats/ktx2.ts";
import { openPng } from "./formats/png.ts";
import { openRadiance } from "./formats/radiance.ts";
import { looksLikeTga, openTga } from "./formats/tga.ts";
import { openWebp } from "./formats/webp.ts";

/** A format that can be read. */
export interface FileFormat {
  readonly name: string;
  /** What it holds: pixels of whole numbers, pixels of floats, or texels in any of the GPU's formats. */
  readonly holds: "pixels" | "floats" | "texels";
  /** Reads the header. The bytes are the reader's to overwrite. */
  open(bytes: Uint8Array, request: Request): Header | Promise<Header>;
}

const FORMATS: readonly [RegExp, FileFormat][] = [
  [/^\x89PNG/, { name: "PNG", holds: "pixels", open: openPng }],
  [/^\xff\xd8\xff/, { name: "JPEG", holds: "pixels", open: openJpeg }],
  [/^RIFF....WEBP/s, { name: "WebP", holds: "pixels", open: openWebp }],
  [/^#\?[A-Z]/, { name: "Radiance HDR", holds: "floats", open: openRadiance }],
  // deno-lint-ignore no-control-regex
  [/^v\/1\x01/, { name: "OpenEXR", holds: "floats", open: openExr }],
  [/^\xabKTX 20/, { name: "KTX2", holds: "texels", open: openKtx2 }],
  [/^DDS /, { name: "DDS", holds: "texels", open: openDds }],
];

/** What else people take for a texture, by how it begins. */
const OTHER_FORMATS: readonly [RegExp, kind: string, cure?: string][] = [
  [/^GIF8[79]a/, "a GIF image"],
  [/^....ftypavi[fs]/s, "an AVIF image"],
  [/^....ftyp(hei|hev|mif|msf)/s, "a HEIF image"],
  [/^BM....\0\0\0\0/s, "a BMP image"],
  [/^(II\*\0|MM\0\*)/, "a TIFF image"],
  [/^(\xff\n|....JXL )/s, "a JPEG XL image"],
  [/^....jP {2}/s, "a JPEG 2000 image"],
  [/^\xabKTX 11/, "a KTX texture of version 1", "Convert it with ktx2ktx2."],
  [/^sB.\0M\0/s, "a .basis texture", "Encode it as KTX2."],
  [/<svg\b/, "an SVG drawing"],
];

/** The format of a file. Throws an error that says what it is instead, if there is no reader for it. */
export function identify(bytes: Uint8Array, name: string): FileFormat {
  const start = textAt(bytes, 0, 256);
  const format = FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (format) return format;
  const [, kind, cure] = OTHER_FORMATS.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) throw unsupported(name, kind, cure);
  if (looksLikeTga(bytes)) return { name: "TGA", holds: "pixels", open: openTga };
  if (start.startsWith("version https://git-lfs")) {
    throw new InputError(`${name} is a Git LFS pointer, not the image itself. Run \`git lfs pull\`.`);
  }
  const what = bytes.length === 0
    ? "empty"
    : /^\s*<(!doctype )?html/i.test(start)
    ? "a web page"
    : "of no known format";
  throw new InputError(`${name} is ${what}. Give a PNG, JPEG, WebP, TGA, HDR, EXR, KTX2 or DDS file.`);
}
