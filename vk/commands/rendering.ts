/** Dynamic rendering: where draws go. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import {
  type Area,
  areaOf,
  checkReach,
  type ClearValue,
  coversView,
  DEPTH_RESOLVE,
  fits,
  isIntegerFormat,
  writeArea,
  writeClear,
} from "../attachments.ts";
import type { Device } from "../device.ts";
import { FixedStruct, write32, write64, writeFloat } from "../fixed_struct.ts";
import {
  AttachmentLoadOp,
  AttachmentStoreOp,
  Format,
  ImageAspect,
  QueueFlags,
  ResolveMode,
} from "../generated/constants.ts";
import { type Image, type ImageView, viewOf } from "../image.ts";
import { boolean, checked, fieldsOf, later, object, oneOrMore } from "../options.ts";
import type { GraphicsPipeline } from "../pipelines/graphics.ts";
import { nameOf } from "../registry.ts";
import type { ShaderTypes } from "../shader.ts";
import { combineUses, usageForLayout, Use } from "../uses.ts";
import { RayTracingCommands } from "./ray_tracing.ts";

export type { Area };

/** An image to render into. */
export interface Attachment {
  /** The image, or a view of one mip level. */
  image: Image | ImageView;
  /** What the area starts as: red, green, blue and alpha; or a depth, or a depth and a stencil value. Default: as it is. */
  clear?: ClearValue;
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
  /** Whether depth and stencil are tested but not written, so that shaders may sample them meanwhile. */
  depthReadOnly?: boolean;
  /** The pixels to render, which become the viewport and the scissor. Default: all of the first attachment. */
  area?: Area;
}

const ATTACHMENT = fieldsOf<Attachment>({
  image: later,
  clear: later,
  discard: boolean,
  store: boolean,
  resolve: object,
});
const RENDERING_OPTIONS = fieldsOf<RenderingOptions>({
  color: oneOrMore(ATTACHMENT),
  depth: ATTACHMENT,
  depthReadOnly: boolean,
  area: object,
});

const DEPTH_READ: Use = {
  ...combineUses(Use.DEPTH_STENCIL_READ, Use.FRAGMENT_SAMPLED),
  layout: Use.DEPTH_STENCIL_READ.layout,
};
const MOST_COLORS = 8;
const INFO = new FixedStruct("RenderingInfo");
/** The colours, then the depth. */
const ATTACHMENTS = new FixedStruct("RenderingAttachmentInfo", MOST_COLORS + 1);
const [VIEWPORT, SCISSOR] = [new FixedStruct("Viewport"), new FixedStruct("Rect2D")];

/** The commands that begin and end rendering. */
export class RenderingCommands<Types extends ShaderTypes = ShaderTypes> extends RayTracingCommands<Types> {
  #colorCount = 0;
  #depthFormat: Format = Format.UNDEFINED;
  #depthUse = Use.DEPTH_STENCIL_ATTACHMENT;
  #samples = 1;

