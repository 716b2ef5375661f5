/**
 * The life of a pass, of either kind. No barrier can go inside one, so Vulkan is told of it only at its first draw, with
 * the barriers of that. A later draw that needs one all the same leaves the pass, and takes it up again afterwards.
 */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import {
  AttachmentLoadOp,
  AttachmentStoreOp,
  ImageAspect,
  ImageLayout,
  Rendering,
  ResolveMode,
  SubpassContents,
} from "../generated/constants.ts";
import type { Rect2D } from "../generated/types.ts";
import { FixedStruct, type Offsets, offsetsOf } from "../raw/fixed_struct.ts";
import type { Area } from "../render_passes/attachments.ts";
import { partsOfPass } from "../render_passes/render_pass.ts";
import { begin, isWhole } from "../tracking/declare.ts";
import * as named from "../tracking/named.ts";
import * as ordering from "../tracking/order.ts";
import { Attached } from "../tracking/track.ts";
import { accessOf } from "../tracking/uses.ts";
import * as dynamicState from "./dynamic_state.ts";
import { PassKind, type PassState, type Target } from "./pass_state.ts";
import { type Counting, Pending, type Recording } from "./recording.ts";

const { u32, u64 } = arena;
const INFO = new FixedStruct("RenderingInfo"), BEGIN = new FixedStruct("RenderPassBeginInfo");
/** The colours, then the depth. */
const ATTACHMENTS = new FixedStruct("RenderingAttachmentInfo", 9), A = offsetsOf("RenderingAttachmentInfo");
const CLEAR_VALUE_SIZE = 16;
const { addAttachment, assume, markAttached } = named, { sendScissor, sendViewport } = dynamicState;
const { checkLayouts, leavePass, mayBreakPass, orderPass } = ordering;
const NO_PASS = PassKind.None, DYNAMIC = PassKind.Dynamic, RENDER_PASS = PassKind.RenderPass, ALL_PENDING = Pending.All;
const DETACHED = Attached.No, READ = Attached.Read, WRITTEN = Attached.Written, NO_RESOLVE = ResolveMode.NONE;
const { CLEAR, LOAD } = AttachmentLoadOp,
  { STORE, DONT_CARE: DROP } = AttachmentStoreOp,
  { DEPTH, STENCIL } = ImageAspect;

/** What a pass is entered for. */
export const enum Purpose {
  /** Only to load and store. */
  Nothing,
  Draws,
  Bundles,
}

/** Starts a pass whose targets have been added. */
export function startPass(recording: Recording, kind: PassKind, area: Area): void {
  const { pass, table } = recording;
  for (let index = 0; index < pass.targetCount; index++) {
    const { view, discards } = pass.targets[index], entry = table.entryOf(view.track);
    if (!entry.isOurs || view.track.loan) table.claim(entry, !(discards && isWhole(view.track, view)), true, true);
  }
  pass.kind = kind;
  pass.isBegun = pass.wasBegun = false;
  pass.x = area.x;
  pass.y = area.y;
  pass.width = area.width;
  pass.height = area.height;
  markTargets(recording, true);
  recording.pending = ALL_PENDING;
  reachArea(recording);
  // Raw draws give no warning.
  if (recording.isShared) enterPass(recording);
}

/** Lets draws reach all of the pass's area. */
export function reachArea(recording: Recording): void {
  const { x, y, width, height } = recording.pass;
  sendViewport(recording, x, y, width, height, 0, 1);
  sendScissor(recording, x, y, width, height);
}

/** Tells the table which images the pass has, or that it has them no longer. */
export function markTargets({ pass, table }: Recording, isAttached: boolean): void {
  for (let index = 0; index < pass.targetCount; index++) {
    const { view, access, isReadOnly } = pass.targets[index];
    const attached = !isAttached ? DETACHED : isReadOnly ? READ : WRITTEN;
    // What a subpass only reads is in the layout of its input attachments, which sampling has too.
    const layout = pass.kind === DYNAMIC ? access.layout : readLayoutOf(view.track.aspect);
    markAttached(table, view.track, view, attached, layout);
  }
}

function readLayoutOf(aspect: ImageAspect): number {
  return aspect === ImageAspect.COLOR
    ? ImageLayout.SHADER_READ_ONLY_OPTIMAL
    : ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL;
}

/** Gives the handle out for raw commands, which may come at any time from now on. */
export function shareHandle(recording: Recording): bigint {
  if (recording.isShared) return recording.raw;
  recording.isShared = recording.table.hasRawCommands = true;
  recording.pending |= ALL_PENDING;
  recording.queue.rawBarriers.know(recording.raw, recording.table);
  if (recording.pass.kind !== NO_PASS) enterPass(recording);
  return recording.raw;
}

