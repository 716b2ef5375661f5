/** A model as the loader gives it: plain data that can pass between threads, in which every index is in range. */

import type { CullMode, SamplerOptions } from "../../../mod.ts";

/** In the shaders' data, the index of what is absent. */
export const NONE = 0xffffffff;

/** The numbers of one node in {@linkcode Hierarchy.rest}, and where its parts start among them. */
export const POSE = { translation: 0, rotation: 3, scale: 7, length: 10 } as const;

/** The nodes, depth first, so that each is followed by all that hangs from it. Those of the scene come first. */
export interface Hierarchy {
  names: string[];
  /** How many belong to the scene. */
  shown: number;
  /** -1 for a root. */
  parents: Int32Array;
  /** The first node after each that does not hang from it. */
  ends: Uint32Array;
  /** Their translations, rotations and scales. */
  rest: Float64Array;
  /** The nodes that have a matrix instead. */
  matrices: Map<number, number[]>;
  /** The weights of the morph targets of all nodes. */
  weights: Float32Array;
  /** The joints of all skins: the node of each, and its inverse bind matrix. */
  joints: Uint32Array;
  inverseBinds: Float32Array;
}

/** One property of a node over time. */
export interface Channel {
  node: number;
  path: "translation" | "rotation" | "scale" | "weights";
  /** Where its value goes, among the nodes' poses or their weights, and how many numbers it has. */
  offset: number;
  width: number;
  interpolation: "STEP" | "LINEAR" | "CUBICSPLINE";
  times: Float32Array;
  values: Float32Array;
}

export interface Animation {
  name: string;
  duration: number;
  channels: Channel[];
}

/** A camera of the file, in the file's units. It looks along its node's -z. */
export interface Camera {
  name: string;
  node: number;
  near: number;
  far: number;
  /** The angle from bottom to top; none if it is orthographic. */
  fieldOfView?: number;
  /** Half of the height that an orthographic one sees. */
  halfHeight: number;
  /** The width of its picture over the height, if it has a wish. */
  aspect?: number;
}

/** An image file, still encoded. */
export interface Picture {
  name: string;
  bytes: Uint8Array;
}

export type MapName = "baseColor" | "metallicRoughness" | "normal" | "occlusion" | "emissive";

/** An element of the bindless array. */
export interface Texture {
  /** The pictures that can serve, the best first. */
  pictures: number[];
  use: MapName;
  sampler: SamplerOptions;
}

/** A box round the model, in the file's units. */
export interface Extent {
  center: number[];
  halfSize: number[];
  /** Half of its diagonal, and never zero. */
  radius: number;
}

/** A run of indirect commands that need the same pipeline. */
export interface Pass {
  /** Points, lines or triangles. */
  corners: 1 | 2 | 3;
  alphaMode: "OPAQUE" | "MASK" | "BLEND";
  cullMode: CullMode;
  first: number;
  count: number;
}

/** A scene's draws, before culling has given them their instances. */
export interface DrawPlan {
  passes: Pass[];
  /** The `Command`s of cull.slang, and the `Route` of each object. */
  commands: Uint32Array;
  routes: Uint32Array;
  /** The length of the list of what is visible. */
  slots: number;
  /** For each blended command: its object, the transform that moves that, and its middle before the transform. */
  blended: { objects: Uint32Array; transforms: Uint32Array; centers: Float64Array };
}

export interface Model {
  name: string;
  warnings: string[];
  counts: Record<"nodes" | "triangles" | "materials" | "textures" | "lights" | "objects", number>;
  hierarchy: Hierarchy;
  animations: Animation[];
  cameras: Camera[];
  extent: Extent;
  pictures: Picture[];
  textures: Texture[];
  plan: DrawPlan;
  /** The transforms of instances, which follow those of the nodes and the joints. */
  instances: Float32Array;
  indices: Uint32Array;
  /** The arrays of model.slang that never change, as it lays them out. */
  tables: Record<
    "numbers" | "streams" | "influences" | "primitives" | "materials" | "objects" | "lights",
    Uint8Array | Float32Array
  >;
}

/** Hears what a load is doing, and how much of the whole it has done, from 0 to 1. */
export type Progress = (step: string, done: number) => void;

/** Text from a file, made safe for a terminal and short enough for a line. */
export function plain(text: string): string {
  return (text.length > 200 ? `${text.slice(0, 200)}...` : text).toWellFormed().replace(/\p{Cc}/gu, " ");
}
