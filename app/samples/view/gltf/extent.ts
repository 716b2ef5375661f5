/** Finds the room that a model takes up, as it stands and while its first animation plays. */

import { mat4 } from "npm:gl-matrix@3.4.4";
import { addBox, type Box, emptyBox, measure } from "../bounds.ts";
import { type Animation, type Extent, type Hierarchy, NONE } from "../model.ts";
import { Pose } from "../pose.ts";
import type { SceneObject } from "./objects.ts";

/** How many transforms and boxes may be spent on poses beyond the first, and the most poses. */
const EFFORT = 500_000, MOST_POSES = 32;

export function findExtent(hierarchy: Hierarchy, objects: SceneObject[], animation: Animation | undefined): Extent {
  const pose = new Pose(hierarchy), whole = emptyBox(), product = new Float64Array(16);
  const shift = new Float64Array(6), shifted = new Float64Array(6);
  const add = (box: Box, matrix: ArrayLike<number>) => {
    for (let at = 0; at < 6; at++) shifted[at] = box[at] + shift[at];
    addBox(whole, shifted, matrix);
  };
  const cost = objects.reduce(
    (sum, { shape }) => sum + 1 + shape.jointBoxes.size + shape.targetBoxes.length,
    pose.worlds.length + (animation?.channels.reduce((sum, { width }) => sum + width, 0) ?? 0),
  );
  const steps = animation ? Math.min(Math.floor(EFFORT / cost), MOST_POSES) : 0;
  for (let step = 0; step <= steps; step++) {
    pose.set(animation, step && animation!.duration * step / steps);
    for (const { shape, node, matrix, joints, weights } of objects) {
      shift.fill(0);
      shape.targetBoxes.forEach((box, target) => {
        const weight = pose.weights[weights + target];
        for (let at = 0; at < 6; at++) shift[at] += weight * box[weight < 0 ? (at + 3) % 6 : at];
      });
      // A skinned vertex lies between the places to which its joints would each take it.
      if (joints !== NONE) { for (const [joint, box] of shape.jointBoxes) add(box, pose.worlds[joints + joint]); }
      else {add(
          shape.box,
          matrix ? mat4.multiply(product, pose.worlds[node], matrix) as Float64Array : pose.worlds[node],
        );}
    }
  }
  const extent = measure(whole);
  return extent.radius > 0 && Number.isFinite(extent.radius)
    ? extent
    : { ...extent, halfSize: [0.5, 0.5, 0.5], radius: 1 };
}
