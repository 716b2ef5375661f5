/** What both levels of acceleration structure share: their memory, their scratch, and whether they have been built. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { Buffer, type BufferHost } from "../buffer.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import {
  AccelerationStructureBuildTypeKHR as BuildType,
  type AccelerationStructureTypeKHR,
  BufferUsage,
  BuildAccelerationStructureKHR as BuildFlags,
  BuildAccelerationStructureModeKHR as BuildMode,
  ObjectType,
} from "../generated/constants.ts";
import type {
  AccelerationStructureBuildGeometryInfoKHR,
  AccelerationStructureGeometryKHR,
} from "../generated/types.ts";
import { RecordedState, type Submission } from "../recorded_state.ts";

/** What the options of both levels share. */
export interface AccelerationStructureOptions extends NameOption {
  /** Whether it may be updated, which is faster than building it again. */
  allowUpdate?: boolean;
  /** Other flags of its builds. Default: `PREFER_FAST_TRACE`. */
  flags?: BuildFlags;
}

/** What a build reads: geometries, and the number of primitives in each. @internal */
export interface BuildInput {
  readonly geometries: readonly AccelerationStructureGeometryKHR[];
  readonly counts: readonly number[];
}

/** A tree of bounding boxes that rays are traced through. Every queue of its context may use it. */
export abstract class AccelerationStructure<Contents = unknown> extends DeviceObject<"AccelerationStructureKHR"> {
  /** The flags of its builds. */
  readonly flags: BuildFlags;
  /** @ignore @internal What its latest build put in it. */
  readonly built: RecordedState<Contents> = new RecordedState();

  readonly #host: BufferHost;
  readonly #type: AccelerationStructureTypeKHR;
  #storage!: Buffer;
  #scratch: Buffer | undefined = undefined;
  #scratchSize = 0;
  #address: bigint | undefined = undefined;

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
    this.dropScratch();
  }

  /** @ignore @internal What it holds when the next command of `cmd` runs. Throws if that is nothing. */
  contentsFor(cmd: Submission | undefined): Contents {
    const contents = this.built.seenBy(cmd, this.label);
    if (contents !== undefined) return contents;
    throw new UsageError(`${this.label} has not been built. Record its build before what uses it.`);
  }

  /** @ignore @internal The info for a build or an update in `cmd`, with scratch memory. */
  buildInfo(cmd: Submission, { geometries }: BuildInput, update: boolean): AccelerationStructureBuildGeometryInfoKHR {
    const { handle, flags } = this;
    if (update && (flags & BuildFlags.ALLOW_UPDATE) === 0) {
      throw new UsageError(`${this.label} cannot be updated. Create it with \`allowUpdate: true\`, or build it again.`);
    }
    if (update) this.contentsFor(cmd);
    else this.built.seenBy(cmd, this.label);
    this.#scratch ??= this.#createBuffer(
      "scratch",
      this.#scratchSize,
      BufferUsage.STORAGE_BUFFER,
      this.limits.minAccelerationStructureScratchOffsetAlignment,
    );
    return {
      type: this.#type,
      flags,
      mode: update ? BuildMode.UPDATE : BuildMode.BUILD,
      srcAccelerationStructure: update ? handle : 0n,
      dstAccelerationStructure: handle,
      geometries,
      scratchData: { deviceAddress: this.#scratch.address },
    };
  }

  /** @ignore @internal Gives the scratch memory back once the builds that have been recorded are over. */
  dropScratch(): void {
    this.#scratch?.[Symbol.dispose]();
    this.#scratch = undefined;
  }

  /** @ignore @internal */
  protected get limits(): {
    maxGeometryCount: bigint;
    maxInstanceCount: bigint;
    maxPrimitiveCount: bigint;
    minAccelerationStructureScratchOffsetAlignment: number;
  } {
    return this.device.extendedProperties("PhysicalDeviceAccelerationStructurePropertiesKHR");
  }

  /** @ignore @internal Creates the structure, with room for a build of this input, or of `size` bytes. */
  protected create({ geometries, counts }: BuildInput, size?: number): void {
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
    const handle = vk.createAccelerationStructureKHR(device, { buffer: this.#storage.handle, size, type });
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
