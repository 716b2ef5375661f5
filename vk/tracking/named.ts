/** The barriers that a program names. Each is recorded where it stands, and spares the next command one of its own. */

import { UsageError } from "../../ffi/errors.ts";
import { ImageLayout } from "../generated/constants.ts";
import {
  Access,
  accessesOf,
  ALL_COMMANDS,
  coversAccesses,
  coversStages,
  HOST,
  MEMORY_WRITE,
  SHADER_READS,
  stagesOf,
} from "./access.ts";
import { begin, isWhole, layoutOf, moveIn } from "./declare.ts";
import { addWrite, flush, orderAfter } from "./order.ts";
import { type Part, partsOf, setWrite, State } from "./state.ts";
import { crosses, type Table } from "./table.ts";
import { ANYTHING, type Attached, type Entry, NO_FAMILY, type Span, type Track } from "./track.ts";

/** No later barrier can take up from these. */
const DEAD_ENDS = HOST | stagesOf("TOP_OF_PIPE", "BOTTOM_OF_PIPE");
const { UNDEFINED } = ImageLayout, HOST_ONLY = HOST;
const MEMORY_READ = accessesOf("MEMORY_READ");

/** What follows a transfer: anything at all. */
export const GPU_AND_HOST: Access = new Access(
  "GENERAL",
  ALL_COMMANDS | HOST,
  ANYTHING.accesses | accessesOf("HOST_READ"),
  ImageLayout.GENERAL,
);

/** An access as a queue can name it: one with a stage that the queue lacks becomes any access in any stage. */
export function fit(table: Table, access: Access): Access {
  return (access.stages & table.lackingStages) === 0 ? access : widened(access);
}

function widened(access: Access): Access {
  return new Access(access.name, ALL_COMMANDS, MEMORY_READ | (access.writes && MEMORY_WRITE), access.layout);
}

/** Makes a resource, or part of an image, ready for an access. */
export function barrier(table: Table, track: Track, part: Part | undefined, access: Access, discard: boolean): void {
  const entry = table.entryOf(track);
  if (!entry.isOurs) table.claim(entry, !discard || (part !== undefined && !isWhole(track, part)), true, true);
  const { span } = entry, next = (access.stages & table.lackingStages) === 0 ? access : widened(access);
  const isAlone = track.aspect === 0
    ? !(table.orders && table.habits.followsPointers)
    : part === undefined && span.next === undefined && span.layout !== UNDEFINED && !discard &&
      next.stages !== HOST_ONLY;
  if (isAlone && track.shared === undefined) return sendAlone(table, span, next);
  begin(table);
  addNamed(table, entry, part, next, discard);
  flush(table);
}

/** A barrier for all of a resource that is in one state, with no other to go out beside it, needs no batch. */
function sendAlone(table: Table, span: Span, access: Access): void {
  const { track } = span.entry, { named } = span, isImage = track.aspect !== 0;
  table.command++;
  table.tick++;
  if (table.isInSets(track)) table.addSetReads(span);
  const from = named.stages | span.writeStages | span.readStages, writes = named.writes | span.writeAccesses;
  if (isImage) table.batch.sendImage(track, from || access.stages, writes, span.layout, access);
  else table.batch.sendBuffer(track, from, writes, access);
  arrive(table, span, access, isImage ? access.layout : UNDEFINED);
}

/** Adds such a barrier to the batch, for a resource that has been claimed. */
function addNamed(table: Table, entry: Entry, part: Part | undefined, access: Access, discard: boolean): void {
  const { track } = entry, { batch } = table;
  if (track.shared !== undefined) moveIn(table, entry, access);
  if (track.aspect === 0) {
    const { span } = entry;
    aim(table, span, access);
    batch.addBuffer(track);
    arrive(table, span, access, UNDEFINED);
    if (table.orders) orderPointers(table, access);
    return;
  }
  // No later barrier could follow a change of layout that only the host waits for.
  if (access.stages === HOST_ONLY) {
    access = new Access(access.name, HOST | ALL_COMMANDS, access.accesses, access.layout);
  }
  if (entry.span.layout === UNDEFINED || entry.span.next !== undefined) {
    // A new image takes a layout all at once. Zeros from the submit could land on what an alias holds.
    if (track.shared !== undefined && entry.span.layout === UNDEFINED) part = undefined;
    else if (!discard || (part !== undefined && !isWhole(track, part))) table.wake(entry, access.layout);
  }
  for (let span = entry.select(part); span; span = span.nextSelected!) {
    aim(table, span, access);
    batch.from ||= access.stages;
    batch.addImage(track, span, discard ? UNDEFINED : span.layout, access.layout);
    if (track.shared !== undefined && table.orders) {
      batch.addMemory(batch.from, batch.writes, access.stages, access.accesses);
    }
    span.isReplaced ||= discard && !span.isTouched;
    if (discard) span.layout = UNDEFINED;
    arrive(table, span, access, access.layout);
  }
}

