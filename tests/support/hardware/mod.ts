/**
 * Presents the real driver as other hardware: pass `simulate(DISCRETE)` as a context's `intercept`, and expect its
 * `problems` to be empty in the end. The validation layer sits beneath, and sees a valid program for the real driver.
 */

import type { Intercept, Native } from "../../../ffi/loader.ts";
import { barriers } from "./barriers.ts";
import { binding } from "./binding.ts";
import type { Hardware } from "./descriptions.ts";
import { families, realQueues } from "./families.ts";
import { heaps } from "./heaps.ts";
import { Machine, type Part } from "./machine.ts";
import { mapping } from "./mapping.ts";
import { Ownership } from "./ownership.ts";
import { properties } from "./properties.ts";
import { resources } from "./resources.ts";
import { restrictions } from "./restrictions.ts";
import { submissions } from "./submissions.ts";
import { uses } from "./uses.ts";

export * from "./descriptions.ts";

export interface Simulation extends Intercept {
  /** What the program did that this hardware does not allow. */
  readonly problems: string[];
  /** The bytes allocated in each heap. */
  readonly heapUsage: readonly number[];
  /** How often a command has been called, by its C name, such as `"vkDeviceWaitIdle"`. */
  count(command: string): number;
  /** How many releases have been submitted together with their acquire. */
  handovers(): number;
}

export function simulate(hardware: Hardware): Simulation {
  const machine = new Machine(hardware);
  const ownership = new Ownership(machine);
  const counts = new Map<string, number>();
  const counter: Part = (name) => (call, ...parameters) => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return call(...parameters);
  };
  // From the driver to the program.
  const parts: Part[] = [
    realQueues(machine),
    properties(machine),
    families(machine),
    resources(machine),
    heaps(machine),
    mapping(machine),
    binding(machine),
    submissions(machine, ownership),
    barriers(machine, ownership),
    uses(machine, ownership),
    restrictions(machine),
    counter,
  ];
  const intercept: Intercept = (name, call) =>
    parts.reduce((next: Native, part): Native => {
      const hook = typeof part === "function" ? part(name) : part[name];
      return hook ? (...parameters) => hook(next, ...parameters) : next;
    }, call);
  return Object.assign(intercept, {
    problems: machine.problems,
    heapUsage: machine.heapUsage,
    count: (command: string) => counts.get(command) ?? 0,
    handovers: () => ownership.handovers,
  });
}
