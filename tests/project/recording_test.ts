/** The shape of command recording: who may change a resource's state, and what the reference shows. */

import assert from "node:assert/strict";
import { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { projectPath, runDeno } from "../support/programs.ts";
import { files, subprocesses, test } from "../support/test.ts";
import { listFiles, readProjectFile } from "./modules.ts";

const ASSIGNED = String.raw`\s*(?:(?:\?\?|\|\||&&|[-+|&])?=(?![=>])|\+\+|--)`;
/** An assignment to the submitted state of a track, which the source calls `track` or gets from `trackOf()`. */
const SETS_FIELD = new RegExp(
  String.raw`(?:[tT]rack|trackOf\(.*?\))[!?]?\.(?:state|queue|submit|family|handover)\b[!.\w]*${ASSIGNED}`,
);
/** The one way to a `State` that is a resource's own, and so could be written through. */
const REACHES_STATE = /(?:[tT]rack|pointed|trackOf\(.*?\))[!?]?\.state\b|\{[^{}]*\bstate\b[^{}]*\}(?:: Track| = track)/;

test("only settle.ts writes the state that submitted work leaves a resource in", { needs: [files] }, () => {
  const sources = ["vk/", "app/"].flatMap((folder) => listFiles(".ts", folder))
    .filter((file) => !file.startsWith("vk/generated/")).map((file) => [file, readProjectFile(file)]);
  const having = (pattern: RegExp) => sources.filter(([, text]) => pattern.test(text)).map(([file]) => file);
  assert.deepEqual(having(SETS_FIELD), ["vk/tracking/settle.ts"]);
  assert.deepEqual(having(REACHES_STATE).filter((file) => !file.startsWith("vk/tracking/")), []);
});

test("deno doc shows every method of CommandBuffer as its own", { needs: [subprocesses] }, async () => {
  assert.equal(Object.getPrototypeOf(CommandBuffer.prototype), Object.prototype);
  const args = ["doc", "--filter", "CommandBuffer", "vk/commands/command_buffer.ts"];
  const { code, out, err } = await runDeno(args, projectPath());
  assert.equal(code, 0, err);
  const members = Object.getOwnPropertyNames(CommandBuffer.prototype).filter((name) => name !== "constructor");
  assert.ok(members.includes("draw") && members.includes("barrier"));
  assert.deepEqual(members.filter((name) => !new RegExp(`^  (get )?${name}[(<]`, "m").test(out)), []);
});
