/** Images and their views. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Bytes } from "./buffer.ts";
import { checkBytes, describe } from "../checks.ts";
import type { Device } from "../device.ts";
import { PUSHED } from "../device_object.ts";
import { formatInfo, sampledAsOf } from "./format.ts";
import {
  Format,
  FormatFeature,
  ImageAspect,
  ImageCreate,
  ImageTiling,
  ImageType,
  ImageUsage,
  ImageViewType,
  ObjectType,
  type SampleCount,
} from "../generated/constants.ts";
import type { ComponentMapping, ImageCreateInfo } from "../generated/types.ts";
import { checkImage, levelsFor } from "./image_limits.ts";
import { type ImageRegion, mipSize, type Region, resolveRegion } from "./image_region.ts";
import type { Allocation, MemorySource } from "./memory.ts";
import { checked, fieldsOf, flagsOf, later, number, object, oneOf, type Rule, rule } from "../options.ts";
import { flagNames, nameOf } from "../raw/registry.ts";
import { bringToLife, Resource, RESOURCE_RULES, type ResourceOptions, sharingOf, trackOf } from "./resource.ts";
import type { Token } from "../timeline.ts";
import type { Track } from "../tracking/track.ts";
import { COMPONENTS, type ImageViewOptions, planView, usageOfView } from "./view_plan.ts";

/** How to create an {@linkcode Image}. */
export interface ImageOptions extends ResourceOptions {
  /** Its width in texels. */
  width: number;
  /** Its height in texels. */
  height: number;
  /** `ImageType["1D"]`, with a height of 1, makes it a 1D image. Default: 3D with a `depth`, else 2D. */
  type?: ImageType;
  /** Its depth in texels, which makes it a 3D image. */
  depth?: number;
  /** How its texels are stored. */
  format: Format;
  /** What it is for. Copying is always allowed where the format can. Default: `SAMPLED`. */
  usage?: ImageUsage;
  /** The number of mip levels, or `"all"` for as many as its size allows. Default: as in a list of `data`, else 1. */
  mipLevels?: number | "all";
  /** The number of array layers. Default: 1. */
  layers?: number;
  /** The samples in each texel. Default: 1. */
  samples?: SampleCount;
  /** Flags such as `ImageCreate.CUBE_COMPATIBLE`, with which it is viewed as a cube. */
  flags?: ImageCreate;
  /**
   * Level 0 of every layer, tightly packed from the top row down, from which the other levels are generated. Or a list
   * with the same for each mip level, which compressed formats need.
   */
  data?: Bytes | readonly Bytes[];
  /** Which component appears as which, in views that do not say so themselves. Only for an image that is sampled. */
  components?: ComponentMapping;
  /** Structs to extend the `VkImageCreateInfo` with. */
  next?: ImageCreateInfo["next"];
}

export const IMAGE_OPTIONS: Rule = fieldsOf<ImageOptions>({
  ...RESOURCE_RULES,
  width: later,
  height: later,
  type: oneOf("ImageType", ImageType),
  depth: later,
  mipLevels: later,
  layers: later,
  samples: number,
  format: rule("a Format, such as Format.R8G8B8A8_UNORM", Number.isFinite),
  usage: flagsOf("ImageUsage", ImageUsage),
  flags: flagsOf("ImageCreate", ImageCreate),
  data: later,
  components: COMPONENTS,
  next: later,
}, ["format"]);

/** A view of an image. It lasts as long as the image. */
export interface ImageView extends Required<Readonly<Omit<ImageViewOptions, "components">>> {
  /** The image. */
  readonly image: Image;
  /** The `VkImageView`. Reading it pins a `movable` image. */
  readonly handle: Handle<"ImageView">;
}

