/** Finds the barriers that a command needs for what it has declared, and records them, or reports the first. */

import { UsageError } from "../../ffi/errors.ts";
import { ImageLayout, ImageUsage } from "../generated/constants.ts";
import { accessesOf, HOST, SHADER_READS, stagesOf } from "./access.ts";
import { twoLayouts } from "./declare.ts";
import * as states from "./state.ts";
import type { Table } from "./table.ts";
import { Attached, type Span, type Track } from "./track.ts";

const ALL_GRAPHICS = stagesOf("ALL_GRAPHICS"), FRAGMENT = stagesOf("FRAGMENT_SHADER");
const { UNDEFINED } = ImageLayout, { isSeen, overlaps, setWrite } = states;
const STORAGE_READ = accessesOf("SHADER_STORAGE_READ"), STORAGE_WRITE = accessesOf("SHADER_STORAGE_WRITE");
const SAMPLED_READ = accessesOf("SHADER_SAMPLED_READ"), HOST_READ = accessesOf("HOST_READ");
const DRAW_READS = SHADER_READS | accessesOf("INDIRECT_COMMAND_READ", "INDEX_READ", "VERTEX_ATTRIBUTE_READ");

/** Orders a command that is outside any pass. */
export function order(table: Table): void {
  checkLayouts(table);
  for (let span = table.wanted; span !== undefined; span = span.nextWanted) resolve(table, span);
  if (table.followsBuffers) {
    if (table.orders) orderAllBuffers(table);
    noteAllBuffers(table);
  }
  flush(table);
}

/**
 * Orders the start of a pass, with its first draw if that has been declared. Later draws cannot have barriers, so all
 * buffers are made ready for any draw here.
 */
export function orderPass(table: Table, hasDraws: boolean): void {
  for (let span = table.wanted; span !== undefined; span = span.nextWanted) resolve(table, span);
  table.mayDrawsWrite = table.habits.drawsWrite;
  if (table.orders && hasDraws) {
    const writers = table.mayDrawsWrite ? ALL_GRAPHICS : 0, accesses = DRAW_READS | (writers && STORAGE_WRITE);
    orderAfter(table, table.named, ALL_GRAPHICS, accesses, writers);
    orderAfter(table, table.pointed, ALL_GRAPHICS, accesses, writers);
  }
  flush(table);
  table.isInPass = true;
}

/** Takes note of a draw in a pass that has begun. Gives a span that needs a barrier first, if there is one. */
export function orderInPass(table: Table): Span | undefined {
  if (table.orders) {
    if ((table.bufferWriters | table.pointerWriters) !== 0 && !table.mayDrawsWrite) {
      return table.wanted ?? table.pointed;
    }
    for (let span = table.wanted; span !== undefined; span = span.nextWanted) {
      if (!isReadyInPass(table, span) && !canHoist(table, span)) return span;
    }
  }
  for (let span = table.wanted; span !== undefined; span = span.nextWanted) {
    if (!table.orders) resolve(table, span);
    else {
      if (!isReadyInPass(table, span)) hoist(table, span);
      note(table, span);
    }
  }
  return undefined;
}

/** Takes note of a draw in a pass that raw commands began, whose barriers are the program's. */
export function orderNothing(table: Table): void {
  const { orders, checks } = table;
  table.orders = table.checks = false;
  order(table);
  table.orders = orders;
  table.checks = checks;
}

export function leavePass(table: Table): void {
  if (table.followsBuffers) noteAllBuffers(table);
  table.isInPass = false;
}

/** Whether a later draw of the pass that is about to begin might need a barrier for an image. */
export function mayBreakPass(table: Table): boolean {
  if (table.hasRawCommands || table.habits.breaksPasses) return true;
  for (let index = 0; table.orders && index < table.entryCount; index++) {
    const entry = table.entries[index], { aspect, usage } = entry.track;
    if (aspect === 0 || (usage & (ImageUsage.SAMPLED | ImageUsage.STORAGE)) === 0) continue;
    for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) {
      if (!span.isTouched || span.attached !== Attached.No) continue;
      if (usage & ImageUsage.STORAGE || span.layout !== ImageLayout.SHADER_READ_ONLY_OPTIMAL) return true;
      if (!isSeen(span, table.habits.drawStages, SAMPLED_READ)) return true;
    }
  }
  return false;
}

