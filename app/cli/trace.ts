/** Gathers the scopes of runs, and gives them as Chrome trace JSON. */

import type { Scope } from "../../vk/commands/scopes.ts";

/** A run: a process of the trace, whose threads are the CPU and each queue. */
interface Process {
  readonly name: string;
  readonly tracks: string[];
}

/**
 * What to add to the GPU's clock to get the CPU's, about the time of an outermost scope. The GPU began it after it was
 * recorded, and had finished it when that was heard of, which bounds the offset.
 */
interface Offset {
  readonly least: number;
  readonly most: number;
  value: number;
}

/** Times are in milliseconds: on the GPU's clock if there is an `offset`. */
interface Span {
  readonly name: string;
  readonly process: Process;
  readonly track: number;
  readonly start: number;
  readonly length: number;
  readonly offset?: Offset;
  readonly frame?: number;
}

/** Takes down what happens in one run. */
export interface TracedRun {
  /** Adds work of the CPU that is no scope. */
  addWork(name: string, start: number, end: number): void;
  /** Adds a scope that the GPU has just finished, after those round it. */
  addScope(scope: Scope, frame?: number): void;
}

const CPU = 0;

/** The latest spans of one run or several. */
export class Trace {
  readonly #capacity: number;
  readonly #spans: Span[] = [];
  #added = 0;

  /** Keeps the last `capacity` spans, so that a run of any length fits in memory, and its trace in a viewer. */
  constructor(capacity: number = 200_000) {
    this.#capacity = capacity;
  }

  /** How many spans it keeps. */
  get length(): number {
    return this.#spans.length;
  }

  /** How many have made way for later ones. */
  get dropped(): number {
    return this.#added - this.length;
  }

  /** Starts a run, which has a GPU clock of its own. */
  begin(name: string): TracedRun {
    const process = { name, tracks: ["CPU"] }, { tracks } = process;
    // A recording that is submitted again reports the same scopes again, but took the CPU's time only once.
    const heard = new WeakMap<Scope, Offset | undefined>();
    const add = (span: Span) => void (this.#spans[this.#added++ % this.#capacity] = span);
    return {
      addWork: (name, start, end) => add({ name, process, track: CPU, start, length: end - start }),
      addScope(scope, frame) {
        const { name, parent, queue, cpuStart, cpuTime, gpuStart: start, gpuTime: length } = scope;
        if (!heard.has(scope)) add({ name, process, track: CPU, start: cpuStart, length: cpuTime, frame });
        if (start === undefined || length === undefined) return void heard.set(scope, undefined);
        const offset = (parent && heard.get(parent)) ??
          { least: cpuStart + cpuTime - start, most: performance.now() - start - length, value: 0 };
        heard.set(scope, offset);
        const track = `GPU: ${queue} queue`;
        if (!tracks.includes(track)) tracks.push(track);
        add({ name, process, track: tracks.indexOf(track), start, length, offset, frame });
      },
    };
  }

  /** The file's text. */
  format(): string {
    const oldest = this.dropped % this.#capacity;
    const spans = [...this.#spans.slice(oldest), ...this.#spans.slice(0, oldest)];
    const events = [...Map.groupBy(spans, ({ process }) => process)].flatMap(([{ name, tracks }, spans], index) => {
      const pid = index + 1;
      align([...new Set(spans.flatMap(({ offset }) => offset ?? []))]);
      return [
        JSON.stringify({ ph: "M", name: "process_name", pid, args: { name } }),
        ...tracks.flatMap((name, track) => {
          // Viewers take a thread's number to be unique among all processes.
          const tid = pid * 100 + track;
          return [
            JSON.stringify({ ph: "M", name: "thread_name", pid, tid, args: { name } }),
            ...completeEvents(spans.filter((span) => span.track === track), pid, tid),
          ];
        }),
      ];
    });
    return `{"displayTimeUnit":"ms","traceEvents":[\n${events.join(",\n")}\n]}\n`;
  }
}

/**
 * Gives each stretch of scopes the least offset that all of them allow. A new stretch begins only where there is none,
 * as when the clocks have drifted apart or the GPU's has wrapped round.
 */
function align(offsets: readonly Offset[]): void {
  for (let first = 0, end = 0; first < offsets.length; first = end) {
    let { least, most } = offsets[end++];
    for (; end < offsets.length && Math.max(least, offsets[end].least) <= Math.min(most, offsets[end].most); end++) {
      [least, most] = [Math.max(least, offsets[end].least), Math.min(most, offsets[end].most)];
    }
    for (const offset of offsets.slice(first, end)) offset.value = least;
  }
}

/** The spans of a track. Viewers drop one that begins within another and outlasts it, so that is cut short. */
function completeEvents(spans: readonly Span[], pid: number, tid: number): string[] {
  const inNanoseconds = spans.map((span) => {
    const start = span.start + (span.offset?.value ?? 0);
    return { span, start: Math.round(start * 1e6), end: Math.round((start + span.length) * 1e6) };
  });
  const ends: number[] = [];
  return inNanoseconds.sort((a, b) => a.start - b.start || b.end - a.end).map(({ span, start, end }) => {
    while (ends.length > 0 && ends.at(-1)! <= start) ends.pop();
    ends.push(end = Math.min(end, ends.at(-1) ?? end));
    const { name, track, frame } = span, cat = track === CPU ? "cpu" : "gpu";
    const args = frame === undefined ? undefined : { frame };
    return JSON.stringify({ ph: "X", name, cat, pid, tid, ts: start / 1000, dur: (end - start) / 1000, args });
  });
}
