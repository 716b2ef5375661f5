/** Where frames go. */

import type { Handle } from "../../ffi/layout.ts";
import { type CommandBuffer, recordingOf } from "../../vk/commands/command_buffer.ts";
import type { Format } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/resources/image.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import type { Token } from "../../vk/timeline.ts";
import { Use } from "../../vk/tracking/uses.ts";
import type { Window } from "../window/window.ts";

/** An image that is ready to be drawn, and the semaphore that its frame's submit needs. */
export interface Acquired {
  readonly image: Image;
  /** The `submit` of the image's track when it was acquired. */
  readonly submit: number;
  /** To signal when it has been drawn. */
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
}

/** A target as its frame loop knows it. */
export interface Presenter {
  /** Whether the latest frame has yet to be presented. */
  isBehind(): boolean;

  /**
   * Presents a frame that was held back, if that can be done now. Gives work that must be done before
   * this, or before an image is acquired for the slot.
   */
  catchUp(slot: number): Token | undefined;
  /**
   * The image for a frame slot whose last submit is done, or nothing if there is none to draw yet.
   */
  acquire(slot: number): Acquired | undefined;
  /** Records what must follow the drawing. */
  finish(cmd: CommandBuffer): void;
  /** Shows the image, whose frame has been submitted: now, or at a later {@linkcode catchUp}. */
  present(submitted: Token, slot: number): void;
  /** Gives the image up, as its frame will not be submitted. */
  abandon(): void;
}

export const PRESENTERS: WeakMap<Target, Presenter> = new WeakMap();

/** What the options of all targets share. */
export interface TargetOptions {
  /** Whether to use an sRGB format, so that shaders write linear colours. Default: false, which is UNORM. */
  srgb?: boolean;
}

/** Whether the frame's commands, or a submit since the image was acquired, have done anything with it. */
export function isDrawn(cmd: CommandBuffer, { image, submit }: Pick<Acquired, "image" | "submit">): boolean {
  const track = trackOf(image);
  return track.submit !== submit || recordingOf(cmd).table.find(track)?.isClaimed === true;
}

/** Makes an image black, whoever places the barriers. */
export function blacken(cmd: CommandBuffer, image: Image): void {
  cmd.barrier(image, Use.TRANSFER_DST, { discard: true });
  cmd.clearImage(image, [0, 0, 0, 1]);
}
