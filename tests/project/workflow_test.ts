/** What docs/testing.md tells users to run in their own CI. */

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { listGpus } from "../../mod.ts";
import { validationLayer } from "../support/gpu.ts";
import { makeFolder, projectPath, runDeno } from "../support/programs.ts";
import { subprocesses, test } from "../support/test.ts";
import { codeBlocks, readProjectFile } from "./modules.ts";

test("the workflow's commands pass with its device, and fail without", {
  needs: [subprocesses, validationLayer],
}, async () => {
  const root = pathToFileURL(projectPath()).href;
  using folder = makeFolder({ "sky_test.js": codeBlocks("docs/testing.md", "ts")[0].replace("../", root) });
  const commands = new Set(readProjectFile("docs/github-workflow.yml").match(/(?<=run: deno ).*/g));
  assert.equal(commands.size, 2);

  for (const command of commands) {
    // Types are checked elsewhere, and take long.
    const args = command.replace("$LAPILLI/", root).split(" ").toSpliced(1, 0, "--no-check");
    const present = await runDeno(args, folder.path(), { LAPILLI_GPU: listGpus()[0].name });
    assert.equal(present.code, 0, present.out + present.err);
    const lacks: Record<string, string>[] = [{ LAPILLI_GPU: "Absent" }, { VK_DRIVER_FILES: folder.path("none.json") }];
    for (const env of lacks) {
      const { code, out, err } = await runDeno(args, folder.path(), env);
      assert.notEqual(code, 0, command);
      assert.match(out + err, /"Absent"|driver/);
    }
  }
});
