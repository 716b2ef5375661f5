/** The parts of glTF's JSON that the viewer reads, with their defaults. Past this check, every reference leads somewhere. */

import { InputError } from "../../../../mod.ts";
import { plain } from "../model.ts";
import {
  fields,
  flag,
  indexInto,
  listOf,
  mapOf,
  name,
  number,
  numbers,
  oneOf,
  optional,
  text,
  whole,
} from "./rules.ts";

const EXTENSIONS = [
  "EXT_mesh_gpu_instancing",
  "EXT_meshopt_compression",
  "EXT_texture_webp",
  "KHR_draco_mesh_compression",
  "KHR_lights_punctual",
  "KHR_materials_emissive_strength",
  "KHR_materials_unlit",
  "KHR_mesh_quantization",
  "KHR_meshopt_compression",
  "KHR_texture_basisu",
  "KHR_texture_transform",
];

const header = fields({
  asset: fields({ version: text, minVersion: optional(text) }),
  extensionsUsed: optional(listOf(text)),
  extensionsRequired: optional(listOf(text)),
});

type Lists = Record<string, unknown> & { extensions?: { KHR_lights_punctual?: { lights?: unknown } } };

function schemaFor(json: Lists) {
  const [accessor, buffer, view, camera, image, material, mesh, node, sampler, scene, skin, texture] =
    "accessors buffers bufferViews cameras images materials meshes nodes samplers scenes skins textures".split(" ")
      .map((list) => indexInto(json[list], list));
  const light = indexInto(json.extensions?.KHR_lights_punctual?.lights, "lights");
  const byteOffset = optional(whole, 0), weights = optional(listOf(number)), attributes = mapOf(accessor);
  const source = optional(fields({ source: optional(image) }));

  const meshopt = optional(fields({
    buffer,
    byteOffset,
    byteLength: whole,
    byteStride: whole,
    count: whole,
    mode: oneOf("ATTRIBUTES", "TRIANGLES", "INDICES"),
    filter: optional(oneOf("NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL", "COLOR"), "NONE"),
  }));
  const map = optional(fields({
    index: texture,
    texCoord: optional(whole, 0),
    scale: optional(number, 1),
    strength: optional(number, 1),
    extensions: fields({
      KHR_texture_transform: fields({
        offset: optional(numbers(2), [0, 0]),
        rotation: optional(number, 0),
        scale: optional(numbers(2), [1, 1]),
        texCoord: optional(whole),
      }),
    }),
  }));
  const materialRule = fields({
    pbrMetallicRoughness: fields({
      baseColorFactor: optional(numbers(4), [1, 1, 1, 1]),
      metallicFactor: optional(number, 1),
      roughnessFactor: optional(number, 1),
      baseColorTexture: map,
      metallicRoughnessTexture: map,
    }),
    normalTexture: map,
    occlusionTexture: map,
    emissiveTexture: map,
    emissiveFactor: optional(numbers(3), [0, 0, 0]),
    alphaMode: optional(oneOf("OPAQUE", "MASK", "BLEND"), "OPAQUE"),
    alphaCutoff: optional(number, 0.5),
    doubleSided: optional(flag, false),
    extensions: fields({
      KHR_materials_unlit: optional(fields({})),
      KHR_materials_emissive_strength: fields({ emissiveStrength: optional(number, 1) }),
    }),
  });

  return fields({
    buffers: listOf(fields({ uri: optional(text), byteLength: whole })),
    bufferViews: listOf(fields({
      buffer,
      byteOffset,
      byteLength: whole,
      byteStride: optional(whole),
      extensions: fields({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt }),
    })),
    accessors: listOf(fields({
      bufferView: optional(view),
      byteOffset,
      componentType: oneOf(5120, 5121, 5122, 5123, 5125, 5126),
      normalized: optional(flag, false),
      count: whole,
      type: oneOf("SCALAR", "VEC2", "VEC3", "VEC4", "MAT2", "MAT3", "MAT4"),
      sparse: optional(fields({
        count: whole,
        indices: fields({ bufferView: view, byteOffset, componentType: oneOf(5121, 5123, 5125) }),
        values: fields({ bufferView: view, byteOffset }),
      })),
    })),
    images: listOf(fields({ name, uri: optional(text), bufferView: optional(view) })),
    samplers: listOf(fields({
      magFilter: optional(number),
      minFilter: optional(number),
      wrapS: optional(number),
      wrapT: optional(number),
    })),
    textures: listOf(fields({
      sampler: optional(sampler),
      source: optional(image),
      extensions: fields({ KHR_texture_basisu: source, EXT_texture_webp: source }),
    })),
    materials: listOf(materialRule),
    defaultMaterial: () => materialRule({}, ""),
    meshes: listOf(fields({
      name,
      weights,
      primitives: listOf(fields({
        attributes,
        indices: optional(accessor),
        material: optional(material),
        mode: optional(oneOf(0, 1, 2, 3, 4, 5, 6), 4),
        targets: listOf(attributes),
        extensions: fields({
          KHR_draco_mesh_compression: optional(fields({ bufferView: view, attributes: mapOf(whole) })),
        }),
      })),
    })),
    skins: listOf(fields({ joints: listOf(node), inverseBindMatrices: optional(accessor) })),
    cameras: listOf(fields({
      name,
      perspective: optional(
        fields({ yfov: number, aspectRatio: optional(number), znear: number, zfar: optional(number) }),
      ),
      orthographic: optional(fields({ xmag: number, ymag: number, znear: number, zfar: number })),
    })),
    nodes: listOf(fields({
      name,
      children: listOf(node),
      matrix: optional(numbers(16)),
      translation: optional(numbers(3), [0, 0, 0]),
      rotation: optional(numbers(4), [0, 0, 0, 1]),
      scale: optional(numbers(3), [1, 1, 1]),
      mesh: optional(mesh),
      skin: optional(skin),
      camera: optional(camera),
      weights,
      extensions: fields({
        KHR_lights_punctual: optional(fields({ light })),
        EXT_mesh_gpu_instancing: optional(fields({ attributes })),
      }),
    })),
    scenes: listOf(fields({ nodes: listOf(node) })),
    scene: optional(scene, 0),
    animations: listOf(fields({
      name,
      channels: listOf(fields({ sampler: whole, target: fields({ node: optional(node), path: text }) })),
      samplers: listOf(fields({
        input: accessor,
        output: accessor,
        interpolation: optional(oneOf("STEP", "LINEAR", "CUBICSPLINE"), "LINEAR"),
      })),
    })),
    extensions: fields({
      KHR_lights_punctual: fields({
        lights: listOf(fields({
          type: oneOf("directional", "point", "spot"),
          color: optional(numbers(3), [1, 1, 1]),
          intensity: optional(number, 1),
          range: optional(number, 0),
          spot: fields({ innerConeAngle: optional(number, 0), outerConeAngle: optional(number, Math.PI / 4) }),
        })),
      }),
    }),
  });
}

/** A file's JSON, checked. */
export type Gltf = ReturnType<ReturnType<typeof schemaFor>>;
export type GltfPrimitive = Gltf["meshes"][number]["primitives"][number];
export type GltfMaterial = Gltf["materials"][number];

export function checkJson(json: unknown, warn: (warning: string) => void): Gltf {
  const { asset: { version, minVersion = "2.0" }, extensionsUsed, extensionsRequired } = header(json, "");
  if (!/^2(\.|$)/.test(version) || minVersion !== "2.0") {
    const needed = plain(minVersion === "2.0" ? version : minVersion);
    throw new InputError(`It is glTF ${needed}, and the viewer reads 2.0. Export or convert it to that.`);
  }
  const unknown = (names?: string[]) => [...new Set(names)].filter((name) => !EXTENSIONS.includes(name)).map(plain);
  const lacking = unknown(extensionsRequired).join(", ");
  if (lacking) throw new InputError(`It requires ${lacking}, which the viewer lacks. Export it without that.`);
  for (const name of unknown(extensionsUsed)) warn(`The optional extension ${name} is ignored.`);
  return schemaFor(json as Lists)(json, "");
}
