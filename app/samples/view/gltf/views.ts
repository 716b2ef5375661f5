/** The bytes of a file's buffer views, decompressed where meshopt has packed them. */

import { InputError } from "../../../../mod.ts";
import type { Progress } from "../model.ts";
import type { Files } from "./files.ts";
import type { Gltf } from "./schema.ts";

const meshoptOf = ({ extensions }: Gltf["bufferViews"][number]) =>
  extensions.KHR_meshopt_compression ?? extensions.EXT_meshopt_compression;

/** Checks that each view lies within its buffer, from the JSON alone. */
export function checkViews({ bufferViews, buffers }: Gltf, { budget }: Files): void {
  bufferViews.forEach((view, index) => {
    const place = `bufferViews[${index}]`, packed = meshoptOf(view);
    const { buffer, byteOffset, byteLength } = packed ?? view, size = buffers[buffer].byteLength;
    if (byteOffset + byteLength > size) {
      throw new InputError(`${place} ends at byte ${byteOffset + byteLength}, but buffers[${buffer}] has ${size}.`);
    }
    if (!packed) return;
    const { count, byteStride, mode, filter } = packed;
    budget.spend("bytes of decompressed views", count * byteStride, place);
    const strides = { OCTAHEDRAL: [4, 8], COLOR: [4, 8], QUATERNION: [8], NONE: undefined, EXPONENTIAL: undefined };
    const fits = mode === "ATTRIBUTES"
      ? strides[filter]?.includes(byteStride) ?? (byteStride > 0 && byteStride <= 256 && byteStride % 4 === 0)
      : [2, 4].includes(byteStride) && filter === "NONE" && (mode === "INDICES" || count % 3 === 0);
    if (!fits || count * byteStride < view.byteLength) {
      throw new InputError(`${place} cannot be ${count} meshopt ${mode} of ${byteStride} bytes with filter ${filter}.`);
    }
  });
}

export async function readViews(
  gltf: Gltf,
  files: Files,
  binary: Uint8Array | undefined,
  progress: Progress,
): Promise<Uint8Array[]> {
  // A buffer that only stands behind compressed views need not exist.
  const needed = new Set(gltf.bufferViews.map((view) => (meshoptOf(view) ?? view).buffer));
  const buffers = new Map<number, Uint8Array>();
  for (const index of needed) {
    const { uri, byteLength } = gltf.buffers[index], place = `buffers[${index}]`;
    progress("Reading buffers", buffers.size / needed.size);
    const bytes = uri ? await files.read(uri, place) : binary;
    if (!bytes) throw new InputError(`${place} is missing: it has no uri, and the file has no binary chunk.`);
    if (bytes.length < byteLength) {
      const named = uri && !/^data:/i.test(uri) ? `, ${JSON.stringify(uri)},` : "";
      throw new InputError(`${place}${named} is cut off: it should have ${byteLength} bytes, but has ${bytes.length}.`);
    }
    buffers.set(index, bytes);
  }

  const views = [];
  for (const view of gltf.bufferViews) {
    const packed = meshoptOf(view), { buffer, byteOffset, byteLength } = packed ?? view;
    const bytes = buffers.get(buffer)!.subarray(byteOffset, byteOffset + byteLength);
    views.push(packed ? await decompress(bytes, packed, `bufferViews[${views.length}]`) : bytes);
  }
  return views;
}

async function decompress(
  bytes: Uint8Array,
  { count, byteStride, mode, filter }: NonNullable<ReturnType<typeof meshoptOf>>,
  place: string,
): Promise<Uint8Array> {
  const { MeshoptDecoder } = await import("npm:meshoptimizer@1.3.0/decoder");
  await MeshoptDecoder.ready;
  const result = new Uint8Array(count * byteStride);
  try {
    MeshoptDecoder.decodeGltfBuffer(result, count, byteStride, bytes, mode, filter);
  } catch (cause) {
    throw new InputError(`${place} holds damaged meshopt data.`, { cause });
  }
  return result;
}