  /** Starts rendering. Naming an attachment names its next use, so its barrier is recorded here. */
  beginRendering(options: RenderingOptions): void {
    const { color, depth, depthReadOnly, area } = checked("beginRendering", RENDERING_OPTIONS, options);
    this.checkOutside("beginRendering");
    this.checkQueue("beginRendering", QueueFlags.GRAPHICS);
    const colors = Array.isArray(color) ? color as readonly Attachment[] : undefined;
    const count = colors?.length ?? (color ? 1 : 0);
    const first = (colors ? colors[0] : color as Attachment | undefined) ?? depth;
    const most = Math.min(MOST_COLORS, this.device.limits.maxColorAttachments);
    if (!first || count > most) {
      throw new UsageError(`beginRendering() needs a depth attachment, or 1 to ${most} of colour.`);
    }
    if (depthReadOnly && (!depth || depth.clear !== undefined || depth.discard || depth.resolve)) {
      throw new UsageError("depthReadOnly needs a depth attachment that is not cleared, discarded or resolved.");
    }

    this.#depthUse = depthReadOnly ? DEPTH_READ : Use.DEPTH_STENCIL_ATTACHMENT;
    const firstView = viewOf(first.image, this.device), { layers } = firstView;
    const region = areaOf(firstView, area);
    this.#samples = firstView.image.samples;
    for (let index = 0; index < count; index++) {
      this.pool.colorFormats[index] = this.#attach(index, colors ? colors[index] : first, region, layers).format;
    }
    const depthView = depth && this.#attach(MOST_COLORS, depth, region, layers);
    this.#colorCount = count;
    this.#depthFormat = depthView?.format ?? Format.UNDEFINED;

    // The barriers may discard what the images hold, so they come after all that could refuse an attachment.
    for (let index = 0; index < count; index++) this.#prepare(colors ? colors[index] : first, false, region, layers);
    if (depth) this.#prepare(depth, true, region, layers);

    const { fields } = INFO, aspect = depthView?.image.aspect ?? 0;
    writeArea(fields.renderArea, region);
    write32(fields.layerCount, layers);
    write32(fields.colorAttachmentCount, count);
    arena.writePointer(fields.colorAttachments, ATTACHMENTS.at);
    pointAtDepth(fields.depthAttachment, aspect & ImageAspect.DEPTH);
    pointAtDepth(fields.stencilAttachment, aspect & ImageAspect.STENCIL);
    this.native.cmdBeginRendering(this.raw, INFO.address);
    this.enterRendering(region);
  }

  /** Ends rendering. */
  endRendering(): void {
    this.checkOpen("endRendering");
    if (!this.isRendering) throw new UsageError(`endRendering() was called on ${this.label}, which is not rendering.`);
    this.checkQueriesEnded("endRendering");
    this.native.cmdEndRendering(this.raw);
    this.isRendering = this.isDrawable = false;
  }

