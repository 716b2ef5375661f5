/** Bundles: draws that are recorded once, and run in any pass that has the same attachments. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import * as arena from "../../ffi/arena.ts";
import { checkInstance, checkWhole } from "../checks.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import { CommandBufferUsage, Format, ImageAspect, ObjectType } from "../generated/constants.ts";
import { boolean, fieldsOf, instanceOf, later, listOf, number, oneOf, type Rule, text } from "../options.ts";
import { packer } from "../raw/structs.ts";
import { type Area, checkFramebuffer, checkRenderable } from "../render_passes/attachments.ts";
import { partsOfPass, RenderPass } from "../render_passes/render_pass.ts";
import { formatInfo } from "../resources/format.ts";
import { begin, useGathered } from "../tracking/declare.ts";
import { describeTarget } from "./draw_checks.ts";
import { Keepsakes } from "./keepsakes.ts";
import { PassKind, type PassState } from "./pass_state.ts";
import { beginPass, enterPass, interruptPass, leaveVulkanPass, Purpose, reachArea, refuseCounting } from "./passes.ts";
import { type HomeQueue, Recording } from "./recording.ts";
import { finish } from "./finish.ts";

/** What a {@linkcode Bundle} draws into. The formats, the samples and the view mask are those of its pipelines. */
export interface BundleOptions extends NameOption {
  /** The `area` of the passes that will run it, which becomes its viewport and scissor. An image gives its own size. */
  area: Partial<Area> & Pick<Area, "width" | "height">;
  /** The format of each colour attachment. */
  colorFormats?: readonly Format[];
  /** The format of the depth and stencil attachment. */
  depthFormat?: Format;
  /** Whether passes have that read-only. Default: false. */
  depthReadOnly?: boolean;
  /** The samples of the attachments. Default: 1. */
  samples?: number;
  /** The layers that every draw goes to. Default: no multiview. */
  viewMask?: number;
  /** The render pass that it draws in, which gives the formats and samples. Default: none, for `cmd.beginRendering()`. */
  renderPass?: RenderPass;
  /** The number of its subpass. Default: 0. */
  subpass?: number;
}

export const BUNDLE_OPTIONS: Rule = fieldsOf<BundleOptions>({
  name: text,
  area: later,
  colorFormats: listOf(oneOf("Format", Format)),
  depthFormat: oneOf("Format", Format),
  depthReadOnly: boolean,
  samples: number,
  viewMask: later,
  renderPass: instanceOf(RenderPass),
  subpass: later,
}, ["area"]);

let insideOf: (bundle: Bundle) => Inside;

interface Inside {
  readonly recording: Recording;
  /** The passes that it fits, in words. */
  readonly target: string;
}

/** Draws that `cmd.executeBundles()` runs again and again, at a cost that does not grow with their number. */
export class Bundle extends DeviceObject<"CommandBuffer"> {
  /** The area that it was recorded for. */
  readonly area: Area;
  readonly #inside: Inside;

  static {
    insideOf = (bundle) => bundle.#inside;
  }

  /** @ignore @internal `record` gets the recording while it is open. */
  constructor(queue: HomeQueue, options: BundleOptions, record: (recording: Recording) => void) {
    super(queue.device, "Bundle", options.name);
    using rollback = new DisposableStack();
    const recording = rollback.use(new Recording(queue, this.name, true, true)), { pass } = recording;
    aim(recording, this.label, options);
    open(recording, this.name);
    recording.keepsakes = new Keepsakes(this.device, recording.serial);
    if (pass.renderPass) recording.keepsakes.keep(pass.renderPass);
    pass.kind = pass.renderPass ? PassKind.RenderPass : PassKind.Dynamic;
    this.#inside = { recording, target: targetOf(pass) };
    this.area = { x: pass.x, y: pass.y, width: pass.width, height: pass.height };
    pass.isBegun = recording.table.isInPass = true;
    recording.table.tick++;
    recording.table.habits.breaksPasses = true;
    reachArea(recording);
    record(recording);
    finish(recording);
    recording.close();
    this.adopt(ObjectType.COMMAND_BUFFER, recording.raw);
    rollback.move();
  }

  /** Ends its use. What has been recorded with it still runs. */
  override [Symbol.dispose](): void {
    if (!this.disposed) this.#inside.recording[Symbol.dispose]();
    super[Symbol.dispose]();
  }

  /** @ignore @internal Its pool destroys it. */
  protected destroyHandle(_: Handle<"CommandBuffer">): void {}
}

