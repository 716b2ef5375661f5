/** What both levels of acceleration structure share: their memory, their scratch, and whether they have been built. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Device } from "../device.ts";
import { boolean, flagsOf, type Rules, text } from "../options.ts";
import type { Filled } from "../raw/types.ts";
import { Buffer, type BufferHost } from "../resources/buffer.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import {
  AccelerationStructureBuildTypeKHR as BuildType,
  type AccelerationStructureTypeKHR,
  BufferUsage,
  BuildAccelerationStructureKHR,
  BuildAccelerationStructureKHR as BuildFlags,
  ObjectType,
} from "../generated/constants.ts";
import type {
  AccelerationStructureGeometryKHR,
  PhysicalDeviceAccelerationStructurePropertiesKHR,
} from "../generated/types.ts";
import { Fact, type Facts } from "../tracking/facts.ts";

/** What the options of both levels share. */
export interface AccelerationStructureOptions extends NameOption {
  /** Whether it may be updated, which is faster than building it again. */
  allowUpdate?: boolean;
  /** Other flags of its builds. Default: `PREFER_FAST_TRACE`. */
  flags?: BuildFlags;
}

export const STRUCTURE_RULES: Rules<AccelerationStructureOptions> = {
  name: text,
  allowUpdate: boolean,
  flags: flagsOf("BuildAccelerationStructureKHR", BuildAccelerationStructureKHR),
};

/** What a build reads: geometries, and the number of primitives in each. @internal */
export interface BuildInput {
  readonly geometries: readonly AccelerationStructureGeometryKHR[];
  readonly counts: readonly number[];
}

/** What a structure's latest build put in it. */
export let builtOf: <Contents>(structure: AccelerationStructure<Contents>) => Fact<Contents>;
/** The memory that its builds work in. */
export let scratchOf: <Contents>(structure: AccelerationStructure<Contents>) => Buffer;
/** Gives that back once the builds that have been recorded are over. */
export let dropScratch: <Contents>(structure: AccelerationStructure<Contents>) => void;
/** Creates the Vulkan object, with room for a build of this input, or of `size` bytes. */
export let createStructure: <C>(structure: AccelerationStructure<C>, input: BuildInput, size?: number) => void;

/** A tree of bounding boxes that rays are traced through. Every queue of its context may use it. */
export abstract class AccelerationStructure<Contents = unknown> extends DeviceObject<"AccelerationStructureKHR"> {
  /** The flags of its builds. */
  readonly flags: BuildFlags;

  readonly #built: Fact<Contents> = new Fact();
  readonly #host: BufferHost;
  readonly #type: AccelerationStructureTypeKHR;
  #storage!: Buffer;
  #scratch: Buffer | undefined = undefined;
  #scratchSize = 0;
  #address: bigint | undefined = undefined;

  static {
    builtOf = (structure) => structure.#built;
    scratchOf = (structure) =>
      structure.#scratch ??= structure.#createBuffer(
        "scratch",
        structure.#scratchSize,
        BufferUsage.STORAGE_BUFFER,
        limitsOf(structure.device).minAccelerationStructureScratchOffsetAlignment,
      );
    dropScratch = (structure) => {
      structure.#scratch?.[Symbol.dispose]();
      structure.#scratch = undefined;
    };
    createStructure = (structure, input, size) => structure.#create(input, size);
  }

  /** @ignore @internal */
  constructor(
    device: BufferHost,
    kind: string,
    type: AccelerationStructureTypeKHR,
    { name, allowUpdate, flags = BuildFlags.PREFER_FAST_TRACE }: AccelerationStructureOptions,
  ) {
    super(device, kind, name);
    device.need(this.label, "accelerationStructure");
    if (flags & BuildFlags.PREFER_FAST_TRACE && flags & BuildFlags.PREFER_FAST_BUILD) {
      throw new UsageError(`${this.label} may prefer a fast trace or a fast build, not both.`);
    }
    this.#host = device;
    this.#type = type;
    this.flags = flags | (allowUpdate ? BuildFlags.ALLOW_UPDATE : 0);
  }

  /** The bytes of memory that it takes, without scratch. */
  get size(): number {
    return this.#storage.size;
  }

  /** Where shaders and instances find it. */
  get address(): bigint {
    const { vk, handle } = this.device, accelerationStructure = this.handle;
    return this.#address ??= vk.getAccelerationStructureDeviceAddressKHR(handle, { accelerationStructure });
  }

  /** Ends its use, and gives its memory back once the GPU has finished with it. */
  override [Symbol.dispose](): void {
    super[Symbol.dispose]();
    this.#storage[Symbol.dispose]();
    dropScratch(this);
  }

  #create({ geometries, counts }: BuildInput, size?: number): void {
    const { vk, handle: device } = this.device, type = this.#type;
    const info = { type, flags: this.flags, geometries };
    const sizes = vk.getAccelerationStructureBuildSizesKHR(device, BuildType.DEVICE, info, counts);
    this.#scratchSize = Math.max(1, sizes.buildScratchSize, sizes.updateScratchSize);
    size ??= sizes.accelerationStructureSize;

    using rollback = new DisposableStack();
    // The specification has a structure start at a multiple of 256.
    this.#storage = rollback.use(
      this.#createBuffer("storage", size, BufferUsage.ACCELERATION_STRUCTURE_STORAGE_KHR, 256),
    );
    const handle = vk.createAccelerationStructureKHR(device, {
      buffer: this.#storage.handleOn(this.device),
      size,
      type,
    });
    rollback.move();
    this.adopt(ObjectType.ACCELERATION_STRUCTURE_KHR, handle);
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"AccelerationStructureKHR">, device: Handle<"Device">): void {
    this.device.vk.destroyAccelerationStructureKHR(device, handle);
  }

  #createBuffer(role: string, size: number, usage: BufferUsage, alignment: number): Buffer {
    const name = `${role} of ${this.name || "an acceleration structure"}`;
    return this.device.lifetimes.own(new Buffer(this.#host, { name, size, usage, alignment, concurrent: true }));
  }
}

export function limitsOf(device: Device): Filled<PhysicalDeviceAccelerationStructurePropertiesKHR> {
  return device.extendedProperties("PhysicalDeviceAccelerationStructurePropertiesKHR");
}

/** What a structure holds when the next command of a recording runs. Throws if that is nothing. */
export function contentsOf<Contents>(structure: AccelerationStructure<Contents>, facts: Facts): Contents {
  const built = builtOf(structure), contents = facts.get(built, (value) => value !== undefined);
  if (contents === undefined) {
    throw new UsageError(`${structure.label} has not been built. Record its build before what uses it.`);
  }
  // Once built, it stays so.
  if (built.value === undefined) {
    facts.demand(built, (value) => value ? undefined : `it uses ${structure.label}. Submit the build of that first.`);
  }
  return contents;
}
