/** Which memory types suit which intent. A pure function of what the device reports. */

import { MemoryProperty } from "../../vk/generated/constants.ts";
import type { MemoryIntent } from "../../vk/resources/memory.ts";

const { DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT, HOST_CACHED } = MemoryProperty;
/** Any other property (lazy, protected, uncached on AMD) needs a feature or a usage that was not asked for. */
const ORDINARY = DEVICE_LOCAL | HOST_VISIBLE | HOST_COHERENT | HOST_CACHED;

/** One of the device's memory types. */
export interface MemoryType {
  readonly index: number;
  readonly heap: number;
  readonly properties: MemoryProperty;
}

/** For each intent, the types that can serve it, best first. */
export type Ranking = ReadonlyMap<MemoryIntent, readonly MemoryType[]>;

/** A property, and whether it is wanted. */
type Wish = readonly [MemoryProperty, boolean];

/**
 * `mapDevice` says whether `"device"` memory had better be host-visible. It had where host and GPU share their memory,
 * since that saves a copy; on a card it would use up the small window that `"dynamic"` needs.
 */
export function rankTypes(types: readonly MemoryType[], mapDevice: boolean): Ranking {
  const ordinary = types.filter(({ properties }) => (properties & ~ORDINARY) === 0);
  const visible = ordinary.filter(({ properties }) => properties & HOST_VISIBLE);
  return new Map([
    ["device", rank(ordinary, [DEVICE_LOCAL, true], [HOST_VISIBLE, mapDevice], [HOST_COHERENT, mapDevice])],
    ["upload", rank(visible, [DEVICE_LOCAL, false], [HOST_COHERENT, true], [HOST_CACHED, false])],
    ["readback", rank(visible, [HOST_CACHED, true], [DEVICE_LOCAL, false], [HOST_COHERENT, true])],
    ["dynamic", rank(visible, [DEVICE_LOCAL, true], [HOST_COHERENT, true], [HOST_CACHED, false])],
  ]);
}

/** Each wish outweighs all that follow it. Equal types stay in the driver's order, which puts the faster first. */
function rank(types: readonly MemoryType[], ...wishes: Wish[]): MemoryType[] {
  const cost = ({ properties }: MemoryType) =>
    wishes.reduce((sum, [property, wanted]) => sum * 2 + Number(Boolean(properties & property) !== wanted), 0);
  return types.toSorted((a, b) => cost(a) - cost(b));
}
