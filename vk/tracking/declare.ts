/**
 * How a command says what it touches: `begin`, then any of the `use…` functions, then `order` from order.ts. These
 * may refuse the command, and change no state that a refusal would make untrue.
 */

import { UsageError } from "../../ffi/errors.ts";
import { ImageAspect, ImageLayout } from "../generated/constants.ts";
import { type Access, ALL_COMMANDS, MEMORY_WRITE, stagesOf } from "./access.ts";
import { isAtRest, widen } from "./groups.ts";
import { isSeen, type Part, setWrite } from "./state.ts";
import type { Table } from "./table.ts";
import { Attached, type Entry, type Group, type Member, type Span, type Track, type Visit } from "./track.ts";

const ALL_GRAPHICS = stagesOf("ALL_GRAPHICS"), { UNDEFINED } = ImageLayout;

/** How much of the parts that it names a command reaches. */
export const enum Extent {
  /** Perhaps none, as the image is one of an array. */
  Perhaps,
  Some,
  All,
  /** It writes all, and needs nothing of what was there. */
  Replaced,
}

export function begin(table: Table): void {
  table.command++;
  if (table.isInPass) table.wanted = undefined;
  else {
    table.tick++;
    table.forgetCommand();
  }
}

/** Bytes of a buffer. An empty range stands for one that is not known. */
export function useBuffer(table: Table, track: Track, access: Access, from: number, to: number): void {
  if (table.gathered !== undefined) return gather(table, track, undefined, access, UNDEFINED, false, "");
  const entry = table.entryOf(track), { span } = entry, { stages, writes } = access;
  if (writes === 0 ? !entry.isReadable : !entry.isOurs) table.claim(entry, writes === 0, writes !== 0, false);
  table.bufferAccesses |= access.accesses;
  if (writes !== 0) {
    table.bufferWriters |= stages;
    table.bufferWrites |= writes;
  } else table.bufferReaders |= stages;

  if (track.shared !== undefined) moveIn(table, entry, access);
  else if (writes === 0 && table.isInPass && table.orders) {
    // The pass began with a barrier for all buffers, so only a later write has to know.
    span.readStages |= stages;
    span.readTick = table.tick;
    span.isTouched = true;
    return;
  }
  want(table, span, access, UNDEFINED, from, to);
}

/** Parts of an image, in a layout. `user` names what does so, for messages. */
export function useImage(
  table: Table,
  track: Track,
  part: Part | undefined,
  access: Access,
  layout: ImageLayout,
  extent: Extent,
  user: string,
): void {
  if (table.gathered !== undefined) return gather(table, track, part, access, layout, extent === Extent.Perhaps, user);
  const entry = table.entryOf(track), first = entry.span;
  // A draw mostly reads what the pass has read already.
  if (
    first.readTick === table.tick && table.isInPass && first.next === undefined && first.layout === layout &&
    (access.stages & ~first.readStages) === 0 && access.writes === 0 &&
    isSeen(first, access.stages, access.accesses)
  ) return;
  const isAll = part === undefined || isWhole(track, part);
  if (!entry.isOurs) table.claim(entry, !(isAll && extent === Extent.Replaced), true, false);
  if (track.shared !== undefined) {
    moveIn(table, entry, access);
    // Zeros from the submit could land on what another resource holds, so all of it starts here instead.
    if (first.layout === UNDEFINED) [part, extent] = [undefined, Extent.Replaced];
  }
  for (let span = entry.select(part); span; span = span.nextSelected!) {
    if (span.attached !== Attached.No || (span.wantedBy === table.command && span.wantLayout !== layout)) {
      if (!resolveClash(table, span, access, layout, extent, user)) continue;
    }
    const isFirst = span.wantedBy !== table.command;
    want(table, span, access, layout, 0, extent >= Extent.All ? 1 : 0);
    span.wantsDiscard = isFirst && extent === Extent.Replaced;
    span.isWantWeak = (isFirst || span.isWantWeak) && extent === Extent.Perhaps;
  }
}

/** What one binding of a descriptor set holds. */
export function useGroup(table: Table, group: Group, access: Access, isImages: boolean): void {
  if (table.gathered !== undefined) {
    table.visitOf(group).joins = group.joins;
    return table.gathered.addGroup(group, access, isImages);
  }
  if (access.writes !== 0) return useMembers(table, group, access);
  const visit = table.visitOf(group);
  visit.joins = group.joins;
  if ((access.stages & ~group.stages) !== 0) widen(group, access.stages, access.accesses);
  if (visit.waiting.length > 0) useWaiting(table, visit, access);
  if (visit.readTick !== table.tick) {
    visit.earlierTick = visit.readTick;
    visit.readTick = table.tick;
  }
  if (isImages) return;
  table.bufferReaders |= access.stages;
  table.bufferAccesses |= access.accesses;
}

