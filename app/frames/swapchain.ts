/** The target for a window. It rebuilds itself whenever the window, the driver or the vsync setting asks for that. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkInstance } from "../../vk/checks.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { TimeoutError } from "../../vk/errors.ts";
import {
  type Format,
  ImageUsage,
  PresentModeKHR,
  Result,
  SharingMode,
  SwapchainCreateKHR,
} from "../../vk/generated/constants.ts";
import type { SurfaceFormatKHR } from "../../vk/generated/types.ts";
import { boolean, checked, fieldsOf } from "../../vk/options.ts";
import { laneOf } from "../../vk/queue.ts";
import type { Filled } from "../../vk/raw/types.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import { Use } from "../../vk/tracking/uses.ts";
import { isHeldUp, type Token } from "../../vk/timeline.ts";
import { Context } from "../context.ts";
import { createSurface } from "../window/surface.ts";
import { outlive, Window } from "../window/window.ts";
import { SwapchainImages } from "./swapchain_images.ts";
import { chooseFormat, choosePresentMode, planSwapchain } from "./swapchain_plan.ts";
import { type Acquired, blacken, isDrawn, PRESENTERS, type Target, type TargetOptions } from "./target.ts";
import { bothFormats } from "./unorm_twin.ts";

/** How to create a {@linkcode Swapchain}. */
export interface SwapchainOptions extends TargetOptions {
  /** Whether frames keep step with the display. Default: true. */
  vsync?: boolean;
}

const OPTIONS = fieldsOf<SwapchainOptions>({ vsync: boolean, srgb: boolean });
/** Acquiring blocks for at most this long, so that events are still seen to. */
const ACQUIRE_SLICE_NS = 20_000_000n;

/** The images that a window shows. It is disposed with its window or its context at the latest. */
export class Swapchain implements Target {
  /** The window that shows it. */
  readonly window: Window;
  /** The format of its images. */
  readonly format: Format;
  /** Whether frames keep step with the display. A change takes effect with the next frame. */
  vsync: boolean;

  readonly #gpu: Context;
  readonly #surface: Handle<"SurfaceKHR">;
  readonly #surfaceFormat: Filled<SurfaceFormatKHR>;
  readonly #leaveWindow: () => void;
  #images: SwapchainImages | undefined;
  /** What the window and the setting were when the images were made. */
  #built = { width: 0, height: 0, vsync: true, presentMode: PresentModeKHR.FIFO as PresentModeKHR };
  #builds = 0;
  #isStale = true;
  /** Whether an image has been acquired, and not yet presented. */
  #isHeld = false;
  /** The frame that has been submitted and not yet presented. */
  #unshown: Token | undefined;
  /** By slot, the latest submit to wait for its semaphore. It may be an earlier frame loop's. */
  readonly #lastSubmits: Token[] = [];
  #isDestroyed = false;
  #starvedSince: number | undefined;
  #disposed = false;

  /** Joins a window to a context that was created with a `window`: this one, or another on the same display. */
  constructor(gpu: Context, window: Window, options: SwapchainOptions = {}) {
    checkInstance("The first argument of Swapchain", gpu, Context);
    checkInstance("The second argument of Swapchain", window, Window);
    const { vsync = true, srgb = false } = checked("Swapchain", OPTIONS, options);
    const { vk, physicalDevice, instance, queues: { present } } = this.#gpu = gpu;
    if (!present) throw new UsageError("A swapchain needs a context that can present. Use createContext({ window }).");
    this.window = window;
    this.vsync = vsync;
    const surface = this.#surface = createSurface(window, instance.handle);
    try {
      if (!vk.getPhysicalDeviceSurfaceSupportKHR(physicalDevice, present.family, surface)) {
        throw new UnsupportedError(
          `"${gpu.name}" cannot present to window "${window.title}". Give it a context of its own.`,
        );
      }
      this.#surfaceFormat = chooseFormat(vk.getPhysicalDeviceSurfaceFormatsKHR(physicalDevice, surface), srgb);
    } catch (error) {
      vk.destroySurfaceKHR(instance.handle, surface);
      throw error;
    }
    this.format = this.#surfaceFormat.format;
    this.#leaveWindow = outlive(window, { [Symbol.dispose]: () => this.#destroy() });
    gpu.lifetimes.add(this);
    PRESENTERS.set(this, {
      isBehind: () => this.#unshown !== undefined,
      catchUp: (slot) => this.#catchUp(slot),
      acquire: (slot) => this.#acquire(slot),
      finish: (cmd) => this.#finish(cmd),
      present: (submitted, slot) => this.#present(submitted, slot),
      abandon: () => this.#abandon(),
    });
  }

