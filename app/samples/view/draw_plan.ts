/**
 * Lays a scene out as indirect commands. All opaque objects of one primitive are the instances of one command, and all
 * commands that need the same pipeline are one draw. So the host records a few draws, however large the scene is.
 */

import { vec3 } from "npm:gl-matrix@3.4.4";
import { CullMode } from "../../../mod.ts";
import { type Animation, type DrawPlan, type Hierarchy, NONE, type Pass, POSE } from "./model.ts";
import { Pose } from "./pose.ts";

/** The words of a `Command` and of a `Route` in cull.slang. */
export const COMMAND_WORDS = 5, ROUTE_WORDS = 3;

/** What a draw must know of a primitive. */
export interface Drawable {
  index: number;
  corners: Pass["corners"];
  firstIndex: number;
  indexCount: number;
  center: number[];
  material: { alphaMode: Pass["alphaMode"]; doubleSided: boolean };
}

/** An `Object` of scene.slang, with its primitive and its instance's matrix. */
export interface PlacedObject {
  shape: Drawable;
  matrix: Float32Array | undefined;
  primitive: number;
  node: number;
  instance: number;
  joints: number;
  weights: number;
}

const isMirror = (m: ArrayLike<number>) =>
  m[0] * (m[5] * m[10] - m[6] * m[9]) + m[1] * (m[6] * m[8] - m[4] * m[10]) + m[2] * (m[4] * m[9] - m[5] * m[8]) < 0;

/** Whether any object can be seen in a mirror. If none can, half of the commands are spared. */
function hasMirrors(objects: readonly PlacedObject[], hierarchy: Hierarchy, animations: readonly Animation[]): boolean {
  const pose = new Pose(hierarchy);
  pose.set(undefined, 0);
  const channels = animations.flatMap(({ channels }) => channels);
  const scales = [...new Set(channels.filter(({ path }) => path === "scale").map(({ values }) => values))];
  return pose.worlds.some(isMirror) || objects.some(({ matrix }) => matrix && isMirror(matrix)) ||
    hierarchy.rest.some((value, at) => at % POSE.length >= POSE.scale && value < 0) ||
    scales.some((values) => values.some((value) => value < 0));
}

export function planDraws(
  objects: readonly PlacedObject[],
  hierarchy: Hierarchy,
  animations: readonly Animation[],
): DrawPlan {
  const mirrors = hasMirrors(objects, hierarchy, animations);
  /** The objects of each command of each pass. */
  const passes = new Map<string, { pass: Pass; batches: number[][] }>();
  const addBatch = (batch: number[], cullMode: CullMode) => {
    const { corners, material: { alphaMode } } = objects[batch[0]].shape, key = `${corners} ${alphaMode} ${cullMode}`;
    if (!passes.has(key)) passes.set(key, { pass: { corners, alphaMode, cullMode, first: 0, count: 0 }, batches: [] });
    passes.get(key)!.batches.push(batch);
  };
  for (const [{ corners, material }, batch] of Map.groupBy(objects.keys(), (index) => objects[index].shape)) {
    // Blended objects are drawn in order of distance, so each has a command, and the shader hides their back faces.
    if (material.alphaMode === "BLEND") { for (const index of batch) addBatch([index], CullMode.NONE); }
    else if (corners < 3 || material.doubleSided) addBatch(batch, CullMode.NONE);
    else for (const cullMode of mirrors ? [CullMode.BACK, CullMode.FRONT] : [CullMode.BACK]) addBatch(batch, cullMode);
  }

  const rank = ({ pass }: { pass: Pass }) => ["OPAQUE", "MASK", "BLEND"].indexOf(pass.alphaMode) * 4 - pass.corners;
  const ordered = [...passes.values()].sort((a, b) => rank(a) - rank(b) || b.pass.cullMode - a.pass.cullMode);
  const commands: number[] = [], routes = new Uint32Array(objects.length * ROUTE_WORDS), blended: number[] = [];
  let count = 0, slots = 0;
  for (const { pass, batches } of ordered) {
    [pass.first, pass.count] = [count, batches.length];
    for (const batch of batches) {
      const { indexCount, firstIndex, material } = objects[batch[0]].shape;
      const sides = pass.alphaMode !== "BLEND" || pass.corners < 3 ? 0 : material.doubleSided ? 2 : 1;
      commands.push(indexCount, 0, firstIndex, 0, slots);
      slots += batch.length * (sides || 1);
      for (const index of batch) {
        if (pass.cullMode === CullMode.FRONT) routes[index * ROUTE_WORDS + 1] = count;
        else routes.set([count, count, sides], index * ROUTE_WORDS);
      }
      if (pass.alphaMode === "BLEND") blended.push(batch[0]);
      count++;
    }
  }
  const centers = new Float64Array(blended.length * 3);
  const transforms = Uint32Array.from(blended, (index, at) => {
    const { shape: { center }, matrix, joints, node } = objects[index];
    centers.set(matrix ? vec3.transformMat4([0, 0, 0], center, matrix) as number[] : center, at * 3);
    return joints === NONE ? node : joints;
  });
  return {
    passes: ordered.map(({ pass }) => pass),
    commands: Uint32Array.from(commands),
    routes,
    slots,
    blended: { objects: Uint32Array.from(blended), transforms, centers },
  };
}

/** Keeps the commands of a plan's blended objects in order from far to near. */
export class BlendOrder {
  /** The first of those commands. They are the last of the plan. */
  readonly #first: number;
  readonly #plan: DrawPlan;
  readonly #unsorted: Uint32Array;
  readonly #depths: Float64Array;
  readonly #orders: number[][];

  constructor(plan: DrawPlan) {
    const { length } = plan.blended.objects;
    this.#plan = plan;
    this.#first = plan.commands.length / COMMAND_WORDS - length;
    this.#unsorted = plan.commands.slice(this.#first * COMMAND_WORDS);
    this.#depths = new Float64Array(length);
    this.#orders = plan.passes.filter(({ alphaMode }) => alphaMode === "BLEND")
      .map(({ first, count }) => Array.from({ length: count }, (_, index) => first - this.#first + index));
  }

  /** Rewrites the plan's commands and routes for a camera that looks along `ahead`. */
  sort(worlds: readonly Float64Array[], [x, y, z]: Iterable<number>): void {
    const { commands, routes, blended: { objects, transforms, centers } } = this.#plan, depths = this.#depths;
    for (let index = 0; index < depths.length; index++) {
      const m = worlds[transforms[index]];
      depths[index] = 0;
      for (let column = 0; column < 4; column++) {
        const along = x * m[column * 4] + y * m[column * 4 + 1] + z * m[column * 4 + 2];
        depths[index] += column < 3 ? along * centers[index * 3 + column] : along;
      }
    }
    let command = this.#first;
    for (const order of this.#orders) {
      // It starts from the last frame's order, which is nearly right, and so takes about linear time.
      for (const index of order.sort((a, b) => depths[b] - depths[a] || a - b)) {
        for (let word = 0; word < COMMAND_WORDS; word++) {
          commands[command * COMMAND_WORDS + word] = this.#unsorted[index * COMMAND_WORDS + word];
        }
        routes[objects[index] * ROUTE_WORDS] = routes[objects[index] * ROUTE_WORDS + 1] = command++;
      }
    }
  }
}
