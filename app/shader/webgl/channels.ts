/** Finds out which channels a pasted Shadertoy shader samples as cubes or volumes. The site keeps that beside the code. */

import { readBinary } from "../../../vk/spirv/binary.ts";
import { SpirvModule } from "../../../vk/spirv/module.ts";
import type { ChannelType } from "../passes.ts";
import type { Rewrite } from "../syntax/rewrite.ts";
import { closing, spell, splitAtCommas, type Token } from "../syntax/tokens.ts";
import type { Global } from "./globals.ts";

/** The GLSL type of each kind of channel. */
export const SAMPLER_TYPES: Readonly<Record<ChannelType, string>> = {
  "2d": "sampler2D",
  "cube": "samplerCube",
  "volume": "sampler3D",
};

/** The parameters of each look-up after its sampler, with `#` for the number of dimensions. */
const LOOK_UPS: Readonly<Record<string, readonly string[]>> = {
  texture: ["vec# p", "vec# p, float bias"],
  textureLod: ["vec# p, float level"],
  textureGrad: ["vec# p, vec# x, vec# y"],
  texelFetch: ["ivec# p, int level"],
};
/** The site's volumes hold noise, in 32 texels each way. */
const VOLUME_HINT = /noise|fbm|hash|rand|cloud|volum|tex3d|texelFetch|iChannelResolution|\/ 32\b/i;

/** A call that is given a channel. */
interface Use {
  readonly channel: number;
  readonly callee: Token;
  readonly argument: Token;
  readonly position: number;
  /** The call, and the name of the function that makes it. */
  readonly context: string;
}

/** The number of the channel with this name. */
function channelOf(name: string): number | undefined {
  return /^iChannel[0-3]$/.test(name) ? Number(name.at(-1)) : undefined;
}

/** The tokens without the parentheses that macros put around a channel. */
export function withBareChannels(tokens: readonly Token[]): Token[] {
  const bare: Token[] = [];
  for (const token of tokens) {
    const isWrapped = token.text === ")" && bare.length > 2 && channelOf(bare.at(-1)!.text) !== undefined &&
      bare.at(-2)!.text === "(" && /^[(,]$/.test(bare.at(-3)!.text);
    if (isWrapped) bare.splice(-2, 1);
    else bare.push(token);
  }
  return bare;
}

function findUses(globals: readonly Global[]): Use[] {
  return globals.flatMap(({ tokens, routine }) =>
    !tokens.some(({ text }) => channelOf(text) !== undefined) ? [] : tokens.flatMap((callee, at) => {
      if (tokens[at + 1]?.text !== "(") return [];
      const call = tokens.slice(at, closing(tokens, at + 1));
      return splitAtCommas(call.slice(2)).flatMap(([argument, more], position) => {
        const channel = argument && !more ? channelOf(argument.text) : undefined;
        return channel === undefined
          ? []
          : [{ channel, callee, argument, position, context: `${routine?.name} ${spell(call)}` }];
      });
    })
  );
}

/** The types that the code spells out: in a declaration, a parameter that gets the channel, or `textureCube`. */
export function statedTypes(globals: readonly Global[]): (ChannelType | undefined)[] {
  const types: (ChannelType | undefined)[] = [];
  const typeIn = (tokens: readonly Token[] = []) =>
    (["cube", "volume", "2d"] as const).find((type) => tokens.some(({ text }) => text === SAMPLER_TYPES[type]));
  for (const { channel, callee, position } of findUses(globals)) {
    const overloads = globals.filter(({ routine }) => routine?.name === callee.text);
    const taken = new Set(overloads.map(({ routine }) => typeIn(routine!.parameters[position])));
    if (taken.size === 1) types[channel] ??= [...taken][0];
    else if (/^texture(Cube|3D)/.test(callee.text)) types[channel] ??= callee.text.includes("Cube") ? "cube" : "volume";
  }
  for (const { type, declarators } of globals) {
    for (const [{ text }] of declarators) if (channelOf(text) !== undefined) types[channelOf(text)!] ??= typeIn(type);
  }
  return types;
}

/**
 * Has the compiler tell how many dimensions each look-up has. Every one becomes a call of overloads, of which those for
 * three dimensions read the binding `lapilliProbeN`. Gives their declarations.
 */
export function probeLookUps(rewrite: Rewrite, globals: readonly Global[]): string {
  for (const { channel, callee, argument, position } of findUses(globals)) {
    const name = callee.text.replace(/2D|EXT$/g, "");
    if (position > 0 || !Object.hasOwn(LOOK_UPS, name)) continue;
    rewrite.replace(callee, `lapilli_${name}${channel}`);
    rewrite.replace(argument, "0");
  }
  return [0, 1, 2, 3].flatMap((n) => [
    `layout(set = 1, binding = ${n}) uniform sampler2D lapilliProbe${n};`,
    ...Object.entries(LOOK_UPS).flatMap(([name, forms]) =>
      forms.flatMap((form) => [
        `vec4 lapilli_${name}${n}(int n, ${form.replaceAll("#", "2")}) { return vec4(0); }`,
        `vec4 lapilli_${name}${n}(int n, ${form.replaceAll("#", "3")}) { return texture(lapilliProbe${n}, vec2(0)); }`,
      ])
    ),
  ]).join("\n");
}

/** Takes out the functions that nothing calls, whose look-ups a probe cannot see. */
export function removeUncalled(rewrite: Rewrite, globals: readonly Global[], entry: string): void {
  const reached = new Set([entry, undefined]);
  for (const name of reached) {
    for (const { routine, tokens } of globals) {
      if (routine?.name === name) tokens.forEach(({ text }) => reached.add(text));
    }
  }
  for (const { routine, tokens } of globals) if (!reached.has(routine?.name)) rewrite.remove(tokens);
}

/** Whether each channel has three dimensions, by the compiled probe. */
export function readProbes(spirv: Uint8Array): boolean[] {
  const module = new SpirvModule(readBinary(spirv, "The probe"), "The probe");
  const used = new Set(Array.from(module.usedBy(module.entries[0]), (id) => module.nameOf(id)));
  return [0, 1, 2, 3].map((n) => used.has(`lapilliProbe${n}`));
}

/** What a channel with three dimensions most likely is. A cube and a volume are sampled alike. */
export function guessSolid(globals: readonly Global[], channel: number): ChannelType {
  return findUses(globals).some((use) => use.channel === channel && VOLUME_HINT.test(use.context)) ? "volume" : "cube";
}
