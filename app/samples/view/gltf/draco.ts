/** Primitives that Draco has compressed. Only a file that has one loads this, and with it the decoder. */

import { WebIO } from "npm:@gltf-transform/core@4.5.1";
import { KHRDracoMeshCompression } from "npm:@gltf-transform/extensions@4.5.1";
import draco from "npm:draco3dgltf@1.5.9";
import { InputError } from "../../../../mod.ts";
import { plain, type Progress } from "../model.ts";
import { Accessor, decode } from "./accessors.ts";
import type { Budget } from "./limits.ts";
import type { Gltf } from "./schema.ts";

/** The number of triangles that a stream's header declares, or 0 for a header of an older or rarer kind. */
function declaredTriangles(bytes: Uint8Array): number {
  const [major, minor, , isEdgebreaker, , flags] = bytes.subarray(5, 11);
  if (major !== 2 || minor < 2 || flags !== 0) return 0;
  let at = isEdgebreaker ? 12 : 11;
  const varint = () => {
    let value = 0;
    for (let weight = 1, byte = 128; byte >= 128 && weight < 2 ** 35; weight *= 128) {
      value += weight * ((byte = bytes[at++] ?? 0) & 127);
    }
    return value;
  };
  if (isEdgebreaker) varint(); // The vertices.
  return varint();
}

/** Replaces the accessors of the compressed primitives, which are all zero so far. */
export async function decodeDraco(
  gltf: Gltf,
  views: Uint8Array[],
  accessors: Accessor[],
  budget: Budget,
  progress: Progress,
): Promise<void> {
  const io = new WebIO().registerExtensions([KHRDracoMeshCompression])
    .registerDependencies({ "draco3d.decoder": await draco.createDecoderModule() });
  const decoded = new Set<number>();
  for (const [mesh, { primitives }] of gltf.meshes.entries()) {
    progress("Decoding Draco", mesh / gltf.meshes.length);
    for (const [index, primitive] of primitives.entries()) {
      const packed = primitive.extensions.KHR_draco_mesh_compression;
      if (!packed) continue;
      const place = `meshes[${mesh}].primitives[${index}]`, bytes = views[packed.bufferView];
      // Draco gives a list of triangles, whatever the primitive says.
      primitive.mode = 4;
      if (primitive.indices === undefined) {
        const scalars = { ...gltf.accessors[0], type: "SCALAR", componentType: 5125, count: 0 } as const;
        primitive.indices = accessors.push(new Accessor(`${place}.indices`, scalars, new Uint32Array())) - 1;
      }
      const names = [...packed.attributes.keys()].filter((name) => primitive.attributes.has(name));
      const targets = [...names.map((name) => primitive.attributes.get(name)!), primitive.indices];
      if (targets.every((target) => decoded.has(target))) continue;
      const undeclared = 3 * declaredTriangles(bytes) - accessors[primitive.indices].count;
      budget.spend("numbers in accessors", Math.max(undeclared, 0), place);

      const byName = (value: (name: string, at: number) => unknown) =>
        Object.fromEntries(names.map((name, at) => [name, value(name, at)]));
      const extensions = {
        KHR_draco_mesh_compression: { bufferView: 0, attributes: byName((name) => packed.attributes.get(name)) },
      };
      const json = {
        extensionsUsed: Object.keys(extensions),
        accessors: targets.map((target) => accessors[target].definition)
          .map(({ type, componentType }) => ({ type, componentType, count: 0 })),
        meshes: [{ primitives: [{ attributes: byName((_, at) => at), indices: names.length, extensions }] }],
      };
      const arrays = await decode(json, [{ bytes }], io).catch((cause) => {
        throw new InputError(`${place} holds damaged Draco data (${plain(`${cause?.message ?? cause}`)})`, { cause });
      });
      targets.forEach((target, at) => {
        const { place, definition, array } = accessors[target];
        if (at < names.length) {
          budget.spend("numbers in accessors", Math.max(arrays[at].length - array.length, 0), place);
        }
        accessors[target] = new Accessor(place, definition, arrays[at]);
        decoded.add(target);
      });
    }
  }
}
