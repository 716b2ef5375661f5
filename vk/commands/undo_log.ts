/** Remembers what a recording found resources in, so that they can be put back if it is never submitted. */

import type { Handover, Recorder, Resource } from "../resource.ts";
import type { Use } from "../uses.ts";

interface Entry {
  resource: Resource | undefined;
  use: Use;
  family: number;
  handover: Handover | undefined;
  recorder: Recorder | undefined;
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

  /** The first resource whose earlier barriers are in a command buffer that has still not been submitted. */
  outOfOrder(): { resource: Resource; earlier: Recorder } | undefined {
    for (let index = 0; index < this.#length; index++) {
      const { resource, recorder } = this.#entries[index];
      if (recorder?.isOpen) return { resource: resource!, earlier: recorder };
    }
    return undefined;
  }

  /** Empties the log. With `undo`, the resources go back to how they were. */
  close(undo: boolean): void {
    while (this.#length > 0) {
      const entry = this.#entries[--this.#length];
      const resource = entry.resource!;
      if (undo) {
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