/** Adds the barrier that makes part of an image an attachment, which the pass then uses. */
export function addAttachment(table: Table, track: Track, part: Part, access: Access, discard: boolean): void {
  const entry = table.entryOf(track);
  addNamed(table, entry, part, access, discard);
  for (let span = entry.select(part); span; span = span.nextSelected!) span.isFresh = false;
}

/** Notes how a pass has part of an image, so that a draw which would sample that is found out. */
export function markAttached(table: Table, track: Track, part: Part, attached: Attached, layout: ImageLayout): void {
  for (let span = table.entryOf(track).select(part); span; span = span.nextSelected!) {
    span.attached = attached;
    span.attachedIn = layout;
  }
  if (track.members !== undefined) table.stir(track);
}

export function memoryBarrier(table: Table, from: Access, to: Access): void {
  from = fit(table, from);
  to = fit(table, to);
  table.batch.aim(from.stages, from.writes, to.ownStages, to.accesses, to.words);
  table.batch.sendMemory();
  noteMemoryBarrier(table, from, to);
}

/** Takes note of a barrier for all memory that has been recorded. */
export function noteMemoryBarrier(table: Table, from: Access, to: Access): void {
  table.fences.add(++table.tick, from.ownStages, from.accesses, to.ownStages, to.accesses);
}

/** Makes a resource this recording's family's own, whatever handover it was in. */
function takeOver(table: Table, entry: Entry): void {
  entry.handover = undefined;
  entry.family = table.family;
  entry.isClaimed =
    entry.takes =
    entry.handsOver =
    entry.isOurs =
    entry.isReadable =
      true;
}

/** Notes that other means have brought a resource into a use. If that writes, they may have done so. */
export function assume(table: Table, track: Track, part: Part | undefined, access: Access): void {
  const entry = table.entryOf(track), isImage = track.aspect !== 0;
  access = fit(table, access);
  if (!table.isInPass) table.tick++;
  for (let span = entry.select(part); span; span = span.nextSelected!) {
    span.isReplaced ||= !span.isTouched;
    // Whatever those means were, they have dealt with what came before.
    span.writeStages = ALL_COMMANDS;
    arrive(table, span, access, isImage ? access.layout : UNDEFINED);
    span.isFresh = false;
  }
  if (!isImage && access.writes !== 0) addWrite(table, table.named, access.stages, access.writes);
  takeOver(table, entry);
}

/** Takes note of a raw barrier for a resource. It spares a later one only if it waited for all that there was. */
export function noteRawBarrier(table: Table, track: Track, part: Part | undefined, from: Access, to: Access): void {
  const entry = table.entryOf(track);
  table.tick++;
  for (let span = entry.select(part); span; span = span.nextSelected!) {
    if (track.members !== undefined) table.addSetReads(span);
    const { named, writeStages, writeAccesses, readStages } = span;
    const isEnough = coversStages(from.ownStages, writeStages | readStages) &&
      coversAccesses(from.accesses, writeAccesses);
    span.isReplaced ||= !span.isTouched;
    arrive(table, span, to, to.layout);
    if (!isEnough) setWrite(span, span.writeStages | writeStages | readStages, span.writeAccesses | writeAccesses);
    // The next named barrier still waits for the last named use.
    const stages = named.stages | to.stages, accesses = named.writes | to.accesses;
    if (stages !== to.stages || accesses !== to.accesses) span.named = new Access(to.name, stages, accesses, to.layout);
  }
  if (track.aspect !== 0 || track.family !== NO_FAMILY) entry.family = table.family;
  entry.isClaimed = entry.takes = true;
}

/** The layouts and the named uses of an image, as the submitted work leaves them. */
export type Uses = readonly { readonly parts: readonly Part[]; readonly access: Access }[];

/** They are listed by run. Parts that have no layout yet are given `first`. */
export function usesOf(track: Track, first: Access): Uses {
  const uses = [];
  for (let state: State | undefined = track.state ?? track.describeNew(new State()); state; state = state.next) {
    const access = state.layout === UNDEFINED ? first : state.named.in(state.layout);
    uses.push({ parts: partsOf(state, track.layers), access });
  }
  return uses;
}

/** Brings an image back into such uses, or without `moves`, only says that it is there. A barrier for all must follow. */
export function restore(table: Table, track: Track, uses: Uses, moves: boolean): void {
  for (const { parts, access } of uses) {
    for (const part of parts) {
      if (moves && layoutOf(table, track, part) !== access.layout) {
        barrier(table, track, part, ANYTHING.in(access.layout), false);
      }
      assume(table, track, part, access);
    }
  }
}

