/** Measures how long the GPU takes over each frame, with a timestamp at either end. */

import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { PipelineStage2, QueryType } from "../../vk/generated/constants.ts";
import type { QueryPool } from "../../vk/query_pool.ts";
import type { Context } from "../context.ts";

export class GpuTimer implements Disposable {
  readonly #pool: QueryPool;
  readonly #bits: number;
  readonly #millisecondsPerTick: number;

  constructor(gpu: Context, slots: number) {
    this.#pool = gpu.lifetimes.own(
      gpu.createQueryPool({ name: "frame times", type: QueryType.TIMESTAMP, count: slots * 2 }),
    );
    this.#bits = gpu.queues.graphics.timestampValidBits;
    this.#millisecondsPerTick = gpu.limits.timestampPeriod / 1e6;
  }

  begin(cmd: CommandBuffer, slot: number): void {
    cmd.resetQueries(this.#pool, slot * 2, 2);
    cmd.writeTimestamp(this.#pool, slot * 2, PipelineStage2.TOP_OF_PIPE);
  }

  end(cmd: CommandBuffer, slot: number): void {
    cmd.writeTimestamp(this.#pool, slot * 2 + 1);
  }

  /** The milliseconds of a slot's last frame, which was timed and is done. The counter may have wrapped round. */
  read(slot: number): number | undefined {
    const ticks = this.#pool.results(slot * 2, 2);
    return ticks && Number(BigInt.asUintN(this.#bits, ticks[1] - ticks[0])) * this.#millisecondsPerTick;
  }

  [Symbol.dispose](): void {
    this.#pool[Symbol.dispose]();
  }
}
