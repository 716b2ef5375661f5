/** A side of a benchmark, as harness.ts drives it. peers/protocol.h is the same for C. */

/** Sets a workload up at a size, reports a measurement while `sampleWanted()`, and returns a description of its work. */
export type Program = (size: number) => string | Promise<string>;

/** Runs the program that the command line names, as `WORKLOAD SIZE`. */
export async function serve(programs: Record<string, Program>): Promise<void> {
  const [name, size] = Deno.args;
  if (!Object.hasOwn(programs, name)) throw new Error(`The arguments are ${Object.keys(programs).join("|")} SIZE.`);
  console.log(await programs[name](Number(size)));
}

/** Blocks until the harness wants a measurement, or wants no more. */
export function sampleWanted(): boolean {
  return Deno.stdin.readSync(new Uint8Array(1)) === 1;
}

/** The words of each line that the harness sends, for a program that serves several workloads. */
export function* requests(): Generator<string[]> {
  const bytes = new Uint8Array(256), decoder = new TextDecoder();
  for (let rest = "", size; (size = Deno.stdin.readSync(bytes));) {
    const lines = (rest + decoder.decode(bytes.subarray(0, size))).split("\n");
    rest = lines.pop()!;
    for (const line of lines) yield line.split(" ");
  }
}

export function report(value: number): void {
  console.log(String(value));
}

export const nanoseconds = (): number => performance.now() * 1e6;

/** The unsigned 32-bit number that follows `state` in Marsaglia's sequence. */
export function xorshift(state: number): number {
  state ^= state << 13;
  state ^= state >>> 17;
  return (state ^ state << 5) >>> 0;
}

/** FNV-1a, a word at a time. */
export function hashWords(words: Uint32Array): number {
  let hash = 2166136261 | 0;
  for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ words[i], 16777619);
  return hash >>> 0;
}

/** The data of shaders/object.slang for the first pixel. */
export const firstObject = (): Float32Array<ArrayBuffer> =>
  Float32Array.of(1, 0.5, 0, 1, 1, 0.4, 1, 1, 0, 0, 0.6, 0, -1, -1, 1.5, 0);

export function describePicture(pixels: Uint32Array): string {
  return `${pixels.reduce((drawn, pixel) => drawn + Number(pixel !== 0), 0)} pixels drawn, hash ${hashWords(pixels)}`;
}
