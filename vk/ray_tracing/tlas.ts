/** Top-level acceleration structures. */

import { UsageError } from "../../ffi/errors.ts";
import type { BufferHost } from "../buffer.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { AccelerationStructureTypeKHR, GeometryTypeKHR } from "../generated/constants.ts";
import type { Submission } from "../recorded_state.ts";
import type { Blas } from "./blas.ts";
import { AccelerationStructure, type AccelerationStructureOptions, type BuildInput } from "./structure.ts";

/** How to create a {@linkcode Tlas}. */
export interface TlasOptions extends AccelerationStructureOptions {
  /** The most instances that a build may have. */
  capacity: number;
}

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
    checkWhole(`The capacity of ${this.label}`, options.capacity, 1, Number(this.limits.maxInstanceCount));
    this.capacity = options.capacity;
    this.create(instancesInput(0n, this.capacity));
  }

  /**
   * @ignore @internal Throws unless the next command of `cmd` can trace rays through it. It knows its BLASes only by
   * address.
   */
  checkTraceable(cmd: Submission & { readonly device: Device }): void {
    this.handleOn(cmd.device);
    for (const blas of this.contentsFor(cmd).blases) {
      if (!blas.disposed) continue;
      throw new UsageError(`${this.label} refers to ${blas.label}, which is disposed. Build it again without that.`);
    }
  }
}
