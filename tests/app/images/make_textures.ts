/** Writes texture files from their specifications, independently of the readers under test. */

import { Buffer } from "node:buffer";
import { deflateSync, zstdCompressSync } from "node:zlib";

export const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
export const text = (letters: string) => Buffer.from(letters, "latin1");
export const bytesOf = (view: ArrayBufferView) => Buffer.from(view.buffer, view.byteOffset, view.byteLength);
export const fixture = (name: string) => Buffer.from(Deno.readFileSync(new URL(`files/${name}`, import.meta.url)));

export interface Ktx2 {
  format: number;
  /** Width, height and depth, with 0 for a side that it lacks. */
  size: number[];
  layers?: number;
  faces?: number;
  levels: Uint8Array[];
  /** What the header says, if not the number of `levels`. */
  levelCount?: number;
  /** 2 for Zstandard and 3 for zlib, which are applied here; 1 for levels that are in BasisLZ already. */
  scheme?: number;
  description?: Uint8Array;
  global?: Uint8Array;
  keys?: Record<string, string>;
}

export function makeKtx2(options: Ktx2): Buffer {
  const { format, size: [width, height = 0, depth = 0], layers = 0, faces = 1, levels, scheme = 0 } = options;
  const { description = words(28, 0, 2 | 24 << 16, 1, 0, 0, 0), global = Buffer.alloc(0), keys = {} } = options;
  const metadata = Buffer.concat(
    Object.entries(keys).map(([key, value]) => text(`${key}\0${value}\0`))
      .flatMap((entry) => [words(entry.length), entry, Buffer.alloc(-entry.length & 3)]),
  );
  const stored = levels.map((level) =>
    scheme === 2 ? zstdCompressSync(level) : scheme === 3 ? deflateSync(level) : level
  );
  // The smallest level comes first.
  const parts = [description, metadata, global, ...stored.toReversed()];
  const placeOf = (part: number) => 80 + 24 * levels.length + Buffer.concat(parts.slice(0, part)).length;
  return Buffer.concat([
    text("\xabKTX 20\xbb\r\n\x1a\n"),
    words(format, 1, width, height, depth, layers, faces, options.levelCount ?? levels.length, scheme),
    words(placeOf(0), description.length, placeOf(1), metadata.length, placeOf(2), 0, global.length, 0),
    ...levels.map(({ length }, level) =>
      words(placeOf(parts.length - 1 - level), 0, stored[level].length, 0, scheme === 1 ? 0 : length, 0)
    ),
    ...parts,
  ]);
}

/** What `makeKtx2` needs to write an ETC1S file again. */
export function splitEtc1s(file: Buffer): Required<Pick<Ktx2, "description" | "global">> & Ktx2 {
  const word = (at: number) => file.readUint32LE(at);
  const part = (at: number, lengthAt: number) => file.subarray(word(at), word(at) + word(lengthAt));
  const levels = Array.from({ length: word(40) }, (_, level) => part(80 + level * 24, 88 + level * 24));
  const [description, global] = [part(48, 52), part(64, 72)];
  return { format: 0, size: [word(20), word(24)], layers: word(32), scheme: 1, levels, description, global };
}

export interface Dds {
  size: number[];
  /** A four-letter code or its number; or the flags, bits and four masks; or Direct3D 10's format. */
  format: string | number[] | { dxgi: number; layers?: number } | number;
  levels?: number;
  /** The bits for a cube and its faces. */
  cube?: number;
  contents: ArrayLike<number>;
}

export function makeDds({ size: [width, height, depth = 0], format, levels = 0, cube = 0, contents }: Dds): Buffer {
  const dx10 = typeof format === "object" && !Array.isArray(format) ? format : undefined;
  const code = typeof format === "number" ? format : text(dx10 ? "DX10" : `${format}    `).readUint32LE();
  return Buffer.concat([
    text("DDS "),
    words(124, 0x1007, height, width, 0, depth, levels, ...Array(11).fill(0), 32),
    Array.isArray(format) ? words(format[0], 0, ...format.slice(1)) : words(4, code, 0, 0, 0, 0, 0),
    words(0x1000, cube | (depth && 0x200000), 0, 0, 0),
    dx10 ? words(dx10.dxgi, depth ? 4 : 3, cube && 4, dx10.layers ?? 1, 0) : words(),
    Uint8Array.from(contents),
  ]);
}

/** A block of 128 bits from fields of a value and a width, the lowest first. */
export function bits(...fields: [value: number, width: number][]): number[] {
  const block = fields.reduceRight((rest, [value, width]) => rest << BigInt(width) | BigInt(value), 0n);
  return Array.from({ length: 16 }, (_, byte) => Number(block >> BigInt(byte * 8) & 255n));
}

