/** The package and the command, installed by the steps that the manual gives. */

import assert from "node:assert/strict";
import { delimiter } from "node:path";
import { pathToFileURL } from "node:url";
import { projectPath, runDeno } from "../support/programs.ts";
import { command, exists, subprocesses, test } from "../support/test.ts";
import { codeBlocks, readProjectFile } from "./modules.ts";
import { BRIEFLY, Outside, outside } from "./outside.ts";

/** Lines that must not type-check show that the package's types are more than `any`. */
const MISTAKES = `
  import { imgui } from "@lapilli/lapilli/ui";
  import { loadImage } from "@lapilli/lapilli/images";
  import { compileShader } from "@lapilli/lapilli/compiler";
  export function mistakes() {
    // @ts-expect-error
    gpu.createBuffer({ size: "large" });
    // @ts-expect-error
    gpu.queues.graphics.begin().bindPipeline(pipeline).pushConstants({ cuont: 3 });
    // @ts-expect-error
    gpu.vk.deviceWaitIdle("device");
    // @ts-expect-error
    imgui((ui) => ui.Button(1));
    // @ts-expect-error
    loadImage(1);
    // @ts-expect-error
    compileShader(1);
  }`;

test("the tarball of deno pack is a library with types, and runs the showcase", { needs: outside }, async () => {
  await using user = new Outside();
  const packed = await runDeno(["pack", "--allow-dirty", "-o", user.folder.path("lapilli.tgz")], projectPath());
  assert.equal(packed.code, 0, packed.err);
  await user.run("tar", ["-xzf", "lapilli.tgz"]);
  assert.ok(exists(user.folder.path("package/LICENSE")));
  assert.ok(!exists(user.folder.path("package/tests")) && !exists(user.folder.path("package/docs/images")));

  user.folder.write("deno.json", codeBlocks("docs/installing.md", "json")[0]);
  user.folder.write("scale.slang.ts", readProjectFile("shaders/scale.slang.ts"));
  user.folder.write("example.ts", codeBlocks("README.md", "ts")[0].replace("./mod.ts", "@lapilli/lapilli") + MISTAKES);
  assert.equal(await user.deno(["run", "--check", "--allow-ffi", "example.ts"]), "Float32Array(3) [ 2, 4, 6 ]\n");

  const texture = projectPath("tests/app/images/files/baseline.jpg");
  const args = [...BRIEFLY, "--texture", texture, "--json"];
  assert.equal(JSON.parse(await user.deno(["run", "-A", "npm:@lapilli/lapilli/main", ...args])).sample, "showcase");
});

test("deno publish would accept the project", { needs: [subprocesses] }, async () => {
  // Types were checked for the tarball.
  const { code, err } = await runDeno(["publish", "--dry-run", "--allow-dirty", "--no-check"], projectPath());
  assert.equal(code, 0, err);
  assert.match(err, /\/mod\.ts \(/);
  assert.doesNotMatch(err, /\.png \(|_test\.ts \(/);
});

test("the README's steps install a lapilli command from git", { needs: [...outside, command("git")] }, async () => {
  const stepsIn = (page: string) => codeBlocks(page, "sh").find((code) => code.includes("deno install"));
  const steps = stepsIn("README.md") ?? stepsIn("docs/installing.md")!;

  await using user = new Outside();
  // A repository of the files as they are now, committed or not.
  const origin = user.home.path("lapilli.git");
  const git = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false"];
  await user.run("git", ["init", "-q", "--bare", origin]);
  for (const args of [["add", "--all"], ["commit", "-qm", "Test"]]) {
    await user.run("git", [...git, "--git-dir", origin, "--work-tree", projectPath(), ...args]);
  }

  const env = { PATH: [user.home.path("bin"), Deno.env.get("PATH")].join(delimiter) };
  let printed = "";
  for (const line of steps.trim().split("\n")) {
    const [name, ...args] = line.replace(/#.*/, "").trim().split(/ +/)
      .map((word) => word.startsWith("https://") ? pathToFileURL(origin).href : word);
    printed = await user.run(name, name === "lapilli" ? [...args, ...BRIEFLY, "--json"] : args, env);
  }
  assert.equal(JSON.parse(printed).sample, "showcase");
});
