/** A command pool with its one command buffer, and all else that is used again from one recording to the next. */

import type { Handle } from "../../ffi/layout.ts";
import type { BufferHost } from "../buffer.ts";
import type { DescriptorSetLayout } from "../descriptors/set_layout.ts";
import { DeviceObject } from "../device_object.ts";
import { FixedStruct, write32 } from "../fixed_struct.ts";
import {
  CommandBufferUsage,
  CommandPoolCreate,
  type Format,
  ObjectType,
  type QueueFlags,
} from "../generated/constants.ts";
import type { Work } from "../lifetimes.ts";
import type { Pipeline } from "../pipelines/pipeline.ts";
import { TransientMemory } from "../transient_memory.ts";
import { UndoLog } from "./undo_log.ts";

/** @ignore What commands need to know of their queue. */
export interface QueueTraits {
  /** The index of the queue's family. */
  readonly family: number;
  /** What the queue can do. */
  readonly flags: QueueFlags;
  /** The bits of a timestamp that count; 0 if it writes none. */
  readonly timestampValidBits?: number;
}

/** What is bound at one set number of one bind point. It counts only in the recording of that `serial`. */
export interface BoundSet {
  serial: number;
  /** The pipeline that it was bound for. */
  pipeline: Pipeline;
  filled: number;
}

const BEGIN = new FixedStruct("CommandBufferBeginInfo");
write32(BEGIN.fields.flags, CommandBufferUsage.ONE_TIME_SUBMIT);

export class CommandPool extends DeviceObject<"CommandPool"> {
  readonly queue: QueueTraits;
  readonly commandBuffer: Handle<"CommandBuffer">;
  readonly transient: TransientMemory;
  readonly undoLog: UndoLog = new UndoLog();
  readonly boundSets: BoundSet[] = [];
  /** The bytes in each vertex buffer that is bound. */
  readonly vertexBytes: number[] = [];
  readonly colorFormats: Format[] = [];
  /** The latest recording. */
  work: Work | undefined = undefined;

  readonly #borrowedSets: [DescriptorSetLayout, Handle<"DescriptorSet">][] = [];

  constructor(device: BufferHost, queue: QueueTraits, name: string) {
    super(device, "Command pool", name);
    const { vk, handle } = device;
    this.queue = queue;
    this.transient = new TransientMemory(device);
    const commandPool = vk.createCommandPool(handle, {
      flags: CommandPoolCreate.TRANSIENT,
      queueFamilyIndex: queue.family,
    });
    try {
      [this.commandBuffer] = vk.allocateCommandBuffers(handle, { commandPool, commandBufferCount: 1 });
    } catch (error) {
      vk.destroyCommandPool(handle, commandPool);
      throw error;
    }
    this.adopt(ObjectType.COMMAND_POOL, commandPool);
    device.setName(ObjectType.COMMAND_BUFFER, this.commandBuffer, name);
    device.lifetimes.own(this);
  }

  /** Whether a new recording may begin. With `ask`, the driver may be asked. */
  isFree(ask: boolean): boolean {
    return this.work === undefined || this.work.isOver(ask);
  }

  /** Forgets the latest recording, which is over, and begins the command buffer. */
  restart(): void {
    const { device } = this;
    device.check("vkResetCommandPool", device.native.resetCommandPool(device.handle, this.handle, 0));
    this.#release();
    device.check("vkBeginCommandBuffer", device.native.beginCommandBuffer(this.commandBuffer, BEGIN.address));
  }

  /** Keeps a set until the recording is over. */
  borrow(layout: DescriptorSetLayout, set: Handle<"DescriptorSet">): void {
    this.#borrowedSets.push([layout, set]);
  }

  override [Symbol.dispose](): void {
    super[Symbol.dispose]();
    this.transient.reset();
    this.transient.buffer?.[Symbol.dispose]();
  }

  protected destroyHandle(handle: Handle<"CommandPool">, device: Handle<"Device">): void {
    this.device.vk.destroyCommandPool(device, handle);
    this.#release();
  }

  #release(): void {
    this.transient.reset();
    while (this.#borrowedSets.length > 0) {
      const [layout, set] = this.#borrowedSets.pop()!;
      layout.returnSet(set);
    }
  }
}
