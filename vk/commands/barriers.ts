/** The barriers that a program records itself. */

import { UsageError } from "../../ffi/errors.ts";
import { describe } from "../checks.ts";
import { ImageLayout, ImageType, ImageViewType } from "../generated/constants.ts";
import type { DependencyInfo } from "../generated/types.ts";
import { checkArgument, object } from "../options.ts";
import type { Buffer } from "../resources/buffer.ts";
import { checkUsage, type Image, type ImageView, View } from "../resources/image.ts";
import * as resources from "../resources/resource.ts";
import { isWhole } from "../tracking/declare.ts";
import * as named from "../tracking/named.ts";
import type { Track } from "../tracking/track.ts";
import * as uses from "../tracking/uses.ts";
import { usageForLayout, Use } from "../tracking/uses.ts";
import { PassKind } from "./pass_state.ts";
import { enterPass } from "./passes.ts";
import { Pending, type QueueTraits, type Recording } from "./recording.ts";

/** Options of a barrier. */
export interface BarrierOptions {
  /**
   * Whether the contents may be lost, which can be faster, and needs no `acquire`. It has no effect on a view of some
   * slices of a 3D image, or of depth or stencil alone, which Vulkan cannot give up by themselves.
   */
  discard?: boolean;
}

const addBarrier = named.barrier, { accessOf } = uses, TRACK: typeof resources.TRACK = resources.TRACK;

type Subject = Buffer | Image | ImageView;

/** For the eight usual layouts, the usage flags that allow them. Any other is checked the long way. */
const USAGE_BY_LAYOUT = Int32Array.from({ length: 8 }, (_, layout) => layout && (usageForLayout(layout) || -1));

export function barrier(recording: Recording, subject: Subject, use: Use, options: BarrierOptions | undefined): void {
  recording.checkOutside("barrier");
  const own = (subject as Buffer | undefined)?.[TRACK], view = own === undefined ? checkView(subject) : undefined;
  const access = accessOf(use), track = checkTrack(recording, own ?? view!.track, use, access.layout);
  addBarrier(recording.table, track, view, access, options !== undefined && mayDiscard(view, options));
}

function mayDiscard(view: View | undefined, options: BarrierOptions): boolean {
  return options?.discard === true && (view === undefined || isAllOfItsParts(view));
}

export function memoryBarrier(recording: Recording, from: Use, to: Use): void {
  recording.checkOutside("memoryBarrier");
  named.memoryBarrier(recording.table, accessOf(from), accessOf(to));
}

export function pipelineBarrier(recording: Recording, dependency: DependencyInfo): void {
  checkArgument("The argument of pipelineBarrier()", object, dependency);
  if (recording.pass.kind !== PassKind.None) enterPass(recording);
  recording.pending |= Pending.All;
  recording.queue.rawBarriers.know(recording.raw, recording.table);
  recording.device.vk.cmdPipelineBarrier2(recording.raw, dependency);
}

export function assume(recording: Recording, subject: Subject, use: Use): void {
  const { table } = recording, track = trackFor(recording, subject, use);
  const part = subject instanceof View && !isWhole(track, subject) ? subject : undefined;
  if (recording.pass.kind !== PassKind.None) enterPass(recording);
  recording.pending |= Pending.All;
  named.assume(table, track, part, accessOf(use));
}

export function release(recording: Recording, resource: Buffer | Image, to: QueueTraits, use: Use): void {
  recording.checkOutside("release");
  if (typeof to?.family !== "number") throw new UsageError(`release() needs a queue, but got ${describe(to)}.`);
  named.release(recording.table, trackFor(recording, wholeOnly(resource), use), to.family, accessOf(use));
}

export function acquire(recording: Recording, resource: Buffer | Image): void {
  recording.checkOutside("acquire");
  named.acquire(recording.table, trackFor(recording, wholeOnly(resource), Use.GENERAL));
}

/** Whether a view has every aspect and every slice of its mip levels and layers. */
function isAllOfItsParts({ image, aspect, type, layers, mipLevel }: View): boolean {
  const isSliced = image.type === ImageType["3D"] && type !== ImageViewType["3D"];
  return aspect === image.aspect && (!isSliced || layers === Math.max(1, image.depth >>> mipLevel));
}

function wholeOnly(resource: Buffer | Image): Buffer | Image {
  return resource instanceof View ? refuseSubject(resource, "") : resource;
}

/** The track of what a barrier is for, after making sure that it can have a use. */
function trackFor(recording: Recording, subject: Subject, use: Use): Track {
  const track = (subject as Buffer | undefined)?.[TRACK] ?? checkView(subject).track;
  return checkTrack(recording, track, use, accessOf(use).layout);
}

function checkTrack(recording: Recording, track: Track, use: Use, layout: ImageLayout): Track {
  if (track.aspect !== 0 && (layout >= 8 || (track.usage & USAGE_BY_LAYOUT[layout]) === 0)) {
    checkLayout(track.owner as Image, use);
  }
  if (track.home !== recording.home) (track.owner as Buffer).handleOn(recording.device);
  return track;
}

function checkView(subject: unknown): View {
  return subject instanceof View ? subject : refuseSubject(subject, ", or a view of one");
}

function checkLayout(image: Image, { layout, name }: Use): void {
  if (layout === ImageLayout.UNDEFINED) throw new UsageError(`Use.${name} is no use for ${image.label}.`);
  if (usageForLayout(layout) !== 0) checkUsage(image, usageForLayout(layout));
}

function refuseSubject(subject: unknown, others: string): never {
  throw new UsageError(`A barrier is for a Buffer or an Image${others}, not ${describe(subject)}.`);
}
