/** Bottom-level acceleration structures. */

import { UsageError } from "../../ffi/errors.ts";
import type { BufferHost } from "../buffer.ts";
import { checkWhole } from "../checks.ts";
import { AccelerationStructureTypeKHR, BuildAccelerationStructureKHR as BuildFlags } from "../generated/constants.ts";
import { type AabbGeometry, describeGeometry, type TriangleGeometry } from "./geometry.ts";
import { AccelerationStructure, type AccelerationStructureOptions, type BuildInput } from "./structure.ts";

/** How to create a {@linkcode Blas}. */
export interface BlasOptions extends AccelerationStructureOptions {
  /** Its triangles or its boxes, or a list of one kind. Only builds and updates read their buffers. */
  geometry: TriangleGeometry | AabbGeometry | readonly TriangleGeometry[] | readonly AabbGeometry[];
  /** Whether `gpu.compactBlases()` may make a smaller copy of it. */
  allowCompaction?: boolean;
}

/** A bottom-level acceleration structure: the shape of one object. It is empty until `cmd.buildBlas()`. */
export class Blas extends AccelerationStructure<true> {
  /** The number of its triangles or boxes. */
  readonly primitives: number;
  /** Whether it is a compacted copy, which has no room to be built again. */
  readonly compacted: boolean;

  readonly #geometries: readonly (TriangleGeometry | AabbGeometry)[];
  readonly #sized: BuildInput;

  /** @ignore @internal With `copy`, it is the place for a compacted copy, whose geometry's buffers may be gone. */
  constructor(device: BufferHost, options: BlasOptions, copy?: { of: Blas; size: number }) {
    const { flags = BuildFlags.PREFER_FAST_TRACE, allowCompaction } = options;
    super(device, "BLAS", AccelerationStructureTypeKHR.BOTTOM_LEVEL, {
      ...options,
      flags: flags | (allowCompaction ? BuildFlags.ALLOW_COMPACTION : 0),
    });
    // An update must describe the geometry as the build did, so later changes to the options must not reach it.
    this.#geometries = [options.geometry].flat().map((geometry) => geometry && { ...geometry });
    this.#sized = copy ? copy.of.#sized : this.#describe();
    this.compacted = copy !== undefined;
    const { geometries, counts } = this.#sized, { maxGeometryCount, maxPrimitiveCount } = this.limits;
    this.primitives = counts.reduce((sum, count) => sum + count, 0);
    checkWhole(`The number of geometries of ${this.label}`, geometries.length, 1, Number(maxGeometryCount));
    checkWhole(`The number of primitives of ${this.label}`, this.primitives, 1, Number(maxPrimitiveCount));
    if (geometries.some(({ geometryType }) => geometryType !== geometries[0].geometryType)) {
      throw new UsageError(`${this.label} has both triangles and boxes. Give each kind a BLAS of its own.`);
    }
    this.create(this.#sized, copy?.size);
  }

  /** @ignore @internal What a build reads, after making sure that it is still there and still fits. */
  input(): BuildInput {
    const input = this.#describe();
    if (input.counts.every((count, index) => count === this.#sized.counts[index])) return input;
    throw new UsageError(`A range of ${this.label} has changed its size. Create a BLAS for the new geometry.`);
  }

  /** @ignore @internal An empty structure for its compacted copy. */
  createCompacted(size: number): Blas {
    const options = { name: this.name, flags: this.flags, geometry: this.#geometries as BlasOptions["geometry"] };
    return new Blas(this.device as BufferHost, options, { of: this, size });
  }

  #describe(): BuildInput {
    const described = this.#geometries.map((geometry) => describeGeometry(this.device, this.label, geometry));
    return { geometries: described.map(([geometry]) => geometry), counts: described.map(([, count]) => count) };
  }
}