/** Whether a fragment shader can sample all of an image with no barrier. */
export function isSampleable(table: Table, track: Track): boolean {
  const { span } = table.entryOf(track);
  return span.next === undefined && span.layout === ImageLayout.SHADER_READ_ONLY_OPTIMAL &&
    isSeen(span, FRAGMENT, SAMPLED_READ);
}

/** Ends a recording with a barrier for the host, if it has written anything that the host can read. */
export function orderHost(table: Table): void {
  if (!table.orders) return;
  table.tick++;
  for (let index = 0; index < table.entryCount; index++) {
    const { track, span, handover } = table.entries[index];
    const isRead = span === table.pointed ? table.habits.mapsAddresses : track.isMapped && handover === undefined;
    if (isRead && span.hasChanged && !isAfterWrite(table, span, HOST, HOST_READ, true)) {
      table.batch.addMemory(span.writeStages, span.writeAccesses, HOST, HOST_READ);
    }
  }
  flush(table);
}

/** Records the batch. */
export function flush({ batch, fences, tick }: Table): void {
  if (batch.memoryTo !== 0) {
    fences.add(tick, batch.memoryFrom, batch.memoryWrites, batch.memoryTo, batch.memoryAccesses);
  }
  batch.flush();
}

/** Has some accesses, of which `writers` write, wait for what a stand-in for all buffers has had done to it. */
export function orderAfter(table: Table, all: Span, stages: number, accesses: number, writers: number): void {
  all.isTouched = true;
  if (!isAfterWrite(table, all, stages, accesses, true)) {
    table.batch.addMemory(all.writeStages, all.writeAccesses, all.seenStages |= stages, all.seenAccesses |= accesses);
  }
  if (writers !== 0 && all.readStages !== 0 && !table.fences.cover(all.readTick, all.readStages, 0, writers, 0)) {
    table.batch.addMemory(all.readStages, 0, writers, 0);
  }
}

/** Notes a write to some buffer in the stand-in for all of them. */
export function addWrite(table: Table, all: Span, stages: number, writes: number): void {
  if (all.writeTick < table.fences.fullTick) setWrite(all, stages, writes);
  else setWrite(all, all.writeStages | stages, all.writeAccesses | writes);
  all.writeTick = table.tick;
  all.hasChanged = true;
}

function orderAllBuffers(table: Table): void {
  const { bufferWriters, pointerReaders, pointerWriters, named, pointed } = table;
  const stages = table.bufferReaders | bufferWriters;
  if (stages !== 0) orderAfter(table, pointed, stages, table.bufferAccesses, bufferWriters);
  if (pointerReaders === 0) return;
  const accesses = STORAGE_READ | (pointerWriters && STORAGE_WRITE);
  orderAfter(table, pointed, pointerReaders, accesses, pointerWriters);
  orderAfter(table, named, pointerReaders, accesses, pointerWriters);
  if (pointerWriters === 0) return;
  // All that came before is now ordered before this write, and all that follows waits for it.
  named.writeStages = named.writeAccesses = named.readStages = 0;
  pointed.writeStages = pointed.writeAccesses = pointed.readStages = 0;
  named.hasChanged = true;
}

function noteAllBuffers(table: Table): void {
  const { named, pointed, tick } = table;
  if (table.bufferWriters !== 0) addWrite(table, named, table.bufferWriters, table.bufferWrites);
  if (table.bufferReaders !== 0) {
    named.readStages |= table.bufferReaders;
    named.readTick = tick;
  }
  if (table.pointerReaders === 0) return;
  if (table.pointerWriters !== 0) addWrite(table, pointed, table.pointerWriters, STORAGE_WRITE);
  if ((table.pointerReaders & ~table.pointerWriters) === 0) return;
  pointed.readStages |= table.pointerReaders;
  pointed.readTick = tick;
}

function isAfterWrite(table: Table, span: Span, stages: number, accesses: number, isSeenEnough: boolean): boolean {
  return span.writeStages === 0 || (isSeenEnough && isSeen(span, stages, accesses)) ||
    table.fences.cover(span.writeTick, span.writeStages, span.writeAccesses, stages, accesses);
}

