/** The operating system's own library, for the few things that Deno has no call for. */

const NAMES: Partial<Record<string, string[]>> = {
  windows: ["kernel32.dll"],
  darwin: ["/usr/lib/libSystem.B.dylib"],
};

/** Functions of the C library, or on Windows of the kernel's. Nothing if one of them is not there. */
export function openSystem<const S extends Deno.ForeignLibraryInterface>(
  symbols: S,
): Deno.DynamicLibrary<S>["symbols"] | undefined {
  for (const name of NAMES[Deno.build.os] ?? ["libc.so.6", "libc.so"]) {
    try {
      return Deno.dlopen(name, symbols).symbols;
    } catch {
      // Every caller has a way to do without.
    }
  }
  return undefined;
}