/** Has Vulkan in the pass, for commands that are no draws of ours. */
export function enterPass(recording: Recording): void {
  if (!recording.pass.isBegun) {
    checkResumable(recording);
    begin(recording.table);
    beginPass(recording, Purpose.Draws);
    recording.pending = ALL_PENDING;
  }
  beginQueries(recording);
}

/** Records the barriers of the targets and of what has been declared, and begins the pass or its next part. */
export function beginPass(recording: Recording, purpose: Purpose): void {
  const { pass, table } = recording;
  checkLayouts(table);
  let storesAll = true;
  for (let index = pass.targetCount - 1; index >= 0; index--) {
    const { view, access, discards, storeOp } = pass.targets[index];
    addAttachment(table, view.track, view, access, discards && !pass.wasBegun);
    storesAll &&= storeOp !== DROP;
  }
  orderPass(table, purpose !== Purpose.Nothing);
  const plan = pass.kind === RENDER_PASS ? partsOfPass(pass.renderPass!).plan : undefined;
  pass.canResume = (plan?.isRepeatable ?? true) &&
    (pass.wasBegun || (plan?.storesAll ?? storesAll) || (purpose !== Purpose.Nothing && mayBreakPass(table)));
  if (plan) sendRenderPass(recording, plan.storesAll, purpose);
  else sendRendering(recording, purpose);
  pass.isBegun = pass.wasBegun = true;
}

/** Takes Vulkan out of the pass, which is not over. `need` says what for, as the start of a sentence. */
export function interruptPass(recording: Recording, need: string, cure: string): void {
  const counting = recording.counting.find(({ isInPass, isBegun }) => isInPass && isBegun);
  if (!recording.pass.canResume || counting) refuseInterruption(recording, need, cure, counting);
  if (recording.pass.isBegun) leaveVulkanPass(recording);
}

/** Throws if the pass has been left for bundles, and cannot go on. */
export function checkResumable(recording: Recording): void {
  if (recording.pass.wasBegun && !recording.pass.canResume) {
    refuseInterruption(recording, "A command follows executeBundles()", "Record it in a bundle too.");
  }
}

export function endPass(recording: Recording, command: string): void {
  const { pass } = recording;
  checkQueriesEnded(recording, command);
  if (!pass.wasBegun) {
    begin(recording.table);
    beginPass(recording, Purpose.Nothing);
  }
  if (pass.isBegun) leaveVulkanPass(recording);
  markTargets(recording, false);
  pass.kind = NO_PASS;
  recording.pending = ALL_PENDING;
}

export function leaveVulkanPass(recording: Recording): void {
  const { pass, table, raw } = recording;
  pass.isBegun = false;
  recording.pending = ALL_PENDING;
  leavePass(table);
  if (pass.kind === DYNAMIC) return recording.native.cmdEndRendering(raw);
  const { vk } = recording.device, { plan } = partsOfPass(pass.renderPass!);
  for (let subpass = pass.subpass + 1; subpass < plan.targets.length; subpass++) {
    vk.cmdNextSubpass(raw, SubpassContents.INLINE);
  }
  vk.cmdEndRenderPass(raw);
  for (let index = 0; index < pass.targetCount; index++) {
    const { view } = pass.targets[index];
    assume(table, view.track, view, accessOf(plan.attachments[index].after));
  }
}

/** Begins the queries that have waited for a draw. */
export function beginQueries({ counting, device, raw }: Recording): void {
  for (let index = 0; index < counting.length; index++) {
    const one = counting[index];
    if (!one.isBegun) device.vk.cmdBeginQuery(raw, one.handle, one.query, one.flags);
    one.isBegun = true;
  }
}

/** Throws if a query that began within a pass still counts, as it cannot outlast its subpass. */
export function checkQueriesEnded({ counting }: Recording, command: string): void {
  for (let index = 0; index < counting.length; index++) {
    if (counting[index].isInPass) refuseCounting(command, counting[index]);
  }
}

export function refuseCounting(command: string, { pool, query }: Counting): never {
  throw new UsageError(`${command}() was called while query ${query} of ${pool.label} counts. Call endQuery() first.`);
}

function refuseInterruption({ label, pass }: Recording, need: string, cure: string, counting?: Counting): never {
  const reason = counting
    ? `query ${counting.query} of ${counting.pool.label} counts`
    : pass.renderPass && !partsOfPass(pass.renderPass).plan.isRepeatable
    ? `${pass.renderPass.label} would resolve twice`
    : "an attachment is not stored";
  throw new UsageError(`${need}, for which ${label} cannot leave its pass, as ${reason}. ${cure}`);
}