/** Checks what a bundle draws into, and makes that its recording's pass. */
function aim({ device, pass }: Recording, label: string, options: BundleOptions): void {
  const { area, renderPass, subpass = 0, viewMask = 0 } = options;
  const { x = 0, y = 0, width, height } = area ?? {};
  for (const [name, value] of Object.entries({ x, y, width, height })) {
    checkWhole(`The ${name} of the area of ${label}`, value, name.length > 1 ? 1 : 0, 2 ** 30);
  }
  Object.assign(pass, { x, y, width, height, renderPass, subpass, viewMask });
  checkFramebuffer(device, pass, 1);
  checkWhole(`The viewMask of ${label}`, viewMask, 0, renderPass ? 0 : 2 ** 31 - 1);
  if (viewMask !== 0) device.need(`The viewMask of ${label}`, "multiview");
  const targets = renderPass && partsOfPass(renderPass).plan.targets;
  checkWhole(`The subpass of ${label}`, subpass, 0, (targets?.length ?? 1) - 1);
  const { colorFormats = [], depthFormat = 0, samples = 1, depthReadOnly = false } = targets?.[subpass] ?? options;
  checkWhole(`The number of colorFormats of ${label}`, colorFormats.length, 0, device.limits.maxColorAttachments);
  for (const format of [...colorFormats, depthFormat]) if (format) checkRenderable(device, label, format, samples);
  if (
    colorFormats.some((format) => formatInfo(format).aspect !== ImageAspect.COLOR) ||
    (depthFormat && formatInfo(depthFormat).aspect === ImageAspect.COLOR)
  ) {
    throw new UsageError(`${label} has a depth format among its colorFormats, or a colour format as its depthFormat.`);
  }
  pass.colorCount = pass.colorFormats.push(...colorFormats);
  Object.assign(pass, { depthFormat, samples, isDepthReadOnly: depthReadOnly });
}

function open(recording: Recording, name: string): void {
  const { colorFormats, depthFormat, samples, viewMask, renderPass, subpass } = recording.pass;
  const aspect = depthFormat ? formatInfo(depthFormat).aspect : 0;
  const rendering = {
    viewMask,
    colorAttachmentFormats: colorFormats,
    depthAttachmentFormat: aspect & ImageAspect.DEPTH ? depthFormat : Format.UNDEFINED,
    stencilAttachmentFormat: aspect & ImageAspect.STENCIL ? depthFormat : Format.UNDEFINED,
    rasterizationSamples: samples,
  };
  const inheritanceInfo = renderPass
    ? { renderPass: renderPass.handleOn(recording.device), subpass }
    : { next: { CommandBufferInheritanceRenderingInfo: rendering } };
  const flags = CommandBufferUsage.RENDER_PASS_CONTINUE | CommandBufferUsage.SIMULTANEOUS_USE, top = arena.mark();
  try {
    recording.open(
      name,
      "trusted",
      false,
      arena.addressOf(packer.pack("CommandBufferBeginInfo", { flags, inheritanceInfo })),
    );
  } finally {
    arena.release(top);
  }
}

/** Equal words mean that a bundle fits a pass. */
function targetOf(pass: PassState): string {
  const { renderPass, subpass, isDepthReadOnly } = pass;
  if (pass.kind === PassKind.RenderPass) return `subpass ${subpass} of ${partsOfPass(renderPass!).shape}`;
  return describeTarget(pass) + (isDepthReadOnly ? ", with depth read-only" : "");
}

export function executeBundles(recording: Recording, given: Bundle | readonly Bundle[]): void {
  const { pass, table, device, counting } = recording,
    bundles = Array.isArray(given) ? given as Bundle[] : [given as Bundle];
  if (recording.isBundle) recording.checkOutside("executeBundles");
  if (pass.kind === PassKind.None) {
    throw new UsageError(
      `executeBundles() was called on ${recording.label} outside rendering. Call beginRendering() first.`,
    );
  }
  if (counting.length > 0) refuseCounting("executeBundles", counting[0]);
  const target = targetOf(pass), handles = bundles.map((bundle) => checkBundle(recording, bundle, target));
  if (bundles.length === 0) return;
  // Vulkan has a pass either take commands or run bundles, so they get a part of it to themselves.
  const cure = "Draw the rest in a pass of its own.";
  if (pass.isBegun || pass.wasBegun) interruptPass(recording, "executeBundles() follows other commands", cure);
  begin(table);
  for (const bundle of bundles) useGathered(table, insideOf(bundle).recording.table);
  beginPass(recording, Purpose.Bundles);
  device.vk.cmdExecuteCommands(recording.raw, handles);
  leaveVulkanPass(recording);
  for (const bundle of bundles) {
    const { keepsakes, table } = insideOf(bundle).recording;
    recording.keepsakes?.keep(bundle);
    recording.keepsakes?.also(() => keepsakes!.check(table));
  }
  recording.unbind();
  reachArea(recording);
  if (recording.isShared && pass.canResume) enterPass(recording);
}

function checkBundle(recording: Recording, bundle: Bundle, target: string): Handle<"CommandBuffer"> {
  checkInstance("What executeBundles() runs", bundle, Bundle);
  const handle = bundle.handleOn(recording.device), inside = insideOf(bundle), { pass } = recording;
  inside.recording.keepsakes!.check(inside.recording.table);
  if (inside.target !== target) {
    const words = ({ renderPass, subpass }: PassState, target: string) =>
      renderPass ? `subpass ${subpass} of ${renderPass.label}` : target;
    throw new UsageError(
      `${bundle.label} is for ${words(inside.recording.pass, inside.target)}, but the pass has ${words(pass, target)}.`,
    );
  }
  const { area } = bundle, words = ({ x, y, width, height }: Area) => `${width}x${height} at (${x}, ${y})`;
  if (area.x === pass.x && area.y === pass.y && area.width === pass.width && area.height === pass.height) return handle;
  throw new UsageError(
    `${bundle.label} was recorded for ${words(area)}, but the pass has been resized to ${
      words(pass)
    }. Record it again.`,
  );
}
