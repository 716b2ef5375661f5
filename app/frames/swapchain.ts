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
import type { Filled } from "../../vk/raw_types.ts";
import { Use } from "../../vk/uses.ts";
import { Context } from "../context.ts";
import { createSurface } from "../window/surface.ts";
import { Window } from "../window/window.ts";
import { JUST_ACQUIRED, SwapchainImages } from "./swapchain_images.ts";
import { chooseFormat, choosePresentMode, planSwapchain } from "./swapchain_plan.ts";
import type { Acquired, Target, TargetOptions } from "./target.ts";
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
  /** Whether an image has been acquired, and no submit has waited for it yet. */
  #isHeld = false;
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
    this.#leaveWindow = window.outlive(this);
    gpu.lifetimes.add(this);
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

  /** @ignore @internal */
  get label(): string {
    return `Swapchain of "${this.window.title}"`;
  }

  /** @ignore @internal */
  acquire(slot: number): Acquired | undefined {
    this.#checkUsable();
    const { pixelWidth, pixelHeight, minimized, focused } = this.window;
    const { width, height, vsync } = this.#built;
    // Some drivers never say that the window's size has changed.
    this.#isStale ||= pixelWidth !== width || pixelHeight !== height || this.vsync !== vsync;
    if (minimized || (this.#isStale && !this.#rebuild())) return this.#starvedSince = undefined;

    let result = this.#acquire(slot);
    // A window that is being dragged to a new size would otherwise stand still for a moment at every step.
    if (result === Result.ERROR_OUT_OF_DATE_KHR && this.#rebuild()) result = this.#acquire(slot);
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

  /** @ignore @internal */
  finish(cmd: CommandBuffer): void {
    this.#checkUsable();
    const { image } = this.#images!.acquired;
    if (image.use === JUST_ACQUIRED && image.usage & ImageUsage.TRANSFER_DST) {
      cmd.barrier(image, Use.TRANSFER_DST);
      cmd.clearImage(image, [0, 0, 0, 1]);
    }
    cmd.barrier(image, Use.PRESENT);
  }

  /** @ignore @internal */
  present(): void {
    this.#isHeld = false;
    this.#check("vkQueuePresentKHR", this.#images!.present());
  }

  /**
   * @ignore @internal An image cannot be given back, so the swapchain is replaced. Its semaphore must be waited on
   * before it goes.
   */
  abandon(waited: boolean): void {
    this.#isStale = true;
    if (this.#isHeld && !waited && !this.#gpu.lost) this.#gpu.queues.graphics.drain(this.#images!.acquired.available);
    this.#isHeld = false;
  }

  /** Waits for the GPU, then destroys the images and the surface. */
  [Symbol.dispose](): void {
    if (this.#disposed) return;
    const gpu = this.#gpu;
    this.#disposed = true;
    this.#leaveWindow();
    gpu.lifetimes.forget(this);
    if (gpu.disposed) return;
    const isInMidFrame = this.#isHeld;
    this.abandon(false);
    if (!gpu.lifetimes.closing || isInMidFrame) this.#settle();
    this.#images?.[Symbol.dispose]();
    this.#images = undefined;
    gpu.vk.destroySurfaceKHR(gpu.instance.handle, this.#surface);
  }

  #checkUsable(): void {
    if (!this.#disposed) return;
    throw new UsageError(`${this.label} was used after it was disposed. To end a frame loop, call its stop() first.`);
  }

  #acquire(slot: number): Result {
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
    const late = graphics.settle() ?? (present === graphics ? undefined : present!.settle());
    if (late) throw late;
  }

  /** False while the surface has no area. */
  #rebuild(): boolean {
    const { vk, physicalDevice, queues: { graphics, present } } = this.#gpu;
    const { vsync, window: { pixelWidth: width, pixelHeight: height } } = this;
    const surface = this.#surface;
    const plan = planSwapchain(vk.getPhysicalDeviceSurfaceCapabilitiesKHR(physicalDevice, surface), { width, height });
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
