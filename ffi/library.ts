/** Finds and opens the two system libraries that we call: the Vulkan loader and GLFW. */

import { readEnv } from "./environment.ts";
import { UnsupportedError } from "./errors.ts";
import { explainLoadFailure } from "./load_failure.ts";

/** A library that we know how to find. */
export type LibraryName = "vulkan" | "glfw";

/** What the look-up depends on. */
export interface Platform {
  /** The operating system, as `Deno.build.os` names it. */
  os: string;
  /** Reads an environment variable. */
  env: (name: string) => string | undefined;
}

/** A library that has been opened. It stays open for the life of the process. */
export interface OpenedLibrary<S extends Deno.ForeignLibraryInterface> {
  /** The name or path that opened. */
  path: string;
  /** Its functions. */
  symbols: Deno.DynamicLibrary<S>["symbols"];
}

const OVERRIDES = { vulkan: "LAPILLI_VULKAN_LIBRARY", glfw: "LAPILLI_GLFW_LIBRARY" };

/** Deno built for Linux also runs under Termux, which only the environment gives away. */
function isAndroid({ os, env }: Platform): boolean {
  return os === "android" || (os === "linux" && env("TERMUX_VERSION") !== undefined);
}

/** The names and paths to try for a library, best first. An override in the environment is the only candidate. */
export function libraryCandidates(library: LibraryName, platform: Platform): string[] {
  const { os, env } = platform;
  const override = env(OVERRIDES[library]);
  if (override) return [override];
  const under = (variable: string, rest: string): string[] => {
    const folder = env(variable);
    return folder ? [folder + rest] : [];
  };

  if (os === "windows") {
    return library === "vulkan" ? ["vulkan-1.dll"] : [
      "glfw3.dll",
      "glfw.dll",
      ...under("VCPKG_ROOT", "\\installed\\x64-windows\\bin\\glfw3.dll"),
    ];
  }
  if (os === "darwin") {
    // dyld searches neither of Homebrew's folders, nor MacPorts'.
    const everywhere = (file: string): string[] => [
      ...under("VULKAN_SDK", `/lib/${file}`),
      file,
      ...under("HOMEBREW_PREFIX", `/lib/${file}`),
      ...["/opt/homebrew", "/usr/local", "/opt/local"].map((prefix) => `${prefix}/lib/${file}`),
    ];
    // MoltenVK alone exports the same commands as the loader, but offers no layers.
    const files = library === "vulkan" ? ["libvulkan.1.dylib", "libMoltenVK.dylib"] : ["libglfw.3.dylib"];
    return [...new Set(files.flatMap(everywhere))];
  }
  const names = library === "vulkan" ? ["libvulkan.so.1", "libvulkan.so"] : ["libglfw.so.3", "libglfw.so"];
  if (!isAndroid(platform)) return names;
  const system = library === "vulkan" ? ["/system/lib64/libvulkan.so"] : [];
  return [...names, ...names.flatMap((name) => under("PREFIX", `/lib/${name}`)), ...system];
}

/** How to get a library on a platform, as a sentence. */
export function installAdvice(library: LibraryName, platform: Platform): string {
  const vulkan = library === "vulkan";
  if (platform.os === "windows") {
    return vulkan
      ? "Install your GPU's current driver."
      : "Put the 64-bit glfw3.dll from glfw.org in a folder on PATH.";
  }
  if (platform.os === "darwin") return `Run \`brew install ${vulkan ? "vulkan-loader molten-vk" : "glfw"}\`.`;
  if (isAndroid(platform)) return vulkan ? "Run `pkg install vulkan-loader-android`." : "Render headless instead.";
  return vulkan
    ? "Install it with a driver (on Debian or Ubuntu, `apt install libvulkan1 mesa-vulkan-drivers`)."
    : "Install it (on Debian or Ubuntu, `apt install libglfw3`).";
}

/**
 * Opens the first candidate that has every required symbol, or only `override` if that is given. The library is never
 * closed: drivers leave threads and exit handlers behind, which would crash once their code was unmapped.
 */
export function openLibrary<const S extends Deno.ForeignLibraryInterface>(
  library: LibraryName,
  symbols: S,
  override?: string,
): OpenedLibrary<S> {
  const platform = { os: Deno.build.os, env: readEnv };
  const title = library === "vulkan" ? "the Vulkan loader" : `GLFW ${platform.os === "darwin" ? 3.4 : 3.3} or later`;
  // A permission scoped to paths would open the library, but forbid every use of a pointer.
  if (Deno.permissions.requestSync({ name: "ffi" }).state !== "granted") {
    throw new UnsupportedError(`Cannot load ${title} without permission. Run with --allow-ffi (no paths).`);
  }
  const candidates = override ? [override] : libraryCandidates(library, platform);
  const failures: Error[] = [];
  for (const path of candidates) {
    try {
      return { path, symbols: Deno.dlopen(path, symbols).symbols };
    } catch (error) {
      failures.push(error as Error);
    }
  }
  const found = failures.flatMap(({ message }, index) => {
    const why = explainLoadFailure(platform.os, candidates[index], message);
    return why ? [`${candidates[index]} is there, but ${why}. `] : [];
  });
  throw new UnsupportedError(
    `Cannot load ${title}: tried ${candidates.join(", ")}. ${found.join("")}${installAdvice(library, platform)} ` +
      `${OVERRIDES[library]} names the file if it is elsewhere.` +
      (library === "glfw" ? " Only a window needs it: --headless, or the option `headless: true`, does without." : ""),
    { cause: failures.length === 1 ? failures[0] : new AggregateError(failures, "No candidate could be opened.") },
  );
}
