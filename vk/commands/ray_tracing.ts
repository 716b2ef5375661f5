/** Building acceleration structures, and tracing rays. */

import { UsageError } from "../../ffi/errors.ts";
import { checkInstance, checkWhole, describe } from "../checks.ts";
import {
  AccelerationStructureTypeKHR as Level,
  BuildAccelerationStructureKHR as BuildFlags,
  BuildAccelerationStructureModeKHR as BuildMode,
  CopyAccelerationStructureModeKHR as CopyMode,
  QueueFlags,
} from "../generated/constants.ts";
import { ShaderBindingTable } from "../ray_tracing/binding_table.ts";
import { Blas, geometriesOf, inputOf } from "../ray_tracing/blas.ts";
import { inputAddress, rangesOf } from "../ray_tracing/geometry.ts";
import { type BlasInstance, INSTANCE_SIZE, type InstanceBuffer, packInstance } from "../ray_tracing/instances.ts";
import { type BuildInput, builtOf, contentsOf, dropScratch, scratchOf } from "../ray_tracing/structure.ts";
import { instancesInput, Tlas, type TlasContents } from "../ray_tracing/tlas.ts";
import { type Buffer, bufferOf, type BufferRange, lengthOf, startOf } from "../resources/buffer.ts";
import type { QueryPool } from "../resources/query_pool.ts";
import { trackOf } from "../resources/resource.ts";
import { begin, useBuffer } from "../tracking/declare.ts";
import { memoryBarrier } from "../tracking/named.ts";
import { order } from "../tracking/order.ts";
import { accessOf, combineUses, Use } from "../tracking/uses.ts";
import { checkBound } from "./bound.ts";
import { orderRun } from "./dispatches.ts";
import { Point, type Program } from "./program.ts";
import { advance, resetQueries } from "./queries.ts";
import type { Recording } from "./recording.ts";

const INPUT = accessOf(Use.ACCELERATION_STRUCTURE_INPUT), BUILD = accessOf(Use.ACCELERATION_STRUCTURE_BUILD);
/** All that may come before or after a build: tracing from any shader, or another build. */
const TRACE_OR_BUILD = accessOf(combineUses(Use.ANY_TRACE, Use.ACCELERATION_STRUCTURE_BUILD));

export function buildBlases(recording: Recording, command: string, blases: readonly Blas[], update: boolean): void {
  checkBuild(recording, command);
  const seen = new Set<Blas>();
  for (const blas of blases) {
    checkInstance(`The structure for ${command}()`, blas, Blas);
    blas.handleOn(recording.device);
    if (seen.has(blas)) throw new UsageError(`${command}() was given ${blas.label} twice.`);
    if (blas.compacted && !update) throw new UsageError(`${blas.label} is compacted, so has no room for a build.`);
    seen.add(blas);
  }
  if (blases.length === 0) return;
  build(
    recording,
    blases,
    blases.map((blas) => inputOf(blas)),
    blases.flatMap((blas) => geometriesOf(blas).flatMap(rangesOf)),
    update,
  );
  for (const blas of blases) {
    recording.table.facts.set(builtOf(blas), true);
    // Scratch is about as large as the structure, and most are built only once.
    if ((blas.flags & BuildFlags.ALLOW_UPDATE) === 0 && !recording.isKept) dropScratch(blas);
  }
}

