/**
 * What has been done to some parts of a resource, as far as the next access must know. Parts are numbered level by
 * level, each with its layers, and a buffer is one part. Neighbours in one state share one node of a list.
 */

import { ImageLayout } from "../generated/constants.ts";
import { Access, ALL_COMMANDS, coversAccesses, coversStages, MEMORY_WRITE } from "./access.ts";

/** Some mip levels of some layers. A view is one, and so is a region. */
export interface Part {
  readonly mipLevel: number;
  /** Default: 1. */
  readonly mipLevels?: number;
  readonly layer: number;
  readonly layers: number;
}

export const UNUSED: Access = new Access("NONE", 0, 0, ImageLayout.UNDEFINED);
/** Stands for a use on another queue, whose stages this one may lack. */
const ELSEWHERE = new Access("one on another queue", ALL_COMMANDS, 0, ImageLayout.UNDEFINED);

export class State {
  /** The first part, and the one after the last. */
  start = 0;
  end = 1;
  next: this | undefined = undefined;

  layout: ImageLayout = ImageLayout.UNDEFINED;
  /** What the latest barrier named. Raw commands may have done that, so the next named barrier waits for it. */
  named: Access = UNUSED;
  /** The latest write. A change of layout counts as one, with the stages that it came before and no access. */
  writeStages = 0;
  writeAccesses = 0;
  /** What that write has been made visible to. */
  seenStages = 0;
  seenAccesses = 0;
  /** The stages that have read since. */
  readStages = 0;
}

export function copyState(from: State, to: State): void {
  to.layout = from.layout;
  to.named = from.named;
  to.writeStages = from.writeStages;
  to.writeAccesses = from.writeAccesses;
  to.seenStages = from.seenStages;
  to.seenAccesses = from.seenAccesses;
  to.readStages = from.readStages;
}

export function areEqual(one: State, other: State): boolean {
  return one.layout === other.layout && one.named === other.named && one.writeStages === other.writeStages &&
    one.writeAccesses === other.writeAccesses && one.seenStages === other.seenStages &&
    one.seenAccesses === other.seenAccesses && one.readStages === other.readStages;
}

/** Notes a write that nothing has seen yet. */
export function setWrite(state: State, stages: number, accesses: number): void {
  state.writeStages = stages;
  state.writeAccesses = accesses;
  state.seenStages = state.seenAccesses = 0;
}

/** Whether some stages can make some accesses with no barrier after the latest write. */
export function isSeen(state: State, stages: number, accesses: number): boolean {
  return state.writeStages === 0 ||
    (coversStages(state.seenStages, stages) && coversAccesses(state.seenAccesses, accesses));
}

/** Turns a state that another queue left into one for this queue, which may have accesses of its own from before. */
export function bringOver(state: State): void {
  state.named = ELSEWHERE;
  if (state.writeStages !== 0) setWrite(state, ALL_COMMANDS, MEMORY_WRITE);
  if (state.readStages !== 0) state.readStages = ALL_COMMANDS;
}

/** Cuts a node in two before a part. `rest` takes the second half, whose state the caller fills in. */
export function cut<Node extends State>(node: Node, at: number, rest: Node): Node {
  rest.start = at;
  rest.end = node.end;
  rest.next = node.next;
  node.end = at;
  return node.next = rest;
}

/** The parts of a node as boxes of levels and layers. It may start and end in the middle of a level. */
export function partsOf({ start, end }: State, layers: number): Required<Part>[] {
  const parts = [];
  while (start < end) {
    const layer = start % layers, levels = layer === 0 ? Math.floor((end - start) / layers) : 0;
    const count = levels > 0 ? layers : Math.min(layers - layer, end - start);
    parts.push({ mipLevel: Math.floor(start / layers), mipLevels: levels || 1, layer, layers: count });
    start += (levels || 1) * count;
  }
  return parts;
}

/** Whether a node has any of a part of an image with so many layers. Slices of a 3D image are one layer. */
export function overlaps({ start, end }: State, layers: number, part: Part | undefined): boolean {
  if (part === undefined) return true;
  const first = layers === 1 ? 0 : part.layer, count = layers === 1 ? 1 : part.layers;
  for (let level = part.mipLevel; level < part.mipLevel + (part.mipLevels ?? 1); level++) {
    if (start < level * layers + first + count && level * layers + first < end) return true;
  }
  return false;
}
