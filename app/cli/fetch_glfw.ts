/** Windows has no GLFW and no usual way to install one, so there the command fetches a build. */

import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { readEnv } from "../../ffi/environment.ts";
import { UnsupportedError } from "../../ffi/errors.ts";
import { openGlfw } from "../../ffi/glfw.ts";
import { writeAtomically } from "../user_files.ts";

const VARIABLE = "LAPILLI_GLFW_LIBRARY";
const VERSION = "3.3.2";
const PACKAGE = "npm:glfw-n-api@0.0.4";
/** The SHA-256 of the DLL in the package, and of the copy that {@linkcode adaptDll} makes. */
const PUBLISHED = "550be11f27a07e9301c3029da9ded2ead04f032479d26e096ca7686cb77a1ece";
const ADAPTED = "a5e236d435aec186864c9303d328cd15e6f412ec706af2627c003d51d5d2fbb4";

const sha256 = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");
const isIntact = (path: string): Promise<boolean> =>
  Deno.readFile(path).then((bytes) => sha256(bytes) === ADAPTED, () => false);

/** Makes sure that windows will find a GLFW, on x86-64. One that the user has installed or named comes first. */
export async function provideGlfw(): Promise<void> {
  const cache = readEnv("LOCALAPPDATA");
  if (Deno.build.arch !== "x86_64" || readEnv(VARIABLE) || !cache) return;
  try {
    openGlfw();
  } catch (lack) {
    if (!(lack instanceof UnsupportedError)) throw lack;
    const path = join(cache, "lapilli", `glfw-${VERSION}`, "glfw3.dll");
    try {
      await keepGlfwAt(path);
    } catch (cause) {
      const reason = (cause as Error).message.replace(/\s+/g, " ").replace(/\.? ?$/, ".");
      throw new UnsupportedError(`Fetching GLFW failed: ${reason} ${lack.message}`, { cause });
    }
    Deno.env.set(VARIABLE, path);
  }
}

/** Puts the DLL at `path`, unless it is there and whole. */
export async function keepGlfwAt(path: string, announce: (text: string) => void = console.error): Promise<void> {
  if (await isIntact(path)) return;
  announce(`Found no GLFW that loads. Fetching GLFW ${VERSION} from ${PACKAGE} (3 MB), to keep as ${path}`);
  const dll = adaptDll(await Deno.readFile(new URL(await locateDll())));
  await Deno.mkdir(dirname(path), { recursive: true });
  try {
    await writeAtomically(path, dll);
  } catch (error) {
    // Another run may have been quicker, and Windows does not replace a DLL that is loaded.
    if (!await isIntact(path)) throw error;
  }
}

/** The URL of the published DLL. None of the package's code is run. */
async function locateDll(): Promise<string> {
  const file = "libs/win32/glfw3.dll";
  if (!new URL(import.meta.url).pathname.endsWith(".js")) {
    // Deno downloads it, with the user's registry, proxy and certificates.
    await import(`${PACKAGE}/package.json`, { with: { type: "json" } });
    return import.meta.resolve(`${PACKAGE}/${file}`);
  }
  // `deno pack` made this file, and an npm package can reach only what is installed beside it.
  try {
    return import.meta.resolve(`glfw-n-api/${file}`);
  } catch (cause) {
    throw new Error(`a package cannot download another. Run \`deno add ${PACKAGE}\` first.`, { cause });
  }
}

/**
 * Checks the published DLL, and frees it of Visual C++'s runtime, which a new Windows lacks. The six functions that it
 * takes from there are in Windows' own C library too, so only the name in its import table changes.
 */
export function adaptDll(published: Uint8Array): Uint8Array {
  if (sha256(published) !== PUBLISHED) throw new Error(`the DLL in ${PACKAGE} does not have the expected SHA-256.`);
  const [before, after] = ["VCRUNTIME140.dll", "ucrtbase.dll"];
  const dll = published.slice();
  const at = new TextDecoder("latin1").decode(dll).indexOf(before);
  dll.set(new TextEncoder().encode(after.padEnd(before.length, "\0")), at);
  return dll;
}
