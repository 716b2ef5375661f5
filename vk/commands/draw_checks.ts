/** What a draw sees to when something has changed since the last: its checks, and declaring what it touches. */

import { UsageError } from "../../ffi/errors.ts";
import { Format, VertexInputRate } from "../generated/constants.ts";
import { nameOf } from "../raw/registry.ts";
import { partsOfPass } from "../render_passes/render_pass.ts";
import { begin, useBuffer } from "../tracking/declare.ts";
import { orderInPass, orderNothing } from "../tracking/order.ts";
import type { Span } from "../tracking/track.ts";
import { accessOf, Use } from "../tracking/uses.ts";
import { checkBound, declareBound } from "./bound.ts";
import { checkDynamicState } from "./dynamic_state.ts";
import { PassKind, type PassState } from "./pass_state.ts";
import { beginPass, beginQueries, checkResumable, interruptPass, Purpose } from "./passes.ts";
import { bitOf, Point, type Program } from "./program.ts";
import { NO_STAMP, Pending, type Recording } from "./recording.ts";

/** The highest count that stays a small integer in every build of V8. Larger ones take the slow path. */
export const UNLIMITED: number = 2 ** 30 - 1;

const ANY = Pending.All | Pending.Program | Pending.Sets | Pending.Queries;
/** What each kind of draw must not have pending. */
export const DRAW: number = ANY | Pending.Vertices | Pending.VertexCount | Pending.NoVertexShader;
export const INDEXED: number = ANY | Pending.Vertices | Pending.Indices | Pending.NoVertexShader;
export const MESH: number = ANY | Pending.NoMeshShader;

const VERTICES = accessOf(Use.VERTEX_BUFFER), INDICES = accessOf(Use.INDEX_BUFFER);
const COMMANDS = accessOf(Use.INDIRECT_BUFFER), STRIDE = bitOf("VERTEX_INPUT_BINDING_STRIDE");

const GRAPHICS = Point.Graphics, NO_PASS = PassKind.None, PER_VERTEX = VertexInputRate.VERTEX;
const NEW_COUNT = Pending.VertexCount,
  NEW_VERTICES = Pending.Vertices,
  NEW_INDICES = Pending.Indices,
  NEW_COMMANDS = Pending.Indirect;
const NEW_PASS = Pending.All, NEW_PROGRAM = Pending.Program, NEW_SETS = Pending.Sets | NEW_PROGRAM;
const NO_VERTICES = Pending.NoVertexShader, NO_MESHES = Pending.NoMeshShader;
/** What a change of pass, pipeline or state leaves pending, as against one of what is bound. */
const RECHECK = ~(Pending.Sets | Pending.Vertices | Pending.VertexCount | Pending.Indices | Pending.Indirect);
const MOST = UNLIMITED;
/** The latest stamp of any kind, in any recording. They start at 2, so that none is `NO_STAMP` when negated. */
let stamps = 1;

/** `kind` is one of the three above, perhaps with `Pending.Indirect`. */
export function prepareDraw(recording: Recording, command: string, kind: number): void {
  const point = recording.points[GRAPHICS], { program } = point;
  if ((recording.pending & kind) === NEW_COUNT) return measureVertices(recording, command, program);
  const { table, pass } = recording;
  let stamp = recording.currentStamp();
  // What a draw that is refused has stamped must not count.
  recording.stamp = NO_STAMP;
  if ((recording.pending & kind & RECHECK) !== 0) checkAll(recording, command, kind);
  else if (!point.isChecked) checkBound(recording, command, "graphics", point);
  const pending = recording.pending & kind;
  if ((pending & (NEW_VERTICES | NEW_COUNT)) !== 0) measureVertices(recording, command, program);

  begin(table);
  if (program !== undefined && (pending & NEW_SETS) !== 0) {
    declareBound(recording, point, program, recording.newSets, stamp);
  }
  if (table.followsBuffers && (pending & ~NEW_SETS) !== 0) declareBuffers(recording, program, pending);
  if (pass.kind === NO_PASS) orderNothing(table);
  else if (!pass.isBegun) beginPass(recording, Purpose.Draws);
  else if (table.wanted !== undefined || (table.bufferWriters | table.pointerWriters) !== 0) {
    const unready = orderInPass(table);
    if (unready !== undefined) return interrupt(recording, command, kind, unready);
  }
  if (recording.counting.length > 0) beginQueries(recording);
  recording.pending &= ~kind;
  recording.newSets = 0;
  if (stamp === NO_STAMP && program?.onlyReads && program === recording.program && !recording.isShared) {
    stamp = ++stamps;
    recording.stampedAt = recording.lifetimes.disposals;
  }
  // Resources that share memory take turns, so each use counts.
  if (table.tenancies.size === 0) recording.stamp = stamp;
}

