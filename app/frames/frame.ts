/** What a frame's drawing is given. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { describe } from "../../vk/checks.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import type { Area } from "../../vk/commands/dynamic_rendering.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import { ImageAspect, ImageUsage, PipelineStage2 } from "../../vk/generated/constants.ts";
import type { SemaphoreSubmitInfo } from "../../vk/generated/types.ts";
import { type Image, IMAGE_OPTIONS, type ImageOptions } from "../../vk/resources/image.ts";
import { checked } from "../../vk/options.ts";
import type { SubmitOptions } from "../../vk/queue.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import { Token } from "../../vk/timeline.ts";
import type { Context } from "../context.ts";
import type { Input } from "../window/input.ts";
import type { Acquired } from "./target.ts";

/** An image of the target's size. It is known by its `name`. Its usage defaults to being an attachment. */
export type FrameAttachmentOptions = Omit<ImageOptions, "width" | "height" | "depth" | "data"> & { name: string };

/** Readies a frame for its commands and its image. */
export let beginFrame: (frame: Frame, cmd: CommandBuffer, acquired: Acquired) => void;
export let submitOptionsOf: (frame: Frame) => SubmitOptions;
export let disposeAttachments: (frame: Frame) => void;

/** One frame being recorded. The same object serves every frame, so keep its values rather than the object. */
export class Frame {
  /** The commands of this frame, on the graphics queue. The loop submits them. */
  cmd!: CommandBuffer;
  /** The image to draw. What it holds at the start is not defined. In a window it is usable only during its frame. */
  image!: Image;
  /** The part of the image that is for the scene: all of it, less the docked panels of a UI. */
  area: Area;
  /** The number of frames before this one. */
  index: number = 0;
  /** Which of the frames in flight this is. What the last frame of this slot used, the GPU has finished with. */
  slot: number = 0;
  /** Seconds since the first frame. */
  time: number = 0;
  /** Seconds since the frame before. */
  deltaTime: number = 0;
  /** The mouse and the keyboard. */
  readonly input: Input;

  readonly #gpu: Context;
  readonly #whole = { x: 0, y: 0, width: 1, height: 1 };
  readonly #attachments = new Map<string, Image>();
  readonly #askedIn = new Map<string, CommandBuffer>();
  #acquired!: Acquired;
  #tokens: Token<unknown>[] | undefined;
  #semaphores: SemaphoreSubmitInfo[] | undefined;
  // A steady frame makes no garbage, so its submit's options are used again.
  readonly #rendered = [{ semaphore: 0n, stageMask: PipelineStage2.ALL_COMMANDS }];
  readonly #submit: SubmitOptions = { wait: undefined, waitSemaphores: undefined, signalSemaphores: undefined };

  static {
    beginFrame = (frame, cmd, acquired) => frame.#begin(cmd, acquired);
    submitOptionsOf = (frame) => frame.#submitOptions();
    disposeAttachments = (frame) => frame.#disposeAttachments();
  }

  /** @ignore @internal */
  constructor(gpu: Context, input: Input) {
    this.#gpu = gpu;
    this.input = input;
    this.area = this.#whole;
  }

  /** An image as large as {@linkcode image}, such as a depth buffer. It is kept until the size or the format changes. */
  attachment(options: FrameAttachmentOptions): Image {
    const { width, height } = this.image, { name, format, samples = 1 } = checked("attachment", IMAGE_OPTIONS, options);
    const kept = this.#attachments.get(name), askedIn = this.#askedIn.get(name);
    this.#askedIn.set(name, this.cmd);
    if (
      kept?.width === width && kept.height === height && kept.format === format && kept.samples === samples &&
      !kept.disposed
    ) {
      return kept;
    }
    if (askedIn === this.cmd && kept && !kept.disposed) {
      throw new UsageError(`This frame has another attachment called "${name}" already. Give each a name of its own.`);
    }
    kept?.[Symbol.dispose]();
    const usage = formatInfo(format).aspect === ImageAspect.COLOR
      ? ImageUsage.COLOR_ATTACHMENT
      : ImageUsage.DEPTH_STENCIL_ATTACHMENT;
    const image = this.#gpu.lifetimes.own(this.#gpu.createImage({ usage, ...options, width, height }));
    this.#attachments.set(name, image);
    return image;
  }

  /** Has the GPU wait for other work, or for a raw semaphore, before it starts on this frame. */
  waitFor(what: Token<unknown> | SemaphoreSubmitInfo): void {
    if (what instanceof Token) (this.#tokens ??= []).push(what);
    else if (typeof what?.semaphore === "bigint") (this.#semaphores ??= []).push(what);
    else throw new UsageError(`A frame waits for a token or { semaphore }, not ${describe(what)}.`);
  }

  /**
   * For a scene that draws with a raw submit of its own: the binary semaphore that this submit must wait for at
   * `COLOR_ATTACHMENT_OUTPUT`, in place of the frame's. Offscreen there is none, nor once a submit has
   * used the image.
   */
  takeAcquireSemaphore(): Handle<"Semaphore"> | undefined {
    const { loan } = trackOf(this.image), available = loan?.available;
    if (loan) loan.available = undefined;
    return available;
  }

  #begin(cmd: CommandBuffer, acquired: Acquired): void {
    this.cmd = cmd;
    this.#acquired = acquired;
    this.image = acquired.image;
    this.#whole.width = this.image.width;
    this.#whole.height = this.image.height;
    this.area = this.#whole;
    this.#tokens = this.#semaphores = undefined;
  }

  #submitOptions(): SubmitOptions {
    const { rendered = 0n } = this.#acquired, options = this.#submit;
    this.#rendered[0].semaphore = rendered;
    options.wait = this.#tokens;
    options.waitSemaphores = this.#semaphores;
    options.signalSemaphores = rendered ? this.#rendered : undefined;
    return options;
  }

  #disposeAttachments(): void {
    for (const image of this.#attachments.values()) image[Symbol.dispose]();
  }
}
