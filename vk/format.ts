/** What the registry says about formats. */

import { UsageError } from "../ffi/errors.ts";
import { type Format, ImageAspect } from "./generated/constants.ts";
import { FORMATS } from "./generated/tables.ts";
import { rowOf } from "./registry.ts";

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
    const [blockBytes, blockWidth, blockHeight] = row.map(Number);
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
