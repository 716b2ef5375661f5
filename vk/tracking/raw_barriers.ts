/** Follows the barriers that a program records with raw commands, so that the objects go on from where those leave off. */

import type { Device } from "../device.ts";
import type { ImageLayout } from "../generated/constants.ts";
import { Access } from "./access.ts";
import { exposedOn } from "./exposed.ts";
import { fit, noteMemoryBarrier, noteRawBarrier } from "./named.ts";
import { takeAsGiven } from "./settle.ts";
import type { Part } from "./state.ts";
import type { Table } from "./table.ts";
import type { Track } from "./track.ts";

/** A barrier of either generation. The first has its stages in the command. */
interface Barrier {
  readonly srcStageMask?: bigint | number;
  readonly srcAccessMask?: bigint | number;
  readonly dstStageMask?: bigint | number;
  readonly dstAccessMask?: bigint | number;
  readonly buffer?: bigint;
  readonly offset?: number;
  readonly size?: number;
  readonly image?: bigint;
  readonly newLayout?: ImageLayout;
  readonly subresourceRange?: Partial<Record<"baseMipLevel" | "levelCount" | "baseArrayLayer" | "layerCount", number>>;
}

type Lists = Partial<Record<`${"memory" | "bufferMemory" | "imageMemory"}Barriers`, unknown>>;

/** The tables of the recordings whose handles are out, and one for command buffers that are the program's own. */
export class RawBarriers {
  readonly #tables = new Map<bigint, Table>();
  readonly #device: Device;
  readonly #exposed: Map<bigint, Track>;
  #spare: Table | undefined;

  constructor(device: Device) {
    this.#device = device;
    this.#exposed = exposedOn(device);
  }

  /** Notes whose command buffer a handle is, until its recording ends. */
  know(commands: bigint, table: Table): void {
    if (!table.isKnownByHandle) this.#tables.set(commands, table);
    table.isKnownByHandle = true;
  }

  forget(commands: bigint, table: Table): void {
    if (table.isKnownByHandle) this.#tables.delete(commands);
    table.isKnownByHandle = false;
  }

  get isFollowing(): boolean {
    return this.#spare !== undefined;
  }

  /** Starts following. `spare` is for the command buffers that are the program's own. */
  follow(spare: Table): void {
    this.#spare = spare;
    for (const name of ["cmdPipelineBarrier2", "cmdPipelineBarrier2KHR"]) {
      this.#after(name, (commands, info) => this.#note(commands as bigint, info as Lists, {}));
    }
    this.#after("cmdPipelineBarrier", (commands, srcStageMask, dstStageMask, _, ...lists) => {
      const [memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers] = lists;
      const stages = { srcStageMask, dstStageMask } as Barrier;
      this.#note(commands as bigint, { memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers }, stages);
    });
  }

  /** Has a listener hear of each call of a command, which is still bound only when it is first asked for. */
  #after(name: string, listener: (...given: unknown[]) => void): void {
    const { vk } = this.#device;
    const get = () => {
      const command = Reflect.get(Object.getPrototypeOf(vk), name);
      const value = (...given: unknown[]) => {
        command(...given);
        listener(...given);
      };
      return Object.defineProperty(vk, name, { value }), value;
    };
    if (Object.getOwnPropertyDescriptor(vk, name)?.configurable !== false) {
      Object.defineProperty(vk, name, { get, configurable: true });
    }
  }

  #note(commands: bigint, lists: Lists, stages: Barrier): void {
    const own = this.#tables.get(commands), table = own ?? this.#spare!;
    if (own && (!own.followsBuffers || own.isInPass)) return;
    const half = (barrier: Barrier, side: "src" | "dst") =>
      fit(
        table,
        Access.of(
          "that of a raw barrier",
          BigInt(barrier[`${side}StageMask`] ?? stages[`${side}StageMask`] ?? 0),
          BigInt(barrier[`${side}AccessMask`] ?? 0),
          barrier.newLayout,
        ),
      );
    for (const barrier of own ? listOf(lists.memoryBarriers) : []) {
      noteMemoryBarrier(table, half(barrier, "src"), half(barrier, "dst"));
    }
    for (const barrier of own ? listOf(lists.bufferMemoryBarriers) : []) {
      const track = this.#exposed.get(barrier.buffer!);
      // Only a report gives a barrier for some of the bytes the benefit of the doubt.
      if (track?.aspect !== 0 || (table.orders && (barrier.offset || !(barrier.size! >= track.size)))) continue;
      noteRawBarrier(table, track, undefined, half(barrier, "src"), half(barrier, "dst"));
    }
    for (const barrier of listOf(lists.imageMemoryBarriers)) {
      const track = this.#exposed.get(barrier.image!), part = track && partOf(track, barrier);
      if (!part || !barrier.newLayout) continue;
      if (!own) table.open("", "trusted", false);
      noteRawBarrier(table, track, part, half(barrier, "src"), half(barrier, "dst"));
      if (own) continue;
      takeAsGiven(table, track);
      table.close();
    }
  }
}

function listOf(list: unknown): readonly Barrier[] {
  return Array.isArray(list) ? list : [];
}

function partOf({ aspect, mipLevels, layers }: Track, { subresourceRange: range = {} }: Barrier): Part | undefined {
  const { baseMipLevel = 0, levelCount = 0, baseArrayLayer = 0, layerCount = 0 } = range;
  const part = {
    mipLevel: baseMipLevel,
    mipLevels: Math.min(levelCount >>> 0, mipLevels - baseMipLevel),
    layer: baseArrayLayer,
    layers: Math.min(layerCount >>> 0, layers - baseArrayLayer),
  };
  return aspect !== 0 && part.mipLevels > 0 && part.layers > 0 ? part : undefined;
}