/** A view, with what commands need of it. Programs know it only as an {@linkcode ImageView}. */
export class View implements ImageView {
  [PUSHED]: object | null = null;
  readonly image: Image;
  readonly type: ImageViewType;
  readonly format: Format;
  readonly aspect: ImageAspect;
  readonly mipLevel: number;
  readonly mipLevels: number;
  readonly layer: number;
  readonly layers: number;
  /** The handle, for commands, which do not outlast a move. */
  raw: Handle<"ImageView">;
  readonly track: Track;
  /** What shaders must take its texels for. */
  readonly sampledAs: "float" | "int" | "uint";
  /** The size of its first mip level, and the image's samples. */
  readonly width: number;
  readonly height: number;
  readonly samples: number;
  /** The usage with which it can be an attachment as it is, and of the right kind; else 0. */
  readonly attachesAs: ImageUsage;

  constructor(image: Image, raw: Handle<"ImageView">, plan: Required<ImageViewOptions>) {
    this.image = image;
    this.type = plan.type;
    this.format = plan.format;
    this.aspect = plan.aspect;
    this.mipLevel = plan.mipLevel;
    this.mipLevels = plan.mipLevels;
    this.layer = plan.layer;
    this.layers = plan.layers;
    this.raw = raw;
    this.track = trackOf(image);
    this.width = mipSize(image.width, plan.mipLevel);
    this.height = mipSize(image.height, plan.mipLevel);
    this.samples = image.samples;
    const usage = image.aspect === ImageAspect.COLOR
      ? ImageUsage.COLOR_ATTACHMENT
      : ImageUsage.DEPTH_STENCIL_ATTACHMENT;
    this.attachesAs = plan.mipLevels === 1 && plan.type !== ImageViewType["3D"] ? image.usage & usage : 0;
    this.sampledAs = plan.aspect === ImageAspect.STENCIL ? "uint" : sampledAsOf(plan.format);
  }

  get handle(): Handle<"ImageView"> {
    this.track.isMovable = false;
    return this.raw;
  }
}

const SWIZZLED_USAGE = ImageUsage.SAMPLED | ImageUsage.TRANSFER_SRC | ImageUsage.TRANSFER_DST;

/** Where in an image to write. */
export interface ImageWriteOptions extends ImageRegion {
  /** Whether to generate the other mip levels from level 0 afterwards. Default: false. */
  generateMipmaps?: boolean;
}

/** What an image needs of its context. @internal */
export interface ImageHost extends Device {
  readonly memory: MemorySource;
}

/** What moves its bytes. The regions have been checked. */
interface ImageCarrier {
  writeImage(image: Image, parts: readonly (readonly [Bytes, Region])[], generateMipmaps: boolean): Token;
  readImage(image: Image, region: Region): Token<ArrayBuffer>;
}

export const IMAGE_CARRIERS: WeakMap<Device, ImageCarrier> = new WeakMap();

let viewsOf: (image: Image) => Map<string, View>;
/** The keys of the view that an image stands for, and of the one that is sampled. Anything else has neither. */
const VIEW = Symbol("view"), SAMPLED_VIEW = Symbol("sampled view");

/** A 1D, 2D or 3D array of texels, with mip levels and layers. */
export class Image extends Resource<"Image"> {
  /** Its width in texels. */
  readonly width: number;
  /** Its height in texels. */
  readonly height: number;
  /** Its depth in texels; 1 unless it is a 3D image. */
  readonly depth: number;
  /** Whether it is 1D, 2D or 3D. */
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
  /** Which component appears as which in its views. */
  readonly components: ComponentMapping;

  readonly #host: ImageHost;
  readonly #views = new Map<string, View>();
  #wholeView: View | undefined = undefined;
  /** A shader can see only one aspect, so of an image with two it gets the depth. */
  #sampledView: View | undefined = undefined;

  static {
    viewsOf = (image) => image.#views;
  }

