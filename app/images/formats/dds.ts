/** Reads DirectDraw Surface files, with the old header or with Direct3D 10's. */

import { ComponentSwizzle, Format } from "../../../vk/generated/constants.ts";
import { levelsFor } from "../../../vk/resources/image_limits.ts";
import { Damage, type Decoded, type Header, partOf, type Request, textAt, unsupported, wordsAt } from "../codec.ts";
import { type Shape, sliceBytes, slicesOf } from "../texels.ts";

const HEADER_SIZE = 128;
const DX10_SIZE = 20;
const PixelFlag = { ALPHA: 0x3, FOUR_CC: 0x4, RGB: 0x40, LUMINANCE: 0x20000 } as const;
const Caps = { CUBE: 0x200, ALL_FACES: 0xfc00, VOLUME: 0x200000 } as const;
const Dx10 = { TEXTURE_3D: 4, CUBE: 0x4 } as const;
const CURE = "Save it as BC1 to BC7, or as RGBA.";

type Name = keyof typeof Format;

/** By `DXGI_FORMAT`. */
// deno-fmt-ignore
const DXGI_FORMATS: Record<number, Name> = {
  2: "R32G32B32A32_SFLOAT", 3: "R32G32B32A32_UINT", 4: "R32G32B32A32_SINT", 6: "R32G32B32_SFLOAT",
  10: "R16G16B16A16_SFLOAT", 11: "R16G16B16A16_UNORM", 12: "R16G16B16A16_UINT", 13: "R16G16B16A16_SNORM",
  14: "R16G16B16A16_SINT", 16: "R32G32_SFLOAT", 24: "A2B10G10R10_UNORM_PACK32", 26: "B10G11R11_UFLOAT_PACK32",
  28: "R8G8B8A8_UNORM", 29: "R8G8B8A8_SRGB", 30: "R8G8B8A8_UINT", 31: "R8G8B8A8_SNORM", 32: "R8G8B8A8_SINT",
  34: "R16G16_SFLOAT", 35: "R16G16_UNORM", 37: "R16G16_SNORM", 41: "R32_SFLOAT", 42: "R32_UINT", 49: "R8G8_UNORM",
  51: "R8G8_SNORM", 54: "R16_SFLOAT", 56: "R16_UNORM", 57: "R16_UINT", 58: "R16_SNORM", 61: "R8_UNORM", 62: "R8_UINT",
  63: "R8_SNORM", 67: "E5B9G9R9_UFLOAT_PACK32", 71: "BC1_RGBA_UNORM_BLOCK", 72: "BC1_RGBA_SRGB_BLOCK",
  74: "BC2_UNORM_BLOCK", 75: "BC2_SRGB_BLOCK", 77: "BC3_UNORM_BLOCK", 78: "BC3_SRGB_BLOCK", 80: "BC4_UNORM_BLOCK",
  81: "BC4_SNORM_BLOCK", 83: "BC5_UNORM_BLOCK", 84: "BC5_SNORM_BLOCK", 85: "R5G6B5_UNORM_PACK16",
  86: "A1R5G5B5_UNORM_PACK16", 87: "B8G8R8A8_UNORM", 88: "B8G8R8A8_UNORM", 91: "B8G8R8A8_SRGB", 93: "B8G8R8A8_SRGB",
  95: "BC6H_UFLOAT_BLOCK", 96: "BC6H_SFLOAT_BLOCK", 98: "BC7_UNORM_BLOCK", 99: "BC7_SRGB_BLOCK",
};
/** Each is followed by the format that it is read as. */
const DXGI_TYPELESS = [27, 70, 73, 76, 79, 82, 94, 97];
/** Their fourth byte is padding. */
const DXGI_OPAQUE = [88, 93];

/** The `DXGI_FORMAT` for a four-letter code, or for Direct3D 9's number in its place. */
// deno-fmt-ignore
const OLD_FORMATS = new Map(Object.entries({
  DXT1: 71, DXT2: 74, DXT3: 74, DXT4: 77, DXT5: 77, ATI1: 80, BC4U: 80, BC4S: 81, ATI2: 83, BC5U: 83, BC5S: 84,
  36: 11, 110: 13, 111: 54, 112: 34, 113: 10, 114: 41, 115: 16, 116: 2,
}));

/** The `DXGI_FORMAT` for the masks of the usual files, which need no unpacking. */
const PLAIN_MASKS: Record<string, number> = {
  [[0xff, 0xff00, 0xff0000, 0xff000000].join()]: 28,
  [[0xff0000, 0xff00, 0xff, 0xff000000].join()]: 87,
};

/** How the texels are stored. If they are `packed`, they take `size` bytes each, and are unpacked into `format`. */
interface Encoding extends Pick<Decoded, "format" | "components"> {
  readonly packed?: { readonly size: number; readonly masks: readonly number[] };
}

function dxgiEncoding(number: number, name: string): Encoding {
  const format = DXGI_FORMATS[DXGI_TYPELESS.includes(number) ? number + 1 : number];
  if (!format) throw unsupported(name, `a DDS texture in DXGI format ${number}`, CURE);
  return { format: Format[format], components: DXGI_OPAQUE.includes(number) ? { a: ComponentSwizzle.ONE } : undefined };
}

