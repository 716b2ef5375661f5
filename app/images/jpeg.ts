/** Reads JPEG files: the segments here, the pixels with MozJPEG's WebAssembly build. */

import { damaged, type Header, textAt, unsupported, viewOf } from "./header.ts";
import { loadCodec } from "./load_codec.ts";

const Marker = { BASELINE: 0xc0, PROGRESSIVE: 0xc2, END: 0xd9, SCAN: 0xda, APP1: 0xe1 } as const;
/** Between 0xc0 and 0xcf, these are tables, and the rest start a frame. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
/** Cameras' files often draw these warnings, and their pictures are whole. */
const HARMLESS = /extraneous bytes|unknown JFIF revision|Invalid SOS parameters|Unknown Adobe color/;

interface JpegHeader extends Header {
  readonly progressive: boolean;
  /** Where the compressed pixels begin. */
  readonly scan: number;
}

/** The part of the codec's bindings that is used here. */
interface Codec {
  decode(file: Uint8Array, turnUpright: boolean): { readonly data: Uint8ClampedArray };
}
interface CodecOptions {
  printErr(line: string): void;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}

function readFrame(marker: number, contents: Uint8Array, name: string): Omit<JpegHeader, "scan"> {
  if (contents.length < 6) throw damaged(name, "JPEG", "its header is too short");
  const [bits, , , , , components] = contents;
  if (marker > Marker.PROGRESSIVE) {
    const kind = marker % 4 === 3 ? "a lossless" : marker > 0xc8 ? "an arithmetic-coded" : "a hierarchical";
    throw unsupported(name, `${kind} JPEG`);
  }
  if (bits !== 8) throw unsupported(name, `a JPEG of ${bits} bits a sample`);
  // Its colours depend on a printer's profile, and a guess would show them wrong.
  if (components === 4) throw unsupported(name, "a CMYK JPEG");
  const view = viewOf(contents);
  return { width: view.getUint16(3), height: view.getUint16(1), progressive: marker === Marker.PROGRESSIVE };
}

/** Reads the header of a file that begins as a JPEG does. */
export function readJpegHeader(bytes: Uint8Array, name: string): JpegHeader {
  const view = viewOf(bytes);
  let frame: Omit<JpegHeader, "scan"> | undefined;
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
      if (!frame) throw damaged(name, "JPEG", "it has no header");
      return { ...frame, exif, scan: end };
    }
    if (marker === Marker.APP1 && textAt(contents, 0, 5) === "Exif\0") exif ??= contents.subarray(6);
    else if ((marker & 0xf0) === Marker.BASELINE && !NOT_FRAMES.includes(marker)) {
      frame ??= readFrame(marker, contents, name);
    }
    at = end;
  }
  // A size that is too large is worth telling even so.
  if (frame) return { ...frame, exif, scan: bytes.length };
  throw damaged(name, "JPEG", "it is truncated");
}

function hasEnd(bytes: Uint8Array, scan: number): boolean {
  for (let at = bytes.length - 2; at >= scan; at--) if (bytes[at] === 0xff && bytes[at + 1] === Marker.END) return true;
  return false;
}

/** An instance for each file takes a millisecond, returns its memory, and cannot be spoiled by an earlier failure. */
async function startCodec(log: string[]): Promise<Codec> {
  const [{ default: start }, module] = await loadCodec("JPEG", [
    import("npm:@jsquash/jpeg@1.6.0/codec/dec/mozjpeg_dec.js"),
    // @ts-ignore TypeScript does not know source imports, which need no permission to read the package.
    import.source("npm:@jsquash/jpeg@1.6.0/codec/dec/mozjpeg_dec.wasm") as Promise<WebAssembly.Module>,
  ]);
  // It takes Deno for Node, and makes up a global `location`, which would mislead other libraries.
  const { location } = globalThis;
  const starting = (start as unknown as (options: CodecOptions) => Promise<Codec>)({
    printErr: (line) => void log.push(line),
    instantiateWasm: (imports, done) => done(new WebAssembly.Instance(module, imports)),
  });
  if (globalThis.location !== location) globalThis.location = location;
  return await starting;
}

/** The pixels as RGBA8. */
export async function decodeJpeg(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  const log: string[] = [];
  const codec = await startCodec(log);

  // Some writers leave out the end marker. Given one, the codec still complains of any rows that are missing.
  const { scan, progressive } = readJpegHeader(bytes, name);
  const ended = hasEnd(bytes, scan);
  const file = ended ? bytes : new Uint8Array(bytes.length + 2);
  if (!ended) {
    file.set(bytes);
    file.set([0xff, Marker.END], bytes.length);
  }
  let pixels: Uint8ClampedArray;
  try {
    pixels = codec.decode(file, false).data;
  } catch (cause) {
    throw damaged(name, "JPEG", ended ? log.at(-1) ?? (cause as Error).message : "it is truncated", cause);
  }
  if (!ended && (progressive || log.length > 0)) throw damaged(name, "JPEG", "it is truncated");
  const flaw = log.find((line) => !HARMLESS.test(line));
  if (flaw) throw damaged(name, "JPEG", flaw.replace("Corrupt JPEG data: ", ""));
  return new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.length);
}
