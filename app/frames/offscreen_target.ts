/** A target that needs no display. */

import { checkInstance } from "../../vk/checks.ts";
import { Format, ImageCreate, ImageUsage } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/image.ts";
import { boolean, checked, fieldsOf, later, number } from "../../vk/options.ts";
import { Use } from "../../vk/uses.ts";
import { Context } from "../context.ts";
import { type Pixels, toPixels } from "./pixels.ts";
import type { Acquired, Target, TargetOptions } from "./target.ts";
import { bothFormats } from "./unorm_twin.ts";

/** How to create an {@linkcode OffscreenTarget}. */
export interface OffscreenTargetOptions extends TargetOptions {
  /** Its width in pixels. */
  width: number;
  /** Its height in pixels. */
  height: number;
  /** Its format. Default: `R8G8B8A8`, in UNORM or sRGB. */
  format?: Format;
}

const OPTIONS = fieldsOf<OffscreenTargetOptions>({ width: later, height: later, format: number, srgb: boolean });

/** One image that every frame draws into. */
export class OffscreenTarget implements Target {
  /** The image. */
  readonly image: Image;
  /** Its format. */
  readonly format: Format;
  /** Its width in pixels. */
  readonly width: number;
  /** Its height in pixels. */
  readonly height: number;
  /** Has no effect offscreen. */
  vsync: boolean = false;
  readonly #acquired: Acquired;

  /** Creates the image. */
  constructor(gpu: Context, options: OffscreenTargetOptions) {
    checkInstance("The first argument of OffscreenTarget", gpu, Context);
    const { width, height, srgb } = checked("OffscreenTarget", OPTIONS, options);
    const format = this.format = options.format ?? (srgb ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM);
    this.width = width;
    this.height = height;
    const usage = ImageUsage.COLOR_ATTACHMENT | ImageUsage.SAMPLED;
    const next = bothFormats(format), flags = next && ImageCreate.MUTABLE_FORMAT;
    this.image = gpu.createImage({ name: "offscreen target", width, height, format, usage, flags, next });
    this.#acquired = { image: this.image };
  }

  /** The latest frame that was submitted. */
  async read(): Promise<Pixels> {
    return toPixels(this.image, await this.image.read());
  }

  /** @ignore @internal */
  acquire(): Acquired {
    return this.#acquired;
  }

  /** @ignore @internal A frame that drew nothing leaves black rather than whatever was in memory. */
  finish(cmd: Parameters<Target["finish"]>[0]): void {
    if (this.image.use !== Use.NONE) return;
    cmd.barrier(this.image, Use.TRANSFER_DST);
    cmd.clearImage(this.image, [0, 0, 0, 1]);
  }

  /** @ignore @internal */
  present(): void {}

  /** @ignore @internal */
  abandon(): void {}

  /** Disposes the image. */
  [Symbol.dispose](): void {
    this.image[Symbol.dispose]();
  }
}
