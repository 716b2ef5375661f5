/** Draws of every kind, and the vertex and index buffers that they read. */

import * as arena from "../../ffi/arena.ts";
import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import * as checks from "../checks.ts";
import { BufferUsage, IndexType, QueueFlags } from "../generated/constants.ts";
import { checked, fieldsOf, later, number, object } from "../options.ts";
import { Buffer, bufferOf, type BufferRange, checkIndexData, startOf } from "../resources/buffer.ts";
import type { Track } from "../tracking/track.ts";
import * as drawChecks from "./draw_checks.ts";
import { Point } from "./program.ts";
import * as ranges from "./ranges.ts";
import { Pending, type Recording } from "./recording.ts";

/** Options of an indirect draw. */
export interface IndirectOptions {
  /** The number of commands, or with `countBuffer`, the most that there may be. Default: 1. */
  count?: number;
  /** From one command to the next. Default: tightly packed. */
  stride?: number;
  /** Where the GPU finds the number of commands. */
  countBuffer?: Buffer | BufferRange;
}

/** Options of a vertex buffer. */
export interface VertexBufferOptions {
  /** From one vertex to the next, for a pipeline with `DynamicState.VERTEX_INPUT_BINDING_STRIDE`. */
  stride?: number;
}

const VERTEX_BUFFER_OPTIONS = fieldsOf<VertexBufferOptions>({ stride: later });
const INDIRECT_OPTIONS = fieldsOf<IndirectOptions>({ count: later, stride: number, countBuffer: object });

const { u64 } = arena;
const VERTEX_BUFFER = new arena.Place(8), VERTEX_OFFSET = new arena.Place(8);
const { checkCounts, checkWhole, isCount } = checks, { DRAW, INDEXED, MESH, prepareDraw, UNLIMITED } = drawChecks;
const { writeSize } = arena, { locate } = ranges, { GRAPHICS } = QueueFlags, { UINT16, UINT32, UINT8 } = IndexType;
const { VERTEX_BUFFER: VERTEX_USAGE, INDEX_BUFFER: INDEX_USAGE, INDIRECT_BUFFER: INDIRECT_USAGE } = BufferUsage;
const VERTICES_PENDING = Pending.Vertices, INDICES_PENDING = Pending.Indices, INDIRECT_PENDING = Pending.Indirect;
const COUNT_PENDING = Pending.VertexCount;
/** Every device has bindings up to this one. */
const ALWAYS_ALLOWED = 15;
const MOST_VERTEX_BUFFERS = 32;

export function bindVertexBuffer(
  recording: Recording,
  binding: number,
  vertices: Buffer | BufferRange,
  options: VertexBufferOptions | undefined,
): void {
  if (!(typeof binding === "number" && (binding & ALWAYS_ALLOWED) === binding)) checkBinding(recording, binding);
  recording.checkQueue("bindVertexBuffer", GRAPHICS);
  const track = locate(recording, vertices, VERTEX_USAGE), { start, length } = recording;
  if (options === undefined || !bindWithStride(recording, binding, track, start, options)) {
    u64[VERTEX_BUFFER.at >> 3] = track.handle;
    writeSize(VERTEX_OFFSET.at, start);
    recording.native.cmdBindVertexBuffers(recording.raw, binding, 1, VERTEX_BUFFER.address, VERTEX_OFFSET.address);
  }
  const bound = recording.boundVertices[binding], bit = 1 << binding, { readStamp } = recording;
  bound.track = track;
  bound.bytes = length;
  if ((recording.perVertex & bit) !== 0 && (readStamp === 0 || track.asVertices === readStamp)) {
    recording.pending |= COUNT_PENDING;
    return;
  }
  recording.vertexBuffers |= bit;
  recording.newVertices |= bit;
  recording.pending |= VERTICES_PENDING;
}

function strideIn(options: VertexBufferOptions): number | undefined {
  if (typeof options !== "number") return checked("bindVertexBuffer", VERTEX_BUFFER_OPTIONS, options).stride;
  // No offset, as WebGPU would have it, does no harm.
  if (options === 0) return undefined;
  throw new UsageError(`bindVertexBuffer() takes no offset after the buffer. Give { buffer, offset: ${options} }.`);
}

