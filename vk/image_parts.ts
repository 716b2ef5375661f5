/**
 * The mip levels and layers of an image can be in different uses. The image's use is then a mixed one, which lists
 * theirs. Like any use it never changes, so it can be kept and put back.
 */

import type { ImageLayout } from "./generated/constants.ts";
import type { Use } from "./uses.ts";

/** Some mip levels of some layers. A view is one, and so is a region. @internal */
export interface Part {
  readonly mipLevel: number;
  /** Default: 1. */
  readonly mipLevels?: number;
  readonly layer: number;
  readonly layers: number;
}

/** What of an image decides its parts. */
type Shape = Readonly<Record<"mipLevels" | "layers", number>>;

/** What a mixed use has for a layout when its parts disagree. */
const SEVERAL_LAYOUTS = 0x7fffffff;

export function wholeOf({ mipLevels, layers }: Shape): Part {
  return { mipLevel: 0, mipLevels, layer: 0, layers };
}

export function isWholeOf(image: Shape, { mipLevels = 1, layers }: Part): boolean {
  return mipLevels === image.mipLevels && layers >= image.layers;
}

/** Where the layers of each level of a part start and end in a mixed use's list. Slices of a 3D image are one layer. */
function* rowsOf(image: Shape, part: Part): Generator<[start: number, end: number]> {
  const [layer, layers] = image.layers === 1 ? [0, 1] : [part.layer, part.layers];
  for (let level = part.mipLevel; level < part.mipLevel + (part.mipLevels ?? 1); level++) {
    yield [level * image.layers + layer, level * image.layers + layer + layers];
  }
}

/** One use with the stages and accesses of all. */
function mix(parts: readonly Use[]): Use {
  const [first, ...others] = new Set(parts);
  if (others.length === 0) return first;
  let { name, stage, access, writes, layout } = first;
  for (const use of others) {
    if (!name.includes(use.name)) name += ` and ${use.name}`;
    stage |= use.stage;
    access |= use.access;
    writes |= use.writes;
    if (use.layout !== layout) layout = SEVERAL_LAYOUTS;
  }
  return { name, stage, access, writes, layout, parts };
}

/** The use of a part of an image that is in `use`. */
export function useOfPart(image: Shape, use: Use, part: Part): Use {
  const { parts } = use;
  if (!parts) return use;
  return { ...mix([...rowsOf(image, part)].flatMap((row) => parts.slice(...row))), parts: undefined };
}

/** What an image in `use` is in once a part has gone on to `next`. */
export function withPart(image: Shape, use: Use, part: Part, next: Use): Use {
  const parts = use.parts?.slice() ?? new Array<Use>(image.mipLevels * image.layers).fill(use);
  for (const row of rowsOf(image, part)) parts.fill(next, ...row);
  return mix(parts);
}

/** The stages and accesses of `like`, in the layout that each part of `use` has. */
export function inLayoutsOf(use: Use, like: Use): Use {
  if (!use.parts) return { ...like, layout: use.layout };
  const byLayout = new Map(use.parts.map(({ layout }) => [layout, { ...like, layout }]));
  return mix(use.parts.map(({ layout }) => byLayout.get(layout)!));
}

/** Splits a part into runs of layers that go from one layout to one other. */
export function* runsOf(
  image: Shape,
  part: Part,
  before: Use,
  after: Use,
): Generator<[run: Part, oldLayout: ImageLayout, newLayout: ImageLayout]> {
  const layoutAt = (use: Use, index: number) => (use.parts?.[index] ?? use).layout;
  for (let [start, end] of rowsOf(image, part)) {
    for (let next = start + 1; start < end; next++) {
      const [oldLayout, newLayout] = [layoutAt(before, start), layoutAt(after, start)];
      if (next < end && layoutAt(before, next) === oldLayout && layoutAt(after, next) === newLayout) continue;
      const run = { mipLevel: Math.floor(start / image.layers), layer: start % image.layers, layers: next - start };
      yield [run, oldLayout, newLayout];
      start = next;
    }
  }
}
