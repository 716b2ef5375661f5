/** What all objects share: a handle, a name, and a safe end. */

import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import type { Device } from "./device.ts";
import type { ObjectType } from "./generated/constants.ts";

/** What every object's options have. */
export interface NameOption {
  /** A name for error messages, leak reports, validation messages and debuggers. */
  name?: string;
}

/** How messages call an object. */
export function labelOf(kind: string, name: string | undefined): string {
  return name ? `${kind} "${name}"` : `${kind} (unnamed)`;
}

/** The key under which an object, or a view, has the records of how it has been pushed as a descriptor. */
export const PUSHED: unique symbol = Symbol("pushed");

/** An object of a device. Disposing it is safe at any time: it is destroyed once the GPU has finished with it. */
export abstract class DeviceObject<HandleName extends string = string> implements Disposable {
  /** @ignore @internal */
  [PUSHED]: object | null = null;
  /** The device that it belongs to. */
  readonly device: Device;
  /** Its debug name, or `""`. */
  readonly name: string;

  /** @ignore @internal Its `VkObjectType`. */
  objectType: ObjectType = 0;
  /** @ignore @internal */
  slot: number | undefined = undefined;

  readonly #kind: string;
  /** The device again, until disposal: one comparison then rules out both a stale and a foreign object. */
  #usableOn: Device | undefined = undefined;
  #handle: Handle<HandleName> = 0n;

  /** @ignore @internal */
  constructor(device: Device, kind: string, name: string | undefined) {
    this.device = device;
    this.#kind = kind;
    this.name = name ?? "";
  }

  /** The Vulkan handle, for raw commands. */
  get handle(): Handle<HandleName> {
    return this.handleOn(this.device);
  }

  /** Whether it has been disposed. */
  get disposed(): boolean {
    return this.#usableOn === undefined;
  }

  /** @ignore @internal Its kind and name, for messages. */
  get label(): string {
    return labelOf(this.#kind, this.name);
  }

  /** @ignore @internal The handle, after making sure that the object may be used on `device`. */
  handleOn(device: Device): Handle<HandleName> {
    if (this.#usableOn !== device) throw this.#unusable();
    return this.#handle;
  }

  /** Ends the object's use. Doing so again does nothing. */
  [Symbol.dispose](): void {
    if (this.#usableOn === undefined) return;
    this.#usableOn = undefined;
    this.device.lifetimes.remove(this);
  }

  /** @ignore @internal Disposes and destroys it at once. The caller knows that the GPU has finished with it. */
  destroyNow(): void {
    if (this.#usableOn === undefined) return;
    this.#usableOn = undefined;
    this.device.lifetimes.forget(this);
    this.destroy(true);
  }

  /** @ignore @internal Destroys the Vulkan object, which the GPU no longer uses. */
  destroy(isRetired: true): void {
    // WebGPU's objects have a method of this name, and here it would free the handle twice.
    if (isRetired !== true) {
      throw new UsageError(`${this.label} has no destroy(). Declare it with \`using\`, or call [Symbol.dispose]().`);
    }
    if (!this.device.disposed) this.destroyHandle(this.#handle, this.device.handle);
  }

  /**
   * @ignore @internal Takes a new handle over, which makes the object usable. A constructor calls this once nothing
   * more can fail.
   */
  protected adopt(type: ObjectType, handle: Handle<HandleName>): void {
    this.objectType = type;
    this.#handle = handle;
    this.#usableOn = this.device;
    this.device.lifetimes.add(this);
    if (this.name) this.device.setName(type, handle, this.name);
  }

  /** @ignore @internal */
  protected abstract destroyHandle(handle: Handle<HandleName>, device: Handle<"Device">): void;

  #unusable(): UsageError {
    return new UsageError(
      this.disposed
        ? `${this.label} was used after it was disposed. With \`using\`, that happens at the end of its block.`
        : `${this.label} belongs to another context. Create it with the context that uses it.`,
    );
  }
}

/** @ignore An object of which equal ones are one. The context keeps it, so disposing it does nothing. */
export abstract class SharedObject<HandleName extends string = string> extends DeviceObject<HandleName> {
  /** Does nothing, since others may hold the same object. It goes with the context. */
  override [Symbol.dispose](): void {
    if (this.device.lifetimes.closing) super[Symbol.dispose]();
  }
}
