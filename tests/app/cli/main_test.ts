/** The command line, as a user types it. */

import assert from "node:assert/strict";
import { parseArguments } from "../../../app/cli/arguments.ts";
import { SAMPLES } from "../../../app/samples/list.ts";
import { decodeImage } from "../../../images.ts";
import { InputError } from "../../../mod.ts";
import { pixelAt, validationLayer } from "../../support/gpu.ts";
import { makeFolder, projectPath, runDeno } from "../../support/programs.ts";
import { displayByVariable, driverByVariable, files, type Need, subprocesses, test } from "../../support/test.ts";

const NO_DISPLAY = { DISPLAY: "", WAYLAND_DISPLAY: "" };
const needs = [subprocesses];
const stack13: Need = () => Deno.env.has("LAPILLI_DENO_1_3") ? undefined : "the Vulkan 1.3 stack of scripts/dev";

const main = (args: string, cwd: string, env = {}) =>
  runDeno(["run", "-A", projectPath("app/main.ts"), ...args.split(" ").filter(Boolean)], cwd, {
    ...NO_DISPLAY,
    INIT_CWD: cwd,
    ...env,
  });

test("absurd arguments are refused with the nearest valid choice", { needs: [files] }, () => {
  const refusals = {
    "--size 0x0": /The nearest is 1x1/,
    "--size 800": /such as 800x600/,
    "--frames -1": /The nearest is 1/,
    "--frames 2.6": /The nearest is 3/,
    "--frames many": /whole number from 1 up, not "many"/,
    "--frames": /--frames needs a value/,
    "--frames --json": /--frames needs a value/,
    "--frames-in-flight 99": /The nearest is 16/,
    "--headles": /Did you mean "--headless"/,
    "--json=yes": /takes no value/,
    "showcas": /Did you mean "showcase"/,
    "raytrace": /Did you mean "raytracing"/,
    "tri": /Did you mean "triangle"/,
    "toy.frag": /run the sample "shader"/,
    "ship.GLB": /run the sample "view"/,
    "hello --environment sky.hdr": /That is for "view"/,
    "--shaders hlsl": /Did you mean "glsl"/,
    "hello --watch": /"hello" takes no --watch. That is for "showcase" and "shader"/,
    "shader a b": /"b" is one argument too many/,
    "--all hello": /every sample/,
  };
  for (const [line, message] of Object.entries(refusals)) {
    assert.throws(
      () => parseArguments(line.split(" ")),
      (e: Error) => e instanceof InputError && message.test(e.message),
      line,
    );
  }
});

test("--list and --help need no Vulkan", { needs }, async () => {
  const env = { LAPILLI_VULKAN_LIBRARY: "/nowhere" };
  const [list, help] = [await main("--list", projectPath(), env), await main("--help", projectPath(), env)];
  assert.deepEqual(list.out.trim().split("\n").map((line) => line.split(" ")[0]), SAMPLES.map(({ name }) => name));
  assert.match(help.out, /^Usage: deno task run/);
  assert.deepEqual([list.code, help.code], [0, 0]);
});

test("each expected failure is one line, with its exit status", { needs }, async () => {
  using folder = makeFolder({ "old.png": "precious", "empty.json": "{}", "folder.png/x": "" });
  const failures: [string, object, number, RegExp][] = [
    ["hello", { LAPILLI_VULKAN_LIBRARY: "/nowhere" }, 3, /Cannot load the Vulkan loader/],
    ["hello", { DISPLAY: ":64000", LAPILLI_GLFW_LIBRARY: "/nowhere" }, 3, /Cannot load GLFW.*--headless/],
    ["--gpu Voodoo", {}, 2, /Voodoo/],
    ["--size 100000x100000", {}, 2, /The nearest is \d+x\d+/],
    ["--screenshot missing/a.png", {}, 2, /its folder does not exist/],
    ["--screenshot folder.png", {}, 2, /that is a folder/],
    ["--screenshot a.jpg", {}, 2, /Try .*a\.png/],
    ["--trace missing/a.json", {}, 2, /Cannot save a trace .* its folder does not exist/],
    ["--all --trace old.png", {}, 2, /Try .*old\.json/],
    ["shader missing.frag --trace empty.json", {}, 2, /missing.frag/],
    ["--texture old.png --screenshot old.png", {}, 2, /old.png is of no known format/],
    ["shader missing.frag", {}, 2, /missing.frag/],
  ];
  if (!driverByVariable()) {
    failures.push(["--screenshot old.png", { VK_DRIVER_FILES: folder.path("empty.json") }, 3, /no driver/]);
  }
  for (const [args, env, status, message] of failures) {
    // Without --headless, some systems would open a window. Only the run that asks for a display goes without.
    const { code, out, err } = await main("DISPLAY" in env ? args : `--headless ${args}`, folder.path(), env);
    const lines = err.trim().split("\n").filter((line) => !line.includes("Download"));
    assert.deepEqual([code, out, lines.length], [status, "", 1], `${args}: ${err}`);
    assert.match(err, message);
  }
  assert.equal(Deno.readTextFileSync(folder.path("old.png")), "precious");
  assert.equal(Deno.readTextFileSync(folder.path("empty.json")), "{}");
});

