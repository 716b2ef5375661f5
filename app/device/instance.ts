/** A Vulkan instance, with its layers, extensions and validation. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { Loader } from "../../ffi/loader.ts";
import { suggest } from "../../ffi/suggest.ts";
import { formatVersion, makeVersion } from "../../vk/device.ts";
import { VulkanError } from "../../vk/errors.ts";
import { InstanceCreate, Result } from "../../vk/generated/constants.ts";
import type { InstanceCreateInfo } from "../../vk/generated/types.ts";
import { type LoadOptions, loadVulkan, type Vulkan } from "../../vk/raw/vulkan.ts";
import { Bequests } from "./bequests.ts";
import { joinLinks, linksOf } from "./chain.ts";
import { signalLate } from "./late_signals.ts";
import { type DebugMessage, Messenger } from "./messenger.ts";
import { checksOf, layerSettings, VALIDATION_LAYER, validationFeatures, type ValidationOptions } from "./validation.ts";

/** Names of layers or extensions. */
export interface WantedNames {
  /** Those without which the program cannot run. */
  required?: readonly string[];
  /** Those to enable where they are offered. */
  optional?: readonly string[];
}

/** How to create an {@linkcode Instance}. */
export interface InstanceOptions extends LoadOptions {
  /** The name that drivers and tools see. */
  applicationName?: string;
  /** Layers to enable. */
  layers?: WantedNames;
  /** Instance extensions to enable. */
  instanceExtensions?: WantedNames;
  /** The highest version to use, from `makeVersion`: 1.3, or by default 1.4. */
  maxApiVersion?: number;
  /** Structs to chain to `VkInstanceCreateInfo`. */
  instanceNext?: Exclude<InstanceCreateInfo["next"], bigint>;
  /** Turns the validation layer on. `true` runs its core and synchronization checks. */
  validation?: boolean | ValidationOptions;
  /**
   * Receives each message in place of standard error, just after the command that caused it. What it throws is held,
   * and thrown by the next submit or by the context's disposal.
   */
  onMessage?: (message: DebugMessage) => void;
}

export const VULKAN_1_3: number = makeVersion(1, 3);
const NEWEST = makeVersion(1, 4);
const DEBUG_UTILS = "VK_EXT_debug_utils";
const PORTABILITY = "VK_KHR_portability_enumeration";
const LAYER_SETTINGS = "VK_EXT_layer_settings";

export const NO_DRIVER: string =
  "Vulkan has no driver for any GPU here. Install your GPU's driver, or a software one " +
  "(on Debian or Ubuntu, `apt install mesa-vulkan-drivers`).";

/** The version, lowered to the limit's major and minor numbers if it is newer. Patches do not count. */
export function capVersion(version: number, limit: number): number {
  return version >>> 12 > limit >>> 12 ? limit & ~0xfff : version;
}

function chooseVersion(vk: Vulkan, limit: number): number {
  if (!(Number.isInteger(limit) && limit >= VULKAN_1_3)) {
    throw new UsageError(`maxApiVersion is ${limit}, but must be makeVersion(1, 3) or later.`);
  }
  const version = vk.has("enumerateInstanceVersion") ? vk.enumerateInstanceVersion() : makeVersion(1, 0);
  if (version < VULKAN_1_3) {
    throw new UnsupportedError(`The Vulkan loader has version ${formatVersion(version)}. Update it to 1.3 or later.`);
  }
  return capVersion(version, limit);
}

function choose(kind: string, { required = [], optional = [] }: WantedNames, offered: readonly string[]): Set<string> {
  const missing = required.find((name) => !offered.includes(name));
  if (missing === VALIDATION_LAYER) {
    throw new UnsupportedError(
      `Validation needs the layer ${missing}, which is not installed. Install the Vulkan SDK ` +
        "(on Debian or Ubuntu, `apt install vulkan-validationlayers`), or run without validation.",
    );
  }
  if (missing !== undefined) {
    throw new UnsupportedError(
      `Vulkan offers no ${kind} ${missing} here; \`deno task info\` lists those that it has.${
        suggest(missing, offered)
      }`,
    );
  }
  return new Set([...required, ...optional.filter((name) => offered.includes(name))]);
}

function chooseLayers(vk: Vulkan, { required = [], optional = [] }: WantedNames = {}, validates: boolean): Set<string> {
  if (validates) required = [...required, VALIDATION_LAYER];
  // Listing the layers reads every manifest on the machine.
  if (required.length + optional.length === 0) return new Set();
  return choose("layer", { required, optional }, vk.enumerateInstanceLayerProperties().map((one) => one.layerName));
}

function chooseExtensions(vk: Vulkan, layers: Set<string>, wanted: WantedNames = {}, ours: string[]): Set<string> {
  const offered = [null, ...layers].flatMap((layer) => vk.enumerateInstanceExtensionProperties(layer));
  const all = { required: wanted.required, optional: [...wanted.optional ?? [], ...ours] };
  return choose("instance extension", all, offered.map((one) => one.extensionName));
}

