/** Building acceleration structures, and tracing rays. */

import { UsageError } from "../../ffi/errors.ts";
import { lengthOf } from "../buffer.ts";
import { checkInstance, checkWhole, describe } from "../checks.ts";
import {
  BuildAccelerationStructureKHR as BuildFlags,
  CopyAccelerationStructureModeKHR as CopyMode,
  QueueFlags,
} from "../generated/constants.ts";
import type { QueryPool } from "../query_pool.ts";
import { ShaderBindingTable } from "../ray_tracing/binding_table.ts";
import { Blas } from "../ray_tracing/blas.ts";
import { inputAddress } from "../ray_tracing/geometry.ts";
import { type BlasInstance, INSTANCE_SIZE, type InstanceBuffer, packInstance } from "../ray_tracing/instances.ts";
import type { AccelerationStructure, BuildInput } from "../ray_tracing/structure.ts";
import { instancesInput, Tlas, type TlasContents } from "../ray_tracing/tlas.ts";
import type { ShaderTypes } from "../shader.ts";
import { combineUses, Use } from "../uses.ts";
import { BindingCommands } from "./bindings.ts";

/** All that may come before or after a build: tracing from any shader, or another build. */
const TRACE_OR_BUILD = combineUses(Use.ANY_TRACE, Use.ACCELERATION_STRUCTURE_BUILD);

/**
 * The commands of ray tracing. A build records the barriers for its structure and its scratch, so only an input that
 * the GPU wrote needs one, to `Use.ACCELERATION_STRUCTURE_INPUT`.
 */
export class RayTracingCommands<Types extends ShaderTypes = ShaderTypes> extends BindingCommands<Types> {
  /** Builds a BLAS from what its buffers hold. The GPU may build those of a list side by side. */
  buildBlas(blases: Blas | readonly Blas[]): void {
    this.#buildBlases("buildBlas", [blases].flat(), false);
  }

  /** Fits a BLAS to vertices or boxes that have moved. Its indices must not have changed. */
  updateBlas(blases: Blas | readonly Blas[]): void {
    this.#buildBlases("updateBlas", [blases].flat(), true);
  }

  /** Builds a TLAS of instances whose BLASes have been built. */
  buildTlas(tlas: Tlas, instances: readonly BlasInstance[] | InstanceBuffer): void {
    this.#buildTlas("buildTlas", tlas, instances, false);
  }

  /** Fits a TLAS to instances that have changed. There must be as many as in its build. */
  updateTlas(tlas: Tlas, instances: readonly BlasInstance[] | InstanceBuffer): void {
    this.#buildTlas("updateTlas", tlas, instances, true);
  }

  /** Runs the table's ray generation shader once for each point of a grid. The table's pipeline must be bound. */
  traceRays(table: ShaderBindingTable, width: number, height: number = 1, depth: number = 1): void {
    const { device } = this;
    this.checkOutside("traceRays");
    checkInstance("The first argument of traceRays()", table, ShaderBindingTable);
    table.handleOn(device);
    if (this.rayTracing !== undefined || !this.isShared) this.checkBound("traceRays", "ray tracing", this.rayTracing);
    if (!this.isShared) this.#checkTable(table);

    const { maxComputeWorkGroupCount: counts, maxComputeWorkGroupSize: sizes } = device.limits;
    const limits = device.extendedProperties("PhysicalDeviceRayTracingPipelinePropertiesKHR");
    checkWhole("The width of traceRays()", width, 0, counts[0] * sizes[0]);
    checkWhole("The height of traceRays()", height, 0, counts[1] * sizes[1]);
    checkWhole("The depth of traceRays()", depth, 0, counts[2] * sizes[2]);
    checkWhole("The number of rays of traceRays()", width * height * depth, 0, limits.maxRayDispatchInvocationCount);
    const { rayGeneration, miss, hit, callable } = table.regions;
    device.vk.cmdTraceRaysKHR(this.raw, rayGeneration, miss, hit, callable, width, height, depth);
  }

