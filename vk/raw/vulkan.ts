/** The raw level: every Vulkan command, with plain objects for structs. Each is bound when it is first used. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { type Intercept, Loader, type Native } from "../../ffi/loader.ts";
import { parseSignature } from "../../ffi/signature.ts";
import { VULKAN_COMMANDS } from "../../ffi/vulkan.ts";
import { VulkanError } from "../errors.ts";
import { Result } from "../generated/constants.ts";
import { COMMAND_ALIASES } from "../generated/tables.ts";
import type { CommandAliases } from "../generated/types.ts";
import type { Commands } from "./types.ts";
import { definitionOf, wrap } from "./wrapper.ts";
import { rowOf, rowsOf } from "./registry.ts";

/** @ignore The symbol table, with each promoted command under its extension's name too. */
export type CommandTable =
  & typeof VULKAN_COMMANDS
  & {
    [Alias in keyof CommandAliases as CommandAliases[Alias] extends keyof typeof VULKAN_COMMANDS ? Alias : never]:
      typeof VULKAN_COMMANDS[CommandAliases[Alias] & keyof typeof VULKAN_COMMANDS];
  };

/** @ignore What a {@linkcode Vulkan} has besides commands. */
export interface VulkanScope {
  /** The commands of an instance: global ones, and those that take it or one of its physical devices. */
  forInstance(instance: Handle<"Instance">): Vulkan;
  /** Those, and the commands of one of the instance's devices. */
  forDevice(device: Handle<"Device">): Vulkan;
  /** Whether a command of the symbol table is there to be called, under any of its names. */
  has(command: keyof CommandTable): boolean;
  /** Binds commands that the symbol table does not list. Each is one line in the notation of docs/raw.md. */
  declare<const Table extends Record<string, string>>(table: Table): Commands<Table>;
  /** @ignore @internal Whether one of these commands has reported the device as lost. */
  isLost(): boolean;
  /** @ignore @internal The C function itself, for hot paths that pack their own arguments. */
  native(command: keyof CommandTable): Native;
  /** @ignore @internal Such a function, with a view in place of its last pointer. */
  takingView(native: Native): Native;
}

/** The commands of Vulkan, less their `vk`. An error result throws a `VulkanError`. */
export type Vulkan = Commands<CommandTable> & VulkanScope;

/** How to load Vulkan. */
export interface LoadOptions {
  /** The path of the Vulkan loader, instead of `LAPILLI_VULKAN_LIBRARY` or the usual places. */
  vulkanLibrary?: string;
  /** Wraps the driver's commands, to trace them or to inject faults. The first of a list is nearest to the driver. */
  intercept?: Intercept | readonly Intercept[];
}

const cName = (name: string) => `vk${name[0].toUpperCase()}${name.slice(1)}`;
const ownName = (name: string) => rowOf(COMMAND_ALIASES, name)?.[0] ?? name;
let aliases: string[][] | undefined;

/** Every name of a command, its own first. */
function namesOf(name: string): string[] {
  const own = ownName(name);
  return [own, ...(aliases ??= rowsOf(COMMAND_ALIASES)).filter((row) => row[1] === own).map(([alias]) => alias)];
}

/** Binds commands for one instance and device, either of which may be null. */
class Binder {
  /** Whether a command has reported the device as lost. */
  lost = false;
  readonly #natives = new Map<string, Native | undefined>();

  constructor(
    readonly loader: Loader,
    readonly intercepts: readonly Intercept[],
    readonly instance: bigint,
    readonly device: bigint,
  ) {}

  /** The C function, under whichever name the driver offers it. */
  find(name: string, line: string): Native | undefined {
    if (!this.#natives.has(name)) this.#natives.set(name, this.#bind(name, line));
    return this.#natives.get(name);
  }

  /** The same, or a function that fails by name: a missing command is no fault until it is called. */
  native(name: string, line: string): Native {
    return this.find(name, line) ?? (() => {
      const level = levelOf(line);
      if (level !== "global" && !this[level]) {
        const method = level === "device" ? "forDevice(device)" : "forInstance(instance)";
        throw new UsageError(
          `${cName(name)} belongs to ${level === "device" ? "a" : "an"} ${level}. Call it on vk.${method}.`,
        );
      }
      throw new UnsupportedError(`${cName(name)} is not available. Enable the extension or version that has it.`);
    });
  }

  #bind(name: string, line: string): Native | undefined {
    const level = levelOf(line);
    if (level !== "global" && !this[level]) return undefined;
    const definition = definitionOf(parseSignature(line));
    const [instance, device] = [level === "global" ? 0n : this.instance, level === "device" ? this.device : 0n];
    const under = (alias: string) => this.loader.bind(cName(alias), instance, device, definition);
    const native = under(name) ?? namesOf(name).map(under).find(Boolean);
    return native && this.intercepts.reduce((call, intercept) => intercept(cName(name), call), native);
  }
}

