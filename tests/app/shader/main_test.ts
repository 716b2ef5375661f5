import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { findShaders } from "../../../app/shader/build.ts";
import { command, loopback, type Need, subprocesses, test } from "../../support/test.ts";
import { makeFolder, runDeno } from "../../support/programs.ts";
import { assertValid, compileText, glsl, glslOfWidth, slangOfWidth, validator } from "./support.ts";

const ROOT = new URL("../../../", import.meta.url);
const MAIN = new URL("app/shader/main.ts", ROOT).href;
const shaders = (args: string[], cwd: string, env = {}) => runDeno(["run", "-q", "-A", MAIN, ...args], cwd, env);
const shell: Need = command("sh");

test("the modules in shaders/ are current and valid", { needs: validator }, async () => {
  assert.deepEqual(await shaders(["--check"], fileURLToPath(ROOT)), { code: 0, out: "", err: "" });
  for (const path of await findShaders(fileURLToPath(new URL("shaders", ROOT)))) {
    const text = Deno.readTextFileSync(`${path}.ts`);
    assert.doesNotMatch(text, /^import\b/m);
    await assertValid((await import(`data:application/typescript,${encodeURIComponent(text)}`)).default);
  }
});

test("the shaders command writes a module for each shader, and --check notices a change", { needs: glsl }, async () => {
  using folder = makeFolder({
    "shaders/deep/a.comp": `#include "../w.glsl"\n${glslOfWidth("W")}`,
    "shaders/w.glsl": "#define W 1",
  });
  const run = (...args: string[]) => shaders(args, folder.path());
  assert.match((await run("--check")).err, /a\.comp\.ts is missing or stale/);
  assert.match((await run()).out, /^Wrote shaders.deep.a\.comp\.ts\n$/);
  assert.match((await run()).out, /is up to date/);

  folder.write("shaders/w.glsl", "// Comments do not count.\r\n#define W 1\r\n");
  assert.equal((await run("--check")).code, 0);
  assert.equal((await run("--check", "-DOTHER=1")).code, 1);
  folder.write("shaders/w.glsl", "#define W 2");
  assert.equal((await run("--check")).code, 1);

  const before = Deno.readTextFileSync(folder.path("shaders/deep/a.comp.ts"));
  folder.write("shaders/w.glsl", "int a = absent;");
  const { code, err } = await run();
  assert.equal(code, 2);
  assert.match(err, /^shaders.w\.glsl:1:9: error: /);
  assert.equal(Deno.readTextFileSync(folder.path("shaders/deep/a.comp.ts")), before);
});

test("the shaders command starts from where the user stands, and refuses plainly", { needs: glsl }, async () => {
  using folder = makeFolder({ "here/a.comp": glslOfWidth("W") });
  const run = (args: string[], env = {}) => shaders(args, folder.path(), { INIT_CWD: folder.path("here"), ...env });
  assert.equal((await run(["a.comp", "-D", "W=4"])).out, "Wrote a.comp.ts\n");
  folder.write("here/a.geom", "void main() {}");
  const refusals = [
    [["a.comp", "--timeout", "soon"], {}, 2, /--timeout must be a number/],
    [["none.slang"], {}, 2, /no shader file at none\.slang/],
    [["--fast"], {}, 2, /--fast.* See --help/],
    [["a.geom"], { PATH: "", VULKAN_SDK: "", GLSLC: "" }, 3, /needs glslangValidator or glslc.*Vulkan SDK/],
    [["a.comp"], { GLSLC: "no-such-compiler" }, 3, /"no-such-compiler" was not found/],
  ] as const;
  for (const [args, env, status, message] of refusals) {
    const { code, err } = await run([...args], env);
    assert.equal(code, status, err);
    assert.match(err, message);
    assert.doesNotMatch(err, /^\s+at /m);
  }
});

