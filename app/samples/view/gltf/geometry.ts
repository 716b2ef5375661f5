/**
 * Packs the primitives that the scene uses into one array of numbers and one of indices. Every index and joint is
 * checked here, since nothing checks a shader that reads by address.
 */

import { InputError } from "../../../../mod.ts";
import type { Types } from "../../../../shaders/view/model.slang.ts";
import { addPoint, type Box, emptyBox, isEmpty, measure } from "../bounds.ts";
import type { Drawable } from "../draw_plan.ts";
import { NONE } from "../model.ts";
import type { Accessor } from "./accessors.ts";
import type { Budget } from "./limits.ts";
import type { Materials } from "./materials.ts";
import type { GltfPrimitive } from "./schema.ts";

type Blocks = Types["blocks"];

/** What the host keeps of a primitive. */
export interface Shape extends Drawable {
  place: string;
  box: Box;
  /** Round the vertices that each joint moves. */
  jointBoxes: Map<number, Box>;
  /** Round each morph target's displacements. */
  targetBoxes: Box[];
}

/** For each of glTF's modes: the vertices of a shape, how many shapes `n` vertices make, and each shape's corners. */
const MODES: [
  corners: 1 | 2 | 3,
  count: (n: number) => number,
  at: (i: number, corner: number, n: number) => number,
][] = [
  [1, (n) => n, (i) => i],
  [2, (n) => Math.floor(n / 2), (i, corner) => 2 * i + corner],
  [2, (n) => n < 2 ? 0 : n, (i, corner, n) => (i + corner) % n], // A loop.
  [2, (n) => n - 1, (i, corner) => i + corner],
  [3, (n) => Math.floor(n / 3), (i, corner) => 3 * i + corner],
  [3, (n) => n - 2, (i, corner) => i + (corner > 0 && i % 2 ? 3 - corner : corner)], // A strip, all wound alike.
  [3, (n) => n - 2, (i, corner) => corner === 2 ? 0 : i + 1 + corner], // A fan.
];

export class Geometry {
  readonly primitives: Blocks["Primitive"][] = [];
  readonly streams: Blocks["Streams"][] = [];
  readonly influences: Blocks["Influence"][] = [];
  /** Primitives often share an accessor, which is then packed once. */
  readonly #starts = new Map<Accessor, number>();
  readonly #lists = new Map<string, { firstIndex: number; indices: Uint32Array }>();
  readonly #boxes = new Map<Accessor, Box>();
  #length = 0;

  constructor(readonly accessors: Accessor[], readonly materials: Materials, readonly budget: Budget) {}

