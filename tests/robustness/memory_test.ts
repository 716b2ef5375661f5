/** What the garbage collector may take, and what it must get back. Both need a process of their own. */

import assert from "node:assert/strict";
import { projectPath, runDeno } from "../support/programs.ts";
import { subprocesses, test } from "../support/test.ts";

const EXPOSE_GC = "--v8-flags=--expose-gc";
const RENDERING_TESTS = [
  "tests/vk/commands_test.ts",
  "tests/robustness/drivers_test.ts",
  "tests/app/samples/showcase_test.ts",
];

test("rendering tests pass with a collection before every call to the driver", { needs: [subprocesses] }, async () => {
  // glibc then overwrites what is freed, so that reading it gives wrong pixels rather than right ones by luck.
  const env = { LAPILLI_FORCE_GC: "1", MALLOC_PERTURB_: "165" };
  const args = ["test", "-A", "--no-check", EXPOSE_GC, ...RENDERING_TESTS];
  const { code, out, err } = await runDeno(args, projectPath(), env);
  assert.equal(code, 0, out + err);
});

test("memory stays flat over frames and over contexts", { needs: [subprocesses] }, async () => {
  const { code, out, err } = await runDeno(
    ["run", "-A", EXPOSE_GC, "scripts/soak.ts", "frames=3000", "contexts=20"],
    projectPath(),
  );
  assert.equal(code, 0, out + err);
});
