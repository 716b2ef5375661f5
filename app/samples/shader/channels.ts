/** Decides what each texture of a pass reads. */

import type { ShaderChannel, ShaderPass } from "../../../compiler.ts";
import {
  type Context,
  Filter,
  type Image,
  InputError,
  type Sampler,
  SamplerAddressMode,
  type ShaderBinding,
} from "../../../mod.ts";
import type { PassBuffer } from "./buffer.ts";
import type { Style } from "./inputs.ts";
import type { ChannelType, Media } from "./media.ts";
import { STAND_INS } from "./stand_ins.ts";

/** What one texture reads. A buffer's image changes from frame to frame. */
export interface Feed {
  image(): Image;
  readonly sampler?: Sampler;
  /** Whether nothing was given for it. */
  readonly isEmpty?: boolean;
}

/** What the textures of a shader's passes can be given. */
export interface Supplies {
  readonly gpu: Context;
  readonly style: Style;
  readonly media: Media;
  /** The file for each medium, if the shader says what its channels read. Otherwise files go by number. */
  readonly shares?: ReadonlyMap<string, string>;
  readonly buffers: ReadonlyMap<string, PassBuffer>;
  readonly keyboard?: Image;
  /** Whether the screen takes linear colours. */
  readonly srgb: boolean;
}

/** How many textures a shader has that is not WebGL's. */
export const CHANNELS = 4;

const typeOf = ({ viewType }: ShaderBinding): ChannelType =>
  viewType === "CUBE" ? "cube" : viewType === "3D" ? "volume" : "2d";

/** Which `--texture` file a texture gets: the number in its name, else the next in order. */
function fileNumberOf(texture: ShaderBinding, all: readonly ShaderBinding[], style: Style): number {
  const pattern = style === "vulkan" ? /^iChannel([0-3])$/ : /^(?:iChannel|u_?tex(?:ture)?_?)(\d+)$/i;
  const numberOf = ({ name }: ShaderBinding) => Number(pattern.exec(name)?.[1] ?? -1);
  if (numberOf(texture) >= 0) return numberOf(texture);
  if (style === "vulkan") return all.indexOf(texture);
  return Math.max(...all.map(numberOf)) + 1 + all.filter((other) => numberOf(other) < 0).indexOf(texture);
}

function samplerOf(gpu: Context, { filter, wrap }: ShaderChannel): Sampler {
  return gpu.createSampler({
    filter: filter === "nearest" ? Filter.NEAREST : Filter.LINEAR,
    addressMode: wrap === "clamp" ? SamplerAddressMode.CLAMP_TO_EDGE : SamplerAddressMode.REPEAT,
    ...filter !== "mipmap" && { maxLod: 0 },
  });
}

/** An empty flat channel is black, as on Shadertoy. A shader that samples a cube or a volume was written for one. */
function emptyImage({ media }: Supplies, binding: ShaderBinding): Promise<Image> {
  const type = typeOf(binding);
  if (type === "2d") return media.standIn("black");
  media.say(
    `${binding.name} is sampled as a ${type}, and gets a stand-in: ${
      STAND_INS[type].description
    }. --texture gives it a file.`,
  );
  return media.standIn(type);
}

async function namedImage(
  supplies: Supplies,
  pass: ShaderPass,
  binding: ShaderBinding,
  channel: ShaderChannel,
): Promise<Image> {
  const { media, shares, keyboard } = supplies, { kind, source } = channel;
  if (kind === "keyboard") return keyboard!;
  if (kind === "pass") return await emptyImage(supplies, binding);
  const file = shares?.get(source), what = `${binding.name} of ${pass.name} is the ${kind} ${source}`;
  if (file) {
    media.say(`${what}, and gets ${file}.`);
    return await media.file(file, { ...channel, type: typeOf(binding) });
  }
  // The site's noise is in PNG files, and its photographs in JPEG.
  const name = kind === "video" ? "texture" : kind === "texture" && source.endsWith(".png") ? "noise" : kind;
  media.say(`${what}, and gets a stand-in: ${STAND_INS[name].description}.`);
  return await media.standIn(name, channel.srgb);
}

/** The feeds of each texture that a pass declares, by its name; several for an array. */
export async function feedsOf(supplies: Supplies, pass: ShaderPass): Promise<Map<string, Feed[]>> {
  const { gpu, style, media, shares, buffers, srgb } = supplies, feeds = new Map<string, Feed[]>();
  const textures = pass.shader.bindings.filter(({ kind }) =>
    kind === "COMBINED_IMAGE_SAMPLER" || kind === "SAMPLED_IMAGE"
  );
  const unfed = textures.filter(({ name }) => !pass.channels.some(({ binding }) => binding === name));
  for (const binding of textures) {
    const channel = pass.channels.findLast((channel) => channel.binding === binding.name);
    if (channel) {
      const buffer = channel.kind === "pass" ? buffers.get(channel.source) : undefined;
      const image = buffer ? undefined : await namedImage(supplies, pass, binding, channel);
      feeds.set(binding.name, [{ image: () => image ?? buffer!.front, sampler: samplerOf(gpu, channel) }]);
      continue;
    }
    const first = fileNumberOf(binding, unfed, style);
    if (style === "vulkan" && first >= CHANNELS && binding.usedBy.length > 0) {
      throw new InputError(
        `The shader reads "${binding.name}", which nothing supplies. It can have uniforms and four textures.`,
      );
    }
    const list: Feed[] = [],
      reading = { type: typeOf(binding), flipY: style !== "vulkan", srgb: srgb && style === "vulkan" };
    for (let index = first; index < first + (binding.count || CHANNELS); index++) {
      const file = shares ? undefined : media.files[index];
      const image = await (file ? media.file(file, reading) : emptyImage(supplies, binding));
      list.push({ image: () => image, isEmpty: !file });
    }
    feeds.set(binding.name, list);
  }
  return feeds;
}
