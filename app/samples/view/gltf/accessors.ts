/** A file's accessors as typed arrays. glTF Transform decodes them, but trusts its input, so they are checked first. */

import { type GLTF, Logger, WebIO } from "npm:@gltf-transform/core@4.5.1";
import { InputError } from "../../../../mod.ts";
import type { Budget } from "./limits.ts";
import type { Gltf } from "./schema.ts";

const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const SIZES = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
/** The integer that stands for 1 where an accessor is normalized. */
const FULL = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535, 5125: 2 ** 32 - 1, 5126: 1 };

type Definition = Gltf["accessors"][number];
type Type = Definition["type"];
export type Numbers = Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;

/** The indices and the values of a sparse accessor, each as an accessor of its own. */
function sparseParts({ sparse, type, componentType }: Definition): Definition[] {
  if (!sparse) return [];
  const shared = { count: sparse.count, normalized: false, sparse: undefined };
  return [{ ...shared, ...sparse.indices, type: "SCALAR" }, { ...shared, ...sparse.values, type, componentType }];
}

/** Checks that each accessor lies within its view, from the JSON alone. */
export function checkAccessors({ accessors, bufferViews }: Gltf, budget: Budget): void {
  accessors.forEach((accessor, index) => {
    [accessor, ...sparseParts(accessor)].forEach(({ bufferView, byteOffset, count, type, componentType }, part) => {
      const place = `accessors[${index}]${["", ".sparse.indices", ".sparse.values"][part]}`;
      if (bufferView !== undefined) {
        const size = WIDTHS[type] * SIZES[componentType], { byteLength, byteStride } = bufferViews[bufferView];
        const end = byteOffset + (count && (count - 1) * (byteStride || size) + size);
        if (end > byteLength) {
          throw new InputError(`${place} ends at byte ${end}, but bufferViews[${bufferView}] has ${byteLength}.`);
        }
        if (byteStride && byteStride < size) {
          throw new InputError(`${place} takes ${size} bytes each, but bufferViews[${bufferView}] has ${byteStride}.`);
        }
      }
      budget.spend("numbers in accessors", count * WIDTHS[type], place);
    });
  });
}

/** The arrays of the accessors in a piece of glTF, whose view number n is `views[n]`. */
export async function decode(
  json: Partial<Record<keyof GLTF.IGLTF, unknown>>,
  views: readonly { bytes: Uint8Array; byteStride?: number }[],
  io: WebIO = new WebIO(),
): Promise<Numbers[]> {
  const document = await io.setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON({
    json: {
      ...json as GLTF.IGLTF,
      asset: { version: "2.0" },
      buffers: views.map(({ bytes }, index) => ({ uri: `${index}`, byteLength: bytes.length })),
      bufferViews: views.map(({ bytes, byteStride }, buffer) => ({ buffer, byteLength: bytes.length, byteStride })),
    },
    resources: Object.fromEntries(views.map(({ bytes }, index) => [index, bytes as Uint8Array<ArrayBuffer>])),
  });
  return document.getRoot().listAccessors().map((accessor) => accessor.getArray() as Numbers);
}

/** One accessor's values. */
export class Accessor {
  readonly width: number;
  readonly count: number;
  #floats: Float32Array | undefined;

  constructor(readonly place: string, readonly definition: Definition, readonly array: Numbers) {
    this.width = WIDTHS[definition.type];
    this.count = Math.floor(array.length / this.width);
  }

  /** Its values as a shader sees them: normalized integers become fractions. */
  get floats(): Float32Array {
    if (this.#floats) return this.#floats;
    const { array, definition: { normalized, componentType } } = this, full = FULL[componentType];
    if (array instanceof Float32Array) return this.#floats = array;
    const floats = this.#floats = new Float32Array(array);
    if (normalized) { for (let at = 0; at < floats.length; at++) floats[at] = Math.max(array[at] / full, -1); }
    return floats;
  }

  /** Itself, if it can serve at `user`, the place that refers to it. */
  as(user: string, types: readonly Type[], leastCount = 0): this {
    const { place, count, definition: { type } } = this;
    if (!types.includes(type)) throw new InputError(`${user} must be ${types.join(" or ")}, but ${place} is ${type}.`);
    if (count < leastCount) throw new InputError(`${user} needs ${leastCount} elements, but ${place} has ${count}.`);
    return this;
  }
}

export async function readAccessors({ accessors, bufferViews }: Gltf, views: Uint8Array[]): Promise<Accessor[]> {
  const sparseIndices = accessors.flatMap((accessor) => sparseParts(accessor).slice(0, 1));
  const arrays = await decode(
    { accessors: [...accessors, ...sparseIndices] },
    views.map((bytes, index) => ({ bytes, byteStride: bufferViews[index].byteStride || undefined })),
  );
  let next = accessors.length;
  return accessors.map((definition, index) => {
    const place = `accessors[${index}]`, { sparse, count } = definition;
    const stray = sparse && arrays[next++].find((element) => element >= count);
    if (stray !== undefined) throw new InputError(`${place}.sparse.indices has ${stray}, but its count is ${count}.`);
    return new Accessor(place, definition, arrays[index]);
  });
}
