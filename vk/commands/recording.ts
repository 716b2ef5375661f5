/** The life of a command buffer: open, then submitted or abandoned. The commands are added by its subclasses. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import type { Bytes } from "../buffer.ts";
import { checkBytes, checkWhole } from "../checks.ts";
import type { Device, HotCommands } from "../device.ts";
import { labelOf } from "../device_object.ts";
import { QueueFlags } from "../generated/constants.ts";
import { checkArgument, text } from "../options.ts";
import { flagNames } from "../registry.ts";
import type { Token } from "../timeline.ts";
import type { TransientRange } from "../transient_memory.ts";
import type { CommandPool } from "./pool.ts";

/** A command buffer's state and its labels. */
export class Recording implements Disposable {
  /** The device that it belongs to. */
  readonly device: Device;
  /** Its debug name, or `""`. */
  readonly name: string;

  /** @ignore @internal */
  readonly serial: number;
  /** @ignore @internal */
  readonly pool: CommandPool;
  /** @ignore @internal */
  isOpen = true;
  /** @ignore @internal Its submit's. */
  token: Token | undefined = undefined;
  /** @ignore @internal */
  protected readonly raw: Handle<"CommandBuffer">;
  /** @ignore @internal */
  protected readonly native: HotCommands;
  /** @ignore @internal */
  protected isRendering = false;
  /**
   * @ignore @internal Whether the handle was given out, so that raw commands may have bound things that we know nothing
   * of.
   */
  protected isShared = false;

  #openLabels = 0;

  /** @ignore @internal Begins recording in a pool that is free. */
  constructor(pool: CommandPool, name: string) {
    const { device } = pool;
    pool.restart();
    this.device = device;
    this.name = name;
    this.pool = pool;
    this.raw = pool.commandBuffer;
    this.native = device.native;
    this.serial = device.lifetimes.nextSerial();
    device.lifetimes.begin(pool.work = this);
  }

  /** The `VkCommandBuffer`, for raw commands. Taking it turns off the checks that descriptors and buffers are bound. */
  get handle(): Handle<"CommandBuffer"> {
    this.checkOpen("handle");
    this.isShared = true;
    return this.raw;
  }

  /** @ignore @internal */
  get label(): string {
    return labelOf("Command buffer", this.name);
  }

  /** Memory that lasts until this command buffer has run: a copy of some bytes, or a number of them to fill in. */
  transient(contents: Bytes | number): TransientRange {
    this.checkOpen("transient");
    if (typeof contents !== "number") checkBytes("The argument of transient()", contents);
    checkWhole("The size for transient()", typeof contents === "number" ? contents : contents.byteLength, 1, 2 ** 30);
    return this.pool.transient.range(contents);
  }

  /** Starts a stretch of commands that debuggers and validation messages show under a name. */
  beginLabel(name: string, color?: readonly number[]): void {
    this.checkOpen("beginLabel");
    checkArgument("The name for beginLabel()", text, name);
    if (this.device.debugUtils) this.device.vk.cmdBeginDebugUtilsLabelEXT(this.raw, { labelName: name, color });
    this.#openLabels++;
  }

  /** Ends the latest label. */
  endLabel(): void {
    this.checkOpen("endLabel");
    if (this.#openLabels === 0) throw new UsageError(`endLabel() was called on ${this.label} with no label begun.`);
    if (this.device.debugUtils) this.device.vk.cmdEndDebugUtilsLabelEXT(this.raw);
    this.#openLabels--;
  }

  /** Abandons the recording, unless it has been submitted. Its barriers then count as never recorded. */
  [Symbol.dispose](): void {
    if (this.isOpen) this.close(undefined);
  }

  /** @ignore @internal */
  isOver(ask: boolean): boolean {
    const token = this.token;
    return token === undefined ? !this.isOpen : token.timeline.hasReached(token.value, ask);
  }

  /** @ignore @internal Ends the command buffer for submitting. */
  end(): Handle<"CommandBuffer"> {
    this.checkOutside("submit");
    const late = this.pool.undoLog.outOfOrder();
    if (late) {
      throw new UsageError(
        `${this.label} has a barrier for ${late.resource.label} that follows one in ${late.earlier.label}, ` +
          "which has not been submitted. Submit that first.",
      );
    }
    while (this.#openLabels > 0) this.endLabel();
    this.pool.transient.flush();
    this.device.check("vkEndCommandBuffer", this.native.endCommandBuffer(this.raw));
    return this.raw;
  }

  /** @ignore @internal Notes that it has been submitted, or without a token, that it never will be. */
  close(token: Token | undefined): void {
    this.isOpen = false;
    this.token = token;
    this.pool.undoLog.close(token === undefined);
  }

  /** @ignore @internal */
  protected checkOpen(command: string): void {
    if (this.isOpen) return;
    throw new UsageError(`${command}() was called on ${this.label}, which is finished. Record before it is submitted.`);
  }

  /** @ignore @internal For commands that have no place between `beginRendering` and `endRendering`. */
  protected checkOutside(command: string): void {
    this.checkOpen(command);
    if (this.isRendering) {
      throw new UsageError(`${command}() was called while ${this.label} is rendering. End that first.`);
    }
  }

  /** @ignore @internal */
  protected checkQueue(command: string, flag: QueueFlags): void {
    if ((this.pool.queue.flags & flag) !== 0) return;
    const kinds = flagNames(QueueFlags, flag).join(" or ");
    throw new UsageError(`${command}() needs a ${kinds} queue, which that of ${this.label} is not.`);
  }
}
