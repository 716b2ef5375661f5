/** Copying and filling buffers. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { checkBytes, checkCounts } from "../checks.ts";
import { BufferUsage } from "../generated/constants.ts";
import { FixedStruct } from "../raw/fixed_struct.ts";
import { type Buffer, bufferOf, type BufferRange, type Bytes, lengthOf, startOf } from "../resources/buffer.ts";
import type { Access } from "../tracking/access.ts";
import * as declaring from "../tracking/declare.ts";
import * as ordering from "../tracking/order.ts";
import type { Table } from "../tracking/table.ts";
import type { Track } from "../tracking/track.ts";
import { accessOf, Use } from "../tracking/uses.ts";
import * as ranges from "./ranges.ts";
import { bufferFor, type Recording } from "./recording.ts";

const COPIED_FROM = accessOf(Use.TRANSFER_SRC), COPIED_TO = accessOf(Use.TRANSFER_DST);
export const READ: Access = COPIED_FROM, WRITE: Access = COPIED_TO;

const MOST_UPDATE_BYTES = 65536;
const REGION = new FixedStruct("BufferCopy"), { srcOffset: FROM, dstOffset: TO, size: SIZE } = REGION.fields;
const { TRANSFER_SRC, TRANSFER_DST } = BufferUsage, { writeSize } = arena, { locate } = ranges;
const { begin, useBuffer } = declaring, { order } = ordering;

export function copyBuffer(
  recording: Recording,
  source: Buffer | BufferRange,
  destination: Buffer | BufferRange,
): void {
  recording.checkOutside("copyBuffer");
  const read = locate(recording, source, TRANSFER_SRC), { start: from, length: size } = recording;
  const written = locate(recording, destination, TRANSFER_DST), to = recording.start;
  if (size > recording.length) refuseSize(destination, size);
  if (read === written && Math.abs(from - to) < size) refuseOverlap(source);
  if (size === 0) return;
  if (recording.table.followsBuffers) orderCopy(recording.table, read, from, written, to, size);
  writeSize(FROM, from);
  writeSize(TO, to);
  writeSize(SIZE, size);
  recording.native.cmdCopyBuffer(recording.raw, read.handle, written.handle, 1, REGION.address);
}

function orderCopy(table: Table, read: Track, from: number, written: Track, to: number, size: number): void {
  begin(table);
  useBuffer(table, read, COPIED_FROM, from, from + size);
  useBuffer(table, written, COPIED_TO, to, to + size);
  order(table);
}

export function fillBuffer(recording: Recording, destination: Buffer | BufferRange, word: number): void {
  recording.checkOutside("fillBuffer");
  checkCounts("fillBuffer", { word });
  const size = lengthOf(destination), track = wordsIn(recording, destination, size);
  if (size === 0) return;
  orderWrite(recording, track, startOf(destination), size);
  recording.device.vk.cmdFillBuffer(recording.raw, track.handle, startOf(destination), size, word);
}

export function updateBuffer(recording: Recording, destination: Buffer | BufferRange, data: Bytes): void {
  recording.checkOutside("updateBuffer");
  checkBytes("The data for updateBuffer()", data);
  const size = data.byteLength, track = wordsIn(recording, destination, size);
  if (size > MOST_UPDATE_BYTES) return copyBuffer(recording, recording.pool.transient.range(data), destination);
  if (size === 0) return;
  orderWrite(recording, track, startOf(destination), size);
  recording.device.vk.cmdUpdateBuffer(recording.raw, track.handle, startOf(destination), arena.bytesOf(data));
}

/** The track of a range that has room for `size` bytes. */
export function roomIn(recording: Recording, range: Buffer | BufferRange, size: number): Track {
  if (size > lengthOf(range)) refuseSize(range, size);
  return bufferFor(recording, range, BufferUsage.TRANSFER_DST);
}

function wordsIn(recording: Recording, range: Buffer | BufferRange, size: number): Track {
  const track = roomIn(recording, range, size), offset = startOf(range);
  if (size % 4 === 0 && offset % 4 === 0) return track;
  throw new UsageError(`${size} bytes at offset ${offset} of ${bufferOf(range).label} are not whole 32-bit words.`);
}

function orderWrite({ table }: Recording, track: Track, offset: number, size: number): void {
  if (!table.followsBuffers) return;
  begin(table);
  useBuffer(table, track, WRITE, offset, offset + size);
  order(table);
}

function refuseSize(range: Buffer | BufferRange, size: number): never {
  throw new UsageError(
    `Cannot copy ${size} bytes at offset ${startOf(range)} of ${bufferOf(range).label}: ${lengthOf(range)} are there.`,
  );
}

function refuseOverlap(range: Buffer | BufferRange): never {
  throw new UsageError(`A copy within ${bufferOf(range).label} must not overlap itself.`);
}