test("a module's types make a wrong field fail deno check", { needs: glsl }, async () => {
  using folder = makeFolder({
    "a.comp": `
      #extension GL_EXT_buffer_reference : require
      struct Light { vec3 color; bool on; };
      layout(buffer_reference) buffer Values { float values[]; };
      layout(push_constant) uniform Push { Values values; mat4 view; } push;
      layout(binding = 0) uniform Scene { Light lights[2]; } scene;
      layout(constant_id = 3) const int steps = 1;
      void main() { push.values.values[steps] = scene.lights[0].color.x; }`,
    "use.ts": `
      import type { Shader } from "${new URL("vk/shader_data/shader.ts", ROOT)}";
      import shader, { type Types } from "./a.comp.ts";
      shader satisfies Shader<Types>;
      const view = new Float32Array(16);
      ({ values: 0n, view }) satisfies Types["pushConstants"];
      ({ lights: [{ color: [1, 1, 1], on: 1 }] }) satisfies Types["blocks"]["scene"];
      ({ steps: 2 }) satisfies Types["constants"];
      // @ts-expect-error
      ({ values: 0, view }) satisfies Types["pushConstants"];
      // @ts-expect-error
      ({ values: 0n, view, veiw: view }) satisfies Types["pushConstants"];`,
  });
  assert.equal((await shaders(["a.comp"], folder.path())).err, "");
  assert.equal((await runDeno(["check", "-q", "use.ts"], folder.path())).err, "");
});

test("slangc is preferred where it is found, and its version is in the cache's key", { needs: [shell] }, async () => {
  const standIn = (version: string) =>
    `#!/bin/sh\n[ "$1" = -version ] && echo ${version} >&2 && exit\n` +
    `echo "$@" >> "$0.log"\nfor output; do :; done\ncp "$0.spv" "$output"\n`;
  const { code } = await compileText("b.slang", slangOfWidth(8));
  using folder = makeFolder({ "a.slang": slangOfWidth(1), "sdk/bin/slangc.spv": Uint8Array.fromBase64(code) });
  for (const version of ["2025.1", "2025.1", "2025.2"]) {
    folder.write("sdk/bin/slangc", standIn(version), 0o755);
    assert.equal((await shaders(["a.slang"], folder.path(), { VULKAN_SDK: folder.path("sdk"), SLANGC: "" })).err, "");
  }
  assert(Deno.readTextFileSync(folder.path("a.slang.ts")).includes(code));
  const calls = Deno.readTextFileSync(folder.path("sdk/bin/slangc.log")).trim().split("\n");
  assert.equal(calls.length, 2);
  assert.match(calls[0], /-target spirv .*-matrix-layout-row-major .*\.\/a\.slang -o /);
});

test("the command, the watcher and the codecs work from an HTTP URL", { needs: [subprocesses, loopback] }, async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) =>
      Deno.readFile(new URL(`.${new URL(url).pathname}`, ROOT)).then(
        (body) => new Response(body, { headers: { "content-type": "application/typescript" } }),
        () => new Response("", { status: 404 }),
      ),
  );
  const base = `http://127.0.0.1:${server.addr.port}`;
  using folder = makeFolder({
    "a.slang": slangOfWidth(6),
    "a.jpg": Deno.readFileSync(new URL("../images/files/grey.jpg", import.meta.url)),
    "main.ts": `
      import { watchShader } from "${base}/compiler.ts";
      import { decodeImage, encodePng, loadImage } from "${base}/images.ts";
      import module from "./a.slang.ts";
      console.log((await decodeImage(await encodePng(await loadImage("a.jpg")))).width);
      const done = (line) => (console.log(line), watcher[Symbol.dispose]());
      const watcher = watchShader("a.slang", { onError: done, onShader: ({ name }) => done(name === module.name) });`,
  });
  const env = { DENO_DIR: folder.path("deno") };
  const built = await runDeno(["run", "-q", "-A", `${base}/app/shader/main.ts`, "a.slang"], folder.path(), env);
  assert.deepEqual(built, { code: 0, out: "Wrote a.slang.ts\n", err: "" });
  const ran = await runDeno(["run", "-q", "--allow-read", "--allow-import", "main.ts"], folder.path(), env);
  assert.deepEqual(ran, { code: 0, out: "40\ntrue\n", err: "" });
});