function create(vk: Vulkan, info: InstanceCreateInfo): Handle<"Instance"> {
  try {
    return vk.createInstance(info);
  } catch (cause) {
    if (!(cause instanceof VulkanError)) throw cause;
    if (cause.result === Result.ERROR_INCOMPATIBLE_DRIVER) throw new UnsupportedError(NO_DRIVER, { cause });
    if (cause.result !== Result.ERROR_LAYER_NOT_PRESENT) throw cause;
    throw new UnsupportedError(
      `A layer is listed but does not load (${info.enabledLayerNames}). VK_LOADER_DEBUG=error shows why.`,
      { cause },
    );
  }
}

/** A Vulkan instance. `createContext()` makes one; it must outlive the devices and surfaces that are made from it. */
export class Instance implements Disposable {
  /** The raw commands of this instance. */
  readonly vk: Vulkan;
  /** The packed version: the loader's, or `maxApiVersion` if that is lower. */
  readonly apiVersion: number;
  /** The enabled instance extensions. */
  readonly extensions: ReadonlySet<string>;
  /** The enabled layers, less those that the environment adds. */
  readonly layers: ReadonlySet<string>;

  #handle: Handle<"Instance"> = 0n;
  #debugMessenger: Handle<"DebugUtilsMessengerEXT"> = 0n;
  readonly #messenger: Messenger | undefined;

  /** @ignore @internal Throws `UnsupportedError` if the machine lacks a loader, a driver, or something required. */
  constructor(options: InstanceOptions = {}) {
    const { vulkanLibrary, intercept = [], onMessage } = options;
    const checks = checksOf(options.validation);
    const global = loadVulkan(options);
    this.apiVersion = chooseVersion(global, Math.min(options.maxApiVersion ?? NEWEST, NEWEST));
    const layers = this.layers = chooseLayers(global, options.layers, checks !== undefined);

    // The messenger's thread starts while the drivers load.
    const messenger = this.#messenger = onMessage || layers.has(VALIDATION_LAYER)
      ? new Messenger(onMessage)
      : undefined;
    const intercepts = [
      new Bequests(Loader.open(vulkanLibrary), messenger !== undefined).intercept,
      checks?.shaderPrintf || checks?.gpuAssisted ? signalLate : [],
      messenger?.intercept ?? [],
      intercept,
    ];
    this.vk = loadVulkan({ vulkanLibrary, intercept: intercepts.flat() });
    try {
      const ours = [DEBUG_UTILS, PORTABILITY, ...checks ? [LAYER_SETTINGS] : []];
      const extensions = this.extensions = chooseExtensions(global, layers, options.instanceExtensions, ours);
      const messengerInfo = extensions.has(DEBUG_UTILS) ? messenger?.createInfo(!!checks?.shaderPrintf) : undefined;
      // In the chain, the messenger hears what is said while the instance is created and destroyed.
      const next: InstanceOptions["instanceNext"] = { DebugUtilsMessengerCreateInfoEXT: messengerInfo };
      if (checks && extensions.has(LAYER_SETTINGS)) {
        next.LayerSettingsCreateInfoEXT = { settings: layerSettings(checks, onMessage !== undefined) };
      } else if (checks) {
        extensions.add("VK_EXT_validation_features");
        next.ValidationFeaturesEXT = validationFeatures(checks);
      }
      this.#handle = create(this.vk, {
        next: joinLinks([...linksOf(options.instanceNext), ...linksOf(next)]),
        flags: extensions.has(PORTABILITY) ? InstanceCreate.ENUMERATE_PORTABILITY_KHR : 0,
        applicationInfo: {
          applicationName: options.applicationName,
          engineName: "Lapilli",
          apiVersion: this.apiVersion & ~0xfff,
        },
        enabledLayerNames: [...layers],
        enabledExtensionNames: [...extensions],
      });
      this.vk = this.vk.forInstance(this.#handle);
      if (messengerInfo) this.#debugMessenger = this.vk.createDebugUtilsMessengerEXT(this.#handle, messengerInfo);
    } catch (error) {
      this[Symbol.dispose]();
      throw error;
    }
  }

  /** The `VkInstance`. */
  get handle(): Handle<"Instance"> {
    if (this.#handle === 0n) throw new UsageError("The instance was used after it was disposed.");
    return this.#handle;
  }

  /** How many warnings and errors validation has reported. It stays readable after disposal. */
  get validationMessages(): number {
    this.#messenger?.deliver();
    return this.#messenger?.findings ?? 0;
  }

  /** @ignore @internal Delivers waiting messages, then throws what `onMessage` has thrown since the last call. */
  rethrow(): void {
    this.#messenger?.rethrow();
  }

  /** Destroys the instance. Disposing twice does nothing. */
  [Symbol.dispose](): void {
    const [handle, debugMessenger] = [this.#handle, this.#debugMessenger];
    this.#handle = this.#debugMessenger = 0n;
    if (debugMessenger) this.vk.destroyDebugUtilsMessengerEXT(handle, debugMessenger);
    if (handle) this.vk.destroyInstance(handle);
    this.#messenger?.close();
  }
}