function oldEncoding(bytes: Uint8Array, name: string): Encoding {
  const [flags, number, bits, red, green, blue, alpha] = wordsAt(bytes, 80, 7);
  if (flags & PixelFlag.FOUR_CC) {
    const code = number < 256 ? `${number}` : textAt(bytes, 84, 4), dxgi = OLD_FORMATS.get(code);
    if (!dxgi) throw unsupported(name, `a DDS texture in format ${JSON.stringify(code)}`, CURE);
    return dxgiEncoding(dxgi, name);
  }
  if (!(flags & (PixelFlag.RGB | PixelFlag.LUMINANCE | PixelFlag.ALPHA)) || ![8, 16, 24, 32].includes(bits)) {
    throw unsupported(name, "a DDS texture that holds neither colors nor blocks", CURE);
  }
  const colors = flags & PixelFlag.LUMINANCE ? [red, red, red] : [red, green, blue];
  const masks = [...colors, flags & PixelFlag.ALPHA ? alpha : 0];
  const plain = bits === 32 && PLAIN_MASKS[masks.join()];
  if (plain) return dxgiEncoding(plain, name);
  const isDeep = masks.some((mask) => mask / lowestBit(mask) > 255);
  return { format: isDeep ? Format.R16G16B16A16_UNORM : Format.R8G8B8A8_UNORM, packed: { size: bits / 8, masks } };
}

const lowestBit = (mask: number) => (mask & -mask) >>> 0;

/** Reads the header of a file that begins as a DDS does. */
export function openDds(bytes: Uint8Array, { name }: Request): Header {
  const [size, , height, width, , slices, listedLevels] = wordsAt(partOf(bytes, 0, HEADER_SIZE), 4, 7);
  if (size !== HEADER_SIZE - 4) throw new Damage("it has no header");
  const [caps] = wordsAt(bytes, 112, 1), isDx10 = textAt(bytes, 84, 4) === "DX10";
  const [dxgi, dimension, misc, elements] = isDx10 ? wordsAt(bytes, HEADER_SIZE, 5) : [0, 0, 0, 1];
  const isCube = (isDx10 ? misc & Dx10.CUBE : caps & Caps.CUBE) !== 0;
  if (isCube && !isDx10 && (caps & Caps.ALL_FACES) !== Caps.ALL_FACES) {
    throw unsupported(name, "a DDS cube that lacks faces", "Save all six.");
  }
  const depth = (isDx10 ? dimension === Dx10.TEXTURE_3D : caps & Caps.VOLUME) ? slices : undefined;
  const shape = { width, height, depth, layers: (elements || 1) * (isCube ? 6 : 1), isCube };
  const encoding = isDx10 ? dxgiEncoding(dxgi, name) : oldEncoding(bytes, name);
  const contents = bytes.subarray(HEADER_SIZE + (isDx10 ? DX10_SIZE : 0));
  return {
    ...shape,
    knowsColorSpace: isDx10 ? !DXGI_TYPELESS.includes(dxgi) : encoding.format === Format.R16G16B16A16_UNORM,
    decode: () => decode(contents, shape, listedLevels || 1, encoding),
  };
}

function decode(contents: Uint8Array, shape: Shape, count: number, { format, components, packed }: Encoding): Decoded {
  const { layers = 1 } = shape;
  if (count > levelsFor({ ...shape, depth: shape.depth ?? 1 })) throw new Damage(`it cannot have ${count} mip levels`);
  const sizes = Array.from({ length: count }, (_, level) => {
    const slices = slicesOf({ ...shape, layers: 1 }, level);
    return slices.count * (packed ? slices.width * slices.height * packed.size : sliceBytes(format, slices));
  });
  partOf(contents, 0, layers * sizes.reduce((sum, size) => sum + size));

  // The file has each layer with all its levels, and Vulkan takes each level with all its layers.
  const levels = sizes.map((size) => new Uint8Array(size * layers));
  for (let layer = 0, at = 0; layer < layers; layer++) {
    sizes.forEach((size, level) => levels[level].set(contents.subarray(at, at += size), layer * size));
  }
  const unpacked = packed ? levels.map((level) => unpack(level, packed.size, packed.masks, format)) : levels;
  return { format, components, levels: unpacked, hasAllLevels: true };
}

/** Texels whose channels are given by bit masks, as RGBA. */
function unpack(bytes: Uint8Array, size: number, masks: readonly number[], format: Format): Uint8Array {
  const texels = new (format === Format.R8G8B8A8_UNORM ? Uint8Array : Uint16Array)(bytes.length / size * 4);
  const most = 256 ** texels.BYTES_PER_ELEMENT - 1;
  masks.forEach((mask, channel) => {
    const scale = mask ? most / mask : 0, base = mask === 0 && channel === 3 ? most : 0.5;
    for (let at = 0, to = channel; at < bytes.length; at += size, to += 4) {
      let word = 0;
      for (let byte = 0; byte < size; byte++) word |= bytes[at + byte] << 8 * byte;
      texels[to] = ((word & mask) >>> 0) * scale + base;
    }
  });
  return new Uint8Array(texels.buffer);
}

/** A DDS file that holds one slice, if the format is one that DDS knows. */
export function wrapInDds(format: Format, width: number, height: number, slice: Uint8Array): Uint8Array | undefined {
  const dxgi = Object.entries(DXGI_FORMATS).find(([, name]) => Format[name] === format)?.[0];
  if (!dxgi) return undefined;
  const file = new Uint8Array(HEADER_SIZE + DX10_SIZE + slice.length);
  const words = new Uint32Array(file.buffer, 0, (HEADER_SIZE + DX10_SIZE) / 4);
  const [magic, dx10] = wordsAt(new TextEncoder().encode("DDS DX10"), 0, 2);
  words.set([magic, HEADER_SIZE - 4, 0x1007, height, width, 0, 0, 1]);
  words.set([32, PixelFlag.FOUR_CC, dx10], 19);
  words.set([0x1000, 0, 0, 0, 0, Number(dxgi), 3, 0, 1], 27);
  file.set(slice, words.byteLength);
  return file;
}
