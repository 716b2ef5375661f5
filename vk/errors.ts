/** Failures that come from the driver. */

import { LapilliError } from "../ffi/errors.ts";
import { Result } from "./generated/constants.ts";
import { nameOf } from "./raw/registry.ts";

const ADVICE: Record<number, string> = {
  [Result.ERROR_OUT_OF_HOST_MEMORY]: "The process is out of memory: dispose what is no longer needed.",
  [Result.ERROR_OUT_OF_DEVICE_MEMORY]: "The GPU is out of memory: dispose resources, or make them smaller.",
  [Result.ERROR_DEVICE_LOST]: "The GPU was reset, perhaps by a shader that hung or read a bad address. " +
    "Dispose the context and create another.",
  [Result.ERROR_SURFACE_LOST_KHR]: "The window or its display has gone. Open another window.",
  [Result.ERROR_INCOMPATIBLE_DRIVER]: "Install a Vulkan driver for your GPU.",
  [Result.ERROR_FORMAT_NOT_SUPPORTED]: "Choose another format or usage.",
  [Result.ERROR_TOO_MANY_OBJECTS]: "Dispose objects that are no longer needed.",
};

/** A Vulkan command returned an error. */
export class VulkanError extends LapilliError {
  /** The name of the class. */
  override name: string = "VulkanError";
  /** The command's C name, such as `"vkCreateBuffer"`. */
  readonly command: string;
  /** The `VkResult`, to compare with `Result.ERROR_…`. */
  readonly result: Result;

  /** `detail` replaces the general advice that follows the command and the result in the message. */
  constructor(command: string, result: Result, detail: string | undefined = ADVICE[result], options?: ErrorOptions) {
    super(`${command} failed with ${nameOf(Result, result)}.${detail ? ` ${detail}` : ""}`, options);
    this.command = command;
    this.result = result;
  }
}

/** The GPU did not finish something in time. It may still do so. */
export class TimeoutError extends LapilliError {
  /** The name of the class. */
  override name: string = "TimeoutError";
}
