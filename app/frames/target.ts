/** Where frames go. */

import type { Handle } from "../../ffi/layout.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import type { Format } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/image.ts";
import type { Window } from "../window/window.ts";

/** An image that is ready to be drawn, and the semaphores that its frame's submit needs. @internal */
export interface Acquired {
  readonly image: Image;
  /** Signalled when the image may be written. */
  readonly available?: Handle<"Semaphore">;
  /** To signal when it has been. */
  readonly rendered?: Handle<"Semaphore">;
}

/** A `Swapchain` or an `OffscreenTarget`: what a frame loop draws into. */
export interface Target extends Disposable {
  /** The format of its images, which never changes. */
  readonly format: Format;
  /** The width of its images in pixels. */
  readonly width: number;
  /** The height of its images in pixels. */
  readonly height: number;
  /** Whether frames keep step with the display. It may be changed at any time; offscreen it has no effect. */
  vsync: boolean;
  /** The window that shows it, if any. */
  readonly window?: Window;

  /**
   * @ignore @internal The image for a frame slot whose last submit is done, or nothing if there is none to draw yet.
   */
  acquire(slot: number): Acquired | undefined;
  /** @ignore @internal Records what must follow the drawing. */
  finish(cmd: CommandBuffer): void;
  /** @ignore @internal Shows the image, whose frame has been submitted. */
  present(): void;
  /**
   * @ignore @internal Gives the image up, as its frame will not be submitted. `waited` tells if a submit has taken
   * `available`.
   */
  abandon(waited: boolean): void;
}

/** What the options of all targets share. */
export interface TargetOptions {
  /** Whether to use an sRGB format, so that shaders write linear colours. Default: false, which is UNORM. */
  srgb?: boolean;
}
