/** Bottom-level acceleration structures. */

import { UsageError } from "../../ffi/errors.ts";
import { boolean, fieldsOf, oneOrMore, type Rule } from "../options.ts";
import type { BufferHost } from "../resources/buffer.ts";
import { checkWhole } from "../checks.ts";
import { AccelerationStructureTypeKHR, BuildAccelerationStructureKHR as BuildFlags } from "../generated/constants.ts";
import { type AabbGeometry, describeGeometry, GEOMETRY, type TriangleGeometry } from "./geometry.ts";
import {
  AccelerationStructure,
  type AccelerationStructureOptions,
  type BuildInput,
  createStructure,
  limitsOf,
  STRUCTURE_RULES,
} from "./structure.ts";

/** How to create a {@linkcode Blas}. */
export interface BlasOptions extends AccelerationStructureOptions {
  /** Its triangles or its boxes, or a list of one kind. Only builds and updates read their buffers. */
  geometry: TriangleGeometry | AabbGeometry | readonly TriangleGeometry[] | readonly AabbGeometry[];
  /** Whether `gpu.compactBlases()` may make a smaller copy of it. */
  allowCompaction?: boolean;
}

export const BLAS_OPTIONS: Rule = fieldsOf<BlasOptions>({
  ...STRUCTURE_RULES,
  geometry: oneOrMore(GEOMETRY),
  allowCompaction: boolean,
});

/** What a build reads, after making sure that it is still there and still fits. */
export let inputOf: (blas: Blas) => BuildInput;
export let geometriesOf: (blas: Blas) => readonly (TriangleGeometry | AabbGeometry)[];

/** A bottom-level acceleration structure: the shape of one object. It is empty until `cmd.buildBlas()`. */
export class Blas extends AccelerationStructure<true> {
  /** The number of its triangles or boxes. */
  readonly primitives: number;
  /** Whether it is a compacted copy, which has no room to be built again. */
  readonly compacted: boolean;

  readonly #geometries: readonly (TriangleGeometry | AabbGeometry)[];
  readonly #sized: BuildInput;

  static {
    inputOf = (blas) => {
      const input = blas.#describe();
      if (input.counts.every((count, index) => count === blas.#sized.counts[index])) return input;
      throw new UsageError(`A range of ${blas.label} has changed its size. Create a BLAS for the new geometry.`);
    };
    geometriesOf = (blas) => blas.#geometries;
  }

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
    const { geometries, counts } = this.#sized, { maxGeometryCount, maxPrimitiveCount } = limitsOf(device);
    this.primitives = counts.reduce((sum, count) => sum + count, 0);
    checkWhole(`The number of geometries of ${this.label}`, geometries.length, 1, Number(maxGeometryCount));
    checkWhole(`The number of primitives of ${this.label}`, this.primitives, 1, Number(maxPrimitiveCount));
    if (geometries.some(({ geometryType }) => geometryType !== geometries[0].geometryType)) {
      throw new UsageError(`${this.label} has both triangles and boxes. Give each kind a BLAS of its own.`);
    }
    createStructure(this, this.#sized, copy?.size);
  }

  #describe(): BuildInput {
    const described = this.#geometries.map((geometry) => describeGeometry(this.device, this.label, geometry));
    return { geometries: described.map(([geometry]) => geometry), counts: described.map(([, count]) => count) };
  }
}

/** An empty structure for a compacted copy. */
export function createCompacted(blas: Blas, size: number): Blas {
  const options = { name: blas.name, flags: blas.flags, geometry: geometriesOf(blas) as BlasOptions["geometry"] };
  return new Blas(blas.device as BufferHost, options, { of: blas, size });
}
