/** Intercepts that make the real driver go wrong in ways that the specification allows. */

import { type Intercept, Result } from "../../../mod.ts";

/** The commands that may return `VK_ERROR_DEVICE_LOST`, among those that the library calls. */
const REPORTS_LOSS = /^vk(Queue(Submit|Present)|\w+WaitIdle|WaitSem|GetSemaphoreCounter|GetQueryPoolRes|AcquireNext)/;

/** Loses the device when told to, or at the next call of a command. From then on every command that can say so does. */
export function losing(): Intercept & { loseAt(command: string): void; lose(): void } {
  let trigger: string | undefined, isLost = false;
  const intercept: Intercept = (name, call) =>
    !REPORTS_LOSS.test(name) ? call : (...parameters) => {
      isLost ||= trigger === name;
      // Waiting for a lost device counts as its work being over, which must then be true of the real one.
      const result = !isLost || name.endsWith("WaitIdle") ? call(...parameters) : undefined;
      return isLost ? Result.ERROR_DEVICE_LOST : result;
    };
  return Object.assign(intercept, {
    loseAt: (command: string) => void (trigger = command),
    lose: () => void (isLost = true),
  });
}

export interface Silence extends Intercept {
  /** While set, no work ever seems to finish, and no image comes free. */
  isSilent: boolean;
  /** The milliseconds that each wait would have blocked for. They return at once. */
  readonly waits: number[];
  /** The commands that would never have returned. */
  readonly hangs: string[];
}

/** A GPU that stops answering. */
export function silence(): Silence {
  const intercept: Intercept = (name, call) =>
    !REPORTS_LOSS.test(name) || /Submit|Present/.test(name) ? call : (...parameters) => {
      if (!state.isSilent) return call(...parameters);
      if (name.endsWith("WaitIdle")) state.hangs.push(name);
      else if (name === "vkGetQueryPoolResults") return Result.NOT_READY;
      else if (name === "vkGetSemaphoreCounterValue") write64(parameters[2], 0n);
      else return state.waits.push(Number(parameters[2]) / 1e6) && Result.TIMEOUT;
      return Result.SUCCESS;
    };
  const state: Silence = Object.assign(intercept, { isSilent: false, waits: [], hangs: [] });
  return state;
}

function write64(address: number | bigint, value: bigint): void {
  const pointer = Deno.UnsafePointer.create(BigInt(address))!;
  new BigUint64Array(Deno.UnsafePointerView.getArrayBuffer(pointer, 8))[0] = value;
}
