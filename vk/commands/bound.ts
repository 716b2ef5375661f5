/** What a draw, a dispatch or a trace finds bound: checking that it is all that the pipeline reads, and declaring it. */

import { UsageError } from "../../ffi/errors.ts";
import type { SetContents } from "../descriptors/contents.ts";
import { Kind } from "../descriptors/shape.ts";
import { Extent, useBuffer, useGroup, useImage, usePointers } from "../tracking/declare.ts";
import type { Table } from "../tracking/table.ts";
import type { Program, SetNeeds } from "./program.ts";
import type { BindPoint, BoundSet, Recording } from "./recording.ts";

const IMAGE = Kind.Image;

/**
 * The pipeline of a bind point, after making sure that it has its push constants and descriptors. A driver would crash
 * instead. There may be none where raw commands could have bound one.
 */
export function checkBound(recording: Recording, command: string, kind: string, point: BindPoint): Program | undefined {
  const { program } = point;
  if (recording.isShared) return program;
  if (program === undefined) return refuseUnbound(recording, command, kind);
  if (program.pushId !== recording.pushedId && program.pushId !== 0) checkPushed(program, command);
  if (point.isChecked === false) checkSets(command, point, program);
  return program;
}

function checkSets(command: string, point: BindPoint, program: Program): void {
  const { usedSets } = program;
  for (let index = 0; index < usedSets.length; index++) {
    const needs = usedSets[index], bound = needs.number < point.sets.length ? point.sets[needs.number] : undefined;
    const missing = needs.shape.required & ~(bound?.compatibility === needs.compatibility ? bound.filled : 0);
    if (missing !== 0) refuseLacking(program, command, needs, missing, bound);
  }
  point.isChecked = true;
}

/**
 * Declares what a pipeline does with the sets whose bits are given, and by address. What was bound under the stamp takes
 * that stamp.
 */
export function declareBound(
  { table }: Recording,
  point: BindPoint,
  program: Program,
  sets: number,
  stamp: number,
): void {
  const { usedSets } = program, bound = point.sets;
  for (let index = 0; index < usedSets.length; index++) {
    const needs = usedSets[index], { number } = needs;
    if ((sets >> number & 1) === 0 || number >= bound.length) continue;
    const set = bound[number], { contents } = set;
    if (set.compatibility !== needs.compatibility) continue;
    if (contents !== undefined) {
      declareGroups(table, needs, contents);
      if (stamp > 0 && contents.stamp === -stamp && contents.number === number) contents.stamp = stamp;
    }
    if (set.itemCount > 0) declareItems(table, needs, set, stamp > 0 && set.stamp === stamp ? stamp : 0);
  }
  if (program.pointerStages !== 0) usePointers(table, program.pointerStages, program.pointerWriters);
}

function declareGroups(table: Table, { touched, accesses }: SetNeeds, { groups }: SetContents): void {
  for (let at = 0; at < touched.length; at++) {
    const { index, kind } = touched[at], isImage = kind === IMAGE;
    if (isImage || table.followsBuffers) useGroup(table, groups[index]!, accesses[index]!, isImage);
  }
}

function declareItems(
  table: Table,
  { accesses, shape }: SetNeeds,
  { items, itemCount, contents }: BoundSet,
  stamp: number,
): void {
  for (let at = 0; at < itemCount; at++) {
    const item = items[at], access = accesses[item.slot];
    item.stamp = stamp;
    if (access === undefined) continue;
    if (item.view !== undefined) {
      const slot = shape.slots[item.slot], isLeftOver = contents !== undefined && slot.count > 1 && access.writes === 0;
      useImage(table, item.track!, item.view, access, item.layout, isLeftOver ? Extent.Perhaps : Extent.All, slot.name);
    } else if (table.followsBuffers) useBuffer(table, item.track!, access, item.offset, item.offset + item.size);
  }
}

function checkPushed({ parts: { pushConstants: { blocks } }, pipeline }: Program, command: string): void {
  if (blocks.length === 0) return;
  const names = blocks.flatMap(({ names }) => names).join(", ");
  throw new UsageError(
    `${command}() needs the push constants of ${pipeline.label} (${names}). Call pushConstants() first.`,
  );
}

function refuseLacking(
  { pipeline }: Program,
  command: string,
  { number, shape, compatibility }: SetNeeds,
  missing: number,
  bound: BoundSet | undefined,
): never {
  const { name } = shape.slots[31 - Math.clz32(missing & -missing)];
  if (bound?.contents && bound.compatibility === compatibility) {
    throw new UsageError(
      `${command}() needs binding "${name}", but ${bound.contents.label} had nothing in it when it was bound. Add a ` +
        "descriptor first, even a placeholder.",
    );
  }
  const wasBound = bound && bound.compatibility !== compatibility && (bound.contents || bound.itemCount > 0);
  const why = wasBound ? " Vulkan unbinds a set when pipelines differ in it, in a lower one or in push constants." : "";
  throw new UsageError(
    `${command}() needs binding "${name}" in set ${number} of ` +
      `${pipeline.label}.${why} Call bindDescriptorSet() or pushDescriptors() after binding the pipeline.`,
  );
}

export function refuseUnbound({ label }: Recording, command: string, kind: string): never {
  throw new UsageError(
    `${command}() was called on ${label} with no ${kind && `${kind} `}pipeline. Call bindPipeline() first.`,
  );
}
