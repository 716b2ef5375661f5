/** How long frames take. */

import { checkArgument, number } from "../../vk/options.ts";

/** The latest values of something that is measured each frame, in milliseconds. */
export class FrameTimes {
  readonly #values: Float32Array;
  #count = 0;

  /** Keeps the last `capacity` values. */
  constructor(capacity: number = 8192) {
    this.#values = new Float32Array(capacity);
  }

  /** How many values are kept. */
  get length(): number {
    return Math.min(this.#count, this.#values.length);
  }

  /** Adds a value. */
  push(milliseconds: number): void {
    this.#values[this.#count++ % this.#values.length] = milliseconds;
  }

  /** The value of `age` frames ago, where 0 is the latest; 0 if there is none. */
  ago(age: number): number {
    return age < this.length ? this.#values[(this.#count - 1 - age) % this.#values.length] : 0;
  }

  /** The mean of the last `count` values. */
  mean(count: number = this.length): number {
    let sum = 0;
    count = Math.min(count, this.length);
    for (let age = 0; age < count; age++) sum += this.ago(age);
    return count > 0 ? sum / count : 0;
  }

  /** The least value that a `share` of those kept do not exceed: 0.5 gives the median. */
  quantile(share: number): number {
    checkArgument("The share for quantile()", number, share);
    return this.#values.slice(0, this.length).sort()[Math.max(0, Math.ceil(share * this.length) - 1)] ?? 0;
  }
}
