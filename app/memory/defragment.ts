/** Empties blocks by moving their resources into the gaps of others. */

import { UsageError } from "../../ffi/errors.ts";
import { Buffer } from "../../vk/buffer.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { checkWhole } from "../../vk/checks.ts";
import type { Device } from "../../vk/device.ts";
import { ImageAspect } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/image.ts";
import type { Queue } from "../../vk/queue.ts";
import { NO_FAMILY } from "../../vk/resource.ts";
import type { Token } from "../../vk/timeline.ts";
import { Use } from "../../vk/uses.ts";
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

/** @ignore */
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
  const token = graphics.submit((cmd) => recordMoves(cmd, moves), { name: "defragment", wait });
  for (const [resource, twin] of moves) resource.exchange(twin as never);
  return { moves: moves.length, bytes, token };
}

/** Whether a resident is the place of a resource that is still in use, and not one that waits to be freed. */
export function isLive(resident: Resident): boolean {
  const owner = resident.owner as Resource;
  return owner.allocation === resident && !owner.disposed;
}

function canMove({ owner, sharers }: Resident, graphicsFamily: number): boolean {
  const { movable, handover, family } = owner as Resource;
  return movable && !sharers && !handover && (family === graphicsFamily || family === NO_FAMILY);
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
      return (resident.owner as Resource).twin(place);
    } catch (error) {
      place.free();
      throw error;
    }
  }
  return undefined;
}

/** Leaves each twin in the use that its resource was in, and the resource believing that it still is. */
function recordMoves(cmd: CommandBuffer, moves: readonly Move[]): void {
  cmd.memoryBarrier(Use.GENERAL, Use.GENERAL);
  for (const [resource, twin] of moves) {
    const { use } = resource;
    if (resource instanceof Buffer) cmd.copyBuffer(resource, twin as Buffer);
    else if (use === Use.NONE) continue;
    else copyImage(cmd, resource, twin as Image);
    cmd.assume(resource, use);
  }
  cmd.memoryBarrier(Use.GENERAL, Use.GENERAL);
}

function copyImage(cmd: CommandBuffer, image: Image, twin: Image): void {
  const { use } = image;
  const aspects = [ImageAspect.COLOR, ImageAspect.DEPTH, ImageAspect.STENCIL].filter((one) => image.aspect & one);
  cmd.barrier(image, Use.TRANSFER_SRC);
  cmd.barrier(twin, Use.TRANSFER_DST);
  for (const aspect of aspects) {
    // Depth and stencil may lie in the same bytes.
    if (aspect !== aspects[0]) cmd.barrier(twin, Use.TRANSFER_DST);
    for (let mipLevel = 0; mipLevel < image.mipLevels; mipLevel++) {
      cmd.copyImage(image, twin, { from: { mipLevel, aspect }, to: { mipLevel, aspect } });
    }
  }
  cmd.barrier(twin, use);
}
