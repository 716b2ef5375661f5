import assert from "node:assert/strict";
import type { Context, ContextOptions, TransferMode } from "../../../mod.ts";
import { withContext } from "../../support/gpu.ts";
import { DISCRETE, type Hardware, INTEGRATED, simulate, type Simulation } from "../../support/hardware/mod.ts";

export const MODES: readonly TransferMode[] = ["blocking", "queue", "async"];
export const MACHINES = { "the driver": undefined, "a discrete GPU": DISCRETE, "an integrated GPU": INTEGRATED };

/** Pieces of 1 KiB, so that little data is cut up and wraps around. */
export const SMALL = 16 << 10;

/** Bytes that do not repeat at any power of two. */
export function noise(length: number, seed = 1): Uint8Array<ArrayBuffer> {
  return new Uint8Array(length).map(() => (seed = Math.imul(seed, 1664525) + 1013904223) >>> 24);
}

export async function assertBytes(actual: PromiseLike<ArrayBuffer>, expected: Uint8Array, what = ""): Promise<void> {
  const bytes = new Uint8Array(await actual);
  assert.equal(bytes.length, expected.length, what);
  assert.equal(bytes.findIndex((byte, at) => byte !== expected[at]), -1, `${what}: the first byte that differs`);
}

/** Runs `body` on simulated hardware, which must find no fault. */
export async function on(
  hardware: Hardware,
  options: ContextOptions,
  body: (gpu: Context, simulation: Simulation) => void | Promise<void>,
): Promise<void> {
  const simulation = simulate(hardware);
  const intercept = [simulation, options.intercept ?? []].flat();
  await withContext({ ...options, intercept }, (gpu) => body(gpu, simulation));
  assert.deepEqual(simulation.problems, []);
}

/** A test for each machine, which runs `body` in each mode with little staging memory. */
export function everywhere(name: string, body: (gpu: Context) => Promise<void>): void {
  const options = { transfers: { stagingLimit: SMALL } };
  const inEachMode = async (gpu: Context) => {
    for (const mode of MODES) {
      gpu.transfers.mode = mode;
      await body(gpu);
      assert.ok(gpu.transfers.stagingBytes <= SMALL);
    }
  };
  for (const [machine, hardware] of Object.entries(MACHINES)) {
    Deno.test(`${name}, on ${machine}`, () =>
      hardware ? on(hardware, options, inEachMode) : withContext(options, inEachMode));
  }
}