/** Memory that shaders reach by address. */
export function usePointers(table: Table, stages: number, writers: number): void {
  table.pointerReaders |= stages;
  table.pointerWriters |= writers;
}

/** All that a bundle's table has gathered. */
export function useGathered(table: Table, { gathered, pointerReaders, pointerWriters }: Table): void {
  const { uses, groups } = gathered!;
  for (let index = 0; index < uses.length; index++) {
    const { track, part, access, layout, isOfArray, user } = uses[index];
    if (track.aspect !== 0) useImage(table, track, part, access, layout, isOfArray ? Extent.Perhaps : Extent.All, user);
    else if (table.followsBuffers) useBuffer(table, track, access, 0, 0);
  }
  for (let index = 0; index < groups.length; index++) {
    const { group, access, isImages } = groups[index];
    if (isImages || table.followsBuffers) useGroup(table, group, access, isImages);
  }
  usePointers(table, pointerReaders, pointerWriters);
}

function gather(
  { gathered }: Table,
  track: Track,
  part: Part | undefined,
  access: Access,
  layout: ImageLayout,
  isOfArray: boolean,
  user: string,
): void {
  gathered!.add({ track, part, access, layout, isOfArray, user });
}

/** The layout of a part of an image at this point of the recording, or -1 if it has several. */
export function layoutOf(table: Table, track: Track, part: Part | undefined): ImageLayout {
  let span = table.entryOf(track).select(part);
  const { layout } = span;
  while ((span = span.nextSelected!)) if (span.layout !== layout) return -1;
  return layout;
}

/** What the latest barriers for a part of an image named, for messages. */
export function lastUseOf(table: Table, track: Track, part: Part | undefined): string {
  const names = new Set<string>();
  for (let span = table.entryOf(track).select(part); span; span = span.nextSelected!) names.add(span.named.name);
  return [...names].join(" and ");
}

/**
 * The layout for a descriptor that is pushed now, which draws and dispatches will need the image in. One that can be
 * sampled as it is stays so.
 */
export function layoutToPush(
  table: Table,
  track: Track,
  part: Part,
  wanted: ImageLayout,
  binding: string,
): ImageLayout {
  const first = table.entryOf(track).select(part);
  let now: ImageLayout = first.attached === Attached.Read ? first.attachedIn : first.layout;
  for (let span = first; span; span = span.nextSelected!) {
    if (span.attached === Attached.Written) refuseAttached(span, binding);
    if (span.layout !== first.layout) now = -1;
    // Raw draws may rely on it too.
    if (!table.orders || (table.hasRawCommands && span.layout === wanted)) span.isTouched = true;
  }
  if (now === wanted) return wanted;
  const isSampled = wanted === ImageLayout.SHADER_READ_ONLY_OPTIMAL;
  if (isSampled && (now === ImageLayout.GENERAL || now === ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL)) return now;
  return table.orders ? wanted : refuseUnready(table, track, part, binding, isSampled);
}

function refuseUnready(table: Table, track: Track, part: Part, binding: string, isSampled: boolean): never {
  throw new UsageError(
    `${track.owner.label} is not ready for binding "${binding}": its last use was ${lastUseOf(table, track, part)}. ` +
      `Record a barrier first, such as cmd.barrier(image, Use.${isSampled ? "FRAGMENT_SAMPLED" : "COMPUTE_WRITE"}).`,
  );
}

export function isWhole({ mipLevels, layers }: Track, part: Part): boolean {
  return (part.mipLevels ?? 1) === mipLevels && part.layers >= layers;
}

function want(table: Table, span: Span, access: Access, layout: ImageLayout, from: number, to: number): void {
  if (span.wantedBy === table.command) {
    span.wantStages |= access.stages;
    span.wantAccesses |= access.accesses;
    span.wantWrites |= access.writes;
    if (access.writes !== 0) span.want = access;
    if (from !== span.wantFrom || to !== span.wantTo) span.wantFrom = span.wantTo = 0;
    return;
  }
  span.wantedBy = table.command;
  span.want = access;
  span.wantStages = access.stages;
  span.wantAccesses = access.accesses;
  span.wantWrites = access.writes;
  span.wantLayout = layout;
  span.wantFrom = from;
  span.wantTo = to;
  span.wantAlso = 0;
  span.nextWanted = table.wanted;
  table.wanted = span;
}

