/** State that commands change, such as what an acceleration structure holds. An abandoned recording changes nothing. */

import { UsageError } from "../ffi/errors.ts";
import type { Recorder } from "./resource.ts";
import type { Token } from "./timeline.ts";

/** A command buffer: open, submitted with a token, or abandoned. @internal */
export interface Submission extends Recorder {
  readonly token: Token | undefined;
}

/** A value, and the command buffer that gives it. @internal */
export interface Change<Value> {
  readonly value: Value;
  readonly by: Submission;
}

/** A value as the recorded commands leave it. @internal */
export class RecordedState<Value> {
  #latest: Change<Value> | undefined = undefined;
  /** What holds again if the latest change is abandoned. */
  #submitted: Change<Value> | undefined = undefined;

  /** The latest change that has been submitted, or still may be. */
  get latest(): Change<Value> | undefined {
    const by = this.#latest?.by;
    return by && !by.isOpen && !by.token ? this.#submitted : this.#latest;
  }

  /** The value that the next command of `reader` finds. Nothing says in which order two open recordings will run. */
  seenBy(reader: Submission | undefined, label: string): Value | undefined {
    const { latest } = this;
    if (latest?.by.isOpen && latest.by !== reader) {
      throw new UsageError(`${label} is changed by ${latest.by.label}, which is still open. Submit that first.`);
    }
    return latest?.value;
  }

  /** Notes a change. Call {@linkcode seenBy} before recording its command. */
  set(by: Submission, value: Value): void {
    const { latest } = this;
    if (latest?.by !== by) this.#submitted = latest;
    this.#latest = { value, by };
  }
}
