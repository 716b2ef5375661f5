/** Puts a file's nodes in order, and gathers what moves them: skins, morph weights and animations. */

import { mat4 } from "npm:gl-matrix@3.4.4";
import { InputError } from "../../../../mod.ts";
import { type Animation, type Channel, type Hierarchy, POSE } from "../model.ts";
import type { Accessor } from "./accessors.ts";
import { type Budget, checkLimit } from "./limits.ts";
import type { Gltf } from "./schema.ts";

/** The nodes in the order of a {@linkcode Hierarchy}. */
export interface NodeOrder extends Pick<Hierarchy, "shown" | "parents" | "ends"> {
  /** The file's index of each. */
  order: number[];
  /** For each index of the file, its place in the order. */
  ranks: Uint32Array;
}

/** Refuses what is not a forest. */
export function orderNodes({ nodes, scenes, scene }: Gltf): NodeOrder {
  const parentOf = new Int32Array(nodes.length).fill(-1);
  let shared: string | undefined;
  nodes.forEach(({ children }, parent) => {
    for (const child of children) {
      const other = parentOf[child];
      if (other >= 0 && other !== parent) {
        shared ??= `nodes[${child}] is a child of nodes[${other}] and nodes[${parent}]`;
      }
      parentOf[child] = parent;
    }
  });
  if (shared) throw new InputError(`${shared}. Nodes must form trees, with no cycle and no second parent.`);

  const order: number[] = [], ranks = new Uint32Array(nodes.length), depths = new Uint32Array(nodes.length);
  const parents = new Int32Array(nodes.length), ends = new Uint32Array(nodes.length);
  const visit = (root: number) => {
    for (const stack = [root]; stack.length > 0;) {
      const node = stack.pop()!, parent = parentOf[node];
      if (depths[node] > 0) continue;
      checkLimit("levels of nodes", depths[node] = (depths[parent] ?? 0) + 1, `nodes[${node}]`);
      ranks[node] = order.push(node) - 1;
      parents[ranks[node]] = parent < 0 ? -1 : ranks[parent];
      for (const child of nodes[node].children.toReversed()) stack.push(child);
    }
  };
  // A file with no scene is a library of nodes, and all are shown. A scene that lists a child shows its whole tree.
  const roots = [...nodes.keys()].filter((node) => parentOf[node] < 0);
  for (let node of scenes[scene]?.nodes ?? roots) {
    for (let steps = 0; parentOf[node] >= 0 && depths[node] === 0; node = parentOf[node]) {
      if (++steps > nodes.length) throw cycleAt(node);
    }
    visit(node);
  }
  const shown = order.length;
  roots.forEach(visit);
  let stray = depths.indexOf(0);
  if (stray >= 0) {
    for (let steps = 0; steps < nodes.length; steps++) stray = parentOf[stray];
    throw cycleAt(stray);
  }
  for (let rank = order.length - 1; rank >= 0; rank--) {
    ends[rank] ||= rank + 1;
    if (parents[rank] >= 0) ends[parents[rank]] ||= ends[rank];
  }
  return { order, ranks, shown, parents, ends };
}

const cycleAt = (node: number) => new InputError(`nodes[${node}] is its own ancestor: the nodes form a cycle.`);

/** A hierarchy, with where to find things in it. */
export interface Rig {
  hierarchy: Hierarchy;
  /** Where each node's morph weights start. The next node's start is their end. */
  firstWeights: Uint32Array;
  /** Where each skin's joints start. */
  firstJoints: number[];
}

