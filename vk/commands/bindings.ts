/** Binding pipelines and descriptor sets. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { checkInstance, describe } from "../checks.ts";
import type { SetContents } from "../descriptors/contents.ts";
import * as sets from "../descriptors/set.ts";
import * as pipelines from "../pipelines/pipeline.ts";
import { builtOf, contentsOf as builtContentsOf } from "../ray_tracing/structure.ts";
import { checkTraceable, type Tlas } from "../ray_tracing/tlas.ts";
import { refuseUnbound } from "./bound.ts";
import { followProgram } from "./dynamic_state.ts";
import { Point, type Program, programOf, type SetNeeds } from "./program.ts";
import { type BindPoint, type BoundSet, Pending, type Recording } from "./recording.ts";

const CONTENTS: typeof sets.CONTENTS = sets.CONTENTS, PROGRAM: typeof pipelines.PROGRAM = pipelines.PROGRAM;
const { u64 } = arena;
const SET = new arena.Place(8);
const SETS_PENDING = Pending.Sets;

export function bindPipeline(recording: Recording, pipeline: pipelines.Pipeline): void {
  const program = pipeline?.[PROGRAM] as Program | undefined ?? firstProgramOf(pipeline);
  const { lifetimes, program: before } = recording;
  if (program.home !== recording.home || program.checkedAt !== lifetimes.disposals) {
    pipeline.handleOn(recording.device);
    program.checkedAt = lifetimes.disposals;
  }
  recording.checkQueue("bindPipeline", program.queueFlag);
  recording.native.cmdBindPipeline(recording.raw, program.bindPoint, program.handle);
  const point = recording.points[program.point];
  recording.program = point.program = program;
  if (recording.keepsakes !== undefined) recording.keepsakes.keepProgram(program);
  if (before?.kin === program.kin && (recording.frontStates | recording.backStates | recording.stridesSet) === 0) {
    return;
  }
  point.isChecked = false;
  recording.pending |= Pending.Program;
  if (program.point === Point.Graphics) followProgram(recording, program);
}

function firstProgramOf(pipeline: pipelines.Pipeline): Program {
  if (pipeline instanceof pipelines.Pipeline) return programOf(pipeline);
  throw new UsageError(`bindPipeline() needs a pipeline, but got ${describe(pipeline)}.`);
}

export function bindDescriptorSet(
  recording: Recording,
  number: number,
  set: sets.DescriptorSet,
  offsets: readonly number[] | undefined,
): void {
  const contents = set?.[CONTENTS], stamp = recording.currentStamp();
  if (contents === undefined || contents.stamp !== stamp || contents.number !== number || offsets !== undefined) {
    return checkAndBind(recording, number, set, offsets, stamp);
  }
  bindSet(recording, recording.program!, number, contents.handle);
  const bound = recording.drawSets[number];
  bound.contents = contents;
  bound.filled = contents.filled;
  bound.itemCount = 0;
}

function checkAndBind(
  recording: Recording,
  number: number,
  set: sets.DescriptorSet,
  offsets: readonly number[] | undefined,
  stamp: number,
): void {
  const program = recording.program ?? refuseUnbound(recording, "bindDescriptorSet", ""), { device } = recording;
  if (set?.[CONTENTS] === undefined) {
    checkInstance("The second argument of bindDescriptorSet()", set, sets.DescriptorSet);
  }
  const contents = set[CONTENTS], { shape } = contents;
  if (contents.readyOn !== device || contents.checkedAt !== recording.lifetimes.disposals) {
    set.handleOn(device);
    contents.prepare();
  }
  const needs = needsOf(program, number);
  if (needs === undefined) return;
  if (needs.shape.id !== shape.id) refuseSet(program, number, set);
  const scenes = shape.hasStructures ? checkScenes(recording, contents.scenes) : undefined, { version } = contents;
  const isPlain = offsets === undefined && shape.dynamic.length === 0;
  if (isPlain) bindSet(recording, program, number, contents.handle);
  else bindWithOffsets(recording, program, number, contents, offsets ?? []);
  if (version.serial < recording.serial) version.serial = recording.serial;
  const bound = noteSet(recording, program, needs, contents.filled, scenes);
  bound.contents = contents;
  bound.itemCount = 0;
  contents.stamp = stamp > 0 && isPlain && scenes === undefined ? -stamp : 0;
  contents.number = number;
  recording.keepsakes?.keepSet(set, contents);
}

function bindWithOffsets(
  { device, raw }: Recording,
  { bindPoint, layout }: Program,
  number: number,
  contents: SetContents,
  offsets: readonly number[],
): void {
  contents.checkOffsets(offsets);
  device.vk.cmdBindDescriptorSets(raw, bindPoint, layout, number, [contents.version.handle], offsets);
}

/** What a pipeline needs at a set number; nothing if it passes over that set. */
export function needsOf(program: Program, number: number): SetNeeds | undefined {
  const { sets } = program;
  const needs = typeof number === "number" && number >>> 0 === number && number < sets.length
    ? sets[number]
    : undefined;
  if (program.ignoresUnused && !needs?.isUsed) return undefined;
  return needs ?? refuseNumber(program, number);
}

