/** Reads shader source as editors save it, and helps to search it. */

import { InputError } from "../../ffi/errors.ts";

function encodingOf(bytes: Uint8Array): string {
  const [a, b] = bytes;
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  // Source begins with an ASCII character, so UTF-16 without a mark shows by its zero byte.
  if (a > 0 && b === 0) return "utf-16le";
  if (a === 0 && b > 0) return "utf-16be";
  return "utf-8";
}

/** Decodes UTF-8 or UTF-16. Anything else is read as Windows-1252: code is ASCII, so only comments could differ. */
export function decodeSource(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    text = new TextDecoder("windows-1252").decode(bytes.subarray(marked ? 3 : 0));
  }
  text = normalizeSource(text);
  if (text.includes("\0")) {
    throw new InputError(`${name} is neither shader source nor SPIR-V. Give a text file in UTF-8 or UTF-16.`);
  }
  return text;
}

/** Evens out what editors and web pages add: line endings, marks, unusual spaces, an end-of-file character. */
export function normalizeSource(text: string): string {
  return text
    .replace(/\r*\n|\r/g, "\n")
    .replace(/[\ufeff\u200b]/g, "")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    // deno-lint-ignore no-control-regex
    .replace(/(?<![\0\x1a])[\0\x1a]+\n?$/, "");
}

/** `text` with spaces for all but its line ends. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/** `text` with its comments blanked, so that every other character keeps its place. */
export function withoutComments(text: string): string {
  return text.replace(
    /"(?:[^"\\\n]|\\.)*"|\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)/g,
    (match) => match[0] === '"' ? match : blank(match),
  );
}
