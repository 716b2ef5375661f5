/** Reads the chunks of a PNG file, and streams its pixels through zlib, so that no more than the result is held. */

import { Format } from "../../../vk/generated/constants.ts";
import { bytesOf, Damage, type Decoded, type Header, type Request } from "../codec.ts";
import { textAt, truncated, unsupported, viewOf } from "../codec.ts";
import { readOrientation } from "../orientation.ts";
import { pixelWriter, type PngLayout } from "./png_pixels.ts";
import { PngRows } from "./png_rows.ts";

const SIGNATURE_SIZE = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
/** What is inflated at a time: little enough to stay in the processor's cache until it is used. */
const PIECE_SIZE = 1 << 18;
/** By colour type: the samples of a pixel, and the bits that a sample may have. */
const COLOR_TYPES: Record<number, { samples: number; depths: number[] }> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

interface Chunk {
  readonly type: string;
  readonly contents: Uint8Array;
  /** Its type, its contents, and their checksum. */
  readonly checked: Uint8Array;
}

/** The chunks up to the end of the image, as far as they are whole. */
function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  const view = viewOf(bytes);
  for (let at = SIGNATURE_SIZE; at + CHUNK_OVERHEAD <= bytes.length;) {
    const end = at + CHUNK_OVERHEAD + view.getUint32(at);
    if (end > bytes.length) return;
    const type = textAt(bytes, at + 4, 4);
    yield { type, contents: bytes.subarray(at + 8, end - 4), checked: bytes.subarray(at + 4, end) };
    if (type === "IEND") return;
    at = end;
  }
}

/** Reads the header of a file that begins as a PNG does. */
export function openPng(bytes: Uint8Array, request: Request): Header {
  if (textAt(bytes, 4, 4) !== "\r\n\x1a\n") {
    throw new Damage("its signature is cut or altered, as copying it as text would do");
  }
  const [first] = chunksOf(bytes);
  if (first?.type === "CgBI") throw unsupported(request.name, "a PNG in Apple's private CgBI form");
  if (first?.type !== "IHDR" || first.contents.length !== 13) throw new Damage("it has no header");
  const view = viewOf(first.contents);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth, colorType, compression, filtering, interlacing] = first.contents.subarray(8);
  const { samples, depths = [] } = COLOR_TYPES[colorType] ?? {};
  if (!depths.includes(depth)) throw new Damage(`color type ${colorType} has no depth ${depth}`);
  if (compression > 0 || filtering > 0 || interlacing > 1) throw new Damage("its header names an unknown method");

  const layout = { width, height, samples, depth, isIndexed: colorType === 3, isInterlaced: interlacing === 1 };
  const orientation = readOrientation(chunksOf(bytes).find(({ type }) => type === "eXIf")?.contents);
  return { width, height, orientation, decode: () => decode(bytes, layout, request) };
}

/** Checks the chunks that make the picture, and moves the parts of its compressed stream together. */
function gather(bytes: Uint8Array, crc32: (bytes: Uint8Array) => number) {
  const others = new Map<string, Uint8Array>();
  let length = 0;
  for (const { type, contents, checked } of chunksOf(bytes)) {
    // As in browsers, a flaw in the metadata or bytes after the end do not spoil the picture.
    if (!/^(IHDR|PLTE|tRNS|IDAT|IEND)$/.test(type)) continue;
    if (crc32(checked.subarray(0, -4)) !== viewOf(checked).getUint32(checked.length - 4)) {
      throw new Damage("a checksum is wrong");
    }
    if (type === "IDAT") {
      const start = contents.byteOffset - bytes.byteOffset;
      bytes.copyWithin(length, start, start + contents.length);
      length += contents.length;
    } else if (type === "IHDR" && others.has(type)) throw new Damage("it has two headers");
    else others.set(type, contents.slice());
  }
  if (!others.has("IEND")) throw truncated();
  return { stream: bytes.subarray(0, length), palette: others.get("PLTE"), transparency: others.get("tRNS") };
}

async function decode(bytes: Uint8Array, layout: PngLayout, { fullDepth, pause }: Request): Promise<Decoded> {
  const { crc32, createInflate } = await import("node:zlib");
  const { stream, palette, transparency } = gather(bytes, crc32);
  const isDeep = fullDepth && layout.depth === 16;
  const pixels = new (isDeep ? Uint16Array : Uint8Array)(layout.width * layout.height * 4);
  const rows = new PngRows(layout, pixelWriter(layout, pixels, palette, transparency));
  try {
    for await (const piece of createInflate({ chunkSize: PIECE_SIZE }).end(stream)) {
      rows.push(piece);
      // Left to the collector, these pile up to 50 MB.
      if (piece.length === piece.buffer.byteLength) piece.buffer.transfer(0);
      await pause();
    }
  } catch (cause) {
    const { code, message } = cause as { code?: string; message: string };
    throw code?.startsWith("Z_") ? new Damage(message, { cause }) : cause;
  }
  if (!rows.isComplete) throw new Damage("it lacks rows");
  return { format: isDeep ? Format.R16G16B16A16_UNORM : Format.R8G8B8A8_UNORM, levels: [bytesOf(pixels)] };
}
