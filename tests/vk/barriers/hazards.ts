/**
 * Vulkan's rule, stated plainly and held against the calls that reach the driver: a write and any other access to the
 * same memory have barriers between them that cover both. It shares no code with the library's tracking.
 */

import { Access2 as Access, type Intercept, PipelineStage2 as Stage } from "../../../mod.ts";
import { read, read64, readHandles, readList } from "../../support/hardware/structs.ts";

/** A word of a buffer, or one mip level of one layer of an image. */
type Cell = string;

export interface Touch {
  cells: Cell[];
  stage: bigint;
  access: bigint;
}

interface Barrier {
  srcStageMask: bigint;
  srcAccessMask: bigint;
  dstStageMask: bigint;
  dstAccessMask: bigint;
  /** Nothing for all memory. */
  cells?: Cell[];
  movesLayout?: boolean;
}

type Event = { name: string; touches: Touch[] } | { barriers: Barrier[] };

/** An access that has happened, and what barriers have done for it since. */
interface Past {
  name: string;
  stage: bigint;
  access: bigint;
  writes: boolean;
  /** The stages that wait for it, whether it has been made available, and what it is visible to. */
  before: bigint;
  isAvailable: boolean;
  visible: [stage: bigint, access: bigint][];
}

const WRITES = Access.TRANSFER_WRITE | Access.SHADER_STORAGE_WRITE | Access.COLOR_ATTACHMENT_WRITE;
const GRAPHICS = Stage.DRAW_INDIRECT | Stage.INDEX_INPUT | Stage.VERTEX_ATTRIBUTE_INPUT | Stage.VERTEX_SHADER |
  Stage.FRAGMENT_SHADER | Stage.COLOR_ATTACHMENT_OUTPUT;
const stagesIn = (mask: bigint) =>
  mask & Stage.ALL_COMMANDS ? mask | ~Stage.HOST : mask & Stage.ALL_GRAPHICS ? mask | GRAPHICS : mask;
const accessesIn = (mask: bigint) =>
  mask | (mask & Access.MEMORY_WRITE ? WRITES : 0n) | (mask & Access.MEMORY_READ ? ~WRITES : 0n);

export const words = (buffer: bigint, offset: number, size: number): Cell[] =>
  Array.from({ length: Math.min(size, 64) / 4 }, (_, index) => `${buffer} word ${offset / 4 + index}`);
export const parts = (image: bigint, level: number, levels: number, layer: number, layers: number): Cell[] =>
  Array.from(
    { length: levels * layers },
    (_, at) => `${image} level ${level + at % levels} layer ${layer + Math.floor(at / levels)}`,
  );

export class Hazards {
  readonly faults: string[] = [];
  /** The barrier calls that have been submitted. The one with the number `dropped` counts as not made. */
  barrierCalls = 0;
  dropped = -1;
  /** The buffers and images to follow, and the cells that the host may read after any submit. */
  readonly followed = new Set<string>();
  readonly mapped = new Set<Cell>();

  readonly #events = new Map<bigint, Event[]>();
  readonly #views = new Map<bigint, Cell[]>();
  readonly #pasts = new Map<Cell, Past[]>();
  /** Nothing in a call says what a shader touches, so the program does. */
  #next: Touch[] = [];

  expect(touches: Touch[]): void {
    this.#next = touches;
  }

  forget(): void {
    this.followed.clear();
    this.mapped.clear();
    this.#pasts.clear();
  }

