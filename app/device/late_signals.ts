/**
 * Has what shaders report arrive before their submit counts as done.
 *
 * The validation layer reads a submit's results on a thread of its own, after it has let go of those who wait for the
 * submit's semaphores. It takes submits strictly in turn, though. So the signals move to an empty submit that follows.
 */

import * as arena from "../../ffi/arena.ts";
import type { Intercept } from "../../ffi/loader.ts";
import { Result } from "../../vk/generated/constants.ts";
import { offsetsOf, write32 } from "../../vk/raw/fixed_struct.ts";
import { layouts } from "../../vk/raw/structs.ts";

export const signalLate: Intercept = (name, call) => {
  if (name !== "vkQueueSubmit2") return call;
  const { size } = layouts.byName("SubmitInfo2"), fields = offsetsOf("SubmitInfo2");
  return (queue, count, submits, fence) => {
    if (count === 0) return call(queue, count, submits, fence);
    const top = arena.mark(), bytes = size * Number(count);
    try {
      const copy = arena.allocate(bytes + size), last = copy + bytes - size, extra = copy + bytes;
      arena.u8.set(new Uint8Array(arena.nativeBuffer(submits as bigint, bytes)), copy);
      arena.u8.copyWithin(extra, last, extra);
      write32(last + fields.signalSemaphoreInfoCount, 0);
      write32(extra + fields.waitSemaphoreInfoCount, 0);
      write32(extra + fields.commandBufferInfoCount, 0);
      const result = call(queue, count, arena.addressOf(copy), 0n);
      return result === Result.SUCCESS ? call(queue, 1, arena.addressOf(extra), fence) : result;
    } finally {
      arena.release(top);
    }
  };
};
