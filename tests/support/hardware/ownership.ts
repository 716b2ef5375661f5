/** Which family owns each part of an exclusive resource, and the rules for using it and handing it over. */

import { isAfter } from "./ordering.ts";
import type { Batch, Machine, Resource } from "./machine.ts";

/** Bytes of a buffer, or subresources of an image, numbered level by level. */
export type Span = readonly [start: number, end: number];

/** A release, which its acquire must repeat. */
export interface Handover {
  from: number;
  to: number;
  /** The range and the layouts as text. */
  terms: string;
}

interface Piece {
  span: Span;
  family: number;
  /** Set from the release until the acquire. */
  released?: Handover & { batch: Batch };
}

/** The spans of some levels and layers of an image. A count may be the constant for all that remain. */
export function spansOf(
  { length, layers }: Resource,
  level: number,
  levels: number,
  layer: number,
  count: number,
): Span[] {
  return Array.from({ length: Math.min(levels, length / layers - level) }, (_, index) => {
    const first = (level + index) * layers;
    return [first + layer, first + Math.min(layer + count, layers)];
  });
}

export class Ownership {
  /** How many releases have met their acquire. */
  handovers = 0;
  readonly #pieces = new WeakMap<Resource, Piece[]>();

  constructor(readonly machine: Machine) {}

  /** A use that depends on the contents. The first family to use a part owns it. */
  use(batch: Batch, resource: Resource, spans: readonly Span[], command: string): void {
    if (!resource.exclusive) return;
    const { family } = batch.queue;
    const foreign = this.#within(resource, spans).find((piece) => piece.released || piece.family !== family);
    if (!foreign) return this.overwrite(batch, resource, spans);
    const state = foreign.released
      ? `was released to family ${foreign.released.to} and not acquired`
      : `family ${foreign.family} owns`;
    this.machine.problem(`${command} on family ${family} uses ${resource.label}, which ${state}.`);
  }

  /** A use that discards the contents, which any family may do. */
  overwrite(batch: Batch, resource: Resource, spans: readonly Span[]): void {
    if (resource.exclusive) this.#set(resource, spans, { family: batch.queue.family });
  }

  release(batch: Batch, resource: Resource, spans: readonly Span[], handover: Handover): void {
    this.use(batch, resource, spans, "A release");
    this.#set(resource, spans, { family: handover.from, released: { ...handover, batch } });
  }

  acquire(batch: Batch, resource: Resource, spans: readonly Span[], { from, to, terms }: Handover): void {
    const released = this.#within(resource, spans).find((piece) => piece.released)?.released;
    const fault = !released
      ? "has no release"
      : released.from !== from || released.to !== to || released.terms !== terms
      ? `(${terms}) differs from its release, from ${released.from} to ${released.to} (${released.terms})`
      : !isAfter(batch, released.batch) && "does not wait for its release";
    if (fault) this.machine.problem(`The acquire of ${resource.label} from family ${from} to ${to} ${fault}.`);
    else this.handovers++;
    this.#set(resource, spans, { family: to });
  }

  /** A resource may go while it is handed over, but not after the other family has carried on without acquiring it. */
  destroy(resource: Resource): void {
    for (const { released } of this.#pieces.get(resource) ?? []) {
      const batches = [...this.machine.latest.values()];
      if (!batches.some((batch) => batch.queue.family === released?.to && isAfter(batch, released.batch))) continue;
      this.machine.problem(`${resource.label} was released to family ${released!.to}, which never acquired it.`);
    }
  }

  #within(resource: Resource, spans: readonly Span[]): Piece[] {
    return (this.#pieces.get(resource) ?? [])
      .filter(({ span }) => spans.some(([start, end]) => span[0] < end && start < span[1]));
  }

  #set(resource: Resource, spans: readonly Span[], state: Omit<Piece, "span">): void {
    let pieces = this.#pieces.get(resource) ?? [];
    for (let [start, end] of spans) {
      // Joining neighbours keeps the list short for a buffer that is written in many small parts.
      for (const { span, family, released } of state.released ? [] : pieces) {
        if (released || family !== state.family || span[1] < start || end < span[0]) continue;
        [start, end] = [Math.min(start, span[0]), Math.max(end, span[1])];
      }
      pieces = pieces.flatMap((piece): Piece[] => [
        { ...piece, span: [piece.span[0], Math.min(piece.span[1], start)] },
        { ...piece, span: [Math.max(piece.span[0], end), piece.span[1]] },
      ]).filter(({ span }) => span[0] < span[1]);
      pieces.push({ ...state, span: [start, end] });
    }
    this.#pieces.set(resource, pieces);
  }
}
