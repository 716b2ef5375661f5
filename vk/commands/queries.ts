/** The commands that measure with a query pool, labels and scopes. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkInstance, describe } from "../checks.ts";
import { type PipelineStage2, QueryControl, QueryType, QueueFlags } from "../generated/constants.ts";
import { checkArgument, text } from "../options.ts";
import { nameOf } from "../raw/registry.ts";
import { queriesOn, QueryPool, type QueryState, stateOfQuery } from "../resources/query_pool.ts";
import { Access } from "../tracking/access.ts";
import { PassKind } from "./pass_state.ts";
import { enterPass, refuseCounting } from "./passes.ts";
import { Pending, type Recording } from "./recording.ts";
import { type Scope, ScopeTimer, TimedScope } from "./scopes.ts";

export function resetQueries(recording: Recording, pool: QueryPool, first: number, count: number): void {
  recording.checkOutside("resetQueries");
  const handle = queriesOf(recording, "resetQueries", pool, first, count), { facts } = recording.table;
  recording.checkQueue("resetQueries", QueueFlags.COMPUTE | QueueFlags.GRAPHICS);
  const counting = recording.counting.find((one) =>
    one.pool === pool && one.query >= first && one.query < first + count
  );
  if (counting) throw new UsageError(`Query ${counting.query} of ${pool.label} cannot be reset before its endQuery().`);
  for (let query = first; query < first + count; query++) {
    const state = stateOfQuery(pool, query);
    if (state) facts.set(state, "reset");
  }
  recording.device.vk.cmdResetQueryPool(recording.raw, handle, first, count);
}

export function writeTimestamp(recording: Recording, pool: QueryPool, query: number, stage: PipelineStage2): void {
  const count = viewsOf(recording), handle = queriesOf(recording, "writeTimestamp", pool, query, count);
  if (pool.type !== QueryType.TIMESTAMP) throw wrongType("writeTimestamp", pool);
  if (recording.queue.timestampValidBits === 0) {
    throw new UnsupportedError(`The queue of ${recording.label} writes no timestamps: its timestampValidBits is 0.`);
  }
  if (
    typeof stage !== "bigint" || (stage & (stage - 1n)) !== 0n ||
    Access.of("", stage, 0n).ownStages & ~recording.queue.memory.stages
  ) {
    throw new UsageError(`writeTimestamp() takes one PipelineStage2 that its queue has, not ${describe(stage)}.`);
  }
  advance(recording, "writeTimestamp", pool, query, count, "reset", "written");
  if (count > 1) enterPass(recording);
  recording.device.vk.cmdWriteTimestamp2(recording.raw, stage, handle, query);
}

export function beginQuery(recording: Recording, pool: QueryPool, query: number, flags: QueryControl): void {
  const count = viewsOf(recording), handle = queriesOf(recording, "beginQuery", pool, query, count), { type } = pool;
  if (/^(TIMESTAMP|ACCELERATION|MICROMAP)/.test(nameOf(QueryType, type))) throw wrongType("beginQuery", pool);
  recording.checkQueue("beginQuery", QueueFlags.GRAPHICS | (type === QueryType.OCCLUSION ? 0 : QueueFlags.COMPUTE));
  if (flags !== 0 && flags !== QueryControl.PRECISE) {
    throw new UsageError(`beginQuery() takes QueryControl.PRECISE or 0, not ${describe(flags)}.`);
  }
  if (flags !== 0) recording.device.need(`A precise query of ${pool.label}`, "occlusionQueryPrecise");
  const other = recording.counting.find((one) => one.pool.type === type);
  if (other) refuseCounting("beginQuery", other);
  advance(recording, "beginQuery", pool, query, count, "reset", "begun");
  // In a pass it waits for the first draw, whose barriers could not be recorded once it counts.
  const isInPass = recording.pass.kind !== PassKind.None, isBegun = !isInPass || recording.isShared;
  if (isBegun) recording.device.vk.cmdBeginQuery(recording.raw, handle, query, flags);
  recording.counting.push({ pool, handle, query, flags, isInPass, isBegun });
  recording.pending |= Pending.Queries;
}

export function endQuery(recording: Recording, pool: QueryPool, query: number): void {
  const count = viewsOf(recording), handle = queriesOf(recording, "endQuery", pool, query, 1), { counting } = recording;
  const index = counting.findIndex((one) => one.pool === pool && one.query === query);
  if (index < 0) {
    throw new UsageError(`Query ${query} of ${pool.label} cannot end, as it has not begun in ${recording.label}.`);
  }
  const { isInPass } = counting[index];
  if (isInPass !== (recording.pass.kind !== PassKind.None)) {
    throw new UsageError(
      `Query ${query} of ${pool.label} began ${isInPass ? "within" : "outside"} rendering, and must end there.`,
    );
  }
  advance(recording, "endQuery", pool, query, count, "begun", "written");
  if (isInPass) enterPass(recording);
  recording.device.vk.cmdEndQuery(recording.raw, handle, query);
  counting.splice(index, 1);
}

export function beginLabel(recording: Recording, name: string, color: readonly number[] | undefined): void {
  checkArgument("The name for beginLabel()", text, name);
  const { device, raw } = recording;
  if (device.debugUtils) {
    device.vk.cmdBeginDebugUtilsLabelEXT(raw, color === undefined ? { labelName: name } : { labelName: name, color });
  }
  recording.openLabels++;
}

export function endLabel(recording: Recording): void {
  if (recording.openLabels === 0) {
    throw new UsageError(`endLabel() was called on ${recording.label} with no label begun.`);
  }
  if (recording.device.debugUtils) recording.device.vk.cmdEndDebugUtilsLabelEXT(recording.raw);
  recording.openLabels--;
}

export function beginScope(recording: Recording, name: string): Scope {
  checkArgument("The name for scope()", text, name);
  const { device, queue, isBundle } = recording;
  const canMeasure = !isBundle && queue.flags & (QueueFlags.GRAPHICS | QueueFlags.COMPUTE);
  const timer = recording.timer ??= new ScopeTimer(
    device,
    canMeasure ? queue.timestampValidBits : 0,
    endScope.bind(undefined, recording),
  );
  const scope = new TimedScope(timer, name, queue.name, recording.openLabels);
  timer.stamp(recording.raw, scope, recording.pass.isBegun ? viewsOf(recording) : 1);
  beginLabel(recording, name, undefined);
  timer.scopes.push(timer.open = scope);
  return scope;
}

/** Ends a scope and those within it, unless that has been done. */
export function endScope(recording: Recording, scope: TimedScope): void {
  const timer = recording.timer!;
  if (recording.serial === 0) return;
  let open = timer.open;
  while (open !== undefined && open !== scope) open = open.parent;
  for (; open !== undefined && timer.open !== scope.parent; timer.open = timer.open!.parent) {
    const innermost = timer.open!;
    while (recording.openLabels > innermost.labels) endLabel(recording);
    timer.stamp(recording.raw, innermost, recording.pass.isBegun ? viewsOf(recording) : 1);
    innermost.cpuTime = performance.now() - innermost.cpuStart;
  }
}

