/** What a file's scene holds: its objects, each a primitive at one place, and its lights and cameras. */

import { mat4 } from "npm:gl-matrix@3.4.4";
import { InputError } from "../../../../mod.ts";
import type { Types } from "../../../../shaders/view/model.slang.ts";
import type { PlacedObject } from "../draw_plan.ts";
import { type Camera, NONE } from "../model.ts";
import type { Accessor } from "./accessors.ts";
import type { Geometry, Shape } from "./geometry.ts";
import type { NodeOrder, Rig } from "./hierarchy.ts";
import { checkLimit } from "./limits.ts";
import type { Gltf } from "./schema.ts";

export interface SceneObject extends PlacedObject {
  shape: Shape;
}

const PARTS = [["TRANSLATION", "VEC3"], ["ROTATION", "VEC4"], ["SCALE", "VEC3"]] as const;

/** Transforms are numbered as the shaders find them: the nodes', then the joints', then the instances'. */
export function readObjects(
  gltf: Gltf,
  { order, shown }: NodeOrder,
  { hierarchy, firstJoints, firstWeights }: Rig,
  geometry: Geometry,
): { objects: SceneObject[]; instances: Float32Array } {
  const { accessors, budget } = geometry;
  // Everything is counted before anything is made.
  const copiesOf = new Map<number, number>();
  let instanceCount = 0;
  const holders = order.slice(0, shown).flatMap((index, node) => {
    const { mesh, skin, extensions } = gltf.nodes[index], place = `nodes[${index}]`;
    if (mesh === undefined || gltf.meshes[mesh].primitives.length === 0) return [];
    const attributes = skin === undefined ? extensions.EXT_mesh_gpu_instancing?.attributes : undefined;
    const count = accessors[attributes?.values().next().value ?? -1]?.count as number | undefined;
    const parts = count === undefined
      ? undefined
      : PARTS.map(([name, type]) =>
        accessors[attributes!.get(name) ?? -1]?.as(`${place}.extensions.EXT_mesh_gpu_instancing.${name}`, [type], count)
      );
    const copies = count ?? 1;
    if (copies === 0) return [];
    budget.spend("objects", copies * gltf.meshes[mesh].primitives.length, place);
    copiesOf.set(mesh, (copiesOf.get(mesh) ?? 0) + copies);
    instanceCount += count ?? 0;
    return [{ node, place, mesh, skin, copies, parts }];
  });
  const shapesOf = new Map([...copiesOf].map(([mesh, copies]) => [
    mesh,
    gltf.meshes[mesh].primitives.flatMap((one, at) =>
      geometry.add(one, `meshes[${mesh}].primitives[${at}]`, copies) ?? []
    ),
  ]));

  const objects: SceneObject[] = [], instances = new Float32Array(instanceCount * 16);
  const firstInstance = order.length + hierarchy.joints.length;
  let next = 0;
  for (const { node, place, mesh, skin, copies, parts } of holders) {
    for (let copy = 0; copy < copies; copy++) {
      const matrix = parts && placeInstance(instances.subarray(next * 16, next * 16 + 16), parts, copy);
      const instance = parts ? firstInstance + next++ : NONE;
      for (const shape of shapesOf.get(mesh)!) {
        const isSkinned = skin !== undefined && shape.jointBoxes.size > 0;
        if (isSkinned) checkJoints(shape, gltf.skins[skin].joints.length, `skins[${skin}], the skin of ${place},`);
        const joints = isSkinned ? order.length + firstJoints[skin] : NONE;
        objects.push({ shape, primitive: shape.index, node, instance, matrix, joints, weights: firstWeights[node] });
      }
    }
  }
  return { objects, instances };
}

function placeInstance(matrix: Float32Array, parts: (Accessor | undefined)[], index: number): Float32Array {
  const [translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1]] = parts
    .map((part) => part?.floats.subarray(index * part.width));
  mat4.fromRotationTranslationScale(matrix, rotation, translation, scale);
  return matrix;
}

function checkJoints({ jointBoxes, place }: Shape, count: number, skin: string): void {
  for (const joint of jointBoxes.keys()) {
    if (joint >= count) {
      throw new InputError(`${place} uses joint ${joint}, which is out of range: ${skin} has ${count}.`);
    }
  }
}

export function readLights(gltf: Gltf, { order, shown }: NodeOrder): Types["blocks"]["Light"][] {
  const lights = order.slice(0, shown).flatMap((index, node) => {
    const light =
      gltf.extensions.KHR_lights_punctual.lights[gltf.nodes[index].extensions.KHR_lights_punctual?.light ?? -1];
    if (!light) return [];
    const { type, color, intensity, range, spot } = light, outer = Math.cos(spot.outerConeAngle);
    const coneScale = type === "spot" ? 1 / Math.max(Math.cos(spot.innerConeAngle) - outer, 0.001) : 0;
    return [{
      color: color.map((value) => value * intensity),
      range,
      node,
      isDirectional: Number(type === "directional"),
      coneScale,
      coneOffset: type === "spot" ? -outer * coneScale : 1,
    }];
  });
  checkLimit("lights", lights.length, "The scene");
  return lights;
}

export function readCameras(gltf: Gltf, { order, shown }: NodeOrder, warn: (warning: string) => void): Camera[] {
  return order.slice(0, shown).flatMap((index, node): Camera[] => {
    const { camera, name: nodeName } = gltf.nodes[index];
    if (camera === undefined) return [];
    const { perspective, orthographic, name: own } = gltf.cameras[camera], name = own || nodeName || `Camera ${camera}`;
    const { znear: near = 0, zfar: far = Infinity } = perspective ?? orthographic ?? {};
    if (perspective && near > 0 && far > near && perspective.yfov > 0 && perspective.yfov < Math.PI) {
      const aspect = perspective.aspectRatio! > 0 ? perspective.aspectRatio : undefined;
      return [{ name, node, near, far, fieldOfView: perspective.yfov, halfHeight: 0, aspect }];
    }
    if (orthographic && far > near && orthographic.xmag * orthographic.ymag !== 0) {
      const halfHeight = Math.abs(orthographic.ymag);
      return [{ name, node, near, far, halfHeight, aspect: Math.abs(orthographic.xmag) / halfHeight }];
    }
    warn(`cameras[${camera}] can see nothing, and is left out.`);
    return [];
  });
}
