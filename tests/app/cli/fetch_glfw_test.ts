/** Keeping the fetched GLFW. That it opens a window is for `deno task platforms windows` to show. */

import assert from "node:assert/strict";
import { adaptDll, keepGlfwAt } from "../../../app/cli/fetch_glfw.ts";
import { makeFolder } from "../../support/programs.ts";
import { files, test } from "../../support/test.ts";

test("GLFW is fetched once, announced, and fetched anew if the copy is damaged", { needs: [files] }, async () => {
  using folder = makeFolder();
  const path = folder.path("cache ä/glfw3.dll"), said: string[] = [];
  const keep = () => keepGlfwAt(path, (text) => said.push(text));
  await keep();
  await keep();
  assert.equal(said.length, 1);
  assert.match(said[0], /Fetching GLFW 3\.3\.2 from npm\S+ .*glfw3\.dll$/);
  const whole = Deno.readFileSync(path), text = new TextDecoder("latin1").decode(whole);
  assert.deepEqual([text.slice(0, 2), text.includes("ucrtbase.dll"), text.includes("VCRUNTIME")], ["MZ", true, false]);

  Deno.truncateSync(path, 1000);
  await keep();
  assert.deepEqual([said.length, Deno.readFileSync(path)], [2, whole]);
});

Deno.test("a DLL with another hash is refused", () => {
  assert.throws(() => adaptDll(new TextEncoder().encode("MZ VCRUNTIME140.dll")), /expected SHA-256/);
});