  /** Sets the pixels that clip space maps to. A negative height turns y upward. */
  setViewport(x: number, y: number, width: number, height: number, minDepth: number = 0, maxDepth: number = 1): void {
    this.checkOpen("setViewport");
    const { device } = this, { maxViewportDimensions: most, viewportBoundsRange: bounds } = device.limits;
    if (!(width > 0 && spans(x, width, most[0], bounds) && spans(y, height, most[1], bounds))) {
      throw new UsageError(`A viewport of ${this.label} cannot be ${width}x${height} at (${x}, ${y}).`);
    }
    if (!isViewportDepth(device, minDepth) || !isViewportDepth(device, maxDepth)) {
      throw new UsageError(`A viewport of ${this.label} has depths from 0 to 1, not from ${minDepth} to ${maxDepth}.`);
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
    const { offset, extent } = SCISSOR.fields;
    write32(offset.x, x);
    write32(offset.y, y);
    write32(extent.width, width);
    write32(extent.height, height);
    this.native.cmdSetScissor(this.raw, 0, 1, SCISSOR.address);
  }

  /** @ignore @internal Notes that rendering has begun, and lets draws reach all of its area. */
  protected enterRendering({ x, y, width, height }: Area): void {
    this.isRendering = true;
    this.isDrawable = false;
    this.setViewport(x, y, width, height);
    this.setScissor(x, y, width, height);
  }

  /** @ignore @internal Throws unless rendering has begun, with the attachments that the pipeline was made for. */
  protected checkTarget(command: string, pipeline: GraphicsPipeline): void {
    if (!this.isRendering) {
      if (this.isShared) return;
      throw new UsageError(`${command}() was called on ${this.label} outside rendering. Call beginRendering() first.`);
    }
    if (pipeline.writesDepth && this.#depthUse === DEPTH_READ) {
      throw new UsageError(
        `${pipeline.label} writes depth or stencil, which rendering has read-only. ` +
          "Give it `depthStencil: { depthWriteEnable: false }`.",
      );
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

  /** Checks an attachment, and writes its info. */
  #attach(index: number, attachment: Attachment, area: Area, layers: number): ImageView {
    const isDepth = index === MOST_COLORS;
    const use = isDepth ? Use.DEPTH_STENCIL_ATTACHMENT : Use.COLOR_ATTACHMENT;
    const view = this.#view(attachment?.image, use, area, layers);
    const { clear, discard = false, resolve, store = resolve === undefined } = attachment;
    if (view.image.samples !== this.#samples) {
      throw new UsageError(`${view.image.label} has other samples than the first attachment.`);
    }
    const target = resolve && this.#view(resolve, use, area, layers);
    if (target && (target.format !== view.format || target.image.samples > 1 || this.#samples === 1)) {
      throw new UsageError(
        `Cannot resolve ${view.image.label} into ${target.image.label}. That takes one format, and several samples into one.`,
      );
    }

    const { fields } = ATTACHMENTS, at = index * ATTACHMENTS.stride;
    write64(at + fields.imageView, view.raw);
    const isReadOnly = isDepth && this.#depthUse === DEPTH_READ;
    write32(at + fields.imageLayout, (isReadOnly ? DEPTH_READ : use).layout);
    write32(
      at + fields.resolveMode,
      !target
        ? ResolveMode.NONE
        : isDepth || isIntegerFormat(view.format)
        ? ResolveMode.SAMPLE_ZERO
        : ResolveMode.AVERAGE,
    );
    write64(at + fields.resolveImageView, target?.raw ?? 0n);
    write32(at + fields.resolveImageLayout, use.layout);
    const keep = discard ? AttachmentLoadOp.DONT_CARE : AttachmentLoadOp.LOAD;
    write32(at + fields.loadOp, clear === undefined ? keep : AttachmentLoadOp.CLEAR);
    const storeOp = store ? AttachmentStoreOp.STORE : AttachmentStoreOp.DONT_CARE;
    write32(at + fields.storeOp, isReadOnly ? AttachmentStoreOp.NONE : storeOp);
    if (clear !== undefined) writeClear(at + fields.clearValue.color.float32, view, clear);
    return view;
  }

  #view(source: Image | ImageView, use: Use, area: Area, layers: number): ImageView {
    const view = viewOf(source, this.device), { image } = view, isColor = image.aspect === ImageAspect.COLOR;
    if (isColor !== (use === Use.COLOR_ATTACHMENT)) {
      throw new UsageError(
        `${image.label} is ${nameOf(Format, image.format)}. Give it as ${isColor ? "color" : "depth"}.`,
      );
    }
    image.checkUsage(usageForLayout(use.layout));
    checkReach(view, area, layers);
    return view;
  }

  /** Records the barriers of an attachment. */
  #prepare({ image, clear, discard, resolve }: Attachment, isDepth: boolean, area: Area, layers: number): void {
    const view = viewOf(image, this.device), use = isDepth ? this.#depthUse : Use.COLOR_ATTACHMENT;
    const replaced = discard === true || clear !== undefined;
    this.transitionPart("beginRendering", view.image, view, use, replaced && coversView(view, area, layers));
    if (!resolve) return;
    const target = viewOf(resolve, this.device), resolving = isDepth ? DEPTH_RESOLVE : use;
    this.transitionPart("beginRendering", target.image, target, resolving, coversView(target, area, layers));
  }
}

/** Whether one side of a viewport is within the device's limits. */
function spans(start: number, length: number, most: number, bounds: ArrayLike<number>): boolean {
  return Number.isFinite(start) && Number.isFinite(length) && Math.abs(length) <= most &&
    Math.min(start, start + length) >= bounds[0] && Math.max(start, start + length) <= bounds[1];
}

function isViewportDepth(device: Device, depth: number): boolean {
  return Number.isFinite(depth) && ((depth >= 0 && depth <= 1) || device.has("VK_EXT_depth_range_unrestricted"));
}

function pointAtDepth(pointer: number, wanted: number): void {
  if (wanted) arena.writePointer(pointer, ATTACHMENTS.at + MOST_COLORS * ATTACHMENTS.stride);
  else write64(pointer, 0n);
}

function describeTarget(colors: readonly Format[], depth: Format, samples: number): string {
  const names = colors.map((format) => nameOf(Format, format));
  return `colour [${names.join(", ")}], depth ${depth ? nameOf(Format, depth) : "none"} and ${samples} sample(s)`;
}