function levelOf(line: string): "global" | "instance" | "device" {
  if (/^(Device|Queue|CommandBuffer)\b/.test(line)) return "device";
  return /^(Instance|PhysicalDevice)\b/.test(line) ? "instance" : "global";
}

/** The commands that submit work or ask about it, which are those that find a device lost. */
const REPORTS_LOSS =
  /^(queue(Submit|Present|Wait|Bind)|deviceWait|wait|acquireNext|get(Fence|Event|Semaphore|QueryPool))/;

function notingLoss(binder: Binder, command: Native): Native {
  return (...parameters) => {
    try {
      return command(...parameters);
    } catch (error) {
      binder.lost ||= error instanceof VulkanError && error.result === Result.ERROR_DEVICE_LOST;
      throw error;
    }
  };
}

/** Makes `own` gain each command of the table as a plain property when it is first asked for. */
function withCommands<T>(own: object, binder: Binder, table: Readonly<Record<string, string>>): T {
  const get = (base: object, key: string | symbol) => {
    const name = typeof key === "string" && (Object.hasOwn(table, key) ? key : rowOf(COMMAND_ALIASES, key)?.[0]);
    if (!name || !Object.hasOwn(table, name)) return Reflect.get(base, key);
    const command = wrap(cName(name), table[name], binder.native(name, table[name]));
    const value = REPORTS_LOSS.test(name) ? notingLoss(binder, command) : command;
    Object.defineProperty(own, key, { value, enumerable: true });
    return value;
  };
  const level = binder.device ? "device" : binder.instance ? "instance" : "global";
  for (const key of ["Deno.customInspect", "nodejs.util.inspect.custom"]) {
    Object.defineProperty(own, Symbol.for(key), { value: () => `Vulkan { level: "${level}" }` });
  }
  return Object.setPrototypeOf(own, new Proxy({}, { get }));
}

const binders = new WeakMap<object, Binder>();

/** Puts the intercepts of `vk` around a stand-in for a command that ran elsewhere, given by its C name. */
export function intercepted(vk: Vulkan, name: string, standIn: Native): Native {
  return binders.get(vk)!.intercepts.reduce((call, intercept) => intercept(name, call), standIn);
}

function scope(binder: Binder): Vulkan {
  const { loader, intercepts, instance } = binder;
  const table: Readonly<Record<string, string>> = VULKAN_COMMANDS;
  const methods: VulkanScope = {
    forInstance: (instance) => scope(new Binder(loader, intercepts, instance, 0n)),
    forDevice: (device) => scope(new Binder(loader, intercepts, instance, device)),
    has: (name) =>
      Object.hasOwn(table, ownName(name)) && binder.find(ownName(name), table[ownName(name)]) !== undefined,
    takingView: (native) => loader.takingView(native),
    declare: (table) => {
      const prefixed = Object.keys(table).find((name) => /^vk[A-Z]/.test(name));
      if (prefixed) throw new UsageError(`Declare ${prefixed} without its "vk", and with a small first letter.`);
      return withCommands({}, binder, table);
    },
    isLost: () => binder.lost,
    native: (name) => binder.native(ownName(name), table[ownName(name)]),
  };
  binders.set(methods, binder);
  return withCommands(methods, binder, table);
}

/**
 * Opens the Vulkan loader and gives its global commands. Throws `UnsupportedError` if there is none.
 *
 * ```ts
 * import { loadVulkan } from "../../mod.ts";
 *
 * const instance = loadVulkan().createInstance({ applicationInfo: { applicationName: "Example" } });
 * const vk = loadVulkan().forInstance(instance);
 * for (const device of vk.enumeratePhysicalDevices(instance)) {
 *   console.log(vk.getPhysicalDeviceProperties(device).deviceName);
 * }
 * vk.destroyInstance(instance);
 * ```
 */
export function loadVulkan({ vulkanLibrary, intercept = [] }: LoadOptions = {}): Vulkan {
  return scope(new Binder(Loader.open(vulkanLibrary), [intercept].flat(), 0n, 0n));
}
