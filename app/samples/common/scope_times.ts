/** Sums up the scopes that the GPU finishes, as a tree of mean times. */

import type { Scope } from "../../../mod.ts";

/** The scopes of one name within the same outer ones. */
export interface ScopeRow {
  readonly name: string;
  /** How many scopes lie round it. */
  readonly depth: number;
  /** Its milliseconds on the GPU for each run of its outermost scope, if the queue can tell. */
  readonly gpuTime: number | undefined;
  /** The same for recording it. */
  readonly cpuTime: number;
}

class Branch {
  readonly within = new Map<string, Branch>();
  count = 0;
  cpuTime = 0;
  gpuTime: number | undefined;
}

export class ScopeTimes {
  #root = new Branch();

  /** For `gpu.onScope()`. */
  readonly add = (scope: Scope): void => {
    const branch = this.#branchOf(scope), { cpuTime, gpuTime } = scope;
    branch.count++;
    branch.cpuTime += cpuTime;
    if (gpuTime !== undefined) branch.gpuTime = (branch.gpuTime ?? 0) + gpuTime;
  };

  /** The means since the last call, each row before those within it; nothing if no scope has finished. */
  take(): ScopeRow[] | undefined {
    const rowsOf = ({ within }: Branch, depth: number, outermost?: number): ScopeRow[] =>
      [...within].flatMap(([name, branch]) => {
        const { cpuTime, gpuTime } = branch, runs = outermost ?? branch.count;
        const row = { name, depth, cpuTime: cpuTime / runs, gpuTime: gpuTime && gpuTime / runs };
        return [row, ...rowsOf(branch, depth + 1, runs)];
      });
    const rows = rowsOf(this.#root, 0);
    this.#root = new Branch();
    return rows.length > 0 ? rows : undefined;
  }

  #branchOf({ name, parent }: Scope): Branch {
    const { within } = parent ? this.#branchOf(parent) : this.#root;
    return within.get(name) ?? within.set(name, new Branch()).get(name)!;
  }
}