function declareBuffers(recording: Recording, program: Program | undefined, pending: number): void {
  const { table, indexTrack: indices, readStamp } = recording;
  if ((pending & NEW_VERTICES) !== 0) {
    const count = program === undefined ? 32 : program.vertexBindings.length;
    let fresh = recording.newVertices & recording.vertexBuffers;
    for (let binding = 0; fresh !== 0 && binding < count; binding++, fresh >>>= 1) {
      const { track, bytes } = recording.boundVertices[binding];
      if ((fresh & 1) === 0 || track.asVertices === readStamp) continue;
      // Of a part, the place is not kept.
      useBuffer(table, track, VERTICES, 0, bytes === track.size ? bytes : 0);
      if (readStamp !== NO_STAMP && track.shared === undefined) track.asVertices = readStamp;
    }
    recording.newVertices = 0;
  }
  if ((pending & NEW_INDICES) !== 0 && indices !== undefined && indices.asIndices !== readStamp) {
    useBuffer(table, indices, INDICES, 0, recording.hasAllIndices ? indices.size : 0);
    if (readStamp !== NO_STAMP && indices.shared === undefined) indices.asIndices = readStamp;
  }
  if ((pending & NEW_COMMANDS) === 0) return;
  useBuffer(table, recording.indirectTrack!, COMMANDS, 0, recording.hasAllCommands ? recording.indirectTrack!.size : 0);
  if (recording.countTrack !== undefined) useBuffer(table, recording.countTrack, COMMANDS, 0, 0);
}

function interrupt(recording: Recording, command: string, kind: number, { entry: { track }, want }: Span): void {
  const subject = track.aspect === 0 ? "buffer" : "image";
  interruptPass(
    recording,
    `${command}() needs a barrier for ${track.owner.label}`,
    `Record cmd.barrier(${subject}, Use.${want.name}) before the pass, or use the ${subject} in one way within it.`,
  );
  prepareDraw(recording, command, kind);
}

/** After a change of pass or pipeline, all that is bound must be checked and declared again. */
function checkAll(recording: Recording, command: string, kind: number): void {
  const point = recording.points[GRAPHICS], { program } = point;
  const isMesh = (kind & NO_MESHES) !== 0, isNewPass = (recording.pending & NEW_PASS) !== 0;
  if (!recording.pass.isBegun && recording.pass.kind !== NO_PASS) checkResumable(recording);
  if (isNewPass) stampPass(recording);
  if (isMesh) limitMeshGroups(recording, command, program);
  if (program !== undefined) {
    if (program.isMesh !== isMesh) refuseKind(command, program);
    if (program.fitted !== recording.passStamp) checkTarget(recording, command, program);
    program.fitted = recording.passStamp;
  }
  checkBound(recording, command, "graphics", point);
  if (
    program !== undefined && !recording.isShared &&
    (program.dynamicStates | recording.frontStates | recording.backStates) !== 0
  ) {
    checkDynamicState(recording, command, program);
  }
  if (isNewPass) recording.pending |= NEW_INDICES | NEW_COMMANDS;
  recording.pending |= NEW_PROGRAM | NEW_VERTICES | (isMesh ? NO_VERTICES : NO_MESHES);
  recording.newSets = recording.newVertices = -1;
}

/** Within a pass whose barriers are automatic, and none of them raw, one draw's reading of a buffer stands for all. */
function stampPass(recording: Recording): void {
  const { table, pass, isShared } = recording, stamp = recording.passStamp = ++stamps;
  recording.readStamp = !table.followsBuffers
    ? 0
    : table.orders && pass.kind !== NO_PASS && !isShared
    ? stamp
    : NO_STAMP;
}

/** Finds how many vertices and instances the bound buffers hold. */
function measureVertices(recording: Recording, command: string, program: Program | undefined): void {
  let vertices = MOST, instances = MOST, perVertex = 0;
  const count = program === undefined || recording.isShared ? 0 : program.vertexBindings.length;
  if (recording.stridesSet !== 0 && count > 0 && (program!.dynamicStates & STRIDE) === 0) refuseStride(program!);
  for (let binding = 0; binding < count; binding++) {
    const { extent, inputRate } = program!.vertexBindings[binding];
    if ((recording.vertexBuffers & 1 << binding) === 0) refuseVertices(command, program!, binding, "");
    const stride = program!.dynamicStates & STRIDE
      ? givenStride(recording, command, program!, binding)
      : program!.vertexBindings[binding].stride;
    const spare = recording.boundVertices[binding].bytes - extent;
    const held = spare < 0
      ? 0
      : stride === 0
      ? MOST
      : spare < MOST
      ? ((spare | 0) / stride | 0) + 1
      : Math.min(spare / stride + 1, MOST) | 0;
    if (inputRate === PER_VERTEX) {
      vertices = Math.min(vertices, held);
      perVertex |= 1 << binding;
    } else instances = Math.min(instances, held);
  }
  recording.pending &= ~NEW_COUNT;
  recording.perVertex = perVertex;
  recording.vertices = vertices;
  recording.instances = instances;
}

