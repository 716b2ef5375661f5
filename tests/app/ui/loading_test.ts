import assert from "node:assert/strict";
import { makeFolder, projectPath, runDeno } from "../../support/programs.ts";
import { loopback, subprocesses, test } from "../../support/test.ts";

test(
  "ui.ts works from an HTTP URL, and starts ImGui only to show it",
  { needs: [subprocesses, loopback] },
  async () => {
    await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
      const source = await Deno.readFile(projectPath(new URL(url).pathname.slice(1)));
      return new Response(source, { headers: { "content-type": "application/typescript" } });
    });
    const host = `127.0.0.1:${server.addr.port}`;
    using folder = makeFolder();
    for (const [mode, expected] of [["none", "false 0,0,0\n"], ["ui", "true 0,255,0\n"]]) {
      const options = ["--no-config", `--reload=http://${host}/`, "--allow-ffi", `--allow-import=${host}`];
      const program = [projectPath("tests/app/ui/programs/by_url.ts"), `http://${host}/`, mode];
      const { out, err } = await runDeno(["run", ...options, ...program], folder.path());
      assert.equal(out, expected, err);
    }
    assert.deepEqual([...Deno.readDirSync(folder.path())], []);
  },
);
