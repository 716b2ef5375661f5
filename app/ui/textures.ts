/** The images that the UI samples: those that ImGui asks for, such as its font atlas, and those that the program shows. */

import type { ImTextureRef } from "npm:@mori2003/jsimgui@0.14.0";
import { UsageError } from "../../ffi/errors.ts";
import { type CommandBuffer, recordingOf } from "../../vk/commands/command_buffer.ts";
import type { DescriptorSet } from "../../vk/descriptors/set.ts";
import type { DescriptorSetLayout } from "../../vk/descriptors/set_layout.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import {
  Filter,
  Format,
  FormatFeature,
  ImageUsage,
  ImageViewType,
  SamplerAddressMode,
  SamplerMipmapMode,
} from "../../vk/generated/constants.ts";
import { checkUsage, type Image, type ImageView, viewOf } from "../../vk/resources/image.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import type { Sampler } from "../../vk/resources/sampler.ts";
import { isSampleable } from "../../vk/tracking/order.ts";
import { Use } from "../../vk/tracking/uses.ts";
import type { Context } from "../context.ts";
import { type Bindings, LAYOUT } from "./bindings.ts";

/** An image as the UI's shader takes it. */
export interface Texture {
  readonly reference: ImTextureRef;
  readonly image: Image;
  readonly set: DescriptorSet;
  sampler: Sampler;
  readonly isSrgb: boolean;
}

/** Gives each image a number, by which ImGui's draw commands name it. */
export class Textures implements Disposable {
  readonly #gpu: Context;
  readonly #bindings: Bindings;
  readonly #layout: DescriptorSetLayout;
  readonly #byId = new Map<number, Texture>();
  readonly #byView = new Map<ImageView, Texture>();
  /** Those that ImGui asked for, by number. */
  readonly #own = new Map<number, Image>();
  #lastId = 0;

  constructor(gpu: Context, bindings: Bindings, layout: DescriptorSetLayout) {
    this.#layout = layout;
    this.#gpu = gpu;
    this.#bindings = bindings;
  }

  /** The one reference to an image. */
  reference(source: Image | ImageView, sampler?: Sampler): ImTextureRef {
    const view = viewOf(source, this.#gpu, true);
    const texture = this.#byView.get(view) ?? this.#add(view);
    if (sampler && sampler !== texture.sampler) {
      texture.set.update({ image: { image: view, sampler } });
      texture.sampler = sampler;
    }
    return texture.reference;
  }

  /** What a draw command samples. Nothing if that has been disposed since, as an attachment is by a resize. */
  of(command: number): Texture | undefined {
    const { words } = this.#bindings;
    const requested = words[command + LAYOUT.command.texture] >>> 2;
    const id = words[requested ? requested + LAYOUT.texture.id : command + LAYOUT.command.textureId];
    const texture = this.#byId.get(id);
    if (id === 0 || id > this.#lastId) throw new UsageError(`The UI has no texture ${id}. Get one from ui.texture().`);
    return texture?.image.disposed ? undefined : texture;
  }

  /** Makes what a draw command samples ready for that. */
  prepare(cmd: CommandBuffer, command: number): void {
    const image = this.of(command)?.image;
    // Left to itself, the pass would stop for each image in turn, and with manual barriers it could not.
    if (image && !isSampleable(recordingOf(cmd).table, trackOf(image))) cmd.barrier(image, Use.ANY_SAMPLED);
  }

  /** Creates, updates and destroys as ImGui asks. The uploads are submits of their own, so they outlast a dropped frame. */
  serve(drawData: number): void {
    const bindings = this.#bindings, { words } = bindings, { ImTextureStatus: Status } = bindings.exports;
    const requests = bindings.follow(drawData + LAYOUT.drawData.textures);
    for (let index = 0; index < words[requests]; index++) {
      const request = bindings.follow(bindings.elements(requests) + index);
      const status = words[request + LAYOUT.texture.status];
      if (status === Status._WantCreate) this.#create(request);
      else if (status === Status._WantUpdates) this.#update(request);
      else if (status === Status._WantDestroy) this.#destroy(request);
      else continue;
      words[request + LAYOUT.texture.status] = status === Status._WantDestroy ? Status._Destroyed : Status._OK;
    }
  }

  [Symbol.dispose](): void {
    for (const { set } of this.#byId.values()) set[Symbol.dispose]();
    for (const image of this.#own.values()) image[Symbol.dispose]();
  }

  #create(request: number): void {
    const { words, bytes } = this.#bindings, { texture } = LAYOUT;
    const width = words[request + texture.width], height = words[request + texture.height];
    const pixels = words[request + texture.pixels];
    const data = bytes.subarray(pixels, pixels + width * height * 4);
    const image = this.#gpu.createImage({ name: "UI font atlas", width, height, format: Format.R8G8B8A8_UNORM, data });
    const id = words[request + texture.id] = Number(this.reference(image)._TexID);
    this.#own.set(id, image);
  }

  /** Writes whole rows, which lie together in ImGui's memory. The other rows keep their texels. */
  #update(request: number): void {
    const { words, bytes } = this.#bindings, { texture } = LAYOUT;
    const image = this.#own.get(words[request + texture.id])!;
    // The rectangle is four 16-bit numbers: x, y, width and height.
    const y = words[request + texture.updateRect] >>> 16, height = words[request + texture.updateRect + 1] >>> 16;
    const first = words[request + texture.pixels] + y * image.width * 4;
    if (height > 0) image.write(bytes.subarray(first, first + height * image.width * 4), { y, height });
  }

  #destroy(request: number): void {
    const { words } = this.#bindings, id = words[request + LAYOUT.texture.id];
    this.#own.get(id)?.[Symbol.dispose]();
    this.#own.delete(id);
    words[request + LAYOUT.texture.id] = 0;
  }

  #add(view: ImageView): Texture {
    const { image, format, type } = view, { numeric, components } = formatInfo(format);
    checkUsage(image, ImageUsage.SAMPLED);
    if (type !== ImageViewType["2D"] || image.samples > 1 || numeric.endsWith("INT")) {
      throw new UsageError(
        `The UI cannot show ${image.label} (${components} ${numeric}). ` +
          "Give it a 2D image or a view of one layer, with one sample, in a format that is not an integer one.",
      );
    }
    this.#forgetDisposed();
    const canFilter = this.#gpu.formatFeatures(format) & FormatFeature.SAMPLED_IMAGE_FILTER_LINEAR;
    const filter = canFilter ? Filter.LINEAR : Filter.NEAREST;
    const levels = view.mipLevels === 1 && { maxLod: 0, mipmapMode: SamplerMipmapMode.NEAREST };
    const sampler = this.#gpu.createSampler({ filter, addressMode: SamplerAddressMode.CLAMP_TO_EDGE, ...levels });
    const descriptors = { image: { image: view, sampler } };
    const texture = {
      set: this.#gpu.createDescriptorSet({ name: "UI texture", layout: this.#layout, descriptors }),
      reference: new this.#bindings.exports.ImTextureRef(BigInt(++this.#lastId)),
      image,
      sampler,
      isSrgb: numeric === "SRGB",
    };
    this.#byId.set(this.#lastId, texture);
    this.#byView.set(view, texture);
    return texture;
  }

  #forgetDisposed(): void {
    for (const [view, { image, set, reference }] of this.#byView) {
      if (!image.disposed) continue;
      set[Symbol.dispose]();
      this.#byView.delete(view);
      this.#byId.delete(Number(reference._TexID));
    }
  }
}
