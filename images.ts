/**
 * Reads PNG and JPEG files into pixels for `createImage`, and writes PNG. A codec is loaded when it is first needed.
 *
 * @module
 */

export { decodeImage, type ImageOptions, loadImage } from "./app/images/decode.ts";
export { encodePng, type Pixels } from "./app/png.ts";
