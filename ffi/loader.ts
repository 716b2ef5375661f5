/** Finds Vulkan commands and makes them callable, by the fastest route that the loader allows. */

import { Alias } from "./alias.ts";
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
/** On Windows a driver may send the window a message during these, upon which GLFW calls back into JavaScript. */
const MAY_CALL_BACK =
  /^vk((Create|Destroy)Swapchain|AcquireNextImage|QueuePresent|ReleaseSwapchainImages|(Acquire|Release)FullScreenExclusiveMode|SetHdrMetadata)/;
/** Deno takes 0.25 ms to make a symbol callable, which these would never win back: they are rare, or slow themselves. */
const SELDOM =
  /^vk(Enumerate|GetPhysicalDevice|GetDeviceQueue|(Allocate|Free|Map|Unmap)Memory|(Create|Destroy)(Instance|Device|Debug|ShaderModule|\w*Pipeline|DescriptorSetLayout))/;

/** A symbol, by the name under which the loader exports it or by its address. */
type Place = string | bigint;

/** The Vulkan loader, opened. There is one for each path, for the life of the process. */
export class Loader {
  static readonly #opened = new Map<string | undefined, Loader>();

  /** The name or path that opened. */
  readonly path: string;
  readonly #lookUp: Record<"vkGetInstanceProcAddr" | "vkGetDeviceProcAddr", Native>;
  /** By place and parameters. Devices share them, since a call site that sees two functions is not inlined. */
  readonly #functions = new Map<string, Native | undefined>();
  readonly #origins = new Map<Native, [Place, Deno.ForeignFunction]>();
  /** For each command that records, its address in the first driver that was asked. */
  readonly #firstAddresses = new Map<string, bigint>();
  #alias: Alias | null | undefined;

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
   * The command as a function, or nothing if it is not offered. The handles are those of {@linkcode addressOf}.
   *
   * A symbol costs 6 ns to call, and a pointer 1,100. The loader's exports serve every driver, but add 2 ns for their
   * trampolines, so commands that record go straight to the first driver.
   */
  bind(name: string, instance: bigint, device: bigint, definition: Deno.ForeignFunction): Native | undefined {
    const address = this.addressOf(name, instance, device);
    if (!address) return undefined;
    if (name.startsWith("vkCmd") && !this.#firstAddresses.has(name)) this.#firstAddresses.set(name, address);
    const places = SELDOM.test(name)
      ? []
      : this.#firstAddresses.get(name) === address
      ? [address, name]
      : [name, address];
    for (const place of places) {
      const symbol = this.#symbol(place, definition);
      if (symbol) {
        return MAY_CALL_BACK.test(name) ? this.#once(`slowed ${place}`, definition, () => slowed(symbol)) : symbol;
      }
    }
    return this.#once(`pointer ${address}`, definition, () => throughPointer(address, definition));
  }

  /** A command that reads its last parameter's bytes, made to take a view there. That is quicker than copying them. */
  takingView(command: Native): Native {
    if (!this.#origins.has(command)) return (...parameters) => callWithCopy(command, parameters);
    const [place, definition] = this.#origins.get(command)!;
    return this.#symbol(place, { ...definition, parameters: definition.parameters.with(-1, "buffer") })!;
  }

  #symbol(place: Place, definition: Deno.ForeignFunction): Native | undefined {
    return this.#once(`${place}`, definition, () => {
      if (typeof place === "bigint" && this.#alias === undefined) this.#alias = Alias.create(this.path) ?? null;
      const found = typeof place === "bigint"
        ? this.#alias?.bind(place, definition)
        : Deno.dlopen(this.path, { call: { ...definition, name: place, optional: true } }).symbols.call;
      if (!found) return undefined;
      const symbol = withOwnSite(found, definition);
      this.#origins.set(symbol, [place, definition]);
      return symbol;
    });
  }

  #once(what: string, definition: Deno.ForeignFunction, make: () => Native | undefined): Native | undefined {
    const key = `${what} ${definition.parameters} ${definition.result}`;
    if (!this.#functions.has(key)) this.#functions.set(key, make());
    return this.#functions.get(key);
  }
}

let sites = 0;

/**
 * With two drivers a command has two symbols, and a place in the code that has called both makes only slow calls from
 * then on. So each is called from a place of its own, which is inlined as long as a program has one driver.
 */
function withOwnSite(symbol: Native, { parameters }: Deno.ForeignFunction): Native {
  const list = parameters.map((_, index) => `a${index}`);
  // Equal source would share what the engine has learnt about it.
  return new Function("symbol", `return (function site${sites++}(${list}) { return symbol(${list}); });`)(symbol);
}

/**
 * Keeps a command of up to six parameters off Deno's fast path, where a call back into JavaScript aborts the process.
 * A number for its handle does that.
 */
function slowed(command: Native): Native {
  return (handle, a, b, c, d, e) => command(handle < 2n ** 53n ? Number(handle) : handle, a, b, c, d, e);
}

function throughPointer(address: bigint, definition: Deno.ForeignFunction): Native {
  const pointer = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address)!, definition);
  return (pointer.call as Native).bind(pointer);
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