/** Gives false if the options have no stride. */
function bindWithStride(
  recording: Recording,
  binding: number,
  track: Track,
  offset: number,
  options: VertexBufferOptions,
): boolean {
  const { device } = recording, stride = strideIn(options);
  if (stride === undefined) return false;
  checkWhole("The stride of a vertex buffer", stride, 0, device.limits.maxVertexInputBindingStride);
  device.vk.cmdBindVertexBuffers2(recording.raw, binding, [track.handle], [offset], null, [stride]);
  recording.boundVertices[binding].stride = stride;
  recording.stridesSet |= 1 << binding;
  recording.pending |= VERTICES_PENDING;
  return true;
}

export function bindIndexBuffer(recording: Recording, indices: Buffer | BufferRange, type: IndexType): void {
  const size = type === UINT32 ? 4 : type === UINT16 ? 2 : type === UINT8 ? 1 : 0;
  recording.checkQueue("bindIndexBuffer", GRAPHICS);
  const track = locate(recording, indices, INDEX_USAGE), { start, length, readStamp } = recording;
  if (size < 2 || (start & (size - 1)) !== 0) checkIndexType(recording, indices, size);
  if ((track.indexBytes & ~size) !== 0 && indices instanceof Buffer) checkIndexData(indices, size);
  // Only a small integer becomes a bigint with no garbage.
  if ((start | 0) === start) recording.native.cmdBindIndexBuffer(recording.raw, track.handle, BigInt(start | 0), type);
  else recording.device.vk.cmdBindIndexBuffer(recording.raw, track.handle, start, type);
  recording.indices = length < 2 ** 30 ? length >> (size >> 1) : Math.min(length / size, UNLIMITED) | 0;
  recording.indexTrack = track;
  recording.hasAllIndices = length === track.size;
  if (readStamp !== 0 && track.asIndices !== readStamp) recording.pending |= INDICES_PENDING;
}

export function draw(
  recording: Recording,
  vertexCount: number,
  instanceCount: number,
  firstVertex: number,
  firstInstance: number,
): void {
  if ((recording.pending & DRAW) !== 0) prepareDraw(recording, "draw", DRAW);
  if (
    !(isCount(vertexCount) && isCount(instanceCount) && isCount(firstVertex) && isCount(firstInstance) &&
      firstVertex + vertexCount <= recording.vertices && firstInstance + instanceCount <= recording.instances)
  ) checkDraw(recording, vertexCount, instanceCount, firstVertex, firstInstance);
  recording.native.cmdDraw(recording.raw, vertexCount, instanceCount, firstVertex, firstInstance);
}

