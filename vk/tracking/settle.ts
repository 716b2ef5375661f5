/**
 * What happens to a table at a submit, which is the only time that a resource's state changes: it is checked against
 * what the submits before it left, the difference is mended, and what it leaves becomes the resources' state.
 */

import { UsageError } from "../../ffi/errors.ts";
import { ImageLayout } from "../generated/constants.ts";
import type { Token } from "../timeline.ts";
import { ALL_COMMANDS, ANY_ACCESS, coversAccesses, coversStages, MEMORY_WRITE, stagesOf } from "./access.ts";
import type { Batch } from "./batch.ts";
import { isAtRest } from "./groups.ts";
import { areEqual, copyState, cut, isSeen, setWrite, State, UNUSED } from "./state.ts";
import { crosses, foreign, presented, type Table } from "./table.ts";
import { type Entry, type Loan, NO_FAMILY, type Span, type Track } from "./track.ts";

/** The small command buffer that runs ahead of a recording. It is begun when it is first asked for something. */
export interface Mender {
  readonly batch: Batch;
  /** Fills parts of a new image with zeros, if this queue can. Gives the layout that they are then in. */
  clear(track: Track, parts: State): ImageLayout;
}

/** The stage at which a submit waits for a swapchain's image. The image's first barrier starts there. */
export const ACQUIRE_STAGE = "COLOR_ATTACHMENT_OUTPUT";
const TRANSFER = stagesOf("ALL_TRANSFER"), ACQUIRED = stagesOf(ACQUIRE_STAGE);
const [NEW, FOUND] = [new State(), new State()];

/** Throws unless the recording can follow what has been submitted. It stays as it is, to be submitted later. */
export function check(table: Table): void {
  table.facts.check(table.label);
  for (let index = 0; index < table.entryCount; index++) {
    const entry = table.entries[index], { track } = entry;
    if (track.loan === undefined && track.handover === undefined && entry.acquires === undefined) {
      if (!entry.needsOwning || track.family === table.family || track.family === NO_FAMILY) continue;
    }
    const fault = entry.isClaimed ? faultOf(table, entry) : undefined;
    if (fault) throw new UsageError(`${table.label} cannot be submitted now: ${fault}`);
  }
}

function faultOf(table: Table, { track, acquires, needsOwning, span }: Entry): string | undefined {
  const { handover, family, owner: { label } } = track;
  if (track.loan?.isHeld === false) return presented(track);
  if (acquires !== undefined) {
    if (handover?.from !== acquires.from || handover.to !== acquires.to) {
      return `it acquires ${label}, whose release has not been submitted. Submit that first.`;
    }
    if (!crosses(track, handover) || (handover.next.layout === acquires.next.layout && isAsExpected(track, span))) {
      return;
    }
    return `it acquires ${label}, which has since been released in another layout. Record it again.`;
  }
  if (handover !== undefined && crosses(track, handover)) {
    return `${label} has been released to a queue. Submit what acquires it first.`;
  }
  if (needsOwning && family !== table.family && family !== NO_FAMILY) return foreign(table, { track, family });
}

function isAsExpected(track: Track, first: Span): boolean {
  for (let span: Span | undefined = first; span !== undefined; span = span.next) {
    for (let state = track.state; state !== undefined; state = state.next) {
      if (state.start < span.end && span.start < state.end && state.layout !== span.expected.layout) return false;
    }
  }
  return true;
}

/** Records what takes the resources from their states to those that the recording expects. Gives the loans in it. */
export function mend(table: Table, mender: Mender, loans: Loan[]): void {
  for (let index = 0; index < table.visitCount; index++) {
    const visit = table.visits[index];
    if (visit.readTick === 0 || visit.group!.restless.size === 0) continue;
    for (const member of visit.group!.restless) {
      if (member.order >= visit.joins) continue;
      const { track } = member, entry = table.find(track);
      // One that waits has joined since the last read, or a change to another part of its image has stirred it.
      if (member.waitingIn === visit && !(entry && isAtRest(member, entry.span))) continue;
      if (!isAtRest(member, track.state)) table.relyOn(member, entry ?? table.entryOf(track));
    }
  }
  for (let index = 0; index < table.entryCount; index++) {
    const entry = table.entries[index], { track } = entry;
    if (track.loan?.available !== undefined && entry.isClaimed) loans.push(track.loan);
    // The acquire is the barrier then, and nothing may touch the resource before it.
    if (entry.acquires !== undefined && crosses(track, entry.acquires)) continue;
    let state = track.state ?? track.describeNew(NEW);
    for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) {
      if (span.end > state.end) span.split(state.end);
      if (span.isTouched) mendSpan(table, span, state, mender);
      if (span.end === state.end) state = state.next!;
    }
  }
}

