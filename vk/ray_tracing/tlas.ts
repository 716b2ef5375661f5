/** Top-level acceleration structures. */

import { UsageError } from "../../ffi/errors.ts";
import { fieldsOf, later, type Rule } from "../options.ts";
import type { BufferHost } from "../resources/buffer.ts";
import { checkWhole } from "../checks.ts";
import { AccelerationStructureTypeKHR, GeometryTypeKHR } from "../generated/constants.ts";
import type { Blas } from "./blas.ts";
import {
  AccelerationStructure,
  type AccelerationStructureOptions,
  type BuildInput,
  createStructure,
  limitsOf,
  STRUCTURE_RULES,
} from "./structure.ts";

/** How to create a {@linkcode Tlas}. */
export interface TlasOptions extends AccelerationStructureOptions {
  /** The most instances that a build may have. */
  capacity: number;
}

export const TLAS_OPTIONS: Rule = fieldsOf<TlasOptions>({ ...STRUCTURE_RULES, capacity: later });

/** @ignore What a build put in a TLAS. */
export interface TlasContents {
  /** The number of instances. */
  readonly count: number;
  /** The structures that they refer to. */
  readonly blases: ReadonlySet<Blas>;
  /** The highest `hitRecord` among them, as far as it is known. */
  readonly lastHitRecord: number;
}

/** The input of a build of `count` instances at an address. */
export function instancesInput(deviceAddress: bigint, count: number): BuildInput {
  const geometry = { instances: { data: { deviceAddress } } };
  return { geometries: [{ geometryType: GeometryTypeKHR.INSTANCES, geometry }], counts: [count] };
}

/** A top-level acceleration structure: a scene of instances, and a descriptor. It is empty until `cmd.buildTlas()`. */
export class Tlas extends AccelerationStructure<TlasContents> {
  /** The most instances that a build may have. */
  readonly capacity: number;

  /** @ignore @internal */
  constructor(device: BufferHost, options: TlasOptions) {
    super(device, "TLAS", AccelerationStructureTypeKHR.TOP_LEVEL, options);
    checkWhole(`The capacity of ${this.label}`, options.capacity, 1, Number(limitsOf(device).maxInstanceCount));
    this.capacity = options.capacity;
    createStructure(this, instancesInput(0n, this.capacity));
  }
}

/** Throws if a TLAS that holds these contents cannot be traced through. It knows its BLASes only by address. */
export function checkTraceable({ label }: Tlas, contents: TlasContents | undefined): void {
  for (const blas of contents?.blases ?? []) {
    if (!blas.disposed) continue;
    throw new UsageError(`${label} refers to ${blas.label}, which is disposed. Build it again without that.`);
  }
}
