/** Images and their views. */

import { UnsupportedError, UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import type { Bytes } from "./buffer.ts";
import { checkBytes, checkWhole } from "./checks.ts";
import type { Device } from "./device.ts";
import { VulkanError } from "./errors.ts";
import { formatInfo } from "./format.ts";
import {
  ComponentSwizzle,
  Format,
  FormatFeature,
  ImageAspect,
  ImageCreate,
  ImageTiling,
  ImageType,
  ImageUsage,
  ImageViewType,
  ObjectType,
  Result,
  type SampleCount,
} from "./generated/constants.ts";
import type { ComponentMapping, ImageCreateInfo } from "./generated/types.ts";
import { type ImageRegion, type Region, resolveRegion } from "./image_region.ts";
import type { Allocation, MemorySource } from "./memory.ts";
import { checked, fieldsOf, number, object, oneOf } from "./options.ts";
import { flagNames, nameOf } from "./registry.ts";
import { Resource, type ResourceOptions } from "./resource.ts";
import type { Token } from "./timeline.ts";
import { Use } from "./uses.ts";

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

/** Which part of an image an {@linkcode ImageView} shows, and as what. Default: all of it, as it is. */
export interface ImageViewOptions {
  /** The kind of view. */
  type?: ImageViewType;
  /** Another format, for an image with `ImageCreate.MUTABLE_FORMAT`. */
  format?: Format;
  /** Depth or stencil, for an image that has both. */
  aspect?: ImageAspect;
  /** The first mip level. */
  mipLevel?: number;
  /** The number of mip levels. */
  mipLevels?: number;
  /** The first layer. */
  layer?: number;
  /** The number of layers. */
  layers?: number;
  /** Which component appears as which. */
  components?: ComponentMapping;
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

const SWIZZLE = oneOf("ComponentSwizzle", ComponentSwizzle);
// deno-fmt-ignore
const VIEW_OPTIONS = fieldsOf<ImageViewOptions>({
  type: oneOf("ImageViewType", ImageViewType), format: oneOf("Format", Format), aspect: number, mipLevel: number,
  mipLevels: number, layer: number, layers: number, components: fieldsOf({ r: SWIZZLE, g: SWIZZLE, b: SWIZZLE, a: SWIZZLE }),
});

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
    if (options === undefined) return this.#wholeView ??= this.#createView({});
    const key = JSON.stringify(checked("view", VIEW_OPTIONS, options));
    return this.#views.get(key) ?? this.#views.set(key, this.#createView(options)).get(key)!;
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
    if (this.#wholeView) twin.view();
    for (const key of this.#views.keys()) twin.view(JSON.parse(key));
    rollback.move();
    return twin;
  }

  /** @ignore @internal */
  override exchange(twin: this): void {
    super.exchange(twin);
    const others = [twin.#wholeView, ...twin.#views.values()];
    [this.#wholeView, ...this.#views.values()].forEach((view, index) => {
      if (view) [view.raw, others[index]!.raw] = [others[index]!.raw, view.raw];
    });
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Image">, device: Handle<"Device">): void {
    const { vk } = this.device;
    for (const view of [this.#wholeView, ...this.#views.values()]) if (view) vk.destroyImageView(device, view.raw);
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
    const { device: { vk, handle: device }, width, height, depth, format, usage, mipLevels, flags } = this;
    this.#checkLimits();
    const handle = vk.createImage(device, {
      ...{
        next: options.next,
        flags,
        imageType: this.type,
        format,
        extent: { width, height, depth },
        mipLevels,
        usage,
      },
      ...{ arrayLayers: this.layers, samples: this.samples, tiling: ImageTiling.OPTIMAL, ...this.sharing },
    });
    try {
      this.allocation = this.#host.memory.bindImage(handle, options, this);
      return handle;
    } catch (error) {
      vk.destroyImage(device, handle);
      throw error;
    }
  }

  #checkLimits(): void {
    const { device, label, format, usage, samples } = this;
    const what = `${nameOf(Format, format)} for ${flagNames(ImageUsage, usage).join(", ")}`;
    let limits;
    try {
      limits = device.vk.getPhysicalDeviceImageFormatProperties(
        ...[device.physicalDevice, format, this.type, ImageTiling.OPTIMAL, usage, this.flags] as const,
      );
    } catch (cause) {
      if (!(cause instanceof VulkanError) || cause.result !== Result.ERROR_FORMAT_NOT_SUPPORTED) throw cause;
      throw new UnsupportedError(`${label}: "${device.name}" has no ${what}. Choose another format or usage.`, {
        cause,
      });
    }
    for (const side of ["width", "height", "depth"] as const) {
      checkWhole(`The ${side} of ${label}`, this[side], 1, limits.maxExtent[side]);
    }
    checkWhole(`The number of layers of ${label}`, this.layers, 1, limits.maxArrayLayers);
    checkWhole(`The number of mip levels of ${label}`, this.mipLevels, 1, samples > 1 ? 1 : levelsFor(this));
    if (![1, 2, 4, 8, 16, 32, 64].includes(samples)) throw new UsageError(`${label} cannot have ${samples} samples.`);
    if ((limits.sampleCounts & samples) === 0) {
      throw new UnsupportedError(`${label}: "${device.name}" has no ${what} with ${samples} samples. Use fewer.`);
    }
    const bytes = resolveRegion(this, {}).byteLength * samples;
    if (bytes > limits.maxResourceSize) {
      throw new UsageError(`${label} would take ${bytes} bytes, and the limit is ${limits.maxResourceSize}.`);
    }
  }

  #createView(options: ImageViewOptions): ImageView {
    const { format = this.format, aspect = this.aspect, mipLevel = 0, layer = 0, components } = options;
    const { mipLevels = this.mipLevels - mipLevel, layers = this.layers - layer } = options;
    checkWhole(`The first mip level of a view of ${this.label}`, mipLevel, 0, this.mipLevels - 1);
    checkWhole(`The number of mip levels in a view of ${this.label}`, mipLevels, 1, this.mipLevels - mipLevel);
    checkWhole(`The first layer of a view of ${this.label}`, layer, 0, this.layers - 1);
    checkWhole(`The number of layers in a view of ${this.label}`, layers, 1, this.layers - layer);
    if (!(aspect > 0) || (aspect & this.aspect) !== aspect) {
      throw new UsageError(`A view of ${this.label} must name aspects that the image has.`);
    }
    if (format !== this.format && (this.flags & ImageCreate.MUTABLE_FORMAT) === 0) {
      throw new UsageError(`A view in another format needs ${this.label} to have ImageCreate.MUTABLE_FORMAT.`);
    }
    const { type = this.#viewType(layers) } = options;
    const handle = this.device.vk.createImageView(this.device.handle, {
      ...{ image: this.handleOn(this.device), viewType: type, format, components },
      subresourceRange: {
        ...{ aspectMask: aspect, baseMipLevel: mipLevel, levelCount: mipLevels },
        ...{ baseArrayLayer: layer, layerCount: layers },
      },
    });
    if (this.name) this.device.setName(ObjectType.IMAGE_VIEW, handle, this.name);
    const view = { image: this, raw: handle, type, format, aspect, mipLevel, mipLevels, layer, layers };
    return Object.assign(Object.create(VIEW), view);
  }

  #viewType(layers: number): ImageViewType {
    if (this.type === ImageType["3D"]) return ImageViewType["3D"];
    if (this.flags & ImageCreate.CUBE_COMPATIBLE && layers % 6 === 0) {
      return layers === 6 ? ImageViewType.CUBE : ImageViewType.CUBE_ARRAY;
    }
    return layers === 1 ? ImageViewType["2D"] : ImageViewType["2D_ARRAY"];
  }
}

function levelsFor({ width, height, depth }: Image): number {
  return 32 - Math.clz32(Math.max(width, height, depth));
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
    throw new UsageError(`Expected an Image or a view of one, but got ${Deno.inspect(source, { depth: 0 })}.`);
  }
  image.handleOn(device);
  if (source !== image) return source as ImageView;
  const both = sampling && image.aspect === (ImageAspect.DEPTH | ImageAspect.STENCIL);
  return both ? image.view({ aspect: ImageAspect.DEPTH }) : image.view();
}
