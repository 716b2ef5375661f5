/** Render passes: checking the images that a program gives one, and going through its subpasses. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkInstance } from "../checks.ts";
import { Format, QueueFlags, SubpassContents } from "../generated/constants.ts";
import { checked, fieldsOf, object } from "../options.ts";
import { nameOf } from "../raw/registry.ts";
import {
  type Area,
  areaOf,
  checkFramebuffer,
  checkReach,
  type ClearValue,
  coversView,
  writeClear,
} from "../render_passes/attachments.ts";
import { partsOfPass, RenderPass } from "../render_passes/render_pass.ts";
import { checkUsage, type Image, type ImageView, type View, viewOf } from "../resources/image.ts";
import { accessOf } from "../tracking/uses.ts";
import { PassKind } from "./pass_state.ts";
import { checkQueriesEnded, endPass, markTargets, startPass } from "./passes.ts";
import { Pending, type Recording } from "./recording.ts";

/** What a render pass works on this time. */
export interface BeginRenderPassOptions<Name extends string = string> {
  /** The image for each attachment, or a view of one mip level. */
  attachments: Readonly<Record<Name, Image | ImageView>>;
  /** Other values for attachments that the pass clears. */
  clear?: { readonly [Cleared in Name]?: ClearValue };
  /** The pixels to render, which become the viewport and the scissor. Default: all of the pass's first attachment. */
  area?: Area;
}

const BEGIN_OPTIONS = fieldsOf<BeginRenderPassOptions>({ attachments: object, clear: object, area: object });

export function beginRenderPass(recording: Recording, renderPass: RenderPass, options: BeginRenderPassOptions): void {
  recording.checkOutside("beginRenderPass");
  recording.checkQueue("beginRenderPass", QueueFlags.GRAPHICS);
  checkInstance("The first argument of beginRenderPass()", renderPass, RenderPass);
  const { device, pass } = recording,
    handle = renderPass.handleOn(device),
    { plan, framebuffers } = partsOfPass(renderPass);
  const views = viewsFor(renderPass, checked("beginRenderPass", BEGIN_OPTIONS, options).attachments ?? {});
  const area = areaOf(views[0], options.area), { layers } = views[0];
  for (const view of views) checkReach(view, area, layers);
  checkFramebuffer(device, area, layers);
  for (const name in options.clear) checkName(renderPass, name);
  pass.targetCount = 0;
  for (let index = 0; index < views.length; index++) {
    const { name, clear, before, replaced, writers } = plan.attachments[index], view = views[index];
    const target = pass.add(view, accessOf(before), replaced && coversView(view, area, layers));
    const given = options.clear?.[name];
    target.isReadOnly = !writers.includes(0);
    if (clear !== undefined) writeClear(target.clearWords, target.clearFloats, view, given ?? clear);
    else if (given !== undefined) {
      throw new UsageError(
        `${renderPass.label} does not clear "${name}". Give that attachment a \`clear\` in its options.`,
      );
    }
  }
  pass.framebuffer = framebuffers.get(handle, views);
  pass.renderPass = renderPass;
  pass.subpass = pass.viewMask = 0;
  pass.isDepthReadOnly = plan.targets[0].depthReadOnly;
  pass.layers = layers;
  recording.keepsakes?.keep(renderPass);
  startPass(recording, PassKind.RenderPass, area);
}

export function nextSubpass(recording: Recording): void {
  const renderPass = current(recording, "nextSubpass"), { pass } = recording, { plan } = partsOfPass(renderPass);
  if (pass.subpass === plan.targets.length - 1) {
    throw new UsageError(`nextSubpass() was called in the last subpass of ${renderPass.label}. Call endRenderPass().`);
  }
  checkQueriesEnded(recording, "nextSubpass");
  if (pass.isBegun) recording.device.vk.cmdNextSubpass(recording.raw, SubpassContents.INLINE);
  pass.isDepthReadOnly = plan.targets[++pass.subpass].depthReadOnly;
  for (let index = 0; index < pass.targetCount; index++) {
    pass.targets[index].isReadOnly = !plan.attachments[index].writers.includes(pass.subpass);
  }
  markTargets(recording, true);
  recording.pending = Pending.All;
}

export function endRenderPass(recording: Recording): void {
  const { label, targets } = current(recording, "endRenderPass"), { subpass } = recording.pass;
  if (subpass < targets.length - 1) {
    throw new UsageError(
      `endRenderPass() was called in subpass ${subpass} of ${label}, which has ${targets.length}. Call nextSubpass() first.`,
    );
  }
  endPass(recording, "endRenderPass");
}

function current(recording: Recording, command: string): RenderPass {
  if (recording.isBundle) recording.checkOutside(command);
  if (recording.pass.kind === PassKind.RenderPass) return recording.pass.renderPass!;
  throw new UsageError(`${command}() was called on ${recording.label}, which is in no render pass.`);
}

/** The view for each attachment of a pass, after making sure that it is what the pass was made for. */
function viewsFor(pass: RenderPass, images: Readonly<Record<string, Image | ImageView>>): View[] {
  for (const name in images) checkName(pass, name);
  const views: View[] = [];
  for (const { name, format, samples, usages } of partsOfPass(pass).plan.attachments) {
    if (!images[name]) throw new UsageError(`Attachment "${name}" of ${pass.label} was given no image.`);
    const view = viewOf(images[name], pass.device), { image } = view;
    if (view.format !== format || image.samples !== samples) {
      throw new UsageError(
        `Attachment "${name}" of ${pass.label} is ${nameOf(Format, format)} with ${samples} sample(s), but ` +
          `${image.label} is ${nameOf(Format, view.format)} with ${image.samples}.`,
      );
    }
    for (const usage of usages) checkUsage(image, usage);
    for (const other of views) {
      if (other.image === image) throw new UsageError(`${image.label} cannot be two attachments of ${pass.label}.`);
    }
    views.push(view);
  }
  return views;
}

function checkName({ attachmentNames: names, label }: RenderPass, name: string): void {
  if (!names.includes(name)) throw new UsageError(`${label} has no attachment "${name}".${suggest(name, names)}`);
}
