/** Measures how long the GPU takes over each frame, with a timestamp at either end. */

import type { Buffer } from "../../vk/resources/buffer.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { PipelineStage2, QueryResult, QueryType } from "../../vk/generated/constants.ts";
import type { QueryPool } from "../../vk/resources/query_pool.ts";
import { Use } from "../../vk/tracking/uses.ts";
import type { Context } from "../context.ts";

const SLOT_BYTES = 16;

/** The GPU copies the timestamps out itself: some drivers answer `vkGetQueryPoolResults` only once they are idle. */
export class GpuTimer implements Disposable {
  readonly #pool: QueryPool;
  readonly #buffer: Buffer;
  readonly #ticks: BigUint64Array;
  readonly #bits: number;
  readonly #millisecondsPerTick: number;

  constructor(gpu: Context, slots: number) {
    this.#pool = gpu.lifetimes.own(
      gpu.createQueryPool({ name: "frame times", type: QueryType.TIMESTAMP, count: slots * 2 }),
    );
    this.#buffer = gpu.lifetimes.own(
      gpu.createBuffer({ name: "frame times", size: slots * SLOT_BYTES, intent: "readback" }),
    );
    this.#ticks = new BigUint64Array(this.#buffer.mapped);
    this.#bits = gpu.queues.graphics.timestampValidBits;
    this.#millisecondsPerTick = gpu.limits.timestampPeriod / 1e6;
  }

  begin(cmd: CommandBuffer, slot: number): void {
    cmd.resetQueries(this.#pool, slot * 2, 2);
    cmd.writeTimestamp(this.#pool, slot * 2, PipelineStage2.TOP_OF_PIPE);
  }

  end(cmd: CommandBuffer, slot: number): void {
    cmd.writeTimestamp(this.#pool, slot * 2 + 1);
    const { device } = cmd, pool = this.#pool.handleOn(device), flags = QueryResult["64"] | QueryResult.WAIT;
    device.vk.cmdCopyQueryPoolResults(cmd.handle, pool, slot * 2, 2, this.#buffer.handle, slot * SLOT_BYTES, 8, flags);
    cmd.memoryBarrier(Use.TRANSFER_DST, Use.HOST_READ);
  }

  /** The milliseconds of a slot's last frame, which was timed and is done. The counter may have wrapped round. */
  read(slot: number): number {
    this.#buffer.invalidate(slot * SLOT_BYTES, SLOT_BYTES);
    return Number(BigInt.asUintN(this.#bits, this.#ticks[slot * 2 + 1] - this.#ticks[slot * 2])) *
      this.#millisecondsPerTick;
  }

  [Symbol.dispose](): void {
    this.#pool[Symbol.dispose]();
    this.#buffer[Symbol.dispose]();
  }
}
