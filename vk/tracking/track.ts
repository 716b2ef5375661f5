/**
 * A resource as commands know it: the state that the submitted work leaves it in, which only settle.ts writes, and the
 * entries that open recordings have for it. Finding one's own entry there takes no look-up in a map.
 */

import type { ImageAspect, ImageLayout } from "../generated/constants.ts";
import { Access, ALL_COMMANDS, ANY_ACCESS } from "./access.ts";
import { copyState, cut, type Part, State, UNUSED } from "./state.ts";

/** The family of a resource that no queue owns yet. */
export const NO_FAMILY = -1;

/** A change of queue family that has been released and not yet acquired. */
export interface Handover {
  readonly from: number;
  readonly to: number;
  readonly next: Access;
}

/** A swapchain's image is the program's only from when it is acquired until it is presented. */
export interface Loan {
  isHeld: boolean;
  /** The semaphore that the first submit to touch the image must wait for, until one has. */
  available: bigint | undefined;
}

/** Memory that several resources share. */
export class SharedMemory {
  /** Which of them the submitted work wrote last. */
  writer: Track | undefined = undefined;
}

/** A recording's table, as a resource knows it. */
export interface Holder {
  readonly family: number;
  readonly queue: object;
  /** Whether others that begin later may count on its being submitted before them. */
  readonly isExpected: boolean;
  readonly isRecording: boolean;
  /** A bundle's only gathers what its draws touch. */
  readonly gathered: { keep(member: Member): void } | undefined;
  entryOf(track: Track): Entry;
  visitOf(group: Group): Visit;
}

/** Raw commands may have done anything to a buffer, until a barrier names something else. */
export const ANYTHING: Access = new Access("GENERAL", ALL_COMMANDS, ANY_ACCESS, 0);

export class Track {
  /** The number of its device, and 0 once it is disposed. */
  home = 0;
  handle = 0n;
  /** Its buffer or image usage, and a buffer's size. */
  usage = 0;
  size = 0;
  /** Zero for a buffer. */
  aspect: ImageAspect = 0;
  /** The size of the indices that a buffer was plainly made from, or 0. */
  indexBytes = 0;
  /** The `readStamp` of the latest pass that has declared it as vertices, and as indices. */
  asVertices = 0;
  asIndices = 0;
  /** The entries of the recordings that have it, the latest first. */
  entry: Entry | undefined = undefined;
  /** Its places in descriptor sets. */
  members: Member[] | undefined = undefined;
  shared: SharedMemory | undefined = undefined;

  /** The `Buffer` or the `Image`. */
  readonly owner: { readonly label: string };
  mipLevels = 1;
  layers = 1;
  isConcurrent = false;
  /** Whether the host may read what the GPU writes to it. */
  isMapped = false;
  /** Whether it may move: it was created so, and nothing outside it can know where it is. */
  isMovable = false;
  /** The submit that copies it to where it has moved. */
  movedBy: { wait(): void } | undefined = undefined;
  /** The device's count of submits at its creation; -1 once it has had a transfer, or if it shares memory. */
  untouchedAt = -1;
  /** Whether the program has its handle. */
  isExposed = false;
  loan: Loan | undefined = undefined;

  /** Its state, from the first submit that touches it on. */
  state: State | undefined = undefined;
  /** The queue of the latest such submit, and its value on that queue's timeline. */
  queue: object | undefined = undefined;
  submit = 0;
  family: number = NO_FAMILY;
  handover: Handover | undefined = undefined;

  /** The serial of the latest recording that keeps it in order to be submitted again. */
  keptBy = 0;
  /** The stages that read it in sets that it has since left. */
  formerReaders = 0;

  constructor(owner: { readonly label: string }) {
    this.owner = owner;
  }

  /** Fills in the state of a resource that no submit has touched. */
  describeNew(state: State): State {
    copyState(BLANK, state);
    if (this.aspect === 0) state.named = ANYTHING;
    state.start = 0;
    state.end = this.mipLevels * this.layers;
    state.next = undefined;
    return state;
  }
}

/** Whether an image holds nothing yet, as no submit has given it a layout. */
export function isBlank({ state }: Track): boolean {
  return state === undefined || (state.layout === 0 && state.next === undefined);
}

const BLANK = new State();
/** Stands in entries that are not in use. */
export const NOTHING: Track = new Track({ label: "Memory" });

/** How a pass has an image as its attachment. */
export const enum Attached {
  No,
  Read,
  Written,
}

/** Some parts of a resource in one recording: their state at this point of it, and what they must start in. */
export class Span extends State {
  readonly entry: Entry;
  readonly expected: State = new State();
  /** Whether any command has relied on the state, has changed it, or has named a barrier for it. */
  isTouched = false;
  hasChanged = false;
  isNamed = false;
  /** Whether the first command gave up the contents, so that any layout will do at the start. */
  isReplaced = false;
  /** Whether a named barrier has just made it ready for a write. */
  isFresh = false;
  attached: Attached = Attached.No;
  attachedIn: ImageLayout = 0;

  /** When in the recording the write and the reads were; 0 is before it. */
  writeTick = 0;
  readTick = 0;
  /** The reads from before `readTick`, since the draws of a pass do not wait for each other. */
  earlierStages = 0;
  earlierTick = 0;
  /** The bytes that a run of like writes has reached, with or without gaps. An empty range is one that is not known. */
  run: Access | undefined = undefined;
  from = 0;
  to = 0;
  hasGaps = false;

