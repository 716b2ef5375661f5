/** Finds Vulkan commands and makes them callable, by the fastest route that the loader allows. */

import * as arena from "./arena.ts";
import { openLibrary } from "./library.ts";

/** A C function. Pointers, handles and other 64-bit values are `bigint`; everything else is a `number`. */
// deno-lint-ignore no-explicit-any
export type Native = (...parameters: any[]) => any;

/**
 * Stands between the program and the driver, as a layer would. It is asked once for each command, by the command's C
 * name, and returns what to call instead: `call` itself to stay out of the way. Arguments are those of C, with pointers,
 * handles and other 64-bit values as `bigint`.
 */
export type Intercept = (
  name: string,
  call: (...parameters: (number | bigint)[]) => number | bigint | void,
) => (...parameters: (number | bigint)[]) => number | bigint | void;

const LOOK_UP = { parameters: ["u64", "u64"], result: "u64" } as const;

/** The Vulkan loader, opened. There is one for each path, for the life of the process. */
export class Loader {
  static readonly #opened = new Map<string | undefined, Loader>();

  /** The name or path that opened. */
  readonly path: string;
  readonly #lookUp: Record<"vkGetInstanceProcAddr" | "vkGetDeviceProcAddr", Native>;
  /** One function for each command, however many devices there are: a call site that sees two is not inlined. */
  readonly #exported = new Map<string, Native | null>();
  readonly #definitions = new Map<Native, Deno.ForeignFunction>();
  readonly #takingViews = new Map<Native, Native>();

  static open(library?: string): Loader {
    return Loader.#opened.get(library) ?? Loader.#opened.set(library, new Loader(library)).get(library)!;
  }

  private constructor(library?: string) {
    const opened = openLibrary("vulkan", { vkGetInstanceProcAddr: LOOK_UP, vkGetDeviceProcAddr: LOOK_UP }, library);
    this.path = opened.path;
    this.#lookUp = opened.symbols;
  }

  /** The address of a command for a device, else for an instance, else of a global one. Zero if it is not offered. */
  addressOf(name: string, instance: bigint, device: bigint): bigint {
    const top = arena.mark();
    const text = arena.addressOf(arena.allocateString(name));
    const { vkGetDeviceProcAddr, vkGetInstanceProcAddr } = this.#lookUp;
    const address = device ? vkGetDeviceProcAddr(device, text) : vkGetInstanceProcAddr(instance, text);
    arena.release(top);
    return address;
  }

  /**
   * The command as a function. A symbol that the loader exports costs 5 ns to call and a bare address 1,100 ns, while
   * the loader's trampoline adds only 2, so the address is the last resort.
   */
  bind(name: string, address: bigint, definition: Deno.ForeignFunction): Native {
    if (!this.#exported.has(name)) {
      this.#exported.set(name, Deno.dlopen(this.path, { call: { ...definition, name, optional: true } }).symbols.call);
    }
    const exported = this.#exported.get(name);
    if (exported) {
      this.#definitions.set(exported, { ...definition, name });
      return exported;
    }
    const pointer = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address)!, definition);
    return (pointer.call as Native).bind(pointer);
  }

  /** A command that reads its last parameter's bytes, made to take a view there. That is quicker than copying them. */
  takingView(command: Native): Native {
    const definition = this.#definitions.get(command);
    if (!definition) return (...parameters) => callWithCopy(command, parameters);
    if (!this.#takingViews.has(command)) {
      const call = { ...definition, parameters: definition.parameters.with(-1, "buffer") };
      this.#takingViews.set(command, Deno.dlopen(this.path, { call }).symbols.call);
    }
    return this.#takingViews.get(command)!;
  }
}

/** For a command that is intercepted, and so must get an address. */
function callWithCopy(command: Native, parameters: unknown[]): unknown {
  const top = arena.mark();
  try {
    return command(...parameters.with(-1, arena.lend(parameters.at(-1) as ArrayBufferView)));
  } finally {
    arena.release(top);
  }
}