export function buildTlas(
  recording: Recording,
  command: string,
  tlas: Tlas,
  instances: readonly BlasInstance[] | InstanceBuffer,
  update: boolean,
): void {
  const { facts } = recording.table;
  checkBuild(recording, command);
  checkInstance(`The structure for ${command}()`, tlas, Tlas);
  tlas.handleOn(recording.device);
  const [address, contents] = Array.isArray(instances)
    ? packInstances(recording, tlas, instances)
    : takeInstances(recording, tlas, instances as InstanceBuffer);
  const { count } = contents;
  checkWhole(`The number of instances of ${tlas.label}`, count, 0, tlas.capacity);
  for (const blas of contents.blases) builtHandleOf(recording, blas);
  if (update) {
    const fault = (before: TlasContents | undefined) =>
      before?.count === count
        ? undefined
        : `${tlas.label} was built of ${before?.count} instances. To make that ${count}, call buildTlas().`;
    contentsOf(tlas, facts);
    const now = fault(facts.get(builtOf(tlas), (before) => !fault(before)));
    if (now) throw new UsageError(now);
    facts.demand(builtOf(tlas), fault);
  }
  const ranges = Array.isArray(instances) ? [] : [(instances as InstanceBuffer).instances];
  build(recording, [tlas], [instancesInput(address, count)], ranges, update);
  facts.set(builtOf(tlas), contents);
}

export function traceRays(
  recording: Recording,
  table: ShaderBindingTable,
  width: number,
  height: number,
  depth: number,
): void {
  const { device } = recording;
  recording.checkOutside("traceRays");
  checkInstance("The first argument of traceRays()", table, ShaderBindingTable);
  table.handleOn(device);
  const program = checkBound(recording, "traceRays", "ray tracing", recording.points[Point.RayTracing]);
  if (!recording.isShared) checkTable(recording, program!, table);

  const { maxComputeWorkGroupCount: counts, maxComputeWorkGroupSize: sizes } = device.limits;
  const limits = device.extendedProperties("PhysicalDeviceRayTracingPipelinePropertiesKHR");
  checkWhole("The width of traceRays()", width, 0, counts[0] * sizes[0]);
  checkWhole("The height of traceRays()", height, 0, counts[1] * sizes[1]);
  checkWhole("The depth of traceRays()", depth, 0, counts[2] * sizes[2]);
  checkWhole("The number of rays of traceRays()", width * height * depth, 0, limits.maxRayDispatchInvocationCount);
  orderRun(recording, Point.RayTracing, program, undefined, 0);
  recording.keepsakes?.keep(table);
  const { rayGeneration, miss, hit, callable } = table.regions;
  device.vk.cmdTraceRaysKHR(recording.raw, rayGeneration, miss, hit, callable, width, height, depth);
}

/** Measures each structure with the query of its place in the list. */
export function writeCompactedSizes(recording: Recording, blases: readonly Blas[], pool: QueryPool): void {
  const { device, raw } = recording, handles = blases.map((blas) => builtHandleOf(recording, blas));
  resetQueries(recording, pool, 0, pool.count);
  device.vk.cmdWriteAccelerationStructuresPropertiesKHR(raw, handles, pool.type, pool.handleOn(device), 0);
  advance(recording, "writeCompactedSizes", pool, 0, blases.length, "reset", "written");
}

/** Fills structures of the sizes that were measured. */
export function copyCompacted(recording: Recording, blases: readonly Blas[], copies: readonly Blas[]): void {
  copies.forEach((copy, index) => {
    const info = { src: builtHandleOf(recording, blases[index]), dst: copy.handle, mode: CopyMode.COMPACT };
    recording.device.vk.cmdCopyAccelerationStructureKHR(recording.raw, info);
    recording.table.facts.set(builtOf(copy), true);
  });
  memoryBarrier(recording.table, BUILD, TRACE_OR_BUILD);
}

function packInstances(
  { pool: { transient } }: Recording,
  { label }: Tlas,
  instances: readonly BlasInstance[],
): [bigint, TlasContents] {
  const count = instances.length, blases = new Set<Blas>();
  const { address, offset } = transient.range(Math.max(1, count) * INSTANCE_SIZE);
  let lastHitRecord = 0;
  for (let index = 0; index < count; index++) {
    const instance = instances[index];
    packInstance(transient.view, offset, index, label, instance);
    blases.add(instance.blas);
    lastHitRecord = Math.max(lastHitRecord, instance.hitRecord ?? 0);
  }
  return [address, { count, blases, lastHitRecord }];
}

