/**
 * All that we know about jsimgui beyond its API: how to start it outside a browser, and where Dear ImGui 1.92.8 keeps
 * what the package does not expose. After an upgrade, bindings_test.ts says which offset has moved.
 */

import type * as Jsimgui from "npm:@mori2003/jsimgui@0.14.0";
import { UnsupportedError, UsageError } from "../../ffi/errors.ts";

/** The package's exports. */
export type Package = typeof Jsimgui;

/** Offsets in 32-bit words of wasm32 structs; `words` is the size. An `ImVector` is a length, a capacity, a pointer. */
export const LAYOUT = {
  vector: { length: 0, capacity: 1, data: 2 },
  drawData: { indexCount: 2, vertexCount: 3, lists: 4, textures: 14 },
  drawList: { commands: 0, indices: 3, vertices: 6, path: 14 },
  command: {
    clip: 0,
    texture: 4,
    textureId: 6,
    firstVertex: 8,
    firstIndex: 9,
    indexCount: 10,
    callback: 11,
    words: 16,
  },
  vertex: { position: 0, uv: 2, color: 4, words: 5 },
  texture: { status: 1, id: 4, format: 6, width: 7, height: 8, pixels: 10, updateRect: 13 },
  io: { iniFilename: 8 },
  context: { dockNodes: 2466 },
  dockNode: { id: 0, flags: 2, parent: 6, position: 13, size: 15 },
} as const;

/** The flag of the dock node that takes the space left by the others. */
export const CENTRAL_NODE = 1 << 11;

/** Dear ImGui, started. All addresses here are in words, to index {@linkcode words} and {@linkcode floats}. */
export class Bindings {
  bytes: Uint8Array = new Uint8Array();
  words: Uint32Array = new Uint32Array();
  floats: Float32Array = new Float32Array();

  constructor(readonly exports: Package, readonly memory: WebAssembly.Memory) {
    this.refresh();
  }

  /** Renews the views, which any call into ImGui may detach by growing the memory. */
  refresh(): void {
    if (this.bytes.length > 0) return;
    const { buffer } = this.memory;
    [this.bytes, this.words, this.floats] = [new Uint8Array(buffer), new Uint32Array(buffer), new Float32Array(buffer)];
  }

  /** Where one of the package's objects is. */
  addressOf(object: Jsimgui.ReferenceStruct): number {
    return object.ptr.$$.ptr >>> 2;
  }

  /** What the pointer at `address` points to. */
  follow(address: number): number {
    return this.words[address] >>> 2;
  }

  /** Where the elements of the `ImVector` at `address` start. */
  elements(vector: number): number {
    return this.follow(vector + LAYOUT.vector.data);
  }

  /** The central node of a dock space, or 0. The nodes are kept as pairs of an ID and a pointer. */
  centralNode(context: number, dockSpaceId: number): number {
    const { words } = this;
    const nodes = context + LAYOUT.context.dockNodes;
    for (let index = 0; index < words[nodes]; index++) {
      const node = this.follow(this.elements(nodes) + index * 2 + 1);
      if (node === 0 || (words[node + LAYOUT.dockNode.flags] & CENTRAL_NODE) === 0) continue;
      let root = node;
      while (words[root + LAYOUT.dockNode.parent] !== 0) root = this.follow(root + LAYOUT.dockNode.parent);
      if (words[root + LAYOUT.dockNode.id] === dockSpaceId) return node;
    }
    return 0;
  }

  /** Makes a draw list's path `count` points long, and gives where they lie: a call for each takes a microsecond. */
  resizePath(list: Jsimgui.ImDrawList, count: number): number {
    const path = this.addressOf(list) + LAYOUT.drawList.path;
    for (this.refresh(); this.words[path + LAYOUT.vector.capacity] < count; this.refresh()) {
      list.PathLineTo({ x: 0, y: 0 });
    }
    this.words[path + LAYOUT.vector.length] = count;
    return this.elements(path);
  }

  /** Gives the current context a clipboard. The two functions serve all contexts. */
  setClipboard(get: () => string, set: (text: string) => void): void {
    this.exports.Mod.export.SetupClipboardFunctions(get, set);
  }

  /** Puts a file into ImGui's own file system, which lives in memory. */
  writeFile(name: string, data: Uint8Array): void {
    this.exports.Mod.export.FS.writeFile(name, data);
  }
}

let started: Promise<Bindings> | undefined;

/** Imports and starts Dear ImGui, once for the process. */
export function loadBindings(): Promise<Bindings> {
  return started ??= start().catch((cause) => {
    started = undefined;
    const advice = "It is downloaded from npm on first use; check the network, or run without UI.";
    throw new UnsupportedError(`Cannot load Dear ImGui (${cause.message}). ${advice}`, { cause });
  });
}

async function start(): Promise<Bindings> {
  const exports = await import("npm:@mori2003/jsimgui@0.14.0");
  // `deno pack` rewrites the import above to the bare name, but not what is given to `resolve`.
  const entry = import.meta.url.endsWith(".js") ? "@mori2003/jsimgui" : "npm:@mori2003/jsimgui@0.14.0";
  const loader = await import(new URL("loader.js", import.meta.resolve(entry)).href);

  // The loader keeps the memory to itself, so watch it being made. It asks within a few microtasks.
  const { instantiate } = WebAssembly;
  let instance: Promise<WebAssembly.WebAssemblyInstantiatedSource> | undefined;
  WebAssembly.instantiate = ((source: BufferSource, imports?: WebAssembly.Imports) => {
    if (!imports?.env?.emwgpuDelete) return instantiate(source, imports);
    WebAssembly.instantiate = instantiate;
    return instance = instantiate(source, imports);
  }) as typeof instantiate;
  try {
    exports.Mod.export = await asBrowser(() => loader.default({ onAbort }));
  } finally {
    WebAssembly.instantiate = instantiate;
  }
  return new Bindings(exports, (await instance!).instance.exports.memory as WebAssembly.Memory);
}

/** Throwing here forestalls the loader, which would print and then refuse all further work. */
function onAbort(what: string): never {
  throw new UsageError(`Dear ImGui refused a call. ${what}`);
}

/** The loader checks for a browser before its first `await`, so no other code sees these globals. */
function asBrowser<T>(run: () => T): T {
  using restore = new DisposableStack();
  for (const [name, value] of Object.entries({ process: undefined, WorkerGlobalScope: undefined, window: {} })) {
    const original = Object.getOwnPropertyDescriptor(globalThis, name);
    Object.defineProperty(globalThis, name, { value, configurable: true });
    restore.defer(() => {
      if (original) Object.defineProperty(globalThis, name, original);
      else Reflect.deleteProperty(globalThis, name);
    });
  }
  return run();
}
