/** The manual points only at what is there. */

import assert from "node:assert/strict";
import { posix } from "node:path";
import { projectPath } from "../support/programs.ts";
import { exists, subprocesses, test } from "../support/test.ts";
import { listFiles, readProjectFile } from "./modules.ts";

const needs = [subprocesses];
const proseOf = (page: string) => readProjectFile(page).replace(/^```[^]*?^```/gm, "");

function anchorsOf(page: string): string[] {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

test("every link leads to a file, and to a heading in it", { needs }, () => {
  const links = listFiles(".md").flatMap((page) =>
    (proseOf(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((link) => ({ page, link }))
  );
  const broken = links.filter(({ page, link }) => {
    const [path, anchor] = link.split("#"), target = path ? posix.join(posix.dirname(page), path) : page;
    return !exists(projectPath(target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  assert.ok(links.length > 50);
  assert.deepEqual(broken, []);
});

test("the README lists every page, and the errors' page only tests that exist", { needs }, () => {
  const readme = readProjectFile("README.md");
  assert.deepEqual(listFiles(".md").filter((page) => page.startsWith("docs/") && !readme.includes(`(${page})`)), []);
  const tests = readProjectFile("docs/errors.md").match(/(?<=`)[\w/]+_test\.ts(?=`)/g)!;
  assert.deepEqual(tests.filter((file) => !exists(projectPath(`tests/${file}`))), []);
});
