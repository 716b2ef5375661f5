/** The target of a pass that other passes read. It is two images, so that a pass can read what it drew last. */

import type { ShaderPass } from "../../../compiler.ts";
import {
  type CommandBuffer,
  type Context,
  Format,
  FormatFeature,
  type Image,
  ImageCreate,
  type ImageOptions,
  ImageUsage,
} from "../../../mod.ts";

/** Shadertoy's, which its shaders count on. */
const CUBE_SIZE = 1024;

/** A buffer or a cube. */
export class PassBuffer implements Disposable {
  /** What was drawn last. */
  front: Image;
  /** What is drawn next. */
  back: Image;
  readonly #gpu: Context;
  readonly #options: Omit<ImageOptions, "width" | "height">;
  #isCleared = false;

  constructor(gpu: Context, { name, target }: ShaderPass, isMipmapped: boolean) {
    const filters = gpu.formatFeatures(Format.R32G32B32A32_SFLOAT) & FormatFeature.SAMPLED_IMAGE_FILTER_LINEAR;
    this.#gpu = gpu;
    this.#options = {
      name,
      format: filters && target !== "cube" ? Format.R32G32B32A32_SFLOAT : Format.R16G16B16A16_SFLOAT,
      usage: ImageUsage.COLOR_ATTACHMENT | ImageUsage.SAMPLED,
      mipLevels: isMipmapped ? "all" : 1,
      ...target === "cube" && { layers: 6, flags: ImageCreate.CUBE_COMPATIBLE },
    };
    [this.front, this.back] = [this.#create(1, 1), this.#create(1, 1)];
  }

  #create(width: number, height: number): Image {
    return this.#gpu.createImage({ ...this.#options, width, height });
  }

  /** Follows the screen's size. As on Shadertoy, what was drawn stays in the bottom left corner, and the rest is zero. */
  fit(cmd: CommandBuffer, screen: Image): void {
    const { width, height } = this.front.layers > 1 ? { width: CUBE_SIZE, height: CUBE_SIZE } : screen;
    if (this.#isCleared && this.front.width === width && this.front.height === height) return;
    [this.front, this.back] = [this.front, this.back].map((old) => {
      const image = this.#create(width, height);
      cmd.clearImage(image, [0, 0, 0, 0]);
      if (this.#isCleared) {
        cmd.copyImage(old, image, {
          from: { width: Math.min(width, old.width), height: Math.min(height, old.height) },
        });
      }
      old[Symbol.dispose]();
      return image;
    });
    this.#isCleared = true;
  }

  /** Makes what was just drawn the one that is read. */
  swap(cmd: CommandBuffer): void {
    [this.front, this.back] = [this.back, this.front];
    if (this.front.mipLevels > 1) cmd.generateMipmaps(this.front);
  }

  [Symbol.dispose](): void {
    this.front[Symbol.dispose]();
    this.back[Symbol.dispose]();
  }
}
