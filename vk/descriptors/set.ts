/** Descriptor sets that last. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkInstance, checkWhole, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import { ObjectType } from "../generated/constants.ts";
import { fieldsOf, later, object, type Rule, text } from "../options.ts";
import { SetContents } from "./contents.ts";
import type { Descriptors } from "./resolve.ts";
import { DescriptorSetLayout, shapeOf } from "./set_layout.ts";

/** How to create a {@linkcode DescriptorSet}. */
export interface DescriptorSetOptions extends NameOption {
  /** What it holds: usually one of a pipeline's `setLayouts`. */
  layout: DescriptorSetLayout;
  /** A value for each binding. */
  descriptors: Descriptors;
}

export const SET_OPTIONS: Rule = fieldsOf<DescriptorSetOptions>({ name: text, layout: later, descriptors: object });

const MOST_ELEMENTS = 2 ** 20;

/** The key of a set's contents. Anything else has none, which is quicker to find out than by `instanceof`. */
export const CONTENTS: unique symbol = Symbol("contents");

/** Descriptors that are bound together. */
export class DescriptorSet extends DeviceObject<"DescriptorSet"> {
  /** What it holds. */
  readonly layout: DescriptorSetLayout;

  readonly #contents: SetContents;

  /** @ignore @internal A table's bindings may start with no value. */
  constructor(device: Device, { name, layout, descriptors }: DescriptorSetOptions, isTable = false) {
    super(device, isTable ? "Descriptor table" : "Descriptor set", name);
    checkInstance(`The layout of ${this.label}`, layout, DescriptorSetLayout);
    layout.handleOn(device);
    if (layout.push) throw new UsageError(`${this.label} cannot have a layout for pushing. Use cmd.pushDescriptors().`);
    this.layout = layout;
    const contents = this.#contents = new SetContents(shapeOf(layout), this.label, isTable);
    contents.update(descriptors ?? {}, 0, !isTable);
    try {
      contents.prepare();
    } catch (error) {
      contents.clear();
      throw error;
    }
    this.adopt(ObjectType.DESCRIPTOR_SET, contents.version.handle);
  }

  /** The `VkDescriptorSet` with what it holds now, for raw commands. Ask again after each {@linkcode update}. */
  override get handle(): Handle<"DescriptorSet"> {
    const contents = this.#contents;
    this.handleOn(this.device);
    if (contents.readyOn === undefined) contents.prepare();
    contents.version.isExposed = true;
    return contents.version.handle;
  }

  /** @ignore @internal */
  get [CONTENTS](): SetContents {
    return this.#contents;
  }

  /**
   * Changes some descriptors; in arrays, from `firstElement` on. What has been recorded keeps the old ones, until the set
   * is bound again. The time that this takes does not grow with the size of the set.
   */
  update(descriptors: Descriptors, firstElement: number = 0): void {
    this.handleOn(this.device);
    if (!isWhole(firstElement, 0, MOST_ELEMENTS)) {
      checkWhole(`The first element for ${this.label}`, firstElement, 0, MOST_ELEMENTS);
    }
    this.#contents.update(descriptors ?? {}, firstElement, false);
  }

  /** Ends its use. Doing so again does nothing. */
  override [Symbol.dispose](): void {
    this.#contents.clear();
    super[Symbol.dispose]();
  }

  /** @ignore @internal */
  protected destroyHandle(): void {
    this.#contents.destroy();
  }
}
