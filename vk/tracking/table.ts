/**
 * A recording's table: for each resource that it touches, the state that it expects at its start and the state that it
 * leaves. Recording changes nothing else, so abandoning one is emptying its table.
 */

import { UsageError } from "../../ffi/errors.ts";
import { ImageLayout, type QueueFlags } from "../generated/constants.ts";
import { type Access, stagesOfQueue } from "./access.ts";
import type { Batch } from "./batch.ts";
import { Facts } from "./facts.ts";
import { Fences } from "./fences.ts";
import type { Gathered } from "./gathered.ts";
import { isAtRest, readersOf } from "./groups.ts";
import type { Habits } from "./habits.ts";
import { bringOver, copyState, overlaps, setWrite, State } from "./state.ts";
import {
  Entry,
  type Group,
  type Holder,
  type Member,
  NO_FAMILY,
  NOTHING,
  type SharedMemory,
  Span,
  Track,
  Visit,
} from "./track.ts";

/**
 * What becomes of a barrier that is due: it is recorded, it is reported as missing, or the program is trusted to have
 * seen to it. `"blind"` trusts too, and saves the time of following buffers.
 */
export type Mode = "auto" | "checked" | "trusted" | "blind";

/** A queue, as its recordings' tables know it. */
export class QueueMemory {
  readonly family: number;
  /** The stages that it has. */
  readonly stages: number;
  /** These stand for all buffers at once: as commands name them, and as shaders reach them by address. */
  readonly named: Track = new Track(NOTHING.owner);
  readonly pointed: Track = new Track(NOTHING.owner);

  constructor(family: number, flags: QueueFlags) {
    this.family = family;
    this.stages = stagesOfQueue(flags);
  }
}

/** Which of the resources in some shared memory a recording used last and when, and which it wrote last. */
export interface Tenancy {
  user: Track | undefined;
  tick: number;
  writer: Track | undefined;
}

const SCRATCH = new State();
const UNSET = new Entry(undefined as never).span;

export class Table implements Holder {
  readonly queue: QueueMemory;
  readonly family: number;
  readonly lackingStages: number;
  readonly habits: Habits;
  readonly batch: Batch;
  readonly fences: Fences = new Fences();
  readonly facts: Facts = new Facts();
  readonly tenancies: Map<SharedMemory, Tenancy> = new Map();
  /** Entries and visits are used again, so that a steady frame makes no garbage. */
  readonly entries: Entry[] = [];
  readonly visits: Visit[] = [];
  entryCount = 0;
  visitCount = 0;

  /** The recording's, for messages. */
  label = "";
  orders = true;
  checks = false;
  followsBuffers = true;
  isExpected = false;
  /** Whether it may get more commands: it has not been submitted. */
  isRecording = false;
  /** Whether it counts on the recordings that are open being submitted first. */
  expectsOthers = false;
  /** A bundle's table only gathers what its draws touch. */
  gathered: Gathered | undefined = undefined;
  /** Whether raw commands may be among its own. */
  hasRawCommands = false;
  isKnownByHandle = false;

  /** Counts the commands that can be ordered against each other. The draws of a pass share one tick. */
  tick = 0;
  /** Counts every command that declares something. */
  command = 0;
  /** Whether a pass has begun, so that no barrier can be recorded; and whether buffers were readied for its writes. */
  isInPass = false;
  mayDrawsWrite = false;
  /** The first span that the command touches. */
  wanted: Span | undefined = undefined;
  /** All that the command, or the pass, does with buffers that it names, and by address. */
  bufferReaders = 0;
  bufferWriters = 0;
  bufferAccesses = 0;
  bufferWrites = 0;
  pointerReaders = 0;
  pointerWriters = 0;
  /** The spans of the queue's two stand-ins for all buffers. */
  named: Span = UNSET;
  pointed: Span = UNSET;

  /** The first barrier that was found missing, and the submit that it would have had to wait for, if an earlier one. */
  missing: { readonly text: string; readonly after: number } | undefined = undefined;

  constructor(queue: QueueMemory, habits: Habits, batch: Batch) {
    this.queue = queue;
    this.family = queue.family;
    this.lackingStages = ~queue.stages;
    this.habits = habits;
    this.batch = batch;
  }

