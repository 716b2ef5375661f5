/** Files and URLs, as the compiler reads and names them. */

import { isAbsolute, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { userFolder } from "../user_files.ts";

/** The URL of a path or a URL. */
export function toUrl(location: string | URL): URL {
  if (location instanceof URL || /^(file|https?):\/\//i.test(location)) return new URL(location);
  return pathToFileURL(resolve(location));
}

/** The absolute path of a file; other URLs stay as they are. */
export function toLocation(url: URL): string {
  return url.protocol === "file:" ? fileURLToPath(url) : url.href;
}

/** The folders and the name in a URL's path. */
export function segmentsOf(url: URL): string[] {
  return url.pathname.split("/").map((segment) => {
    try {
      return decodeURIComponent(segment).replace(/[/\\]/g, "_");
    } catch {
      return segment;
    }
  });
}

/** The last part of a URL's path. */
export function baseName(url: URL): string {
  return segmentsOf(url).at(-1)!;
}

/** A file as messages show it: relative to where the user stands if it lies below. */
export function displayName(url: URL): string {
  const location = toLocation(url);
  if (url.protocol !== "file:") return location;
  const path = relative(userFolder(), location);
  return path === "" || path.startsWith("..") || isAbsolute(path) ? location : path;
}

/** The SHA-256 of some bytes, or of a value's JSON, in hexadecimal. */
export async function digest(value: unknown): Promise<string> {
  const bytes = value instanceof Uint8Array ? value.slice() : new TextEncoder().encode(JSON.stringify(value));
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
}
