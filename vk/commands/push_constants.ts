/** Pushing constants, by name or as bytes. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { isCount } from "../checks.ts";
import type { Qualified } from "../pipelines/pipeline.ts";
import { PUSH, PUSH_CAPACITY, PUSH_PLACE } from "../pipelines/push_constants.ts";
import type { Given } from "../shader_data/given.ts";
import type { ShaderTypes } from "../shader_data/shader.ts";
import { refuseUnbound } from "./bound.ts";
import type { Program } from "./program.ts";
import type { Recording } from "./recording.ts";

/** @ignore Push constants by name, or their bytes. */
export type PushConstantValues<Types extends ShaderTypes = ShaderTypes> =
  | Partial<Types["pushConstants"]>
  | Partial<Given<Types["pushConstants"]>>
  | (Partial<Given<Types["pushConstants"]>> & Qualified)
  | ArrayBufferView;

const addresses: (bigint | undefined)[] = new Array(PUSH_CAPACITY / 4).fill(undefined);
const { u8, u32, f32 } = arena, WHOLE = PUSH_PLACE;

export function pushConstants(recording: Recording, values: object, offset: number): void {
  const program = recording.program ?? refuseUnbound(recording, "pushConstants", ""), size = program.wholeSize;
  const { native, raw } = recording;
  // Nearly every pipeline has one block, which nearly every push gives whole.
  if (size < 0 || offset !== 0) pushParts(recording, program, values, offset);
  else if (!ArrayBuffer.isView(values)) pushByName(recording, program, values);
  else if (values.byteLength !== size) pushParts(recording, program, values, offset);
  else native.cmdPushConstantsFromView(raw, program.layout, program.wholeStages, 0, size, values);
  recording.pushedId = program.pushId;
  if (program.pointerStages !== 0) recording.keepsakes?.keepValues(values);
}

function pushByName({ device, native, raw }: Recording, program: Program, values: object): void {
  program.whole!.pack(values, device);
  native.cmdPushConstants(raw, program.layout, program.wholeStages, 0, program.wholeSize, WHOLE.address);
}

function pushParts(recording: Recording, program: Program, values: object, offset: number): void {
  const { pushConstants } = program.parts, { blocks, end } = pushConstants, { label } = program.pipeline;
  if (ArrayBuffer.isView(values)) {
    const size = values.byteLength;
    if (!(isCount(offset) && offset + size <= end && (offset & ~3) === offset && (size & 3) === 0)) {
      throw new UsageError(
        `Cannot push ${size} bytes at offset ${offset}: ${label} has ${end} bytes of push constants, in words of 4.`,
      );
    }
    copyBytes(PUSH + offset, values);
    for (const [from, to] of pushConstants.spread(offset, offset + size)) push(recording, program, from, to);
  } else if (blocks.length === 1 && !program.ignoresUnused) {
    blocks[0].pack(values, recording.device);
    push(recording, program, blocks[0].start, blocks[0].end);
  } else {
    if (!program.ignoresUnused) pushConstants.checkNames(label, values);
    const parts = pushConstants.split(values);
    for (const [block, own] of parts) block.pack(own, recording.device);
    for (const [block] of parts) push(recording, program, block.start, block.end);
  }
}

function push({ native, raw }: Recording, { parts, layout }: Program, start: number, end: number): void {
  const { segments } = parts.pushConstants;
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index], from = Math.max(start, segment.start), to = Math.min(end, segment.end);
    if (from >= to) continue;
    native.cmdPushConstants(
      raw,
      layout,
      segment.stages,
      from,
      to - from,
      addresses[from >> 2] ??= arena.addressOf(PUSH + from),
    );
  }
}

/** Copies without making a view of the bytes, which would take longer than the push. */
function copyBytes(at: number, view: ArrayBufferView): void {
  if (view instanceof Float32Array) f32.set(view, at >> 2);
  else if (view instanceof Uint32Array || view instanceof Int32Array) u32.set(view, at >> 2);
  else u8.set(arena.bytesOf(view), at);
}
