/** Shaders that draw in several passes, or that name what their channels read. */

import type { Shader } from "../../vk/shader_data/shader.ts";
import type { Unit } from "./unit.ts";

/** What a channel of a Shadertoy shader is sampled as. */
export type ChannelType = "2d" | "cube" | "volume";

/** What one texture of a pass reads, and how. */
export interface ShaderChannel {
  /** The name of its binding, such as `iChannel0`. */
  readonly binding: string;
  /** The newest output of a pass, the keyboard, or media that the file only names. */
  readonly kind: "pass" | "keyboard" | "texture" | "cube" | "volume" | "video" | "sound";
  /** The name of that pass, or the media's path on the site. */
  readonly source: string;
  /** `"mipmap"` is trilinear. */
  readonly filter: "nearest" | "linear" | "mipmap";
  /** What lies beyond its edges. */
  readonly wrap: "clamp" | "repeat";
  /** Whether a picture's bottom row comes first. */
  readonly flipY: boolean;
  /** Whether a picture is decoded from sRGB. */
  readonly srgb: boolean;
}

/** One fragment shader that a frame runs over a whole target. */
export interface ShaderPass {
  /** Such as `"Buffer A"`. */
  readonly name: string;
  /** A `"buffer"` is a float image of the screen's size, and a `"cube"` one with six faces. */
  readonly target: "screen" | "buffer" | "cube";
  /** Its fragment shader. */
  readonly shader: Shader;
  /** The textures whose sources the file gives. */
  readonly channels: readonly ShaderChannel[];
}

/** A pass that is yet to be compiled. */
export interface PlannedPass extends Omit<ShaderPass, "shader"> {
  readonly unit: Unit;
}

/** The passes of a shader that is just one. */
export function onlyPass(unit: Unit): PlannedPass[] {
  return [{ name: "Image", target: "screen", channels: [], unit }];
}
