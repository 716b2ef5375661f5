/** Where a model's nodes and joints are, and how far its meshes have morphed, at one moment of an animation. */

import { mat4, quat } from "npm:gl-matrix@3.4.4";
import { type Animation, type Channel, type Hierarchy, POSE } from "./model.ts";

const [rotation, next] = [new Float64Array(4), new Float64Array(4)];
const [translation, scale] = [new Float64Array(3), new Float64Array(3)];

/** Writes a channel's value at `time` into `out`. Before its first key and after its last, it stands still. */
export function sample(channel: Channel, time: number, out: Float32Array | Float64Array): void {
  const { times, values, width, offset, interpolation, path } = channel;
  let key = 0;
  for (let after = times.length; after - key > 1;) {
    const middle = (key + after) >>> 1;
    if (times[middle] <= time) key = middle;
    else after = middle;
  }
  const span = times[key + 1] - times[key], isBetween = span > 0 && time > times[key] && interpolation !== "STEP";
  const t = isBetween ? (time - times[key]) / span : 0;
  // A spline's key is three values: the tangent on the way in, the value, and the tangent on the way out.
  const stride = interpolation === "CUBICSPLINE" ? 3 * width : width;
  const from = key * stride + (stride > width ? width : 0), to = isBetween ? from + stride : from;

  if (isBetween && interpolation === "CUBICSPLINE") {
    const ease = t * t * (3 - 2 * t), leaving = span * t * (1 - t) ** 2, arriving = span * t * t * (t - 1);
    for (let at = 0; at < width; at++) {
      out[offset + at] = (1 - ease) * values[from + at] + ease * values[to + at] +
        leaving * values[from + width + at] + arriving * values[to - width + at];
    }
  } else if (path === "rotation") {
    quat.slerp(rotation, take(rotation, values, from), take(next, values, to), t);
    out.set(rotation, offset);
  } else {
    for (let at = 0; at < width; at++) out[offset + at] = (1 - t) * values[from + at] + t * values[to + at];
  }
}

function take(part: Float64Array, numbers: ArrayLike<number>, from: number): Float64Array {
  for (let at = 0; at < part.length; at++) part[at] = numbers[from + at];
  return part;
}

/** It computes in doubles, so that a model far from its origin keeps its detail. */
export class Pose {
  /** The matrix of each node and then of each joint, into the file's space. */
  readonly worlds: Float64Array[];
  readonly weights: Float32Array;
  /** The indices of the matrices that the last change has touched. */
  moved: number[] = [];

  readonly #hierarchy: Hierarchy;
  readonly #parts: Float64Array;
  readonly #inverseBind = new Float64Array(16);
  #animation: Animation | undefined;
  #moving: number[] | undefined;
  #time = 0;

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy;
    this.#parts = hierarchy.rest.slice();
    this.weights = hierarchy.weights.slice();
    const count = hierarchy.parents.length + hierarchy.joints.length, all = new Float64Array(count * 16);
    this.worlds = Array.from({ length: count }, (_, index) => all.subarray(index * 16, index * 16 + 16));
  }

  /** Takes the pose at `time`, or with no animation the file's own. Says whether anything may have changed. */
  set(animation: Animation | undefined, time: number): boolean {
    if (this.#moving && animation === this.#animation) {
      if (!animation || time === this.#time) return false;
      this.moved = this.#moving;
    } else {
      this.#parts.set(this.#hierarchy.rest);
      this.weights.set(this.#hierarchy.weights);
      this.#moving = this.#movedBy(this.#animation = animation);
      this.moved = [...this.worlds.keys()];
    }
    this.#time = time;
    for (const channel of animation?.channels ?? []) {
      sample(channel, time, channel.path === "weights" ? this.weights : this.#parts);
    }
    for (const index of this.moved) this.#place(index);
    return true;
  }

  #movedBy(animation: Animation | undefined): number[] {
    const { parents, joints } = this.#hierarchy, moves = new Uint8Array(this.worlds.length);
    for (const { node, path } of animation?.channels ?? []) if (path !== "weights") moves[node] = 1;
    parents.forEach((parent, node) => moves[node] ||= parent < 0 ? 0 : moves[parent]);
    joints.forEach((node, joint) => moves[parents.length + joint] = moves[node]);
    return [...moves.keys()].filter((index) => moves[index]);
  }

  #place(index: number): void {
    const { parents, matrices, joints, inverseBinds } = this.#hierarchy, { worlds } = this, world = worlds[index];
    const joint = index - parents.length, parts = this.#parts, at = index * POSE.length;
    if (joint >= 0) {
      mat4.multiply(world, worlds[joints[joint]], take(this.#inverseBind, inverseBinds, joint * 16));
      return;
    }
    const matrix = matrices.get(index);
    if (matrix) world.set(matrix);
    else {
      quat.normalize(rotation, take(rotation, parts, at + POSE.rotation));
      take(translation, parts, at + POSE.translation);
      mat4.fromRotationTranslationScale(world, rotation, translation, take(scale, parts, at + POSE.scale));
    }
    if (parents[index] >= 0) mat4.multiply(world, worlds[parents[index]], world);
  }
}
