/** What `deno task bench` measures, against whom, and the targets. */

import { built } from "./build.ts";
import type { Side, Workload } from "./harness.ts";
import { deno, resident } from "./sides.ts";

type Start = (size: number) => Side | Promise<Side>;

const ours = (script: string, name: string): Start => (size) => resident([...deno(`ours/${script}`), name, `${size}`]);
const vma = (name: string): Start => async (size) => resident([await built("vma.cpp"), name, `${size}`]);

/** A workload of some size, such as the number of draws or of live allocations. */
export interface Sized extends Omit<Workload, "ours" | "peer"> {
  size: number;
  /** Whether it also runs at ten times the size, where one operation should cost the same. */
  scales?: boolean;
  ours: Start;
  peer: Start;
}

export const SIZED: Sized[] = [
  ...[["any size", "ranges", "highWater"], ["rounded", "roundedRanges", "roundedHighWater"]].flatMap(
    ([mix, speed, height]) => {
      const common = { size: 10_000, scales: true, peerName: "VMA" };
      const sides = (name: string) => ({ ours: ours("ranges.ts", name), peer: vma(name) });
      return [
        { ...common, ...sides(speed), name: `allocate or free, ${mix}`, unit: "ns", target: 1 },
        {
          ...common,
          ...sides(height),
          name: `high-water mark, ${mix}`,
          unit: "MiB",
          target: 1.05,
          rounds: { warmUp: 0, kept: 1 },
        },
      ];
    },
  ),
];

export function atSize(sized: Sized, size: number): Workload {
  const name = `${sized.name} (${size.toLocaleString("en")})`;
  return { ...sized, name, ours: () => sized.ours(size), peer: () => sized.peer(size) };
}

export const WORKLOADS: Workload[] = [
  ...SIZED.flatMap((sized) => (sized.scales ? [1, 10] : [1]).map((factor) => atSize(sized, sized.size * factor))),
];
