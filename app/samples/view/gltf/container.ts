/** Takes a .gltf or .glb file apart. Its content tells which it is. */

import { InputError } from "../../../../mod.ts";
import { plain } from "../model.ts";
import { checkLimit } from "./limits.ts";

const MAGIC = 0x46546c67, JSON_CHUNK = 0x4e4f534a, BINARY_CHUNK = 0x004e4942;

/** The parsed JSON, and the binary chunk if there is one. */
export function unpack(bytes: Uint8Array): { json: unknown; binary?: Uint8Array } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || view.getUint32(0, true) !== MAGIC) return { json: parse(bytes) };

  const need = (end: number, part: string) => {
    if (end > bytes.length) {
      throw new InputError(`It is cut off: ${part} needs ${end} bytes, but it has ${bytes.length}.`);
    }
  };
  need(12, "the GLB header");
  const version = view.getUint32(4, true), length = view.getUint32(8, true);
  if (version !== 2) throw new InputError(`It is a GLB of version ${version}, and the viewer reads 2. Convert it.`);
  const chunks = new Map<number, Uint8Array>();
  // Only the first two chunks have a meaning.
  for (let at = 12, index = 0; at < length && index < 2; index++) {
    need(at + 8, `the header of chunk ${index}`);
    const type = view.getUint32(at + 4, true), end = at + 8 + view.getUint32(at, true);
    need(end, type === JSON_CHUNK ? "the JSON chunk" : type === BINARY_CHUNK ? "the binary chunk" : `chunk ${index}`);
    chunks.set(type, bytes.subarray(at + 8, end));
    at = end;
  }
  const json = chunks.get(JSON_CHUNK);
  if (!json) throw new InputError("It is a GLB with no JSON chunk.");
  return { json: parse(json), binary: chunks.get(BINARY_CHUNK) };
}

function parse(bytes: Uint8Array): unknown {
  checkLimit("bytes of JSON", bytes.length, "The file");
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  let end = bytes.length;
  while (encoding === "utf-8" && bytes[end - 1] === 0) end--; // Some exporters pad with zeros rather than spaces.
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, end)); // This drops a byte-order mark.
  if (text.startsWith("version https://git-lfs")) {
    throw new InputError("It is a Git LFS pointer, not the model. Fetch that with `git lfs pull`.");
  }
  if (!/^\s*\{/.test(text)) throw new InputError(bytes.length ? "It is neither glTF nor GLB." : "It is empty.");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError(`Its JSON is damaged or cut off: ${plain((cause as Error).message)}.`, { cause });
  }
}
