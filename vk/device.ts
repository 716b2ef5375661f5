/** A logical device: what it can do, which objects it has, and when each may be destroyed. */

import { UnsupportedError, UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import type { Native } from "../ffi/loader.ts";
import { VulkanError } from "./errors.ts";
import { formatInfo } from "./resources/format.ts";
import { Format, type FormatFeature, ObjectType, Result } from "./generated/constants.ts";
import type {
  Feature,
  PhysicalDeviceLimits,
  PhysicalDeviceProperties,
  PhysicalDeviceProperties2,
} from "./generated/types.ts";
import { Lifetimes } from "./lifetimes.ts";
import type { Vulkan } from "./raw/vulkan.ts";
import type { Filled } from "./raw/types.ts";

/** A feature as its struct's field is named, such as `"samplerAnisotropy"`, or an extension, such as `"VK_KHR_swapchain"`. */
export type Capability = Feature | `VK_${string}`;

/** A device that has just been created. */
export interface DeviceSetup {
  /** The commands of the device and its instance. */
  vk: Vulkan;
  /** The `VkDevice`. */
  handle: Handle<"Device">;
  /** What it was created from. */
  physicalDevice: Handle<"PhysicalDevice">;
  /** The physical device's properties. */
  properties: Filled<PhysicalDeviceProperties>;
  /** The version in use: the lower of the instance's and the device's. */
  apiVersion: number;
  /** Every enabled feature and extension, the instance's extensions included. */
  enabled: ReadonlySet<string>;
  /** The distinct queue families that queues were created in. */
  queueFamilies: readonly number[];
}

/** @ignore The structs that extend a physical device's properties, by name. */
export type ExtendedProperties = Required<Exclude<PhysicalDeviceProperties2["next"], bigint | undefined>>;

const HOT_COMMANDS = [
  "cmdDraw",
  "cmdDrawIndexed",
  "cmdBindDescriptorSets",
  "cmdBindVertexBuffers",
  "cmdBindIndexBuffer",
  "cmdPushConstants",
  "cmdPushDescriptorSet",
  "cmdBindPipeline",
  "createBuffer",
  "destroyBuffer",
  "waitSemaphores",
  "getSemaphoreCounterValue",
  "resetCommandPool",
  "beginCommandBuffer",
  "endCommandBuffer",
  "queueSubmit2",
  "cmdPipelineBarrier2",
  "cmdBeginRendering",
  "cmdEndRendering",
  "cmdSetViewport",
  "cmdSetScissor",
  "cmdDrawIndirect",
  "cmdDrawIndexedIndirect",
  "cmdDrawMeshTasksEXT",
  "cmdDrawMeshTasksIndirectEXT",
  "cmdDispatch",
  "cmdCopyBuffer",
  "updateDescriptorSets",
] as const;

/** The C functions that the objects call with arguments that they pack themselves. */
export type HotCommands = Readonly<Record<typeof HOT_COMMANDS[number] | "cmdPushConstantsFromView", Native>>;

const prototypes = new WeakMap<Native, HotCommands>();

/** The engine takes a prototype's functions as constants. Devices share one if they can, so that all look alike to it. */
function hotCommandsOf(vk: Vulkan): HotCommands {
  const own: HotCommands = Object.fromEntries([
    ...HOT_COMMANDS.map((name) => [name, vk.native(name)]),
    ["cmdPushConstantsFromView", vk.takingView(vk.native("cmdPushConstants"))],
  ]);
  const known = prototypes.get(own.cmdDraw);
  if (!known || HOT_COMMANDS.some((name) => known[name] !== own[name])) prototypes.set(own.cmdDraw, own);
  return Object.create(prototypes.get(own.cmdDraw)!);
}

/** A packed Vulkan version as text, such as `"1.4.305"`. */
export function formatVersion(version: number): string {
  return `${(version >>> 22) & 0x7f}.${(version >>> 12) & 0x3ff}.${version & 0xfff}`;
}

/** Packs a Vulkan version, as `VK_MAKE_API_VERSION` does. */
export function makeVersion(major: number, minor: number, patch: number = 0): number {
  return (major << 22) | (minor << 12) | patch;
}

/** A logical device. `createContext()` makes one, together with its queues and memory. */
export class Device {
  /** The raw commands of this device and its instance. */
  readonly vk: Vulkan;
  /** The `VkPhysicalDevice`. */
  readonly physicalDevice: Handle<"PhysicalDevice">;
  /** The GPU's name. */
  readonly name: string;
  /** The packed Vulkan version in use. */
  readonly apiVersion: number;
  /** The GPU's properties. */
  readonly properties: Filled<PhysicalDeviceProperties>;
  /** The GPU's limits. */
  readonly limits: Filled<PhysicalDeviceLimits>;
  /** Milliseconds after which a wait for the GPU ends in a `TimeoutError`. */
  timeout: number = 30_000;

  /** @ignore @internal */
  readonly native: HotCommands;
  /** @ignore @internal */
  readonly lifetimes: Lifetimes = new Lifetimes();
  /** @ignore @internal */
  readonly queueFamilies: readonly number[];
  /** @ignore @internal Whether names and labels reach the tools. */
  readonly debugUtils: boolean;
  /** @ignore @internal The cache that pipelines are created through, if any. */
  pipelineCacheHandle: Handle<"PipelineCache"> = 0n;
  /** @ignore @internal Counts the submits to all queues, apart from those of uploads and readbacks. */
  submits = 0;

  #handle: Handle<"Device">;
  #lost = false;
  readonly #enabled: ReadonlySet<string>;
  readonly #formats = new Map<Format, FormatFeature>();
  readonly #extended = new Map<string, unknown>();

  /** @ignore @internal */
  constructor(setup: DeviceSetup) {
    this.vk = setup.vk;
    this.#handle = setup.handle;
    this.physicalDevice = setup.physicalDevice;
    this.properties = setup.properties;
    this.name = setup.properties.deviceName;
    this.limits = setup.properties.limits;
    this.apiVersion = setup.apiVersion;
    this.queueFamilies = setup.queueFamilies;
    this.#enabled = setup.enabled;
    this.debugUtils = this.has("VK_EXT_debug_utils");
    this.native = hotCommandsOf(setup.vk);
  }

  /** The `VkDevice`. */
  get handle(): Handle<"Device"> {
    if (this.#handle === 0n) throw new UsageError(`The context on "${this.name}" was used after it was disposed.`);
    return this.#handle;
  }

  /** Whether it has been disposed. */
  get disposed(): boolean {
    return this.#handle === 0n;
  }

  /** Whether the driver has reported the device as lost. All that is left to do then is to dispose it. */
  get lost(): boolean {
    return this.#lost || this.vk.isLost();
  }

  /** @ignore @internal Returns the result of a C function, unless it is an error. */
  check(command: string, result: Result): Result {
    if (result >= 0) return result;
    if (result === Result.ERROR_DEVICE_LOST) this.#lost = true;
    throw new VulkanError(command, result);
  }

  /**
   * @ignore @internal Throws what a callback from the driver could not. Called before each submit and after each wait.
   */
  rethrow(): void {}

  /** Whether a feature or an extension is enabled. */
  has(capability: Capability): boolean {
    return this.#enabled.has(capability);
  }

  /**
   * @ignore @internal Throws `UnsupportedError` unless one of the capabilities is enabled. `who` starts the message.
   */
  need(who: string, ...anyOf: readonly string[]): void {
    if (anyOf.some((capability) => this.#enabled.has(capability))) return;
    throw new UnsupportedError(
      `${who} needs ${anyOf.join(" or ")}, which is not enabled on "${this.name}". Ask for it in the context's ` +
        "`required` list; `deno task info` shows what each GPU has.",
    );
  }

  /** Properties beyond {@linkcode properties}, by the name of their struct. Zero if the device lacks their extension. */
  extendedProperties<Name extends keyof ExtendedProperties>(name: Name): Filled<ExtendedProperties[Name]> {
    if (!this.#extended.has(name)) {
      const { next } = this.vk.getPhysicalDeviceProperties2(this.#physical(), { next: { [name]: {} } });
      this.#extended.set(name, Object.values(next!)[0]);
    }
    return this.#extended.get(name) as Filled<ExtendedProperties[Name]>;
  }

  /** What images of a format can be used for. */
  formatFeatures(format: Format): FormatFeature {
    if (!this.#formats.has(format)) {
      if (format !== Format.UNDEFINED) formatInfo(format); // Throws for what is no format.
      const { optimalTilingFeatures } = this.vk.getPhysicalDeviceFormatProperties(this.#physical(), format);
      this.#formats.set(format, optimalTilingFeatures);
    }
    return this.#formats.get(format)!;
  }

  /** Gives a raw object a name that validation messages and debuggers show. */
  setName(type: ObjectType, handle: bigint, name: string): void {
    if (!this.debugUtils || type === ObjectType.UNKNOWN) return;
    // A name is a convenience, so a driver that has no memory for it is no reason to fail.
    try {
      this.vk.setDebugUtilsObjectNameEXT(this.handle, { objectType: type, objectHandle: handle, objectName: name });
    } catch (error) {
      if (error instanceof UsageError) throw error;
    }
  }

  /** @ignore @internal Destroys the `VkDevice`, whose objects are gone. With `abandon`, only forgets it. */
  protected destroyDevice(abandon: boolean): void {
    if (!abandon) this.vk.destroyDevice(this.handle);
    this.#handle = 0n;
  }

  /** The physical device, which goes with the context. */
  #physical(): Handle<"PhysicalDevice"> {
    return this.handle && this.physicalDevice;
  }
}