export function drawIndexed(
  recording: Recording,
  indexCount: number,
  instanceCount: number,
  firstIndex: number,
  vertexOffset: number,
  firstInstance: number,
): void {
  if ((recording.pending & INDEXED) !== 0) prepareDraw(recording, "drawIndexed", INDEXED);
  if (
    !(isCount(indexCount) && isCount(instanceCount) && isCount(firstIndex) && isCount(firstInstance) &&
      typeof vertexOffset === "number" && (vertexOffset | 0) === vertexOffset &&
      firstIndex + indexCount <= recording.indices && firstInstance + instanceCount <= recording.instances)
  ) checkIndexed(recording, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
  recording.native.cmdDrawIndexed(recording.raw, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
}

export function drawMeshTasks(recording: Recording, x: number, y: number, z: number): void {
  if ((recording.pending & MESH) !== 0) prepareDraw(recording, "drawMeshTasks", MESH);
  const most = recording.meshGroups;
  if (
    !(isCount(x) && isCount(y) && isCount(z) && x <= most[0] && y <= most[1] && z <= most[2] && x * y * z <= most[3])
  ) refuseGroups(recording, x, y, z);
  recording.native.cmdDrawMeshTasksEXT(recording.raw, x, y, z);
}

/** One kind of indirect draw. */
export interface IndirectKind {
  readonly method: string;
  /** The size of a command. */
  readonly size: number;
  readonly pending: number;
  readonly plain: "cmdDrawIndirect" | "cmdDrawIndexedIndirect" | "cmdDrawMeshTasksIndirectEXT";
  readonly counted: "cmdDrawIndirectCount" | "cmdDrawIndexedIndirectCount" | "cmdDrawMeshTasksIndirectCountEXT";
}

// deno-fmt-ignore
export const INDIRECT: Readonly<Record<"plain" | "indexed" | "mesh", IndirectKind>> = {
  plain: { method: "drawIndirect", size: 16, pending: DRAW, plain: "cmdDrawIndirect", counted: "cmdDrawIndirectCount" },
  indexed: { method: "drawIndexedIndirect", size: 20, pending: INDEXED, plain: "cmdDrawIndexedIndirect", counted: "cmdDrawIndexedIndirectCount" },
  mesh: { method: "drawMeshTasksIndirect", size: 12, pending: MESH, plain: "cmdDrawMeshTasksIndirectEXT", counted: "cmdDrawMeshTasksIndirectCountEXT" },
};

export function drawIndirect(
  recording: Recording,
  kind: IndirectKind,
  commands: Buffer | BufferRange,
  options: IndirectOptions | undefined,
): void {
  const countTrack = options === undefined ? undefined : checkIndirect(recording, kind, options);
  const count = options?.count ?? 1, stride = options?.stride ?? kind.size;
  const track = commandsIn(recording, commands, count && (count - 1) * stride + kind.size), offset = recording.start;
  if (track !== recording.indirectTrack || countTrack !== recording.countTrack) {
    recording.indirectTrack = track;
    recording.countTrack = countTrack;
    recording.hasAllCommands = commands instanceof Buffer;
    recording.pending |= INDIRECT_PENDING;
  }
  const wanted = kind.pending | INDIRECT_PENDING, { native, raw } = recording;
  if ((recording.pending & wanted) !== 0) prepareDraw(recording, kind.method, wanted);
  if (kind.size === 20 && recording.indices < 0) checkIndices(recording, kind.method, 0);
  // Only a small integer becomes a bigint with no garbage.
  if (countTrack !== undefined || (offset | 0) !== offset) {
    sendIndirect(recording, kind, offset, count, stride, options);
  } else if (kind.size === 16) native.cmdDrawIndirect(raw, track.handle, BigInt(offset | 0), count, stride);
  else if (kind.size === 20) native.cmdDrawIndexedIndirect(raw, track.handle, BigInt(offset | 0), count, stride);
  else native.cmdDrawMeshTasksIndirectEXT(raw, track.handle, BigInt(offset | 0), count, stride);
}

function sendIndirect(
  { device: { vk }, raw, indirectTrack, countTrack }: Recording,
  kind: IndirectKind,
  offset: number,
  count: number,
  stride: number,
  options: IndirectOptions | undefined,
): void {
  const { handle } = indirectTrack!;
  if (countTrack === undefined) vk[kind.plain](raw, handle, offset, count, stride);
  else vk[kind.counted](raw, handle, offset, countTrack.handle, startOf(options!.countBuffer!), count, stride);
}

/** The track of a range that holds some bytes of indirect commands. */
export function commandsIn(recording: Recording, source: Buffer | BufferRange, size: number): Track {
  const track = locate(recording, source, INDIRECT_USAGE);
  if (size > recording.length || (recording.start & 3) !== 0) refuseCommands(source, size);
  return track;
}

/** Gives the track of the count buffer, if there is one. */
function checkIndirect(recording: Recording, kind: IndirectKind, options: IndirectOptions): Track | undefined {
  checkCount(recording, kind, options);
  return options.countBuffer === undefined ? undefined : commandsIn(recording, options.countBuffer, 4);
}

function checkCount({ device }: Recording, { method, size }: IndirectKind, options: IndirectOptions): void {
  const { count = 1, stride = size, countBuffer } = checked(method, INDIRECT_OPTIONS, options);
  if (!isCount(count)) checkWhole("The count of an indirect draw", count, 0, 0xffffffff);
  checkWhole("The stride of an indirect draw, in words of 4 bytes,", stride / 4, size / 4, 0x3fffffff);
  if (countBuffer) {
    return device.need(count > 1 ? "Drawing several commands at once" : "A countBuffer", "drawIndirectCount");
  }
  if (count <= 1) return;
  device.need("Drawing several commands at once", "multiDrawIndirect");
  if (count <= device.limits.maxDrawIndirectCount) return;
  throw new UnsupportedError(
    `${method}() was given ${count} commands, and "${device.name}" allows ${device.limits.maxDrawIndirectCount} ` +
      "(maxDrawIndirectCount). Draw them in several calls.",
  );
}

function checkIndexType({ device }: Recording, indices: Buffer | BufferRange, size: number): void {
  if (size === 1) return device.need("IndexType.UINT8", "indexTypeUint8");
  throw new UsageError(
    `The indices in ${
      bufferOf(indices).label
    } need an IndexType, such as UINT16 or UINT32, and an offset that is a multiple of its size.`,
  );
}

function checkDraw(
  recording: Recording,
  vertexCount: number,
  instanceCount: number,
  firstVertex: number,
  firstInstance: number,
): void {
  checkCounts("draw", { vertexCount, instanceCount, firstVertex, firstInstance });
  checkReach(recording, "draw", "vertices", firstVertex + vertexCount, recording.vertices);
  checkReach(recording, "draw", "instances", firstInstance + instanceCount, recording.instances);
}

function checkIndexed(
  recording: Recording,
  indexCount: number,
  instanceCount: number,
  firstIndex: number,
  vertexOffset: number,
  firstInstance: number,
): void {
  if (!(isCount(indexCount) && isCount(instanceCount) && isCount(firstIndex) && isCount(firstInstance))) {
    checkCounts("drawIndexed", { indexCount, instanceCount, firstIndex, firstInstance });
  }
  checkWhole("vertexOffset of drawIndexed()", vertexOffset, -0x80000000, 0x7fffffff);
  checkIndices(recording, "drawIndexed", firstIndex + indexCount);
  checkReach(recording, "drawIndexed", "instances", firstInstance + instanceCount, recording.instances);
}

function checkIndices(recording: Recording, command: string, end: number): void {
  if (recording.isShared) return;
  if (recording.indices < 0) {
    throw new UsageError(`${command}() was called on ${recording.label} before bindIndexBuffer().`);
  }
  checkReach(recording, command, "indices", end, recording.indices);
}

function checkReach({ label }: Recording, command: string, what: string, end: number, held: number): void {
  if (end <= held || held === UNLIMITED) return;
  throw new UsageError(`${command}() on ${label} reads ${end} ${what}, but what is bound holds ${held}.`);
}

function checkBinding({ device }: Recording, binding: number): void {
  checkWhole(
    "The binding of a vertex buffer",
    binding,
    0,
    Math.min(device.limits.maxVertexInputBindings, MOST_VERTEX_BUFFERS) - 1,
  );
}

function refuseGroups({ meshGroups: most, points }: Recording, x: number, y: number, z: number): never {
  checkCounts("drawMeshTasks", { x, y, z });
  const stage = points[Point.Graphics].program?.parts.drawing?.hasTask ? "Task" : "Mesh";
  throw new UsageError(
    `drawMeshTasks() was given ${x}x${y}x${z} workgroups, and the device allows ${most.slice(0, 3).join("x")} ` +
      `(max${stage}WorkGroupCount), and ${
        most[3]
      } in all (max${stage}WorkGroupTotalCount). Draw them in several calls.`,
  );
}

function refuseCommands(range: Buffer | BufferRange, size: number): never {
  throw new UsageError(
    `Cannot read ${size} bytes of commands at offset ${startOf(range)} of ${bufferOf(range).label}.`,
  );
}