  /** Starts a recording. One that is submitted at once neither counts on open ones, nor is counted on. */
  open(label: string, mode: Mode, isLeftOpen: boolean): void {
    this.label = label;
    this.orders = mode === "auto";
    this.checks = mode === "checked";
    this.followsBuffers = mode !== "blind";
    this.isExpected = this.expectsOthers = isLeftOpen;
    this.isRecording = true;
    this.hasRawCommands = this.isInPass = this.mayDrawsWrite = false;
    this.missing = undefined;
    this.tick = this.command = 0;
    this.forgetCommand();
    this.fences.clear();
    this.named = this.entryOf(this.queue.named).span;
    this.pointed = this.entryOf(this.queue.pointed).span;
  }

  /** Empties it. */
  close(): void {
    while (this.entryCount > 0) {
      const entry = this.entries[--this.entryCount];
      entry.track.entry = without(entry.track.entry!, entry);
      entry.track = NOTHING;
    }
    while (this.visitCount > 0) {
      const visit = this.visits[--this.visitCount], { waiting } = visit;
      visit.group!.visit = without(visit.group!.visit!, visit);
      visit.group = undefined;
      while (waiting.length > 0) {
        const member = waiting.pop()!;
        if (member.waitingIn === visit) member.waitingIn = undefined;
      }
    }
    if (this.tenancies.size > 0) this.tenancies.clear();
    this.facts.clear();
  }

  forgetCommand(): void {
    this.wanted = undefined;
    this.bufferReaders =
      this.bufferWriters =
      this.bufferAccesses =
      this.bufferWrites =
        0;
    this.pointerReaders = this.pointerWriters = 0;
  }

  entryOf(track: Track): Entry {
    const { entry } = track;
    return entry !== undefined && this === entry.table ? entry : this.#findOrEnter(track);
  }

  find(track: Track): Entry | undefined {
    let { entry } = track;
    while (entry !== undefined && this !== entry.table) entry = entry.next;
    return entry;
  }

  visitOf(group: Group): Visit {
    const { visit } = group;
    return visit !== undefined && this === visit.table ? visit : this.findVisit(group) ?? this.#visit(group);
  }

  findVisit(group: Group): Visit | undefined {
    let { visit } = group;
    while (visit !== undefined && this !== visit.table) visit = visit.next;
    return visit;
  }

  /** Whether a resource is in any set that this recording may read. */
  isInSets({ members, aspect }: Track): boolean {
    return members !== undefined && (aspect !== 0 || this.followsBuffers);
  }

  /** Has the sets that a resource is in look at it again, as its state in this recording has changed. */
  stir({ members }: Track): void {
    for (let index = 0; index < members!.length; index++) this.visitOf(members![index].group).wait(members![index]);
  }

  /**
   * Makes sure that this queue may use a resource. With `keeps` it needs the contents, with `takes` it owns them
   * afterwards, and with `isNamed` this is for a barrier, which holds the program to more.
   */
  claim(entry: Entry, keeps: boolean, takes: boolean, isNamed: boolean): void {
    const { track, handover, family } = entry;
    if (track.loan?.isHeld === false) throw new UsageError(presented(track));
    if (handover !== undefined && (isNamed || crosses(track, handover))) {
      throw new UsageError(
        `${track.owner.label} has been released to a queue. Call cmd.acquire() on that queue first.`,
      );
    }
    // The host may have written a mapped buffer since, which any family may then read.
    const needsOwning = keeps && !track.isConcurrent && (isNamed || !track.isMapped);
    if (needsOwning && family !== NO_FAMILY && family !== this.family) throw new UsageError(foreign(this, entry));
    if (!entry.isClaimed) entry.needsOwning = needsOwning;
    entry.isClaimed = true;
    if (takes) {
      entry.family = this.family;
      entry.takes = true;
    }
    entry.isReadable = handover === undefined;
    entry.isOurs = handover === undefined && entry.takes;
  }

  /** Has the recording start with a span ready for an access, so that the submit sees to it and no barrier here. */
  hoist(span: Span, stages: number, accesses: number, layout: ImageLayout): void {
    span.layout = layout;
    setWrite(span, stages, 0);
    span.seenStages = stages;
    span.seenAccesses = accesses;
    span.readStages = 0;
    span.isTouched = true;
    copyState(span, span.expected);
  }

