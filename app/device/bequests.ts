/** Writes an instance, its devices, their memory and their swapchains into the will, for as long as each exists. */

import * as arena from "../../ffi/arena.ts";
import type { Intercept, Loader } from "../../ffi/loader.ts";
import { bequeath, silentCallback, type Step } from "../../ffi/will.ts";
import {
  DebugUtilsMessageSeverityEXT as Severity,
  DebugUtilsMessageTypeEXT as Type,
  Result,
} from "../../vk/generated/constants.ts";
import { layouts, packer } from "../../vk/raw/structs.ts";

/** By the command that creates an object: the one that destroys it, and when. It takes the owner and the object. */
const OWNED: Partial<Record<string, [destroy: string, Step]>> = {
  vkCreateDebugUtilsMessengerEXT: ["vkDestroyDebugUtilsMessengerEXT", "hush"],
  vkCreateSwapchainKHR: ["vkDestroySwapchainKHR", "swapchain"],
  vkAllocateMemory: ["vkFreeMemory", "memory"],
};
const DESTROYS_OWNED = /^vk(Destroy(DebugUtilsMessengerEXT|SwapchainKHR|SurfaceKHR)|FreeMemory)$/;

const byInstance = new Map<bigint, Bequests>();

function silentMessenger(): Uint8Array {
  const top = arena.mark(), type = "DebugUtilsMessengerCreateInfoEXT";
  const info = { messageSeverity: Severity.ERROR, messageType: Type.VALIDATION, pfnUserCallback: silentCallback() };
  const at = packer.pack(type, info);
  arena.release(top);
  return arena.u8.slice(at, at + layouts.byName(type).size);
}

export class Bequests {
  readonly #loader: Loader;
  readonly #hasMessenger: boolean;
  /** What strikes each call out, by its owner, and then by its command and object. */
  readonly #owners = new Map<bigint, Map<string, () => void>>();
  #instance = 0n;

  /** GLFW creates surfaces, where no intercept sees it. */
  static addSurface(instance: bigint, surface: bigint): void {
    const bequests = byInstance.get(instance);
    if (bequests) bequests.#add("surface", "vkDestroySurfaceKHR", instance, surface);
  }

  constructor(loader: Loader, hasMessenger: boolean) {
    this.#loader = loader;
    this.#hasMessenger = hasMessenger;
  }

  readonly intercept: Intercept = (name, call) => {
    if (name === "vkCreateInstance" || name === "vkCreateDevice" || OWNED[name]) {
      return (...parameters) => {
        const result = call(...parameters);
        if (result !== Result.SUCCESS) return result;
        const [handle] = new BigUint64Array(arena.nativeBuffer(parameters.at(-1) as bigint, 8));
        this.#created(name, parameters[0] as bigint, handle);
        return result;
      };
    }
    const isOwner = name === "vkDestroyInstance" || name === "vkDestroyDevice";
    if (!isOwner && !DESTROYS_OWNED.test(name)) return call;
    return (...parameters) => {
      const [owner, object] = parameters as bigint[], calls = this.#owners.get(owner);
      for (const key of isOwner ? calls?.keys() ?? [] : [`${name} ${object}`]) {
        calls?.get(key)?.();
        calls?.delete(key);
      }
      if (isOwner) this.#owners.delete(owner), byInstance.delete(owner);
      return call(...parameters);
    };
  };

  #created(command: string, owner: bigint, handle: bigint): void {
    if (command === "vkCreateInstance") {
      if (this.#instance !== 0n) return;
      byInstance.set(this.#instance = handle, this);
      // Destroying it would call the messenger that it was created with, whose thread will be gone.
      if (!this.#hasMessenger) this.#add("instance", "vkDestroyInstance", handle);
      // With no messenger left, validation would print a complaint for each small object that goes with its device.
      else this.#add("hush", "vkCreateDebugUtilsMessengerEXT", handle, silentMessenger(), 0n, new Uint8Array(8));
    } else if (command === "vkCreateDevice") {
      this.#add("wait", "vkDeviceWaitIdle", handle);
      this.#add("device", "vkDestroyDevice", handle);
    } else this.#add(OWNED[command]![1], OWNED[command]![0], owner, handle);
  }

  #add(step: Step, command: string, owner: bigint, ...rest: (bigint | Uint8Array)[]): void {
    const calls = this.#owners.get(owner) ?? this.#owners.set(owner, new Map()).get(owner)!;
    const address = this.#loader.addressOf(command, this.#instance, 0n);
    calls.set(`${command} ${rest[0]}`, bequeath(step, address, owner, ...rest));
  }
}