/** Gives a resource up to a family, for an access there. */
export function release(table: Table, track: Track, to: number, next: Access): void {
  const entry = table.entryOf(track), handover = { from: table.family, to, next }, { batch, pointed } = table;
  const isCrossing = crosses(track, handover);
  table.claim(entry, true, isCrossing, true);
  begin(table);
  if (track.aspect !== 0) table.wake(entry, next.layout);
  batch.handOver(handover.from, to);
  for (let span: Span | undefined = entry.span; span !== undefined && isCrossing;) {
    const first: Span = span, isPointed = track.aspect === 0 && table.orders;
    let from = isPointed ? pointed.writeStages | pointed.readStages : 0, writes = isPointed ? pointed.writeAccesses : 0;
    pointed.isTouched ||= isPointed;
    // The layout stays as it was, for the other half to name the same change.
    for (; span !== undefined && span.layout === first.layout; span = span.next) {
      aim(table, span, ELSEWHERE);
      from |= batch.from;
      writes |= batch.writes;
      span.isTouched = span.isNamed = span.hasChanged = true;
    }
    batch.aim(from || ALL_COMMANDS, writes, ALL_COMMANDS, 0);
    addRun(table, first, next);
  }
  batch.handOver();
  flush(table);
  entry.handover = handover;
  entry.handsOver = true;
  entry.isOurs = entry.isReadable = false;
}

/** Takes over a resource that was released to this family. */
export function acquire(table: Table, track: Track): void {
  const entry = table.entryOf(track), { handover } = entry, { batch } = table;
  if (handover?.to !== table.family) {
    throw new UsageError(
      `${track.owner.label} cannot be acquired by ${table.label}: it was not released to that queue.`,
    );
  }
  if (!entry.isClaimed) entry.acquires = handover;
  takeOver(table, entry);
  const next = fit(table, handover.next);
  if (!crosses(track, handover)) return barrier(table, track, undefined, next, false);
  begin(table);
  batch.handOver(handover.from, handover.to);
  batch.aim(ALL_COMMANDS, 0, next.ownStages, next.accesses, next.words);
  for (let span: Span | undefined = entry.span; span !== undefined;) span = addRun(table, span, next);
  for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) {
    span.writeStages = ALL_COMMANDS;
    arrive(table, span, next, track.aspect === 0 ? UNDEFINED : next.layout);
  }
  batch.handOver();
  flush(table);
  // Only the use that was named can see it yet.
  if (track.aspect === 0) addWrite(table, table.named, entry.span.writeStages, 0);
}

/** The half of a barrier that is on another queue: the semaphore between the two submits does the ordering. */
const ELSEWHERE = new Access("NONE", ALL_COMMANDS, 0, UNDEFINED);

/** Both halves must name the same ranges, so each is all that is in one layout. Gives the span after that. */
function addRun({ batch }: Table, first: Span, next: Access): Span | undefined {
  const { track } = first.entry;
  let last = first;
  while (last.next?.layout === first.layout) last = last.next;
  if (track.aspect === 0) batch.addBuffer(track);
  else batch.addImage(track, { start: first.start, end: last.end }, first.layout, next.layout);
  return last.next;
}

/** A named barrier waits for all that the commands did, and for what raw ones may have done since the last. */
function aim(table: Table, span: Span, to: Access): void {
  if (span.entry.track.members !== undefined) table.addSetReads(span);
  const from = span.named.stages | span.writeStages | span.readStages;
  table.batch.aim(from, span.named.writes | span.writeAccesses, to.ownStages, to.accesses, to.words);
}

/** Brings a span's state past a barrier. */
function arrive(table: Table, span: Span, access: Access, layout: ImageLayout): void {
  const stages = access.stages & ~DEAD_ENDS;
  if ((span.writeStages | span.named.writes | access.writes) !== 0 || span.layout !== layout) {
    span.writeStages = stages || ALL_COMMANDS;
    if (stages !== 0) span.writeAccesses = access.writes;
    span.seenStages = access.ownStages;
    span.seenAccesses = access.accesses;
    span.readStages = 0;
    span.writeTick = table.tick;
  } else {
    span.readStages = stages || span.readStages;
    span.readTick = table.tick;
  }
  span.layout = layout;
  span.named = access;
  span.isFresh = access.writes !== 0;
  span.run = undefined;
  span.from = 0;
  span.to = 0;
  span.isTouched = span.isNamed = span.hasChanged = true;
  if (table.isInSets(span.entry.track)) table.stir(span.entry.track);
}

/** A barrier for a buffer says what comes next, so what that needs because of pointers goes out in the same call. */
function orderPointers(table: Table, { stages, accesses, writes }: Access): void {
  if ((stages & ~DEAD_ENDS) === 0 || !table.habits.followsPointers) return;
  orderAfter(table, table.pointed, stages, accesses, writes && stages);
  if (accesses & SHADER_READS) orderAfter(table, table.named, stages, accesses, writes && stages);
}