  // deno-lint-ignore no-explicit-any
  readonly intercept: Intercept = (name, call) => (...given: any[]) => {
    const result = call(...given), [commands, ...rest] = given;
    if (name === "vkBeginCommandBuffer") this.#events.set(commands, []);
    else if (name === "vkCreateImageView") {
      const { image, subresourceRange: range } = read("ImageViewCreateInfo", rest[0]);
      this.#views.set(
        read64(rest[2]),
        parts(image, range.baseMipLevel, range.levelCount, range.baseArrayLayer, range.layerCount),
      );
    } else if (name === "vkCreateFramebuffer") {
      this.#views.set(
        read64(rest[2]),
        read("FramebufferCreateInfo", rest[0]).attachments.flatMap((view) => this.#views.get(view)!),
      );
    } else if (name === "vkQueueSubmit2") {
      for (const { commandBuffer } of read("SubmitInfo2", rest[1]).commandBufferInfos ?? []) {
        this.#events.get(commandBuffer)!.forEach((event) => this.#run(event));
      }
      this.#touch("the host", { cells: [...this.mapped], stage: Stage.HOST, access: Access.HOST_READ }, false);
    } else if (name.startsWith("vkCmd")) this.#events.get(commands)!.push(...this.#eventsOf(name, rest));
    return result;
  };

  // deno-lint-ignore no-explicit-any
  #eventsOf(name: string, [a, b, c, d, e, f]: any[]): Event[] {
    const copy = (from: Cell[], to: Cell[]) => [{
      name,
      touches: [
        { cells: from, stage: Stage.ALL_TRANSFER, access: Access.TRANSFER_READ },
        { cells: to, stage: Stage.ALL_TRANSFER, access: Access.TRANSFER_WRITE },
      ],
    }];
    const draw = (cells: Cell[]) => [{
      name,
      touches: [{ cells, stage: Stage.COLOR_ATTACHMENT_OUTPUT, access: Access.COLOR_ATTACHMENT_WRITE }],
    }];
    const layers = (image: bigint, { mipLevel, baseArrayLayer, layerCount }: Record<string, number>) =>
      parts(image, mipLevel, 1, baseArrayLayer, layerCount);
    const range = (image: bigint, one: Record<string, number>) =>
      parts(image, one.baseMipLevel, one.levelCount, one.baseArrayLayer, one.layerCount);
    if (/^vkCmd(Draw|Dispatch)/.test(name)) return [{ name, touches: this.#next }];
    switch (name) {
      case "vkCmdCopyBuffer": {
        const { srcOffset, dstOffset, size } = read("BufferCopy", d);
        return copy(words(a, srcOffset, size), words(b, dstOffset, size));
      }
      case "vkCmdFillBuffer":
      case "vkCmdUpdateBuffer":
        return copy([], words(a, Number(b), Number(c)));
      case "vkCmdCopyBufferToImage":
      case "vkCmdCopyImageToBuffer": {
        const { bufferOffset, imageSubresource, imageExtent } = read("BufferImageCopy", e);
        const size = imageExtent.width * imageSubresource.layerCount * 4;
        return name === "vkCmdCopyBufferToImage"
          ? copy(words(a, bufferOffset, size), layers(b, imageSubresource))
          : copy(layers(a, imageSubresource), words(c, bufferOffset, size));
      }
      case "vkCmdCopyImage":
      case "vkCmdBlitImage": {
        const { srcSubresource, dstSubresource } = read(name === "vkCmdCopyImage" ? "ImageCopy" : "ImageBlit", f);
        return copy(layers(a, srcSubresource), layers(c, dstSubresource));
      }
      case "vkCmdClearColorImage":
        return copy([], readList("ImageSubresourceRange", d, e).flatMap((one) => range(a, one)));
      case "vkCmdBeginRendering":
        return draw(read("RenderingInfo", a).colorAttachments.flatMap(({ imageView }) => this.#views.get(imageView)!));
      case "vkCmdBeginRenderPass":
        return draw(this.#views.get(read("RenderPassBeginInfo", a).framebuffer)!);
      case "vkCmdExecuteCommands":
        return readHandles(a, b).flatMap((bundle) => this.#events.get(bundle)!);
      case "vkCmdPipelineBarrier2": {
        const { memoryBarriers = [], bufferMemoryBarriers = [], imageMemoryBarriers = [] } = read("DependencyInfo", a);
        return [{
          barriers: [
            ...memoryBarriers,
            ...bufferMemoryBarriers.map((one) => ({ ...one, cells: words(one.buffer, one.offset, one.size) })),
            ...imageMemoryBarriers.map((one) => (
              { ...one, cells: range(one.image, one.subresourceRange), movesLayout: one.oldLayout !== one.newLayout }
            )),
          ],
        }];
      }
    }
    return [];
  }

  #run(event: Event): void {
    if ("touches" in event) {
      for (const touch of event.touches) this.#touch(event.name, touch, false);
      for (const touch of event.touches) this.#touch(event.name, touch, true);
    } else if (this.barrierCalls++ !== this.dropped) {
      for (const [cell, pasts] of this.#pasts) for (const past of pasts) this.#pass(cell, past, event.barriers);
      for (const barrier of event.barriers) {
        for (const cell of barrier.movesLayout ? barrier.cells! : []) {
          const before = stagesIn(barrier.dstStageMask),
            visible: Past["visible"] = [[before, accessesIn(barrier.dstAccessMask)]];
          this.#pasts.set(cell, [{
            name: "a change of layout",
            stage: 0n,
            access: 0n,
            writes: true,
            before,
            isAvailable: true,
            visible,
          }]);
        }
      }
    }
  }

  /** The barriers of one call are not ordered against each other, so each finds an access as it was before the call. */
  #pass(cell: Cell, past: Past, barriers: Barrier[]): void {
    const { before, isAvailable } = past;
    for (const { srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, cells, movesLayout } of barriers) {
      const from = stagesIn(srcStageMask), isChained = (from & (past.stage | before)) !== 0n;
      const hasCell = cells?.includes(cell) ?? true;
      const flushes = isAvailable ||
        (hasCell && (from & past.stage) !== 0n && (accessesIn(srcAccessMask) & past.access & WRITES) !== 0n);
      if (hasCell && movesLayout && !(isChained && (flushes || !past.writes))) {
        this.faults.push(`A change of layout of ${cell} does not follow ${past.name}.`);
      }
      if (!isChained) continue;
      past.before |= stagesIn(dstStageMask);
      past.isAvailable ||= flushes;
      if (flushes && hasCell) past.visible.push([stagesIn(dstStageMask), accessesIn(dstAccessMask)]);
    }
  }

  /** Checks an access against those before it, or notes it for those after. */
  #touch(name: string, { cells, stage, access }: Touch, notes: boolean): void {
    const writes = (access & WRITES) !== 0n;
    for (const cell of cells.filter((cell) => this.followed.has(cell.split(" ")[0]))) {
      const pasts = this.#pasts.get(cell) ?? [];
      if (notes) {
        this.#pasts.set(cell, [...writes ? [] : pasts, {
          name,
          stage,
          access,
          writes,
          before: 0n,
          isAvailable: false,
          visible: [],
        }]);
        continue;
      }
      for (const past of pasts) {
        const isSafe = past.writes
          ? past.visible.some(([stages, accesses]) => stages & stage && accesses & access)
          : !writes || (past.before & stage) !== 0n;
        if (!isSafe) {
          this.faults.push(`${name} ${writes ? "writes" : "reads"} ${cell} with no barrier after ${past.name}.`);
        }
      }
    }
  }
}
