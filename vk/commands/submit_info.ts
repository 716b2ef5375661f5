/** The `VkSubmitInfo2` of a submit, which stands ready in the arena. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { describe } from "../checks.ts";
import type { Device } from "../device.ts";
import { PipelineStage2 } from "../generated/constants.ts";
import type { SemaphoreSubmitInfo } from "../generated/types.ts";
import { FixedStruct, write32, write64 } from "../raw/fixed_struct.ts";
import { Token } from "../timeline.ts";

const MOST_SEMAPHORES = 64;
const [SUBMIT, COMMANDS] = [new FixedStruct("SubmitInfo2"), new FixedStruct("CommandBufferSubmitInfo", 2)];

/** The semaphores that a submit waits for, or those that it signals. */
export class Semaphores {
  readonly list: FixedStruct<"SemaphoreSubmitInfo"> = new FixedStruct("SemaphoreSubmitInfo", MOST_SEMAPHORES);
  count = 0;

  add(semaphore: bigint, value: number, stage: PipelineStage2): void {
    const { list } = this, at = this.count * list.stride;
    if (this.count++ >= MOST_SEMAPHORES) {
      throw new UsageError(`A submit waits for at most ${MOST_SEMAPHORES} semaphores, and signals as many.`);
    }
    if (semaphore === 0n) throw new UsageError("A submit was given a null semaphore.");
    write64(at + list.fields.semaphore, semaphore);
    arena.writeSize(at + list.fields.value, value);
    write64(at + list.fields.stageMask, stage);
  }

  /** Adds what a program gave. */
  addGiven(device: Device, tokens: unknown, raw: readonly SemaphoreSubmitInfo[] | undefined): void {
    if (tokens !== undefined) {
      for (const token of [tokens].flat()) {
        if (!(token instanceof Token)) {
          throw new UsageError(`A submit waits for and signals tokens, not ${describe(token)}.`);
        }
        const { timeline, value } = token;
        if (this === SIGNALS && timeline.hasReached(value, true)) {
          throw new UsageError(`A submit cannot signal ${value} on ${timeline.label}, which is there already.`);
        }
        this.add(timeline.handleOn(device), value, PipelineStage2.ALL_COMMANDS);
      }
    }
    for (let index = 0; raw !== undefined && index < raw.length; index++) {
      const { semaphore = 0n, value, stageMask = PipelineStage2.ALL_COMMANDS } = raw[index];
      this.add(semaphore, value ? Number(value) : 0, stageMask);
    }
  }
}

export const WAITS: Semaphores = new Semaphores(), SIGNALS: Semaphores = new Semaphores();

/** Submits a command buffer, after another if there is one, with the semaphores that have been added. */
export function sendSubmit(device: Device, queue: Handle<"Queue">, first: bigint | undefined, commands: bigint): void {
  const { fields } = SUBMIT, place = COMMANDS.fields.commandBuffer;
  write64(place, first ?? commands);
  write64(place + COMMANDS.stride, commands);
  write32(fields.commandBufferInfoCount, first === undefined ? 1 : 2);
  write32(fields.waitSemaphoreInfoCount, WAITS.count);
  write32(fields.signalSemaphoreInfoCount, SIGNALS.count);
  arena.writePointer(fields.commandBufferInfos, COMMANDS.at);
  arena.writePointer(fields.waitSemaphoreInfos, WAITS.list.at);
  arena.writePointer(fields.signalSemaphoreInfos, SIGNALS.list.at);
  device.check("vkQueueSubmit2", device.native.queueSubmit2(queue, 1, SUBMIT.address, 0n));
}
