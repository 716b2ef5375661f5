/** The glTF viewer against itself: a frame at a hundred times the nodes, and a load at ten times the size. */

import type { Workload } from "./harness.ts";
import { deno, resident } from "./sides.ts";

const side = (name: string, size: number) => () => resident([...deno("ours/viewer.ts"), name, `${size}`]);
const group = "Against budgets";
/** Ten times the size, and half as much again for the caches and the collector. */
const IN_PROPORTION = { group, peerName: "a tenth", target: 15 };

export const WORKLOADS: Workload[] = [
  {
    name: "view: a still frame of 10,000 nodes",
    group,
    unit: "µs",
    peerName: "100 nodes",
    target: 2,
    rounds: { warmUp: 2, kept: 5 },
    ours: side("frames", 10_000),
    peer: side("frames", 100),
  },
  {
    ...IN_PROPORTION,
    name: "view: read 10,000 meshes and 1,000,000 triangles",
    unit: "ms",
    rounds: { warmUp: 1, kept: 3 },
    ours: side("readTime", 10_000),
    peer: side("readTime", 1000),
  },
  {
    ...IN_PROPORTION,
    name: "view: peak memory for that",
    unit: "MiB",
    rounds: { warmUp: 0, kept: 1 },
    ours: side("readMemory", 10_000),
    peer: side("readMemory", 1000),
  },
];