  /** Has the recording start with all of a new image in a layout. The submit fills it with zeros. */
  wake(entry: Entry, layout: ImageLayout): void {
    for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) {
      if (span.layout !== ImageLayout.UNDEFINED || span.isTouched) continue;
      this.hoist(span, 0, 0, layout);
    }
  }

  /** Notes that commands have relied on a member's being at rest, without having looked at it. */
  relyOn(member: Member, entry: Entry): void {
    const { group, layout, part } = member, stages = group.stages & this.queue.stages;
    for (let span = entry.select(part); span; span = span.nextSelected!) {
      if (!span.isTouched) this.hoist(span, stages, group.accesses, layout);
      else if (span.expected.layout === layout) {
        span.expected.seenStages |= stages;
        span.expected.seenAccesses |= group.accesses;
      }
    }
  }

  /** Adds to a span the reads that descriptor sets have made of it since its last write. */
  addSetReads(span: Span): void {
    const { members, layers } = span.entry.track;
    for (let index = 0; index < members!.length; index++) {
      const { group, part, layout } = members![index], visit = this.findVisit(group);
      const tick = visit === undefined ? 0 : visit.readTick === this.tick ? visit.earlierTick : visit.readTick;
      if (tick === 0 || tick < span.writeTick || !overlaps(span, layers, part)) continue;
      const stages = group.stages & this.queue.stages;
      span.isTouched ||= span.layout === layout;
      span.readStages |= stages;
      if (span.readTick !== this.tick) span.readTick = Math.max(span.readTick, tick);
      else {
        span.earlierStages |= stages;
        span.earlierTick = Math.max(span.earlierTick, tick);
      }
    }
  }

  /** Fills in a state of a resource as this queue must take it. */
  adopt(track: Track, queue: object | undefined, state: State): void {
    if (queue !== this.queue && queue !== undefined) bringOver(state);
    state.readStages |= readersOf(track) & this.queue.stages;
  }

  #findOrEnter(track: Track): Entry {
    const found = this.find(track);
    if (found !== undefined) return found;
    const entry = this.entries[this.entryCount++] ??= new Entry(this);
    // Recordings are mostly submitted in the order that they were made, and raw commands count on that order.
    let before = this.expectsOthers ? track.entry : undefined;
    while (before !== undefined && !(before.table.isExpected && before.isClaimed)) before = before.next;
    entry.track = track;
    entry.next = track.entry;
    track.entry = entry;
    entry.family = (before ?? track).family;
    entry.handover = (before ?? track).handover;
    entry.acquires = undefined;
    entry.isReadable =
      entry.isOurs =
      entry.isClaimed =
      entry.needsOwning =
      entry.takes =
      entry.handsOver =
        false;

    let state: State | undefined = before?.span ?? track.state ?? track.describeNew(SCRATCH);
    for (let span = entry.span;; span = span.next = new Span(entry)) {
      span.reset(state);
      this.adopt(track, before?.table.queue ?? track.queue, span);
      copyState(span, span.expected);
      if ((state = state.next) === undefined) break;
    }
    if (track.members !== undefined) this.#meetSets(entry, track.members);
    return entry;
  }

  #meetSets(entry: Entry, members: readonly Member[]): void {
    for (let index = 0; index < members.length; index++) {
      const member = members[index], visit = this.findVisit(member.group);
      const wasRead = visit !== undefined && visit.readTick > 0 && member.waitingIn !== visit;
      if (!isAtRest(member, entry.span)) {
        if (wasRead) this.relyOn(member, entry);
        else this.visitOf(member.group).wait(member);
      } else if (wasRead) {
        for (let span = entry.select(member.part); span; span = span.nextSelected!) span.isTouched = true;
      }
    }
  }

  #visit(group: Group): Visit {
    const visit = this.visits[this.visitCount++] ??= new Visit(this);
    visit.group = group;
    visit.next = group.visit;
    group.visit = visit;
    visit.readTick = visit.earlierTick = 0;
    if (group.restless.size > 0) { for (const member of group.restless) visit.wait(member); }
    return visit;
  }
}

/** A list less one of its nodes. */
function without<Node extends { next: Node | undefined }>(first: Node, node: Node): Node | undefined {
  if (first === node) return node.next;
  let before = first;
  while (before.next !== node) before = before.next!;
  before.next = node.next;
  return first;
}

/** Whether a handover takes a barrier on each queue. */
export function crosses(track: Track, { from, to }: { from: number; to: number; next: Access }): boolean {
  return from !== to && !track.isConcurrent;
}

export function foreign({ label, family }: Table, { track, family: owner }: { track: Track; family: number }): string {
  return `${track.owner.label} belongs to queue family ${owner}, and ${label} is for family ${family}. ` +
    "Hand it over with release() and acquire(), or create it with `concurrent: true`.";
}

export function presented({ owner }: Track): string {
  return `${owner.label} has been presented, and is the display's until another frame gets it. Use frame.image only ` +
    "while its frame is drawn; to keep the picture, copy it to an image or a buffer of your own.";
}
