/** The framebuffers of one render pass: made when a set of views is first used, and dropped after one of them goes. */

import type { Handle } from "../../ffi/layout.ts";
import type { Device } from "../device.ts";
import { ObjectType } from "../generated/constants.ts";
import type { ImageView } from "../resources/image.ts";
import { mipSize } from "../resources/image_region.ts";

interface Framebuffer {
  readonly views: readonly ImageView[];
  readonly handle: Handle<"Framebuffer">;
}

export class Framebuffers {
  readonly #device: Device;
  readonly #name: string;
  /** A search by the views themselves makes no garbage, and no handle that is used again can mislead it. */
  readonly #all: Framebuffer[] = [];

  constructor(device: Device, name: string) {
    this.#device = device;
    this.#name = name;
  }

  get(renderPass: Handle<"RenderPass">, views: readonly ImageView[]): Handle<"Framebuffer"> {
    const all = this.#all;
    let found: Framebuffer | undefined;
    for (let index = all.length - 1; index >= 0; index--) {
      const framebuffer = all[index];
      if (areSame(framebuffer.views, views)) found = framebuffer;
      else if (framebuffer.views.some(isGone)) this.#drop(index);
    }
    return (found ?? this.#create(renderPass, views)).handle;
  }

  /** The GPU must have finished with them. */
  destroy(): void {
    for (const { handle } of this.#all.splice(0)) this.#device.vk.destroyFramebuffer(this.#device.handle, handle);
  }

  #drop(index: number): void {
    const device = this.#device, [{ handle }] = this.#all.splice(index, 1);
    device.lifetimes.retire({ destroy: () => device.vk.destroyFramebuffer(device.handle, handle) });
  }

  #create(renderPass: Handle<"RenderPass">, views: readonly ImageView[]): Framebuffer {
    const device = this.#device;
    const handle = device.vk.createFramebuffer(device.handle, {
      renderPass,
      attachments: views.map((view) => view.handle),
      width: Math.min(...views.map(({ image, mipLevel }) => mipSize(image.width, mipLevel))),
      height: Math.min(...views.map(({ image, mipLevel }) => mipSize(image.height, mipLevel))),
      layers: views[0].layers,
    });
    this.#all.push({ views: [...views], handle });
    if (this.#name) device.setName(ObjectType.FRAMEBUFFER, handle, this.#name);
    return this.#all.at(-1)!;
  }
}

function areSame(some: readonly ImageView[], others: readonly ImageView[]): boolean {
  for (let index = 0; index < some.length; index++) if (some[index] !== others[index]) return false;
  return true;
}

function isGone({ image }: ImageView): boolean {
  return image.disposed;
}
