/** Empties blocks by moving their resources into the gaps of others. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../../vk/checks.ts";
import { copyBuffer, READ, WRITE } from "../../vk/commands/buffer_copies.ts";
import { copyImage } from "../../vk/commands/image_copies.ts";
import type { Recording } from "../../vk/commands/recording.ts";
import type { Device } from "../../vk/device.ts";
import { ImageAspect, ImageLayout } from "../../vk/generated/constants.ts";
import { laneOf, type Queue } from "../../vk/queue.ts";
import { Buffer, twinOfBuffer } from "../../vk/resources/buffer.ts";
import { exchangeViews, Image, twinOfImage } from "../../vk/resources/image.ts";
import { exchange, trackOf } from "../../vk/resources/resource.ts";
import type { Token } from "../../vk/timeline.ts";
import { barrier, GPU_AND_HOST, memoryBarrier, restore, usesOf } from "../../vk/tracking/named.ts";
import { ANYTHING, isBlank, NO_FAMILY } from "../../vk/tracking/track.ts";
import type { Block, Resident } from "./block.ts";

/** How much one call of `defragment` may do. */
export interface DefragmentOptions {
  /** It stops before the move that would take it past this many bytes, unless that is its first. Default: no limit. */
  maxBytes?: number;
}

/** What one call of `defragment` did. */
export interface Defragmentation {
  /** How many resources moved. Zero once there is nothing more to gain. */
  moves: number;
  /** Their bytes. */
  bytes: number;
  /** Stands for the copies. The old places are free once it has been waited for. */
  token: Token;
}

/** What moving needs of a context. @internal */
export interface DefragmentHost extends Device {
  readonly queues: { readonly graphics: Queue; readonly compute: Queue; readonly transfer: Queue };
}

type Resource = Buffer | Image;

/** A resource, and an equal one in the place where it is to go. */
type Move = readonly [resource: Resource, twin: Resource];

/** Each of `groups` is the blocks of one pool and memory type, among which resources may move. */
export function defragment(device: DefragmentHost, groups: Block[][], options: DefragmentOptions): Defragmentation {
  const { maxBytes = Infinity } = options;
  const { graphics, compute, transfer } = device.queues;
  if (maxBytes !== Infinity) checkWhole("The maxBytes of defragment()", maxBytes, 1, Number.MAX_SAFE_INTEGER);
  if (device.lifetimes.isRecording) {
    throw new UsageError(
      "defragment() was called while a command buffer is being recorded, whose commands would miss the resources " +
        "that move. Call it between submits or frames.",
    );
  }

  // Whatever fails, the twins go: with their own places before the exchange, and with the old ones after it.
  using twins = new DisposableStack();
  const moves: Move[] = [];
  let bytes = 0;
  for (const [resident, targets] of groups.flatMap((blocks) => plan(blocks, graphics.family))) {
    if (bytes > 0 && bytes + resident.size > maxBytes) break;
    const twin = createTwin(resident, targets);
    if (!twin) continue;
    moves.push([resident.owner as Resource, twins.use(twin)]);
    resident.block.draining = true;
    bytes += resident.size;
  }
  if (moves.length === 0) return { moves: 0, bytes, token: graphics.submitted };

  const wait = [...new Set([compute, transfer])].filter((queue) => queue !== graphics).map((queue) => queue.submitted);
  const lane = laneOf(graphics), recording = lane.begin("defragment", "trusted");
  using _job = recording.job!;
  recordMoves(recording, moves);
  const token = lane.send(recording, { wait }, false);
  for (const [resource, twin] of moves) {
    exchange(resource, twin);
    if (resource instanceof Image) exchangeViews(resource, twin as Image);
    trackOf(resource).movedBy = token;
  }
  for (const queue of [compute, transfer]) laneOf(queue).follow(token);
  return { moves: moves.length, bytes, token };
}

/** Whether a resident is the place of a resource that is still in use, and not one that waits to be freed. */
export function isLive(resident: Resident): boolean {
  const owner = resident.owner as Resource;
  return owner.allocation === resident && !owner.disposed;
}

function canMove({ owner, sharers }: Resident, graphicsFamily: number): boolean {
  const { isMovable, handover, family } = trackOf(owner as Resource);
  return isMovable && !sharers && !handover && (family === graphicsFamily || family === NO_FAMILY);
}

/**
 * Gives up the largest blocks that the others have room for, and lists their residents with the blocks that stay.
 * Moves do not change that choice, so calls in a row never undo each other's work.
 */
function plan(blocks: Block[], family: number): [Resident, Block[]][] {
  const contents = blocks.map((block) => {
    const live = block.residents.filter(isLive);
    return { block, live, bytes: live.reduce((sum, { size }) => sum + size, 0) };
  }).sort((a, b) => b.block.memory.size - a.block.memory.size || a.bytes - b.bytes);
  let room = contents.reduce((sum, { block, bytes }) => sum + block.memory.size - bytes, 0);
  const leaving: Resident[][] = [], staying: Block[] = [];
  for (const { block, live } of contents) {
    if (block.memory.size <= room && live.every((resident) => canMove(resident, family))) {
      room -= block.memory.size;
      leaving.push(live.sort((a, b) => b.size - a.size));
    } else staying.push(block);
  }
  return leaving.flat().map((resident) => [resident, staying]);
}

function createTwin(resident: Resident, targets: Block[]): Resource | undefined {
  for (const block of targets) {
    const place = block.place(resident);
    if (!place) continue;
    try {
      const { owner } = resident;
      return owner instanceof Buffer ? twinOfBuffer(owner, place) : twinOfImage(owner as Image, place);
    } catch (error) {
      place.free();
      throw error;
    }
  }
  return undefined;
}

/** Copies each resource, and leaves its twin in the uses that it was in. */
function recordMoves(recording: Recording, moves: readonly Move[]): void {
  const { table } = recording;
  memoryBarrier(table, ANYTHING, ANYTHING);
  for (const [resource, twin] of moves) {
    if (resource instanceof Buffer) copyBuffer(recording, resource, twin as Buffer);
    else if (!isBlank(trackOf(resource))) moveImage(recording, resource, twin as Image);
  }
  memoryBarrier(table, ANYTHING, GPU_AND_HOST);
}

function moveImage(recording: Recording, image: Image, twin: Image): void {
  const { table } = recording,
    [from, to] = [trackOf(image), trackOf(twin)],
    uses = usesOf(from, ANYTHING.in(ImageLayout.GENERAL));
  const aspects = [ImageAspect.COLOR, ImageAspect.DEPTH, ImageAspect.STENCIL].filter((one) => image.aspect & one);
  barrier(table, from, undefined, READ, false);
  for (const aspect of aspects) {
    // Depth and stencil may lie in the same bytes, so each has a barrier.
    barrier(table, to, undefined, WRITE, aspect === aspects[0]);
    for (let mipLevel = 0; mipLevel < image.mipLevels; mipLevel++) {
      copyImage(recording, image, twin, { from: { mipLevel, aspect }, to: { mipLevel, aspect } });
    }
  }
  restore(table, to, uses, true);
  // The image keeps its state, which is from now on that of the twin's Vulkan object.
  restore(table, from, uses, false);
}
