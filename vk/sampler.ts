/** Samplers. Drivers allow only a few thousand, so equal ones are shared. */

import type { Handle } from "../ffi/layout.ts";
import type { Device } from "./device.ts";
import { type NameOption, SharedObject } from "./device_object.ts";
import { Filter, LOD_CLAMP_NONE, ObjectType, SamplerAddressMode, SamplerMipmapMode } from "./generated/constants.ts";
import type { SamplerCreateInfo } from "./generated/types.ts";

/**
 * The fields of `VkSamplerCreateInfo`, and two shorthands. The default is trilinear and repeating. Giving `compareOp`
 * enables comparison, and `maxAnisotropy` is cut to what the device has enabled.
 */
export interface SamplerOptions extends NameOption, Omit<SamplerCreateInfo, "anisotropyEnable" | "compareEnable"> {
  /** The filter for magnifying, minifying and between mip levels. */
  filter?: Filter;
  /** The address mode of all three axes. */
  addressMode?: SamplerAddressMode;
}

/** How a shader reads an image. */
export class Sampler extends SharedObject<"Sampler"> {
  /** @ignore @internal The context's one sampler for these options. */
  static get(device: Device, options: SamplerOptions = {}): Sampler {
    const { name, filter = Filter.LINEAR, addressMode = SamplerAddressMode.REPEAT, ...fields } = options;
    const limit = device.has("samplerAnisotropy") ? device.limits.maxSamplerAnisotropy : 1;
    const maxAnisotropy = Math.min(fields.maxAnisotropy ?? 1, limit);
    const info: SamplerCreateInfo = {
      magFilter: filter,
      minFilter: filter,
      mipmapMode: filter === Filter.NEAREST ? SamplerMipmapMode.NEAREST : SamplerMipmapMode.LINEAR,
      addressModeU: addressMode,
      addressModeV: addressMode,
      addressModeW: addressMode,
      maxLod: LOD_CLAMP_NONE,
      ...fields,
      maxAnisotropy,
      anisotropyEnable: maxAnisotropy > 1,
      compareEnable: fields.compareOp !== undefined,
    };
    const key = JSON.stringify(
      Object.entries(info).sort(),
      (_, value) => typeof value === "bigint" ? `${value}` : value,
    );
    return device.lifetimes.shared(`sampler ${key}`, () => new Sampler(device, info, name));
  }

  private constructor(device: Device, info: SamplerCreateInfo, name: string | undefined) {
    super(device, "Sampler", name);
    this.adopt(ObjectType.SAMPLER, device.vk.createSampler(device.handle, info));
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Sampler">, device: Handle<"Device">): void {
    this.device.vk.destroySampler(device, handle);
  }
}