  /** What the command that is being recorded does with it, if `wantedBy` is that command's number. */
  wantedBy = 0;
  want: Access = UNUSED;
  wantStages = 0;
  wantAccesses = 0;
  wantWrites = 0;
  wantLayout: ImageLayout = 0;
  wantFrom = 0;
  wantTo = 0;
  /** Further stages that a barrier should reach, if one is needed. */
  wantAlso = 0;
  wantsDiscard = false;
  /** Whether shaders may well not reach it, as it is one of an array. */
  isWantWeak = false;
  nextWanted: Span | undefined = undefined;
  nextSelected: Span | undefined = undefined;

  constructor(entry: Entry) {
    super();
    this.entry = entry;
  }

  /** Starts again from a state. */
  reset(state: State): void {
    copyState(state, this);
    this.start = state.start;
    this.end = state.end;
    this.next = this.run = undefined;
    this.isTouched =
      this.hasChanged =
      this.isNamed =
      this.isReplaced =
      this.isFresh =
      this.hasGaps =
        false;
    this.attached = Attached.No;
    this.writeTick =
      this.readTick =
      this.earlierStages =
      this.earlierTick =
      this.wantedBy =
      this.from =
      this.to =
        0;
  }

  /** Cuts it in two, and gives the second half. */
  split(at: number): this {
    const rest = new Span(this.entry), { expected } = rest;
    copyState(this.expected, expected);
    // Both halves stay on the list of what the command wants, if this one is.
    return this.nextWanted = cut(this, at, Object.assign(rest, this, { expected }));
  }
}

/** A resource in one recording. */
export class Entry {
  readonly table: Holder;
  track: Track = NOTHING;
  /** The entry of another recording for the same resource. */
  next: Entry | undefined = undefined;
  readonly span: Span = new Span(this);

  family: number = NO_FAMILY;
  handover: Handover | undefined = undefined;
  /** Whether commands may read it, and write it, with no further look at who owns it. */
  isReadable = false;
  isOurs = false;
  /** Whether a command has used it, and whether the first needed this queue's family to own it. */
  isClaimed = false;
  needsOwning = false;
  /** The release that the recording starts by acquiring. */
  acquires: Handover | undefined = undefined;
  /** Whether the recording decides its `family`, and its `handover`. */
  takes = false;
  handsOver = false;

  constructor(table: Holder) {
    this.table = table;
  }

  /** The spans of a part, or of all of it, linked by `nextSelected`. */
  select(part: Part | undefined): Span {
    const { span } = this;
    if (span.next !== undefined || (span.end !== 1 && part !== undefined)) return this.#selectSome(part);
    span.nextSelected = undefined;
    return span;
  }

  #selectSome(part: Part | undefined): Span {
    const { mipLevels, layers } = this.track, isAllLayers = part === undefined || part.layers >= layers || layers === 1;
    const level = part?.mipLevel ?? 0, levels = part ? part.mipLevels ?? 1 : mipLevels;
    const length = isAllLayers ? levels * layers : part.layers;
    let span: Span | undefined = this.span, first: Span | undefined, last: Span | undefined;
    for (let row = 0; row < (isAllLayers ? 1 : levels); row++) {
      const start = (level + row) * layers + (isAllLayers ? 0 : part.layer), end = start + length;
      for (; span !== undefined && span.start < end; span = span.next) {
        if (span.end <= start) continue;
        if (span.start < start) span = span.split(start);
        if (span.end > end) span.split(end);
        if (last) last.nextSelected = span;
        first ??= span;
        last = span;
      }
    }
    last!.nextSelected = undefined;
    return first!;
  }
}

/** A resource, or a view of one, in one binding of a descriptor set. */
export interface Member {
  readonly group: Group;
  readonly track: Track;
  readonly part: Part | undefined;
  /** The layout that its descriptor names. */
  readonly layout: ImageLayout;
  /** Whether its descriptor is for all of a buffer. */
  isWhole: boolean;
  /** How many joined its group before it. */
  readonly order: number;
  /** How many elements of the binding it is. */
  count: number;
  /** Its places in its track's list and in its group's. */
  index: number;
  place: number;
  /** The latest visit that it is waiting in. */
  waitingIn: Visit | undefined;
  /** Its set's latest record of it. */
  record: object | undefined;
}

/**
 * The resources in one binding of a descriptor set. Those that are ready for all who read the binding are at rest, and
 * cost nothing when it is bound. The resources tell the group when that ends.
 */
export class Group {
  readonly name: string;
  readonly isArray: boolean;
  /** By view or by track, and as a list. */
  readonly members: Map<object, Member> = new Map();
  readonly list: Member[] = [];
  /** The members that the submitted work may have left unready. */
  readonly restless: Set<Member> = new Set();
  /** The stages that have ever read it, and how. */
  stages = 0;
  accesses = 0;
  /** How many members it has ever had, and how many of those that it has now have been disposed. */
  joins = 0;
  gone = 0;
  /** The visits of the recordings that have it, the latest first. */
  visit: Visit | undefined = undefined;

  constructor(name: string, isArray: boolean) {
    this.name = name;
    this.isArray = isArray;
  }
}

/** A group in one recording. */
export class Visit {
  readonly table: Holder;
  group: Group | undefined = undefined;
  next: Visit | undefined = undefined;
  /** The members to look at when the group is next read. */
  waiting: Member[] = [];
  /** When it was last read, and the time before; 0 for never. */
  readTick = 0;
  earlierTick = 0;
  /** The group's `joins` when it was last read. The recording has no descriptor of a later member. */
  joins = 0;

  constructor(table: Holder) {
    this.table = table;
  }

  wait(member: Member): void {
    if (this === member.waitingIn) return;
    member.waitingIn = this;
    // A reusable recording outlives many changes to its sets.
    if (this.waiting.push(member) > 2 * member.group.list.length + 64 && !this.table.isRecording) {
      this.waiting = [...new Set(this.waiting)].filter(({ count }) => count > 0);
    }
  }
}
