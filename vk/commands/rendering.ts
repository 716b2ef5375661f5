/** Dynamic rendering: where draws go. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { describe, isWhole } from "../checks.ts";
import { FixedStruct, write32, write64, writeFloat } from "../fixed_struct.ts";
import { formatInfo } from "../format.ts";
import {
  AttachmentLoadOp,
  AttachmentStoreOp,
  Format,
  ImageAspect,
  QueueFlags,
  ResolveMode,
} from "../generated/constants.ts";
import { type Image, type ImageView, viewOf } from "../image.ts";
import { mipSize } from "../image_region.ts";
import type { GraphicsPipeline } from "../pipelines/graphics.ts";
import { nameOf } from "../registry.ts";
import type { ShaderTypes } from "../shader.ts";
import { combineUses, Use } from "../uses.ts";
import { BindingCommands } from "./bindings.ts";

/** A rectangle of pixels, from the top left. */
export interface Area {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** The pixels across. */
  readonly width: number;
  /** The pixels down. */
  readonly height: number;
}

/** An image to render into. */
export interface Attachment {
  /** The image, or a view of one mip level. */
  image: Image | ImageView;
  /** What the area starts as: red, green, blue and alpha; or a depth, or a depth and a stencil value. Default: as it is. */
  clear?: ArrayLike<number> | number;
  /** Whether what is there may be lost, because every pixel of the area will be drawn. */
  discard?: boolean;
  /** Whether the result is needed afterwards. Default: true, unless it is resolved. */
  store?: boolean;
  /** The image that a multisampled attachment is averaged into at the end. */
  resolve?: Image | ImageView;
}

/** What to render into. */
export interface RenderingOptions {
  /** The colour attachment, or a list of them. */
  color?: Attachment | readonly Attachment[];
  /** The depth and stencil attachment. */
  depth?: Attachment;
  /** The pixels to render, which become the viewport and the scissor. Default: all of the first attachment. */
  area?: Area;
}

const MOST_COLORS = 8;
const INFO = new FixedStruct("RenderingInfo");
/** The colours, then the depth. */
const ATTACHMENTS = new FixedStruct("RenderingAttachmentInfo", MOST_COLORS + 1);
const [VIEWPORT, SCISSOR] = [new FixedStruct("Viewport"), new FixedStruct("Rect2D")];
/** Depth is resolved in the stage and with the access of colour. */
const DEPTH_RESOLVE = {
  ...combineUses(Use.DEPTH_STENCIL_ATTACHMENT, Use.COLOR_ATTACHMENT),
  layout: Use.DEPTH_STENCIL_ATTACHMENT.layout,
};

/** The commands that begin and end rendering. */
export class RenderingCommands<Types extends ShaderTypes = ShaderTypes> extends BindingCommands<Types> {
  #colorCount = 0;
  #depthFormat: Format = Format.UNDEFINED;
  #samples = 1;

  /** Starts rendering. Naming an attachment names its next use, so its barrier is recorded here. */
  beginRendering({ color, depth, area }: RenderingOptions): void {
    this.checkOutside("beginRendering");
    this.checkQueue("beginRendering", QueueFlags.GRAPHICS);
    const colors = Array.isArray(color) ? color as readonly Attachment[] : undefined;
    const count = colors?.length ?? (color ? 1 : 0);
    const first = (colors ? colors[0] : color as Attachment | undefined) ?? depth;
    const most = Math.min(MOST_COLORS, this.device.limits.maxColorAttachments);
    if (!first || count > most) {
      throw new UsageError(`beginRendering() needs a depth attachment, or 1 to ${most} of colour.`);
    }

    const { image, mipLevel, layers } = viewOf(first.image, this.device);
    const x = area?.x ?? 0, width = area?.width ?? mipSize(image.width, mipLevel);
    const y = area?.y ?? 0, height = area?.height ?? mipSize(image.height, mipLevel);
    this.#samples = image.samples;
    for (let index = 0; index < count; index++) {
      this.pool.colorFormats[index] =
        this.#attach(index, colors ? colors[index] : first, x, y, width, height, layers).format;
    }
    const depthView = depth && this.#attach(MOST_COLORS, depth, x, y, width, height, layers);
    this.#colorCount = count;
    this.#depthFormat = depthView?.format ?? Format.UNDEFINED;

    const { fields } = INFO;
    writeRectangle(fields.renderArea, x, y, width, height);
    write32(fields.layerCount, layers);
    write32(fields.colorAttachmentCount, count);
    arena.writePointer(fields.colorAttachments, ATTACHMENTS.at);
    pointAtDepth(fields.depthAttachment, (depthView?.aspect ?? 0) & ImageAspect.DEPTH);
    pointAtDepth(fields.stencilAttachment, (depthView?.aspect ?? 0) & ImageAspect.STENCIL);
    this.native.cmdBeginRendering(this.raw, INFO.address);
    this.isRendering = true;
    this.setViewport(x, y, width, height);
    this.setScissor(x, y, width, height);
  }

