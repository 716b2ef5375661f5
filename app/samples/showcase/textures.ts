/** The showcase's two pictures, made from formulas. */

import type { Pixels } from "../../../mod.ts";

const SIZE = 512;
type Color = readonly [number, number, number];

/** A picture whose pixels are looked up on a ramp of colours, by a value from 0 to 1. */
function paint(stops: readonly Color[], valueAt: (x: number, y: number) => number): Pixels {
  const ramp = new Uint32Array(1024).map((_, index) => {
    const place = index / 1024 * (stops.length - 1), stop = Math.floor(place), share = place - stop;
    const [red, green, blue] = stops[stop].map((from, channel) => from + (stops[stop + 1][channel] - from) * share);
    return red | green << 8 | blue << 16 | 255 << 24;
  });
  const words = new Uint32Array(SIZE * SIZE);
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) words[y * SIZE + x] = ramp[Math.min(Math.max(valueAt(x, y) * 1024, 0), 1023) | 0];
  }
  return { width: SIZE, height: SIZE, data: new Uint8Array(words.buffer) };
}

/** Bands of warm stone, bent by a few waves. */
export function agate(): Pixels {
  const wave = (turns: number, phase: number) =>
    Float32Array.from({ length: SIZE }, (_, at) => Math.sin(at / SIZE * turns + phase));
  const [a, b, c, d] = [wave(7, 0.4), wave(9, 2), wave(23, 1), wave(19, 4)];
  const stops: Color[] = [
    [46, 16, 38],
    [142, 36, 44],
    [232, 110, 48],
    [255, 206, 128],
    [255, 246, 226],
    [190, 82, 46],
    [46, 16, 38],
  ];
  return paint(stops, (x, y) => {
    const [across, down] = [x / SIZE - 0.42 + 0.05 * b[y] + 0.012 * c[y], y / SIZE - 0.62 + 0.05 * a[x] + 0.012 * d[x]];
    return (Math.sqrt(across * across + down * down) * 5.5) % 1;
  });
}

/** Golden arcs on blue tiles, each tile turned one of two ways. */
export function tiles(): Pixels {
  const TILE = 64;
  const stops: Color[] = [[255, 232, 160], [226, 168, 60], [12, 30, 66], [20, 92, 140], [52, 170, 190], [
    190,
    240,
    232,
  ]];
  return paint(stops, (x, y) => {
    const isTurned = Math.imul((x / TILE | 0) * 31 + (y / TILE | 0) * 173 + 5, 0x9e3779b1) < 0;
    const [across, v] = [(x % TILE + 0.5) / TILE, (y % TILE + 0.5) / TILE];
    const u = isTurned ? 1 - across : across;
    const fromArc = (u: number, v: number) => Math.abs(Math.sqrt(u * u + v * v) - 0.5);
    return Math.sqrt(Math.min(fromArc(u, v), fromArc(1 - u, 1 - v)) * 2) * 1.15 - 0.12;
  });
}
