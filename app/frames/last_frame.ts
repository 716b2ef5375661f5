/** Gets the pixels of a run's last frame. */

import type { Buffer } from "../../vk/resources/buffer.ts";
import { ImageUsage } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/resources/image.ts";
import { resolveRegion } from "../../vk/resources/image_region.ts";
import { Use } from "../../vk/tracking/uses.ts";
import type { Context } from "../context.ts";
import type { Frame } from "./frame.ts";
import { type FrameLoop, redraw } from "./frame_loop.ts";
import { OffscreenTarget } from "./offscreen_target.ts";
import { type Pixels, toPixels } from "./pixels.ts";

export class LastFrame implements Disposable {
  #copy: { image: Image; buffer: Buffer } | undefined;

  constructor(readonly gpu: Context, readonly loop: FrameLoop) {}

  /** Copies a frame that is known to be the last. Once presented, a swapchain's image is out of reach. */
  keep({ cmd, image }: Frame): void {
    if (!this.loop.target.window || !(image.usage & ImageUsage.TRANSFER_SRC)) return;
    this[Symbol.dispose]();
    const buffer = this.gpu.createBuffer({
      name: "last frame",
      size: resolveRegion(image, {}).byteLength,
      intent: "readback",
    });
    this.#copy = { image, buffer };
    cmd.barrier(image, Use.TRANSFER_SRC);
    cmd.copyImageToBuffer(image, buffer);
  }

  /** A window that was closed gave no warning, so its last frame is drawn once more, offscreen. */
  async read(draw: (frame: Frame) => void): Promise<Pixels> {
    const { loop } = this, { format, width, height } = loop.target;
    if (this.#copy) return toPixels(this.#copy.image, await this.#copy.buffer.read());
    if (loop.target instanceof OffscreenTarget && loop.frames > 0) return await loop.target.read();
    using target = new OffscreenTarget(this.gpu, { format, width: width || 1, height: height || 1 });
    redraw(loop, draw, target);
    return await target.read();
  }

  [Symbol.dispose](): void {
    this.#copy?.buffer[Symbol.dispose]();
  }
}
