/** Images and their views. */

import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import type { Bytes } from "./buffer.ts";
import { checkBytes, describe } from "./checks.ts";
import type { Device } from "./device.ts";
import { formatInfo } from "./format.ts";
import {
  Format,
  FormatFeature,
  ImageAspect,
  type ImageCreate,
  ImageTiling,
  ImageType,
  ImageUsage,
  ObjectType,
  type SampleCount,
} from "./generated/constants.ts";
import type { ImageCreateInfo } from "./generated/types.ts";
import { checkImage, levelsFor } from "./image_limits.ts";
import { type ImageRegion, type Region, resolveRegion } from "./image_region.ts";
import type { Allocation, MemorySource } from "./memory.ts";
import { checked, object } from "./options.ts";
import { flagNames, nameOf } from "./registry.ts";
import { Resource, type ResourceOptions } from "./resource.ts";
import type { Token } from "./timeline.ts";
import { Use } from "./uses.ts";
import { type ImageViewOptions, planView, usageOfView } from "./view_plan.ts";

/** How to create an {@linkcode Image}. */
export interface ImageOptions extends ResourceOptions {
  /** Its width in texels. */
  width: number;
  /** Its height in texels. */
  height: number;
  /** Its depth in texels, which makes it a 3D image. */
  depth?: number;
  /** How its texels are stored. */
  format: Format;
  /** What it is for. Copying is always allowed where the format can. Default: `SAMPLED`. */
  usage?: ImageUsage;
  /** The number of mip levels, or `"all"` for as many as its size allows. Default: 1. */
  mipLevels?: number | "all";
  /** The number of array layers. Default: 1. */
  layers?: number;
  /** The samples in each texel. Default: 1. */
  samples?: SampleCount;
  /** Flags such as `ImageCreate.CUBE_COMPATIBLE`, with which it is viewed as a cube. */
  flags?: ImageCreate;
  /** Level 0 of every layer, tightly packed from the top row down. The other levels are generated from it. */
  data?: Bytes;
  /** Structs to extend the `VkImageCreateInfo` with. */
  next?: ImageCreateInfo["next"];
}

/** A view of an image. It lasts as long as the image. */
export interface ImageView extends Required<Readonly<Omit<ImageViewOptions, "components">>> {
  /** The image. */
  readonly image: Image;
  /** The `VkImageView`. Reading it pins a `movable` image. */
  readonly handle: Handle<"ImageView">;
  /** @ignore @internal The same, for commands, which do not outlast a move. */
  raw: Handle<"ImageView">;
}

const VIEW = {
  get handle(): Handle<"ImageView"> {
    const view = this as ImageView;
    view.image.movable = false;
    return view.raw;
  },
};

/** Where in an image to write. */
export interface ImageWriteOptions extends ImageRegion {
  /** Whether to generate the other mip levels from level 0 afterwards. Default: false. */
  generateMipmaps?: boolean;
}

/** What an image needs of its context. The regions have been checked. @internal */
export interface ImageHost extends Device {
  readonly memory: MemorySource;
  readonly transfers: {
    writeImage(image: Image, data: Bytes, region: Region, generateMipmaps: boolean): Token;
    readImage(image: Image, region: Region): Token<ArrayBuffer>;
  };
}

/** A 2D or 3D array of texels, with mip levels and layers. */
export class Image extends Resource<"Image"> {
  /** Its width in texels. */
  readonly width: number;
  /** Its height in texels. */
  readonly height: number;
  /** Its depth in texels; 1 unless it is a 3D image. */
  readonly depth: number;
  /** Whether it is 2D or 3D. */
  readonly type: ImageType;
  /** How its texels are stored. */
  readonly format: Format;
  /** Colour, or depth, stencil or both. */
  readonly aspect: ImageAspect;
  /** What it may be used for. */
  readonly usage: ImageUsage;
  /** The number of mip levels. */
  readonly mipLevels: number;
  /** The number of array layers. */
  readonly layers: number;
  /** The samples in each texel. */
  readonly samples: SampleCount;
  /** The flags that it was created with. */
  readonly flags: ImageCreate;

  readonly #host: ImageHost;
  readonly #views = new Map<string, ImageView>();
  #wholeView: ImageView | undefined;