function sendRendering({ pass, native, raw }: Recording, purpose: Purpose): void {
  const { fields } = INFO, { colorCount, targets } = pass;
  const aspect = pass.depthFormat === 0 ? 0 : targets[colorCount].view.track.aspect;
  for (let index = 0; index < colorCount + (aspect === 0 ? 0 : 1); index++) {
    writeAttachment(ATTACHMENTS.at + index * ATTACHMENTS.stride, pass, targets[index]);
  }
  u32[fields.flags >> 2] = purpose === Purpose.Bundles ? Rendering.CONTENTS_SECONDARY_COMMAND_BUFFERS : 0;
  writeArea(fields.renderArea, pass);
  u32[fields.layerCount >> 2] = pass.viewMask === 0 ? pass.layers : 1;
  u32[fields.viewMask >> 2] = pass.viewMask;
  u32[fields.colorAttachmentCount >> 2] = colorCount;
  u64[fields.colorAttachments >> 3] = ATTACHMENTS.address;
  pointAtDepth(fields.depthAttachment, aspect & DEPTH, colorCount);
  pointAtDepth(fields.stencilAttachment, aspect & STENCIL, colorCount);
  native.cmdBeginRendering(raw, INFO.address);
}

function writeArea({ offset, extent }: Offsets<Rect2D>, { x, y, width, height }: Area): void {
  u32[offset.x >> 2] = x;
  u32[offset.y >> 2] = y;
  u32[extent.width >> 2] = width;
  u32[extent.height >> 2] = height;
}

function writeAttachment(at: number, pass: PassState, target: Target): void {
  const { view, resolve, storeOp, clearWords } = target;
  u64[(at + A.imageView) >> 3] = view.raw;
  u32[(at + A.imageLayout) >> 2] = target.access.layout;
  u32[(at + A.loadOp) >> 2] = pass.wasBegun ? LOAD : target.loadOp;
  u32[(at + A.storeOp) >> 2] = pass.canResume && storeOp === DROP ? STORE : storeOp;
  if (target.loadOp === CLEAR) {
    for (let word = 0; word < 4; word++) u32[((at + A.clearValue.color.float32) >> 2) + word] = clearWords[word];
  }
  if (resolve === undefined) {
    u32[(at + A.resolveMode) >> 2] = NO_RESOLVE;
    u64[(at + A.resolveImageView) >> 3] = 0n;
    return;
  }
  const isAveraged = view.track.aspect === ImageAspect.COLOR && view.sampledAs === "float";
  u32[(at + A.resolveMode) >> 2] = isAveraged ? ResolveMode.AVERAGE : ResolveMode.SAMPLE_ZERO;
  u64[(at + A.resolveImageView) >> 3] = resolve.view.raw;
  u32[(at + A.resolveImageLayout) >> 2] = resolve.access.layout;
}

function pointAtDepth(pointer: number, wanted: number, index: number): void {
  if (wanted) arena.writePointer(pointer, ATTACHMENTS.at + index * ATTACHMENTS.stride);
  else u64[pointer >> 3] = 0n;
}

function sendRenderPass({ pass, device: { vk }, raw }: Recording, storesAll: boolean, purpose: Purpose): void {
  const { fields } = BEGIN, { subpass } = pass;
  const variant = pass.wasBegun ? "resuming" : pass.canResume && !storesAll ? "storing" : "as given";
  const handle = partsOfPass(pass.renderPass!).handleFor(variant), top = arena.mark();
  const clears = arena.allocate(pass.targetCount * CLEAR_VALUE_SIZE);
  for (let index = 0; index < pass.targetCount; index++) {
    u32.set(pass.targets[index].clearWords, (clears + index * CLEAR_VALUE_SIZE) >> 2);
  }
  arena.writePointer(fields.clearValues, clears);
  u32[fields.clearValueCount >> 2] = pass.targetCount;
  u64[fields.renderPass >> 3] = handle;
  u64[fields.framebuffer >> 3] = pass.framebuffer;
  writeArea(fields.renderArea, pass);
  const contents = purpose === Purpose.Bundles ? SubpassContents.SECONDARY_COMMAND_BUFFERS : SubpassContents.INLINE;
  try {
    vk.native("cmdBeginRenderPass")(raw, BEGIN.address, subpass === 0 ? contents : SubpassContents.INLINE);
  } finally {
    arena.release(top);
  }
  for (let next = 1; next <= subpass; next++) {
    vk.cmdNextSubpass(raw, next === subpass ? contents : SubpassContents.INLINE);
  }
}
