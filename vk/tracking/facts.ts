/** Other state that commands change, such as what an acceleration structure holds. Like a use, it changes at a submit. */

import { UsageError } from "../../ffi/errors.ts";
import type { Token } from "../timeline.ts";

/** Says what is wrong with a value that a recording finds at its start, if anything is. */
export type Demand<Value> = (value: Value | undefined) => string | undefined;

interface Note<Value> {
  readonly facts: Facts;
  readonly fact: Fact<Value>;
  value: Value | undefined;
  isChanged: boolean;
  demand: Demand<Value> | undefined;
}

export class Fact<Value> {
  /** What the submitted work leaves, and the submit that does. */
  value: Value | undefined = undefined;
  token: Token | undefined = undefined;
  /** The latest change by a recording that may still be submitted. */
  promised: Note<Value> | undefined = undefined;
}

/** The facts that one recording relies on or changes. */
export class Facts {
  readonly #notes = new Map<object, Note<unknown>>();

  /** The value that the next command finds. It may be one that an open recording promises, as the submit is checked. */
  get<Value>(fact: Fact<Value>, fits: (value: Value | undefined) => boolean): Value | undefined {
    const own = this.#notes.get(fact) as Note<Value> | undefined;
    if (own?.isChanged) return own.value;
    return fits(fact.value) ? fact.value : fact.promised?.value ?? fact.value;
  }

  /** Notes what must hold at the start, unless the recording has set the value itself. */
  demand<Value>(fact: Fact<Value>, demand: Demand<Value>): void {
    const note = this.#noteOf(fact), earlier = note.demand;
    if (note.isChanged || earlier === demand) return;
    note.demand = earlier ? (value) => earlier(value) ?? demand(value) : demand;
  }

  set<Value>(fact: Fact<Value>, value: Value): void {
    const note = fact.promised = this.#noteOf(fact);
    note.value = value;
    note.isChanged = true;
  }

  /** The value that this recording has set, if any. */
  own<Value>(fact: Fact<Value>): Value | undefined {
    return (this.#notes.get(fact) as Note<Value> | undefined)?.value;
  }

  /** Throws unless the submitted work leaves what the recording relies on. */
  check(label: string): void {
    if (this.#notes.size === 0) return;
    for (const { fact: { value }, demand } of this.#notes.values()) {
      const fault = demand?.(value);
      if (fault) throw new UsageError(`${label} cannot be submitted yet: ${fault}`);
    }
  }

  commit(token: Token): void {
    if (this.#notes.size === 0) return;
    for (const { fact, value, isChanged } of this.#notes.values()) {
      if (!isChanged) continue;
      fact.value = value;
      fact.token = token;
      if (fact.promised?.facts === this) fact.promised = undefined;
    }
  }

  clear(): void {
    if (this.#notes.size === 0) return;
    for (const { fact } of this.#notes.values()) if (fact.promised?.facts === this) fact.promised = undefined;
    this.#notes.clear();
  }

  #noteOf<Value>(fact: Fact<Value>): Note<Value> {
    if (!this.#notes.has(fact)) {
      this.#notes.set(fact, {
        facts: this,
        fact: fact as Fact<unknown>,
        value: undefined,
        isChanged: false,
        demand: undefined,
      });
    }
    return this.#notes.get(fact) as Note<Value>;
  }
}