  /** @ignore @internal With `borrowed`, it stands for an image that someone else destroys, such as a swapchain. */
  constructor(device: ImageHost, options: ImageOptions, borrowed?: Handle<"Image">) {
    super(device, "Image", options, Use.NONE);
    const { width, height, depth = 1, format, usage = ImageUsage.SAMPLED, mipLevels = 1, data } = options;
    this.#host = device;
    [this.width, this.height, this.depth] = [width, height, depth];
    this.type = options.depth === undefined ? ImageType["2D"] : ImageType["3D"];
    this.format = format;
    this.aspect = formatInfo(format).aspect;
    this.usage = borrowed ? usage : usage | copyUsage(device, format, usage);
    this.mipLevels = mipLevels === "all" ? levelsFor(this) : mipLevels;
    this.layers = options.layers ?? 1;
    this.samples = options.samples ?? 1;
    this.flags = options.flags ?? 0;
    this.movable &&= (this.usage & ImageUsage.TRANSFER_SRC) !== 0 && (this.usage & ImageUsage.TRANSFER_DST) !== 0;
    this.adopt(ObjectType.IMAGE, borrowed ?? this.#create(options));
    try {
      if (data !== undefined) this.write(data, { generateMipmaps: this.mipLevels > 1 });
    } catch (error) {
      this[Symbol.dispose]();
      throw error;
    }
  }

  /** A view of it. Equal views are one, and last as long as the image. */
  view(options?: ImageViewOptions): ImageView {
    this.handleOn(this.device);
    if (options === undefined) return this.#wholeView ??= this.view({});
    const plan = planView(this, options), key = JSON.stringify(plan);
    return this.#views.get(key) ?? this.#views.set(key, this.#createView(plan)).get(key)!;
  }

  /**
   * Replaces texels with tightly packed `data`, after all that has been submitted and before all that will be. A new
   * image with `SAMPLED` usage is then ready to be sampled.
   */
  write(data: Bytes, options: ImageWriteOptions = {}): Token {
    const { generateMipmaps = false, ...where } = checked("write", object, options);
    checkBytes(`The data for ${this.label}`, data);
    const region = this.#copyRegion(where, ImageUsage.TRANSFER_DST);
    if (data.byteLength !== region.byteLength) {
      throw new UsageError(
        `${this.label} takes ${region.byteLength} bytes for ${region.width}x${region.height}x${region.depth} texels of ` +
          `${nameOf(Format, this.format)} in ${region.layers} layer(s), but was given ${data.byteLength}.`,
      );
    }
    return this.#host.transfers.writeImage(this, data, region, generateMipmaps);
  }

  /** A tightly packed copy of texels as all that has been submitted leaves them. */
  read(region: ImageRegion = {}): Token<ArrayBuffer> {
    return this.#host.transfers.readImage(this, this.#copyRegion(region, ImageUsage.TRANSFER_SRC));
  }

  /** @ignore @internal Throws unless it has one of the usage flags. */
  checkUsage(usage: ImageUsage): void {
    if ((this.usage & usage) !== 0) return;
    throw new UsageError(
      `${this.label} cannot be used so. Create it with ImageUsage.${flagNames(ImageUsage, usage)[0]}.`,
    );
  }

  /** @ignore @internal It has the same views too, so that nothing can fail in the exchange. */
  twin(place: Allocation): Image {
    const { name, width, height, format, usage, mipLevels, layers, samples, flags } = this;
    const depth = this.type === ImageType["3D"] ? this.depth : undefined;
    const options = { name, width, height, depth, format, usage, mipLevels, layers, samples, flags, place };
    using rollback = new DisposableStack();
    const twin = rollback.use(new Image(this.#host, options));
    for (const key of this.#views.keys()) twin.view(JSON.parse(key));
    rollback.move();
    return twin;
  }

  /** @ignore @internal */
  override exchange(twin: this): void {
    super.exchange(twin);
    for (const [key, view] of this.#views) {
      const other = twin.#views.get(key)!;
      [view.raw, other.raw] = [other.raw, view.raw];
    }
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Image">, device: Handle<"Device">): void {
    const { vk } = this.device;
    for (const view of this.#views.values()) vk.destroyImageView(device, view.raw);
    if (!this.allocation) return;
    vk.destroyImage(device, handle);
    this.allocation.free();
  }

  #copyRegion(region: ImageRegion, usage: ImageUsage): Region {
    this.handleOn(this.device);
    this.checkUsage(usage);
    if (this.samples > 1) throw new UsageError(`${this.label} is multisampled. Resolve it into another image first.`);
    return resolveRegion(this, region);
  }

  #create(options: ImageOptions): Handle<"Image"> {
    const { device: { vk, handle: device }, width, height, depth } = this;
    checkImage(this.device, this);
    const handle = vk.createImage(device, {
      next: options.next,
      flags: this.flags,
      imageType: this.type,
      format: this.format,
      extent: { width, height, depth },
      mipLevels: this.mipLevels,
      arrayLayers: this.layers,
      samples: this.samples,
      tiling: ImageTiling.OPTIMAL,
      usage: this.usage,
      ...this.sharing,
    });
    try {
      this.allocation = this.#host.memory.bindImage(handle, options, this);
      return handle;
    } catch (error) {
      vk.destroyImage(device, handle);
      throw error;
    }
  }

  #createView({ components, ...part }: Required<ImageViewOptions>): ImageView {
    const { device } = this;
    const raw = device.vk.createImageView(device.handle, {
      next: part.format === this.format
        ? undefined
        : { ImageViewUsageCreateInfo: { usage: usageOfView(this, part.format) } },
      image: this.handleOn(device),
      viewType: part.type,
      format: part.format,
      components,
      subresourceRange: {
        aspectMask: part.aspect,
        baseMipLevel: part.mipLevel,
        levelCount: part.mipLevels,
        baseArrayLayer: part.layer,
        layerCount: part.layers,
      },
    });
    if (this.name) device.setName(ObjectType.IMAGE_VIEW, raw, this.name);
    return Object.assign(Object.create(VIEW), { image: this, raw }, part);
  }
}

/** A transient attachment may have no other use. */
function copyUsage(device: Device, format: Format, usage: ImageUsage): ImageUsage {
  const features = usage & ImageUsage.TRANSIENT_ATTACHMENT ? 0 : device.formatFeatures(format);
  return (features & FormatFeature.TRANSFER_SRC ? ImageUsage.TRANSFER_SRC : 0) |
    (features & FormatFeature.TRANSFER_DST ? ImageUsage.TRANSFER_DST : 0);
}

/** The view of either. A shader can see only one aspect, so for `sampling`, an image with two shows its depth. */
export function viewOf(source: Image | ImageView, device: Device, sampling = false): ImageView {
  const image = source instanceof Image ? source : source?.image;
  if (!(image instanceof Image)) {
    throw new UsageError(`Expected an Image or a view of one, but got ${describe(source)}.`);
  }
  image.handleOn(device);
  if (source !== image) return source as ImageView;
  const both = sampling && image.aspect === (ImageAspect.DEPTH | ImageAspect.STENCIL);
  return both ? image.view({ aspect: ImageAspect.DEPTH }) : image.view();
}