  /** The `VkSwapchainKHR`, which every rebuild replaces; null before the first frame. */
  get handle(): Handle<"SwapchainKHR"> {
    return this.#images?.handle ?? 0n;
  }

  /** The width of its images in pixels. */
  get width(): number {
    return this.#images?.acquired.image.width ?? this.window.pixelWidth;
  }

  /** The height of its images in pixels. */
  get height(): number {
    return this.#images?.acquired.image.height ?? this.window.pixelHeight;
  }

  /** The mode that it presents in: FIFO with vsync, else the first there is of MAILBOX, IMMEDIATE and FIFO. */
  get presentMode(): PresentModeKHR {
    return this.#built.presentMode;
  }

  /** How many times it has been built, the first time included. */
  get builds(): number {
    return this.#builds;
  }

  /** Its kind and its window's title, as messages give them. */
  get label(): string {
    return `Swapchain of "${this.window.title}"`;
  }

  /**
   * Presenting may block, with no time limit, until all before it on its queue can run. So it is put
   * off while any of that waits for a signal that the program has yet to give.
   */
  #catchUp(slot: number): Token | undefined {
    if (this.#disposed) return undefined;
    const heldUp = this.#unshown || (this.#isStale && this.#images) ? this.#heldUp() : undefined;
    if (heldUp) return heldUp;
    if (this.#unshown) this.#show();
    const last = this.#lastSubmits[slot];
    return last && !last.timeline.hasReached(last.value, false) ? last : undefined;
  }

  #acquire(slot: number): Acquired | undefined {
    this.#checkUsable();
    const { pixelWidth, pixelHeight, minimized, focused } = this.window;
    const { width, height, vsync } = this.#built;
    // Some drivers never say that the window's size has changed.
    this.#isStale ||= pixelWidth !== width || pixelHeight !== height || this.vsync !== vsync;
    if (minimized || (this.#isStale && !this.#rebuild())) return this.#starvedSince = undefined;

    let result = this.#next(slot);
    // A window that is being dragged to a new size would otherwise stand still for a moment at every step.
    if (result === Result.ERROR_OUT_OF_DATE_KHR && this.#rebuild()) result = this.#next(slot);
    if (result === Result.SUCCESS || result === Result.SUBOPTIMAL_KHR) {
      this.#starvedSince = undefined;
      this.#isHeld = true;
      return this.#images!.acquired;
    }
    // A compositor may withhold the images of a window that is out of sight, for as long as it likes.
    if (!focused) return this.#starvedSince = undefined;
    const { timeout } = this.#gpu;
    if (performance.now() - (this.#starvedSince ??= performance.now()) <= timeout) return undefined;
    throw new TimeoutError(`Waited ${timeout} ms for an image of the ${this.label}. The display may have stopped.`);
  }

  #finish(cmd: CommandBuffer): void {
    this.#checkUsable();
    const { acquired } = this.#images!, { image } = acquired;
    if (!isDrawn(cmd, acquired) && image.usage & ImageUsage.TRANSFER_DST) blacken(cmd, image);
    cmd.barrier(image, Use.PRESENT);
  }

  #present(submitted: Token, slot: number): void {
    this.#isHeld = false;
    this.#unshown = this.#lastSubmits[slot] = submitted;
    if (!this.#heldUp()) this.#show();
  }

  /**
   * An image cannot be given back, so the swapchain is replaced. Its semaphore must be waited on
   * before it goes.
   */
  #abandon(): void {
    this.#isStale = true;
    if (!this.#isHeld) return;
    const loan = trackOf(this.#images!.acquired.image).loan!;
    if (loan.available !== undefined && !this.#gpu.lost) laneOf(this.#gpu.queues.graphics).drain(loan.available);
    loan.available = undefined;
    this.#isHeld = loan.isHeld = false;
  }

  /**
   * Waits for the GPU, then destroys the images and the surface. If the GPU is waiting for the program, they stay until
   * the window or the context is disposed.
   */
  [Symbol.dispose](): void {
    const { disposed, lifetimes } = this.#gpu;
    if (disposed || lifetimes.closing || (!this.#disposed && !this.#heldUp())) return this.#destroy();
    this.#disposed = true;
    lifetimes.own(this);
  }

  #destroy(): void {
    if (this.#isDestroyed) return;
    const gpu = this.#gpu;
    this.#disposed = this.#isDestroyed = true;
    this.#unshown = undefined;
    this.#leaveWindow();
    gpu.lifetimes.forget(this);
    if (gpu.disposed) return;
    const isInMidFrame = this.#isHeld;
    this.#abandon();
    if (!gpu.lifetimes.closing || isInMidFrame) this.#settle();
    this.#images?.[Symbol.dispose]();
    this.#images = undefined;
    gpu.vk.destroySurfaceKHR(gpu.instance.handle, this.#surface);
  }

  #checkUsable(): void {
    if (!this.#disposed) return;
    throw new UsageError(`${this.label} was used after it was disposed. To end a frame loop, call its stop() first.`);
  }

  /** The work on the queues that it uses which waits for the program, if any does. */
  #heldUp(): Token | undefined {
    const { graphics, present } = this.#gpu.queues;
    // Asking for a token makes garbage, which a steady frame should not.
    return isHeldUp(graphics.timeline)
      ? graphics.submitted
      : isHeldUp(present!.timeline)
      ? present!.submitted
      : undefined;
  }

  #show(): void {
    this.#unshown = undefined;
    this.#check("vkQueuePresentKHR", this.#images!.present());
  }

  #next(slot: number): Result {
    return this.#check("vkAcquireNextImageKHR", this.#images!.acquire(slot, ACQUIRE_SLICE_NS));
  }

  /** Out of date is no failure, and a suboptimal image can still be drawn and shown. Both ask for a rebuild. */
  #check(command: string, result: Result): Result {
    this.#isStale ||= result < 0 || result === Result.SUBOPTIMAL_KHR;
    return result === Result.ERROR_OUT_OF_DATE_KHR ? result : this.#gpu.check(command, result);
  }

  /** Nothing tells when presenting has finished with a semaphore, short of its queue being idle. */
  #settle(): void {
    const { graphics, present } = this.#gpu.queues;
    const late = laneOf(graphics).settle() ?? (present === graphics ? undefined : laneOf(present!).settle());
    if (late) throw late;
  }

  /** False while the surface has no area, or the queues cannot become idle. */
  #rebuild(): boolean {
    if (this.#images && this.#heldUp()) return false;
    const { vk, physicalDevice, queues: { graphics, present } } = this.#gpu;
    const { vsync, window: { pixelWidth: width, pixelHeight: height } } = this;
    const surface = this.#surface;
    const capabilities = vk.getPhysicalDeviceSurfaceCapabilitiesKHR(physicalDevice, surface);
    const plan = planSwapchain(capabilities, { width, height }, this.#gpu.formatFeatures(this.format));
    if (!plan) return false;
    const presentMode = choosePresentMode(vk.getPhysicalDeviceSurfacePresentModesKHR(physicalDevice, surface), vsync);
    const families = [...new Set([graphics.family, present!.family])];
    const next = this.#gpu.has("VK_KHR_swapchain_mutable_format") ? bothFormats(this.format) : undefined;
    if (this.#images) this.#settle();

    // The old one is retired by the attempt, even if that fails.
    using old = this.#images;
    this.#images = undefined;
    this.#images = new SwapchainImages(this.#gpu, {
      ...plan,
      ...families.length > 1 && { imageSharingMode: SharingMode.CONCURRENT, queueFamilyIndices: families },
      ...next && { flags: SwapchainCreateKHR.MUTABLE_FORMAT, next },
      surface,
      presentMode,
      imageFormat: this.format,
      imageColorSpace: this.#surfaceFormat.colorSpace,
      oldSwapchain: old?.handle,
    });
    this.#built = { width, height, vsync, presentMode };
    this.#builds++;
    this.#isStale = false;
    return true;
  }
}
