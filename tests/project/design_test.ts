/** The shape of the source: who may import whom. */

import assert from "node:assert/strict";
import { projectPath, runDeno } from "../support/programs.ts";
import { subprocesses, test } from "../support/test.ts";
import { type Import, imports, listFiles, readProjectFile } from "./modules.ts";

const needs = [subprocesses];

/** What the files that match may import. The first rule that matches a file holds. */
const LAYERS: [files: RegExp, allowed: RegExp][] = [
  [/^ffi\//, /^ffi\//],
  [/^vk\//, /^(vk|ffi)\//],
  [/^shaders\//, /^$/],
  [
    /^app\/samples\/view\/gltf\//,
    /^(mod\.ts$|shaders\/|app\/samples\/view\/|npm:(gl-matrix@|@gltf-transform\/|draco3dgltf@|meshoptimizer@))/,
  ],
  [/^app\/samples\/meshlets\//, /^(mod\.ts$|app\/samples\/meshlets\/|npm:(gl-matrix|meshoptimizer)@)/],
  [/^app\/samples\//, /^((mod|ui|images|compiler)\.ts$|shaders\/|app\/samples\/|npm:gl-matrix@)/],
  [/^app\/(main\.ts|cli\/)/, /^(app|vk|ffi)\/|^node:/],
  [/^app\/|^\w+\.ts$/, /^(app\/(?!samples\/|cli\/)|vk\/|ffi\/|shaders\/|node:|npm:)/],
];

/** Every import that can be reached from `file` through those that `follows` accepts, with the file that has it. */
function reach(graph: Map<string, Import[]>, file: string, follows: (one: Import) => boolean) {
  const seen = new Set([file]);
  const found = [];
  for (const from of seen) {
    for (const one of graph.get(from) ?? []) {
      found.push({ from, ...one });
      if (follows(one)) seen.add(one.target);
    }
  }
  return found;
}

test("imports run from app/ to vk/ to ffi/, and samples use only what users can", { needs }, async () => {
  const strays = [...await imports()].flatMap(([file, list]) => {
    const [, allowed = /./] = LAYERS.find(([files]) => files.test(file)) ?? [];
    return list.filter(({ target }) => !allowed.test(target)).map(({ target }) => `${file} imports ${target}`);
  });
  assert.deepEqual(strays, []);
});

test("no file imports itself through others, not even for types", { needs }, async () => {
  const graph = await imports();
  const finished = new Set<string>();
  const cycles: string[] = [];
  function visit(file: string, path: string[]) {
    if (path.includes(file)) return cycles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    if (finished.has(file)) return;
    for (const { target } of graph.get(file) ?? []) visit(target, [...path, file]);
    finished.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  assert.deepEqual(cycles, []);
});

test("mod.ts reaches no npm package, and no node: module until it is used", { needs }, async () => {
  const foreign = reach(await imports(), "mod.ts", () => true)
    .filter(({ target, when }) => target.startsWith("npm:") || (target.startsWith("node:") && when !== "dynamic"));
  assert.deepEqual(foreign, []);
});

test("importing the entry points of the library opens nothing and needs no permission", { needs }, async () => {
  const files = ["mod.ts", "ui.ts", "images.ts", "compiler.ts"];
  for (const file of files) {
    const eager = reach(await imports(), file, ({ when }) => when === "static")
      .filter(({ target, when }) => target.startsWith("npm:") && when === "static");
    assert.deepEqual(eager, [], file);
  }
  const preloads = files.flatMap((file) => ["--preload", projectPath(file)]);
  const result = await runDeno(["run", "-q", "--no-prompt", ...preloads, "mod.ts"], projectPath());
  assert.deepEqual(result, { code: 0, out: "", err: "" });
});

test("every npm package is pinned to one version, and nothing else comes from outside", { needs }, async () => {
  const targets = [...(await imports()).values()].flat().map(({ target }) => target);
  assert.deepEqual(targets.filter((target) => /^(jsr|https?):/.test(target)), []);

  // Specifiers that are resolved rather than imported count too, and so do those in the manual.
  const written = [...listFiles(".ts"), ...listFiles(".md")]
    .flatMap((file) => readProjectFile(file).match(/(?<=["`\s])npm:[@\w][\w@/.^~-]*/g) ?? []);
  const versions = new Map<string, string>();
  for (const specifier of written.filter((specifier) => !specifier.startsWith(`npm:${"@lapilli"}`))) {
    const [, name, version] = specifier.match(/^npm:(@?[^@]+)@(\d+\.\d+\.\d+)(\/|$)/) ?? [];
    assert.ok(name, `${specifier} is not pinned.`);
    assert.equal(version, versions.get(name) ?? version, `${name} has two versions.`);
    versions.set(name, version);
  }
  assert.ok(versions.has("gl-matrix"));
});
