/** Finds the buffer and the bytes that a command is given, with all of their checks in one pass. */

import { asSmall } from "../checks.ts";
import type { BufferUsage } from "../generated/constants.ts";
import { type Buffer, bufferOf, type BufferRange, lengthOf, trackFor } from "../resources/buffer.ts";
import * as resources from "../resources/resource.ts";
import type { Track } from "../tracking/track.ts";
import type { Recording } from "./recording.ts";

const TRACK: typeof resources.TRACK = resources.TRACK;
const SMALL = 2 ** 30 - 1;

/**
 * The track of a buffer or a range, after making sure that a recording may use it so. Its bytes are then the recording's
 * `start` and `length`.
 */
export function locate(recording: Recording, source: Buffer | BufferRange, usage: BufferUsage): Track {
  let track: Track | undefined = (source as Buffer | undefined)?.[TRACK];
  if (track === undefined) track = locatePart(recording, source as BufferRange);
  else {
    recording.start = 0;
    recording.length = track.size;
  }
  if (track.home !== recording.home || (track.usage & usage) === 0 || track.aspect !== 0) {
    trackFor(source, recording.device, usage);
  }
  if (recording.keepsakes !== undefined) recording.keepsakes.keepTrack(track);
  return track;
}

function locatePart(recording: Recording, range: BufferRange): Track {
  const track = range?.buffer?.[TRACK] ?? bufferOf(range)[TRACK];
  const { offset = 0, size = typeof offset === "number" ? track.size - offset : 0 } = range;
  const isSmall = typeof offset === "number" && typeof size === "number" && (offset & SMALL) === offset &&
    (size & SMALL) === size && offset + size <= track.size;
  if (!isSmall) lengthOf(range);
  recording.start = isSmall ? offset | 0 : asSmall(offset);
  recording.length = isSmall ? size | 0 : asSmall(size);
  return track;
}