function givenStride(recording: Recording, command: string, program: Program, binding: number): number {
  const { stride } = recording.boundVertices[binding], { extent, alignment } = program.vertexBindings[binding];
  if (recording.stridesSet & 1 << binding && (stride === 0 || stride >= extent) && stride % alignment === 0) {
    return stride;
  }
  return refuseVertices(command, program, binding, ` with a stride of at least ${extent}, in steps of ${alignment},`);
}

function limitMeshGroups(recording: Recording, command: string, program: Program | undefined): void {
  const { device, meshGroups } = recording;
  device.need(`${command}()`, "meshShader");
  const limits = device.extendedProperties("PhysicalDeviceMeshShaderPropertiesEXT");
  const stage = program?.parts.drawing?.hasTask ? "Task" : "Mesh";
  meshGroups.set(limits[`max${stage}WorkGroupCount`]);
  meshGroups[3] = limits[`max${stage}WorkGroupTotalCount`];
}

/** Throws unless a pass has begun, with the attachments that the pipeline was made for. */
function checkTarget(recording: Recording, command: string, program: Program): void {
  const { pass } = recording, { renderPass, colorFormats, depthFormat, samples } = program.graphics!;
  if (pass.kind !== PassKind.Dynamic || renderPass !== undefined) return checkSubpass(recording, command, program);
  const { writesDepth, viewMask } = program.parts.drawing!;
  let isSame = colorFormats.length === pass.colorCount && depthFormat === pass.depthFormat &&
    (samples === pass.samples || pass.samples === 0) && viewMask === pass.viewMask;
  for (let index = 0; isSame && index < colorFormats.length; index++) {
    isSame = colorFormats[index] === pass.colorFormats[index];
  }
  if (!isSame || (writesDepth && pass.isDepthReadOnly)) refuseTarget(pass, program);
}

function checkSubpass({ pass, isShared, label }: Recording, command: string, { graphics }: Program): void {
  const { renderPass, subpass } = graphics!, current = pass.kind === PassKind.RenderPass ? pass.renderPass : undefined;
  if (pass.kind === PassKind.None && isShared) return;
  if (pass.kind === PassKind.None && !renderPass) {
    throw new UsageError(`${command}() was called on ${label} outside rendering. Call beginRendering() first.`);
  }
  if (
    renderPass && current && partsOfPass(renderPass).shape === partsOfPass(current).shape && subpass === pass.subpass
  ) return;
  const made = renderPass ? `subpass ${subpass} of ${renderPass.label}` : "beginRendering()";
  const now = current ? `in subpass ${pass.subpass} of ${current.label}` : "outside a render pass";
  throw new UsageError(`${graphics!.label} is for ${made}, but ${command}() was called ${now}.`);
}

function refuseTarget(pass: PassState, { graphics, parts }: Program): never {
  const { label, colorFormats, depthFormat, samples } = graphics!, { writesDepth, viewMask } = parts.drawing!;
  if (writesDepth && pass.isDepthReadOnly) {
    throw new UsageError(
      `${label} writes depth or stencil, which rendering has read-only. Give it \`depthStencil: { depthWriteEnable: false }\`.`,
    );
  }
  const made = describeTarget({ colorFormats, colorCount: colorFormats.length, depthFormat, samples, viewMask });
  throw new UsageError(
    `${label} is for ${made}, but rendering has ${
      describeTarget(pass)
    }. Give beginRendering() such images, or the pipeline such \`colorFormats\`, \`depthFormat\` and \`samples\`.`,
  );
}

/** What is drawn into, in words. Equal words mean that the same pipelines fit. */
export function describeTarget(
  target: Pick<PassState, "colorCount" | "depthFormat" | "samples" | "viewMask"> & { colorFormats: readonly Format[] },
): string {
  const { depthFormat, samples, viewMask } = target;
  const names = target.colorFormats.slice(0, target.colorCount).map((format) => nameOf(Format, format));
  return `colour [${names.join(", ")}], depth ${depthFormat ? nameOf(Format, depthFormat) : "none"} and ` +
    `${samples || 1} sample(s)${viewMask ? `, with the viewMask ${viewMask}` : ""}`;
}

function refuseKind(command: string, { isMesh, pipeline }: Program): never {
  const [lacking, other] = isMesh ? ["vertex", "drawMeshTasks"] : ["mesh", "draw"];
  throw new UsageError(`${command}() needs a ${lacking} shader, and ${pipeline.label} has none. Call ${other}().`);
}

function refuseStride({ pipeline }: Program): never {
  throw new UsageError(
    `${pipeline.label} has its strides fixed, but a vertex buffer was bound with one. List ` +
      "DynamicState.VERTEX_INPUT_BINDING_STRIDE in its `dynamicStates`.",
  );
}

function refuseVertices(command: string, { pipeline }: Program, binding: number, how: string): never {
  throw new UsageError(
    `${command}() needs vertex buffer ${binding} of ${pipeline.label}. Call bindVertexBuffer()${how} first.`,
  );
}
