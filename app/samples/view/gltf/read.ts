/** From a glTF file to a {@linkcode Model}. This needs no GPU. */

import { dataLayout, InputError } from "../../../../mod.ts";
import shader from "../../../../shaders/view/model.slang.ts";
import { planDraws } from "../draw_plan.ts";
import type { Model, Progress } from "../model.ts";
import { checkAccessors, readAccessors } from "./accessors.ts";
import { unpack } from "./container.ts";
import { findExtent } from "./extent.ts";
import { baseName, Files } from "./files.ts";
import { Geometry } from "./geometry.ts";
import { orderNodes, readAnimations, readRig } from "./hierarchy.ts";
import { Budget } from "./limits.ts";
import { Materials } from "./materials.ts";
import { readCameras, readLights, readObjects } from "./objects.ts";
import { checkJson } from "./schema.ts";
import { checkViews, readViews } from "./views.ts";

const MOST_WARNINGS = 100;

/** Reads the model at a path or URL. With `bytes`, that only names it and says where its other files are. */
export async function readModel(location: string, bytes?: Uint8Array, progress: Progress = () => {}): Promise<Model> {
  try {
    return await read(new Files(location, new Budget()), bytes, progress);
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError(`Cannot show ${baseName(location)}. ${cause.message}`, { cause });
  }
}

async function read(files: Files, bytes: Uint8Array | undefined, progress: Progress): Promise<Model> {
  const { budget } = files, warnings: string[] = [];
  const warn = (warning: string) => {
    if (warnings.length <= MOST_WARNINGS) warnings.push(warnings.length < MOST_WARNINGS ? warning : "There is more.");
  };
  const between = (from: number, to: number): Progress => (step, done) => progress(step, from + done * (to - from));

  progress("Reading the file", 0);
  const { json, binary } = unpack(bytes ?? await files.readModel());
  const gltf = checkJson(json, warn);
  checkViews(gltf, files);
  checkAccessors(gltf, budget);
  const nodes = orderNodes(gltf);

  const views = await readViews(gltf, files, binary, between(0.2, 0.35));
  progress("Decoding geometry", 0.35);
  const accessors = await readAccessors(gltf, views);
  if (
    gltf.meshes.some(({ primitives }) => primitives.some(({ extensions }) => extensions.KHR_draco_mesh_compression))
  ) {
    const { decodeDraco } = await import("./draco.ts");
    await decodeDraco(gltf, views, accessors, budget, between(0.4, 0.7));
  }

  progress("Packing geometry", 0.7);
  const rig = readRig(gltf, nodes, accessors, budget), { hierarchy } = rig;
  const animations = readAnimations(gltf, nodes, rig, accessors, budget);
  const materials = new Materials(gltf, warn), geometry = new Geometry(accessors, materials, budget);
  const { objects, instances } = readObjects(gltf, nodes, rig, geometry);
  const { numbers, indices } = geometry.pack(), lights = readLights(gltf, nodes);
  if (objects.length === 0) warn("Its scene has nothing to draw.");

  progress("Reading images", 0.9);
  return {
    name: baseName(files.location),
    warnings,
    counts: {
      nodes: nodes.shown,
      triangles: objects.reduce((sum, { shape }) => sum + (shape.corners === 3 ? shape.indexCount / 3 : 0), 0),
      materials: materials.used.size,
      textures: materials.textures.length,
      lights: lights.length,
      objects: objects.length,
    },
    hierarchy,
    animations,
    cameras: readCameras(gltf, nodes, warn),
    extent: findExtent(hierarchy, objects, animations[0]),
    pictures: await materials.readPictures(files, views),
    textures: materials.textures,
    plan: planDraws(objects, hierarchy, animations),
    instances,
    indices,
    tables: {
      numbers,
      streams: dataLayout(shader, "Streams").pack(geometry.streams),
      influences: dataLayout(shader, "Influence").pack(geometry.influences),
      primitives: dataLayout(shader, "Primitive").pack(geometry.primitives),
      materials: dataLayout(shader, "Material").pack([...materials.used.values()].map(({ data }) => data)),
      objects: dataLayout(shader, "Object").pack(
        objects.map(({ primitive, node, instance, joints, weights }) => ({
          primitive,
          node,
          instance,
          joints,
          weights,
        })),
      ),
      lights: dataLayout(shader, "Light").pack(lights),
    },
  };
}