  /** Ends rendering. */
  endRendering(): void {
    this.checkOpen("endRendering");
    if (!this.isRendering) throw new UsageError(`endRendering() was called on ${this.label}, which is not rendering.`);
    this.native.cmdEndRendering(this.raw);
    this.isRendering = this.isDrawable = false;
  }

  /** Sets the pixels that clip space maps to. A negative height turns y upward. */
  setViewport(x: number, y: number, width: number, height: number, minDepth: number = 0, maxDepth: number = 1): void {
    this.checkOpen("setViewport");
    if (!(width > 0 && Number.isFinite(x + y + width + height + minDepth + maxDepth))) {
      throw new UsageError(`A viewport of ${this.label} cannot be ${width}x${height} at (${x}, ${y}).`);
    }
    const { fields } = VIEWPORT;
    writeFloat(fields.x, x);
    writeFloat(fields.y, y);
    writeFloat(fields.width, width);
    writeFloat(fields.height, height);
    writeFloat(fields.minDepth, minDepth);
    writeFloat(fields.maxDepth, maxDepth);
    this.native.cmdSetViewport(this.raw, 0, 1, VIEWPORT.address);
  }

  /** Sets the pixels that draws may touch. */
  setScissor(x: number, y: number, width: number, height: number): void {
    this.checkOpen("setScissor");
    if (!fits(x, width, 0, 0x7fffffff) || !fits(y, height, 0, 0x7fffffff)) {
      throw new UsageError(
        `A scissor of ${this.label} cannot be ${width}x${height} at (${x}, ${y}). Use whole numbers from 0.`,
      );
    }
    writeRectangle(SCISSOR.fields, x, y, width, height);
    this.native.cmdSetScissor(this.raw, 0, 1, SCISSOR.address);
  }