function mendSpan(table: Table, span: Span, state: State, mender: Mender): void {
  const { expected, entry: { track } } = span, found = FOUND;
  copyState(state, found);
  table.adopt(track, track.queue, found);
  const isMoved = found.layout !== expected.layout && !span.isReplaced;
  // A write to any buffer must follow the reads that either stand-in knows of.
  const { named, pointed } = table, isForAll = span === named || span === pointed;
  if (!isMoved && isNoWorse(span, found, isForAll ? named.hasChanged || pointed.hasChanged : span.hasChanged)) return;

  // The recording's own barriers take up from the stages that it expected. With no write expected, it has none.
  const isAny = expected.writeStages === 0;
  const to = isAny ? ALL_COMMANDS : expected.writeStages | expected.seenStages | expected.readStages;
  const accesses = isAny ? ANY_ACCESS : expected.writeAccesses | expected.seenAccesses;
  const isNamed = span.isNamed || isMoved;
  let from = found.writeStages | found.readStages | (isNamed ? found.named.stages : 0);
  let writes = found.writeAccesses | (isNamed ? found.named.writes : 0), { layout } = found;
  if (!isMoved) return mender.batch.addMemory(from, writes, to, accesses);
  if (layout === ImageLayout.UNDEFINED && (layout = mender.clear(track, span)) !== ImageLayout.UNDEFINED) {
    [from, writes] = [TRANSFER, MEMORY_WRITE];
  }
  const { batch } = mender;
  batch.aim(from || ALL_COMMANDS, writes, to, accesses);
  batch.addImage(track, span, layout, expected.layout);
}

/** Whether the barriers that were recorded for what a span expected do for what it finds. */
function isNoWorse({ expected, isNamed }: Span, found: State, hasChanged: boolean): boolean {
  const stages = expected.writeStages | expected.readStages;
  if (hasChanged && !coversStages(stages, found.readStages)) return false;
  if (
    isNamed && found.named !== expected.named && !(coversStages(stages | expected.named.stages, found.named.stages) &&
      coversAccesses(expected.writeAccesses | expected.named.writes, found.named.writes))
  ) return false;
  return found.writeStages === 0 ||
    (coversStages(expected.writeStages, found.writeStages) &&
      coversAccesses(expected.writeAccesses, found.writeAccesses) &&
      isSeen(found, expected.seenStages, expected.seenAccesses));
}

/** Makes what a recording leaves the state of its resources, as it has just been submitted. */
export function commit(table: Table, token: Token): void {
  table.isRecording = false;
  for (let index = 0; index < table.entryCount; index++) {
    const entry = table.entries[index], { track } = entry;
    if (entry.takes) track.family = entry.family;
    if (entry.handsOver) track.handover = entry.handover;
    if (commitSpans(table, entry)) {
      track.queue = table.queue;
      track.submit = token.value;
    }
    const { members } = track;
    for (let at = 0; members !== undefined && at < members.length; at++) {
      const member = members[at], { restless } = member.group;
      if (!isAtRest(member, track.state)) restless.add(member);
      else if (restless.size > 0) restless.delete(member);
    }
  }
  // Nothing is known of what it did to buffers, which is how a write by address counts too.
  if (!table.followsBuffers) setWrite(table.queue.pointed.state!, ALL_COMMANDS, MEMORY_WRITE);
  if (table.tenancies.size > 0) {
    for (const [shared, { writer }] of table.tenancies) shared.writer = writer ?? shared.writer;
  }
  table.facts.commit(token);
}

function commitSpans(table: Table, entry: Entry): boolean {
  const { track } = entry, { fullTick } = table.fences, first = track.state ??= track.describeNew(new State());
  const isForAll = entry.span === table.named || entry.span === table.pointed;
  let isTouched = isForAll;
  for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) isTouched ||= span.isTouched;
  if (!isTouched) return false;

  let state = first;
  for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) {
    if (span.end > state.end) span.split(state.end);
    else if (span.end < state.end) copyState(state, cut(state, span.end, new State()));
    if (track.queue !== table.queue && track.queue !== undefined) table.adopt(track, track.queue, state);
    if (span.isTouched) {
      const { expected } = span, areReadsPast = span.hasChanged || expected.layout !== state.layout;
      const reads = state.readStages & (!areReadsPast ? ~0 : isForAll ? ~expected.readStages : 0);
      copyState(span, state);
      state.readStages |= reads;
    } else if (isForAll) {
      if (span.hasChanged) {
        setWrite(state, state.writeStages | span.writeStages, state.writeAccesses | span.writeAccesses);
      }
      state.readStages |= span.readStages;
    }
    if (span.writeTick < fullTick) setWrite(state, 0, 0);
    if (span.readTick < fullTick) state.readStages = 0;
    state = state.next!;
  }
  for (state = first; state.next !== undefined;) {
    if (!areEqual(state, state.next)) state = state.next;
    else [state.end, state.next] = [state.next.end, state.next.next];
  }
  if (entry.span.hasChanged && entry.span.next === undefined && entry.span.writeTick > 0) track.formerReaders = 0;
  return true;
}

/** Notes that the display has given an image back. It keeps its layout and what it holds, as one offscreen does. */
export function lend(track: Track, available: bigint): void {
  const state = track.state ??= track.describeNew(new State());
  setWrite(state, ACQUIRED, 0);
  state.readStages = 0;
  state.named = UNUSED;
  track.loan!.isHeld = true;
  track.loan!.available = available;
}

/** Notes a change of layout by a command buffer that is not ours, of whose submit we hear nothing. */
export function takeAsGiven(table: Table, track: Track): void {
  commitSpans(table, table.entryOf(track));
  track.queue = table.queue;
  for (const member of track.members ?? []) member.group.restless.add(member);
}
