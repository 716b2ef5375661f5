/** Reads PNG files: the chunks here, the pixels with pngjs. */

import { damaged, type Header, textAt, unsupported, viewOf } from "./header.ts";
import { loadCodec } from "./load_codec.ts";

const SIGNATURE_SIZE = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
/** Some writers put a little more into the stream than the image takes. */
const SURPLUS = 1 << 16;
/** By colour type: the samples of a pixel, and the bits that a sample may have. */
const COLOR_TYPES: Record<number, { samples: number; depths: number[] }> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};
/** The passes of an interlaced image: where each starts, and its steps. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

interface PngHeader extends Header {
  /** The bytes that its rows take once they are inflated. */
  readonly inflatedSize: number;
}

interface Chunk {
  readonly type: string;
  readonly contents: Uint8Array;
  /** With its length, type and checksum. */
  readonly whole: Uint8Array;
}

/** The chunks up to the end of the image, as far as they are whole. */
function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  const view = viewOf(bytes);
  for (let at = SIGNATURE_SIZE; at + CHUNK_OVERHEAD <= bytes.length;) {
    const end = at + CHUNK_OVERHEAD + view.getUint32(at);
    if (end > bytes.length) return;
    const type = textAt(bytes, at + 4, 4);
    yield { type, contents: bytes.subarray(at + 8, end - 4), whole: bytes.subarray(at, end) };
    if (type === "IEND") return;
    at = end;
  }
}

/** Reads the header of a file that begins as a PNG does. */
export function readPngHeader(bytes: Uint8Array, name: string): PngHeader {
  if (textAt(bytes, 4, 4) !== "\r\n\x1a\n") {
    throw damaged(name, "PNG", "its signature is cut or altered, as copying it as text would do");
  }
  const [first] = chunksOf(bytes);
  if (first?.type === "CgBI") throw unsupported(name, "a PNG in Apple's private CgBI form");
  if (first?.type !== "IHDR" || first.contents.length !== 13) throw damaged(name, "PNG", "it has no header");
  const view = viewOf(first.contents);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth, colorType, , , interlaced] = first.contents.subarray(8);
  const { samples, depths = [] } = COLOR_TYPES[colorType] ?? {};
  if (!depths.includes(depth)) throw damaged(name, "PNG", `color type ${colorType} has no depth ${depth}`);

  let inflatedSize = 0;
  for (const [left, top, stepX, stepY] of interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
    if (columns > 0) inflatedSize += rows * (1 + Math.ceil(columns * samples * depth / 8));
  }
  return { width, height, inflatedSize, exif: chunksOf(bytes).find(({ type }) => type === "eXIf")?.contents };
}

/** The pixels as RGBA8. */
export async function decodePng(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  // As in browsers, a flaw in the metadata or bytes after the end do not spoil the picture.
  const chunks = [...chunksOf(bytes).filter(({ type }) => /^(IHDR|PLTE|tRNS|IDAT|IEND)$/.test(type))];
  const all = (wanted: string) => chunks.filter(({ type }) => type === wanted).map(({ contents }) => contents);
  if (all("IEND").length === 0) throw damaged(name, "PNG", "it is truncated");
  if (all("IHDR").length > 1) throw damaged(name, "PNG", "it has two headers");

  const [{ PNG }, { Buffer }, zlib] = await loadCodec("PNG", [
    import("npm:pngjs@7.0.0"),
    import("node:buffer"),
    import("node:zlib"),
  ]);
  const { inflatedSize } = readPngHeader(bytes, name);
  try {
    if (chunks.some(({ whole }) => zlib.crc32(whole.subarray(4, -4)) !== viewOf(whole).getUint32(whole.length - 4))) {
      throw new Error("a checksum is wrong");
    }
    // pngjs makes up the rows that a short stream lacks, and inflates a long one without limit. So it is given the rows
    // ready, in a stream that only stores them.
    const room = inflatedSize + SURPLUS;
    const rows = zlib.inflateSync(Buffer.concat(all("IDAT")), { chunkSize: room, maxOutputLength: room });
    if (rows.length < inflatedSize) throw new Error("it lacks rows");
    const stored = zlib.deflateSync(rows.subarray(0, inflatedSize), { level: 0, chunkSize: room });
    const start = Buffer.from("....IDAT");
    start.writeUint32BE(stored.length);
    const others = chunks.filter(({ type }) => type !== "IDAT").map(({ whole }) => whole);
    const file = Buffer.concat([
      bytes.subarray(0, SIGNATURE_SIZE),
      ...others.toSpliced(-1, 0, start, stored, new Uint8Array(4)),
    ]);
    const { data } = PNG.sync.read(file, { checkCRC: false });
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  } catch (cause) {
    const { code, message } = cause as { code?: string; message: string };
    throw damaged(
      name,
      "PNG",
      code === "ERR_BUFFER_TOO_LARGE" ? "it holds more rows than its size allows" : message,
      cause,
    );
  }
}
