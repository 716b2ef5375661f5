import assert from "node:assert/strict";
import { UnsupportedError } from "../../ffi/errors.ts";
import { installAdvice, libraryCandidates, openLibrary, type Platform } from "../../ffi/library.ts";
import { explainLoadFailure } from "../../ffi/load_failure.ts";
import { makeFolder } from "../support/programs.ts";
import { files, test } from "../support/test.ts";

const on = (os: string, env: Record<string, string> = {}): Platform => ({ os, env: (name) => env[name] });

Deno.test("libraryCandidates prefers the versioned name on Linux", () => {
  assert.deepEqual(libraryCandidates("vulkan", on("linux")), ["libvulkan.so.1", "libvulkan.so"]);
  assert.deepEqual(libraryCandidates("glfw", on("freebsd")), ["libglfw.so.3", "libglfw.so"]);
});

Deno.test("libraryCandidates names DLLs on Windows", () => {
  assert.deepEqual(libraryCandidates("vulkan", on("windows")), ["vulkan-1.dll"]);
  assert.deepEqual(libraryCandidates("glfw", on("windows", { VCPKG_ROOT: "C:\\vcpkg" })), [
    "glfw3.dll",
    "glfw.dll",
    "C:\\vcpkg\\installed\\x64-windows\\bin\\glfw3.dll",
  ]);
});

Deno.test("libraryCandidates tries the SDK, then Homebrew, then MoltenVK alone on macOS", () => {
  const found = libraryCandidates("vulkan", on("darwin", { VULKAN_SDK: "/sdk", HOMEBREW_PREFIX: "/opt/homebrew" }));
  assert.deepEqual(found.slice(0, 6), [
    "/sdk/lib/libvulkan.1.dylib",
    "libvulkan.1.dylib",
    "/opt/homebrew/lib/libvulkan.1.dylib",
    "/usr/local/lib/libvulkan.1.dylib",
    "/opt/local/lib/libvulkan.1.dylib",
    "/sdk/lib/libMoltenVK.dylib",
  ]);
  assert.ok(libraryCandidates("glfw", on("darwin")).includes("/opt/homebrew/lib/libglfw.3.dylib"));
});

Deno.test("libraryCandidates ends with the system's loader under Termux", () => {
  for (const platform of [on("android", { PREFIX: "/t" }), on("linux", { PREFIX: "/t", TERMUX_VERSION: "0.118" })]) {
    assert.deepEqual(libraryCandidates("vulkan", platform).slice(2), [
      "/t/lib/libvulkan.so.1",
      "/t/lib/libvulkan.so",
      "/system/lib64/libvulkan.so",
    ]);
    assert.match(installAdvice("vulkan", platform), /pkg install/);
  }
});

Deno.test("libraryCandidates tries nothing but an override", () => {
  const env = { LAPILLI_VULKAN_LIBRARY: "/v.so", LAPILLI_GLFW_LIBRARY: "/g.so" };
  for (const os of ["linux", "darwin", "windows", "android"]) {
    assert.deepEqual(libraryCandidates("vulkan", on(os, env)), ["/v.so"]);
    assert.deepEqual(libraryCandidates("glfw", on(os, env)), ["/g.so"]);
  }
});

Deno.test("openLibrary opens the loader and leaves a missing optional symbol null", () => {
  const { symbols } = openLibrary("vulkan", {
    vkEnumerateInstanceVersion: { parameters: ["buffer"], result: "i32" },
    vkNoSuchCommand: { parameters: [], result: "void", optional: true },
  });
  const version = new Uint32Array(1);
  assert.equal(symbols.vkEnumerateInstanceVersion(version), 0);
  assert.equal(version[0] >>> 22, 1);
  assert.equal(symbols.vkNoSuchCommand, null);
});

Deno.test("openLibrary says what it tried, what was lacking and what to do", () => {
  assert.throws(
    () => openLibrary("glfw", {}, "/nowhere/libglfw.so"),
    (error) =>
      error instanceof UnsupportedError && error.cause instanceof Error &&
      /GLFW.*\/nowhere\/libglfw\.so.*LAPILLI_GLFW_LIBRARY.*--headless/.test(error.message),
  );
  assert.throws(
    () => openLibrary("vulkan", { vkNoSuchCommand: { parameters: [], result: "void" } }),
    /lacks vkNoSuchCommand/,
  );
});

test("a library that is there but does not load is not reported as missing", { needs: [files] }, () => {
  using folder = makeFolder({ "größe/glfw3.dll": "not a library. ".repeat(20) });
  assert.throws(
    () => openLibrary("glfw", {}, folder.path("größe/glfw3.dll")),
    /glfw3\.dll is there, but does not load \(./,
  );
  assert.throws(
    () => openLibrary("glfw", {}, folder.path("glfw3.dll")),
    (error: Error) => !error.message.includes("is there"),
  );
});

Deno.test("explainLoadFailure tells a missing library from one whose own needs are missing, on each system", () => {
  const absent = "cannot open shared object file: No such file or directory";
  const cases: [os: string, message: string, isThere: boolean][] = [
    ["linux", `lib.so: ${absent}`, false],
    ["linux", `libX11.so.6: ${absent}`, true],
    ["linux", "lib.so: wrong ELF class: ELFCLASS32", true],
    ["android", 'dlopen failed: library "lib.so" not found', false],
    ["android", 'dlopen failed: library "libc++.so" not found: needed by /t/lib.so', true],
    ["darwin", "dlopen(lib.so, 0x0005): tried: 'lib.so' (no such file), '/usr/lib/lib.so' (no such file)", false],
    ["darwin", "dlopen(lib.so, 0x0005): tried: 'lib.so' (mach-o file, but is an incompatible architecture)", true],
    ["windows", "Das angegebene Modul wurde nicht gefunden.\r\n", false],
    ["windows", "Das angegebene Modul wurde nicht gefunden.\r\n", true],
  ];
  for (const [os, message, isThere] of cases) {
    const why = explainLoadFailure(os, "lib.so", `Could not open library: ${message}`, () => isThere);
    assert.equal(why?.includes(message.slice(0, 20)) ?? false, isThere, `${os}: ${message}`);
  }
});
