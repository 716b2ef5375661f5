/** Tests on the real driver, with synchronization validation on: a message or a leak fails the test. */

import assert from "node:assert/strict";
import { readEnv } from "../../ffi/environment.ts";
import {
  type Application,
  type Capability,
  type Context,
  type ContextOptions,
  createContext,
  type GpuDescription,
  listGpus,
  loadVulkan,
  type Pixels,
  renderOffscreen,
  type RunOptions,
} from "../../mod.ts";
import { collecting } from "./faults/collecting.ts";
import { maySkip, type Need, test } from "./test.ts";

const LAYER = "the validation layer";
let hasLayer: boolean | undefined;
let gpus: GpuDescription[] | undefined;

/** Whether the validation layer is installed. Without it tests still run, if `LAPILLI_MAY_SKIP` allows. */
export function canValidate(): boolean {
  hasLayer ??= loadVulkan().enumerateInstanceLayerProperties().some((l) =>
    l.layerName === "VK_LAYER_KHRONOS_validation"
  );
  return hasLayer || !maySkip(LAYER);
}

/** The validation layer, for a test that is about it. */
export const validationLayer: Need = () => canValidate() ? undefined : LAYER;

/** Features or extensions of a GPU. */
export const capabilities = (...names: Capability[]): Need => () => {
  gpus ??= listGpus();
  const lacking = (gpu: GpuDescription) => names.find((name) => ![...gpu.features, ...gpu.extensions].includes(name));
  return gpus.every(lacking) ? `a GPU with ${names.join(" and ")}` : undefined;
};

/** Context options that gather validation messages in `messages`. `LAPILLI_FORCE_GC` adds forced collection. */
export function strictly(messages: string[], options: ContextOptions = {}): ContextOptions {
  const onMessage = ({ severity, text }: { severity: string; text: string }) => {
    if (severity === "warning" || severity === "error") messages.push(text);
  };
  const collects = readEnv("LAPILLI_FORCE_GC") && { intercept: [collecting, options.intercept ?? []].flat() };
  return { onLeaks() {}, ...canValidate() && { validation: true, onMessage }, ...options, ...collects };
}

/** Runs `body` with a context, disposes that, and fails on a validation message or a leak. */
export async function withContext<T>(options: ContextOptions, body: (gpu: Context) => T | Promise<T>): Promise<T> {
  const messages: string[] = [];
  const gpu = createContext(strictly(messages, options));
  let result: T;
  try {
    result = await body(gpu);
  } finally {
    gpu[Symbol.dispose]();
    assert.deepEqual(messages.slice(0, 3), []);
  }
  assert.deepEqual(gpu.leaks, []);
  return result;
}

type Body = (gpu: Context, t: Deno.TestContext) => void | Promise<void>;

/** A test with a context of its own. It is skipped on a GPU that lacks what is `required`. */
export function gpuTest(name: string, body: Body): void;
export function gpuTest(name: string, options: ContextOptions & { needs?: Need[] }, body: Body): void;
export function gpuTest(name: string, ...rest: [Body] | [ContextOptions & { needs?: Need[] }, Body]): void {
  const [{ needs = [], ...options }, body] = rest.length === 1
    ? [{} as ContextOptions & { needs?: Need[] }, rest[0]]
    : rest;
  const required = options.required?.length ? [capabilities(...options.required)] : [];
  test(name, { needs: [...needs, ...required] }, (t) => withContext(options, (gpu) => body(gpu, t)));
}

/** `renderOffscreen`, with validation. */
export async function render<Settings extends object>(
  application: Application<Settings>,
  options: RunOptions<Settings> = {},
): Promise<Pixels> {
  const messages: string[] = [];
  try {
    return await renderOffscreen(application, { ...options, context: strictly(messages, options.context) });
  } finally {
    assert.deepEqual(messages.slice(0, 3), []);
  }
}

/** The red, green and blue of a pixel. */
export function pixelAt({ width, data }: Pixels, x: number, y: number): number[] {
  const at = (Math.floor(y) * width + Math.floor(x)) * 4;
  return [...data.subarray(at, at + 3)];
}

/** Fails unless each number is within `tolerance` of the one expected. */
export function assertNear(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number, what = ""): void {
  const near = actual.length === expected.length &&
    Array.from(actual).every((value, i) => Math.abs(value - expected[i]) <= tolerance);
  assert.ok(near, `${what} [${Array.from(actual)}] is not within ${tolerance} of [${Array.from(expected)}]`);
}
