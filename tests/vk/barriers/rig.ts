/** What the tests of single promises share: tiny resources of two numbers, and a log of what the driver was told. */

import assert from "node:assert/strict";
import {
  Access2,
  type Buffer,
  type BufferOptions,
  BufferUsage,
  type CommandBuffer,
  type Context,
  type ContextOptions,
  type Image,
  type ImageOptions,
  ImageUsage,
  type Intercept,
  PipelineStage2,
  type Vk,
} from "../../../mod.ts";
import { capabilities, withContext } from "../../support/gpu.ts";
import { type Hardware, simulate } from "../../support/hardware/mod.ts";
import { type Read, read } from "../../support/hardware/structs.ts";
import { type Need, test } from "../../support/test.ts";
import { FEATURES, Flow, FORMAT, NO_STEP } from "./flow.ts";

/** A stage, and an access that it makes. */
export type Touch = readonly [keyof typeof PipelineStage2, keyof typeof Access2];
export const COPIED: Touch = ["ALL_TRANSFER", "TRANSFER_WRITE"];
export const STORED: Touch = ["COMPUTE_SHADER", "SHADER_STORAGE_WRITE"];

/** The commands that were recorded, in the order of the calls. */
export class Log {
  #calls: { name: string; dependency?: Read<Vk.DependencyInfo>; rendering?: Read<Vk.RenderingInfo> }[] = [];

  readonly intercept: Intercept = (name, call) =>
    !name.startsWith("vkCmd") ? call : (...given) => {
      const info = given[1] as bigint;
      this.#calls.push({
        name,
        dependency: name === "vkCmdPipelineBarrier2" ? read("DependencyInfo", info) : undefined,
        rendering: name === "vkCmdBeginRendering" ? read("RenderingInfo", info) : undefined,
      });
      return call(...given);
    };

  clear(): void {
    this.#calls = [];
  }

  /** Forgets all before the latest call of a command. */
  keepFrom(command: string): void {
    this.#calls = this.#calls.slice(this.#calls.findLastIndex(({ name }) => name === `vkCmd${command}`));
  }

  /** The names of those that match, without `vkCmd`. */
  names(pattern: RegExp): string[] {
    return this.#calls.filter(({ name }) => pattern.test(name)).map(({ name }) => name.slice(5));
  }

  get renderings() {
    return this.#calls.flatMap(({ rendering }) => rendering ?? []);
  }

  get imageBarriers() {
    return this.#calls.flatMap(({ dependency }) => dependency?.imageMemoryBarriers ?? []);
  }

  /** Fails unless one barrier, after the first `earlier` command and before the next `later` one, covers both touches. */
  assertOrdered(earlier: string, from: Touch, later: string | undefined, to: Touch): void {
    const names = this.#calls.map(({ name }) => name.slice(5)), start = names.indexOf(earlier);
    const end = later ? names.indexOf(later, start + 1) : names.length;
    assert.ok(start >= 0 && end >= 0, `${earlier} and ${later} are not among ${names}`);
    const found = this.#calls.slice(start, end)
      .flatMap(({ dependency: all }) => [all?.memoryBarriers, all?.bufferMemoryBarriers, all?.imageMemoryBarriers])
      .flatMap((list) => list ?? [])
      .some((one) =>
        covers(one.srcStageMask, one.srcAccessMask, from) && covers(one.dstStageMask, one.dstAccessMask, to)
      );
    assert.ok(found, `No barrier orders ${to} of ${later ?? "the host"} after ${from} of ${earlier}, in ${names}`);
  }
}

function covers(stages: bigint | number, accesses: bigint | number, [stage, access]: Touch): boolean {
  const graphics = stage === "FRAGMENT_SHADER" ? PipelineStage2.ALL_GRAPHICS : 0n;
  const anyStage = stage === "HOST" ? 0n : PipelineStage2.ALL_COMMANDS | graphics;
  const anyAccess = access.includes("WRITE") ? Access2.MEMORY_WRITE : Access2.MEMORY_READ;
  return (BigInt(stages) & (PipelineStage2[stage] | anyStage)) !== 0n &&
    (access === "NONE" || (BigInt(accesses) & (Access2[access] | anyAccess)) !== 0n);
}

type Step = Partial<typeof NO_STEP>;

/** Makes the objects of a test, and disposes them. */
export class Rig extends DisposableStack {
  readonly flow: Flow;

  constructor(readonly gpu: Context, readonly log: Log = new Log()) {
    super();
    this.flow = this.use(new Flow(gpu));
  }

  buffer(values: number[] = [0, 0], options: Partial<BufferOptions> = {}): Buffer {
    const usage = BufferUsage.STORAGE_BUFFER | BufferUsage.VERTEX_BUFFER;
    return this.use(this.gpu.createBuffer({ data: new Uint32Array(values), usage, ...options }));
  }

  /** Without values, it is new. */
  image(values?: number[], options: Partial<ImageOptions> = {}): Image {
    const usage = ImageUsage.SAMPLED | ImageUsage.STORAGE | ImageUsage.COLOR_ATTACHMENT;
    const data = values && new Uint32Array(values);
    return this.use(this.gpu.createImage({ width: 2, height: 1, format: FORMAT, usage, data, ...options }));
  }

  /** Dispatches an entry point of flow.slang. */
  compute(cmd: CommandBuffer, name: string, descriptors?: object, step: Step = {}): void {
    cmd.bindPipeline(this.flow.compute(name));
    cmd.pushConstants({ ...NO_STEP, ...step });
    if (descriptors) cmd.pushDescriptors({ ...descriptors });
    cmd.dispatch(1);
  }

  /** The same, with a set that lasts. */
  computeWithSet(cmd: CommandBuffer, name: string, descriptors: object, step: Step = {}): void {
    const pipeline = this.flow.compute(name, false);
    const set = this.use(
      this.gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { ...descriptors } }),
    );
    cmd.bindPipeline(pipeline);
    cmd.pushConstants({ ...NO_STEP, ...step });
    cmd.bindDescriptorSet(0, set);
    cmd.dispatch(1);
  }

  /** Draws pixel `x` with a fragment shader of flow.slang. */
  draw(cmd: CommandBuffer, x: number, name: string, descriptors?: object, step: Step = {}, subpass?: number): void {
    cmd.bindPipeline(this.flow.graphics("plain", name, subpass));
    cmd.pushConstants({ ...NO_STEP, ...step });
    if (descriptors) cmd.pushDescriptors({ ...descriptors });
    cmd.setScissor(x, 0, 1, 1);
    cmd.draw(3);
  }
}

export async function numbers(resource: { read(): PromiseLike<ArrayBuffer> }): Promise<number[]> {
  return [...new Uint32Array(await resource.read())];
}

type Options = ContextOptions & { hardware?: Hardware; needs?: Need[] };

/** A test with a context and a rig of its own. Simulated `hardware` must find no fault. */
export function rigTest(name: string, options: Options, body: (rig: Rig) => Promise<void> | void): void {
  const { hardware, needs = [], ...rest } = options, required = [...FEATURES.required, ...rest.required ?? []];
  test(name, { needs: [...needs, capabilities(...required)] }, async () => {
    const log = new Log(), simulation = hardware && simulate(hardware);
    const intercept = simulation ? [simulation, log.intercept] : log.intercept;
    await withContext({ ...FEATURES, ...rest, required, intercept }, async (gpu) => {
      using rig = new Rig(gpu, log);
      await body(rig);
    });
    assert.deepEqual(simulation?.problems ?? [], []);
  });
}