  /** Throws unless rendering has begun, with the attachments that the pipeline was made for. @internal */
  protected checkTarget(command: string, pipeline: GraphicsPipeline): void {
    if (!this.isRendering) {
      if (this.isShared) return;
      throw new UsageError(`${command}() was called on ${this.label} outside rendering. Call beginRendering() first.`);
    }
    const { colorFormats, depthFormat, samples } = pipeline;
    let same = colorFormats.length === this.#colorCount && depthFormat === this.#depthFormat &&
      samples === this.#samples;
    for (let index = 0; same && index < colorFormats.length; index++) {
      same = colorFormats[index] === this.pool.colorFormats[index];
    }
    if (same) return;
    const actual = describeTarget(this.pool.colorFormats.slice(0, this.#colorCount), this.#depthFormat, this.#samples);
    throw new UsageError(
      `${pipeline.label} is for ${describeTarget(colorFormats, depthFormat, samples)}, but rendering has ${actual}.`,
    );
  }

  /** Records the barriers of an attachment, and writes its info. */
  #attach(
    index: number,
    attachment: Attachment,
    x: number,
    y: number,
    width: number,
    height: number,
    layers: number,
  ): ImageView {
    const { clear, discard = false, resolve, store = resolve === undefined } = attachment;
    const isDepth = index === MOST_COLORS;
    const use = isDepth ? Use.DEPTH_STENCIL_ATTACHMENT : Use.COLOR_ATTACHMENT;
    const view = this.#prepare(attachment.image, use, discard || clear !== undefined, x, y, width, height, layers);
    if (view.image.samples !== this.#samples) {
      throw new UsageError(`${view.image.label} has other samples than the first attachment.`);
    }
    const target = resolve && this.#prepare(resolve, isDepth ? DEPTH_RESOLVE : use, true, x, y, width, height, layers);
    if (target && (target.format !== view.format || target.image.samples > 1 || this.#samples === 1)) {
      throw new UsageError(
        `${view.image.label} must be multisampled to resolve into ${target.image.label}, of one format and sample.`,
      );
    }

    const { fields } = ATTACHMENTS, at = index * ATTACHMENTS.stride;
    const isInteger = formatInfo(view.format).numeric.endsWith("INT");
    write64(at + fields.imageView, view.raw);
    write32(at + fields.imageLayout, use.layout);
    write32(
      at + fields.resolveMode,
      !target ? ResolveMode.NONE : isDepth || isInteger ? ResolveMode.SAMPLE_ZERO : ResolveMode.AVERAGE,
    );
    write64(at + fields.resolveImageView, target?.raw ?? 0n);
    write32(at + fields.resolveImageLayout, use.layout);
    const keep = discard ? AttachmentLoadOp.DONT_CARE : AttachmentLoadOp.LOAD;
    write32(at + fields.loadOp, clear === undefined ? keep : AttachmentLoadOp.CLEAR);
    write32(at + fields.storeOp, store ? AttachmentStoreOp.STORE : AttachmentStoreOp.DONT_CARE);
    if (clear !== undefined) writeClear(at + fields.clearValue.color.float32, view, clear, isInteger);
    return view;
  }

  #prepare(
    source: Image | ImageView,
    use: Use,
    replaced: boolean,
    x: number,
    y: number,
    width: number,
    height: number,
    layers: number,
  ): ImageView {
    const view = viewOf(source, this.device), { image, mipLevel } = view;
    const fullWidth = mipSize(image.width, mipLevel), fullHeight = mipSize(image.height, mipLevel);
    if (view.mipLevels > 1) throw new UsageError(`${image.label} has several mip levels. Render to a view of one.`);
    if (!fits(x, width, 1, fullWidth) || !fits(y, height, 1, fullHeight) || view.layers < layers) {
      throw new UsageError(
        `Cannot render ${width}x${height} at (${x}, ${y}) to ${image.label}, which is ${fullWidth}x${fullHeight}.`,
      );
    }
    const whole = width === image.width && height === image.height && image.mipLevels === 1 && layers === image.layers;
    this.transition("beginRendering", image, use, replaced && whole && view.aspect === image.aspect);
    return view;
  }
}

function fits(start: number, length: number, least: number, limit: number): boolean {
  return isWhole(start, 0, limit) && isWhole(length, least, limit - start);
}

function writeRectangle(
  { offset, extent }: typeof SCISSOR.fields,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  write32(offset.x, x);
  write32(offset.y, y);
  write32(extent.width, width);
  write32(extent.height, height);
}

function pointAtDepth(pointer: number, wanted: number): void {
  if (wanted) arena.writePointer(pointer, ATTACHMENTS.at + MOST_COLORS * ATTACHMENTS.stride);
  else write64(pointer, 0n);
}

/** Writes a `VkClearValue`. A colour of three components is opaque. */
export function writeClear(
  at: number,
  { image, aspect }: ImageView,
  clear: ArrayLike<number> | number,
  isInteger: boolean,
): void {
  if (aspect === ImageAspect.COLOR) {
    if (typeof clear !== "object" || !(clear.length === 3 || clear.length === 4)) {
      throw new UsageError(`${image.label} is cleared to red, green, blue and alpha, not ${describe(clear)}.`);
    }
    for (let index = 0; index < 4; index++) {
      const value = index < clear.length ? clear[index] : 1;
      if (isInteger) write32(at + index * 4, value);
      else writeFloat(at + index * 4, value);
    }
    return;
  }
  const depth = typeof clear === "number" ? clear : clear[0];
  if (!(depth >= 0 && depth <= 1)) {
    throw new UsageError(`${image.label} is cleared to a depth from 0 to 1, not ${describe(clear)}.`);
  }
  writeFloat(at, depth);
  write32(at + 4, typeof clear === "number" ? 0 : clear[1] ?? 0);
}

function describeTarget(colors: readonly Format[], depth: Format, samples: number): string {
  const names = colors.map((format) => nameOf(Format, format));
  return `colour [${names.join(", ")}], depth ${depth ? nameOf(Format, depth) : "none"} and ${samples} sample(s)`;
}
