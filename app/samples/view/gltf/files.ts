/**
 * Reads a model's file and those that it names. A model on disk reaches only regular files, and one from the web only
 * the web.
 */

import { InputError, UnsupportedError } from "../../../../mod.ts";
import { plain } from "../model.ts";
import type { Budget } from "./limits.ts";

const FETCH_TIMEOUT_MS = 120_000;

/** A file that is absent or may not be read. For an image, that is no reason to give up. */
export class Unreadable extends InputError {}

const isWeb = (location: string) => /^https?:\/\//i.test(location);

/** The last part of a path or a URL. */
export const baseName = (location: string): string => plain(location.split(/[/\\]/).at(-1) || location);

/** The files of one model. Each is read once, however often and by whatever name it is asked for. */
export class Files {
  readonly #read = new Map<string, Uint8Array>();

  /** `location` is the model's path or URL. */
  constructor(readonly location: string, readonly budget: Budget) {}

  async readModel(): Promise<Uint8Array> {
    const { location } = this;
    const bytes = await (isWeb(location) ? this.#download(location, "It") : this.#readFile(location, "It"));
    if (!bytes) throw new Unreadable(`There is no file at ${plain(location)}.`);
    return bytes;
  }

  /** What a URI at some `place` of the JSON leads to. */
  async read(uri: string, place: string): Promise<Uint8Array> {
    if (/^data:/i.test(uri)) return decodeDataUri(uri, place);
    const what = `${place}, "${plain(uri)}",`, slashed = uri.replaceAll("\\", "/");
    if (isWeb(this.location)) {
      const url = URL.parse(slashed, this.location)?.href ?? "";
      if (!isWeb(url)) throw new Unreadable(`${what} is not on the web, as the model is.`);
      const bytes = await this.#download(url, what);
      if (bytes) return bytes;
    } else {
      for (const path of this.#pathsFor(slashed, what)) {
        const bytes = await this.#readFile(path, what);
        if (bytes) return bytes;
      }
    }
    throw new Unreadable(`${what} is missing.`);
  }

  /** Exporters escape names or do not, systems compose accents or do not, and an absolute path is often the author's. */
  #pathsFor(uri: string, what: string): Set<string> {
    const local = uri.replace(/^file:(\/\/(localhost)?(?=\/))?/i, "").replace(/^\/(?=[a-z]:\/)/i, "");
    const spellings = [new TextDecoder().decode(unescaped(local)).replaceAll("\\", "/"), local];
    // On Windows, a path that starts with two slashes, or with /??/, can lead to a server.
    if (spellings.some((path) => /^([a-z][a-z\d+.-]+:)?\/\/|^\/\?\?\//i.test(path))) {
      throw new Unreadable(`${what} is on the network, which a model on disk may not reach. Put it beside the model.`);
    }
    const folder = this.location.slice(
      0,
      Math.max(this.location.lastIndexOf("/"), this.location.lastIndexOf("\\")) + 1,
    );
    return new Set(
      spellings.flatMap((path) => [path, path.normalize("NFC"), path.normalize("NFD")])
        .flatMap((path) => /^([a-z]:)?\//i.test(path) ? [path, folder + path.split("/").at(-1)] : [folder + path]),
    );
  }

  async #readFile(path: string, what: string): Promise<Uint8Array | undefined> {
    try {
      // Merely opening a pipe can block for ever, so look first.
      const { isFile, size } = await Deno.stat(path);
      if (!isFile) throw new Unreadable(`${what} is not a regular file.`);
      const real = await Deno.realPath(path).catch(() => path);
      if (this.#read.has(real)) return this.#read.get(real);
      this.budget.spend("bytes of files", size, what);
      using file = await Deno.open(path);
      const bytes = new Uint8Array(size);
      for (let at = 0; at < size;) {
        const count = await file.read(bytes.subarray(at, at + 2 ** 26));
        if (!count) throw new Unreadable(`${what} ended after ${at} of its ${size} bytes.`);
        at += count;
      }
      this.#read.set(real, bytes);
      return bytes;
    } catch (cause) {
      if (cause instanceof Deno.errors.NotFound || cause instanceof Deno.errors.NotADirectory) return undefined;
      throw explained(cause, what, "read");
    }
  }

  async #download(url: string, what: string): Promise<Uint8Array | undefined> {
    if (this.#read.has(url)) return this.#read.get(url);
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
      if (!response.ok) {
        await response.body?.cancel();
        if (response.status === 404) return undefined;
        throw new Error(`the server answered ${response.status}`);
      }
      const parts = [];
      for await (const part of response.body ?? []) {
        this.budget.spend("bytes of files", part.length, what);
        parts.push(part);
      }
      return this.#read.set(url, await new Blob(parts).bytes()).get(url);
    } catch (cause) {
      throw explained(cause, what, "net");
    }
  }
}

function explained(cause: unknown, what: string, permission: string): Error {
  if (cause instanceof InputError) return cause;
  const message = `${what} cannot be read: ${plain((cause as Error).message)}.`;
  const isForbidden = cause instanceof Deno.errors.NotCapable && cause.message.includes(`--allow-${permission}`);
  return isForbidden ? new UnsupportedError(message, { cause }) : new Unreadable(message, { cause });
}

/** The bytes of text with percent-escapes. A percent sign that starts none stands for itself. */
function unescaped(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(bytes[at + 1], bytes[at + 2]) : "";
    const isEscape = /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? parseInt(digits, 16) : bytes[at];
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

function decodeDataUri(uri: string, place: string): Uint8Array {
  const comma = uri.indexOf(","), data = uri.slice(comma + 1);
  if (comma < 0) throw new Unreadable(`${place} is a data URI with no data.`);
  if (!/;base64$/i.test(uri.slice(0, comma))) return unescaped(data);
  try {
    const digits = data.includes("%") ? decodeURIComponent(data) : data;
    return Uint8Array.fromBase64(digits, { alphabet: /[-_]/.test(digits) ? "base64url" : "base64" });
  } catch (cause) {
    throw new Unreadable(`${place} is a data URI whose base64 is damaged.`, { cause });
  }
}
