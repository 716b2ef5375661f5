/** Keeps the groups of descriptor sets in step with their resources. */

import type { ImageLayout } from "../generated/constants.ts";
import { isSeen, overlaps, type Part, State } from "./state.ts";
import type { Group, Member, Track } from "./track.ts";

const NEW = new State();

/** Whether a member needs nothing before any stage that reads its group, given its resource's list of states. */
export function isAtRest({ group, track, part, layout }: Member, first: State | undefined): boolean {
  if (track.shared !== undefined || track.loan !== undefined) return false;
  for (let state: State | undefined = first ?? track.describeNew(NEW); state !== undefined; state = state.next) {
    if (!overlaps(state, track.layers, part)) continue;
    if (state.layout !== layout || !isSeen(state, group.stages, group.accesses)) return false;
  }
  return true;
}

/** Has every recording look at a member, unless none can know it in another state than one of rest. */
function stir(member: Member): void {
  const { group, track } = member;
  if (!isAtRest(member, track.state)) group.restless.add(member);
  else if (track.entry === undefined) return;
  for (let entry = track.entry; entry !== undefined; entry = entry.next) {
    if (entry.table.isRecording) entry.table.visitOf(group);
  }
  for (let visit = group.visit; visit !== undefined; visit = visit.next) visit.wait(member);
}

/** Counts one more element of a group as a resource, or as the view that `part` is. */
export function join(
  group: Group,
  track: Track,
  part: Part | undefined,
  layout: ImageLayout,
  isWhole: boolean,
): Member {
  let member = group.members.get(part ?? track);
  if (member === undefined) {
    const members = track.members ??= [];
    member = {
      group,
      track,
      part,
      layout,
      isWhole,
      order: group.joins++,
      count: 1,
      index: members.length,
      place: group.list.length,
      waitingIn: undefined,
      record: undefined,
    };
    group.list.push(member);
    members.push(member);
    group.members.set(part ?? track, member);
    stir(member);
    return member;
  }
  member.isWhole &&= isWhole;
  member.count++;
  return member;
}

/** Counts one element fewer. Recordings that have read the group go on knowing the member by itself. */
export function leave(member: Member): void {
  if (--member.count > 0) return;
  const { group, track } = member, members = track.members!;
  for (let visit = group.visit; visit !== undefined; visit = visit.next) {
    if (member.order >= visit.joins) continue;
    visit.table.gathered?.keep(member);
    if (visit.readTick === 0) continue;
    for (let span = visit.table.entryOf(track).select(member.part); span; span = span.nextSelected!) {
      if (visit.readTick < span.writeTick) continue;
      span.isTouched ||= span.layout === member.layout;
      span.readStages |= group.stages;
      span.readTick = Math.max(span.readTick, visit.readTick);
    }
  }
  track.formerReaders |= group.stages;
  if (track.home === 0) group.gone--;
  const last = members.pop()!;
  if (last !== member) members[last.index = member.index] = last;
  const end = group.list.pop()!;
  if (end !== member) group.list[end.place = member.place] = end;
  group.members.delete(member.part ?? track);
  group.restless.delete(member);
}

/** Notes that further stages read a group. That happens a few times in its life, and looks at every member. */
export function widen(group: Group, stages: number, accesses: number): void {
  group.stages |= stages;
  group.accesses |= accesses;
  for (const member of group.list) {
    if (member.track.entry === undefined && isAtRest(member, member.track.state)) continue;
    // Once it waits, it would pass for one that earlier reads did not rely on.
    for (let visit = group.visit; visit !== undefined; visit = visit.next) {
      if (visit.readTick > 0) visit.table.entryOf(member.track);
    }
    stir(member);
  }
}

/** The stages that may have read a resource through descriptor sets, which keep no account of each member. */
export function readersOf({ members, formerReaders }: Track): number {
  for (let index = 0; members !== undefined && index < members.length; index++) {
    formerReaders |= members[index].group.stages;
  }
  return formerReaders;
}