/** Notes that a command takes queries from one state to the next. Throws if they are in another. */
export function advance(
  { table: { facts } }: Recording,
  command: string,
  pool: QueryPool,
  first: number,
  count: number,
  from: QueryState,
  to: QueryState,
): void {
  for (let query = first; query < first + count; query++) {
    const state = stateOfQuery(pool, query);
    if (!state) return;
    const cure = `Call ${from === "reset" ? "resetQueries" : "beginQuery"}() first.`;
    const fault = (value: QueryState | undefined) =>
      value === from ? undefined : `${command}() needs query ${query} of ${pool.label} to be ${from}. ${cure}`;
    const now = fault(facts.get(state, (value) => value === from));
    if (now) throw new UsageError(now);
    facts.demand(state, fault);
    facts.set(state, to);
  }
}

/** With multiview, a query takes as many in a row as there are views. */
export function viewsOf({ pass }: Recording): number {
  let count = 0;
  for (let mask = pass.kind === PassKind.None ? 0 : pass.viewMask; mask !== 0; mask &= mask - 1) count++;
  return count || 1;
}

function queriesOf(
  recording: Recording,
  command: string,
  pool: QueryPool,
  first: number,
  count: number,
): Handle<"QueryPool"> {
  if (recording.isBundle) recording.checkOutside(command);
  if (!(pool instanceof QueryPool)) checkInstance(`The first argument of ${command}()`, pool, QueryPool);
  recording.keepsakes?.keep(pool);
  return queriesOn(pool, recording.device, first, count);
}

function wrongType(command: string, { label, type }: QueryPool): UsageError {
  return new UsageError(`${command}() cannot use ${label}, whose type is ${nameOf(QueryType, type)}.`);
}
