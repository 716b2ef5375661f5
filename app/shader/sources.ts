/**
 * Gathers a shader with all that it includes and imports. Compilers work on this copy, never on the originals, so each
 * sees plain UTF-8 whatever the encoding, and sources may come from a URL or from memory.
 */

import { posix } from "node:path";
import { InputError } from "../../ffi/errors.ts";
import { readInput } from "../read_input.ts";
import { displayName, segmentsOf, toLocation } from "./files.ts";
import { decodeSource, withoutComments } from "./text.ts";

/** A source language. */
export type Language = "slang" | "hlsl" | "glsl";

/** One file of a shader. */
export interface SourceFile {
  readonly url: URL;
  /** Its relative path in the copy. */
  readonly path: string;
  /** The text as written. */
  readonly original: string;
  /** The text without comments, and with references that lead to the copy. Lines keep their numbers. */
  readonly code: string;
  /** Whether it is preprocessed by itself, as the root and Slang's modules are, and not only inside an includer. */
  readonly standsAlone: boolean;
}

/** What a search needs to know. */
export interface Search {
  readonly language: Language;
  readonly includeFolders: readonly URL[];
  /** Receives the location of each file that was read or looked for, also when the search fails. */
  readonly visited: Map<string, "read" | "absent">;
}

/** A mention of another file. */
interface Reference {
  readonly start: number;
  readonly end: number;
  /** The relative paths that it may mean. */
  readonly names: readonly string[];
  readonly isModule: boolean;
  target?: Found;
}

interface Found {
  readonly url: URL;
  readonly text: string;
  readonly references: Reference[];
  standsAlone: boolean;
}

const MAX_FILES = 2000;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*("[^"\n]+"|<[^>\n]+>)/dgm;
const IMPORT = /\b(?:import|__import|__include)\s+("[^"\n]+"|\w+(?:\s*\.\s*\w+)*)\s*;/dg;

/** Finds references without running the preprocessor. One under a false `#if` costs a needless look, and no more. */
function findReferences(code: string, language: Language): Reference[] {
  const find = (pattern: RegExp, isModule: boolean) =>
    [...code.matchAll(pattern)].map((match): Reference => {
      const [start, end] = match.indices![1]!;
      const name = /^["<]/.test(match[1])
        ? match[1].slice(1, -1).replace(/\\+/g, "/")
        : match[1].replace(/\s*\.\s*/g, "/");
      if (!isModule) return { start, end, isModule, names: [name] };
      const file = name.endsWith(".slang") ? name : `${name}.slang`;
      return { start, end, isModule, names: [file, file.replaceAll("_", "-")] };
    });
  const references = [...find(INCLUDE, false), ...(language !== "glsl" ? find(IMPORT, true) : [])];
  return references.sort((a, b) => a.start - b.start);
}

function locate(name: string, base: URL): URL {
  const path = name.replace(/^\/+/, "/").replace(/[%?#]/g, encodeURIComponent);
  return new URL(path.startsWith("/") ? path : /^[a-z]:\//i.test(path) ? `/${path}` : `./${path}`, base);
}

/**
 * Paths that keep the files' places among each other, less the folders that all of them share. They are ASCII, since
 * glslang on Windows opens files by the system's code page.
 */
function mirror(urls: readonly URL[]): string[] {
  const paths = urls.map((url) => [url.host || "local", ...segmentsOf(url).filter(Boolean)]);
  let shared = 0;
  while (paths.every((path) => shared < path.length - 1 && path[shared] === paths[0][shared])) shared++;
  const foreign: string[] = [];
  const numbered = (run: string) => `~${(foreign.indexOf(run) + 1) || foreign.push(run)}~`;
  return paths.map((path) => path.slice(shared).join("/").replace(/[:"<>|?*]/g, "_").replace(/[^ -~]+/g, numbered));
}

/** The root, whose text is given, and then every file that it leads to. */
export async function gatherSources(root: URL, text: string, search: Search): Promise<SourceFile[]> {
  const found = new Map<string, Found>();
  const add = (url: URL, text: string): Found => {
    if (found.size >= MAX_FILES) {
      throw new InputError(`${displayName(root)} includes over ${MAX_FILES} files. Look for a link that forms a loop.`);
    }
    const file = { url, text, references: findReferences(withoutComments(text), search.language), standsAlone: false };
    found.set(url.href, file);
    return file;
  };
  const open = async (candidates: URL[]): Promise<Found | undefined> => {
    for (const url of candidates) {
      if (found.has(url.href)) return found.get(url.href);
      search.visited.set(toLocation(url), "absent");
      const bytes = await readInput(url, displayName(url));
      if (!bytes) continue;
      search.visited.set(toLocation(url), "read");
      return add(url, decodeSource(bytes, displayName(url)));
    }
  };

  add(root, text).standsAlone = true;
  for (const file of found.values()) {
    const bases = [file.url, root, ...search.includeFolders];
    for (const reference of file.references) {
      reference.target = await open(bases.flatMap((base) => reference.names.map((name) => locate(name, base))));
      if (reference.target && reference.isModule) reference.target.standsAlone = true;
    }
  }

  const files = [...found.values()];
  const paths = mirror(files.map((file) => file.url));
  return files.map(({ url, text, references, standsAlone }, index) => {
    let code = withoutComments(text);
    for (const { start, end, names, isModule, target } of references.toReversed()) {
      if (!target) continue;
      const path = posix.relative(posix.dirname(`/${paths[index]}`), `/${paths[files.indexOf(target)]}`);
      if (!isModule || !names.includes(path)) code = `${code.slice(0, start)}"${path}"${code.slice(end)}`;
    }
    return { url, path: paths[index], original: text, code: `${code.trimEnd()}\n`, standsAlone };
  });
}
