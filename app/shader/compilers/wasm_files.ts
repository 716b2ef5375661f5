/**
 * Puts files into an Emscripten module's in-memory file system. Slang's build does not export that file system, so this
 * makes the system calls that the module itself would make.
 */

const AT_FDCWD = -100;
const WRITE_CREATE_TRUNCATE = 0o1101;

interface SystemCalls {
  __syscall_mkdirat(folder: number, path: number, mode: number): number;
  __syscall_openat(folder: number, path: number, flags: number, modeAddress: number): number;
  __syscall_unlinkat(folder: number, path: number, flags: number): number;
  fd_write(file: number, vectors: number, count: number, writtenAddress: number): number;
  fd_close(file: number): number;
}

interface Heap {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): number;
  free(address: number): void;
}

/** The file system of one instance. */
export class MemoryFiles {
  readonly #system: SystemCalls;
  readonly #heap: Heap;

  constructor(imports: WebAssembly.ModuleImports, exports: WebAssembly.Exports) {
    this.#system = imports as unknown as SystemCalls;
    this.#heap = exports as unknown as Heap;
  }

  /** Writes a file at an absolute path, with its folders. Disposing the result removes the file. */
  write(path: string, text: string): Disposable {
    const system = this.#system;
    for (const { index } of path.matchAll(/(?<=.)\//g)) {
      this.#withString(path.slice(0, index), (folder) => system.__syscall_mkdirat(AT_FDCWD, folder, 0o777));
    }
    const file = this.#withString(
      path,
      (name) =>
        this.#withWords([0o666], (mode) => system.__syscall_openat(AT_FDCWD, name, WRITE_CREATE_TRUNCATE, mode)),
    );
    if (file < 0) throw new Error(`error ${-file} on creating ${path}`);
    const bytes = new TextEncoder().encode(text);
    this.#withBytes(
      bytes,
      (data) => this.#withWords([data, bytes.length, 0], (vector) => system.fd_write(file, vector, 1, vector + 8)),
    );
    system.fd_close(file);
    return {
      [Symbol.dispose]: () => void this.#withString(path, (name) => system.__syscall_unlinkat(AT_FDCWD, name, 0)),
    };
  }

  #withString(text: string, use: (address: number) => number): number {
    return this.#withBytes(new TextEncoder().encode(`${text}\0`), use);
  }

  #withWords(words: number[], use: (address: number) => number): number {
    return this.#withBytes(new Uint8Array(new Uint32Array(words).buffer), use);
  }

  #withBytes(bytes: Uint8Array, use: (address: number) => number): number {
    const address = this.#heap.malloc(bytes.length);
    try {
      new Uint8Array(this.#heap.memory.buffer).set(bytes, address);
      return use(address);
    } finally {
      this.#heap.free(address);
    }
  }
}
