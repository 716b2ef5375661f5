/** A target that needs no display. */

import { checkInstance } from "../../vk/checks.ts";
import { Format, FormatFeature, ImageCreate, ImageUsage } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/resources/image.ts";
import { boolean, checked, fieldsOf, later, number } from "../../vk/options.ts";
import { Context } from "../context.ts";
import { type Pixels, toPixels } from "./pixels.ts";
import { blacken, isDrawn, PRESENTERS, type Target, type TargetOptions } from "./target.ts";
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

  /** Creates the image. */
  constructor(gpu: Context, options: OffscreenTargetOptions) {
    checkInstance("The first argument of OffscreenTarget", gpu, Context);
    const { width, height, srgb } = checked("OffscreenTarget", OPTIONS, options);
    const format = this.format = options.format ?? (srgb ? Format.R8G8B8A8_SRGB : Format.R8G8B8A8_UNORM);
    this.width = width;
    this.height = height;
    const canStore = gpu.formatFeatures(format) & FormatFeature.STORAGE_IMAGE;
    const usage = ImageUsage.COLOR_ATTACHMENT | ImageUsage.SAMPLED | (canStore ? ImageUsage.STORAGE : 0);
    const next = bothFormats(format), flags = next && ImageCreate.MUTABLE_FORMAT;
    this.image = gpu.createImage({ name: "offscreen target", width, height, format, usage, flags, next });
    const acquired = { image: this.image, submit: 0 };
    PRESENTERS.set(this, {
      isBehind: () => false,
      catchUp: () => undefined,
      acquire: () => acquired,
      // A frame that drew nothing leaves black rather than whatever was in memory.
      finish: (cmd) => void (isDrawn(cmd, acquired) || blacken(cmd, acquired.image)),
      present() {},
      abandon() {},
    });
  }

  /** The latest frame that was submitted. */
  async read(): Promise<Pixels> {
    return toPixels(this.image, await this.image.read());
  }

  /** Disposes the image. */
  [Symbol.dispose](): void {
    this.image[Symbol.dispose]();
  }
}