/** An ASTC block of one colour. */
export const astcBlock = (
  color: number[],
) => [0xfc, 0xfd, ...Array(6).fill(0xff), ...color.flatMap((one) => [one, one])];

export interface Tga {
  kind: number;
  bits: number;
  size: number[];
  descriptor?: number;
  palette?: { first: number; bits: number; bytes: number[] };
  contents: number[];
}

export function makeTga({ kind, bits, size, descriptor = 0x20, palette, contents }: Tga): Buffer {
  const shorts = (...values: number[]) => bytesOf(Uint16Array.from(values));
  const { first = 0, bits: paletteBits = 0, bytes = [] } = palette ?? {};
  return Buffer.from([
    ...[3, palette ? 1 : 0, kind, ...shorts(first, bytes.length / Math.ceil(paletteBits / 8)), paletteBits],
    ...[...shorts(0, 0, ...size), bits, descriptor, ...text("id."), ...bytes, ...contents],
  ]);
}

export const makeHdr = (size: string, contents: number[], format = "32-bit_rle_rgbe") =>
  Buffer.concat([text(`#?RADIANCE\n# été\nFORMAT=${format}\nEXPOSURE=1\n\n${size}\n`), Buffer.from(contents)]);

export interface Exr {
  size: number[];
  /** In the order of the alphabet: the name, and 0 for integers, 1 for halves or 2 for floats. */
  channels: [string, number][];
  sample(channel: string, x: number, y: number): number;
  origin?: number[];
  tile?: number[];
  /** 0 for none, or 3 for ZIP. With another, the chunks are as if they had not shrunk. */
  compression?: number;
  isBottomUp?: boolean;
  isMultipart?: boolean;
  /** Alters a chunk's bytes before they are compressed. */
  edit?(chunk: Buffer): Buffer;
}

function zip(chunk: Buffer): Buffer {
  const split = Buffer.concat([0, 1].map((odd) => chunk.filter((_, at) => at % 2 === odd)));
  return deflateSync(split.map((byte, at) => at === 0 ? byte : byte - split[at - 1] + 128));
}

export function makeExr(options: Exr): Buffer {
  const { size: [width, height], channels, sample, origin: [left, top] = [0, 0], tile, compression = 0 } = options;
  const { isMultipart, edit = (chunk) => chunk } = options;
  const attribute = (
    name: string,
    type: string,
    value: Buffer,
  ) => [text(`${name}\0${type}\0`), words(value.length), value];
  const list = channels.flatMap(([name, type]) => [text(`${name}\0`), words(type, 0, 1, 1)]);
  const part = [
    ...attribute("channels", "chlist", Buffer.concat([...list, text("\0")])),
    ...attribute("compression", "compression", Buffer.of(compression)),
    ...attribute("dataWindow", "box2i", words(left, top, left + width - 1, top + height - 1)),
    ...attribute("lineOrder", "lineOrder", Buffer.of(options.isBottomUp ? 1 : 0)),
    ...attribute("type", "string", text(tile ? "tiledimage" : "scanlineimage")),
    ...tile ? attribute("tiles", "tiledesc", Buffer.concat([words(...tile), text("\0")])) : [],
    text("\0"),
  ];
  const flags = isMultipart ? 0x1000 : tile ? 0x200 : 0;
  const header = Buffer.concat([words(20000630, 2 | flags), ...part, ...isMultipart ? [...part, text("\0")] : []]);

  const [columns, rows] = tile ?? [width, compression === 3 ? 16 : 1], chunks = [];
  const range = (from: number, count: number, end: number) =>
    Array.from({ length: Math.min(count, end - from) }, (_, at) => from + at);
  for (let y = 0; y < height; y += rows) {
    for (let x = 0; x < width; x += columns) {
      const raw = Buffer.concat(
        range(y, rows, height).flatMap((row) =>
          channels.map(([name, type]) => {
            const values = range(x, columns, width).map((column) => sample(name, column, row));
            return bytesOf(new [Uint32Array, Float16Array, Float32Array][type](values));
          })
        ),
      );
      const stored = compression === 3 && zip(edit(raw)).length < raw.length ? zip(edit(raw)) : raw;
      const place = [...isMultipart ? [0] : [], ...tile ? [x / columns, y / rows, 0, 0] : [top + y]];
      chunks.push(Buffer.concat([words(...place, stored.length), stored]));
    }
  }
  const ordered = options.isBottomUp ? chunks.toReversed() : chunks, start = header.length + 8 * chunks.length;
  const table = chunks.map((chunk) => words(start + Buffer.concat(ordered.slice(0, ordered.indexOf(chunk))).length, 0));
  return Buffer.concat([header, ...table, ...ordered]);
}
