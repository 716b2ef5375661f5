/**
 * Takes image and texture files to an `Image` or to pixels, and writes PNG. A codec is loaded when it is first needed.
 *
 * @module
 */

export {
  decodeImage,
  type DecodeOptions,
  type DeepPixels,
  type FullDepthOption,
  loadImage,
} from "./app/images/decode.ts";
export { loadTexture, type TextureOptions } from "./app/images/texture.ts";
export type { Pixels } from "./app/frames/pixels.ts";
export { encodePng } from "./app/png.ts";
