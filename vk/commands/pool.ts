/** A command pool with its one command buffer, and the memory and the sets that last as long as what that holds. */

import type { Handle } from "../../ffi/layout.ts";
import type { SetShape } from "../descriptors/shape.ts";
import { DeviceObject } from "../device_object.ts";
import { CommandBufferLevel, CommandPoolCreate, ObjectType } from "../generated/constants.ts";
import type { BufferHost } from "../resources/buffer.ts";
import { TransientMemory } from "./transient_memory.ts";

export class CommandPool extends DeviceObject<"CommandPool"> {
  readonly commandBuffer: Handle<"CommandBuffer">;
  readonly transient: TransientMemory;

  readonly #borrowedSets: [SetShape, Handle<"DescriptorSet">][] = [];

  constructor(device: BufferHost, family: number, name: string, isKept: boolean, isSecondary: boolean) {
    super(device, "Command pool", name);
    const { vk, handle } = device;
    this.transient = new TransientMemory(device);
    const flags = isKept ? 0 : CommandPoolCreate.TRANSIENT;
    const commandPool = vk.createCommandPool(handle, { flags, queueFamilyIndex: family });
    const level = isSecondary ? CommandBufferLevel.SECONDARY : CommandBufferLevel.PRIMARY;
    try {
      [this.commandBuffer] = vk.allocateCommandBuffers(handle, { commandPool, level, commandBufferCount: 1 });
    } catch (error) {
      vk.destroyCommandPool(handle, commandPool);
      throw error;
    }
    this.adopt(ObjectType.COMMAND_POOL, commandPool);
    if (name) device.setName(ObjectType.COMMAND_BUFFER, this.commandBuffer, name);
    device.lifetimes.own(this);
  }

  /** Forgets the latest recording, which is over. */
  reset(): void {
    const { device } = this;
    device.check("vkResetCommandPool", device.native.resetCommandPool(device.handle, this.handle, 0));
    this.#release();
  }

  /** A set that lasts until the recording is over. */
  borrow(shape: SetShape): Handle<"DescriptorSet"> {
    const set = shape.takeSet();
    this.#borrowedSets.push([shape, set]);
    return set;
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
      const [shape, set] = this.#borrowedSets.pop()!;
      shape.returnSet(set);
    }
  }
}
