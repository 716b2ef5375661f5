/** Remembers what a recording found resources in, so that they can be put back if it is never submitted. */

import type { Handover, Recorder, Resource } from "../resource.ts";
import type { Use } from "../uses.ts";

/** The fields of a resource that barriers change. */
export interface Tracking {
  use: Use;
  family: number;
  handover: Handover | undefined;
  recorder: Recorder | undefined;
}

interface Entry extends Tracking {
  resource: Resource | undefined;
}

export class UndoLog {
  /** Entries are used again, so that a steady frame makes no garbage. */
  readonly #entries: Entry[] = [];
  #length = 0;

  note(resource: Resource): void {
    const entry = this.#entries[this.#length++] ??= { ...EMPTY, use: resource.use };
    entry.resource = resource;
    entry.use = resource.use;
    entry.family = resource.family;
    entry.handover = resource.handover;
    entry.recorder = resource.recorder;
  }

  /** What the recording found a resource in, if it has a barrier for it. */
  before(resource: Resource): Tracking | undefined {
    return this.#entries.find((entry) => entry.resource === resource);
  }

  /** The first resource whose earlier barriers are in a command buffer that has not been submitted. */
  outOfOrder(): { resource: Resource; earlier: Recorder } | undefined {
    for (let index = 0; index < this.#length; index++) {
      const { resource, recorder } = this.#entries[index];
      if (recorder !== undefined && recorder.token === undefined) return { resource: resource!, earlier: recorder };
    }
    return undefined;
  }

  /** Empties the log. With `undo`, the resources go back to how they were. */
  close(undo: boolean): void {
    while (this.#length > 0) {
      const entry = this.#entries[--this.#length];
      const resource = entry.resource!;
      // An earlier recording that was abandoned has put the resource back further already.
      if (undo && (entry.recorder?.isOpen !== false || entry.recorder.token !== undefined)) {
        resource.use = entry.use;
        resource.family = entry.family;
        resource.handover = entry.handover;
        resource.recorder = entry.recorder;
      }
      entry.resource = entry.recorder = undefined;
    }
  }
}

const EMPTY = { resource: undefined, family: 0, handover: undefined, recorder: undefined };
