import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { command, exists, type Need, test } from "../support/test.ts";

const SCRIPTS = fileURLToPath(new URL("../../scripts", import.meta.url));

const needs: Need[] = [command("bash"), () => Deno.build.os === "linux" ? undefined : "Linux"];
/** These use the cache that the outer scripts/dev has filled, so they fetch nothing. */
const setUp: Need[] = [...needs, () => Deno.env.has("LAPILLI_DENO_1_3") ? undefined : "a start by scripts/dev"];

async function bash(args: string[], options: Deno.CommandOptions = {}) {
  const { code, stdout, stderr } = await new Deno.Command("bash", { args, stdin: "null", ...options }).output();
  return { code, out: new TextDecoder().decode(stdout).trim(), error: new TextDecoder().decode(stderr) };
}

const dev = (args: string[], env: Record<string, string> = {}) => bash([`${SCRIPTS}/dev`, ...args], { env });

async function inFolder(body: (folder: string) => Promise<void>): Promise<void> {
  const folder = await Deno.realPath(await Deno.makeTempDir({ prefix: "lapilli dev é " }));
  try {
    await body(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** Runs a script with the set-up's functions and a cache of its own. */
function withCache(folder: string, script: string) {
  const prelude =
    `set -euo pipefail; source "$0/setup/common.sh"; source "$0/setup/cache.sh"; architecture=any; open_cache`;
  return bash(["-c", `${prelude}; ${script}`, SCRIPTS], { env: { LAPILLI_CACHE: folder } });
}

test(
  "scripts/dev refuses bad arguments with status 2, before it sets anything up",
  { needs },
  () =>
    inFolder(async (folder) => {
      const cases = [[[], {}, /Usage/], [["rnu"], {}, /no task "rnu".*run/], [["exec"], {}, /needs a command/], [
        ["test"],
        { LAPILLI_STACK: "1.2" },
        /1\.3 or 1\.4/,
      ]] as const;
      for (const [args, env, message] of cases) {
        const { code, out, error } = await dev([...args], { ...env, LAPILLI_CACHE: `${folder}/cache` });
        assert.deepEqual([code, out], [2, ""]);
        assert.match(error, message);
      }
      assert.ok(!exists(`${folder}/cache`));
    }),
);

test(
  "on another system, scripts/dev says what to install and carries on if there is a Deno",
  { needs },
  () =>
    inFolder(async (folder) => {
      await Deno.writeTextFile(`${folder}/os-release`, "ID=fedora\n");
      await bash(["-c", 'ln -s "$(command -v readlink)" "$(command -v sed)" "$BASH" .'], { cwd: folder });
      const env = { LAPILLI_OS_RELEASE: `${folder}/os-release`, PATH: folder };
      const without = await dev(["exec", "deno", "--version"], env);
      assert.equal(without.code, 3);
      assert.match(without.error, /install:.*Deno.*Vulkan.*GLFW.*deno task run/s);

      await Deno.symlink(Deno.execPath(), `${folder}/deno`);
      assert.match((await dev(["exec", "deno", "--version"], env)).out, /^deno \d/);
    }),
);

test(
  "a component that was interrupted is built afresh, and a whole one never again",
  { needs },
  () =>
    inFolder(async (folder) => {
      const provide = (build: string) => withCache(folder, `build() { ${build}; }; provide it part v1 build; ls "$it"`);
      assert.notEqual((await provide(`touch "$1/half"; kill -KILL $$`)).code, 0);
      assert.notEqual((await provide(`false; touch "$1/after-failure"`)).code, 0);
      assert.equal((await provide(`touch "$1/whole"`)).out, "bin\nready\nwhole");
      assert.equal((await provide("exit 9")).out, "bin\nready\nwhole");
    }),
);

test("set-ups that start together build a component once", { needs }, () =>
  inFolder(async (folder) => {
    const script = `build() { sleep 0.2; echo built >>"$cache/log"; }; provide it part v1 build; cat "$cache/log"`;
    const runs = await Promise.all([1, 2, 3].map(() => withCache(folder, script)));
    assert.deepEqual(runs.map(({ out }) => out), ["built", "built", "built"]);
  }));

test("exec is silent once set up, and passes on arguments and the exit status", { needs: setUp }, async () => {
  const result = await dev(["exec", "bash", "-c", 'printf "%s|" "$@"; exit 7', "-", "a b", "", "*"]);
  assert.deepEqual(result, { code: 7, out: "a b||*|", error: "" });
});

test(
  "the caller's driver and display are kept, but an outer scripts/dev's stack is not",
  { needs: setUp },
  async () => {
    const show = ["exec", "printenv", "VK_DRIVER_FILES", "DISPLAY"];
    assert.equal((await dev(show, { VK_DRIVER_FILES: "mine.json", DISPLAY: "mine" })).out, "mine.json\nmine");
    const nested = await dev(
      ["exec", `${SCRIPTS}/dev`, "exec", "env", "LAPILLI_STACK=1.3", `${SCRIPTS}/dev`, ...show],
      {
        VK_DRIVER_FILES: "",
        VK_ICD_FILENAMES: "",
      },
    );
    assert.match(nested.out, /vulkan-1\.3-\d+\/lavapipe\.json/);
  },
);

test("a task takes paths from where the user stands", { needs: setUp }, () =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/empty.comp`, "#version 450\nvoid main() {}\n");
    const { code, error } = await bash([`${SCRIPTS}/dev`, "shaders", "--no-cache", "empty.comp"], {
      cwd: folder,
      env: { INIT_CWD: "/" },
    });
    assert.equal(code, 0, error);
    assert.ok(exists(`${folder}/empty.comp.ts`));
  }));

test("with-display gives a command a display of its own", { needs: setUp }, async () => {
  const { code, out } = await dev(["exec", "with-display", "xdotool", "getdisplaygeometry"]);
  assert.deepEqual([code, out], [0, "1920 1200"]);
});

test("run prefers a GPU, and says when it falls back to the software driver", { needs: setUp }, async () => {
  const choose = (machine: string) =>
    bash([
      "-c",
      `set -euo pipefail; project=$0/..; stack_version=1.4; unset VK_DRIVER_FILES VK_ICD_FILENAMES LAPILLI_STACK
      for part in common cache debian deno components environment; do source "$0/setup/$part.sh"; done
      identify_system; open_cache; ${machine}; prepare_to_run; echo "\${VK_DRIVER_FILES-installed}"`,
      SCRIPTS,
    ]);
  const gpu = "has_gpu_node() { true; }; finds_gpu() { true; }";
  const installed = await choose(`${gpu}; machine_has_libraries() { true; }`);
  assert.deepEqual(installed, { code: 0, out: "installed", error: "" });

  const driverOnly = await choose(`${gpu}; machine_has_libraries() { false; }; hardware_drivers() { echo gpu.json; }`);
  assert.match(driverOnly.out, /^gpu\.json:.*lavapipe\.json$/);
  assert.equal(driverOnly.error, "");

  for (const machine of ["has_gpu_node() { false; }", "has_gpu_node() { true; }; finds_gpu() { false; }"]) {
    const { out, error } = await choose(machine);
    assert.match(out, /^[^:]*lavapipe\.json$/);
    assert.match(error, /Found no GPU.*software driver/);
  }
});
