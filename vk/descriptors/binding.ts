/** One binding of a descriptor set layout, as a program describes it. */

import { DescriptorType, ImageViewType, ShaderStage } from "../generated/constants.ts";
import { boolean, fieldsOf, flagsOf, later, listOf, object, oneOf, type Rule, rule, text } from "../options.ts";
import type { DataStruct } from "../shader_data/shader.ts";

/** One binding of a `DescriptorSetLayout`. */
export interface SetLayoutBinding {
  /** The name by which it is given a value. */
  name: string;
  /** What is bound there. */
  type: DescriptorType;
  /** Its number. Default: its place in the list. */
  binding?: number;
  /** The length of its array. Default: 1. */
  count?: number;
  /** The stages that see it. Default: all. */
  stages?: ShaderStage;
  /** Whether it may be left without a value, because no shader reads it. */
  optional?: boolean;
  /** The layout of a buffer's contents, with which they can be pushed as a plain object. */
  block?: DataStruct;
  /** Further names by which it may be given its value. */
  aliases?: readonly string[];
  /** For a combined image and sampler, the name by which the sampler may be given apart from the image. */
  samplerName?: string;
  /** The kind of view that shaders take it for. A view of another kind is refused. Default: any. */
  viewType?: ImageViewType;
  /** Whether shaders take its image to have several samples. Default: either. */
  multisampled?: boolean;
  /** What shaders take its texels for. Default: anything. */
  sampledAs?: "float" | "int" | "uint";
  /** The format that shaders store its texels in, as GLSL spells it, such as `"rgba16f"`. Default: any. */
  storedAs?: string;
}

export const BINDING: Rule = fieldsOf<SetLayoutBinding>({
  name: text,
  type: oneOf("DescriptorType", DescriptorType),
  binding: later,
  count: later,
  stages: flagsOf("ShaderStage", ShaderStage),
  optional: boolean,
  aliases: listOf(text),
  samplerName: text,
  viewType: oneOf("ImageViewType", ImageViewType),
  multisampled: boolean,
  sampledAs: rule('"float", "int" or "uint"', (value) => value === "float" || value === "int" || value === "uint"),
  storedAs: text,
  block: fieldsOf({ members: listOf(object) }, ["members"], later),
}, ["name", "type"]);

/** The same with its defaults filled in. */
export type FilledBinding =
  & SetLayoutBinding
  & Required<Pick<SetLayoutBinding, "binding" | "count" | "stages" | "optional">>;
