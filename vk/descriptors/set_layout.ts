/** Descriptor set layouts. */

import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { type NameOption, SharedObject } from "../device_object.ts";
import { DescriptorType, ObjectType, ShaderStage } from "../generated/constants.ts";
import { boolean, fieldsOf, listOf, type Rule, text } from "../options.ts";
import { BINDING, type FilledBinding, type SetLayoutBinding } from "./binding.ts";
import { SetShape } from "./shape.ts";

export type { SetLayoutBinding };

/** How to create a {@linkcode DescriptorSetLayout}. */
export interface DescriptorSetLayoutOptions extends NameOption {
  /** Its bindings. */
  bindings: readonly SetLayoutBinding[];
  /** Whether its descriptors are pushed into command buffers, rather than kept in sets. */
  push?: boolean;
}

export const SET_LAYOUT_OPTIONS: Rule = fieldsOf<DescriptorSetLayoutOptions>(
  { name: text, bindings: listOf(BINDING), push: boolean },
  ["bindings"],
);

/** What commands and sets need of a layout. */
export let shapeOf: (layout: DescriptorSetLayout) => SetShape;

/** What a descriptor set holds. Equal layouts are one. */
export class DescriptorSetLayout extends SharedObject<"DescriptorSetLayout"> {
  /** Its bindings, by rising number. */
  readonly bindings: readonly SetLayoutBinding[];
  /** Whether its descriptors are pushed. */
  readonly push: boolean;

  readonly #shape: SetShape;

  static {
    shapeOf = (layout) => layout.#shape;
  }

  /** @ignore @internal The context's one layout for these options. */
  static get(device: Device, { name, bindings, push = false }: DescriptorSetLayoutOptions): DescriptorSetLayout {
    const filled = bindings.map((given, index) => {
      const { name, type, binding = index, count = 1, optional = false } = given;
      const { stages = type === DescriptorType.INPUT_ATTACHMENT ? ShaderStage.FRAGMENT : ShaderStage.ALL } = given;
      checkWhole(`The number of binding "${name}"`, binding, 0, 0xffff);
      checkWhole(`The count of binding "${name}"`, count, 1, 2 ** 20);
      const rest = Object.entries(given).filter(([, value]) => value !== undefined).sort();
      return { name, type, binding, count, stages, optional, ...Object.fromEntries(rest) };
    }).sort((a, b) => a.binding - b.binding);
    const key = `set layout ${push} ${JSON.stringify(filled)}`;
    return device.lifetimes.shared(key, () => new DescriptorSetLayout(device, filled, push, name));
  }

  private constructor(device: Device, bindings: readonly FilledBinding[], push: boolean, name: string | undefined) {
    super(device, "Descriptor set layout", name);
    this.bindings = bindings;
    this.push = push;
    this.#shape = new SetShape(device, this.label, bindings, push);
    this.adopt(ObjectType.DESCRIPTOR_SET_LAYOUT, this.#shape.handle);
  }

  /** @ignore @internal */
  protected destroyHandle(): void {
    this.#shape.destroy();
  }
}
