/** Reads WebP files: the size here, the pixels with libwebp's WebAssembly build. */

import { Format } from "../../../vk/generated/constants.ts";
import { blamingFile, bytesOf, Damage, type Header, type Request } from "../codec.ts";
import { partOf, textAt, unsupported, viewOf, wordsAt } from "../codec.ts";
import { instantiate, loadCodec } from "../load_codec.ts";

/** Where the contents of the first chunk begin. */
const FIRST_CHUNK = 20;
const ANIMATED = 2;

interface LibWebp {
  decode(file: Uint8Array): { readonly data: Uint8ClampedArray } | null;
}

function readSize(bytes: Uint8Array, name: string): [width: number, height: number] {
  const chunk = (length: number) => viewOf(partOf(bytes, FIRST_CHUNK, length));
  switch (textAt(partOf(bytes, 12, 4), 0, 4)) {
    case "VP8 ":
      return [chunk(10).getUint16(6, true) & 0x3fff, chunk(10).getUint16(8, true) & 0x3fff];
    case "VP8L": {
      const bits = chunk(5).getUint32(1, true);
      return [1 + (bits & 0x3fff), 1 + (bits >> 14 & 0x3fff)];
    }
    case "VP8X":
      if (chunk(10).getUint8(0) & ANIMATED) throw unsupported(name, "an animated WebP", "Save one frame of it.");
      return [1 + (chunk(10).getUint32(3, true) >>> 8), 1 + (chunk(10).getUint32(6, true) >>> 8)];
    default:
      throw new Damage("it has no header");
  }
}

/** Reads the header of a file that begins as a WebP does. */
export function openWebp(bytes: Uint8Array, { name }: Request): Header {
  const [width, height] = readSize(bytes, name);
  async function decode() {
    const file = partOf(bytes, 0, 8 + wordsAt(bytes, 4, 1)[0]);
    const [{ default: factory }, module] = await loadCodec("WebP", [
      import("npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.js"),
      // @ts-ignore TypeScript does not know source imports.
      import.source("npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.wasm") as Promise<WebAssembly.Module>,
    ]);
    const codec = await instantiate<LibWebp>(factory, module);
    const pixels = blamingFile(() => codec.decode(file))?.data;
    if (pixels?.length !== width * height * 4) throw new Damage("its pixels cannot be decoded");
    return { format: Format.R8G8B8A8_UNORM, levels: [bytesOf(pixels)] };
  }
  return { width, height, decode };
}
