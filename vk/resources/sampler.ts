/** Samplers. Drivers allow only a few thousand, so equal ones are shared. */

import { UnsupportedError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Device } from "../device.ts";
import { type NameOption, SharedObject } from "../device_object.ts";
import {
  BorderColor,
  CompareOp,
  Filter,
  LOD_CLAMP_NONE,
  ObjectType,
  SamplerAddressMode,
  SamplerMipmapMode,
} from "../generated/constants.ts";
import type { SamplerCreateInfo } from "../generated/types.ts";
import { each, fieldsOf, later, oneOf, type Rule, rule, text } from "../options.ts";

/**
 * The fields of `VkSamplerCreateInfo`, and two shorthands. The default is trilinear and repeating. Giving `compareOp`
 * enables comparison, and `maxAnisotropy` and `mipLodBias` are cut to what the device allows.
 */
export interface SamplerOptions extends NameOption, Omit<SamplerCreateInfo, "anisotropyEnable" | "compareEnable"> {
  /** The filter for magnifying, minifying and between mip levels. */
  filter?: Filter;
  /** The address mode of all three axes. */
  addressMode?: SamplerAddressMode;
}

export const SAMPLER_OPTIONS: Rule = fieldsOf(
  {
    name: text,
    next: later,
    ...each("filter magFilter minFilter", oneOf("Filter", Filter)),
    ...each("addressMode addressModeU addressModeV addressModeW", oneOf("SamplerAddressMode", SamplerAddressMode)),
    mipmapMode: oneOf("SamplerMipmapMode", SamplerMipmapMode),
    borderColor: oneOf("BorderColor", BorderColor),
    ...each("maxAnisotropy mipLodBias", rule("a number", (value) => typeof value === "number" && !Number.isNaN(value))),
    compareOp: oneOf("CompareOp", CompareOp),
  },
  [],
  rule("a field of a sampler", (value) => typeof value !== "object"),
);

/** How many samplers each device has. */
const counts = new WeakMap<Device, number>();

/** How a shader reads an image. */
export class Sampler extends SharedObject<"Sampler"> {
  /** @ignore @internal The context's one sampler for these options. */
  static get(device: Device, options: SamplerOptions = {}): Sampler {
    const { name, filter = Filter.LINEAR, addressMode = SamplerAddressMode.REPEAT, ...fields } = options;
    const limit = device.has("samplerAnisotropy") ? device.limits.maxSamplerAnisotropy : 1;
    const maxAnisotropy = Math.min(fields.maxAnisotropy ?? 1, limit);
    const { maxSamplerLodBias } = device.limits;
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
      mipLodBias: Math.min(Math.max(fields.mipLodBias ?? 0, -maxSamplerLodBias), maxSamplerLodBias),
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
    const count = counts.get(device) ?? 0;
    if (count >= device.limits.maxSamplerAllocationCount) {
      throw new UnsupportedError(
        `${this.label} would be one more than the ${count} different samplers that "${device.name}" allows. They last ` +
          "as long as the context, so round what varies, or pass it to the shader.",
      );
    }
    this.adopt(ObjectType.SAMPLER, device.vk.createSampler(device.handle, info));
    counts.set(device, count + 1);
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Sampler">, device: Handle<"Device">): void {
    this.device.vk.destroySampler(device, handle);
  }
}