  /** @ignore @internal Measures each structure with the query of its place in the list. */
  writeCompactedSizes(blases: readonly Blas[], pool: QueryPool): void {
    const handles = blases.map((blas) => this.#built(blas));
    this.resetQueries(pool);
    const { device } = this, queries = pool.handleOn(device);
    device.vk.cmdWriteAccelerationStructuresPropertiesKHR(this.raw, handles, pool.type, queries, 0);
    blases.forEach((_, query) => pool.advance(this, "writeCompactedSizes", query, "reset", "written"));
  }

  /** @ignore @internal Fills structures of the sizes that were measured. */
  copyCompacted(blases: readonly Blas[], copies: readonly Blas[]): void {
    copies.forEach((copy, index) => {
      const info = { src: this.#built(blases[index]), dst: copy.handle, mode: CopyMode.COMPACT };
      this.device.vk.cmdCopyAccelerationStructureKHR(this.raw, info);
      copy.built.set(this, true);
    });
    this.memoryBarrier(Use.ACCELERATION_STRUCTURE_BUILD, TRACE_OR_BUILD);
  }

  #buildBlases(command: string, blases: readonly Blas[], update: boolean): void {
    this.#checkBuild(command);
    const seen = new Set<Blas>();
    for (const blas of blases) {
      checkInstance(`The structure for ${command}()`, blas, Blas);
      blas.handleOn(this.device);
      if (seen.has(blas)) throw new UsageError(`${command}() was given ${blas.label} twice.`);
      if (blas.compacted && !update) throw new UsageError(`${blas.label} is compacted, so has no room for a build.`);
      seen.add(blas);
    }
    if (blases.length > 0) this.#build(blases, blases.map((blas) => blas.input()), update);
    for (const blas of blases) {
      blas.built.set(this, true);
      // Scratch is about as large as the structure, and most are built only once.
      if ((blas.flags & BuildFlags.ALLOW_UPDATE) === 0) blas.dropScratch();
    }
  }

  #buildTlas(command: string, tlas: Tlas, instances: readonly BlasInstance[] | InstanceBuffer, update: boolean): void {
    this.#checkBuild(command);
    checkInstance(`The structure for ${command}()`, tlas, Tlas);
    tlas.handleOn(this.device);
    const [address, contents] = Array.isArray(instances)
      ? this.#packInstances(tlas, instances)
      : this.#takeInstances(tlas, instances as InstanceBuffer);
    const { count } = contents;
    checkWhole(`The number of instances of ${tlas.label}`, count, 0, tlas.capacity);
    for (const blas of contents.blases) this.#built(blas);
    const before = update ? tlas.contentsFor(this).count : count;
    if (before !== count) {
      throw new UsageError(`${tlas.label} was built of ${before} instances. To make that ${count}, call buildTlas().`);
    }
    this.#build([tlas], [instancesInput(address, count)], update);
    tlas.built.set(this, contents);
  }

  #packInstances({ label }: Tlas, instances: readonly BlasInstance[]): [bigint, TlasContents] {
    const count = instances.length, blases = new Set<Blas>();
    const { address, offset } = this.transient(Math.max(1, count) * INSTANCE_SIZE);
    let lastHitRecord = 0;
    for (let index = 0; index < count; index++) {
      const instance = instances[index];
      packInstance(this.pool.transient.view, offset, index, label, instance);
      blases.add(instance.blas);
      lastHitRecord = Math.max(lastHitRecord, instance.hitRecord ?? 0);
    }
    return [address, { count, blases, lastHitRecord }];
  }

  #takeInstances({ label }: Tlas, given: InstanceBuffer): [bigint, TlasContents] {
    if (!Array.isArray(given?.blases)) {
      throw new UsageError(
        `${label} is built of a list of instances or { instances, blases }, not ${describe(given)}.`,
      );
    }
    for (const blas of given.blases) checkInstance(`Each of the blases of ${label}`, blas, Blas);
    const { deviceAddress } = inputAddress(this.device, `instances of ${label}`, given.instances, 16, 0);
    const count = lengthOf(given.instances) / INSTANCE_SIZE;
    return [deviceAddress, { count, blases: new Set(given.blases), lastHitRecord: 0 }];
  }

  #build(structures: readonly AccelerationStructure[], inputs: readonly BuildInput[], update: boolean): void {
    const infos = structures.map((structure, index) => structure.buildInfo(this, inputs[index], update));
    const ranges = inputs.map(({ counts }) => counts.map((primitiveCount) => ({ primitiveCount })));
    this.memoryBarrier(TRACE_OR_BUILD, Use.ACCELERATION_STRUCTURE_BUILD);
    this.device.vk.cmdBuildAccelerationStructuresKHR(this.raw, infos, ranges);
    this.memoryBarrier(Use.ACCELERATION_STRUCTURE_BUILD, TRACE_OR_BUILD);
  }

  #checkBuild(command: string): void {
    this.checkOutside(command);
    this.checkQueue(command, QueueFlags.COMPUTE);
  }

  /** The handle of a BLAS that has something in it. */
  #built(blas: Blas): bigint {
    const handle = blas.handleOn(this.device);
    blas.contentsFor(this);
    return handle;
  }

  /** A ray jumps to whatever it finds at a record's place, so that must be a handle of this pipeline. */
  #checkTable({ pipeline, label, regions: { hit } }: ShaderBindingTable): void {
    if (pipeline !== this.rayTracing) {
      throw new UsageError(`${label} is for ${pipeline.label}, but another is bound: ${this.rayTracing!.label}.`);
    }
    // A table without hit records is for rays that run no hit shader.
    if (hit.size === 0) return;
    const records = hit.size / hit.stride;
    for (const set of pipeline.usedSets) {
      for (const tlas of pipeline.setLayouts[set].structures.length > 0 && this.traced?.[set] || []) {
        const { lastHitRecord } = tlas.contentsFor(this);
        if (lastHitRecord < records) continue;
        throw new UsageError(
          `An instance of ${tlas.label} has hitRecord ${lastHitRecord}, but ${label} has ${records} hit record(s).`,
        );
      }
    }
  }
}