export function readRig(gltf: Gltf, nodes: NodeOrder, accessors: Accessor[], budget: Budget): Rig {
  const { order, ranks, shown, parents, ends } = nodes;
  const targetCounts = gltf.meshes.map(({ primitives }) =>
    primitives.reduce((n, p) => Math.max(n, p.targets.length), 0)
  );
  const firstWeights = new Uint32Array(order.length + 1);
  order.forEach((index, rank) => {
    const count = targetCounts[gltf.nodes[index].mesh ?? -1] ?? 0;
    firstWeights[rank + 1] = count + budget.spend("morph weights", count, `nodes[${index}]`);
  });

  const rest = new Float64Array(order.length * POSE.length), weights = new Float32Array(firstWeights[order.length]);
  const matrices = new Map<number, number[]>();
  const names = order.map((index, rank) => {
    const node = gltf.nodes[index], mesh = node.mesh === undefined ? undefined : gltf.meshes[node.mesh];
    for (const part of ["translation", "rotation", "scale"] as const) {
      rest.set(node[part], rank * POSE.length + POSE[part]);
    }
    // Some exporters write an identity matrix beside the parts.
    if (node.matrix && !mat4.exactEquals(node.matrix, IDENTITY)) matrices.set(rank, node.matrix);
    const own = weights.subarray(firstWeights[rank], firstWeights[rank + 1]);
    own.set((node.weights ?? mesh?.weights ?? []).slice(0, own.length));
    return node.name || mesh?.name || `Node ${index}`;
  });

  const joints = Uint32Array.from(gltf.skins.flatMap((skin) => skin.joints), (joint) => ranks[joint]);
  const inverseBinds = new Float32Array(joints.length * 16);
  let next = 0;
  const firstJoints = gltf.skins.map(({ joints: { length }, inverseBindMatrices: given }, index) => {
    if (length === 0) throw new InputError(`skins[${index}] has no joints.`);
    if (given === undefined) { for (let at = 0; at < length; at++) inverseBinds.set(IDENTITY, (next + at) * 16); }
    else {
      const { floats } = accessors[given].as(`skins[${index}].inverseBindMatrices`, ["MAT4"], length);
      inverseBinds.set(floats.subarray(0, length * 16), next * 16);
    }
    return (next += length) - length;
  });
  const hierarchy = { names, shown, parents, ends, rest, matrices, weights, joints, inverseBinds };
  return { hierarchy, firstWeights, firstJoints };
}

const IDENTITY = mat4.create();
const TYPES = { translation: "VEC3", rotation: "VEC4", scale: "VEC3", weights: "SCALAR" } as const;

export function readAnimations(
  gltf: Gltf,
  { ranks }: NodeOrder,
  { hierarchy, firstWeights }: Rig,
  accessors: Accessor[],
  budget: Budget,
): Animation[] {
  const checkedTimes = new Set<Accessor>();
  return gltf.animations.map(({ name, channels: definitions, samplers }, index) => {
    const channels = definitions.flatMap(({ sampler, target }, at): Channel[] => {
      const place = `animations[${index}].channels[${at}]`, samplerPlace = `animations[${index}].samplers[${sampler}]`;
      if (sampler >= samplers.length) {
        throw new InputError(`${place}.sampler is ${sampler}, but the animation has ${samplers.length} samplers.`);
      }
      if (target.node === undefined || !Object.hasOwn(TYPES, target.path)) return []; // It is an extension's.
      const node = ranks[target.node], path = target.path as Channel["path"];
      const [offset, width] = path === "weights"
        ? [firstWeights[node], firstWeights[node + 1] - firstWeights[node]]
        : [node * POSE.length + POSE[path], path === "rotation" ? 4 : 3];
      if (width === 0) return [];
      budget.spend("animated numbers", width, place);

      const { input, output, interpolation } = samplers[sampler];
      const keys = accessors[input].as(`${samplerPlace}.input`, ["SCALAR"], 1), times = keys.floats;
      if (!checkedTimes.has(keys) && !times.every(Number.isFinite)) {
        throw new InputError(`${samplerPlace}.input has a time that is not a number.`);
      }
      checkedTimes.add(keys);
      const count = times.length * (interpolation === "CUBICSPLINE" ? 3 : 1) * (path === "weights" ? width : 1);
      const values = accessors[output].as(`${samplerPlace}.output`, [TYPES[path]], count).floats;
      if (path !== "weights") splitMatrix(hierarchy, node);
      return [{ node, path, offset, width, interpolation, times, values }];
    });
    const duration = channels.reduce((latest, { times }) => Math.max(latest, times.at(-1)!), 0);
    return { name: name || `Animation ${index}`, duration, channels };
  });
}

/** An animated node may not have a matrix, but some do. */
function splitMatrix({ matrices, rest }: Hierarchy, node: number): void {
  const matrix = matrices.get(node), pose = rest.subarray(node * POSE.length);
  if (!matrix) return;
  matrices.delete(node);
  const sign = Math.sign(mat4.determinant(matrix)) || 1;
  const upright = mat4.scale([...matrix], matrix, [sign, 1, 1]);
  mat4.decompose(pose.subarray(POSE.rotation), pose.subarray(POSE.translation), pose.subarray(POSE.scale), upright);
  pose[POSE.scale] *= sign;
}
