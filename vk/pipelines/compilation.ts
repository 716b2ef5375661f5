/** Has the driver compile a pipeline: at once, or on another thread while the program goes on. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Native } from "../../ffi/loader.ts";
import type { Device } from "../device.ts";
import { Result } from "../generated/constants.ts";
import type * as Vk from "../generated/types.ts";
import type { Work } from "../lifetimes.ts";
import { layouts, packer } from "../raw/structs.ts";
import { intercepted } from "../raw/vulkan.ts";
import { callOnThread } from "./compile_threads.ts";

/** What to ask of the driver. */
export type Order =
  | { readonly kind: "Compute"; readonly info: Vk.ComputePipelineCreateInfo }
  | { readonly kind: "Graphics"; readonly info: Vk.GraphicsPipelineCreateInfo }
  | { readonly kind: "RayTracing"; readonly info: Vk.RayTracingPipelineCreateInfoKHR };

export function compile({ vk, handle, pipelineCacheHandle: cache }: Device, order: Order): Handle<"Pipeline"> {
  if (order.kind === "Compute") return vk.createComputePipelines(handle, cache, [order.info])[0];
  if (order.kind === "Graphics") return vk.createGraphicsPipelines(handle, cache, [order.info])[0];
  return vk.createRayTracingPipelinesKHR(handle, 0n, cache, [order.info])[0];
}

/**
 * A struct with all that it points at, in memory of its own, and a spare word after it. The packer writes only to the
 * arena, so the struct is packed twice: the words that differ by the distance between the two are its pointers.
 */
function packApart(struct: string, value: object): BigUint64Array {
  const top = arena.mark(), { size } = layouts.byName(struct);
  const pack = () => {
    const at = arena.allocate(size);
    packer.of(struct)(at, value);
    return { address: arena.addressOf(at), words: arena.u64.subarray(at >> 3, arena.mark() >> 3) };
  };
  try {
    arena.allocate(8);
    const first = pack(), second = pack();
    const copy = new BigUint64Array(new ArrayBuffer(first.words.byteLength + 8));
    const [distance, shift] = [second.address - first.address, arena.addressOfView(copy) - first.address];
    first.words.forEach((word, index) => copy[index] = second.words[index] - word === distance ? word + shift : word);
    return copy;
  } finally {
    arena.release(top);
  }
}

/** Intercepts run on this thread, so they see a call from another once it is over. One of them may still make it fail. */
class Replay {
  /** Whether they let the last call through. */
  isPassedOn = false;
  #result: Result = Result.SUCCESS;
  readonly #call: Native;

  constructor({ vk }: Device, command: string) {
    this.#call = intercepted(vk, command, () => {
      this.isPassedOn = true;
      return this.#result;
    });
  }

  run(result: Result, parameters: readonly (bigint | number)[]): Result {
    [this.#result, this.isPassedOn] = [result, false];
    return this.#call(...parameters);
  }
}

const replays = new WeakMap<Device, Record<string, Replay>>();

function replayOf(device: Device, command: string): Replay {
  return (replays.get(device) ?? replays.set(device, {}).get(device)!)[command] ??= new Replay(device, command);
}

/**
 * A pipeline that another thread is compiling. It counts as work of the device, so that nothing which it refers to is
 * destroyed meanwhile, and disposing the context waits for it.
 */
export class Compilation implements Work {
  readonly serial: number;
  readonly isOpen = false;

  readonly #device: Device;
  /** Kept for the views in it, which the packed struct points at. */
  readonly order: Order;
  readonly #command: string;
  readonly #memory: BigUint64Array;
  readonly #parameters: (bigint | number)[];
  readonly #end: () => number | undefined;
  readonly #modules: DisposableStack;
  readonly #listener: Listener;
  #isOver = false;

  /** Takes `modules` over, and disposes them when the driver is done. */
  constructor(device: Device, order: Order, modules: DisposableStack, listener: Listener) {
    const suffix = order.kind === "RayTracing" ? "KHR" : "";
    this.#device = device;
    this.order = order;
    this.#listener = listener;
    this.#command = `vkCreate${order.kind}Pipelines${suffix}`;
    this.#memory = packApart(`${order.kind}PipelineCreateInfo${suffix}`, order.info);
    const info = arena.addressOfView(this.#memory), out = info + BigInt(this.#memory.byteLength - 8);
    this.#parameters = [device.handle, ...suffix ? [0n] : [], device.pipelineCacheHandle, 1, info, 0n, out];
    const address = device.vk.getDeviceProcAddr(device.handle, this.#command);
    this.#end = callOnThread({ address, parameters: this.#parameters }, (failure) => this.#finish(failure));
    this.#modules = modules.move();
    this.serial = device.lifetimes.nextSerial();
    device.lifetimes.begin(this);
  }

  isOver(): boolean {
    return this.#isOver;
  }

  /** Only the context does this, when it is disposed. */
  [Symbol.dispose](): void {
    this.#finish(new UsageError(`The context was disposed while ${this.#listener.label} was being compiled.`), true);
  }

  #finish(failure: Error | undefined, isAbandoned = false): void {
    if (this.#isOver) return;
    const device = this.#device, result = this.#end(), handle = this.#memory.at(-1)!;
    this.#isOver = true;
    const replay = replayOf(device, this.#command);
    try {
      using _modules = this.#modules;
      if (result === undefined) throw failure;
      device.check(this.#command, replay.run(result, this.#parameters));
      if (failure) throw failure;
    } catch (error) {
      if (handle && replay.isPassedOn) device.vk.destroyPipeline(device.handle, handle);
      else if (handle) destroyUnseen(device, handle);
      return this.#listener.onError(error, isAbandoned);
    }
    this.#listener.onDone(handle);
    device.lifetimes.collect();
  }
}

/** Hears how a {@linkcode Compilation} ends. */
export interface Listener {
  readonly label: string;
  onDone(handle: Handle<"Pipeline">): void;
  /** `isAbandoned` tells that the context was disposed first. */
  onError(error: unknown, isAbandoned: boolean): void;
}

/** Destroys a pipeline whose creation an intercept has refused, and so must not hear of again. */
function destroyUnseen({ vk, handle: device }: Device, pipeline: Handle<"Pipeline">): void {
  const definition = { parameters: ["u64", "u64", "u64"], result: "void" } as const;
  const address = Deno.UnsafePointer.create<typeof definition>(vk.getDeviceProcAddr(device, "vkDestroyPipeline"))!;
  new Deno.UnsafeFnPointer(address, definition).call(device, pipeline, 0n);
}
