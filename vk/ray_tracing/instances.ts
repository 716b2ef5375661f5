/** The instances of a top-level structure, and their bytes. */

import { UsageError } from "../../ffi/errors.ts";
import type { Buffer, BufferRange } from "../resources/buffer.ts";
import { checkInstance, checkWhole, describe, isWhole } from "../checks.ts";
import type { GeometryInstanceKHR } from "../generated/constants.ts";
import { Blas } from "./blas.ts";

/** A BLAS, placed in a scene. */
export interface BlasInstance {
  /** Its shape. */
  blas: Blas;
  /** From the BLAS's space to the world: 16 numbers, column after column, as `gl-matrix` gives. Default: identity. */
  transform?: ArrayLike<number>;
  /** 24 bits for shaders: `InstanceID()` in Slang, `gl_InstanceCustomIndexEXT` in GLSL. Default: 0. */
  customIndex?: number;
  /** A ray sees it only if their masks share a bit. Default: 0xff. */
  mask?: number;
  /** Where its records start among the `hit` records of a shader binding table. Default: 0. */
  hitRecord?: number;
  /** How it is culled, and whether it is opaque. */
  flags?: GeometryInstanceKHR;
}

/** Instances that are in a buffer already, as when a shader wrote them. What the buffer holds cannot be checked. */
export interface InstanceBuffer {
  /** One `VkAccelerationStructureInstanceKHR` after another. */
  instances: Buffer | BufferRange;
  /** Every BLAS whose `address` is among them. */
  blases: readonly Blas[];
}

/** The size of a `VkAccelerationStructureInstanceKHR`. */
export const INSTANCE_SIZE = 64;

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const MOST_24_BITS = 0xffffff;

/** Writes instance number `index` of the TLAS called `label`, in a list that starts at `start`. */
export function packInstance(view: DataView, start: number, index: number, label: string, given: BlasInstance): void {
  if (!(given?.blas instanceof Blas)) checkInstance(`The blas of instance ${index} of ${label}`, given?.blas, Blas);
  const { blas, transform = IDENTITY, customIndex = 0, mask = 0xff, hitRecord = 0, flags = 0 } = given;
  if (
    !(isWhole(customIndex, 0, MOST_24_BITS) && isWhole(hitRecord, 0, MOST_24_BITS) && isWhole(mask, 0, 0xff) &&
      isWhole(flags, 0, 0xff))
  ) {
    const of = `of instance ${index} of ${label}`;
    checkWhole(`The customIndex ${of}`, customIndex, 0, MOST_24_BITS);
    checkWhole(`The hitRecord ${of}`, hitRecord, 0, MOST_24_BITS);
    checkWhole(`The mask ${of}`, mask, 0, 0xff);
    checkWhole(`The flags ${of}`, flags, 0, 0xff);
  }
  const at = start + index * INSTANCE_SIZE;
  // Vulkan takes the first three rows, one after another.
  for (let element = 0; element < 12; element++) {
    const value = transform?.length === 16 ? Math.fround(transform[(element & 3) * 4 + (element >> 2)]) : NaN;
    if (!Number.isFinite(value)) {
      throw new UsageError(
        `The transform of instance ${index} of ${label} must be 16 finite numbers, but is ${describe(transform)}.`,
      );
    }
    view.setFloat32(at + element * 4, value, true);
  }
  if (transform[3] !== 0 || transform[7] !== 0 || transform[11] !== 0) {
    throw new UsageError(
      `The transform of instance ${index} of ${label} has a last row other than 0, 0, 0, 1. ` +
        "Give it column after column, with the translation in elements 12 to 14.",
    );
  }
  view.setUint32(at + 48, customIndex | mask << 24, true);
  view.setUint32(at + 52, hitRecord | flags << 24, true);
  view.setBigUint64(at + 56, blas.address, true);
}
