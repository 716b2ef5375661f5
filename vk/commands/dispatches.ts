/** Running compute shaders. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import type { ComputePipeline } from "../pipelines/compute.ts";
import { type Buffer, type BufferRange, startOf } from "../resources/buffer.ts";
import { begin, useBuffer } from "../tracking/declare.ts";
import { order } from "../tracking/order.ts";
import type { Track } from "../tracking/track.ts";
import { accessOf, Use } from "../tracking/uses.ts";
import * as bound from "./bound.ts";
import { commandsIn } from "./draws.ts";
import { Point, type Program } from "./program.ts";
import type { Recording } from "./recording.ts";

const COMMANDS = accessOf(Use.INDIRECT_BUFFER);
const { checkBound, declareBound, refuseUnbound } = bound, COMPUTE = Point.Compute;
/** Every device allows so many workgroups along each axis. */
const ALWAYS_ALLOWED = 0xffff;
const AXES = ["x", "y", "z"];
const GROUPS = AXES.map((axis) => `The number of workgroups in ${axis} (dispatchThreads() counts threads)`);

export function dispatch(recording: Recording, x: number, y: number, z: number): void {
  const program = check(recording, "dispatch");
  if (!(isAlwaysAllowed(x) && isAlwaysAllowed(y) && isAlwaysAllowed(z))) checkGroups(recording, [x, y, z]);
  if (hasAny(recording, program, undefined)) declareRun(recording, COMPUTE, program, undefined, 0);
  recording.native.cmdDispatch(recording.raw, x, y, z);
}

function isAlwaysAllowed(groups: number): boolean {
  return typeof groups === "number" && (groups & ALWAYS_ALLOWED) === groups;
}

export function dispatchThreads(recording: Recording, x: number, y: number, z: number): void {
  recording.checkOutside("dispatchThreads");
  const { pipeline } = recording.points[Point.Compute].program ??
    refuseUnbound(recording, "dispatchThreads", "compute");
  const compute = pipeline as ComputePipeline;
  dispatch(recording, groupsFor(compute, 0, x), groupsFor(compute, 1, y), groupsFor(compute, 2, z));
}

export function dispatchIndirect(recording: Recording, command: Buffer | BufferRange): void {
  const program = check(recording, "dispatchIndirect"), track = commandsIn(recording, command, 12);
  orderRun(recording, Point.Compute, program, track, startOf(command));
  recording.device.vk.cmdDispatchIndirect(recording.raw, track.handle, startOf(command));
}

/** Records the barriers of a dispatch or a trace, which may take its size from some bytes of a buffer. */
export function orderRun(
  recording: Recording,
  point: Point,
  program: Program | undefined,
  commands: Track | undefined,
  offset: number,
): void {
  if (hasAny(recording, program, commands)) declareRun(recording, point, program, commands, offset);
}

/** With nothing but buffers, and those left to the program, there is nothing to note. */
function hasAny({ table }: Recording, program: Program | undefined, commands: Track | undefined): boolean {
  return table.followsBuffers
    ? program !== undefined || commands !== undefined
    : program !== undefined && program.touchesImages;
}

function declareRun(
  recording: Recording,
  point: Point,
  program: Program | undefined,
  commands: Track | undefined,
  offset: number,
): void {
  const { table } = recording;
  begin(table);
  if (program !== undefined) declareBound(recording, recording.points[point], program, -1, 0);
  if (commands !== undefined && table.followsBuffers) useBuffer(table, commands, COMMANDS, offset, offset + 12);
  order(table);
}

function check(recording: Recording, command: string): Program | undefined {
  recording.checkOutside(command);
  return checkBound(recording, command, "compute", recording.points[COMPUTE]);
}

/** The workgroups along an axis that have at least so many threads. */
function groupsFor({ label, workgroupSize, device }: ComputePipeline, axis: number, threads: number): number {
  const size = workgroupSize[axis], most = device.limits.maxComputeWorkGroupCount[axis];
  if (!(Number.isSafeInteger(threads) && threads >= 0)) {
    checkWhole(`The number of threads in ${AXES[axis]}`, threads, 0, most * size);
  }
  if (threads <= most * size) return Math.ceil(threads / size);
  throw new UsageError(
    `${label} cannot run ${threads} threads in ${AXES[axis]}: with ${size} in a workgroup, "${device.name}" allows ` +
      `${most * size}, as its maxComputeWorkGroupCount is ${most}. Spread them over x, y and z, or over several runs.`,
  );
}

function checkGroups({ device }: Recording, groups: readonly number[]): void {
  const most = device.limits.maxComputeWorkGroupCount;
  groups.forEach((count, axis) => checkWhole(GROUPS[axis], count, 0, most[axis]));
}
