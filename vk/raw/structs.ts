/** The registry's structs, with the packer and the reader that work from them. */

import { UsageError } from "../../ffi/errors.ts";
import { type LayoutSource, parseLayout, type StructLayout } from "../../ffi/layout.ts";
import { Packer } from "../../ffi/packer.ts";
import { Reader } from "../../ffi/reader.ts";
import { suggest } from "../../ffi/suggest.ts";
import { LAYOUTS, STRUCT_ALIASES } from "../generated/layouts.ts";
import { rowOf, rowsOf } from "./registry.ts";

const parsed = new Map<string, StructLayout>();
const bySType = new Map<number, StructLayout | undefined>();

function find(name: string): StructLayout {
  const row = rowOf(LAYOUTS, name);
  if (row) return parseLayout([name, ...row].join(" "));
  const alias = rowOf(STRUCT_ALIASES, name);
  if (alias) return layouts.byName(alias[0]);
  throw new UsageError(`Vulkan has no struct "${name}".${suggest(name, rowsOf(LAYOUTS).map(([name]) => name))}`);
}

function findBySType(sType: number): StructLayout | undefined {
  const at = LAYOUTS.indexOf(` #${sType} `);
  if (at < 0) return undefined;
  return layouts.byName(LAYOUTS.slice(LAYOUTS.lastIndexOf("\n", at) + 1, at).split(" ")[0]);
}

export const layouts: LayoutSource = {
  byName: (name) => parsed.get(name) ?? parsed.set(name, find(name)).get(name)!,
  bySType: (sType) => bySType.get(sType) ?? bySType.set(sType, findBySType(sType)).get(sType),
};

export const packer: Packer = new Packer(layouts);
export const reader: Reader = new Reader(layouts);
