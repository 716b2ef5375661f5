/** One `VkSwapchainKHR`, with its images and binary semaphores. A rebuild replaces all of it. */

import * as arena from "../../ffi/arena.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Native } from "../../ffi/loader.ts";
import { FixedStruct, write32, write64 } from "../../vk/raw/fixed_struct.ts";
import { ImageCreate, Result, SwapchainCreateKHR } from "../../vk/generated/constants.ts";
import type { SwapchainCreateInfoKHR } from "../../vk/generated/types.ts";
import { Image } from "../../vk/resources/image.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import { lend } from "../../vk/tracking/settle.ts";
import type { Context } from "../context.ts";

const PRESENT = new FixedStruct("PresentInfoKHR");
const [SWAPCHAIN, SEMAPHORE, INDEX] = [arena.reserve(8), arena.reserve(8), arena.reserve(8)];
let indexAddress: bigint | undefined;

export class SwapchainImages implements Disposable {
  readonly handle: Handle<"SwapchainKHR">;
  /** What the latest acquire gave. */
  readonly acquired: { image: Image; submit: number; rendered: bigint };

  readonly #gpu: Context;
  readonly #cleanup: DisposableStack;
  readonly #acquire: Native;
  readonly #present: Native;
  readonly #images: Image[];
  /** By image: only acquiring that image again shows that presenting has finished with its semaphore. */
  readonly #rendered: Handle<"Semaphore">[];
  /** By frame slot: the image is not known until afterwards, and the slot's last submit has finished with it. */
  readonly #available: Handle<"Semaphore">[] = [];
  #index = 0;

  constructor(gpu: Context, info: SwapchainCreateInfoKHR) {
    const { vk, handle: device } = this.#gpu = gpu;
    using cleanup = new DisposableStack();
    this.handle = cleanup.adopt(
      vk.createSwapchainKHR(device, info),
      (handle) => vk.destroySwapchainKHR(device, handle),
    );
    const { imageExtent: { width = 0, height = 0 } = {}, imageFormat: format = 0, imageUsage: usage } = info;
    const flags = info.flags === SwapchainCreateKHR.MUTABLE_FORMAT ? ImageCreate.MUTABLE_FORMAT : 0;
    this.#images = vk.getSwapchainImagesKHR(device, this.handle).map((handle, index) => {
      const image = new Image(gpu, { name: `swapchain image ${index}`, width, height, format, usage, flags }, handle);
      trackOf(image).loan = { isHeld: false, available: undefined };
      // The queue is idle by then, and the views must go before the swapchain rather than wait their turn.
      return cleanup.adopt(gpu.lifetimes.own(image), () => image.destroyNow());
    });
    this.#rendered = this.#images.map(() => this.#createSemaphore(cleanup));
    this.acquired = { image: this.#images[0], submit: 0, rendered: 0n };
    this.#acquire = vk.native("acquireNextImageKHR");
    this.#present = vk.native("queuePresentKHR");
    this.#cleanup = cleanup.move();
  }

  /** Fills {@linkcode acquired} in, if the result is `SUCCESS` or `SUBOPTIMAL_KHR`. */
  acquire(slot: number, nanoseconds: bigint): Result {
    const available = this.#available[slot] ??= this.#createSemaphore(this.#cleanup);
    indexAddress ??= arena.addressOf(INDEX);
    const result = this.#acquire(this.#gpu.handle, this.handle, nanoseconds, available, 0n, indexAddress);
    if (result !== Result.SUCCESS && result !== Result.SUBOPTIMAL_KHR) return result;
    const { acquired } = this;
    this.#index = arena.u32[INDEX >> 2];
    acquired.image = this.#images[this.#index];
    lend(trackOf(acquired.image), available);
    acquired.submit = trackOf(acquired.image).submit;
    acquired.rendered = this.#rendered[this.#index];
    return result;
  }

  present(): Result {
    const { fields } = PRESENT;
    trackOf(this.acquired.image).loan!.isHeld = false;
    write64(SWAPCHAIN, this.handle);
    write64(SEMAPHORE, this.acquired.rendered);
    write32(INDEX, this.#index);
    write32(fields.waitSemaphoreCount, 1);
    write32(fields.swapchainCount, 1);
    arena.writePointer(fields.waitSemaphores, SEMAPHORE);
    arena.writePointer(fields.swapchains, SWAPCHAIN);
    arena.writePointer(fields.imageIndices, INDEX);
    return this.#present(this.#gpu.queues.present!.handle, PRESENT.address);
  }

  /** The queues must be idle. */
  [Symbol.dispose](): void {
    if (!this.#gpu.disposed) this.#cleanup.dispose();
  }

  #createSemaphore(cleanup: DisposableStack): Handle<"Semaphore"> {
    const { vk, handle: device } = this.#gpu;
    return cleanup.adopt(vk.createSemaphore(device, {}), (semaphore) => vk.destroySemaphore(device, semaphore));
  }
}
