/** The public API changes only on purpose, and its reference shows all of it and no more. */

import assert from "node:assert/strict";
import { projectPath, runDeno } from "../support/programs.ts";
import { files, subprocesses, test } from "../support/test.ts";
import { entryPoints, readProjectFile } from "./modules.ts";

const needs = [subprocesses];

test("docs/api.txt lists the public API as it is", { needs }, async () => {
  const { code, out, err } = await runDeno(["task", "-q", "api", "--print"], projectPath());
  assert.equal(code, 0, err);
  const committed = readProjectFile("docs/api.txt");
  const [before, after] = [committed, out].map((text) => new Set(text.split("\n")));
  const changes = [
    ...[...before.difference(after)].map((line) => `- ${line}`),
    ...[...after.difference(before)].map((line) => `+ ${line}`),
  ];
  assert.ok(
    out === committed,
    `The public API has changed. If that is meant, run \`deno task api\` and commit docs/api.txt.\n${
      changes.join("\n")
    }`,
  );
});

test("no name in mod.ts hides one of the registry's constants", { needs: [files] }, () => {
  const names = (text: string, pattern: RegExp) => new Set(text.match(pattern));
  const constants = names(readProjectFile("vk/generated/constants.ts"), /(?<=^export \w+ )\w+/gm);
  const ours = names(readProjectFile("mod.ts").match(/^export (type )?{[^}]*}/gm)!.join(), /\w+/g);
  assert.ok(constants.has("Format") && ours.has("Buffer"));
  assert.deepEqual([...ours.intersection(constants)], []);
});

test("deno doc shows no internal member", { needs }, async () => {
  const { code, out, err } = await runDeno(["doc", "--json", ...entryPoints()], projectPath());
  assert.equal(code, 0, err);
  assert.match(out, /"createContext"/);
  const shown: string[] = [];
  JSON.parse(out, (_, node) => {
    if (node?.jsDoc && /@internal|"kind":"internal"/.test(JSON.stringify(node.jsDoc))) {
      shown.push(`${node.location?.filename}:${node.location?.line + 1}`);
    }
    return node;
  });
  assert.deepEqual(shown, [], `Begin the comments of these with "@ignore @internal":\n${shown.join("\n")}`);
});
