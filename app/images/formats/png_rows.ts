/** Cuts a PNG's inflated stream into rows, and undoes their filters. */

import { Damage } from "../codec.ts";
import type { PixelWriter, PngLayout } from "./png_pixels.ts";

/** Some writers put a little more into the stream than the image takes. */
const SURPLUS = 1 << 16;
/** The passes of an interlaced image: where each starts, and its steps. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
/** Zeros before each row, as many as the largest pixel has bytes, so that the first pixel is filtered like the rest. */
const MARGIN = 8;

/** Undoes a filter in place. `step` is the bytes of a pixel. */
type Unfilter = (row: Uint8Array, above: Uint8Array, step: number) => void;

/** By the number that starts a row: none, sub, up, average and Paeth. Two keep the left neighbour in a register. */
const FILTERS: readonly Unfilter[] = [
  () => {},
  (row, _, step) => {
    for (let channel = 0, end = row.length | 0; channel < step; channel++) {
      for (let at = MARGIN + channel, left = 0; at < end; at += step) row[at] = left = row[at] + left & 255;
    }
  },
  (row, above) => {
    for (let at = MARGIN, end = row.length | 0; at < end; at++) row[at] += above[at];
  },
  (row, above, step) => {
    for (let channel = 0, end = row.length | 0; channel < step; channel++) {
      for (let at = MARGIN + channel, left = 0; at < end; at += step) {
        row[at] = left = row[at] + (left + above[at] >> 1) & 255;
      }
    }
  },
  (row, above, step) => {
    const table = paethTable ??= makePaethTable();
    if (step === 4) return undoPaethInWords(new Int32Array(row.buffer), new Int32Array(above.buffer), table);
    for (let at = MARGIN, end = row.length | 0; at < end; at++) {
      const corner = above[at - step];
      row[at] += corner + table[paethIndex(row[at - step] - corner, above[at] - corner)];
    }
  },
];

let paethTable: Uint8Array | undefined;

const paethIndex = (left: number, up: number) => (up << 9) + left + (256 << 9 | 256);

/** The same for RGBA8, a third faster: two channels at a time, each in half of a word. */
function undoPaethInWords(row: Int32Array, above: Int32Array, table: Uint8Array): void {
  const undo = (stored: number, left: number, up: number, corner: number) => {
    const bias = 0x01000100 - corner, lefts = left + bias, ups = up + bias;
    const low = table[(ups & 511) << 9 | lefts & 511], high = table[ups >> 16 << 9 | lefts >> 16];
    return (stored & 0x00ff00ff) + corner + low + (high << 16) & 0x00ff00ff;
  };
  for (let at = MARGIN / 4, end = row.length | 0, even = 0, odd = 0; at < end; at++) {
    const stored = row[at], up = above[at], corner = above[at - 1];
    even = undo(stored, even, up & 0x00ff00ff, corner & 0x00ff00ff);
    odd = undo(stored >> 8, odd, up >> 8 & 0x00ff00ff, corner >> 8 & 0x00ff00ff);
    row[at] = even | odd << 8;
  }
}

/**
 * Paeth's filter predicts by the neighbour that is nearest to `left + up - corner`. With all three taken relative to the
 * corner, that fits a table, which takes half the time of the arithmetic.
 */
function makePaethTable(): Uint8Array {
  const table = new Uint8Array(512 * 512);
  for (let up = -255; up <= 255; up++) {
    for (let left = -255; left <= 255; left++) {
      const toLeft = Math.abs(up), toUp = Math.abs(left), toCorner = Math.abs(left + up);
      table[paethIndex(left, up)] = toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : 0;
    }
  }
  return table;
}

/** Takes the stream in pieces of any size, and hands on each row as it becomes whole. */
export class PngRows {
  readonly #reading: Generator<Uint8Array, undefined>;
  /** Where the next bytes go. There is no such place once the image is complete. */
  #room: Uint8Array | undefined;
  #surplus = 0;

  constructor(layout: PngLayout, write: PixelWriter) {
    this.#reading = readRows(layout, write);
    this.#room = this.#reading.next().value;
  }

  get isComplete(): boolean {
    return this.#room === undefined;
  }

  push(piece: Uint8Array): void {
    let at = 0;
    while (this.#room && at < piece.length) {
      const length = Math.min(this.#room.length, piece.length - at);
      this.#room.set(new Uint8Array(piece.buffer, piece.byteOffset + at, length));
      at += length;
      this.#room = length < this.#room.length ? this.#room.subarray(length) : this.#reading.next().value;
    }
    this.#surplus += piece.length - at;
    if (this.#surplus > SURPLUS) throw new Damage("it holds more rows than its size allows");
  }
}

/** Yields the room for each row with its filter's number, and goes on when that has been filled. */
function* readRows(layout: PngLayout, write: PixelWriter): Generator<Uint8Array, undefined> {
  const { width, height, samples, depth, isInterlaced } = layout, step = Math.ceil(samples * depth / 8);
  for (const [left, top, stepX, stepY] of isInterlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    const columns = Math.ceil((width - left) / stepX);
    const rows = [0, 1].map(() => {
      const padded = new Uint8Array(MARGIN + Math.ceil(columns * samples * depth / 8));
      return { padded, stored: padded.subarray(MARGIN - 1), samples: padded.subarray(MARGIN) };
    });
    for (let y = top; y < height && columns > 0; y += stepY, rows.reverse()) {
      const row = rows[0];
      yield row.stored;
      const unfilter = FILTERS[row.stored[0]];
      if (!unfilter) throw new Damage(`row ${y} has the unknown filter ${row.stored[0]}`);
      row.stored[0] = 0;
      unfilter(row.padded, rows[1].padded, step);
      write(row.samples, columns, y * width + left, stepX);
    }
  }
}
