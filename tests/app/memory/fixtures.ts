/** What the allocator's tests share. */

import assert from "node:assert/strict";
import type { Context } from "../../../app/context.ts";
import type { Intercept } from "../../../ffi/loader.ts";
import { Format, ImageUsage } from "../../../vk/generated/constants.ts";
import { withContext } from "../../support/gpu.ts";
import { DISCRETE, type Hardware, simulate, type Simulation } from "../../support/hardware/mod.ts";

export const [KiB, MiB, GiB] = [2 ** 10, 2 ** 20, 2 ** 30];
export const RGBA = { format: Format.R8G8B8A8_UNORM, usage: ImageUsage.SAMPLED };

/** The same hardware with every heap of one size. */
export function withHeaps(hardware: Hardware, size: number): Hardware {
  return { ...hardware, heaps: hardware.heaps.map((heap) => ({ ...heap, size })) };
}

export function blockSizes(gpu: Context): number[] {
  return gpu.memory.report().blocks.map(({ size }) => size);
}

/**
 * Runs `body` on simulated hardware, which must have no problems and no memory left, or with `undefined` on the real
 * driver. `beneath` stands between that and the driver. What is put on the stack is disposed at the end.
 */
export async function onHardware(
  hardware: Hardware | undefined,
  body: (gpu: Context, stack: DisposableStack, simulation: Simulation) => void | Promise<void>,
  beneath?: Intercept,
): Promise<void> {
  const simulation = simulate(hardware ?? DISCRETE);
  const intercept = [...beneath ? [beneath] : [], ...hardware ? [simulation] : []];
  await withContext({ intercept }, async (gpu) => {
    using stack = new DisposableStack();
    await body(gpu, stack, simulation);
  });
  assert.deepEqual([simulation.problems, Math.max(...simulation.heapUsage)], [[], 0]);
}
