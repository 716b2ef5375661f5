/** A file's materials as the shader takes them, and the textures and images that they use. */

import { Filter, SamplerAddressMode, SamplerMipmapMode, type SamplerOptions } from "../../../../mod.ts";
import type { Types } from "../../../../shaders/view/model.slang.ts";
import { type MapName, NONE, type Picture, type Texture } from "../model.ts";
import { baseName, type Files, Unreadable } from "./files.ts";
import { checkLimit } from "./limits.ts";
import type { Gltf, GltfMaterial } from "./schema.ts";

/** A material, with what the geometry and the draws must know of it. */
export interface Material extends Pick<GltfMaterial, "alphaMode" | "doubleSided"> {
  index: number;
  data: Types["blocks"]["Material"];
  /** The file's sets of texture coordinates that are the shader's first and second. */
  uvSets: number[];
}

const NO_MAP = { texture: NONE, uvSet: 0, u: [1, 0, 0], v: [0, 1, 0] };
const NEAREST = 9728, LINEAR = 9729, NEAREST_MIPMAP_NEAREST = 9984, LINEAR_MIPMAP_NEAREST = 9985;
const NEAREST_MIPMAP_LINEAR = 9986;
const WRAPS = new Map([[33071, SamplerAddressMode.CLAMP_TO_EDGE], [33648, SamplerAddressMode.MIRRORED_REPEAT]]);

function samplerFor({ magFilter, minFilter = 0, wrapS = 0, wrapT = 0 }: Partial<Gltf["samplers"][number]> = {}) {
  const isNearest = [NEAREST, NEAREST_MIPMAP_NEAREST, NEAREST_MIPMAP_LINEAR].includes(minFilter);
  const hasMips = minFilter !== NEAREST && minFilter !== LINEAR;
  const blendsMips = hasMips && minFilter !== NEAREST_MIPMAP_NEAREST && minFilter !== LINEAR_MIPMAP_NEAREST;
  return {
    magFilter: magFilter === NEAREST ? Filter.NEAREST : Filter.LINEAR,
    minFilter: isNearest ? Filter.NEAREST : Filter.LINEAR,
    mipmapMode: blendsMips ? SamplerMipmapMode.LINEAR : SamplerMipmapMode.NEAREST,
    addressModeU: WRAPS.get(wrapS) ?? SamplerAddressMode.REPEAT,
    addressModeV: WRAPS.get(wrapT) ?? SamplerAddressMode.REPEAT,
    maxAnisotropy: blendsMips && !isNearest && magFilter !== NEAREST ? 8 : 1,
    ...!hasMips && { maxLod: 0.25 }, // Vulkan's way to stay at level 0, and still tell minifying from magnifying.
  } satisfies SamplerOptions;
}

/** The materials that the scene uses. Others, and their images, are never read. */
export class Materials {
  readonly used = new Map<number | undefined, Material>();
  /** Until {@linkcode readPictures}, their `pictures` are the file's images. */
  readonly textures: Texture[] = [];
  readonly #slots = new Map<string, number>();

  constructor(readonly gltf: Gltf, readonly warn: (warning: string) => void) {}

