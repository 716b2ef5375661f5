/** Dynamic rendering: checking the attachments that a program names. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import {
  AttachmentLoadOp,
  AttachmentStoreOp,
  Format,
  ImageAspect,
  ImageUsage,
  QueueFlags,
} from "../generated/constants.ts";
import { boolean, checked, fieldsOf, later, object, oneOrMore } from "../options.ts";
import { nameOf } from "../raw/registry.ts";
import {
  type Area,
  areaOf,
  checkFramebuffer,
  checkReach,
  type ClearValue,
  coversView,
  DEPTH_RESOLVE,
  fits,
  writeClear,
} from "../render_passes/attachments.ts";
import { checkUsage, type Image, type ImageView, type View, viewOf } from "../resources/image.ts";
import { Access } from "../tracking/access.ts";
import { accessOf, combineUses, inLayout, Use } from "../tracking/uses.ts";
import { PassKind, type Target } from "./pass_state.ts";
import * as passes from "./passes.ts";
import type { Recording } from "./recording.ts";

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
  /** With no attachment, the number of layers that `area` has. Default: 1. */
  layers?: number;
  /** A bit for each layer that every draw goes to, as for the two eyes of a headset. Pipelines need the same mask. */
  viewMask?: number;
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
  layers: later,
  viewMask: later,
});

const COLOR = accessOf(Use.COLOR_ATTACHMENT), DEPTH = accessOf(Use.DEPTH_STENCIL_ATTACHMENT);
const DEPTH_READ = accessOf(
  inLayout(combineUses(Use.DEPTH_STENCIL_READ, Use.FRAGMENT_SAMPLED), Use.DEPTH_STENCIL_READ.layout),
);
const MOST_COLORS = 8;
/** Every device allows so many colours, and so many pixels each way. */
const USUAL_COLORS = 4, USUAL_SIDE = 4096;
const { CLEAR, DONT_CARE, LOAD } = AttachmentLoadOp, { STORE, DONT_CARE: DROP } = AttachmentStoreOp;
const { COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT } = ImageUsage,
  { GRAPHICS } = QueueFlags,
  DYNAMIC = PassKind.Dynamic;
const { endPass, startPass } = passes;

export function beginRendering(recording: Recording, options: RenderingOptions): void {
  const { color, depth, depthReadOnly = false, area, viewMask = 0 } = checked(
    "beginRendering",
    RENDERING_OPTIONS,
    options,
  );
  recording.checkOutside("beginRendering");
  recording.checkQueue("beginRendering", GRAPHICS);
  const { device, pass } = recording, colors = Array.isArray(color) ? color as readonly Attachment[] : undefined;
  const count = colors?.length ?? (color ? 1 : 0);
  const first = (colors ? colors[0] : color as Attachment | undefined) ?? depth;
  if ((!first && (!area || count > 0)) || (count > USUAL_COLORS && count > mostColors(device))) {
    refuseCount(recording);
  }
  if (depthReadOnly && (!depth || depth.clear !== undefined || depth.discard || depth.resolve)) {
    throw new UsageError("depthReadOnly needs a depth attachment that is not cleared, discarded or resolved.");
  }

  const view = first && viewOf(first.image, device), region = view ? areaOf(view, area) : checkBareArea(area!);
  if (viewMask !== 0 || options.layers !== undefined || !view) pass.layers = layersFor(recording, options, view);
  else pass.layers = view.layers;
  pass.samples = view ? view.samples : 0;
  pass.viewMask = viewMask;
  pass.targetCount = 0;
  for (let index = 0; index < count; index++) {
    pass.colorFormats[index] = attach(recording, colors ? colors[index] : first!, COLOR, region).view.format;
  }
  const depthAccess = depthReadOnly ? readOnlyDepth(recording) : DEPTH;
  const depthTarget = depth && attach(recording, depth, depthAccess, region);
  if (depthTarget && depthReadOnly) {
    depthTarget.isReadOnly = true;
    depthTarget.storeOp = AttachmentStoreOp.NONE;
  }
  for (let index = 0, end = pass.targetCount; index < end; index++) {
    const { resolve } = index === count ? depth! : colors ? colors[index] : first!;
    if (resolve !== undefined) resolveInto(recording, pass.targets[index], resolve, region);
  }
  if (region.x + region.width > USUAL_SIDE || region.y + region.height > USUAL_SIDE || pass.layers > 1) {
    checkFramebuffer(device, region, viewMask === 0 ? pass.layers : 1);
  }
  pass.colorCount = count;
  pass.depthFormat = depthTarget?.view.format ?? 0;
  pass.isDepthReadOnly = depthReadOnly;
  pass.renderPass = undefined;
  startPass(recording, DYNAMIC, region);
}

export function endRendering(recording: Recording): void {
  if (recording.isBundle) recording.checkOutside("endRendering");
  if (recording.pass.kind !== DYNAMIC) refuseEnd(recording);
  endPass(recording, "endRendering");
}