/** Whether what the command wants of a span is ordered after the span's latest write. */
function followsWrite(table: Table, span: Span): boolean {
  return isAfterWrite(table, span, span.wantStages, span.wantAccesses, span.wantWrites === 0 || span.isFresh) ||
    (span.writeTick === table.tick && span.writeAccesses !== 0);
}

/** Whether it is ordered after the reads since. */
function followsReads(table: Table, span: Span): boolean {
  const isNow = span.readTick === table.tick, stages = isNow ? span.earlierStages : span.readStages;
  return stages === 0 || table.fences.cover(isNow ? span.earlierTick : span.readTick, stages, 0, span.wantStages, 0);
}

/** Whether it is a write like those before it, to other bytes. */
function extendsRun(span: Span): boolean {
  return span.run === span.want && span.readStages === 0 && span.wantFrom < span.wantTo &&
    (span.wantFrom >= span.to || span.wantTo <= span.from);
}

function isReady(table: Table, span: Span): boolean {
  const changes = span.wantWrites !== 0 || span.wantLayout !== span.layout;
  if (changes && span.entry.track.members !== undefined) table.addSetReads(span);
  return span.wantLayout === span.layout && followsWrite(table, span) && (!changes || followsReads(table, span));
}

function isReadyInPass(table: Table, span: Span): boolean {
  const { track } = span.entry;
  return (track.aspect === 0 && track.shared === undefined) || isReady(table, span);
}

/** What nothing has touched yet can be made ready before the recording starts, unless raw commands may need its layout. */
function canHoist(table: Table, span: Span): boolean {
  if (span.entry.track.members !== undefined) table.addSetReads(span);
  return !span.isTouched && span.entry.track.shared === undefined &&
    (!table.hasRawCommands || span.layout === UNDEFINED);
}

function hoist(table: Table, span: Span): void {
  if (span.layout === UNDEFINED) table.wake(span.entry, span.wantLayout);
  else table.hoist(span, reachOf(table, span), span.wantAccesses, span.wantLayout);
  if (span.entry.track.members !== undefined) table.stir(span.entry.track);
}

/** The stages that a barrier for a span reaches. Any draw of a pass may use what one of them writes. */
function reachOf(table: Table, span: Span): number {
  const isDrawn = span.wantWrites !== 0 && (span.wantStages & table.habits.drawStages) !== 0;
  return span.wantStages | span.wantAlso | (isDrawn ? table.habits.drawStages : 0);
}

function resolve(table: Table, span: Span): void {
  const { track } = span.entry;
  if (track.aspect !== 0 && span.layout === UNDEFINED && table.orders) {
    const isAllReplaced = span.wantsDiscard && (track.shared !== undefined || span.entry.span.next === undefined);
    if (!isAllReplaced) hoist(table, span);
  }
  if (isReady(table, span)) span.run = undefined;
  else if (!extendsRun(span)) {
    if (table.orders) addBarrier(table, span);
    else if (table.checks) report(table, span);
    span.run = undefined;
  }
  note(table, span);
}

function addBarrier(table: Table, span: Span): void {
  const { track } = span.entry, { batch } = table, isMoved = span.layout !== span.wantLayout;
  const changes = isMoved || span.wantWrites !== 0;
  let from = span.writeStages, writes = span.writeAccesses, to = reachOf(table, span), accesses = span.wantAccesses;
  if (changes) from |= span.readStages;
  else {
    // With what has seen the write so far, so that the two masks stay true of every pair of their bits.
    to = span.seenStages |= to;
    accesses = span.seenAccesses |= accesses;
  }
  if (track.aspect === 0) return batch.addMemory(from, writes, to, accesses);
  if (changes) {
    from |= span.named.stages;
    writes |= span.named.writes;
    span.named = span.want;
  }
  // A change of layout must have some stage to follow, or no barrier ahead of the recording could order it.
  batch.aim(from || to, writes, to, accesses);
  batch.addImage(track, span, span.wantsDiscard ? UNDEFINED : span.layout, span.wantLayout);
  if (track.shared !== undefined) batch.addMemory(from, writes, to, accesses);
  span.isReplaced ||= span.wantsDiscard && !span.isTouched;
  if (!isMoved) return;
  span.layout = span.wantLayout;
  setWrite(span, to, 0);
  span.seenStages = to;
  span.seenAccesses = accesses;
  span.readStages = span.earlierStages = 0;
  change(table, span);
}

