/**
 * Gives any address a symbol's name, since Deno calls a symbol 200 times faster than a function pointer.
 *
 * The name belongs to a shared object that is made in memory and holds no machine code, only a table of two symbols:
 * `target`, and `value`, which is where the table keeps the first one's value. Writing there moves `target` for the next
 * look-up. This takes Linux's `memfd_create` and `/proc`. Windows and macOS load libraries only from files on disk.
 */

import * as arena from "./arena.ts";

type Callable = (...parameters: unknown[]) => unknown;

const MACHINES: Record<string, number | undefined> = { x86_64: 62, aarch64: 183 };
const [PT_LOAD, PT_DYNAMIC, PT_GNU_STACK, READ_WRITE] = [1, 2, 0x6474e551, 6];
const [DT_HASH, DT_STRTAB, DT_SYMTAB, DT_STRSZ, DT_SYMENT] = [4, 5, 6, 10, 11];
const [GLOBAL_OBJECT, GLOBAL_FUNCTION] = [0x11, 0x12];
const MFD_CLOEXEC = 1;

const NAMES = "\0target\0value\0";
/** Where each part of the file starts. */
const [SEGMENTS, DYNAMIC, SYMBOLS, HASH, STRINGS, SIZE] = [64, 232, 328, 400, 424, 440];
/** The `st_value` of the symbol after the null one. */
const VALUE = SYMBOLS + 24 + 8;

/** The bytes of the shared object, for a little-endian machine of 64 bits. */
function sharedObject(machine: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(SIZE), words = new Uint32Array(bytes.buffer);
  const pair = (low: number, high: number) => low | high << 16;
  const wide = (...values: number[]) => values.flatMap((value) => [value, 0]);
  const segment = (type: number, at: number, size: number, alignment: number) =>
    [type, READ_WRITE].concat(wide(at, at, at, size, size, alignment));
  const symbol = (name: string, kind: number, value: number) => [NAMES.indexOf(name), pair(kind, 1), ...wide(value, 0)];
  words.set([
    ...[0x464c457f, 0x010102, 0, 0, pair(3, machine), 1, ...wide(0, SEGMENTS, 0), 0, pair(64, 56), pair(3, 64), 0],
    ...segment(PT_LOAD, 0, SIZE, 0x10000),
    ...segment(PT_DYNAMIC, DYNAMIC, SYMBOLS - DYNAMIC, 8),
    // Without this one, loading the object would make the stack executable.
    ...segment(PT_GNU_STACK, 0, 0, 16),
    ...wide(DT_HASH, HASH, DT_STRTAB, STRINGS, DT_SYMTAB, SYMBOLS, DT_STRSZ, NAMES.length, DT_SYMENT, 24, 0, 0),
    ...wide(0, 0, 0),
    ...symbol("target", GLOBAL_FUNCTION, 1),
    ...symbol("value", GLOBAL_OBJECT, VALUE),
    // A hash table of one bucket, whose chain runs through both symbols.
    ...[1, 3, 1, 0, 2, 0],
  ]);
  new TextEncoder().encodeInto(NAMES, bytes.subarray(STRINGS));
  return bytes;
}

/** A symbol whose address is ours to choose. */
export class Alias {
  readonly #path: string;
  readonly #base: bigint;
  readonly #value: BigUint64Array;

  /** Nothing where the system does not allow it. The C library's functions are looked for through `library`. */
  static create(library: string): Alias | undefined {
    const machine = MACHINES[Deno.build.arch];
    if (Deno.build.os !== "linux" || machine === undefined) return undefined;
    try {
      const { memfd_create, write, close } = Deno.dlopen(library, {
        memfd_create: { parameters: ["buffer", "u32"], result: "i32" },
        write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
        close: { parameters: ["i32"], result: "i32" },
      }).symbols;
      // The file stays open: libraries are known by their paths, so no other may come to have this number.
      const file = memfd_create(new TextEncoder().encode("lapilli\0"), MFD_CLOEXEC);
      if (file < 0) return undefined;
      try {
        if (write(file, sharedObject(machine), BigInt(SIZE)) === BigInt(SIZE)) {
          return new Alias(`/proc/self/fd/${file}`);
        }
      } catch { /* There is no /proc, or a policy forbids loading from memory. */ }
      close(file);
    } catch { /* The C library is too old. */ }
    return undefined;
  }

  private constructor(path: string) {
    const value = Deno.UnsafePointer.value(Deno.dlopen(path, { value: { type: "pointer" } }).symbols.value);
    this.#path = path;
    this.#base = value - BigInt(VALUE);
    this.#value = new BigUint64Array(arena.nativeBuffer(value, 8));
  }

  /** The function at an address, or nothing if the system's look-up does not arrive there. */
  bind(address: bigint, definition: Deno.ForeignFunction): Callable | undefined {
    this.#value[0] = address - this.#base;
    const { call, found } = Deno.dlopen(this.#path, {
      call: { ...definition, name: "target" },
      found: { type: "pointer", name: "target" },
    }).symbols;
    return Deno.UnsafePointer.value(found) === address ? call as Callable : undefined;
  }
}
