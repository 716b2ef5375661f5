/** What the registry says about formats. */

import { UsageError } from "../../ffi/errors.ts";
import { asSmall } from "../checks.ts";
import { Format, ImageAspect } from "../generated/constants.ts";
import { FORMATS } from "../generated/tables.ts";
import { nameOf, rowOf } from "../raw/registry.ts";

/** How a format's texels are stored. */
export interface FormatInfo {
  /** The bytes of one texel, or of one block of a compressed format. */
  readonly blockBytes: number;
  /** The texels across a block. */
  readonly blockWidth: number;
  /** The texels down a block. */
  readonly blockHeight: number;
  /** The components' letters in order, such as `"BGRA"` or `"DS"`. */
  readonly components: string;
  /** How the first component is encoded, such as `"UNORM"`, `"SRGB"`, `"SFLOAT"` or `"UINT"`. */
  readonly numeric: string;
  /** Colour, or depth, stencil or both. */
  readonly aspect: ImageAspect;
}

const known = new Map<Format, FormatInfo>();

/** Describes a format. */
export function formatInfo(format: Format): FormatInfo {
  if (!known.has(format)) {
    const row = rowOf(FORMATS, format);
    if (!row) throw new UsageError(`${format} is no format. Give one such as Format.R8G8B8A8_UNORM.`);
    const [blockBytes, blockWidth, blockHeight] = row.map((cell) => asSmall(Number(cell)));
    const [components, numeric] = row.slice(3);
    const aspect = (components.includes("D") ? ImageAspect.DEPTH : 0) |
      (components.includes("S") ? ImageAspect.STENCIL : 0);
    known.set(format, {
      blockBytes,
      blockWidth,
      blockHeight,
      components,
      numeric,
      aspect: aspect || ImageAspect.COLOR,
    });
  }
  return known.get(format)!;
}

/** What a shader gets from the texels of a colour format. */
export function sampledAsOf(format: Format): "float" | "int" | "uint" {
  const { numeric } = formatInfo(format);
  return numeric === "UINT" ? "uint" : numeric === "SINT" ? "int" : "float";
}

const SUFFIXES: Readonly<Record<string, string>> = { UNORM: "", SNORM: "_snorm", SFLOAT: "f", UINT: "ui", SINT: "i" };
const qualifiers = new Map<Format, string>();

/**
 * How a shader declares a storage image of a format, or "" if it cannot. The order of the components does not count,
 * since a window's images are mostly BGRA, for which there is no word.
 */
export function storedAsOf(format: Format): string {
  return qualifiers.get(format) ?? qualifiers.set(format, qualifierFor(format)).get(format)!;
}

function qualifierFor(format: Format): string {
  const name = nameOf(Format, format), { components: { length }, numeric } = formatInfo(format);
  if (name.startsWith("B10G11R11")) return "r11f_g11f_b10f";
  if (/^A2.*_(UNORM|UINT)_/.test(name)) return `rgb10_a2${SUFFIXES[numeric]}`;
  const bits = /^(?:(?:[RGBA](8|16|32))+|R(64))_/.exec(name), suffix = SUFFIXES[numeric];
  if (!bits || length === 3 || suffix === undefined || name.startsWith("A8_") || name === "R64_SFLOAT") return "";
  return `${"rgba".slice(0, length)}${bits[1] ?? bits[2]}${suffix}`;
}