/** Brings a span's state past the command. */
function note(table: Table, span: Span): void {
  const { tick } = table;
  span.isTouched = true;
  if (span.wantWrites === 0) {
    if (span.readTick !== tick) {
      span.earlierStages = span.readStages;
      span.earlierTick = span.readTick;
      span.readTick = tick;
    }
    span.readStages |= span.wantStages;
    return;
  }
  if (span.writeTick !== tick || span.writeAccesses === 0) setWrite(span, span.wantStages, span.wantWrites);
  else setWrite(span, span.writeStages | span.wantStages, span.writeAccesses | span.wantWrites);
  if (span.readTick !== tick) span.readStages = 0;
  span.earlierStages = 0;
  if (span.run === undefined) {
    span.from = span.wantFrom;
    span.to = span.wantTo;
    span.hasGaps = false;
    if (span.wantFrom < span.wantTo) span.run = span.want;
  } else {
    span.hasGaps ||= span.wantFrom !== span.to && span.wantTo !== span.from;
    span.from = Math.min(span.from, span.wantFrom);
    span.to = Math.max(span.to, span.wantTo);
  }
  change(table, span);
}

function change(table: Table, span: Span): void {
  span.writeTick = table.tick;
  span.isFresh = false;
  span.hasChanged = true;
  if (span.entry.track.members !== undefined) table.stir(span.entry.track);
}

/** Throws if the command changes the layout of an image that one of its own sets samples as it is. */
export function checkLayouts(table: Table): void {
  if (table.visitCount === 0) return;
  for (let span = table.wanted; span !== undefined; span = span.nextWanted) {
    const { members, layers, owner } = span.entry.track;
    if (members === undefined || span.layout === span.wantLayout || !table.orders) continue;
    for (let index = 0; index < members.length; index++) {
      const { group, part, layout } = members[index];
      if (layout === span.wantLayout || group.isArray || !overlaps(span, layers, part)) continue;
      if (table.findVisit(group)?.readTick !== table.tick) continue;
      throw new UsageError(twoLayouts(owner.label, group.name));
    }
  }
}

/** Notes the first barrier that is surely missing. Where only other bytes may be concerned, it says nothing. */
function report(table: Table, span: Span): void {
  if (table.missing?.after === 0 || (span.isWantWeak && span.entry.track.aspect !== 0)) return;
  const { track } = span.entry, isMoved = span.layout !== span.wantLayout;
  const isAll = span.wantFrom === 0 && span.wantTo >= (track.size || 1), isAfterWrite = followsWrite(table, span);
  const meetsWrite = isAll || (!span.hasGaps && span.wantFrom < span.to && span.from < span.wantTo);
  if (!isMoved && !(isAfterWrite ? isAll : meetsWrite)) return;
  const isEarlier = !isMoved && (isAfterWrite ? span.readTick : span.writeTick) === 0;
  // Sets keep no account of when they were read, and another queue's work is ordered by waiting for it.
  if (isEarlier && (table.missing || track.queue !== table.queue || (isAfterWrite && track.members))) return;
  // An earlier recording may have ended with the barrier for this write.
  if (isEarlier && !isAfterWrite && isSeen(span, span.wantStages, span.wantAccesses)) return;
  const what = isMoved ? "is in another layout" : isAfterWrite ? "has been read" : "has been written";
  const text = `${table.label} lacks a barrier: ${track.owner.label} ${what}, and is now used as ${span.want.name}. ` +
    `Record cmd.barrier(${track.aspect === 0 ? "buffer" : "image"}, Use.${span.want.name}) first` +
    `${table.isInPass ? ", before the pass" : ""}, or leave \`barriers\` at "auto".`;
  table.missing = { text, after: isEarlier ? track.submit : 0 };
}
