/** Reads JPEG files: the segments here, the pixels with MozJPEG's WebAssembly build, or with jpeg-js if they are CMYK. */

import { Format } from "../../../vk/generated/constants.ts";
import { blamingFile, bytesOf, Damage, type Header, type Request } from "../codec.ts";
import { textAt, truncated, unsupported, viewOf } from "../codec.ts";
import { instantiate, loadCodec } from "../load_codec.ts";
import { readOrientation } from "../orientation.ts";

const Marker = { BASELINE: 0xc0, PROGRESSIVE: 0xc2, END: 0xd9, SCAN: 0xda, APP1: 0xe1 } as const;
/** Between 0xc0 and 0xcf, these are tables, and the rest start a frame. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
/** Cameras' files often draw these warnings, and their pictures are whole. */
const HARMLESS = /extraneous bytes|unknown JFIF revision|Invalid SOS parameters|Unknown Adobe color/;
/** The start of a file with Adobe's segment, which says that four components are plain CMYK. A later one overrides it. */
const ADOBE_START = Uint8Array.from("\xff\xd8\xff\xee\0\x0eAdobe\0\x64\0\0\0\0\0", (letter) => letter.charCodeAt(0));

/** Its codec takes 65 bytes for each. */
const MAX_CMYK_PIXELS = 2 ** 25;

interface Frame {
  readonly width: number;
  readonly height: number;
  readonly progressive: boolean;
  readonly isCmyk: boolean;
}

/** The part of MozJPEG's bindings that is used here. */
interface MozJpeg {
  decode(file: Uint8Array, turnUpright: boolean): { readonly data: Uint8ClampedArray };
}

function readFrame(marker: number, contents: Uint8Array, name: string): Frame {
  if (contents.length < 6) throw new Damage("its header is too short");
  const [bits, , , , , components] = contents;
  if (marker > Marker.PROGRESSIVE) {
    const kind = marker % 4 === 3 ? "a lossless" : marker > 0xc8 ? "an arithmetic-coded" : "a hierarchical";
    throw unsupported(name, `${kind} JPEG`);
  }
  if (bits !== 8) throw unsupported(name, `a JPEG of ${bits} bits a sample`);
  const view = viewOf(contents), progressive = marker === Marker.PROGRESSIVE;
  return { width: view.getUint16(3), height: view.getUint16(1), progressive, isCmyk: components === 4 };
}

/** The frame, the EXIF data, and where the compressed pixels begin. */
function readSegments(bytes: Uint8Array, name: string): { frame: Frame; exif?: Uint8Array; scan: number } {
  const view = viewOf(bytes);
  let frame: Frame | undefined;
  let exif: Uint8Array | undefined;
  for (let at = 2; at + 4 <= bytes.length;) {
    const marker = bytes[at + 1];
    // Padding may lie between segments, and a few markers have no length.
    if (bytes[at] !== 0xff || marker === 0xff || marker <= 1 || (marker >= 0xd0 && marker <= Marker.END)) {
      at++;
      continue;
    }
    const end = at + 2 + view.getUint16(at + 2);
    if (end > bytes.length) break;
    const contents = bytes.subarray(at + 4, end);
    if (marker === Marker.SCAN) {
      if (!frame) throw new Damage("it has no header");
      return { frame, exif, scan: end };
    }
    if (marker === Marker.APP1 && textAt(contents, 0, 5) === "Exif\0") exif ??= contents.subarray(6);
    else if ((marker & 0xf0) === Marker.BASELINE && !NOT_FRAMES.includes(marker)) {
      frame ??= readFrame(marker, contents, name);
    }
    at = end;
  }
  // A size that is too large is worth telling even so.
  if (frame) return { frame, exif, scan: bytes.length };
  throw truncated();
}

/** Reads the header of a file that begins as a JPEG does. */
export function openJpeg(bytes: Uint8Array, { name }: Request): Header {
  const { frame, exif, scan } = readSegments(bytes, name);
  if (frame.isCmyk && frame.width * frame.height > MAX_CMYK_PIXELS) {
    throw unsupported(
      name,
      `a CMYK JPEG of more than ${MAX_CMYK_PIXELS.toLocaleString("en")} pixels`,
      "Save it in RGB.",
    );
  }
  return {
    width: frame.width,
    height: frame.height,
    orientation: readOrientation(exif),
    async decode() {
      const pixels = await (frame.isCmyk ? decodeCmyk : decodeColors)(bytes, frame, hasEnd(bytes, scan));
      if (pixels.length !== frame.width * frame.height * 4) throw new Damage("it has two sizes");
      return { format: Format.R8G8B8A8_UNORM, levels: [pixels] };
    },
  };
}

function hasEnd(bytes: Uint8Array, scan: number): boolean {
  for (let at = bytes.length - 2; at >= scan; at--) if (bytes[at] === 0xff && bytes[at + 1] === Marker.END) return true;
  return false;
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

async function decodeColors(bytes: Uint8Array, { progressive }: Frame, ended: boolean): Promise<Uint8Array> {
  const [{ default: factory }, module] = await loadCodec("JPEG", [
    import("npm:@jsquash/jpeg@1.6.0/codec/dec/mozjpeg_dec.js"),
    // @ts-ignore TypeScript does not know source imports, which need no permission to read the package.
    import.source("npm:@jsquash/jpeg@1.6.0/codec/dec/mozjpeg_dec.wasm") as Promise<WebAssembly.Module>,
  ]);
  // An instance for each file takes a millisecond, returns its memory, and cannot be spoiled by an earlier failure.
  const log: string[] = [];
  const codec = await instantiate<MozJpeg>(factory, module, (line) => log.push(line));
  let pixels: Uint8ClampedArray;
  try {
    // Some writers leave out the end marker. Given one, the codec still complains of any rows that are missing.
    pixels = codec.decode(ended ? bytes : joined(bytes, Uint8Array.of(0xff, Marker.END)), false).data;
  } catch (cause) {
    throw ended ? new Damage(log.at(-1) ?? (cause as Error).message, { cause }) : truncated();
  }
  if (!ended && (progressive || log.length > 0)) throw truncated();
  const flaw = log.find((line) => !HARMLESS.test(line));
  if (flaw) throw new Damage(flaw.replace("Corrupt JPEG data: ", ""));
  return bytesOf(pixels);
}

/** MozJPEG's build gives only RGB, and has no conversion to that from inks. */
async function decodeCmyk(bytes: Uint8Array, { width, height }: Frame, ended: boolean): Promise<Uint8Array> {
  if (!ended) throw truncated();
  const [{ default: jpeg }] = await loadCodec("CMYK JPEG", [import("npm:jpeg-js@0.4.4")]);
  // The limits keep a second header from asking for more than the first, which has been checked.
  const megapixels = (width + 32) * (height + 32) / 1e6;
  const limits = { maxResolutionInMP: megapixels, maxMemoryUsageInMB: 1 + 32 * megapixels };
  const file = joined(ADOBE_START, bytes.subarray(2));
  return blamingFile(() => jpeg.decode(file, { useTArray: true, tolerantDecoding: false, ...limits }).data);
}