  /** The material of this index, or the default one. */
  get(index: number | undefined): Material {
    if (!this.used.has(index)) this.used.set(index, this.#read(index));
    return this.used.get(index)!;
  }

  #read(index: number | undefined): Material {
    const material = index === undefined ? this.gltf.defaultMaterial : this.gltf.materials[index];
    const { pbrMetallicRoughness: pbr, alphaMode, doubleSided, extensions } = material;
    const maps = {
      baseColor: pbr.baseColorTexture,
      normal: material.normalTexture,
      metallicRoughness: pbr.metallicRoughnessTexture,
      emissive: material.emissiveTexture,
      occlusion: material.occlusionTexture,
    };
    const setOf = (map: typeof pbr.baseColorTexture) => map?.extensions.KHR_texture_transform.texCoord ?? map?.texCoord;
    const wanted = [...new Set(Object.values(maps).flatMap((map) => setOf(map) ?? []))];
    if (wanted.length > 2) this.warn(`materials[${index}] uses ${wanted.length} sets of UVs, and only two are read.`);
    const uvSets = wanted.every((set) => set < 2) ? [0, 1] : wanted.slice(0, 2);
    const mapFor = (use: MapName) => {
      const map = maps[use];
      if (!map) return NO_MAP;
      const { offset, rotation, scale: [x, y] } = map.extensions.KHR_texture_transform;
      const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
      return {
        texture: this.#slot(map.index, use),
        uvSet: Math.max(uvSets.indexOf(setOf(map)!), 0),
        u: [cos * x, sin * y, offset[0]],
        v: [-sin * x, cos * y, offset[1]],
      };
    };
    const data = {
      baseColor: pbr.baseColorFactor,
      emissive: material.emissiveFactor.map((value) =>
        value * extensions.KHR_materials_emissive_strength.emissiveStrength
      ),
      metallic: pbr.metallicFactor,
      roughness: pbr.roughnessFactor,
      normalScale: maps.normal?.scale ?? 1,
      occlusionStrength: maps.occlusion?.strength ?? 1,
      alphaCutoff: alphaMode === "MASK" ? material.alphaCutoff : 0,
      isUnlit: extensions.KHR_materials_unlit ? 1 : 0,
      baseColorMap: mapFor("baseColor"),
      metallicRoughnessMap: mapFor("metallicRoughness"),
      normalMap: mapFor("normal"),
      occlusionMap: mapFor("occlusion"),
      emissiveMap: mapFor("emissive"),
    };
    return { index: this.used.size, data, uvSets, alphaMode, doubleSided };
  }

  #slot(index: number, use: MapName): number {
    const { sampler, source, extensions } = this.gltf.textures[index];
    const pictures = [extensions.KHR_texture_basisu?.source, extensions.EXT_texture_webp?.source, source]
      .filter((image) => image !== undefined);
    const key = `${pictures} ${sampler} ${use}`;
    if (!this.#slots.has(key)) {
      checkLimit("textures", this.textures.length + 1, `textures[${index}]`);
      if (pictures.length === 0) this.warn(`textures[${index}] has no image that the viewer reads, and is replaced.`);
      this.#slots.set(
        key,
        this.textures.push({ pictures, use, sampler: samplerFor(this.gltf.samplers[sampler ?? -1]) }) - 1,
      );
    }
    return this.#slots.get(key)!;
  }

  /** Reads the images of the textures. One that is missing is named in a warning and left out. */
  async readPictures(files: Files, views: Uint8Array[]): Promise<Picture[]> {
    const pictures: Picture[] = [], byBytes = new Map<Uint8Array, number>(), byImage = new Map<number, number[]>();
    for (const index of new Set(this.textures.flatMap((texture) => texture.pictures))) {
      const { name, uri, bufferView } = this.gltf.images[index], place = `images[${index}]`;
      try {
        const bytes = bufferView !== undefined ? views[bufferView] : uri ? await files.read(uri, place) : undefined;
        if (!bytes) throw new Unreadable(`${place} has neither a uri nor a bufferView.`);
        if (!byBytes.has(bytes)) {
          const label = uri && !/^data:/i.test(uri) ? baseName(uri) : name;
          // A view is copied, or it would keep its whole buffer alive.
          if (bufferView !== undefined) files.budget.spend("bytes of files", bytes.length, place);
          const own = bufferView === undefined ? bytes : bytes.slice();
          byBytes.set(bytes, pictures.push({ name: label ? `${place} (${label})` : place, bytes: own }) - 1);
        }
        byImage.set(index, [byBytes.get(bytes)!]);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.warn(`${error.message} The texture is replaced.`);
      }
    }
    for (const texture of this.textures) {
      texture.pictures = texture.pictures.flatMap((image) => byImage.get(image) ?? []);
    }
    return pictures;
  }
}