  /** Adds a primitive that is drawn `copies` times. Gives nothing if it has nothing to draw. */
  add(primitive: GltfPrimitive, place: string, copies: number): Shape | undefined {
    const { attributes, targets, mode } = primitive, [corners, countOf] = MODES[mode];
    const positions = this.accessors[attributes.get("POSITION") ?? -1]?.as(`${place}.attributes.POSITION`, ["VEC3"]);
    if (!positions) return undefined;
    const given = this.accessors[primitive.indices ?? -1]?.as(`${place}.indices`, ["SCALAR"]);
    const indexCount = corners * countOf((given ?? positions).count);
    if (indexCount <= 0) return undefined;
    const find = (from: Map<string, number>, where: string, name: string, ...types: ("VEC2" | "VEC3" | "VEC4")[]) =>
      this.accessors[from.get(name) ?? -1]?.as(`${place}.${where}.${name}`, types, positions.count) as
        | Accessor
        | undefined;

    const influences: Accessor[][] = [];
    for (let set = 0; attributes.has(`JOINTS_${set}`) && attributes.has(`WEIGHTS_${set}`); set++) {
      influences.push(["JOINTS", "WEIGHTS"].map((name) => find(attributes, "attributes", `${name}_${set}`, "VEC4")!));
    }
    const work = indexCount * (1 + targets.length + influences.length);
    this.budget.spend("vertices to draw, with their morph targets and joints", work * copies, place);
    const { firstIndex, indices } = this.#list(mode, given, positions.count, indexCount, place);
    const box = emptyBox(), points = positions.floats;
    for (const index of indices) {
      if (index >= positions.count) {
        const found = `${place}.indices (${given.place}) has the index ${index}`;
        throw new InputError(`${found}, which is out of range: there are ${positions.count} vertices.`);
      }
      addPoint(box, points, index * 3);
    }

    const material = this.materials.get(primitive.material);
    const { center, radius } = measure(box);
    const index = this.primitives.push({
      center,
      radius,
      streams: this.streams.length,
      targetCount: targets.length,
      influences: this.influences.length,
      influenceCount: influences.length,
      material: material.index,
    }) - 1;
    for (const [joints, weights] of influences) {
      this.influences.push({ joints: this.#start(joints), weights: this.#start(weights) });
    }
    [attributes, ...targets].forEach((from, at) => {
      const stream = (name: string, ...types: ("VEC2" | "VEC3" | "VEC4")[]) =>
        attributes.has(name) ? find(from, at ? `targets[${at - 1}]` : "attributes", name, ...types) : undefined;
      const colors = stream("COLOR_0", "VEC3", "VEC4");
      this.streams.push({
        position: this.#start(stream("POSITION", "VEC3")),
        normal: this.#start(stream("NORMAL", "VEC3")),
        tangent: this.#start(attributes.has("NORMAL") ? stream("TANGENT", at ? "VEC3" : "VEC4") : undefined),
        uv0: this.#start(stream(`TEXCOORD_${material.uvSets[0]}`, "VEC2")),
        uv1: this.#start(stream(`TEXCOORD_${material.uvSets[1]}`, "VEC2")),
        color: this.#start(colors),
        colorWidth: colors?.width ?? 0,
      });
    });
    const jointBoxes = boxJoints(influences, indices, points);
    const targetBoxes = targets.map((target) => this.#box(this.accessors[target.get("POSITION") ?? -1]));
    return { index, place, corners, firstIndex, indexCount, material, center, box, jointBoxes, targetBoxes };
  }

  /** The two arrays. */
  pack(): { numbers: Float32Array; indices: Uint32Array } {
    const numbers = new Float32Array(this.#length), indices = new Uint32Array(this.budget.spent("indices"));
    for (const [accessor, start] of this.#starts) numbers.set(accessor.floats, start);
    for (const list of this.#lists.values()) indices.set(list.indices, list.firstIndex);
    return { numbers, indices };
  }

  #start(accessor: Accessor | undefined): number {
    if (!accessor) return NONE;
    if (!this.#starts.has(accessor)) {
      this.#starts.set(accessor, this.#length);
      this.#length += accessor.array.length;
    }
    return this.#starts.get(accessor)!;
  }

  /** Loops, strips and fans become lists, so that any primitives of a kind can share a draw. */
  #list(mode: number, given: Accessor | undefined, vertexCount: number, indexCount: number, place: string) {
    const key = `${mode} ${given?.place ?? vertexCount}`;
    if (!this.#lists.has(key)) {
      const firstIndex = this.budget.spend("indices", indexCount, place), indices = new Uint32Array(indexCount);
      const [corners, , vertexAt] = MODES[mode], count = given?.count ?? vertexCount, array = given?.array;
      for (let at = 0, shape = 0; at < indexCount; shape++) {
        for (let corner = 0; corner < corners; corner++) {
          const vertex = vertexAt(shape, corner, count);
          indices[at++] = array ? array[vertex] : vertex;
        }
      }
      this.#lists.set(key, { firstIndex, indices });
    }
    return this.#lists.get(key)!;
  }

  #box(accessor: Accessor | undefined): Box {
    if (!accessor) return new Float64Array(6);
    if (!this.#boxes.has(accessor)) {
      const box = emptyBox(), { floats } = accessor;
      for (let at = 0; at < floats.length; at += 3) addPoint(box, floats, at);
      this.#boxes.set(accessor, isEmpty(box) ? box.fill(0) : box);
    }
    return this.#boxes.get(accessor)!;
  }
}

/** Its keys are all the joints that the shader will read, so a skin can be checked against them. */
function boxJoints(influences: Accessor[][], indices: Uint32Array, points: Float32Array): Map<number, Box> {
  const boxes = new Map<number, Box>();
  for (const [{ floats: joints, place }, { floats: weights }] of influences) {
    for (const index of indices) {
      for (let at = index * 4; at < index * 4 + 4; at++) {
        if (!(weights[at] > 0)) continue;
        let box = boxes.get(joints[at]);
        if (!box) {
          if ((joints[at] & 0xffff) !== joints[at]) {
            throw new InputError(`${place} has ${joints[at]}, which is no joint.`);
          }
          boxes.set(joints[at], box = emptyBox());
        }
        addPoint(box, points, index * 3);
      }
    }
  }
  return boxes;
}
