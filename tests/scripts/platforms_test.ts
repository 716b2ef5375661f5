/** The parts of `deno task platforms` that need no platform. */

import assert from "node:assert/strict";
import { listPlatforms } from "../../scripts/platforms/plan.ts";
import { judge } from "../../scripts/platforms/runner.ts";
import { projectPath, runDeno } from "../support/programs.ts";
import { subprocesses, test } from "../support/test.ts";

Deno.test("a run under Wine fails on its status, on a validation message, and if nothing validated it", () => {
  const check = listPlatforms("").flatMap(({ checks }) => checks).find(({ name }) => name === "in a window")!;
  const err = 'Inserted device layer "VK_LAYER_KHRONOS_validation"';
  const verdict = (ending: object) => {
    const { result, note } = judge(check, { code: 0, out: "hello\n9 ran\n", err, ...ending }, 0);
    return `${result}: ${note}`;
  };
  assert.equal(verdict({}), "ok: 9 ran");
  assert.equal(verdict({ code: 1 }), "FAILED: status 1");
  assert.match(verdict({ code: 124 }), /^FAILED: it did not end/);
  assert.match(verdict({ out: "Validation Error: [ VUID-x ]\n9 ran" }), /^FAILED: it printed "Validation Error"/);
  assert.match(verdict({ err: "" }), /^FAILED: it did not print/);
});

test("an unknown platform is refused before anything is set up", { needs: [subprocesses] }, async () => {
  const { code, err } = await runDeno(["task", "-q", "platforms", "radv", "windws"], projectPath());
  assert.deepEqual([code, err.trim()], [2, 'There is no platform "windws". Did you mean "windows"?']);
});