function refuseEnd({ pass, label }: Recording): never {
  throw new UsageError(
    pass.kind === PassKind.None
      ? `endRendering() was called on ${label}, which is not rendering.`
      : `endRendering() was called in ${pass.renderPass!.label}. Call endRenderPass().`,
  );
}

/** Checks an attachment, and adds its target. */
function attach(recording: Recording, attachment: Attachment, access: Access, area: Area): Target {
  const { pass } = recording, view = viewFor(recording, attachment?.image, access === COLOR, area);
  const { clear, discard = false, resolve, store = resolve === undefined } = attachment;
  if (view.samples !== pass.samples) {
    throw new UsageError(`${view.image.label} has other samples than the first attachment.`);
  }
  const target = pass.add(view, access, (discard || clear !== undefined) && isCovered(recording, view, area));
  target.loadOp = clear !== undefined ? CLEAR : discard ? DONT_CARE : LOAD;
  target.storeOp = store ? STORE : DROP;
  if (clear !== undefined) writeClear(target.clearWords, target.clearFloats, view, clear);
  return target;
}

function resolveInto(recording: Recording, source: Target, image: Image | ImageView, area: Area): void {
  const { pass } = recording, isColor = source.access === COLOR, view = viewFor(recording, image, isColor, area);
  if (view.format !== source.view.format || view.image.samples > 1 || pass.samples === 1) {
    throw new UsageError(
      `Cannot resolve ${source.view.image.label} into ${view.image.label}. That takes one format, and several samples into one.`,
    );
  }
  source.resolve = pass.add(view, isColor ? COLOR : accessOf(DEPTH_RESOLVE), isCovered(recording, view, area));
}

function viewFor({ device, pass }: Recording, source: Image | ImageView, isColor: boolean, area: Area): View {
  const view = viewOf(source, device), usage = isColor ? COLOR_ATTACHMENT : DEPTH_STENCIL_ATTACHMENT;
  const isAll = area.x === 0 && area.y === 0 && area.width === view.width && area.height === view.height;
  if (view.attachesAs !== usage) checkKind(view, isColor, usage);
  if (view.attachesAs !== usage || !isAll || view.layers < pass.layers) checkReach(view, area, pass.layers);
  return view;
}

function checkKind(view: View, isColor: boolean, usage: ImageUsage): void {
  const { image } = view;
  if (isColor !== (view.track.aspect === ImageAspect.COLOR)) {
    throw new UsageError(
      `${image.label} is ${nameOf(Format, image.format)}. Give it as ${isColor ? "depth" : "color"}.`,
    );
  }
  checkUsage(image, usage);
}

/** A view mask may skip layers. */
function isCovered({ pass: { layers, viewMask } }: Recording, view: View, area: Area): boolean {
  return coversView(view, area, layers) && (viewMask & (viewMask + 1)) === 0;
}

/** Any stage that has a descriptor may sample it. */
function readOnlyDepth({ table }: Recording): Access {
  const { name, stages, accesses, layout } = DEPTH_READ, more = table.orders ? table.habits.drawStages & ~stages : 0;
  return more === 0 ? DEPTH_READ : new Access(name, stages | more, accesses, layout);
}

function layersFor({ device }: Recording, { layers, viewMask = 0 }: RenderingOptions, view: View | undefined): number {
  if (layers !== undefined && (view || viewMask !== 0)) {
    throw new UsageError(
      "beginRendering() takes `layers` only with no attachment and no viewMask. Use a view's layers.",
    );
  }
  if (viewMask === 0) return checkWhole("The layers of beginRendering()", layers ?? 1, 1, 2 ** 30), layers ?? 1;
  device.need("A viewMask", "multiview");
  const { maxMultiviewViewCount } = device.extendedProperties("PhysicalDeviceVulkan11Properties");
  checkWhole("The viewMask of beginRendering()", viewMask, 1, 2 ** Math.min(maxMultiviewViewCount, 31) - 1);
  const reached = 32 - Math.clz32(viewMask);
  if (!view || view.layers >= reached) return reached;
  throw new UsageError(`The viewMask reaches ${reached} layers, but ${view.image.label} is given with ${view.layers}.`);
}

function checkBareArea({ x = 0, y = 0, width, height }: Area): Area {
  if (fits(x, width, 1, 2 ** 30) && fits(y, height, 1, 2 ** 30)) return { x, y, width, height };
  throw new UsageError(
    `Cannot render ${width}x${height} at (${x}, ${y}). An area has whole numbers, and is not empty.`,
  );
}

function mostColors({ limits }: Device): number {
  return Math.min(MOST_COLORS, limits.maxColorAttachments);
}

function refuseCount({ device }: Recording): never {
  const most = mostColors(device);
  throw new UsageError(`beginRendering() needs a depth attachment, or 1 to ${most} of colour, or else an \`area\`.`);
}
