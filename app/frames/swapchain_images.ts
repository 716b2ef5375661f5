/** One `VkSwapchainKHR`, with its images and binary semaphores. A rebuild replaces all of it. */

import * as arena from "../../ffi/arena.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Native } from "../../ffi/loader.ts";
import { FixedStruct, write32, write64 } from "../../vk/fixed_struct.ts";
import { ImageCreate, PipelineStage2, Result, SwapchainCreateKHR } from "../../vk/generated/constants.ts";
import type { SwapchainCreateInfoKHR } from "../../vk/generated/types.ts";
import { Image } from "../../vk/image.ts";
import { Use } from "../../vk/uses.ts";
import type { Context } from "../context.ts";

/** The stage at which a frame waits for its image. The image's first barrier starts there, which chains the two. */
export const ACQUIRE_STAGE: PipelineStage2 = PipelineStage2.COLOR_ATTACHMENT_OUTPUT;
export const JUST_ACQUIRED: Use = { ...Use.NONE, name: "ACQUIRE", stage: ACQUIRE_STAGE };

const PRESENT = new FixedStruct("PresentInfoKHR");
const [SWAPCHAIN, SEMAPHORE, INDEX] = [arena.reserve(8), arena.reserve(8), arena.reserve(8)];
let indexAddress: bigint | undefined;

export class SwapchainImages implements Disposable {
  readonly handle: Handle<"SwapchainKHR">;
  /** What the latest acquire gave. */
  readonly acquired: { image: Image; available: bigint; rendered: bigint };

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
      // The queue is idle by then, and the views must go before the swapchain rather than wait their turn.
      return cleanup.adopt(gpu.lifetimes.own(image), () => image.destroyNow());
    });
    this.#rendered = this.#images.map(() => this.#createSemaphore(cleanup));
    this.acquired = { image: this.#images[0], available: 0n, rendered: 0n };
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
    acquired.image.use = JUST_ACQUIRED;
    acquired.available = available;
    acquired.rendered = this.#rendered[this.#index];
    return result;
  }

  present(): Result {
    const { fields } = PRESENT;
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