function useMember(table: Table, { group, track, part, layout, isWhole }: Member, access: Access): void {
  if (track.aspect === 0) useBuffer(table, track, access, 0, isWhole && !group.isArray ? track.size : 0);
  else {
    const extent = !group.isArray ? Extent.All : access.writes === 0 ? Extent.Perhaps : Extent.Some;
    useImage(table, track, part, access, layout, extent, group.name);
  }
}

function useMembers(table: Table, group: Group, access: Access): void {
  for (let index = 0; index < group.list.length; index++) useMember(table, group.list[index], access);
}

/** Looks at the members that may not be at rest, and lets go of those that now are. */
function useWaiting(table: Table, visit: Visit, access: Access): void {
  const { waiting } = visit;
  let kept = 0;
  // The list grows meanwhile, if a resource that is new to the recording has further parts in the group.
  for (let index = 0; index < waiting.length; index++) {
    const member = waiting[index], { group, track, part } = member;
    if (member.count > 0) {
      const entry = table.entryOf(track), { span } = entry;
      if (track.aspect === 0 && table.isInPass && table.orders && span.writeTick !== table.tick) {
        seeInPass(span, access);
      }
      useMember(table, member, access);
      if (!isAtRest(member, span)) {
        for (let one = entry.select(part); one; one = one.nextSelected!) {
          if (one.wantedBy === table.command) one.wantAlso |= group.stages & table.queue.stages;
        }
        waiting[kept++] = member;
        continue;
      }
    }
    if (member.waitingIn === visit) member.waitingIn = undefined;
  }
  while (waiting.length > kept) waiting.pop();
}

/** Notes in a buffer's own state what the barrier at the start of a pass has done for it. */
function seeInPass(span: Span, { stages, accesses }: Access): void {
  if (span.entry.track.shared !== undefined || isSeen(span, stages, accesses)) return;
  span.seenStages = ALL_GRAPHICS;
  span.seenAccesses = accesses;
}

/** Sees to an image that the pass or the command has in use already. Gives whether the new use counts. */
function resolveClash(
  table: Table,
  span: Span,
  access: Access,
  layout: ImageLayout,
  extent: Extent,
  user: string,
): boolean {
  const { label } = span.entry.track.owner;
  if (extent === Extent.Perhaps) return false;
  if (span.attached === Attached.No && span.isWantWeak) {
    span.wantLayout = layout;
    return true;
  }
  // Raw commands may have bound something else in its place.
  if (table.hasRawCommands && span.attached !== Attached.No) return false;
  if (span.attached === Attached.No) throw new UsageError(twoLayouts(label, user));
  if (span.attached === Attached.Read && access.writes === 0) {
    if (layout === span.attachedIn) return false;
    throw new UsageError(
      `${label} is a read-only attachment, and the descriptor for "${user}" names another layout. Push it after the ` +
        "pass has begun, or give a set { image, use: Use.DEPTH_STENCIL_READ }.",
    );
  }
  return refuseAttached(span, user);
}

export function twoLayouts(label: string, user: string): string {
  return `${label} is needed in two layouts by one command, once for "${user}". Use two images or two mip levels, or ` +
    "give the one that is sampled `use: Use.COMPUTE_READ`.";
}

function refuseAttached({ entry: { track } }: Span, user: string): never {
  const use = track.aspect === ImageAspect.COLOR ? "COLOR_ATTACHMENT" : "DEPTH_STENCIL_ATTACHMENT";
  throw new UsageError(
    `${track.owner.label} is not ready for binding "${user}": it is being drawn to, as ${use}, which no barrier ` +
      "can mend. Draw to another image or mip level, or read it in a later pass.",
  );
}

/** Makes a resource wait for whichever other one used their memory last, which may have spoilt an image's layout. */
export function moveIn(table: Table, entry: Entry, access: Access): void {
  if (!table.orders) return;
  const { track } = entry, shared = track.shared!, { tenancies } = table;
  if (!tenancies.has(shared)) tenancies.set(shared, { user: undefined, tick: 0, writer: undefined });
  const tenancy = tenancies.get(shared)!, writer = tenancy.writer ?? shared.writer;
  const isSpoilt = access.writes !== 0 && writer !== undefined && writer !== track;
  for (let span: Span | undefined = entry.span; span !== undefined; span = span.next) {
    if (isSpoilt) span.layout = UNDEFINED;
    if (tenancy.user === track) continue;
    setWrite(span, ALL_COMMANDS, MEMORY_WRITE);
    // A draw of the same pass is no reason to wait, but what came before the pass is.
    span.writeTick = Math.min(tenancy.tick, table.tick - 1);
    span.isFresh = false;
    span.run = undefined;
  }
  tenancy.user = track;
  tenancy.tick = table.tick;
  if (access.writes !== 0) tenancy.writer = track;
}