  /** @ignore @internal With `borrowed`, it stands for an image that someone else destroys, such as a swapchain. */
  constructor(device: ImageHost, options: ImageOptions, borrowed?: Handle<"Image">) {
    super(device, "Image", options);
    const { width, height, depth = 1, format, usage = ImageUsage.SAMPLED, data } = options;
    const levels = Array.isArray(data) ? data as Bytes[] : undefined, { mipLevels = levels?.length ?? 1 } = options;
    this.#host = device;
    [this.width, this.height, this.depth] = [width, height, depth];
    this.type = options.type ?? (options.depth === undefined ? ImageType["2D"] : ImageType["3D"]);
    if ((this.type !== ImageType["3D"] && depth !== 1) || (this.type === ImageType["1D"] && height !== 1)) {
      throw new UsageError(
        `${this.label} is ${nameOf(ImageType, this.type)}, so it cannot be ${width}x${height}x${depth}.`,
      );
    }
    this.format = format;
    this.aspect = formatInfo(format).aspect;
    this.usage = borrowed ? usage : usage | copyUsage(device, format, usage);
    this.mipLevels = mipLevels === "all" ? levelsFor(this) : mipLevels;
    this.layers = options.layers ?? 1;
    this.samples = options.samples ?? 1;
    this.flags = options.flags ?? 0;
    this.components = { ...options.components };
    if (Object.values(this.components).some(Boolean) && (this.usage & ~SWIZZLED_USAGE) !== 0) {
      throw new UsageError(
        `${this.label} is stored or drawn to, so it cannot have \`components\`. Give them to a view.`,
      );
    }
    if (levels && levels.length !== this.mipLevels) {
      throw new UsageError(`${this.label} has ${this.mipLevels} mip level(s), but its data lists ${levels.length}.`);
    }
    const track = trackOf(this);
    track.usage = this.usage;
    track.aspect = this.aspect;
    track.mipLevels = this.mipLevels;
    track.layers = this.layers;
    track.isMovable &&= (this.usage & ImageUsage.TRANSFER_SRC) !== 0 && (this.usage & ImageUsage.TRANSFER_DST) !== 0;
    bringToLife(this, ObjectType.IMAGE, borrowed ?? this.#create(options));
    try {
      if (levels) this.#writeLevels(levels);
      else if (data !== undefined) this.write(data as Bytes, { generateMipmaps: this.mipLevels > 1 });
    } catch (error) {
      this[Symbol.dispose]();
      throw error;
    }
  }

  /** A view of it. Equal views are one, and last as long as the image. */
  view(options?: ImageViewOptions): ImageView {
    this.handleOn(this.device);
    if (options === undefined) return this[VIEW];
    const plan = planView(this, options), key = JSON.stringify(plan);
    return this.#views.get(key) ?? this.#views.set(key, this.#createView(plan)).get(key)!;
  }

  /**
   * Replaces texels with tightly packed `data`, after all that has been submitted and before all that will be. A new
   * image with `SAMPLED` usage is then ready to be sampled.
   */
  write(data: Bytes, options: ImageWriteOptions = {}): Token {
    const { generateMipmaps = false, ...where } = checked("write", object, options);
    return IMAGE_CARRIERS.get(this.device)!.writeImage(this, [this.#fit(data, where)], generateMipmaps);
  }

  /** A tightly packed copy of texels as all that has been submitted leaves them. */
  read(region: ImageRegion = {}): Token<ArrayBuffer> {
    return IMAGE_CARRIERS.get(this.device)!.readImage(this, this.#copyRegion(region, ImageUsage.TRANSFER_SRC));
  }

  /** @ignore @internal */
  get [VIEW](): View {
    return this.#wholeView ??= this.view({}) as View;
  }

  /** @ignore @internal */
  get [SAMPLED_VIEW](): View {
    return this.#sampledView ??= this.view({ aspect: this.aspect & -this.aspect }) as View;
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"Image">, device: Handle<"Device">): void {
    const { vk } = this.device;
    for (const view of this.#views.values()) vk.destroyImageView(device, view.raw);
    if (!this.allocation) return;
    vk.destroyImage(device, handle);
    this.allocation.free();
  }

  #writeLevels(levels: readonly Bytes[]): void {
    IMAGE_CARRIERS.get(this.device)!.writeImage(
      this,
      levels.map((level, mipLevel) => this.#fit(level, { mipLevel })),
      false,
    );
  }

  #fit(data: Bytes, where: ImageRegion): [Bytes, Region] {
    checkBytes(`The data for ${this.label}`, data);
    const region = this.#copyRegion(where, ImageUsage.TRANSFER_DST);
    if (data.byteLength === region.byteLength) return [data, region];
    throw new UsageError(
      `${this.label} takes ${region.byteLength} bytes for ${region.width}x${region.height}x${region.depth} texels of ` +
        `${nameOf(Format, this.format)} in ${region.layers} layer(s), but was given ${data.byteLength}.`,
    );
  }

  #copyRegion(region: ImageRegion, usage: ImageUsage): Region {
    this.handleOn(this.device);
    checkUsage(this, usage);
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
      ...sharingOf(this),
    });
    try {
      this.allocation = this.#host.memory.bindImage(handle, options, this);
      return handle;
    } catch (error) {
      vk.destroyImage(device, handle);
      throw error;
    }
  }

  #createView(part: Required<ImageViewOptions>): View {
    const { device } = this;
    const raw = device.vk.createImageView(device.handle, {
      next: part.format === this.format
        ? undefined
        : { ImageViewUsageCreateInfo: { usage: usageOfView(this, part.format) } },
      image: this.handleOn(device),
      viewType: part.type,
      format: part.format,
      components: part.components,
      subresourceRange: {
        aspectMask: part.aspect,
        baseMipLevel: part.mipLevel,
        levelCount: part.mipLevels,
        baseArrayLayer: part.layer,
        layerCount: part.layers,
      },
    });
    if (this.name) device.setName(ObjectType.IMAGE_VIEW, raw, this.name);
    return new View(this, raw, part);
  }
}

