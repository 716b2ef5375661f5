/** `pipeline.run()`: one dispatch in a submit of its own, with all that its shader takes given by name. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { describe } from "../checks.ts";
import { CONTENTS, type DescriptorSet } from "../descriptors/set.ts";
import type { ComputePipeline, ComputeRunOptions } from "../pipelines/compute.ts";
import type { Token } from "../timeline.ts";
import { bindDescriptorSet, bindPipeline } from "./bindings.ts";
import { dispatchThreads } from "./dispatches.ts";
import type { Lane } from "./lane.ts";
import { type Program, programOf } from "./program.ts";
import { pushConstants } from "./push_constants.ts";
import { pushDescriptors } from "./push_descriptors.ts";

const CONSTANT = -1, AMBIGUOUS = -2;
const places = new WeakMap<Program, Map<string, number>>();

export function run(lane: Lane, pipeline: ComputePipeline, values: object, options: ComputeRunOptions): Token {
  const { threads, wait } = options, program = programOf(pipeline);
  const [x, y = 1, z = 1] = typeof threads === "number" ? [threads] : threads;
  const { constants, sets } = sort(program, values), lasting = options.sets && place(program, options.sets, sets);
  // Runs happen in order whoever places the context's other barriers.
  const recording = lane.begin(pipeline.name, lane.modeFor("auto")), job = recording.job!;
  try {
    bindPipeline(recording, pipeline);
    if (program.pushId !== 0 && program.parts.pushConstants.blocks.length > 0) pushConstants(recording, constants, 0);
    for (const { number, isUsed } of program.sets) {
      if (lasting?.[number]) bindDescriptorSet(recording, number, lasting[number], undefined);
      else if (isUsed || sets[number]) pushDescriptors(recording, sets[number] ?? {}, number);
    }
    dispatchThreads(recording, x, y, z);
    lane.device.rethrow();
    lane.checkOrder(recording);
    return lane.send(recording, { wait }, false);
  } finally {
    job[Symbol.dispose]();
  }
}

/** Splits values into the push constants and the descriptors of each set. */
function sort(program: Program, values: object): { constants: object; sets: (Record<string, unknown> | undefined)[] } {
  const byName = places.get(program) ?? places.set(program, placesOf(program)).get(program)!,
    { label } = program.pipeline;
  if (typeof values !== "object" || values === null || Array.isArray(values) || ArrayBuffer.isView(values)) {
    throw new UsageError(
      `run() takes the values of ${label} by name (${[...byName.keys()].join(", ")}), not ${describe(values)}.`,
    );
  }
  const constants: Record<string, unknown> = {}, sets: Record<string, unknown>[] = [];
  for (const name in values) {
    const place = byName.get(name), value = Reflect.get(values, name);
    if (place === CONSTANT) constants[name] = value;
    else if (place === AMBIGUOUS) {
      const others = [...byName].filter(([, place]) => place >= 0).map(([name]) => name).join(", ");
      throw new UsageError(`${label} has several things called "${name}". Give each by a name of its own: ${others}.`);
    } else if (place !== undefined) (sets[place] ??= {})[name] = value;
    else if (!program.ignoresUnused) {
      throw new UsageError(`${label} has no push constant or binding "${name}".${suggest(name, byName.keys())}`);
    }
  }
  return { constants, sets };
}

/** Puts each set that lasts at its number. `named` has something for the numbers that were given descriptors by name. */
function place(
  { sets, pipeline }: Program,
  given: readonly DescriptorSet[],
  named: readonly unknown[],
): DescriptorSet[] {
  const placed: DescriptorSet[] = [];
  for (const set of given) {
    const fitting = sets.filter(({ number, shape }) => !placed[number] && shape.id === set[CONTENTS].shape.id);
    const free = fitting.find(({ number }) => !named[number]);
    if (free) placed[free.number] = set;
    else if (fitting.length > 0) {
      throw new UsageError(`Set ${fitting[0].number} of ${pipeline.label} is given both by name and as ${set.label}.`);
    } else throw new UsageError(`${set.label} fits no set of ${pipeline.label}. Create it with one of its setLayouts.`);
  }
  return placed;
}

/** Where each name goes. One that several bindings have goes to the one that the shader uses. */
function placesOf({ sets, parts }: Program): Map<string, number> {
  const found = new Map<string, number>(), needed = new Set<string>();
  for (const name of parts.pushConstants.blocks.flatMap(({ names }) => names)) found.set(name, CONSTANT);
  for (const { number, shape } of sets) {
    for (const [name, { optional }] of shape.byName) {
      if (found.get(name) === CONSTANT || (optional && found.has(name))) continue;
      found.set(name, needed.has(name) ? AMBIGUOUS : number);
      if (!optional) needed.add(name);
    }
  }
  return found;
}
