import assert from "node:assert/strict";
import { EventEmitter, on } from "node:events";
import { type CompiledShader, ShaderError, watchShader } from "../../../compiler.ts";
import { InputError, UnsupportedError } from "../../../ffi/errors.ts";
import { subprocesses, test } from "../../support/test.ts";
import { makeFolder, runDeno } from "../../support/programs.ts";
import { FRESH, glsl, glslOfWidth, slangOfWidth, widthOf } from "./support.ts";

/** Watches a shader. `next` gives each report: a workgroup's width, or an error. */
function watch(path: string, check = (_: CompiledShader) => {}) {
  const emitter = new EventEmitter();
  const reports = on(emitter, "report", { signal: AbortSignal.timeout(60_000) });
  const watcher = watchShader(path, {
    ...FRESH,
    onShader(shader) {
      check(shader);
      emitter.emit("report", widthOf(shader));
    },
    onError: (error) => emitter.emit("report", error),
  });
  return { ...watcher, next: async () => (await reports.next()).value![0] };
}

test("watchShader follows saves of a shader and its includes, through errors", { needs: glsl }, async () => {
  const main = (include: string) => `#include "${include}"\n${glslOfWidth("W")}`;
  using folder = makeFolder({ "a.comp": main("w.h"), "w.h": "#define W 1" });
  using watcher = watch(folder.path("a.comp"));
  assert.equal(await watcher.next(), 1);

  folder.write("w.h", "#define W 2");
  assert.equal(await watcher.next(), 2);

  for (const width of [3, 4]) {
    folder.write("w.h.tmp", `#define W ${width}`);
    Deno.renameSync(folder.path("w.h"), folder.path("w.h~"));
    Deno.renameSync(folder.path("w.h.tmp"), folder.path("w.h"));
    assert.equal(await watcher.next(), width);
  }

  folder.write("w.h", "#define W 5\nint a = absent;");
  const error = await watcher.next();
  assert(error instanceof ShaderError);
  assert.deepEqual([error.diagnostics[0].file, error.diagnostics[0].line], [folder.path("w.h"), 2]);

  folder.write("a.comp", main("later/new.h"));
  assert.match((await watcher.next()).message, /new\.h/);
  folder.write("later/new.h", "#define W 6");
  assert.equal(await watcher.next(), 6);

  Deno.removeSync(folder.path("a.comp"));
  assert(await watcher.next() instanceof InputError);
  folder.write("a.comp", glslOfWidth(7));
  assert.equal(await watcher.next(), 7);
});

test("watchShader takes a burst of saves as one, and ignores other files", { needs: glsl }, async () => {
  using folder = makeFolder({ "a.comp": glslOfWidth(1) });
  using watcher = watch(folder.path("a.comp"));
  assert.equal(await watcher.next(), 1);
  for (let width = 2; width <= 20; width++) folder.write("a.comp", glslOfWidth(width));
  assert.equal(await watcher.next(), 20);
  folder.write("other.comp", "");
  await new Promise((resolve) => setTimeout(resolve, 300));
  folder.write("a.comp", glslOfWidth(21));
  assert.equal(await watcher.next(), 21);
});

test("watchShader reports a shader that its receiver refuses, and goes on", { needs: glsl }, async () => {
  using folder = makeFolder({ "a.comp": glslOfWidth(1) });
  const refusal = new UnsupportedError("too narrow");
  using watcher = watch(folder.path("a.comp"), (shader) => {
    if (widthOf(shader) === 1) throw refusal;
  });
  assert.equal(await watcher.next(), refusal);
  folder.write("a.comp", glslOfWidth(2));
  assert.equal(await watcher.next(), 2);
});

test("watchShader compiles on another thread, and lets the process end", { needs: [subprocesses] }, async () => {
  using folder = makeFolder({
    "a.slang": slangOfWidth(3),
    "main.ts": `
      import { watchShader } from "${import.meta.resolve("../../../compiler.ts")}";
      WebAssembly.compile = () => { throw new Error("compiled on the main thread"); };
      const onError = (error) => console.log(error.message);
      watchShader("none.slang", { onShader: console.log, onError })[Symbol.dispose]();
      const watcher = watchShader("a.slang", { slangc: false, onError, onShader(shader) {
        console.log(shader.entryPoints[0].workgroupSize[0]);
        watcher[Symbol.dispose]();
        watcher[Symbol.dispose]();
      } });`,
  });
  assert.deepEqual(await runDeno(["run", "-q", "--allow-read", "main.ts"], folder.path()), {
    code: 0,
    out: "3\n",
    err: "",
  });
});
