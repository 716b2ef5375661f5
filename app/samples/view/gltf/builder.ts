/** Writes a GLB file, for the viewer's own scene. */

import type { Numbers } from "./accessors.ts";

const COMPONENT_TYPES = new Map<unknown, number>([
  [Int8Array, 5120],
  [Uint8Array, 5121],
  [Int16Array, 5122],
  [Uint16Array, 5123],
  [Uint32Array, 5125],
  [Float32Array, 5126],
]);

const padded = (length: number) => Math.ceil(length / 4) * 4;

export class GltfBuilder {
  /** All of the JSON but its buffer. */
  readonly json: Record<string, unknown> = { asset: { version: "2.0" } };
  readonly #parts: [offset: number, bytes: Uint8Array][] = [];
  #length = 0;

  /** Appends to one of the file's lists, and gives the index. */
  add(list: string, entry: object): number {
    return ((this.json[list] ??= []) as object[]).push(entry) - 1;
  }

  view({ buffer, byteOffset, byteLength }: ArrayBufferView, fields: object = {}): number {
    const offset = this.#length;
    this.#parts.push([offset, new Uint8Array(buffer, byteOffset, byteLength)]);
    this.#length += padded(byteLength);
    return this.add("bufferViews", { buffer: 0, byteOffset: offset, byteLength, ...fields });
  }

  /** An accessor with `width` numbers to an element. A plain list holds floats. */
  accessor(values: Numbers | number[], width: 1 | 2 | 3 | 4 | 16, fields: object = {}): number {
    const array = Array.isArray(values) ? Float32Array.from(values) : values;
    return this.add("accessors", {
      bufferView: this.view(array),
      componentType: COMPONENT_TYPES.get(array.constructor),
      type: width === 1 ? "SCALAR" : width === 16 ? "MAT4" : `VEC${width}`,
      count: array.length / width,
      ...fields,
    });
  }

  /** A material's reference to a texture of this image file. */
  texture(file: Uint8Array, fields: object = {}): { index: number } {
    return { index: this.add("textures", { source: this.add("images", { bufferView: this.view(file) }), ...fields }) };
  }

  /** The content of its buffer. */
  binary(): Uint8Array {
    const bytes = new Uint8Array(this.#length);
    for (const [offset, part] of this.#parts) bytes.set(part, offset);
    return bytes;
  }

  glb(): Uint8Array {
    const text = new TextEncoder().encode(JSON.stringify({ buffers: [{ byteLength: this.#length }], ...this.json }));
    const middle = 20 + padded(text.length), bytes = new Uint8Array(middle + 8 + this.#length).fill(32, 0, middle);
    const words = new Uint32Array(bytes.buffer);
    words.set([0x46546c67, 2, bytes.length, middle - 20, 0x4e4f534a]);
    bytes.set(text, 20);
    words.set([this.#length, 0x004e4942], middle / 4);
    bytes.set(this.binary(), middle + 8);
    return bytes;
  }
}