test("deno task run saves where the user stands, repeats its picture, and prints one line of JSON", {
  needs: [...needs, validationLayer],
}, async () => {
  using folder = makeFolder({ "bild ä.png": "old" });
  const task = async (name: string) => {
    const args = [
      "--headless",
      "--no-ui",
      "--frames",
      "3",
      "--size",
      "64x48",
      "--validate",
      "--json",
      "--screenshot",
      name,
    ];
    return await runDeno(["task", "-q", "--config", projectPath("deno.json"), "run", ...args], folder.path(), {
      INIT_CWD: folder.path(),
    });
  };
  const [{ code, out }] = [await task("bild ä.png"), await task("again.png")];
  const { fps, firstFrameMs, cpuMs, device, apiVersion, ...counts } = JSON.parse(out);
  assert.deepEqual([code, counts], [0, { sample: "showcase", frames: 3, validationMessages: 0, leaks: 0 }]);
  assert.ok(
    fps > 0 && firstFrameMs > 0 && cpuMs.p99 >= cpuMs.median && cpuMs.median > 0 && device &&
      /^1\.[34]\.\d+$/.test(apiVersion),
  );
  assert.deepEqual([...Deno.readDirSync(folder.path())].map(({ name }) => name).sort(), ["again.png", "bild ä.png"]);
  const bytes = Deno.readFileSync(folder.path("bild ä.png")), picture = await decodeImage(bytes);
  assert.deepEqual([picture.width, picture.height, pixelAt(picture, 0, 0)], [64, 48, [0x33, 0x33, 0x4d]]);
  assert.deepEqual(Deno.readFileSync(folder.path("again.png")), bytes);
});

test(
  "with no display, a run says so and saves a second's last frame outside the user's folder",
  { needs: [...needs, displayByVariable] },
  async () => {
    using folder = makeFolder({ "tmp/x": "", "work/x": "" });
    const { code, err } = await main("hello --size 32x32", folder.path("work"), { TMPDIR: folder.path("tmp") });
    const [, path] = err.match(/no display, so 60 frames.*\nSaved the last frame as (.*)/)!;
    assert.deepEqual([code, pixelAt(await decodeImage(Deno.readFileSync(path)), 0, 0)], [0, [0, 0, 115]]);
    assert.equal([...Deno.readDirSync(folder.path("work"))].length, 1);
  },
);

test("--all runs every sample with validation on Vulkan 1.3, and says why some cannot run", {
  needs: [...needs, stack13],
}, async () => {
  const args = [
    "run",
    "-A",
    projectPath("app/main.ts"),
    "--all",
    "--headless",
    "--validate",
    "--frames",
    "4",
    "--size",
    "96x64",
  ];
  const { code, stdout, stderr } = await new Deno.Command(Deno.env.get("LAPILLI_DENO_1_3")!, { args }).output();
  const table = new TextDecoder().decode(stdout);
  const rows = table.trim().split("\n").slice(1).map((row) => row.split(/ +/).slice(0, 2));
  assert.deepEqual(
    rows,
    SAMPLES.map(({ name }) => [name, ["raytracing", "meshlets", "view"].includes(name) ? "unsupported" : "ok"]),
    new TextDecoder().decode(stderr),
  );
  assert.match(table, /view .* lacks .*(runtimeDescriptorArray|NonUniformIndexing)/);
  assert.match(table, /meshlets .* lacks .*meshShader/);
  assert.match(table, /raytracing .* lacks .*(rayTracingPipeline|accelerationStructure)/);
  assert.equal(code, 0);
});
