/** What buffers and images share: memory, and a note of how they were last used. */

import type { Handle } from "../ffi/layout.ts";
import type { Device } from "./device.ts";
import { DeviceObject, type NameOption } from "./device_object.ts";
import { SharingMode } from "./generated/constants.ts";
import type { Allocation, MemoryOptions } from "./memory.ts";
import type { Use } from "./uses.ts";

/** What the options of buffers and images share. */
export interface ResourceOptions extends NameOption, MemoryOptions {
  /** Whether all of the context's queues may use it without `release` and `acquire`. That can make an image slower. */
  concurrent?: boolean;
}

/** A change of queue family that has been released and not yet acquired. @internal */
export interface Handover {
  readonly from: number;
  readonly to: number;
  readonly next: Use;
}

/** A command buffer, as the resources that it has barriers for know it. @internal */
export interface Recorder {
  readonly label: string;
  readonly isOpen: boolean;
  /** Set once it has been submitted. */
  readonly token: object | undefined;
}

/** The family of a resource that no queue has used yet. */
export const NO_FAMILY = -1;

/** @ignore A buffer or an image. */
export abstract class Resource<HandleName extends string = string> extends DeviceObject<HandleName> {
  /** Whether several queue families share it. */
  readonly concurrent: boolean;
  /** @ignore @internal The use that the latest recorded barrier named. */
  use: Use;
  /** @ignore @internal The family of the queue that that barrier was for. */
  family: number = NO_FAMILY;
  /** @ignore @internal */
  handover: Handover | undefined = undefined;
  /** @ignore @internal The command buffer that holds that barrier. */
  recorder: Recorder | undefined = undefined;
  /**
   * @ignore @internal The device's count of submits at its creation; -1 once it has had a transfer, or if it shares
   * memory.
   */
  untouchedAt: number;
  /** @ignore @internal Its memory. A swapchain's image has none of ours. */
  allocation: Allocation | undefined = undefined;
  /** @ignore @internal Whether it may move: it was created so, and nothing outside it can know where it is. */
  movable: boolean;

  /** @ignore @internal */
  constructor(device: Device, kind: string, options: ResourceOptions & { next?: unknown }, use: Use) {
    super(device, kind, options.name);
    this.concurrent = options.concurrent === true && device.queueFamilies.length > 1;
    this.use = use;
    this.untouchedAt = options.alias || options.aliasable ? -1 : device.submits;
    // Other queues would not wait for a move, and a twin could not repeat a chain that may be gone.
    this.movable = options.movable === true && !this.concurrent && options.next === undefined;
  }

  /** The Vulkan handle, for raw commands. Reading it pins a `movable` resource. */
  override get handle(): Handle<HandleName> {
    this.movable = false;
    return this.handleOn(this.device);
  }

  /** @ignore @internal Creates its equal in a place that is reserved. */
  abstract twin(place: Allocation): Resource<HandleName>;

  /** @ignore @internal Takes its twin's Vulkan object and memory, and gives the twin its own. */
  exchange(twin: this): void {
    const handle = this.handleOn(this.device);
    this.adopt(this.objectType, twin.handleOn(this.device));
    twin.adopt(this.objectType, handle);
    [this.allocation, twin.allocation] = [twin.allocation, this.allocation];
  }

  /** @ignore @internal The fields of a create info that say who may use it. */
  protected get sharing(): { sharingMode?: SharingMode; queueFamilyIndices?: readonly number[] } {
    return this.concurrent
      ? { sharingMode: SharingMode.CONCURRENT, queueFamilyIndices: this.device.queueFamilies }
      : {};
  }
}
