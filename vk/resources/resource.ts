/** What buffers and images share: memory, and a track of how they are used. */

import type { Handle } from "../../ffi/layout.ts";
import type { Device } from "../device.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import { type ObjectType, SharingMode } from "../generated/constants.ts";
import { boolean, later, object, type Rules, text } from "../options.ts";
import type { Allocation, MemoryOptions } from "./memory.ts";
import { conceal, expose } from "../tracking/exposed.ts";
import { habitsOf } from "../tracking/habits.ts";
import { secureStandingRead } from "../tracking/standing_read.ts";
import { SharedMemory, Track } from "../tracking/track.ts";

/** What the options of buffers and images share. */
export interface ResourceOptions extends NameOption, MemoryOptions {
  /** Whether all of the context's queues may use it without `release` and `acquire`. That can make an image slower. */
  concurrent?: boolean;
}

export const RESOURCE_RULES: Rules<ResourceOptions> = {
  name: text,
  concurrent: boolean,
  dedicated: boolean,
  aliasable: boolean,
  movable: boolean,
  intent: later,
  alignment: later,
  pool: later,
  alias: object,
  place: later,
};

/** The key of a resource's track. Anything else has none, which is quicker to find out than by `instanceof`. */
export const TRACK: unique symbol = Symbol("track");

/** What commands know of a buffer or an image. */
export let trackOf: (resource: Resource) => Track;

/** Gives a resource its Vulkan object, which makes it usable. */
export let bringToLife: (resource: Resource, type: ObjectType, handle: bigint) => void;

/** @ignore A buffer or an image. */
export abstract class Resource<HandleName extends string = string> extends DeviceObject<HandleName> {
  /** Whether several queue families share it. */
  readonly concurrent: boolean;
  /** @ignore @internal Its memory. A swapchain's image has none of ours. */
  allocation: Allocation | undefined = undefined;

  readonly #track: Track = new Track(this);

  static {
    trackOf = (resource) => resource.#track;
    bringToLife = (resource, type, handle) => {
      resource.adopt(type, handle);
      resource.#track.handle = handle;
      resource.#track.home = resource.device.lifetimes.number;
    };
  }

  /** @ignore @internal */
  constructor(device: Device, kind: string, options: ResourceOptions & { next?: unknown }) {
    super(device, kind, options.name);
    const track = this.#track, { alias, aliasable } = options;
    track.isConcurrent = this.concurrent = options.concurrent === true && device.queueFamilies.length > 1;
    // Other queues would not wait for a move, and a twin could not repeat a chain that may be gone.
    track.isMovable = options.movable === true && !this.concurrent && options.next === undefined;
    if (alias === undefined && !aliasable) track.untouchedAt = device.submits;
    else {
      track.shared = (alias instanceof Resource ? alias.#track.shared : undefined) ?? new SharedMemory();
      habitsOf(device).breaksPasses = true;
    }
  }

  /** The Vulkan handle, for raw commands. Reading it pins a `movable` resource. */
  override get handle(): Handle<HandleName> {
    const handle = this.handleOn(this.device);
    this.#track.isMovable = false;
    if (!this.#track.isExposed) expose(this.device, this.#track);
    return handle;
  }

  /** @ignore @internal */
  get [TRACK](): Track {
    return this.#track;
  }

  /** Ends its use. Doing so again does nothing. */
  override [Symbol.dispose](): void {
    this.#end();
    super[Symbol.dispose]();
  }

  /** @ignore @internal */
  override destroyNow(): void {
    this.#end();
    super.destroyNow();
  }

  #end(): void {
    const track = this.#track;
    if (track.home === 0) return;
    secureStandingRead(track);
    track.home = 0;
    if (track.isExposed) conceal(this.device, track);
    if (track.members !== undefined) { for (const { group } of track.members) group.gone++; }
  }
}

/** Its track, after making sure that it may be used on a device. */
export function trackOn(resource: Resource, device: Device): Track {
  const track = trackOf(resource);
  if (track.home !== device.lifetimes.number) resource.handleOn(device);
  return track;
}

/** Gives a resource its twin's Vulkan object and memory, and the twin its own. */
export function exchange(resource: Resource, twin: Resource): void {
  const { handle } = trackOf(resource);
  bringToLife(resource, resource.objectType, trackOf(twin).handle);
  bringToLife(twin, resource.objectType, handle);
  [resource.allocation, twin.allocation] = [twin.allocation, resource.allocation];
}

/** The fields of a create info that say who may use a resource. */
export function sharingOf(
  { concurrent, device }: Resource,
): { sharingMode?: SharingMode; queueFamilyIndices?: readonly number[] } {
  return concurrent ? { sharingMode: SharingMode.CONCURRENT, queueFamilyIndices: device.queueFamilies } : {};
}