/** A transient attachment may have no other use. */
function copyUsage(device: Device, format: Format, usage: ImageUsage): ImageUsage {
  const features = usage & ImageUsage.TRANSIENT_ATTACHMENT ? 0 : device.formatFeatures(format);
  return (features & FormatFeature.TRANSFER_SRC ? ImageUsage.TRANSFER_SRC : 0) |
    (features & FormatFeature.TRANSFER_DST ? ImageUsage.TRANSFER_DST : 0);
}

/** Throws unless an image has one of the usage flags. */
export function checkUsage(image: Image, usage: ImageUsage): void {
  if ((image.usage & usage) !== 0) return;
  throw new UsageError(
    `${image.label} cannot be used so. Create it with ImageUsage.${flagNames(ImageUsage, usage)[0]}.`,
  );
}

/** An equal image in a place that is reserved. It has the same views too, so that nothing can fail in the exchange. */
export function twinOfImage(image: Image, place: Allocation): Image {
  const { name, width, height, depth, type, format, usage, mipLevels, layers, samples, flags } = image;
  const options = { name, width, height, depth, type, format, usage, mipLevels, layers, samples, flags, place };
  using rollback = new DisposableStack();
  const twin = rollback.use(new Image(image.device as ImageHost, options));
  for (const key of viewsOf(image).keys()) twin.view(JSON.parse(key));
  rollback.move();
  return twin;
}

/** Gives the views of an image the handles of its twin's, and those the image's. */
export function exchangeViews(image: Image, twin: Image): void {
  for (const [key, view] of viewsOf(image)) {
    const other = viewsOf(twin).get(key)!;
    [view.raw, other.raw] = [other.raw, view.raw];
  }
}

/** The view of either, after making sure that it may be used on a device; for `sampling`, one of one aspect. */
export function viewOf(source: Image | ImageView, device: Device, sampling = false): View {
  const image = source as Image | undefined;
  const view = (sampling ? image?.[SAMPLED_VIEW] : image?.[VIEW]) ??
    (source instanceof View ? source : refuseView(source));
  if (view.track.home !== device.lifetimes.number) view.image.handleOn(device);
  return view;
}

function refuseView(source: unknown): never {
  throw new UsageError(`Expected an Image or a view of one, but got ${describe(source)}.`);
}
