/**
 * Reads PNG and JPEG files into pixels for `createImage`, and writes PNG. A codec is loaded when it is first needed.
 *
 * @module
 */

export { decodeImage, type DecodeOptions, loadImage } from "./app/images/decode.ts";
export type { Pixels } from "./app/frames/pixels.ts";
export { encodePng } from "./app/png.ts";
