/** Small glTF files for the viewer's tests. */

import { GltfBuilder } from "../../../../app/samples/view/gltf/builder.ts";
import { encodePng } from "../../../../images.ts";

/** A square from -1 to 1 that faces +z, as a fan. Its UVs run from the top left. */
export const SQUARE = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], SQUARE_UVS = [0, 1, 1, 1, 1, 0, 0, 0];
export const fourTimes = (values: number[]) => [...values, ...values, ...values, ...values];

export const png = (width: number, ...texels: number[][]) =>
  encodePng({
    width,
    height: texels.length / width,
    data: Uint8Array.from(texels.flatMap((t) => [...t, 255].slice(0, 4))),
  });

/** A file whose camera 0 sees x and y from -4 to 4, from z = 10. With no scene, all of its nodes show. */
export class TestFile extends GltfBuilder {
  constructor() {
    super();
    const camera = this.add("cameras", {
      type: "orthographic",
      orthographic: { xmag: 4, ymag: 4, znear: 0, zfar: 20 },
    });
    this.add("nodes", { camera, translation: [0, 0, 10] });
  }

  material(pbr: object = {}, rest: object = {}): number {
    return this.add("materials", { pbrMetallicRoughness: pbr, ...rest });
  }

  unlit(color: number[], pbr: object = {}, rest: object = {}): number {
    const baseColorFactor = [...color, 1].slice(0, 4);
    return this.material({ baseColorFactor, ...pbr }, { extensions: { KHR_materials_unlit: {} }, ...rest });
  }

  /** A mesh of one square. */
  square(material?: number, attributes: object = {}, primitive: object = {}): number {
    const own = { POSITION: this.accessor(SQUARE, 3), TEXCOORD_0: this.accessor(SQUARE_UVS, 2), ...attributes };
    return this.add("meshes", { primitives: [{ attributes: own, mode: 6, material, ...primitive }] });
  }

  place(mesh: number | undefined, x = 0, y = 0, fields: object = {}): number {
    return this.add("nodes", { mesh, translation: [x, y, 0], ...fields });
  }

  animate(node: number, path: string, times: number[], values: number[], interpolation = "LINEAR"): number {
    const output = this.accessor(values, path === "rotation" ? 4 : path === "weights" ? 1 : 3);
    const samplers = [{ input: this.accessor(times, 1), output, interpolation }];
    return this.add("animations", { samplers, channels: [{ sampler: 0, target: { node, path } }] });
  }
}

/** A file with one of nearly everything, and no image. */
export function richFile(): TestFile {
  const file = new TestFile();
  const sparse = {
    count: 1,
    indices: { bufferView: file.view(Uint8Array.of(2)), componentType: 5121 },
    values: { bufferView: file.view(Float32Array.of(0, 1, 0)) },
  };
  const targets = [{ POSITION: file.add("accessors", { componentType: 5126, type: "VEC3", count: 4, sparse }) }];
  const mesh = file.square(file.material({}, { alphaMode: "BLEND", doubleSided: true }), {
    NORMAL: file.accessor(fourTimes([0, 0, 1]), 3),
    COLOR_0: file.accessor(Uint8Array.from(fourTimes([9, 9, 9, 9])), 4, { normalized: true }),
    JOINTS_0: file.accessor(Uint8Array.from(fourTimes([0, 1, 0, 0])), 4),
    WEIGHTS_0: file.accessor(fourTimes([0.5, 0.5, 0, 0]), 4),
  }, { targets, mode: 4, indices: file.accessor(Uint16Array.of(0, 1, 2, 0, 2, 3), 1) });
  const tip = file.place(undefined, 0, 1), root = file.place(undefined, 0, 0, { children: [tip] });
  const skinned = file.place(mesh, 0, 0, { skin: file.add("skins", { joints: [root, tip] }), weights: [0.5] });
  const instancing = { attributes: { TRANSLATION: file.accessor([1, 0, 0, 2, 0, 0], 3) } };
  file.place(file.square(), 0, 0, {
    extensions: { EXT_mesh_gpu_instancing: instancing, KHR_lights_punctual: { light: 0 } },
  });
  file.json.extensions = { KHR_lights_punctual: { lights: [{ type: "spot" }] } };
  file.animate(tip, "rotation", [0, 1], [0, 0, 0, 1, 0, 0, 1, 0]);
  file.animate(skinned, "weights", [0, 1], [0, 0, 0, 0, 1, 0], "CUBICSPLINE");
  return file;
}

/** A grid of `count` nodes, each with a mesh of its own. Every tenth is blended. */
export function crowd(count: number): TestFile {
  const file = new TestFile(), side = Math.ceil(Math.sqrt(count));
  const materials = [file.material(), file.material({ baseColorFactor: [1, 0, 0, 0.5] }, { alphaMode: "BLEND" })];
  for (let index = 0; index < count; index++) {
    file.place(file.square(materials[index % 10 ? 0 : 1]), index % side * 3, Math.floor(index / side) * 3);
  }
  return file;
}
