/** Tells a library that is not there from one that is there but does not load. */

/** Why a library that is there did not load, from what `Deno.dlopen` said. Nothing if there is no such library. */
export function explainLoadFailure(
  os: string,
  candidate: string,
  message: string,
  isOnWindowsPath: (name: string) => boolean = searchWindowsPath,
): string | undefined {
  const symbol = /Failed to register symbol (\w+)/.exec(message)?.[1];
  if (symbol) return `lacks ${symbol}`;
  const reason = message.replace(/^(Could not open library: )+/, "").replace(/\s+/g, " ").replace(/[. ]+$/, "");
  if (os === "windows") {
    // Windows has one error, in the user's language, for a missing DLL and for one whose own imports are missing.
    if (!isOnWindowsPath(candidate)) return undefined;
    return `does not load (${reason}): it must be built for 64-bit Windows on this processor, and the DLLs that it ` +
      "needs, such as Visual C++'s runtime, must be installed";
  }
  const isAbsent = os === "darwin"
    // dyld lists each place that it tried, with the reason in brackets.
    ? !/Library not loaded|Symbol not found|' \((?!no such file|relative path)/.test(reason)
    // glibc, Android, FreeBSD. They name the file that is missing, which may be one that the library needs.
    : [`${candidate}: cannot open shared object file: No such`, `"${candidate}" not found`, `open "${candidate}"`]
      .some((words) => reason.includes(words));
  return isAbsent ? undefined : `does not load (${reason})`;
}

/** Asks Windows, since that takes no permission to read. */
function searchWindowsPath(name: string): boolean {
  const kernel = Deno.dlopen("kernel32.dll", {
    SearchPathW: { parameters: ["pointer", "buffer", "pointer", "u32", "pointer", "pointer"], result: "u32" },
  });
  try {
    const wide = Uint16Array.from(`${name}\0`.split(""), (unit) => unit.charCodeAt(0));
    return kernel.symbols.SearchPathW(null, wide, null, 0, null, null) > 0;
  } finally {
    kernel.close();
  }
}
