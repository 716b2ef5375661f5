/**
 * Knows which submitted work the GPU can finish by itself.
 *
 * A submit may wait for a value that nothing has been asked to signal yet. Until the program sees to that, the thread
 * must not block on the submit, or on any behind it: it would wait for itself.
 */

/** A value of a timeline. */
export interface Point {
  readonly signals: Signals;
  readonly value: number;
}

/** A value that will be signalled only once others have been. */
interface Held {
  readonly value: number;
  readonly needs: readonly Point[];
  isBeingTraced: boolean;
}

/** What {@linkcode Signals} asks of its timeline. */
export interface Counter {
  readonly label: string;
  hasReached(value: number, ask: boolean): boolean;
  /** Raises it from the host, if that is possible now, and says whether it was. */
  force(value: number): boolean;
}

/** The signals that have been submitted for one timeline. */
export class Signals {
  /** The highest value that a submit signals. */
  promised = 0;
  /** Whether raw commands or another thread may signal it, unknown to us. */
  isShared = false;

  /** Lowest first. Nearly always there is none, since a submit is noted only if it is held up when it is made. */
  readonly #held: Held[] = [];

  constructor(readonly counter: Counter) {}

  /** Whether all that has been promised is known to come by itself. */
  get isClear(): boolean {
    return this.#held.length === 0;
  }

  /** Notes a submit that signals `value` after `needs`. */
  promise(value: number, needs: readonly Point[]): void {
    while (!this.isClear && this.counter.hasReached(this.#held[0].value, false)) this.#held.shift();
    const open = needs.filter(({ signals, value }) => signals.obstacleTo(value));
    if (open.length > 0) this.#held.push({ value, needs: open, isBeingTraced: false });
    this.promised = Math.max(this.promised, value);
  }

  /** The value that stands in the way of this one, since no submit signals it or submits wait for it in a circle. */
  obstacleTo(value: number): Point | undefined {
    if (value <= this.promised && this.isClear) return undefined;
    const held = this.#held;
    if (this.counter.hasReached(value, true)) {
      while (held.length > 0 && held[0].value <= value) held.shift();
      return undefined;
    }
    if (value > this.promised) return { signals: this, value };
    // Values are signalled in order, so this one comes after all lower ones.
    while (held.length > 0 && held[0].value <= value) {
      const first = held[0];
      if (first.isBeingTraced) return { signals: this, value };
      const obstacle = this.counter.hasReached(first.value, false) ? undefined : trace(first);
      if (obstacle) return obstacle;
      if (held[0] === first) held.shift();
    }
    return undefined;
  }
}

/** Whether an obstacle will stay unless this thread removes it, or for good. */
export function isFirm({ signals, value }: Point): boolean {
  return value <= signals.promised || !signals.isShared;
}

function trace(held: Held): Point | undefined {
  held.isBeingTraced = true;
  try {
    for (const { signals, value } of held.needs) {
      const obstacle = signals.obstacleTo(value);
      if (obstacle) return obstacle;
    }
    return undefined;
  } finally {
    held.isBeingTraced = false;
  }
}
