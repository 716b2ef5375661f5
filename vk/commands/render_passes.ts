/** Render passes: the other way to say where draws go. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { type Area, areaOf, checkReach, type ClearValue, coversView, writeArea, writeClear } from "../attachments.ts";
import { checkInstance } from "../checks.ts";
import { FixedStruct, write32, write64 } from "../fixed_struct.ts";
import { Format, QueueFlags, SubpassContents } from "../generated/constants.ts";
import { type Image, type ImageView, viewOf } from "../image.ts";
import { checked, fieldsOf, object } from "../options.ts";
import type { GraphicsPipeline } from "../pipelines/graphics.ts";
import { nameOf } from "../registry.ts";
import { RenderPass } from "../render_passes/render_pass.ts";
import type { ShaderTypes } from "../shader.ts";
import { RenderingCommands } from "./rendering.ts";

/** What a render pass works on this time. */
export interface BeginRenderPassOptions<Name extends string = string> {
  /** The image for each attachment, or a view of one mip level. */
  attachments: Readonly<Record<Name, Image | ImageView>>;
  /** Other values for attachments that the pass clears. */
  clear?: { readonly [Cleared in Name]?: ClearValue };
  /** The pixels to render, which become the viewport and the scissor. Default: all of the pass's first attachment. */
  area?: Area;
}

const BEGIN = new FixedStruct("RenderPassBeginInfo");
const BEGIN_OPTIONS = fieldsOf<BeginRenderPassOptions>({ attachments: object, clear: object, area: object });
const CLEAR_VALUE_SIZE = 16;
const NO_VIEWS: readonly ImageView[] = [];

/** @ignore The commands that go through a render pass. */
export class RenderPassCommands<Types extends ShaderTypes = ShaderTypes> extends RenderingCommands<Types> {
  #pass: RenderPass | undefined = undefined;
  #subpass = 0;
  #views: readonly ImageView[] = NO_VIEWS;

  /** Starts the first subpass. Naming an attachment names its next use, so its barrier is recorded here. */
  beginRenderPass<Name extends string>(pass: RenderPass<Name>, options: BeginRenderPassOptions<NoInfer<Name>>): void {
    this.checkOutside("beginRenderPass");
    this.checkQueue("beginRenderPass", QueueFlags.GRAPHICS);
    checkInstance("The first argument of beginRenderPass()", pass, RenderPass);
    const handle = pass.handleOn(this.device), { attachments } = pass, { fields } = BEGIN;
    const views = viewsFor(pass, checked("beginRenderPass", BEGIN_OPTIONS, options).attachments ?? {});
    const area = areaOf(views[0], options.area), { layers } = views[0];
    for (const view of views) checkReach(view, area, layers);

    const top = arena.mark();
    try {
      arena.writePointer(fields.clearValues, packClears(pass, views, options.clear));
      write32(fields.clearValueCount, views.length);
      write64(fields.renderPass, handle);
      write64(fields.framebuffer, pass.framebuffers.get(handle, views));
      writeArea(fields.renderArea, area);
      for (let index = 0; index < views.length; index++) {
        const { before, replaced } = attachments[index], view = views[index];
        this.transitionPart("beginRenderPass", view.image, view, before, replaced && coversView(view, area, layers));
      }
      this.device.vk.native("cmdBeginRenderPass")(this.raw, BEGIN.address, SubpassContents.INLINE);
    } finally {
      arena.release(top);
    }
    this.#pass = pass;
    this.#subpass = 0;
    this.#views = views;
    this.enterRendering(area);
  }

  /** Goes on to the next subpass, which needs a pipeline of its own. */
  nextSubpass(): void {
    const pass = this.#current("nextSubpass");
    if (this.#subpass === pass.targets.length - 1) {
      throw new UsageError(`nextSubpass() was called in the last subpass of ${pass.label}. Call endRenderPass().`);
    }
    this.device.vk.cmdNextSubpass(this.raw, SubpassContents.INLINE);
    this.#subpass++;
    this.isDrawable = false;
  }

  /** Ends the last subpass. A barrier then takes an attachment on to its next use, as after any other. */
  endRenderPass(): void {
    const pass = this.#current("endRenderPass"), views = this.#views;
    if (this.#subpass < pass.targets.length - 1) {
      throw new UsageError(
        `endRenderPass() was called in subpass ${this.#subpass} of ${pass.label}, which has ${pass.targets.length}. ` +
          "Call nextSubpass() first.",
      );
    }
    this.device.vk.cmdEndRenderPass(this.raw);
    this.isRendering = this.isDrawable = false;
    this.#pass = undefined;
    this.#views = NO_VIEWS;
    for (let index = 0; index < views.length; index++) {
      if (!views[index].image.disposed) this.assume(views[index], pass.attachments[index].after);
    }
  }

  /** Ends rendering that `beginRendering()` began. */
  override endRendering(): void {
    if (this.#pass && this.isOpen) {
      throw new UsageError(`endRendering() was called in ${this.#pass.label}. Call endRenderPass().`);
    }
    super.endRendering();
  }

  /** @ignore @internal */
  protected override checkTarget(command: string, pipeline: GraphicsPipeline): void {
    const pass = this.#pass, { renderPass, subpass } = pipeline;
    if (!pass && (!renderPass || (this.isShared && !this.isRendering))) return super.checkTarget(command, pipeline);
    if (renderPass?.shape === pass?.shape && subpass === this.#subpass) return;
    const made = renderPass ? `subpass ${subpass} of ${renderPass.label}` : "beginRendering()";
    const now = pass ? `in subpass ${this.#subpass} of ${pass.label}` : "outside a render pass";
    throw new UsageError(`${pipeline.label} is for ${made}, but ${command}() was called ${now}.`);
  }

  #current(command: string): RenderPass {
    this.checkOpen(command);
    if (!this.#pass) throw new UsageError(`${command}() was called on ${this.label}, which is in no render pass.`);
    this.checkQueriesEnded(command);
    return this.#pass;
  }
}

/** The view for each attachment of a pass, after making sure that it is what the pass was made for. */
function viewsFor(pass: RenderPass, images: Readonly<Record<string, Image | ImageView>>): ImageView[] {
  for (const name in images) checkName(pass, name);
  const views: ImageView[] = [];
  for (const { name, format, samples, usages } of pass.attachments) {
    if (!images[name]) throw new UsageError(`Attachment "${name}" of ${pass.label} was given no image.`);
    const view = viewOf(images[name], pass.device), { image } = view;
    if (view.format !== format || image.samples !== samples) {
      throw new UsageError(
        `Attachment "${name}" of ${pass.label} is ${nameOf(Format, format)} with ${samples} sample(s), but ` +
          `${image.label} is ${nameOf(Format, view.format)} with ${image.samples}.`,
      );
    }
    for (const usage of usages) image.checkUsage(usage);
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

/** Writes a `VkClearValue` for each attachment into the arena. */
function packClears(pass: RenderPass, views: readonly ImageView[], given: BeginRenderPassOptions["clear"]): number {
  for (const name in given) checkName(pass, name);
  const first = arena.allocate(views.length * CLEAR_VALUE_SIZE);
  for (let index = 0; index < views.length; index++) {
    const { name, clear } = pass.attachments[index];
    if (clear !== undefined) writeClear(first + index * CLEAR_VALUE_SIZE, views[index], given?.[name] ?? clear);
    else if (given?.[name] !== undefined) {
      throw new UsageError(`${pass.label} does not clear "${name}". Give that attachment a \`clear\` in its options.`);
    }
  }
  return first;
}