export function bindSet({ native, raw }: Recording, { bindPoint, layout }: Program, number: number, set: bigint): void {
  u64[SET.at >> 3] = set;
  native.cmdBindDescriptorSets(raw, bindPoint, layout, number, 1, SET.address, 0, 0n);
}

export function noteSet(
  recording: Recording,
  program: Program,
  { number, compatibility }: SetNeeds,
  filled: number,
  scenes: Tlas[] | undefined,
): BoundSet {
  const point = recording.points[program.point];
  const bound = number < point.sets.length ? point.sets[number] : recording.boundSet(point, number);
  if (point.layoutId !== program.layoutId) disturb(point, program, number);
  if (bound.filled !== filled || bound.compatibility !== compatibility) point.isChecked = false;
  bound.compatibility = compatibility;
  bound.filled = filled;
  bound.scenes = scenes;
  recording.pending |= SETS_PENDING;
  recording.newSets |= 1 << number;
  return bound;
}

/** Binding a set unbinds those that were bound with a layout which differs at or below their number, as Vulkan has it. */
function disturb(point: BindPoint, program: Program, number: number): void {
  const before = point.sets[number].compatibility;
  const spoilsLater = before !== 0 && before !== program.sets[number].compatibility;
  let areAlike = true;
  for (let other = 0; other < point.sets.length; other++) {
    const set = point.sets[other];
    const isAlike = other < program.sets.length && set.compatibility === program.sets[other].compatibility;
    if (other < number ? !isAlike : other > number && spoilsLater) set.compatibility = set.filled = 0;
    areAlike &&= isAlike || other === number || set.compatibility === 0;
  }
  point.layoutId = areAlike ? program.layoutId : 0;
  point.isChecked = false;
}

/** Throws unless rays can be traced through each. */
export function checkScenes({ table, keepsakes }: Recording, scenes: Tlas[]): Tlas[] {
  for (const scene of scenes) {
    checkTraceable(scene, builtContentsOf(scene, table.facts));
    keepsakes?.keep(scene);
    keepsakes?.also(() => checkTraceable(scene, table.facts.own(builtOf(scene)) ?? builtOf(scene).value));
  }
  return scenes;
}

function refuseNumber({ pipeline }: Program, number: number): never {
  throw new UsageError(`${pipeline.label} has no descriptor set ${describe(number)}.`);
}

function refuseSet({ pipeline }: Program, number: number, { label }: sets.DescriptorSet): never {
  throw new UsageError(
    `${label} does not fit set ${number} of ${pipeline.label}. Create it with that pipeline's layout.`,
  );
}
