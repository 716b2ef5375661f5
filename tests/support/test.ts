/** `Deno.test` for tests that need more than `--allow-ffi`: where something is lacking they are skipped, and say why. */

import { readEnv } from "../../ffi/environment.ts";

/** Returns what is lacking, or nothing if the need is met. */
export type Need = () => string | undefined;

const permission = (name: "read" | "write" | "run" | "env" | "net" | "sys"): Need => () =>
  Deno.permissions.querySync({ name }).state === "granted" ? undefined : `--allow-${name}`;

const all = (...needs: Need[]): Need => () =>
  needs.reduce<string | undefined>((lack, need) => lack ?? need(), undefined);

/** Reading and writing files. */
export const files: Need = all(permission("read"), permission("write"), permission("env"));

/** Starting other programs. */
export const subprocesses: Need = all(files, permission("run"));

/** Serving on the loopback address. */
export const loopback: Need = permission("net");

/** A system where the display is chosen by variables, so that a test can take it away. */
export const displayByVariable: Need = () =>
  ["windows", "darwin"].includes(Deno.build.os) ? "a system where DISPLAY names the display" : undefined;

/** A Vulkan loader that reads `VK_DRIVER_FILES` as a program sets it. Wine's leaves the drivers to Linux's. */
export const driverByVariable: Need = () =>
  Deno.build.os === "windows" && readEnv("WINELOADER")
    ? "a loader that reads VK_DRIVER_FILES, unlike Wine's"
    : undefined;

/** A command on PATH. */
export const command = (name: string): Need =>
  all(subprocesses, () => {
    const [separator, suffix] = Deno.build.os === "windows" ? [";", ".exe"] : [":", ""];
    const found = (readEnv("PATH") ?? "").split(separator).some((folder) => exists(`${folder}/${name}${suffix}`));
    return found ? undefined : `the ${name} command`;
  });

/** Whether there is a file or folder at `path`. */
export function exists(path: string | URL): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch {
    return false;
  }
}

/** Whether `LAPILLI_MAY_SKIP` allows doing without something. */
export const maySkip = (lack: string): boolean => new RegExp(readEnv("LAPILLI_MAY_SKIP") ?? "").test(lack);

/**
 * Registers a test. With `LAPILLI_MAY_SKIP` set to a regular expression, as CI does, a test that lacks anything else
 * fails instead of being skipped.
 */
export function test(
  name: string,
  { needs }: { needs: Need[] },
  body: (t: Deno.TestContext) => void | Promise<void>,
): void {
  const lack = all(...needs)();
  if (lack === undefined) Deno.test(name, body);
  else if (maySkip(lack)) {
    Deno.test.ignore(`${name} (skipped: needs ${lack})`, body);
  } else {
    Deno.test(name, () => {
      throw new Error(`This test needs ${lack}, and LAPILLI_MAY_SKIP does not allow skipping it.`);
    });
  }
}
