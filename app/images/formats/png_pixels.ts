/** Turns the samples in a PNG's rows into RGBA. */

import { Damage, viewOf } from "../codec.ts";

/** How a PNG stores its pixels. */
export interface PngLayout {
  readonly width: number;
  readonly height: number;
  /** The samples of a pixel, and the bits of each. */
  readonly samples: number;
  readonly depth: number;
  readonly isIndexed: boolean;
  readonly isInterlaced: boolean;
}

/** Writes the `count` pixels of a row into the image, `step` pixels apart from pixel number `first` on. */
export type PixelWriter = (row: Uint8Array, count: number, first: number, step: number) => void;

/** The writer into `pixels` for a file with these `PLTE` and `tRNS` chunks. */
export function pixelWriter(
  layout: PngLayout,
  pixels: Uint8Array | Uint16Array,
  palette: Uint8Array | undefined,
  transparency: Uint8Array | undefined,
): PixelWriter {
  const { samples, depth } = layout;
  if (layout.isIndexed) {
    if (!palette) throw new Damage("it lacks its palette");
    const colors = Array.from({ length: Math.min(256, palette.length / 3) }, (_, index) => {
      return [...palette.subarray(index * 3, index * 3 + 3), transparency?.[index] ?? 255];
    });
    return tableWriter(depth, colors, pixels);
  }
  const key = transparency && samples % 2 === 1 ? keyOf(transparency, samples) : undefined;
  if (samples === 1 && depth <= 8) {
    const greys = Array.from({ length: 2 ** depth }, (_, value) => {
      const grey = value * 255 / (2 ** depth - 1);
      return value === key?.[0] ? [0, 0, 0, 0] : [grey, grey, grey, 255];
    });
    return tableWriter(depth, greys, pixels);
  }
  if (depth === 16 || samples === 2 || key || layout.isInterlaced) return anyWriter(layout, pixels, key);
  if (samples === 4) return (row, _, first) => pixels.set(row, first * 4);
  const words = new Int32Array(pixels.buffer);
  return (row, _, first) => {
    for (let at = 0; at < row.length; at += 3) {
      words[first++] = row[at] | row[at + 1] << 8 | row[at + 2] << 16 | -1 << 24;
    }
  };
}

/** The red, green and blue of the colour that stands for transparent. */
function keyOf(transparency: Uint8Array, samples: number): number[] {
  if (transparency.length < samples * 2) throw new Damage("its transparent color is cut short");
  return [0, 1, 2].map((channel) => viewOf(transparency).getUint16(channel % samples * 2));
}

/** For pixels of at most a byte, each of which stands for one of `colors`. */
function tableWriter(depth: number, colors: number[][], pixels: Uint8Array | Uint16Array): PixelWriter {
  const table = new Int32Array(Uint8Array.from(colors.flat()).buffer), words = new Int32Array(pixels.buffer);
  const mask = 2 ** depth - 1;
  return (row, count, first, step) => {
    for (let x = 0, bit = 0; x < count; x++, bit += depth) {
      const index = row[bit >>> 3] >> (8 - depth - (bit & 7)) & mask;
      if (index >= table.length) throw new Damage(`color ${index} is not in its palette`);
      words[first + x * step] = table[index];
    }
  };
}

/** For samples of one or two bytes. */
function anyWriter({ samples, depth }: PngLayout, pixels: Uint8Array | Uint16Array, key?: number[]): PixelWriter {
  const size = depth / 8, opaque = 2 ** depth - 1, narrows = size > pixels.BYTES_PER_ELEMENT;
  const colorStep = samples < 3 ? 0 : size, alphaAt = samples % 2 === 0 ? (samples - 1) * size : 0;
  const [keyRed, keyGreen, keyBlue] = key ?? [-1, -1, -1];
  const read = (row: Uint8Array, at: number) => size === 1 ? row[at] : row[at] << 8 | row[at + 1];
  const fit = (value: number) => narrows ? (value + 128) / 257 | 0 : value;
  return (row, _, first, step) => {
    for (let at = 0, to = first * 4; at < row.length; at += samples * size, to += step * 4) {
      const red = read(row, at), green = read(row, at + colorStep), blue = read(row, at + 2 * colorStep);
      if (red === keyRed && green === keyGreen && blue === keyBlue) continue;
      pixels[to] = fit(red);
      pixels[to + 1] = fit(green);
      pixels[to + 2] = fit(blue);
      pixels[to + 3] = fit(alphaAt ? read(row, at + alphaAt) : opaque);
    }
  };
}