function takeInstances({ device }: Recording, { label }: Tlas, given: InstanceBuffer): [bigint, TlasContents] {
  if (!Array.isArray(given?.blases)) {
    throw new UsageError(`${label} is built of a list of instances or { instances, blases }, not ${describe(given)}.`);
  }
  for (const blas of given.blases) checkInstance(`Each of the blases of ${label}`, blas, Blas);
  const { deviceAddress } = inputAddress(device, `instances of ${label}`, given.instances, 16, 0);
  return [deviceAddress, {
    count: lengthOf(given.instances) / INSTANCE_SIZE,
    blases: new Set(given.blases),
    lastHitRecord: 0,
  }];
}

/**
 * Structures refer to each other by address, and any shader may trace through them, so a build stands between two
 * barriers for all of them, whatever the mode.
 */
function build(
  recording: Recording,
  structures: readonly (Blas | Tlas)[],
  inputs: readonly BuildInput[],
  ranges: readonly (Buffer | BufferRange)[],
  update: boolean,
): void {
  const { table, keepsakes } = recording;
  const infos = structures.map((structure, index) => {
    const { handle, flags, label } = structure;
    if (update && (flags & BuildFlags.ALLOW_UPDATE) === 0) {
      throw new UsageError(`${label} cannot be updated. Create it with \`allowUpdate: true\`, or build it again.`);
    }
    if (update) contentsOf(structure as Blas, table.facts);
    const scratch = scratchOf(structure as Blas);
    keepsakes?.keep(structure);
    keepsakes?.keep(scratch);
    return {
      type: structure instanceof Blas ? Level.BOTTOM_LEVEL : Level.TOP_LEVEL,
      flags,
      mode: update ? BuildMode.UPDATE : BuildMode.BUILD,
      srcAccelerationStructure: update ? handle : 0n,
      dstAccelerationStructure: handle,
      geometries: inputs[index].geometries,
      scratchData: { deviceAddress: scratch.address },
    };
  });
  begin(table);
  for (const range of ranges) {
    const track = trackOf(bufferOf(range));
    keepsakes?.keepTrack(track);
    if (table.followsBuffers) useBuffer(table, track, INPUT, startOf(range), startOf(range) + lengthOf(range));
  }
  table.batch.addMemory(TRACE_OR_BUILD.stages, TRACE_OR_BUILD.writes, BUILD.stages, BUILD.accesses);
  order(table);
  const counts = inputs.map(({ counts }) => counts.map((primitiveCount) => ({ primitiveCount })));
  recording.device.vk.cmdBuildAccelerationStructuresKHR(recording.raw, infos, counts);
  memoryBarrier(table, BUILD, TRACE_OR_BUILD);
}

function checkBuild(recording: Recording, command: string): void {
  recording.checkOutside(command);
  recording.checkQueue(command, QueueFlags.COMPUTE);
}

/** The handle of a BLAS that has something in it. */
function builtHandleOf({ device, table, keepsakes }: Recording, blas: Blas): bigint {
  const handle = blas.handleOn(device);
  contentsOf(blas, table.facts);
  keepsakes?.keep(blas);
  return handle;
}

/** A ray jumps to whatever it finds at a record's place, so that must be a handle of this pipeline. */
function checkTable(
  recording: Recording,
  program: Program,
  { pipeline, label, regions: { hit } }: ShaderBindingTable,
): void {
  if (pipeline !== program.pipeline) {
    throw new UsageError(`${label} is for ${pipeline.label}, but another is bound: ${program.pipeline.label}.`);
  }
  // A table without hit records is for rays that run no hit shader.
  if (hit.size === 0) return;
  const records = hit.size / hit.stride;
  for (const { number } of program.usedSets) {
    for (const tlas of recording.points[Point.RayTracing].sets[number]?.scenes ?? []) {
      const { lastHitRecord } = contentsOf(tlas, recording.table.facts);
      if (lastHitRecord < records) continue;
      throw new UsageError(
        `An instance of ${tlas.label} has hitRecord ${lastHitRecord}, but ${label} has ${records} hit record(s).`,
      );
    }
  }
}
