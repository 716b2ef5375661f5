/** The project's files, and what each imports, as Deno sees it. */

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { makeFolder, projectPath, runDeno } from "../support/programs.ts";

/** A file of the project, by its path from the root, or an `npm:` or `node:` specifier. */
export interface Import {
  readonly target: string;
  readonly when: "static" | "dynamic" | "types";
}

/** The paths, from the root and with forward slashes, of the files whose names end so. */
export function listFiles(ending: string, folder = ""): string[] {
  return [...Deno.readDirSync(projectPath(folder))].flatMap(({ name, isDirectory }) => {
    if (name.startsWith(".") || name === "node_modules" || name === "coverage") return [];
    return isDirectory ? listFiles(ending, `${folder}${name}/`) : name.endsWith(ending) ? [folder + name] : [];
  }).sort();
}

/** The text of a file of the project. */
export const readProjectFile = (path: string) => Deno.readTextFileSync(projectPath(path));

/** The files that deno.json exports. */
export const entryPoints = () =>
  Object.values<string>(JSON.parse(readProjectFile("deno.json")).exports).map((path) => path.replace("./", ""));

let graph: Promise<Map<string, Import[]>> | undefined;

/** What each TypeScript file imports. */
export const imports = () => graph ??= readGraph();

async function readGraph(): Promise<Map<string, Import[]>> {
  const root = pathToFileURL(projectPath()).href;
  const files = listFiles(".ts");
  using folder = makeFolder({ "all.ts": files.map((file) => `import "${root}${file}";`).join("\n") });
  const { code, out, err } = await runDeno(["info", "--json", "all.ts"], folder.path());
  assert.equal(code, 0, err);
  const found = new Map<string, Import[]>();
  for (const { specifier, dependencies = [] } of JSON.parse(out).modules) {
    if (!specifier.startsWith(root)) continue;
    const list: Import[] = [];
    for (const { specifier, code, type, isDynamic } of dependencies) {
      const target = ((code ?? type).specifier ?? specifier).replace(root, "");
      list.push({ target, when: !code ? "types" : isDynamic ? "dynamic" : "static" });
    }
    found.set(specifier.replace(root, ""), list);
  }
  assert.deepEqual(files.filter((file) => !found.has(file)), []);
  return found;
}

/** The code blocks of one language in a Markdown file of the project. */
export function codeBlocks(path: string, language: string): string[] {
  return [...readProjectFile(path).matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter(([, found]) => found === language).map(([, , code]) => code);
}
